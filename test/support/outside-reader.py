"""Prints an exported file as JSON, as openpyxl or NetworkX sees it."""
import json
import sys
import warnings

path = sys.argv[1]
if path.endswith(".xlsx"):
    import openpyxl

    def value(cell):
        return cell.value if cell.data_type in "sn" else {cell.data_type: cell.value}

    warnings.filterwarnings("ignore", "Workbook contains no default style")
    sheets = openpyxl.load_workbook(path)
    seen = {sheet.title: [[value(cell) for cell in row] for row in sheet.rows] for sheet in sheets}
else:
    import networkx

    graph = (networkx.read_gexf if path.endswith(".gexf") else networkx.read_graphml)(path)
    seen = {
        "nodes": [[node, list(data.items())] for node, data in graph.nodes(data=True)],
        "types": [
            [name, type(value).__name__]
            for _, data in graph.nodes(data=True)
            for name, value in data.items()
        ],
        "edges": graph.number_of_edges(),
    }
print(json.dumps(seen))
