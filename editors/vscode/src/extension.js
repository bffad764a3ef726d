// Starts the language server, and starts it again when its settings change.
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { javaCommand, problemWith, serverArguments } = require('./server');

let client;
let latestStart = Promise.resolve();

async function start(context, outputChannel) {
  await deactivate();
  const settings = vscode.workspace.getConfiguration('ruleproof');
  const command = javaCommand(settings.get('javaHome'), process.env);
  const problem = await problemWith(command);
  if (problem) {
    offerSettings(problem);
    return;
  }
  const args = serverArguments(context.asAbsolutePath('target/server'), settings.get('solverTime'));
  const documentSelector = [
    { scheme: 'file', language: 'rules' },
    { scheme: 'untitled', language: 'rules' },
    // By name, since another extension may own the language of feature models.
    { scheme: 'file', pattern: '**/*.uvl' },
  ];
  client = new LanguageClient('ruleproof', 'Ruleproof', { command, args }, { documentSelector, outputChannel });
  await client.start();
}

async function offerSettings(problem) {
  if (await vscode.window.showErrorMessage(problem, 'Choose Java')) {
    await vscode.commands.executeCommand('workbench.action.openSettings', 'ruleproof.javaHome');
  }
}

function activate(context) {
  const outputChannel = vscode.window.createOutputChannel('Ruleproof');
  const again = () => start(context, outputChannel);
  const restart = () => (latestStart = latestStart.then(again, again));
  context.subscriptions.push(
    outputChannel,
    vscode.commands.registerCommand('ruleproof.restart', restart),
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration('ruleproof') && restart()),
  );
  return restart();
}

async function deactivate() {
  const running = client;
  client = undefined;
  if (running?.isRunning()) {
    await running.stop();
  }
}

module.exports = { activate, deactivate };
