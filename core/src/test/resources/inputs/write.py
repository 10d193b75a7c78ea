"""Writes the sample files in this folder with the libraries that labs use, not with BlockGC.

Needs NumPy, SciPy, h5py, hdf5storage and openpyxl. Every file holds value(channel, sample, trial),
which Samples.java repeats.
"""

import datetime
import os

import h5py
import hdf5storage
import numpy as np
import openpyxl
import scipy.io

os.chdir(os.path.dirname(os.path.abspath(__file__)))
SAMPLES = 24


def traces(channels=3, trial=0, samples=SAMPLES):
    c, s = np.ogrid[:channels, :samples]
    return 10 * c + 100 * trial + (7 * s * s + 3 * s + c) % 31 / 4


def cell(*items):
    array = np.empty((1, len(items)), dtype=object)
    for i, item in enumerate(items):
        array[0, i] = item
    return array


X = traces()
CUBE = np.stack([traces(trial=t) for t in range(2)])  # trial, channel, time
TIMES = np.arange(1, SAMPLES + 1) / 20
NAMES = ["a", "b", "c"]
ROIS = traces(4).astype("f4")
IS_CELL = np.array([[1, 0.9], [1, 0.8], [1, 0.7], [0, 0.1]])

np.save("rows.npy", X)
np.save("columns-fortran.npy", np.asfortranarray(X.T).astype(">f4"))
np.save("half.npy", X.astype("f2"))
np.save("quarters.npy", (-4 * X).astype("i2"))
np.save("trials.npy", CUBE)
np.save("pickle.npy", {"fs": 30})
with open("version2.npy", "wb") as out:
    np.lib.format.write_array(out, X, version=(2, 0))
np.savez_compressed("named.npz", data=X, fs=20.0, names=NAMES)

for plane in range(2):
    folder = f"mouse/suite2p/plane{plane}"
    os.makedirs(folder, exist_ok=True)
    f = traces(4, plane, SAMPLES + 1 - plane).astype("f4")
    np.save(f"{folder}/F.npy", f)
    np.save(f"{folder}/Fneu.npy", f / 2)
    np.save(f"{folder}/iscell.npy", np.asfortranarray(IS_CELL) if plane else IS_CELL)
scipy.io.savemat(
    "Fall.mat",
    {
        "stat": np.array([{"npix": 5, "med": [1, 2]}] * 4, dtype=object),
        "ops": {"fs": 20.0, "save_path": "plane0", "meanImg": np.eye(9), "none": np.array([])},
        "F": ROIS,
        "Fneu": ROIS / 2,
        "spks": 0 * ROIS,
        "iscell": IS_CELL,
    },
)

FIELDTRIP = {
    "trial": cell(X, traces(trial=1, samples=20)),
    "time": cell(TIMES, TIMES[:20]),
    "label": cell(*NAMES).T,
    "fsample": 20.0,
}
PLAIN = {"traces": X.T, "Fs": 20.0, "names": cell(*NAMES), "note": "text"}
scipy.io.savemat("plain-v6.mat", PLAIN)
scipy.io.savemat("plain-v7.mat", PLAIN, do_compression=True)
scipy.io.savemat("vectors.mat", {**dict(zip(NAMES, X)), "t": TIMES})
scipy.io.savemat("electrodes.mat", {"E10": CUBE[:, 2], "E2": CUBE[:, 1], "E1": CUBE[:, 0], "t": TIMES})
scipy.io.savemat("rivals.mat", {"raw": X + 1, "dff": X, "spectrum": X + 1j})
scipy.io.savemat("fieldtrip.mat", {"data": FIELDTRIP}, do_compression=True)
scipy.io.savemat(
    "eeglab.set",
    {
        "EEG": {
            "data": CUBE.transpose(1, 2, 0).astype("f4"),
            "srate": 20.0,
            "times": 1000 * TIMES,
            "chanlocs": np.array([(name, 0.5) for name in NAMES], dtype=[("labels", "O"), ("X", "O")]),
        }
    },
    appendmat=False,
)
for name, content in {"plain-v73.mat": PLAIN, "fieldtrip-v73.mat": {"data": FIELDTRIP}}.items():
    hdf5storage.savemat(name, content, store_python_metadata=False, truncate_existing=True)

with h5py.File("plain.h5", "w") as file:
    file.create_dataset("session/traces", data=X.T, chunks=(10, 2), compression="lzf")
    file["session/rate"] = np.float32(29.97)
    file["session/names"] = NAMES

with h5py.File("vast.h5", "w") as file:  # Only one chunk of its 8 TB is stored.
    file.create_dataset("traces", (10**8, 10**4), "f8", chunks=(4, 4))[0, 0] = 1

with h5py.File("caiman.hdf5", "w") as file:
    file["estimates/C"] = ROIS - 1
    file["estimates/YrA"] = np.ones_like(ROIS)
    file["estimates/S"] = 0 * ROIS
    file["estimates/F_dff"] = "NoneType"
    file["estimates/idx_components"] = [0, 1, 2]
    file["params/data/fr"] = 20


def typed(parent, name, kind):
    group = parent.create_group(name)
    group.attrs["neurodata_type"] = kind
    return group


def nwb(name):
    file = h5py.File(name, "w")
    file.attrs.update(neurodata_type="NWBFile", nwb_version="2.6.0")
    return file


with nwb("ophys.nwb") as file:
    table = typed(file, "processing/ophys/ImageSegmentation/PlaneSegmentation", "PlaneSegmentation")
    table["id"] = [10, 11, 12, 13]
    table["iscell"] = IS_CELL
    for name, data in {"Fluorescence": ROIS, "Neuropil": ROIS / 2, "Deconvolved": 0 * ROIS}.items():
        series = typed(file, f"processing/ophys/{name}/plane0", "RoiResponseSeries")
        series.create_dataset("data", data=data.T, compression="gzip", shuffle=True)
        series["rois"] = np.arange(4)
        series["rois"].attrs["table"] = table.ref
        series["starting_time"] = 0.0
        series["starting_time"].attrs["rate"] = np.float32(20)

with nwb("ecephys.nwb") as file:
    speed = typed(file, "acquisition/speed", "TimeSeries")
    speed["data"] = X[0]
    speed["timestamps"] = TIMES
    series = typed(file, "acquisition/lfp", "ElectricalSeries")
    series["data"] = (4 * X.T - 8).astype("i2")
    series["data"].attrs.update(conversion=0.25, offset=2.0)
    series["timestamps"] = h5py.SoftLink("/acquisition/speed/timestamps")


def edf(name, width, kind, count, onsets):
    """Three signals at 12 Hz, one at 2 Hz, and the annotations or the status."""
    last = "EDF Annotations" if width == 2 else "Status"
    signals = [(label, 12) for label in NAMES] + [("slow", 2), (last, 12)]
    fields = [("0" if width == 2 else "\xffBIOSEMI", 8), ("X X X X", 80), ("Startdate X X X X", 80)]
    fields += [("01.01.25", 8), ("10.00.00", 8), (256 * 6, 8), (kind, 44), (count, 8), (1, 8), (5, 4)]
    fields += [(label, 16) for label, _ in signals]
    for value, size in ("", 80), ("uV", 8), (-150, 8), (350, 8), (-1000, 8), (1000, 8), ("", 80):
        fields += [(value, size)] * 5
    fields += [(samples, 8) for _, samples in signals] + [("", 32)] * 5
    content = "".join(str(value).ljust(size) for value, size in fields).encode("latin-1")
    for record, onset in enumerate(onsets):
        stored = [*(4 * (X[:, 12 * record : 12 * record + 12] - 100)).flat, 0, 1]
        content += b"".join(int(n).to_bytes(width, "little", signed=True) for n in stored)
        content += (f"+{onset}\x14\x14" if width == 2 else "").encode().ljust(12 * width, b"\0")
    with open(name, "wb") as out:
        out.write(content)


edf("continuous.edf", 2, "EDF+C", 2, [0, 1])
edf("gaps.edf", 2, "EDF+D", 2, [0, 7.5])
edf("unfinished.bdf", 3, "24BIT", -1, [0, 1])

book = openpyxl.Workbook()
book.active.title = "Notes"
book.active.append(["Fish", 3])
sheet = book.create_sheet("Traces")
sheet["B1"] = "Spinal cord"
for column, name in enumerate(["Time", *NAMES], 2):
    sheet.cell(3, column, name)
for s in range(SAMPLES):
    for column, value in enumerate([datetime.timedelta(seconds=TIMES[s]), *X[:, s]], 2):
        sheet.cell(4 + s, column, value)
book.save("book.xlsx")
second = book.copy_worksheet(sheet)
second.title = "Again"
second["C4"] = "#DIV/0!"
book.save("two-sheets.xlsx")

book = openpyxl.Workbook()
for row in ["Channel", "Block"], ["007", "left"], [8, "right"]:
    book.active.append(row)
book.save("blocks.xlsx")
