/** Approximate numbers as people read and type them. */
import { element } from './dom';

export function formatNumber(value: number, digits = 4): string {
  const rounded = Number(value.toPrecision(digits));
  const text = Math.abs(rounded) < 1e12 ? String(rounded) : rounded.toExponential();
  return text.replace('Infinity', '∞').replace('+', '').replaceAll('-', '−');
}

/** What is next to nothing beside `scale` is rounding noise, and reads 0. */
export function formatTuple(values: readonly number[], scale: number): string {
  const digits = (value: number): number =>
    4 + Math.min(11, Math.max(0, Math.floor(Math.log10(Math.abs(value) / scale))));
  return `(${values.map((value) => formatNumber(Math.abs(value) < 1e-9 * scale ? 0 : value, digits(value))).join(', ')})`;
}

/** A field for a decimal or a fraction. */
export function numberField(label: string, onChange: (value: number) => void): HTMLInputElement {
  const field = element('input', { type: 'text', class: 'number', 'aria-label': label, spellcheck: 'false' });
  field.addEventListener('change', () => {
    const parts = field.value.replaceAll('−', '-').split('/');
    const [top, bottom = 1] = parts.map((part) => (part.trim() === '' ? NaN : Number(part)));
    const isValid = parts.length <= 2 && Number.isFinite(top / bottom);
    field.setAttribute('aria-invalid', String(!isValid));
    if (isValid) onChange(top / bottom);
  });
  return field;
}

export function showNumber(field: HTMLInputElement, value: number | undefined): void {
  field.value = value === undefined ? '' : formatNumber(value, 12);
  field.removeAttribute('aria-invalid');
}
