exports.core = require('@triggery/core');
exports.react = require('@triggery/react');
