"""Drives the window with clicks and keys."""

import gc
from contextlib import contextmanager

from PySide6 import __version_info__
from PySide6.QtCore import QMimeData, QPoint, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QLineEdit, QMenu, QMessageBox

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
PATIENCE = 60_000
DRAG_POINT = QPointF if __version_info__ >= (6, 12) else QPoint  # each version refuses or deprecates the other


def visible_windows():
    gc.collect()  # or a collection could delete a listed widget while Qt's list is still being turned into Python's
    return [widget for widget in QApplication.topLevelWidgets() if widget.isVisible()]


class User:
    def __init__(self, qtbot, window):
        self.qtbot = qtbot
        self._sit_at(window)

    def _sit_at(self, window):
        self.window, self.session, self.panel = window, window.session, window.settings_panel
        window.replaced.connect(self._sit_at)

    @property
    def result(self):
        return self.session.outcome.result

    @property
    def view(self):
        return self.window.tabs.current_view()

    @property
    def notices(self):
        return " ".join(self.window.context.notices.texts())

    def wait(self, *job_queues):
        QApplication.processEvents()
        self.qtbot.waitUntil(
            lambda: not any(job_queue.current for job_queue in (*self.session.job_queues, *job_queues)),
            timeout=PATIENCE,
        )
        QApplication.processEvents()  # a widget that the last job added to a layout is shown only by a later event

    def drop(self, *paths):
        held = QMimeData()
        held.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        how = (Qt.DropAction.CopyAction, held, LEFT, PLAIN)
        QApplication.sendEvent(self.window, QDragEnterEvent(DRAG_POINT(600, 300), *how))
        QApplication.sendEvent(self.window, QDropEvent(QPointF(600, 300), *how))
        self.wait()

    def activate(self):
        """Without a window manager, nothing gives the focus back after a popup."""
        self.window.activateWindow()
        self.qtbot.waitUntil(lambda: QApplication.focusWindow() is self.window.windowHandle())

    def press(self, keys):
        self.activate()
        QTest.keySequence(self.window, keys)
        self.wait()

    def click(self, target, within=None):
        """Click a widget, or the visible button with this text."""
        if isinstance(target, str):
            buttons = (within or self.window).findChildren(QAbstractButton)
            target = next(each for each in buttons if each.text() == target and each.isVisible())
        assert target.isVisible() and target.isEnabled()
        QTest.mouseClick(target, LEFT, pos=QPoint(8, target.height() // 2))
        self.wait()

    def click_item(self, view, index, held=PLAIN):
        view.scrollTo(index)
        QTest.mouseClick(view.viewport(), LEFT, held, view.visualRect(index).center())
        self.wait()

    def menu(self, name):
        action = self.window.menus.actions[name]
        menu = next(each for each in action.associatedObjects() if isinstance(each, QMenu))
        assert action.isEnabled()
        menu.popup(QPoint(50, 50))
        QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center())
        self.wait()

    def export(self, name):
        """Choose from the toolbar's Export list."""
        action, button = self.window.menus.actions[name], self.window.menus.toolbar.export
        menu = button.menu()
        assert button.isEnabled() and action.isEnabled()
        QTimer.singleShot(0, menu, lambda: QTest.mouseClick(menu, LEFT, pos=menu.actionGeometry(action).center()))
        QTest.mouseClick(button, LEFT)
        self.wait()

    def pick(self, choice, text):
        assert choice.isVisible() and choice.isEnabled()
        wanted = choice.findText(text)
        assert wanted >= 0
        choice.showPopup()
        QTest.keyClick(choice.view(), Qt.Key.Key_Home)
        for _ in range(wanted):
            QTest.keyClick(choice.view(), Qt.Key.Key_Down)
        QTest.keyClick(choice.view(), Qt.Key.Key_Return)
        self.wait()

    def type(self, line, text, enter=True):
        assert line.isVisible() and line.isEnabled()
        line.setFocus()
        line.selectAll()
        QTest.keyClick(line, Qt.Key.Key_Backspace)
        QTest.keyClicks(line, text)
        if enter:
            QTest.keyClick(line, Qt.Key.Key_Return)
        self.wait()

    def fill_in(self, **texts):
        """Return an answer to a form: it types into the fields of these names, and presses Enter."""

        def answer(dialog):
            for name, text in texts.items():
                self.type(getattr(dialog, name), text, enter=False)
            self.click("OK", dialog)

        return answer

    def unfold(self, name):
        if self.panel.sections[name].body.isHidden():
            self.click(self.panel.sections[name].header)

    def drag(self, widget, *points, held=PLAIN):
        QTest.mouseMove(widget, points[0] + QPoint(0, 1))
        self.qtbot.wait(20)  # pyqtgraph drops moves that come sooner
        QTest.mouseMove(widget, points[0])
        QTest.mousePress(widget, LEFT, held, points[0])
        for point in points[1:]:
            self.qtbot.wait(20)
            QTest.mouseMove(widget, point)
        QTest.mouseRelease(widget, LEFT, held, points[-1])
        self.wait()

    @contextmanager
    def answering(self, *answers):
        """Answer the modal dialogs that come up, in turn: with a path, a message box's button, or a function."""
        waiting, asked, failures = list(answers), [], []

        def answer():
            dialog = QApplication.activeModalWidget()
            if dialog is None or dialog in asked:
                return
            asked.append(dialog)
            QTimer.singleShot(0, dialog, lambda: reply(dialog))

        def reply(dialog):
            try:
                given = waiting.pop(0)
                if callable(given):
                    given(dialog)
                elif isinstance(dialog, QFileDialog):
                    line = dialog.findChild(QLineEdit, "fileNameEdit")
                    line.setText(str(given))
                    QTest.keyClick(line, Qt.Key.Key_Return)
                else:
                    assert isinstance(dialog, QMessageBox)
                    QTest.mouseClick(dialog.button(given), LEFT)
            except Exception as error:
                failures.append(error)
                dialog.reject()

        timer = QTimer(interval=10)
        timer.timeout.connect(answer)
        timer.start()
        try:
            yield
            self.qtbot.waitUntil(lambda: not waiting or bool(failures), timeout=PATIENCE)
            self.wait()
        finally:
            timer.stop()
        assert not failures
