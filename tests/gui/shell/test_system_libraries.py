import os
import shutil
import sys

import pytest

from asyshrink_gui.cli import main
from asyshrink_gui.gui.shell import system_libraries

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs system packages")


@pytest.fixture(autouse=True)
def desktop(monkeypatch):
    monkeypatch.setenv("DISPLAY", ":0")
    for name in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(shutil, "which", lambda name: name == "apt-get")
    monkeypatch.setattr(os, "geteuid", lambda: 1000)


def lacking(monkeypatch, *names):
    def load(path):
        if any(name in path for name in names):
            raise OSError(path)

    monkeypatch.setattr(system_libraries.ctypes, "CDLL", load)


def test_a_missing_library_gets_the_command_that_installs_it(monkeypatch, capsys):
    lacking(monkeypatch, "libqxcb", "libxcb-cursor")
    assert main([]) == 1
    assert capsys.readouterr().err.strip().endswith("apt-get install -y --no-install-recommends libxcb-cursor0'")


def test_nothing_is_asked_for_where_qt_finds_its_libraries_or_uses_wayland(monkeypatch):
    lacking(monkeypatch, "libxcb-cursor")
    assert system_libraries.why_no_window() == ""
    lacking(monkeypatch, "libqxcb", "libxcb-cursor")
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    assert system_libraries.why_no_window() == ""


def test_no_screen_is_said_plainly(monkeypatch, capsys):
    monkeypatch.delenv("DISPLAY")
    assert main([]) == 1 and "no screen" in capsys.readouterr().err
