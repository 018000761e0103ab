import bothForms from './both-forms.mjs';
import checks from './checks.cjs';
import report from './report.cjs';

// React's scheduler keeps a port open.
report.runChecks({ ...bothForms, ...checks }).then(() => process.exit());
