export interface TooltipRow {
  name: string;
  value: string;
  color?: string;
}

export interface Tooltip {
  heading: string;
  rows: TooltipRow[];
}

function element(className: string, text = ''): HTMLElement {
  return Object.assign(document.createElement('div'), { className, textContent: text });
}

/** Built from nodes, never from markup, so that users' text stays text. */
export function tooltipElement({ heading, rows }: Tooltip): HTMLElement {
  const root = element('chart-tooltip');
  root.role = 'tooltip';
  root.append(element('chart-tooltip-heading', heading));
  for (const { name, value, color } of rows) {
    const row = element('chart-tooltip-row');
    if (color !== undefined) {
      row.appendChild(element('chart-tooltip-swatch')).style.background = color;
    }
    row.append(element('chart-tooltip-name', name), element('chart-tooltip-value', value));
    root.append(row);
  }
  return root;
}
