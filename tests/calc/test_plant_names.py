"""Plants by the names that people type. A vague name never gives a lighter plant."""

import re

import pytest

import calc
from calc.core.errors import InputError
from calc.core.texts import LANGUAGES
from calc.greening.plants import NAMES, PLANTS, species

FIELD = calc.greening_cable.fields["plant"]
EVERY_NAME = [
    (plant, name, lang)
    for plant in PLANTS.values()
    for lang in LANGUAGES
    for name in plant.all_names(lang)
]


def read(typed):
    return FIELD.read(typed, {})


def outcome(typed):
    try:
        return read(typed)
    except InputError as error:
        return error.code


def offered(typed):
    with pytest.raises(InputError) as caught:
        read(typed)
    assert caught.value.code == "which_plant"
    return caught.value.values["plants"](calc.greening_cable.words("en"))


def plural(name, lang):
    if lang == "en":
        return re.sub("(?<=r)y$", "ie", name) + ("es" if name.endswith(("s", "sh")) else "s")
    if lang == "fr":  # What follows a preposition stays as it is.
        head, *rest = re.split("( (?:à |de |des |du |d’))", name, maxsplit=1)
        return " ".join(word.removesuffix("s") + "s" for word in head.split()) + "".join(rest)
    name = re.sub("e[rs] ", "e ", name)
    endings = {"e": "en", "blatt": "blätter", "stock": "stöcke", "strauch": "sträucher"}
    endings |= {"wein": "weine", "rich": "riche", "jasmin": "jasmine", "kiwi": "kiwis"}
    return re.sub(f"({'|'.join(endings)})$", lambda end: endings[end[1]], name.lower())


@pytest.mark.parametrize(
    ("meant", "names"),
    [
        ("Wisteria", "glycines, Glyzinie, Glyzinien, Glycinie, Glyzine, Blauregen, wisterias"),
        ("Wisteria", "Wistaria, Wisterien, GLYCINES., Glizinie"),
        ("Wisteria floribunda", "Japanische Glycinien, glycines du Japon"),
        ("Rosa (climbing)", "Rose, Rosen, roses, rosiers, Kletterrosen, rosiers grimpants"),
        ("Clematis", "clématites, clematites, Waldreben, Klematis, clematises"),
        ("Lonicera", "honeysuckles, Geißblätter, Geissblaetter, chèvrefeuilles"),
        ("Actinidia deliciosa", "kiwis, kiwifruits"),
        ("Actinidia", "kiwi vine, Kiwipflanzen"),
        ("Vitis", "Weinrebe, Weinreben, grapevine, grape vines, grapes, Trauben, Weinstöcke"),
        ("Vitis vinifera", "Echte Weinreben, Vitis vinifera: Weinrebe, Vitis vinifera (Grapevine)"),
        ("Rubus", "blackberries, Brombeeren, ronces"),
        ("clings", "ivies, Efeus, lierres, vignes vierges, Kletterhortensien, Virginia creepers"),
        ("unknown_plant", "Oaks, Rosmarin, Rosinen, Hope, Eiben, ..."),
    ],
)
def test_plurals_and_everyday_names(meant, names):
    assert {name: outcome(name) for name in names.split(", ")} == dict.fromkeys(
        names.split(", "), meant
    )


@pytest.mark.parametrize(
    ("typed", "genera"),
    [
        ("vines", "Actinidia Akebia Fallopia Vitis Wisteria"),
        ("Reben", "Clematis Parthenocissus Vitis"),
        ("vignes", "Parthenocissus Vitis"),
        ("woodbine", "Lonicera Parthenocissus"),
        ("creepers", "Parthenocissus Wisteria"),
    ],
)
def test_a_name_of_several_genera_is_refused_with_them(typed, genera):
    assert [genus for genus in genera.split() if genus not in offered(typed)] == []


@pytest.mark.parametrize("typed", ["Pflanzen", "Blume", "Strauch", "Kirsche", "bush", "gooseberry"])
def test_a_general_word_is_no_plant(typed):
    assert outcome(typed) in ("which_plant", "unknown_plant")


def test_a_plural_is_read_as_its_singular():
    names = {(name, lang) for _, name, lang in EVERY_NAME}
    assert [n for n, lang in names if outcome(plural(n, lang)) != outcome(n)] == []


def test_no_name_or_noun_gives_a_lighter_plant_than_one_that_bears_it():
    for plant, name, lang in EVERY_NAME:
        noun = re.split("[ -]", name)[0 if lang == "fr" else -1]
        for typed in (name, noun, plural(name, lang), plural(noun, lang)):
            if (meant := outcome(typed)) == "which_plant":
                assert plant.name in offered(typed), typed
            elif meant == "unknown_plant":
                assert name not in plant.common_names(lang), typed
            else:
                assert species(meant).load_class >= plant.load_class, typed


def test_each_genus_with_names_is_in_the_table():
    genera = {f"genus.{plant.genus.lower()}" for plant in PLANTS.values()}
    assert {key for key in NAMES.own if key.startswith("genus.")} <= genera
