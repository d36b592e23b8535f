"""The fit: Gauss-Newton, with Student's t for bad rows and a prior that holds errors near zero.

The noise, and the prior's width for each role, are those that make the data most likely (MacKay's
evidence rule). So a good robot gets a narrow prior, and poor data cannot bend it.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kin_node.core.transforms import Array, Indices

from .measurements import Measurements
from .problem import FRAME, READING, SHIFT, TILT, UNUSED, ZERO, Problem, lengths

TAILS, PRIOR_TAILS = 8.0, 2.0  # Student's degrees of freedom, of the noise and of the errors
# The widest priors, in radians or robot sizes. Data can still show a larger error.
WIDEST = {FRAME: 10.0, READING: 10.0, ZERO: 0.05, SHIFT: 0.005, TILT: 0.01}
NARROWEST = 2e-5
LEAST_NOISE = 1e-9  # of the robot's size, for data that were computed
LONGEST_STEP = 0.5
FOLDS = 5


@dataclass(frozen=True)
class Fit:
    problem: Problem
    free: Indices  # the indices of the unknowns that were fitted; the others are zero
    unknowns: Array
    weights: Array  # of each residual
    hessian: Array  # of the free unknowns, each in its own scale, prior included
    prior: Array  # each one's width

    def deviations(self) -> Array:
        """The standard deviation of each unknown; zero where it was not fitted."""
        deviations = np.zeros(len(self.unknowns))
        deviations[self.free] = np.sqrt(np.diag(np.linalg.inv(self.hessian)).clip(0))
        return deviations * self.problem.scales

    def held_out_residuals(self, data: Measurements) -> Array:
        """Each row's residual for a fit without its fold. Repeats of a pose share a fold."""
        poses = np.unique((data.q / 0.01).round(), axis=0, return_inverse=True)[1].ravel()
        folds = np.random.default_rng(0).permutation(poses.max() + 1)[poses] % FOLDS
        residuals = np.empty_like(self.weights)
        for fold in np.unique(folds):
            rows = np.flatnonzero(folds == fold)
            part = data.rows(rows)
            hessian, gradient = _normal_equations(
                self.problem, self.free, self.unknowns, part, self.weights[rows]
            )
            unknowns = self.unknowns.copy()  # at the optimum, the other rows pull the opposite way
            unknowns[self.free] += (
                np.linalg.solve(self.hessian - hessian, gradient) * self.problem.scales[self.free]
            )
            residuals[rows] = self.problem.residuals(unknowns, part)
        return residuals


def visible_unknowns(
    problem: Problem, data: Measurements, roles: Sequence[int], least: float = 1e-4
) -> Indices:
    """The indices of those with these roles that the data can tell apart.

    An unknown is taken if those before it cannot mimic it to within `least`. Clear ones go first,
    so that nearly parallel axes do not get huge errors that cancel.
    """
    unknowns = np.zeros(len(problem.roles))
    gram = np.zeros((len(unknowns),) * 2)
    for _, _, slopes in problem.linearised(unknowns, data):
        flat = slopes.reshape(-1, len(unknowns)) * problem.scales / problem.size
        gram += flat.T @ flat / len(data)

    def takes(index: int, bar: float) -> bool:
        """If enough of its effect is its own, count that as explained from now on."""
        if gram[index, index] <= bar**2:
            return False
        gram[:] -= np.outer(gram[index], gram[index]) / gram[index, index]
        return True

    # A frame is always fitted, or a joint would be bent to stand in for it.
    taken = [i for i in np.flatnonzero(problem.roles == FRAME).tolist() if takes(i, least)]
    for index in range(3, 6):  # nor is one bent to turn the whole robot
        takes(index, 1e-6)
    others = [
        i for role in roles if role != FRAME for i in np.flatnonzero(problem.roles == role).tolist()
    ]
    for bar in (0.03, 0.003, least):
        taken += [index for index in others if takes(index, max(bar, least))]
    return np.array(sorted(taken), dtype=int)


def fit(
    problem: Problem,
    data: Measurements,
    free: Indices,
    start: Array | None = None,
    rounds: int = 40,
) -> Fit:
    """The unknowns at the indices `free`, from `start` or from zero."""
    unknowns = np.zeros(len(problem.roles)) if start is None else start.copy()
    roles, scales = problem.roles[free], problem.scales[free]
    prior = np.array([WIDEST.get(role, 0.0) for role in range(UNUSED)])[roles]
    held_scale, fitted, noise = _scale_keeper(problem, data, free), 0.0, None
    for _ in range(rounds):
        weights, noise = _weights(problem.residuals(unknowns, data), noise, fitted, problem.size)
        hessian, gradient = _normal_equations(problem, free, unknowns, data, weights)
        values = unknowns[free] / scales
        misses, slopes = problem.gap_misses(unknowns)
        misses, slopes = (
            np.append(misses, held_scale @ values),
            np.vstack((slopes[:, free] * scales, held_scale)),
        )
        firmness = 100 * float(weights.max()) * len(data)
        hessian, gradient = (
            hessian + firmness * slopes.T @ slopes,
            gradient + firmness * misses @ slopes,
        )
        prior, fitted = _learned_prior(hessian, hessian @ values - gradient, roles, prior)
        hessian += np.diag(prior**-2)
        step = -np.linalg.solve(hessian, gradient + values / prior**2)
        unknowns[free] += step * scales * min(1.0, LONGEST_STEP / np.abs(step).max(initial=1e-30))
        if step @ hessian @ step < 0.1:  # a third of a standard deviation
            break
    return Fit(problem, free, unknowns, weights, hessian, prior * scales)


def _normal_equations(
    problem: Problem, free: Indices, unknowns: Array, data: Measurements, weights: Array
) -> tuple[Array, Array]:
    hessian, gradient = np.zeros((len(free),) * 2), np.zeros(len(free))
    for rows, residuals, slopes in problem.linearised(unknowns, data):
        roots = np.sqrt(weights[rows]).reshape(-1, 1)
        weighted = slopes.reshape(len(roots), -1)[:, free] * roots * problem.scales[free]
        hessian += weighted.T @ weighted
        gradient += (residuals.ravel() * roots[:, 0]) @ weighted
    return hessian, gradient


def _weights(
    residuals: Array, noise: Array | None, fitted: float, size: float
) -> tuple[Array, Array]:
    """Each residual's weight, and the variance of positions and of orientations."""
    squares, width = np.square(lengths(residuals)), min(3, residuals.shape[1])
    spare = max(1 - fitted / residuals.size, 0.05)  # the share of the data that the fit left free
    floor = (LEAST_NOISE * size) ** 2
    typical = np.median(squares, axis=0) / width / spare + floor
    variance = typical if noise is None else np.minimum(noise, 4 * typical)
    for _ in range(5):
        trust = (TAILS + width) / (TAILS + squares / variance / spare)
        variance = (trust * squares).sum(axis=0) / trust.sum(axis=0) / width / spare + floor
    return np.repeat(trust / variance, width, axis=1), variance


def _learned_prior(
    hessian: Array, pull: Array, roles: Indices, prior: Array
) -> tuple[Array, float]:
    """The prior's widths, and how many unknowns the data then determine."""
    prior = prior.copy()
    for _ in range(4):
        covariance = np.linalg.inv(hessian + np.diag(prior**-2))
        values, shown = covariance @ pull, (1 - np.diag(covariance) / prior**2).clip(1e-9, 1)
        for role in {*roles.tolist()} - {FRAME}:
            own = roles == role
            # One large error must not loosen all the rest, so each has a width of its own too.
            shares = shown[own] / prior[own] ** 2
            usual = (np.square(values[own]) / prior[own] ** 2).sum() / shares.sum()
            widths = (PRIOR_TAILS * usual + np.square(values[own])) / (PRIOR_TAILS + shown[own])
            prior[own] = np.clip(np.sqrt(widths), NARROWEST, WIDEST[role])
    return prior, float(shown.sum())


def has_no_scale(problem: Problem) -> bool:
    """A robot of any size touches the same point twice, unless it slides or a gap is known."""
    return (
        problem.kind == "touch" and not problem.gaps and all(j.turns for j in problem.stages.joints)
    )


def _scale_keeper(problem: Problem, data: Measurements, free: Indices) -> Array:
    """The mix of shifts that scales the robot, where that must be held at zero; else zeros.

    A smaller robot has smaller residuals, so the fit would shrink it to nothing.
    """
    is_shift = problem.roles[free] == SHIFT
    if not has_no_scale(problem) or not is_shift.any():
        return np.zeros(len(free))
    _, misses, slopes = next(problem.linearised(np.zeros(len(problem.roles)), data.sample(200)))
    flat = (slopes[..., free] * problem.scales[free]).reshape(misses.size, -1)
    growth = np.linalg.lstsq(flat, misses.ravel(), rcond=None)[0] * is_shift
    return np.asarray(problem.size * growth / np.linalg.norm(growth).clip(1e-30))
