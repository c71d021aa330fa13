"""Writes first inputs for the readers that have no samples: rosters, zip files and the ends of links."""

import io
import pathlib
import sys
import zipfile

WORKSHEET = b'{"format": "pivotlab-worksheet", "version": 1, "problem": "max x; x <= 1", "steps": [], "current": 0}'
ROSTERS = [
    "1001,Student A\n1002,Student B\n",
    "Identifier,Full name,ID number,Email address,Grade,Maximum Grade\nParticipant 7,Student A,1001,a@example.org,,10\n",
    'Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (55)\n  Points Possible,,,,,10\n"A, Student",7,1001,sa,LP,\n',
    "Class list\n\nVorname;Nachname;Matrikelnummer\nA;B;1001\n",
]


def zipped(files, method):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def main():
    stored = zipped({"Student A_7_assignsubmission_file/é.pivot": WORKSHEET, "notes.txt": b"x"}, zipfile.ZIP_STORED)
    links = (pathlib.Path(__file__).parent.parent / "samples/worksheets").glob("link-*")
    seeds = {"link": [file.read_bytes().partition(b"#pivot=")[2] for file in sorted(links)],
             "roster": [text.encode() for text in ROSTERS],
             "zip": [stored, zipped({"a.pivot": WORKSHEET, "inner.zip": stored}, zipfile.ZIP_DEFLATED)]}
    for reader, inputs in seeds.items():
        folder = pathlib.Path(sys.argv[1]) / reader
        folder.mkdir(parents=True, exist_ok=True)
        for k, content in enumerate(inputs):
            (folder / f"seed-{k}").write_bytes(content)


if __name__ == "__main__":
    main()
