"""Workbooks from an independent writer."""

import datetime
import zipfile

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900

EXPECTED = "time,windSpeed\n2024-02-29T23:50:00,1.234\n2024-03-01T00:00:00,2.345\n2024-03-01T00:10:00,3.456\n"


def workbook(*sheets):
    book = openpyxl.Workbook()
    book.active.append(["Notes on the mast", 2024])
    for name in sheets:
        sheet = book.create_sheet(name)
        sheet.append([])
        sheet.append([None, "Time", "Wind speed (m/s)"])
        for row, speed in enumerate([1.234, 2.345, 3.456]):
            # A column that was filled down falls a little short of the minute.
            time = datetime.datetime(2024, 2, 29, 23, 50) + datetime.timedelta(minutes=10 * row, milliseconds=-3 * row)
            sheet.append([None, time, speed])
    return book


@pytest.mark.parametrize("epoch", [CALENDAR_WINDOWS_1900, CALENDAR_MAC_1904])
def test_the_sheet_with_the_data_is_read_in_either_date_system(hres, tmp_path, epoch):
    book = workbook("Mast")
    book.epoch = epoch
    book.save(tmp_path / "mast.xlsx")

    assert hres("weather", tmp_path / "mast.xlsx").stdout == EXPECTED


def test_two_sheets_of_data_need_a_choice(hres, tmp_path):
    workbook("North", "South").save(tmp_path / "masts.xlsx")

    assert "set sheet" in hres("weather", tmp_path / "masts.xlsx", status=2).stderr
    assert hres("weather", tmp_path / "masts.xlsx", "--set", "sheet=south").stdout == EXPECTED


def test_a_workbook_that_unpacks_past_the_limit_is_refused(hres, tmp_path):
    with (
        zipfile.ZipFile(tmp_path / "huge.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("xl/sharedStrings.xml", "w") as entry,
    ):
        for _ in range(401):
            entry.write(bytes(1_000_000))

    assert "limit of 400 MB" in hres("weather", tmp_path / "huge.xlsx", status=2).stderr
