"""Units, conventions and offsets that a file gives in words, wherever and however it does."""

import json
from math import pi

import pytest
from closed_forms import arm, link
from support import LINK_ROWS, close, tool_and_messages

Q = [0.3, -0.7, 0.5]
LINK = "from numpy import array, sin, cos, pi\ndef dh(t, d, a, al):\n    return array([%s])\n"
LINK %= ", ".join(f"[{row}]" for row in LINK_ROWS)
FK = "def fk(q):\n    return dh(q[0], L1, 0, pi/2) @ dh(q[1], 0, L2, 0) @ dh(q[2], 0, L3, 0)\n"
TABLE = "|θ|d|a|α|\n|-|-|-|-|\n|θ1|0.3|0|90°|\n|θ2|0|0.4|0|\n|θ3|0|0.2|0|\n"
CRAIGS_ROWS = [(0, 0.1, 0.3), (pi / 2, 0.05, 0), (0, 0.4, 0.1)]
CRAIGS = arm(*(link(alpha=alpha, a=a, d=d, modified=True) for alpha, a, d in CRAIGS_ROWS))


def elbow(unit):
    return arm(link(d=3 * unit, alpha=pi / 2), link(a=4 * unit), link(a=2 * unit))(Q)


@pytest.mark.parametrize("form", ["L1 = 3  # {}\nL2 = 4\nL3 = 2\n", "# {}\nL1, L2, L3 = 3, 4, 2\n"])
@pytest.mark.parametrize(
    ("note", "unit"),
    [
        *((note, 0.01) for note in ("cm", "en centímetros", "単位はcm", "в сантиметрах")),
        *((note, 0.0254) for note in ("in", "[in]", "inches", "pulgadas")),
        *((note, 0.3048) for note in ("ft", "(ft)", "lengths in ft", "feet")),
        *((note, 1) for note in ("in front of the base", "lengths in m, good to 1 cm")),
        ("up to the ft sensor", 1),
    ],
)
def test_a_unit_counts_where_the_lengths_get_their_values(kin, write, form, note, unit):
    tool, said = tool_and_messages(kin, write("arm.py", form.format(note) + LINK + FK), q=Q)
    close(tool, elbow(unit), 1e-9)
    assert not said


@pytest.mark.parametrize("hint", ['print("x (cm)")', "reach_cm = 6", '"""An arm. In cm."""'])
def test_a_unit_that_a_small_arm_would_fit_is_asked_about(kin, write, hint):
    done = kin("check", write("arm.py", f"{hint}\n{LINK}L1, L2, L3 = 3, 4, 2\n{FK}"))
    assert done.status == 2 and "--length-unit cm" in done.err
    assert not kin("check", write("arm.py", f"{hint}\n{LINK}L1, L2, L3 = .3, .4, .2\n{FK}")).err


def test_small_numbers_beside_feet_are_asked_about(kin, write):
    text = "d = [1.3, 0]  # {}\na = [0, 1.4]\nalpha = [pi/2, 0]\n"
    done = kin("check", write("arm.py", text.format("ft")))
    assert done.status == 2 and "--length-unit ft" in done.err
    for note in ("up to the ft sensor", "from the hips to the feet"):
        assert not kin("check", write("arm.py", text.format(note))).err


def test_an_axis_label_gives_the_unit_of_lengths_that_fit_it(kin, write):
    text = f'\nplt.xlabel("X (mm)")\n{LINK}{FK}'
    tool, _ = tool_and_messages(kin, write("arm.py", f"L1, L2, L3 = 300, 400, 200\n{text}"), q=Q)
    close(tool, elbow(0.1), 1e-9)
    assert "--length-unit" in kin("check", write("arm.py", f"L1, L2, L3 = 30, 40, 20\n{text}")).err


@pytest.mark.parametrize(
    "title",
    [
        *("Improved D-H parameters", "Mod. DH", "Modifed DH", "DH modificata", "MD-H", "修改的DH"),
        *(
            "수정된 DH",
            "Revised D-H parameters",
            "Paramètres DHM",
            "модифицированные параметры DH",
            "A modified form of the Denavit-Hartenberg",
        ),
    ],
)
def test_a_title_may_say_modified_in_many_ways(kin, write, title):
    rows = "".join(f"|{alpha}|{a}|{d}|\n" for alpha, a, d in CRAIGS_ROWS)
    tool, _ = tool_and_messages(kin, write("arm.md", f"{title}\n\n|α|a|d|\n|-|-|-|\n{rows}"), q=Q)
    close(tool, CRAIGS(Q), 1e-9)


@pytest.mark.parametrize("title", ["Alternative DH", "The alternate D-H table", "Non-standard DH"])
def test_a_title_that_may_mean_either_convention_is_asked_about(kin, write, title):
    done = kin("check", write("arm.md", f"{title}\n\n{TABLE}"))
    assert done.status == 2 and "may mean modified DH" in done.err


def test_a_key_may_say_that_the_table_is_not_standard(kin, write):
    rows = "".join(f"  - {{alpha: {alpha}, a: {a}, d: {d}}}\n" for alpha, a, d in CRAIGS_ROWS)
    tool, _ = tool_and_messages(kin, write("arm.yaml", f"standard: false\ndh:\n{rows}"), q=Q)
    close(tool, CRAIGS(Q), 1e-9)


@pytest.mark.parametrize(
    "name", ["%s_{i-1}", "%s(i-1)", "%s_{j-1}", "%s_im1", "prev_%s", "%s_i_minus_1", "%sᵢ₋₁"]
)
def test_the_subscript_of_a_modified_table_counts_in_keys_and_in_comments(kin, write, name):
    keys = (name % "alpha", name % "a", "d")
    records = json.dumps([dict(zip(keys, row, strict=True)) for row in CRAIGS_ROWS])
    matrix = f"# {', '.join(keys)}, theta\nDH = {[[*row, 0] for row in CRAIGS_ROWS]}"
    for path in (write("arm.json", f'{{"dh": {records}}}'), write("arm.py", matrix)):
        close(tool_and_messages(kin, path, q=Q)[0], CRAIGS(Q), 1e-9)


@pytest.mark.parametrize(
    ("note", "is_told"),
    [
        ("Joint 2 has an offset of 90 degrees.", True),
        ("where $\\theta_2 = q_2 + \\pi/2$", True),
        ("|joint|offset|\n|-|-|\n|1|0|\n|2|90°|\n|3|0|", True),
        ("```python\ntheta_offset = [0, np.pi/2, 0]\n```", True),
        ("Joint 1 has a link offset of 90 mm.", False),
        ("Then θ2 = π/2 - θ3.", False),
    ],
)
def test_offsets_that_stand_apart_from_a_table_are_told_of(kin, write, note, is_told):
    tool, said = tool_and_messages(kin, write("arm.md", f"{TABLE}\n{note}"), q=Q)
    close(tool, elbow(0.1), 1e-9)
    assert ("these joint offsets are left out" in said) == is_told


@pytest.mark.parametrize(
    "text",
    [
        TABLE.replace("0.4", "~~0.45~~ 0.4"),
        TABLE.replace("0.4", "<del>0.45</del> 0.4[^1]"),
        TABLE + "|~~θ4~~|~~0~~|~~0.1~~|~~0~~|",
        TABLE + "<!-- |θ4|0|0.1|0| -->",
    ],
)
def test_what_is_struck_out_is_no_part_of_a_table(kin, write, text):
    close(tool_and_messages(kin, write("arm.md", text), q=Q)[0], elbow(0.1), 1e-9)


ROWS = [{"d": 0.3, "a": 0, "alpha": pi / 2}, {"d": 0, "a": 0.4, "alpha": 0}]


def with_a_word_for_each_row(write, key, words):
    rows = [{**row, key: word} for row, word in zip(ROWS, words, strict=True)]
    lines = (rows[0], *(row.values() for row in rows))
    yield write("rows.json", json.dumps({"dh": rows}))
    yield write("beside.json", json.dumps({"dh": ROWS, key: words}))
    yield write("arm.csv", "\n".join(",".join(map(str, line)) for line in lines))


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("motion", ["rotation", "translation"]),
        ("tipo", ["R", "P"]),
        ("actuated", ["theta", "d"]),
        ("Gelenk", ["Drehgelenk", "Schubgelenk"]),
    ],
)
def test_types_are_known_by_their_words_under_any_title(kin, write, key, words):
    for path in with_a_word_for_each_row(write, key, words):
        tool, _ = tool_and_messages(kin, path, q=Q[:2])
        close(tool, arm(link(d=0.3, alpha=pi / 2), link(a=0.4, slides=True))(Q[:2]), 1e-9)


def test_a_slide_that_is_only_mentioned_in_its_row_is_taken_or_told_of(kin, write):
    for path in with_a_word_for_each_row(write, "drive", ["servo", "linear actuator"]):
        result = kin("check", path)
        assert "--types" in result.err or "1 prismatic" in result.out


def test_degrees_show_in_the_factor_of_c_code(kin, write):
    text = "// a, alpha, d\ndouble DH[2][3] = {{0, 90, .3}, {.4, 0, 0}};\n\n\n"
    tool, _ = tool_and_messages(kin, write("arm.c", f"{text}#define RAD (M_PI / 180)"), q=Q[:2])
    close(tool, arm(link(d=0.3, alpha=pi / 2), link(a=0.4))(Q[:2]), 1e-9)


def test_the_commas_of_a_call_in_a_sentence_make_no_table(kin, write):
    text = "Call link(i, theta, d, a, alpha, mass) for each,\nas in link(1, 2, 3, 4, 5, 6, 7, 8) here.\n"
    done = kin("check", write("notes.md", text))
    assert done.status == 2
    assert "separator" not in done.err


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("arm.md", "- Joint 1: (θ, d, a, α) = (q1, 0.3, 0, 90°)\n- Joint 2: (θ, d, a, α) = (q2, 0, 0.4, 0)\n"),
        ("arm.tex", "(a_1, \\alpha_1, d_1) &= (0, \\pi/2, 0.3) \\\\\n(a_2, \\alpha_2, d_2) &= (0.4, 0, 0)\n"),
    ],
)  # fmt: skip
def test_a_row_may_be_a_list_of_names_and_a_list_of_values(kin, write, name, text):
    tool, _ = tool_and_messages(kin, write(name, text), q=[0.3, -0.7])
    close(tool, arm(link(d=0.3, alpha=pi / 2), link(a=0.4))([0.3, -0.7]), 1e-9)


def test_a_field_called_t_holds_types_if_its_values_are_types(kin, write):
    text = "dh:\n- {t: R, a: 0.4, alpha: 0, d: 0.3}\n- {t: P, a: 0, alpha: 0, d: 0.1}\n"
    tool, _ = tool_and_messages(kin, write("arm.yaml", text), q=[0.3, 0.2])
    close(tool, arm(link(d=0.3, a=0.4), link(slides=True, offset=0.1))([0.3, 0.2]), 1e-9)
