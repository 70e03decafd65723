import weakref

from asyshrink_gui.core.settings import Settings
from asyshrink_gui.project.examples import EXAMPLES
from asyshrink_gui.project.history import History
from asyshrink_gui.project.model import Project, Variant


def test_one_gesture_is_one_step(project):
    history, drag = History(project), object()
    for smoothing, gesture in [(0.1, drag), (0.2, drag), (0.3, None)]:
        history.record("Smoothing", history.project.with_variant(Variant(Settings(smoothing=smoothing))), gesture)
    history.undo()
    assert history.project.variant.settings.smoothing == 0.2
    history.undo()
    assert history.project is project and history.undo_label is None
    history.redo()
    assert history.project.variant.settings.smoothing == 0.2


def test_closing_can_be_undone_but_old_files_are_let_go():
    history, documents = History(Project()), []
    for _ in range(20):
        history.record("Open", history.project.with_source(EXAMPLES["ecg"].open()))
        documents.append(weakref.ref(history.project.source.document))
        history.record("Close", history.project.without_source(history.project.source.key))
    assert sum(document() is not None for document in documents) == 3
    history.undo()
    assert history.project.source.document is documents[-1]()


def test_sizes_chosen_without_data_do_not_flatten_a_file():
    exploring = Project().with_variant(Variant(Settings(method="beta", parameters={"a": 7.0, "m": 3.0})))
    assert exploring.with_source(EXAMPLES["ecg"].open()).variant.settings.parameters == {"a": 7}
