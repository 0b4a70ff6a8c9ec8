"""Logs in other languages and encodings. The data are invented."""

import pytest

import campaign
from campaign import InvalidInputError
from campaign.intake.columns import words
from campaign.intake.doubts import DoubtError

LOGS = {
    "uk": "Дата випробування;Час;Обʼєкт;Результат;Вжиті заходи\n2 березня 2026 р.;09:30;a;не придатний;не усунуто\n",
    "ru": "Дата испытания;Изделие;Заключение;Принятые меры\n2 марта 2026 г. в 09:30;a;отказ;не устранено\n",
    "de": "Prüfdatum;Prüfling;Befund;Maßnahme\nMontag, 2. März 2026 um 09:30 Uhr;a;defekt;nicht behoben\n",
    "fr": "Date d’essai;Heure;Composant;Statut;Action corrective\n2 mars 2026;9h30;a;non conforme;aucune\n",
    "es": "Fecha;Equipo;Resultado;Acción correctiva\n2 de marzo de 2026 9:30 a. m.;a;no cumple;pendiente\n",
}


@pytest.mark.parametrize("language", LOGS)
def test_a_log_needs_no_options(load, language):
    result = load(LOGS[language])
    assert (result.imported, result.failures, result.fixes) == (1, 1, 0)
    assert "fix" in result.files[0].columns
    assert load("date,object,outcome\n2026-03-02 09:30,a,fail\n", "english.csv").duplicates == 1


@pytest.mark.parametrize("text", ["Замінено ущільнення", "Dichtung getauscht", "Joint remplacé", "Junta cambiada"])
def test_a_real_fix_is_kept(text):
    assert not words.is_placeholder(text)


def test_ticks_and_crosses(load):
    result = load("object,result\na,✓\na,✔\ufe0f\na,❌\n")
    assert (result.imported, result.failures) == (3, 1)


@pytest.mark.parametrize("content", ["object,result\na,x\n", "object,failed\na,✓\n", "object,Ausfall\na,✗\n"])
def test_a_mark_with_two_meanings_is_not_guessed(load, content):
    with pytest.raises(InvalidInputError):
        load(content)


def test_a_new_header_is_no_rival_to_a_known_one(load):
    columns = load("Name,Gerät,Result,Befund,Bemerkung,Kommentar\na,b,pass,gut,c,d\n").files[0].columns
    assert (columns["object"], columns["outcome"]) == ("'Name'", "'Result'")


@pytest.mark.parametrize("unread", [("serial", "note"), ("note", "clock"), ("serial", "note", "time")])
def test_a_log_stored_with_fewer_columns_is_recognised_when_it_grows(load, unread):
    log = "Fecha;Hora;Equipo;Resultado;Nº de serie;Nota\n2026-03-02;09:00;a;ok;1;\n2026-03-02;10:00;a;fallo;2;fuga\n"
    load(log, columns=dict.fromkeys(unread, ""))
    assert load(log).duplicates == 2
    grown = load(log + "2026-03-03;10:00;a;fallo;3;fuga\n")
    assert (grown.duplicates, grown.imported, grown.failures) == (2, 1, 1)


def test_three_apostrophes_name_one_object(load, store):
    assert load("object,outcome\nзв'язок,pass\nзв’язок,pass\n").added_objects == ("зв'язок",)
    load("object,outcome\nзвʼязок,fail\n")
    campaign.log_trials(store, "c", "зв’язок", "fail")
    assert [item.trials for item in campaign.status(store, "c").objects] == [4]


def test_objects_that_are_held_apart_stay_apart(load, store):
    campaign.add_objects(store, "c", ["l'axe", "l’axe"])
    result = load("object,outcome\nl’axe,pass\nl'axe,pass\nl’axe,pass\n")
    assert [item.trials for item in result.status.objects] == [1, 2]
    with pytest.raises(campaign.NotFoundError):
        load("object,outcome\nlʼaxe,pass\n")


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("ポンプ", "cp932"),
        ("電源", "cp932"),
        ("弁", "cp932"),
        ("펌프", "euc-kr"),
        ("밸브", "euc-kr"),
        ("ポンプ", "euc-jp"),
    ],
)
def test_a_short_east_asian_file_is_asked_about(load, name, encoding):
    with pytest.raises(DoubtError, match=f"'{name}': `encoding='{encoding}'`"):
        load(f"object,outcome\n{name},pass\n".encode(encoding))


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Насос", "cp1251"), ("БРАК", "cp1251"), ("насос", "koi8-u"), ("насос", "cp866"), ("l’axe", "cp1252")],
)
def test_a_short_european_file_is_not(load, name, encoding):
    assert load(f"object,outcome\n{name},pass\n".encode(encoding)).added_objects == (name,)
