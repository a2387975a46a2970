import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Problem } from '../language/model';
import { allProblems } from '../presentation/problems';
import { rangeOf } from './ranges';
import type { OpenDocument } from './workspace';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
} as const;

export function toDiagnostic(text: TextDocument, { severity, code, message, span }: Problem): Diagnostic {
  return { range: rangeOf(text, span), severity: SEVERITIES[severity], code, message, source: 'μSurf' };
}

export function diagnostics(document: OpenDocument): Diagnostic[] {
  return allProblems(document.model, document).map((problem) => toDiagnostic(document.text, problem));
}
