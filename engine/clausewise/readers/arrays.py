"""Parquet and .npy files, which hold typed columns and are read in blocks."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from clausewise.errors import Refusal
from clausewise.readers.cells import Grid, Row
from clausewise.readers.source import Source
from clausewise.readers.workbooks import typed_cell

PARQUET, NPY = b"PAR1", b"\x93NUMPY"
BLOCK = 1 << 20


@contextmanager
def _readable(source: Source) -> Iterator[IO[bytes]]:
    try:
        with source.open() as stream:
            yield stream
    except Refusal:
        raise
    except Exception as error:  # pyarrow and NumPy raise many kinds
        raise source.refusal(f"the file is damaged or cut short ({error}).") from None


def read_array_grid(source: Source, most: int | None = None) -> Grid:
    """The file as a grid, with the column names as row 0, so that data rows count from 1."""
    with _readable(source) as stream:
        if source.head(4) == PARQUET:
            import pyarrow.parquet as pq

            file = pq.ParquetFile(stream)
            names = [_heading(item) for item in file.schema_arrow]
            table = file.read() if most is None else next(file.iter_batches(most), file.schema_arrow.empty_table())
            columns, kind = [column.to_pylist() for column in table.columns], "Parquet"
        else:
            dtype, shape, _ = _npy_header(source, stream)
            names, kind = list(dtype.names or ()), "npy"
            count = len(names) or (shape[1] if len(shape) == 2 else 1)
            if count > 1000:
                raise source.refusal(f"the array has {count} columns. Save it with one sample to a row.")
            blocks = [_npy_blocks(source, index, most or max(shape[0], 1)) for index in range(count)]
            columns = [next(column, np.empty(0)).tolist() for column in blocks]
    rows = [Row(line, [typed_cell(value) for value in row]) for line, row in enumerate(zip(*columns, strict=True), 1)]
    return Grid(source, [Row(0, names), *rows] if names else rows, {"format": kind})


def _heading(field: Any) -> str:
    unit = (field.metadata or {}).get(b"unit") or (field.metadata or {}).get(b"units")
    name = "" if field.name.startswith("__index_level") else field.name
    return f"{name} [{unit.decode()}]" if unit and "[" not in name else name


def array_blocks(source: Source, index: int) -> Iterator[NDArray[Any]]:
    """One column, in its own type, a block at a time. A null is NaN."""
    if source.head(4) != PARQUET:
        yield from _npy_blocks(source, index, BLOCK)
        return
    import pyarrow.parquet as pq

    with _readable(source) as stream:
        file = pq.ParquetFile(stream, buffer_size=BLOCK, pre_buffer=False)
        for batch in file.iter_batches(BLOCK, columns=[file.schema_arrow.names[index]], use_threads=False):
            yield batch.column(0).cast("float64", safe=False).to_numpy(zero_copy_only=False)


def _npy_header(source: Source, stream: IO[bytes]) -> tuple[np.dtype[Any], tuple[int, ...], bool]:
    version = np.lib.format.read_magic(stream)
    read = np.lib.format.read_array_header_1_0 if version == (1, 0) else np.lib.format.read_array_header_2_0
    shape, by_column, dtype = read(stream)
    if dtype.hasobject or dtype.kind not in "fiuV" or len(shape) not in (1, 2):
        raise source.refusal(f"the array holds {dtype} in {len(shape)} dimension(s). Save real numbers in one or two.")
    return dtype, (shape[1],) if len(shape) == 2 and shape[0] == 1 and shape[1] > 2 else shape, by_column


def _npy_blocks(source: Source, index: int, size: int) -> Iterator[NDArray[Any]]:
    with _readable(source) as stream:
        dtype, shape, by_column = _npy_header(source, stream)
        width = shape[1] if len(shape) == 2 and not by_column else 1
        if by_column and len(shape) == 2:
            stream.seek(index * shape[0] * dtype.itemsize, 1)
        for start in range(0, shape[0], size):
            count = min(size, shape[0] - start) * width
            block = np.frombuffer(stream.read(count * dtype.itemsize), dtype, count)
            yield block[dtype.names[index]] if dtype.names else block[index if width > 1 else 0 :: width]
