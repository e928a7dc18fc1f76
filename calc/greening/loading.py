"""What the plants and the wind put on a metre of cable, and what the cable resists."""

from calc.core.formula import Quantity, Source
from calc.core.sheet import Sheet
from calc.greening import model, table
from calc.greening.job import Planted
from calc.greening.plants import PLANTS
from calc.greening.printed import Loads
from calc.wind.constants import GAMMA_G, GAMMA_Q

CLASSES = Source("greening_classes", "printed")

LOAD_CLASS = Quantity("load_class", "n", "", Source("greening_plants", "printed"))
PLANT_LOAD = Quantity("plant_load", "m", "kg/m", CLASSES)
DENSITY = Quantity("density", "rho", "", CLASSES)
STIFFNESS = Quantity("stiffness", "EA", "kN", model.MODEL)
RESISTANCE = Quantity("resistance", "F_Rd", "kN", Source("greening_resistance", "derived"))


def planting(job: Planted, sheet: Sheet) -> table.LoadClass:
    """The class's plant load and density, or the job's own."""
    if job.plant:
        sheet.take(LOAD_CLASS, job.plant_class)
    of_class = table.LOAD_CLASSES[job.plant_class]
    mass = sheet.take(PLANT_LOAD, of_class.plant_load) if job.plant_load is None else job.plant_load
    density = sheet.take(DENSITY, of_class.density) if job.density is None else job.density
    if not as_printed(job):
        sheet.note("other_conditions", width=table.WIDTH, pretension=table.PRETENSION)
    if job.load_class and job.plant_load is not None and job.density is not None:
        sheet.unused("load_class", "class_replaced")
    return table.LoadClass(mass, density)


def as_printed(job: Planted) -> bool:
    """Whether the job is under the table's own conditions."""
    of_class = table.LOAD_CLASSES[job.plant_class]
    return (
        (job.width, job.pretension) == (table.WIDTH, table.PRETENSION)
        and job.plant_load in (None, of_class.plant_load)
        and job.density in (None, of_class.density)
    )


def design_loads(job: Planted, plants: table.LoadClass, sheet: Sheet) -> Loads:
    if abs(job.cpe) == 1:
        sheet.note("no_coefficient")
        wind = sheet.step(model.wind_load, GAMMA_Q, job.qp, job.width, plants.density)
    else:
        sheet.note("own_coefficient", cpe=abs(job.cpe), qp=job.pressure)
        wind = sheet.step(model.corner_load, GAMMA_Q, job.qp, job.cpe, job.width, plants.density)
    return Loads(wind, sheet.step(model.plant_weight, GAMMA_G, plants.plant_load), job.pretension)


def resistance(job: Planted, sheet: Sheet) -> float:
    if job.breaking_load is None:
        return sheet.take(RESISTANCE, model.RESISTANCE[job.diameter])
    return sheet.step(model.resistance, table.FITTING_LOSS, job.breaking_load)


def describe_plant(job: Planted, cable_height: float, sheet: Sheet) -> None:
    if job.plant is None:
        return
    plant = PLANTS[job.plant]
    low, high = plant.spacing
    sheet.note(
        "plant",
        plant=plant.name,
        load_class=plant.load_class,
        height=plant.height,
        low=low,
        high=high,
    )
    if cable_height > plant.height:
        sheet.warn("outgrown", cable=round(cable_height, 3), plant=plant.name, height=plant.height)
    if plant.needs_grid:
        sheet.warn("needs_grid", plant=plant.name)
