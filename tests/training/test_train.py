"""Short runs of the real loop. They need PyTorch, which only those who train install."""

import hashlib
import json
from dataclasses import replace

import numpy as np
import pytest

pytest.importorskip("torch")

from training.install import install
from training.plan import Plan
from training.train import OtherRunError, Run, train
from training.validation import Validation, ValidationSet
from training.weights import load_weights, new_weights, save_weights

# The optimiser renews its bases at step 20, so the checkpoint at step 21 holds state of every kind.
PLAN = Plan("a commit", seed=3, steps=24, rate=0.01, points=100, interval=7)


class Scripted:
    """Stands in for the validation set. It gives these scores in turn, and then interrupts the run."""

    def __init__(self, *scores):
        self.scores, self.seen = list(scores), []

    def validate(self, weights):
        if not self.scores:
            raise KeyboardInterrupt
        self.seen.append(weights)
        return Validation(self.scores.pop(0), 0.0, 0.0)


def same(first, second):
    return all(np.array_equal(first[name], second[name]) for name in first)


def weights_of(run):
    return {name: values.detach().numpy() for name, values in run.weights.items()}


def first_loss(plan):
    run = Run(plan, compiled=False)
    with run.sources(1) as sources:
        return run.advance(sources)


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    run, series = Run(PLAN, compiled=False), Scripted(0.9, 0.5, 0.7, 0.6)
    return run, series, train(run, series, tmp_path_factory.mktemp("run") / "run.pt")


def test_a_resumed_run_equals_an_unbroken_one(unbroken, tmp_path):
    with pytest.raises(KeyboardInterrupt):
        train(Run(PLAN, compiled=False), Scripted(0.9, 0.5, 0.7), tmp_path / "run.pt")
    resumed = Run(PLAN, compiled=False)
    choice = train(resumed, Scripted(0.6), tmp_path / "run.pt")
    run, _, expected = unbroken
    assert same(weights_of(resumed), weights_of(run))
    assert (choice.step, choice.validation) == (expected.step, expected.validation)
    assert same(choice.weights, expected.weights)


def test_two_cores_give_the_weights_of_one(unbroken, tmp_path):
    run = Run(PLAN, compiled=False)
    train(run, Scripted(0.9, 0.5, 0.7, 0.6), tmp_path / "run.pt", cores=2)
    assert same(weights_of(run), weights_of(unbroken[0]))


def test_the_best_validation_score_chooses_the_weights(unbroken):
    _, series, choice = unbroken
    assert (choice.step, choice.validation.score) == (14, 0.5)
    assert [same(choice.weights, each) for each in series.seen] == [False, True, False, False]


@pytest.mark.parametrize(("score", "share"), [(0.4, 0.5), (0.6, 1)])
def test_the_mean_with_the_starting_weights_is_taken_if_it_scores_better(score, share, tmp_path):
    save_weights(new_weights(np.random.default_rng(0)), tmp_path / "start.npz")
    run, series = Run(replace(PLAN, steps=7, start=str(tmp_path / "start.npz")), compiled=False), Scripted(0.5, score)
    choice = train(run, series, tmp_path / "run.pt")
    assert (choice.halfway, choice.validation.score) == (share < 1, min(score, 0.5))
    moved = np.concatenate([(series.seen[0][name] - each).ravel() for name, each in run.start.items()])
    chosen = np.concatenate([(choice.weights[name] - each).ravel() for name, each in run.start.items()])
    assert chosen @ moved / (moved @ moved) == pytest.approx(share, abs=0.02)


def test_training_improves_the_validation_score(tmp_path):
    series, start = ValidationSet([150]), new_weights(np.random.default_rng(PLAN.seed))
    run = Run(replace(PLAN, steps=60, rate=0.003, points=1000, interval=60), compiled=False)
    assert train(run, series, tmp_path / "run.pt").validation.score < 0.95 * series.validate(start).score


def test_the_seed_also_draws_the_series(tmp_path):
    save_weights(new_weights(np.random.default_rng(0)), tmp_path / "start.npz")
    plans = [replace(PLAN, seed=seed, start=str(tmp_path / "start.npz")) for seed in (1, 1, 2)]
    first, again, other = map(first_loss, plans)
    assert first == again != other


def test_the_checkpoint_of_another_run_is_refused(tmp_path):
    Run(PLAN, compiled=False).save(tmp_path / "run.pt")
    with pytest.raises(OtherRunError, match="another commit, steps"):
        train(Run(replace(PLAN, commit="a later one", steps=30), compiled=False), Scripted(), tmp_path / "run.pt")


def test_the_record_says_how_the_weights_were_made(unbroken, tmp_path):
    choice, path = unbroken[2], tmp_path / "network.npz"
    install(choice, PLAN, path, tmp_path / "outputs.npz")
    record = json.loads((tmp_path / "network.json").read_text("utf-8"))
    options = "--seed 3 --steps 24 --rate 0.01 --cool-down 0.7 --points 100 --interval 7"
    assert record["command"] == f"python -m training {options}"
    assert (record["commit"], record["seed"], record["validation"]["score"]) == ("a commit", 3, 0.5)
    assert record["started_from"] == "random weights from the seed"
    assert record["sha256"] == hashlib.sha256(path.read_bytes()).hexdigest()
    assert same(choice.weights, load_weights(path))


def test_the_record_names_the_weights_that_a_run_started_from_and_replaced(unbroken, tmp_path):
    path = tmp_path / "network.npz"
    save_weights(new_weights(np.random.default_rng(0)), path)
    digest = hashlib.sha256(path.read_bytes()).hexdigest()
    install(unbroken[2], replace(PLAN, start=str(path)), path, tmp_path / "outputs.npz")
    record = json.loads((tmp_path / "network.json").read_text("utf-8"))
    assert digest in record["started_from"] and "--start" in record["command"]


def test_a_run_carries_on_the_record_of_the_weights_that_it_started_from(unbroken, tmp_path):
    path = tmp_path / "network.npz"
    install(unbroken[2], PLAN, path, tmp_path / "outputs.npz")
    first = json.loads((tmp_path / "network.json").read_text("utf-8"))
    install(unbroken[2], replace(PLAN, seed=4, start=str(path)), path, tmp_path / "outputs.npz")
    assert json.loads((tmp_path / "network.json").read_text("utf-8"))["started_from"] == first


def test_layers_that_the_starting_weights_lack_begin_by_changing_little(unbroken, tmp_path):
    save_weights({name: each for name, each in unbroken[2].weights.items() if "again" not in name}, tmp_path / "a.npz")
    grown = weights_of(Run(replace(PLAN, start=str(tmp_path / "a.npz")), compiled=False))
    silent = grown | {name: 0 * each for name, each in grown.items() if name.endswith("again.out")}
    series = ValidationSet([150])
    assert series.validate(grown).score == pytest.approx(series.validate(silent).score, rel=0.01)


@pytest.mark.parametrize(("share", "rates"), [(0, [4, 4, 4, 4]), (0.5, [4, 4, 4, 2]), (1, [4, 3, 2, 1])])
def test_the_rate_falls_over_the_last_share_of_the_steps(share, rates):
    plan = Plan("a commit", steps=4, rate=4, cool_down=share)
    assert [plan.rate_at(step) for step in (1, 2, 3, 4)] == rates
