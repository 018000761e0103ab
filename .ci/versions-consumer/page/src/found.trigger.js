import { createTrigger } from '@triggery/core';

createTrigger({ id: 'found-by-its-name', events: ['opened'], handler() {} });
