import bothForms from './both-forms.mjs';
import checks from './checks.cjs';
import report from './report.cjs';

// Reatom keeps a channel open.
report.runChecks({ ...bothForms, ...checks }).then(() => process.exit());
