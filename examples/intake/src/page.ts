import {createFormGuard} from 'filepeek/guard/core';
import {jpg, png} from 'filepeek/image';
import {pdf} from 'filepeek/office';
import {needsPassword, width} from 'filepeek/traits';
import {inGerman} from './messages.js';
import {rules} from './rules.js';

// This guard only saves the user a wait. The server's has the last word.
const guard = createFormGuard({...rules, formats: [jpg, png, pdf, needsPassword, width]});

type Outcome = {name: string; url: string} | {message: string};

async function upload(file: File): Promise<Outcome> {
  const verdict = await guard.check(file);
  if (!verdict.ok) return {message: inGerman(verdict)};

  const announced = await fetch('/uploads', {method: 'POST', body: JSON.stringify({name: file.name, size: file.size})});
  if (!announced.ok) return announced.json();
  const {id, putUrl} = await announced.json();
  const put = await fetch(putUrl, {method: 'PUT', body: file});
  if (!put.ok) throw new Error(`The bucket answered ${put.status}.`);
  return (await fetch(`/uploads/${id}/done`, {method: 'POST'})).json();
}

/** Names and messages go into the page as text, never as HTML. */
function element(tag: string, textContent: string, properties: object = {}): HTMLElement {
  return Object.assign(document.createElement(tag), {textContent}, properties);
}

async function addRow(file: File): Promise<void> {
  const row = element('li', '');
  row.append(element('bdi', file.name), element('span', 'Wird geprüft …'));
  document.querySelector('ul')?.append(row);

  const outcome = await upload(file).catch(() => ({message: 'Das Hochladen ist fehlgeschlagen.'}));
  if ('message' in outcome) {
    row.className = 'refused';
    row.replaceChildren(element('bdi', file.name), element('span', outcome.message));
  } else {
    row.className = 'accepted';
    const status = element('span', 'Angenommen.');
    status.append(
      element('a', 'Ansehen', {href: outcome.url, target: '_blank'}),
      element('a', 'Speichern', {href: `${outcome.url}?download`}),
    );
    row.replaceChildren(element('bdi', outcome.name), status);
  }
}

const input = document.querySelector('input') as HTMLInputElement;
input.accept = guard.accept;
input.addEventListener('change', () => {
  for (const file of input.files ?? []) addRow(file);
  input.value = '';
});

document.addEventListener('dragover', event => event.preventDefault());
document.addEventListener('drop', event => {
  event.preventDefault();
  for (const file of event.dataTransfer?.files ?? []) addRow(file);
});
