// The editor tier's runner. `pulsar --test` finds it through `atomTestRunner` in package.json.
const { startEnvironment } = require('./environment');
const { runJasmine } = require('./run-jasmine');

module.exports = (pulsar) => {
  startEnvironment(pulsar);
  return runJasmine('editor');
};
