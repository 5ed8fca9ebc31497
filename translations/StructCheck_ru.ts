<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru">
<context><name>App::Property</name>
<message><source>0 for as many as move 90 % of the mass</source><translation>0 означает столько, сколько вовлекает 90 % массы</translation></message>
<message><source>0 for one</source><translation>0 означает один</translation></message>
<message><source>0 for the slab's depth less 20</source><translation>0 означает высоту плиты минус 20</translation></message>
<message><source>0 is restrained throughout</source><translation>0 означает сплошное раскрепление</translation></message>
<message><source>A fork is a pin that holds twist; a roller is a fork that slides</source><translation>Вилочная: шарнир, препятствующий закручиванию; подвижная: скользящая вилочная</translation></message>
<message><source>A nested piece doubles the sheet over each inner support</source><translation>Вкладыш удваивает настил над каждой промежуточной опорой</translation></message>
<message><source>A pin releases both bending moments</source><translation>Шарнир освобождает оба изгибающих момента</translation></message>
<message><source>A screed covers the topping</source><translation>Поверх бетона уложена стяжка</translation></message>
<message><source>A storey may drift by its height over this; 0 for the code's limit</source><translation>Предельный перекос равен высоте этажа, делённой на это число; 0 означает по нормам</translation></message>
<message><source>About the global axes</source><translation>Вокруг глобальных осей</translation></message>
<message><source>Accidental, as a share of the plan; -1 for the code's</source><translation>Случайный, в долях размера в плане; -1 означает по нормам</translation></message>
<message><source>Along a row; 0 for the least that the code allows</source><translation>Вдоль ряда; 0 означает минимум по нормам</translation></message>
<message><source>Along its ribs; zero for across the beams, the shorter way</source><translation>Вдоль гофров; ноль означает поперёк балок, в коротком направлении</translation></message>
<message><source>Along the global axes; a spring frees what the kind would hold</source><translation>Вдоль глобальных осей; пружина заменяет жёсткое закрепление</translation></message>
<message><source>Along the grain, in one row</source><translation>Вдоль волокон, в одном ряду</translation></message>
<message><source>Along the span, in one panel</source><translation>Вдоль пролёта, в одной панели</translation></message>
<message><source>Along which a roller slides; zero for horizontally along its member</source><translation>Направление скольжения подвижной опоры; ноль означает горизонтально вдоль элемента</translation></message>
<message><source>Also check slip</source><translation>Проверять также проскальзывание</translation></message>
<message><source>Also try pins at the ends that were not stated, and warn</source><translation>Рассмотреть также шарниры на незаданных концах и предупредить</translation></message>
<message><source>An end that nothing holds is joined across this</source><translation>Свободный конец присоединяется через такой зазор</translation></message>
<message><source>At bolt holes</source><translation>По отверстиям под болты</translation></message>
<message><source>At each end; 0 for 60</source><translation>На каждом конце; 0 означает 60</translation></message>
<message><source>At its supports and under its point loads</source><translation>На опорах и под сосредоточенными нагрузками</translation></message>
<message><source>Behaviour factor q; 0 if it is not given</source><translation>Коэффициент поведения q; 0, если не задано</translation></message>
<message><source>Between restraints of the compressed flange; 0 is throughout</source><translation>Между раскреплениями сжатого пояса; 0 означает сплошное</translation></message>
<message><source>Between rows; 0 for the least that the code allows</source><translation>Между рядами; 0 означает минимум по нормам</translation></message>
<message><source>Between the fasteners or packings of a pair</source><translation>Между креплениями или прокладками пары</translation></message>
<message><source>Between the ribs behind them</source><translation>Между рёбрами за ними</translation></message>
<message><source>Between the skins</source><translation>Между обшивками</translation></message>
<message><source>Birch plywood, 8 to 10 mm</source><translation>Берёзовая фанера, от 8 до 10 мм</translation></message>
<message><source>By the code: CQC where periods are close</source><translation>По нормам: CQC при близких периодах</translation></message>
<message><source>By which that is magnified; 0 to suit the model</source><translation>Их увеличение; 0 означает по размеру модели</translation></message>
<message><source>By which the faces are found again</source><translation>По ним грани находятся снова</translation></message>
<message><source>By which the skins are narrower than that; 0 for 30</source><translation>На сколько обшивки уже панели; 0 означает 30</translation></message>
<message><source>Cable: its mean tension under the dead load</source><translation>Канат: среднее натяжение от постоянной нагрузки</translation></message>
<message><source>Cases of one group never act together</source><translation>Загружения одной группы не действуют вместе</translation></message>
<message><source>Characteristic load on the wet concrete; 0 for 0.5 (SP) or 1.5 (EN)</source><translation>Нормативная нагрузка на свежеуложенный бетон; 0 означает 0.5 (СП) или 1.5 (EN)</translation></message>
<message><source>Characteristic value</source><translation>Нормативное значение</translation></message>
<message><source>Characteristic value in global axes, Z up</source><translation>Нормативное значение в глобальных осях, Z вверх</translation></message>
<message><source>Characteristic value in global axes, per metre of the member's length</source><translation>Нормативное значение в глобальных осях, на метр длины элемента</translation></message>
<message><source>Characteristic value, downwards</source><translation>Нормативное значение, вниз</translation></message>
<message><source>Characteristic value, downwards, per metre of plan</source><translation>Нормативное значение, вниз, на метр горизонтальной проекции</translation></message>
<message><source>Check only these objects; empty for the whole model</source><translation>Проверять только эти объекты; пусто означает всю модель</translation></message>
<message><source>Cold-formed: EN 1993-1-3, or AISI S100</source><translation>Холодногнутые: EN 1993-1-3 или AISI S100</translation></message>
<message><source>Cold-formed: both faces together, as drawn</source><translation>Холодногнутые: с обеих сторон вместе, входит в начерченную толщину</translation></message>
<message><source>Cold-formed: in place of that of EN 1993-1-3</source><translation>Холодногнутые: вместо кривой по EN 1993-1-3</translation></message>
<message><source>Cold-formed: sets the gain from cold work</source><translation>Холодногнутые: определяет упрочнение от гибки</translation></message>
<message><source>Cold-formed: where forces enter through the web</source><translation>Холодногнутые: где силы передаются через стенку</translation></message>
<message><source>Concrete above the sheet</source><translation>Бетон над настилом</translation></message>
<message><source>Concrete: all legs together</source><translation>Бетон: все ветви вместе</translation></message>
<message><source>Concrete: count x diameter @ depth below the top, as 2x14@195; 2x10@30</source><translation>Бетон: число x диаметр @ расстояние от верха, например 2x14@195; 2x10@30</translation></message>
<message><source>Concrete: fc, in place of the grade's</source><translation>Бетон: fc вместо значения для класса</translation></message>
<message><source>Counts of the last check</source><translation>Итоги последней проверки</translation></message>
<message><source>Deflection amplification Cd; 0 if it is not given</source><translation>Коэффициент увеличения перемещений Cd; 0, если не задано</translation></message>
<message><source>Deflection may be the span over this</source><translation>Предельный прогиб равен пролёту, делённому на это число</translation></message>
<message><source>Deflection may be the span over this; 0 for 200, or 250 in a slab</source><translation>Предельный прогиб равен пролёту, делённому на это число; 0 означает 200, для плиты 250</translation></message>
<message><source>Design strength Rs; 0 for 355 (SP) or 435 (EN)</source><translation>Расчётное сопротивление Rs; 0 означает 355 (СП) или 435 (EN)</translation></message>
<message><source>Design strength Ry of the sheet; 0 for 230</source><translation>Расчётное сопротивление настила Ry; 0 означает 230</translation></message>
<message><source>Design value: of an anchor to its cable's pull, or of a bearing to uplift</source><translation>Расчётное значение: анкера на тягу каната или опорной части на отрыв</translation></message>
<message><source>Design values, one for each period</source><translation>Расчётные значения, по одному на период</translation></message>
<message><source>Diagrams and shapes, as compressed arrays</source><translation>Эпюры и деформации в виде сжатых массивов</translation></message>
<message><source>Diameter of one bar in each rib</source><translation>Диаметр одного стержня в каждом гофре</translation></message>
<message><source>Diameter of one compressed bar over each rib</source><translation>Диаметр одного сжатого стержня над каждым гофром</translation></message>
<message><source>Diameter of the studs that anchor the sheet's ends</source><translation>Диаметр упоров, анкерующих концы настила</translation></message>
<message><source>Drift may be the height over this; 0 for the code's limit</source><translation>Предельное перемещение равно высоте, делённой на это число; 0 означает по нормам</translation></message>
<message><source>EN: partial factor for buckling</source><translation>EN: частный коэффициент для устойчивости</translation></message>
<message><source>EN: partial factor for fracture in tension</source><translation>EN: частный коэффициент для разрыва при растяжении</translation></message>
<message><source>EN: partial factor for sections</source><translation>EN: частный коэффициент для сечений</translation></message>
<message><source>EN: the clause for I-sections</source><translation>EN: пункт для двутавров</translation></message>
<message><source>Factor K0 for the structure's purpose; 0 if it is not given</source><translation>Коэффициент K0, учитывающий назначение сооружения; 0, если не задано</translation></message>
<message><source>Factor K1 for the damage that is allowed; 0 if it is not given</source><translation>Коэффициент K1, учитывающий допускаемые повреждения; 0, если не задано</translation></message>
<message><source>Factor KA of the earlier form; 0 if it is not given</source><translation>Коэффициент KA прежней редакции; 0, если не задано</translation></message>
<message><source>Factor Kψ for the dissipation of energy; 0 if it is not given</source><translation>Коэффициент Kψ, учитывающий рассеяние энергии; 0, если не задано</translation></message>
<message><source>Factor from computed to real displacements; 0 if it is not given</source><translation>Коэффициент перехода от расчётных перемещений к фактическим; 0, если не задано</translation></message>
<message><source>Factor m_tr on the strength of steel and timber; 0 if it is not given</source><translation>Коэффициент условий работы m_tr для прочности стали и древесины; 0, если не задано</translation></message>
<message><source>Fasteners in each row</source><translation>Крепежа в каждом ряду</translation></message>
<message><source>For CQC only; the spectrum is not changed</source><translation>Только для CQC; спектр не меняется</translation></message>
<message><source>For a line or wire, such as IPE200 or Tube 100x50x4</source><translation>Для линии или ломаной, например IPE200 или Tube 100x50x4</translation></message>
<message><source>For the node bolt</source><translation>Под узловой болт</translation></message>
<message><source>For their animation, compressed</source><translation>Для анимации, в сжатом виде</translation></message>
<message><source>For timber</source><translation>Для древесины</translation></message>
<message><source>From tests; 0 for 0.2</source><translation>По испытаниям; 0 означает 0.2</translation></message>
<message><source>From the bolt to the nearest end of a strap or plate</source><translation>От болта до ближайшего конца накладки или пластины</translation></message>
<message><source>From the first beam on; 0 for one sheet over all</source><translation>Начиная с первой балки; 0 означает один лист на все пролёты</translation></message>
<message><source>From the last bolt to the end of the timber</source><translation>От последнего болта до торца древесины</translation></message>
<message><source>From the member's start</source><translation>От начала элемента</translation></message>
<message><source>From the member's start; 0 for the member's end</source><translation>От начала элемента; 0 означает конец элемента</translation></message>
<message><source>From the node bolt to the first bolt in the timber</source><translation>От узлового болта до первого болта в древесине</translation></message>
<message><source>Global; it means the member's nearest joint or support</source><translation>Глобальная; означает ближайший узел или опору элемента</translation></message>
<message><source>Global; it means the nearest node</source><translation>Глобальная; означает ближайший узел</translation></message>
<message><source>Global; it means the nearest place on a member's axis</source><translation>Глобальная; означает ближайшее место на оси элемента</translation></message>
<message><source>Global; it means the nearest place on the member's axis</source><translation>Глобальная; означает ближайшее место на оси элемента</translation></message>
<message><source>Global; it means the nearest support</source><translation>Глобальная; означает ближайшую опору</translation></message>
<message><source>Global; where a cable lies on a pylon, or on nothing that is drawn</source><translation>Глобальная; там, где канат лежит на пилоне или на неначерченной опоре</translation></message>
<message><source>Glulam: the thickness of one board</source><translation>Клеёная древесина: толщина одной доски</translation></message>
<message><source>Grade of the members that name none</source><translation>Марка элементов, у которых она не указана</translation></message>
<message><source>Grade, such as C245 or S355</source><translation>Марка, например C245 или S355</translation></message>
<message><source>Ground type</source><translation>Тип грунта</translation></message>
<message><source>Heat every member instead</source><translation>Нагревать все элементы</translation></message>
<message><source>Hold a truss that stands by itself out of its plane</source><translation>Закреплять отдельно стоящую ферму из плоскости</translation></message>
<message><source>How many it held when that one was chosen</source><translation>Сколько их было в момент выбора</translation></message>
<message><source>How many objects those were, so that a deleted one is missed</source><translation>Сколько было объектов, чтобы заметить удаление</translation></message>
<message><source>How many those were, so that a deleted one is missed</source><translation>Сколько их было, чтобы заметить удаление</translation></message>
<message><source>How the directions add up</source><translation>Как суммируются направления</translation></message>
<message><source>Importance factor; 0 if it is not given</source><translation>Коэффициент ответственности; 0, если не задано</translation></message>
<message><source>In both straps together; there may be none</source><translation>В обеих накладках вместе; может не быть</translation></message>
<message><source>In global axes</source><translation>В глобальных осях</translation></message>
<message><source>In global axes, with no factor</source><translation>В глобальных осях, без коэффициента</translation></message>
<message><source>In the shorter of the two sheets; 0 for the least that is usual</source><translation>В более коротком из двух листов; 0 означает обычный минимум</translation></message>
<message><source>In the straps, for the node bolt</source><translation>В накладках, под узловой болт</translation></message>
<message><source>In the study's view</source><translation>В виде расчёта</translation></message>
<message><source>Include the tilt of the columns in the checks</source><translation>Учитывать в проверках отклонение колонн от вертикали</translation></message>
<message><source>Include the weight of everything drawn</source><translation>Учитывать вес всего начерченного</translation></message>
<message><source>It acts at the member's middle, and not at the point</source><translation>Действует в середине элемента, а не в точке</translation></message>
<message><source>It decides which of the parameters count</source><translation>Определяет, какие параметры учитываются</translation></message>
<message><source>It is shaken as it is, with no factor</source><translation>Учитывается как есть, без коэффициента</translation></message>
<message><source>Its place on that member</source><translation>Её место на этом элементе</translation></message>
<message><source>Its webs are embossed and its ends anchored; else it is smooth</source><translation>Стенки с выштамповками, концы заанкерены; иначе настил гладкий</translation></message>
<message><source>Its weight is part of the self-weight</source><translation>Её вес входит в собственный вес</translation></message>
<message><source>Joined although they do not touch, or else parted although they do</source><translation>Соединены, хотя не касаются, либо разъединены, хотя касаются</translation></message>
<message><source>Largest demand over capacity; 1.0 is 100 %</source><translation>Наибольший коэффициент использования; 1.0 означает 100 %</translation></message>
<message><source>Limits the studs' factor for ribs</source><translation>Ограничивает коэффициент для упоров в гофрах</translation></message>
<message><source>Load cases whose factor for the mass is not the code's</source><translation>Загружения с коэффициентом массы не по нормам</translation></message>
<message><source>Load the convex outline, as where a grating covers a frame</source><translation>Нагружать выпуклый контур, как при решётчатом настиле поверх рамы</translation></message>
<message><source>Long-period transition TL in seconds; 0 if it is not given</source><translation>Граница длинных периодов TL в секундах; 0, если не задано</translation></message>
<message><source>Members that come this near are joined</source><translation>Элементы на таком расстоянии соединяются</translation></message>
<message><source>Names of the load cases</source><translation>Имена загружений</translation></message>
<message><source>Nominal</source><translation>Номинальный</translation></message>
<message><source>Of SP 20.13330 for snow, and with it SP 64.13330 of 2017 or 2011</source><translation>СП 20.13330 для снега, а с ним СП 64.13330 2017 или 2011 года</translation></message>
<message><source>Of a gusset or cleat; 0 for the thinnest other member there</source><translation>Фасонки или уголка; 0 означает самый тонкий из других элементов узла</translation></message>
<message><source>Of a line's section, from the upright</source><translation>Сечения линии, от вертикали</translation></message>
<message><source>Of a measured static curve, from 0 to failure</source><translation>Опытной статической диаграммы, от 0 до разрушения</translation></message>
<message><source>Of each of the two plates that carry the bolt</source><translation>Каждой из двух пластин, несущих болт</translation></message>
<message><source>Of each of the two splice plates</source><translation>Каждой из двух стыковых накладок</translation></message>
<message><source>Of each of the two steel straps</source><translation>Каждой из двух стальных накладок</translation></message>
<message><source>Of each plate</source><translation>Каждой пластины</translation></message>
<message><source>Of each rib</source><translation>Каждого ребра</translation></message>
<message><source>Of each strap</source><translation>Каждой накладки</translation></message>
<message><source>Of its axis above the soffit; 0 for 25</source><translation>От низа плиты до оси стержня; 0 означает 25</translation></message>
<message><source>Of one panel, from joint to joint; 0 for 1000</source><translation>Одной панели, от шва до шва; 0 означает 1000</translation></message>
<message><source>Of roof on each member; 0 where the targets are surfaces</source><translation>Грузовая ширина каждого элемента; 0 для поверхностей</translation></message>
<message><source>Of the base plate</source><translation>Опорной плиты</translation></message>
<message><source>Of the base plate, past a gusset</source><translation>Опорной плиты, за фасонкой</translation></message>
<message><source>Of the bolt</source><translation>Болта</translation></message>
<message><source>Of the colours</source><translation>Для раскраски</translation></message>
<message><source>Of the face plates</source><translation>Торцевых плит</translation></message>
<message><source>Of the face that the chord butts on</source><translation>Грани, в которую упирается пояс</translation></message>
<message><source>Of the fillet welds of the tie's angles</source><translation>Угловых швов уголков затяжки</translation></message>
<message><source>Of the stored study</source><translation>Сохранённого расчёта</translation></message>
<message><source>Of the thrust plate</source><translation>Упорной плиты</translation></message>
<message><source>Of the thrust plate that the chord butts on</source><translation>Упорной плиты, в которую упирается пояс</translation></message>
<message><source>Of the thrust plate's ribs</source><translation>Рёбер упорной плиты</translation></message>
<message><source>Of the top and the support bars' axes; 0 for 18</source><translation>До осей верхней и надопорной арматуры; 0 означает 18</translation></message>
<message><source>Of the top mesh, each way</source><translation>Верхней сетки, в каждом направлении</translation></message>
<message><source>Of the web members' straps</source><translation>Накладок элементов решётки</translation></message>
<message><source>Of those</source><translation>Их размер</translation></message>
<message><source>Of those, behind the plate</source><translation>Рёбер за плитой</translation></message>
<message><source>Of your own spectrum</source><translation>Своего спектра</translation></message>
<message><source>One for each case</source><translation>По одному на загружение</translation></message>
<message><source>One for each displacement</source><translation>По одной на каждое перемещение</translation></message>
<message><source>One for each of those</source><translation>По одному на каждое</translation></message>
<message><source>One member</source><translation>Первый элемент</translation></message>
<message><source>One-second acceleration SD1 in g; 0 if it is not given</source><translation>Ускорение на периоде 1 с SD1 в g; 0, если не задано</translation></message>
<message><source>Only those that stand on a support</source><translation>Только стоящие на опоре</translation></message>
<message><source>Over each member, as in a calculation by hand</source><translation>По каждому элементу, как при ручном расчёте</translation></message>
<message><source>Overrules what the shape suggests</source><translation>Имеет приоритет над тем, что следует из формы</translation></message>
<message><source>Per metre of the member's plan instead</source><translation>На метр горизонтальной проекции элемента</translation></message>
<message><source>Rbp: for C245, 485; or 580 with close-fitting bolts; 0 for 485</source><translation>Rbp: для С245 485 или 580 при болтах повышенной точности; 0 означает 485</translation></message>
<message><source>Rbs: 210 for class 5.8; 0 for 210</source><translation>Rbs: 210 для класса 5.8; 0 означает 210</translation></message>
<message><source>Reference ground acceleration agR in m/s²; 0 if it is not given</source><translation>Референтное ускорение грунта agR в м/с²; 0, если не задано</translation></message>
<message><source>Removed in turn; empty for every column</source><translation>Удаляются по очереди; пусто означает все колонны</translation></message>
<message><source>Response modification R; 0 if it is not given</source><translation>Коэффициент редукции R; 0, если не задано</translation></message>
<message><source>Rope: its metal over its drawn area</source><translation>Канат: отношение площади металла к начерченной</translation></message>
<message><source>Rope: on its metal area</source><translation>Канат: по площади металла</translation></message>
<message><source>Rope: the maker's minimum</source><translation>Канат: минимальное по данным изготовителя</translation></message>
<message><source>Rwf: 180 for electrode E42, 200 for E46; 0 for 180</source><translation>Rwf: 180 для электрода Э42, 200 для Э46; 0 означает 180</translation></message>
<message><source>Ry or fy, in place of the grade's table</source><translation>Ry или fy вместо табличного для марки</translation></message>
<message><source>SP 16.13330 with SP 20.13330, or EN 1993-1-1 with EN 1990</source><translation>СП 16.13330 с СП 20.13330 или EN 1993-1-1 с EN 1990</translation></message>
<message><source>SP timber: for the moment diagram, in lateral stability</source><translation>Древесина по СП: коэффициент формы эпюры моментов для устойчивости плоской формы</translation></message>
<message><source>SP: factor for responsibility, in generated combinations</source><translation>СП: коэффициент надёжности по ответственности в автоматических сочетаниях</translation></message>
<message><source>SP: sets the slenderness limits</source><translation>СП: определяет предельную гибкость</translation></message>
<message><source>SP: takes Sg from the study's edition</source><translation>СП: берёт Sg из выбранной редакции</translation></message>
<message><source>SP: working-conditions factor</source><translation>СП: коэффициент условий работы</translation></message>
<message><source>SP: γf; 0 for that of the kind</source><translation>СП: γf; 0 означает по виду нагрузки</translation></message>
<message><source>Sets the buckling curves</source><translation>Определяет кривые устойчивости</translation></message>
<message><source>Sets the factors in generated combinations</source><translation>Определяет коэффициенты в автоматических сочетаниях</translation></message>
<message><source>Sets the factors μ and the variants</source><translation>Определяет коэффициенты μ и варианты</translation></message>
<message><source>Sg of the study's edition of SP 20.13330, or sk</source><translation>Sg по выбранной редакции СП 20.13330 или sk</translation></message>
<message><source>Shared one way along this; zero for two ways</source><translation>Передаётся в этом направлении; ноль означает в двух направлениях</translation></message>
<message><source>Short-period acceleration SDS in g; 0 if it is not given</source><translation>Ускорение на коротких периодах SDS в g; 0, если не задано</translation></message>
<message><source>Site's intensity in MSK-64 points</source><translation>Сейсмичность площадки в баллах MSK-64</translation></message>
<message><source>Slabs, faces or members</source><translation>Плиты, грани или элементы</translation></message>
<message><source>Soil category</source><translation>Категория грунта</translation></message>
<message><source>Stiff thread: how it came by its sag</source><translation>Жёсткая нить: как получено провисание</translation></message>
<message><source>Strength and stability, or deflection</source><translation>Прочность и устойчивость либо прогибы</translation></message>
<message><source>Such as 8.8; empty for 4.6</source><translation>Например, 8.8; пусто означает 4.6</translation></message>
<message><source>Such as B25 or C25/30</source><translation>Например, B25 или C25/30</translation></message>
<message><source>Such as H57-750-0.8, or Trapezoid 57x187.5x93x44x0.8</source><translation>Например, H57-750-0.8 или Trapezoid 57x187.5x93x44x0.8</translation></message>
<message><source>Takes the pressure from the code's floor loads</source><translation>Берёт давление из таблицы нагрузок на перекрытия</translation></message>
<message><source>Tensile strength fu; 0 for 420</source><translation>Временное сопротивление fu; 0 означает 420</translation></message>
<message><source>That a plastic hinge can take; 0 for 0.025</source><translation>Который выдерживает пластический шарнир; 0 означает 0.025</translation></message>
<message><source>The check with the largest utilisation</source><translation>Проверка с наибольшим коэффициентом использования</translation></message>
<message><source>The cold-formed member whose force the fasteners carry</source><translation>Холодногнутый элемент, усилие которого передаёт крепёж</translation></message>
<message><source>The combination that gives it</source><translation>Сочетание, которое его даёт</translation></message>
<message><source>The combination whose shape is drawn</source><translation>Сочетание, для которого показаны деформации</translation></message>
<message><source>The deck maker's k, for the bond</source><translation>Коэффициент сцепления k по данным изготовителя</translation></message>
<message><source>The deck maker's m, for the bond</source><translation>Коэффициент сцепления m по данным изготовителя</translation></message>
<message><source>The design bearing strength of what it stands on</source><translation>Расчётное сопротивление основания смятию</translation></message>
<message><source>The drawn object</source><translation>Начерченный объект</translation></message>
<message><source>The flange of an I-beam that all its loads act on</source><translation>Пояс двутавра, к которому приложены все нагрузки</translation></message>
<message><source>The frame's lines and points, compressed</source><translation>Линии и точки схемы, в сжатом виде</translation></message>
<message><source>The girder or the cable, in one piece or several</source><translation>Балка или канат, из одной или нескольких частей</translation></message>
<message><source>The global freedoms that a custom support holds: x, y, z, rx, ry, rz</source><translation>Глобальные степени свободы, закреплённые произвольной опорой: x, y, z, rx, ry, rz</translation></message>
<message><source>The grade of its plates; empty for C245</source><translation>Марка стали пластин; пусто означает C245</translation></message>
<message><source>The grade of its ribs; empty for pine of grade 2</source><translation>Сорт древесины рёбер; пусто означает сосну 2-го сорта</translation></message>
<message><source>The heated objects</source><translation>Нагреваемые объекты</translation></message>
<message><source>The length at each angle's heel</source><translation>Длина по обушку каждого уголка</translation></message>
<message><source>The length at each angle's toe</source><translation>Длина по перу каждого уголка</translation></message>
<message><source>The load cases that act; empty for the code's accidental combination</source><translation>Действующие загружения; пусто означает особое сочетание по нормам</translation></message>
<message><source>The loaded object</source><translation>Нагружаемый объект</translation></message>
<message><source>The maker's characteristic strength of one screw in shear</source><translation>Нормативная прочность одного винта на срез по данным изготовителя</translation></message>
<message><source>The name that combinations and results use</source><translation>Имя в сочетаниях и результатах</translation></message>
<message><source>The name that results use</source><translation>Имя в результатах</translation></message>
<message><source>The one check that colours it, if any</source><translation>Проверка, по которой она раскрашена, если выбрана</translation></message>
<message><source>The one combination that does</source><translation>Сочетание, по которому она раскрашена</translation></message>
<message><source>The other member</source><translation>Второй элемент</translation></message>
<message><source>The results, as compressed JSON</source><translation>Результаты в виде сжатого JSON</translation></message>
<message><source>The span of the ribs</source><translation>Пролёт рёбер</translation></message>
<message><source>The timber member that they are on</source><translation>Деревянный элемент, на котором они стоят</translation></message>
<message><source>The value where a varying load ends</source><translation>Значение в конце переменной нагрузки</translation></message>
<message><source>The wide one is usual</source><translation>Обычно широкая</translation></message>
<message><source>The width of plate that one rib takes</source><translation>Ширина плиты, приходящаяся на одно ребро</translation></message>
<message><source>The working-conditions factor of the base plate; 0 for 1.2</source><translation>Коэффициент условий работы опорной плиты; 0 означает 1.2</translation></message>
<message><source>They run along the member</source><translation>Ряды идут вдоль элемента</translation></message>
<message><source>Through the member's web</source><translation>Через стенку элемента</translation></message>
<message><source>Through the timber and both straps</source><translation>Через древесину и обе накладки</translation></message>
<message><source>Timber: 1 heated, 2 covered, 3 exposed; SP also 4a, 4b</source><translation>Древесина: 1 отапливаемое, 2 под навесом, 3 на открытом воздухе; по СП также 4a, 4b</translation></message>
<message><source>Timber: of snow and imposed loads</source><translation>Древесина: снеговой и полезных нагрузок</translation></message>
<message><source>Top bars over the beams, which make the slab continuous</source><translation>Верхняя арматура над балками, делающая плиту неразрезной</translation></message>
<message><source>Type of spectrum</source><translation>Тип спектра</translation></message>
<message><source>Under both head and nut</source><translation>Под головкой и под гайкой</translation></message>
<message><source>Uniform; positive is warmer</source><translation>Равномерное; плюс означает нагрев</translation></message>
<message><source>What is only weight or is ignored, one rule on each line: weight type=railing</source><translation>Что учитывается только как вес или не учитывается, по правилу в строке: weight type=railing</translation></message>
<message><source>What the drawing's material names mean, one on each line: Massiv=C24</source><translation>Что означают названия материалов модели, по одному в строке: Massiv=C24</translation></message>
<message><source>What the model was when it was checked</source><translation>Состояние модели на момент проверки</translation></message>
<message><source>What was not checked, and why; and what to know about the rest</source><translation>Что не проверено и почему; что нужно знать об остальном</translation></message>
<message><source>Where ends are not stated. Simple: beams and braces are pinned, and columns continuous</source><translation>Если закрепления концов не заданы. Шарнирная схема: балки и связи примыкают шарнирно, колонны неразрезные</translation></message>
<message><source>Whether imposed loads are tried on alternate spans</source><translation>Рассматривать ли временную нагрузку через пролёт</translation></message>
<message><source>Whether it also acts vertically</source><translation>Действует ли также по вертикали</translation></message>
<message><source>Whether its symbol shows its result</source><translation>Показывает ли обозначение результат</translation></message>
<message><source>Whether members that pass are faded</source><translation>Приглушены ли проходящие элементы</translation></message>
<message><source>Whether the analytical frame is drawn</source><translation>Показана ли расчётная схема</translation></message>
<message><source>Whether the load changes linearly to its end value</source><translation>Меняется ли нагрузка линейно до конечного значения</translation></message>
<message><source>Whether the members carry this study's results</source><translation>Записаны ли в элементы результаты этого расчёта</translation></message>
<message><source>Whether the model is coloured by this study</source><translation>Раскрашена ли модель по этому расчёту</translation></message>
<message><source>Whether the roles of slabs and walls colour it</source><translation>Окрашена ли модель по ролям плит и стен</translation></message>
<message><source>Which it follows; empty for a support that stays at its point</source><translation>За которым она следует; пусто, если опора остаётся в своей точке</translation></message>
<message><source>Which of that object's members; 0 for any</source><translation>Номер элемента в этом объекте; 0 означает любой</translation></message>
<message><source>Which of that object's members; 0 if it holds one</source><translation>Какой из элементов этого объекта; 0, если он один</translation></message>
<message><source>Which of the object's members; 0 for all of them</source><translation>Номер элемента в объекте; 0 означает все</translation></message>
<message><source>Which of the object's members; 0 for each of them</source><translation>Номер элемента в объекте; 0 означает каждый</translation></message>
<message><source>Which of the object's members; 0 for the nearest</source><translation>Номер элемента в объекте; 0 означает ближайший</translation></message>
<message><source>Working-conditions factor in bending; 0 for 0.8</source><translation>Коэффициент условий работы при изгибе; 0 означает 0.8</translation></message>
<message><source>X, Y, XY or XYZ</source><translation>X, Y, XY или XYZ</translation></message>
<message><source>Zero for downwards, or for wind onto the face</source><translation>Ноль означает вниз, а для ветра на грань</translation></message>
<message><source>none, current or stale</source><translation>none (нет), current (актуальны) или stale (устарели)</translation></message>
<message><source>pass, fail or not checked; stale once the model has changed</source><translation>pass (проходит), fail (не проходит) или not checked (не проверено); stale (устарело) после изменения модели</translation></message>
</context>
<context><name>StructCheck</name>
<message><source> (Ryn, since the grade is of the other code)</source><translation> (Ryn, так как марка из других норм)</translation></message>
<message><source> (fy / 1.05, since the grade is of the other code)</source><translation> (fy / 1.05, так как марка из других норм)</translation></message>
<message><source>'Pine grade 2' or C24</source><translation>'Pine grade 2' или C24</translation></message>
<message><source>'{case}' has a moment at {point} on the cable '{cable}', which cannot take one. Move it to the axis of a beam.</source><translation>'{case}' задаёт момент в точке {point} на канате '{cable}', который не воспринимает момент. Перенесите нагрузку на ось балки.</translation></message>
<message><source>'{case}' is {kind}.</source><translation>'{case}' — {kind}.</translation></message>
<message><source>'{case}' is {kind}: {factors}.</source><translation>'{case}' — {kind}: {factors}.</translation></message>
<message><source>'{code}' is no language of StructCheck. Use one of: {known}.</source><translation>Язык '{code}' в StructCheck не поддерживается. Используйте один из: {known}.</translation></message>
<message><source>'{combination}' (load fraction {fraction} reached)</source><translation>'{combination}' (достигнута доля нагрузки {fraction})</translation></message>
<message><source>'{combination}' is not arrested. {cause}</source><translation>'{combination}': движение не остановлено. {cause}</translation></message>
<message><source>'{combination}', of {load} kN ({method}),</source><translation>'{combination}', {load} кН ({method}):</translation></message>
<message><source>'{deck}' has fewer than two beams across its span under '{holder}'. Draw it within 50 mm of supported beams, or turn its span.</source><translation>У '{deck}' меньше двух балок поперёк пролёта под '{holder}'. Начертите не далее 50 мм от опёртых балок или поверните пролёт.</translation></message>
<message><source>'{deck}' has no two beams under '{holder}'. Draw it within 50 mm of supported beams.</source><translation>У '{deck}' нет двух балок под '{holder}'. Начертите не далее 50 мм от опёртых балок.</translation></message>
<message><source>'{deck}' is on '{holder}', which has no flat top that slopes by under 60°. Draw the deck as a plain slab or face, without its ribs.</source><translation>'{deck}' лежит на '{holder}', где нет плоского верха с уклоном менее 60°. Начертите настил гладкой плитой или гранью, без гофров.</translation></message>
<message><source>'{deck}' is on '{member}', which is a member. Clear its role, or choose a slab.</source><translation>'{deck}' лежит на '{member}', а это элемент. Уберите его роль или выберите плиту.</translation></message>
<message><source>'{deck}' lies on '{other}'. Delete one of them.</source><translation>'{deck}' лежит на '{other}'. Удалите одно из двух.</translation></message>
<message><source>'{event}' is on '{solid}', which is no member. Put it on a member.</source><translation>'{event}' находится на '{solid}', а это не элемент. Поместите на элемент.</translation></message>
<message><source>'{event}' meets no resistance, so it has no curve.</source><translation>'{event}' не встречает сопротивления, поэтому диаграммы нет.</translation></message>
<message><source>'{joint}' is a joint in sheet, but '{member}' is not cold-formed. Put it on a cold-formed member, or delete it.</source><translation>'{joint}' является соединением тонких листов, но '{member}' не холодногнутый. Поместите его на холодногнутый элемент или удалите.</translation></message>
<message><source>'{joint}' is on '{solid}', which is no member. Put it on a member.</source><translation>'{joint}' находится на '{solid}', а это не элемент. Поместите на элемент.</translation></message>
<message><source>'{label}' ({section}, {grade}) is not cold-formed. Choose an open steel section of one thickness; above 4 mm, set its fabrication to cold-formed.</source><translation>'{label}' ({section}, {grade}) не холодногнутый. Выберите открытый стальной профиль одной толщины; при толщине более 4 мм задайте изготовление «холодногнутый».</translation></message>
<message><source>'{label}' acts on '{target}', which has no face. Make it a face or a solid.</source><translation>'{label}' действует на '{target}', где нет граней. Сделайте его гранью или телом.</translation></message>
<message><source>'{label}' at {point} is at no joint or support of its member: the nearest is at {nearest}. Move it there.</source><translation>'{label}' в точке {point} не находится в узле или на опоре своего элемента: ближайший узел в точке {nearest}. Перенесите туда.</translation></message>
<message><source>'{label}' at {point} is at no support. Move it to one.</source><translation>'{label}' в точке {point} не находится на опоре. Перенесите на опору.</translation></message>
<message><source>'{label}' at {point} is far from every member: the nearest is '{member}', {distance} mm away. Move it onto a member; points are global and in millimetres.</source><translation>'{label}' в точке {point} далеко от всех элементов: до ближайшего, '{member}', {distance} мм. Перенесите на элемент; координаты глобальные, в миллиметрах.</translation></message>
<message><source>'{label}' cannot be sized, since it {reason}. Leave it out of the selection.</source><translation>Сечение '{label}' подобрать нельзя, так как элемент {reason}. Исключите его из выбора.</translation></message>
<message><source>'{label}' has a property '{name}' of its own, which StructCheck needs. Rename it.</source><translation>У '{label}' есть собственное свойство '{name}', имя которого нужно StructCheck. Переименуйте его.</translation></message>
<message><source>'{label}' has an expression that may be out of date, since FreeCAD could not recompute '{cause}'. Correct that object.</source><translation>Выражение в «{label}» могло устареть: FreeCAD не смог пересчитать «{cause}». Исправьте этот объект.</translation></message>
<message><source>'{label}' has k but no m. Give both of the deck maker's values.</source><translation>У '{label}' задан k, но не задан m. Задайте оба значения изготовителя настила.</translation></message>
<message><source>'{label}' has no face '{name}'. Choose the loaded face again.</source><translation>У '{label}' нет грани '{name}'. Выберите нагружаемую грань снова.</translation></message>
<message><source>'{label}' has no force. Give one.</source><translation>У '{label}' нет силы. Задайте её.</translation></message>
<message><source>'{label}' has no modes. Add an earthquake, and check it.</source><translation>У '{label}' нет форм колебаний. Добавьте сейсмическое воздействие и выполните проверку.</translation></message>
<message><source>'{label}' has no plot. Give a checked earthquake, removal or sudden load, or the girder of a suspension system.</source><translation>У '{label}' нет графика. Укажите рассчитанное сейсмическое воздействие, отказ, внезапную нагрузку или балку висячей системы.</translation></message>
<message><source>'{label}' has no topping. Give topping_mm, the concrete above the sheet.</source><translation>У '{label}' нет бетона над настилом. Задайте его толщину, topping_mm.</translation></message>
<message><source>'{label}' has supports of its own, so none are proposed. Delete them first.</source><translation>У '{label}' есть свои опоры, поэтому другие не предлагаются. Сначала удалите их.</translation></message>
<message><source>'{label}' has the role 'diaphragm', but is not of concrete. Give its shear stiffness in Slab and wall settings, or clear its role.</source><translation>У «{label}» задана роль «диск», но это не бетон. Задайте сдвиговую жёсткость в параметрах плит и стен или снимите роль.</translation></message>
<message><source>'{label}' has the role 'shell', but no material that gives it a stiffness. Give it a grade of concrete or a strength of masonry, or clear its role.</source><translation>У «{label}» задана роль «оболочка», но нет материала, определяющего жёсткость. Задайте класс бетона или прочность кладки либо снимите роль.</translation></message>
<message><source>'{label}' has the role '{member_role}' as a member, and '{plate_role}' as a slab or wall. Clear one of the two.</source><translation>У '{label}' задана роль «{member_role}» как у элемента и «{plate_role}» как у плиты или стены. Уберите одну из них.</translation></message>
<message><source>'{label}' has the role '{role}' but cannot be a member: {reason}. Draw each straight part as a solid of its own, or clear its role.</source><translation>У '{label}' роль «{role}», но это не может быть элементом: {reason}. Начертите каждую прямую часть отдельным телом или уберите роль.</translation></message>
<message><source>'{label}' has the settings of a cable. Give it the role 'cable', or clear them.</source><translation>У '{label}' заданы параметры каната. Задайте роль «канат» или уберите их.</translation></message>
<message><source>'{label}' has the values of a rope, but is of {grade}. Give it a rope's grade, such as 'Spiral strand 1770', or clear them.</source><translation>У '{label}' заданы параметры каната, но материал {grade}. Задайте марку каната, например 'Spiral strand 1770', или уберите их.</translation></message>
<message><source>'{label}' has {force} kN at {point} from a load of {load} kN in '{case}'. Look for two supports or joints that are close together, or members that are nearly in line, and make them one.</source><translation>в «{label}» в точке {point} действует {force} кН от нагрузки {load} кН в загружении «{case}». Найдите две близко стоящие опоры, два близких узла или почти соосные элементы и объедините их.</translation></message>
<message><source>'{label}' held {earlier_count} members when single ones were given settings, and now holds {count}. See that #{numbers} are still the right ones; accepting Member settings on any one confirms them.</source><translation>Когда отдельным элементам задавались параметры, в '{label}' их было {earlier_count}, а теперь {count}. Убедитесь, что №{numbers} по-прежнему те самые; подтверждение параметров любого из них снимет это сообщение.</translation></message>
<message><source>'{label}' holds nothing. Name the freedoms that it holds, or give it a spring.</source><translation>'{label}' ничего не закрепляет. Укажите закреплённые степени свободы или задайте пружину.</translation></message>
<message><source>'{label}' holds {count} solids, and no part {part}. Give a number from its row, as in '#2'.</source><translation>В '{label}' тел: {count}, части {part} нет. Укажите номер из строки таблицы, например '#2'.</translation></message>
<message><source>'{label}' is a solid, so its section is the drawn one. Redraw it to change that.</source><translation>'{label}' является телом, и его сечение задано чертежом. Чтобы изменить его, перечертите тело.</translation></message>
<message><source>'{label}' is at a node where no {lacking}. Move it, or delete it.</source><translation>'{label}' находится в узле, где не выполнено условие: {lacking}. Перенесите или удалите.</translation></message>
<message><source>'{label}' is in another document than the study. Use a link to it instead.</source><translation>'{label}' находится не в том документе, что расчёт. Используйте ссылку на него.</translation></message>
<message><source>'{label}' is no drawn solid. Choose the solid, body or link itself.</source><translation>'{label}' не является начерченным телом. Выберите само тело или ссылку на него.</translation></message>
<message><source>'{label}' is no member ({reason}). Choose a cold-formed member.</source><translation>'{label}' не является элементом ({reason}). Выберите холодногнутый элемент.</translation></message>
<message><source>'{label}' is not what {maker} returns. Pass that instead.</source><translation>'{label}' не является тем, что возвращает {maker}. Передайте именно это.</translation></message>
<message><source>'{label}' is on a whole solid. Put it on the top face, as (object, 'Face3').</source><translation>'{label}' приложена ко всему телу. Приложите её к верхней грани: (object, 'Face3').</translation></message>
<message><source>'{label}' is preloaded, which needs bolts of class 8.8 or 10.9. Give that class.</source><translation>В '{label}' задано натяжение, для которого нужны болты класса 8.8 или 10.9. Задайте такой класс.</translation></message>
<message><source>'{label}' joins '{one}' and '{other}', whose axes are {distance} mm apart. Draw the member that links them, or delete this joint.</source><translation>'{label}' соединяет '{one}' и '{other}', оси которых отстоят на {distance} мм. Начертите связывающий их элемент или удалите это соединение.</translation></message>
<message><source>'{label}' must say which member they are on. Give it as `member`.</source><translation>Для '{label}' нужно указать элемент. Задайте его как `member`.</translation></message>
<message><source>'{label}' needs a member to act on, and the model has none. Delete it.</source><translation>Для «{label}» нужен стержень, а в модели их нет. Удалите этот объект.</translation></message>
<message><source>'{label}' needs as many {second} as {first}. Correct one of them.</source><translation>У '{label}' должно быть поровну значений: {second} и {first}. Исправьте одно из двух.</translation></message>
<message><source>'{label}' needs something to act on, and either a pressure or a use. Give one of each.</source><translation>Для '{label}' нужен объект приложения и либо давление, либо назначение помещения. Задайте их.</translation></message>
<message><source>'{label}' needs something to lie on, and either the ground snow or a region. Give one of each.</source><translation>Для '{label}' нужен объект приложения и либо вес снегового покрова, либо район. Задайте их.</translation></message>
<message><source>'{label}' needs two ribs or more, with room between them. Correct its sizes.</source><translation>Для '{label}' нужно не менее двух рёбер с промежутком между ними. Исправьте размеры.</translation></message>
<message><source>'{label}' pulls its support at {point} upwards with {force} kN, under a weight of {load} kN. If it is anchored there, state that support.</source><translation>«{label}» отрывается от опоры в точке {point} с силой {force} кН при весе {load} кН. Если там есть анкеровка, задайте эту опору.</translation></message>
<message><source>'{label}' stands for IFC elements that are not loaded, so their names and materials are unknown. Open the file with the import strategy 'All individual IFC objects' and with full shapes, or add it to a new document with Import IFC or STEP.</source><translation>«{label}» заменяет незагруженные элементы IFC, поэтому их имена и материалы неизвестны. Откройте файл с загрузкой всех отдельных объектов IFC и полных форм или добавьте его в новый документ командой «Импорт IFC или STEP».</translation></message>
<message><source>'{label}' was given twice. Choose two different members.</source><translation>'{label}' указан дважды. Выберите два разных элемента.</translation></message>
<message><source>'{label}' was made for {earlier_count} {what}, and there are now {count}. See that it still acts where it should, then set its {name} to {new_count}.</source><translation>При создании '{label}' было: {earlier_count} ({what}), а теперь {count}. Убедитесь, что объект действует там, где нужно, и задайте его свойству {name} значение {new_count}.</translation></message>
<message><source>'{label}' was moved {distance} mm to the axis of '{member}'.</source><translation>'{label}': перенос на {distance} мм к оси '{member}'.</translation></message>
<message><source>'{label}' was saved by a later version of StructCheck. Update the add-on.</source><translation>'{label}' сохранён более новой версией StructCheck. Обновите дополнение.</translation></message>
<message><source>'{label}', which is left out ({reason})</source><translation>'{label}', что исключено из расчёта ({reason})</translation></message>
<message><source>'{label}': '{concrete}' is no known concrete. Use one of {classes}.</source><translation>'{label}': бетон '{concrete}' неизвестен. Используйте один из: {classes}.</translation></message>
<message><source>'{label}': '{grade}' is no known steel. Give one such as C345 or S355.</source><translation>'{label}': сталь '{grade}' неизвестна. Задайте, например, C345 или S355.</translation></message>
<message><source>'{label}': '{grade}' is no known {family}. Use one such as {example}.</source><translation>'{label}': марка '{grade}' неизвестна ({family}). Используйте, например, {example}.</translation></message>
<message><source>'{label}': '{target}' has no part {number}. Correct its {part}.</source><translation>'{label}': у '{target}' нет части {number}. Исправьте {part}.</translation></message>
<message><source>'{label}': give both web_depths_mm, at the foot, the column's top, midspan, the knee and the break; and plates_mm, as the web's thickness and the flange's width and thickness.</source><translation>'{label}': задайте и web_depths_mm (у базы, вверху колонны, в середине пролёта, в карнизном узле и в переломе), и plates_mm (толщина стенки, ширина и толщина полки).</translation></message>
<message><source>'{label}': give both web_depths_mm, at the foot, the column's top, midspan, the knee; and plates_mm, as the web's thickness and the flange's width and thickness.</source><translation>'{label}': задайте и web_depths_mm (у базы, вверху колонны, в середине пролёта, в карнизном узле), и plates_mm (толщина стенки, ширина и толщина полки).</translation></message>
<message><source>'{label}': no usual plates carry these loads. Bring the frames or their restraints closer.</source><translation>'{label}': обычные листы не несут таких нагрузок. Уменьшите шаг рам или раскреплений.</translation></message>
<message><source>'{label}': the curve must be pairs of a rising displacement in mm and a load in kN, from (0, 0) to failure. Correct it.</source><translation>'{label}': диаграмма должна состоять из пар: возрастающее перемещение в мм и нагрузка в кН, от (0, 0) до разрушения. Исправьте.</translation></message>
<message><source>'{label}': the expression of {name} has a unit, which FreeCAD drops there. Make it a plain number, as in ({expression}) / (1 {unit}).</source><translation>'{label}': выражение для {name} имеет единицу измерения, которую FreeCAD здесь отбрасывает. Сделайте его безразмерным, например ({expression}) / (1 {unit}).</translation></message>
<message><source>'{label}': the material '{name}' is unknown. Give a grade such as C30/37, C24 or S235, or one of: {names}.</source><translation>«{label}»: материал «{name}» неизвестен. Задайте класс или марку, например C30/37, C24 или S235, либо одно из: {names}.</translation></message>
<message><source>'{label}': the section '{name}' is unknown. Use a name from FreeCAD's profile list, such as IPE200, or sizes such as 'I 300x150x7x11', 'Channel 160x70x6x10', 'Angle 75x75x6', 'Tube 100x50x4', 'C 200x75x25x1.5 r3', 'Z 150x55x17x1.2', 'Round tube 89x4', 'Solid 200x100' or 'Solid round 20'.</source><translation>'{label}': сечение '{name}' неизвестно. Используйте имя из списка профилей FreeCAD, например IPE200, или размеры: 'I 300x150x7x11', 'Channel 160x70x6x10', 'Angle 75x75x6', 'Tube 100x50x4', 'C 200x75x25x1.5 r3', 'Z 150x55x17x1.2', 'Round tube 89x4', 'Solid 200x100' или 'Solid round 20'.</translation></message>
<message><source>'{label}': the sizes of the ribs of {profile} are not known. Give it as a trapezoid.</source><translation>'{label}': размеры гофров {profile} неизвестны. Задайте профиль как Trapezoid.</translation></message>
<message><source>'{label}': {fault} Set it in Member settings.</source><translation>'{label}': {fault} Задайте в параметрах элемента.</translation></message>
<message><source>'{label}': {keyword} is {value}. Give {wanted}.</source><translation>'{label}': {keyword} равно {value}. Задайте {wanted}.</translation></message>
<message><source>'{link}' is a link to '{source}', and links are not read in a study. Replace it with a copy.</source><translation>'{link}' является ссылкой на '{source}', а ссылки в расчёте не читаются. Замените её копией.</translation></message>
<message><source>'{load}' acts on '{member}', which reaches no support. Support that member, or draw it so that it touches the structure.</source><translation>'{load}' действует на элемент '{member}', не связанный с опорами. Дайте ему опору или начертите так, чтобы он касался конструкции.</translation></message>
<message><source>'{load}' acts on '{solid}', which is no member ({reason}). Put the load on a member, use an area load, or give that solid the role 'beam'.</source><translation>'{load}' действует на '{solid}', а это не элемент ({reason}). Приложите нагрузку к элементу, используйте нагрузку по площади или задайте телу роль «стержень».</translation></message>
<message><source>'{load}' acts on '{solid}', which no supported member carries. Draw it within 50 mm of its beams, or put the load on the beams themselves.</source><translation>'{load}' действует на '{solid}', что не лежит ни на одном опёртом элементе. Начертите не далее 50 мм от балок или приложите нагрузку к самим балкам.</translation></message>
<message><source>'{load}' acts on {beams}, which do not bound one flat area. Choose the beams of one floor or one slope at a time.</source><translation>'{load}' действует на {beams}, которые не ограничивают одну плоскую область. Выбирайте балки одного перекрытия или одного ската.</translation></message>
<message><source>'{load}' acts on {target}. Put the load on something that takes part, or delete it.</source><translation>'{load}' действует на {target}. Приложите нагрузку к тому, что участвует в расчёте, или удалите её.</translation></message>
<message><source>'{load}' acts only on ties, which carry no area load. Put it on beams or on a slab.</source><translation>'{load}' действует только на тяжи, которые не несут нагрузку по площади. Приложите её к балкам или плите.</translation></message>
<message><source>'{load}' has a width, which is for members. Clear it, or put the snow on members.</source><translation>У '{load}' задана ширина, а она нужна только для элементов. Уберите её или приложите снег к элементам.</translation></message>
<message><source>'{load}' is a load of an unknown type ({type}). Give it as a point, line or area load.</source><translation>'{load}' — нагрузка неизвестного типа ({type}). Задайте её сосредоточенной, линейной или по площади.</translation></message>
<message><source>'{load}' is on a roof with a valley, a step or a hip, whose drifts are not covered. Put it on one span at a time, and give the drifts as loads of their own.</source><translation>'{load}' лежит на покрытии с ендовой, перепадом или вальмой, где снеговые мешки не рассчитываются. Задавайте снег по одному пролёту, а мешки отдельными нагрузками.</translation></message>
<message><source>'{load}' is on a vault, which is covered only under SP. Give that snow as line loads.</source><translation>'{load}' лежит на своде, а он предусмотрен только по СП. Задайте этот снег погонными нагрузками.</translation></message>
<message><source>'{load}' is on no member. Put it on a girder or a cable.</source><translation>'{load}' не находится на элементе. Поместите на балку или канат.</translation></message>
<message><source>'{load}' is snow to {standard} on a {shape} roof with slopes up to {slope}°: {ground} kPa on the ground, ce = {ce}, ct = {ct}, in {count} variants. Left to right is along ({x}, {y}). Drifts at steps, parapets and rooflights are not included.</source><translation>'{load}': снег по {standard}, покрытие: {shape}, уклон до {slope}°; {ground} кПа на земле, ce = {ce}, ct = {ct}, вариантов: {count}. Направление слева направо: ({x}, {y}). Снеговые мешки у перепадов, парапетов и фонарей не учтены.</translation></message>
<message><source>'{load}' is snow, for which the code {code} has no rules. Give it as an area load.</source><translation>'{load}' — снег, для которого в нормах {code} нет правил. Задайте его нагрузкой по площади.</translation></message>
<message><source>'{load}' is wind with no direction. Put it on a face, or give the pressure as (x, y, z).</source><translation>'{load}': у ветра нет направления. Приложите его к грани или задайте давление как (x, y, z).</translation></message>
<message><source>'{load}' is zero. Give a line load, a point load or both.</source><translation>'{load}' равна нулю. Задайте погонную нагрузку, сосредоточенную или обе.</translation></message>
<message><source>'{load}' is {pressure} on {area}, shared {way}: ({force}) kN on members, and {rest} kN straight to walls or the ground.</source><translation>'{load}': {pressure} на {area}, передаётся {way}: ({force}) кН на элементы и {rest} кН прямо на стены или грунт.</translation></message>
<message><source>'{load}' is {pressure} on {area}, shared {way}: ({force}) kN on members.</source><translation>'{load}': {pressure} на {area}, передаётся {way}: ({force}) кН на элементы.</translation></message>
<message><source>'{load}' moves its support in a way that it does not hold. Correct one of the two.</source><translation>'{load}' смещает опору в направлении, в котором та не закреплена. Исправьте одно из двух.</translation></message>
<message><source>'{load}' moves, but '{case}' is permanent. Put it in a live case.</source><translation>'{load}' подвижная, но загружение '{case}' постоянное. Перенесите её во временное.</translation></message>
<message><source>'{load}' must lie on members that follow each other in one line. Give each girder its own.</source><translation>'{load}' должна лежать на элементах, идущих друг за другом в одну линию. Задайте каждой балке свою нагрузку.</translation></message>
<message><source>'{load}' names an SP snow region, but the study's code is {code}. Give sk in kPa.</source><translation>В '{load}' указан снеговой район по СП, но расчёт ведётся по {code}. Задайте sk в кПа.</translation></message>
<message><source>'{load}' runs from {start} to {end} m, but '{member}' is {length} m long. Give a stretch within the member, in metres from its start.</source><translation>'{load}' идёт от {start} до {end} м, но длина '{member}' равна {length} м. Задайте участок в пределах элемента, в метрах от его начала.</translation></message>
<message><source>'{load}' spans along its beams, so none can carry it. Turn its span direction.</source><translation>Пролёт '{load}' идёт вдоль балок, и ни одна не может нести нагрузку. Поверните направление пролёта.</translation></message>
<message><source>'{load}' takes its pressure from its use ({use}), for which the code {code} has none. Give the pressure.</source><translation>'{load}' берёт давление по назначению ({use}), для которого в нормах {code} значения нет. Задайте давление.</translation></message>
<message><source>'{member}' did not take its new section. Give it {section} by hand.</source><translation>'{member}' не принял новое сечение. Задайте {section} вручную.</translation></message>
<message><source>'{member}' has no two lipped flanges to vary. Choose a lipped C, Z or sigma.</source><translation>У '{member}' нет двух полок с отгибами, которые можно менять. Выберите С-, Z- или сигма-профиль с отгибами.</translation></message>
<message><source>'{member}' is a copy, a body or several solids, so its section cannot be redrawn for you. Give it the proposed section by hand.</source><translation>'{member}' является копией, телом Body или несколькими телами, поэтому сечение нельзя перечертить автоматически. Задайте предложенное сечение вручную.</translation></message>
<message><source>'{member}' is no I-section, and the catalogue does not say what these are: {sections}. Give it a column 'type' with I, channel, tube or pipe.</source><translation>'{member}' — не двутавр, а в сортаменте не указан вид этих сечений: {sections}. Добавьте столбец 'тип' со значениями: двутавр, швеллер, профильная или круглая.</translation></message>
<message><source>'{member}' is no straight, level, rectangular beam without holes, so its curve cannot be found. Give the sudden load a measured curve.</source><translation>'{member}' не является прямой горизонтальной прямоугольной балкой без отверстий, поэтому диаграмму построить нельзя. Задайте для внезапной нагрузки опытную диаграмму.</translation></message>
<message><source>'{member}' is {depth} mm deep, and its bars lie outside it. Correct them.</source><translation>Высота '{member}' равна {depth} мм, и арматура лежит вне сечения. Исправьте её.</translation></message>
<message><source>'{name}' has both a table and the parameters of {spectrum}. Give one of them.</source><translation>У '{name}' заданы и таблица, и параметры {spectrum}. Оставьте что-то одно.</translation></message>
<message><source>'{name}' has m_tr, which raises only the resistances of SP. Take it out, or check the study to SP.</source><translation>У '{name}' задан m_tr, который повышает только сопротивления по СП. Уберите его или выполните проверку по СП.</translation></message>
<message><source>'{name}' holds only lines or surfaces, and StructCheck reads solids. Export the model as solids.</source><translation>«{name}» содержит только линии или поверхности, а StructCheck читает твёрдые тела. Экспортируйте модель твёрдыми телами.</translation></message>
<message><source>'{name}' holds {content}, and StructCheck reads solids. Export the physical model with its bodies, as a Coordination View or a Reference View.</source><translation>«{name}» содержит {content}, а StructCheck читает твёрдые тела. Экспортируйте физическую модель с телами: Coordination View или Reference View.</translation></message>
<message><source>'{name}' is no design code. Use one of {codes}.</source><translation>Нормы '{name}' неизвестны. Допустимы: {codes}.</translation></message>
<message><source>'{name}' is read as {grade}.</source><translation>'{name}' прочитано как {grade}.</translation></message>
<message><source>'{name}' names no grade that is known: {grade} is assumed.</source><translation>В '{name}' нет известной марки: принято {grade}.</translation></message>
<message><source>'{name}' needs a `table` of two or more pairs: a rising period in s, an acceleration in m/s².</source><translation>Для '{name}' нужна таблица `table` из двух или более пар: возрастающий период в с и ускорение в м/с².</translation></message>
<message><source>'{name}' needs {meaning}. Give it as `{keyword}`.</source><translation>Для '{name}' требуется {meaning}. Задайте как `{keyword}`.</translation></message>
<message><source>'{name}': '{directions}' are no directions. Use X, Y, XY or XYZ.</source><translation>'{name}': '{directions}' не является направлениями. Используйте X, Y, XY или XYZ.</translation></message>
<message><source>'{one}' and '{other}' are one member: both rows are those of the pair.</source><translation>'{one}' и '{other}' образуют один элемент: обе строки относятся к паре.</translation></message>
<message><source>'{owner}' has a factor for {unknown}, which is no load case. Use {cases}.</source><translation>В '{owner}' задан коэффициент для {unknown}, а это не загружение. Используйте {cases}.</translation></message>
<message><source>'{owner}' must start at or after 0 m, and end after it starts. Correct its extent.</source><translation>'{owner}' должна начинаться не раньше 0 м и кончаться после начала. Исправьте участок.</translation></message>
<message><source>'{owner}': '{value}' is no {what}. Use one of: {choices}.</source><translation>'{owner}': '{value}' недопустимо ({what}). Используйте одно из: {choices}.</translation></message>
<message><source>'{owner}': the bars '{bars}' cannot be read. Give count x diameter @ depth below the top, in mm, for each layer: 2x14@195; 2x10@30.</source><translation>'{owner}': не удаётся прочитать арматуру '{bars}'. Задайте для каждого ряда число x диаметр @ расстояние от верха, в мм: 2x14@195; 2x10@30.</translation></message>
<message><source>'{owner}': the factor on the self-weight is negative. Correct it.</source><translation>'{owner}': коэффициент к собственному весу отрицателен. Исправьте его.</translation></message>
<message><source>'{owner}': the {what} is not a finite number. Correct it.</source><translation>'{owner}': значение ({what}) не является конечным числом. Исправьте.</translation></message>
<message><source>'{owner}': the {what} is {value}. Give a value from {low} to {high}.</source><translation>'{owner}': {what} = {value}. Задайте значение от {low} до {high}.</translation></message>
<message><source>'{owner}': {keyword} is {value}. Give a whole number.</source><translation>'{owner}': {keyword} = {value}. Задайте целое число.</translation></message>
<message><source>'{panel}' does not lie on two rows of supported members. Draw its face within 50 mm of them.</source><translation>'{panel}' не лежит на двух рядах опёртых элементов. Начертите грань не далее 50 мм от них.</translation></message>
<message><source>'{quake}' acts across a plane truss. The bracing that is taken to hold the truss gets that force, which is NOT in the base force, and nothing is checked for it. Draw the bracing to check it.</source><translation>'{quake}' действует из плоскости фермы. Эту силу воспринимают предполагаемые связи; она НЕ входит в силу в основании, и на неё ничто не проверено. Начертите связи, чтобы проверить их.</translation></message>
<message><source>'{quake}' along {axis} is scaled by {scale}, to the equivalent lateral force.</source><translation>'{quake}' вдоль {axis} умножено на {scale}, до эквивалентной поперечной силы.</translation></message>
<message><source>'{quake}' finds no mass that can move. Turn the self-weight on, or add a permanent load or a mass, away from the supports.</source><translation>'{quake}': нет массы, способной колебаться. Включите собственный вес или добавьте постоянную нагрузку либо массу вне опор.</translation></message>
<message><source>'{quake}' finds no storey, so NO drift is checked.</source><translation>'{quake}': этажи не найдены, поэтому перекосы НЕ проверены.</translation></message>
<message><source>'{quake}' has NO vertical action, though its code asks for one, for {reason}.</source><translation>'{quake}' НЕ включает вертикального воздействия, хотя нормы его требуют; причина: {reason}.</translation></message>
<message><source>'{quake}' has a vertical action too, for {reason}.</source><translation>'{quake}' включает и вертикальное воздействие; причина: {reason}.</translation></message>
<message><source>'{quake}' has no vertical action, since no span or cantilever needs one. Turn it on for a bridge, for beams that carry columns, or to check overturning.</source><translation>'{quake}' не включает вертикального воздействия: оно не требуется ни для одного пролёта или консоли. Включите его для моста, для балок под колоннами или для проверки опрокидывания.</translation></message>
<message><source>'{quake}' is {spectrum}. The total mass is {mass} kg. {count} modes, from {period} s, move of the free mass {moved}. They are combined by {modal_rule}, and the directions by the rule '{direction_rule}'.</source><translation>'{quake}': {spectrum}. Полная масса {mass} кг. Учтено форм: {count}, первый период {period} с; от свободной массы они вовлекают {moved}. Формы суммируются по {modal_rule}, направления по правилу «{direction_rule}».</translation></message>
<message><source>'{quake}' leaves out ASCE 7's redundancy factor, overstrength, near-fault minimum and limit on θ. Its variable loads and its masses have the factors of the study's code, which may be lower. Give combinations and mass factors of your own where these matter.</source><translation>'{quake}' не учитывает коэффициент резервирования, резерв прочности, минимум у разлома и ограничение θ по ASCE 7. Коэффициенты временных нагрузок и масс взяты по нормам расчёта и могут быть ниже. Если это существенно, задайте свои сочетания и коэффициенты масс.</translation></message>
<message><source>'{quake}' takes X and Y one at a time, though the layout is not simple.</source><translation>'{quake}' учитывает X и Y раздельно, хотя решение не является простым.</translation></message>
<message><source>'{quake}': {count} modes move only {moved} of the free mass along {axis}, short of 90 %. The rest was taken as one more mode, at {acceleration} m/s².</source><translation>'{quake}': формы (всего {count}) вовлекают лишь {moved} свободной массы вдоль {axis}, меньше 90 %. Остаток учтён как ещё одна форма с ускорением {acceleration} м/с².</translation></message>
<message><source>'{quake}': {parameter} was not given, and is {value}.</source><translation>'{quake}': значение не задано ({parameter}) и принято равным {value}.</translation></message>
<message><source>'{saddle}' at {point} is at no joint of a cable with a pylon. Move it there, or join the two.</source><translation>'{saddle}' в точке {point} не находится в узле каната с пилоном. Перенесите в узел или соедините их.</translation></message>
<message><source>'{scan}' finds no column. Give it the members to remove, or delete it.</source><translation>'{scan}': колонны не найдены. Укажите удаляемые элементы или удалите объект.</translation></message>
<message><source>'{study}' has no results yet. Press Check first.</source><translation>У '{study}' ещё нет результатов. Сначала нажмите «Проверить».</translation></message>
<message><source>(E / E_plywood) M / (W Rb)</source><translation>(E / E_ф) M / (W Rb)</translation></message>
<message><source>(N / (φe A) + M / (δ W)) / (Ry γc), φe about the other axis</source><translation>(N / (φe A) + M / (δ W)) / (Ry γc), φe относительно другой оси</translation></message>
<message><source>(N / Npl + other M / Mpl) / r</source><translation>(N / Npl + другой M / Mpl) / r</translation></message>
<message><source>(V / Av + τt) / (fy / (√3 γM0)), elastic</source><translation>(V / Av + τt) / (fy / (√3 γM0)), в упругой стадии</translation></message>
<message><source>(V S / (h t)) / (0.58 Ry), reduced for shear buckling</source><translation>(V S / (h t)) / (0.58 Ry), со снижением по устойчивости при сдвиге</translation></message>
<message><source>(c / t) √(Ry / E) / limit</source><translation>(c / t) √(Ry / E) / предел</translation></message>
<message><source>(default)</source><translation>(авто)</translation></message>
<message><source>(no change)</source><translation>(без изменений)</translation></message>
<message><source>(several)</source><translation>(разные)</translation></message>
<message><source>(w_inst + kdef w_lasting) / f_u</source><translation>(w_inst + kdef w_длит) / f_u</translation></message>
<message><source>({point}) mm</source><translation>({point}) мм</translation></message>
<message><source>* stands for any text, and ? for one character. Where several rules mean a solid, the last holds.</source><translation>* заменяет любой текст, а ? — один знак. Если тело подходит под несколько правил, действует последнее.</translation></message>
<message><source>, drifted left</source><translation>, перенос влево</translation></message>
<message><source>, drifted left only</source><translation>, перенос влево, один скат</translation></message>
<message><source>, drifted right</source><translation>, перенос вправо</translation></message>
<message><source>, drifted right only</source><translation>, перенос вправо, один скат</translation></message>
<message><source>, left half</source><translation>, левая половина</translation></message>
<message><source>, reduced since it is thicker than the table goes</source><translation>, снижено, так как толщина выходит за таблицу</translation></message>
<message><source>, right half</source><translation>, правая половина</translation></message>
<message><source>--code: '{name}' is no design code. Use one of {codes}.</source><translation>--code: нормы '{name}' неизвестны. Допустимы: {codes}.</translation></message>
<message><source>0 for as many as move 90 % of the mass</source><translation>0 означает столько, сколько вовлекает 90 % массы</translation></message>
<message><source>0 for one</source><translation>0 означает один</translation></message>
<message><source>0 for the slab's depth less 20</source><translation>0 означает высоту плиты минус 20</translation></message>
<message><source>0 is restrained throughout</source><translation>0 означает сплошное раскрепление</translation></message>
<message><source>1 heated, 2 covered, 3 exposed; under SP, 4a wet and 4b in water.</source><translation>1 отапливаемое, 2 под навесом, 3 на открытом воздухе; по СП также 4a влажная среда и 4b в воде.</translation></message>
<message><source>1.00 - 1.10, fails</source><translation>1.00 - 1.10, не проходит</translation></message>
<message><source>1.5 M / (A r), over the strength</source><translation>1.5 M / (A r) к сопротивлению</translation></message>
<message><source>1.5 V / A of what is left of the web, over the design strength in shear</source><translation>1.5 V / A оставшейся части стенки к расчётному сопротивлению сдвигу</translation></message>
<message><source>1.5 d / distance</source><translation>1.5 d / расстояние</translation></message>
<message><source>1: magnitude above 5.5</source><translation>1: магнитуда выше 5.5</translation></message>
<message><source>2 × {section}, {gap} mm apart</source><translation>2 × {section}, зазор {gap} мм</translation></message>
<message><source>2: magnitude up to 5.5</source><translation>2: магнитуда до 5.5</translation></message>
<message><source>3 mm at 200 mm, over what it has</source><translation>3 мм с шагом 200 мм к фактической</translation></message>
<message><source>4 mm / kf</source><translation>4 мм / kf</translation></message>
<message><source>7 d / distance</source><translation>7 d / расстояние</translation></message>
<message><source>7 d / pitch</source><translation>7 d / шаг</translation></message>
<message><source>7-7-7, 8-8-8, 9-9-9, or microzonation</source><translation>7-7-7, 8-8-8, 9-9-9 или микрорайонирование</translation></message>
<message><source>A PDF needs FreeCAD's GUI. Export to HTML, and print that.</source><translation>Для PDF нужен графический интерфейс FreeCAD. Экспортируйте в HTML и напечатайте его.</translation></message>
<message><source>A beam that is pinned to another spans to that one's axis, and does not twist it. The connection must carry the moment of that lever. On a column the reaction acts where the beam ends.</source><translation>Пролёт балки, шарнирно примыкающей к другой балке, считается до оси этой балки, и кручения она не вызывает. Момент от этого эксцентриситета должно воспринимать соединение. На колонну реакция передаётся у торца балки.</translation></message>
<message><source>A bearing length that is neither given nor drawn is {length} mm.</source><translation>Длина опирания, если не задана и не начерчена, равна {length} мм.</translation></message>
<message><source>A bearing on a wall takes no thrust, so rafters and arches get no help from it. If the wall is built to take it, say so in Slab and wall settings.</source><translation>Опора на стене не воспринимает распор и не разгружает стропила и арки. Если стена рассчитана на распор, укажите это в параметрах плит и стен.</translation></message>
<message><source>A bed joint opens locally, as under the corner of a slab, so it cannot hold that corner down.</source><translation>Горизонтальный шов местами раскрывается, например под углом плиты, и не удерживает этот угол от подъёма.</translation></message>
<message><source>A cable's own deflection is limited only where it was given a deflection limit.</source><translation>Прогиб самого каната ограничен, только если для него задан предельный прогиб.</translation></message>
<message><source>A cantilever is checked as a span of twice its length, which is approximate.</source><translation>Консоль проверена приближённо, как пролёт удвоенной длины.</translation></message>
<message><source>A catalogue of sections</source><translation>Сортамент сечений</translation></message>
<message><source>A check would be refused. {cause}</source><translation>Проверка не будет выполнена. {cause}</translation></message>
<message><source>A composite slab needs a slab or a face to lie on. Give one.</source><translation>Для объекта «плита по профнастилу» нужна плита или грань. Укажите её.</translation></message>
<message><source>A concrete beam needs its bars in Member settings, or a measured curve.</source><translation>Для железобетонной балки нужна арматура в параметрах элемента или опытная диаграмма.</translation></message>
<message><source>A copy of the results. It does not follow changes of the model.</source><translation>Копия результатов. Она не следует за изменениями модели.</translation></message>
<message><source>A curved glulam chord, timber braces and a steel tie, along X.</source><translation>Криволинейный клеёный пояс, деревянные раскосы и стальная затяжка, вдоль X.</translation></message>
<message><source>A deck is checked by the Russian method for GOST 24045 under either code, per metre of width, on beams that do not deflect. It restrains no member. Its fixings, and point loads on it, are outside the verdict.</source><translation>При любых нормах настил проверяется по российской методике для ГОСТ 24045, на метр ширины, на непрогибающихся балках. Он не раскрепляет элементы. Его крепления и сосредоточенные нагрузки на него в заключение не входят.</translation></message>
<message><source>A deck needs a slab or a face to lie on. Give one.</source><translation>Для объекта «настил» нужна плита или грань. Укажите её.</translation></message>
<message><source>A deck that is too soft in shear for EN 1993-1-1, BB.2.1, does not hold its beams against buckling.</source><translation>Настил, сдвиговая жёсткость которого недостаточна по EN 1993-1-1, BB.2.1, не раскрепляет свои балки от потери устойчивости.</translation></message>
<message><source>A diaphragm holds its beams in its own plane, and they take its load by area.</source><translation>Диск раскрепляет балки в своей плоскости, а они принимают его нагрузку по грузовым площадям.</translation></message>
<message><source>A diaphragm holds the columns against twist, also where its beams are pinned to them.</source><translation>Диск перекрытия закрепляет колонны от закручивания, в том числе при шарнирном примыкании балок.</translation></message>
<message><source>A floor holds the top of a beam sideways from joint to joint, but not a bottom in compression.</source><translation>Перекрытие раскрепляет из плоскости верхний пояс балки от узла до узла, но не сжатый нижний пояс.</translation></message>
<message><source>A force makes no sense: {breach}</source><translation>Неправдоподобное усилие: {breach}</translation></message>
<message><source>A fork is a pin that also holds twist. A roller is a fork that slides along its member.</source><translation>Вилочная опора — шарнир, препятствующий закручиванию. Подвижная — вилочная, скользящая вдоль элемента.</translation></message>
<message><source>A fork is a pin that holds twist; a roller is a fork that slides</source><translation>Вилочная: шарнир, препятствующий закручиванию; подвижная: скользящая вилочная</translation></message>
<message><source>A frame of tapered members along X, sized, supported and loaded.</source><translation>Рама переменного сечения вдоль X, с сечениями, опорами и нагрузками.</translation></message>
<message><source>A large uplift: {breach}</source><translation>Большой отрыв: {breach}</translation></message>
<message><source>A left [m2]</source><translation>A нетто [m2]</translation></message>
<message><source>A lintel takes all the load that is straight over its opening, with no help from arching.</source><translation>Перемычка воспринимает всю нагрузку, расположенную прямо над проёмом, без учёта сводового эффекта.</translation></message>
<message><source>A lip is under 0.2 of its flange's width, and is ignored, by EN 1993-1-3, 5.2(2).</source><translation>Отгиб меньше 0.2 ширины полки и не учитывается, по EN 1993-1-3, 5.2(2).</translation></message>
<message><source>A load case or combination has no name. Give it one.</source><translation>У загружения или сочетания нет имени. Задайте его.</translation></message>
<message><source>A measured curve starts from the loads that act already, and ends at failure of any kind.</source><translation>Опытная диаграмма отсчитывается от уже действующих нагрузок и кончается при разрушении любого вида.</translation></message>
<message><source>A method for thin walls was chosen, but these are no open cold-formed sections.</source><translation>Выбран метод для тонкостенных профилей, но это не открытые холодногнутые сечения.</translation></message>
<message><source>A moving load needs a girder or a cable to stand on. Give one.</source><translation>Для подвижной нагрузки нужна балка или канат. Укажите их.</translation></message>
<message><source>A moving load stands on all spans, on each span and each half, and where deflection theory finds it worst. It has no dynamic factor but what was given.</source><translation>Подвижная нагрузка ставится на все пролёты, на каждый пролёт и каждую половину, а также в наихудшие положения по деформационной теории. Динамический коэффициент сверх заданного не учитывается.</translation></message>
<message><source>A nested piece doubles the sheet for 300 mm each way over inner supports, so its webs there are waived.</source><translation>Вкладыш удваивает настил на 300 мм в обе стороны от промежуточных опор, поэтому стенки там не проверяются.</translation></message>
<message><source>A nested piece doubles the sheet over each inner support</source><translation>Вкладыш удваивает настил над каждой промежуточной опорой</translation></message>
<message><source>A pin releases both bending moments</source><translation>Шарнир освобождает оба изгибающих момента</translation></message>
<message><source>A plane frame of tapered members that stands by itself on fixed feet is held out of its plane along members whose given minor buckling length is at most half their own. Bracing that is not drawn must do this.</source><translation>Отдельно стоящая защемлённая рама переменного сечения закреплена из плоскости вдоль элементов, у которых заданная расчётная длина для оси min I не больше половины их длины. Это должны обеспечить неначерченные связи.</translation></message>
<message><source>A plane frame of tapered members that stands by itself on pins is held out of its plane, and against twist, at its knees, and along members whose minor buckling length is given. Bracing that is not drawn must do this.</source><translation>Отдельно стоящая на шарнирах плоская рама переменного сечения закреплена из плоскости и от закручивания в карнизных узлах и вдоль элементов с заданной расчётной длиной для оси min I. Это должны обеспечить неначерченные связи.</translation></message>
<message><source>A plane truss that stands by itself is held out of its plane, and against twist, at EVERY joint of both chords. Bracing that is not drawn must do this; else give buckling lengths, or draw it.</source><translation>Отдельно стоящая плоская ферма закреплена из плоскости и от закручивания в КАЖДОМ узле обоих поясов. Это должны обеспечить неначерченные связи; иначе задайте расчётные длины или начертите связи.</translation></message>
<message><source>A plastic hinge may turn by {limit} rad. The joints must be as strong as the members, and turn too.</source><translation>Допускается поворот пластического шарнира на {limit} рад. Узлы должны быть равнопрочны элементам и также допускать поворот.</translation></message>
<message><source>A positive pressure acts downwards; wind acts onto the face.</source><translation>Положительное давление направлено вниз; ветер давит на грань.</translation></message>
<message><source>A roof panel needs a face to lie on. Give one.</source><translation>Для панели покрытия нужна грань. Укажите её.</translation></message>
<message><source>A rope's sockets hold its breaking load, and its proof load does not govern. Its pressure in saddles and clamps is not checked. The factors on a rope's strength have not been confirmed against the code's text.</source><translation>Принято, что концевые крепления выдерживают разрывное усилие каната, а его условный предел текучести не определяет. Давление в сёдлах и сжимах не проверяется. Коэффициенты к прочности каната не сверены с текстом норм.</translation></message>
<message><source>A screed covers the topping</source><translation>Поверх бетона уложена стяжка</translation></message>
<message><source>A shell bends, and carries its own load.</source><translation>Оболочка работает на изгиб и сама несёт свою нагрузку.</translation></message>
<message><source>A shell wall on the ground is fixed along its foot, whatever supports were given.</source><translation>Стена-оболочка на основании защемлена по низу, какие бы опоры ни были заданы.</translation></message>
<message><source>A slab or wall that is only weight stiffens nothing.</source><translation>Плита или стена, учтённая только как вес, жёсткости не добавляет.</translation></message>
<message><source>A smooth sheet needs an anchor in each rib at its ends, and in every second between.</source><translation>Гладкому настилу нужен анкер в каждом гофре на концах и в каждом втором на промежуточных опорах.</translation></message>
<message><source>A storey may drift by its height over this; 0 for the code's limit</source><translation>Предельный перекос равен высоте этажа, делённой на это число; 0 означает по нормам</translation></message>
<message><source>A study keeps the code, grade and tolerances that it began with.</source><translation>Расчёт сохраняет нормы, марку и допуски, с которыми он создан.</translation></message>
<message><source>A sudden event comes on top of {loads}, with the usual resistances, no tilt and no limit on slenderness. Damping, catenary action and falling debris are left out.</source><translation>Внезапное воздействие добавляется к нагрузке ({loads}), с обычными сопротивлениями, без отклонения от вертикали и без ограничения гибкости. Демпфирование, работа по схеме нити и падение обломков не учтены.</translation></message>
<message><source>A support needs a `kind`, or the freedoms that are `held`. Give one of them.</source><translation>Для опоры нужен вид `kind` или закреплённые степени свободы `held`. Задайте одно из двух.</translation></message>
<message><source>A tapered member is checked at each of its stations as a bar of the section there, under a uniform moment. In its plane the critical force is its own times the frame's buckling factor. It has stiffeners or end plates at its joints and where its flanges kink; these, and the panel of a knee, are outside the verdict.</source><translation>Элемент переменного сечения проверяется в каждом расчётном сечении как стержень этого сечения при постоянном моменте. В плоскости критическая сила равна его усилию, умноженному на коэффициент запаса устойчивости рамы. В узлах и переломах полок предполагаются рёбра или фланцы; они и стенка карнизного узла в заключение не входят.</translation></message>
<message><source>A taut cable stays taut</source><translation>Натянутый канат остаётся натянутым</translation></message>
<message><source>A verdict covers a member's strength, stability and deflection. Joints without a row of their own, stresses at cut ends, local bearing that is not among its checks, fire, fatigue and vibration are outside it. The analysis is elastic, without shear deformation.</source><translation>Заключение охватывает прочность, устойчивость и прогиб элемента. В него не входят узлы без отдельной строки, напряжения у подрезанных концов, местное смятие, если его нет среди проверок, огнестойкость, усталость и вибрация. Расчёт упругий, без деформаций сдвига.</translation></message>
<message><source>A wall or another narrow load bears on {width} mm of deck, placed at its worst: one rib, with its spread through any topping.</source><translation>Стена или другая узкая нагрузка передаётся на полосу настила шириной {width} мм в самом невыгодном положении: на один гофр, с учётом распределения в бетоне над настилом, если он есть.</translation></message>
<message><source>A1.2(c), with EN 1993-1-3, 6.1.7</source><translation>A1.2(c), с EN 1993-1-3, 6.1.7</translation></message>
<message><source>A: rock</source><translation>A: скальный</translation></message>
<message><source>AISI S100-16, J3 and J4</source><translation>AISI S100-16, J3 и J4</translation></message>
<message><source>AISI S100-16, {section} and J6, {format}</source><translation>AISI S100-16, {section} и J6, {format}</translation></message>
<message><source>ASCE 7</source><translation>ASCE 7</translation></message>
<message><source>ASCE 7-16: SDS = {SDS} g, SD1 = {SD1} g, TL = {TL} s, R = {R}, Cd = {Cd}, Ie = {Ie}</source><translation>ASCE 7-16: SDS = {SDS} g, SD1 = {SD1} g, TL = {TL} с, R = {R}, Cd = {Cd}, Ie = {Ie}</translation></message>
<message><source>ASD works on the service combinations, and none holds the loads of '{combination}' in full. Add one.</source><translation>ASD использует сочетания по прогибам, но ни одно не содержит нагрузки '{combination}' полностью. Добавьте такое.</translation></message>
<message><source>About the global axes</source><translation>Вокруг глобальных осей</translation></message>
<message><source>About {axis}</source><translation>Вокруг {axis}</translation></message>
<message><source>Above the soffit (mm)</source><translation>От низа плиты (мм)</translation></message>
<message><source>Accidental torsion {axis} (kN·m)</source><translation>Случайное кручение {axis} (кН·м)</translation></message>
<message><source>Accidental, as a share of the plan; -1 for the code's</source><translation>Случайный, в долях размера в плане; -1 означает по нормам</translation></message>
<message><source>Acts along</source><translation>Направление</translation></message>
<message><source>Add a load first.</source><translation>Сначала добавьте нагрузку.</translation></message>
<message><source>Add an earthquake, a sudden loss or a sudden load, and check.</source><translation>Добавьте сейсмику, внезапный отказ или внезапную нагрузку и выполните проверку.</translation></message>
<message><source>Add the rule</source><translation>Добавить правило</translation></message>
<message><source>Add to self-weight</source><translation>Добавить к собственному весу</translation></message>
<message><source>Added masses whose weight is NOT a load.</source><translation>Добавленные массы, вес которых НЕ учтён как нагрузка.</translation></message>
<message><source>Adopt supports</source><translation>Принять опоры</translation></message>
<message><source>Along</source><translation>Вдоль</translation></message>
<message><source>Along a row; 0 for the least that the code allows</source><translation>Вдоль ряда; 0 означает минимум по нормам</translation></message>
<message><source>Along its ribs; zero for across the beams, the shorter way</source><translation>Вдоль гофров; ноль означает поперёк балок, в коротком направлении</translation></message>
<message><source>Along the global axes; a spring frees what the kind would hold</source><translation>Вдоль глобальных осей; пружина заменяет жёсткое закрепление</translation></message>
<message><source>Along the grain, in one row</source><translation>Вдоль волокон, в одном ряду</translation></message>
<message><source>Along the span, in one panel</source><translation>Вдоль пролёта, в одной панели</translation></message>
<message><source>Along which a roller slides; zero for horizontally along its member</source><translation>Направление скольжения подвижной опоры; ноль означает горизонтально вдоль элемента</translation></message>
<message><source>Along {axis}</source><translation>Вдоль {axis}</translation></message>
<message><source>Also check slip</source><translation>Проверять также проскальзывание</translation></message>
<message><source>Also try pins at the ends that were not stated, and warn</source><translation>Рассмотреть также шарниры на незаданных концах и предупредить</translation></message>
<message><source>Alternate spans</source><translation>Через пролёт</translation></message>
<message><source>Alternative load path</source><translation>Альтернативный путь передачи нагрузки</translation></message>
<message><source>An earthquake acts with no tilt. Masses lie on the members' axes, and on the middle planes of the slabs and walls that are structure. The detailing and capacity design that K1, q or R rely on are outside the verdict.</source><translation>Сейсмическое воздействие учтено без отклонения от вертикали. Массы лежат на осях элементов и на срединных плоскостях несущих плит и стен. Конструктивные требования и иерархия прочности, на которых основаны K1, q или R, в заключение не входят.</translation></message>
<message><source>An elastic frame takes twice the change that a sudden event makes. {conditions}</source><translation>Упругий каркас воспринимает удвоенное изменение от внезапного воздействия. {conditions}</translation></message>
<message><source>An end that nothing holds is joined across this</source><translation>Свободный конец присоединяется через такой зазор</translation></message>
<message><source>Analysing</source><translation>Статический расчёт</translation></message>
<message><source>Anchor force</source><translation>Усилие в анкере</translation></message>
<message><source>Anchor slip</source><translation>Смещение анкера</translation></message>
<message><source>Anchor slip at ({point})</source><translation>Смещение анкера в точке ({point})</translation></message>
<message><source>Anchorage</source><translation>Анкеровка</translation></message>
<message><source>Anchorage at ({point})</source><translation>Анкеровка в точке ({point})</translation></message>
<message><source>Anchors and uplift</source><translation>Анкеры и отрыв</translation></message>
<message><source>Anchors of cables are NOT checked. Add an anchorage with its resistance.</source><translation>Анкеры канатов НЕ проверены. Добавьте анкеровку с её несущей способностью.</translation></message>
<message><source>Angle {sizes}</source><translation>Уголок {sizes}</translation></message>
<message><source>Apply sizes</source><translation>Применить сечения</translation></message>
<message><source>Apply, and look again</source><translation>Применить и обновить</translation></message>
<message><source>Area (kPa)</source><translation>По площади (кПа)</translation></message>
<message><source>Area (mm²)</source><translation>Площадь (мм²)</translation></message>
<message><source>Area load</source><translation>Нагрузка по площади</translation></message>
<message><source>Area loads act on the drawn surface only, and these solids are mostly open. If a grating covers them, load their openings too.</source><translation>Нагрузки по площади действуют только на начерченную поверхность, а эти тела в основном сквозные. Если они накрыты решёткой, нагрузите и проёмы.</translation></message>
<message><source>Area loads on a slab that lies on the ground reach NO member there.</source><translation>Распределённые по площади нагрузки на плиту, лежащую на грунте, НЕ передаются там на элементы.</translation></message>
<message><source>Area loads that act UPWARDS. A positive pressure acts downwards.</source><translation>Нагрузки по площади, направленные ВВЕРХ. Положительное давление направлено вниз.</translation></message>
<message><source>Area loads that are on a slab and on its beams too, and so count TWICE there.</source><translation>Нагрузки по площади, приложенные и к плите, и к её балкам, а потому учтённые там ДВАЖДЫ.</translation></message>
<message><source>As a tie it carries tension only. Its own weight hangs on its ends, so its sag is not checked.</source><translation>Тяж работает только на растяжение. Его вес передан на концы, поэтому провисание не проверяется.</translation></message>
<message><source>As drawn, the frame buckles under its loads. It stands only by the restraints that the buckling lengths given to these members imply.</source><translation>В начерченном виде каркас теряет устойчивость под нагрузкой. Его держат только раскрепления, которые подразумеваются заданными расчётными длинами этих элементов.</translation></message>
<message><source>Assumed: {assumed}.</source><translation>Принято: {assumed}.</translation></message>
<message><source>Assumption</source><translation>Допущение</translation></message>
<message><source>Assumptions</source><translation>Допущения</translation></message>
<message><source>At a support: against a cable's pull, or a bearing's uplift.</source><translation>На опоре: против тяги каната или отрыва опорной части.</translation></message>
<message><source>At bolt holes</source><translation>По отверстиям под болты</translation></message>
<message><source>At each end</source><translation>На каждом конце</translation></message>
<message><source>At its ends its stepped webs are taken as flat.</source><translation>На концах ступенчатые стенки приняты плоскими.</translation></message>
<message><source>At its supports and under its point loads</source><translation>На опорах и под сосредоточенными нагрузками</translation></message>
<message><source>At middle</source><translation>В середине</translation></message>
<message><source>At the middle</source><translation>В середине</translation></message>
<message><source>At the {count} selected points.</source><translation>В выбранных точках: {count}.</translation></message>
<message><source>At ρ = N l² / EI = {rho}</source><translation>При ρ = N l² / EI = {rho}</translation></message>
<message><source>Averaging</source><translation>Осреднение</translation></message>
<message><source>Axes that do not meet are tied by rigid arms. The longest is {length} mm, at {point}.</source><translation>Непересекающиеся оси связаны жёсткими вставками. Самая длинная, {length} мм, в точке {point}.</translation></message>
<message><source>Axial strength</source><translation>Прочность при осевой силе</translation></message>
<message><source>B: very dense or stiff</source><translation>B: очень плотный или твёрдый</translation></message>
<message><source>Backstay on plan (mm)</source><translation>Оттяжка в плане (мм)</translation></message>
<message><source>Bar</source><translation>Стержень</translation></message>
<message><source>Bar in each rib (mm)</source><translation>Стержень в гофре (мм)</translation></message>
<message><source>Bar level</source><translation>Стержень от низа</translation></message>
<message><source>Bar strength</source><translation>Сопротивление арматуры</translation></message>
<message><source>Bars</source><translation>Арматура</translation></message>
<message><source>Bars over beams (mm²/m)</source><translation>Над балками (мм²/м)</translation></message>
<message><source>Bars that fill the same space count once: the longer, with the weaker section and the holes and notches of both.</source><translation>Стержни, занимающие одно и то же место, учтены один раз: принят более длинный, с более слабым сечением и с отверстиями и вырезами обоих.</translation></message>
<message><source>Bars' Rs (MPa)</source><translation>Rs арматуры (МПа)</translation></message>
<message><source>Base force by {rule}: {forces} kN.</source><translation>Сила в основании по {rule}: {forces} кН.</translation></message>
<message><source>Base force {axis} (kN)</source><translation>Сила в основании {axis} (кН)</translation></message>
<message><source>Base gamma c</source><translation>γc опорной плиты</translation></message>
<message><source>Base length</source><translation>Длина опорной плиты</translation></message>
<message><source>Base overhang</source><translation>Свес опорной плиты</translation></message>
<message><source>Base plate</source><translation>Опорная плита</translation></message>
<message><source>Base thickness</source><translation>Толщина опорной плиты</translation></message>
<message><source>Base width</source><translation>Ширина опорной плиты</translation></message>
<message><source>Basis</source><translation>Источник</translation></message>
<message><source>Beam</source><translation>Балка</translation></message>
<message><source>Beam-column in plane, {axis} axis</source><translation>Устойчивость в плоскости момента, {axis}</translation></message>
<message><source>Beam-column out of plane</source><translation>Устойчивость из плоскости момента</translation></message>
<message><source>Beam-column, biaxial</source><translation>Устойчивость при сжатии с изгибом в двух плоскостях</translation></message>
<message><source>Beam-column, {axis} axis</source><translation>Устойчивость при сжатии с изгибом, {axis}</translation></message>
<message><source>Beams and columns that are marked as not load-bearing carry nothing, and are NOT checked. If they bear load, give them the role 'beam' in Member settings.</source><translation>Балки и колонны, помеченные как ненесущие, ничего не несут и НЕ проверены. Если они несущие, задайте им роль «стержень» в параметрах элемента.</translation></message>
<message><source>Beams that lie up to 200 mm under a slab or a roof get no load from it, and are NOT checked.</source><translation>Балки, лежащие под плитой или покрытием с зазором до 200 мм, не получают от них нагрузки и НЕ проверены.</translation></message>
<message><source>Bearing</source><translation>Опирание</translation></message>
<message><source>Bearing across the grain</source><translation>Смятие поперёк волокон</translation></message>
<message><source>Bearing across the grain of a round member is outside the verdict.</source><translation>Смятие круглого элемента поперёк волокон в заключение не входит.</translation></message>
<message><source>Bearing at its supports and under its point loads is outside the verdict until a bearing length is given.</source><translation>Смятие на опорах и под сосредоточенными нагрузками не входит в заключение, пока не задана длина опирания.</translation></message>
<message><source>Bearing length</source><translation>Длина опирания</translation></message>
<message><source>Bearing length (mm)</source><translation>Длина опирания (мм)</translation></message>
<message><source>Bearing on the seat</source><translation>Смятие основания</translation></message>
<message><source>Bearing strength</source><translation>Сопротивление смятию</translation></message>
<message><source>Bearing uplift</source><translation>Отрыв от опоры</translation></message>
<message><source>Bearings take UPLIFT, and must be held down. Add an anchorage with its resistance.</source><translation>На опорах возникает ОТРЫВ, их нужно закрепить. Добавьте анкеровку с её несущей способностью.</translation></message>
<message><source>Behaviour factor q</source><translation>Коэффициент поведения q</translation></message>
<message><source>Below the top (mm)</source><translation>От верха плиты (мм)</translation></message>
<message><source>Bending</source><translation>Изгиб</translation></message>
<message><source>Bending strength</source><translation>Прочность при изгибе</translation></message>
<message><source>Bending with shear buckling</source><translation>Устойчивость стенки при изгибе со сдвигом</translation></message>
<message><source>Bending, hogging</source><translation>Изгиб, на опоре</translation></message>
<message><source>Bending, sagging</source><translation>Изгиб, в пролёте</translation></message>
<message><source>Bending, {axis} axis</source><translation>Изгиб, {axis}</translation></message>
<message><source>Bending, {axis} axis: {modes}</source><translation>Изгиб, {axis}: {modes}</translation></message>
<message><source>Best</source><translation>Лучшее</translation></message>
<message><source>Between restraints (mm)</source><translation>Шаг раскреплений (мм)</translation></message>
<message><source>Between restraints of the compressed flange; 0 is throughout</source><translation>Между раскреплениями сжатого пояса; 0 означает сплошное</translation></message>
<message><source>Between rows (mm)</source><translation>Между рядами (мм)</translation></message>
<message><source>Between rows; 0 for the least that the code allows</source><translation>Между рядами; 0 означает минимум по нормам</translation></message>
<message><source>Between the fasteners or packings of a pair</source><translation>Между креплениями или прокладками пары</translation></message>
<message><source>Between the ribs behind them</source><translation>Между рёбрами за ними</translation></message>
<message><source>Between the skins</source><translation>Между обшивками</translation></message>
<message><source>Birch plywood, 8 to 10 mm</source><translation>Берёзовая фанера, от 8 до 10 мм</translation></message>
<message><source>Bolt bearing</source><translation>Смятие под болтом</translation></message>
<message><source>Bolt bending</source><translation>Изгиб болта</translation></message>
<message><source>Bolt class</source><translation>Класс болта</translation></message>
<message><source>Bolt diameter</source><translation>Диаметр болта</translation></message>
<message><source>Bolt pitch</source><translation>Шаг болтов</translation></message>
<message><source>Bolt shear</source><translation>Срез болта</translation></message>
<message><source>Bolts</source><translation>Болтов</translation></message>
<message><source>Bolts and nails</source><translation>Болты и гвозди</translation></message>
<message><source>Bond</source><translation>Сцепление</translation></message>
<message><source>Bond, k</source><translation>Сцепление, k</translation></message>
<message><source>Bond, k (MPa)</source><translation>Сцепление, k (МПа)</translation></message>
<message><source>Bond, m</source><translation>Сцепление, m</translation></message>
<message><source>Bond, m (MPa)</source><translation>Сцепление, m (МПа)</translation></message>
<message><source>Bottom skin</source><translation>Нижняя обшивка</translation></message>
<message><source>Brace depth (mm)</source><translation>Высота раскоса (мм)</translation></message>
<message><source>Breaking load</source><translation>Разрывное усилие</translation></message>
<message><source>Breaking load (kN)</source><translation>Разрывное усилие (кН)</translation></message>
<message><source>Buckling</source><translation>Форма</translation></message>
<message><source>Buckling curve</source><translation>Кривая устойчивости</translation></message>
<message><source>Buckling factor</source><translation>Коэффициент запаса устойчивости</translation></message>
<message><source>Buckling length major</source><translation>Расчётная длина, ось max I</translation></message>
<message><source>Buckling length minor</source><translation>Расчётная длина, ось min I</translation></message>
<message><source>Buckling lengths</source><translation>Расчётные длины</translation></message>
<message><source>Buckling lengths that were not given are the distance between joints, doubled for a cantilever, and lengthened where the frame sways. Supports, and joints with members that go on to a support, are taken to stop twist.</source><translation>Незаданные расчётные длины равны расстоянию между узлами, удвоены для консолей и увеличены в свободных рамах. Принято, что опоры и узлы с элементами, идущими к опоре, препятствуют закручиванию.</translation></message>
<message><source>Buckling stress (MPa)</source><translation>Критич. напряжение (МПа)</translation></message>
<message><source>Buckling with a hinge</source><translation>Устойчивость при наличии шарнира</translation></message>
<message><source>Buckling, major (m)</source><translation>Расч. длина, max I (м)</translation></message>
<message><source>Buckling, minor (m)</source><translation>Расч. длина, min I (м)</translation></message>
<message><source>Buckling, {axis} axis</source><translation>Устойчивость, {axis}</translation></message>
<message><source>Butler</source><translation>Батлер</translation></message>
<message><source>By</source><translation>Признак</translation></message>
<message><source>By the code: CQC where periods are close</source><translation>По нормам: CQC при близких периодах</translation></message>
<message><source>By the study's map, solids of {name} that are no members weigh {density} kg/m³.</source><translation>По таблице материалов расчёта тела ({name}), не являющиеся элементами, имеют плотность {density} кг/м³.</translation></message>
<message><source>By the study's map, {name} is {material}.</source><translation>По таблице материалов расчёта {name} — это {material}.</translation></message>
<message><source>By which that is magnified; 0 to suit the model</source><translation>Их увеличение; 0 означает по размеру модели</translation></message>
<message><source>By which the faces are found again</source><translation>По ним грани находятся снова</translation></message>
<message><source>By which the skins are narrower than that</source><translation>На сколько обшивки уже панели</translation></message>
<message><source>C1.2.1 and H1.2</source><translation>C1.2.1 и H1.2</translation></message>
<message><source>C14</source><translation>C14</translation></message>
<message><source>C16</source><translation>C16</translation></message>
<message><source>C18</source><translation>C18</translation></message>
<message><source>C22</source><translation>C22</translation></message>
<message><source>C24</source><translation>C24</translation></message>
<message><source>C27</source><translation>C27</translation></message>
<message><source>C: dense or stiff</source><translation>C: плотный или тугопластичный</translation></message>
<message><source>CQC with {damping} damping</source><translation>CQC с демпфированием {damping}</translation></message>
<message><source>Cable: its mean tension under the dead load</source><translation>Канат: среднее натяжение от постоянной нагрузки</translation></message>
<message><source>Cables</source><translation>Канаты</translation></message>
<message><source>Cables go SLACK.</source><translation>Канаты ОСЛАБЕВАЮТ.</translation></message>
<message><source>Cancel</source><translation>Отмена</translation></message>
<message><source>Cannot import '{path}': its name must end in {suffixes}.</source><translation>Не удаётся импортировать '{path}': имя должно оканчиваться на {suffixes}.</translation></message>
<message><source>Cannot make the folder '{folder}': {reason}. Name another.</source><translation>Не удаётся создать папку '{folder}': {reason}. Укажите другую.</translation></message>
<message><source>Cannot open '{path}': it holds no objects, or is no FreeCAD document. Name another file.</source><translation>Не удаётся открыть '{path}': в нём нет объектов, или это не документ FreeCAD. Укажите другой файл.</translation></message>
<message><source>Cannot open '{path}': it is damaged. Export it again.</source><translation>Не удаётся открыть '{path}': файл повреждён. Экспортируйте его заново.</translation></message>
<message><source>Cannot open '{path}': it is missing, cut short or no IFC file. Export it again.</source><translation>Не удаётся открыть '{path}': файла нет, он обрезан или это не IFC. Экспортируйте его заново.</translation></message>
<message><source>Cannot open '{path}': it is missing, damaged or no STEP file. Export it again.</source><translation>Не удаётся открыть '{path}': файла нет, он повреждён или это не STEP. Экспортируйте его заново.</translation></message>
<message><source>Cannot open '{path}': it must hold exactly one '.ifc' file, of at most 2 GB. Unpack it, and open the model itself.</source><translation>Не удаётся открыть «{path}»: в архиве должен быть ровно один файл .ifc размером не более 2 ГБ. Распакуйте архив и откройте саму модель.</translation></message>
<message><source>Cannot open '{path}': it was saved by FreeCAD {saved_by}, and this is FreeCAD {running}. Check it with FreeCAD {saved_by} or later.</source><translation>Не удаётся открыть '{path}': файл сохранён в FreeCAD {saved_by}, а запущен FreeCAD {running}. Проверьте его в FreeCAD {saved_by} или новее.</translation></message>
<message><source>Cannot open '{path}': its schema is {schema}. Export it as IFC2X3, IFC4 or IFC4X3.</source><translation>Не удаётся открыть «{path}»: его схема — {schema}. Экспортируйте его в IFC2X3, IFC4 или IFC4X3.</translation></message>
<message><source>Cannot open '{path}': there is no such file.</source><translation>Не удаётся открыть '{path}': такого файла нет.</translation></message>
<message><source>Cannot open '{path}': {cause}</source><translation>Не удаётся открыть '{path}': {cause}</translation></message>
<message><source>Cannot open '{path}': {cause}.</source><translation>Не удаётся открыть '{path}': {cause}.</translation></message>
<message><source>Cannot open '{path}': {cause}. Save it again from FreeCAD.</source><translation>Не удаётся открыть '{path}': {cause}. Сохраните его из FreeCAD заново.</translation></message>
<message><source>Cannot read '{path}': it is no text file of under 2 MB. Save it as CSV.</source><translation>Не удаётся прочитать '{path}': это не текстовый файл размером до 2 МБ. Сохраните его как CSV.</translation></message>
<message><source>Cannot read '{path}': {reason}. Name a CSV file.</source><translation>Не удаётся прочитать '{path}': {reason}. Укажите файл CSV.</translation></message>
<message><source>Cannot run '{script}': there is no such file.</source><translation>Не удаётся запустить '{script}': такого файла нет.</translation></message>
<message><source>Cannot write '{path}': it is open in another program, such as Excel, or is protected. Close it, or choose another name.</source><translation>Не удаётся записать '{path}': файл открыт в другой программе, например в Excel, или защищён. Закройте его или выберите другое имя.</translation></message>
<message><source>Cannot write '{path}': it is read-only. Choose another name.</source><translation>Не удаётся записать '{path}': файл доступен только для чтения. Выберите другое имя.</translation></message>
<message><source>Cannot write '{path}': its name must end in {suffixes}.</source><translation>Не удаётся записать '{path}': имя должно оканчиваться на {suffixes}.</translation></message>
<message><source>Cannot write '{path}': name a file in a folder that exists.</source><translation>Не удаётся записать '{path}': укажите файл в существующей папке.</translation></message>
<message><source>Cannot write '{path}': {reason}. Choose another place.</source><translation>Не удаётся записать '{path}': {reason}. Выберите другое место.</translation></message>
<message><source>Capacity</source><translation>Предел</translation></message>
<message><source>Capacity (kN)</source><translation>Несущая способность (кН)</translation></message>
<message><source>Carry the force by a cleat on the web, and set its cleats.</source><translation>Передайте силу через опорный уголок на стенке и укажите это в параметрах.</translation></message>
<message><source>Cases</source><translation>Загружения</translation></message>
<message><source>Cases of one group never act together</source><translation>Загружения одной группы не действуют вместе</translation></message>
<message><source>Cases of one group never act together. Winds are one already, and so are snows.</source><translation>Загружения одной группы не действуют вместе. Ветровые уже образуют группу, снеговые тоже.</translation></message>
<message><source>Ceilings and linings hang from the beams or the floor over them, and hold nothing up.</source><translation>Потолки и подшивки подвешены к балкам или перекрытию над ними и ничего не несут.</translation></message>
<message><source>Change</source><translation>Изменение</translation></message>
<message><source>Change (°C)</source><translation>Изменение (°C)</translation></message>
<message><source>Channel {sizes}</source><translation>Швеллер {sizes}</translation></message>
<message><source>Characteristic load on the wet concrete; 0 for 0.5 (SP) or 1.5 (EN)</source><translation>Нормативная нагрузка на свежеуложенный бетон; 0 означает 0.5 (СП) или 1.5 (EN)</translation></message>
<message><source>Characteristic value</source><translation>Нормативное значение</translation></message>
<message><source>Characteristic value in global axes, Z up</source><translation>Нормативное значение в глобальных осях, Z вверх</translation></message>
<message><source>Characteristic value in global axes, per metre of the member's length</source><translation>Нормативное значение в глобальных осях, на метр длины элемента</translation></message>
<message><source>Characteristic value, downwards</source><translation>Нормативное значение, вниз</translation></message>
<message><source>Characteristic value, downwards, per metre of plan</source><translation>Нормативное значение, вниз, на метр горизонтальной проекции</translation></message>
<message><source>Characteristic values in global axes. Z is up, so a weight is negative.</source><translation>Нормативные значения в глобальных осях. Ось Z направлена вверх, поэтому вес отрицателен.</translation></message>
<message><source>Check</source><translation>Проверка</translation></message>
<message><source>Check only these objects; empty for the whole model</source><translation>Проверять только эти объекты; пусто означает всю модель</translation></message>
<message><source>Check results</source><translation>Результаты проверки</translation></message>
<message><source>Checking</source><translation>Проверка</translation></message>
<message><source>Choices to join or part were not used, since they name something that is no member.</source><translation>Указания соединить или разъединить не использованы, так как относятся не к элементам.</translation></message>
<message><source>Choose a load case, or type the name of a new one.</source><translation>Выберите загружение или введите имя нового.</translation></message>
<message><source>Choose {parameter}.</source><translation>Выберите: {parameter}.</translation></message>
<message><source>Chord depth (mm)</source><translation>Высота пояса (мм)</translation></message>
<message><source>Clamp</source><translation>Сжим</translation></message>
<message><source>Clamp {cable} to {girder}</source><translation>Сжим {cable} и {girder}</translation></message>
<message><source>Class</source><translation>Класс</translation></message>
<message><source>Clause</source><translation>Пункт норм</translation></message>
<message><source>Click a member (Ctrl for more), or type the point.</source><translation>Щёлкните по элементу (несколько — с Ctrl) или введите точку.</translation></message>
<message><source>Click a name, and choose or type what it means: a grade, masonry, a density such as 1200 kg/m3, or ignore.</source><translation>Щёлкните название и выберите или введите его значение: марку, кладку, плотность, например 1200 кг/м3, или «не учитывать».</translation></message>
<message><source>Click a point on a member, or type its coordinates.</source><translation>Щёлкните по точке на элементе или введите её координаты.</translation></message>
<message><source>Click a row to see its solids in the 3D view.</source><translation>Щёлкните строку, чтобы увидеть её тела в 3D-виде.</translation></message>
<message><source>Click near the node; for straps, on their member. What lacks a size is not checked.</source><translation>Щёлкните рядом с узлом; для накладок — по их элементу. То, для чего не задан размер, не проверяется.</translation></message>
<message><source>Click one member, once, in the 3D view.</source><translation>Щёлкните один раз по одному элементу в 3D-виде.</translation></message>
<message><source>Click the faces that the plywood panels cover.</source><translation>Щёлкните по граням, которые покрыты фанерными панелями.</translation></message>
<message><source>Click the faces to load.</source><translation>Щёлкните по нагружаемым граням.</translation></message>
<message><source>Click the member that is fastened, once for each joint.</source><translation>Щёлкните по прикрепляемому элементу, по разу на каждое соединение.</translation></message>
<message><source>Click the member that the straps are on, once for each end.</source><translation>Щёлкните по элементу с накладками, по разу на каждый конец.</translation></message>
<message><source>Click to enlarge.</source><translation>Щёлкните, чтобы увеличить.</translation></message>
<message><source>Closed form</source><translation>По формулам</translation></message>
<message><source>Coating</source><translation>Покрытие</translation></message>
<message><source>Coating (mm)</source><translation>Покрытие (мм)</translation></message>
<message><source>Code</source><translation>Нормы</translation></message>
<message><source>Code of a new study</source><translation>Нормы нового расчёта</translation></message>
<message><source>Cold-formed members</source><translation>Холодногнутые элементы</translation></message>
<message><source>Cold-formed members are checked to EN 1993-1-3 unless another method was chosen, also under code {code}, with {code}'s load factors: {factors}, and no slenderness limit.</source><translation>Холодногнутые элементы проверяются по EN 1993-1-3, если не выбран другой метод, в том числе при нормах {code}, с коэффициентами по нагрузке по {code}: {factors}, без ограничения гибкости.</translation></message>
<message><source>Cold-formed members are checked to EN 1993-1-3 unless another method was chosen: {factors}, and no slenderness limit.</source><translation>Холодногнутые элементы проверяются по EN 1993-1-3, если не выбран другой метод: {factors}, без ограничения гибкости.</translation></message>
<message><source>Cold-formed: EN 1993-1-3, or AISI S100</source><translation>Холодногнутые: EN 1993-1-3 или AISI S100</translation></message>
<message><source>Cold-formed: both faces together, as drawn</source><translation>Холодногнутые: с обеих сторон вместе, входит в начерченную толщину</translation></message>
<message><source>Cold-formed: in place of that of EN 1993-1-3</source><translation>Холодногнутые: вместо кривой по EN 1993-1-3</translation></message>
<message><source>Cold-formed: sets the gain from cold work</source><translation>Холодногнутые: определяет упрочнение от гибки</translation></message>
<message><source>Cold-formed: where forces enter through the web</source><translation>Холодногнутые: где силы передаются через стенку</translation></message>
<message><source>Colours</source><translation>Цвета</translation></message>
<message><source>Colours show either the roles or the verdicts. Give `roles` by itself.</source><translation>Цвета показывают либо роли, либо результаты проверки. Задайте только `roles`.</translation></message>
<message><source>Colours show one check or one combination, not both. Give one of them.</source><translation>Цвета показывают одну проверку или одно сочетание, но не оба сразу. Задайте что-то одно.</translation></message>
<message><source>Column or wall</source><translation>Колонна или стена</translation></message>
<message><source>Combination</source><translation>Сочетание</translation></message>
<message><source>Combinations</source><translation>Сочетания</translation></message>
<message><source>Combinations that did NOT CONVERGE give no result.</source><translation>Сочетания, для которых расчёт НЕ СОШЁЛСЯ, не дают результата.</translation></message>
<message><source>Combinations that leave out a permanent load also lose the stiffness that it gives the cables.</source><translation>Сочетания без постоянной нагрузки теряют и жёсткость, которую она придаёт канатам.</translation></message>
<message><source>Combined section forces</source><translation>Прочность при совместном действии усилий</translation></message>
<message><source>Compare with pins</source><translation>Сравнить с шарнирами</translation></message>
<message><source>Composite slab</source><translation>Плита по профнастилу</translation></message>
<message><source>Composite slab on profiled deck</source><translation>Монолитная плита по профнастилу</translation></message>
<message><source>Composite slab on {target}</source><translation>Плита по профнастилу на {target}</translation></message>
<message><source>Composite slab, detailing</source><translation>Плита по профнастилу, конструирование</translation></message>
<message><source>Compression</source><translation>Сжатие</translation></message>
<message><source>Compression with bending</source><translation>Сжатие с изгибом</translation></message>
<message><source>Compression: {modes}</source><translation>Сжатие: {modes}</translation></message>
<message><source>Concrete</source><translation>Бетон</translation></message>
<message><source>Concrete above the sheet</source><translation>Бетон над настилом</translation></message>
<message><source>Concrete beams that fail before their bars yield: they are BRITTLE.</source><translation>Железобетонные балки, разрушающиеся до текучести арматуры: разрушение ХРУПКОЕ.</translation></message>
<message><source>Concrete fc (MPa)</source><translation>fc бетона (МПа)</translation></message>
<message><source>Concrete under a sudden load</source><translation>Бетон при внезапной нагрузке</translation></message>
<message><source>Concrete: all legs together</source><translation>Бетон: все ветви вместе</translation></message>
<message><source>Concrete: count x diameter @ depth below the top, as 2x14@195; 2x10@30</source><translation>Бетон: число x диаметр @ расстояние от верха, например 2x14@195; 2x10@30</translation></message>
<message><source>Concrete: fc, in place of the grade's</source><translation>Бетон: fc вместо значения для класса</translation></message>
<message><source>Connection</source><translation>Соединение</translation></message>
<message><source>Construction</source><translation>Монтажная нагрузка</translation></message>
<message><source>Construction load (kPa)</source><translation>Монтажная нагрузка (кПа)</translation></message>
<message><source>Contact</source><translation>Допуск касания</translation></message>
<message><source>Continuous chord</source><translation>Неразрезной пояс</translation></message>
<message><source>Copy the command</source><translation>Копировать команду</translation></message>
<message><source>Count</source><translation>Количество</translation></message>
<message><source>Counts of the last check</source><translation>Итоги последней проверки</translation></message>
<message><source>Cover of the studs</source><translation>Защитный слой над упорами</translation></message>
<message><source>Curve displacements</source><translation>Перемещения диаграммы</translation></message>
<message><source>Curve loads</source><translation>Нагрузки диаграммы</translation></message>
<message><source>Custom support</source><translation>Произвольная опора</translation></message>
<message><source>D18</source><translation>D18</translation></message>
<message><source>D24</source><translation>D24</translation></message>
<message><source>D30</source><translation>D30</translation></message>
<message><source>D35</source><translation>D35</translation></message>
<message><source>D40</source><translation>D40</translation></message>
<message><source>D50</source><translation>D50</translation></message>
<message><source>D60</source><translation>D60</translation></message>
<message><source>D70</source><translation>D70</translation></message>
<message><source>D: loose or soft</source><translation>D: рыхлый или мягкий</translation></message>
<message><source>Damage, K1</source><translation>Повреждения, K1</translation></message>
<message><source>Damping</source><translation>Демпфирование</translation></message>
<message><source>Deck</source><translation>Настил</translation></message>
<message><source>Deck (kN/m)</source><translation>Настил (кН/м)</translation></message>
<message><source>Deck on {target}</source><translation>Настил на {target}</translation></message>
<message><source>Deck or boards</source><translation>Настил или обшивка</translation></message>
<message><source>Deck or boards as a diaphragm</source><translation>Настил или обшивка как диск</translation></message>
<message><source>Deck profile</source><translation>Профиль настила</translation></message>
<message><source>Decks and boards are only weight: they brace nothing, and hold no flange. If they are fixed to act as a diaphragm, give their shear stiffness in Slab and wall settings.</source><translation>Настилы и обшивки учтены только как вес: они не служат связями и не раскрепляют пояса. Если они закреплены как диск, задайте сдвиговую жёсткость в параметрах плит и стен.</translation></message>
<message><source>Decks that are taken as one sheet, but are over 12 m long. Give spans_per_sheet.</source><translation>Настилы, принятые одним листом при длине более 12 м. Задайте число пролётов в листе (spans_per_sheet).</translation></message>
<message><source>Decks that carry NO LOAD but their own weight.</source><translation>Настилы БЕЗ НАГРУЗКИ, кроме собственного веса.</translation></message>
<message><source>Decks that have an overhang which the method does not cover.</source><translation>Настилы со свесом, на который метод не распространяется.</translation></message>
<message><source>Default grade</source><translation>Марка по умолчанию</translation></message>
<message><source>Deflection</source><translation>Прогиб</translation></message>
<message><source>Deflection (mm)</source><translation>Прогиб (мм)</translation></message>
<message><source>Deflection amplification Cd</source><translation>Коэффициент увеличения перемещений Cd</translation></message>
<message><source>Deflection limit</source><translation>Прогиб: пролёт /</translation></message>
<message><source>Deflection limits that were not given are span/250, and span/300 under the variable loads alone.</source><translation>Незаданные предельные прогибы равны l/250, а от одних временных нагрузок l/300.</translation></message>
<message><source>Deflection limits that were not given are those for roofs and floors: span/120 at 1 m, /150 at 3 m, /200 at 6 m, /250 at 12 m and /300 from 24 m.</source><translation>Незаданные предельные прогибы приняты как для покрытий и перекрытий: l/120 при 1 м, l/150 при 3 м, l/200 при 6 м, l/250 при 12 м и l/300 от 24 м.</translation></message>
<message><source>Deflection may be the span over this</source><translation>Предельный прогиб равен пролёту, делённому на это число</translation></message>
<message><source>Deflection may be the span over this; 0 for 200, or 250 in a slab</source><translation>Предельный прогиб равен пролёту, делённому на это число; 0 означает 200, для плиты 250</translation></message>
<message><source>Deflection theory has no answer for '{girder}': {reason}.</source><translation>Деформационная теория не даёт решения для '{girder}': {reason}.</translation></message>
<message><source>Deflection theory has no influence lines for '{girder}': see the warnings.</source><translation>Деформационная теория не даёт линий влияния для '{girder}': см. предупреждения.</translation></message>
<message><source>Deflection theory is left out where a variable load is not upright on the girder.</source><translation>Деформационная теория не применяется, если временная нагрузка не является вертикальной нагрузкой на балку.</translation></message>
<message><source>Deflection under variable loads</source><translation>Прогиб от временных нагрузок</translation></message>
<message><source>Deflection, solver (mm)</source><translation>Прогиб, МКЭ (мм)</translation></message>
<message><source>Deflection, theory (mm)</source><translation>Прогиб, теория (мм)</translation></message>
<message><source>Deflection: span /</source><translation>Прогиб: пролёт /</translation></message>
<message><source>Deflection: span over</source><translation>Прогиб: пролёт /</translation></message>
<message><source>Deformed shape</source><translation>Деформации</translation></message>
<message><source>Demand</source><translation>Воздействие</translation></message>
<message><source>Derived, from the elastic critical moment</source><translation>Выведено из упругого критического момента</translation></message>
<message><source>Derived, on the safe side of SP 16.13330, 9.2.2</source><translation>Выведено в запас относительно СП 16.13330, 9.2.2</translation></message>
<message><source>Design acceleration (m/s²)</source><translation>Расчётное ускорение (м/с²)</translation></message>
<message><source>Design resistance (kN)</source><translation>Несущая способность (кН)</translation></message>
<message><source>Design strength Rs; 0 for 355 (SP) or 435 (EN)</source><translation>Расчётное сопротивление Rs; 0 означает 355 (СП) или 435 (EN)</translation></message>
<message><source>Design strength Ry of the sheet; 0 for 230</source><translation>Расчётное сопротивление настила Ry; 0 означает 230</translation></message>
<message><source>Design value: of an anchor to its cable's pull, or of a bearing to uplift</source><translation>Расчётное значение: анкера на тягу каната или опорной части на отрыв</translation></message>
<message><source>Design values, one for each period</source><translation>Расчётные значения, по одному на период</translation></message>
<message><source>Diagrams and shapes, as compressed arrays</source><translation>Эпюры и деформации в виде сжатых массивов</translation></message>
<message><source>Diameter</source><translation>Диаметр</translation></message>
<message><source>Diameter (mm)</source><translation>Диаметр (мм)</translation></message>
<message><source>Diameter of one bar in each rib</source><translation>Диаметр одного стержня в каждом гофре</translation></message>
<message><source>Diameter of one compressed bar over each rib</source><translation>Диаметр одного сжатого стержня над каждым гофром</translation></message>
<message><source>Diameter of the studs that anchor the sheet's ends</source><translation>Диаметр упоров, анкерующих концы настила</translation></message>
<message><source>Diaphragms are taken to be fixed all along their beams, and the fixings are not checked. The largest shear flow is {flow} kN/m, on '{beam}'.</source><translation>Принято, что диски перекрытий прикреплены к балкам по всей длине; крепления не проверяются. Наибольшее погонное сдвигающее усилие равно {flow} кН/м, у '{beam}'.</translation></message>
<message><source>Direction</source><translation>Направление</translation></message>
<message><source>Direction rule</source><translation>Сумма направлений</translation></message>
<message><source>Directions</source><translation>Направления</translation></message>
<message><source>Directions by</source><translation>Сумма направлений</translation></message>
<message><source>Displacement (mm)</source><translation>Перемещение (мм)</translation></message>
<message><source>Displacement factor</source><translation>Коэф. перемещений</translation></message>
<message><source>Displacements ×</source><translation>Перемещения ×</translation></message>
<message><source>Distortional buckling has {origin}.</source><translation>Потеря устойчивости (форма сечения): {origin}.</translation></message>
<message><source>Distortional buckling in {action}</source><translation>Устойчивость (форма сечения): {action}</translation></message>
<message><source>Distortional buckling of the brims</source><translation>Устойчивость формы сечения у краевых полок</translation></message>
<message><source>Distortional half-wave of one half</source><translation>Полуволна потери устойчивости формы сечения одной ветви</translation></message>
<message><source>Double the sheet over each inner support, and say so; or check it by other means.</source><translation>Удвойте настил над каждой промежуточной опорой и укажите это или проверьте другим способом.</translation></message>
<message><source>Doubled</source><translation>Удвоен</translation></message>
<message><source>Doubled over inner beams</source><translation>Удвоен над средними балками</translation></message>
<message><source>Draw each bar as a solid of its own.</source><translation>Начертите каждый стержень отдельным телом.</translation></message>
<message><source>Drawn</source><translation>Сейчас</translation></message>
<message><source>Drawn weight {total} kN = {shares}.</source><translation>Вес начерченного {total} кН = {shares}.</translation></message>
<message><source>Drift</source><translation>Горизонтальное перемещение</translation></message>
<message><source>Drift from {bottom} to {top} m: {drift} mm.</source><translation>Горизонтальное перемещение от {bottom} до {top} м: {drift} мм.</translation></message>
<message><source>Drift is checked for frame columns that stand on supports, against {rule}.</source><translation>Горизонтальные перемещения проверены для колонн рам, стоящих на опорах; предел: {rule}.</translation></message>
<message><source>Drift limit</source><translation>Перемещение: высота /</translation></message>
<message><source>Drift may be the height over this; 0 for the code's limit</source><translation>Предельное перемещение равно высоте, делённой на это число; 0 означает по нормам</translation></message>
<message><source>Ductility demand</source><translation>Требуемая пластичность</translation></message>
<message><source>Duration</source><translation>Длительность</translation></message>
<message><source>E: alluvium on rock</source><translation>E: аллювий на скале</translation></message>
<message><source>EN</source><translation>EN</translation></message>
<message><source>EN 1990, by (6.10) for strength</source><translation>EN 1990, для прочности по (6.10)</translation></message>
<message><source>EN 1993-1-1, 6.2.1(7) and 6.2.9</source><translation>EN 1993-1-1, 6.2.1(7) и 6.2.9</translation></message>
<message><source>EN 1993-1-1, 6.2.5 and 6.2.8</source><translation>EN 1993-1-1, 6.2.5 и 6.2.8</translation></message>
<message><source>EN 1993-1-1, 6.3.1, curve {curve}</source><translation>EN 1993-1-1, 6.3.1, кривая {curve}</translation></message>
<message><source>EN 1993-1-1, 6.3.1.4 and 6.3.2.2, with a derived interaction</source><translation>EN 1993-1-1, 6.3.1.4 и 6.3.2.2, с выведенной формулой взаимодействия</translation></message>
<message><source>EN 1993-1-1, 6.3.3 ({equation}), annex B</source><translation>EN 1993-1-1, 6.3.3 ({equation}), приложение B</translation></message>
<message><source>EN 1993-1-1, {method}, curve {curve}</source><translation>EN 1993-1-1, {method}, кривая {curve}</translation></message>
<message><source>EN 1993-1-3, 5.5 and 6.1.3</source><translation>EN 1993-1-3, 5.5 и 6.1.3</translation></message>
<message><source>EN 1993-1-3, 5.5 and 6.1.4.1</source><translation>EN 1993-1-3, 5.5 и 6.1.4.1</translation></message>
<message><source>EN 1993-1-3, 5.5.1(7), derived</source><translation>EN 1993-1-3, 5.5.1(7), выведено</translation></message>
<message><source>EN 1993-1-3, 6.1.7.3 and 6.1.11</source><translation>EN 1993-1-3, 6.1.7.3 и 6.1.11</translation></message>
<message><source>EN 1993-1-3, 6.1.8 and 6.1.9</source><translation>EN 1993-1-3, 6.1.8 и 6.1.9</translation></message>
<message><source>EN 1993-1-3, 6.2.4 and 6.1.4.1(7)</source><translation>EN 1993-1-3, 6.2.4 и 6.1.4.1(7)</translation></message>
<message><source>EN 1993-1-3, 6.2.4, curve b</source><translation>EN 1993-1-3, 6.2.4, кривая b</translation></message>
<message><source>EN 1993-1-3, 6.2.5(2), with a term for the second axis</source><translation>EN 1993-1-3, 6.2.5(2), со слагаемым для второй оси</translation></message>
<message><source>EN 1993-1-3, table 8.2</source><translation>EN 1993-1-3, таблица 8.2</translation></message>
<message><source>EN 1993-1-3, table 8.4</source><translation>EN 1993-1-3, таблица 8.4</translation></message>
<message><source>EN 1993-1-3, tables 8.2 and 8.4</source><translation>EN 1993-1-3, таблицы 8.2 и 8.4</translation></message>
<message><source>EN 1993-1-3, {clause}, curve {curve}</source><translation>EN 1993-1-3, {clause}, кривая {curve}</translation></message>
<message><source>EN 1993-1-5, 5.2 and 5.3</source><translation>EN 1993-1-5, 5.2 и 5.3</translation></message>
<message><source>EN 1994-1-1, 6.6.3.1 and 6.6.4.2</source><translation>EN 1994-1-1, 6.6.3.1 и 6.6.4.2</translation></message>
<message><source>EN 1995-1-1, 2.2.3 and 7.2</source><translation>EN 1995-1-1, 2.2.3 и 7.2</translation></message>
<message><source>EN 1995-1-1, 6.1.6, 6.2.3 and 6.2.4</source><translation>EN 1995-1-1, 6.1.6, 6.2.3 и 6.2.4</translation></message>
<message><source>EN 1998-1</source><translation>EN 1998-1</translation></message>
<message><source>EN 1998-1, type {type}: agR = {agR} m/s², γI = {importance}, ground {ground}, q = {q}</source><translation>EN 1998-1, тип {type}: agR = {agR} м/с², γI = {importance}, грунт {ground}, q = {q}</translation></message>
<message><source>EN: partial factor for buckling</source><translation>EN: частный коэффициент для устойчивости</translation></message>
<message><source>EN: partial factor for fracture in tension</source><translation>EN: частный коэффициент для разрыва при растяжении</translation></message>
<message><source>EN: partial factor for sections</source><translation>EN: частный коэффициент для сечений</translation></message>
<message><source>EN: the clause for I-sections</source><translation>EN: пункт для двутавров</translation></message>
<message><source>Each column is lost as a whole, as it is drawn, and one at a time.</source><translation>Каждая колонна отказывает целиком, как начерчена, и по одной.</translation></message>
<message><source>Each is lost in turn, and gets the worst utilisation that its loss causes.</source><translation>Каждый отказывает по очереди и получает наибольший коэффициент использования, вызванный его отказом.</translation></message>
<message><source>Each selected member is lost by itself, under the accidental combination.</source><translation>Каждый выбранный элемент отказывает отдельно, при особом сочетании.</translation></message>
<message><source>Each sheet is continuous over all its beams, which get its reactions. Else give spans_per_sheet.</source><translation>Каждый лист неразрезной на всех своих балках, и они получают его реакции. Иначе задайте число пролётов в листе (spans_per_sheet).</translation></message>
<message><source>Earthquake</source><translation>Сейсмика</translation></message>
<message><source>Earthquakes</source><translation>Сейсмические воздействия</translation></message>
<message><source>Earthquakes and sudden events were NOT analysed, since the structure holds cables.</source><translation>Сейсмические и внезапные воздействия НЕ рассчитаны, так как в конструкции есть канаты.</translation></message>
<message><source>Eccentricity</source><translation>Эксцентриситет</translation></message>
<message><source>Edge distance</source><translation>Расстояние до кромки</translation></message>
<message><source>Edge distance in the straps</source><translation>Расстояние до кромки в накладках</translation></message>
<message><source>Edge distance in the timber</source><translation>Расстояние до кромки в древесине</translation></message>
<message><source>Effective
parts</source><translation>Рабочие
участки</translation></message>
<message><source>Effective section</source><translation>Редуцированное сечение</translation></message>
<message><source>Effective section, derived from EN 1993-1-5</source><translation>Редуцированное сечение, на основе EN 1993-1-5</translation></message>
<message><source>Elastic buckling of the frame</source><translation>Упругая устойчивость каркаса</translation></message>
<message><source>Elastic stress</source><translation>Напряжение в упругой стадии</translation></message>
<message><source>Elastic, on the reduced section</source><translation>В упругой стадии, по ослабленному сечению</translation></message>
<message><source>Embossed</source><translation>С выштамповками</translation></message>
<message><source>Embossed and anchored</source><translation>С выштамповками и анкерами</translation></message>
<message><source>End</source><translation>Конец</translation></message>
<message><source>End (mm)</source><translation>Конец (мм)</translation></message>
<message><source>End distance</source><translation>Расстояние до торца</translation></message>
<message><source>End distance (mm)</source><translation>До торца (мм)</translation></message>
<message><source>End distance in the timber</source><translation>Расстояние до торца в древесине</translation></message>
<message><source>End grain in bearing</source><translation>Смятие торца</translation></message>
<message><source>End load</source><translation>Нагрузка в конце</translation></message>
<message><source>Ends that were not stated were also tried as pins, wherever the frame then still stands.</source><translation>Незаданные концы элементов рассмотрены и как шарнирные, если каркас при этом остаётся неизменяемым.</translation></message>
<message><source>Energy balance</source><translation>Баланс энергии</translation></message>
<message><source>Energy balance, by {method}</source><translation>Баланс энергии, метод: {method}</translation></message>
<message><source>Energy balance: not arrested</source><translation>Баланс энергии: движение не остановлено</translation></message>
<message><source>Envelope</source><translation>Огибающая</translation></message>
<message><source>Equivalent stress</source><translation>Приведённое напряжение</translation></message>
<message><source>Especially dangerous, complex or unique (row 1)</source><translation>Особо опасные, технически сложные или уникальные (строка 1)</translation></message>
<message><source>Eurocodes</source><translation>Еврокоды</translation></message>
<message><source>Event</source><translation>Воздействие</translation></message>
<message><source>Every column</source><translation>Все колонны</translation></message>
<message><source>Everywhere</source><translation>Везде</translation></message>
<message><source>Exclusive group</source><translation>Группа исключения</translation></message>
<message><source>Export</source><translation>Экспорт</translation></message>
<message><source>Export the check table</source><translation>Экспорт таблицы проверок</translation></message>
<message><source>Export the check table (for XLSX, see StructCheck → What to install)</source><translation>Экспорт таблицы проверок (для XLSX см. StructCheck → Что установить)</translation></message>
<message><source>Exposure</source><translation>Снос снега</translation></message>
<message><source>Exposure, ce</source><translation>Снос снега, ce</translation></message>
<message><source>F / (2 Rbs), over its area</source><translation>F / (2 Rbs) к площади болта</translation></message>
<message><source>F / (Rbp Σt γb), over d</source><translation>F / (Rbp Σt γb) к d</translation></message>
<message><source>Fabrication</source><translation>Изготовление</translation></message>
<message><source>Face (kPa)</source><translation>На грань (кПа)</translation></message>
<message><source>Face plate</source><translation>Торцевая плита</translation></message>
<message><source>Factor K0 for the structure's purpose</source><translation>Коэффициент K0, учитывающий назначение сооружения</translation></message>
<message><source>Factor K1 for the damage that is allowed</source><translation>Коэффициент K1, учитывающий допускаемые повреждения</translation></message>
<message><source>Factor KA of the earlier form</source><translation>Коэффициент KA прежней редакции</translation></message>
<message><source>Factor Kψ for the dissipation of energy</source><translation>Коэффициент Kψ, учитывающий рассеяние энергии</translation></message>
<message><source>Factor from computed to real displacements</source><translation>Коэффициент перехода от расчётных перемещений к фактическим</translation></message>
<message><source>Factor kf</source><translation>Коэффициент kф</translation></message>
<message><source>Factor m_tr on the strength of steel and timber</source><translation>Коэффициент условий работы m_tr для прочности стали и древесины</translation></message>
<message><source>Factors</source><translation>Коэффициенты</translation></message>
<message><source>Fastener</source><translation>Крепёж</translation></message>
<message><source>Fastener spacing</source><translation>Шаг креплений</translation></message>
<message><source>Fastener spacing (mm)</source><translation>Шаг креплений (мм)</translation></message>
<message><source>Fastener spacing, for slenderness</source><translation>Шаг креплений, по гибкости</translation></message>
<message><source>Fasteners in each row</source><translation>Крепежа в каждом ряду</translation></message>
<message><source>Fill factor</source><translation>Коэф. заполнения</translation></message>
<message><source>Filter</source><translation>Фильтр</translation></message>
<message><source>Final deflection</source><translation>Конечный прогиб</translation></message>
<message><source>Find the lightest</source><translation>Найти самые лёгкие</translation></message>
<message><source>Find the sizes first.</source><translation>Сначала подберите сечения.</translation></message>
<message><source>Finding members</source><translation>Поиск элементов</translation></message>
<message><source>First</source><translation>Первый</translation></message>
<message><source>First look</source><translation>Обзор модели</translation></message>
<message><source>Fixed support</source><translation>Заделка</translation></message>
<message><source>Flange (mm)</source><translation>Полка (мм)</translation></message>
<message><source>Flange buckling, hogging</source><translation>Устойчивость полки, на опоре</translation></message>
<message><source>Flange buckling, sagging</source><translation>Устойчивость полки, в пролёте</translation></message>
<message><source>Flange-induced buckling</source><translation>Выпучивание стенки от прогиба полки</translation></message>
<message><source>Flexural buckling, {axis} axis</source><translation>Устойчивость при сжатии, {axis}</translation></message>
<message><source>Flexural-torsional buckling</source><translation>Изгибно-крутильная форма потери устойчивости</translation></message>
<message><source>Floor use</source><translation>Помещение</translation></message>
<message><source>Folded {sizes}</source><translation>Гнутый {sizes}</translation></message>
<message><source>For '{quake}' the layout is not simple: {reasons}.</source><translation>Для '{quake}' конструктивно-планировочное решение не является простым: {reasons}.</translation></message>
<message><source>For '{quake}' the modes are those of a simple layout. The code's limits on height, on openings in floors and on the use of its maps were not tested.</source><translation>Для '{quake}' формы колебаний соответствуют простому решению. Ограничения норм по высоте, проёмам в перекрытиях и применению карт не проверялись.</translation></message>
<message><source>For CQC only; the spectrum is not changed</source><translation>Только для CQC; спектр не меняется</translation></message>
<message><source>For a line or wire, such as IPE200 or Tube 100x50x4</source><translation>Для линии или ломаной, например IPE200 или Tube 100x50x4</translation></message>
<message><source>For its stiffness alone, masonry of no given strength has fk = {fk} MPa.</source><translation>Только для расчёта жёсткости у кладки без заданной прочности принято fk = {fk} МПа.</translation></message>
<message><source>For lateral-torsional buckling, loads act on the face that they push: on top of a beam, unless set otherwise.</source><translation>При проверке устойчивости плоской формы изгиба нагрузка приложена к грани, на которую давит: к верху балки, если не задано иное.</translation></message>
<message><source>For members that name no material. A grade is never guessed.</source><translation>Для элементов без указанного материала. Марка никогда не угадывается.</translation></message>
<message><source>For the node bolt</source><translation>Под узловой болт</translation></message>
<message><source>For their animation, compressed</source><translation>Для анимации, в сжатом виде</translation></message>
<message><source>For timber</source><translation>Для древесины</translation></message>
<message><source>For timber: of snow and imposed loads.</source><translation>Для древесины: снеговой и полезных нагрузок.</translation></message>
<message><source>For web crippling, its flanges are taken to be fastened to their supports.</source><translation>При проверке смятия стенки принято, что полки прикреплены к опорам.</translation></message>
<message><source>For web crippling, supports, point loads and members that rest on a flange bear on it, unless cleats are set; a member that meets another within its depth is fixed to its web. A sharp corner has r = t.</source><translation>При проверке смятия стенки опоры, сосредоточенные нагрузки и лежащие на полке элементы давят на полку, если не заданы опорные уголки; элемент, примыкающий в пределах высоты другого, крепится к его стенке. Для острого угла r = t.</translation></message>
<message><source>For what is neither drawn nor in a load case.</source><translation>Для того, что не начерчено и не входит в загружения.</translation></message>
<message><source>Force</source><translation>Сила</translation></message>
<message><source>Force S (kN)</source><translation>Сила S (кН)</translation></message>
<message><source>Force factor</source><translation>Коэффициент динамичности</translation></message>
<message><source>Force {axis} (kN)</source><translation>Сила {axis} (кН)</translation></message>
<message><source>Forces, reactions and modes are those of gross sections. Drift, sway factors and θ are those of cracked ones, which keep {upright} of the stiffness in concrete columns and walls, {level} in slabs and beams, and {masonry} in masonry. Members and joints are checked in both states.</source><translation>Усилия, реакции и формы колебаний найдены при начальных жёсткостях. Перекосы этажей, коэффициенты запаса устойчивости каркаса и θ найдены с учётом трещин: сохраняется {upright} жёсткости железобетонных колонн и стен, {level} жёсткости плит и балок и {masonry} жёсткости кладки. Элементы и узлы проверены в обоих состояниях.</translation></message>
<message><source>Fork support</source><translation>Вилочная опора</translation></message>
<message><source>Forming</source><translation>Формовка</translation></message>
<message><source>Formula</source><translation>Формула</translation></message>
<message><source>Frame</source><translation>Расчётная схема</translation></message>
<message><source>Frame analysis</source><translation>По расчёту рамы</translation></message>
<message><source>Frame stability</source><translation>Устойчивость каркаса</translation></message>
<message><source>Free length</source><translation>Свободная длина</translation></message>
<message><source>Free mass {axis} (t)</source><translation>Свободная масса {axis} (т)</translation></message>
<message><source>FreeCAD could not save it</source><translation>FreeCAD не смог его сохранить</translation></message>
<message><source>From (m)</source><translation>От (м)</translation></message>
<message><source>From a CSV file…</source><translation>Из файла CSV…</translation></message>
<message><source>From level (m)</source><translation>От отметки (м)</translation></message>
<message><source>From tests; 0 for 0.2</source><translation>По испытаниям; 0 означает 0.2</translation></message>
<message><source>From the bolt to the nearest end of a strap or plate</source><translation>От болта до ближайшего конца накладки или пластины</translation></message>
<message><source>From the first beam on; 0 for one sheet over all</source><translation>Начиная с первой балки; 0 означает один лист на все пролёты</translation></message>
<message><source>From the last bolt to the end of the timber</source><translation>От последнего болта до торца древесины</translation></message>
<message><source>From the member's start</source><translation>От начала элемента</translation></message>
<message><source>From the member's start; 0 for the member's end</source><translation>От начала элемента; 0 означает конец элемента</translation></message>
<message><source>From the node bolt to the first bolt in the timber</source><translation>От узлового болта до первого болта в древесине</translation></message>
<message><source>Furniture, doors and windows are left out with their weight, so the imposed loads must cover them.</source><translation>Мебель, двери и окна исключены вместе со своим весом, поэтому они должны быть учтены во временных нагрузках.</translation></message>
<message><source>Fused frames were split into their bars, which are joined where they are welded. A joint is not checked: nor is a mitre, or the opening where one tube leads into another. Loads and settings on such an object act on all its bars.</source><translation>Рамы, слитые в одно тело, разделены на стержни; они соединены там, где сварены. Узлы не проверяются, в том числе стыки на ус и отверстия, где одна труба переходит в другую. Нагрузки и параметры такого объекта действуют на все его стержни.</translation></message>
<message><source>F{axis} (kN)</source><translation>F{axis} (кН)</translation></message>
<message><source>G' (kN/mm)</source><translation>G' (кН/мм)</translation></message>
<message><source>G' of a deck or of boards, which makes them a diaphragm</source><translation>G' настила или обшивки; с ней они работают как диск</translation></message>
<message><source>GL24c</source><translation>GL24c</translation></message>
<message><source>GL24h</source><translation>GL24h</translation></message>
<message><source>GL26c</source><translation>GL26c</translation></message>
<message><source>GL26h</source><translation>GL26h</translation></message>
<message><source>GL28c</source><translation>GL28c</translation></message>
<message><source>GL28h</source><translation>GL28h</translation></message>
<message><source>GL30c</source><translation>GL30c</translation></message>
<message><source>GL30h</source><translation>GL30h</translation></message>
<message><source>GL32c</source><translation>GL32c</translation></message>
<message><source>GL32h</source><translation>GL32h</translation></message>
<message><source>GPa</source><translation>ГПа</translation></message>
<message><source>Gap</source><translation>Зазор</translation></message>
<message><source>Gauge</source><translation>Шаг рядов</translation></message>
<message><source>General</source><translation>Общие</translation></message>
<message><source>General section, approximate.</source><translation>Произвольное сечение, приближённо.</translation></message>
<message><source>Geometry</source><translation>Геометрия</translation></message>
<message><source>Girder</source><translation>Балка</translation></message>
<message><source>Global buckling in {action}</source><translation>Общая устойчивость: {action}</translation></message>
<message><source>Global buckling: lateral-torsional</source><translation>Общая устойчивость: плоская форма изгиба</translation></message>
<message><source>Global buckling: lateral-torsional, minor axis</source><translation>Общая устойчивость: плоская форма изгиба, ось min I</translation></message>
<message><source>Global buckling: {mode}</source><translation>Общая устойчивость: {mode}</translation></message>
<message><source>Global; it means the member's nearest joint or support</source><translation>Глобальная; означает ближайший узел или опору элемента</translation></message>
<message><source>Global; it means the nearest node</source><translation>Глобальная; означает ближайший узел</translation></message>
<message><source>Global; it means the nearest place on a member's axis</source><translation>Глобальная; означает ближайшее место на оси элемента</translation></message>
<message><source>Global; it means the nearest place on the member's axis</source><translation>Глобальная; означает ближайшее место на оси элемента</translation></message>
<message><source>Global; it means the nearest support</source><translation>Глобальная; означает ближайшую опору</translation></message>
<message><source>Global; where a cable lies on a pylon, or on nothing that is drawn</source><translation>Глобальная; там, где канат лежит на пилоне или на неначерченной опоре</translation></message>
<message><source>Glue line</source><translation>Скалывание по клеевому шву</translation></message>
<message><source>Glulam grade 1</source><translation>Клеёная древесина, сорт 1</translation></message>
<message><source>Glulam grade 2</source><translation>Клеёная древесина, сорт 2</translation></message>
<message><source>Glulam grade 3</source><translation>Клеёная древесина, сорт 3</translation></message>
<message><source>Glulam: the thickness of one board</source><translation>Клеёная древесина: толщина одной доски</translation></message>
<message><source>Governing check</source><translation>Определяющая проверка</translation></message>
<message><source>Grade</source><translation>Марка</translation></message>
<message><source>Grade of the members that name none</source><translation>Марка элементов, у которых она не указана</translation></message>
<message><source>Grade, such as C245 or S355</source><translation>Марка, например C245 или S355</translation></message>
<message><source>Ground</source><translation>Грунт</translation></message>
<message><source>Ground floor</source><translation>Первый этаж</translation></message>
<message><source>Ground snow</source><translation>Снег на земле</translation></message>
<message><source>Ground type</source><translation>Тип грунта</translation></message>
<message><source>Ground-floor columns</source><translation>Колонны первого этажа</translation></message>
<message><source>Gusset spacing</source><translation>Между фасонками</translation></message>
<message><source>Half-wave (mm)</source><translation>Полуволна (мм)</translation></message>
<message><source>Hat {sizes}</source><translation>Шляпный {sizes}</translation></message>
<message><source>Heat every member instead</source><translation>Нагревать все элементы</translation></message>
<message><source>Heavy damage that suspends use</source><translation>Значительные повреждения с приостановкой эксплуатации</translation></message>
<message><source>Heel weld</source><translation>Шов по обушку</translation></message>
<message><source>Height</source><translation>Высота</translation></message>
<message><source>Height (mm)</source><translation>Высота (мм)</translation></message>
<message><source>Height / drift</source><translation>Высота / перекос</translation></message>
<message><source>Height to the eaves (mm)</source><translation>Высота до карниза (мм)</translation></message>
<message><source>Held</source><translation>Закреплено</translation></message>
<message><source>Hidden solids were left out, with their weight.</source><translation>Скрытые тела исключены вместе с их весом.</translation></message>
<message><source>Hide colours</source><translation>Скрыть цвета</translation></message>
<message><source>Hide frame</source><translation>Скрыть схему</translation></message>
<message><source>Hinge rotation</source><translation>Поворот в шарнире</translation></message>
<message><source>Hinge rotation (rad)</source><translation>Поворот шарнира (рад)</translation></message>
<message><source>Hogging</source><translation>Опорный момент</translation></message>
<message><source>Hold a truss that stands by itself out of its plane</source><translation>Закреплять отдельно стоящую ферму из плоскости</translation></message>
<message><source>Hold plane trusses</source><translation>Раскреплять плоские фермы</translation></message>
<message><source>Hole</source><translation>Отверстие</translation></message>
<message><source>Horizontal (kN)</source><translation>Горизонтальная сила (кН)</translation></message>
<message><source>How many it held when that one was chosen</source><translation>Сколько их было в момент выбора</translation></message>
<message><source>How many objects those were, so that a deleted one is missed</source><translation>Сколько было объектов, чтобы заметить удаление</translation></message>
<message><source>How many those were, so that a deleted one is missed</source><translation>Сколько их было, чтобы заметить удаление</translation></message>
<message><source>How the directions add up</source><translation>Как суммируются направления</translation></message>
<message><source>How this follows the IFC data</source><translation>Связь этого объекта с данными IFC</translation></message>
<message><source>I of steel [m4]</source><translation>I стали [m4]</translation></message>
<message><source>I or II: ordinary</source><translation>I или II: обычные</translation></message>
<message><source>I t / S across [m2]</source><translation>I t / S поперёк [m2]</translation></message>
<message><source>I: minor, such as farm buildings</source><translation>I: второстепенные, например сельскохозяйственные</translation></message>
<message><source>I: rock</source><translation>I: скальный</translation></message>
<message><source>IFC needs the Python package ifcopenshell. Run './structcheck demo' once, or install it for FreeCAD's Python.</source><translation>Для IFC нужен пакет Python ifcopenshell. Один раз запустите './structcheck demo' или установите его для Python из FreeCAD.</translation></message>
<message><source>II: firm</source><translation>II: плотный</translation></message>
<message><source>II: ordinary buildings</source><translation>II: обычные здания</translation></message>
<message><source>III: a substantial risk to life</source><translation>III: существенный риск для жизни</translation></message>
<message><source>III: schools and assembly halls</source><translation>III: школы и залы собраний</translation></message>
<message><source>III: soft</source><translation>III: слабый</translation></message>
<message><source>IV: essential</source><translation>IV: жизненно важные</translation></message>
<message><source>IV: very soft</source><translation>IV: очень слабый</translation></message>
<message><source>IV: vital, such as hospitals</source><translation>IV: жизненно важные, например больницы</translation></message>
<message><source>Ignoring the layers of {name} LEAVES OUT {weight} kN.</source><translation>Слои {name} не учитываются, что ИСКЛЮЧАЕТ {weight} кН.</translation></message>
<message><source>Imperfections</source><translation>Несовершенства</translation></message>
<message><source>Import</source><translation>Импорт</translation></message>
<message><source>Import a model</source><translation>Импорт модели</translation></message>
<message><source>Importance</source><translation>Ответственность</translation></message>
<message><source>Importance factor</source><translation>Коэффициент ответственности</translation></message>
<message><source>Imposed loads act on all spans at once, by the user's choice.</source><translation>По выбору пользователя временные нагрузки действуют на всех пролётах сразу.</translation></message>
<message><source>Imposed loads are also tried on alternate and adjacent spans of a deck, but not so passed to its beams.</source><translation>Для настила временные нагрузки рассмотрены также через пролёт и в смежных пролётах, но на балки они так не передаются.</translation></message>
<message><source>In '{quake}' a free-standing post's drift is checked only if a limit is given.</source><translation>При '{quake}' перемещение отдельно стоящей стойки проверяется, только если задан предел.</translation></message>
<message><source>In '{quake}' it takes shears of up to {along_x} kN along X and {along_y} kN along Y.</source><translation>В '{quake}' она воспринимает поперечные силы до {along_x} кН вдоль X и до {along_y} кН вдоль Y.</translation></message>
<message><source>In '{quake}' m_tr = {m_tr} multiplies the strength of steel and timber members. For the stability of steel it is at most 1.2, falling to 1 between the slendernesses 20 and 100. All else has m_tr = 1: local buckling, the stability of timber and of tapered members, cold-formed members, joints and walls.</source><translation>В '{quake}' прочность стальных и деревянных элементов умножена на m_tr = {m_tr}. Для устойчивости стальных элементов он не более 1.2 и снижается до 1 при гибкости от 20 до 100. В остальном m_tr = 1: местная устойчивость, устойчивость деревянных элементов и элементов переменного сечения, холодногнутые элементы, узлы и стены.</translation></message>
<message><source>In a joint in sheet: {assumed}.</source><translation>В соединении тонких листов: {assumed}.</translation></message>
<message><source>In an earthquake the slabs {slabs} are only mass, and no diaphragms.</source><translation>При сейсмическом воздействии плиты {slabs} дают только массу и не являются жёсткими дисками.</translation></message>
<message><source>In both straps together; there may be none</source><translation>В обеих накладках вместе; может не быть</translation></message>
<message><source>In each rib</source><translation>В каждом гофре</translation></message>
<message><source>In each row</source><translation>В каждом ряду</translation></message>
<message><source>In global axes</source><translation>В глобальных осях</translation></message>
<message><source>In global axes, with no factor</source><translation>В глобальных осях, без коэффициента</translation></message>
<message><source>In no study, and so left out of this check: {labels}. Drag each into the study or a load case, or delete it.</source><translation>Не входят ни в один расчёт и потому не учтены в этой проверке: {labels}. Перетащите каждый объект в расчёт или загружение либо удалите его.</translation></message>
<message><source>In place of the object's own</source><translation>Вместо материала самого объекта</translation></message>
<message><source>In simple construction these columns are pinned to the slab or the wall that they stand on.</source><translation>При шарнирной схеме эти колонны шарнирно опираются на плиту или стену, на которой стоят.</translation></message>
<message><source>In simple construction these proposed feet are pinned, not fixed, so that only bracing holds the frame upright.</source><translation>В шарнирной схеме эти предложенные опоры колонн приняты шарнирными, а не жёсткими, и неизменяемость каркаса обеспечивают только связи.</translation></message>
<message><source>In the last check none of these was a slab or a wall of the structure.</source><translation>В последней проверке ни один из этих объектов не был плитой или стеной конструкции.</translation></message>
<message><source>In the last check, now stale:</source><translation>В последней проверке (устарела):</translation></message>
<message><source>In the last check:</source><translation>В последней проверке:</translation></message>
<message><source>In the shorter of the two sheets; 0 for the least that is usual</source><translation>В более коротком из двух листов; 0 означает обычный минимум</translation></message>
<message><source>In the straps, for the node bolt</source><translation>В накладках, под узловой болт</translation></message>
<message><source>In the study's view</source><translation>В виде расчёта</translation></message>
<message><source>In-plane buckling of the frame</source><translation>Устойчивость рамы в плоскости</translation></message>
<message><source>Include the tilt of the columns in the checks</source><translation>Учитывать в проверках отклонение колонн от вертикали</translation></message>
<message><source>Include the weight of everything drawn</source><translation>Учитывать вес всего начерченного</translation></message>
<message><source>Infill stiffens nothing here. If it is built tight against the columns, it can make a soft storey or short columns, which is NOT checked.</source><translation>Жёсткость заполнения не учтена. Если оно выполнено вплотную к колоннам, возможны гибкий этаж или короткие колонны; это НЕ проверено.</translation></message>
<message><source>Influence lines</source><translation>Линии влияния</translation></message>
<message><source>Influence lines of {girder}</source><translation>Линии влияния: {girder}</translation></message>
<message><source>Inputs</source><translation>Исходные данные</translation></message>
<message><source>Insert</source><translation>Вкладыш</translation></message>
<message><source>Instantaneous deflection</source><translation>Мгновенный прогиб</translation></message>
<message><source>Intensity</source><translation>Сейсмичность</translation></message>
<message><source>It acts at the member's middle, and not at the point</source><translation>Действует в середине элемента, а не в точке</translation></message>
<message><source>It also acts as a diaphragm. Its shear in its plane and its fixings are outside this verdict.</source><translation>Работает также как диск жёсткости. Сдвиг в его плоскости и его крепления в этот вывод не входят.</translation></message>
<message><source>It bears on a plain outstand, whose local bending is outside the verdict.</source><translation>Элемент опирается свесом без отгиба, местный изгиб которого в заключение не входит.</translation></message>
<message><source>It bears on the walls within 50 mm beneath it, which are not checked. Hide any that is a mere partition.</source><translation>Настил опирается на стены в пределах 50 мм под ним; они не проверяются. Скройте те, что являются лишь перегородками.</translation></message>
<message><source>It changes its taper, and was analysed as {count} straight pieces.</source><translation>Элемент меняет уклон граней и при расчёте разбит на прямые участки: {count}.</translation></message>
<message><source>It decides which of the parameters count</source><translation>Определяет, какие параметры учитываются</translation></message>
<message><source>It deflects by up to {deflection} mm under {combination}, with its supports; this is elastic, without cracking or creep.</source><translation>Прогиб вместе с осадкой опор — до {deflection} мм при сочетании {combination}; он упругий, без учёта трещин и ползучести.</translation></message>
<message><source>It depends on the weight and stiffness of {labels}, whose material is unknown. Give that a grade.</source><translation>Результат зависит от веса и жёсткости элементов из неизвестного материала: {labels}. Задайте им марку.</translation></message>
<message><source>It depends on the weight of {labels}, which is a guess. Give that a material, or a density in the table of materials (--map on the command line).</source><translation>Результат зависит от веса {labels}, принятого предположительно. Задайте материал или плотность в таблице материалов (--map в командной строке).</translation></message>
<message><source>It depends on whether the label of {labels} gives a grade or a mark. Set the grade in Member settings.</source><translation>Результат зависит от того, что указано в названии {labels}: марка материала или марка элемента. Задайте марку материала в параметрах элемента.</translation></message>
<message><source>It ends in the air, and is taken to bear there on masonry that is not drawn.</source><translation>Его конец свободен; принято, что там он опирается на кладку, которая не начерчена.</translation></message>
<message><source>It has a hole or notch. Stress concentration and local bending there are outside the verdict.</source><translation>В элементе есть отверстие или вырез. Концентрация напряжений и местный изгиб там в заключение не входят.</translation></message>
<message><source>It has weight and mass, and stiffens nothing.</source><translation>Имеет вес и массу, но не добавляет жёсткости.</translation></message>
<message><source>It is a pair. With no fastener spacing given, each half buckles by itself.</source><translation>Сечение спаренное. Шаг креплений не задан, поэтому каждая ветвь теряет устойчивость отдельно.</translation></message>
<message><source>It is a plate of '{label}', and this row is that of the whole member.</source><translation>Это лист элемента «{label}»; строка относится ко всему элементу.</translation></message>
<message><source>It is a stiff thread, which was bent from straight by its dead load.</source><translation>Это жёсткая нить, которая была изогнута из прямой действием постоянной нагрузки.</translation></message>
<message><source>It is a stiff thread, which was hinged until it carried its dead load.</source><translation>Это жёсткая нить, которая была шарнирной до приложения постоянной нагрузки.</translation></message>
<message><source>It is a truss's web. Its {in_plane} buckling length is in the plane of the truss, and its {out_of_plane} one out of it.</source><translation>Это элемент решётки фермы. Расчётная длина ({in_plane}) относится к плоскости фермы, а другая ({out_of_plane}) — из плоскости.</translation></message>
<message><source>It is a truss's {part}. Its {in_plane} buckling length is in the plane of the truss, and its {out_of_plane} one out of it.</source><translation>Это элемент фермы: {part}. Расчётная длина ({in_plane}) относится к плоскости фермы, а другая ({out_of_plane}) — из плоскости.</translation></message>
<message><source>It is cast along a slab or a wall, and its forces are those of the rib alone. The moment of the whole tee is larger, often several times, so do not design its reinforcement from them.</source><translation>Элемент монолитно связан с плитой или стеной по длине, и его усилия относятся только к ребру. Момент всего таврового сечения больше, часто в несколько раз, поэтому не подбирайте по ним арматуру.</translation></message>
<message><source>It is curved, and was analysed as {count} straight pieces.</source><translation>Элемент криволинейный и при расчёте разбит на прямые участки: {count}.</translation></message>
<message><source>It is left out, with its weight.</source><translation>Исключается из расчёта вместе со своим весом.</translation></message>
<message><source>It is shaken as it is, with no factor</source><translation>Учитывается как есть, без коэффициента</translation></message>
<message><source>It is slack under '{combination}' and {count} more, and {behaviour}.</source><translation>Канат ослабевает при '{combination}' и ещё {count} и {behaviour}.</translation></message>
<message><source>It is slack under '{combination}', and {behaviour}.</source><translation>Канат ослабевает при '{combination}' и {behaviour}.</translation></message>
<message><source>It is stiff in its plane and in bending, and carries load itself.</source><translation>Работает в своей плоскости и на изгиб, несёт нагрузку.</translation></message>
<message><source>It is stiff in its plane only. The beams take its load.</source><translation>Работает только в своей плоскости. Нагрузку несут балки.</translation></message>
<message><source>It is tapered. Its area is the mean, and each check shows the depth where it governs.</source><translation>Элемент переменного сечения. Площадь указана средняя; в каждой проверке дана высота определяющего сечения.</translation></message>
<message><source>It lifts off a support. Its fixings are outside the verdict.</source><translation>Настил отрывается от опоры. Его крепления в заключение не входят.</translation></message>
<message><source>It may carry {labels}, which reaches no support. Draw what holds that, or give it the role 'ignore'.</source><translation>На него может опираться то, что не доходит до опор: {labels}. Начертите крепление или назначьте роль «не учитывать».</translation></message>
<message><source>It may get more load through {labels}, whose shape could not be read. Draw that again.</source><translation>На него может прийти дополнительная нагрузка через элементы с нераспознанной формой: {labels}. Начертите их заново.</translation></message>
<message><source>It may have to hold {labels}, which is a mechanism. Support or brace that.</source><translation>Возможно, он удерживает геометрически изменяемую часть: {labels}. Добавьте ей опору или связь.</translation></message>
<message><source>It means</source><translation>Означает</translation></message>
<message><source>It needs a top mesh of {area} mm²/m, or 0.2 %, with 15 mm of cover.</source><translation>Нужна верхняя сетка {area} мм²/м или 0.2 % с защитным слоем 15 мм.</translation></message>
<message><source>It passes only if the joints are rigid: with pins, {check} is {utilisation}. State the ends in Member settings.</source><translation>Элемент проходит только при жёстких узлах: при шарнирах {check} даёт {utilisation}. Задайте концы в параметрах элемента.</translation></message>
<message><source>It spans between the beams, and acts as a diaphragm.</source><translation>Опирается на балки и работает как диск.</translation></message>
<message><source>It spans between the beams, and is no diaphragm.</source><translation>Опирается на балки и как диск не работает.</translation></message>
<message><source>It spans {spans} m along ({x}, {y}), on bearings of {width} mm or more.</source><translation>Пролёты {spans} м вдоль ({x}, {y}), ширина опор не менее {width} мм.</translation></message>
<message><source>It twists by over 2° in service.</source><translation>При эксплуатации элемент закручивается более чем на 2°.</translation></message>
<message><source>It was imported from a STEP file, which does not say which way is up</source><translation>Импортировано из файла STEP, в котором не указано, где верх</translation></message>
<message><source>Its LOWER flange is compressed in places, and is taken as restrained. Sheeting on top does not hold it.</source><translation>НИЖНЯЯ полка местами сжата и принята раскреплённой. Настил сверху её не удерживает.</translation></message>
<message><source>Its default grade</source><translation>Его марка по умолчанию</translation></message>
<message><source>Its design load at the foot is {mean} kN/m on average, under {combination}, and up to {peak} kN/m on one metre in any basic combination.</source><translation>Расчётная нагрузка по низу стены — в среднем {mean} кН/м при сочетании {combination} и до {peak} кН/м на одном метре по всем основным сочетаниям.</translation></message>
<message><source>Its design load at the foot is {mean} kN/m on average, under {combination}.</source><translation>Расчётная нагрузка по низу стены — в среднем {mean} кН/м при сочетании {combination}.</translation></message>
<message><source>Its distortional stress is from finite strips, by EN 1993-1-3, 5.5.1(7) ({origin}).</source><translation>Критическое напряжение потери устойчивости формы сечения найдено методом конечных полос, по EN 1993-1-3, 5.5.1(7) ({origin}).</translation></message>
<message><source>Its distortional stress is from finite strips, by EN 1993-1-3, 5.5.1(7).</source><translation>Критическое напряжение потери устойчивости формы сечения найдено методом конечных полос, по EN 1993-1-3, 5.5.1(7).</translation></message>
<message><source>Its end is free, so the pin there does nothing.</source><translation>Край элемента (конец) свободен, поэтому шарнир там ни на что не влияет.</translation></message>
<message><source>Its fixing against uplift is outside the verdict.</source><translation>Крепление от отрыва в заключение не входит.</translation></message>
<message><source>Its mesh is under the 0.2 % that EN 1994-1-1 asks.</source><translation>Сетка меньше 0.2 %, требуемых EN 1994-1-1.</translation></message>
<message><source>Its place on that member</source><translation>Её место на этом элементе</translation></message>
<message><source>Its restraint spacing does not shorten its buckling length about the minor axis. If the restraints hold the whole section, give that length too.</source><translation>Шаг раскреплений не уменьшает расчётную длину относительно оси min I. Если раскрепления держат всё сечение, задайте и эту длину.</translation></message>
<message><source>Its ribs, and the cover plates that hold the chord sideways, are outside the verdict.</source><translation>Рёбра и накладки, удерживающие пояс из плоскости, в заключение не входят.</translation></message>
<message><source>Its role is {role}: {reason}.</source><translation>Роль — {role}: {reason}.</translation></message>
<message><source>Its stability checks assume that its support stops twist, whether or not the support holds it.</source><translation>В проверках устойчивости принято, что опора препятствует закручиванию, даже если на деле это не так.</translation></message>
<message><source>Its start is free, so the pin there does nothing.</source><translation>Край элемента (начало) свободен, поэтому шарнир там ни на что не влияет.</translation></message>
<message><source>Its two angles are taken to be joined by packings at {spacing} mm or less.</source><translation>Принято, что два уголка соединены прокладками с шагом не более {spacing} мм.</translation></message>
<message><source>Its utilisation is {one} one way and {other} the other. {doubt}</source><translation>Коэффициент использования равен {one} по одной схеме и {other} по другой. {doubt}</translation></message>
<message><source>Its web buckles locally, so stability is checked with a reduced area.</source><translation>Стенка теряет местную устойчивость, поэтому общая устойчивость проверена по редуцированной площади.</translation></message>
<message><source>Its web needs a buckling check under a concentrated load.</source><translation>При сосредоточенной нагрузке нужна проверка устойчивости стенки.</translation></message>
<message><source>Its web needs stiffeners under a moving load.</source><translation>При подвижной нагрузке стенке нужны рёбра жёсткости.</translation></message>
<message><source>Its webs are embossed and its ends anchored; else it is smooth</source><translation>Стенки с выштамповками, концы заанкерены; иначе настил гладкий</translation></message>
<message><source>Its weight is part of the self-weight</source><translation>Её вес входит в собственный вес</translation></message>
<message><source>Join loose ends across (mm)</source><translation>Присоединять свободные концы при зазоре до (мм)</translation></message>
<message><source>Join members</source><translation>Соединить элементы</translation></message>
<message><source>Join members that come within (mm)</source><translation>Соединять элементы при зазоре до (мм)</translation></message>
<message><source>Join {one} and {other}</source><translation>Соединить {one} и {other}</translation></message>
<message><source>Joined</source><translation>Соединены</translation></message>
<message><source>Joined although they do not touch, or else parted although they do</source><translation>Соединены, хотя не касаются, либо разъединены, хотя касаются</translation></message>
<message><source>Joining members</source><translation>Соединение элементов</translation></message>
<message><source>Joint</source><translation>Узел</translation></message>
<message><source>Joint in sheet</source><translation>Соединение тонких листов</translation></message>
<message><source>Joint of {member} at ({point})</source><translation>Соединение {member} в точке ({point})</translation></message>
<message><source>Joint width</source><translation>Ширина шва</translation></message>
<message><source>Joints</source><translation>Узлы</translation></message>
<message><source>Kind</source><translation>Вид</translation></message>
<message><source>Lamination</source><translation>Толщина слоя</translation></message>
<message><source>Lamination (mm)</source><translation>Толщина слоя (мм)</translation></message>
<message><source>Largest demand over capacity; 1.0 is 100 %</source><translation>Наибольший коэффициент использования; 1.0 означает 100 %</translation></message>
<message><source>Largest increment</source><translation>Наибольшее приращение</translation></message>
<message><source>Lateral buckling method</source><translation>Плоская форма изгиба</translation></message>
<message><source>Lateral stability</source><translation>Устойчивость плоской формы деформирования</translation></message>
<message><source>Lateral stability with compression</source><translation>Устойчивость плоской формы деформирования при сжатии</translation></message>
<message><source>Lateral-torsional buckling</source><translation>Устойчивость плоской формы изгиба</translation></message>
<message><source>Lateral-torsional buckling with compression</source><translation>Устойчивость плоской формы изгиба при сжатии</translation></message>
<message><source>Lateral-torsional buckling with minor bending</source><translation>Устойчивость плоской формы при косом изгибе</translation></message>
<message><source>Leave out</source><translation>Исключить</translation></message>
<message><source>Left end, {axis} (mm)</source><translation>Левый конец, {axis} (мм)</translation></message>
<message><source>Leg of a weld</source><translation>Катет шва</translation></message>
<message><source>Length (m)</source><translation>Длина (м)</translation></message>
<message><source>Length of a weld</source><translation>Длина шва</translation></message>
<message><source>Length of the group</source><translation>Длина группы крепежа</translation></message>
<message><source>Lengths</source><translation>Длины</translation></message>
<message><source>Level (m)</source><translation>Отметка (м)</translation></message>
<message><source>Lightest</source><translation>Подбор</translation></message>
<message><source>Limit depth</source><translation>Граничная высота сжатой зоны</translation></message>
<message><source>Limit depth over a support</source><translation>Граничная высота сжатой зоны на опоре</translation></message>
<message><source>Limits the studs' factor for ribs</source><translation>Ограничивает коэффициент для упоров в гофрах</translation></message>
<message><source>Line</source><translation>Погонная</translation></message>
<message><source>Line (kN/m)</source><translation>Погонная (кН/м)</translation></message>
<message><source>Line load</source><translation>Погонная нагрузка</translation></message>
<message><source>Line load, down (kN/m)</source><translation>Погонная, вниз (кН/м)</translation></message>
<message><source>Lip (mm)</source><translation>Отгиб (мм)</translation></message>
<message><source>Live</source><translation>Полезная</translation></message>
<message><source>Load</source><translation>Нагрузка</translation></message>
<message><source>Load (kN)</source><translation>Нагрузка (кН)</translation></message>
<message><source>Load case</source><translation>Загружение</translation></message>
<message><source>Load cases that are in NO strength combination.</source><translation>Загружения, НЕ вошедшие ни в одно сочетание по прочности.</translation></message>
<message><source>Load cases that hold no load.</source><translation>Загружения без нагрузок.</translation></message>
<message><source>Load cases whose factor for the mass is not the code's</source><translation>Загружения с коэффициентом массы не по нормам</translation></message>
<message><source>Load duration</source><translation>Длительность</translation></message>
<message><source>Load factor</source><translation>Коэффициент γf</translation></message>
<message><source>Load level</source><translation>Нагруженный пояс</translation></message>
<message><source>Load the convex outline, as where a grating covers a frame</source><translation>Нагружать выпуклый контур, как при решётчатом настиле поверх рамы</translation></message>
<message><source>Loaded flange</source><translation>Нагруженный пояс</translation></message>
<message><source>Loads are taken through the shear centre: the torque from their offset is left out.</source><translation>Нагрузки приложены в центре изгиба: крутящий момент от их эксцентриситета не учтён.</translation></message>
<message><source>Loads on a lost member fall with it, and reach nothing else.</source><translation>Нагрузки на отказавший элемент падают вместе с ним и ни на что не передаются.</translation></message>
<message><source>Loads on members or solids that reach no support are in NO force and NO reaction. Support those, or draw them so that they touch the structure.</source><translation>Нагрузки на элементы и тела, не доходящие до опор, НЕ входят ни в усилия, ни в реакции. Задайте им опоры или начертите их так, чтобы они касались конструкции.</translation></message>
<message><source>Loads on these brackets, plates or fused stubs act on the members with their moments. The brackets are taken as rigid, and are NOT checked.</source><translation>Нагрузки на эти кронштейны, пластины или слитые с элементом выступы передаются на элементы вместе со своими моментами. Кронштейны приняты жёсткими и НЕ проверяются.</translation></message>
<message><source>Local buckling has {origin}.</source><translation>Потеря устойчивости (местная): {origin}.</translation></message>
<message><source>Local buckling in {action}</source><translation>Устойчивость (местная): {action}</translation></message>
<message><source>Local buckling of the wall</source><translation>Местная устойчивость стенки трубы</translation></message>
<message><source>Local buckling of the {plate}</source><translation>Местная устойчивость: {plate}</translation></message>
<message><source>Locked coil rope 1370</source><translation>Канат закрытый 1370</translation></message>
<message><source>Locked coil rope 1470</source><translation>Канат закрытый 1470</translation></message>
<message><source>Locked coil rope 1570</source><translation>Канат закрытый 1570</translation></message>
<message><source>Locked coil rope 1670</source><translation>Канат закрытый 1670</translation></message>
<message><source>Locked coil rope 1770</source><translation>Канат закрытый 1770</translation></message>
<message><source>Locked coil rope 1860</source><translation>Канат закрытый 1860</translation></message>
<message><source>Locked coil rope 1960</source><translation>Канат закрытый 1960</translation></message>
<message><source>Locked coil rope 2160</source><translation>Канат закрытый 2160</translation></message>
<message><source>Long-period transition TL in seconds</source><translation>Граница длинных периодов TL в секундах</translation></message>
<message><source>Long-term {number} ({loads})</source><translation>Длительное {number} ({loads})</translation></message>
<message><source>Loss of each of {count} members</source><translation>Поочерёдный отказ элементов: {count}</translation></message>
<message><source>Loss of {member}</source><translation>Отказ {member}</translation></message>
<message><source>Losses that are bridged by joints taken as RIGID, which nobody has stated.</source><translation>Отказы, которые перекрываются за счёт узлов, принятых ЖЁСТКИМИ, хотя это нигде не задано.</translation></message>
<message><source>M / (W fy / γM0), reduced by ρ for shear</source><translation>M / (W fy / γM0), со снижением ρ от сдвига</translation></message>
<message><source>M per metre [N]</source><translation>M на метр [N]</translation></message>
<message><source>M, major axis</source><translation>M, ось max I</translation></message>
<message><source>M, minor axis</source><translation>M, ось min I</translation></message>
<message><source>MPa</source><translation>МПа</translation></message>
<message><source>Map materials</source><translation>Таблица материалов</translation></message>
<message><source>Maps A-B-C, KA</source><translation>Карты A-B-C, KA</translation></message>
<message><source>Masonry at mid-height</source><translation>Кладка в середине высоты</translation></message>
<message><source>Masonry at the foot</source><translation>Кладка в нижнем сечении</translation></message>
<message><source>Masonry at the head</source><translation>Кладка в верхнем сечении</translation></message>
<message><source>Masonry fk (MPa)</source><translation>fk кладки (МПа)</translation></message>
<message><source>Masonry has E = 1000 fk. Floors and beams are hinged on it.</source><translation>Для кладки принято E = 1000 fk. Перекрытия и балки опираются на неё шарнирно.</translation></message>
<message><source>Masonry has γM = {gamma_M}.</source><translation>Для кладки принято γM = {gamma_M}.</translation></message>
<message><source>Masonry is one unreinforced leaf with E = 1000 fk and a creep coefficient of 2. Its effective height is that between the floors that hold it, and twice its height above the last. A floor bears a third of its seat from the face; one that is drawn without a seat reaches the wall's middle.</source><translation>Кладка принята однослойной, неармированной, с E = 1000 fk и коэффициентом ползучести 2. Расчётная высота равна расстоянию между раскрепляющими перекрытиями, а выше последнего — удвоенной высоте. Реакция перекрытия приложена на трети глубины опирания от грани; если опирание не начерчено, оно принято до середины стены.</translation></message>
<message><source>Masonry that is only weight is checked under its mean line load and its beams, without arching on what bears it.</source><translation>Кладка, учтённая только как вес, проверена на среднюю погонную нагрузку и реакции балок, без арочного эффекта над её опорой.</translation></message>
<message><source>Masonry under a bearing</source><translation>Смятие кладки под опорой</translation></message>
<message><source>Masonry γM</source><translation>γM кладки</translation></message>
<message><source>Masonry: its characteristic compressive strength</source><translation>Кладка: нормативное сопротивление сжатию</translation></message>
<message><source>Masonry: its partial factor</source><translation>Кладка: коэффициент надёжности по материалу</translation></message>
<message><source>Mass</source><translation>Масса</translation></message>
<message><source>Mass (kg)</source><translation>Масса (кг)</translation></message>
<message><source>Mass (t)</source><translation>Масса (т)</translation></message>
<message><source>Mass of {mass} kg at ({point})</source><translation>Масса {mass} кг в точке ({point})</translation></message>
<message><source>Mass {axis} (%)</source><translation>Масса {axis} (%)</translation></message>
<message><source>Mass {total} t, of which free: {free} t.</source><translation>Масса {total} т, из неё свободная: {free} т.</translation></message>
<message><source>Massive solid members name no material, and were taken as STEEL. Are they?</source><translation>У массивных сплошных элементов не указан материал, и они приняты СТАЛЬНЫМИ. Так ли это?</translation></message>
<message><source>Material</source><translation>Материал</translation></message>
<message><source>Materials</source><translation>Материалы</translation></message>
<message><source>Measured curve, if any: mm and kN</source><translation>Опытная диаграмма, если есть: мм и кН</translation></message>
<message><source>Mechanism: not arrested</source><translation>Механизм: движение не остановлено</translation></message>
<message><source>Member</source><translation>Элемент</translation></message>
<message><source>Member checks</source><translation>Проверка элементов</translation></message>
<message><source>Member settings</source><translation>Параметры элемента</translation></message>
<message><source>Member under combined forces</source><translation>Элемент при совместном действии усилий</translation></message>
<message><source>Members</source><translation>Элементы</translation></message>
<message><source>Members are taken as {grade} by their labels.</source><translation>Материал элементов принят по их названиям: {grade}.</translation></message>
<message><source>Members carry solids that name no material, and whose WEIGHT IS A GUESS. Their verdicts rest on it, and their rows say how much.</source><translation>Элементы несут тела без указанного материала, ВЕС КОТОРЫХ ПРИНЯТ ПРЕДПОЛОЖИТЕЛЬНО. От него зависят выводы по ним; насколько, указано в их строках.</translation></message>
<message><source>Members move by over 1/20 of their distance from a support: a near-mechanism, which a linear analysis does not describe.</source><translation>Элементы смещаются более чем на 1/20 расстояния до опоры: система близка к изменяемой, чего линейный расчёт не описывает.</translation></message>
<message><source>Members move by over 1/50 of their span, which a linear analysis does not describe. Look for a near-mechanism.</source><translation>Элементы смещаются более чем на 1/50 пролёта, чего линейный расчёт не описывает. Проверьте, не близка ли система к изменяемой.</translation></message>
<message><source>Members move by over 1/50 of their span. Look for a near-mechanism.</source><translation>Элементы смещаются более чем на 1/50 пролёта. Проверьте, не близка ли система к изменяемой.</translation></message>
<message><source>Members that are not checked stay in sight too.</source><translation>Непроверенные элементы тоже остаются видны.</translation></message>
<message><source>Members that come this near are joined</source><translation>Элементы на таком расстоянии соединяются</translation></message>
<message><source>Members that name no material are {grade}, the study's default.</source><translation>Для элементов без указанного материала принят материал расчёта по умолчанию: {grade}.</translation></message>
<message><source>Members that name no material were analysed as {grade}, like the rest.</source><translation>Элементы без указанного материала рассчитаны как {grade}, подобно остальным.</translation></message>
<message><source>Members that pass ONLY IF THE JOINTS ARE RIGID, which nobody has stated.</source><translation>Элементы, которые проходят ТОЛЬКО ПРИ ЖЁСТКИХ УЗЛАХ, хотя это нигде не задано.</translation></message>
<message><source>Members that reach no support were left out, with their weight.</source><translation>Элементы, не связанные с опорами, исключены вместе с их весом.</translation></message>
<message><source>Members that touch along their length are analysed as if welded together; each is checked by itself.</source><translation>Элементы, касающиеся по длине, рассчитаны как сваренные между собой; каждый проверен отдельно.</translation></message>
<message><source>Members weigh {density} kg/m³, as the drawing states.</source><translation>Плотность элементов {density} кг/м³ принята по данным модели.</translation></message>
<message><source>Members within {reach} mm of each other are rigidly joined, even if one only rests on the other, with no slip or lift-off. This is not the safe side where the real joints are pinned.</source><translation>Элементы на расстоянии до {reach} мм друг от друга соединены жёстко, без сдвига и отрыва, даже если один лишь лежит на другом. Если на деле узлы шарнирные, это не в запас.</translation></message>
<message><source>Mesh</source><translation>Сетка</translation></message>
<message><source>Mesh (mm²/m)</source><translation>Сетка (мм²/м)</translation></message>
<message><source>Method</source><translation>Метод</translation></message>
<message><source>Modal rule</source><translation>Сумма форм</translation></message>
<message><source>Mode</source><translation>Форма</translation></message>
<message><source>Modes</source><translation>Формы колебаний</translation></message>
<message><source>Modes and curves</source><translation>Формы и диаграммы</translation></message>
<message><source>Modes are shown in the 3D view. Run this in FreeCAD's GUI.</source><translation>Формы колебаний показываются в 3D-виде. Запустите это в графическом интерфейсе FreeCAD.</translation></message>
<message><source>Modes by</source><translation>Сумма форм</translation></message>
<message><source>Modulus (GPa)</source><translation>Модуль (ГПа)</translation></message>
<message><source>Moment</source><translation>Момент</translation></message>
<message><source>Moment (kN·m)</source><translation>Момент (кН·м)</translation></message>
<message><source>Moment at midspan (kN·m)</source><translation>Момент в середине пролёта (кН·м)</translation></message>
<message><source>Moment at the knee (kN·m)</source><translation>Момент в карнизном узле (кН·м)</translation></message>
<message><source>Moment, solver (kN·m)</source><translation>Момент, МКЭ (кН·м)</translation></message>
<message><source>Moment, theory (kN·m)</source><translation>Момент, теория (кН·м)</translation></message>
<message><source>Monumental; halls for over 2000; key government buildings</source><translation>Монументальные; залы более чем на 2000 человек; важнейшие правительственные здания</translation></message>
<message><source>Most beams and columns are marked as not load-bearing, so the drawing's marks were not believed for any solid. Give the role 'weight' to what bears nothing, in Slab and wall settings.</source><translation>Большинство балок и колонн помечены как ненесущие, поэтому пометки модели не учтены ни для одного тела. Задайте ненесущим телам роль «вес» в параметрах плит и стен.</translation></message>
<message><source>Motion</source><translation>Движение</translation></message>
<message><source>Movement</source><translation>Смещение</translation></message>
<message><source>Moves along {axis} (mm)</source><translation>Смещение вдоль {axis} (мм)</translation></message>
<message><source>Moving load</source><translation>Подвижная нагрузка</translation></message>
<message><source>My own table</source><translation>Своя таблица</translation></message>
<message><source>M{axis} (kN·m)</source><translation>M{axis} (кН·м)</translation></message>
<message><source>N / Σ (T n planes)</source><translation>N / Σ (T n швов)</translation></message>
<message><source>Nail diameter</source><translation>Диаметр гвоздя</translation></message>
<message><source>Nails</source><translation>Гвоздей</translation></message>
<message><source>Name</source><translation>Имя</translation></message>
<message><source>Name in the model</source><translation>Название в модели</translation></message>
<message><source>Names of the load cases</source><translation>Имена загружений</translation></message>
<message><source>Needed after an earthquake, crowded, or tall (row 2)</source><translation>Нужные после землетрясения, многолюдные или высокие (строка 2)</translation></message>
<message><source>Needed after an earthquake; hospitals, schools, halls for over 300; over 16 storeys</source><translation>Нужные после землетрясения; больницы, школы, залы более чем на 300 человек; выше 16 этажей</translation></message>
<message><source>Net area</source><translation>Площадь нетто</translation></message>
<message><source>Net area (mm²)</source><translation>Площадь нетто (мм²)</translation></message>
<message><source>Net section</source><translation>Сечение нетто</translation></message>
<message><source>New study</source><translation>Новый расчёт</translation></message>
<message><source>No braced floor holds its head, so its effective height is twice its height.</source><translation>Верх стены не раскреплён несмещаемым перекрытием, поэтому расчётная высота равна удвоенной высоте.</translation></message>
<message><source>No damage or inelastic deformation</source><translation>Повреждения и неупругие деформации не допускаются</translation></message>
<message><source>No earthquake acts along {axis}, so the structure is NOT checked for that direction.</source><translation>Вдоль {axis} сейсмическое воздействие не задано, поэтому в этом направлении конструкция НЕ проверена.</translation></message>
<message><source>No flange and lip bring '{member}' within the code's limits ({breaches}). Change its web or thickness.</source><translation>Никакие полка и отгиб не вводят '{member}' в пределы норм ({breaches}). Измените стенку или толщину.</translation></message>
<message><source>No load</source><translation>Без нагрузки</translation></message>
<message><source>No load is permanent or long-term, so SP 20.13330 sets no limit on deflection.</source><translation>Постоянных и длительных нагрузок нет, поэтому СП 20.13330 прогиб не ограничивает.</translation></message>
<message><source>No material for {labels}, and the study has no default. Set a grade in Member settings, or give the study a default material (--material on the command line).</source><translation>Для {labels} не задан материал, а в расчёте нет материала по умолчанию. Задайте марку в параметрах элемента или материал по умолчанию (--material в командной строке).</translation></message>
<message><source>No member is selected.</source><translation>Элементы не выбраны.</translation></message>
<message><source>No members; {supports}, checked to {codes}.</source><translation>Стержней нет; {supports}, проверка по {codes}.</translation></message>
<message><source>No other member is left.</source><translation>Других элементов не осталось.</translation></message>
<message><source>No place for a support was found. Add supports to the study.</source><translation>Место для опоры не найдено. Добавьте опоры в расчёт.</translation></message>
<message><source>No profile of the catalogue passes all of its checks here. Shorten the spans, or double it over the beams.</source><translation>Ни один профиль сортамента не проходит здесь все проверки. Уменьшите пролёты или удвойте настил над балками.</translation></message>
<message><source>No section of the catalogue passes for {members}; the last that was tried has {reason} Choose another series, or change the structure.</source><translation>Для {members} не проходит ни одно сечение сортамента; у последнего из опробованных: {reason} Выберите другую серию или измените конструкцию.</translation></message>
<message><source>No stiffener is compressed, so there is no distortional mode.</source><translation>Сжатых элементов жёсткости нет, поэтому нет и потери устойчивости формы сечения.</translation></message>
<message><source>No structure has the size of {labels}: the first is {length} mm long and {depth} mm deep, with walls of {thickness} mm.</source><translation>У конструкций не бывает таких размеров, как у {labels}: длина первого {length} мм, высота {depth} мм, толщина стенок {thickness} мм.</translation></message>
<message><source>No support was given, so supports were proposed. Compare them with the real ones.</source><translation>Опоры не заданы, поэтому они предложены автоматически. Сравните их с фактическими.</translation></message>
<message><source>No sway mode has a factor below {factor}, so forces are of first order and no length is lengthened. The slenderness of a lightly loaded sway column may be understated.</source><translation>Нет форм бокового смещения с коэффициентом запаса ниже {factor}, поэтому усилия найдены по недеформированной схеме, а расчётные длины не увеличены. Гибкость малонагруженной колонны свободной рамы может быть занижена.</translation></message>
<message><source>No.</source><translation>Шт.</translation></message>
<message><source>Node bolt</source><translation>Узловой болт</translation></message>
<message><source>Node hole</source><translation>Узловое отверстие</translation></message>
<message><source>Nominal</source><translation>Номинальный</translation></message>
<message><source>None of these solids can have that role. Choose another, or draw each as a solid of its own.</source><translation>Ни одно из этих тел не может иметь такую роль. Выберите другую или начертите каждое отдельным телом.</translation></message>
<message><source>Not checked: {gap}</source><translation>Не проверено: {gap}</translation></message>
<message><source>Not members</source><translation>Не элементы</translation></message>
<message><source>Notes</source><translation>Примечания</translation></message>
<message><source>Nothing else keeps a part of the structure from sliding off its walls as a whole, so its bearings share its sideways load evenly. The walls are NOT checked for that.</source><translation>Часть конструкции удерживают от сдвига как целого только стены, поэтому горизонтальная нагрузка распределена между её опорами поровну. Стены на это НЕ проверены.</translation></message>
<message><source>Nothing in the model is of {name}. The nearest names of materials are: {nearest}.</source><translation>В модели нет тел: {name}. Ближайшие названия материалов: {nearest}.</translation></message>
<message><source>Nothing in the model matches {rule}. The values that it has are: {values}.</source><translation>В модели ничто не подходит под правило: {rule}. В ней есть значения: {values}.</translation></message>
<message><source>Nothing is said to stop it twisting. A load in the plane of its web could add up to {factor} times its bending stress: hold it against twist, or load it through its shear centre.</source><translation>Закрепление от закручивания не задано. Нагрузка в плоскости стенки может добавить до {factor} напряжения от изгиба: закрепите элемент от закручивания или нагружайте через центр изгиба.</translation></message>
<message><source>Nothing that is drawn shows whether these members are supported, or else hang or project freely.</source><translation>Из модели не видно, опираются ли эти элементы или же они подвешены либо работают как консоли.</translation></message>
<message><source>Nothing was changed</source><translation>Ничего не изменено</translation></message>
<message><source>Notional loads for imperfection are turned off.</source><translation>Условные нагрузки от несовершенств отключены.</translation></message>
<message><source>Now</source><translation>Сейчас</translation></message>
<message><source>OK redraws them, with square ends, and checks again.</source><translation>OK перечертит их с прямыми торцами и повторит проверку.</translation></message>
<message><source>ONLY A SELECTION WAS CHECKED. The rest of the model gives it neither load nor support.</source><translation>ПРОВЕРЕНА ТОЛЬКО ВЫБРАННАЯ ЧАСТЬ. Остальная модель её не нагружает и не поддерживает.</translation></message>
<message><source>Object</source><translation>Объект</translation></message>
<message><source>Of SP 20.13330 for snow, and with it SP 64.13330 of 2017 or 2011</source><translation>СП 20.13330 для снега, а с ним СП 64.13330 2017 или 2011 года</translation></message>
<message><source>Of a gusset or cleat; 0 for the thinnest other member there</source><translation>Фасонки или уголка; 0 означает самый тонкий из других элементов узла</translation></message>
<message><source>Of a line's section, from the upright</source><translation>Сечения линии, от вертикали</translation></message>
<message><source>Of a measured static curve, from 0 to failure</source><translation>Опытной статической диаграммы, от 0 до разрушения</translation></message>
<message><source>Of each of the two plates that carry the bolt</source><translation>Каждой из двух пластин, несущих болт</translation></message>
<message><source>Of each of the two splice plates</source><translation>Каждой из двух стыковых накладок</translation></message>
<message><source>Of each of the two steel straps</source><translation>Каждой из двух стальных накладок</translation></message>
<message><source>Of each plate</source><translation>Каждой пластины</translation></message>
<message><source>Of each rib</source><translation>Каждого ребра</translation></message>
<message><source>Of each strap</source><translation>Каждой накладки</translation></message>
<message><source>Of its axis above the soffit; 0 for 25</source><translation>От низа плиты до оси стержня; 0 означает 25</translation></message>
<message><source>Of one panel, from joint to joint</source><translation>Одной панели, от шва до шва</translation></message>
<message><source>Of roof on each member; 0 where the targets are surfaces</source><translation>Грузовая ширина каждого элемента; 0 для поверхностей</translation></message>
<message><source>Of the base plate</source><translation>Опорной плиты</translation></message>
<message><source>Of the base plate, past a gusset</source><translation>Опорной плиты, за фасонкой</translation></message>
<message><source>Of the bolt</source><translation>Болта</translation></message>
<message><source>Of the colours</source><translation>Для раскраски</translation></message>
<message><source>Of the face plates</source><translation>Торцевых плит</translation></message>
<message><source>Of the face that the chord butts on</source><translation>Грани, в которую упирается пояс</translation></message>
<message><source>Of the fillet welds of the tie's angles</source><translation>Угловых швов уголков затяжки</translation></message>
<message><source>Of the stored study</source><translation>Сохранённого расчёта</translation></message>
<message><source>Of the thrust plate</source><translation>Упорной плиты</translation></message>
<message><source>Of the thrust plate that the chord butts on</source><translation>Упорной плиты, в которую упирается пояс</translation></message>
<message><source>Of the thrust plate's ribs</source><translation>Рёбер упорной плиты</translation></message>
<message><source>Of the top and the support bars' axes; 0 for 18</source><translation>До осей верхней и надопорной арматуры; 0 означает 18</translation></message>
<message><source>Of the top mesh, each way</source><translation>Верхней сетки, в каждом направлении</translation></message>
<message><source>Of the web members' straps</source><translation>Накладок элементов решётки</translation></message>
<message><source>Of those</source><translation>Их размер</translation></message>
<message><source>Of those, behind the plate</source><translation>Рёбер за плитой</translation></message>
<message><source>Of your own spectrum</source><translation>Своего спектра</translation></message>
<message><source>On a selected member, it follows that member and is named after it.</source><translation>На выбранном элементе опора следует за ним и получает его имя.</translation></message>
<message><source>On every member, unless you select some.</source><translation>На все элементы, если ничего не выбрано.</translation></message>
<message><source>On plan</source><translation>На проекцию</translation></message>
<message><source>On the ground (kPa)</source><translation>На земле (кПа)</translation></message>
<message><source>On {labels}.</source><translation>На {labels}.</translation></message>
<message><source>Once you give one of a kind, the code's own of that kind are not generated.</source><translation>Если задано своё сочетание, сочетания того же вида по нормам не составляются.</translation></message>
<message><source>One for each case</source><translation>По одному на загружение</translation></message>
<message><source>One for each displacement</source><translation>По одной на каждое перемещение</translation></message>
<message><source>One for each of those</source><translation>По одному на каждое</translation></message>
<message><source>One half of the pair is drawn. The constants are the sum of the two, each by itself.</source><translation>Показана одна ветвь пары. Характеристики равны сумме для двух отдельных ветвей.</translation></message>
<message><source>One member</source><translation>Первый элемент</translation></message>
<message><source>One plane of cables along X, sized, supported and loaded. Loads are for that plane.</source><translation>Одна плоскость канатов вдоль X, с сечениями, опорами и нагрузками. Нагрузки задаются на эту плоскость.</translation></message>
<message><source>One size for</source><translation>Одно сечение для</translation></message>
<message><source>One-second acceleration SD1 in g</source><translation>Ускорение на периоде 1 с SD1 в g</translation></message>
<message><source>Only failing</source><translation>Только непроходящие</translation></message>
<message><source>Only those that stand on a support</source><translation>Только стоящие на опоре</translation></message>
<message><source>Openings too</source><translation>Включая проёмы</translation></message>
<message><source>Or type your own: Trapezoid 57x187.5x93x44x0.8</source><translation>Или введите свой: Trapezoid 57x187.5x93x44x0.8</translation></message>
<message><source>Orange parts are thinned by distortion. Click to enlarge.</source><translation>У оранжевых участков толщина снижена из-за искажения сечения. Щёлкните, чтобы увеличить.</translation></message>
<message><source>Ordinary buildings and structures</source><translation>Обычные здания и сооружения</translation></message>
<message><source>Other buildings and structures</source><translation>Прочие здания и сооружения</translation></message>
<message><source>Other forces at a hinge</source><translation>Прочие усилия в шарнире</translation></message>
<message><source>Other sheet (mm)</source><translation>Второй лист (мм)</translation></message>
<message><source>Other thickness</source><translation>Толщина второго листа</translation></message>
<message><source>Other {sizes} mm²</source><translation>Прочее {sizes} мм²</translation></message>
<message><source>Outside sizes, within the limits of the member's method. The strength is the least nominal one of the Direct Strength Method, with lengths of {major} m (major), {minor} m (minor) and {twist} m (twist). Redraw the member and check again to see whether it carries its loads.</source><translation>Наружные размеры, в пределах метода, выбранного для элемента. Несущая способность равна наименьшей номинальной по прямому методу (DSM) при длинах {major} м (ось max I), {minor} м (ось min I) и {twist} м (кручение). Перечертите элемент и повторите проверку, чтобы узнать, несёт ли он свои нагрузки.</translation></message>
<message><source>Outside the code: {breach}.</source><translation>Вне области применения норм: {breach}.</translation></message>
<message><source>Over each member, as in a calculation by hand</source><translation>По каждому элементу, как при ручном расчёте</translation></message>
<message><source>Over openings</source><translation>Включая проёмы</translation></message>
<message><source>Overrules what its material and its supports suggest</source><translation>Вместо роли, найденной по материалу и опиранию</translation></message>
<message><source>Overrules what the shape suggests</source><translation>Имеет приоритет над тем, что следует из формы</translation></message>
<message><source>Overturning (kN·m)</source><translation>Опрокидывающий момент (кН·м)</translation></message>
<message><source>Overturning {axis} (kN·m)</source><translation>Опрокидывающий момент {axis} (кН·м)</translation></message>
<message><source>Panels</source><translation>Панелей</translation></message>
<message><source>Part members</source><translation>Разъединить элементы</translation></message>
<message><source>Part {one} and {other}</source><translation>Разъединить {one} и {other}</translation></message>
<message><source>Parts of the structure are a MECHANISM, and are NOT checked. They were held where they move most, and the load that this takes is in no reaction.</source><translation>Части конструкции ГЕОМЕТРИЧЕСКИ ИЗМЕНЯЕМЫ и НЕ проверены. Они закреплены в местах наибольших перемещений, и нагрузка на эти закрепления не входит в реакции.</translation></message>
<message><source>Pattern</source><translation>Через пролёт</translation></message>
<message><source>Peak (mm)</source><translation>Максимум (мм)</translation></message>
<message><source>Per metre of plan</source><translation>На метр проекции</translation></message>
<message><source>Per metre of the member's plan instead</source><translation>На метр горизонтальной проекции элемента</translation></message>
<message><source>Per row</source><translation>В ряду</translation></message>
<message><source>Period (s)</source><translation>Период (с)</translation></message>
<message><source>Period (s) and design acceleration (m/s²)</source><translation>Период (с) и расчётное ускорение (м/с²)</translation></message>
<message><source>Pine grade 1</source><translation>Сосна, сорт 1</translation></message>
<message><source>Pine grade 2</source><translation>Сосна, сорт 2</translation></message>
<message><source>Pine grade 3</source><translation>Сосна, сорт 3</translation></message>
<message><source>Pinned support</source><translation>Шарнирная опора</translation></message>
<message><source>Pinned supports hold these members against spinning about their own axes, as any base plate or bearing does.</source><translation>Шарнирные опоры закрепляют эти элементы от вращения вокруг собственной оси, как любая база или опорная часть.</translation></message>
<message><source>Pitch</source><translation>Шаг</translation></message>
<message><source>Pitch (mm)</source><translation>Шаг (мм)</translation></message>
<message><source>Pitch of the bolts</source><translation>Шаг болтов</translation></message>
<message><source>Place</source><translation>Место</translation></message>
<message><source>Place of a unit force (m)</source><translation>Положение единичной силы (м)</translation></message>
<message><source>Plane frames that are loaded across their plane are not taken to be braced.</source><translation>Плоские рамы, нагруженные из плоскости, не считаются раскреплёнными.</translation></message>
<message><source>Plane trusses that are loaded across their plane are not taken to be braced.</source><translation>Плоские фермы, нагруженные из плоскости, не считаются раскреплёнными.</translation></message>
<message><source>Planks are taken to span along ({x}, {y}), {reason}. If they do not, give an area load on them its span direction, or draw each plank.</source><translation>Пролёт сборных плит принят вдоль ({x}, {y}), {reason}. Если это не так, задайте направление пролёта у нагрузки по площади на них или начертите каждую плиту.</translation></message>
<message><source>Planks span along ({x}, {y}) under all loads, as is stated for one on them.</source><translation>Пролёт сборных плит при всех нагрузках направлен вдоль ({x}, {y}), как задано для одной из них.</translation></message>
<message><source>Planks whose loads state different span directions. Draw a solid for each.</source><translation>Сборные плиты, у нагрузок на которые заданы разные направления пролёта. Начертите отдельное тело для каждого направления.</translation></message>
<message><source>Plastic hinges form only in steel I, tube and solid sections of class 1 without holes, that cannot buckle sideways (λ_LT ≤ 0.4), and whose axial force is under 0.3 of their strength.</source><translation>Пластические шарниры образуются только в стальных двутаврах, трубах и сплошных сечениях класса 1 без отверстий, не теряющих устойчивость плоской формы (λ_LT ≤ 0.4), при продольной силе менее 0.3 несущей способности.</translation></message>
<message><source>Plastic hinges, after EN 1993-1-1, 5.6</source><translation>Пластические шарниры, по EN 1993-1-1, 5.6</translation></message>
<message><source>Plastic moment</source><translation>Пластический момент</translation></message>
<message><source>Plate height</source><translation>Высота плиты</translation></message>
<message><source>Plate thickness</source><translation>Толщина плиты</translation></message>
<message><source>Plate width</source><translation>Ширина пластины</translation></message>
<message><source>Plates that meet along their length are one member, as if they were welded together all along.</source><translation>Листы, примыкающие друг к другу по длине, приняты одним элементом, сваренным по всей длине.</translation></message>
<message><source>Plywood panel</source><translation>Клеефанерная панель</translation></message>
<message><source>Plywood panel {depth} mm deep, on {span} m</source><translation>Клеефанерная панель высотой {depth} мм, пролёт {span} м</translation></message>
<message><source>Point</source><translation>Точка</translation></message>
<message><source>Point (kN)</source><translation>В точке (кН)</translation></message>
<message><source>Point (mm)</source><translation>Точка (мм)</translation></message>
<message><source>Point load</source><translation>Сосредоточенная нагрузка</translation></message>
<message><source>Point load (kN)</source><translation>Сосредоточенная (кН)</translation></message>
<message><source>Point load, down (kN)</source><translation>Сосредоточенная, вниз (кН)</translation></message>
<message><source>Portal frame</source><translation>Рама переменного сечения</translation></message>
<message><source>Portal frames</source><translation>Рамы</translation></message>
<message><source>Position (m)</source><translation>Место (м)</translation></message>
<message><source>Preloaded</source><translation>С натяжением</translation></message>
<message><source>Press Check again</source><translation>Нажмите «Проверить» снова</translation></message>
<message><source>Press Check to see which role is found, and why.</source><translation>Выполните проверку, чтобы увидеть, какая роль найдена и почему.</translation></message>
<message><source>Pressure</source><translation>Давление</translation></message>
<message><source>Pressure (kPa)</source><translation>Давление (кПа)</translation></message>
<message><source>Prestress</source><translation>Преднатяжение</translation></message>
<message><source>Prestress (kN)</source><translation>Преднатяжение (кН)</translation></message>
<message><source>Profile</source><translation>Профиль</translation></message>
<message><source>Profiled deck to GOST 24045</source><translation>Профнастил по ГОСТ 24045</translation></message>
<message><source>Proposed supports are pulled upwards, and so need anchors.</source><translation>На предложенных опорах возникает отрыв, поэтому им нужны анкеры.</translation></message>
<message><source>Proposed: bearings (forks) where members rest on footings or other ground, which are taken as immovable.</source><translation>Предложены вилочные опоры там, где элементы лежат на фундаментах или другом основании, принятом неподвижным.</translation></message>
<message><source>Proposed: bearings under the lowest beams, which slide so that they tie nothing.</source><translation>Предложено: опоры под нижними балками; они подвижны, поэтому не воспринимают распор.</translation></message>
<message><source>Proposed: bearings where beams end in the air, on masonry that is NOT DRAWN. They take no thrust and no moment. If one of these is a cantilever or a loose part, adopt the supports and correct them.</source><translation>Предложено: опоры под свободными концами балок, на кладке, которая НЕ НАЧЕРЧЕНА. Они не воспринимают ни распор, ни момент. Если среди этих элементов есть консоль или незакреплённая деталь, примите опоры и исправьте их.</translation></message>
<message><source>Proposed: feet at the lowest ends, and where columns stand on the ground.</source><translation>Предложены опоры на нижних концах и там, где колонны стоят на основании.</translation></message>
<message><source>Proposed: feet under columns that end above the lowest level, on ground or masonry that is NOT DRAWN.</source><translation>Предложено: опоры под колоннами, которые кончаются выше нижнего уровня, на грунте или кладке, которые НЕ НАЧЕРЧЕНЫ.</translation></message>
<message><source>Proposed: fixed supports at the lowest ends, and where columns stand on the ground.</source><translation>Предложены заделки на самых нижних концах и там, где колонны стоят на грунте.</translation></message>
<message><source>Proposed: fixed supports where beams end on plates, against a wall that is NOT DRAWN.</source><translation>Предложены жёсткие заделки там, где балки заканчиваются пластинами у стены, которая НЕ НАРИСОВАНА.</translation></message>
<message><source>Purpose, K0</source><translation>Назначение, K0</translation></message>
<message><source>Put these loads on it</source><translation>Приложить эти нагрузки</translation></message>
<message><source>Q across [N]</source><translation>Q поперёк [N]</translation></message>
<message><source>Quake</source><translation>Сейсмика</translation></message>
<message><source>Quantity</source><translation>Величина</translation></message>
<message><source>R / (a b R_seat)</source><translation>R / (a b R_осн)</translation></message>
<message><source>Rafter</source><translation>Ригель</translation></message>
<message><source>Ratio</source><translation>Коэф. исп.</translation></message>
<message><source>Rbp: for C245, 485; or 580 with close-fitting bolts</source><translation>Rbp: для С245 485 или 580 при болтах повышенной точности</translation></message>
<message><source>Rbs: 210 for class 5.8</source><translation>Rbs: 210 для класса 5.8</translation></message>
<message><source>Reactions</source><translation>Реакции</translation></message>
<message><source>Reactions: load cases and extremes</source><translation>Реакции: загружения и экстремумы</translation></message>
<message><source>Read as</source><translation>Прочитано как</translation></message>
<message><source>Reading solids</source><translation>Чтение тел</translation></message>
<message><source>Real drift (mm)</source><translation>Фактический перекос (мм)</translation></message>
<message><source>Reason</source><translation>Причина</translation></message>
<message><source>Reference ground acceleration agR in m/s²</source><translation>Референтное ускорение грунта agR в м/с²</translation></message>
<message><source>Region</source><translation>Снеговой район</translation></message>
<message><source>Removal</source><translation>Отказ элемента</translation></message>
<message><source>Removal scan</source><translation>Перебор отказов</translation></message>
<message><source>Remove</source><translation>Удалять</translation></message>
<message><source>Remove the chosen rule</source><translation>Удалить выбранное правило</translation></message>
<message><source>Removed in turn; empty for every column</source><translation>Удаляются по очереди; пусто означает все колонны</translation></message>
<message><source>Repairable: concrete box units or panel blocks</source><translation>Ремонтопригодные: объёмно-блочные и панельно-блочные ж/б</translation></message>
<message><source>Repairable: concrete frame with bracing or diaphragms</source><translation>Ремонтопригодные: ж/б каркас со связями или диафрагмами</translation></message>
<message><source>Repairable: concrete frame with masonry infill, or masonry</source><translation>Ремонтопригодные: ж/б каркас с заполнением из кладки или кладка</translation></message>
<message><source>Repairable: concrete frame without bracing</source><translation>Ремонтопригодные: ж/б каркас без связей</translation></message>
<message><source>Repairable: concrete walls, large-panel or cast in place</source><translation>Ремонтопригодные: крупнопанельные или монолитные ж/б стены</translation></message>
<message><source>Repairable: steel frame with bracing or diaphragms</source><translation>Ремонтопригодные: стальной каркас со связями или диафрагмами</translation></message>
<message><source>Repairable: steel frame without bracing</source><translation>Ремонтопригодные: стальной каркас без связей</translation></message>
<message><source>Repairable: timber</source><translation>Ремонтопригодные: деревянные конструкции</translation></message>
<message><source>Resistance</source><translation>Несущая способность</translation></message>
<message><source>Resistances, m_tr</source><translation>Сопротивления, m_tr</translation></message>
<message><source>Response modification R</source><translation>Коэффициент редукции R</translation></message>
<message><source>Restraint spacing</source><translation>Шаг раскреплений</translation></message>
<message><source>Restraint spacing (m)</source><translation>Шаг раскреплений (м)</translation></message>
<message><source>Rib depth</source><translation>Высота ребра</translation></message>
<message><source>Rib height</source><translation>Высота ребра</translation></message>
<message><source>Rib spacing</source><translation>Шаг рёбер</translation></message>
<message><source>Rib thickness</source><translation>Толщина ребра</translation></message>
<message><source>Rib timber</source><translation>Древесина рёбер</translation></message>
<message><source>Rib width</source><translation>Ширина ребра</translation></message>
<message><source>Ribs</source><translation>Рёбер</translation></message>
<message><source>Ribs in bending</source><translation>Изгиб рёбер</translation></message>
<message><source>Ribs in shear</source><translation>Скалывание рёбер</translation></message>
<message><source>Rigid</source><translation>Жёсткие</translation></message>
<message><source>Rise (mm)</source><translation>Стрела подъёма (мм)</translation></message>
<message><source>Risk</source><translation>Риск</translation></message>
<message><source>Role</source><translation>Роль</translation></message>
<message><source>Role '{role}': {reason}.</source><translation>Роль «{role}»: {reason}.</translation></message>
<message><source>Role as a slab or wall</source><translation>Роль плиты или стены</translation></message>
<message><source>Roles of slabs and walls</source><translation>Роли плит и стен</translation></message>
<message><source>Roll</source><translation>Поворот</translation></message>
<message><source>Roll (°)</source><translation>Поворот (°)</translation></message>
<message><source>Rolled profiles that name no material are taken as {grade}.</source><translation>Для прокатных профилей без указанного материала принята сталь {grade}.</translation></message>
<message><source>Roller support</source><translation>Подвижная опора</translation></message>
<message><source>Roof</source><translation>Покрытие</translation></message>
<message><source>Roof (kN/m)</source><translation>Покрытие (кН/м)</translation></message>
<message><source>Roof panel</source><translation>Панель покрытия</translation></message>
<message><source>Roof panel on {target}</source><translation>Панель покрытия на {target}</translation></message>
<message><source>Roof panels are of birch plywood FSF B/BB, with ribs of {grade} at even steps. They are checked to {standard}, on a simple span, for the largest pressure on them, and restrain no member.</source><translation>Панели покрытия выполнены из берёзовой фанеры ФСФ В/ВВ с равномерно расставленными рёбрами ({grade}). Они проверяются по {standard} как однопролётные, на наибольшее давление, и не раскрепляют элементы.</translation></message>
<message><source>Roof shape</source><translation>Форма покрытия</translation></message>
<message><source>Rope</source><translation>Канат</translation></message>
<message><source>Rope modulus</source><translation>Модуль каната</translation></message>
<message><source>Rope tension</source><translation>Растяжение каната</translation></message>
<message><source>Rope tension in service</source><translation>Растяжение каната при эксплуатации</translation></message>
<message><source>Rope: its metal over its drawn area</source><translation>Канат: отношение площади металла к начерченной</translation></message>
<message><source>Rope: on its metal area</source><translation>Канат: по площади металла</translation></message>
<message><source>Rope: the maker's minimum</source><translation>Канат: минимальное по данным изготовителя</translation></message>
<message><source>Round ties are taken to be tightened, so that no slenderness limit applies to them.</source><translation>Круглые тяжи считаются предварительно натянутыми, поэтому их гибкость не ограничивается.</translation></message>
<message><source>Round tube {sizes}</source><translation>Труба круглая {sizes}</translation></message>
<message><source>Rows</source><translation>Рядов</translation></message>
<message><source>Rows that pass ONLY IF THE PROPOSED SUPPORTS ARE FIXED are NOT checked.</source><translation>Строки, которые проходят ТОЛЬКО ПРИ ЗАЩЕМЛЕНИИ ПРЕДЛОЖЕННЫХ ОПОР, НЕ проверены.</translation></message>
<message><source>Rows that would fail under the load of unsupported parts near them are NOT checked.</source><translation>Строки, которые не прошли бы под нагрузкой от соседних частей без опор, НЕ проверены.</translation></message>
<message><source>Rows whose verdict depends on a member whose shape could not be read are NOT checked.</source><translation>Строки, вывод по которым зависит от элемента с нераспознанной формой, НЕ проверены.</translation></message>
<message><source>Rows whose verdict depends on a support that is a guess are NOT checked.</source><translation>Строки, вывод по которым зависит от предположительной опоры, НЕ проверены.</translation></message>
<message><source>Rows whose verdict depends on a support that is pulled upwards are NOT checked.</source><translation>Строки, вывод по которым зависит от опоры, работающей на отрыв, НЕ проверены.</translation></message>
<message><source>Rows whose verdict depends on an unknown material are NOT checked.</source><translation>Строки, вывод по которым зависит от неизвестного материала, НЕ проверены.</translation></message>
<message><source>Rows whose verdict depends on how a mechanism is held are NOT checked.</source><translation>Строки, вывод по которым зависит от закрепления геометрически изменяемой части, НЕ проверены.</translation></message>
<message><source>Rows whose verdict depends on the weight of an unknown material are NOT checked.</source><translation>Строки, вывод по которым зависит от веса неизвестного материала, НЕ проверены.</translation></message>
<message><source>Rule</source><translation>Правило</translation></message>
<message><source>Run this in a terminal while FreeCAD is open, then restart FreeCAD:</source><translation>Выполните это в терминале, не закрывая FreeCAD, затем перезапустите FreeCAD:</translation></message>
<message><source>Run this in a terminal, then restart FreeCAD:</source><translation>Выполните это в терминале, затем перезапустите FreeCAD:</translation></message>
<message><source>Run this in the Command Prompt, then restart FreeCAD:</source><translation>Выполните это в командной строке, затем перезапустите FreeCAD:</translation></message>
<message><source>Rwf: 180 for electrode E42, 200 for E46</source><translation>Rwf: 180 для электрода Э42, 200 для Э46</translation></message>
<message><source>Ry or fy (MPa)</source><translation>Ry или fy (МПа)</translation></message>
<message><source>Ry or fy, in place of the grade's table</source><translation>Ry или fy вместо табличного для марки</translation></message>
<message><source>Ry {Ry} MPa</source><translation>Ry {Ry} МПа</translation></message>
<message><source>Ry {Ry} MPa, {grade}</source><translation>Ry {Ry} МПа, {grade}</translation></message>
<message><source>SELF-WEIGHT WAS THE ONLY LOAD. These results say nothing about the structure in use.</source><translation>ЕДИНСТВЕННОЙ НАГРУЗКОЙ БЫЛ СОБСТВЕННЫЙ ВЕС. Эти результаты ничего не говорят о конструкции в эксплуатации.</translation></message>
<message><source>SLS {number} ({loads})</source><translation>ПС2-{number} ({loads})</translation></message>
<message><source>SP</source><translation>СП</translation></message>
<message><source>SP 14.13330</source><translation>СП 14.13330</translation></message>
<message><source>SP 14.13330 in its earlier form, KA = {KA}</source><translation>СП 14.13330 в прежней редакции, KA = {KA}</translation></message>
<message><source>SP 14.13330, earlier form with KA</source><translation>СП 14.13330, прежняя редакция с KA</translation></message>
<message><source>SP 14.13330.2018</source><translation>СП 14.13330.2018</translation></message>
<message><source>SP 16.13330 with SP 20.13330, or EN 1993-1-1 with EN 1990</source><translation>СП 16.13330 с СП 20.13330 или EN 1993-1-1 с EN 1990</translation></message>
<message><source>SP 16.13330, 10.4, category '{category}'</source><translation>СП 16.13330, 10.4, категория «{category}»</translation></message>
<message><source>SP 16.13330, 7.1.3, curve {curve}</source><translation>СП 16.13330, 7.1.3, тип сечения {curve}</translation></message>
<message><source>SP 16.13330, 7.1.3, with derived critical loads</source><translation>СП 16.13330, 7.1.3, с выведенными критическими силами</translation></message>
<message><source>SP 16.13330, 8.2.1 and 9.1.1</source><translation>СП 16.13330, 8.2.1 и 9.1.1</translation></message>
<message><source>SP 16.13330, 8.4.1 and annex Zh</source><translation>СП 16.13330, 8.4.1 и приложение Ж</translation></message>
<message><source>SP 16.13330, 9.2.2 (m_ef &gt; 20), with the moment amplified</source><translation>СП 16.13330, 9.2.2 (m_ef &gt; 20), с увеличенным моментом</translation></message>
<message><source>SP 20.13330</source><translation>СП 20.13330</translation></message>
<message><source>SP 20.13330 with γn = {gamma_n}</source><translation>СП 20.13330 при γn = {gamma_n}</translation></message>
<message><source>SP 20.13330, annex D</source><translation>СП 20.13330, приложение Д</translation></message>
<message><source>SP 20.13330.2011</source><translation>СП 20.13330.2011</translation></message>
<message><source>SP 20.13330.2016</source><translation>СП 20.13330.2016</translation></message>
<message><source>SP 64.13330.2011</source><translation>СП 64.13330.2011</translation></message>
<message><source>SP 64.13330.2017</source><translation>СП 64.13330.2017</translation></message>
<message><source>SP edition</source><translation>Редакция СП</translation></message>
<message><source>SP factor kf</source><translation>kф по СП</translation></message>
<message><source>SP factor γc</source><translation>γc по СП</translation></message>
<message><source>SP load factor</source><translation>γf по СП</translation></message>
<message><source>SP slenderness</source><translation>Гибкость по СП</translation></message>
<message><source>SP timber: for the moment diagram, in lateral stability</source><translation>Древесина по СП: коэффициент формы эпюры моментов для устойчивости плоской формы</translation></message>
<message><source>SP: factor for responsibility, in generated combinations</source><translation>СП: коэффициент надёжности по ответственности в автоматических сочетаниях</translation></message>
<message><source>SP: sets the slenderness limits</source><translation>СП: определяет предельную гибкость</translation></message>
<message><source>SP: takes Sg from the study's edition</source><translation>СП: берёт Sg из выбранной редакции</translation></message>
<message><source>SP: working-conditions factor</source><translation>СП: коэффициент условий работы</translation></message>
<message><source>SP: γf; 0 for that of the kind</source><translation>СП: γf; 0 означает по виду нагрузки</translation></message>
<message><source>STALE RESULTS</source><translation>РЕЗУЛЬТАТЫ УСТАРЕЛИ</translation></message>
<message><source>STALE: the model or the study has changed. Press Check again.</source><translation>УСТАРЕЛО: модель или расчёт изменены. Нажмите «Проверить» снова.</translation></message>
<message><source>Sa (m/s²)</source><translation>Sa (м/с²)</translation></message>
<message><source>Saddle</source><translation>Седло</translation></message>
<message><source>Saddle at ({point})</source><translation>Седло в точке ({point})</translation></message>
<message><source>Saddle or anchor</source><translation>Седло или анкер</translation></message>
<message><source>Sag (mm)</source><translation>Провисание (мм)</translation></message>
<message><source>Sagging</source><translation>Пролётный момент</translation></message>
<message><source>Scan of losses</source><translation>Перебор отказов</translation></message>
<message><source>Scheme</source><translation>Схема</translation></message>
<message><source>Screed</source><translation>Стяжка</translation></message>
<message><source>Screw bearing and tilting</source><translation>Смятие под винтом и его наклон</translation></message>
<message><source>Screw shear</source><translation>Срез винта</translation></message>
<message><source>Screw strength</source><translation>Прочность винта</translation></message>
<message><source>Screw's shear (kN)</source><translation>Срез винта (кН)</translation></message>
<message><source>Seat strength</source><translation>Сопротивление основания</translation></message>
<message><source>Second</source><translation>Второй</translation></message>
<message><source>Section</source><translation>Сечение</translation></message>
<message><source>Section inspector</source><translation>Анализ сечения</translation></message>
<message><source>Section optimiser</source><translation>Оптимизация сечения</translation></message>
<message><source>Section under combined forces</source><translation>Сечение при совместном действии усилий</translation></message>
<message><source>Segmental truss</source><translation>Сегментная ферма</translation></message>
<message><source>Seismic</source><translation>Сейсмика</translation></message>
<message><source>Seismic drift</source><translation>Сейсмический перекос</translation></message>
<message><source>Seismic forces are magnified by 1 / (1 - θ) for sway, with θ up to {theta}.</source><translation>Сейсмические усилия умножены на 1 / (1 - θ) для учёта бокового смещения; θ до {theta}.</translation></message>
<message><source>Select a row or a member to see its working.</source><translation>Выберите строку или элемент, чтобы увидеть ход расчёта.</translation></message>
<message><source>Select exactly two members first.</source><translation>Сначала выберите ровно два элемента.</translation></message>
<message><source>Select the girder or the cable that it moves on.</source><translation>Выберите балку или канат, по которому она движется.</translation></message>
<message><source>Select the members first.</source><translation>Сначала выберите элементы.</translation></message>
<message><source>Select the members to load.</source><translation>Выберите нагружаемые элементы.</translation></message>
<message><source>Select the slabs or walls first.</source><translation>Сначала выберите плиты или стены.</translation></message>
<message><source>Select the slabs, or click their top faces.</source><translation>Выберите плиты или щёлкните по их верхним граням.</translation></message>
<message><source>Select the slabs, or the beams around and under the area.</source><translation>Выберите плиты или балки вокруг участка и под ним.</translation></message>
<message><source>Selected objects</source><translation>Выбранные объекты</translation></message>
<message><source>Selection to check</source><translation>Выбор для проверки</translation></message>
<message><source>Self weight</source><translation>Собственный вес</translation></message>
<message><source>Self-weight</source><translation>Собственный вес</translation></message>
<message><source>Self-weight as mass ×</source><translation>Собственный вес как масса ×</translation></message>
<message><source>Self-weight is turned off.</source><translation>Собственный вес отключён.</translation></message>
<message><source>Self-weight only!</source><translation>Только собственный вес!</translation></message>
<message><source>Series</source><translation>Серия</translation></message>
<message><source>Service class</source><translation>Класс эксплуатации</translation></message>
<message><source>Set its grade in Member settings, or in the table of materials (--map on the command line).</source><translation>Задайте марку в параметрах элемента или в таблице материалов (--map в командной строке).</translation></message>
<message><source>Sets the buckling curves</source><translation>Определяет кривые устойчивости</translation></message>
<message><source>Sets the factors in generated combinations</source><translation>Определяет коэффициенты в автоматических сочетаниях</translation></message>
<message><source>Sets the factors μ and the variants</source><translation>Определяет коэффициенты μ и варианты</translation></message>
<message><source>Settings of single solids, by their number</source><translation>Параметры отдельных тел, по номерам</translation></message>
<message><source>Sg of the study's edition of SP 20.13330, or sk</source><translation>Sg по выбранной редакции СП 20.13330 или sk</translation></message>
<message><source>Share {axis} (%)</source><translation>Доля {axis} (%)</translation></message>
<message><source>Shared one way along this; zero for two ways</source><translation>Передаётся в этом направлении; ноль означает в двух направлениях</translation></message>
<message><source>Shear</source><translation>Сдвиг</translation></message>
<message><source>Shear (kN)</source><translation>Поперечная сила (кН)</translation></message>
<message><source>Shear along the flanges</source><translation>Сдвиг вдоль полок</translation></message>
<message><source>Shear at a hinge</source><translation>Сдвиг в шарнире</translation></message>
<message><source>Shear at a hole or notch</source><translation>Сдвиг у отверстия или выреза</translation></message>
<message><source>Shear buckling</source><translation>Устойчивость стенки при сдвиге</translation></message>
<message><source>Shear of concrete</source><translation>Поперечная сила в железобетоне</translation></message>
<message><source>Shear stiffness</source><translation>Сдвиговая жёсткость</translation></message>
<message><source>Shear strength</source><translation>Сопротивление срезу</translation></message>
<message><source>Shear with bending, {axis} axis</source><translation>Сдвиг с изгибом, {axis}</translation></message>
<message><source>Shear with torsion</source><translation>Сдвиг с кручением</translation></message>
<message><source>Shear {axis} (kN)</source><translation>Поперечная сила {axis} (кН)</translation></message>
<message><source>Shear, {axis} axis</source><translation>Сдвиг, {axis}</translation></message>
<message><source>Sheet joint</source><translation>Соединение тонких листов</translation></message>
<message><source>Sheet's Ry (MPa)</source><translation>Ry настила (МПа)</translation></message>
<message><source>Shell buckling</source><translation>Устойчивость оболочки</translation></message>
<message><source>Shoe</source><translation>Башмак</translation></message>
<message><source>Short-period acceleration SDS in g</source><translation>Ускорение на коротких периодах SDS в g</translation></message>
<message><source>Show colours</source><translation>Показать цвета</translation></message>
<message><source>Show frame</source><translation>Показать схему</translation></message>
<message><source>Sigma {sizes}</source><translation>Сигма {sizes}</translation></message>
<message><source>Simple</source><translation>Шарнирные</translation></message>
<message><source>Simple construction: beams and braces are pinned, columns and the chords of trusses are continuous, and members that cross are hinged to each other. Stated ends stay as they are.</source><translation>Шарнирная схема: балки и связи примыкают шарнирно, колонны и пояса ферм неразрезные, пересекающиеся элементы соединены шарнирно. Заданные закрепления концов сохраняются.</translation></message>
<message><source>Site intensity</source><translation>Сейсмичность</translation></message>
<message><source>Site's intensity in MSK-64 points</source><translation>Сейсмичность площадки в баллах MSK-64</translation></message>
<message><source>Size members</source><translation>Подбор сечений</translation></message>
<message><source>Sizing</source><translation>Подбор сечений</translation></message>
<message><source>Sizing needs some members. Select or give them.</source><translation>Для подбора нужны элементы. Выберите или укажите их.</translation></message>
<message><source>Skin buckling</source><translation>Устойчивость обшивки</translation></message>
<message><source>Skin in tension</source><translation>Растяжение обшивки</translation></message>
<message><source>Skipped</source><translation>Пропущено</translation></message>
<message><source>Skipped solid</source><translation>Пропущенное тело</translation></message>
<message><source>Slab and wall settings</source><translation>Параметры плит и стен</translation></message>
<message><source>Slabs a little above the feet were taken to lie on the ground, so they neither load nor hold what rises through them. If one is suspended, give it the role 'shell'.</source><translation>Плиты, расположенные немного выше баз, приняты лежащими на грунте: они не нагружают и не раскрепляют то, что проходит сквозь них. Если плита работает как перекрытие, задайте ей роль «оболочка».</translation></message>
<message><source>Slabs and roofs that touch no beam were taken to rest on the beams that they miss by up to 200 mm.</source><translation>Плиты и покрытия, не касающиеся ни одной балки, приняты опёртыми на балки, до которых остаётся зазор до 200 мм.</translation></message>
<message><source>Slabs and walls that are taken to be of the concrete {grade}.</source><translation>Плиты и стены, для которых принят бетон {grade}.</translation></message>
<message><source>Slabs and walls that would be structure are ONLY WEIGHT, since {reason}.</source><translation>Несущие плиты и стены учтены ТОЛЬКО КАК ВЕС: {reason}.</translation></message>
<message><source>Slabs and walls: {passed} pass, {failed} fail, {unchecked} not checked.</source><translation>Плиты и стены: проходят — {passed}, не проходят — {failed}, не проверено — {unchecked}.</translation></message>
<message><source>Slabs of cast concrete that touch in one plane load their supports as one slab. Draw a movement joint wider than 30 mm.</source><translation>Монолитные плиты, соприкасающиеся в одной плоскости, нагружают опоры как одна плита. Деформационный шов чертите шире 30 мм.</translation></message>
<message><source>Slabs, faces or members</source><translation>Плиты, грани или элементы</translation></message>
<message><source>Slack</source><translation>Ослабление каната</translation></message>
<message><source>Slender flats and rods that cross are taken as ties: pinned, slack in compression, and with their sag not checked. Give one the role 'beam' if it is not.</source><translation>Гибкие перекрёстные полосы и стержни приняты тяжами: шарнирными, выключающимися при сжатии и без проверки провисания. Если это не так, назначьте элементу роль «стержень».</translation></message>
<message><source>Slenderness category</source><translation>Категория по гибкости</translation></message>
<message><source>Slenderness in compression</source><translation>Предельная гибкость при сжатии</translation></message>
<message><source>Slenderness in tension</source><translation>Предельная гибкость при растяжении</translation></message>
<message><source>Slenderness of masonry</source><translation>Гибкость кладки</translation></message>
<message><source>Slip</source><translation>Проскальзывание</translation></message>
<message><source>Slip factor</source><translation>Коэф. трения</translation></message>
<message><source>Slope of the roof</source><translation>Уклон кровли</translation></message>
<message><source>Snow</source><translation>Снег</translation></message>
<message><source>Snow (kN/m)</source><translation>Снег (кН/м)</translation></message>
<message><source>Snow load</source><translation>Снеговая нагрузка</translation></message>
<message><source>Soil</source><translation>Категория грунта</translation></message>
<message><source>Soil category</source><translation>Категория грунта</translation></message>
<message><source>Solid round {sizes}</source><translation>Круг {sizes}</translation></message>
<message><source>Solid {sizes}</source><translation>Прямоугольник {sizes}</translation></message>
<message><source>Solids</source><translation>Тела</translation></message>
<message><source>Solids are ignored by the rule {rule}.</source><translation>Тела не учитываются по правилу: {rule}.</translation></message>
<message><source>Solids that are no members and name no known material weigh {density} kg/m³.</source><translation>Для тел, не являющихся элементами и без известного материала, принята плотность {density} кг/м³.</translation></message>
<message><source>Solids that are no members, shells or diaphragms add weight but no stiffness. It goes down through what they rest on, or else to the members that they touch within 50 mm.</source><translation>Тела, не являющиеся стержнями, оболочками или дисками, дают вес, но не жёсткость. Вес передаётся вниз через то, на чём они стоят, а иначе на стержни в пределах 50 мм.</translation></message>
<message><source>Solids that match: {count}.</source><translation>Подходит тел: {count}.</translation></message>
<message><source>Solids that touch beams were taken to stand on the ground, and load nothing.</source><translation>Тела, касающиеся балок, приняты стоящими на грунте и ничего не нагружают.</translation></message>
<message><source>Solids that touch members were not taken as members: they carry nothing, and are NOT checked. The list of skipped solids gives the reasons.</source><translation>Тела, касающиеся элементов, не приняты за элементы: они ничего не несут и НЕ проверены. Причины указаны в списке пропущенных тел.</translation></message>
<message><source>Solids that touch nothing supported were left out, with their weight.</source><translation>Тела, не касающиеся ничего опёртого, исключены вместе с их весом.</translation></message>
<message><source>Solids weigh {density} kg/m³ by their labels.</source><translation>Плотность тел {density} кг/м³ принята по их названиям.</translation></message>
<message><source>Solids whose centre of gravity lies outside all that they rest on are UNSUPPORTED, and were left out with their weight. Draw what carries them, or make them one with the slab that they project from.</source><translation>Тела, центр тяжести которых лежит вне их опор, НЕ ОПЁРТЫ и исключены вместе с весом. Начертите то, что их несёт, или объедините их с плитой, из которой они выступают.</translation></message>
<message><source>Solver</source><translation>МКЭ</translation></message>
<message><source>Spacing of packings</source><translation>Шаг прокладок</translation></message>
<message><source>Span (mm)</source><translation>Пролёт (мм)</translation></message>
<message><source>Span direction</source><translation>Направление пролёта</translation></message>
<message><source>Spans</source><translation>Опирание</translation></message>
<message><source>Spans along</source><translation>Пролёт вдоль</translation></message>
<message><source>Spans in one sheet</source><translation>Пролётов в листе</translation></message>
<message><source>Spans per sheet</source><translation>Пролётов в листе</translation></message>
<message><source>Spectrum</source><translation>Спектр</translation></message>
<message><source>Spectrum type</source><translation>Тип спектра</translation></message>
<message><source>Spiral strand 1370</source><translation>Канат спиральный 1370</translation></message>
<message><source>Spiral strand 1470</source><translation>Канат спиральный 1470</translation></message>
<message><source>Spiral strand 1570</source><translation>Канат спиральный 1570</translation></message>
<message><source>Spiral strand 1670</source><translation>Канат спиральный 1670</translation></message>
<message><source>Spiral strand 1770</source><translation>Канат спиральный 1770</translation></message>
<message><source>Spiral strand 1860</source><translation>Канат спиральный 1860</translation></message>
<message><source>Spiral strand 1960</source><translation>Канат спиральный 1960</translation></message>
<message><source>Spiral strand 2160</source><translation>Канат спиральный 2160</translation></message>
<message><source>Splice</source><translation>Стык</translation></message>
<message><source>Splice plates</source><translation>Стыковые накладки</translation></message>
<message><source>Spreadsheet</source><translation>Электронная таблица</translation></message>
<message><source>Springs</source><translation>Пружины</translation></message>
<message><source>St Venant torsion; warping stress is an upper estimate.</source><translation>Свободное кручение; напряжение от депланации оценено сверху.</translation></message>
<message><source>Stands for a low usual value of the shear stiffness</source><translation>Задаёт типовую сдвиговую жёсткость, по нижней границе</translation></message>
<message><source>Start</source><translation>Начало</translation></message>
<message><source>Start (mm)</source><translation>Начало (мм)</translation></message>
<message><source>Status</source><translation>Итог</translation></message>
<message><source>Steel</source><translation>Сталь</translation></message>
<message><source>Steel added: {mass} kg.</source><translation>Добавка стали: {mass} кг.</translation></message>
<message><source>Steel deck</source><translation>Профнастил</translation></message>
<message><source>Steel saved: {mass} kg.</source><translation>Экономия стали: {mass} кг.</translation></message>
<message><source>Stiff thread</source><translation>Жёсткая нить</translation></message>
<message><source>Stiff thread: how it came by its sag</source><translation>Жёсткая нить: как получено провисание</translation></message>
<message><source>Stirrups</source><translation>Хомуты</translation></message>
<message><source>Stirrups (mm²/m)</source><translation>Хомуты (мм²/м)</translation></message>
<message><source>Storey drifts</source><translation>Перекосы этажей</translation></message>
<message><source>Storeys</source><translation>Этажи</translation></message>
<message><source>Storeys by mode</source><translation>Этажи по формам</translation></message>
<message><source>Strap buckling</source><translation>Устойчивость накладок</translation></message>
<message><source>Strap thickness</source><translation>Толщина накладки</translation></message>
<message><source>Strap width</source><translation>Ширина накладки</translation></message>
<message><source>Straps</source><translation>Накладки</translation></message>
<message><source>Straps in tension</source><translation>Растяжение накладок</translation></message>
<message><source>Straps on '{member}'</source><translation>Накладки на '{member}'</translation></message>
<message><source>Strength</source><translation>Сопротивление</translation></message>
<message><source>Strength ({unit})</source><translation>Предел ({unit})</translation></message>
<message><source>Strength and stability, or deflection</source><translation>Прочность и устойчивость либо прогибы</translation></message>
<message><source>Strength for the area: {gain} %.</source><translation>Несущая способность на единицу площади: {gain} %.</translation></message>
<message><source>Stress at a hole or notch</source><translation>Напряжение у отверстия или выреза</translation></message>
<message><source>StructCheck cannot work until FreeCAD's Python has: {packages}.</source><translation>StructCheck не может работать, пока в Python из FreeCAD нет пакетов: {packages}.</translation></message>
<message><source>StructCheck needs Python {least} or later, and this is Python {running}. Install FreeCAD 1.0 or later, which brings a newer Python, from https://www.freecad.org/downloads.php</source><translation>Для StructCheck нужен Python {least} или новее, а здесь Python {running}. Установите FreeCAD 1.0 или новее, в который входит более новый Python: https://www.freecad.org/downloads.php</translation></message>
<message><source>Structure, Kψ</source><translation>Сооружение, Kψ</translation></message>
<message><source>Stud</source><translation>Упор</translation></message>
<message><source>Stud height</source><translation>Высота упора</translation></message>
<message><source>Stud strength</source><translation>Прочность упора</translation></message>
<message><source>Stud welding</source><translation>Приварка упоров</translation></message>
<message><source>Studs</source><translation>Анкерные упоры</translation></message>
<message><source>Studs above the sheet</source><translation>Выступ упоров над настилом</translation></message>
<message><source>Studs per rib</source><translation>Упоров в гофре</translation></message>
<message><source>Study</source><translation>Расчёт</translation></message>
<message><source>Such as 8.8; empty for 4.6</source><translation>Например, 8.8; пусто означает 4.6</translation></message>
<message><source>Such as B25 or C25/30</source><translation>Например, B25 или C25/30</translation></message>
<message><source>Such as H57-750-0.8, or Trapezoid 57x187.5x93x44x0.8</source><translation>Например, H57-750-0.8 или Trapezoid 57x187.5x93x44x0.8</translation></message>
<message><source>Sudden event</source><translation>Внезапное воздействие</translation></message>
<message><source>Sudden events</source><translation>Внезапные воздействия</translation></message>
<message><source>Sudden load</source><translation>Внезапная нагрузка</translation></message>
<message><source>Sudden load on {member}</source><translation>Внезапная нагрузка на {member}</translation></message>
<message><source>Sudden loss</source><translation>Внезапный отказ</translation></message>
<message><source>Support</source><translation>Опора</translation></message>
<message><source>Support bars</source><translation>Надопорная арматура</translation></message>
<message><source>Supports and loads outside the selection were left out.</source><translation>Опоры и нагрузки вне выбранной части исключены.</translation></message>
<message><source>Supports at one joint act, and are reported, as one.</source><translation>Опоры в одном узле работают и выводятся как одна.</translation></message>
<message><source>Supports within a member's depth of each other clamp it, with large and opposite forces. If they stand for one bearing, delete one.</source><translation>Опоры, расстояние между которыми меньше высоты сечения, защемляют элемент, и в них возникают большие реакции разных знаков. Если это одно опирание, удалите одну из них.</translation></message>
<message><source>Suspension bridge</source><translation>Висячий мост</translation></message>
<message><source>T / (kf min(βf Rwf, βz Rwz)), over its length less 10 mm</source><translation>T / (kf min(βf Rwf, βz Rwz)) к длине шва за вычетом 10 мм</translation></message>
<message><source>TL (s)</source><translation>TL (с)</translation></message>
<message><source>Table accelerations</source><translation>Ускорения таблицы</translation></message>
<message><source>Table periods</source><translation>Периоды таблицы</translation></message>
<message><source>Take them as</source><translation>Принять как</translation></message>
<message><source>Taken as</source><translation>Принято как</translation></message>
<message><source>Taken for an I-section: {sections}. If that is wrong, give the catalogue a column 'type'.</source><translation>Принято за двутавр: {sections}. Если это не так, добавьте в сортамент столбец 'тип'.</translation></message>
<message><source>Takes the pressure from the code's floor loads</source><translation>Берёт давление из таблицы нагрузок на перекрытия</translation></message>
<message><source>Takes thrust</source><translation>Воспринимает распор</translation></message>
<message><source>Tapered members are rigidly joined to each other, and to columns at their deep ends.</source><translation>Элементы переменного сечения жёстко соединены между собой, а своими высокими концами и с колоннами.</translation></message>
<message><source>Tapered {section}</source><translation>Переменное {section}</translation></message>
<message><source>Targets</source><translation>Объекты</translation></message>
<message><source>Tear-out</source><translation>Выкол края листа</translation></message>
<message><source>Tee {sizes}</source><translation>Тавр {sizes}</translation></message>
<message><source>Temperature</source><translation>Температура</translation></message>
<message><source>Temperature load</source><translation>Температурное воздействие</translation></message>
<message><source>Temporary</source><translation>Временные</translation></message>
<message><source>Temporary, up to 3 years</source><translation>Временные, до 3 лет</translation></message>
<message><source>Tensile strength fu; 0 for 420</source><translation>Временное сопротивление fu; 0 означает 420</translation></message>
<message><source>Tension</source><translation>Растяжение</translation></message>
<message><source>Tension across the grain</source><translation>Растяжение поперёк волокон</translation></message>
<message><source>Tension across the grain with shear</source><translation>Растяжение поперёк волокон со сдвигом</translation></message>
<message><source>Tension at a hole or notch</source><translation>Растяжение у отверстия или выреза</translation></message>
<message><source>Tension at holes</source><translation>Растяжение по отверстиям</translation></message>
<message><source>Tension with bending</source><translation>Растяжение с изгибом</translation></message>
<message><source>Tension with bending at a hole or notch</source><translation>Растяжение с изгибом у отверстия или выреза</translation></message>
<message><source>Text</source><translation>Текст</translation></message>
<message><source>That a plastic hinge can take; 0 for {rotation}</source><translation>Который выдерживает пластический шарнир; 0 означает {rotation}</translation></message>
<message><source>That a plastic hinge in steel, and its joint, can take</source><translation>Который выдерживают пластический шарнир в стали и его узел</translation></message>
<message><source>That face belongs to no object of the document. Give it as (object, 'Face3').</source><translation>Эта грань не принадлежит ни одному объекту документа. Задайте её как (object, 'Face3').</translation></message>
<message><source>The IFC data of '{label}' cannot be read, so its material is unknown. Correct the project's IfcFilePath, or add the file with Import IFC or STEP.</source><translation>Не удаётся прочитать данные IFC объекта «{label}», поэтому его материал неизвестен. Исправьте IfcFilePath проекта или добавьте файл командой «Импорт IFC или STEP».</translation></message>
<message><source>The accidental eccentricity of '{quake}' is {share} of the plan.</source><translation>Случайный эксцентриситет для '{quake}' равен {share} размера в плане.</translation></message>
<message><source>The bars that were found in a fused solid do not account for it, so none of them can pass.</source><translation>Стержни, найденные в слитом теле, не описывают его целиком, поэтому ни один из них не может пройти проверку.</translation></message>
<message><source>The cable slides over the pylon. Without a pylon it is a support.</source><translation>Канат скользит по пилону. Без пилона седло служит опорой.</translation></message>
<message><source>The cases of the group '{group}' never act together.</source><translation>Загружения группы '{group}' никогда не действуют вместе.</translation></message>
<message><source>The catalogue gives no buckling stress for its wide flange, so yield alone limits it.</source><translation>В сортаменте нет критического напряжения для широкой полки, поэтому её ограничивает только текучесть.</translation></message>
<message><source>The catalogue has {missing}. Choose one of {known}.</source><translation>В сортаменте {missing}. Выберите из: {known}.</translation></message>
<message><source>The check with the largest utilisation</source><translation>Проверка с наибольшим коэффициентом использования</translation></message>
<message><source>The checks include a tilt of 1/{ratio} in four directions, unless the horizontal load is over 0.15 of the vertical. The envelope and the reactions do not.</source><translation>В проверках учтено отклонение от вертикали 1/{ratio} в четырёх направлениях, если горизонтальная нагрузка не превышает 0.15 вертикальной. В огибающей и реакциях оно не учтено.</translation></message>
<message><source>The coating of '{label}' is over half of its thickness. Correct it.</source><translation>Покрытие '{label}' больше половины его толщины. Исправьте.</translation></message>
<message><source>The code {code} has no factors for '{case}' ({kind}). Give it another kind.</source><translation>В нормах {code} нет коэффициентов для '{case}' ({kind}). Задайте другой вид нагрузки.</translation></message>
<message><source>The cold-formed member whose force the fasteners carry</source><translation>Холодногнутый элемент, усилие которого передаёт крепёж</translation></message>
<message><source>The combination '{combination}' uses {unknown}, which is no load case of the study. Use {cases}.</source><translation>В сочетании '{combination}' использовано {unknown}, а такого загружения в расчёте нет. Используйте {cases}.</translation></message>
<message><source>The combination '{name}' holds no load. Give a load case a factor.</source><translation>В сочетании '{name}' нет нагрузок. Задайте коэффициент хотя бы одному загружению.</translation></message>
<message><source>The combination '{name}' needs one factor for each case, and each case once.</source><translation>В сочетании '{name}' каждое загружение должно быть указано один раз и с одним коэффициентом.</translation></message>
<message><source>The combination that gives it</source><translation>Сочетание, которое его даёт</translation></message>
<message><source>The combination whose shape is drawn</source><translation>Сочетание, для которого показаны деформации</translation></message>
<message><source>The deck maker's k, for the bond</source><translation>Коэффициент сцепления k по данным изготовителя</translation></message>
<message><source>The deck maker's m, for the bond</source><translation>Коэффициент сцепления m по данным изготовителя</translation></message>
<message><source>The deflection of timber includes shear and creep, but neither slip in the joints nor camber.</source><translation>В прогибе древесины учтены сдвиг и ползучесть, но не учтены податливость соединений и строительный подъём.</translation></message>
<message><source>The design bearing strength of what it stands on</source><translation>Расчётное сопротивление основания смятию</translation></message>
<message><source>The diagrams show the envelope of the basic strength combinations, with the governing one as a line. They are of first order and without imperfections, unless there are cables.</source><translation>На эпюрах показана огибающая основных сочетаний по прочности, а линией определяющее сочетание. Если канатов нет, эпюры построены по недеформированной схеме и без несовершенств.</translation></message>
<message><source>The drawn cables are NOT the funicular of the dead load: the residual is up to {residual}; {effect}. The checks include this.</source><translation>Начерченные канаты НЕ совпадают с верёвочной кривой постоянной нагрузки: невязка до {residual}; {effect}. В проверках это учтено.</translation></message>
<message><source>The drawn object</source><translation>Начерченный объект</translation></message>
<message><source>The drawn shape is the state under the permanent loads, whose factors scale its forces. Cables and columns are cut to fit it. The largest residual is {residual}.</source><translation>Начерченная форма принята за состояние под постоянными нагрузками; их коэффициенты масштабируют усилия. Длины канатов и колонн подогнаны под неё. Наибольшая невязка: {residual}.</translation></message>
<message><source>The end members of a truss's web are rigid, since it would topple with pins there.</source><translation>Крайние элементы решётки фермы присоединены жёстко, так как на шарнирах она опрокинулась бы.</translation></message>
<message><source>The face of '{label}' that '{load}' acted on has changed too much. Make the load again.</source><translation>Грань '{label}', на которую действовала '{load}', слишком изменилась. Создайте нагрузку заново.</translation></message>
<message><source>The fasteners between its halves are checked for their spacing, not for their strength.</source><translation>У креплений между ветвями проверен шаг, но не прочность.</translation></message>
<message><source>The fasteners pass through the widest flat, in single shear. A gusset itself is not checked.</source><translation>Крепёж проходит через самую широкую грань и работает на один срез. Сама фасонка не проверяется.</translation></message>
<message><source>The flange of an I-beam that all its loads act on</source><translation>Пояс двутавра, к которому приложены все нагрузки</translation></message>
<message><source>The floor holds its top, but not its bottom, which is compressed in places. There it is checked as a free bar, of the lengths at which that buckles as soon.</source><translation>Перекрытие раскрепляет верхний пояс, но не нижний, который местами сжат. Там элемент проверен как нераскреплённый стержень с расчётными длинами, дающими ту же критическую нагрузку.</translation></message>
<message><source>The floor on it is too soft in shear to hold it against buckling (EN 1993-1-1, BB.2.1), so it is free between its joints. Stiffen the floor, or restrain the beam.</source><translation>Сдвиговой жёсткости настила недостаточно, чтобы раскрепить балку (EN 1993-1-1, BB.2.1), поэтому между узлами она не раскреплена. Увеличьте жёсткость настила или раскрепите балку.</translation></message>
<message><source>The floors of '{quake}' are at {levels} m. Each mass belongs to the nearest, or to the ground.</source><translation>Перекрытия для '{quake}' находятся на отметках {levels} м. Каждая масса отнесена к ближайшему из них или к основанию.</translation></message>
<message><source>The foot of these walls LIFTS at one end, but is taken as fixed all along. Anchor it, or weigh it down.</source><translation>Низ этих стен ОТРЫВАЕТСЯ с одного конца, но принят защемлённым по всей длине. Заанкерите или пригрузите его.</translation></message>
<message><source>The frame buckles here, but this fails already on the forces of first order. Check it again once the frame is braced or stiffened.</source><translation>Каркас здесь теряет устойчивость, но эта строка не проходит уже по усилиям первого порядка. Повторите проверку после установки связей или усиления каркаса.</translation></message>
<message><source>The frame is very sensitive to sway (factor {factor}). Stiffen or brace it.</source><translation>Каркас очень чувствителен к боковому смещению (коэффициент запаса {factor}). Увеличьте жёсткость или поставьте связи.</translation></message>
<message><source>The frame's lines and points, compressed</source><translation>Линии и точки схемы, в сжатом виде</translation></message>
<message><source>The girder or the cable, in one piece or several</source><translation>Балка или канат, из одной или нескольких частей</translation></message>
<message><source>The given limit</source><translation>Заданный предел</translation></message>
<message><source>The given resistance</source><translation>Заданная несущая способность</translation></message>
<message><source>The global freedoms that a custom support holds: x, y, z, rx, ry, rz</source><translation>Глобальные степени свободы, закреплённые произвольной опорой: x, y, z, rx, ry, rz</translation></message>
<message><source>The grade of its plates; empty for C245</source><translation>Марка стали пластин; пусто означает C245</translation></message>
<message><source>The grade of its ribs; empty for pine of grade 2</source><translation>Сорт древесины рёбер; пусто означает сосну 2-го сорта</translation></message>
<message><source>The gussets and their own welds are outside the verdict.</source><translation>Фасонки и их собственные швы в заключение не входят.</translation></message>
<message><source>The heated objects</source><translation>Нагреваемые объекты</translation></message>
<message><source>The last check found no scheme of deflection theory in the model.</source><translation>Последняя проверка не нашла в модели схем деформационной теории.</translation></message>
<message><source>The least sway factor is over {factor}.</source><translation>Наименьший коэффициент запаса устойчивости каркаса больше {factor}.</translation></message>
<message><source>The least sway factor is {factor}.</source><translation>Наименьший коэффициент запаса устойчивости каркаса равен {factor}.</translation></message>
<message><source>The least sway factor is {factor}. Forces are of first order.</source><translation>Наименьший коэффициент запаса устойчивости каркаса равен {factor}. Усилия найдены по недеформированной схеме.</translation></message>
<message><source>The least sway factor is {factor}. Forces are of second order in members that keep their length.</source><translation>Наименьший коэффициент запаса устойчивости каркаса равен {factor}. Усилия найдены по деформированной схеме в элементах, сохранивших расчётную длину.</translation></message>
<message><source>The length at each angle's heel</source><translation>Длина по обушку каждого уголка</translation></message>
<message><source>The length at each angle's toe</source><translation>Длина по перу каждого уголка</translation></message>
<message><source>The lightest profile of the catalogue that passes is {profile}, at {mass} kg/m².</source><translation>Самый лёгкий проходящий профиль сортамента: {profile}, {mass} кг/м².</translation></message>
<message><source>The limit that was given</source><translation>Заданный предел</translation></message>
<message><source>The line «{line}» in the study's property {name} cannot be read. Write it as «{example}», or delete it.</source><translation>Не удаётся прочитать строку «{line}» в свойстве расчёта {name}. Запишите её в виде «{example}» или удалите.</translation></message>
<message><source>The load '{label}' is in no load case. Drag it into one, or delete it.</source><translation>Нагрузка '{label}' не входит ни в одно загружение. Перетащите её в загружение или удалите.</translation></message>
<message><source>The load cases that act; empty for the code's accidental combination</source><translation>Действующие загружения; пусто означает особое сочетание по нормам</translation></message>
<message><source>The load is zero. Type its value.</source><translation>Нагрузка равна нулю. Введите её значение.</translation></message>
<message><source>The loaded object</source><translation>Нагружаемый объект</translation></message>
<message><source>The maker's characteristic strength of one screw in shear</source><translation>Нормативная прочность одного винта на срез по данным изготовителя</translation></message>
<message><source>The map gives {name} the density «{meaning}», which can be read in two ways. Write it without a separator of thousands, such as 1200 kg/m3.</source><translation>В таблице материалов для {name} задана плотность «{meaning}», которую можно прочитать двояко. Запишите её без разделителя тысяч, например 1200 кг/м3.</translation></message>
<message><source>The map gives {name} the material «{meaning}», which is unknown. Give a grade such as S235, C24 or C30/37; one of {materials}; a density with its unit, such as 1200 kg/m3; or ignore.</source><translation>В таблице материалов для {name} указан неизвестный материал «{meaning}». Укажите марку, например S235, C24 или C30/37; одно из: {materials}; плотность с единицей, например 1200 кг/м3; или ignore.</translation></message>
<message><source>The mass that '{quake}' shakes is {masses}.</source><translation>Масса при воздействии '{quake}': {masses}.</translation></message>
<message><source>The member that you click is the one that is fastened.</source><translation>Крепится тот элемент, по которому вы щёлкнете.</translation></message>
<message><source>The model has no members ({reasons}). Draw them as straight, visible solids, or give a solid the role 'beam' in Member settings.</source><translation>В модели нет элементов ({reasons}). Начертите их прямыми видимыми телами или задайте телу роль «стержень» в параметрах элемента.</translation></message>
<message><source>The model has no members. Draw them as straight, visible solids, or give a solid the role 'beam' in Member settings.</source><translation>В модели нет элементов. Начертите их прямыми видимыми телами или задайте телу роль «стержень» в параметрах элемента.</translation></message>
<message><source>The model has {count} solids, and the limit is {limit}. Hide bolts and other small parts, or check a selection.</source><translation>Тел в модели: {count}, а предел — {limit}. Скройте болты и другие мелкие детали или проверьте выбранное.</translation></message>
<message><source>The model seems to lie on its side: its legs run along Y, and gravity acts along -Z. If it was drawn with Y up, select all its solids, turn them by 90° about X in Edit &gt; Placement, and check again.</source><translation>Похоже, модель лежит на боку: её стойки идут вдоль Y, а сила тяжести действует вдоль -Z. Если она начерчена с осью Y вверх, выделите все её тела, поверните их на 90° вокруг X в «Правка &gt; Расположение» и повторите проверку.</translation></message>
<message><source>The name '{name}' is already that of a load case or combination. Choose another.</source><translation>Имя '{name}' уже занято загружением или сочетанием. Выберите другое.</translation></message>
<message><source>The name that combinations and results use</source><translation>Имя в сочетаниях и результатах</translation></message>
<message><source>The name that results use</source><translation>Имя в результатах</translation></message>
<message><source>The net area of '{label}' is above its drawn area of {area} mm². Correct it in Member settings.</source><translation>Площадь нетто '{label}' больше начерченной площади {area} мм². Исправьте её в параметрах элемента.</translation></message>
<message><source>The one check that colours it, if any</source><translation>Проверка, по которой она раскрашена, если выбрана</translation></message>
<message><source>The one combination that does</source><translation>Сочетание, по которому она раскрашена</translation></message>
<message><source>The other member</source><translation>Второй элемент</translation></message>
<message><source>The outer and the inner face of these solids were drawn as one faulty outline, and were read as a tube.</source><translation>Наружная и внутренняя грани этих тел заданы одним ошибочным контуром и прочитаны как труба.</translation></message>
<message><source>The picture needs the Python package matplotlib. Install it for FreeCAD's Python.</source><translation>Для рисунка нужен пакет Python matplotlib. Установите его для Python из FreeCAD.</translation></message>
<message><source>The point {point} is not on '{member}'. Correct it; points are global and in millimetres.</source><translation>Точка {point} не лежит на «{member}». Исправьте её; точки задаются в глобальных координатах, в миллиметрах.</translation></message>
<message><source>The real storey drifts of '{quake}' are reported, and checked only if a limit is given.</source><translation>Фактические перекосы этажей при '{quake}' приведены, но проверяются, только если задан предел.</translation></message>
<message><source>The real storey drifts of '{quake}' may be height/{divisor}.</source><translation>Фактические перекосы этажей при '{quake}' допускаются до h/{divisor}.</translation></message>
<message><source>The results give the roles of the others.</source><translation>Роли остальных приведены в результатах.</translation></message>
<message><source>The results hold no shape under '{name}'. Use one of {known}.</source><translation>В результатах нет деформированной схемы для '{name}'. Используйте одно из: {known}.</translation></message>
<message><source>The results hold no slabs or walls, so there are no roles to show.</source><translation>В результатах нет плит и стен, поэтому показать их роли нельзя.</translation></message>
<message><source>The results hold nothing under '{name}'. Use one of {known}.</source><translation>В результатах нет '{name}'. Используйте одно из: {known}.</translation></message>
<message><source>The results of '{label}' are stale: the model or study has changed. Check it again.</source><translation>Результаты '{label}' устарели: модель или расчёт изменены. Выполните проверку снова.</translation></message>
<message><source>The results, as compressed JSON</source><translation>Результаты в виде сжатого JSON</translation></message>
<message><source>The role follows from the material, and from what bears on what.</source><translation>Роль определяется по материалу и по тому, что на что опирается.</translation></message>
<message><source>The roller '{roller}' is on the upright member '{member}', so it has no way to slide. Give it a direction.</source><translation>Подвижная опора '{roller}' стоит на вертикальном элементе '{member}', и направление её скольжения не определено. Задайте направление.</translation></message>
<message><source>The rule {rule} LEAVES OUT {weight} kN, so whatever carries these solids is checked without them. If they are really there, make them only weight.</source><translation>Правило ({rule}) ИСКЛЮЧАЕТ {weight} кН, и всё, что несёт эти тела, проверено без них. Если они есть на самом деле, оставьте их вес.</translation></message>
<message><source>The rule {rule} makes these solids only weight: they carry nothing, and are NOT checked.</source><translation>По правилу ({rule}) у этих тел учтён только вес: они ничего не несут и НЕ проверяются.</translation></message>
<message><source>The rule {rule} matches nothing in the model.</source><translation>Под правило ({rule}) в модели ничто не подходит.</translation></message>
<message><source>The seat's own strength</source><translation>Сопротивление самого основания</translation></message>
<message><source>The service combination '{name}' holds an earthquake. Take that out.</source><translation>В сочетание по прогибам '{name}' входит сейсмическое воздействие. Уберите его.</translation></message>
<message><source>The shear stiffness G' is taken as {stiffness} kN/mm, a low usual value for: {sheathing}. The maker's or a calculated one may be given in Slab and wall settings.</source><translation>Сдвиговая жёсткость G' принята равной {stiffness} кН/мм, по нижней границе типовых значений: {sheathing}. Значение изготовителя или расчётное можно задать в параметрах плит и стен.</translation></message>
<message><source>The sheet's design strength is 230 MPa, where none was given.</source><translation>Расчётное сопротивление настила, если не задано, равно 230 МПа.</translation></message>
<message><source>The sheet's working-conditions factor γc is 0.8, where none was given.</source><translation>Коэффициент условий работы настила γc, если не задан, равен 0.8.</translation></message>
<message><source>The slab is cast unpropped, with {load} kPa of construction load and no ponding. Its sheet is embossed and anchored at its ends, and its bars have Rs = {Rs} MPa. Without support bars it bears as simple spans. It does not act with its beams. Crack width, end slip in service and punching are outside the verdict.</source><translation>Плита бетонируется без временных опор, с монтажной нагрузкой {load} кПа и без добавки бетона от прогиба. Настил с выштамповками и заанкерен на концах, у арматуры Rs = {Rs} МПа. Без надопорной арматуры плита работает как разрезная. Совместно с балками она не работает. Раскрытие трещин, сдвиг настила на концах при эксплуатации и продавливание в заключение не входят.</translation></message>
<message><source>The slab is cast unpropped, with {load} kPa of construction load and no ponding. Its sheet is smooth, and its bars have Rs = {Rs} MPa. Without support bars it bears as simple spans. It does not act with its beams. Crack width, end slip in service and punching are outside the verdict.</source><translation>Плита бетонируется без временных опор, с монтажной нагрузкой {load} кПа и без добавки бетона от прогиба. Настил гладкий, у арматуры Rs = {Rs} МПа. Без надопорной арматуры плита работает как разрезная. Совместно с балками она не работает. Раскрытие трещин, сдвиг настила на концах при эксплуатации и продавливание в заключение не входят.</translation></message>
<message><source>The snow '{load}' is in '{case}', which is no snow case. Move it to one.</source><translation>Снег '{load}' находится в загружении '{case}', а оно не снеговое. Перенесите в снеговое.</translation></message>
<message><source>The solver and deflection theory differ by over 25 %. The checks use the solver. Look for what the theory lacks, such as a stiff pylon without a saddle, soft hangers or fixed bearings.</source><translation>МКЭ и деформационная теория расходятся более чем на 25 %. В проверках использован МКЭ. Ищите то, чего теория не учитывает: жёсткий пилон без седла, податливые подвески или неподвижные опорные части.</translation></message>
<message><source>The spacing of the nails is outside the verdict.</source><translation>Расстановка гвоздей в заключение не входит.</translation></message>
<message><source>The span of the ribs</source><translation>Пролёт рёбер</translation></message>
<message><source>The steel of a truss joint that names none is C245.</source><translation>Сталь узла фермы, если не указана, принята C245.</translation></message>
<message><source>The strength of steel and timber, by the code</source><translation>Прочность стали и древесины по нормам</translation></message>
<message><source>The structure holds cables, so each combination was solved by itself, with large displacements. A load case's reactions are what it alone adds to the dead-load state, and do not add up to a combination's. The tilt and the creep of timber are added to those solutions linearly. Wind dynamics, aerodynamic stability, fatigue and the stages of erection are NOT covered.</source><translation>В конструкции есть канаты, поэтому каждое сочетание рассчитано отдельно, с учётом больших перемещений. Реакции загружения показывают его добавку к состоянию под постоянной нагрузкой и не складываются в реакции сочетания. Отклонение от вертикали и ползучесть древесины добавлены линейно. Динамика ветра, аэродинамическая устойчивость, усталость и стадии монтажа НЕ рассмотрены.</translation></message>
<message><source>The structure is a mechanism: the joint at {point} can move or turn without resistance. Add a support or a brace there, fix a support, or make pinned ends rigid.</source><translation>Конструкция геометрически изменяема: узел в точке {point} может смещаться или поворачиваться без сопротивления. Добавьте там опору или связь, защемите опору или сделайте шарнирные концы жёсткими.</translation></message>
<message><source>The structure is a mechanism: {members} can move without resistance, most at {point}, mainly along {axis}. Add a support or a brace there, fix a support, or make pinned ends rigid.</source><translation>Конструкция геометрически изменяема: {members} может свободно смещаться, больше всего в точке {point}, в основном вдоль {axis}. Добавьте там опору или связь, защемите опору или сделайте шарнирные концы жёсткими.</translation></message>
<message><source>The structure is a mechanism: {members} can spin about the member's own axis. Hold the twist with a fork, roller or fixed support in place of a pinned one.</source><translation>Конструкция геометрически изменяема: {members} может вращаться вокруг своей оси. Замените шарнирную опору вилочной, подвижной или заделкой.</translation></message>
<message><source>The structure is no scheme of deflection theory, so a moving load stands only on all spans, on each span, half and panel, with its force at the joints and between them. Another placement may be worse.</source><translation>Конструкция не соответствует схемам деформационной теории, поэтому подвижная нагрузка ставится только на все пролёты, на каждый пролёт, половину и панель, с силой в узлах и между ними. Другое положение может оказаться хуже.</translation></message>
<message><source>The structure stands only if its joints are rigid, which nobody has stated.</source><translation>Конструкция неизменяема только при жёстких узлах, а это нигде не задано.</translation></message>
<message><source>The study already has the loss of '{member}'. Edit that one, or delete it.</source><translation>В расчёте уже есть отказ '{member}'. Измените или удалите его.</translation></message>
<message><source>The study has no load at all. Add a load, or turn its self-weight on.</source><translation>В расчёте нет ни одной нагрузки. Добавьте нагрузку или включите собственный вес.</translation></message>
<message><source>The study has no rule {rule}, so none was taken away.</source><translation>В расчёте нет правила ({rule}), поэтому ничего не удалено.</translation></message>
<message><source>The study has {count} combinations, and the limit is {most}. Share them among several studies.</source><translation>Сочетаний в расчёте: {count}, а предел — {most}. Разделите их между несколькими расчётами.</translation></message>
<message><source>The study maps {name}, but nothing in the model is of it.</source><translation>В таблице материалов расчёта есть строка {name}, но в модели таких тел нет.</translation></message>
<message><source>The study takes in every visible solid. Double-click it for its other settings.</source><translation>В расчёт входят все видимые тела. Остальные параметры открываются двойным щелчком по нему.</translation></message>
<message><source>The study's code ({code}) has no rules for snow. Add it as a load.</source><translation>В нормах расчёта ({code}) нет правил для снега. Задайте его как нагрузку.</translation></message>
<message><source>The study's default material</source><translation>Материал расчёта по умолчанию</translation></message>
<message><source>The study's default material: {fault}</source><translation>Материал расчёта по умолчанию: {fault}</translation></message>
<message><source>The study's load cases make more than {most} combinations. Put cases that never act together in one group, merge those that always do, or give your own combinations.</source><translation>Загружения расчёта дают более {most} сочетаний. Объедините в группу взаимоисключающие загружения, слейте всегда действующие вместе или задайте свои сочетания.</translation></message>
<message><source>The sudden load does not bend '{member}'. Put it across the beam, between supports.</source><translation>Внезапная нагрузка не изгибает '{member}'. Приложите её поперёк балки, между опорами.</translation></message>
<message><source>The supports that were proposed for {labels} may be fixed or pinned. Adopt them, and state which.</source><translation>Опоры, предложенные для {labels}, могут быть защемлёнными или шарнирными. Примите их и укажите тип.</translation></message>
<message><source>The supports that were proposed for {labels} may not be there. Adopt them, and delete those that are not.</source><translation>Опор, предложенных для {labels}, может не быть. Примите их и удалите лишние.</translation></message>
<message><source>The table</source><translation>Таблица</translation></message>
<message><source>The timber member that they are on</source><translation>Деревянный элемент, на котором они стоят</translation></message>
<message><source>The usual resistances</source><translation>Обычные сопротивления</translation></message>
<message><source>The value where a varying load ends</source><translation>Значение в конце переменной нагрузки</translation></message>
<message><source>The wall holds the members that bear on it along their length too</source><translation>Стена удерживает опёртые на неё элементы и вдоль их оси</translation></message>
<message><source>The web members of a truss are pinned, unless their ends are stated.</source><translation>Элементы решётки фермы присоединены шарнирно, если их концы не заданы.</translation></message>
<message><source>The weight does NOT balance: {breach}</source><translation>Баланс веса НЕ сходится: {breach}</translation></message>
<message><source>The wide one is usual</source><translation>Обычно широкая</translation></message>
<message><source>The width of plate that one rib takes</source><translation>Ширина плиты, приходящаяся на одно ребро</translation></message>
<message><source>The working-conditions factor of the base plate</source><translation>Коэффициент условий работы опорной плиты</translation></message>
<message><source>The working-conditions factor γc is 0.9 for ropes where none was given.</source><translation>Для канатов коэффициент условий работы γc, если не задан, равен 0.9.</translation></message>
<message><source>The working-conditions factor γc is {factor} for ties where none was given.</source><translation>Для тяжей коэффициент условий работы γc, если не задан, равен {factor}.</translation></message>
<message><source>The working-conditions factor γc is {factor} where none was given.</source><translation>Коэффициент условий работы γc, если не задан, равен {factor}.</translation></message>
<message><source>The {axis} buckling length given is {given} m, but the frame as drawn sways with {sway} m.</source><translation>Заданная расчётная длина ({axis}) равна {given} м, но для начерченной свободной рамы она равна {sway} м.</translation></message>
<message><source>The {kinds} combinations are generated to {rule}. Load on alternate spans needs load cases of its own.</source><translation>Сочетания {kinds} составлены по {rule}. Для нагрузки через пролёт нужны отдельные загружения.</translation></message>
<message><source>The {what} {values} is not three numbers. Give it as (x, y, z).</source><translation>Значение ({what}) {values} не является тройкой чисел. Задайте его как (x, y, z).</translation></message>
<message><source>The {what} {value} is no number. Correct it.</source><translation>Значение ({what}) {value} не является числом. Исправьте.</translation></message>
<message><source>The {what} {value} is no whole number. Correct it.</source><translation>Значение ({what}) {value} не является целым числом. Исправьте.</translation></message>
<message><source>Theory</source><translation>Теория</translation></message>
<message><source>Theory and solver</source><translation>Теория и МКЭ</translation></message>
<message><source>There are no results yet. Press Check first.</source><translation>Результатов ещё нет. Сначала нажмите «Проверить».</translation></message>
<message><source>Thermal</source><translation>Термический коэффициент</translation></message>
<message><source>Thermal, ct</source><translation>Термический, ct</translation></message>
<message><source>These cables do NOT have their given prestress, since equilibrium sets their tension.</source><translation>В этих канатах НЕТ заданного предварительного натяжения, так как их натяжение определяется равновесием.</translation></message>
<message><source>These cables do NOT have their given prestress, since the permanent loads move them from where they are drawn. Draw them with their sag.</source><translation>В этих канатах НЕТ заданного предварительного натяжения, так как постоянные нагрузки смещают их из начерченного положения. Начертите их с провисанием.</translation></message>
<message><source>These columns are continuous through a beam, and so rigidly joined to it.</source><translation>Эти колонны неразрезные и проходят через балку, поэтому соединены с ней жёстко.</translation></message>
<message><source>These members are cantilevers, so they are rigidly joined to a column, or else to what they continue.</source><translation>Эти элементы являются консолями, поэтому жёстко соединены с колонной или с элементом, который они продолжают.</translation></message>
<message><source>These members are continuous where they meet, since nothing holds them up there.</source><translation>Эти элементы в стыках приняты неразрезными, так как опоры там нет.</translation></message>
<message><source>These members are joined where they come nearest, by the user's choice.</source><translation>По выбору пользователя эти элементы соединены в месте наибольшего сближения.</translation></message>
<message><source>These members are parted, by the user's choice.</source><translation>По выбору пользователя эти элементы разъединены.</translation></message>
<message><source>These members do not spin about their own axes: the connection of a member that is pinned to them stops that.</source><translation>Эти элементы не вращаются вокруг собственной оси: этому препятствует соединение с шарнирно примыкающим элементом.</translation></message>
<message><source>These members do not touch, and were joined across the gap; loose ends are, up to {reach} mm.</source><translation>Эти элементы не касаются и соединены через зазор; так присоединяются свободные концы при зазоре до {reach} мм.</translation></message>
<message><source>These objects are in different documents. Give those of one at a time.</source><translation>Эти объекты находятся в разных документах. Задавайте объекты одного документа за раз.</translation></message>
<message><source>These posts and hangers are rigidly joined to the beam that carries them.</source><translation>Эти стойки и подвески жёстко соединены с несущей их балкой.</translation></message>
<message><source>These results come from an earlier version of StructCheck ({version}), which may have passed what now fails. Check again before you rely on them.</source><translation>Эти результаты получены в более ранней версии StructCheck ({version}): она могла принять то, что теперь не проходит проверку. Повторите проверку, прежде чем полагаться на них.</translation></message>
<message><source>These sizes are not those of '{label}' as it now is. Find them again.</source><translation>Эти сечения не относятся к нынешнему состоянию '{label}'. Подберите их снова.</translation></message>
<message><source>These slabs are thicker than an eighth of their span. Their shear strain is left out, so they are too stiff.</source><translation>Эти плиты толще одной восьмой пролёта. Деформации сдвига не учтены, поэтому их жёсткость завышена.</translation></message>
<message><source>These slabs stand for their deck, and weigh only what it does, though they are drawn THICKER. Give what else they hold as a load.</source><translation>Эти плиты изображают настил и весят столько же, сколько он, хотя начерчены ТОЛЩЕ. Остальной их вес задайте нагрузкой.</translation></message>
<message><source>These slabs stand for their deck, and weigh only what it does.</source><translation>Эти плиты изображают настил и весят столько же, сколько он.</translation></message>
<message><source>These slabs weigh what their material does, on top of their deck.</source><translation>Вес этих плит принят по их материалу, в дополнение к весу настила.</translation></message>
<message><source>These solids could not be read as members, and were NOT CHECKED. If they bear load, draw them again.</source><translation>Эти тела не удалось прочитать как элементы, и они НЕ ПРОВЕРЕНЫ. Если они несут нагрузку, постройте их заново.</translation></message>
<message><source>These would no longer pass: {members}.</source><translation>Перестанут проходить: {members}.</translation></message>
<message><source>They run along the member</source><translation>Ряды идут вдоль элемента</translation></message>
<message><source>Thin wall method</source><translation>Метод для тонкостенных</translation></message>
<message><source>This mode moves {shares} % of the mass.</source><translation>Эта форма вовлекает {shares} % массы.</translation></message>
<message><source>Thread erection</source><translation>Монтаж нити</translation></message>
<message><source>Through the member's web</source><translation>Через стенку элемента</translation></message>
<message><source>Through the timber and both straps</source><translation>Через древесину и обе накладки</translation></message>
<message><source>Thrust</source><translation>Распор</translation></message>
<message><source>Thrust (kN)</source><translation>Распор (кН)</translation></message>
<message><source>Thrust increment, solver (kN)</source><translation>Приращение распора, МКЭ (кН)</translation></message>
<message><source>Thrust increment, theory (kN)</source><translation>Приращение распора, теория (кН)</translation></message>
<message><source>Thrust plate</source><translation>Упорная плита</translation></message>
<message><source>Thrust under the dead load: {thrust} kN.</source><translation>Распор от постоянной нагрузки: {thrust} кН.</translation></message>
<message><source>Tick what is held, or type a spring in kN/m or kN·m/rad.</source><translation>Отметьте закрепления или введите жёсткость пружины в кН/м или кН·м/рад.</translation></message>
<message><source>Tie, two of</source><translation>Затяжка, два уголка</translation></message>
<message><source>Ties that are idle, and that no other tie opposes, brace nothing against sway.</source><translation>Ненагруженные тяжи, у которых нет встречного тяжа, не удерживают каркас от бокового смещения.</translation></message>
<message><source>Tight bends in fused frames were analysed as sharp corners. They are joints, and are not checked.</source><translation>Крутые гибы в слитых рамах рассчитаны как острые углы. Они отнесены к узлам и не проверяются.</translation></message>
<message><source>Tilt of columns</source><translation>Отклонение колонн</translation></message>
<message><source>Timber</source><translation>Древесина</translation></message>
<message><source>Timber C20</source><translation>Древесина C20</translation></message>
<message><source>Timber C30</source><translation>Древесина C30</translation></message>
<message><source>Timber C35</source><translation>Древесина C35</translation></message>
<message><source>Timber C40</source><translation>Древесина C40</translation></message>
<message><source>Timber at the holes</source><translation>Древесина по отверстиям</translation></message>
<message><source>Timber deflection limits that were not given are span/300 at once, and span/250 in the end.</source><translation>Незаданные предельные прогибы древесины: мгновенный l/300, конечный l/250.</translation></message>
<message><source>Timber is checked to {standard} in service class {service_class}, with the factor for sustained load wherever that gives over 80 % of a member's stress.</source><translation>Древесина проверяется по {standard} при классе условий эксплуатации {service_class}, с коэффициентом длительной нагрузки там, где она даёт более 80 % напряжения в элементе.</translation></message>
<message><source>Timber is checked to {standard} in service class {service_class}. The shortest load of each combination sets kmod; snow and imposed loads are of {duration} duration unless set otherwise.</source><translation>Древесина проверяется по {standard} при классе условий эксплуатации {service_class}. kmod определяется самой кратковременной нагрузкой сочетания; длительность снеговой и полезных нагрузок, если не задано иное: {duration}.</translation></message>
<message><source>Timber slenderness limits: 120 in compression, or 150 for a truss's inner web; 200 in tension.</source><translation>Предельная гибкость древесины: 120 при сжатии, 150 для решётки фермы, кроме опорных элементов; 200 при растяжении.</translation></message>
<message><source>Timber width (mm)</source><translation>Ширина бруса (мм)</translation></message>
<message><source>Timber: 1 heated, 2 covered, 3 exposed; SP also 4a, 4b</source><translation>Древесина: 1 отапливаемое, 2 под навесом, 3 на открытом воздухе; по СП также 4a, 4b</translation></message>
<message><source>Timber: of snow and imposed loads</source><translation>Древесина: снеговой и полезных нагрузок</translation></message>
<message><source>To (m)</source><translation>До (м)</translation></message>
<message><source>To level (m)</source><translation>До отметки (м)</translation></message>
<message><source>To {standard}, with its drifted and half-span variants. Select the roof's faces, slabs or panels; or select its rafters, chords or purlins, and give the width that each carries.</source><translation>По {standard}, с вариантами переноса снега и загружения половины пролёта. Выберите грани, плиты или панели покрытия; либо выберите стропила, пояса или прогоны и задайте грузовую ширину.</translation></message>
<message><source>Toe weld</source><translation>Шов по перу</translation></message>
<message><source>Top bar</source><translation>Верхний стержень</translation></message>
<message><source>Top bar (mm)</source><translation>Верхний стержень (мм)</translation></message>
<message><source>Top bar depth</source><translation>Стержень от верха</translation></message>
<message><source>Top bars over the beams, which make the slab continuous</source><translation>Верхняя арматура над балками, делающая плиту неразрезной</translation></message>
<message><source>Top flange</source><translation>Верхняя полка</translation></message>
<message><source>Top panels</source><translation>Панелей пояса</translation></message>
<message><source>Top skin</source><translation>Верхняя обшивка</translation></message>
<message><source>Top skin under a person</source><translation>Верхняя обшивка под весом человека</translation></message>
<message><source>Topping</source><translation>Бетон над настилом</translation></message>
<message><source>Topping (mm)</source><translation>Над настилом (мм)</translation></message>
<message><source>Torsion</source><translation>Кручение</translation></message>
<message><source>Torsion with shear</source><translation>Кручение со сдвигом</translation></message>
<message><source>Torsional buckling</source><translation>Крутильная форма потери устойчивости</translation></message>
<message><source>Total mass (t)</source><translation>Полная масса (т)</translation></message>
<message><source>Tower, mast, chimney or free-standing lift shaft</source><translation>Башня, мачта, дымовая труба или отдельная шахта лифта</translation></message>
<message><source>Traffic</source><translation>Транспорт</translation></message>
<message><source>Traffic (kN/m)</source><translation>Транспорт (кН/м)</translation></message>
<message><source>Trapezoid {sizes}</source><translation>Трапеция {sizes}</translation></message>
<message><source>True or False</source><translation>True или False</translation></message>
<message><source>True, False or None</source><translation>True, False или None</translation></message>
<message><source>Truss joint</source><translation>Узел фермы</translation></message>
<message><source>Truss joints are checked to SP 64.13330 and SP 16.13330, also under code EN.</source><translation>Узлы ферм проверяются по СП 64.13330 и СП 16.13330, в том числе при нормах EN.</translation></message>
<message><source>Trying sizes</source><translation>Подбор сечений</translation></message>
<message><source>Tube {sizes}</source><translation>Труба {sizes}</translation></message>
<message><source>Two numbers on each line</source><translation>По два числа в строке</translation></message>
<message><source>Type</source><translation>Тип</translation></message>
<message><source>Type of spectrum</source><translation>Тип спектра</translation></message>
<message><source>ULS {number} ({loads})</source><translation>ПС1-{number} ({loads})</translation></message>
<message><source>UNIKON</source><translation>УНИКОН</translation></message>
<message><source>Unbraced frame whose infill does not stiffen it</source><translation>Каркас без связей, заполнение не влияет на жёсткость</translation></message>
<message><source>Under '{situation}' the structure is a mechanism: the ties {ties} go slack, and nothing else takes their load. Add a tie the other way, or give them the role 'beam' so that they can push.</source><translation>При '{situation}' конструкция геометрически изменяема: тяжи {ties} выключаются, и их нагрузку ничто не воспринимает. Добавьте встречный тяж или задайте им роль «стержень», чтобы они работали на сжатие.</translation></message>
<message><source>Under a screed</source><translation>Под стяжкой</translation></message>
<message><source>Under a sudden load '{member}' has fc = {fc}, fct = {fct} and fy = {fy} MPa, with strains of up to 0.0035 and 0.025. Its bars run its whole length, and are anchored. Stirrups have the same fy. No moment is redistributed, and no hinge spreads.</source><translation>При внезапной нагрузке для '{member}' принято fc = {fc}, fct = {fct} и fy = {fy} МПа, с деформациями до 0.0035 и 0.025. Арматура идёт по всей длине и заанкерена. У хомутов тот же fy. Моменты не перераспределяются, пластическая зона не расширяется.</translation></message>
<message><source>Under all checks, {count} fail</source><translation>По всем проверкам не проходят: {count}</translation></message>
<message><source>Under both head and nut</source><translation>Под головкой и под гайкой</translation></message>
<message><source>Under level (m)</source><translation>Под отметкой (м)</translation></message>
<message><source>Uniform; positive is warmer</source><translation>Равномерное; плюс означает нагрев</translation></message>
<message><source>Unit</source><translation>Ед.</translation></message>
<message><source>Uplift (kN)</source><translation>Отрыв (кН)</translation></message>
<message><source>Use</source><translation>Назначение</translation></message>
<message><source>Use my own CSV…</source><translation>Свой сортамент из CSV…</translation></message>
<message><source>Utilisation</source><translation>Коэф. исп.</translation></message>
<message><source>Utilisation, {code} (count)</source><translation>Коэф. использования, {code} (шт.)</translation></message>
<message><source>V / (kT Av fy / (√3 γM0)), where kT allows for torsion</source><translation>V / (kT Av fy / (√3 γM0)), где kT учитывает кручение</translation></message>
<message><source>Value</source><translation>Значение</translation></message>
<message><source>Values</source><translation>Значения</translation></message>
<message><source>Variable loads stand only where they were put. A load on half of a span is often worse for what hangs from cables: give it as a moving load.</source><translation>Временные нагрузки стоят только там, где заданы. Для висячих систем загружение половины пролёта часто опаснее: задайте подвижную нагрузку.</translation></message>
<message><source>Varying</source><translation>Переменная</translation></message>
<message><source>Vertical</source><translation>Вертикальное</translation></message>
<message><source>Vertical action</source><translation>По вертикали</translation></message>
<message><source>Vertical shear</source><translation>Поперечная сила</translation></message>
<message><source>Wall</source><translation>Стена</translation></message>
<message><source>Walls</source><translation>Стены</translation></message>
<message><source>Walls of no material that bear were taken to be of concrete, and so BRACE THE BUILDING. If they are of masonry or of anything else, give them that material.</source><translation>Несущие стены без материала приняты бетонными и поэтому ОБЕСПЕЧИВАЮТ ЖЁСТКОСТЬ ЗДАНИЯ. Если они из кладки или иного материала, задайте его.</translation></message>
<message><source>Walls that are marked as not load-bearing were taken to bear, since most floors or beams have nothing else to stand on. They are NOT checked. If one bears nothing, give it the role 'weight'.</source><translation>Стены, помеченные как ненесущие, приняты несущими, так как большинству перекрытий или балок больше не на что опереться. Они НЕ проверены. Если стена ничего не несёт, задайте ей роль «вес».</translation></message>
<message><source>Walls that are not known to bear hold up slabs or beams that have no other support there. They are NOT checked. If one bears nothing, give it the role 'weight'.</source><translation>Стены, не отмеченные как несущие, поддерживают плиты или балки, не имеющие там другой опоры. Эти стены НЕ проверены. Если стена ненесущая, задайте ей роль «вес».</translation></message>
<message><source>Walls that weigh on the ground, and what floors put on them, are shaken sideways with the nearest floor that they touch, unless the ground is nearer.</source><translation>Стены, стоящие на основании, вместе с нагрузкой от перекрытий колеблются по горизонтали с ближайшим примыкающим перекрытием, если основание не ближе.</translation></message>
<message><source>Walls' shares</source><translation>Доли стен</translation></message>
<message><source>Walls' shares by mode</source><translation>Доли стен по формам</translation></message>
<message><source>Warning</source><translation>Предупреждение</translation></message>
<message><source>Warnings</source><translation>Предупреждения</translation></message>
<message><source>Warnings and assumptions</source><translation>Предупреждения и допущения</translation></message>
<message><source>Was it drawn or imported in the wrong unit? Scale it to its true size in millimetres.</source><translation>Возможно, при построении или импорте были выбраны не те единицы. Приведите размеры к истинным, в миллиметрах.</translation></message>
<message><source>Washers</source><translation>Шайбы</translation></message>
<message><source>Web cleats</source><translation>Опорные уголки</translation></message>
<message><source>Web crippling</source><translation>Смятие стенки</translation></message>
<message><source>Web crippling at an end</source><translation>Смятие стенок на крайней опоре</translation></message>
<message><source>Web crippling with bending</source><translation>Смятие стенки с изгибом</translation></message>
<message><source>Web crippling with bending, {axis} axis</source><translation>Смятие стенки с изгибом, {axis}</translation></message>
<message><source>Web crippling, {axis} axis</source><translation>Смятие стенки, {axis}</translation></message>
<message><source>Webs over a support</source><translation>Стенки над опорой</translation></message>
<message><source>Weighs</source><translation>Имеет вес</translation></message>
<message><source>Weight</source><translation>Вес</translation></message>
<message><source>Weight (kN)</source><translation>Вес (кН)</translation></message>
<message><source>Weld at the {place}</source><translation>Сварной шов: {place}</translation></message>
<message><source>Weld leg</source><translation>Катет шва</translation></message>
<message><source>Weld strength</source><translation>Сопротивление шва</translation></message>
<message><source>Welded</source><translation>Приварка</translation></message>
<message><source>Wet concrete</source><translation>Бетонирование</translation></message>
<message><source>Wet concrete: {check}</source><translation>Бетонирование: {check}</translation></message>
<message><source>What '{label}' refers to is gone. Choose another object for it, or delete it.</source><translation>Того, на что ссылается '{label}', больше нет. Выберите другой объект или удалите.</translation></message>
<message><source>What is only weight or is ignored, one rule on each line: weight type=railing</source><translation>Что учитывается только как вес или не учитывается, по правилу в строке: weight type=railing</translation></message>
<message><source>What the drawing's material names mean, one on each line: Massiv=C24</source><translation>Что означают названия материалов модели, по одному в строке: Massiv=C24</translation></message>
<message><source>What the model was when it was checked</source><translation>Состояние модели на момент проверки</translation></message>
<message><source>What to install</source><translation>Что установить</translation></message>
<message><source>What was not checked, and why; and what to know about the rest</source><translation>Что не проверено и почему; что нужно знать об остальном</translation></message>
<message><source>Where I clicked</source><translation>В месте щелчка</translation></message>
<message><source>Where a loss lengthens a member between joints, its given buckling lengths and restraint spacing grow in proportion, unless they were under half of the length between joints.</source><translation>Если отказ увеличивает длину элемента между узлами, заданные расчётные длины и шаг раскреплений растут пропорционально, кроме тех, что были меньше половины длины между узлами.</translation></message>
<message><source>Where a timber member has no factor γc, it is untreated, at room temperature, and to last 50 years.</source><translation>Если для деревянного элемента не задан γc, он без пропитки, при нормальной температуре, со сроком службы 50 лет.</translation></message>
<message><source>Where ends are not stated. Simple: beams and braces are pinned, and columns continuous</source><translation>Если закрепления концов не заданы. Шарнирная схема: балки и связи примыкают шарнирно, колонны неразрезные</translation></message>
<message><source>Where it was not given, {size} is {default}.</source><translation>Если не задано, {size} = {default}.</translation></message>
<message><source>Where no coating was given, the drawn thickness of a cold-formed member is its steel core.</source><translation>Если покрытие не задано, начерченная толщина холодногнутого элемента равна толщине стальной основы.</translation></message>
<message><source>Where no fastener spacing was given, each half of a back-to-back pair buckles by itself.</source><translation>Если шаг креплений не задан, каждая ветвь спаренного сечения теряет устойчивость отдельно.</translation></message>
<message><source>Where no net area was given, there are no bolt holes.</source><translation>Если площадь нетто не задана, отверстий под болты нет.</translation></message>
<message><source>Where no slenderness category was given, the limits are those of main members: 180 - 60 α, or 400 in tension; 210 - 60 α for the inner web of a truss.</source><translation>Если категория по гибкости не задана, пределы приняты как для основных элементов: 180 - 60 α, при растяжении 400; для решётки фермы, кроме опорных элементов, 210 - 60 α.</translation></message>
<message><source>Where no thickness was given, laminations are {thickness} mm.</source><translation>Если толщина слоёв не задана, она равна {thickness} мм.</translation></message>
<message><source>Where no way of forming was given, cold work counts as for a pressed section (k = 5).</source><translation>Если способ формовки не задан, упрочнение учтено как при гибке на прессе (k = 5).</translation></message>
<message><source>Whether imposed loads are tried on alternate spans</source><translation>Рассматривать ли временную нагрузку через пролёт</translation></message>
<message><source>Whether it also acts vertically</source><translation>Действует ли также по вертикали</translation></message>
<message><source>Whether its symbol shows its result</source><translation>Показывает ли обозначение результат</translation></message>
<message><source>Whether members that pass are faded</source><translation>Приглушены ли проходящие элементы</translation></message>
<message><source>Whether the analytical frame is drawn</source><translation>Показана ли расчётная схема</translation></message>
<message><source>Whether the load changes linearly to its end value</source><translation>Меняется ли нагрузка линейно до конечного значения</translation></message>
<message><source>Whether the members carry this study's results</source><translation>Записаны ли в элементы результаты этого расчёта</translation></message>
<message><source>Whether the model is coloured by this study</source><translation>Раскрашена ли модель по этому расчёту</translation></message>
<message><source>Whether the roles of slabs and walls colour it</source><translation>Окрашена ли модель по ролям плит и стен</translation></message>
<message><source>Which Python packages are missing, and how to install them</source><translation>Каких пакетов Python не хватает и как их установить</translation></message>
<message><source>Which it follows; empty for a support that stays at its point</source><translation>За которым она следует; пусто, если опора остаётся в своей точке</translation></message>
<message><source>Which of that object's members; 0 for any</source><translation>Номер элемента в этом объекте; 0 означает любой</translation></message>
<message><source>Which of that object's members; 0 if it holds one</source><translation>Какой из элементов этого объекта; 0, если он один</translation></message>
<message><source>Which of the object's members; 0 for all of them</source><translation>Номер элемента в объекте; 0 означает все</translation></message>
<message><source>Which of the object's members; 0 for each of them</source><translation>Номер элемента в объекте; 0 означает каждый</translation></message>
<message><source>Which of the object's members; 0 for the nearest</source><translation>Номер элемента в объекте; 0 означает ближайший</translation></message>
<message><source>Width</source><translation>Ширина</translation></message>
<message><source>Width (m)</source><translation>Ширина (м)</translation></message>
<message><source>Wire rope 1370</source><translation>Канат двойной свивки 1370</translation></message>
<message><source>Wire rope 1470</source><translation>Канат двойной свивки 1470</translation></message>
<message><source>Wire rope 1570</source><translation>Канат двойной свивки 1570</translation></message>
<message><source>Wire rope 1670</source><translation>Канат двойной свивки 1670</translation></message>
<message><source>Wire rope 1770</source><translation>Канат двойной свивки 1770</translation></message>
<message><source>Wire rope 1860</source><translation>Канат двойной свивки 1860</translation></message>
<message><source>Wire rope 1960</source><translation>Канат двойной свивки 1960</translation></message>
<message><source>Wire rope 2160</source><translation>Канат двойной свивки 2160</translation></message>
<message><source>Working</source><translation>Ход расчёта</translation></message>
<message><source>Working-conditions factor in bending; 0 for 0.8</source><translation>Коэффициент условий работы при изгибе; 0 означает 0.8</translation></message>
<message><source>Written by StructCheck from '{study}' on {date}.</source><translation>Составлено программой StructCheck по расчёту '{study}', {date}.</translation></message>
<message><source>X, Y, XY or XYZ</source><translation>X, Y, XY или XYZ</translation></message>
<message><source>XLSX export needs the Python package {packages}. Everything else works.</source><translation>Для экспорта в XLSX нужен пакет Python {packages}. Всё остальное работает.</translation></message>
<message><source>XLSX needs the Python package openpyxl; StructCheck → What to install says how to get it. CSV, which Excel opens, and HTML work without it.</source><translation>Для XLSX нужен пакет Python openpyxl; как его получить, сказано в меню StructCheck → Что установить. CSV, который открывается в Excel, и HTML работают без него.</translation></message>
<message><source>Yield of the gross section</source><translation>Текучесть сечения брутто</translation></message>
<message><source>Zero for downwards, or for wind onto the face</source><translation>Ноль означает вниз, а для ветра на грань</translation></message>
<message><source>a / (15 i_min), or a / (80 i) in tension</source><translation>a / (15 i_min), при растяжении a / (80 i)</translation></message>
<message><source>a / (40 i), or a / (80 i) in tension</source><translation>a / (40 i), при растяжении a / (80 i)</translation></message>
<message><source>a FreeCAD document</source><translation>документ FreeCAD</translation></message>
<message><source>a beam bears more than a quarter of the thickness from its middle plane. Lengthen the beam's seat.</source><translation>балка опирается дальше четверти толщины от срединной плоскости. Увеличьте глубину опирания балки.</translation></message>
<message><source>a beam is fixed to its face, with no seat. Check that hanger or its anchors by other means.</source><translation>балка прикреплена к грани стены без площадки опирания. Проверьте подвес или анкеры иным способом.</translation></message>
<message><source>a beam pulls upwards on it. Check the anchorage by other means.</source><translation>балка тянет стену вверх. Проверьте анкеровку другим способом.</translation></message>
<message><source>a bearing holds only if the units are solid, of group 1. Confirm that they are, or enlarge the bearing.</source><translation>прочность на смятие обеспечена только для полнотелых камней группы 1. Убедитесь, что они такие, или увеличьте площадь опирания.</translation></message>
<message><source>a bend's r/t</source><translation>r/t гиба</translation></message>
<message><source>a bent web's h/t = {ratio} is above the limit of {limit} in {code}. Thicken it.</source><translation>у изгибаемой стенки h/t = {ratio} больше предела {limit} по {code}. Увеличьте толщину.</translation></message>
<message><source>a block: solid and over 1500 mm deep</source><translation>массив: сплошное тело высотой более 1500 мм</translation></message>
<message><source>a bolt, an anchor, a weld or another fastener</source><translation>болт, анкер, сварной шов или другой крепёж</translation></message>
<message><source>a breaking load of {load} kN, {share} of its wires'</source><translation>разрывное усилие {load} кН, {share} от суммарного для проволок</translation></message>
<message><source>a broken or empty solid</source><translation>повреждённое или пустое тело</translation></message>
<message><source>a cantilever of {arm} m</source><translation>консоль {arm} м</translation></message>
<message><source>a ceiling that hangs from what is over it</source><translation>потолок, подвешенный к конструкции над ним</translation></message>
<message><source>a concrete slab on concrete beams, on columns or on walls</source><translation>железобетонная плита на железобетонных балках, на колоннах или на стенах</translation></message>
<message><source>a concrete slab on steel or timber beams</source><translation>железобетонная плита на стальных или деревянных балках</translation></message>
<message><source>a concrete slab on walls that stand on steel or timber beams</source><translation>бетонная плита на стенах, которые стоят на стальных или деревянных балках</translation></message>
<message><source>a concrete wall on the ground or on concrete</source><translation>железобетонная стена на основании или на железобетоне</translation></message>
<message><source>a concrete wall that stands neither on the ground nor on concrete</source><translation>железобетонная стена, не стоящая ни на основании, ни на железобетоне</translation></message>
<message><source>a curved tie is analysed as a beam that can push. Draw it straight, or clear its role.</source><translation>криволинейный тяж рассчитан как стержень, работающий и на сжатие. Начертите его прямым или уберите роль.</translation></message>
<message><source>a deck or boards whose shear stiffness is not given</source><translation>настил или обшивка без заданной сдвиговой жёсткости</translation></message>
<message><source>a diaphragm's own bending, shear and fixings have no checks. Check them by other means.</source><translation>изгиб, сдвиг и крепления самого диска жёсткости не проверяются. Проверьте их другим способом.</translation></message>
<message><source>a duplicate of '{label}'</source><translation>дубликат '{label}'</translation></message>
<message><source>a fill factor of {fill}</source><translation>коэффициент заполнения {fill}</translation></message>
<message><source>a fitting, by its name</source><translation>ненесущая деталь, судя по названию</translation></message>
<message><source>a function of the stage and its share that is done</source><translation>функцию от этапа и его выполненной доли</translation></message>
<message><source>a hole lies outside its outline</source><translation>отверстие лежит вне контура</translation></message>
<message><source>a layer that lies on another slab</source><translation>слой, лежащий на другой плите</translation></message>
<message><source>a lip is too short to count (c/b = {ratio}, below 0.2), and its flange's b/t</source><translation>отгиб слишком мал для учёта (c/b = {ratio}, меньше 0.2), а b/t его полки</translation></message>
<message><source>a lip's angle in degrees</source><translation>угол отгиба в градусах</translation></message>
<message><source>a lip's c/b</source><translation>c/b отгиба</translation></message>
<message><source>a lip's c/t</source><translation>c/t отгиба</translation></message>
<message><source>a lipped flange's b/t</source><translation>b/t полки с отгибом</translation></message>
<message><source>a lipped flange's flat width b/t</source><translation>b/t плоской части полки с отгибом</translation></message>
<message><source>a list of names</source><translation>список имён</translation></message>
<message><source>a list of numbers</source><translation>список чисел</translation></message>
<message><source>a list of pairs of numbers</source><translation>список пар чисел</translation></message>
<message><source>a list of {count} numbers</source><translation>список из {count} чисел</translation></message>
<message><source>a loaded part of a fused solid, which was not read as a bar. Draw it as a solid of its own, with the role 'beam'.</source><translation>нагруженная часть слитого тела, не распознанная как стержень. Начертите её отдельным телом и назначьте ей роль «балка».</translation></message>
<message><source>a marker, which stands for nothing that is built</source><translation>условный знак, а не часть сооружения</translation></message>
<message><source>a mechanism has no resistance, which is shown as {shown}</source><translation>у механизма нет несущей способности, что показано как {shown}</translation></message>
<message><source>a mesh, not a solid; its weight is left out</source><translation>сетка, а не тело; вес не учтён</translation></message>
<message><source>a minimum of the curve</source><translation>минимум кривой</translation></message>
<message><source>a modulus of {modulus} GPa</source><translation>модуль упругости {modulus} ГПа</translation></message>
<message><source>a name</source><translation>имя</translation></message>
<message><source>a name or a pair of them</source><translation>имя или пару имён</translation></message>
<message><source>a number</source><translation>число</translation></message>
<message><source>a number or a pair of them</source><translation>число или пару чисел</translation></message>
<message><source>a part of a fused frame that is no straight bar</source><translation>часть слитой рамы, не являющаяся прямым стержнем</translation></message>
<message><source>a pier has more shear than the weakest masonry takes. Check its shear by other means.</source><translation>поперечная сила в простенке больше, чем воспринимает самая слабая кладка. Проверьте его на срез другим способом.</translation></message>
<message><source>a pier is in tension, or overturns in its plane. Tie it down, or check it by other means.</source><translation>простенок растянут или опрокидывается в своей плоскости. Заанкерите его или проверьте другим способом.</translation></message>
<message><source>a pier is under 0.04 m², which is too small to bear load. Widen it.</source><translation>сечение простенка меньше 0.04 м², что мало для несущего. Увеличьте его ширину.</translation></message>
<message><source>a plain number</source><translation>число без единицы измерения</translation></message>
<message><source>a plain outstand's b/t</source><translation>b/t свеса без отгиба</translation></message>
<message><source>a plate of a fused frame</source><translation>пластина слитой рамы</translation></message>
<message><source>a plate or a cleat of a joint</source><translation>пластина или уголок узла</translation></message>
<message><source>a plate: over 8 times as wide as it is thick</source><translation>пластина: ширина более чем в 8 раз больше толщины</translation></message>
<message><source>a pour that relies on the slab beside it</source><translation>захватка, которая держится за счёт соседней плиты</translation></message>
<message><source>a quantity that converts to {unit}</source><translation>величину, которая переводится в {unit}</translation></message>
<message><source>a ring needs three finite points</source><translation>контуру нужны три конечные точки</translation></message>
<message><source>a ring of its outline has no area</source><translation>один из контуров имеет нулевую площадь</translation></message>
<message><source>a second fold's d/b</source><translation>d/b второго отгиба</translation></message>
<message><source>a second fold's d/t</source><translation>d/t второго отгиба</translation></message>
<message><source>a slab that is not known to be of concrete</source><translation>плита, для которой не указан бетон</translation></message>
<message><source>a slip factor of {friction}</source><translation>коэффициент трения {friction}</translation></message>
<message><source>a small frame among many members, such as a tread or a door frame; the role 'beam' splits it</source><translation>небольшая рама среди множества элементов, например ступень или дверная коробка; роль «стержень» разделит её</translation></message>
<message><source>a span of over {span} m, which the method does not cover. Add a beam.</source><translation>пролёт более {span} м, на который метод не распространяется. Добавьте балку.</translation></message>
<message><source>a span of {span} m</source><translation>пролёт {span} м</translation></message>
<message><source>a structure with cables takes no slab or wall as structure</source><translation>в конструкции с канатами плиты и стены не считаются несущими</translation></message>
<message><source>a surface</source><translation>поверхность</translation></message>
<message><source>a table of {count} points, level past its ends; displacements × {factor}</source><translation>таблица (точек: {count}), за её краями значения постоянны; перемещения × {factor}</translation></message>
<message><source>a timber section that is neither a rectangle nor round. Draw each piece as a solid of its own.</source><translation>деревянное сечение, не прямоугольное и не круглое. Начертите каждую часть отдельным телом.</translation></message>
<message><source>a trim: it lies flat on a wall, and stands out by only about 35 mm</source><translation>накладка: прилегает к стене и выступает всего примерно на 35 мм</translation></message>
<message><source>a value of your own</source><translation>своё значение</translation></message>
<message><source>a wall of no known material</source><translation>стена из неизвестного материала</translation></message>
<message><source>a wall of no material that bears, in a study whose default material is concrete</source><translation>несущая стена без материала в расчёте, где материал по умолчанию — бетон</translation></message>
<message><source>a wall on a steel or timber beam</source><translation>стена на стальной или деревянной балке</translation></message>
<message><source>a wall that is marked as not bearing, but on which the building stands</source><translation>стена помечена как ненесущая, но здание стоит на ней</translation></message>
<message><source>a wall that passes down what has no other support there</source><translation>стена, передающая вниз нагрузку от того, что не имеет там другой опоры</translation></message>
<message><source>a web's flat width h/t</source><translation>h/t плоской части стенки</translation></message>
<message><source>a web's h/t</source><translation>h/t стенки</translation></message>
<message><source>a whole number</source><translation>целое число</translation></message>
<message><source>a {family} member gives stiffness and weight, but its strength is not covered. Check it by other means.</source><translation>элемент из материала «{family}» даёт жёсткость и вес, но его прочность не рассчитывается. Проверьте его другим способом.</translation></message>
<message><source>action</source><translation>воздействие</translation></message>
<message><source>added masses</source><translation>добавленные массы</translation></message>
<message><source>aerated concrete</source><translation>ячеистый бетон</translation></message>
<message><source>agR (m/s²)</source><translation>agR (м/с²)</translation></message>
<message><source>air</source><translation>воздух</translation></message>
<message><source>all</source><translation>все</translation></message>
<message><source>all but passing</source><translation>все, кроме проходящих</translation></message>
<message><source>along {axes}</source><translation>вдоль {axes}</translation></message>
<message><source>along {axes} + 0.3 of the others</source><translation>вдоль {axes} + 0.3 остальных</translation></message>
<message><source>along {axes} + 0.3 of the others + Z</source><translation>вдоль {axes} + 0.3 остальных + Z</translation></message>
<message><source>along {axes} + Z</source><translation>вдоль {axes} + Z</translation></message>
<message><source>along {axis}</source><translation>вдоль {axis}</translation></message>
<message><source>aluminium</source><translation>алюминий</translation></message>
<message><source>always</source><translation>всегда</translation></message>
<message><source>an earthquake acts, and masonry is checked for vertical load only. Check it for the earthquake.</source><translation>задано землетрясение, а кладка проверяется только на вертикальную нагрузку. Проверьте её на сейсмическое воздействие.</translation></message>
<message><source>an object of the class {name}</source><translation>объект класса {name}</translation></message>
<message><source>an outstand's flat width w/t</source><translation>w/t плоской части свеса</translation></message>
<message><source>an overhang: {area} m² of it does not lie on two beams. Add a beam there, or cut it back.</source><translation>свес: {area} м² не опирается на две балки. Добавьте там балку или обрежьте настил.</translation></message>
<message><source>anchor</source><translation>анкер</translation></message>
<message><source>angle of GOST 8510</source><translation>уголок по ГОСТ 8510</translation></message>
<message><source>annealed</source><translation>отожжённый</translation></message>
<message><source>arch</source><translation>арка</translation></message>
<message><source>area of stirrups in mm² per metre</source><translation>площадь хомутов в мм² на метр</translation></message>
<message><source>arrested</source><translation>остановлено</translation></message>
<message><source>as drawn</source><translation>по чертежу</translation></message>
<message><source>as given</source><translation>как задано</translation></message>
<message><source>as it is read</source><translation>как прочитано</translation></message>
<message><source>as they are read</source><translation>как прочитано</translation></message>
<message><source>as usual</source><translation>как обычно</translation></message>
<message><source>asphalt</source><translation>асфальт</translation></message>
<message><source>assembly</source><translation>залы собраний</translation></message>
<message><source>assembly area, shop or car park</source><translation>зал собраний, магазин или автостоянка</translation></message>
<message><source>assumed</source><translation>принято</translation></message>
<message><source>at ({point}) mm</source><translation>в точке ({point}) мм</translation></message>
<message><source>at an end</source><translation>у конца</translation></message>
<message><source>at its largest section, from the frame's buckling factor of {factor}</source><translation>по наибольшему сечению, из коэффициента запаса устойчивости рамы {factor}</translation></message>
<message><source>at l/2</source><translation>в l/2</translation></message>
<message><source>at l/4</source><translation>в l/4</translation></message>
<message><source>at {position} m</source><translation>в сечении {position} м</translation></message>
<message><source>auto</source><translation>автоматически</translation></message>
<message><source>automatic</source><translation>автоматически</translation></message>
<message><source>backstay's length on plan in mm</source><translation>длина оттяжки в плане в мм</translation></message>
<message><source>backstay's whole length over its free length</source><translation>отношение полной длины оттяжки к свободной</translation></message>
<message><source>beam</source><translation>стержень</translation></message>
<message><source>beams carry the rest, as if bent by {bending} mm</source><translation>остаток несут балки, как при изгибе на {bending} мм</translation></message>
<message><source>bearing</source><translation>опорная часть</translation></message>
<message><source>bearing length [mm]</source><translation>длина опирания [mm]</translation></message>
<message><source>bearing length in mm</source><translation>длина опирания в мм</translation></message>
<message><source>bearing masonry</source><translation>несущая каменная кладка</translation></message>
<message><source>bearing on a wall</source><translation>опирание на стену</translation></message>
<message><source>bearing on the bolt</source><translation>смятие под болтом</translation></message>
<message><source>behaviour factor q</source><translation>коэффициент поведения q</translation></message>
<message><source>bending</source><translation>изгиб</translation></message>
<message><source>bending, {axis} axis</source><translation>изгиб, {axis}</translation></message>
<message><source>bent</source><translation>изогнутая</translation></message>
<message><source>between joints</source><translation>между узлами</translation></message>
<message><source>birch plywood on {grade}</source><translation>берёзовая фанера, рёбра: {grade}</translation></message>
<message><source>bolt</source><translation>болт</translation></message>
<message><source>bolt, bending [N]</source><translation>болт, изгиб [N]</translation></message>
<message><source>bolt, embedment [N]</source><translation>болт, смятие [N]</translation></message>
<message><source>bolts of class {name}</source><translation>болты класса {name}</translation></message>
<message><source>bottom</source><translation>нижний</translation></message>
<message><source>bottom chord</source><translation>нижний пояс</translation></message>
<message><source>braces' depth in mm</source><translation>высота раскосов в мм</translation></message>
<message><source>bracing</source><translation>связи</translation></message>
<message><source>breaking load in kN</source><translation>разрывное усилие в кН</translation></message>
<message><source>buckling at a hole or notch that is larger than a bolt's. Check that by other means.</source><translation>устойчивость у отверстия или выреза, большего, чем под болт. Проверьте другим способом.</translation></message>
<message><source>buckling curve</source><translation>кривая устойчивости</translation></message>
<message><source>buckling length in metres</source><translation>расчётная длина в метрах</translation></message>
<message><source>buckling of its plates, since the tie is compressed.</source><translation>устойчивость накладок, так как затяжка сжата.</translation></message>
<message><source>building element part</source><translation>часть конструкции</translation></message>
<message><source>building element proxy</source><translation>прочий элемент</translation></message>
<message><source>by its kind</source><translation>по виду</translation></message>
<message><source>by section</source><translation>одинаковых сечений</translation></message>
<message><source>by the code</source><translation>по нормам</translation></message>
<message><source>by the slab or the wall itself</source><translation>самой плитой или стеной</translation></message>
<message><source>cable</source><translation>канат</translation></message>
<message><source>cable's diameter in mm</source><translation>диаметр каната в мм</translation></message>
<message><source>carpet</source><translation>ковровое покрытие</translation></message>
<message><source>carries nothing then</source><translation>тогда не несёт нагрузки</translation></message>
<message><source>case of the neutral axis</source><translation>случай положения нейтральной оси</translation></message>
<message><source>cast iron</source><translation>чугун</translation></message>
<message><source>change of temperature</source><translation>изменение температуры</translation></message>
<message><source>chimney</source><translation>дымовая труба</translation></message>
<message><source>choice for it</source><translation>вариант</translation></message>
<message><source>choice for pattern loading</source><translation>вариант загружения через пролёт</translation></message>
<message><source>chord's and the braces' size</source><translation>размер пояса и раскосов</translation></message>
<message><source>chord's depth in mm</source><translation>высота пояса в мм</translation></message>
<message><source>chord's width in mm</source><translation>ширина пояса в мм</translation></message>
<message><source>clamped cable</source><translation>кабель, прикреплённый к балке</translation></message>
<message><source>clamped reverse cable</source><translation>прикреплённый обратный кабель</translation></message>
<message><source>class</source><translation>класс</translation></message>
<message><source>class of bolt</source><translation>класс болта</translation></message>
<message><source>class {name}</source><translation>класс {name}</translation></message>
<message><source>closed gap</source><translation>закрытый зазор</translation></message>
<message><source>cm²</source><translation>см²</translation></message>
<message><source>cm³</source><translation>см³</translation></message>
<message><source>cm⁴</source><translation>см⁴</translation></message>
<message><source>cm⁶</source><translation>см⁶</translation></message>
<message><source>coating in mm</source><translation>покрытие в мм</translation></message>
<message><source>code</source><translation>нормы</translation></message>
<message><source>cold-formed</source><translation>холодногнутый</translation></message>
<message><source>column</source><translation>колонна</translation></message>
<message><source>column bracing</source><translation>связи по колоннам</translation></message>
<message><source>compression</source><translation>сжатие</translation></message>
<message><source>concrete</source><translation>бетон</translation></message>
<message><source>concrete on a deck</source><translation>бетон по профилированному настилу</translation></message>
<message><source>concrete slabs and walls have no checks yet. Design the reinforcement by other means.</source><translation>железобетонные плиты и стены пока не проверяются. Подберите арматуру другим способом.</translation></message>
<message><source>concrete weight</source><translation>вес бетона</translation></message>
<message><source>concrete's strength in MPa</source><translation>прочность бетона в МПа</translation></message>
<message><source>concrete_weight</source><translation>вес бетона</translation></message>
<message><source>connection plate</source><translation>фасонка</translation></message>
<message><source>connection plates and fasteners</source><translation>фасонки и крепёж</translation></message>
<message><source>copper</source><translation>медь</translation></message>
<message><source>covering</source><translation>облицовка</translation></message>
<message><source>curtain wall</source><translation>витраж</translation></message>
<message><source>custom</source><translation>произвольная</translation></message>
<message><source>d = {d} mm is outside the limits of {least} to {most} mm. Use other fasteners.</source><translation>d = {d} мм вне пределов от {least} до {most} мм. Примените другой крепёж.</translation></message>
<message><source>d needed [mm]</source><translation>требуемый d [mm]</translation></message>
<message><source>d_r / limit</source><translation>d_r / предел</translation></message>
<message><source>damping ratio</source><translation>относительное демпфирование</translation></message>
<message><source>dead</source><translation>постоянная</translation></message>
<message><source>dead load in kN/m</source><translation>постоянная нагрузка в кН/м</translation></message>
<message><source>deck</source><translation>настил</translation></message>
<message><source>deck fixed on four sides</source><translation>профнастил, закреплённый по четырём сторонам</translation></message>
<message><source>deck fixed on two sides</source><translation>профнастил, закреплённый по двум сторонам</translation></message>
<message><source>decks</source><translation>настилы</translation></message>
<message><source>deflection amplification Cd</source><translation>коэффициент увеличения перемещений Cd</translation></message>
<message><source>deflection and drift, for which the code {code} has no limits. Check them by other means.</source><translation>прогибы и горизонтальные перемещения, для которых в нормах {code} нет пределов. Проверьте их другим способом.</translation></message>
<message><source>deflection at {x}</source><translation>прогиб в {x}</translation></message>
<message><source>deflection limit, as the divisor of the span,</source><translation>предельный прогиб (делитель пролёта)</translation></message>
<message><source>deflection, since a flange buckles in service and no reduced I is known. Thicken it.</source><translation>прогиб, так как полка теряет устойчивость при эксплуатации, а редуцированный I неизвестен. Увеличьте толщину.</translation></message>
<message><source>density in kg/m³</source><translation>плотность в кг/м³</translation></message>
<message><source>depth [mm]</source><translation>высота [mm]</translation></message>
<message><source>depth of a web in mm</source><translation>высота стенки в мм</translation></message>
<message><source>diameter in mm</source><translation>диаметр в мм</translation></message>
<message><source>diaphragm</source><translation>диск</translation></message>
<message><source>diaphragm, shell or weight: its role in the last check</source><translation>diaphragm, shell или weight: роль в последней проверке</translation></message>
<message><source>diaphragms</source><translation>диски</translation></message>
<message><source>direction</source><translation>направление</translation></message>
<message><source>discrete accessory</source><translation>закладная деталь</translation></message>
<message><source>distortional</source><translation>форма сечения</translation></message>
<message><source>distortional buckling and web crippling of a thin-walled open section. Draw it with one thickness, or as separate sheets, and leave its fabrication as cold-formed.</source><translation>устойчивость формы сечения и смятие стенки открытого тонкостенного профиля. Начертите его одной толщины или отдельными листами и оставьте изготовление «холодногнутый».</translation></message>
<message><source>door</source><translation>дверь</translation></message>
<message><source>drift limit, as the divisor of the height,</source><translation>предельное перемещение (делитель высоты)</translation></message>
<message><source>ductility</source><translation>коэффициент пластичности</translation></message>
<message><source>duration of load</source><translation>длительность нагрузки</translation></message>
<message><source>dwelling</source><translation>жилые помещения</translation></message>
<message><source>dwelling or office floor, 2 kPa or more</source><translation>перекрытие жилья или офиса, 2 кПа и более</translation></message>
<message><source>dwelling or office floor, under 2 kPa</source><translation>перекрытие жилья или офиса, менее 2 кПа</translation></message>
<message><source>dynamic chord</source><translation>пояс при динамике</translation></message>
<message><source>dynamic web</source><translation>решётка при динамике</translation></message>
<message><source>each</source><translation>каждого отдельно</translation></message>
<message><source>earth</source><translation>грунт</translation></message>
<message><source>earthquake</source><translation>сейсмическое воздействие</translation></message>
<message><source>eccentricity</source><translation>эксцентриситет</translation></message>
<message><source>eccentricity, as a share of the plan,</source><translation>эксцентриситет (доля размера в плане)</translation></message>
<message><source>edition of the SP codes</source><translation>редакция СП</translation></message>
<message><source>element assembly</source><translation>сборка</translation></message>
<message><source>end distance in mm</source><translation>расстояние до торца в мм</translation></message>
<message><source>end distance {size} mm</source><translation>расстояние до торца {size} мм</translation></message>
<message><source>end web</source><translation>опорный элемент решётки</translation></message>
<message><source>even spans loaded</source><translation>загружены чётные пролёты</translation></message>
<message><source>everywhere</source><translation>везде</translation></message>
<message><source>exact</source><translation>точно</translation></message>
<message><source>f / f of the gross section</source><translation>f / f сечения брутто</translation></message>
<message><source>f of bending [mm]</source><translation>f от изгиба [mm]</translation></message>
<message><source>fabrication</source><translation>изготовление</translation></message>
<message><source>factor</source><translation>коэффициент</translation></message>
<message><source>factor K0 for the structure's purpose</source><translation>коэффициент K0, учитывающий назначение сооружения</translation></message>
<message><source>factor K1 for the damage that is allowed</source><translation>коэффициент K1, учитывающий допускаемые повреждения</translation></message>
<message><source>factor KA of the earlier form</source><translation>коэффициент KA прежней редакции</translation></message>
<message><source>factor Kψ for the dissipation of energy</source><translation>коэффициент Kψ, учитывающий рассеяние энергии</translation></message>
<message><source>factor ce</source><translation>коэффициент ce</translation></message>
<message><source>factor ct</source><translation>коэффициент ct</translation></message>
<message><source>factor from computed to real displacements</source><translation>коэффициент перехода от расчётных перемещений к фактическим</translation></message>
<message><source>factor kf</source><translation>коэффициент kf</translation></message>
<message><source>factor m_tr on the strength</source><translation>коэффициент условий работы m_tr</translation></message>
<message><source>factor on a mass</source><translation>коэффициент к массе</translation></message>
<message><source>factor γM</source><translation>коэффициент γM</translation></message>
<message><source>factor γn</source><translation>коэффициент γn</translation></message>
<message><source>factory finishes</source><translation>слои заводские</translation></message>
<message><source>factory_finishes</source><translation>слои заводские</translation></message>
<message><source>fail</source><translation>не проходит</translation></message>
<message><source>fastener</source><translation>крепёж</translation></message>
<message><source>fastener spacing in mm</source><translation>шаг креплений в мм</translation></message>
<message><source>fasteners</source><translation>крепёж</translation></message>
<message><source>fibre cement</source><translation>фиброцемент</translation></message>
<message><source>fill factor</source><translation>коэффициент заполнения</translation></message>
<message><source>finishes laid on site</source><translation>слои, выполняемые на площадке</translation></message>
<message><source>finishes made in a factory</source><translation>слои заводского изготовления</translation></message>
<message><source>fixed</source><translation>заделка</translation></message>
<message><source>fixed foot of a wall</source><translation>защемлённый низ стены</translation></message>
<message><source>fixed seats</source><translation>залы с закреплёнными сиденьями</translation></message>
<message><source>fixed to a diaphragm</source><translation>связан с диском</translation></message>
<message><source>flange</source><translation>полка</translation></message>
<message><source>flange's width in mm</source><translation>ширина полки в мм</translation></message>
<message><source>flat</source><translation>плоское</translation></message>
<message><source>flexural, major axis</source><translation>изгибная форма, ось max I</translation></message>
<message><source>flexural, minor axis</source><translation>изгибная форма, ось min I</translation></message>
<message><source>flexural-torsional</source><translation>изгибно-крутильная форма</translation></message>
<message><source>flow segment</source><translation>участок сети</translation></message>
<message><source>flow terminal</source><translation>прибор сети</translation></message>
<message><source>foam</source><translation>пенопласт</translation></message>
<message><source>footing</source><translation>фундамент</translation></message>
<message><source>for colour-blind readers</source><translation>для дальтоников</translation></message>
<message><source>for comparison, Melnikov's N / (φe Aeff fy)</source><translation>для сравнения, по Мельникову N / (φe Aeff fy)</translation></message>
<message><source>for comparison, by the Russian rule [N]</source><translation>для сравнения, по российскому правилу [N]</translation></message>
<message><source>for comparison, the earlier editions' sum</source><translation>для сравнения, сумма по прежним редакциям</translation></message>
<message><source>for comparison, the linear sum</source><translation>для сравнения, линейная сумма</translation></message>
<message><source>for information, with global buckling [N]</source><translation>справочно, с общей потерей устойчивости [N]</translation></message>
<message><source>for information, with local buckling [N]</source><translation>справочно, с местной потерей устойчивости [N]</translation></message>
<message><source>force</source><translation>сила</translation></message>
<message><source>force at {place} m</source><translation>сила в {place} м</translation></message>
<message><source>force factor</source><translation>коэффициент динамичности</translation></message>
<message><source>force or point</source><translation>сила или точка</translation></message>
<message><source>fork</source><translation>вилочная</translation></message>
<message><source>freedom</source><translation>степень свободы</translation></message>
<message><source>from {low} to {high}</source><translation>от {low} до {high}</translation></message>
<message><source>fu (MPa)</source><translation>fu (МПа)</translation></message>
<message><source>furnishing element</source><translation>предмет обстановки</translation></message>
<message><source>furniture</source><translation>мебель</translation></message>
<message><source>gap that loose ends are joined across, in mm,</source><translation>зазор для присоединения свободных концов в мм</translation></message>
<message><source>gauge in mm</source><translation>шаг рядов в мм</translation></message>
<message><source>gauge {size} mm</source><translation>шаг рядов {size} мм</translation></message>
<message><source>girder's depth or width in mm</source><translation>высота или ширина балки в мм</translation></message>
<message><source>girder's web or flange in mm</source><translation>стенка или полка балки в мм</translation></message>
<message><source>given</source><translation>задано</translation></message>
<message><source>glass</source><translation>стекло</translation></message>
<message><source>global</source><translation>общая</translation></message>
<message><source>goal</source><translation>цель</translation></message>
<message><source>ground</source><translation>основание</translation></message>
<message><source>ground type</source><translation>тип грунта</translation></message>
<message><source>grouping</source><translation>группировка</translation></message>
<message><source>h / limit</source><translation>h / предел</translation></message>
<message><source>half-wave [m]</source><translation>полуволна [m]</translation></message>
<message><source>hangs by its own weight then</source><translation>тогда висит под собственным весом</translation></message>
<message><source>has a net area of its own</source><translation>имеет заданную площадь нетто</translation></message>
<message><source>has holes, notches or a changing section</source><translation>имеет отверстия, вырезы или меняющееся сечение</translation></message>
<message><source>heel</source><translation>обушок</translation></message>
<message><source>height to the eaves in mm</source><translation>высота до карниза в мм</translation></message>
<message><source>height/150 to /300, or /500 with several storeys</source><translation>от h/150 до h/300, а при нескольких этажах h/500</translation></message>
<message><source>height/300 in each storey</source><translation>h/300 в каждом этаже</translation></message>
<message><source>height/{divisor}</source><translation>h/{divisor}</translation></message>
<message><source>held by the floor</source><translation>раскреплён перекрытием</translation></message>
<message><source>hidden</source><translation>скрыто</translation></message>
<message><source>higher</source><translation>высшая</translation></message>
<message><source>hinge</source><translation>шарнир</translation></message>
<message><source>hinged</source><translation>шарнирная</translation></message>
<message><source>hogging at {x}</source><translation>min M в {x}</translation></message>
<message><source>hogging within a span under uplift, where support bars do not reach. Check it by other means.</source><translation>отрицательный момент в пролёте при отрыве, куда не доходит надопорная арматура. Проверьте другим способом.</translation></message>
<message><source>hogging, from uplift or an overhang, with no bars for it. Give support bars.</source><translation>отрицательный момент от отрыва или свеса, для которого нет арматуры. Задайте надопорную арматуру.</translation></message>
<message><source>holding-down</source><translation>крепление от отрыва</translation></message>
<message><source>horizontal loads act, and masonry is checked for vertical load only. Check it for those.</source><translation>действуют горизонтальные нагрузки, а кладка проверяется только на вертикальную. Проверьте её на них.</translation></message>
<message><source>horizontal spectrum</source><translation>горизонтальный спектр</translation></message>
<message><source>ignore</source><translation>не учитывать</translation></message>
<message><source>ignored</source><translation>не учитывается</translation></message>
<message><source>importance factor</source><translation>коэффициент ответственности</translation></message>
<message><source>imposed, taken as an office floor of 2 kPa or more</source><translation>полезная, принята как для офиса при 2 кПа и более</translation></message>
<message><source>in holes</source><translation>в отверстиях</translation></message>
<message><source>in mode {number} a floor's largest displacement is {excess} above its mean</source><translation>в форме {number} наибольшее перемещение перекрытия на {excess} выше среднего</translation></message>
<message><source>infill, cladding or a partition</source><translation>заполнение, облицовка или перегородка</translation></message>
<message><source>initial shape like sway mode {sign}{number}, at a slope of 1/200</source><translation>начальная погибь по форме бокового смещения {sign}{number}, с уклоном 1/200</translation></message>
<message><source>insert</source><translation>вкладыш</translation></message>
<message><source>inside the hidden '{label}'</source><translation>внутри скрытого '{label}'</translation></message>
<message><source>instantaneous</source><translation>мгновенная</translation></message>
<message><source>insulation</source><translation>утеплитель</translation></message>
<message><source>iron</source><translation>железо</translation></message>
<message><source>is curved or tapered</source><translation>криволинейный или переменного сечения</translation></message>
<message><source>is drawn as several plates</source><translation>начерчен несколькими листами</translation></message>
<message><source>is not of rolled or welded steel</source><translation>не из прокатной или сварной стали</translation></message>
<message><source>is one of a pair</source><translation>входит в пару</translation></message>
<message><source>is part of a fused frame</source><translation>входит в слитую раму</translation></message>
<message><source>it bears load, but has no strength. If it is masonry, give its fk; or check it by other means.</source><translation>стена несущая, но её прочность не задана. Если это кладка, задайте fk; иначе проверьте её другим способом.</translation></message>
<message><source>it carries no load. Put an area load on it.</source><translation>нагрузки нет. Приложите нагрузку по площади.</translation></message>
<message><source>it could not be meshed</source><translation>не удалось построить сетку</translation></message>
<message><source>it does not balance on what it touches, so its weight is left out</source><translation>оно не уравновешено на том, чего касается, и его вес не учтён</translation></message>
<message><source>it has a role as a slab or wall</source><translation>задана роль плиты или стены</translation></message>
<message><source>it has no weight</source><translation>веса не имеет</translation></message>
<message><source>it is a base or tool of '{label}'</source><translation>это основа или инструмент для '{label}'</translation></message>
<message><source>it is a duct, a pipe or another part of the services</source><translation>это воздуховод, труба или другая часть инженерных систем</translation></message>
<message><source>it is a shell, and carries its own weight</source><translation>это оболочка, сама несущая свой вес</translation></message>
<message><source>it is damaged, or is no FreeCAD document</source><translation>файл повреждён или не является документом FreeCAD</translation></message>
<message><source>it is empty</source><translation>файл пуст</translation></message>
<message><source>it is hidden, or no solid</source><translation>объект скрыт или не является телом</translation></message>
<message><source>it is higher than it is wide</source><translation>его высота больше ширины</translation></message>
<message><source>it is ignored with its weight, by the rule {rule}</source><translation>не учитывается вместе с весом, по правилу: {rule}</translation></message>
<message><source>it is in pieces</source><translation>тело состоит из частей</translation></message>
<message><source>it is marked as not load-bearing</source><translation>помечено как ненесущее</translation></message>
<message><source>it is no structure</source><translation>это не несущая конструкция</translation></message>
<message><source>it is not a closed solid</source><translation>это не замкнутое тело</translation></message>
<message><source>it is not made of flat panels of an even thickness</source><translation>тело не состоит из плоских участков постоянной толщины</translation></message>
<message><source>it is not made of flat, upright panels. Redraw it so, or check it by other means.</source><translation>стена не состоит из плоских вертикальных панелей. Перечертите её или проверьте другим способом.</translation></message>
<message><source>it is only displayed: set its ShapeMode to Shape</source><translation>объект только отображается: задайте его ShapeMode равным Shape</translation></message>
<message><source>it is only weight, and its load could not be traced. Check it by other means.</source><translation>стена учтена только как вес, и нагрузку на неё определить не удалось. Проверьте её другим способом.</translation></message>
<message><source>it is only weight, and passes under its mean load, but not under a likely peak. Check how that load is spread.</source><translation>стена учтена только как вес и проходит при средней нагрузке, но не при вероятном пике. Проверьте распределение этой нагрузки.</translation></message>
<message><source>it is only weight, by the rule {rule}</source><translation>учтён только вес, по правилу: {rule}</translation></message>
<message><source>it is only weight, so the share of each of its panels is not known. Draw each as a wall of its own.</source><translation>стена учтена только как вес, поэтому доля каждой её панели неизвестна. Начертите каждую отдельной стеной.</translation></message>
<message><source>it is read as a part of '{label}'</source><translation>читается как часть '{label}'</translation></message>
<message><source>it is the private copy of a variant link</source><translation>это внутренняя копия вариантной ссылки</translation></message>
<message><source>it is too tightly curved for straight-beam stresses. Check it as a curved bar.</source><translation>кривизна слишком велика для формул прямого бруса. Проверьте как кривой брус.</translation></message>
<message><source>it is unsupported</source><translation>тело не опёрто</translation></message>
<message><source>it is unsupported, so its weight is left out. Draw what carries it.</source><translation>тело не опёрто, и его вес не учтён. Начертите то, что его несёт.</translation></message>
<message><source>it lies inside one rigid joint, so the analysis finds no force in it. Check it as part of the joint, and set its role to 'ignore'.</source><translation>элемент лежит внутри одного жёсткого узла, и расчёт не даёт в нём усилий. Проверьте его в составе узла и задайте роль «не учитывать».</translation></message>
<message><source>it reaches no support. Support it, draw it so that it touches the structure, or set its role to 'ignore'.</source><translation>элемент не связан с опорами. Дайте ему опору, начертите так, чтобы он касался конструкции, или задайте роль «не учитывать».</translation></message>
<message><source>it stands on the ground</source><translation>стоит на грунте</translation></message>
<message><source>it stands out of '{label}', which has its weight, and is NOT checked</source><translation>выступает из «{label}», в весе которого учтён, и НЕ проверяется</translation></message>
<message><source>it takes the thrust of its beams. Check it for that by other means.</source><translation>стена воспринимает распор балок. Проверьте её на распор другим способом.</translation></message>
<message><source>it tapers to a point</source><translation>тело сужается в точку</translation></message>
<message><source>it touches nothing that is supported, so its weight is left out</source><translation>не касается ничего опёртого, поэтому вес не учтён</translation></message>
<message><source>it was cut short, as on a full disk</source><translation>запись оборвалась, как при переполнении диска</translation></message>
<message><source>its anchorage: {breach}</source><translation>анкеровка: {breach}</translation></message>
<message><source>its anchors, since it is lifted or pushed sideways. Check them by other means.</source><translation>анкеры, так как башмак отрывается или сдвигается. Проверьте их другим способом.</translation></message>
<message><source>its axial force, torque or sideways bending, which the curve leaves out. Check it by other means.</source><translation>продольная сила, кручение или боковой изгиб, которых диаграмма не учитывает. Проверьте другим способом.</translation></message>
<message><source>its bearing leaf, since it is drawn as one solid with other layers. Draw that leaf by itself.</source><translation>несущий слой: он построен одним телом с другими слоями. Постройте этот слой отдельно.</translation></message>
<message><source>its built-up action with '{twin}', {gap} mm away. Check the pair elsewhere, or give both the role 'beam' to have each checked by itself.</source><translation>совместная работа с '{twin}', отстоящим на {gap} мм. Проверьте пару отдельно или задайте обоим роль «стержень», чтобы каждый проверялся сам по себе.</translation></message>
<message><source>its density</source><translation>его плотность</translation></message>
<message><source>its end</source><translation>до конца</translation></message>
<message><source>its forces, since a part of its fused frame at {point} is no straight bar, and may carry load.</source><translation>его усилия, так как часть его слитой рамы в точке {point} не является прямым стержнем и может нести нагрузку.</translation></message>
<message><source>its forces, since bars of its fused frame are joined only through a plate or a neck, at {point}.</source><translation>его усилия, так как стержни его слитой рамы соединены только через пластину или шейку в точке {point}.</translation></message>
<message><source>its forces, since it can spin without resistance, as at {point}. Hold the twist with a fork, roller or fixed support in place of a pinned one.</source><translation>усилия, так как он свободно вращается, например в точке {point}. Закрепите его от кручения вилочной или подвижной опорой либо заделкой вместо шарнирной.</translation></message>
<message><source>its forces, since it is joined to '{label}', whose shape could not be read. Draw that again.</source><translation>усилия, так как он соединён с «{label}», форма которого не распознана. Начертите тот элемент заново.</translation></message>
<message><source>its forces, since it is part of a mechanism that moves most at {point}, mainly along {axis}. Add a support or a brace there, fix a support, or make pinned ends rigid.</source><translation>усилия, так как он входит в геометрически изменяемую часть, которая сильнее всего смещается в точке {point}, в основном вдоль {axis}. Добавьте там опору или связь, защемите опору или сделайте шарнирные концы жёсткими.</translation></message>
<message><source>its forces, since the bars of its fused frame do not add up to the frame's volume.</source><translation>его усилия, так как объём стержней его слитой рамы не сходится с её объёмом.</translation></message>
<message><source>its forces, which are unknown the other way. {doubt}</source><translation>усилия, которые по другой схеме неизвестны. {doubt}</translation></message>
<message><source>its forces, which make no sense: {breach}</source><translation>усилия, которые неправдоподобны: {breach}</translation></message>
<message><source>its forces, which rely on '{solid}'. That is only weight, since {reason}. Draw it in flat pieces, or give it the role 'weight' to accept this.</source><translation>усилия, зависящие от «{solid}». Это тело учтено только как вес: {reason}. Начертите его плоскими частями или задайте роль «вес», чтобы принять это.</translation></message>
<message><source>its forces. {mechanism}</source><translation>усилия. {mechanism}</translation></message>
<message><source>its halves bend together only if they are fastened. Give its fastener spacing.</source><translation>ветви изгибаются совместно, только если скреплены. Задайте шаг креплений.</translation></message>
<message><source>its holes or notches, since it is tapered. Check them by other means, and draw it without them.</source><translation>отверстия или вырезы, так как сечение переменное. Проверьте их другим способом и начертите элемент без них.</translation></message>
<message><source>its iteration does not converge</source><translation>итерации не сходятся</translation></message>
<message><source>its label</source><translation>его название</translation></message>
<message><source>its load from '{slab}', which comes by area though no beam brings it; a flat slab gives an inner column up to half as much again. Draw the beams, or give the slab the role 'shell' or 'diaphragm'.</source><translation>нагрузка от «{slab}», собранная по грузовой площади, хотя балок здесь нет; безбалочная плита передаёт на среднюю колонну до полутора раз больше. Начертите балки или задайте плите роль «оболочка» или «диск».</translation></message>
<message><source>its load from '{slab}', which is a shell, and so spans past it without creep. Give the slab the role 'shell' to accept this, or 'diaphragm' to load the beam by area.</source><translation>нагрузка от «{slab}»: плита рассчитана как оболочка без ползучести и разгружает балку. Задайте плите роль «оболочка», чтобы принять это, или «диск», чтобы собрать нагрузку на балку по грузовой площади.</translation></message>
<message><source>its load from '{slab}', which is just over it but does not touch it. Draw them in contact, or draw what is between them. If it carries nothing, leave a gap of over 200 mm.</source><translation>нагрузка от «{slab}»: это тело лежит прямо над элементом, но не касается его. Начертите их в контакте или начертите то, что между ними. Если элемент ничего не несёт, оставьте зазор более 200 мм.</translation></message>
<message><source>its load from '{slab}', whose planks may span either way. Give the area loads on that one span direction, or draw each plank.</source><translation>нагрузка от «{slab}», сборные плиты которого могут работать в любом из двух направлений. Задайте нагрузкам по площади на нём одно направление пролёта или начертите каждую плиту.</translation></message>
<message><source>its load from '{solid}', which is joined to a shell that spans past it. Give the slab the role 'diaphragm', or check the lintel by other means.</source><translation>нагрузка от «{solid}»: этот элемент соединён с оболочкой, которая сама перекрывает пролёт. Задайте плите роль «диск» или проверьте перемычку другим способом.</translation></message>
<message><source>its load from '{wall}', which is a shell, and so spans past it uncracked. Clear the roles of that wall and of the slab under it, and draw the beam right under the wall or right over its opening.</source><translation>нагрузка от «{wall}»: это оболочка без трещин, которая сама перекрывает пролёт. Сбросьте роли этой стены и плиты под ней и начертите балку прямо под стеной или прямо над её проёмом.</translation></message>
<message><source>its load lies near or beyond its face, so it relies on bending strength. Centre the load, or thicken the wall.</source><translation>равнодействующая лежит у грани стены или за ней, так что кладка работает на растяжение при изгибе. Центрируйте нагрузку или утолстите стену.</translation></message>
<message><source>its load, since {breach}</source><translation>нагрузка на него, так как {breach}</translation></message>
<message><source>its material, since '{label}' is drawn in the same place, and is of {grade}. Give one of them the role 'ignore'.</source><translation>материал, так как на том же месте начерчен «{label}» из {grade}. Назначьте одному из них роль «не учитывать».</translation></message>
<message><source>its material, which is '{name}', but '{rival}' by its material card. Make the two agree, or set the material in Member settings.</source><translation>его материал: назначен «{name}», а в карточке материала указан «{rival}». Согласуйте их или задайте материал в параметрах элемента.</translation></message>
<message><source>its material, which the drawing gives both as '{name}' and as '{rival}'. Set it in Member settings.</source><translation>материал: в модели он указан и как '{name}', и как '{rival}'. Задайте его в параметрах элемента.</translation></message>
<message><source>its other layers</source><translation>наличие других слоёв</translation></message>
<message><source>its outline could not be meshed</source><translation>не удалось построить сетку сечения</translation></message>
<message><source>its outline crosses or touches itself</source><translation>контур пересекает или касается сам себя</translation></message>
<message><source>its outline has more than {count} points</source><translation>в контуре более {count} точек</translation></message>
<message><source>its overhang of {length} m past the last beam. Shorten it to 0.3 m, or support it.</source><translation>свес {length} м за последней балкой. Уменьшите его до 0.3 м или подоприте.</translation></message>
<message><source>its overhang of {overhang} m past the last member. Shorten it, or support it.</source><translation>свес {overhang} м за последним элементом. Уменьшите его или подоприте.</translation></message>
<message><source>its own bending and shear have no checks. Check them by other means.</source><translation>изгиб и срез самой плиты не проверяются. Проверьте их другим способом.</translation></message>
<message><source>its role is 'ignore'</source><translation>задана роль «не учитывать»</translation></message>
<message><source>its section changes its form</source><translation>сечение меняет форму</translation></message>
<message><source>its section does not close</source><translation>сечение не замыкается</translation></message>
<message><source>its section or its axis changes along its length, and it was analysed as straight and uniform. Draw each straight, uniform part as a solid of its own.</source><translation>сечение или ось меняются по длине, а элемент рассчитан как прямой постоянного сечения. Начертите каждую такую часть отдельным телом.</translation></message>
<message><source>its section twists</source><translation>сечение закручено</translation></message>
<message><source>its section, since '{label}' is drawn in the same place with another. Give one of them the role 'ignore'.</source><translation>сечение, так как на том же месте начерчен «{label}» другого сечения. Назначьте одному из них роль «не учитывать».</translation></message>
<message><source>its section, since '{label}' runs through it for {length} m, and the two cannot both be whole. Draw them clear of each other, or give one of them the role 'ignore'.</source><translation>сечение, так как «{label}» проходит сквозь него на длине {length} м, и оба не могут быть целыми. Начертите их без пересечения или назначьте одному из них роль «не учитывать».</translation></message>
<message><source>its shape could not be made</source><translation>не удалось построить форму</translation></message>
<message><source>its shape, which may be an earlier one, since FreeCAD could not recompute '{label}'. Correct that object.</source><translation>его форма, которая может быть прежней, так как FreeCAD не смог пересчитать '{label}'. Исправьте этот объект.</translation></message>
<message><source>its shape: {cause}. Export it or draw it again, or set its role to 'ignore'.</source><translation>его геометрия: {cause}. Экспортируйте или начертите его заново либо назначьте ему роль «не учитывать».</translation></message>
<message><source>its shear stiffness is given</source><translation>задана сдвиговая жёсткость</translation></message>
<message><source>its size, which no structure has.</source><translation>его размер, какого у конструкций не бывает.</translation></message>
<message><source>its solid, which is not closed. Draw it again, or mend it with Part &gt; Check geometry.</source><translation>его тело, которое не замкнуто. Постройте его заново или исправьте с помощью Деталь &gt; Проверить геометрию.</translation></message>
<message><source>its start</source><translation>от начала</translation></message>
<message><source>its stepped webs over the inner supports, for which there is no formula. {remedy}</source><translation>ступенчатые стенки над промежуточными опорами, для которых нет формулы. {remedy}</translation></message>
<message><source>its strength and deflection</source><translation>прочность и прогиб</translation></message>
<message><source>its strength, since '{name}' is read as {substance}, for which there are no checks. Check it by other means, unless that reading is wrong. {remedy}</source><translation>прочность: '{name}' распознан как {substance}, а для этого материала проверок нет. Если он распознан верно, проверьте элемент другим способом. {remedy}</translation></message>
<message><source>its strength, since it is a bulky proxy that names no material, and may be hollow. {remedy}</source><translation>прочность: это массивный объект без типа и материала, который может быть полым. {remedy}</translation></message>
<message><source>its strength, since it names no material, and its walls are too thin for the default {grade}. {remedy}</source><translation>прочность: материал не указан, а стенки слишком тонки для материала по умолчанию {grade}. {remedy}</translation></message>
<message><source>its strength, since it names no material. Set a grade, or give the study a default material.</source><translation>прочность, так как материал не указан. Задайте марку или материал расчёта по умолчанию.</translation></message>
<message><source>its strength, since nothing gives it a grade, and so massive a section is seldom of steel. {remedy}</source><translation>прочность: марка нигде не указана, а столь массивные сечения редко бывают стальными. {remedy}</translation></message>
<message><source>its strength, since the material '{name}' is contradicted by {witness}. {remedy}</source><translation>прочность: материалу '{name}' противоречит {witness}. {remedy}</translation></message>
<message><source>its strength, since the material '{name}' is unknown. {remedy}</source><translation>прочность: материал '{name}' неизвестен. {remedy}</translation></message>
<message><source>its studs, since the factor for ribs holds only for ribs up to 85 mm high, and no higher than wide. Take their resistance from tests.</source><translation>упоры, так как коэффициент для гофров применим лишь при высоте гофра до 85 мм и не больше его ширины. Примите несущую способность по испытаниям.</translation></message>
<message><source>its thin walls</source><translation>тонкостенное сечение</translation></message>
<message><source>its type is {type}</source><translation>тип: {type}</translation></message>
<message><source>its type is {type}; its weight is left out</source><translation>тип: {type}; вес не учтён</translation></message>
<message><source>its utilisation, which is {one} one way and {other} the other. {doubt}</source><translation>коэффициент использования, равный {one} по одной схеме и {other} по другой. {doubt}</translation></message>
<message><source>its webs over a support that is under 40 mm wide. {remedy}</source><translation>стенки над опорой шириной менее 40 мм. {remedy}</translation></message>
<message><source>its weight goes to the ground</source><translation>вес передан на грунт</translation></message>
<message><source>its weight goes to the members or the shells that carry it</source><translation>его вес передан на несущие его стержни или оболочки</translation></message>
<message><source>its weight goes to the nearest member</source><translation>вес передан на ближайший элемент</translation></message>
<message><source>its weight goes where that of the solid around it goes</source><translation>вес передан вместе с весом окружающего тела</translation></message>
<message><source>its weight is in that of the concrete</source><translation>вес учтён в весе бетона</translation></message>
<message><source>joint</source><translation>узел</translation></message>
<message><source>kN</source><translation>кН</translation></message>
<message><source>kN/kN</source><translation>кН/кН</translation></message>
<message><source>kN/m</source><translation>кН/м</translation></message>
<message><source>kN/mm</source><translation>кН/мм</translation></message>
<message><source>kN·m</source><translation>кН·м</translation></message>
<message><source>kN·m/kN</source><translation>кН·м/кН</translation></message>
<message><source>kN·m/rad</source><translation>кН·м/рад</translation></message>
<message><source>kPa</source><translation>кПа</translation></message>
<message><source>kf / (0.9 t), at the toe</source><translation>kf / (0.9 t), по перу</translation></message>
<message><source>kg</source><translation>кг</translation></message>
<message><source>kind of combination</source><translation>вид сочетания</translation></message>
<message><source>kind of deck or boards</source><translation>вид настила или обшивки</translation></message>
<message><source>kind of end</source><translation>вид конца</translation></message>
<message><source>kind of fastener</source><translation>вид крепежа</translation></message>
<message><source>kind of frame</source><translation>вид рамы</translation></message>
<message><source>kind of joint</source><translation>вид узла</translation></message>
<message><source>kind of joints</source><translation>тип узлов</translation></message>
<message><source>kind of load</source><translation>вид нагрузки</translation></message>
<message><source>kind of support</source><translation>вид опоры</translation></message>
<message><source>l / half the member</source><translation>l / половина элемента</translation></message>
<message><source>lateral-torsional</source><translation>плоская форма изгиба</translation></message>
<message><source>lead</source><translation>свинец</translation></message>
<message><source>left half</source><translation>левая половина</translation></message>
<message><source>left span</source><translation>левый пролёт</translation></message>
<message><source>leg</source><translation>полка уголка</translation></message>
<message><source>level of load</source><translation>уровень нагрузки</translation></message>
<message><source>light</source><translation>лёгкий материал</translation></message>
<message><source>line load in kN/m, downwards,</source><translation>погонная нагрузка в кН/м (вниз)</translation></message>
<message><source>linear</source><translation>линейный</translation></message>
<message><source>live</source><translation>полезная</translation></message>
<message><source>live load in kN/m</source><translation>временная нагрузка в кН/м</translation></message>
<message><source>load</source><translation>нагрузка</translation></message>
<message><source>load factor</source><translation>коэффициент надёжности по нагрузке</translation></message>
<message><source>local</source><translation>местная</translation></message>
<message><source>local and distortional buckling</source><translation>местная устойчивость и устойчивость формы сечения</translation></message>
<message><source>local buckling</source><translation>местная устойчивость</translation></message>
<message><source>local buckling, since its thin walls are not flat. Check it by other means.</source><translation>местная устойчивость, так как тонкие стенки не плоские. Проверьте другим способом.</translation></message>
<message><source>long</source><translation>длительная</translation></message>
<message><source>long-period transition TL in seconds</source><translation>граница длинных периодов TL в секундах</translation></message>
<message><source>m</source><translation>м</translation></message>
<message><source>m/s²</source><translation>м/с²</translation></message>
<message><source>main</source><translation>основной</translation></message>
<message><source>main span</source><translation>главный пролёт</translation></message>
<message><source>major</source><translation>ось max I</translation></message>
<message><source>major bending</source><translation>изгиб, ось max I</translation></message>
<message><source>major bending, reversed</source><translation>изгиб, ось max I, обратный знак</translation></message>
<message><source>mapped</source><translation>по таблице</translation></message>
<message><source>masonry</source><translation>кладка</translation></message>
<message><source>masonry is not checked in sudden events. Check it for those by other means.</source><translation>кладка не проверяется при внезапных воздействиях. Проверьте её на них другим способом.</translation></message>
<message><source>masonry that carries a floor or a beam</source><translation>кладка, несущая перекрытие или балку</translation></message>
<message><source>masonry's partial factor</source><translation>коэффициент надёжности кладки</translation></message>
<message><source>masonry's strength fk in MPa</source><translation>сопротивление кладки fk в МПа</translation></message>
<message><source>mass in kg</source><translation>масса в кг</translation></message>
<message><source>material</source><translation>материал</translation></message>
<message><source>max(4 kf, 40 mm) / lw</source><translation>max(4 kf, 40 мм) / lw</translation></message>
<message><source>max(my, mz, my² + mz^β) + σw / fd, where m = M / M_N,Rd</source><translation>max(my, mz, my² + mz^β) + σw / fd, где m = M / M_N,Rd</translation></message>
<message><source>measured curve</source><translation>опытная диаграмма</translation></message>
<message><source>mechanical fastener</source><translation>крепёж</translation></message>
<message><source>mechanism</source><translation>механизм</translation></message>
<message><source>medium</source><translation>средняя</translation></message>
<message><source>member</source><translation>стержень</translation></message>
<message><source>member axis</source><translation>ось элемента</translation></message>
<message><source>member setting</source><translation>параметр элемента</translation></message>
<message><source>members</source><translation>элементы</translation></message>
<message><source>members in '{label}'</source><translation>элементы в '{label}'</translation></message>
<message><source>membrane</source><translation>мембрана</translation></message>
<message><source>mesh of a diaphragm</source><translation>сетка диска</translation></message>
<message><source>mesh of a shell</source><translation>сетка оболочки</translation></message>
<message><source>method for lateral-torsional buckling</source><translation>метод проверки плоской формы изгиба</translation></message>
<message><source>method for thin walls</source><translation>метод для тонкостенных профилей</translation></message>
<message><source>minor</source><translation>ось min I</translation></message>
<message><source>minor bending</source><translation>изгиб, ось min I</translation></message>
<message><source>minor bending, reversed</source><translation>изгиб, ось min I, обратный знак</translation></message>
<message><source>mm</source><translation>мм</translation></message>
<message><source>mm/kN</source><translation>мм/кН</translation></message>
<message><source>mm²</source><translation>мм²</translation></message>
<message><source>mm²/m</source><translation>мм²/м</translation></message>
<message><source>mode whose shape is kept</source><translation>сохранённая форма колебаний</translation></message>
<message><source>mode {number} is torsional</source><translation>форма {number} крутильная</translation></message>
<message><source>mode {number} runs askew to X and Y</source><translation>форма {number} направлена под углом к X и Y</translation></message>
<message><source>modes that move over 5 % of the mass in one direction, or turn it, have periods within 10 %</source><translation>периоды форм, вовлекающих более 5 % массы в одном направлении или в кручении, различаются менее чем на 10 %</translation></message>
<message><source>modes, sized by mass</source><translation>формы, размер по массе</translation></message>
<message><source>moment</source><translation>момент</translation></message>
<message><source>moment-curvature</source><translation>момент — кривизна</translation></message>
<message><source>movement</source><translation>смещение</translation></message>
<message><source>nail [N]</source><translation>гвоздь [N]</translation></message>
<message><source>name</source><translation>имя</translation></message>
<message><source>narrow</source><translation>узкая</translation></message>
<message><source>net area in mm²</source><translation>площадь нетто в мм²</translation></message>
<message><source>never</source><translation>никогда</translation></message>
<message><source>no</source><translation>нет</translation></message>
<message><source>no braced floor holds its head, and it fails as a cantilever. The checks shown take each floor on it to hold it. Give such floors a shear stiffness, and draw the walls or braces that hold them.</source><translation>верх стены не удерживает раскреплённое перекрытие, а как консоль она не проходит. В показанных проверках принято, что её держит каждое перекрытие. Задайте перекрытиям сдвиговую жёсткость и начертите удерживающие их стены или связи.</translation></message>
<message><source>no element that has a shape</source><translation>только элементы без геометрии</translation></message>
<message><source>no equilibrium was found</source><translation>равновесие не найдено</translation></message>
<message><source>no load</source><translation>без нагрузки</translation></message>
<message><source>no material</source><translation>без материала</translation></message>
<message><source>no minimum: the curve is read at the closed-form half-wave</source><translation>минимума нет: значение взято при полуволне по формуле</translation></message>
<message><source>no minimum: the curve is read at the half-wave of a pure distortional analysis</source><translation>минимума нет: значение взято при полуволне из расчёта только на искажение сечения</translation></message>
<message><source>no minimum: the curve is read at the width of the widest compressed flat</source><translation>минимума нет: значение взято при ширине самой широкой сжатой грани</translation></message>
<message><source>no minimum: the plate stress of the outstand is taken</source><translation>минимума нет: принято критическое напряжение свеса как пластинки</translation></message>
<message><source>no minimum: the stress of a pure distortional analysis of the brims is taken</source><translation>минимума нет: принято напряжение из расчёта краевых полок только на искажение сечения</translation></message>
<message><source>no section like that of '{member}'</source><translation>нет сечения, подобного сечению '{member}'</translation></message>
<message><source>no series '{series}'</source><translation>нет серии '{series}'</translation></message>
<message><source>no strength combination loads it. Add one.</source><translation>ни одно сочетание для расчёта на прочность её не нагружает. Добавьте такое сочетание.</translation></message>
<message><source>no type</source><translation>без типа</translation></message>
<message><source>node bolt</source><translation>узловой болт</translation></message>
<message><source>nominal [N]</source><translation>номинальное [N]</translation></message>
<message><source>none</source><translation>нет</translation></message>
<message><source>none, current or stale</source><translation>none (нет), current (актуальны) или stale (устарели)</translation></message>
<message><source>not arrested</source><translation>не остановлено</translation></message>
<message><source>not checked</source><translation>не проверено</translation></message>
<message><source>not checked: {gap}</source><translation>не проверено: {gap}</translation></message>
<message><source>not given</source><translation>не задано</translation></message>
<message><source>not in the model</source><translation>нет в модели</translation></message>
<message><source>not in this view</source><translation>не в этом виде</translation></message>
<message><source>not prismatic: its section varies, or it has a sharp bend</source><translation>не призматическое тело: сечение меняется или есть резкий перелом</translation></message>
<message><source>nothing</source><translation>не учтено</translation></message>
<message><source>nothing that stands is fixed to it</source><translation>к нему не прикреплено ничего опёртого</translation></message>
<message><source>nothing, with no weight</source><translation>не учитывать, без веса</translation></message>
<message><source>number of fasteners in a row</source><translation>число крепежа в ряду</translation></message>
<message><source>number of modes</source><translation>число форм</translation></message>
<message><source>number of panels</source><translation>число панелей</translation></message>
<message><source>number of rows</source><translation>число рядов</translation></message>
<message><source>numbers by name, as in {example}</source><translation>числа по именам, например {example}</translation></message>
<message><source>objects</source><translation>объекты</translation></message>
<message><source>odd spans loaded</source><translation>загружены нечётные пролёты</translation></message>
<message><source>of which τt [Pa]</source><translation>в том числе τt [Pa]</translation></message>
<message><source>office</source><translation>офисы</translation></message>
<message><source>on the ground</source><translation>на грунте</translation></message>
<message><source>one way</source><translation>в одном направлении</translation></message>
<message><source>one way on planks, and two ways elsewhere</source><translation>в одном направлении на сборных плитах и в двух на остальных</translation></message>
<message><source>one-second acceleration SD1 in g</source><translation>ускорение на периоде 1 с SD1 в g</translation></message>
<message><source>only an analysis view, whose members are lines and surfaces</source><translation>только аналитическую модель, элементы которой — линии и поверхности</translation></message>
<message><source>only the axes or outlines of its elements</source><translation>только оси или контуры элементов</translation></message>
<message><source>open hall</source><translation>открытые залы</translation></message>
<message><source>opening element</source><translation>проём</translation></message>
<message><source>opposed</source><translation>встречные силы</translation></message>
<message><source>origin</source><translation>точка вставки</translation></message>
<message><source>other</source><translation>прочий</translation></message>
<message><source>other M [Nm]</source><translation>другой M [Nm]</translation></message>
<message><source>other sheet's thickness in mm</source><translation>толщина второго листа в мм</translation></message>
<message><source>other solids on members</source><translation>прочие тела на элементах</translation></message>
<message><source>outside the selection</source><translation>вне выбранной части</translation></message>
<message><source>over 1.10, fails</source><translation>свыше 1.10, не проходит</translation></message>
<message><source>own setting</source><translation>задано в объекте</translation></message>
<message><source>palette</source><translation>палитра</translation></message>
<message><source>parameter of a spectrum</source><translation>параметр спектра</translation></message>
<message><source>parameter of the spectrum '{spectrum}'</source><translation>параметр спектра '{spectrum}'</translation></message>
<message><source>part of its foot has nothing under it, so it works as a beam. Support it, or check it as one.</source><translation>под частью стены нет опоры, и она работает как балка. Обоприте её или проверьте как балку.</translation></message>
<message><source>pass</source><translation>проходит</translation></message>
<message><source>pass, fail or not checked; stale once the model has changed</source><translation>pass (проходит), fail (не проходит) или not checked (не проверено); stale (устарело) после изменения модели</translation></message>
<message><source>past joints that are too soft to hold it</source><translation>минуя узлы, слишком податливые для раскрепления</translation></message>
<message><source>peak [mm]</source><translation>максимум [mm]</translation></message>
<message><source>peak, {peak} mm</source><translation>максимум, {peak} мм</translation></message>
<message><source>permanent</source><translation>постоянная</translation></message>
<message><source>permanent, of any make, so taken as finishes laid on site</source><translation>постоянная любого вида, принята как слои, выполняемые на площадке</translation></message>
<message><source>pile</source><translation>свая</translation></message>
<message><source>pinned</source><translation>шарнир</translation></message>
<message><source>pipe segment</source><translation>труба</translation></message>
<message><source>pitch in mm</source><translation>шаг в мм</translation></message>
<message><source>pitch {size} mm</source><translation>шаг {size} мм</translation></message>
<message><source>pitched</source><translation>скатное</translation></message>
<message><source>place for cleats</source><translation>место опорных уголков</translation></message>
<message><source>plain boards</source><translation>простой дощатый настил</translation></message>
<message><source>plaster</source><translation>штукатурка</translation></message>
<message><source>plasterboard</source><translation>гипсокартон</translation></message>
<message><source>plastic</source><translation>пластик</translation></message>
<message><source>plastic hinges</source><translation>пластические шарниры</translation></message>
<message><source>plate</source><translation>пластина</translation></message>
<message><source>plywood</source><translation>фанера</translation></message>
<message><source>plywood nailed on all edges</source><translation>фанера, прибитая по всем кромкам</translation></message>
<message><source>point</source><translation>точка</translation></message>
<message><source>point load in kN</source><translation>сосредоточенная нагрузка в кН</translation></message>
<message><source>point load in kN, downwards,</source><translation>сосредоточенная нагрузка в кН (вниз)</translation></message>
<message><source>point or direction</source><translation>точка или направление</translation></message>
<message><source>point, force or moment</source><translation>точка, сила или момент</translation></message>
<message><source>precast planks, which span one way</source><translation>сборные плиты, работающие в одном направлении</translation></message>
<message><source>pressed</source><translation>гибка на прессе</translation></message>
<message><source>pressure</source><translation>давление</translation></message>
<message><source>pressure in kPa</source><translation>давление в кПа</translation></message>
<message><source>prestress in kN</source><translation>предварительное натяжение в кН</translation></message>
<message><source>public stairs</source><translation>общественные лестницы</translation></message>
<message><source>q per metre [N]</source><translation>q на метр [N]</translation></message>
<message><source>quasi-static</source><translation>квазистатическая</translation></message>
<message><source>rad</source><translation>рад</translation></message>
<message><source>railing</source><translation>ограждение</translation></message>
<message><source>ramp</source><translation>пандус</translation></message>
<message><source>reaches no support</source><translation>не связан с опорами</translation></message>
<message><source>read</source><translation>распознано</translation></message>
<message><source>real / computed</source><translation>фактическое / расчётное</translation></message>
<message><source>reference ground acceleration agR in m/s²</source><translation>референтное ускорение грунта agR в м/с²</translation></message>
<message><source>reinforcement</source><translation>арматура</translation></message>
<message><source>reinforcing bar</source><translation>арматура</translation></message>
<message><source>reinforcing steel</source><translation>арматурная сталь</translation></message>
<message><source>resistance in kN</source><translation>несущая способность в кН</translation></message>
<message><source>response modification R</source><translation>коэффициент редукции R</translation></message>
<message><source>restraint spacing in metres</source><translation>шаг раскреплений в метрах</translation></message>
<message><source>reverse cable</source><translation>обратный кабель</translation></message>
<message><source>right half</source><translation>правая половина</translation></message>
<message><source>right span</source><translation>правый пролёт</translation></message>
<message><source>rigid</source><translation>жёстко</translation></message>
<message><source>rigid arm</source><translation>жёсткая вставка</translation></message>
<message><source>rise in mm</source><translation>стрела подъёма в мм</translation></message>
<message><source>role</source><translation>роль</translation></message>
<message><source>role of a slab or wall</source><translation>роль плиты или стены</translation></message>
<message><source>role of what is left out</source><translation>роль исключаемых тел</translation></message>
<message><source>roll in degrees</source><translation>поворот в градусах</translation></message>
<message><source>rolled</source><translation>прокатный</translation></message>
<message><source>roller</source><translation>подвижная</translation></message>
<message><source>roof</source><translation>покрытие</translation></message>
<message><source>roof access</source><translation>обслуживание кровли</translation></message>
<message><source>roof access, never with snow</source><translation>обслуживание кровли, без снега</translation></message>
<message><source>roof panels</source><translation>панели покрытия</translation></message>
<message><source>rope</source><translation>канат</translation></message>
<message><source>rope's modulus in GPa</source><translation>модуль упругости каната в ГПа</translation></message>
<message><source>rotation of a hinge in radians</source><translation>поворот шарнира в радианах</translation></message>
<message><source>rule for combining directions</source><translation>правило суммирования направлений</translation></message>
<message><source>rule for combining modes</source><translation>правило суммирования форм</translation></message>
<message><source>s</source><translation>с</translation></message>
<message><source>sag in mm</source><translation>стрела провисания в мм</translation></message>
<message><source>sagging at {x}</source><translation>max M в {x}</translation></message>
<message><source>sandwich panel</source><translation>сэндвич-панель</translation></message>
<message><source>scale</source><translation>масштаб</translation></message>
<message><source>screed</source><translation>стяжка</translation></message>
<message><source>screw</source><translation>винт</translation></message>
<message><source>screw {diameter}</source><translation>винт {diameter}</translation></message>
<message><source>screw's strength in kN</source><translation>прочность винта в кН</translation></message>
<message><source>screws</source><translation>винты</translation></message>
<message><source>second order</source><translation>по деформированной схеме</translation></message>
<message><source>secondary</source><translation>второстепенный</translation></message>
<message><source>section in several pieces</source><translation>сечение из нескольких частей</translation></message>
<message><source>separate</source><translation>раздельно</translation></message>
<message><source>service</source><translation>по прогибам</translation></message>
<message><source>service class</source><translation>класс условий эксплуатации</translation></message>
<message><source>setting of it</source><translation>параметр</translation></message>
<message><source>shading device</source><translation>солнцезащита</translation></message>
<message><source>shape of roof</source><translation>форма покрытия</translation></message>
<message><source>share</source><translation>доля</translation></message>
<message><source>shear and web crippling, since the catalogue gives no sizes of its ribs. Give it as a trapezoid.</source><translation>срез и местная устойчивость стенок, так как в сортаменте нет размеров гофров. Задайте профиль как Trapezoid.</translation></message>
<message><source>shear at {x}</source><translation>поперечная сила в {x}</translation></message>
<message><source>shear buckling of a wall whose (c / t) √(Ry / E) is over 3.2. Thicken it.</source><translation>устойчивость при сдвиге стенки, у которой (c / t) √(Ry / E) больше 3.2. Увеличьте толщину.</translation></message>
<message><source>shear buckling, since the {plate}'s {ratio} is over 72 ε = {limit}. Thicken it, or check it to EN 1993-1-5.</source><translation>устойчивость при сдвиге, так как ({plate}) {ratio} больше 72 ε = {limit}. Увеличьте толщину или проверьте по EN 1993-1-5.</translation></message>
<message><source>shear stiffness in kN/mm</source><translation>сдвиговая жёсткость в кН/мм</translation></message>
<message><source>shear, which needs stirrups. Give them in Member settings.</source><translation>поперечная сила, для которой нужны хомуты. Задайте их в параметрах элемента.</translation></message>
<message><source>sheet steel</source><translation>листовая сталь</translation></message>
<message><source>shell</source><translation>оболочка</translation></message>
<message><source>shell buckling of a round tube beyond class 3. Thicken its wall, or check it to EN 1993-1-6.</source><translation>устойчивость стенки круглой трубы за пределами класса 3. Увеличьте толщину или проверьте по EN 1993-1-6.</translation></message>
<message><source>shells</source><translation>оболочки</translation></message>
<message><source>shoe</source><translation>башмак</translation></message>
<message><source>shop</source><translation>торговые залы</translation></message>
<message><source>short</source><translation>кратковременная</translation></message>
<message><source>short-period acceleration SDS in g</source><translation>ускорение на коротких периодах SDS в g</translation></message>
<message><source>short: less than twice as long as it is deep</source><translation>короткое тело: длина меньше удвоенной высоты</translation></message>
<message><source>shortest hanger in mm</source><translation>самая короткая подвеска в мм</translation></message>
<message><source>shortest hanger in mm, from the girder's axis,</source><translation>самая короткая подвеска в мм (от оси балки)</translation></message>
<message><source>sideways bending between its restraints, which are over a quarter of a span apart. Clear its restraint spacing, or add restraints.</source><translation>боковой изгиб между раскреплениями, шаг которых больше четверти пролёта. Уберите шаг раскреплений или добавьте раскрепления.</translation></message>
<message><source>simple</source><translation>шарнирная схема</translation></message>
<message><source>single span</source><translation>один пролёт</translation></message>
<message><source>site</source><translation>участок</translation></message>
<message><source>site finishes</source><translation>слои построечные</translation></message>
<message><source>site's intensity in MSK-64 points</source><translation>сейсмичность площадки в баллах MSK-64</translation></message>
<message><source>site_finishes</source><translation>слои построечные</translation></message>
<message><source>size of it</source><translation>размер</translation></message>
<message><source>skins outside 8 to 10 mm, for which no strengths are known here. Check them by other means.</source><translation>обшивки толщиной вне 8–10 мм, для которых здесь нет сопротивлений. Проверьте их другим способом.</translation></message>
<message><source>slab</source><translation>плита</translation></message>
<message><source>slab less 20</source><translation>плита − 20</translation></message>
<message><source>slabs and walls</source><translation>плиты и стены</translation></message>
<message><source>slabs and walls of its material have no checks. Check it by other means.</source><translation>плиты и стены из этого материала не проверяются. Проверьте её другим способом.</translation></message>
<message><source>slenderness category</source><translation>категория по гибкости</translation></message>
<message><source>slip factor</source><translation>коэффициент трения</translation></message>
<message><source>slip in mm</source><translation>смещение в мм</translation></message>
<message><source>slope of the roof</source><translation>уклон кровли</translation></message>
<message><source>snow</source><translation>снег</translation></message>
<message><source>snow high</source><translation>снег в горах</translation></message>
<message><source>snow in kN/m</source><translation>снег в кН/м</translation></message>
<message><source>snow on the ground in kPa</source><translation>вес снегового покрова в кПа</translation></message>
<message><source>snow region</source><translation>снеговой район</translation></message>
<message><source>snow, Nordic or above 1000 m</source><translation>снег, Северная Европа или выше 1000 м</translation></message>
<message><source>snow, below 1000 m</source><translation>снег, ниже 1000 м</translation></message>
<message><source>snow_high</source><translation>снег в горах</translation></message>
<message><source>soil category</source><translation>категория грунта</translation></message>
<message><source>something that is no solid</source><translation>объект, не являющийся телом</translation></message>
<message><source>space</source><translation>помещение</translation></message>
<message><source>spacing of the restraints in mm</source><translation>шаг раскреплений в мм</translation></message>
<message><source>span / 4</source><translation>пролёт / 4</translation></message>
<message><source>span / 6</source><translation>пролёт / 6</translation></message>
<message><source>span / 9</source><translation>пролёт / 9</translation></message>
<message><source>span direction</source><translation>направление пролёта</translation></message>
<message><source>span in mm</source><translation>пролёт в мм</translation></message>
<message><source>span {number}</source><translation>пролёт {number}</translation></message>
<message><source>span {number}, left half</source><translation>пролёт {number}, левая половина</translation></message>
<message><source>span {number}, right half</source><translation>пролёт {number}, правая половина</translation></message>
<message><source>spans {left} and {right} loaded</source><translation>загружены пролёты {left} и {right}</translation></message>
<message><source>spectrum</source><translation>спектр</translation></message>
<message><source>splice</source><translation>стык</translation></message>
<message><source>splitting at a notch or hole, which no check here covers. Check it by other means, or reinforce it.</source><translation>раскалывание у выреза или отверстия, для которого здесь нет проверки. Проверьте другим способом или усильте.</translation></message>
<message><source>spring</source><translation>пружина</translation></message>
<message><source>stainless steel</source><translation>нержавеющая сталь</translation></message>
<message><source>stair</source><translation>лестница</translation></message>
<message><source>stair flight</source><translation>лестничный марш</translation></message>
<message><source>stairs</source><translation>лестницы</translation></message>
<message><source>stale</source><translation>устарело</translation></message>
<message><source>static</source><translation>статическая</translation></message>
<message><source>steel</source><translation>сталь</translation></message>
<message><source>steel tie passes</source><translation>здесь проходит стальная затяжка</translation></message>
<message><source>steel weight</source><translation>вес стали</translation></message>
<message><source>steel_weight</source><translation>вес стали</translation></message>
<message><source>stem</source><translation>стенка тавра</translation></message>
<message><source>stiff thread</source><translation>жёсткая нить</translation></message>
<message><source>stiffness of a spring</source><translation>жёсткость пружины</translation></message>
<message><source>stone</source><translation>камень</translation></message>
<message><source>storage</source><translation>склады</translation></message>
<message><source>storey</source><translation>этаж</translation></message>
<message><source>straps</source><translation>накладки</translation></message>
<message><source>strength</source><translation>по прочности</translation></message>
<message><source>strength in MPa</source><translation>сопротивление в МПа</translation></message>
<message><source>stud wall</source><translation>каркасная перегородка</translation></message>
<message><source>sudden load</source><translation>внезапная нагрузка</translation></message>
<message><source>sudden load, not arrested</source><translation>внезапная нагрузка, не остановлена</translation></message>
<message><source>support</source><translation>опора</translation></message>
<message><source>supports</source><translation>на опорах</translation></message>
<message><source>surfaces, not a solid</source><translation>поверхности, а не тело</translation></message>
<message><source>sway of the frame</source><translation>свободная рама</translation></message>
<message><source>system furniture element</source><translation>элемент мебели</translation></message>
<message><source>t + c² + max(my + km mz, km my + mz), each a stress over its strength</source><translation>t + c² + max(my + km mz, km my + mz), отношения напряжений к сопротивлениям</translation></message>
<message><source>t + m, each a stress over its strength</source><translation>t + m, отношения напряжений к сопротивлениям</translation></message>
<message><source>t needed [mm]</source><translation>требуемая t [mm]</translation></message>
<message><source>t90 + v, each a stress over its strength</source><translation>t90 + v, отношения напряжений к сопротивлениям</translation></message>
<message><source>table</source><translation>таблица</translation></message>
<message><source>tables</source><translation>залы со столами</translation></message>
<message><source>temperature</source><translation>температура</translation></message>
<message><source>tension at the holes, which grade 3 may not carry. Use a better grade.</source><translation>растяжение по отверстиям, недопустимое для 3-го сорта. Примените сорт выше.</translation></message>
<message><source>tension in the fasteners, from a force or moment across the sheet. Set the member's end to pinned, or check pull-through and pull-out by other means.</source><translation>растяжение крепежа от силы или момента из плоскости листа. Сделайте конец элемента шарнирным или проверьте отрыв и вырыв другим способом.</translation></message>
<message><source>tension, which grade 3 may not carry. Use a better grade.</source><translation>растяжение, недопустимое для 3-го сорта. Примените сорт выше.</translation></message>
<message><source>texts by name, as in {example}</source><translation>тексты по названиям, например {example}</translation></message>
<message><source>the PDF could not be started</source><translation>не удалось начать PDF</translation></message>
<message><source>the PDF was cut short</source><translation>запись PDF оборвалась</translation></message>
<message><source>the added masses</source><translation>добавленные массы</translation></message>
<message><source>the analysis did not converge under {combinations}. The structure buckles or is a mechanism there: stiffen it, or prestress the cables that go slack.</source><translation>расчёт не сошёлся при {combinations}. Конструкция теряет устойчивость или изменяема: увеличьте жёсткость или натяните ослабевающие канаты.</translation></message>
<message><source>the arch buckles in its plane</source><translation>арка теряет устойчивость в своей плоскости</translation></message>
<message><source>the bar is too stiff to reach that sag</source><translation>стержень слишком жёсткий для такой стрелы провисания</translation></message>
<message><source>the base plate</source><translation>опорная плита</translation></message>
<message><source>the bolt's bending</source><translation>изгиб болта</translation></message>
<message><source>the bolt's shear</source><translation>срез болта</translation></message>
<message><source>the bolts</source><translation>болты</translation></message>
<message><source>the bond between sheet and concrete. Give the deck maker's m_MPa and k_MPa.</source><translation>сцепление настила с бетоном. Задайте m_MPa и k_MPa по данным изготовителя настила.</translation></message>
<message><source>the built-up action of its two angles in compression, which needs packings at {spacing} mm or less. Give their spacing as its fastener spacing.</source><translation>совместная работа двух уголков при сжатии: нужны прокладки с шагом не более {spacing} мм. Задайте его как шаг креплений.</translation></message>
<message><source>the code {code} has no checks for it. Check it by other means.</source><translation>в нормах {code} для него нет проверок. Проверьте другим способом.</translation></message>
<message><source>the code's</source><translation>по нормам</translation></message>
<message><source>the connection of '{member}' to the shoe. Check it by other means.</source><translation>крепление '{member}' к башмаку. Проверьте другим способом.</translation></message>
<message><source>the connection of '{tie}', which is no pair of angles. Check it by other means.</source><translation>крепление '{tie}', который не является парой уголков. Проверьте другим способом.</translation></message>
<message><source>the drawing marks it as not load-bearing</source><translation>в модели отмечено как ненесущее</translation></message>
<message><source>the end distance</source><translation>расстояние до торца</translation></message>
<message><source>the end grain</source><translation>торец</translation></message>
<message><source>the face plates</source><translation>торцевые плиты</translation></message>
<message><source>the file gives it no body</source><translation>в файле у него нет тела</translation></message>
<message><source>the file's data for its shape are missing or cannot be read</source><translation>данные о его геометрии в файле отсутствуют или не читаются</translation></message>
<message><source>the floor or wall that falls in '{combination}', since the member that carried it is gone. Check by other means that it can span the gap, or that what is below can take it.</source><translation>перекрытие или стена, теряющие опору при '{combination}' вместе с удалённым элементом. Проверьте другим способом, что они перекроют увеличенный пролёт или что нижележащие конструкции выдержат их падение.</translation></message>
<message><source>the force across the grain of '{member}', which straps do not carry. Check it by other means.</source><translation>сила поперёк волокон '{member}', которую накладки не воспринимают. Проверьте другим способом.</translation></message>
<message><source>the frame buckles as a whole or is nearly a mechanism, so the forces here are unknown. Brace or stiffen it, beginning with any member that fails in frame stability.</source><translation>каркас теряет общую устойчивость или близок к изменяемому, поэтому усилия здесь неизвестны. Поставьте связи или увеличьте жёсткость, начав с элементов, не проходящих по устойчивости каркаса.</translation></message>
<message><source>the frame's stability in an earthquake, since θ = {theta} is above 0.3. Stiffen or brace it.</source><translation>устойчивость каркаса при землетрясении, так как θ = {theta} больше 0.3. Увеличьте жёсткость или поставьте связи.</translation></message>
<message><source>the grade '{name}' is unknown. Use one of {steels}; a sheet grade such as S350GD; timber such as C24, 'Timber C30', GL24h or 'Pine grade 2'; or a rope such as 'Spiral strand 1770'.</source><translation>марка '{name}' неизвестна. Используйте одну из: {steels}; листовую сталь, например S350GD; древесину, например C24, 'Timber C30', GL24h или 'Pine grade 2'; или канат, например 'Spiral strand 1770'.</translation></message>
<message><source>the ground</source><translation>основание</translation></message>
<message><source>the least allowed</source><translation>минимум</translation></message>
<message><source>the least, over what it has</source><translation>минимум к фактическому</translation></message>
<message><source>the length of the solid</source><translation>по длине тела</translation></message>
<message><source>the load acts across a plane truss, and goes into bracing that is not drawn. Draw that bracing.</source><translation>нагрузка действует из плоскости фермы и уходит в неначерченные связи. Начертите эти связи.</translation></message>
<message><source>the load of '{label}', which goes past it to the members. Replace it with a load on the panel.</source><translation>нагрузка '{label}', которая минует панель и идёт на элементы. Замените её нагрузкой на панель.</translation></message>
<message><source>the load of '{load}', which goes past it to the members. Replace it with a load on the deck.</source><translation>нагрузка '{load}', которая минует настил и идёт на элементы. Замените её нагрузкой на настил.</translation></message>
<message><source>the load of '{load}', whose type a deck does not know. Give it as an area load.</source><translation>нагрузка '{load}', тип которой настилу неизвестен. Задайте её как нагрузку по площади.</translation></message>
<message><source>the maker's</source><translation>от изготовителя</translation></message>
<message><source>the masonry over its openings needs lintels. Check those and their bearings by other means.</source><translation>кладке над проёмами нужны перемычки. Проверьте их и их опирание другим способом.</translation></message>
<message><source>the moment at the end of '{member}', since this joint is a hinge. Set that end to pinned.</source><translation>момент на конце '{member}', так как этот узел шарнирный. Сделайте этот конец шарнирным.</translation></message>
<message><source>the moment that the analysis puts on one fastener. Set the member's end to pinned, or add fasteners.</source><translation>момент, который по расчёту приходится на одиночный крепёж. Сделайте конец элемента шарнирным или добавьте крепёж.</translation></message>
<message><source>the nails</source><translation>гвозди</translation></message>
<message><source>the net timber</source><translation>сечение нетто древесины</translation></message>
<message><source>the other sheet is like the member's own</source><translation>второй лист такой же, как у элемента</translation></message>
<message><source>the other sheet is of the member's grade</source><translation>второй лист из той же стали, что и элемент</translation></message>
<message><source>the other sheet is the weakest that is drawn there, {t} mm</source><translation>второй лист самый слабый из начерченных там, {t} мм</translation></message>
<message><source>the outline of its section crosses itself in the file</source><translation>контур его сечения в файле самопересекается</translation></message>
<message><source>the overturning in an earthquake of '{solid}', which stands high above the frame on nothing that is structure. Draw what braces it, or give the walls under it the role 'shell'.</source><translation>сейсмический опрокидывающий момент от «{solid}»: тело стоит высоко над каркасом, и под ним нет несущих конструкций. Начертите его связи или задайте стенам под ним роль «оболочка».</translation></message>
<message><source>the path of a file</source><translation>путь к файлу</translation></message>
<message><source>the point load where it is worst for this cable</source><translation>сосредоточенная нагрузка в наихудшем для каната месте</translation></message>
<message><source>the profile '{name}' is unknown. Use one of {known}; or your own, such as 'Trapezoid 57x187.5x93x44x0.8': height, pitch, wide flange, narrow flange and thickness in mm, with webs at 45° or steeper.</source><translation>профиль '{name}' неизвестен. Используйте один из: {known}; или свой, например 'Trapezoid 57x187.5x93x44x0.8': высота, шаг, широкая полка, узкая полка и толщина в мм, с наклоном стенок от 45°.</translation></message>
<message><source>the rest</source><translation>остальные</translation></message>
<message><source>the same</source><translation>та же</translation></message>
<message><source>the screw's own shear. Give the maker's characteristic strength.</source><translation>срез самого винта. Задайте нормативную прочность по данным изготовителя.</translation></message>
<message><source>the seat</source><translation>основание</translation></message>
<message><source>the section is outside {code}: {breaches}. Change the section, or test it.</source><translation>сечение вне области применения {code}: {breaches}. Измените сечение или испытайте его.</translation></message>
<message><source>the sheet's t = {t} mm is below the limit of {least} mm. Use other fasteners.</source><translation>толщина листа t = {t} мм меньше предела {least} мм. Примените другой крепёж.</translation></message>
<message><source>the shorter way between their supports</source><translation>по меньшему расстоянию между опорами</translation></message>
<message><source>the splice plates</source><translation>стыковые накладки</translation></message>
<message><source>the stability of infill, and its effect on the frame, have no checks. Check them by other means.</source><translation>устойчивость заполнения и его влияние на каркас не проверяются. Проверьте их другим способом.</translation></message>
<message><source>the step in its section, which may be a notch. Draw it as one solid with the bar that goes on from it.</source><translation>уступ в его сечении, который может быть подрезкой. Начертите его вместе с продолжающим его стержнем отдельным телом.</translation></message>
<message><source>the straps' buckling</source><translation>устойчивость накладок</translation></message>
<message><source>the straps' net section</source><translation>сечение нетто накладок</translation></message>
<message><source>the stresses across the grain at its tapered edge and its apex. Check them by other means.</source><translation>напряжения поперёк волокон у скошенной кромки и в коньке. Проверьте их другим способом.</translation></message>
<message><source>the structure moves {movement} mm under it</source><translation>конструкция смещается от неё на {movement} мм</translation></message>
<message><source>the supports take {reaction} kN of a weight of {weight} kN. Check the model in parts, to find where the difference arises.</source><translation>опоры воспринимают {reaction} кН при весе {weight} кН. Проверьте модель по частям, чтобы найти, где возникает разница.</translation></message>
<message><source>the tension in '{chord}', which only butts here. Tie it by other means.</source><translation>растяжение в '{chord}', который здесь только упирается. Закрепите его другим способом.</translation></message>
<message><source>the tension that the loads take away, over that under the dead load</source><translation>снятое нагрузками натяжение к натяжению от постоянной нагрузки</translation></message>
<message><source>the thickness in mm, t</source><translation>толщина в мм, t</translation></message>
<message><source>the thrust plate</source><translation>упорная плита</translation></message>
<message><source>the tie's welds</source><translation>сварные швы затяжки</translation></message>
<message><source>the user gave it that role</source><translation>эту роль задал пользователь</translation></message>
<message><source>the web's angle</source><translation>угол наклона стенки</translation></message>
<message><source>the weight of '{solid}', which does not stand squarely on a drawn slab. Give it as a load instead.</source><translation>вес тела '{solid}', которое не стоит целиком на начерченной плите. Задайте его нагрузкой.</translation></message>
<message><source>the weight of '{solid}', which is unsupported and may hang on it. Draw what carries that, or give it the role 'ignore'.</source><translation>вес тела «{solid}», которое не опёрто и может висеть на этом элементе. Начертите то, что несёт это тело, или исключите его из расчёта ролью.</translation></message>
<message><source>the yield strength in MPa, fy</source><translation>предел текучести в МПа, fy</translation></message>
<message><source>the {quantity}</source><translation>{quantity}</translation></message>
<message><source>thickness of a lamination in mm</source><translation>толщина слоя в мм</translation></message>
<message><source>thickness of a plate in mm</source><translation>толщина листа в мм</translation></message>
<message><source>three continuous spans</source><translation>три неразрезных пролёта</translation></message>
<message><source>three hinged spans</source><translation>три разрезных пролёта</translation></message>
<message><source>three numbers (x, y, z)</source><translation>три числа (x, y, z)</translation></message>
<message><source>through a deck</source><translation>через настил</translation></message>
<message><source>through the sheet</source><translation>сквозь настил</translation></message>
<message><source>tie</source><translation>тяж</translation></message>
<message><source>tiles</source><translation>плитка</translation></message>
<message><source>tilt 1/{ratio} towards {bearing}° from X</source><translation>отклонение 1/{ratio} под углом {bearing}° к X</translation></message>
<message><source>timber</source><translation>древесина</translation></message>
<message><source>timber '{member}' ends</source><translation>здесь кончается деревянный элемент '{member}'</translation></message>
<message><source>timber chord ends</source><translation>здесь кончается деревянный пояс</translation></message>
<message><source>timber chord ends on a support</source><translation>деревянный пояс кончается на опоре</translation></message>
<message><source>titanium</source><translation>титан</translation></message>
<message><source>toe</source><translation>перо</translation></message>
<message><source>together</source><translation>всех вместе</translation></message>
<message><source>tolerance of contact in mm</source><translation>допуск касания в мм</translation></message>
<message><source>top</source><translation>верхний</translation></message>
<message><source>top chord</source><translation>верхний пояс</translation></message>
<message><source>transport element</source><translation>подъёмно-транспортное оборудование</translation></message>
<message><source>trapezoid</source><translation>по трапеции</translation></message>
<message><source>turns over, to pull the other way</source><translation>меняет кривизну и тянет в обратную сторону</translation></message>
<message><source>twice the cantilever</source><translation>удвоенный вылет консоли</translation></message>
<message><source>two crossed cables</source><translation>два перекрёстных кабеля</translation></message>
<message><source>two ways</source><translation>в двух направлениях</translation></message>
<message><source>type</source><translation>тип</translation></message>
<message><source>type of spectrum</source><translation>тип спектра</translation></message>
<message><source>unblocked plywood</source><translation>фанера, прибитая только к балкам</translation></message>
<message><source>under '{combination}', {gap}</source><translation>при '{combination}': {gap}</translation></message>
<message><source>unknown</source><translation>неизвестный материал</translation></message>
<message><source>unsupported</source><translation>без опоры</translation></message>
<message><source>up to 0.25</source><translation>до 0.25</translation></message>
<message><source>up to {movement} mm, × {scale}</source><translation>до {movement} мм, × {scale}</translation></message>
<message><source>uplift / F_Rd</source><translation>отрыв / F_Rd</translation></message>
<message><source>uplift [N]</source><translation>отрыв [N]</translation></message>
<message><source>uplift at {x}</source><translation>отрыв в {x}</translation></message>
<message><source>use of a floor</source><translation>назначение помещения</translation></message>
<message><source>usual</source><translation>обычные</translation></message>
<message><source>value for {meaning}</source><translation>значение: {meaning}</translation></message>
<message><source>vault</source><translation>свод</translation></message>
<message><source>wall</source><translation>стена</translation></message>
<message><source>way of averaging</source><translation>способ осреднения</translation></message>
<message><source>way of erecting a stiff thread</source><translation>способ монтажа жёсткой нити</translation></message>
<message><source>way of forming</source><translation>способ формовки</translation></message>
<message><source>way of welding studs</source><translation>способ приварки упоров</translation></message>
<message><source>way to leave solids out</source><translation>признак для исключения тел</translation></message>
<message><source>web</source><translation>стенка</translation></message>
<message><source>web crippling of a folded web, at over half of a flat web's resistance. {remedy}</source><translation>смятие стенки с перегибами при силе более половины несущей способности плоской стенки. {remedy}</translation></message>
<message><source>web crippling, since r/t = {ratio} is above its limit. {remedy}</source><translation>смятие стенки, так как r/t = {ratio} больше предела. {remedy}</translation></message>
<message><source>web crippling, since {breach}. {remedy}</source><translation>смятие стенки, так как {breach}. {remedy}</translation></message>
<message><source>web member of a truss ends</source><translation>здесь кончается элемент решётки фермы</translation></message>
<message><source>webs</source><translation>стенок</translation></message>
<message><source>weight</source><translation>вес</translation></message>
<message><source>weight of concrete, masonry or timber</source><translation>вес бетона, кладки или древесины</translation></message>
<message><source>weight of steel</source><translation>вес стали</translation></message>
<message><source>weight only</source><translation>только вес</translation></message>
<message><source>welded</source><translation>сварной</translation></message>
<message><source>which is a GUESS</source><translation>что лишь ПРЕДПОЛОЖЕНИЕ</translation></message>
<message><source>wide</source><translation>широкая</translation></message>
<message><source>width in metres</source><translation>ширина в метрах</translation></message>
<message><source>wind</source><translation>ветер</translation></message>
<message><source>wind acts on the building, and masonry is checked for vertical load only. Check it for the wind.</source><translation>на здание действует ветер, а кладка проверяется только на вертикальную нагрузку. Проверьте её на ветер.</translation></message>
<message><source>window</source><translation>окно</translation></message>
<message><source>with cracked concrete and masonry</source><translation>с учётом трещин в бетоне и кладке</translation></message>
<message><source>wood-based board</source><translation>древесная плита</translation></message>
<message><source>working-conditions factor</source><translation>коэффициент условий работы</translation></message>
<message><source>yes</source><translation>да</translation></message>
<message><source>zinc</source><translation>цинк</translation></message>
<message><source>{actions}, since earthquakes and sudden events are not analysed with cables. Give straight bracing the role 'tie' instead, or put these actions in a study of their own.</source><translation>{actions}, так как сейсмические и внезапные воздействия не рассчитываются при наличии канатов. Задайте прямым связям роль «тяж» или вынесите эти воздействия в отдельный расчёт.</translation></message>
<message><source>{area} m²</source><translation>{area} м²</translation></message>
<message><source>{area} m² of plan</source><translation>{area} м² проекции</translation></message>
<message><source>{axis} (mm)</source><translation>{axis} (мм)</translation></message>
<message><source>{axis} at its end (kN/m)</source><translation>{axis} в конце (кН/м)</translation></message>
<message><source>{cable}: {tension} kN</source><translation>{cable}: {tension} кН</translation></message>
<message><source>{caption}: '{text}' has the wrong unit.</source><translation>{caption}: у '{text}' неверная единица измерения.</translation></message>
<message><source>{caption}: '{text}' is no number.</source><translation>{caption}: '{text}' не является числом.</translation></message>
<message><source>{case} moving on {target}</source><translation>{case}, подвижная, на {target}</translation></message>
<message><source>{case} on {target}</source><translation>{case} на {target}</translation></message>
<message><source>{case} on {target} and others</source><translation>{case} на {target} и др.</translation></message>
<message><source>{case} point load</source><translation>{case}, сосредоточенная</translation></message>
<message><source>{check} gave no valid number. Look for absurd sizes or loads.</source><translation>{check}: не получено допустимого числа. Проверьте, нет ли нелепых размеров или нагрузок.</translation></message>
<message><source>{check} has {origin}, {length} mm.</source><translation>{check}: {origin}, {length} мм.</translation></message>
<message><source>{check} in '{label}'</source><translation>{check} в '{label}'</translation></message>
<message><source>{code}, derived</source><translation>{code}, выведено</translation></message>
<message><source>{combination}, with the tilt</source><translation>{combination}, с отклонением от вертикали</translation></message>
<message><source>{count} component</source><translation>узлов и панелей: {count}</translation></message>
<message><source>{count} components</source><translation>узлов и панелей: {count}</translation></message>
<message><source>{count} connected frame</source><translation>связных каркасов: {count}</translation></message>
<message><source>{count} connected frames</source><translation>связных каркасов: {count}</translation></message>
<message><source>{count} member</source><translation>элементов: {count}</translation></message>
<message><source>{count} members</source><translation>элементов: {count}</translation></message>
<message><source>{count} of them: {reason}</source><translation>из них {count}: {reason}</translation></message>
<message><source>{count} section</source><translation>сечений: {count}</translation></message>
<message><source>{count} sections</source><translation>сечений: {count}</translation></message>
<message><source>{count} support</source><translation>опор: {count}</translation></message>
<message><source>{count} supports</source><translation>опор: {count}</translation></message>
<message><source>{count} {diameter} / distance</source><translation>{count} {diameter} / расстояние</translation></message>
<message><source>{count} × {size} in '{member}'</source><translation>{count} × {size} в '{member}'</translation></message>
<message><source>{density} kg/m³</source><translation>{density} кг/м³</translation></message>
<message><source>{depth} × {width} mm</source><translation>{depth} × {width} мм</translation></message>
<message><source>{event} is NOT ARRESTED: at most {capacity} kN is.</source><translation>{event} движение НЕ ОСТАНОВЛЕНО; выдерживается не более {capacity} кН.</translation></message>
<message><source>{event} peaks at {peak} mm, with a force factor of {factor} and a ductility demand of {ductility}.</source><translation>{event} наибольшее перемещение {peak} мм, коэффициент динамичности {factor} и требуемый коэффициент пластичности {ductility}.</translation></message>
<message><source>{event} peaks at {peak} mm, with a force factor of {factor}.</source><translation>{event} наибольшее перемещение {peak} мм, коэффициент динамичности {factor}.</translation></message>
<message><source>{force} kN, at {point}</source><translation>{force} кН, в точке {point}</translation></message>
<message><source>{form}: intensity {intensity}, soil {soil}, K0 = {K0}, K1 = {K1}, Kψ = {K_psi}</source><translation>{form}: сейсмичность {intensity}, грунт {soil}, K0 = {K0}, K1 = {K1}, Kψ = {K_psi}</translation></message>
<message><source>{function} for '{label}'</source><translation>{function} для '{label}'</translation></message>
<message><source>{function}: `{name}` is {value}. Give {wanted}.</source><translation>{function}: `{name}` имеет значение {value}. Задайте {wanted}.</translation></message>
<message><source>{function}: `{name}` was deleted, or its document was closed. Give one that exists.</source><translation>{function}: объект `{name}` удалён или его документ закрыт. Укажите существующий.</translation></message>
<message><source>{function}: the quantity {value} has the wrong unit for `{name}`. Give {wanted}.</source><translation>{function}: единица измерения величины {value} не подходит для `{name}`. Задайте {wanted}.</translation></message>
<message><source>{grade} is a class of the other code, and is checked as grade {number}.</source><translation>{grade} является классом из других норм и проверяется как сорт {number}.</translation></message>
<message><source>{grade} is a grade of the other code, and is checked as {strength_class}.</source><translation>{grade} является сортом из других норм и проверяется как {strength_class}.</translation></message>
<message><source>{joint} at ({point})</source><translation>{joint} в точке ({point})</translation></message>
<message><source>{joint} of {member} at ({point})</source><translation>{joint} {member} в точке ({point})</translation></message>
<message><source>{kind} {least} to {most} mm</source><translation>{kind} от {least} до {most} мм</translation></message>
<message><source>{kind} {thickness} mm</source><translation>{kind} {thickness} мм</translation></message>
<message><source>{labels} can act only in a structure with cables. Give those the role 'cable'.</source><translation>{labels}: может действовать только в конструкции с канатами. Задайте им роль «канат».</translation></message>
<message><source>{labels} is no member, so it cannot be sized.</source><translation>{labels} не является элементом, поэтому сечение подобрать нельзя.</translation></message>
<message><source>{labels} may lift off a support. If it is anchored there, state that support.</source><translation>Возможен отрыв от опоры: {labels}. Если там есть анкеровка, задайте эту опору.</translation></message>
<message><source>{label}, fused part</source><translation>{label}, выступ</translation></message>
<message><source>{length} m from ({start}) mm</source><translation>{length} м от ({start}) мм</translation></message>
<message><source>{length} mm</source><translation>{length} мм</translation></message>
<message><source>{limits} A cantilever's span is twice its length.</source><translation>{limits} Пролёт консоли равен удвоенному вылету.</translation></message>
<message><source>{meaning}; 0 for {default}</source><translation>{meaning}; 0 означает {default}</translation></message>
<message><source>{meaning}; 0 if it is not given</source><translation>{meaning}; 0, если не задано</translation></message>
<message><source>{members} of {sections} and {components}, in {frames} on {supports}, checked to {codes}: {passed} pass, {failed} fail, {unchecked} not checked.</source><translation>{members}, {sections}, {components}, {frames}, {supports}. Нормы: {codes}. Проходят: {passed}; не проходят: {failed}; не проверены: {unchecked}.</translation></message>
<message><source>{members} of {sections}, in {frames} on {supports}, checked to {codes}: {passed} pass, {failed} fail, {unchecked} not checked.</source><translation>{members}, {sections}, {frames}, {supports}. Нормы: {codes}. Проходят: {passed}; не проходят: {failed}; не проверены: {unchecked}.</translation></message>
<message><source>{member} has no bars. Give them in Member settings, or give a measured curve.</source><translation>у {member} нет арматуры. Задайте её в параметрах элемента или задайте опытную диаграмму.</translation></message>
<message><source>{member}, on {solid}</source><translation>{member}, на {solid}</translation></message>
<message><source>{member}, proposed</source><translation>{member}, предложена</translation></message>
<message><source>{method} checks to AISI S100-16 under the study's service combinations, which are not those of ASCE 7.</source><translation>Проверка {method} по AISI S100-16 выполнена на сочетания расчёта (по прогибам), которые не являются сочетаниями ASCE 7.</translation></message>
<message><source>{method} checks to AISI S100-16 under the study's strength combinations, which are not those of ASCE 7.</source><translation>Проверка {method} по AISI S100-16 выполнена на сочетания расчёта (по прочности), которые не являются сочетаниями ASCE 7.</translation></message>
<message><source>{mode} {length} m ({origin})</source><translation>{mode} {length} м ({origin})</translation></message>
<message><source>{mode}, {stress} MPa</source><translation>{mode}, {stress} МПа</translation></message>
<message><source>{motion} The worst is: {check}, {utilisation}.</source><translation>{motion} Наихудший случай: {check}, {utilisation}.</translation></message>
<message><source>{name} = ignore</source><translation>{name} = не учитывать</translation></message>
<message><source>{name} weighs {density} kg/m³.</source><translation>{name}: плотность {density} кг/м³.</translation></message>
<message><source>{name}, reversed</source><translation>{name}, обратный знак</translation></message>
<message><source>{one} and {other}</source><translation>{one} и {other}</translation></message>
<message><source>{one} or {other}</source><translation>{one} или {other}</translation></message>
<message><source>{one}; and {other}</source><translation>{one}; {other}</translation></message>
<message><source>{plates} under '{combination}', whose load goes through them. Check these slabs and walls by other means.</source><translation>{plates} при '{combination}': через них передаётся нагрузка. Проверьте эти плиты и стены другим способом.</translation></message>
<message><source>{pressure} kPa</source><translation>{pressure} кПа</translation></message>
<message><source>{pressure} kPa ({use})</source><translation>{pressure} кПа ({use})</translation></message>
<message><source>{profile} with {topping} mm of topping</source><translation>{profile}, бетон над настилом {topping} мм</translation></message>
<message><source>{purpose}. Give {sizes}.</source><translation>{purpose}. Задайте: {sizes}.</translation></message>
<message><source>{quake}: mode {number}, {period} s</source><translation>{quake}: форма {number}, {period} с</translation></message>
<message><source>{ratio} in {check}.</source><translation>{ratio} по проверке «{check}».</translation></message>
<message><source>{reason}; its weight is left out</source><translation>{reason}; вес не учтён</translation></message>
<message><source>{rows} under '{combination}': {reason}</source><translation>{rows} при '{combination}': {reason}</translation></message>
<message><source>{section} buckles on curve {curves}.</source><translation>{section}: кривая устойчивости {curves}.</translation></message>
<message><source>{section} in {grade} has {values}. Give the maker's values.</source><translation>{section} из {grade}: {values}. Задайте данные изготовителя.</translation></message>
<message><source>{section} in {grade}: fy = {fy} MPa, fu = {fu} MPa, E = {E} GPa, t = {t} mm.</source><translation>{section} из {grade}: fy = {fy} МПа, fu = {fu} МПа, E = {E} ГПа, t = {t} мм.</translation></message>
<message><source>{section} in {grade}: {symbol} = {strength} MPa{conversion}{reduction}.</source><translation>{section} из {grade}: {symbol} = {strength} МПа{conversion}{reduction}.</translation></message>
<message><source>{section} is held sideways by its restraints, so that it bends in the plane of its web.</source><translation>{section}: раскрепления удерживают его сбоку, и он изгибается в плоскости стенки.</translation></message>
<message><source>{section} is taken as cold-formed. If it is not, set its fabrication.</source><translation>{section}: принят холодногнутым. Если это не так, задайте способ изготовления.</translation></message>
<message><source>{section} is taken as {fabrication}, with its dimensions as drawn.</source><translation>{section}: принят как {fabrication}, с начерченными размерами.</translation></message>
<message><source>{section}, grooved</source><translation>{section}, с рифами</translation></message>
<message><source>{share} of {mass} kg along {axis}</source><translation>{share} от {mass} кг вдоль {axis}</translation></message>
<message><source>{shown} and {count} more</source><translation>{shown} и ещё {count}</translation></message>
<message><source>{solid}, what it bears</source><translation>{solid}, нагрузка от конструкции</translation></message>
<message><source>{source} has over {count} rows. Shorten it.</source><translation>{source}: строк больше {count}. Сократите.</translation></message>
<message><source>{source} holds no row of two plain numbers. Give two on each line, with units in a header.</source><translation>{source}: нет ни одной строки из двух чисел. Дайте по два числа в строке, а единицы укажите в заголовке.</translation></message>
<message><source>{source} holds no sections under a header such as 'name, type, h, b, tw, tf, r'. Add them.</source><translation>В {source} нет сечений под заголовком вида 'name, type, h, b, tw, tf, r'. Добавьте их.</translation></message>
<message><source>{source}, line {line}</source><translation>{source}, строка {line}</translation></message>
<message><source>{source}, line {line} has more cells than the header. With decimal commas, part the cells by semicolons.</source><translation>{source}, строка {line}: ячеек больше, чем в заголовке. При десятичной запятой разделяйте ячейки точкой с запятой.</translation></message>
<message><source>{source}, line {line}: '{cell}' is no number. Correct it.</source><translation>{source}, строка {line}: '{cell}' не является числом. Исправьте.</translation></message>
<message><source>{source}, line {line}: '{cell}' is no type. Use I, channel, tube or pipe.</source><translation>{source}, строка {line}: '{cell}' не является типом. Используйте I, channel, tube или pipe.</translation></message>
<message><source>{source}, line {line}: '{name}' does not read as an I, a channel, a tube or a pipe. Delete the line, or say which it is in a column 'type'.</source><translation>{source}, строка {line}: '{name}' не распознаётся как двутавр, швеллер, профильная или круглая труба. Удалите строку или укажите вид сечения в столбце 'тип'.</translation></message>
<message><source>{source}, line {line}: '{name}' is no possible section. Give its name, h, b, tw and tf in mm; for a tube or a pipe, t.</source><translation>{source}, строка {line}: сечение '{name}' невозможно. Задайте имя, h, b, tw и tf в мм; для трубы t.</translation></message>
<message><source>{source}, line {line}: '{row}' is not two numbers. Give two on each line, or name the two columns in a header. With decimal commas, part them by a semicolon.</source><translation>{source}, строка {line}: '{row}' — не два числа. Дайте по два числа в строке или назовите оба столбца в заголовке. При десятичной запятой разделяйте их точкой с запятой.</translation></message>
<message><source>{source}, line {line}: '{row}' lacks a name or sizes. Complete or delete it.</source><translation>{source}, строка {line}: в '{row}' нет имени или размеров. Дополните или удалите её.</translation></message>
<message><source>{source}, line {line}: '{title}' names a unit, but not its column. Give each column a head, such as 'Acceleration (g)'.</source><translation>{source}, строка {line}: в '{title}' названа единица, но не её столбец. Дайте каждому столбцу заголовок, например 'Ускорение (g)'.</translation></message>
<message><source>{source}, line {line}: a frequency must be above 0. Correct or delete the line.</source><translation>{source}, строка {line}: частота должна быть больше 0. Исправьте или удалите строку.</translation></message>
<message><source>{source}, line {line}: the mark in '{cell}' may be a decimal one or part the thousands. Write it without a mark for thousands, and with other than three decimals.</source><translation>{source}, строка {line}: знак в '{cell}' может отделять как дробную часть, так и тысячи. Запишите без разделителя тысяч и не с тремя знаками после запятой.</translation></message>
<message><source>{source}, line {line}: two columns mean '{key}'. Rename or delete one.</source><translation>{source}, строка {line}: два столбца означают '{key}'. Переименуйте или удалите один.</translation></message>
<message><source>{standard}, category '{category}'</source><translation>{standard}, категория «{category}»</translation></message>
<message><source>{standard}, on the reduced section</source><translation>{standard}, по ослабленному сечению</translation></message>
<message><source>{start} to {end}</source><translation>{start} – {end}</translation></message>
<message><source>{start} to {end} m</source><translation>от {start} до {end} м</translation></message>
<message><source>{state}, with {major}M1 and {minor}M2</source><translation>{state}, с {major}M1 и {minor}M2</translation></message>
<message><source>{support} at {point}</source><translation>{support} в точке {point}</translation></message>
<message><source>{support} of {member}</source><translation>{support}: {member}</translation></message>
<message><source>{support}: {force} kN</source><translation>{support}: {force} кН</translation></message>
<message><source>{symbol} by hand [{unit}]</source><translation>{symbol} по формуле [{unit}]</translation></message>
<message><source>{wall}, foot</source><translation>{wall}, низ</translation></message>
<message><source>{wall}, foot {number}</source><translation>{wall}, низ {number}</translation></message>
<message><source>{what} = {value} is above the limit of {limit}</source><translation>{what} = {value} больше предела {limit}</translation></message>
<message><source>{what} = {value} is below the limit of {limit}</source><translation>{what} = {value} меньше предела {limit}</translation></message>
<message><source>{where}: the column '{head}' is not understood. Head a spectrum 'Period (s), Acceleration (m/s2)', and a curve 'Displacement (mm), Load (kN)'.</source><translation>{where}: столбец '{head}' не распознан. Заголовок спектра: 'Период (с), Ускорение (м/с2)', кривой: 'Перемещение (мм), Нагрузка (кН)'.</translation></message>
<message><source>{words}: {value} kN/mm</source><translation>{words}: {value} кН/мм</translation></message>
<message><source>|N / A + M / W| on the reduced section, over the design strength</source><translation>|N / A + M / W| по ослабленному сечению к расчётному сопротивлению</translation></message>
<message><source>γM0 = {gamma_M0}, γM1 = {gamma_M1}, γM2 = {gamma_M2}; lateral-torsional buckling by {method}; interaction by annex B. No national annex is applied.</source><translation>γM0 = {gamma_M0}, γM1 = {gamma_M1}, γM2 = {gamma_M2}; устойчивость плоской формы изгиба по {method}; взаимодействие по приложению B. Национальное приложение не применяется.</translation></message>
<message><source>γf = {gamma_f}, long-term share {share}</source><translation>γf = {gamma_f}, длительная доля {share}</translation></message>
<message><source>θp / θ_limit</source><translation>θp / θ_пред</translation></message>
<message><source>λ for m_tr</source><translation>λ для m_tr</translation></message>
<message><source>λ in the plane of the truss / {limit}</source><translation>λ в плоскости фермы / {limit}</translation></message>
<message><source>τd / fv,d, on the width kcr b</source><translation>τd / fv,d, на ширине kcr b</translation></message>
</context>
<context><name>StructCheck_Adopt</name>
<message><source>Adopt proposed supports</source><translation>Принять предложенные опоры</translation></message>
<message><source>Turn the proposed supports into ones that you can edit</source><translation>Превратить предложенные опоры в редактируемые</translation></message>
</context>
<context><name>StructCheck_Bridge</name>
<message><source>Size, draw, support and load a single span</source><translation>Подобрать, начертить, опереть и нагрузить один пролёт</translation></message>
<message><source>Suspension bridge</source><translation>Висячий мост</translation></message>
</context>
<context><name>StructCheck_Check</name>
<message><source>Analyse the structure, check its members and colour them</source><translation>Рассчитать конструкцию, проверить элементы и раскрасить их</translation></message>
<message><source>Check</source><translation>Проверить</translation></message>
</context>
<context><name>StructCheck_CheckSelection</name>
<message><source>Check selection</source><translation>Проверить выбранное</translation></message>
<message><source>Check the selected objects as a structure by themselves</source><translation>Проверить выбранные объекты как отдельную конструкцию</translation></message>
</context>
<context><name>StructCheck_Clamp</name>
<message><source>Clamp</source><translation>Сжим</translation></message>
<message><source>Fix the selected cable to the selected girder</source><translation>Прикрепить выбранный канат к выбранной балке</translation></message>
</context>
<context><name>StructCheck_Colours</name>
<message><source>Show or hide colours</source><translation>Показать или скрыть цвета</translation></message>
<message><source>Switch between the utilisation colours and the model's own</source><translation>Переключить цвета коэффициентов использования и собственные цвета модели</translation></message>
</context>
<context><name>StructCheck_Combination</name>
<message><source>Add a combination of your own</source><translation>Добавить своё сочетание</translation></message>
<message><source>Combination</source><translation>Сочетание</translation></message>
</context>
<context><name>StructCheck_Deck</name>
<message><source>Deck</source><translation>Настил</translation></message>
<message><source>Put profiled sheets on the selected slabs or faces</source><translation>Уложить профнастил на выбранные плиты или грани</translation></message>
</context>
<context><name>StructCheck_Export</name>
<message><source>Export</source><translation>Экспорт</translation></message>
<message><source>Write the report as PDF or HTML, or the table as XLSX, CSV or JSON</source><translation>Записать отчёт в PDF или HTML либо таблицу в XLSX, CSV или JSON</translation></message>
</context>
<context><name>StructCheck_Frame</name>
<message><source>Draw axes, joints, arms, closed gaps and supports over the solids</source><translation>Показать поверх тел оси, узлы, вставки, закрытые зазоры и опоры</translation></message>
<message><source>Show or hide frame</source><translation>Показать или скрыть схему</translation></message>
</context>
<context><name>StructCheck_Ignore</name>
<message><source>Ignore</source><translation>Не учитывать</translation></message>
<message><source>Leave the selected solids out, with their weight</source><translation>Исключить выбранные тела вместе с их весом</translation></message>
</context>
<context><name>StructCheck_Import</name>
<message><source>Add the solids of a file, with their types and materials</source><translation>Добавить тела из файла, с их типами и материалами</translation></message>
<message><source>Import IFC or STEP</source><translation>Импорт IFC или STEP</translation></message>
</context>
<context><name>StructCheck_Influence</name>
<message><source>Influence lines</source><translation>Линии влияния</translation></message>
<message><source>Plot them, with deflection theory beside the solver</source><translation>Построить их и сравнить деформационную теорию с МКЭ</translation></message>
</context>
<context><name>StructCheck_Inspect</name>
<message><source>Effective parts, constants and buckling of a cold-formed section</source><translation>Рабочие участки, характеристики и устойчивость холодногнутого сечения</translation></message>
<message><source>Section inspector</source><translation>Анализ сечения</translation></message>
</context>
<context><name>StructCheck_Join</name>
<message><source>Join members</source><translation>Соединить элементы</translation></message>
<message><source>Join two selected members that do not touch</source><translation>Соединить два выбранных элемента, которые не касаются друг друга</translation></message>
</context>
<context><name>StructCheck_Load</name>
<message><source>Add line loads on the selected members, or loads at points</source><translation>Добавить погонные нагрузки на выбранные элементы или нагрузки в точках</translation></message>
<message><source>Load</source><translation>Нагрузка</translation></message>
</context>
<context><name>StructCheck_LoadCase</name>
<message><source>Add a load case, with its kind and its group</source><translation>Добавить загружение, с его видом и группой</translation></message>
<message><source>Load case</source><translation>Загружение</translation></message>
</context>
<context><name>StructCheck_Look</name>
<message><source>First look</source><translation>Обзор модели</translation></message>
<message><source>See and correct what the solids and their materials are taken as</source><translation>Посмотреть и исправить, как приняты тела и их материалы</translation></message>
</context>
<context><name>StructCheck_Mass</name>
<message><source>Add masses that are not drawn, at points on members</source><translation>Добавить неначерченные массы в точках на элементах</translation></message>
<message><source>Mass</source><translation>Масса</translation></message>
</context>
<context><name>StructCheck_Member</name>
<message><source>Grade, ends, role and buckling lengths of the selected members</source><translation>Марка, концы, роль и расчётные длины выбранных элементов</translation></message>
<message><source>Member settings</source><translation>Параметры элемента</translation></message>
</context>
<context><name>StructCheck_Modes</name>
<message><source>Animate the modes, and plot the spectrum or the curves of an event</source><translation>Показать формы колебаний в движении, спектр или диаграммы воздействия</translation></message>
<message><source>Modes and curves</source><translation>Формы и диаграммы</translation></message>
</context>
<context><name>StructCheck_MovingLoad</name>
<message><source>Add a load that takes its worst places on a girder or a cable</source><translation>Добавить нагрузку, занимающую наихудшие положения на балке или канате</translation></message>
<message><source>Moving load</source><translation>Подвижная нагрузка</translation></message>
</context>
<context><name>StructCheck_NewStudy</name>
<message><source>Choose the code and the default grade</source><translation>Выбрать нормы и марку материала по умолчанию</translation></message>
<message><source>New study</source><translation>Новый расчёт</translation></message>
</context>
<context><name>StructCheck_Optimise</name>
<message><source>Find the flange and lip that give the most strength for the area</source><translation>Найти полку и отгиб с наибольшей несущей способностью на единицу площади</translation></message>
<message><source>Section optimiser</source><translation>Оптимизация сечения</translation></message>
</context>
<context><name>StructCheck_Part</name>
<message><source>Let two selected members move past each other</source><translation>Позволить двум выбранным элементам смещаться независимо</translation></message>
<message><source>Part members</source><translation>Разъединить элементы</translation></message>
</context>
<context><name>StructCheck_Plate</name>
<message><source>Role, shear stiffness and masonry of the selected slabs and walls</source><translation>Роль, сдвиговая жёсткость и кладка выбранных плит и стен</translation></message>
<message><source>Slab and wall settings</source><translation>Параметры плит и стен</translation></message>
</context>
<context><name>StructCheck_Portal</name>
<message><source>Portal frame</source><translation>Рама переменного сечения</translation></message>
<message><source>Size, draw, support and load a tapered frame</source><translation>Подобрать, начертить, опереть и нагрузить раму переменного сечения</translation></message>
</context>
<context><name>StructCheck_Removal</name>
<message><source>Sudden loss</source><translation>Внезапный отказ</translation></message>
<message><source>Take the selected member away suddenly, and check the rest</source><translation>Внезапно удалить выбранный элемент и проверить остальные</translation></message>
</context>
<context><name>StructCheck_Results</name>
<message><source>Results</source><translation>Результаты</translation></message>
<message><source>Show the table, the working of each check, and the assumptions</source><translation>Показать таблицу, ход каждой проверки и допущения</translation></message>
</context>
<context><name>StructCheck_RoofPanel</name>
<message><source>Cover the selected faces with plywood panels</source><translation>Покрыть выбранные грани клеефанерными панелями</translation></message>
<message><source>Roof panel</source><translation>Панель покрытия</translation></message>
</context>
<context><name>StructCheck_Saddle</name>
<message><source>Add a sliding saddle, an anchor's resistance, or its slip</source><translation>Добавить скользящее седло, несущую способность анкера или его смещение</translation></message>
<message><source>Saddle or anchor</source><translation>Седло или анкер</translation></message>
</context>
<context><name>StructCheck_Scan</name>
<message><source>Remove each column in turn, and colour it by what its loss does</source><translation>Удалить поочерёдно каждую колонну и раскрасить её по последствиям отказа</translation></message>
<message><source>Scan of losses</source><translation>Перебор отказов</translation></message>
</context>
<context><name>StructCheck_Seismic</name>
<message><source>Add an earthquake by its response spectrum</source><translation>Добавить сейсмическое воздействие по спектру отклика</translation></message>
<message><source>Earthquake</source><translation>Сейсмика</translation></message>
</context>
<context><name>StructCheck_SheetJoint</name>
<message><source>Add bolts or screws where a cold-formed member meets another</source><translation>Добавить болты или винты в месте примыкания холодногнутого элемента</translation></message>
<message><source>Joint in sheet</source><translation>Соединение тонких листов</translation></message>
</context>
<context><name>StructCheck_Size</name>
<message><source>Find the lightest sections that pass for the selected members</source><translation>Найти самые лёгкие проходящие сечения для выбранных элементов</translation></message>
<message><source>Size members</source><translation>Подбор сечений</translation></message>
</context>
<context><name>StructCheck_Slab</name>
<message><source>Composite slab</source><translation>Плита по профнастилу</translation></message>
<message><source>Put profiled sheets with concrete on the selected slabs or faces</source><translation>Уложить профнастил с бетоном на выбранные плиты или грани</translation></message>
</context>
<context><name>StructCheck_Snow</name>
<message><source>Add snow by the shape of the selected roof, in all its variants</source><translation>Добавить снег по форме выбранного покрытия, во всех вариантах</translation></message>
<message><source>Snow</source><translation>Снег</translation></message>
</context>
<context><name>StructCheck_Spreadsheet</name>
<message><source>Put a copy of the check table into the document</source><translation>Поместить копию таблицы проверок в документ</translation></message>
<message><source>Table to spreadsheet</source><translation>Таблицу в документ</translation></message>
</context>
<context><name>StructCheck_SuddenLoad</name>
<message><source>Add a force that arrives at once</source><translation>Добавить мгновенно приложенную силу</translation></message>
<message><source>Sudden load</source><translation>Внезапная нагрузка</translation></message>
</context>
<context><name>StructCheck_Support</name>
<message><source>Add supports at points on members</source><translation>Добавить опоры в точках на элементах</translation></message>
<message><source>Support</source><translation>Опора</translation></message>
</context>
<context><name>StructCheck_Symbols</name>
<message><source>Show or hide loads</source><translation>Показать или скрыть нагрузки</translation></message>
<message><source>Show or hide the symbols of supports and loads</source><translation>Показать или скрыть обозначения опор и нагрузок</translation></message>
</context>
<context><name>StructCheck_Truss</name>
<message><source>Draw a metal-timber truss from its span and rise</source><translation>Начертить металлодеревянную ферму по пролёту и стреле подъёма</translation></message>
<message><source>Segmental truss</source><translation>Сегментная ферма</translation></message>
</context>
<context><name>StructCheck_TrussJoint</name>
<message><source>Add straps, a shoe, an insert, a node bolt or a splice at a node</source><translation>Добавить в узел накладки, башмак, вкладыш, узловой болт или стык</translation></message>
<message><source>Truss joint</source><translation>Узел фермы</translation></message>
</context>
<context><name>Workbench</name>
<message><source>StructCheck</source><translation>StructCheck</translation></message>
<message><source>StructCheck cables</source><translation>StructCheck: канаты</translation></message>
<message><source>StructCheck dynamics</source><translation>StructCheck: динамика</translation></message>
<message><source>StructCheck frame</source><translation>StructCheck: схема</translation></message>
<message><source>StructCheck parts</source><translation>StructCheck: конструкции</translation></message>
</context>
</TS>
