import { javascript } from '@codemirror/lang-javascript';
import { syntaxHighlighting } from '@codemirror/language';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup, EditorView } from 'codemirror';

export interface Editor {
  read(): string;
  write(source: string): void;
  destroy(): void;
}

/** Its colours come from classes, so they follow the page's theme. */
export function createEditor(parent: Element, onRun: () => void): Editor {
  function keydown({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const isRun = key === 'Enter' && (ctrlKey || metaKey);
    if (isRun) onRun();
    return isRun;
  }
  const view = new EditorView({
    parent,
    extensions: [
      EditorView.domEventHandlers({ keydown }),
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({ 'aria-label': 'Code' }),
    ],
  });
  return {
    read: () => view.state.doc.toString(),
    write: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } }),
    destroy: () => view.destroy(),
  };
}
