"""What the plants weigh, and how much wind they catch."""

from calc.core.check.formula import Quantity, Source
from calc.core.check.sheet import Sheet
from calc.core.numbers import within
from calc.greening import table
from calc.greening.job import Planted
from calc.greening.plants import species

CLASSES = Source("greening_classes", "printed")

LOAD_CLASS = Quantity(
    "load_class", "n", "", Source("greening_plants", "printed", is_secondhand=True)
)
PLANT_LOAD = Quantity("plant_load", "m", "kg/m", CLASSES)
DENSITY = Quantity("density", "rho", "", CLASSES)


def planting(job: Planted, sheet: Sheet) -> table.LoadClass:
    """The class's plant load and density, or the job's own."""
    if job.plant:
        sheet.take(LOAD_CLASS, job.plant_class)
    of_class = table.LOAD_CLASSES[job.plant_class]
    mass = sheet.take(PLANT_LOAD, of_class.plant_load) if job.plant_load is None else job.plant_load
    density = sheet.take(DENSITY, of_class.density) if job.density is None else job.density
    _describe(job, sheet)
    return table.LoadClass(mass, density)


def _describe(job: Planted, sheet: Sheet) -> None:
    of_class = table.LOAD_CLASSES[job.plant_class]
    # A class's weight is that of the table's width.
    usual = of_class.plant_load * job.width / table.WIDTH
    if job.plant_load is None and job.width > table.WIDTH:
        sheet.outside_scope("too_wide", width=job.width, limit=table.WIDTH)
    elif job.plant_load is not None and not within(usual, job.plant_load):
        sheet.warn("light_plants", mass=job.plant_load, usual=round(usual, 1))
    if job.density is not None and job.density < of_class.density:
        sheet.warn("thin_foliage", density=job.density, usual=of_class.density)
    if job.plant_load is not None and job.density is not None:
        sheet.unused("class_replaced", "load_class")
    if job.plant is None:
        return
    plant = species(job.plant)
    if plant.name != job.plant:
        sheet.note("heaviest_species", genus=job.plant, plant=plant.name)
    low, high = plant.spacing
    facts = {"load_class": plant.load_class, "height": plant.height, "low": low, "high": high}
    sheet.remark("doubt", "plant", plant=plant.name, **facts)
    warn_if_outgrown(job, sheet)
    if plant.needs_grid:
        sheet.warn("needs_grid", plant=plant.name)


def warn_if_outgrown(job: Planted, sheet: Sheet) -> None:
    if job.plant and job.rise > (plant := species(job.plant)).height:
        sheet.warn("outgrown", cable=round(job.rise, 3), plant=plant.name, height=plant.height)
