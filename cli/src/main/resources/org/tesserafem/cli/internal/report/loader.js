// Makes the modules that stand in this file importable, and starts the page. A module at a data
// address has no folder, so "./name.js" becomes the bare name that the import map knows.
addEventListener('DOMContentLoaded', () => {
  const imports = {};
  for (const script of document.querySelectorAll('script[data-module]')) {
    const source = script.textContent.replace(/(from\s*|import\()(["'])\.\//g, '$1$2');
    imports[script.dataset.module.replace('./', '')] =
      'data:text/javascript;charset=utf-8,' + encodeURIComponent(source);
  }
  const map = document.createElement('script');
  map.type = 'importmap';
  map.textContent = JSON.stringify({ imports });
  document.head.append(map);
  import('main.js')
    .then((main) => main.show())
    .catch((error) => {
      document.querySelector('main').append(`This browser could not show the report: ${error}`);
    })
    .finally(() => document.dispatchEvent(new Event('shown')));
});
