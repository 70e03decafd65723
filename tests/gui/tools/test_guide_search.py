import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextCursor
from PySide6.QtTest import QTest

from asyshrink_gui.gui.widgets.language import install_language
from asyshrink_gui.resources import resource


def marked(guide):
    return [QTextCursor(selection.cursor) for selection in guide.page.extraSelections()]


def is_in_view(guide, cursor):
    return guide.page.viewport().rect().contains(guide.page.cursorRect(cursor).center())


def test_a_search_marks_every_match_and_steps_through_them(user):
    count = len(re.findall("pin", re.sub(r"!\[.*", "", resource("help", "en", "guide.md").read_text("utf-8")), re.I))
    user.press("F1")
    guide = user.window.tools["guide"]
    guide.activateWindow()
    user.qtbot.waitUntil(guide.isActiveWindow)
    QTest.keySequence(guide, "Ctrl+F")
    line = guide.focusWidget()
    QTest.keyClicks(line, "PIN")
    assert [cursor.selectedText().lower() for cursor in marked(guide)] == ["pin"] * count
    user.type(line, "risk", enter=False)
    found = marked(guide)
    assert guide.search.count.text() == f"1 of {len(found)}" and is_in_view(guide, found[0])
    assert not is_in_view(guide, found[-1])
    QTest.keyClick(line, Qt.Key.Key_Return, Qt.KeyboardModifier.ShiftModifier)
    assert is_in_view(guide, found[-1]) and guide.isVisible()
    user.click("Next", guide)
    QTest.keyClick(line, Qt.Key.Key_Return)
    assert guide.search.count.text() == f"2 of {len(found)}" and is_in_view(guide, found[1])
    user.type(line, "(zebra")
    assert guide.search.count.text() == "Not found" and not marked(guide)


def test_a_word_is_found_without_its_accents(launch):
    user = launch()
    user.window.context.preferences.set("language", "pt_BR")
    install_language("pt_BR")
    user.press("F1")
    guide = user.window.tools["guide"]
    user.type(guide.search.line, "suavizacao")
    assert {cursor.selectedText().lower() for cursor in marked(guide)} == {"suavização"}
