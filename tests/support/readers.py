"""Other people's readers and writers, so that the product's files are not judged by the product."""

import io
import json
import sys
import zipfile


def stl(data):
    import trimesh

    mesh = trimesh.load(io.BytesIO(data), file_type="stl")
    floor = mesh.area_faces[mesh.triangles[:, :, 2].max(axis=1) < 1e-6].sum()
    return {"watertight": mesh.is_watertight, "wound": mesh.is_winding_consistent, "volume": mesh.volume, "bounds": mesh.bounds.tolist(), "floor": floor}


def dxf(data):
    import ezdxf

    document = ezdxf.read(io.StringIO(data.decode()))
    (line,) = document.modelspace()
    return {"errors": len(document.audit().errors), "is3d": line.is_3d_polyline, "points": [list(point) for point in line.points()]}


def pdf(data):
    import pypdf

    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(data)).pages]


def workbook(data):
    """From {sheet name: rows}."""
    import openpyxl

    book, out = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in json.loads(data).items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


def padded_workbook(data):
    """A small file that unpacks to 25 MB."""
    out = io.BytesIO(workbook(data))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", " " * 25_000_000)
    return out.getvalue()


result = globals()[sys.argv[1]](sys.stdin.buffer.read())
sys.stdout.buffer.write(result if isinstance(result, bytes) else json.dumps(result).encode())
