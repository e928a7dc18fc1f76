"""ÖNORM B 1991-1-4, table A.1, from two public copies. Five towns that changed in 2023 are left
out, since they ask for qb0.
"""

import pytest

import calc

# The town, qb0 in kN/m², and its altitude in m.
TOWNS = """
Wien, Bezirke 10, 11, 21, 22 0.46 210 | Wien, übrige Bezirke 0.39 171 | Andau 0.39 118
Eisenstadt 0.38 196 | Güssing 0.35 225 | Jennersdorf 0.31 241 | Mattersburg 0.31 256
Neusiedl am See 0.39 140 | Oberpullendorf 0.33 230 | Oberwart 0.33 318 | Pinkafeld 0.33 400
Rust am Neusiedler See 0.37 121 | St. Michael im Burgenland 0.36 253 | Arnoldstein 0.20 581
Bad Kleinkirchheim 0.33 1073 | Bleiburg 0.19 474 | Eisenkappel 0.19 554
Feldkirchen in Kärnten 0.19 556 | Friesach 0.20 637 | Gmünd an der Lieser 0.28 732 | Gurk 0.19 671
Heiligenblut 0.36 1288 | Hermagor 0.20 603 | Klagenfurt 0.19 448 | Kötschach 0.20 706
Lavamünd 0.20 344 | Mallnitz 0.34 1193 | Millstatt 0.25 600 | Naßfeld 0.43 1530
Oberdrauburg 0.20 625 | Obervellach 0.26 686 | Radenthein 0.19 708 | Rennweg 0.35 1221
St. Andrä im Lavanttal 0.20 432 | St. Lorenzen im Lesachtal 0.32 1127
St. Veit an der Glan 0.19 476 | Spittal an der Drau 0.20 556 | Velden 0.22 443 | Villach 0.19 535
Völkermarkt 0.20 461 | Wolfsberg 0.20 460 | Amstetten 0.40 277 | Bad Vöslau 0.40 277
Baden bei Wien 0.41 233 | Deutsch-Wagram 0.44 160 | Fischamend 0.46 154 | Gänserndorf 0.46 165
Gmünd in Niederösterreich 0.37 495 | Gross-Enzersdorf 0.46 152 | Gumpoldskirchen 0.40 240
Hainburg 0.41 200 | Hollabrunn 0.36 245 | Horn 0.37 309 | Klosterneuburg 0.40 183
Korneuburg 0.42 164 | Krems an der Donau 0.37 232 | Langenlois 0.34 217 | Lilienfeld 0.34 383
Marchegg 0.43 148 | Melk an der Donau 0.37 215 | Mistelbach 0.37 218 | Mödling 0.41 234
Mönichkirchen 0.44 980 | Neunkirchen 0.44 365 | Perchtoldsdorf 0.39 260 | Pottenstein 0.39 321
Poysdorf 0.36 203 | Puchberg am Schneeberg 0.34 580 | Purkersdorf 0.37 246
Reichenau an der Rax 0.38 486 | Retz 0.37 263 | Scheibbs 0.35 324 | Schwechat 0.46 161
Semmering 0.44 1000 | Sollenau 0.46 270 | St. Pölten 0.42 265 | Stockerau 0.40 167
Ternitz 0.40 398 | Traiskirchen 0.42 200 | Tulln 0.43 177 | Waidhofen an der Thaya 0.35 529
Waidhofen an der Ybbs 0.33 358 | Wilhelmsburg 0.43 321 | Wolkersdorf 0.41 176
Wiener Neustadt 0.45 265 | Zistersdorf 0.39 198 | Zwettl 0.37 520 | Bad Goisern 0.26 500
Bad Ischl 0.29 467 | Bad Leonfelden 0.31 749 | Braunau am Inn 0.42 351 | Ebensee 0.35 426
Eferding 0.42 271 | Enns 0.40 280 | Freistadt 0.29 566 | Gmunden 0.37 424 | Gosau 0.33 779
Grein 0.38 250 | Grieskirchen 0.39 335 | Grünau im Almtal 0.33 527 | Hallstatt 0.24 525
Hinterstoder 0.31 585 | Kremsmünster 0.43 384 | Linz 0.47 260 | Mattighofen 0.38 451
Mondsee 0.36 482 | Obertraun 0.28 500 | Reichersberg am Inn 0.42 335 | Ried im Innkreis 0.42 452
Rohrbach im Mühlviertel 0.31 580 | St. Wolfgang am Wolfgangssee 0.35 549 | Schärding 0.37 313
Schwanenstadt 0.43 389 | Spital am Pyhrn 0.33 647 | Steyr 0.38 310 | Traun 0.50 273
Vöcklabruck 0.42 435 | Wels 0.42 317 | Weyer 0.28 410 | Windischgarsten 0.36 617 | Abtenau 0.33 712
Bad Gastein 0.34 1083 | Bad Hofgastein 0.34 858 | Bischofshofen 0.36 550 | Fuschl am See 0.36 669
Golling 0.37 487 | Hallein 0.34 449 | Kaprun 0.37 786 | Krimml 0.39 1000 | Lofer 0.37 639
Mattsee 0.40 501 | Mauterndorf 0.30 1121 | Mittersill 0.33 789 | Mühlbach am Hochkönig 0.36 859
Oberndorf bei Salzburg 0.37 394 | Radstadt 0.31 856 | Rauris 0.33 948 | Saalbach 0.37 1003
Saalfelden 0.33 744 | Salzburg 0.39 436 | St. Johann im Pongau 0.36 606 | Strobl 0.35 542
Tamsweg 0.26 1024 | Unken 0.33 530 | Wagrain 0.33 838 | Werfen 0.35 547 | Zell am See 0.33 763
Admont 0.30 647 | Bad Aussee 0.26 657 | Bad Gleichenberg 0.29 297 | Bad Mitterndorf 0.33 812
Bad Radkersburg 0.34 206 | Birkfeld 0.25 625 | Bruck an der Mur 0.26 485 | Deutschlandsberg 0.29 380
Eibiswald 0.24 362 | Eisenerz 0.23 737 | Feldbach 0.30 282 | Fohnsdorf 0.30 735 | Friedberg 0.29 601
Frohnleiten 0.30 434 | Fürstenfeld 0.31 276 | Gleisdorf 0.29 365 | Graz 0.26 369 | Gröbming 0.28 776
Hartberg 0.30 360 | Hieflau 0.23 492 | Judenburg 0.26 734 | Kapfenberg 0.26 508
Knittelfeld 0.27 645 | Köflach 0.29 442 | Leibnitz 0.30 275 | Leoben 0.26 547 | Liezen 0.34 659
Mariazell 0.32 868 | Murau 0.26 814 | Mureck 0.31 236 | Mürzzuschlag 0.26 660 | Schladming 0.30 740
St. Nikolai im Sölktal 0.37 1127 | Stainz 0.29 325 | Trieben 0.32 708 | Voitsberg 0.28 394
Wald am Schoberpass 0.34 847 | Weiz 0.27 480 | Wildon 0.28 315 | Zeltweg 0.36 670
Ehrwald 0.40 1015 | Fulpmes 0.38 937 | Hall in Tirol 0.43 560 | Hintertux 0.39 1488
Holzgau 0.38 1114 | Imst 0.38 779 | Innsbruck 0.46 573 | Ischgl 0.43 1376 | Jenbach 0.38 562
Kitzbühel 0.37 761 | Kufstein 0.39 505 | Landeck 0.38 813 | Lienz 0.28 680
Matrei in Osttirol 0.32 977 | Mayrhofen 0.39 630 | Obergurgl 0.48 1910 | Pertisau 0.39 930
Reutte in Tirol 0.39 835 | St. Anton am Arlberg 0.40 1284 | St. Christoph am Arlberg 0.44 1780
St. Jakob in Defereggen 0.37 1389 | St. Johann in Tirol 0.39 665 | St. Leonhard im Pitztal 0.40 1366
Schwaz in Tirol 0.39 535 | Seefeld in Tirol 0.39 1181 | Serfaus 0.43 1427 | Sillian 0.31 1100
Sölden 0.43 1377 | Steinach 0.39 1048 | Tannheim 0.37 1097 | Telfs 0.38 638 | Virgen 0.37 1194
Wörgl 0.39 511 | Zell am Ziller 0.39 575 | Bezau 0.34 651 | Bludenz 0.37 585 | Bregenz 0.41 398
Dornbirn 0.37 429 | Egg bei Andelsbuch 0.33 630 | Feldkirch 0.34 459 | Gargellen 0.37 1423
Götzis 0.34 425 | Hohenems 0.39 430 | Langen am Arlberg 0.37 1270 | Lech 0.38 1447
Lustenau 0.39 409 | Mittelberg 0.37 1215 | Partenen 0.38 1051 | Schruns 0.30 689 | Warth 0.40 1500
Zürs 0.41 1720 | Neuwaldegg 0.39 271 | Sievering 0.39 251 | St. Michael im Lungau 0.31 1075
"""


@pytest.mark.parametrize("row", TOWNS.replace(" | ", "\n").strip().splitlines())
def test_a_towns_pressure_holds_up_to_250_m_above_it(row):
    town, qb0, altitude = row.rsplit(" ", 2)
    site = {"place": town, "terrain": "II", "height": 10}
    assert calc.pressure_at(**site, altitude=int(altitude) + 250).qb0 == float(qb0)
    with pytest.raises(calc.InputError) as refused:
        calc.pressure_at(**site, altitude=int(altitude) + 251)
    assert refused.value.field == "qb0"
