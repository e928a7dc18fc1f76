"""Small schedules."""

import io
import zipfile

import openpyxl

CLEAN = "Pos,qp,load_class,diameter,length\na,0.9,3,6,5.5\nb,1.1,2,4,6\n"
GERMAN = (
    "Position;Böengeschwindigkeitsdruck (kN/m2);Lastklasse;Seildurchmesser;Seillänge (m)\n"
    "Süd é;0,9;3;6;5,5\nb;1,1;2;4;6\n"
)


def workbook(*sheets):
    book = openpyxl.Workbook(write_only=True)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def cells(data):
    return list(openpyxl.load_workbook(io.BytesIO(data)).active.iter_rows())


def saved(book, changes=None):
    """A workbook's file. `changes` replace a text in one of its parts, or add a part."""
    file, changed = io.BytesIO(), io.BytesIO()
    book.save(file)
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(changed, "w") as new:
        parts = {name: old.read(name) for name in old.namelist()}
        for name, (before, after) in (changes or {}).items():
            assert before in parts.get(name, b"")
            parts[name] = parts.get(name, b"").replace(before, after)
        for name, content in parts.items():
            new.writestr(name, content)
    return changed.getvalue()
