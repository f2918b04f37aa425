"""General solvers for beams, bars and shafts. Each writes the steps that a student would."""

from mechbank.solvers.mechanics.bar import BarSolver
from mechbank.solvers.mechanics.beam import BeamSolver
from mechbank.solvers.mechanics.bent_shaft import BentShaftSolver
from mechbank.solvers.mechanics.shaft import ShaftSolver
from mechbank.solvers.mechanics.solver import Solver

SOLVERS: dict[str, type[Solver]] = {
    "beam": BeamSolver,
    "bar": BarSolver,
    "shaft": ShaftSolver,
    "bent_shaft": BentShaftSolver,
}
