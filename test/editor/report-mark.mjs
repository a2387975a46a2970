/** Starts each line of the suite's report, to tell it from the workbench's own log. */
export const REPORT_MARK = '│ ';
