import './native-host.cjs';
import bothForms from './both-forms.mjs';
import checks from './checks.cjs';
import nativeChecks from './native-checks.cjs';
import { runChecks } from './report.cjs';

runChecks({ ...bothForms, ...checks, ...nativeChecks });
