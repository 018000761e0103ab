import autosave from '../../../presets/autosave.ts?raw';
import payment from '../../../presets/payment.ts?raw';
import search from '../../../presets/search.ts?raw';
import undo from '../../../presets/undo.ts?raw';

export const presets: Record<string, string> = {
  Autosave: autosave,
  'Search as you type': search,
  'A payment that is retried': payment,
  'Delete with undo': undo,
};
