import { runProgram } from './cli/program';

void runProgram(process.argv).then((status) => (process.exitCode = status));
