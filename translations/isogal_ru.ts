<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
<context>
    <name>Seismic</name>
    <message>
        <source>Maps</source>
        <translation>Карты</translation>
    </message>
    <message>
        <source>Time, ms</source>
        <translation>Время, мс</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Глубина, м</translation>
    </message>
    <message>
        <source>What the map shows</source>
        <translation>Что показано на карте</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Глубина</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Высота</translation>
    </message>
    <message>
        <source>Average velocity</source>
        <translation>Средняя скорость</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Амплитуда</translation>
    </message>
    <message>
        <source>RGB frequencies</source>
        <translation>Частоты RGB</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Триангуляция</translation>
    </message>
    <message>
        <source>Those between the picks</source>
        <translation>Треугольники между пикировками</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Разлом</translation>
    </message>
    <message>
        <source>Drag a fault across the map. Tracking stops there, and the map does not smooth across it</source>
        <translation>Протяните разлом по карте. На нём останавливается корреляция, и карта через него не сглаживается</translation>
    </message>
    <message>
        <source>To the map</source>
        <translation>На карту</translation>
    </message>
    <message>
        <source>Add this as a layer of the Map view, to print or export it there</source>
        <translation>Добавить слоем на вкладку «Карта», чтобы там напечатать или экспортировать</translation>
    </message>
    <message>
        <source>To the model…</source>
        <translation>В модель…</translation>
    </message>
    <message>
        <source>Make the depth map a contact of the gravity model</source>
        <translation>Сделать карту глубин контактной поверхностью гравитационной модели</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Точность</translation>
    </message>
    <message>
        <source>Wells</source>
        <translation>Скважины</translation>
    </message>
    <message>
        <source>All horizons</source>
        <translation>Все горизонты</translation>
    </message>
    <message>
        <source>Accuracy of all horizons…</source>
        <translation>Точность всех горизонтов…</translation>
    </message>
    <message>
        <source>The horizon&apos;s wells…</source>
        <translation>Скважины горизонта…</translation>
    </message>
    <message>
        <source>Its picks, with misfits and depths…</source>
        <translation>Его пикировки с расхождениями и глубинами…</translation>
    </message>
    <message>
        <source>%1 as a contact</source>
        <translation>%1 как контактная поверхность</translation>
    </message>
    <message>
        <source>It follows the picks and the wells, and can be stripped or have its contrast fitted.</source>
        <translation>Она следует за пикировками и скважинами; её поле можно вычесть, а избыточную плотность подобрать.</translation>
    </message>
    <message>
        <source>Wells; correlation %1</source>
        <translation>Скважины; корреляция %1</translation>
    </message>
    <message>
        <source>Headers</source>
        <translation>Заголовки</translation>
    </message>
    <message>
        <source>CDP</source>
        <translation>ОГТ</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Кратность</translation>
    </message>
    <message>
        <source>Navigation…</source>
        <translation>Привязка…</translation>
    </message>
    <message>
        <source>Place the line by a table of CDPs and coordinates</source>
        <translation>Привязать профиль по таблице ОГТ и координат</translation>
    </message>
    <message>
        <source>Use the headers</source>
        <translation>По заголовкам</translation>
    </message>
    <message>
        <source>Drop the table of navigation</source>
        <translation>Отказаться от таблицы привязки</translation>
    </message>
    <message>
        <source>Read as IEEE</source>
        <translation>Читать как IEEE</translation>
    </message>
    <message>
        <source>The samples are labelled IBM, but look like IEEE</source>
        <translation>Отсчёты помечены как IBM, но похожи на IEEE</translation>
    </message>
    <message>
        <source>Text header</source>
        <translation>Текстовый заголовок</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Трассы</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Разрезы</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>By which picks and commands call it.</source>
        <translation>Под этим именем профиль известен пикировкам и командам.</translation>
    </message>
    <message>
        <source>Trace headers…</source>
        <translation>Заголовки трасс…</translation>
    </message>
    <message>
        <source>The CDPs&apos; places…</source>
        <translation>Координаты ОГТ…</translation>
    </message>
    <message>
        <source>The line %1 has no traces: it is known by its picks alone.</source>
        <translation>У профиля %1 нет трасс: он известен только по пикировкам.</translation>
    </message>
    <message>
        <source>The table shows the first %1 traces; the export has all.</source>
        <translation>В таблице только первые трассы (%1); при экспорте выводятся все.</translation>
    </message>
    <message>
        <source>An SU file has no text header.</source>
        <translation>В файле SU нет текстового заголовка.</translation>
    </message>
    <message>
        <source>Traces at each CDP</source>
        <translation>Число трасс в каждой ОГТ</translation>
    </message>
    <message>
        <source>%1: %2 traces of %3 samples, every %4 ms from %5 ms</source>
        <translation>%1: трасс — %2, отсчётов — %3, шаг %4 мс, начало %5 мс</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>ГИС</translation>
    </message>
    <message>
        <source>The log</source>
        <translation>Кривая каротажа</translation>
    </message>
    <message>
        <source>Import wells…</source>
        <translation>Импорт скважин…</translation>
    </message>
    <message>
        <source>A table of tops, or of logs</source>
        <translation>Таблица отбивок или каротажа</translation>
    </message>
    <message>
        <source>%1 m deep   %2</source>
        <translation>Глубина %1 м   %2</translation>
    </message>
    <message>
        <source>Picture of the log…</source>
        <translation>Изображение разреза по каротажу…</translation>
    </message>
    <message>
        <source>Its values…</source>
        <translation>Его значения…</translation>
    </message>
    <message>
        <source>Gardner&apos;s density from %1</source>
        <translation>Плотность по Гарднеру из %1</translation>
    </message>
    <message>
        <source>Lynn</source>
        <translation>Линн</translation>
    </message>
    <message>
        <source>What explains the stacking velocities</source>
        <translation>Чем объясняются скорости суммирования</translation>
    </message>
    <message>
        <source>Average velocity, by Lynn&apos;s equation</source>
        <translation>Средняя скорость по Линну</translation>
    </message>
    <message>
        <source>Permafrost delays</source>
        <translation>Задержки в мерзлоте</translation>
    </message>
    <message>
        <source>Time field of the depth maps</source>
        <translation>Поле времён по картам глубин</translation>
    </message>
    <message>
        <source>Apply to the gathers…</source>
        <translation>Ввести в сейсмограммы…</translation>
    </message>
    <message>
        <source>Take these delays from the traces</source>
        <translation>Вычесть эти задержки из трасс</translation>
    </message>
    <message>
        <source>The curves…</source>
        <translation>Кривые…</translation>
    </message>
    <message>
        <source>Mis-tie, ms</source>
        <translation>Невязка, мс</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Пересечения</translation>
    </message>
    <message>
        <source>An operator approves or overrules them</source>
        <translation>Их утверждает или отклоняет оператор</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>Сдвиги</translation>
    </message>
    <message>
        <source>Mis-ties…</source>
        <translation>Невязки на пересечениях…</translation>
    </message>
    <message>
        <source>The lines&apos; shifts…</source>
        <translation>Сдвиги профилей…</translation>
    </message>
    <message>
        <source>No picks of %1 cross yet. Track it on lines that cross on the map.</source>
        <translation>Пикировки горизонта %1 пока нигде не пересекаются. Проследите его на профилях, пересекающихся на карте.</translation>
    </message>
    <message>
        <source>Findings that await a decision: %1</source>
        <translation>Замечаний, ожидающих решения: %1</translation>
    </message>
    <message>
        <source>. A crossing that misses by over %1 ms when it is left out is a finding</source>
        <translation>. Пересечение, невязка которого при его исключении больше %1 мс, даёт замечание</translation>
    </message>
    <message>
        <source>Before the shifts (blue), and after (orange)</source>
        <translation>До сдвигов (синие) и после (оранжевые)</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Разрез</translation>
    </message>
    <message>
        <source>The section</source>
        <translation>Разрез</translation>
    </message>
    <message>
        <source>Another section, to lay over it in colour</source>
        <translation>Другой разрез для цветного наложения</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Разность</translation>
    </message>
    <message>
        <source>The input, the result and their difference, side by side</source>
        <translation>Исходный разрез, результат и их разность рядом</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Целиком</translation>
    </message>
    <message>
        <source>Or double-click. The wheel zooms; with Shift in time alone, with Ctrl along the line alone</source>
        <translation>Или двойной щелчок. Колесо меняет масштаб: с Shift — только по времени, с Ctrl — только вдоль профиля</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Отображение</translation>
    </message>
    <message>
        <source>Picture of the section…</source>
        <translation>Изображение разреза…</translation>
    </message>
    <message>
        <source>The section as SEG-Y…</source>
        <translation>Разрез в SEG-Y…</translation>
    </message>
    <message>
        <source>SEG-Y (*.sgy *.segy)</source>
        <translation>SEG-Y (*.sgy *.segy)</translation>
    </message>
    <message>
        <source>The horizon&apos;s picks…</source>
        <translation>Пикировки горизонта…</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Корреляция</translation>
    </message>
    <message>
        <source>Pick</source>
        <translation>Пикировка</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Стереть</translation>
    </message>
    <message>
        <source>Click a reflection, and the horizon grows both ways.</source>
        <translation>Щёлкните отражение, и горизонт будет прослежен в обе стороны.</translation>
    </message>
    <message>
        <source>Click or draw picks by hand. Tracking never changes them.</source>
        <translation>Ставьте или рисуйте пикировки вручную. Корреляция их не меняет.</translation>
    </message>
    <message>
        <source>Drag along the line to erase the horizon&apos;s picks.</source>
        <translation>Протяните вдоль профиля, чтобы стереть пикировки горизонта.</translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation>Без наложения</translation>
    </message>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (устарела)</translation>
    </message>
    <message>
        <source>Overlay %1</source>
        <translation>Наложить %1</translation>
    </message>
    <message>
        <source>Red marks doubtful picks, white those made by hand, and bow ties the crossing lines&apos;.</source>
        <translation>Красным отмечены сомнительные пикировки, белым — ручные, «бабочками» — пикировки секущих профилей.</translation>
    </message>
    <message>
        <source>CDP %1</source>
        <translation>ОГТ %1</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>Трасса %1</translation>
    </message>
    <message>
        <source>Velocities</source>
        <translation>Скорости</translation>
    </message>
    <message>
        <source>The gathers</source>
        <translation>Сейсмограммы</translation>
    </message>
    <message>
        <source>The CDPs that have picks</source>
        <translation>ОГТ, в которых есть пикировки</translation>
    </message>
    <message>
        <source>Pick peaks</source>
        <translation>По максимумам</translation>
    </message>
    <message>
        <source>Replace this CDP&apos;s picks by the peaks of semblance</source>
        <translation>Заменить пикировки этой ОГТ максимумами когерентности</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Сбросить</translation>
    </message>
    <message>
        <source>Remove this CDP&apos;s picks</source>
        <translation>Удалить пикировки этой ОГТ</translation>
    </message>
    <message>
        <source>Every CMP…</source>
        <translation>Все ОГТ…</translation>
    </message>
    <message>
        <source>Analyse velocities at every CMP, about the picks</source>
        <translation>Анализ скоростей в каждой ОГТ, в окрестности пикировок</translation>
    </message>
    <message>
        <source>Stack the gathers with the line&apos;s velocities</source>
        <translation>Суммировать сейсмограммы со скоростями профиля</translation>
    </message>
    <message>
        <source>%1 m/s   %2 ms   semblance %3</source>
        <translation>%1 м/с   %2 мс   когерентность %3</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Перебор скоростей</translation>
    </message>
    <message>
        <source>The line&apos;s picks, with Dix&apos;s intervals…</source>
        <translation>Пикировки профиля с интервалами по Диксу…</translation>
    </message>
    <message>
        <source>Semblance</source>
        <translation>Когерентность</translation>
    </message>
    <message>
        <source>Stacking velocity, m/s</source>
        <translation>Vогт, м/с</translation>
    </message>
    <message>
        <source>t0, ms</source>
        <translation>t0, мс</translation>
    </message>
    <message>
        <source>Picked CDPs: %1</source>
        <translation>ОГТ с пикировкой: %1</translation>
    </message>
    <message>
        <source>Offset, m; not corrected</source>
        <translation>Удаление, м; без поправок</translation>
    </message>
    <message>
        <source>Offset, m; after normal moveout</source>
        <translation>Удаление, м; с кинематической поправкой</translation>
    </message>
    <message>
        <source>Click to add a pick, drag it, or right-click to remove it. Orange is the interval velocity; dashed, the line&apos;s velocity here.</source>
        <translation>Щелчок ставит пикировку, её можно тянуть; правый щелчок удаляет. Оранжевая линия — интервальная скорость, штриховая — скорость профиля в этой точке.</translation>
    </message>
    <message>
        <source>The line %1 has no stacking velocities. Pick them on the page Velocities, or import them.</source>
        <translation>У профиля %1 нет скоростей суммирования. Пропикируйте их на странице «Скорости» или импортируйте.</translation>
    </message>
    <message>
        <source>The line %1 has no gathers to pick velocities on.</source>
        <translation>У профиля %1 нет сейсмограмм для пикировки скоростей.</translation>
    </message>
    <message>
        <source>Mis-ties</source>
        <comment>page</comment>
        <translation>Невязки</translation>
    </message>
    <message>
        <source>Stack</source>
        <comment>button</comment>
        <translation>Суммировать</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>%1, line %2</source>
        <translation>%1, строка %2</translation>
    </message>
    <message>
        <source>There is not enough memory for this. Nothing was changed.</source>
        <translation>Для этого не хватает памяти. Ничего не изменено.</translation>
    </message>
    <message>
        <source>Internal error: %1. Nothing was changed.</source>
        <translation>Внутренняя ошибка: %1. Ничего не изменено.</translation>
    </message>
    <message>
        <source>%1: %2 is not a number with a decimal point.</source>
        <translation>%1: %2 — не число с десятичной точкой.</translation>
    </message>
    <message>
        <source>%1: %2 is not a whole number.</source>
        <translation>%1: %2 — не целое число.</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>от %1 до %2 %3</translation>
    </message>
    <message>
        <source>%1: %2 is outside the range %3.</source>
        <translation>%1: значение %2 вне диапазона %3.</translation>
    </message>
    <message>
        <source>%1: %2 is not one of %3.</source>
        <translation>%1: значения %2 нет среди допустимых: %3.</translation>
    </message>
    <message>
        <source>%1 is unknown. Choose from %2.</source>
        <translation>Неизвестное имя %1. Допустимы: %2.</translation>
    </message>
    <message>
        <source>%1 (%2) must be given.</source>
        <translation>Нужно задать параметр «%1» (%2).</translation>
    </message>
    <message>
        <source>%1 is given more than once.</source>
        <translation>Параметр %1 задан несколько раз.</translation>
    </message>
    <message>
        <source>%1 should have the form KEY=VALUE.</source>
        <translation>%1: ожидается запись вида КЛЮЧ=ЗНАЧЕНИЕ.</translation>
    </message>
    <message>
        <source>%1 should be a point as EASTING,NORTHING.</source>
        <translation>%1: ожидается точка в виде ВОСТОК,СЕВЕР.</translation>
    </message>
    <message>
        <source>The table has no column %1.</source>
        <translation>В таблице нет столбца %1.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>%1 % of the stations stand alone on the grid, which is blank beyond %2 m as suits the denser rest. To join them, set that to about %3 m.</source>
        <translation>%1 % пунктов оказались на сетке островками: дальше %2 м от пунктов она пуста, что подобрано по более густой части съёмки. Чтобы соединить их, задайте это расстояние около %3 м.</translation>
    </message>
    <message>
        <source>Cross-validating</source>
        <translation>Перекрёстная проверка</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Затухание</translation>
    </message>
    <message>
        <source>Lost minimum</source>
        <translation>Потеря минимума</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Спектр</translation>
    </message>
    <message>
        <source>Euler</source>
        <translation>Эйлер</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Все</translation>
    </message>
    <message>
        <source>The area must hold at least 8 x 8 nodes of the grid.</source>
        <translation>Участок должен содержать не меньше 8 x 8 узлов сетки.</translation>
    </message>
    <message>
        <source>the peak keeps %1 % at %2 m up; the centre of a level cylinder, ± 20 %</source>
        <translation>на высоте %2 м остаётся %1 % амплитуды; ось горизонтального цилиндра, ± 20 %</translation>
    </message>
    <message>
        <source>the peak keeps %1 % at %2 m up; the centre of a level cylinder or a sphere, ± 20 %</source>
        <translation>на высоте %2 м остаётся %1 % амплитуды; центр горизонтального цилиндра или шара, ± 20 %</translation>
    </message>
    <message>
        <source>the criterion has a minimum at %1 m and none at %2 m; the shallowest singular point</source>
        <translation>критерий имеет минимум на %1 м и теряет его на %2 м; верхняя особая точка</translation>
    </message>
    <message>
        <source>slopes for waves of %1 to %2 m, ± 10 %; the mean of all sources, each taken as compact</source>
        <translation>наклоны для длин волн от %1 до %2 м, ± 10 %; среднее по всем источникам, принятым за компактные</translation>
    </message>
    <message>
        <source>%1 %2–%3 m</source>
        <translation>%1 %2–%3 м</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>From the decay of the strongest anomaly with height, from the depth at which continuation loses its minimum, from the spectrum, or by Euler deconvolution.</source>
        <translation>По затуханию сильнейшей аномалии с высотой, по глубине, где критерий пересчёта вниз теряет минимум, по спектру или деконволюцией Эйлера.</translation>
    </message>
    <message>
        <source>Structural index</source>
        <translation>Структурный индекс</translation>
    </message>
    <message>
        <source>For Euler: 2 a sphere, 1 a level cylinder or a pipe, 0 a thin step. If unset, the ranges span 1 to 2 on a grid, and 0.5 to 1 on a profile.</source>
        <translation>Для метода Эйлера: 2 — шар, 1 — горизонтальный цилиндр или трубка, 0 — тонкий уступ. Если не задан, интервалы охватывают индексы от 1 до 2 на сетке и от 0.5 до 1 на профиле.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Окно</translation>
    </message>
    <message>
        <source>For Euler: its side, best about twice the depth. If unset, a sixth of the field&apos;s.</source>
        <translation>Для метода Эйлера: сторона окна, лучше около двух глубин. Если не задана — шестая часть размера поля.</translation>
    </message>
    <message>
        <source>m</source>
        <translation>м</translation>
    </message>
    <message>
        <source>Estimating depths</source>
        <translation>Оценка глубин</translation>
    </message>
    <message>
        <source>Depths need a map in true metres. Choose another system of the map.</source>
        <translation>Для оценки глубин нужна карта в истинных метрах. Выберите другую систему координат карты.</translation>
    </message>
    <message>
        <source>The field is a plane, and has no anomaly to take a depth from.</source>
        <translation>Поле представляет собой плоскость: нет аномалии, по которой можно оценить глубину.</translation>
    </message>
    <message>
        <source>No depth from decay: the peak does not fall with height.</source>
        <translation>Глубина по затуханию не получена: амплитуда не убывает с высотой.</translation>
    </message>
    <message>
        <source>No depth from the criterion: it has no minimum to lose, as for exact data, or keeps it throughout.</source>
        <translation>Глубина по критерию не получена: минимума либо нет вовсе, как у точных данных, либо он сохраняется на всех глубинах.</translation>
    </message>
    <message>
        <source>No depth from the spectrum: too little of it stands above the noise.</source>
        <translation>Глубина по спектру не получена: слишком малая его часть выше уровня шума.</translation>
    </message>
    <message>
        <source>No depth from Euler&apos;s equation: no windows agree on a source above the noise. Try another window or index.</source>
        <translation>Глубина по уравнению Эйлера не получена: окна не дают согласованного источника выше уровня шума. Попробуйте другое окно или индекс.</translation>
    </message>
    <message>
        <source>Distance, m</source>
        <translation>Расстояние, м</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Восток</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Север</translation>
    </message>
    <message>
        <source>Depth from, m</source>
        <translation>Глубина от, м</translation>
    </message>
    <message>
        <source>To, m</source>
        <translation>До, м</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Обоснование</translation>
    </message>
    <message>
        <source>%1 windows of %2 m; structural index %3</source>
        <translation>окон по %2 м: %1; структурный индекс %3</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>от %1 до %2</translation>
    </message>
    <message>
        <source>A profile of %1 points has fewer than %2 harmonics.</source>
        <translation>Точек на профиле (%1) слишком мало для такого числа гармоник (%2).</translation>
    </message>
    <message>
        <source>The profile is a straight line, and has no gradient to normalise.</source>
        <translation>График поля — прямая линия: нет градиента, который можно нормировать.</translation>
    </message>
    <message>
        <source>Laplace&apos;s equations have no single solution on this mesh. Make it shallower.</source>
        <translation>На этой сетке уравнения Лапласа не имеют единственного решения. Уменьшите глубину.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Шум</translation>
    </message>
    <message>
        <source>The RMS error of the field. If unset, that of the survey&apos;s map, or else estimated from the values.</source>
        <translation>СКП поля. Если не задана, берётся СКП карты съёмки, а без неё оценивается по значениям.</translation>
    </message>
    <message>
        <source>mGal</source>
        <translation>мГал</translation>
    </message>
    <message>
        <source>Vertical gradient continued down</source>
        <translation>Вертикальный градиент, пересчитанный вниз</translation>
    </message>
    <message>
        <source>Field continued down</source>
        <translation>Поле, пересчитанное вниз</translation>
    </message>
    <message>
        <source>E</source>
        <translation>Э</translation>
    </message>
    <message>
        <source>at %1 m: %2</source>
        <translation>на %1 м: %2</translation>
    </message>
    <message>
        <source>; its last minimum is at %1 m</source>
        <translation>; последний минимум — на %1 м</translation>
    </message>
    <message>
        <source>Side profiles and a full contour need the field there, from a table or a model.</source>
        <translation>Для боковых профилей и полного контура нужно поле на них — из таблицы или модели.</translation>
    </message>
    <message>
        <source>The field is not given at the distance %1 m and the depth %2 m, which lie on the contour.</source>
        <translation>Поле не задано в точке контура на расстоянии %1 м и глубине %2 м.</translation>
    </message>
    <message>
        <source>Solving Laplace&apos;s equation</source>
        <translation>Решение уравнения Лапласа</translation>
    </message>
    <message>
        <source>Field by Laplace&apos;s equation</source>
        <translation>Поле по уравнению Лапласа</translation>
    </message>
    <message>
        <source>step %1 m, %2 equations in %3 unknowns; it takes the profile as exact, and magnifies its noise</source>
        <translation>шаг %1 м, уравнений: %2, неизвестных: %3; профиль считается точным, и его шум усиливается</translation>
    </message>
    <message>
        <source>Harmonics</source>
        <translation>Гармоники</translation>
    </message>
    <message>
        <source>Of the normalised gradient. If unset, those that give the highest maximum.</source>
        <translation>Число гармоник нормированного градиента. Если не задано — то, что даёт наибольший максимум.</translation>
    </message>
    <message>
        <source>Field beneath</source>
        <translation>Поле в разрезе</translation>
    </message>
    <message>
        <source>How the profile is carried down. Each takes it as level, and the bodies as 2D.</source>
        <translation>Способ пересчёта профиля вниз. Во всех способах профиль считается горизонтальным, а тела — двумерными.</translation>
    </message>
    <message>
        <source>Tikhonov: field</source>
        <translation>Тихонов: поле</translation>
    </message>
    <message>
        <source>Tikhonov: vertical gradient</source>
        <translation>Тихонов: верт. градиент</translation>
    </message>
    <message>
        <source>Discrete Laplace</source>
        <translation>Дискретный Лаплас</translation>
    </message>
    <message>
        <source>Normalised full gradient</source>
        <translation>Полный нормированный градиент</translation>
    </message>
    <message>
        <source>Down to</source>
        <translation>До глубины</translation>
    </message>
    <message>
        <source>Below the profile. If unset, a fifth of its length, or in a model a little below the shallowest body.</source>
        <translation>Глубина под профилем. Если не задана — пятая часть его длины, а в модели — чуть ниже самого верхнего тела.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>Of the mesh. If unset, it follows the profile&apos;s.</source>
        <translation>Шаг сетки. Если не задан, равен шагу профиля.</translation>
    </message>
    <message>
        <source>Tikhonov&apos;s parameter. If unset, chosen at each depth.</source>
        <translation>Параметр Тихонова. Если не задан, подбирается на каждой глубине.</translation>
    </message>
    <message>
        <source>Known on</source>
        <translation>Поле задано</translation>
    </message>
    <message>
        <source>For Laplace&apos;s method: where the field is given.</source>
        <translation>Для метода Лапласа: где задано поле.</translation>
    </message>
    <message>
        <source>The profile</source>
        <translation>На профиле</translation>
    </message>
    <message>
        <source>Profile and sides</source>
        <translation>На профиле и по бокам</translation>
    </message>
    <message>
        <source>The full contour</source>
        <translation>На всём контуре</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>Тела</translation>
    </message>
    <message>
        <source>For Laplace&apos;s method: whether nodes inside known bodies are left out.</source>
        <translation>Для метода Лапласа: исключать ли узлы внутри известных тел.</translation>
    </message>
    <message>
        <source>Masked</source>
        <translation>Исключать</translation>
    </message>
    <message>
        <source>Continued through</source>
        <translation>Пересчитывать сквозь</translation>
    </message>
    <message>
        <source>Diagonal weight</source>
        <translation>Вес диагоналей</translation>
    </message>
    <message>
        <source>Of Laplace&apos;s diagonal stencil, beside the straight one. Less suits exact data.</source>
        <translation>Вес косого креста Лапласа относительно прямого. Для точных данных лучше меньший.</translation>
    </message>
    <message>
        <source>Depth, m</source>
        <translation>Глубина, м</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>not the real field</source>
        <translation>не истинное поле</translation>
    </message>
    <message>
        <source>under a gap in the data</source>
        <translation>под пропуском в данных</translation>
    </message>
    <message>
        <source>A profile needs eight or more values, and this one has %1.</source>
        <translation>На профиле нужно не меньше восьми значений, а здесь их %1.</translation>
    </message>
    <message>
        <source>The distances of a profile must rise, and at %1 m they do not.</source>
        <translation>Расстояния на профиле должны возрастать, а на %1 м это не так.</translation>
    </message>
    <message>
        <source>A step of %1 m does not suit a profile of %2 m.</source>
        <translation>Шаг %1 м не подходит для профиля длиной %2 м.</translation>
    </message>
    <message>
        <source>The profile has no values from %1 to %2 m, and is interpolated there. A source found under that gap may be false.</source>
        <translation>На профиле нет значений от %1 до %2 м, и там он интерполирован. Источник, найденный под этим пропуском, может быть ложным.</translation>
    </message>
    <message>
        <source>A mesh of %1 x %2 nodes is too large. Take a longer step, or less depth.</source>
        <translation>Сетка %1 x %2 узлов слишком велика. Увеличьте шаг или уменьшите глубину.</translation>
    </message>
    <message>
        <source>Continuing downward</source>
        <translation>Пересчёт вниз</translation>
    </message>
    <message>
        <source>%1 harmonics; the maximum is %2, at the distance %3 m and the depth %4 m</source>
        <translation>гармоник: %1; максимум %2 на расстоянии %3 м и глубине %4 м</translation>
    </message>
    <message>
        <source>Below the top of the shallowest body these values are not the real field, and no top is known.</source>
        <translation>Ниже кровли самого верхнего тела эти значения не являются истинным полем, а глубина кровли неизвестна.</translation>
    </message>
    <message>
        <source>; below the top at %1 m this is not the real field</source>
        <translation>; ниже кровли на %1 м это не истинное поле</translation>
    </message>
    <message>
        <source>at the criterion&apos;s minimum</source>
        <translation>по минимуму критерия</translation>
    </message>
    <message>
        <source>by the noise, as the criterion has no minimum</source>
        <translation>по уровню шума, так как у критерия нет минимума</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>как задано</translation>
    </message>
    <message>
        <source>α %1, %2; misfit at the surface %3 mGal RMS, noise %4</source>
        <translation>α %1, %2; ср. кв. расхождение на поверхности %3 мГал, шум %4</translation>
    </message>
    <message>
        <source>Greatest change</source>
        <translation>Наиб. изменение</translation>
    </message>
    <message>
        <source>Misfit, mGal</source>
        <translation>Расхождение, мГал</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>Шаг сетки</translation>
    </message>
    <message>
        <source>Distance between nodes. If unset, about a third of the stations&apos; spacing.</source>
        <translation>Расстояние между узлами. Если не задано — около трети расстояния между пунктами.</translation>
    </message>
    <message>
        <source>Blank beyond</source>
        <translation>Пусто дальше</translation>
    </message>
    <message>
        <source>Nodes farther from every station are blank. If unset, twice the gap between stations or lines.</source>
        <translation>Узлы, удалённые от всех пунктов больше этого, остаются пустыми. Если не задано — удвоенное расстояние между пунктами или профилями.</translation>
    </message>
    <message>
        <source>Tension</source>
        <translation>Натяжение</translation>
    </message>
    <message>
        <source>0 is pure minimum curvature. About 0.25 damps overshoots beside steep anomalies.</source>
        <translation>0 — чистая минимальная кривизна. Значение около 0.25 гасит выбросы у резких аномалий.</translation>
    </message>
    <message>
        <source>Too few stations to grid: they must stand at two or more places.</source>
        <translation>Слишком мало пунктов для построения сетки: они должны стоять хотя бы в двух разных местах.</translation>
    </message>
    <message>
        <source>A cell of %1 m over %2 by %3 km makes %4 x %5 nodes, and the limit is %6 million. Choose a larger cell, or look for a station with wrong coordinates.</source>
        <translation>Шаг %1 м на площади %2 на %3 км даёт %4 x %5 узлов при пределе %6 млн. Увеличьте шаг или поищите пункт с ошибочными координатами.</translation>
    </message>
    <message>
        <source>Gridding</source>
        <translation>Построение сетки</translation>
    </message>
    <message>
        <source>An interval of %1 gives more than %2 isolines between %3 and %4. Choose a larger one.</source>
        <translation>Сечение %1 даёт больше %2 изолиний между %3 и %4. Увеличьте его.</translation>
    </message>
    <message>
        <source>Isolines</source>
        <translation>Изолинии</translation>
    </message>
    <message>
        <source>Kriging cannot be solved for these stations. Choose another method.</source>
        <translation>Система кригинга для этих пунктов не решается. Выберите другой метод.</translation>
    </message>
    <message>
        <source>Gridding did not converge. Try a larger cell or some tension.</source>
        <translation>Построение сетки не сошлось. Увеличьте шаг или добавьте натяжение.</translation>
    </message>
    <message>
        <source>exponent %1</source>
        <translation>показатель %1</translation>
    </message>
    <message>
        <source>rounded over %1 m</source>
        <translation>скругление на %1 м</translation>
    </message>
    <message>
        <source>nugget %1</source>
        <translation>эффект самородка %1</translation>
    </message>
    <message>
        <source>anisotropy %1 along %2°</source>
        <translation>анизотропия %1 по азимуту %2°</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Авто</translation>
    </message>
    <message>
        <source>Minimum curvature</source>
        <translation>Минимальная кривизна</translation>
    </message>
    <message>
        <source>Kriging</source>
        <translation>Кригинг</translation>
    </message>
    <message>
        <source>Local quadratic</source>
        <translation>Локальный параболоид</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>Триангуляция</translation>
    </message>
    <message>
        <source>%1 with tension</source>
        <translation>%1 с натяжением</translation>
    </message>
    <message>
        <source>radius %1 m</source>
        <translation>радиус %1 м</translation>
    </message>
    <message>
        <source>%1 stations</source>
        <translation>пунктов: %1</translation>
    </message>
    <message>
        <source>%1, core %2 of it, power %3</source>
        <translation>%1, ядро %2 радиуса, степень %3</translation>
    </message>
    <message>
        <source>tension %1</source>
        <translation>натяжение %1</translation>
    </message>
    <message>
        <source>%1, averaged with kriging (%2)</source>
        <translation>%1, среднее с кригингом (%2)</translation>
    </message>
    <message>
        <source>Kriging&apos;s errors</source>
        <translation>Погрешности кригинга</translation>
    </message>
    <message>
        <source>Tiles of %1 m are too small for this grid. Choose larger ones.</source>
        <translation>Квадраты по %1 м слишком малы для этой сетки. Увеличьте их.</translation>
    </message>
    <message>
        <source>bin: %1° does not divide 180°.</source>
        <translation>bin: 180° не делится нацело на %1°.</translation>
    </message>
    <message>
        <source>No strike: the field here is level or blank</source>
        <translation>Простирания нет: поле здесь постоянно или не задано</translation>
    </message>
    <message>
        <source>No strike stands out; the commonest is %1°, with %2 % within 15° of it</source>
        <translation>Явного простирания нет; чаще всего %1°, в пределах 15° от него %2 %</translation>
    </message>
    <message>
        <source>Dominant strike %1°, with %2 % within 15° of it</source>
        <translation>Преобладает простирание %1°, в пределах 15° от него %2 %</translation>
    </message>
    <message>
        <source>From, °</source>
        <translation>От, °</translation>
    </message>
    <message>
        <source>To, °</source>
        <translation>До, °</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Доля</translation>
    </message>
    <message>
        <source>Easting, m</source>
        <translation>Восток, м</translation>
    </message>
    <message>
        <source>Northing, m</source>
        <translation>Север, м</translation>
    </message>
    <message>
        <source>Dominant strike, °</source>
        <translation>Осн. простирание, °</translation>
    </message>
    <message>
        <source>Choosing depth and damping</source>
        <translation>Выбор глубины и регуляризации</translation>
    </message>
    <message>
        <source>Fitting equivalent sources</source>
        <translation>Подбор эквивалентных источников</translation>
    </message>
    <message>
        <source>A height of %1 m is too near the equivalent sources; the fit holds above %2 m.</source>
        <translation>Высота %1 м слишком близка к эквивалентным источникам; аппроксимация верна выше %2 м.</translation>
    </message>
    <message>
        <source>The grid is too small to reduce. Choose a smaller cell.</source>
        <translation>Сетка слишком мала для редуцирования. Уменьшите шаг.</translation>
    </message>
    <message>
        <source>Molodensky&apos;s method needs a plane above the highest ground: %1 m or more. Equivalent sources can go lower.</source>
        <translation>Для метода Молоденского плоскость должна лежать выше всего рельефа: не ниже %1 м. Эквивалентные источники позволяют взять её ниже.</translation>
    </message>
    <message>
        <source>Reducing to the plane</source>
        <translation>Редуцирование на плоскость</translation>
    </message>
    <message>
        <source>Molodensky&apos;s series does not converge on ground as steep as %1°. Choose a larger cell, or equivalent sources.</source>
        <translation>Ряд Молоденского не сходится при крутизне склонов %1°. Увеличьте шаг или выберите эквивалентные источники.</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Величина</translation>
    </message>
    <message>
        <source>Derivatives are in Eötvös with z down, and the second in mGal/km².</source>
        <translation>Производные — в этвешах, ось z направлена вниз; вторая производная — в мГал/км².</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Поле</translation>
    </message>
    <message>
        <source>Derivative to the east</source>
        <translation>Производная на восток</translation>
    </message>
    <message>
        <source>Derivative to the north</source>
        <translation>Производная на север</translation>
    </message>
    <message>
        <source>Vertical derivative</source>
        <translation>Вертикальная производная</translation>
    </message>
    <message>
        <source>Vxx</source>
        <translation>Vxx</translation>
    </message>
    <message>
        <source>Vxy</source>
        <translation>Vxy</translation>
    </message>
    <message>
        <source>Second vertical derivative</source>
        <translation>Вторая верт. производная</translation>
    </message>
    <message>
        <source>Potential</source>
        <translation>Потенциал</translation>
    </message>
    <message>
        <source>Radial minus vertical</source>
        <translation>Радиальная минус вертикальная</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>The height of a plane to give the field on. If unset, it is given on the ground.</source>
        <translation>Высота плоскости, на которой вычисляется поле. Если не задана, поле даётся на рельефе.</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Фон</translation>
    </message>
    <message>
        <source>The plane through the survey&apos;s rim is taken off first and put back after, which lessens edge effects. Without it the field is taken to fall to 0 outside.</source>
        <translation>Плоскость, проведённая по краю съёмки, сначала вычитается, а затем возвращается, что ослабляет краевые эффекты. Без неё поле за пределами съёмки считается убывающим до 0.</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>Плоскость</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Depth of sources</source>
        <translation>Глубина источников</translation>
    </message>
    <message>
        <source>Below the lowest station. If unset, chosen by cross-validation.</source>
        <translation>Отсчитывается от самого низкого пункта. Если не задана, выбирается перекрёстной проверкой.</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Регуляризация</translation>
    </message>
    <message>
        <source>As a share of a source&apos;s effect at its own station. If unset, chosen by cross-validation.</source>
        <translation>В долях эффекта источника в его собственном пункте. Если не задана, выбирается перекрёстной проверкой.</translation>
    </message>
    <message>
        <source>Equivalent sources (depth %1 m, damping %2); misfit %3 mGal RMS%4</source>
        <translation>Эквивалентные источники (глубина %1 м, регуляризация %2); ср. кв. расхождение %3 мГал%4</translation>
    </message>
    <message>
        <source>, expected error %1</source>
        <translation>, ожидаемая погрешность %1</translation>
    </message>
    <message>
        <source>Anomalous mass %1 kg by the flux through the survey, which misses what passes beyond it</source>
        <translation>Аномальная масса %1 кг по потоку через площадь съёмки, без потока за её пределами</translation>
    </message>
    <message>
        <source>Anomalous mass %1 kg if it is one compact body, centred at a height of %2 m; the flux through the survey alone gives %3 kg</source>
        <translation>Аномальная масса %1 кг, если это одно компактное тело с центром на высоте %2 м; поток только через площадь съёмки даёт %3 кг</translation>
    </message>
    <message>
        <source>The plane at %1 m lies below %2 of the stations, the highest at %3 m. There the field is continued downward, which magnifies noise and ignores the masses above the plane.</source>
        <translation>Плоскость на высоте %1 м лежит ниже части пунктов (их %2, самый высокий — на %3 м). Там поле пересчитывается вниз, что усиливает шум и не учитывает массы над плоскостью.</translation>
    </message>
    <message>
        <source>from %1 to %2, mean %3, deviation %4 mGal</source>
        <translation>от %1 до %2, среднее %3, ст. отклонение %4 мГал</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Начало</translation>
    </message>
    <message>
        <source>For radial minus vertical: EASTING,NORTHING of the place whose plumb line is the vertical. If unset, the survey&apos;s middle.</source>
        <translation>Для разности радиальной и вертикальной составляющих: ВОСТОК,СЕВЕР точки, отвес в которой принят за вертикаль. Если не задано — середина съёмки.</translation>
    </message>
    <message>
        <source>The origin is one point: EASTING,NORTHING.</source>
        <translation>Начало задаётся одной точкой: ВОСТОК,СЕВЕР.</translation>
    </message>
    <message>
        <source>The origin %1 lies far from the survey, whose middle is %2.</source>
        <translation>Начало %1 лежит далеко от съёмки, середина которой — %2.</translation>
    </message>
    <message>
        <source>Some stations lie more than 60° from the origin.</source>
        <translation>Некоторые пункты удалены от начала более чем на 60°.</translation>
    </message>
    <message>
        <source>Radial minus vertical with the origin at %1: %2. It is a diagnostic, and changes with the origin.</source>
        <translation>Радиальная составляющая минус вертикальная при начале в точке %1: %2. Это диагностическая величина, она зависит от выбора начала.</translation>
    </message>
    <message>
        <source>The equivalent sources cannot be fitted. Choose more damping or a smaller depth.</source>
        <translation>Не удаётся подобрать эквивалентные источники. Усильте регуляризацию или уменьшите глубину.</translation>
    </message>
    <message>
        <source>The grids have different nodes, so the second was interpolated to those of the first.</source>
        <translation>Узлы сеток не совпадают, поэтому вторая интерполирована в узлы первой.</translation>
    </message>
    <message>
        <source>The two grids have values at no common place.</source>
        <translation>У двух сеток нет общей области со значениями.</translation>
    </message>
    <message>
        <source>A grid cannot be divided by 0.</source>
        <translation>Сетку нельзя делить на 0.</translation>
    </message>
    <message>
        <source>Every node of the grid is blank.</source>
        <translation>Все узлы сетки пусты.</translation>
    </message>
    <message>
        <source>A grid of %1 x %2 nodes is too small to transform.</source>
        <translation>Сетка %1 x %2 узлов слишком мала для трансформации.</translation>
    </message>
    <message>
        <source>%1 is not in true metres, so the work was done in a projection centred on the grid.</source>
        <translation>Система «%1» — не в истинных метрах, поэтому расчёт выполнен в проекции с центром в середине сетки.</translation>
    </message>
    <message>
        <source>One is in %1 and the other in %2, so they cannot be matched.</source>
        <translation>Данные заданы в разных системах — «%1» и «%2», совместить их нельзя.</translation>
    </message>
    <message>
        <source>The grid covers too much of the Earth to be laid flat. Cut out a part of it.</source>
        <translation>Сетка охватывает слишком большую часть Земли, чтобы развернуть её на плоскость. Вырежьте её часть.</translation>
    </message>
    <message>
        <source>α %1</source>
        <translation>α %1</translation>
    </message>
    <message>
        <source>At this depth and α the noise grows beyond all bounds. Raise α, or leave it unset.</source>
        <translation>При такой глубине и α шум растёт неограниченно. Увеличьте α или не задавайте его.</translation>
    </message>
    <message>
        <source>The continued field spans %1 times as much as the given one. Unless a source lies just below, that is magnified noise: raise α or the noise, or take less depth.</source>
        <translation>Отношение размаха пересчитанного поля к размаху исходного — %1. Если чуть ниже нет источника, это усиленный шум: увеличьте α или уровень шума либо уменьшите глубину.</translation>
    </message>
    <message>
        <source>The criterion has no minimum at %1 m, so α follows from a noise of %2 mGal. Either the data are nearly exact, or that depth lies among the sources, where the result is not the real field.</source>
        <translation>На глубине %1 м у критерия нет минимума, поэтому α выбран по уровню шума %2 мГал. Либо данные почти точны, либо эта глубина лежит среди источников, где результат не является истинным полем.</translation>
    </message>
    <message>
        <source>The stencil needs a grid in metres, and this one is in %1.</source>
        <translation>Для палетки нужна сетка в метрах, а эта задана в системе «%1».</translation>
    </message>
    <message>
        <source>The stencil needs 33 x 33 nodes without a blank, and the grid has no such square.</source>
        <translation>Для палетки нужен квадрат 33 x 33 узла без пустых, а в сетке такого нет.</translation>
    </message>
    <message>
        <source>square stencil: 16 nodes are lost at each edge; its truncation makes %1 %2 for each mGal of the field&apos;s level, and noise makes %3 %2 for each mGal of it</source>
        <translation>квадратная палетка: с каждого края теряется 16 узлов; её усечение даёт %1 %2 на каждый мГал уровня поля, а шум — %3 %2 на каждый мГал шума</translation>
    </message>
    <message>
        <source>, here %1 %2</source>
        <translation>, здесь %1 %2</translation>
    </message>
    <message>
        <source>; the two are equal at a height of %1 m</source>
        <translation>; эти погрешности равны на высоте %1 м</translation>
    </message>
    <message>
        <source>The field passes through 0, so the ratio is blank where it is within %1 of that: %2 nodes.</source>
        <translation>Поле переходит через 0, поэтому там, где оно по модулю не больше %1, отношение не вычислено. Таких узлов: %2.</translation>
    </message>
    <message>
        <source>changed by %1 RMS and %2 at most</source>
        <translation>изменение: ср. кв. %1, наибольшее %2</translation>
    </message>
    <message>
        <source>Wavenumber, rad/km</source>
        <translation>Волновое число, рад/км</translation>
    </message>
    <message>
        <source>Wavelength, m</source>
        <translation>Длина волны, м</translation>
    </message>
    <message>
        <source>ln of power in (mGal km²)²</source>
        <translation>ln мощности в (мГал км²)²</translation>
    </message>
    <message>
        <source>Depth by the slope, m</source>
        <translation>Глубина по наклону, м</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Операция</translation>
    </message>
    <message>
        <source>Derivatives are in Eötvös with z down, the second in mGal/km², and tilt in degrees.</source>
        <translation>Производные — в этвешах, ось z направлена вниз; вторая производная — в мГал/км², угол наклона — в градусах.</translation>
    </message>
    <message>
        <source>Regional (upward continuation)</source>
        <translation>Региональное поле (пересчёт вверх)</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Отношение</translation>
    </message>
    <message>
        <source>Smoothed</source>
        <translation>Сглаженное поле</translation>
    </message>
    <message>
        <source>Horizontal gradient</source>
        <translation>Горизонтальный градиент</translation>
    </message>
    <message>
        <source>Total gradient</source>
        <translation>Полный градиент</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Угол наклона</translation>
    </message>
    <message>
        <source>Downward continuation</source>
        <translation>Пересчёт вниз</translation>
    </message>
    <message>
        <source>Vertical derivative, continued down</source>
        <translation>Верт. производная с пересчётом вниз</translation>
    </message>
    <message>
        <source>Polynomial trend</source>
        <translation>Полиномиальный тренд</translation>
    </message>
    <message>
        <source>Less its trend</source>
        <translation>За вычетом тренда</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Сумма</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Разность</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Произведение</translation>
    </message>
    <message>
        <source>Quotient</source>
        <translation>Частное</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Высота</translation>
    </message>
    <message>
        <source>Above the grid&apos;s own level; for downward continuation, below it. Regional, residual and ratio need it too; a derivative is taken at it, which damps noise.</source>
        <translation>Над уровнем самой сетки; для пересчёта вниз — под ним. Нужна также для регионального и остаточного полей и отношения; производная вычисляется на этой высоте, что ослабляет шум.</translation>
    </message>
    <message>
        <source>Second operand</source>
        <translation>Второй операнд</translation>
    </message>
    <message>
        <source>For arithmetic: a grid or a number.</source>
        <translation>Для арифметики: сетка или число.</translation>
    </message>
    <message>
        <source>Degree</source>
        <translation>Степень</translation>
    </message>
    <message>
        <source>Of the polynomial trend.</source>
        <translation>Степень полиномиального тренда.</translation>
    </message>
    <message>
        <source>Regularisation α</source>
        <translation>Регуляризация α</translation>
    </message>
    <message>
        <source>Of smoothing and downward continuation; larger is smoother. If unset, chosen from the grid.</source>
        <translation>Для сглаживания и пересчёта вниз; чем больше, тем глаже. Если не задана, подбирается по сетке.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Режим</translation>
    </message>
    <message>
        <source>The stencil of 33 x 33 nodes reproduces classical results, errors included. It serves regional, residual, ratio and the vertical derivative.</source>
        <translation>Палетка 33 x 33 узла воспроизводит классические результаты вместе с их погрешностями. Годится для регионального и остаточного полей, отношения и вертикальной производной.</translation>
    </message>
    <message>
        <source>Fourier</source>
        <translation>Фурье</translation>
    </message>
    <message>
        <source>Square stencil</source>
        <translation>Квадратная палетка</translation>
    </message>
    <message>
        <source>Error of the grid</source>
        <translation>СКП сетки</translation>
    </message>
    <message>
        <source>For the stencil&apos;s error budget, and the choice of α in downward continuation. If unset there, that of the survey&apos;s map, or else estimated.</source>
        <translation>Для оценки погрешностей палетки и выбора α при пересчёте вниз. Если при пересчёте не задана, берётся СКП карты съёмки, а без неё оценивается.</translation>
    </message>
    <message>
        <source>%1 needs a height above 0.</source>
        <translation>Для операции %1 нужна высота больше 0.</translation>
    </message>
    <message>
        <source>%1 needs a second operand: a grid or a number.</source>
        <translation>Для операции %1 нужен второй операнд: сетка или число.</translation>
    </message>
    <message>
        <source>%1 takes no second operand.</source>
        <translation>У операции %1 нет второго операнда.</translation>
    </message>
    <message>
        <source>%1 takes no height.</source>
        <translation>Для операции %1 высота не задаётся.</translation>
    </message>
    <message>
        <source>The stencil serves up, residual, ratio, and dz with no height.</source>
        <translation>Палетка годится для up, residual, ratio и для dz без высоты.</translation>
    </message>
    <message>
        <source>Regional</source>
        <translation>Региональное поле</translation>
    </message>
    <message>
        <source>%1 of degree %2</source>
        <translation>%1 степени %2</translation>
    </message>
    <message>
        <source>Continued %1 m down</source>
        <translation>Пересчёт вниз на %1 м</translation>
    </message>
    <message>
        <source>Vertical derivative, %1 m down</source>
        <translation>Верт. производная на глубине %1 м</translation>
    </message>
    <message>
        <source>%1, %2 m up</source>
        <translation>%1, пересчёт на %2 м вверх</translation>
    </message>
    <message>
        <source>Stations on one line make no triangles. Choose another method.</source>
        <translation>По пунктам на одной прямой нельзя построить треугольники. Выберите другой метод.</translation>
    </message>
    <message>
        <source>a surface is either a grid or a horizon.</source>
        <translation>поверхность задаётся либо сеткой, либо горизонтом.</translation>
    </message>
    <message>
        <source>a horizon needs a project.</source>
        <translation>для горизонта нужен проект.</translation>
    </message>
    <message>
        <source>The body %1: %2</source>
        <translation>Тело %1: %2</translation>
    </message>
    <message>
        <source>its line needs two different points.</source>
        <translation>для его профиля нужны две разные точки.</translation>
    </message>
    <message>
        <source>a polygon needs three or more corners.</source>
        <translation>у многоугольника должно быть не меньше трёх вершин.</translation>
    </message>
    <message>
        <source>its corner %1 is given twice.</source>
        <translation>вершина %1 задана дважды.</translation>
    </message>
    <message>
        <source>its outline crosses itself: the side after corner %1 meets the side after corner %2.</source>
        <translation>контур самопересекается: сторона после вершины %1 пересекает сторону после вершины %2.</translation>
    </message>
    <message>
        <source>its corners lie on one line.</source>
        <translation>вершины лежат на одной прямой.</translation>
    </message>
    <message>
        <source>give either file or horizon.</source>
        <translation>задайте либо file, либо horizon.</translation>
    </message>
    <message>
        <source>give either %1 or %1-file.</source>
        <translation>задайте либо %1, либо %1-file.</translation>
    </message>
    <message>
        <source>a layer needs a grid for its top, its bottom or its density. Without one, use a prism.</source>
        <translation>для слоя нужна сетка кровли, подошвы или плотности. Без сетки используйте призму.</translation>
    </message>
    <message>
        <source>its grids have no cell in common.</source>
        <translation>у его сеток нет общих ячеек.</translation>
    </message>
    <message>
        <source>its surfaces cross: the bottom is above the top in %1 of %2 cells, by up to %3 m at E %4, N %5.</source>
        <translation>поверхности пересекаются: в части ячеек (%1 из %2) подошва выше кровли, наибольшее превышение %3 м (восток %4, север %5).</translation>
    </message>
    <message>
        <source> Check whether the grids hold heights or depths.</source>
        <translation> Проверьте, что содержат сетки: высоты или глубины.</translation>
    </message>
    <message>
        <source>its bottom, at %1 m, is not below its top, at %2 m. Both are heights, positive up.</source>
        <translation>подошва (%1 м) не ниже кровли (%2 м). Обе задаются высотами, положительными вверх.</translation>
    </message>
    <message>
        <source>its west must be less than its east, and its south than its north.</source>
        <translation>западная граница должна быть меньше восточной, а южная — меньше северной.</translation>
    </message>
    <message>
        <source>its radius must be above 0, and above any inner radius.</source>
        <translation>радиус должен быть больше 0 и больше внутреннего радиуса, если тот задан.</translation>
    </message>
    <message>
        <source>it is more than 360° wide.</source>
        <translation>его ширина больше 360°.</translation>
    </message>
    <message>
        <source>a spherical prism needs a coordinate system, and the map is in local metres.</source>
        <translation>для сферической призмы нужна система координат, а карта — в местных метрах.</translation>
    </message>
    <message>
        <source>A height: negative below sea level.</source>
        <translation>Высота: ниже уровня моря отрицательна.</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Кровля</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Подошва</translation>
    </message>
    <message>
        <source>Of the centre.</source>
        <translation>Координата центра.</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Радиус</translation>
    </message>
    <message>
        <source>The outer one.</source>
        <translation>Внешний радиус.</translation>
    </message>
    <message>
        <source>On the datum of the map.</source>
        <translation>В геодезической системе карты.</translation>
    </message>
    <message>
        <source>In the map&apos;s metres.</source>
        <translation>В метрах карты.</translation>
    </message>
    <message>
        <source>West</source>
        <translation>Запад</translation>
    </message>
    <message>
        <source>East</source>
        <translation>Восток</translation>
    </message>
    <message>
        <source>South</source>
        <translation>Юг</translation>
    </message>
    <message>
        <source>North</source>
        <translation>Север</translation>
    </message>
    <message>
        <source>A seismic horizon, whose depth map stands in place of a grid.</source>
        <translation>Сейсмический горизонт, карта глубин которого заменяет сетку.</translation>
    </message>
    <message>
        <source>Density map</source>
        <translation>Карта плотности</translation>
    </message>
    <message>
        <source>A grid of contrasts in kg/m³, in place of one.</source>
        <translation>Сетка избыточных плотностей в кг/м³ вместо одного значения.</translation>
    </message>
    <message>
        <source>Grids hold</source>
        <translation>В сетках</translation>
    </message>
    <message>
        <source>Heights are positive up and depths down, both in metres from sea level.</source>
        <translation>Высоты положительны вверх, глубины — вниз; и те и другие в метрах от уровня моря.</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Высоты</translation>
    </message>
    <message>
        <source>Depths</source>
        <translation>Глубины</translation>
    </message>
    <message>
        <source>Runs on to</source>
        <translation>Продлить до</translation>
    </message>
    <message>
        <source>Continues its edges to this distance from its middle. If unset, a horizon runs on to 166 735 m, and a grid ends.</source>
        <translation>Продолжает края тела до этого расстояния от его середины. Если не задано, горизонт продолжается до 166 735 м, а сетка обрывается.</translation>
    </message>
    <message>
        <source>Their system</source>
        <translation>Их система</translation>
    </message>
    <message>
        <source>For grids that state none, such as EPSG:4326. If unset, the map&apos;s.</source>
        <translation>Для сеток без указанной системы координат, например EPSG:4326. Если не задана — система карты.</translation>
    </message>
    <message>
        <source>Corners</source>
        <translation>Вершины</translation>
    </message>
    <message>
        <source>DISTANCE,HEIGHT of each in metres, separated by spaces.</source>
        <translation>РАССТОЯНИЕ,ВЫСОТА каждой вершины в метрах, через пробел.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Профиль</translation>
    </message>
    <message>
        <source>EASTING,NORTHING where distances start, and of a point that they run towards. The body strikes across it. If unset, the section&apos;s.</source>
        <translation>ВОСТОК,СЕВЕР начала отсчёта расстояний и точки, в сторону которой они растут. Тело простирается вкрест профиля. Если не задан — профиль разреза.</translation>
    </message>
    <message>
        <source>Inner radius</source>
        <translation>Внутр. радиус</translation>
    </message>
    <message>
        <source>Above 0, it makes a ring.</source>
        <translation>Если больше 0, получается кольцо.</translation>
    </message>
    <message>
        <source>Of the centre: negative below sea level.</source>
        <translation>Высота центра: ниже уровня моря отрицательна.</translation>
    </message>
    <message>
        <source>At the bottom</source>
        <translation>У подошвы</translation>
    </message>
    <message>
        <source>The contrast runs linearly to this. If unset, it is constant.</source>
        <translation>Избыточная плотность линейно меняется до этого значения. Если не задано, она постоянна.</translation>
    </message>
    <message>
        <source>Top grid</source>
        <translation>Сетка кровли</translation>
    </message>
    <message>
        <source>In place of a level top.</source>
        <translation>Вместо горизонтальной кровли.</translation>
    </message>
    <message>
        <source>Bottom grid</source>
        <translation>Сетка подошвы</translation>
    </message>
    <message>
        <source>In place of a level bottom.</source>
        <translation>Вместо горизонтальной подошвы.</translation>
    </message>
    <message>
        <source>Top horizon</source>
        <translation>Горизонт кровли</translation>
    </message>
    <message>
        <source>Bottom horizon</source>
        <translation>Горизонт подошвы</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Поверхность</translation>
    </message>
    <message>
        <source>A grid of the contact.</source>
        <translation>Сетка контактной поверхности.</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Горизонт</translation>
    </message>
    <message>
        <source>The height of the undisturbed contact: negative below sea level.</source>
        <translation>Высота невозмущённого контакта: ниже уровня моря отрицательна.</translation>
    </message>
    <message>
        <source>2D polygon</source>
        <translation>Многоугольник 2D</translation>
    </message>
    <message>
        <source>Prism</source>
        <translation>Призма</translation>
    </message>
    <message>
        <source>Vertical cylinder</source>
        <translation>Вертикальный цилиндр</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>Сфера</translation>
    </message>
    <message>
        <source>Spherical prism</source>
        <translation>Сферическая призма</translation>
    </message>
    <message>
        <source>Layer between two surfaces</source>
        <translation>Слой между поверхностями</translation>
    </message>
    <message>
        <source>Contact surface</source>
        <translation>Контактная поверхность</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Изб. плотность</translation>
    </message>
    <message>
        <source>The density below less that above.</source>
        <translation>Плотность снизу минус плотность сверху.</translation>
    </message>
    <message>
        <source>The body&apos;s density less that around it.</source>
        <translation>Плотность тела минус плотность вмещающих пород.</translation>
    </message>
    <message>
        <source>To fit</source>
        <translation>Подбирать</translation>
    </message>
    <message>
        <source>The numbers that a fit may change, separated by spaces, each with any bounds, as in top=-500:0. A polygon&apos;s corners are x1, z1 and so on; x1+x4 moves two as one.</source>
        <translation>Параметры, которые можно менять при подборе, через пробел, при необходимости с границами, например top=-500:0. Вершины многоугольника — x1, z1 и т. д.; x1+x4 сдвигает две вместе.</translation>
    </message>
    <message>
        <source>For spherical prisms. The cubature is slower, and inexact on or near the body.</source>
        <translation>Для сферических призм. Кубатура медленнее и неточна на теле и вблизи него.</translation>
    </message>
    <message>
        <source>Gauss-Legendre</source>
        <translation>Гаусс — Лежандр</translation>
    </message>
    <message>
        <source>33-node cubature</source>
        <translation>Кубатура по 33 узлам</translation>
    </message>
    <message>
        <source>Gravity in mGal, or its vertical gradient in Eötvös with z down.</source>
        <translation>Сила тяжести в мГал или её вертикальный градиент в этвешах, ось z направлена вниз.</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>Сила тяжести</translation>
    </message>
    <message>
        <source>Vertical gradient</source>
        <translation>Вертикальный градиент</translation>
    </message>
    <message>
        <source>No contact of this depth and contrast explains the grid: %1 Try a larger contrast or another depth, and take off the regional level first: the field must be 0 where the contact is undisturbed.</source>
        <translation>Контакт с такой глубиной и избыточной плотностью не объясняет поле: %1 Попробуйте увеличить избыточную плотность или изменить глубину и сначала снимите региональный фон: над невозмущённым контактом поле должно быть равно 0.</translation>
    </message>
    <message>
        <source>the field is about %1 mGal at its edges, as much as %2 m of relief gives.</source>
        <translation>на краях оно составляет около %1 мГал, что соответствует %2 м рельефа контакта.</translation>
    </message>
    <message>
        <source>The depths may be far out: %1 If that is a regional level, take it off first.</source>
        <translation>Глубины могут быть сильно искажены уровнем поля: %1 Если это региональный фон, сначала снимите его.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Глубина</translation>
    </message>
    <message>
        <source>Of the undisturbed contact, below the grid&apos;s own level.</source>
        <translation>Глубина невозмущённого контакта от уровня самой сетки.</translation>
    </message>
    <message>
        <source>The density below the contact less that above it.</source>
        <translation>Плотность под контактом минус плотность над ним.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Итерации</translation>
    </message>
    <message>
        <source>The most to take. More give a sharper contact, and more noise.</source>
        <translation>Наибольшее число итераций. Чем их больше, тем резче контакт и сильнее шум.</translation>
    </message>
    <message>
        <source>contrast: %1 is too small. It is in kg/m³: 0.3 g/cm³ is 300.</source>
        <translation>contrast: значение %1 слишком мало. Оно задаётся в кг/м³: 0.3 г/см³ — это 300.</translation>
    </message>
    <message>
        <source>Inverting for the contact</source>
        <translation>Расчёт контактной поверхности</translation>
    </message>
    <message>
        <source>it would have to rise through the grid&apos;s plane.</source>
        <translation>ему пришлось бы подняться выше плоскости сетки.</translation>
    </message>
    <message>
        <source>it would sink without end.</source>
        <translation>он погружался бы без предела.</translation>
    </message>
    <message>
        <source>it did not converge, and after %1 iterations still missed by %2 mGal RMS.</source>
        <translation>расчёт не сошёлся (итераций: %1), ср. кв. расхождение осталось %2 мГал.</translation>
    </message>
    <message>
        <source>The contact sinks to %1 m, which a grid of this width cannot resolve. The contrast is probably too small.</source>
        <translation>Контакт погружается до %1 м, а по сетке такой ширины эту глубину определить нельзя. Вероятно, избыточная плотность занижена.</translation>
    </message>
    <message>
        <source>%1 of its %2 cells have no mass, because another of its grids is blank there or ends.</source>
        <translation>часть ячеек (%1 из %2) не имеет массы: другая его сетка там пуста или кончается.</translation>
    </message>
    <message>
        <source>its density map reaches only %1. It is read in kg/m³, not g/cm³.</source>
        <translation>значения на карте плотности не превышают %1. Она читается в кг/м³, а не в г/см³.</translation>
    </message>
    <message>
        <source>its level of %1 m lies far from its surface, at heights of %2 to %3 m. Check the signs.</source>
        <translation>уровень %1 м далёк от поверхности, лежащей на высотах от %2 до %3 м. Проверьте знаки.</translation>
    </message>
    <message>
        <source>it lies %1 km from the map. Check its coordinates.</source>
        <translation>оно находится в %1 км от карты. Проверьте координаты.</translation>
    </message>
    <message>
        <source>The data cannot determine %1: it has no effect at the stations. Hold it.</source>
        <translation>По этим данным нельзя определить %1: параметр не влияет на поле в пунктах. Закрепите его.</translation>
    </message>
    <message>
        <source>The data cannot tell these apart, as a change of one makes up for the others: %1. Hold one of them.</source>
        <translation>По этим данным нельзя разделить параметры, так как изменение одного компенсируется другими: %1. Закрепите один из них.</translation>
    </message>
    <message>
        <source> The model is unchanged.</source>
        <translation> Модель не изменена.</translation>
    </message>
    <message>
        <source>%1 (it ran to %2 %3)</source>
        <translation>%1 (дошёл до %2 %3)</translation>
    </message>
    <message>
        <source>Stopped at a bound, and so without an error; the other errors take it as known</source>
        <translation>Остановились на границе и потому не имеют СКП; при расчёте прочих СКП считаются известными</translation>
    </message>
    <message>
        <source>Not told from 0 by these data</source>
        <translation>По этим данным неотличимы от 0</translation>
    </message>
    <message>
        <source>it has no number %1 to fit. Choose from %2.</source>
        <translation>у него нет параметра %1 для подбора. Допустимы: %2.</translation>
    </message>
    <message>
        <source>%1 should be as top=-500:0, with the lower bound first.</source>
        <translation>%1: ожидается запись вида top=-500:0, нижняя граница — первой.</translation>
    </message>
    <message>
        <source>Fitting</source>
        <translation>Подбор</translation>
    </message>
    <message>
        <source>There are no stations to fit to.</source>
        <translation>Нет пунктов для подбора.</translation>
    </message>
    <message>
        <source>There is nothing to fit.</source>
        <translation>Подбирать нечего.</translation>
    </message>
    <message>
        <source>%1 is %2, outside its bounds.</source>
        <translation>Параметр %1 равен %2 и выходит за свои границы.</translation>
    </message>
    <message>
        <source>The data cannot determine %1 numbers: there are only %2 stations. The model is unchanged.</source>
        <translation>По этим данным нельзя определить столько параметров (%1): пунктов всего %2. Модель не изменена.</translation>
    </message>
    <message>
        <source>The fit of %1 did not converge in %2 iterations; its misfit was then %3 mGal RMS.</source>
        <translation>Подбор (%1) не сошёлся за отведённое число итераций (%2); ср. кв. расхождение осталось %3 мГал.</translation>
    </message>
    <message>
        <source>The fit of %1 did not converge: after %2 iterations, at %3 mGal RMS, every step raised the misfit or made an impossible body.</source>
        <translation>Подбор (%1) не сошёлся: после итерации %2, при ср. кв. расхождении %3 мГал, любой шаг увеличивал расхождение или давал невозможное тело.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значение</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>СКП</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Ед. изм.</translation>
    </message>
    <message>
        <source>at a bound</source>
        <translation>на границе</translation>
    </message>
    <message>
        <source>r with %1</source>
        <translation>r с %1</translation>
    </message>
    <message>
        <source>The cubature did not reach its tolerance at %1 of the points, which lie on, in or near a body. Use the method gauss for them.</source>
        <translation>Кубатура не достигла заданной точности в точках на теле, внутри или вблизи него; таких точек: %1. Используйте для них метод gauss.</translation>
    </message>
    <message>
        <source>The coordinate system %1 is unknown. Give a code such as EPSG:32610 or EPSG:28407.</source>
        <translation>Система координат %1 неизвестна. Укажите код, например EPSG:32610 или EPSG:28407.</translation>
    </message>
    <message>
        <source>%1 is not a horizontal coordinate system.</source>
        <translation>%1 — не плановая система координат.</translation>
    </message>
    <message>
        <source>Local metres</source>
        <translation>Местная, в метрах</translation>
    </message>
    <message>
        <source>No conversion from %1 to %2 is known.</source>
        <translation>Пересчёт из системы «%1» в систему «%2» неизвестен.</translation>
    </message>
    <message>
        <source>The geoid %1 is unknown. Give EGM96, EGM2008 or the EPSG code of a height system.</source>
        <translation>Геоид %1 неизвестен. Укажите EGM96, EGM2008 или код EPSG системы высот.</translation>
    </message>
    <message>
        <source>Heights cannot be converted between the ellipsoid and %1: PROJ has no grid of that geoid for this place. Install its grid, or use EGM96.</source>
        <translation>Нельзя пересчитать высоты между эллипсоидом и геоидом %1: в PROJ нет сетки этого геоида для данного района. Установите её или используйте EGM96.</translation>
    </message>
    <message>
        <source>PZ-90.11</source>
        <translation>ПЗ-90.11</translation>
    </message>
    <message>
        <source>Helmert 1901-09</source>
        <translation>Гельмерт 1901–09</translation>
    </message>
    <message>
        <source>Helmert minus 14</source>
        <translation>Гельмерт минус 14</translation>
    </message>
    <message>
        <source>Krasovsky</source>
        <translation>Красовский</translation>
    </message>
    <message>
        <source>Cassinis 1930</source>
        <translation>Кассинис 1930</translation>
    </message>
    <message>
        <source>There is no normal gravity formula %1.</source>
        <translation>Формулы нормального значения %1 нет.</translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation>такого файла нет.</translation>
    </message>
    <message>
        <source>this is a folder, not a file.</source>
        <translation>это папка, а не файл.</translation>
    </message>
    <message>
        <source>cannot be read: %1.</source>
        <translation>не удаётся прочитать: %1.</translation>
    </message>
    <message>
        <source>this is a pipe or a device, not a file.</source>
        <translation>это канал или устройство, а не файл.</translation>
    </message>
    <message>
        <source>cannot be written: %1.</source>
        <translation>не удаётся записать: %1.</translation>
    </message>
    <message>
        <source>the line is longer than the limit of 1 MB. This is no table, or its line ends were lost.</source>
        <translation>строка длиннее предельного 1 МБ. Это не таблица, либо в ней потеряны концы строк.</translation>
    </message>
    <message>
        <source>the file has more rows than the limit of %1 million. Split it.</source>
        <translation>в файле больше %1 млн строк, а это предел. Разделите его.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB.</source>
        <translation>файл больше предельных %1 МБ.</translation>
    </message>
    <message>
        <source>the disk is full, or the folder is read-only</source>
        <translation>диск заполнен или папка доступна только для чтения</translation>
    </message>
    <message>
        <source>this is not an Isogal project, or its first bytes are damaged.</source>
        <translation>это не проект Isogal, либо начало файла повреждено.</translation>
    </message>
    <message>
        <source>the disk is full or failing, or was taken away, so the change was not made.</source>
        <translation>диск заполнен, неисправен или отключён, поэтому изменение не внесено.</translation>
    </message>
    <message>
        <source>the project is read-only, so the change was not made.</source>
        <translation>проект доступен только для чтения, поэтому изменение не внесено.</translation>
    </message>
    <message>
        <source>the disk is full, so the change was not made.</source>
        <translation>диск заполнен, поэтому изменение не внесено.</translation>
    </message>
    <message>
        <source>another program is using the project. Try again when it has finished.</source>
        <translation>проект занят другой программой. Повторите, когда она закончит работу.</translation>
    </message>
    <message>
        <source>the file cannot be opened or created. Check the folder and its permissions.</source>
        <translation>не удаётся открыть или создать файл. Проверьте папку и права доступа к ней.</translation>
    </message>
    <message>
        <source>the project is damaged: %1. It has been left as it is. Restore it from a copy.</source>
        <translation>проект повреждён: %1. Он оставлен как есть. Восстановите его из копии.</translation>
    </message>
    <message>
        <source>Reading %1</source>
        <translation>Чтение %1</translation>
    </message>
    <message>
        <source>cells of -9999, or of 32767 and beyond, are taken as voids, though the file does not say that they are.</source>
        <translation>ячейки со значением -9999, а также 32767 и более по модулю приняты за пустые, хотя в файле это не указано.</translation>
    </message>
    <message>
        <source>it has heights such as %1 m, which no ground has. Check its units and its value for no data.</source>
        <translation>встречаются невозможные высоты, например %1 м. Проверьте единицы и значение для пустых ячеек.</translation>
    </message>
    <message>
        <source>it states no datum, so its longitude and latitude are taken as WGS 84.</source>
        <translation>система координат не указана, поэтому долгота и широта отнесены к WGS 84.</translation>
    </message>
    <message>
        <source>its system, %1, is not in degrees from Greenwich. Convert it.</source>
        <translation>в системе файла (%1) координаты заданы не в градусах от Гринвича. Пересчитайте его.</translation>
    </message>
    <message>
        <source>its coordinates are not degrees, as %1 would need.</source>
        <translation>координаты заданы не в градусах, как того требует %1.</translation>
    </message>
    <message>
        <source>it has no coordinate system, so the geoid under it is unknown.</source>
        <translation>нет системы координат, поэтому высота геоида неизвестна.</translation>
    </message>
    <message>
        <source>it has no coordinate system, so the stations cannot be placed on it. Name its system in %1dem-crs.</source>
        <translation>нет системы координат, поэтому пункты нельзя привязать к ЦМР. Укажите её систему в %1dem-crs.</translation>
    </message>
    <message>
        <source>it is in %1, and the stations have no coordinate system. Name theirs.</source>
        <translation>система файла — %1, а у пунктов системы координат нет. Укажите её.</translation>
    </message>
    <message>
        <source>the DEM lies under none of the stations (%1). It spans %2 to %3 east and %4 to %5 north in %6. Check the coordinate systems.</source>
        <translation>ни один пункт (%1) не попадает на ЦМР. Её границы: восток от %2 до %3, север от %4 до %5; система — %6. Проверьте системы координат.</translation>
    </message>
    <message>
        <source>DEMs beyond the reach of all stations, which add nothing</source>
        <translation>ЦМР за пределами радиуса всех пунктов, которые ничего не добавляют</translation>
    </message>
    <message>
        <source>the %1 million cells within reach of the stations need %2 GB of memory, and %3 GB can be had. Crop the fine DEM to some kilometres around the stations and add a coarser one, lessen the radius, or treat distant groups of stations apart.</source>
        <translation>для %1 млн ячеек в радиусе пунктов нужно %2 ГБ памяти, а доступно %3 ГБ. Обрежьте детальную ЦМР до нескольких километров вокруг пунктов и добавьте более грубую, уменьшите радиус или обработайте удалённые группы пунктов по отдельности.</translation>
    </message>
    <message>
        <source>the file cannot be read or written in this format.</source>
        <translation>файл не удаётся прочитать или записать в этом формате.</translation>
    </message>
    <message>
        <source>this installation of GDAL has no %1 driver.</source>
        <translation>в установленной библиотеке GDAL нет драйвера %1.</translation>
    </message>
    <message>
        <source>Stations to re-observe that have no coordinates, and are not in the GPX file</source>
        <translation>Пункты для перенаблюдения, у которых нет координат и которые не вошли в файл GPX</translation>
    </message>
    <message>
        <source>a grid is written as .tif, .nc, .grd or .asc.</source>
        <translation>сетка записывается в .tif, .nc, .grd или .asc.</translation>
    </message>
    <message>
        <source>the grid has more nodes than the limit of %1 million.</source>
        <translation>в сетке больше %1 млн узлов, а это предел.</translation>
    </message>
    <message>
        <source>the map&apos;s tiles</source>
        <translation>тайлы карты</translation>
    </message>
    <message>
        <source>KML needs a place on the Earth, and the data have no coordinate system.</source>
        <translation>для KML нужна географическая привязка, а у данных нет системы координат.</translation>
    </message>
    <message>
        <source>lines are written as .gpkg, .geojson, .shp, .kml, .dxf or .csv.</source>
        <translation>линии записываются в .gpkg, .geojson, .shp, .kml, .dxf или .csv.</translation>
    </message>
    <message>
        <source>a table is written as .csv, .tsv, .xlsx, .ods, .gpkg or .geojson.</source>
        <translation>таблица записывается в .csv, .tsv, .xlsx, .ods, .gpkg или .geojson.</translation>
    </message>
    <message>
        <source>it states no coordinate system, and is taken to be in the map&apos;s.</source>
        <translation>система координат не указана; принята система карты.</translation>
    </message>
    <message>
        <source>this is no grid, image or vector file. Overlays may be GeoTIFF, netCDF, Surfer, PNG or JPEG with a world file, GeoPackage, Shapefile, GeoJSON, KML, GPX or DXF.</source>
        <translation>это не сетка, не изображение и не векторный файл. На карту можно наложить GeoTIFF, netCDF, Surfer, PNG или JPEG с файлом привязки, GeoPackage, Shapefile, GeoJSON, KML, GPX или DXF.</translation>
    </message>
    <message>
        <source>there is no field %1 to label by.</source>
        <translation>нет поля %1 для подписей.</translation>
    </message>
    <message>
        <source>%1 figures lie beyond the reach of the map&apos;s projection.</source>
        <translation>объектов вне области действия проекции карты: %1.</translation>
    </message>
    <message>
        <source>the file holds no points, lines or polygons.</source>
        <translation>в файле нет ни точек, ни линий, ни многоугольников.</translation>
    </message>
    <message>
        <source>the image does not say where it lies. It needs a world file beside it.</source>
        <translation>изображение не привязано. Рядом с ним нужен файл привязки (world file).</translation>
    </message>
    <message>
        <source>every node of the grid is blank.</source>
        <translation>все узлы сетки пустые.</translation>
    </message>
    <message>
        <source>the file states %1, which is not the system given.</source>
        <translation>в файле указана система %1, а задана другая.</translation>
    </message>
    <message>
        <source>the grid states no coordinate system, and its cell of %1 looks like degrees.</source>
        <translation>у сетки не указана система координат, а её шаг %1 похож на градусы.</translation>
    </message>
    <message>
        <source>Degrees, WGS 84</source>
        <translation>Градусы, WGS 84</translation>
    </message>
    <message>
        <source>a grid has one band of values, and this file has %1.</source>
        <translation>у сетки должен быть один канал значений, а в этом файле их %1.</translation>
    </message>
    <message>
        <source>its coordinates cannot be read.</source>
        <translation>не удаётся прочитать координаты.</translation>
    </message>
    <message>
        <source>its nodes are not evenly spaced.</source>
        <translation>шаг между узлами непостоянен.</translation>
    </message>
    <message>
        <source>the file is cut short: it has %1 bytes, and its values take %2.</source>
        <translation>файл оборван: его размер %1 Б, а значения занимают %2 Б.</translation>
    </message>
    <message>
        <source>the grid is rotated or mirrored; its rows must run east.</source>
        <translation>сетка повёрнута или отражена; её строки должны идти на восток.</translation>
    </message>
    <message>
        <source>the file does not say where its cells lie.</source>
        <translation>в файле не указано положение ячеек.</translation>
    </message>
    <message>
        <source>the workbook unpacks to more than %1 MB. Save its table as CSV.</source>
        <translation>после распаковки книга занимает больше %1 МБ. Сохраните её таблицу в CSV.</translation>
    </message>
    <message>
        <source>the sheet is too large. Save its table as CSV.</source>
        <translation>лист слишком велик. Сохраните его таблицу в CSV.</translation>
    </message>
    <message>
        <source>the workbook is empty.</source>
        <translation>книга пуста.</translation>
    </message>
    <message>
        <source>the workbook has no filled sheet %1.</source>
        <translation>в книге нет заполненного листа %1.</translation>
    </message>
    <message>
        <source>more than one sheet could be the table. Each can be imported in turn.</source>
        <translation>таблица может быть на нескольких листах. Их можно импортировать по очереди.</translation>
    </message>
    <message>
        <source>the sheet %1 is read, as there are no known headings on %2.</source>
        <translation>прочитан лист %1, так как на остальных (%2) нет известных заголовков.</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or one with a password. Save it as .xlsx, .ods or .csv.</source>
        <translation>это книга старого формата .xls или книга с паролем. Сохраните её в .xlsx, .ods или .csv.</translation>
    </message>
    <message>
        <source>this is a damaged workbook, or another archive. Unpack an archive first.</source>
        <translation>это повреждённая книга или другой архив. Архив сначала распакуйте.</translation>
    </message>
    <message>
        <source>%1 is not a time of day.</source>
        <translation>%1 — не время суток.</translation>
    </message>
    <message>
        <source>the row has no date, and neither has the header above it.</source>
        <translation>даты нет ни в строке, ни в заголовке над ней.</translation>
    </message>
    <message>
        <source>%1 is not a latitude or longitude.</source>
        <translation>%1 — не широта и не долгота.</translation>
    </message>
    <message>
        <source>%1 is %2, and should be YES or NO.</source>
        <translation>%1: указано %2, а должно быть YES или NO.</translation>
    </message>
    <message>
        <source>a CG-5 row should have %1 fields here, and this has %2.</source>
        <translation>число полей в строке CG-5 здесь должно быть %1, а их %2.</translation>
    </message>
    <message>
        <source>the dump does not say whether the meter applied the tide; it is taken to have.</source>
        <translation>в файле не сказано, ввёл ли гравиметр лунно-солнечную поправку; принято, что ввёл.</translation>
    </message>
    <message>
        <source>the readings hold the meter&apos;s own terrain correction, so the gravity is not plain observed gravity.</source>
        <translation>в отсчёты введена поправка за рельеф самого гравиметра, поэтому значения не являются чисто наблюдёнными.</translation>
    </message>
    <message>
        <source>the dump has no GMT DIFF., so its clock is taken as UTC.</source>
        <translation>в файле нет GMT DIFF., поэтому время принято за UTC.</translation>
    </message>
    <message>
        <source>the rows have no dates. The meter&apos;s tide shows that they start on %1, later than the header says.</source>
        <translation>в строках нет дат. Судя по лунно-солнечной поправке гравиметра, они начинаются %1 — позже, чем указано в заголовке.</translation>
    </message>
    <message>
        <source>the rows have no dates. They are taken to start on %1, which the meter&apos;s tide does not confirm.</source>
        <translation>в строках нет дат. Принято, что они начинаются %1, но лунно-солнечная поправка гравиметра этого не подтверждает.</translation>
    </message>
    <message>
        <source>no note names the station, so such readings are named by their GPS position, and those within 15 m are one station.</source>
        <translation>пункт не назван в примечании, поэтому такие отсчёты названы по координатам GPS, а взятые в пределах 15 м отнесены к одному пункту.</translation>
    </message>
    <message>
        <source>Corrections is %1, and should be five digits, each 0 or 1.</source>
        <translation>Corrections: указано %1, а должно быть пять цифр, каждая 0 или 1.</translation>
    </message>
    <message>
        <source>the row has no station.</source>
        <translation>в строке не указан пункт.</translation>
    </message>
    <message>
        <source>the file does not say whether its tide is applied; it is taken to be.</source>
        <translation>в файле не сказано, введена ли его лунно-солнечная поправка; принято, что введена.</translation>
    </message>
    <message>
        <source>no Station line stands above this row.</source>
        <translation>выше этой строки нет строки Station.</translation>
    </message>
    <message>
        <source>%1 is not a time of the form yymmddhhmm.</source>
        <translation>%1 — не время вида ггммддччмм.</translation>
    </message>
    <message>
        <source>the readings are taken to be a CG-5&apos;s, with its tide applied.</source>
        <translation>принято, что это отсчёты CG-5 с введённой лунно-солнечной поправкой.</translation>
    </message>
    <message>
        <source>the row has %1 fields, and should have %2.</source>
        <translation>число полей в строке — %1, а должно быть %2.</translation>
    </message>
    <message>
        <source>the file has no column %1.</source>
        <translation>в файле нет столбца %1.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Текст</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Гравиметр</translation>
    </message>
    <message>
        <source>Its name or number.</source>
        <translation>Его название или номер.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Of the first row, as in 2025-03-04.</source>
        <translation>Дата первой строки, например 2025-03-04.</translation>
    </message>
    <message>
        <source>Clock minus UTC</source>
        <translation>Часы минус UTC</translation>
    </message>
    <message>
        <source>3 for Moscow, -7 for Denver.</source>
        <translation>3 для Москвы, -7 для Денвера.</translation>
    </message>
    <message>
        <source>h</source>
        <translation>ч</translation>
    </message>
    <message>
        <source>Readings are in</source>
        <translation>Единицы отсчётов</translation>
    </message>
    <message>
        <source>Dial units need the meter&apos;s table or scale factor. Neither holds a tide.</source>
        <translation>Для делений шкалы нужна таблица гравиметра или цена деления. В обоих случаях отсчёты — без лунно-солнечной поправки.</translation>
    </message>
    <message>
        <source>Dial units</source>
        <translation>Деления шкалы</translation>
    </message>
    <message>
        <source>Name of the page</source>
        <translation>Имя страницы</translation>
    </message>
    <message>
        <source>The name of an earlier page replaces it.</source>
        <translation>Если страница с таким именем уже есть, она будет заменена.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Строки</translation>
    </message>
    <message>
        <source>STATION;TIME;READING, then optionally ;TEMPERATURE;SENSOR HEIGHT IN M;* after a range reset.</source>
        <translation>ПУНКТ;ВРЕМЯ;ОТСЧЁТ, далее по желанию ;ТЕМПЕРАТУРА;ВЫСОТА ДАТЧИКА В М;* после изменения диапазона.</translation>
    </message>
    <message>
        <source>date: %1 is not a date such as 2025-03-04.</source>
        <translation>date: %1 — не дата вида 2025-03-04.</translation>
    </message>
    <message>
        <source>Row %1 of the field book, %2: %3</source>
        <translation>Строка %1 полевого журнала, %2: %3</translation>
    </message>
    <message>
        <source>there are too many cells.</source>
        <translation>слишком много ячеек.</translation>
    </message>
    <message>
        <source>it needs a station, a time such as 10:04, and a reading.</source>
        <translation>нужны пункт, время вида 10:04 и отсчёт.</translation>
    </message>
    <message>
        <source>the time is earlier than that of the row above.</source>
        <translation>время раньше, чем в предыдущей строке.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 — не число.</translation>
    </message>
    <message>
        <source>%1 is %2, and should be yes or no.</source>
        <translation>%1: указано %2, а должно быть «да» или «нет» (yes, no).</translation>
    </message>
    <message>
        <source>the file names no meter, so the meter is called %1.</source>
        <translation>гравиметр в файле не указан, поэтому он назван %1.</translation>
    </message>
    <message>
        <source>the report ends without a line %1.</source>
        <translation>в отчёте нет строки %1.</translation>
    </message>
    <message>
        <source>%1 is %2, and should end in %3.</source>
        <translation>%1: указано %2, а в конце должно стоять %3.</translation>
    </message>
    <message>
        <source>the latitude</source>
        <translation>широта</translation>
    </message>
    <message>
        <source>the longitude</source>
        <translation>долгота</translation>
    </message>
    <message>
        <source>the height</source>
        <translation>высота</translation>
    </message>
    <message>
        <source>the report has no station name, or no gravity in µGal.</source>
        <translation>в отчёте нет названия пункта или силы тяжести в мкГал.</translation>
    </message>
    <message>
        <source>gravity</source>
        <translation>сила тяжести</translation>
    </message>
    <message>
        <source>its error</source>
        <translation>её погрешность</translation>
    </message>
    <message>
        <source>the gradient</source>
        <translation>градиент</translation>
    </message>
    <message>
        <source>lines without gravity, which are no datum</source>
        <translation>строки без силы тяжести, которые не дают исходных значений</translation>
    </message>
    <message>
        <source>the row should have a number, a name, latitude, longitude and height.</source>
        <translation>в строке должны быть номер, название, широта, долгота и высота.</translation>
    </message>
    <message>
        <source>meter %1 has two different tables.</source>
        <translation>у гравиметра %1 две разные таблицы.</translation>
    </message>
    <message>
        <source>the counter</source>
        <translation>отсчёт по счётчику</translation>
    </message>
    <message>
        <source>the factor</source>
        <translation>цена деления</translation>
    </message>
    <message>
        <source>the counter values of a dial table must rise.</source>
        <translation>отсчёты по счётчику в таблице микрометра должны возрастать.</translation>
    </message>
    <message>
        <source>a row of a dial table should have counter, mGal and factor, below a meter&apos;s name.</source>
        <translation>строка таблицы микрометра должна стоять под названием гравиметра и содержать отсчёт по счётчику, мГал и цену деления.</translation>
    </message>
    <message>
        <source>%1 repeats the figures of the height, and is probably mistyped.</source>
        <translation>%1: цифры те же, что у высоты; вероятно, это опечатка.</translation>
    </message>
    <message>
        <source>an empty cell under %1 is taken to repeat the one above.</source>
        <translation>принято, что пустая ячейка в столбце %1 повторяет ячейку выше.</translation>
    </message>
    <message>
        <source>the gradient in mGal/m</source>
        <translation>градиент в мГал/м</translation>
    </message>
    <message>
        <source>the system is %1, and should be potsdam or igsn71.</source>
        <translation>указана система %1, а должна быть potsdam или igsn71.</translation>
    </message>
    <message>
        <source>there is no station column, so stations are named %1:LINE.</source>
        <translation>столбца с пунктами нет, поэтому они названы %1:СТРОКА.</translation>
    </message>
    <message>
        <source>no column is recognised as the height; name one as height_m.</source>
        <translation>столбец высот не распознан; укажите его как height_m.</translation>
    </message>
    <message>
        <source>lines with only words, skipped as remarks</source>
        <translation>строки из одних слов, пропущенные как примечания</translation>
    </message>
    <message>
        <source>station %1 already has another gravity on line %2. If these are readings, the table needs a time_utc column.</source>
        <translation>у пункта %1 уже есть другое значение силы тяжести в строке %2. Если это отсчёты, в таблице нужен столбец time_utc.</translation>
    </message>
    <message>
        <source>the height above the mark in m</source>
        <translation>высота над маркой в м</translation>
    </message>
    <message>
        <source>the tie starts and ends at the same station, %1.</source>
        <translation>связь начинается и кончается на одном пункте, %1.</translation>
    </message>
    <message>
        <source>this is a 3D volume, with the inlines %1. Choose one.</source>
        <translation>это куб 3D с инлайнами %1. Выберите один.</translation>
    </message>
    <message>
        <source>The first inline</source>
        <translation>Первый инлайн</translation>
    </message>
    <message>
        <source>it has no inline %1. Its inlines run from %2.</source>
        <translation>инлайна %1 нет. Диапазон инлайнов: %2.</translation>
    </message>
    <message>
        <source>the offsets (byte 37) are all 0, so they are measured between the coordinates.</source>
        <translation>все удаления (байт 37) равны 0, поэтому они вычислены по координатам.</translation>
    </message>
    <message>
        <source>trace %1 has no coordinates in metres to be binned by.</source>
        <translation>у трассы %1 нет координат в метрах, нужных для бинирования.</translation>
    </message>
    <message>
        <source>its midpoints span %1 m, which is too many bins.</source>
        <translation>средние точки растянуты на %1 м: бинов получается слишком много.</translation>
    </message>
    <message>
        <source>the bins lie along one straight line, and some midpoints %1 m to its side.</source>
        <translation>бины лежат на одной прямой, а некоторые средние точки — в %1 м от неё.</translation>
    </message>
    <message>
        <source>it has no CDP numbers (byte 21), so its traces are numbered in order. To sort them to CMPs, give the option bin.</source>
        <translation>номеров ОГТ (байт 21) нет, поэтому трассы пронумерованы по порядку. Для сортировки по ОГТ задайте параметр bin.</translation>
    </message>
    <message>
        <source>its CDP numbers (byte 21) are absent or repeat, so its traces are numbered in order.</source>
        <translation>номера ОГТ (байт 21) отсутствуют или повторяются, поэтому трассы пронумерованы по порядку.</translation>
    </message>
    <message>
        <source>its coordinates are degrees, which are taken to be on WGS 84.</source>
        <translation>координаты заданы в градусах и отнесены к WGS 84.</translation>
    </message>
    <message>
        <source>its coordinates lie far outside %1. Check the system, the scalar and the bytes.</source>
        <translation>координаты лежат далеко за пределами системы %1. Проверьте систему, множитель и байты.</translation>
    </message>
    <message>
        <source>its coordinates are projected to %1 (%2), in which results are written.</source>
        <translation>координаты пересчитаны в %1 (%2); в этой системе записываются результаты.</translation>
    </message>
    <message>
        <source>it does not give two places within the line&apos;s CDPs, which run from %1 to %2.</source>
        <translation>нет двух точек с координатами в диапазоне ОГТ профиля, от %1 до %2.</translation>
    </message>
    <message>
        <source>%1 of the line&apos;s %2 CDPs lie beyond its coordinates, and are placed straight on from the ends.</source>
        <translation>часть ОГТ профиля (%1 из %2) лежит за крайними точками с координатами и размещена на прямом продолжении его концов.</translation>
    </message>
    <message>
        <source>CDPs that lie over ten steps from the one before; check their coordinates</source>
        <translation>ОГТ, отстоящие от предыдущей более чем на десять шагов; проверьте их координаты</translation>
    </message>
    <message>
        <source>its CDPs are %1 m apart. Check the coordinate system and the scalar.</source>
        <translation>шаг ОГТ равен %1 м. Проверьте систему координат и множитель.</translation>
    </message>
    <message>
        <source>The line has no CDP %1. Its CDPs run from %2 to %3.</source>
        <translation>На профиле нет ОГТ %1. Его ОГТ — от %2 до %3.</translation>
    </message>
    <message>
        <source>This needs distances along the line, and its file has no coordinates. Give the line a spacing, or a table of navigation.</source>
        <translation>Нужны расстояния вдоль профиля, а в его файле нет координат. Задайте шаг ОГТ или таблицу координат.</translation>
    </message>
    <message>
        <source>it holds over %1 traces.</source>
        <translation>число трасс превышает %1.</translation>
    </message>
    <message>
        <source>its samples are shorter than four bytes, and so neither IBM nor IEEE floats.</source>
        <translation>отсчёты короче четырёх байт, то есть это не числа с плавающей точкой IBM или IEEE.</translation>
    </message>
    <message>
        <source>Sample interval</source>
        <translation>Шаг дискретизации</translation>
    </message>
    <message>
        <source>In place of the headers&apos; own.</source>
        <translation>Вместо указанного в заголовках.</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>мс</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Отсчёты</translation>
    </message>
    <message>
        <source>For a file whose format code is wrong. If unset, as the code says.</source>
        <translation>Для файла с неверным кодом формата. Если не задано — согласно коду.</translation>
    </message>
    <message>
        <source>IBM floats</source>
        <translation>Вещественные IBM</translation>
    </message>
    <message>
        <source>IEEE floats</source>
        <translation>Вещественные IEEE</translation>
    </message>
    <message>
        <source>trace %1 cannot be read. The file has changed, or the disk has failed.</source>
        <translation>не удаётся прочитать трассу %1. Файл изменился, или диск неисправен.</translation>
    </message>
    <message>
        <source>the header of trace %1 gives %2 samples, and that of the first %3. Traces of different lengths are not read; if they should be alike, the file is damaged there, or its count of %4 is wrong.</source>
        <translation>число отсчётов в заголовке трассы %1 — %2, а в заголовке первой — %3. Трассы разной длины не читаются; если длина должна быть одинаковой, то файл в этом месте повреждён или указанное в нём число отсчётов, %4, неверно.</translation>
    </message>
    <message>
        <source>no header gives the interval of the samples. Give the option interval.</source>
        <translation>шаг дискретизации не указан ни в одном заголовке. Задайте параметр interval.</translation>
    </message>
    <message>
        <source>the traces&apos; delays (byte 109) run from %1 to %2 ms.</source>
        <translation>задержки трасс (байт 109) меняются от %1 до %2 мс.</translation>
    </message>
    <message>
        <source>If that field holds something else, leave it out.</source>
        <translation>Если в этом поле записано что-то другое, исключите его.</translation>
    </message>
    <message>
        <source>Ignore the delays</source>
        <translation>Не учитывать задержки</translation>
    </message>
    <message>
        <source>Each trace is placed to the nearest sample.</source>
        <translation>Каждая трасса сдвинута с точностью до отсчёта.</translation>
    </message>
    <message>
        <source>the samples are labelled IBM and read so, but %1 % of them are not normalised. They are probably IEEE: set the option format to ieee.</source>
        <translation>отсчёты помечены как IBM и так и прочитаны, но %1 % из них не нормализованы. Вероятно, это IEEE: задайте параметру format значение ieee.</translation>
    </message>
    <message>
        <source>32-bit integers</source>
        <translation>32-битные целые</translation>
    </message>
    <message>
        <source>16-bit integers</source>
        <translation>16-битные целые</translation>
    </message>
    <message>
        <source>8-bit integers</source>
        <translation>8-битные целые</translation>
    </message>
    <message>
        <source>some samples are not finite numbers, and are taken as 0.</source>
        <translation>часть отсчётов — не конечные числа; они приняты равными 0.</translation>
    </message>
    <message>
        <source>its samples have the format code %1 (byte 3225). Only 1, 2, 3, 5 and 8 are read.</source>
        <translation>код формата отсчётов — %1 (байт 3225). Читаются только 1, 2, 3, 5 и 8.</translation>
    </message>
    <message>
        <source>the binary header gives %1 samples a trace and the trace headers %2, and neither fits the %3 bytes of traces.</source>
        <translation>число отсчётов в трассе по двоичному заголовку — %1, по заголовкам трасс — %2, и ни одно не согласуется с объёмом трасс, %3 Б.</translation>
    </message>
    <message>
        <source>the binary header gives %1 samples a trace and the trace headers %2. Only %3 fits the file&apos;s size, and is used.</source>
        <translation>число отсчётов в трассе по двоичному заголовку — %1, по заголовкам трасс — %2. С размером файла согласуется только %3; оно и принято.</translation>
    </message>
    <message>
        <source>the binary header gives an interval of %1 µs and the trace headers %2. The first is used, unless the option interval is set.</source>
        <translation>шаг дискретизации по двоичному заголовку — %1 мкс, по заголовкам трасс — %2. Принят первый, если не задан параметр interval.</translation>
    </message>
    <message>
        <source>this is neither SEG-Y nor SU: byte 3225 holds no format code, and byte 115 no count of samples that fits the file&apos;s size.</source>
        <translation>это не SEG-Y и не SU: в байте 3225 нет кода формата, а в байте 115 — числа отсчётов, согласного с размером файла.</translation>
    </message>
    <message>
        <source>its headers give %1 samples a trace.</source>
        <translation>число отсчётов в трассе по заголовкам — %1.</translation>
    </message>
    <message>
        <source>it holds no whole trace: one of %1 samples takes %2 bytes, and there are %3.</source>
        <translation>нет ни одной целой трассы: при числе отсчётов %1 трасса занимает %2 Б, а имеется %3 Б.</translation>
    </message>
    <message>
        <source>the file is truncated, or its headers contradict its size. It holds %1 whole traces of %2 samples. Trace %3 lacks %4 of its %5 bytes and is left out, and any after it are missing.</source>
        <translation>файл оборван, или заголовки противоречат его размеру. Целых трасс: %1, отсчётов в каждой: %2. Трассе %3 не хватает %4 из %5 Б, и она пропущена, а следующие за ней, если были, утрачены.</translation>
    </message>
    <message>
        <source>SEG-Y holds at most 65 535 samples, 65.535 ms apart, and a delay of 32 767 ms.</source>
        <translation>SEG-Y вмещает не более 65 535 отсчётов с шагом до 65.535 мс и задержкой до 32 767 мс.</translation>
    </message>
    <message>
        <source>sections are written as .sgy or .segy.</source>
        <translation>разрезы записываются в .sgy или .segy.</translation>
    </message>
    <message>
        <source>the result at CDP %1 is not finite. The input&apos;s amplitudes may be too large: check its format.</source>
        <translation>результат на ОГТ %1 — не конечное число. Возможно, амплитуды на входе слишком велики: проверьте формат.</translation>
    </message>
    <message>
        <source>Sorts by the midpoints&apos; coordinates into bins this long. If unset, by the headers&apos; CDP numbers.</source>
        <translation>Сортирует трассы по координатам средних точек в бины такой длины. Если не задано — по номерам ОГТ из заголовков.</translation>
    </message>
    <message>
        <source>Its system</source>
        <translation>Система координат</translation>
    </message>
    <message>
        <source>Of the line&apos;s coordinates, such as EPSG:32645. If unset, the map&apos;s.</source>
        <translation>Для координат профиля, например EPSG:32645. Если не задана — система карты.</translation>
    </message>
    <message>
        <source>CDP spacing</source>
        <translation>Шаг ОГТ</translation>
    </message>
    <message>
        <source>For a line without coordinates, or in place of the headers&apos;.</source>
        <translation>Для профиля без координат или вместо координат из заголовков.</translation>
    </message>
    <message>
        <source>Inline</source>
        <translation>Инлайн</translation>
    </message>
    <message>
        <source>Takes one line out of a 3D volume.</source>
        <translation>Выбирает один профиль из куба 3D.</translation>
    </message>
    <message>
        <source>The navigation of %1</source>
        <translation>Таблица координат для %1</translation>
    </message>
    <message>
        <source>its CDPs, %1 to %2, are not those of the line.</source>
        <translation>ОГТ файла, от %1 до %2, не совпадают с ОГТ профиля.</translation>
    </message>
    <message>
        <source>a section or a gather of it has over %1 samples.</source>
        <translation>число отсчётов в разрезе или сейсмограмме превышает %1.</translation>
    </message>
    <message>
        <source>it holds gathers, and this needs a stack. Stack it first.</source>
        <translation>в файле сейсмограммы, а нужен суммарный разрез. Сначала выполните суммирование.</translation>
    </message>
    <message>
        <source>it has one trace to each CDP, and this needs gathers.</source>
        <translation>в файле по одной трассе на ОГТ, а нужны сейсмограммы.</translation>
    </message>
    <message>
        <source>the unit %1 of the column %2 is unknown.</source>
        <translation>единица %1 в столбце %2 неизвестна.</translation>
    </message>
    <message>
        <source>the column %1 is given both in %2 and in %3. Keep one unit.</source>
        <translation>для столбца %1 указаны сразу две единицы: %2 и %3. Оставьте одну.</translation>
    </message>
    <message>
        <source>more than one column could be %1.</source>
        <translation>под %1 подходит несколько столбцов.</translation>
    </message>
    <message>
        <source>there is no column for %1 among %2.</source>
        <translation>нет столбца для %1; имеются: %2.</translation>
    </message>
    <message>
        <source>%1 stays under 20, and may be in seconds or in milliseconds. Give it in seconds, headed time_s.</source>
        <translation>в столбце %1 нет значений больше 20: это могут быть и секунды, и миллисекунды. Задайте время в секундах под заголовком time_s.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1: ячейка пуста.</translation>
    </message>
    <message>
        <source>%1 is %2, which is no time of a reflection. Leave the cell empty for none.</source>
        <translation>%1: значение %2 не может быть временем отражения. Если времени нет, оставьте ячейку пустой.</translation>
    </message>
    <message>
        <source>it holds several lines, and this takes one.</source>
        <translation>в таблице несколько профилей, а нужен один.</translation>
    </message>
    <message>
        <source>it has no rows for the line %1. Name the line as the table does.</source>
        <translation>нет строк для профиля %1. Назовите профиль так же, как в таблице.</translation>
    </message>
    <message>
        <source>it is of the line %1, and is taken for %2.</source>
        <translation>таблица относится к профилю %1, но принята для %2.</translation>
    </message>
    <message>
        <source>the row has no coordinates.</source>
        <translation>в строке нет координат.</translation>
    </message>
    <message>
        <source>CDP %1 is listed twice, with different coordinates.</source>
        <translation>ОГТ %1 указана дважды с разными координатами.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Запись</translation>
    </message>
    <message>
        <source>CDP</source>
        <translation>ОГТ</translation>
    </message>
    <message>
        <source>Offset, m</source>
        <translation>Удаление, м</translation>
    </message>
    <message>
        <source>Source X</source>
        <translation>X ПВ</translation>
    </message>
    <message>
        <source>Source Y</source>
        <translation>Y ПВ</translation>
    </message>
    <message>
        <source>Receiver X</source>
        <translation>X ПП</translation>
    </message>
    <message>
        <source>Receiver Y</source>
        <translation>Y ПП</translation>
    </message>
    <message>
        <source>CDP X</source>
        <translation>X ОГТ</translation>
    </message>
    <message>
        <source>CDP Y</source>
        <translation>Y ОГТ</translation>
    </message>
    <message>
        <source>Source elevation, m</source>
        <translation>Высота ПВ, м</translation>
    </message>
    <message>
        <source>Receiver elevation, m</source>
        <translation>Высота ПП, м</translation>
    </message>
    <message>
        <source>Delay, ms</source>
        <translation>Задержка, мс</translation>
    </message>
    <message>
        <source>Crossline</source>
        <translation>Кросслайн</translation>
    </message>
    <message>
        <source>Coordinate scalar</source>
        <translation>Множитель координат</translation>
    </message>
    <message>
        <source>In place of the headers&apos; own. A negative one divides.</source>
        <translation>Вместо указанного в заголовках. Отрицательный служит делителем.</translation>
    </message>
    <message>
        <source>Header bytes</source>
        <translation>Байты заголовка</translation>
    </message>
    <message>
        <source>Remaps fields, as in cdp=17 cdp-x=73 offset=37:2, where :2 is a length; 0 leaves one out. The fields are %1.</source>
        <translation>Переназначает поля, например cdp=17 cdp-x=73 offset=37:2, где :2 — длина; 0 исключает поле. Поля: %1.</translation>
    </message>
    <message>
        <source>bytes: %1 is no field of a trace&apos;s header.</source>
        <translation>bytes: в заголовке трассы нет поля %1.</translation>
    </message>
    <message>
        <source>bytes: %1 should give a position within the 240 bytes, and a length of 2 or 4.</source>
        <translation>bytes: в %1 нужны позиция в пределах 240 байт и длина 2 или 4.</translation>
    </message>
    <message>
        <source>the coordinate scalar %1 (byte %2) is no power of ten, so the coordinates are not used. To use them, give the option scalar.</source>
        <translation>множитель координат %1 (байт %2) — не степень десяти, поэтому координаты не используются. Чтобы использовать их, задайте параметр scalar.</translation>
    </message>
    <message>
        <source>the time scalar %1 (byte %2) is no power of ten, and is not applied.</source>
        <translation>множитель времени %1 (байт %2) — не степень десяти и не применяется.</translation>
    </message>
    <message>
        <source>the elevation scalar %1 (byte %2) is no power of ten, so the elevations are not used.</source>
        <translation>множитель высот %1 (байт %2) — не степень десяти, поэтому высоты не используются.</translation>
    </message>
    <message>
        <source>byte 89 calls the coordinates angles, but they are too large for that, and are taken as lengths.</source>
        <translation>согласно байту 89 координаты угловые, но они для этого слишком велики и приняты за линейные.</translation>
    </message>
    <message>
        <source>coordinates in degrees, minutes and seconds (byte 89) are not read. Give a table of navigation.</source>
        <translation>координаты в градусах, минутах и секундах (байт 89) не читаются. Задайте таблицу координат.</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Трасса</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>the %1 ends without any reading.</source>
        <translation>это %1 без единого отсчёта.</translation>
    </message>
    <message>
        <source>CG-5 dump</source>
        <translation>файл CG-5</translation>
    </message>
    <message>
        <source>CG-6 field-computer log</source>
        <translation>журнал полевого компьютера CG-6</translation>
    </message>
    <message>
        <source>CG-6 file</source>
        <translation>файл CG-6</translation>
    </message>
    <message>
        <source>CG-3 dump</source>
        <translation>файл CG-3</translation>
    </message>
    <message>
        <source>Burris file</source>
        <translation>файл Burris</translation>
    </message>
    <message>
        <source>Chinese field book</source>
        <translation>китайский полевой журнал</translation>
    </message>
    <message>
        <source>Austrian field book</source>
        <translation>австрийский полевой журнал</translation>
    </message>
    <message>
        <source>report of absolute gravity</source>
        <translation>отчёт об абсолютных измерениях</translation>
    </message>
    <message>
        <source>table of the Austrian base network</source>
        <translation>каталог опорной сети Австрии</translation>
    </message>
    <message>
        <source>Chinese station list</source>
        <translation>китайский список пунктов</translation>
    </message>
    <message>
        <source>file of dial tables</source>
        <translation>файл таблиц микрометра</translation>
    </message>
    <message>
        <source>this is a %1, and cannot be read as %2.</source>
        <translation>это %1; прочитать такой файл как %2 нельзя.</translation>
    </message>
    <message>
        <source>Check the stations&apos; names.</source>
        <translation>Проверьте названия пунктов.</translation>
    </message>
    <message>
        <source>the headings %1 are not those of a table of stations, datum, readings or ties.</source>
        <translation>заголовки %1 не подходят для таблицы пунктов, исходных значений, отсчётов или связей.</translation>
    </message>
    <message>
        <source>table of ties</source>
        <translation>таблица связей</translation>
    </message>
    <message>
        <source>CG-5 table</source>
        <translation>таблица CG-5</translation>
    </message>
    <message>
        <source>table of readings</source>
        <translation>таблица отсчётов</translation>
    </message>
    <message>
        <source>dial table</source>
        <translation>таблица микрометра</translation>
    </message>
    <message>
        <source>earlier epoch</source>
        <translation>предыдущая эпоха</translation>
    </message>
    <message>
        <source>datum table</source>
        <translation>таблица исходных значений</translation>
    </message>
    <message>
        <source>station table</source>
        <translation>таблица пунктов</translation>
    </message>
    <message>
        <source>columns that are not read</source>
        <translation>непрочитанные столбцы</translation>
    </message>
    <message>
        <source>gravity in mGal</source>
        <translation>сила тяжести в мГал</translation>
    </message>
    <message>
        <source>the standard deviation in mGal</source>
        <translation>СКП в мГал</translation>
    </message>
    <message>
        <source>the tide in mGal</source>
        <translation>лунно-солнечная поправка в мГал</translation>
    </message>
    <message>
        <source>the duration in s</source>
        <translation>длительность в с</translation>
    </message>
    <message>
        <source>the sensor height in m</source>
        <translation>высота датчика в м</translation>
    </message>
    <message>
        <source>readings: %1</source>
        <translation>отсчётов: %1</translation>
    </message>
    <message>
        <source>of them struck out: %1</source>
        <translation>из них вычеркнуто: %1</translation>
    </message>
    <message>
        <source>stations: %1</source>
        <translation>пунктов: %1</translation>
    </message>
    <message>
        <source>datum stations: %1</source>
        <translation>исходных пунктов: %1</translation>
    </message>
    <message>
        <source>ties: %1</source>
        <translation>связей: %1</translation>
    </message>
    <message>
        <source>meters: %1</source>
        <translation>гравиметров: %1</translation>
    </message>
    <message>
        <source>%1 is %2, which is a latitude.</source>
        <translation>%1: указано %2, а это широта.</translation>
    </message>
    <message>
        <source>%1 is in whole degrees. If the column after it holds minutes, head it min.</source>
        <translation>в столбце %1 целые градусы. Если в следующем столбце минуты, озаглавьте его «мин» или min.</translation>
    </message>
    <message>
        <source>column %1 is %2, which does not continue the angle before it.</source>
        <translation>в столбце %1 стоит %2, что не может быть продолжением угла слева.</translation>
    </message>
    <message>
        <source>the hemisphere %1 does not go with the %2 %3.</source>
        <translation>полушарие %1 не согласуется со значением %3 (%2).</translation>
    </message>
    <message>
        <source>%1 is not a date of the form year, month, day.</source>
        <translation>%1 — не дата вида год, месяц, день.</translation>
    </message>
    <message>
        <source>the table has more than %1 columns.</source>
        <translation>число столбцов в таблице превышает %1.</translation>
    </message>
    <message>
        <source> If it is a table, say what its columns hold, as in --column station=%1.</source>
        <translation> Если это таблица, укажите, что в её столбцах, например --column station=%1.</translation>
    </message>
    <message>
        <source>this is no gravimeter file, nor a table with headings such as station, latitude or gravity_mgal. It starts with %1.</source>
        <translation>это не файл гравиметра и не таблица с заголовками вроде «пункт», «широта» или gravity_mgal. Начало файла: %1.</translation>
    </message>
    <message>
        <source>the table has a header but no rows.</source>
        <translation>в таблице есть шапка, но нет строк.</translation>
    </message>
    <message>
        <source>units: %1 is no unit of %2.</source>
        <translation>units: единица %1 не подходит для %2.</translation>
    </message>
    <message>
        <source>lines with fewer cells than the header</source>
        <translation>строки, где ячеек меньше, чем в шапке</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Столбец %1</translation>
    </message>
    <message>
        <source>two columns have the heading %1.</source>
        <translation>заголовок %1 стоит над двумя столбцами.</translation>
    </message>
    <message>
        <source>there is no column %1 among %2.</source>
        <translation>нет столбца %1; имеются: %2.</translation>
    </message>
    <message>
        <source>the row ends before the column %1.</source>
        <translation>строка кончается раньше столбца %1.</translation>
    </message>
    <message>
        <source>%1 is %2, which is not a number.</source>
        <translation>%1: указано %2, а это не число.</translation>
    </message>
    <message>
        <source>%1 repeats the figures of the height.</source>
        <translation>%1: цифры те же, что у высоты.</translation>
    </message>
    <message>
        <source>There are more faults below.</source>
        <translation>Ниже есть и другие ошибки.</translation>
    </message>
    <message>
        <source> If it is a coordinate system, name that too, as in --crs EPSG:4284.</source>
        <translation> Если это система координат, укажите и её, например --crs EPSG:4284.</translation>
    </message>
    <message>
        <source>Take it as it is</source>
        <translation>Принять как есть</translation>
    </message>
    <message>
        <source>the column %1 has the unit %2 below it.</source>
        <translation>под заголовком %1 указана другая единица: %2.</translation>
    </message>
    <message>
        <source>%1 is %2, where the comma may mark decimals or thousands.</source>
        <translation>%1: в числе %2 запятая может отделять и дробную часть, и тысячи.</translation>
    </message>
    <message>
        <source>%1 is %2, where the point may mark decimals or thousands.</source>
        <translation>%1: в числе %2 точка может отделять и дробную часть, и тысячи.</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Десятичная точка</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Десятичная запятая</translation>
    </message>
    <message>
        <source>%1 is %2, but its first cell is %3. Give all cells one unit.</source>
        <translation>%1: указано %2, а в первой ячейке — %3. Приведите все ячейки к одной единице.</translation>
    </message>
    <message>
        <source>%1 is %2. Give it in metres.</source>
        <translation>%1: указано %2. Задайте значение в метрах.</translation>
    </message>
    <message>
        <source>the cell under %1 is empty.</source>
        <translation>ячейка в столбце %1 пуста.</translation>
    </message>
    <message>
        <source>%1 may run east, or north as in Gauss-Krueger tables.</source>
        <translation>ось %1 может быть направлена на восток или, как в системе Гаусса — Крюгера, на север.</translation>
    </message>
    <message>
        <source>%1 runs east</source>
        <translation>%1 — на восток</translation>
    </message>
    <message>
        <source>%1 runs north</source>
        <translation>%1 — на север</translation>
    </message>
    <message>
        <source>%1 is taken to run east and %2 north, as only that fits %3.</source>
        <translation>принято, что ось %1 направлена на восток, а %2 — на север: только так координаты подходят к системе %3.</translation>
    </message>
    <message>
        <source>easting %1 and northing %2 lie far outside %3. Check the coordinate system, the zone and the order of the two.</source>
        <translation>координаты %1 (восток) и %2 (север) лежат далеко за пределами системы %3. Проверьте систему координат, зону и порядок координат.</translation>
    </message>
    <message>
        <source>lines in a neighbouring zone, reprojected into zone %1</source>
        <translation>строки из соседней зоны, пересчитанные в зону %1</translation>
    </message>
    <message>
        <source>heights above the ellipsoid need the geoid, and so a coordinate system. Name one, as in --crs EPSG:32610.</source>
        <translation>для высот над эллипсоидом нужен геоид, а значит, и система координат. Укажите её, например --crs EPSG:32610.</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Система координат</translation>
    </message>
    <message>
        <source>What easting and northing are, such as EPSG:32610 or EPSG:28407. If unset, local metres.</source>
        <translation>Система прямоугольных координат, например EPSG:32610 или EPSG:28407. Если не задана — местная, в метрах.</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Names a column outright, by its heading or its number from 1, as in height_m=zWGS84.</source>
        <translation>Явно указывает столбец по заголовку или по номеру, начиная с 1, например height_m=zWGS84.</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Единицы</translation>
    </message>
    <message>
        <source>Gives a column&apos;s unit, as in height_m=ft or gravity_mgal=ugal. If unset, that of its heading.</source>
        <translation>Задаёт единицу столбца, например height_m=ft или gravity_mgal=ugal. Если не задана — берётся из заголовка.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Лист</translation>
    </message>
    <message>
        <source>The name of a workbook&apos;s sheet. If unset, the only one that holds a table.</source>
        <translation>Имя листа книги. Если не задано — единственный лист с таблицей.</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Десятичный знак</translation>
    </message>
    <message>
        <source>For numbers such as 1,219. If unset, the other numbers must show it.</source>
        <translation>Для чисел вида 1,219. Если не задан, он должен быть ясен из других чисел.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Точка</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Запятая</translation>
    </message>
    <message>
        <source>What the table&apos;s heights are measured from. If unset, sea level.</source>
        <translation>От чего отсчитаны высоты в таблице. Если не задано — от уровня моря.</translation>
    </message>
    <message>
        <source>Sea level</source>
        <translation>Уровень моря</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>Эллипсоид</translation>
    </message>
    <message>
        <source>Geoid</source>
        <translation>Геоид</translation>
    </message>
    <message>
        <source>For heights above the ellipsoid: EGM2008, or a height system&apos;s EPSG code, if PROJ has its grid. If unset, EGM96.</source>
        <translation>Для высот над эллипсоидом: EGM2008 или код EPSG системы высот, если в PROJ есть её сетка. Если не задан — EGM96.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>For text that is not UTF-8 or UTF-16, such as windows-1251 or latin1. If unset, its words must show it.</source>
        <translation>Для текста не в UTF-8 и не в UTF-16, например windows-1251 или latin1. Если не задана, она должна быть ясна из слов текста.</translation>
    </message>
    <message>
        <source>The meter&apos;s name, for a file that gives none. If unset, the file&apos;s name.</source>
        <translation>Название гравиметра, если его нет в файле. Если не задано — имя файла.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Даты</translation>
    </message>
    <message>
        <source>The order in a table&apos;s dates such as 03/04/2025. If unset, the dates must show it.</source>
        <translation>Порядок чисел в датах вида 03/04/2025. Если не задан, он должен быть ясен из самих дат.</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Сначала день</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Сначала месяц</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Сначала год</translation>
    </message>
    <message>
        <source>For a table whose times state no zone: 3 for Moscow, -7 for Denver.</source>
        <translation>Для таблицы, где у времени не указан пояс: 3 для Москвы, -7 для Денвера.</translation>
    </message>
    <message>
        <source>the text is read as %1, which gives %2. Name the encoding if that is wrong.</source>
        <translation>текст прочитан в кодировке %1, получилось %2. Если это неверно, укажите кодировку.</translation>
    </message>
    <message>
        <source>the text is UTF-8 except here, where it has %1. Type that again.</source>
        <translation>текст в UTF-8, кроме этого места: %1. Наберите его заново.</translation>
    </message>
    <message>
        <source>the text is not UTF-8, and does not show what encoding it is in.</source>
        <translation>текст не в UTF-8, и определить его кодировку не удаётся.</translation>
    </message>
    <message>
        <source>The encoding %1 is unknown. Try windows-1251, cp866, koi8-r, latin1 or gbk.</source>
        <translation>Кодировка %1 неизвестна. Попробуйте windows-1251, cp866, koi8-r, latin1 или gbk.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>файл пуст.</translation>
    </message>
    <message>
        <source>binary data where text should be. The file is damaged, or is no gravimeter file or text table.</source>
        <translation>вместо текста двоичные данные. Файл повреждён, либо это не файл гравиметра и не текстовая таблица.</translation>
    </message>
    <message>
        <source>the text is not in the encoding %1.</source>
        <translation>текст не в кодировке %1.</translation>
    </message>
    <message>
        <source>a quotation mark opens a cell that never closes.</source>
        <translation>кавычка, открывающая ячейку, нигде не закрыта.</translation>
    </message>
    <message>
        <source>the row has %1 cells, but the header on line %2 has %3.</source>
        <translation>число ячеек в строке — %1, а в шапке (строка %2) — %3.</translation>
    </message>
    <message>
        <source>lines that start with # and were skipped as comments</source>
        <translation>строки, начинающиеся с # и пропущенные как комментарии</translation>
    </message>
    <message>
        <source>lines skipped as totals or remarks</source>
        <translation>строки, пропущенные как итоги или примечания</translation>
    </message>
    <message>
        <source>lines that look like rows, but that a quotation mark above makes part of one cell</source>
        <translation>строки, похожие на данные, но из-за кавычки выше вошедшие в одну ячейку</translation>
    </message>
    <message>
        <source>%1 may start with the day, the month or the year.</source>
        <translation>дата %1 может начинаться с дня, месяца или года.</translation>
    </message>
    <message>
        <source>%1 may start with the day or the month.</source>
        <translation>дата %1 может начинаться с дня или с месяца.</translation>
    </message>
    <message>
        <source>%1 is in UTC, so utc-offset does not apply.</source>
        <translation>в столбце %1 время UTC, поэтому utc-offset не применяется.</translation>
    </message>
    <message>
        <source>%1 is a local time. Say how far it is ahead of UTC, as in --utc-offset -7.</source>
        <translation>в столбце %1 местное время. Укажите, на сколько оно опережает UTC, например --utc-offset -7.</translation>
    </message>
    <message>
        <source>UTC+3</source>
        <translation>UTC+3</translation>
    </message>
    <message>
        <source>the date is empty, and cannot be that above, since the time goes back.</source>
        <translation>дата пуста и не может совпадать с датой выше, так как время идёт назад.</translation>
    </message>
    <message>
        <source>%1 is not a date and time such as 2025-03-04T09:30:00Z.</source>
        <translation>%1 — не дата и время вида 2025-03-04T09:30:00Z.</translation>
    </message>
    <message>
        <source>its values are whole and large</source>
        <translation>значения целые и большие</translation>
    </message>
    <message>
        <source>the file mentions µGal</source>
        <translation>в файле упомянуты мкГал</translation>
    </message>
    <message>
        <source>µGal</source>
        <translation>мкГал</translation>
    </message>
    <message>
        <source>%1 is %2, too large for mGal.</source>
        <translation>%1: значение %2 слишком велико для мГал.</translation>
    </message>
    <message>
        <source>µm/s²</source>
        <translation>мкм/с²</translation>
    </message>
    <message>
        <source>nm/s²</source>
        <translation>нм/с²</translation>
    </message>
    <message>
        <source>%1 states no unit, and may be in mGal or %2: %3.</source>
        <translation>у столбца %1 не указана единица; это могут быть мГал или %2: %3.</translation>
    </message>
    <message>
        <source>%1 is in %2</source>
        <translation>столбец %1 задан в %2</translation>
    </message>
    <message>
        <source>Gal</source>
        <translation>Гал</translation>
    </message>
    <message>
        <source>m/s²</source>
        <translation>м/с²</translation>
    </message>
    <message>
        <source>that would make it the whole of gravity</source>
        <translation>во втором случае получаются полные значения силы тяжести</translation>
    </message>
    <message>
        <source>%1 seems to be above the ellipsoid, not the sea.</source>
        <translation>похоже, в столбце %1 высоты над эллипсоидом, а не над уровнем моря.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Футы</translation>
    </message>
    <message>
        <source>%1 is %2, too high for metres.</source>
        <translation>%1: значение %2 слишком велико для метров.</translation>
    </message>
    <message>
        <source>the coordinates are in feet</source>
        <translation>координаты заданы в футах</translation>
    </message>
    <message>
        <source>the file mentions feet</source>
        <translation>в файле упомянуты футы</translation>
    </message>
    <message>
        <source>the gravity beside it fits feet better</source>
        <translation>сила тяжести в той же таблице лучше согласуется с футами</translation>
    </message>
    <message>
        <source>%1 states no unit, and may be in feet or metres: %2.</source>
        <translation>у столбца %1 не указана единица; это могут быть футы или метры: %2.</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Метры</translation>
    </message>
    <message>
        <source>%1 is %2, outside the possible range %3 to %4.</source>
        <translation>%1: значение %2 вне возможного диапазона от %3 до %4.</translation>
    </message>
    <message>
        <source>The network&apos;s equations have no unique solution. Look for errors stated absurdly small or large.</source>
        <translation>Уравнения сети не имеют единственного решения. Проверьте, нет ли неправдоподобно малых или больших заданных погрешностей.</translation>
    </message>
    <message>
        <source>No datum: gravity is relative to the first station, %1. Enter a base station&apos;s gravity or import a datum table.</source>
        <translation>Исходных значений нет: сила тяжести дана относительно первого пункта, %1. Введите значение на опорном пункте или импортируйте таблицу исходных значений.</translation>
    </message>
    <message>
        <source>Datum stations that match no reading or tie</source>
        <translation>Исходные пункты, которых нет ни в отсчётах, ни в связях</translation>
    </message>
    <message>
        <source>Stations left without gravity, as no usable reading connects them to the datum</source>
        <translation>Пункты без значения силы тяжести: ни один годный отсчёт не связывает их с исходными</translation>
    </message>
    <message>
        <source>Trips with fewer than two usable occupations, which tie nothing and change no result</source>
        <translation>Рейсы, где меньше двух годных наблюдений; они ничего не связывают и на результат не влияют</translation>
    </message>
    <message>
        <source>Trips that do not close, whose drift is taken as 0 ± %1 mGal/h</source>
        <translation>Незамкнутые рейсы, для которых смещение нуль-пункта принято равным 0 ± %1 мГал/ч</translation>
    </message>
    <message>
        <source>Trips with too few repeats for the degree of drift asked for, which got a lower one</source>
        <translation>Рейсы, где повторений мало для заданной степени полинома нуль-пункта и она понижена</translation>
    </message>
    <message>
        <source>Meters whose scale the data cannot determine, so it is held</source>
        <translation>Гравиметры, цена деления которых по данным не определяется и оставлена прежней</translation>
    </message>
    <message>
        <source>Adjustment</source>
        <translation>Уравнивание</translation>
    </message>
    <message>
        <source>The base trips alone make no network that reaches the datum, so all trips are adjusted together.</source>
        <translation>Одни опорные рейсы не образуют сети, связанной с исходными пунктами, поэтому все рейсы уравнены совместно.</translation>
    </message>
    <message>
        <source>The network misfits by %1 times the stated errors. Unless a finding explains that, the errors are stated too small.</source>
        <translation>Расхождения в сети в %1 раза больше заданных погрешностей. Если этого не объясняет какое-либо замечание, погрешности занижены.</translation>
    </message>
    <message>
        <source>normal gravity needs the latitude. Say what easting and northing are, as in --crs EPSG:32610.</source>
        <translation>для нормального значения нужна широта. Укажите систему прямоугольных координат, например --crs EPSG:32610.</translation>
    </message>
    <message>
        <source>lines that lack a position, height or gravity, and get no anomaly</source>
        <translation>строки без координат, высоты или силы тяжести, для которых аномалия не вычислена</translation>
    </message>
    <message>
        <source>lines whose gravity is not absolute (near 980 000 mGal), so that their anomalies are meaningless</source>
        <translation>строки, где сила тяжести не абсолютная (около 980 000 мГал) и аномалии лишены смысла</translation>
    </message>
    <message>
        <source>Anomalies of a table</source>
        <translation>Аномалии по таблице</translation>
    </message>
    <message>
        <source>Adds normal gravity and the free-air and Bouguer anomalies, without terrain, to a station table.</source>
        <translation>Добавляет в таблицу пунктов нормальное значение, аномалии в свободном воздухе и Буге без поправки за рельеф.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>A table with positions, heights and observed gravity.</source>
        <translation>Таблица с координатами, высотами и наблюдёнными значениями.</translation>
    </message>
    <message>
        <source>Removed the body %1</source>
        <translation>Удалено тело %1</translation>
    </message>
    <message>
        <source>The model has no body %1. They are listed by: export PROJECT bodies.</source>
        <translation>В модели нет тела %1. Список тел: export ПРОЕКТ bodies.</translation>
    </message>
    <message>
        <source>A body cannot be called %1: the name is taken, or has a comma.</source>
        <translation>Тело нельзя назвать %1: имя занято или содержит запятую.</translation>
    </message>
    <message>
        <source>The body %1 has a contrast of %2 kg/m³. If g/cm³ was meant, give %3.</source>
        <translation>Избыточная плотность тела %1 — %2 кг/м³. Если имелись в виду г/см³, задайте %3.</translation>
    </message>
    <message>
        <source>Added the body %1</source>
        <translation>Добавлено тело %1</translation>
    </message>
    <message>
        <source>Changed the body %1</source>
        <translation>Изменено тело %1</translation>
    </message>
    <message>
        <source>%1 is no map or field layer that the model could be compared with.</source>
        <translation>%1 — не карта и не слой поля, с которыми можно сравнить модель.</translation>
    </message>
    <message>
        <source>origin: give one point.</source>
        <translation>origin: задайте одну точку.</translation>
    </message>
    <message>
        <source>line: give a profile layer&apos;s name, or two or more points.</source>
        <translation>line: задайте имя слоя-профиля либо не менее двух точек.</translation>
    </message>
    <message>
        <source>%1 unset</source>
        <translation>%1 не задано</translation>
    </message>
    <message>
        <source>Changed the model: %1</source>
        <translation>Изменена модель: %1</translation>
    </message>
    <message>
        <source>The model has no bodies.</source>
        <translation>В модели нет тел.</translation>
    </message>
    <message>
        <source>Stripped the model into the layers %1</source>
        <translation>Геологическое редуцирование выполнено, слои: %1</translation>
    </message>
    <message>
        <source>Bodies of the model</source>
        <translation>Тела модели</translation>
    </message>
    <message>
        <source>Adds, changes or removes a body, as in: add sphere easting=0 northing=0 height=-2000 radius=500 density=300.</source>
        <translation>Добавляет, изменяет или удаляет тело, например: add sphere easting=0 northing=0 height=-2000 radius=500 density=300.</translation>
    </message>
    <message>
        <source>Kind or name</source>
        <translation>Тип или имя</translation>
    </message>
    <message>
        <source>The kind to add, or the name of a body.</source>
        <translation>Тип добавляемого тела или имя существующего.</translation>
    </message>
    <message>
        <source>KEY=VALUE; an empty value unsets it. Every body also takes name.</source>
        <translation>КЛЮЧ=ЗНАЧЕНИЕ; пустое значение сбрасывает параметр. У любого тела есть также name.</translation>
    </message>
    <message>
        <source>KEY=VALUE; an empty value restores the default.</source>
        <translation>КЛЮЧ=ЗНАЧЕНИЕ; пустое значение возвращает принятое по умолчанию.</translation>
    </message>
    <message>
        <source>Options of the model</source>
        <translation>Параметры модели</translation>
    </message>
    <message>
        <source>Sets what the model is compared with, its Earth, its background and its section.</source>
        <translation>Задаёт поле, с которым сравнивается модель, форму Земли, фон и разрез.</translation>
    </message>
    <message>
        <source>Strip the model</source>
        <translation>Геологическое редуцирование</translation>
    </message>
    <message>
        <source>Subtracts bodies and the background at the stations, and keeps each effect and the remainder as layers of the map. They follow the model.</source>
        <translation>Вычитает на пунктах эффекты тел и фон; каждый эффект и остаток становятся слоями карты и обновляются вместе с моделью.</translation>
    </message>
    <message>
        <source>By name. If unset, all.</source>
        <translation>По именам. Если не задано — все.</translation>
    </message>
    <message>
        <source>Output file</source>
        <translation>Выходной файл</translation>
    </message>
    <message>
        <source>A .csv, .tsv, .xlsx, .ods or .gpkg file.</source>
        <translation>Файл .csv, .tsv, .xlsx, .ods или .gpkg.</translation>
    </message>
    <message>
        <source>CSV (*.csv);;Excel (*.xlsx);;OpenDocument (*.ods);;GeoPackage (*.gpkg)</source>
        <translation>CSV (*.csv);;Excel (*.xlsx);;OpenDocument (*.ods);;GeoPackage (*.gpkg)</translation>
    </message>
    <message>
        <source>GeoTIFF (*.tif);;netCDF (*.nc);;Surfer (*.grd);;ESRI ASCII (*.asc)</source>
        <translation>GeoTIFF (*.tif);;netCDF (*.nc);;Surfer (*.grd);;ESRI ASCII (*.asc)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Записан файл %1</translation>
    </message>
    <message>
        <source>The table&apos;s own column %1 is replaced in the output.</source>
        <translation>Имевшийся в таблице столбец %1 в результате заменён.</translation>
    </message>
    <message>
        <source>the folder holds no files.</source>
        <translation>в папке нет файлов.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Действие</translation>
    </message>
    <message>
        <source>What to do.</source>
        <translation>Что сделать.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Критерий</translation>
    </message>
    <message>
        <source>A table to write: the curve by which Tikhonov&apos;s continuation chooses α.</source>
        <translation>Выходная таблица: кривая, по которой выбирается α при пересчёте по Тихонову.</translation>
    </message>
    <message>
        <source>Only Tikhonov&apos;s downward continuation has a criterion.</source>
        <translation>Критерий есть только у пересчёта вниз по Тихонову.</translation>
    </message>
    <message>
        <source>no multiple of %1 lies between %2 and %3, so there are no isolines.</source>
        <translation>между %2 и %3 нет значений, кратных %1, поэтому изолиний нет.</translation>
    </message>
    <message>
        <source>Isolines of a grid</source>
        <translation>Изолинии по сетке</translation>
    </message>
    <message>
        <source>Traces a grid&apos;s isolines, each with a level field.</source>
        <translation>Строит изолинии сетки; значение каждой записывается в атрибут level.</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Сетка</translation>
    </message>
    <message>
        <source>GeoTIFF, netCDF, Surfer or ESRI ASCII.</source>
        <translation>GeoTIFF, netCDF, Surfer или ESRI ASCII.</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Сечение</translation>
    </message>
    <message>
        <source>In the grid&apos;s unit. If unset, a round value that gives 10 to 25 isolines.</source>
        <translation>В единицах сетки. Если не задано — круглое значение, дающее от 10 до 25 изолиний.</translation>
    </message>
    <message>
        <source>A .gpkg, .geojson, .shp, .kml, .dxf or .csv file.</source>
        <translation>Файл .gpkg, .geojson, .shp, .kml, .dxf или .csv.</translation>
    </message>
    <message>
        <source>GeoPackage (*.gpkg);;GeoJSON (*.geojson);;Shapefile (*.shp);;KML (*.kml);;DXF (*.dxf);;CSV (*.csv)</source>
        <translation>GeoPackage (*.gpkg);;GeoJSON (*.geojson);;Шейп-файл (*.shp);;KML (*.kml);;DXF (*.dxf);;CSV (*.csv)</translation>
    </message>
    <message>
        <source>The project has no finding %1. They are listed by: export PROJECT findings.</source>
        <translation>В проекте нет замечания %1. Список замечаний: export ПРОЕКТ findings.</translation>
    </message>
    <message>
        <source>A decision needs a name and a reason.</source>
        <translation>Для решения нужны фамилия и причина.</translation>
    </message>
    <message>
        <source>Finding %1 offers no repair. Approve it or overrule it.</source>
        <translation>Для замечания %1 исправление не предложено. Утвердите или отклоните его.</translation>
    </message>
    <message>
        <source>Approved: %1</source>
        <translation>Утверждено: %1</translation>
    </message>
    <message>
        <source>Repaired: %1</source>
        <translation>Исправлено: %1</translation>
    </message>
    <message>
        <source>Overruled: %1</source>
        <translation>Отклонено: %1</translation>
    </message>
    <message>
        <source>%1 (restored by %2)</source>
        <translation>%1 (восстановлено командой %2)</translation>
    </message>
    <message>
        <source>Decide on a finding</source>
        <translation>Решение по замечанию</translation>
    </message>
    <message>
        <source>Records a decision on a finding, and updates the results.</source>
        <translation>Записывает решение по замечанию и обновляет результаты.</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Замечание</translation>
    </message>
    <message>
        <source>Decision</source>
        <translation>Решение</translation>
    </message>
    <message>
        <source>Approve the rejection, overrule it and keep the data, or make the repair that the finding offers.</source>
        <translation>Утвердить отбраковку, отклонить её и оставить данные или внести предложенное исправление.</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Утвердить</translation>
    </message>
    <message>
        <source>Overrule</source>
        <translation>Отклонить</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Исправить</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Who decides.</source>
        <translation>Кто принимает решение.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Why, for the log.</source>
        <translation>Обоснование для журнала решений.</translation>
    </message>
    <message>
        <source>Synthetic sample survey</source>
        <translation>Синтетическая учебная съёмка</translation>
    </message>
    <message>
        <source>The synthetic sample survey is in %1</source>
        <translation>Синтетическая учебная съёмка записана в %1</translation>
    </message>
    <message>
        <source>Sample survey</source>
        <translation>Учебная съёмка</translation>
    </message>
    <message>
        <source>Writes the raw files of a synthetic survey, and processes them into FOLDER/demo.gpkg.</source>
        <translation>Создаёт исходные файлы синтетической съёмки и обрабатывает их в проекте ПАПКА/demo.gpkg.</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>It is created if need be.</source>
        <translation>При необходимости создаётся.</translation>
    </message>
    <message>
        <source>distance_m must rise from row to row.</source>
        <translation>distance_m должно возрастать от строки к строке.</translation>
    </message>
    <message>
        <source>lines that lack a distance or a value, and are left out</source>
        <translation>пропущенные строки без расстояния или значения</translation>
    </message>
    <message>
        <source>The mask %1 needs three or more corners, and must not cross itself.</source>
        <translation>У маски %1 должно быть не менее трёх вершин и не должно быть самопересечений.</translation>
    </message>
    <message>
        <source>the upper row must have its values on the same lines as the profile.</source>
        <translation>значения верхнего ряда должны стоять в тех же строках, что и значения профиля.</translation>
    </message>
    <message>
        <source>--known serves --contour sides and --contour full.</source>
        <translation>--known применяется только с --contour sides и --contour full.</translation>
    </message>
    <message>
        <source>The depth of the shallowest body. Values below it are marked as not the real field.</source>
        <translation>Глубина самого верхнего тела. Значения ниже неё помечаются как не отвечающие реальному полю.</translation>
    </message>
    <message>
        <source>Known bodies</source>
        <translation>Известные тела</translation>
    </message>
    <message>
        <source>A polygon as DISTANCE,DEPTH of each corner, separated by spaces.</source>
        <translation>Многоугольник: РАССТОЯНИЕ,ГЛУБИНА каждой вершины, через пробел.</translation>
    </message>
    <message>
        <source>Upper row</source>
        <translation>Верхний ряд</translation>
    </message>
    <message>
        <source>For Laplace&apos;s method: the column with the field one step higher. If unset, it is continued up.</source>
        <translation>Для метода Лапласа: столбец с полем на шаг выше. Если не задан, поле пересчитывается вверх.</translation>
    </message>
    <message>
        <source>A table of distance_m, depth_m and the value at the nodes of the sides, or of the full contour.</source>
        <translation>Таблица с distance_m, depth_m и значением в узлах боковых сторон или всего контура.</translation>
    </message>
    <message>
        <source>Field beneath a profile</source>
        <translation>Поле под профилем</translation>
    </message>
    <message>
        <source>Continues a profile down into a section, or gives its normalised full gradient.</source>
        <translation>Пересчитывает поле профиля вниз, в разрез, или вычисляет полный нормированный градиент.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Профиль</translation>
    </message>
    <message>
        <source>A table with the column distance_m.</source>
        <translation>Таблица со столбцом distance_m.</translation>
    </message>
    <message>
        <source>The heading of the column of gravity, in mGal.</source>
        <translation>Заголовок столбца со значениями поля в мГал.</translation>
    </message>
    <message>
        <source>Depths of sources</source>
        <translation>Глубины источников</translation>
    </message>
    <message>
        <source>Estimates ranges of depth below a grid or a profile, by four methods.</source>
        <translation>Оценивает четырьмя методами интервалы глубин по сетке или профилю.</translation>
    </message>
    <message>
        <source>For a profile in place of the grid: the column of gravity in a table with distance_m.</source>
        <translation>Для профиля вместо сетки: столбец значений поля в таблице с distance_m.</translation>
    </message>
    <message>
        <source>Contact from a grid</source>
        <translation>Контактная поверхность по сетке</translation>
    </message>
    <message>
        <source>Finds the depths of the one density contact that explains a grid of gravity.</source>
        <translation>Находит глубины одной плотностной границы, объясняющей заданное на сетке поле.</translation>
    </message>
    <message>
        <source>A grid of depths in metres, positive down.</source>
        <translation>Сетка глубин в метрах, положительных вниз.</translation>
    </message>
    <message>
        <source>Give the station&apos;s gravity, or clear it, but not both.</source>
        <translation>Либо задайте силу тяжести на пункте, либо сбросьте её, но не одновременно.</translation>
    </message>
    <message>
        <source>No gravity was entered by hand for station %1.</source>
        <translation>Для пункта %1 сила тяжести вручную не вводилась.</translation>
    </message>
    <message>
        <source>Cleared the datum of %1</source>
        <translation>Сброшено исходное значение пункта %1</translation>
    </message>
    <message>
        <source>The project has no station %1.</source>
        <translation>В проекте нет пункта %1.</translation>
    </message>
    <message>
        <source>Set the datum of %1 to %2 mGal</source>
        <translation>Задано исходное значение пункта %1: %2 мГал</translation>
    </message>
    <message>
        <source>Set %1</source>
        <translation>Задано: %1</translation>
    </message>
    <message>
        <source>Processed</source>
        <translation>Обработка выполнена</translation>
    </message>
    <message>
        <source>Processed with %1</source>
        <translation>Обработка выполнена с настройками %1</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Действие отменено: %1</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Отменять нечего.</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Действие возвращено: %1</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Возвращать нечего.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Base station&apos;s gravity</source>
        <translation>Значение на опорном пункте</translation>
    </message>
    <message>
        <source>Gives a station a known gravity, which puts the network on an absolute level.</source>
        <translation>Задаёт на пункте известное значение силы тяжести и тем приводит сеть к абсолютному уровню.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Its name in the readings.</source>
        <translation>Имя, как оно записано в отсчётах.</translation>
    </message>
    <message>
        <source>Such as 978654.321.</source>
        <translation>Например, 978654.321.</translation>
    </message>
    <message>
        <source>0 holds the station fixed.</source>
        <translation>При 0 пункт считается твёрдым.</translation>
    </message>
    <message>
        <source>Above the mark, at which the value holds.</source>
        <translation>Высота над маркой, к которой отнесено значение.</translation>
    </message>
    <message>
        <source>The fall of gravity with height at this station, for the value and for its readings. If unset, the normal one.</source>
        <translation>Убывание силы тяжести с высотой на этом пункте, для значения и для отсчётов на нём. Если не задан — нормальный.</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Система</translation>
    </message>
    <message>
        <source>Lets a mix of systems, or a normal gravity on another level, be warned of.</source>
        <translation>Позволяет предупредить о смешении систем или о формуле нормального поля другого уровня.</translation>
    </message>
    <message>
        <source>Potsdam</source>
        <translation>Потсдамская</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Сбросить</translation>
    </message>
    <message>
        <source>Removes the value entered earlier.</source>
        <translation>Удаляет введённое ранее значение.</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>Изменить настройки</translation>
    </message>
    <message>
        <source>Stores settings and updates the results, leaving a large map out of date.</source>
        <translation>Сохраняет настройки и обновляет результаты; большая карта остаётся устаревшей.</translation>
    </message>
    <message>
        <source>Stores settings and brings all results up to date, as far as the data allow.</source>
        <translation>Сохраняет настройки и обновляет все результаты, насколько позволяют данные.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Отменить действие</translation>
    </message>
    <message>
        <source>Takes back the last change.</source>
        <translation>Отменяет последнее изменение.</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Вернуть действие</translation>
    </message>
    <message>
        <source>Makes the last undone change again.</source>
        <translation>Повторяет последнее отменённое изменение.</translation>
    </message>
    <message>
        <source>Station catalogue</source>
        <translation>Каталог пунктов</translation>
    </message>
    <message>
        <source>Adjusted gravity</source>
        <translation>Уравненные значения</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Рейсы</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Связи</translation>
    </message>
    <message>
        <source>Occupations</source>
        <translation>Наблюдения</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Отсчёты</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Полигоны</translation>
    </message>
    <message>
        <source>Statistics and error budget</source>
        <translation>Статистика и баланс погрешностей</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Замечания</translation>
    </message>
    <message>
        <source>Decisions</source>
        <translation>Решения</translation>
    </message>
    <message>
        <source>Stations to re-observe</source>
        <translation>Пункты для перенаблюдения</translation>
    </message>
    <message>
        <source>Change since the earlier epoch</source>
        <translation>Изменение с предыдущей эпохи</translation>
    </message>
    <message>
        <source>Spherical minus flat</source>
        <translation>Сфера минус плоскость</translation>
    </message>
    <message>
        <source>Statistics of spherical minus flat</source>
        <translation>Статистика «сфера минус плоскость»</translation>
    </message>
    <message>
        <source>Slab minus cap</source>
        <translation>Плоский слой минус сегмент</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Гравиметры</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Правки</translation>
    </message>
    <message>
        <source>Layers of the map</source>
        <translation>Слои карты</translation>
    </message>
    <message>
        <source>Seismic lines</source>
        <translation>Сейсмические профили</translation>
    </message>
    <message>
        <source>Wells and their tops</source>
        <translation>Скважины и отбивки</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Сообщения</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>History</source>
        <translation>История</translation>
    </message>
    <message>
        <source>The map is out of date. Process the project first.</source>
        <translation>Карта устарела. Сначала обработайте проект.</translation>
    </message>
    <message>
        <source>There is no map of change: it needs an earlier epoch, and stations with coordinates.</source>
        <translation>Карты изменений нет: нужны предыдущая эпоха и пункты с координатами.</translation>
    </message>
    <message>
        <source>Spherical minus flat has not been computed. The command is: sphericity PROJECT.</source>
        <translation>Разность «сфера минус плоскость» не вычислена. Команда: sphericity ПРОЕКТ.</translation>
    </message>
    <message>
        <source>There are no terrain corrections: they need a DEM. Import one.</source>
        <translation>Поправок за рельеф нет: для них нужна ЦМР. Импортируйте её.</translation>
    </message>
    <message>
        <source>There is no map yet: it needs stations with gravity, latitude and height.</source>
        <translation>Карты пока нет: нужны пункты с силой тяжести, широтой и высотой.</translation>
    </message>
    <message>
        <source>--layer serves map, grid and isolines, in place of --of.</source>
        <translation>--layer применяется для map, grid и isolines вместо --of.</translation>
    </message>
    <message>
        <source>Name the file to write with -o.</source>
        <translation>Укажите выходной файл параметром -o.</translation>
    </message>
    <message>
        <source>This is the anomaly without terrain. For the complete one, add --of complete.</source>
        <translation>Это аномалия без поправки за рельеф. Для полной добавьте --of complete.</translation>
    </message>
    <message>
        <source>Name a layer that is continued downward, with --layer.</source>
        <translation>Укажите в --layer слой, пересчитанный вниз.</translation>
    </message>
    <message>
        <source>the report is written as .pdf.</source>
        <translation>отчёт записывается в формате .pdf.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Результат</translation>
    </message>
    <message>
        <source>A table; or the map as a picture, its grid or its isolines.</source>
        <translation>Таблица либо карта: её изображение, сетка или изолинии.</translation>
    </message>
    <message>
        <source>The model at the stations</source>
        <translation>Поле модели на пунктах</translation>
    </message>
    <message>
        <source>The last fit</source>
        <translation>Последний подбор</translation>
    </message>
    <message>
        <source>Accuracy of the horizons</source>
        <translation>Точность горизонтов</translation>
    </message>
    <message>
        <source>Criterion of a layer</source>
        <translation>Критерий слоя</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>Map of change</source>
        <translation>Карта изменений</translation>
    </message>
    <message>
        <source>Grid of change</source>
        <translation>Сетка изменений</translation>
    </message>
    <message>
        <source>Isolines of change</source>
        <translation>Изолинии изменений</translation>
    </message>
    <message>
        <source>Map of</source>
        <translation>Какая карта</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Слой</translation>
    </message>
    <message>
        <source>In place of that, a layer of the map by its name.</source>
        <translation>Вместо этого — слой карты по имени.</translation>
    </message>
    <message>
        <source>Writes one result of the project.</source>
        <translation>Записывает один из результатов проекта.</translation>
    </message>
    <message>
        <source>Tables: .csv, .xlsx, .ods, .gpkg; the catalogue also .pdf, and stations to re-observe .gpx. Map: .png, .svg, .pdf. Grid: .tif, .nc, .grd, .asc. Isolines: .gpkg, .geojson, .shp, .kml, .dxf.</source>
        <translation>Таблицы: .csv, .xlsx, .ods, .gpkg; каталог также .pdf, пункты для перенаблюдения — .gpx. Карта: .png, .svg, .pdf. Сетка: .tif, .nc, .grd, .asc. Изолинии: .gpkg, .geojson, .shp, .kml, .dxf.</translation>
    </message>
    <message>
        <source>Writes the project under a new name, keeping its links to DEMs.</source>
        <translation>Записывает проект под новым именем, сохраняя ссылки на ЦМР.</translation>
    </message>
    <message>
        <source>A .gpkg file that does not exist yet.</source>
        <translation>Ещё не существующий файл .gpkg.</translation>
    </message>
    <message>
        <source>Isogal project (*.gpkg)</source>
        <translation>Проект Isogal (*.gpkg)</translation>
    </message>
    <message>
        <source>Processing report</source>
        <translation>Отчёт об обработке</translation>
    </message>
    <message>
        <source>Writes meters, settings, trips, statistics, every decision and the map as a PDF.</source>
        <translation>Записывает в PDF гравиметры, настройки, рейсы, статистику, все решения и карту.</translation>
    </message>
    <message>
        <source>A .pdf file.</source>
        <translation>Файл .pdf.</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>%1 names no body. Give BODY.NUMBER, as in dyke.top=-500:0.</source>
        <translation>В %1 нет имени тела. Задайте ТЕЛО.ПАРАМЕТР, например dyke.top=-500:0.</translation>
    </message>
    <message>
        <source>A number is named twice among those to fit.</source>
        <translation>Один из подбираемых параметров указан дважды.</translation>
    </message>
    <message>
        <source>What is fitted of it. Along one line, a plane has only the slope along it.</source>
        <translation>Что в нём подбирается. На одном профиле у плоскости есть только наклон вдоль него.</translation>
    </message>
    <message>
        <source>Kept as it is</source>
        <translation>Без изменений</translation>
    </message>
    <message>
        <source>. The errors include those of the seismic depths</source>
        <translation>. В погрешностях учтены погрешности сейсмических глубин</translation>
    </message>
    <message>
        <source>%1 from the height %2 m: %3</source>
        <translation>%1 от высоты %2 м: %3</translation>
    </message>
    <message>
        <source>Fit the model</source>
        <translation>Подбор модели</translation>
    </message>
    <message>
        <source>Fits numbers of the bodies and the background by least squares, and gives their errors and correlations. If it fails, the model stays as it was.</source>
        <translation>Подбирает параметры тел и фон методом наименьших квадратов, даёт их погрешности и корреляции. При неудаче модель не меняется.</translation>
    </message>
    <message>
        <source>BODY.NUMBER, with any bounds, as in dyke.top=-500:0. If unset, those marked in the bodies; if none is, all densities.</source>
        <translation>ТЕЛО.ПАРАМЕТР, при необходимости с пределами, например dyke.top=-500:0. Если не задано — отмеченные в телах, а если таких нет — все плотности.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Данные</translation>
    </message>
    <message>
        <source>The whole survey, or what the section shows.</source>
        <translation>Вся съёмка или то, что показано на разрезе.</translation>
    </message>
    <message>
        <source>All stations</source>
        <translation>Все пункты</translation>
    </message>
    <message>
        <source>The section</source>
        <translation>Разрез</translation>
    </message>
    <message>
        <source>Maximum number of iterations.</source>
        <translation>Наибольшее число итераций.</translation>
    </message>
    <message>
        <source>Section of the model</source>
        <translation>Разрез модели</translation>
    </message>
    <message>
        <source>Gives the observed, computed and residual curves along the model&apos;s line, the field beneath it, or depths from its curve.</source>
        <translation>Даёт наблюдённую, вычисленную и остаточную кривые по профилю модели, поле под ним или глубины по его кривой.</translation>
    </message>
    <message>
        <source>What to give.</source>
        <translation>Что выдать.</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Кривые</translation>
    </message>
    <message>
        <source>KEY=VALUE of the command model, for this result alone.</source>
        <translation>КЛЮЧ=ЗНАЧЕНИЕ команды model, только для этого результата.</translation>
    </message>
    <message>
        <source>only spherical prisms take bottom_density. Stack prisms instead.</source>
        <translation>bottom_density задаётся только для сферических призм. Составьте тело из нескольких призм.</translation>
    </message>
    <message>
        <source>body %1: %2</source>
        <translation>тело %1: %2</translation>
    </message>
    <message>
        <source>its %1 is empty, or beyond all measure.</source>
        <translation>значение %1 не задано или непомерно велико.</translation>
    </message>
    <message>
        <source>its bottom, at %1 m, is above its top, at %2 m. Both are heights, positive up.</source>
        <translation>подошва (%1 м) выше кровли (%2 м). Обе задаются высотами, положительными вверх.</translation>
    </message>
    <message>
        <source>its west is beyond its east, or its south beyond its north.</source>
        <translation>западная граница восточнее восточной или южная севернее северной.</translation>
    </message>
    <message>
        <source> Across the meridian of 180°, go on counting: 170 to 190.</source>
        <translation> При переходе через меридиан 180° продолжайте счёт: от 170 до 190.</translation>
    </message>
    <message>
        <source>it does not fit on the Earth. Its sides are in degrees, and its bottom and top are heights above the sphere.</source>
        <translation>оно не помещается на Земле. Границы задаются в градусах, подошва и кровля — высотами над сферой.</translation>
    </message>
    <message>
        <source>the table has no bodies.</source>
        <translation>в таблице нет тел.</translation>
    </message>
    <message>
        <source>its densities are taken as kg/m³, though all are below 5. For g/cm³, multiply them or the result by 1000.</source>
        <translation>плотности приняты в кг/м³, хотя все они меньше 5. Если это г/см³, умножьте их или результат на 1000.</translation>
    </message>
    <message>
        <source>Name the points with --at, or a grid&apos;s --area and --cell.</source>
        <translation>Задайте точки параметром --at либо сетку параметрами --area и --cell.</translation>
    </message>
    <message>
        <source>A grid needs --cell, --level and -o.</source>
        <translation>Для сетки нужны --cell, --level и -o.</translation>
    </message>
    <message>
        <source>That grid would have more than 100 million nodes.</source>
        <translation>В такой сетке было бы более 100 миллионов узлов.</translation>
    </message>
    <message>
        <source>spherical prisms need points with longitude and latitude.</source>
        <translation>для сферических призм нужны точки с долготой и широтой.</translation>
    </message>
    <message>
        <source>the bodies are in metres, so the points need easting and northing.</source>
        <translation>тела заданы в метрах, поэтому точкам нужны прямоугольные координаты.</translation>
    </message>
    <message>
        <source>lines that lack a position or height, and get no value</source>
        <translation>строки без координат или высоты, для которых значение не вычислено</translation>
    </message>
    <message>
        <source>Name the bodies with one of --prisms, --tesseroids and --model.</source>
        <translation>Задайте тела одним из параметров --prisms, --tesseroids и --model.</translation>
    </message>
    <message>
        <source>its model has no bodies.</source>
        <translation>в его модели нет тел.</translation>
    </message>
    <message>
        <source>Computing the field</source>
        <translation>Вычисление поля</translation>
    </message>
    <message>
        <source>Field of bodies</source>
        <translation>Поле тел (прямая задача)</translation>
    </message>
    <message>
        <source>Computes the gravity of prisms, spherical prisms or a project&apos;s model, at points or on a grid.</source>
        <translation>Вычисляет поле призм, сферических призм или модели проекта в точках или на сетке.</translation>
    </message>
    <message>
        <source>Prisms</source>
        <translation>Призмы</translation>
    </message>
    <message>
        <source>A table of west, east, south, north, bottom and top in metres, with heights up, and density in kg/m³.</source>
        <translation>Таблица: west, east, south, north, bottom и top в метрах (высоты — вверх) и density в кг/м³.</translation>
    </message>
    <message>
        <source>Spherical prisms</source>
        <translation>Сферические призмы</translation>
    </message>
    <message>
        <source>The same with sides in degrees. With bottom_density, the density is linear in radius.</source>
        <translation>То же с границами в градусах. Если есть bottom_density, плотность линейно меняется по радиусу.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>Its bodies are taken, without the background.</source>
        <translation>Берутся его тела, без фона.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Точки</translation>
    </message>
    <message>
        <source>A table with positions and heights, which gets the column gz_mgal.</source>
        <translation>Таблица с координатами и высотами; к ней добавляется столбец gz_mgal.</translation>
    </message>
    <message>
        <source>Earth</source>
        <translation>Земля</translation>
    </message>
    <message>
        <source>If unset, the bodies&apos; own: the plane for prisms, the sphere for spherical ones.</source>
        <translation>Если не задано — по типу тел: плоскость для призм, сфера для сферических призм.</translation>
    </message>
    <message>
        <source>Sphere minus plane</source>
        <translation>Сфера минус плоскость</translation>
    </message>
    <message>
        <source>A table; for an area, a grid.</source>
        <translation>Таблица, а для участка — сетка.</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Участок</translation>
    </message>
    <message>
        <source>WEST/EAST/SOUTH/NORTH of a grid in place of the points, in the bodies&apos; units.</source>
        <translation>ЗАПАД/ВОСТОК/ЮГ/СЕВЕР сетки вместо точек, в тех же единицах, что и тела.</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Шаг сетки</translation>
    </message>
    <message>
        <source>Of that grid, in the same units.</source>
        <translation>Шаг этой сетки в тех же единицах.</translation>
    </message>
    <message>
        <source>The height of the grid, or of all the points.</source>
        <translation>Высота сетки или всех точек.</translation>
    </message>
    <message>
        <source>Of the project, by name. If unset, all.</source>
        <translation>Тела проекта по именам. Если не задано — все.</translation>
    </message>
    <message>
        <source>--%1 needs the method %2.</source>
        <translation>Для --%1 нужен метод %2.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> или </translation>
    </message>
    <message>
        <source>Molodensky&apos;s method needs the plane&apos;s height: --level.</source>
        <translation>Для метода Молоденского нужна высота плоскости: --level.</translation>
    </message>
    <message>
        <source>--eta and --nu need --radius.</source>
        <translation>Для --eta и --nu нужен --radius.</translation>
    </message>
    <message>
        <source>%1 at %2 m from their mean</source>
        <translation>%1 (в %2 м от среднего положения)</translation>
    </message>
    <message>
        <source>lines that are averaged with an earlier one, as they stand far closer to it than to any other</source>
        <translation>строки, осреднённые с одной из предыдущих, так как их точки гораздо ближе к ней, чем к любой другой</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 на %2</translation>
    </message>
    <message>
        <source>lines that misfit their neighbours, and are gridded all the same</source>
        <translation>строки, которые расходятся с соседними точками, но всё же вошли в сетку</translation>
    </message>
    <message>
        <source>; expected error %1 RMS, by withheld stations</source>
        <translation>; ожидаемая СКП по исключённым пунктам — %1</translation>
    </message>
    <message>
        <source>Tried: %1</source>
        <translation>Опробовано: %1</translation>
    </message>
    <message>
        <source>The stations lie in lines or clusters. Between those the error is larger; --errors maps it.</source>
        <translation>Пункты расположены по профилям или группами. Между ними погрешность больше; её карту даёт --errors.</translation>
    </message>
    <message>
        <source>Molodensky&apos;s equation; a strip at the edge about three times the plane&apos;s clearance is unreliable</source>
        <translation>Уравнение Молоденского; ненадёжна краевая полоса шириной около трёх превышений плоскости над рельефом</translation>
    </message>
    <message>
        <source>--errors names a grid. At points, kriging adds the column predicted_sd.</source>
        <translation>--errors задаёт сетку. При расчёте в точках кригинг добавляет столбец predicted_sd.</translation>
    </message>
    <message>
        <source>Quadratic&apos;s radius</source>
        <translation>Радиус параболоида</translation>
    </message>
    <message>
        <source>If unset, it follows the stations&apos; density, by cross-validation.</source>
        <translation>Если не задан, выбирается по густоте пунктов перекрёстной проверкой.</translation>
    </message>
    <message>
        <source>Its core η</source>
        <translation>Его ядро η</translation>
    </message>
    <message>
        <source>Smaller follows the nearest stations. If unset, a third of the radius.</source>
        <translation>Чем меньше, тем больше вес ближайших пунктов. Если не задано — треть радиуса.</translation>
    </message>
    <message>
        <source>Its power ν</source>
        <translation>Его степень ν</translation>
    </message>
    <message>
        <source>0 weighs all stations alike. If unset, 3.</source>
        <translation>При 0 веса всех пунктов равны. Если не задана — 3.</translation>
    </message>
    <message>
        <source>Automatic takes whichever best predicts withheld stations, and reports the error to expect.</source>
        <translation>Автоматически выбирается метод, лучше всех предсказывающий исключённые пункты, и сообщается ожидаемая погрешность.</translation>
    </message>
    <message>
        <source>Equivalent sources</source>
        <translation>Эквивалентные источники</translation>
    </message>
    <message>
        <source>Molodensky&apos;s equation</source>
        <translation>Уравнение Молоденского</translation>
    </message>
    <message>
        <source>Error map</source>
        <translation>Карта погрешностей</translation>
    </message>
    <message>
        <source>A second grid: kriging&apos;s standard error.</source>
        <translation>Вторая сетка: СКП кригинга.</translation>
    </message>
    <message>
        <source>Grid a table</source>
        <translation>Сетка по таблице</translation>
    </message>
    <message>
        <source>Interpolates scattered values to a grid, blank far from the data, or to other points.</source>
        <translation>Интерполирует значения с нерегулярной сети в другие точки или в узлы сетки; вдали от данных узлы остаются пустыми.</translation>
    </message>
    <message>
        <source>GeoTIFF, netCDF, Surfer or ESRI ASCII; or a project.</source>
        <translation>GeoTIFF, netCDF, Surfer или ESRI ASCII; либо проект.</translation>
    </message>
    <message>
        <source>Of a project: one of its layers or maps. If unset, its principal map.</source>
        <translation>Для проекта: один из его слоёв или карт. Если не задан — основная карта.</translation>
    </message>
    <message>
        <source>For a grid that states none: a code such as EPSG:4326, or local.</source>
        <translation>Для сетки, в которой она не указана: код вида EPSG:4326 или local.</translation>
    </message>
    <message>
        <source>only a project has layers.</source>
        <translation>слои есть только у проекта.</translation>
    </message>
    <message>
        <source>its results are provisional.</source>
        <translation>его результаты предварительные.</translation>
    </message>
    <message>
        <source>A polygon: its corners as EASTING,NORTHING separated by spaces, a vector file, or a layer&apos;s name. If unset, the whole map.</source>
        <translation>Многоугольник: вершины в виде ВОСТОК,СЕВЕР через пробел, векторный файл или имя слоя. Если не задан — вся карта.</translation>
    </message>
    <message>
        <source>the file should hold one line or ring, and has %1.</source>
        <translation>в файле должна быть одна линия или один контур, а их %1.</translation>
    </message>
    <message>
        <source>area: %1 should be WEST/EAST/SOUTH/NORTH.</source>
        <translation>area: вместо %1 нужно ЗАПАД/ВОСТОК/ЮГ/СЕВЕР.</translation>
    </message>
    <message>
        <source>its results are provisional. Import it again once its findings are decided.</source>
        <translation>его результаты предварительные. Импортируйте его снова, когда будут приняты решения по замечаниям.</translation>
    </message>
    <message>
        <source>this is a project. Open it, or import it as an earlier epoch.</source>
        <translation>это проект. Откройте его или импортируйте как предыдущую эпоху.</translation>
    </message>
    <message>
        <source>Earlier epoch</source>
        <translation>Предыдущая эпоха</translation>
    </message>
    <message>
        <source>read with %1.</source>
        <translation>прочитан с параметрами %1.</translation>
    </message>
    <message>
        <source>Files that are in the project already, and add nothing</source>
        <translation>Файлы, которые уже есть в проекте и ничего не добавляют</translation>
    </message>
    <message>
        <source>Nothing new to import</source>
        <translation>Нового для импорта нет</translation>
    </message>
    <message>
        <source>Imported %1</source>
        <translation>Импортировано: %1</translation>
    </message>
    <message>
        <source>The project has no file %1. Its files are listed by: export PROJECT sources.</source>
        <translation>В проекте нет файла %1. Список файлов: export ПРОЕКТ sources.</translation>
    </message>
    <message>
        <source>A DEM is linked, not read. Import it instead.</source>
        <translation>ЦМР не читается в проект, а подключается ссылкой. Импортируйте её.</translation>
    </message>
    <message>
        <source>Read %1 again</source>
        <translation>Файл %1 прочитан заново</translation>
    </message>
    <message>
        <source>Removed %1</source>
        <translation>Удалено: %1</translation>
    </message>
    <message>
        <source>Meter files, tables, DEMs and seismic lines, or a folder of them.</source>
        <translation>Файлы гравиметров, таблицы, ЦМР и сейсмические профили либо папка с ними.</translation>
    </message>
    <message>
        <source>For one file</source>
        <translation>Для одного файла</translation>
    </message>
    <message>
        <source>Gives an option to one of several files, as in gps.csv:units=height_m=ft.</source>
        <translation>Задаёт параметр одному из нескольких файлов, например gps.csv:units=height_m=ft.</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Импорт файлов</translation>
    </message>
    <message>
        <source>Adds files to the project, all or none, and creates the project if need be.</source>
        <translation>Добавляет файлы в проект (все или ни одного) и при необходимости создаёт его.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Its name in the project.</source>
        <translation>Его имя в проекте.</translation>
    </message>
    <message>
        <source>Read a file again</source>
        <translation>Прочитать файл заново</translation>
    </message>
    <message>
        <source>Reads the project&apos;s copy of an imported file with these options in place of the earlier ones.</source>
        <translation>Читает хранящуюся в проекте копию импортированного файла с этими параметрами вместо прежних.</translation>
    </message>
    <message>
        <source>Remove files</source>
        <translation>Удалить файлы из проекта</translation>
    </message>
    <message>
        <source>Takes imported files or linked DEMs out of the project.</source>
        <translation>Убирает из проекта импортированные файлы или подключённые ЦМР.</translation>
    </message>
    <message>
        <source>Their names in the project.</source>
        <translation>Их имена в проекте.</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Читать как</translation>
    </message>
    <message>
        <source>What the files hold. If unset, their content tells.</source>
        <translation>Что содержат файлы. Если не задано, определяется по содержимому.</translation>
    </message>
    <message>
        <source>DEM</source>
        <translation>ЦМР</translation>
    </message>
    <message>
        <source>Dial table</source>
        <translation>Таблица микрометра</translation>
    </message>
    <message>
        <source>for: %1 does not start with one of the files and a colon.</source>
        <translation>for: %1 не начинается с имени одного из файлов и двоеточия.</translation>
    </message>
    <message>
        <source>The project has no meter %1. They are listed by: export PROJECT meters.</source>
        <translation>В проекте нет гравиметра %1. Список гравиметров: export ПРОЕКТ meters.</translation>
    </message>
    <message>
        <source>Described meter %1</source>
        <translation>Заданы параметры гравиметра %1</translation>
    </message>
    <message>
        <source>The project already has %1. Give this page a name of its own; a field book&apos;s own name replaces it.</source>
        <translation>В проекте уже есть %1. Дайте этой странице отдельное имя; если указать имя имеющегося полевого журнала, он будет заменён.</translation>
    </message>
    <message>
        <source>Entered %1</source>
        <translation>Введено: %1</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Заменить</translation>
    </message>
    <message>
        <source>Forgets whatever is not given here.</source>
        <translation>Сбрасывает всё, что здесь не задано.</translation>
    </message>
    <message>
        <source>Gives a meter its scale factors, tables, error and drift limit.</source>
        <translation>Задаёт гравиметру цены деления, таблицы, погрешность и допуск на смещение нуль-пункта.</translation>
    </message>
    <message>
        <source>Field book</source>
        <translation>Полевой журнал</translation>
    </message>
    <message>
        <source>Enters a day&apos;s readings from a field book. They are kept in the project as a table.</source>
        <translation>Вводит отсчёты за день из полевого журнала. Они хранятся в проекте как таблица.</translation>
    </message>
    <message>
        <source>There is no grid %1 to make the layer from. Choose from %2.</source>
        <translation>Нет сетки %1, по которой можно построить слой. Возможные значения: %2.</translation>
    </message>
    <message>
        <source>Name the file, as in file=faults.shp.</source>
        <translation>Укажите файл, например file=faults.shp.</translation>
    </message>
    <message>
        <source>A layer cannot be called %1: that is a number, or another layer or a map has the name.</source>
        <translation>Слой нельзя назвать %1: это число либо имя другого слоя или карты.</translation>
    </message>
    <message>
        <source>%1 is no colour. Give a name such as red, or #RRGGBB.</source>
        <translation>%1 — не цвет. Задайте название, например red, или #RRGGBB.</translation>
    </message>
    <message>
        <source>this is a project. Export the grid or the lines that you want from it.</source>
        <translation>это проект. Экспортируйте из него нужную сетку или линии.</translation>
    </message>
    <message>
        <source>this is no file for a layer of the kind %1.</source>
        <translation>этот файл не подходит для слоя типа %1.</translation>
    </message>
    <message>
        <source>Removed the layer %1</source>
        <translation>Удалён слой %1</translation>
    </message>
    <message>
        <source>The project has no layer %1. They are listed by: export PROJECT layers.</source>
        <translation>В проекте нет слоя %1. Список слоёв: export ПРОЕКТ layers.</translation>
    </message>
    <message>
        <source>there is no such project.</source>
        <translation>такого проекта нет.</translation>
    </message>
    <message>
        <source>Added the layer %1</source>
        <translation>Добавлен слой %1</translation>
    </message>
    <message>
        <source>Changed the layer %1: %2</source>
        <translation>Изменён слой %1: %2</translation>
    </message>
    <message>
        <source>Adds, changes or removes a layer of the map&apos;s stack, as in: add transform op=residual height=2000.</source>
        <translation>Добавляет, изменяет или удаляет слой карты, например: add transform op=residual height=2000.</translation>
    </message>
    <message>
        <source>The kind to add, where file is told by its content; or the name of a layer.</source>
        <translation>Тип добавляемого слоя (для file он определяется по содержимому) или имя существующего.</translation>
    </message>
    <message>
        <source>KEY=VALUE; an empty value restores the default. Every layer also takes name, and position from 1 at the bottom.</source>
        <translation>КЛЮЧ=ЗНАЧЕНИЕ; пустое значение возвращает принятое по умолчанию. У любого слоя есть также name и position (нижний слой — 1).</translation>
    </message>
    <message>
        <source>The same as the option crs.</source>
        <translation>То же, что параметр crs.</translation>
    </message>
    <message>
        <source>The line crosses no visible layer. Its points are in the map&apos;s metres.</source>
        <translation>Профиль не пересекает ни одного видимого слоя. Его точки задаются в координатах карты, в метрах.</translation>
    </message>
    <message>
        <source>No station there has both values.</source>
        <translation>Здесь нет пунктов, на которых есть оба значения.</translation>
    </message>
    <message>
        <source>scale: %1 should be as 1:50000.</source>
        <translation>scale: вместо %1 нужна запись вида 1:50000.</translation>
    </message>
    <message>
        <source>The layer %1 cannot be drawn; mend it or hide it. %2</source>
        <translation>Слой %1 не удаётся отобразить; исправьте или скройте его. %2</translation>
    </message>
    <message>
        <source>The area lies off the map. It is given in the map&apos;s metres.</source>
        <translation>Участок лежит за пределами карты. Он задаётся в координатах карты, в метрах.</translation>
    </message>
    <message>
        <source>%1 is not in true metres here, so the scale does not hold on the ground.</source>
        <translation>Координаты в системе %1 здесь — не истинные метры, поэтому масштаб не отвечает расстояниям на местности.</translation>
    </message>
    <message>
        <source>Gives the visible layers and the relief along a line.</source>
        <translation>Даёт значения видимых слоёв и рельеф вдоль профиля.</translation>
    </message>
    <message>
        <source>Its corners as EASTING,NORTHING separated by spaces, a vector file, or a layer&apos;s name.</source>
        <translation>Его вершины в виде ВОСТОК,СЕВЕР через пробел, векторный файл или имя слоя.</translation>
    </message>
    <message>
        <source>If unset, about half the finest cell.</source>
        <translation>Если не задан — около половины наименьшего шага сеток.</translation>
    </message>
    <message>
        <source>Cross-plot</source>
        <translation>Кросс-плот</translation>
    </message>
    <message>
        <source>Gives one quantity at the stations against another, with their line and correlation, or as box plots.</source>
        <translation>Даёт зависимость одной величины на пунктах от другой с линией регрессии и корреляцией или в виде диаграмм размаха.</translation>
    </message>
    <message>
        <source>A column of the catalogue, a visible layer, meter or trip.</source>
        <translation>Столбец каталога, видимый слой, meter или trip.</translation>
    </message>
    <message>
        <source>A column of the catalogue, or a visible layer.</source>
        <translation>Столбец каталога или видимый слой.</translation>
    </message>
    <message>
        <source>Box plots</source>
        <translation>Диаграммы размаха</translation>
    </message>
    <message>
        <source>Gives the quartiles in bands of the first quantity, in place of the stations.</source>
        <translation>Даёт вместо пунктов квартили по интервалам первой величины.</translation>
    </message>
    <message>
        <source>Map sheet</source>
        <translation>Лист карты</translation>
    </message>
    <message>
        <source>Prints the map&apos;s visible layers at a true scale, with frame, legend and the reduction&apos;s parameters.</source>
        <translation>Выводит видимые слои карты в точном масштабе, с рамкой, легендой и параметрами редукции.</translation>
    </message>
    <message>
        <source>Such as 1:50000. If unset, the largest round one that fits the paper.</source>
        <translation>Например, 1:50000. Если не задан — самый крупный круглый масштаб, при котором карта помещается на листе.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Бумага</translation>
    </message>
    <message>
        <source>If unset, the page is cut to the map; or A3, if there is no scale either.</source>
        <translation>Если не задана, лист обрезается по карте; если не задан и масштаб — A3.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Заголовок</translation>
    </message>
    <message>
        <source>If unset, that of the top layer.</source>
        <translation>Если не задан — заголовок верхнего слоя.</translation>
    </message>
    <message>
        <source>WEST/EAST/SOUTH/NORTH in the map&apos;s metres. If unset, the whole map.</source>
        <translation>ЗАПАД/ВОСТОК/ЮГ/СЕВЕР в координатах карты, в метрах. Если не задан — вся карта.</translation>
    </message>
    <message>
        <source>A layer or map to print in place of the visible fields.</source>
        <translation>Слой или карта для вывода вместо видимых полей.</translation>
    </message>
    <message>
        <source>A .pdf, .svg or .png file.</source>
        <translation>Файл .pdf, .svg или .png.</translation>
    </message>
    <message>
        <source>this is a project or an input, and is not overwritten. Choose another name.</source>
        <translation>это проект или входной файл, он не перезаписывается. Выберите другое имя.</translation>
    </message>
    <message>
        <source>two results cannot go to one file.</source>
        <translation>два результата нельзя записать в один файл.</translation>
    </message>
    <message>
        <source>%1; not saved</source>
        <translation>%1; не сохранено</translation>
    </message>
    <message>
        <source>one table has degrees and the other local metres. Say what easting and northing are, as in --crs EPSG:32610.</source>
        <translation>в одной таблице градусы, а в другой — местные координаты в метрах. Укажите их систему, например --crs EPSG:32610.</translation>
    </message>
    <message>
        <source>%1 is not in true metres there, so the work is done in %2.</source>
        <translation>координаты в системе %1 здесь — не истинные метры, поэтому расчёт ведётся в системе %2.</translation>
    </message>
    <message>
        <source>%1 is not in true metres there, and nor is the cell.</source>
        <translation>координаты в системе %1 здесь — не истинные метры, как и шаг сетки.</translation>
    </message>
    <message>
        <source>A table with positions and values. Degrees are projected to their UTM zone.</source>
        <translation>Таблица с координатами и значениями. Градусы пересчитываются в свою зону UTM.</translation>
    </message>
    <message>
        <source>The heading of the column to grid.</source>
        <translation>Заголовок столбца, по которому строится сетка.</translation>
    </message>
    <message>
        <source>A .tif, .nc, .grd or .asc grid; with points to predict at, a table.</source>
        <translation>Сетка .tif, .nc, .grd или .asc; при расчёте в точках — таблица.</translation>
    </message>
    <message>
        <source>Predict at</source>
        <translation>Точки расчёта</translation>
    </message>
    <message>
        <source>A table of points, which gets the column predicted in place of a grid.</source>
        <translation>Таблица точек: вместо построения сетки к ней добавляется столбец predicted.</translation>
    </message>
    <message>
        <source>Name the grid to write with -o, or the points to predict at with --at.</source>
        <translation>Укажите выходную сетку параметром -o или точки расчёта параметром --at.</translation>
    </message>
    <message>
        <source>there are no heights, so all stations are taken to stand at 0.</source>
        <translation>высот нет, поэтому высота всех пунктов принята равной 0.</translation>
    </message>
    <message>
        <source>This method takes no account of the tables&apos; heights. The method sources does.</source>
        <translation>Этот метод не учитывает высоты из таблиц. Их учитывает метод sources.</translation>
    </message>
    <message>
        <source>lines that lack a position or a value, and are not gridded</source>
        <translation>строки без координат или значения, не вошедшие в сетку</translation>
    </message>
    <message>
        <source>lines that lack a position, a height or a value, and are not gridded</source>
        <translation>строки без координат, высоты или значения, не вошедшие в сетку</translation>
    </message>
    <message>
        <source>lines whose value is gridded, but looks like a mark for none, such as -9999; empty those cells</source>
        <translation>строки, значение которых вошло в сетку, но похоже на код пропуска вроде -9999; очистите эти ячейки</translation>
    </message>
    <message>
        <source>too few points: a surface needs values at three or more places.</source>
        <translation>слишком мало точек: для поверхности нужны значения не менее чем в трёх местах.</translation>
    </message>
    <message>
        <source>the points are collinear, and one line does not determine a surface.</source>
        <translation>точки лежат на одной прямой, а она не определяет поверхность.</translation>
    </message>
    <message>
        <source>the points lie nearly on one line, so the grid holds only along it.</source>
        <translation>точки лежат почти на одной прямой, поэтому сетка верна только вдоль неё.</translation>
    </message>
    <message>
        <source>lines that lack a position, and get no value</source>
        <translation>строки без координат, для которых значение не вычислено</translation>
    </message>
    <message>
        <source>lines far from the data, whose values are extrapolated</source>
        <translation>строки с точками вдали от данных, где значения экстраполированы</translation>
    </message>
    <message>
        <source>Give a level or a surface, but not both.</source>
        <translation>Задайте либо уровень, либо поверхность, но не одновременно.</translation>
    </message>
    <message>
        <source>the surface does not cover the survey.</source>
        <translation>поверхность не покрывает площадь съёмки.</translation>
    </message>
    <message>
        <source>%1 places lie off the surface, and get no value.</source>
        <translation>точек за пределами поверхности, оставшихся без значения: %1.</translation>
    </message>
    <message>
        <source>Where no height is given, the field is that on the ground, as the stations outline it.</source>
        <translation>Где высота не задана, поле дано на поверхности рельефа, построенной по высотам пунктов.</translation>
    </message>
    <message>
        <source>Wrote %1: %2 x %3 nodes of %4 m, blank beyond %5 m; %6</source>
        <translation>Записан файл %1: узлов %2 x %3, шаг %4 м, дальше %5 м от данных узлы пустые; %6</translation>
    </message>
    <message>
        <source>rows struck out and not listed: %1. The option struck-out lists them.</source>
        <translation>вычеркнутых строк не выведено: %1. Их выводит параметр struck-out.</translation>
    </message>
    <message>
        <source>Struck-out rows</source>
        <translation>Вычеркнутые строки</translation>
    </message>
    <message>
        <source>Also lists the rows that start with #, marked as excluded.</source>
        <translation>Выводит и строки, начинающиеся с #, помечая их как исключённые.</translation>
    </message>
    <message>
        <source>Meter file to table</source>
        <translation>Файл гравиметра в таблицу</translation>
    </message>
    <message>
        <source>Lists a meter file as a table of readings, with the meter&apos;s own values.</source>
        <translation>Выводит файл гравиметра как таблицу отсчётов со значениями, записанными самим прибором.</translation>
    </message>
    <message>
        <source>Meter file</source>
        <translation>Файл гравиметра</translation>
    </message>
    <message>
        <source>Any meter&apos;s file or field book, or a table of readings.</source>
        <translation>Файл любого гравиметра, полевой журнал или таблица отсчётов.</translation>
    </message>
    <message>
        <source>more than one DEM has this name. Give the old path as the link.</source>
        <translation>это имя носят несколько ЦМР. Укажите в качестве ссылки прежний путь.</translation>
    </message>
    <message>
        <source>this is not the content that was linked, so the terrain corrections are made anew.</source>
        <translation>содержимое отличается от подключённого ранее, поэтому поправки за рельеф вычисляются заново.</translation>
    </message>
    <message>
        <source>A link leads to one file.</source>
        <translation>Ссылка ведёт только к одному файлу.</translation>
    </message>
    <message>
        <source>The project has no link to %1.</source>
        <translation>В проекте нет ссылки на %1.</translation>
    </message>
    <message>
        <source>No linked file has the content or the name of %1.</source>
        <translation>Ни один подключённый файл не совпадает с %1 ни содержимым, ни именем.</translation>
    </message>
    <message>
        <source>Relinked %1</source>
        <translation>Обновлены ссылки: %1</translation>
    </message>
    <message>
        <source>The files where they are now, or their folder.</source>
        <translation>Файлы на их новом месте или папка с ними.</translation>
    </message>
    <message>
        <source>Relink files</source>
        <translation>Обновить ссылки на файлы</translation>
    </message>
    <message>
        <source>Points the project at DEMs, seismic files and layers&apos; files that have moved or changed.</source>
        <translation>Указывает проекту на перемещённые или изменённые ЦМР, сейсмические файлы и файлы слоёв.</translation>
    </message>
    <message>
        <source>In place of</source>
        <translation>Вместо</translation>
    </message>
    <message>
        <source>The old name or path. If unset, the link with the same content, or else the same name.</source>
        <translation>Прежнее имя или путь. Если не задано — ссылка с тем же содержимым, а иначе с тем же именем.</translation>
    </message>
    <message>
        <source>Reading the samples</source>
        <translation>Чтение отсчётов</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Формат</translation>
    </message>
    <message>
        <source>Fold</source>
        <translation>Кратность</translation>
    </message>
    <message>
        <source>Text header</source>
        <translation>Текстовый заголовок</translation>
    </message>
    <message>
        <source>Semblance</source>
        <translation>Когерентность</translation>
    </message>
    <message>
        <source>CDP %1, of fold %2, has no clear peak of semblance.</source>
        <translation>На ОГТ %1 (кратность %2) нет чёткого максимума когерентности.</translation>
    </message>
    <message>
        <source>The low cut must be below the high one, and the slowest velocity below the fastest.</source>
        <translation>Нижняя частота среза должна быть меньше верхней, а наименьшая скорость — меньше наибольшей.</translation>
    </message>
    <message>
        <source>Changed the seismic options: %1</source>
        <translation>Изменены параметры сейсморазведки: %1</translation>
    </message>
    <message>
        <source>Each trace&apos;s header</source>
        <translation>Заголовки всех трасс</translation>
    </message>
    <message>
        <source>The fields&apos; ranges</source>
        <translation>Диапазоны полей</translation>
    </message>
    <message>
        <source>The text header</source>
        <translation>Текстовый заголовок</translation>
    </message>
    <message>
        <source>Each CDP&apos;s place and fold</source>
        <translation>Положение и кратность ОГТ</translation>
    </message>
    <message>
        <source>CDPs</source>
        <translation>Точки ОГТ</translation>
    </message>
    <message>
        <source>If unset, the middle one.</source>
        <translation>Если не заданы — средняя.</translation>
    </message>
    <message>
        <source>Describe a seismic file</source>
        <translation>Сведения о сейсмическом файле</translation>
    </message>
    <message>
        <source>Gives a file&apos;s traces, samples, interval and range of values.</source>
        <translation>Даёт число трасс и отсчётов, шаг дискретизации и диапазон значений.</translation>
    </message>
    <message>
        <source>Headers of a seismic file</source>
        <translation>Заголовки сейсмического файла</translation>
    </message>
    <message>
        <source>Lists a file&apos;s headers, or its CDPs.</source>
        <translation>Выводит заголовки файла или его точки ОГТ.</translation>
    </message>
    <message>
        <source>Draw a seismic file</source>
        <translation>Изображение сейсмического файла</translation>
    </message>
    <message>
        <source>Draws a file as variable density, wiggles or RGB frequencies.</source>
        <translation>Изображает файл переменной плотностью, способом отклонений или RGB-смешиванием частот.</translation>
    </message>
    <message>
        <source>A .png, .svg or .pdf file.</source>
        <translation>Файл .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>Pick velocities in a file</source>
        <translation>Пикировка скоростей по файлу</translation>
    </message>
    <message>
        <source>Picks the peaks of semblance in some gathers, and adds Dix&apos;s intervals.</source>
        <translation>Пикирует максимумы когерентности на выбранных сейсмограммах и добавляет интервальные скорости по Диксу.</translation>
    </message>
    <message>
        <source>Seismic options</source>
        <translation>Параметры сейсморазведки</translation>
    </message>
    <message>
        <source>Sets a project&apos;s seismic datum, how its sections are shown, and how velocities are scanned.</source>
        <translation>Задаёт для проекта линию приведения, вид разрезов и параметры перебора скоростей.</translation>
    </message>
    <message>
        <source>Added the horizon %1</source>
        <translation>Добавлен горизонт %1</translation>
    </message>
    <message>
        <source>Changed the horizon %1: %2</source>
        <translation>Изменён горизонт %1: %2</translation>
    </message>
    <message>
        <source>Removed the horizon %1</source>
        <translation>Удалён горизонт %1</translation>
    </message>
    <message>
        <source>Name the line.</source>
        <translation>Укажите профиль.</translation>
    </message>
    <message>
        <source>The last three are along one line.</source>
        <translation>Последние три даются по одному профилю.</translation>
    </message>
    <message>
        <source>Picks</source>
        <translation>Пикировки</translation>
    </message>
    <message>
        <source>Mis-ties</source>
        <translation>Невязки на пересечениях</translation>
    </message>
    <message>
        <source>The lines&apos; shifts</source>
        <translation>Сдвиги профилей</translation>
    </message>
    <message>
        <source>Its wells</source>
        <translation>Скважины</translation>
    </message>
    <message>
        <source>Lynn&apos;s solution</source>
        <translation>Решение уравнения Линна</translation>
    </message>
    <message>
        <source>Permafrost delays</source>
        <translation>Задержки в мерзлоте</translation>
    </message>
    <message>
        <source>Predicted stacking velocity</source>
        <translation>Расчётная скорость суммирования</translation>
    </message>
    <message>
        <source>New horizon</source>
        <translation>Новый горизонт</translation>
    </message>
    <message>
        <source>Adds a horizon without picks.</source>
        <translation>Добавляет горизонт без пикировок.</translation>
    </message>
    <message>
        <source>KEY=VALUE.</source>
        <translation>КЛЮЧ=ЗНАЧЕНИЕ.</translation>
    </message>
    <message>
        <source>Change a horizon</source>
        <translation>Изменить горизонт</translation>
    </message>
    <message>
        <source>Sets how a horizon is tracked, mapped and converted to depth.</source>
        <translation>Задаёт параметры корреляции горизонта, построения его карт и пересчёта в глубину.</translation>
    </message>
    <message>
        <source>KEY=VALUE; an empty value restores the default. It also takes name.</source>
        <translation>КЛЮЧ=ЗНАЧЕНИЕ; пустое значение возвращает принятое по умолчанию. Есть также name.</translation>
    </message>
    <message>
        <source>Remove a horizon</source>
        <translation>Удалить горизонт</translation>
    </message>
    <message>
        <source>Takes a horizon and its layers out of the project.</source>
        <translation>Убирает из проекта горизонт и его слои.</translation>
    </message>
    <message>
        <source>Tables of a horizon</source>
        <translation>Таблицы горизонта</translation>
    </message>
    <message>
        <source>Gives one table of a horizon. Its maps are layers: layer PROJECT add horizon horizon=NAME show=depth.</source>
        <translation>Даёт одну из таблиц горизонта. Его карты — это слои: layer ПРОЕКТ add horizon horizon=ИМЯ show=depth.</translation>
    </message>
    <message>
        <source>%1 is no result: it is the file %2.</source>
        <translation>%1 — не результат обработки, а файл %2.</translation>
    </message>
    <message>
        <source>Its sections</source>
        <translation>Разрезы</translation>
    </message>
    <message>
        <source>Its CDPs&apos; places</source>
        <translation>Координаты ОГТ</translation>
    </message>
    <message>
        <source>Trace headers</source>
        <translation>Заголовки трасс</translation>
    </message>
    <message>
        <source>Picked velocities, with Dix&apos;s</source>
        <translation>Скорости: пикировки и по Диксу</translation>
    </message>
    <message>
        <source>A log between the wells</source>
        <translation>Каротаж между скважинами</translation>
    </message>
    <message>
        <source>A column of the wells&apos; logs, to interpolate along the line. gardner:NAME is the density from a velocity log.</source>
        <translation>Кривая каротажа для интерполяции вдоль профиля. gardner:ИМЯ — плотность по кривой скорости.</translation>
    </message>
    <message>
        <source>Gives one table of a line.</source>
        <translation>Даёт одну из таблиц профиля.</translation>
    </message>
    <message>
        <source>Draws a section with its horizons, or a log between the wells.</source>
        <translation>Изображает разрез с горизонтами или каротаж между скважинами.</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Раскраска по</translation>
    </message>
    <message>
        <source>Another section, whose values or envelope are laid over this one.</source>
        <translation>Другой разрез, значения или огибающая которого накладываются на этот.</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Сравнить</translation>
    </message>
    <message>
        <source>Draws it between its input and their difference.</source>
        <translation>Изображает разрез между исходным и их разностью.</translation>
    </message>
    <message>
        <source>Copies a result&apos;s SEG-Y file, if it is current.</source>
        <translation>Копирует файл SEG-Y результата, если тот не устарел.</translation>
    </message>
    <message>
        <source>A .sgy file.</source>
        <translation>Файл .sgy.</translation>
    </message>
    <message>
        <source>SEG-Y (*.sgy *.segy)</source>
        <translation>SEG-Y (*.sgy *.segy)</translation>
    </message>
    <message>
        <source>Velocity functions at CDPs that the line no longer has, which are dropped: %1.</source>
        <translation>Удалено скоростных законов на точках ОГТ, которых больше нет на профиле: %1.</translation>
    </message>
    <message>
        <source>The line %1 has a table of navigation, so its spacing is not used.</source>
        <translation>У профиля %1 есть таблица координат, поэтому шаг ОГТ не используется.</translation>
    </message>
    <message>
        <source>The line %1 has a spacing in place of coordinates, and is not on the map.</source>
        <translation>У профиля %1 вместо координат задан шаг ОГТ, поэтому на карте его нет.</translation>
    </message>
    <message>
        <source>The line %1 has no coordinates. Give it a table of navigation, remap its bytes, or state its CDP spacing.</source>
        <translation>У профиля %1 нет координат. Задайте таблицу координат, переназначьте байты заголовков или укажите шаг ОГТ.</translation>
    </message>
    <message>
        <source>The line %1 states no coordinate system, and is taken to be in the map&apos;s.</source>
        <translation>Для профиля %1 система координат не указана; принята система карты.</translation>
    </message>
    <message>
        <source>A name is for one file.</source>
        <translation>Имя задаётся только для одного файла.</translation>
    </message>
    <message>
        <source>Added the seismic lines %1</source>
        <translation>Добавлены сейсмические профили: %1</translation>
    </message>
    <message>
        <source>The line %1 has no file: its places came with its picks. Import those again.</source>
        <translation>У профиля %1 нет файла: его координаты получены вместе с пикировками. Импортируйте их заново.</translation>
    </message>
    <message>
        <source>This would renumber the CDPs of %1, by which its picks and velocities go. Erase those first, or add the file again as another line.</source>
        <translation>Изменилась бы нумерация ОГТ профиля %1, к которой привязаны пикировки и скорости. Сначала сотрите их или добавьте файл ещё раз как другой профиль.</translation>
    </message>
    <message>
        <source>Changed the line %1: %2</source>
        <translation>Изменён профиль %1: %2</translation>
    </message>
    <message>
        <source>Removed the line %1, with its picks</source>
        <translation>Удалён профиль %1 вместе с пикировками</translation>
    </message>
    <message>
        <source>%1 is none of the line&apos;s sections, or is its own file.</source>
        <translation>%1 — не разрез этого профиля либо его исходный файл.</translation>
    </message>
    <message>
        <source>Removed %1 from the line %2</source>
        <translation>С профиля %2 удалено: %1</translation>
    </message>
    <message>
        <source>its coordinates lie up to %1 m from the line&apos;s, and are not used. Is it the same line?</source>
        <translation>его координаты отстоят от координат профиля на расстояние до %1 м и не используются. Тот ли это профиль?</translation>
    </message>
    <message>
        <source>it holds gathers. Give that as its kind.</source>
        <translation>в нём сейсмограммы. Укажите этот тип.</translation>
    </message>
    <message>
        <source>it holds no gathers.</source>
        <translation>в нём нет сейсмограмм.</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>м/с</translation>
    </message>
    <message>
        <source>Attached %1 to the line %2</source>
        <translation>К профилю %2 подключён разрез %1</translation>
    </message>
    <message>
        <source>Give a table; or a CDP with one of picks, auto and clear.</source>
        <translation>Задайте таблицу либо точку ОГТ с одним из параметров picks, auto и clear.</translation>
    </message>
    <message>
        <source>CDP %1 has no clear peak of semblance. Pick by hand, or lower the least semblance.</source>
        <translation>На ОГТ %1 нет чёткого максимума когерентности. Пикируйте вручную или снизьте порог когерентности.</translation>
    </message>
    <message>
        <source>Imported velocities at %1 CDPs of the line %2</source>
        <translation>Импортированы скорости по профилю %2; точек ОГТ: %1</translation>
    </message>
    <message>
        <source>Changed the velocities at CDP %1 of the line %2</source>
        <translation>Изменены скорости на ОГТ %1 профиля %2</translation>
    </message>
    <message>
        <source>The line %1 is not on the map. Give it a table of navigation.</source>
        <translation>Профиля %1 нет на карте. Задайте ему таблицу координат.</translation>
    </message>
    <message>
        <source>Laid the model&apos;s section along the line %1</source>
        <translation>Разрез модели проложен по профилю %1</translation>
    </message>
    <message>
        <source>this is not the content that was linked, so what was made from it is out of date.</source>
        <translation>содержимое отличается от подключённого ранее, поэтому всё полученное из него устарело.</translation>
    </message>
    <message>
        <source>this is not the section %1 as it was linked. Make that again, or attach this file.</source>
        <translation>это не тот разрез %1, что был подключён. Получите его заново или подключите этот файл как новый разрез.</translation>
    </message>
    <message>
        <source>If unset, the file&apos;s.</source>
        <translation>Если не задано — имя файла.</translation>
    </message>
    <message>
        <source>Removes only this section, with those made from it.</source>
        <translation>Удаляет только этот разрез и полученные из него.</translation>
    </message>
    <message>
        <source>Add seismic lines</source>
        <translation>Добавить сейсмические профили</translation>
    </message>
    <message>
        <source>Links SEG-Y or SU files as lines, and creates the project if need be.</source>
        <translation>Подключает файлы SEG-Y или SU как профили и при необходимости создаёт проект.</translation>
    </message>
    <message>
        <source>Changes how a line&apos;s file is read, or where it lies.</source>
        <translation>Изменяет параметры чтения файла профиля или его положение.</translation>
    </message>
    <message>
        <source>KEY=VALUE; an empty value unsets it. It also takes name, and navigation= drops the table.</source>
        <translation>КЛЮЧ=ЗНАЧЕНИЕ; пустое значение сбрасывает параметр. Есть также name, а navigation= удаляет таблицу координат.</translation>
    </message>
    <message>
        <source>Takes a line or one of its sections out of the project. No file is deleted.</source>
        <translation>Убирает из проекта профиль или один из его разрезов. Файлы не удаляются.</translation>
    </message>
    <message>
        <source>Links a further file with the same CDPs to a line, such as its migration or its depth section.</source>
        <translation>Подключает к профилю ещё один файл с теми же точками ОГТ, например мигрированный или глубинный разрез.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Тип</translation>
    </message>
    <message>
        <source>In a depth section, 1 ms must stand for 1 m below the datum. If unset, a time section or gathers.</source>
        <translation>В глубинном разрезе 1 мс должна отвечать 1 м ниже линии приведения. Если не задан — временной разрез или сейсмограммы.</translation>
    </message>
    <message>
        <source>Stacking velocities</source>
        <translation>Скорости суммирования</translation>
    </message>
    <message>
        <source>Picks, imports or clears a line&apos;s stacking velocities.</source>
        <translation>Пикирует, импортирует или сбрасывает скорости суммирования профиля.</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Таблица</translation>
    </message>
    <message>
        <source>With cdp, time_ms and velocity. It replaces all picks.</source>
        <translation>Со столбцами cdp, time_ms и velocity. Заменяет все пикировки.</translation>
    </message>
    <message>
        <source>The one whose picks are replaced.</source>
        <translation>Точка, пикировки которой заменяются.</translation>
    </message>
    <message>
        <source>MS,VELOCITY of each, separated by spaces.</source>
        <translation>МС,СКОРОСТЬ каждой, через пробел.</translation>
    </message>
    <message>
        <source>Picks the peaks of semblance.</source>
        <translation>Пикирует максимумы когерентности.</translation>
    </message>
    <message>
        <source>Removes the picks.</source>
        <translation>Удаляет пикировки.</translation>
    </message>
    <message>
        <source>Lays the model&apos;s section along a line, with the line in depth as its backdrop.</source>
        <translation>Прокладывает разрез модели по профилю, с его глубинным разрезом в качестве подложки.</translation>
    </message>
    <message>
        <source>%1 is a new horizon.</source>
        <translation>%1 — новый горизонт.</translation>
    </message>
    <message>
        <source>Give each point as CDP,MS.</source>
        <translation>Задайте каждую точку в виде ОГТ,МС.</translation>
    </message>
    <message>
        <source>Tracked %1 on %2; picks: %3</source>
        <translation>Горизонт %1 прослежен по профилю %2; пикировок: %3</translation>
    </message>
    <message>
        <source>; doubtful: %1</source>
        <translation>; сомнительных: %1</translation>
    </message>
    <message>
        <source>%1 ms is off the section.</source>
        <translation>Время %1 мс лежит за пределами разреза.</translation>
    </message>
    <message>
        <source>Picked %1 by hand on %2; picks: %3</source>
        <translation>Горизонт %1 пропикирован вручную по профилю %2; пикировок: %3</translation>
    </message>
    <message>
        <source>The first CDP must not be above the last.</source>
        <translation>Номер первой ОГТ не должен быть больше номера последней.</translation>
    </message>
    <message>
        <source>Erased %1 picks of %2 on %3</source>
        <translation>Стёрто пикировок горизонта %2 на профиле %3: %1</translation>
    </message>
    <message>
        <source>the project has no line %1, and the table no coordinates to make one from.</source>
        <translation>в проекте нет профиля %1, а в таблице нет координат, чтобы его создать.</translation>
    </message>
    <message>
        <source>%1, the line %2</source>
        <translation>%1, профиль %2</translation>
    </message>
    <message>
        <source>The pick at %1 is not on the line %2 of the project.</source>
        <translation>Пикировка в точке %1 не лежит на профиле %2 проекта.</translation>
    </message>
    <message>
        <source>The table&apos;s coordinates lie up to %1 m from its CDPs on the line %2. The CDPs are used.</source>
        <translation>Координаты в таблице отстоят от её точек ОГТ на профиле %2 на расстояние до %1 м. Использованы номера ОГТ.</translation>
    </message>
    <message>
        <source>Lines that the project lacked, which are added without traces</source>
        <translation>Профили, которых не было в проекте, добавленные без трасс</translation>
    </message>
    <message>
        <source>Imported %1 on %2 lines</source>
        <translation>Импортирован горизонт %1; профилей: %2</translation>
    </message>
    <message>
        <source>CDP,MS of each.</source>
        <translation>ОГТ,МС каждой точки.</translation>
    </message>
    <message>
        <source>A CDP. If unset, the line&apos;s end.</source>
        <translation>Номер ОГТ. Если не задан — край профиля.</translation>
    </message>
    <message>
        <source>Track a horizon</source>
        <translation>Корреляция горизонта</translation>
    </message>
    <message>
        <source>Follows a reflection both ways from each point, up to a fault or a pick made by hand.</source>
        <translation>Прослеживает отражение в обе стороны от каждой точки до разлома или ручной пикировки.</translation>
    </message>
    <message>
        <source>Sets picks that tracking never changes.</source>
        <translation>Ставит пикировки, которые автоматическая корреляция не меняет.</translation>
    </message>
    <message>
        <source>Join</source>
        <translation>Соединить</translation>
    </message>
    <message>
        <source>Picks the traces between them too.</source>
        <translation>Пикирует и трассы между точками.</translation>
    </message>
    <message>
        <source>Removes a horizon&apos;s picks from a stretch of a line.</source>
        <translation>Удаляет пикировки горизонта на участке профиля.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>От</translation>
    </message>
    <message>
        <source>To</source>
        <translation>До</translation>
    </message>
    <message>
        <source>Replaces a horizon&apos;s picks on the lines of a table, and adds the lines that the project lacks.</source>
        <translation>Заменяет пикировки горизонта на профилях из таблицы и добавляет профили, которых нет в проекте.</translation>
    </message>
    <message>
        <source>With line, time_ms, and cdp or coordinates.</source>
        <translation>Со столбцами line, time_ms и cdp либо координатами.</translation>
    </message>
    <message>
        <source>CDP %1 is picked twice, or is no whole number.</source>
        <translation>ОГТ %1 пропикирована дважды, или её номер не целый.</translation>
    </message>
    <message>
        <source>lines whose rows are out of order, and are sorted along them</source>
        <translation>профили, строки которых шли не по порядку и упорядочены вдоль профиля</translation>
    </message>
    <message>
        <source>SEG-Y or SU.</source>
        <translation>SEG-Y или SU.</translation>
    </message>
    <message>
        <source>SEG-Y and SU (*.sgy *.segy *.su);;All files (*)</source>
        <translation>SEG-Y и SU (*.sgy *.segy *.su);;Все файлы (*)</translation>
    </message>
    <message>
        <source>Its name.</source>
        <translation>Его имя.</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Разрез</translation>
    </message>
    <message>
        <source>One of the line&apos;s, by name. If unset, the first that suits; of gathers, those that the velocities go with.</source>
        <translation>Один из разрезов профиля, по имени. Если не задан — первый подходящий; из сейсмограмм — те, к которым относятся скорости.</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Координаты</translation>
    </message>
    <message>
        <source>A table with cdp and coordinates, and line if it holds several. If unset, the headers&apos; coordinates.</source>
        <translation>Таблица с cdp и координатами, а для нескольких профилей — и с line. Если не задана — координаты из заголовков.</translation>
    </message>
    <message>
        <source>The name %1 is taken or empty, or has a slash. Give another.</source>
        <translation>Имя %1 занято, пусто или содержит косую черту. Задайте другое.</translation>
    </message>
    <message>
        <source>the distances must rise from row to row.</source>
        <translation>расстояния должны возрастать от строки к строке.</translation>
    </message>
    <message>
        <source>the time is 0, or the velocity is not in m/s.</source>
        <translation>время равно 0 или скорость задана не в м/с.</translation>
    </message>
    <message>
        <source>One velocity</source>
        <translation>Единая скорость</translation>
    </message>
    <message>
        <source>For the whole line, in place of its stacking velocities.</source>
        <translation>Для всего профиля, вместо его скоростей суммирования.</translation>
    </message>
    <message>
        <source>Give the stacking velocities: a table or a section of them, or one velocity.</source>
        <translation>Задайте скорости суммирования: таблицу, разрез скоростей или единую скорость.</translation>
    </message>
    <message>
        <source>its text header says that it holds: %1. This step cannot take that.</source>
        <translation>по текстовому заголовку, его содержимое — %1. Эта процедура такие данные не принимает.</translation>
    </message>
    <message>
        <source>the folder for the results cannot be made.</source>
        <translation>не удаётся создать папку для результатов.</translation>
    </message>
    <message>
        <source>Made %1 from %2 on the line %3</source>
        <translation>На профиле %3 из %2 получено: %1</translation>
    </message>
    <message>
        <source>Velocities</source>
        <translation>Скорости</translation>
    </message>
    <message>
        <source>A table with cdp, time_ms and velocity, or a section of velocities.</source>
        <translation>Таблица с cdp, time_ms и velocity или разрез скоростей.</translation>
    </message>
    <message>
        <source>A table with distance_m, t0_ms and stacking_velocity.</source>
        <translation>Таблица с distance_m, t0_ms и stacking_velocity.</translation>
    </message>
    <message>
        <source>%1, as a further .sgy file.</source>
        <translation>%1 — в отдельном файле .sgy.</translation>
    </message>
    <message>
        <source>One that is picked on the line.</source>
        <translation>Пропикированный на этом профиле.</translation>
    </message>
    <message>
        <source>Result&apos;s name</source>
        <translation>Имя результата</translation>
    </message>
    <message>
        <source>It replaces a result of that name. If unset, the step&apos;s.</source>
        <translation>Результат с таким именем заменяется. Если не задано — имя процедуры.</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Скорость</translation>
    </message>
    <message>
        <source>Steepest dip</source>
        <translation>Наибольший наклон</translation>
    </message>
    <message>
        <source>Either way.</source>
        <translation>В обе стороны.</translation>
    </message>
    <message>
        <source>Of the curves tried: 0 is a plane, 1 a diffractor, and below 0 a syncline.</source>
        <translation>Форма перебираемых кривых: 0 — плоскость, 1 — дифрактор, меньше 0 — синклиналь.</translation>
    </message>
    <message>
        <source>Step of dip</source>
        <translation>Шаг по наклону</translation>
    </message>
    <message>
        <source>If unset, what moves the aperture&apos;s edge by a quarter period.</source>
        <translation>Если не задан — такой, что время на краю апертуры меняется на четверть периода.</translation>
    </message>
    <message>
        <source>Least shape</source>
        <translation>Форма от</translation>
    </message>
    <message>
        <source>Greatest shape</source>
        <translation>Форма до</translation>
    </message>
    <message>
        <source>Step of shape</source>
        <translation>Шаг по форме</translation>
    </message>
    <message>
        <source>Of semblance, in full.</source>
        <translation>Полная длина окна когерентности.</translation>
    </message>
    <message>
        <source>Aperture</source>
        <translation>Апертура</translation>
    </message>
    <message>
        <source>Along the line, in full.</source>
        <translation>Полная длина вдоль профиля.</translation>
    </message>
    <message>
        <source>A rough one serves: it only scales the dips and shapes.</source>
        <translation>Достаточно грубой оценки: она лишь масштабирует наклоны и формы.</translation>
    </message>
    <message>
        <source>Near the surface.</source>
        <translation>У поверхности.</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>С весами</translation>
    </message>
    <message>
        <source>Weakens the output where semblance is below 0.2.</source>
        <translation>Ослабляет результат там, где когерентность ниже 0.2.</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Подмешивание</translation>
    </message>
    <message>
        <source>The input&apos;s share of the output.</source>
        <translation>Доля исходных данных в результате.</translation>
    </message>
    <message>
        <source>CRS</source>
        <translation>CRS</translation>
    </message>
    <message>
        <source>Non-hyperbolic CRS</source>
        <translation>Негиперболическая CRS</translation>
    </message>
    <message>
        <source>Multifocusing</source>
        <translation>Мультифокусинг</translation>
    </message>
    <message>
        <source>The filter erases small features and makes noise look continuous: look at the difference too</source>
        <translation>Фильтр стирает мелкие детали и придаёт шуму вид непрерывных отражений: просмотрите и разность</translation>
    </message>
    <message>
        <source>Lynn&apos;s recipe takes each time level as one layer. With layering its velocities are of the RMS kind, and the depths too great.</source>
        <translation>В способе Линна толща над каждым уровнем времени считается одним слоем. В слоистой среде его скорости близки к среднеквадратичным, а глубины завышены.</translation>
    </message>
    <message>
        <source>. In depth: 1 ms stands for 1 m</source>
        <translation>. В глубинах: 1 мс отвечает 1 м</translation>
    </message>
    <message>
        <source>Band-pass and gain</source>
        <translation>Полосовой фильтр и усиление</translation>
    </message>
    <message>
        <source>Applies a band-pass, a gain with time and AGC, in that order. With none, it converts to SEG-Y.</source>
        <translation>Применяет по порядку полосовой фильтр, усиление со временем и АРУ. Если ничего не задано, просто преобразует в SEG-Y.</translation>
    </message>
    <message>
        <source>Sort to CMP</source>
        <translation>Сортировка по ОГТ</translation>
    </message>
    <message>
        <source>Writes the gathers by CMP and offset. No other step needs this: each sorts as it reads.</source>
        <translation>Записывает сейсмограммы в порядке ОГТ и удалений. Другим процедурам это не нужно: они сортируют при чтении.</translation>
    </message>
    <message>
        <source>Velocities at every CMP</source>
        <translation>Скорости на каждой ОГТ</translation>
    </message>
    <message>
        <source>Picks stacking velocities at every CMP, in a corridor about the picked ones or about a guide of its own.</source>
        <translation>Пикирует скорости суммирования на каждой ОГТ в коридоре вокруг пропикированных скоростей или собственного опорного закона.</translation>
    </message>
    <message>
        <source>Corridor</source>
        <translation>Коридор</translation>
    </message>
    <message>
        <source>To either side of the guide.</source>
        <translation>В каждую сторону от опорного закона.</translation>
    </message>
    <message>
        <source>Median of CMPs</source>
        <translation>Медиана по ОГТ</translation>
    </message>
    <message>
        <source>Removes bad picks. More would smooth away the swings that Lynn&apos;s equation needs.</source>
        <translation>Убирает ошибочные пикировки. Большая база сгладит колебания, нужные для уравнения Линна.</translation>
    </message>
    <message>
        <source>Median in time</source>
        <translation>Медиана по времени</translation>
    </message>
    <message>
        <source>Its length.</source>
        <translation>Длина окна.</translation>
    </message>
    <message>
        <source>Normal moveout</source>
        <translation>Кинематические поправки</translation>
    </message>
    <message>
        <source>Writes the gathers after normal moveout.</source>
        <translation>Записывает сейсмограммы после ввода кинематических поправок.</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Суммирование</translation>
    </message>
    <message>
        <source>Corrects the gathers for normal moveout, and takes the mean of each.</source>
        <translation>Вводит в сейсмограммы кинематические поправки и осредняет трассы каждой.</translation>
    </message>
    <message>
        <source>Permafrost statics</source>
        <translation>Статика за мерзлоту</translation>
    </message>
    <message>
        <source>Takes from the gathers the surface delays that explain a horizon&apos;s stacking velocities. Analyse them again afterwards.</source>
        <translation>Исключает из сейсмограмм поверхностные задержки, объясняющие скорости суммирования по горизонту. После этого повторите анализ скоростей.</translation>
    </message>
    <message>
        <source>Section in depth</source>
        <translation>Пересчёт разреза в глубину</translation>
    </message>
    <message>
        <source>Stretches a section to depth by its stacking velocities. In the file, 1 ms stands for 1 m.</source>
        <translation>Пересчитывает разрез в глубину по скоростям суммирования. В файле 1 мс отвечает 1 м.</translation>
    </message>
    <message>
        <source>Dix&apos;s relations are for level layers, and Lynn&apos;s recipe for velocity that changes along the line.</source>
        <translation>Формулы Дикса — для горизонтальных слоёв, способ Линна — для скорости, меняющейся вдоль профиля.</translation>
    </message>
    <message>
        <source>Dix&apos;s relations</source>
        <translation>Формулы Дикса</translation>
    </message>
    <message>
        <source>Lynn&apos;s equation</source>
        <translation>Уравнение Линна</translation>
    </message>
    <message>
        <source>The input less the result</source>
        <translation>Вход минус результат</translation>
    </message>
    <message>
        <source>The angle of emergence</source>
        <translation>Угол выхода</translation>
    </message>
    <message>
        <source>Spherical mirror</source>
        <translation>Сферическое зеркало</translation>
    </message>
    <message>
        <source>Lowers a stack&apos;s noise by averaging along the circular reflector that fits best.</source>
        <translation>Ослабляет шум суммарного разреза осреднением вдоль наиболее подходящего кругового отражателя.</translation>
    </message>
    <message>
        <source>The curvature</source>
        <translation>Кривизна</translation>
    </message>
    <message>
        <source>Kinematic filtering</source>
        <translation>Кинематическая фильтрация</translation>
    </message>
    <message>
        <source>Runs the spherical mirror on each common-offset section of the gathers.</source>
        <translation>Применяет сферическое зеркало к каждому разрезу равных удалений.</translation>
    </message>
    <message>
        <source>CRS or multifocusing stack</source>
        <translation>Сумма CRS или мультифокусинг</translation>
    </message>
    <message>
        <source>Stacks over neighbouring midpoints too. One stacking velocity is assumed across the aperture.</source>
        <translation>Суммирует и по соседним средним точкам. В пределах апертуры скорость суммирования считается постоянной.</translation>
    </message>
    <message>
        <source>The last two are exact for a diffractor too.</source>
        <translation>Последние две точны и для дифрактора.</translation>
    </message>
    <message>
        <source>The curvature of the NIP wave</source>
        <translation>Кривизна NIP-волны</translation>
    </message>
    <message>
        <source>The curvature of the normal wave</source>
        <translation>Кривизна нормальной волны</translation>
    </message>
    <message>
        <source>Separate diffractions</source>
        <translation>Выделение дифрагированных волн</translation>
    </message>
    <message>
        <source>Takes the plane reflections from an unmigrated stack, keeps the diffractions of the rest, and migrates those.</source>
        <translation>Вычитает из немигрированной суммы плоские отражения, выделяет в остатке дифрагированные волны и мигрирует их.</translation>
    </message>
    <message>
        <source>For reflections</source>
        <translation>Для отражений</translation>
    </message>
    <message>
        <source>The aperture over which they are taken as plane.</source>
        <translation>Апертура, на которой они считаются плоскими.</translation>
    </message>
    <message>
        <source>For diffractions</source>
        <translation>Для дифракций</translation>
    </message>
    <message>
        <source>Their aperture.</source>
        <translation>Их апертура.</translation>
    </message>
    <message>
        <source>The reflections</source>
        <translation>Отражения</translation>
    </message>
    <message>
        <source>The diffractions, migrated</source>
        <translation>Дифракции после миграции</translation>
    </message>
    <message>
        <source>Kirchhoff time migration</source>
        <translation>Временная миграция Кирхгофа</translation>
    </message>
    <message>
        <source>Migrates a stack, with its stacking velocities taken as RMS velocities.</source>
        <translation>Мигрирует суммарный разрез, принимая скорости суммирования за среднеквадратичные.</translation>
    </message>
    <message>
        <source>Prony filtering</source>
        <translation>Фильтрация Прони</translation>
    </message>
    <message>
        <source>Splits each window into damped cosines, and rebuilds the section from one.</source>
        <translation>Раскладывает каждое окно на затухающие косинусоиды и восстанавливает разрез по одной из них.</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Компонента</translation>
    </message>
    <message>
        <source>The one to keep, counted from the lowest frequency.</source>
        <translation>Номер оставляемой, считая от самой низкочастотной.</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Число компонент</translation>
    </message>
    <message>
        <source>In each window.</source>
        <translation>В каждом окне.</translation>
    </message>
    <message>
        <source>Windows overlap by half.</source>
        <translation>Окна перекрываются наполовину.</translation>
    </message>
    <message>
        <source>Slope section</source>
        <translation>Разрез наклонов</translation>
    </message>
    <message>
        <source>Gives the slope of the events in ms/km, positive where time rises along the line.</source>
        <translation>Даёт наклон осей синфазности в мс/км, положительный там, где время растёт вдоль профиля.</translation>
    </message>
    <message>
        <source>Writing the gathers</source>
        <translation>Запись сейсмограмм</translation>
    </message>
    <message>
        <source>The table has no line %1.</source>
        <translation>В таблице нет профиля %1.</translation>
    </message>
    <message>
        <source>Lines that cross no other, and are not shifted</source>
        <translation>Профили, которые не пересекают других и не сдвигаются</translation>
    </message>
    <message>
        <source>Crossings that miss by over %1 ms when left out, as a wrong phase does</source>
        <translation>Пересечения, которые при исключении из увязки дают невязку более %1 мс, как при ошибке в фазе</translation>
    </message>
    <message>
        <source>The lines form %1 groups that do not cross, and each is adjusted by itself.</source>
        <translation>Профили образуют непересекающиеся группы (%1), и каждая увязывается отдельно.</translation>
    </message>
    <message>
        <source>a layer has one velocity, in m/s.</source>
        <translation>у слоя должна быть одна скорость, в м/с.</translation>
    </message>
    <message>
        <source>That step gives over 100 000 positions.</source>
        <translation>При таком шаге получается более 100 000 точек.</translation>
    </message>
    <message>
        <source>With the columns %1.</source>
        <translation>Со столбцами %1.</translation>
    </message>
    <message>
        <source>Longest offset</source>
        <translation>Наибольшее удаление</translation>
    </message>
    <message>
        <source>From which the velocities were measured.</source>
        <translation>Из тех, по которым определялись скорости.</translation>
    </message>
    <message>
        <source>Wells</source>
        <translation>Скважины</translation>
    </message>
    <message>
        <source>DISTANCE,DEPTH of the horizon in metres.</source>
        <translation>РАССТОЯНИЕ,ГЛУБИНА горизонта в метрах.</translation>
    </message>
    <message>
        <source>Mis-ties in a table</source>
        <translation>Увязка профилей по таблице</translation>
    </message>
    <message>
        <source>Gives the shift to add to each line&apos;s picks, so that they agree where lines cross.</source>
        <translation>Даёт сдвиг, который нужно прибавить к пикировкам каждого профиля, чтобы они сошлись на пересечениях.</translation>
    </message>
    <message>
        <source>Reference lines</source>
        <translation>Опорные профили</translation>
    </message>
    <message>
        <source>They are not shifted. If unset, the shifts sum to 0.</source>
        <translation>Они не сдвигаются. Если не заданы, сумма сдвигов равна 0.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Допуск</translation>
    </message>
    <message>
        <source>Larger residuals are named. Half the dominant period suits.</source>
        <translation>Остатки сверх него перечисляются. Подходит половина видимого периода.</translation>
    </message>
    <message>
        <source>Crossings</source>
        <translation>Пересечения</translation>
    </message>
    <message>
        <source>Lists the crossings instead.</source>
        <translation>Выводит пересечения вместо сдвигов.</translation>
    </message>
    <message>
        <source>Lynn&apos;s equation on a table</source>
        <translation>Уравнение Линна по таблице</translation>
    </message>
    <message>
        <source>Adds average velocity and depth to a horizon&apos;s times and stacking velocities.</source>
        <translation>Добавляет к временам и скоростям суммирования горизонта среднюю скорость и глубину.</translation>
    </message>
    <message>
        <source>Permafrost delays on a table</source>
        <translation>Задержки в мерзлоте по таблице</translation>
    </message>
    <message>
        <source>Adds the surface delays that explain the swings of a horizon&apos;s stacking velocity.</source>
        <translation>Добавляет поверхностные задержки, объясняющие колебания скорости суммирования по горизонту.</translation>
    </message>
    <message>
        <source>Dix&apos;s relations on a table</source>
        <translation>Формулы Дикса по таблице</translation>
    </message>
    <message>
        <source>Gives interval and average velocities and depths, and flags those that are non-physical.</source>
        <translation>Даёт интервальные и средние скорости и глубины, отмечая нефизичные.</translation>
    </message>
    <message>
        <source>Time fields of a layered model</source>
        <translation>Поля времён слоистой модели</translation>
    </message>
    <message>
        <source>Predicts times and stacking velocities for the base of each layer, from the top down.</source>
        <translation>Рассчитывает времена и скорости суммирования для подошвы каждого слоя, сверху вниз.</translation>
    </message>
    <message>
        <source>Between positions. If unset, a hundredth of the model.</source>
        <translation>Между точками. Если не задан — сотая часть длины модели.</translation>
    </message>
    <message>
        <source>The well %1 has logs by depth and by height. Give all by one of the two.</source>
        <translation>У скважины %1 каротаж задан и по глубинам, и по высотам. Задайте весь одним способом.</translation>
    </message>
    <message>
        <source>the well %1 has the top %2 twice.</source>
        <translation>у скважины %1 отбивка %2 указана дважды.</translation>
    </message>
    <message>
        <source>depths are positive, and count down from the seismic datum. For heights, head the column height_m.</source>
        <translation>глубины положительны и отсчитываются вниз от линии приведения. Для высот назовите столбец height_m.</translation>
    </message>
    <message>
        <source>the table has neither a column horizon, for tops, nor any log.</source>
        <translation>в таблице нет ни столбца horizon для отбивок, ни кривых каротажа.</translation>
    </message>
    <message>
        <source>the rows of the well %1 must go downward.</source>
        <translation>строки скважины %1 должны идти сверху вниз.</translation>
    </message>
    <message>
        <source>the well %1 has no place. Import its tops first, or give coordinates.</source>
        <translation>положение скважины %1 неизвестно. Сначала импортируйте её отбивки или задайте координаты.</translation>
    </message>
    <message>
        <source>the project has the well %1 in another coordinate system. Give that system, or remove the well first.</source>
        <translation>скважина %1 уже есть в проекте в другой системе координат. Укажите ту систему или сначала удалите скважину.</translation>
    </message>
    <message>
        <source>Tops that have no horizon of their name</source>
        <translation>Отбивки, для которых нет одноимённого горизонта</translation>
    </message>
    <message>
        <source>Imported the tops of %1</source>
        <translation>Импортированы отбивки скважин: %1</translation>
    </message>
    <message>
        <source>Imported the logs of %1</source>
        <translation>Импортирован каротаж скважин: %1</translation>
    </message>
    <message>
        <source>The project has no well %1. They are listed by: export PROJECT wells.</source>
        <translation>В проекте нет скважины %1. Список скважин: export ПРОЕКТ wells.</translation>
    </message>
    <message>
        <source>Removed the wells %1</source>
        <translation>Удалены скважины: %1</translation>
    </message>
    <message>
        <source>Import wells</source>
        <translation>Импорт скважин</translation>
    </message>
    <message>
        <source>Reads the tops or the logs of wells. Depths are vertical, and count from the seismic datum.</source>
        <translation>Читает отбивки или каротаж скважин. Глубины вертикальные и отсчитываются от линии приведения.</translation>
    </message>
    <message>
        <source>With well, coordinates, and depth_m or height_m; then horizon for tops, or a column for each log.</source>
        <translation>Со столбцами well, координат и depth_m или height_m; далее horizon для отбивок или по столбцу на каждую кривую каротажа.</translation>
    </message>
    <message>
        <source>Remove wells</source>
        <translation>Удалить скважины</translation>
    </message>
    <message>
        <source>Takes wells out of the project.</source>
        <translation>Убирает скважины из проекта.</translation>
    </message>
    <message>
        <source>Their names.</source>
        <translation>Их имена.</translation>
    </message>
    <message>
        <source>Only this meter&apos;s.</source>
        <translation>Только этого гравиметра.</translation>
    </message>
    <message>
        <source>%1: %2 is not a date and time such as 2025-03-04T09:30:00Z.</source>
        <translation>%1: %2 — не дата и время вида 2025-03-04T09:30:00Z.</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Рейс</translation>
    </message>
    <message>
        <source>By name, as the list of trips gives it.</source>
        <translation>По имени, как в списке рейсов.</translation>
    </message>
    <message>
        <source>The project has no trip %1.</source>
        <translation>В проекте нет рейса %1.</translation>
    </message>
    <message>
        <source>More than one meter has a trip %1.</source>
        <translation>Рейс %1 есть у нескольких гравиметров.</translation>
    </message>
    <message>
        <source>Only this trip&apos;s readings.</source>
        <translation>Только отсчёты этого рейса.</translation>
    </message>
    <message>
        <source>Only this station&apos;s.</source>
        <translation>Только на этом пункте.</translation>
    </message>
    <message>
        <source>Only from this UTC time on, as in 2025-03-04T09:30.</source>
        <translation>Только начиная с этого времени UTC, например 2025-03-04T09:30.</translation>
    </message>
    <message>
        <source>Only up to this UTC time.</source>
        <translation>Только до этого времени UTC.</translation>
    </message>
    <message>
        <source>Only these, each as FILE:LINE.</source>
        <translation>Только эти, каждый в виде ФАЙЛ:СТРОКА.</translation>
    </message>
    <message>
        <source>Say which readings: by trip, station, time or FILE:LINE.</source>
        <translation>Укажите отсчёты: по рейсу, пункту, времени или как ФАЙЛ:СТРОКА.</translation>
    </message>
    <message>
        <source>There is no reading %1.</source>
        <translation>Нет отсчёта %1.</translation>
    </message>
    <message>
        <source>No reading fits that selection.</source>
        <translation>Ни один отсчёт не отвечает условиям выбора.</translation>
    </message>
    <message>
        <source>radial-minus-vertical is fitted on the sphere, and so must be asked for alone.</source>
        <translation>radial-minus-vertical подбирается на сфере, поэтому запрашивается только отдельно.</translation>
    </message>
    <message>
        <source>--origin serves radial-minus-vertical only.</source>
        <translation>--origin применяется только для radial-minus-vertical.</translation>
    </message>
    <message>
        <source>With several, each grid&apos;s name gets its quantity.</source>
        <translation>Если величин несколько, к имени каждой сетки добавляется её величина.</translation>
    </message>
    <message>
        <source>A grid of heights to give the field on, in place of a plane.</source>
        <translation>Сетка высот, на которой вычисляется поле, вместо плоскости.</translation>
    </message>
    <message>
        <source>A table to write: the radial spectrum on the level, or at the highest station.</source>
        <translation>Выходная таблица: радиальный спектр на заданном уровне или на высоте самого высокого пункта.</translation>
    </message>
    <message>
        <source>Equivalent sources of a table</source>
        <translation>Эквивалентные источники по таблице</translation>
    </message>
    <message>
        <source>Fits buried sources to stations at their own heights, and gives the field or its derivatives on any plane or surface, the spectrum and the anomalous mass.</source>
        <translation>Подбирает заглублённые источники по пунктам на их собственных высотах и даёт поле или его производные на любой плоскости или поверхности, спектр и аномальную массу.</translation>
    </message>
    <message>
        <source>Computed spherical minus flat</source>
        <translation>Вычислена разность «сфера минус плоскость»</translation>
    </message>
    <message>
        <source>Spherical minus flat needs stations with gravity, latitude and height.</source>
        <translation>Для разности «сфера минус плоскость» нужны пункты с силой тяжести, широтой и высотой.</translation>
    </message>
    <message>
        <source>Reduces the survey on the plane and on the sphere, maps both and their difference, and gives its statistics. The project keeps them up to date from then on.</source>
        <translation>Вычисляет редукции на плоскости и на сфере, строит обе карты и их разность, даёт её статистику. Далее проект обновляет их сам.</translation>
    </message>
    <message>
        <source>If unset, as the project&apos;s settings say.</source>
        <translation>Если не задано — по настройкам проекта.</translation>
    </message>
    <message>
        <source>Reduction density</source>
        <translation>Плотность промежуточного слоя</translation>
    </message>
    <message>
        <source>Estimates the density of the relief by Nettleton&apos;s and Parasnis&apos;s methods.</source>
        <translation>Оценивает плотность пород рельефа методами Неттлтона и Парасниса.</translation>
    </message>
    <message>
        <source>WEST/EAST/SOUTH/NORTH in the map&apos;s metres. If unset, the whole survey.</source>
        <translation>ЗАПАД/ВОСТОК/ЮГ/СЕВЕР в координатах карты, в метрах. Если не задан — вся съёмка.</translation>
    </message>
    <message>
        <source>Terrain correction by zones</source>
        <translation>Поправка за рельеф по зонам</translation>
    </message>
    <message>
        <source>Gives one station&apos;s terrain correction by distance and by azimuth.</source>
        <translation>Даёт поправку за рельеф на одном пункте по расстояниям и азимутам.</translation>
    </message>
    <message>
        <source>Its name in the catalogue.</source>
        <translation>Его имя в каталоге.</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1 и ещё %2</translation>
    </message>
    <message>
        <source>%1, by %2</source>
        <translation>%1, исполнитель %2</translation>
    </message>
    <message>
        <source>That is the first reading of trip %1. Choose the first one after the break.</source>
        <translation>Это первый отсчёт рейса %1. Выберите первый отсчёт после разрыва.</translation>
    </message>
    <message>
        <source>The selection holds readings of more than one meter. Name the trip.</source>
        <translation>Выбраны отсчёты нескольких гравиметров. Укажите рейс.</translation>
    </message>
    <message>
        <source>Trip %1 is the first of its meter.</source>
        <translation>Рейс %1 — первый у своего гравиметра.</translation>
    </message>
    <message>
        <source>The new name must differ from the old.</source>
        <translation>Новое имя должно отличаться от прежнего.</translation>
    </message>
    <message>
        <source>Merge station %1 into %2</source>
        <translation>Объединить пункт %1 с пунктом %2</translation>
    </message>
    <message>
        <source>The project has no edit %1.</source>
        <translation>В проекте нет правки %1.</translation>
    </message>
    <message>
        <source>Reverted: %1</source>
        <translation>Правка отменена: %1</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Новое имя</translation>
    </message>
    <message>
        <source>By how much the readings jumped. If unset, the adjustment finds it.</source>
        <translation>На сколько скачком изменились отсчёты. Если не задана, определяется при уравнивании.</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ваша фамилия</translation>
    </message>
    <message>
        <source>Kept in the history.</source>
        <translation>Сохраняется в истории.</translation>
    </message>
    <message>
        <source>Exclude readings</source>
        <translation>Исключить отсчёты</translation>
    </message>
    <message>
        <source>Leaves readings out of the results; they stay in the project.</source>
        <translation>Исключает отсчёты из обработки; в проекте они остаются.</translation>
    </message>
    <message>
        <source>Include readings</source>
        <translation>Вернуть отсчёты</translation>
    </message>
    <message>
        <source>Takes back readings that were excluded by hand, by a limit or in the file.</source>
        <translation>Возвращает в обработку отсчёты, исключённые вручную, по допуску или в самом файле.</translation>
    </message>
    <message>
        <source>Change the station of readings</source>
        <translation>Изменить пункт отсчётов</translation>
    </message>
    <message>
        <source>Says at which station some readings were really taken.</source>
        <translation>Указывает, на каком пункте отсчёты взяты на самом деле.</translation>
    </message>
    <message>
        <source>The right station.</source>
        <translation>Правильный пункт.</translation>
    </message>
    <message>
        <source>Split a trip</source>
        <translation>Разделить рейс</translation>
    </message>
    <message>
        <source>Starts a new trip at the first selected reading.</source>
        <translation>Начинает новый рейс с первого выбранного отсчёта.</translation>
    </message>
    <message>
        <source>Set a tare</source>
        <translation>Задать скачок нуль-пункта</translation>
    </message>
    <message>
        <source>Allows for a jump of the meter just before the first selected reading.</source>
        <translation>Учитывает скачок нуль-пункта непосредственно перед первым выбранным отсчётом.</translation>
    </message>
    <message>
        <source>Mark a range reset</source>
        <translation>Отметить изменение диапазона</translation>
    </message>
    <message>
        <source>Marks the first reading after the range was reset. The station must have been read just before too.</source>
        <translation>Отмечает первый отсчёт после изменения диапазона. На этом же пункте должен быть отсчёт и перед изменением.</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Сдвиг</translation>
    </message>
    <message>
        <source>Added to the times: -3 for a clock that was on UTC+3.</source>
        <translation>Прибавляется ко времени: -3, если часы шли по UTC+3.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Нуль-пункт</translation>
    </message>
    <message>
        <source>A polynomial&apos;s degree, or piecewise.</source>
        <translation>Степень полинома или кусочно-линейная модель.</translation>
    </message>
    <message>
        <source>Merge with the previous trip</source>
        <translation>Объединить с предыдущим рейсом</translation>
    </message>
    <message>
        <source>Joins a trip to the one before it of the same meter.</source>
        <translation>Присоединяет рейс к предыдущему рейсу того же гравиметра.</translation>
    </message>
    <message>
        <source>Re-time trips</source>
        <translation>Сдвинуть время рейсов</translation>
    </message>
    <message>
        <source>Shifts the times of trips, and computes their tide again.</source>
        <translation>Сдвигает время рейсов и заново вычисляет лунно-солнечные поправки.</translation>
    </message>
    <message>
        <source>Drift of trips</source>
        <translation>Смещение нуль-пункта в рейсах</translation>
    </message>
    <message>
        <source>Gives trips a drift model of their own.</source>
        <translation>Задаёт рейсам собственную модель смещения нуль-пункта.</translation>
    </message>
    <message>
        <source>Rename or merge a station</source>
        <translation>Переименовать или объединить пункт</translation>
    </message>
    <message>
        <source>Renames a station in readings, ties, coordinates and datum at once.</source>
        <translation>Переименовывает пункт сразу в отсчётах, связях, координатах и исходных значениях.</translation>
    </message>
    <message>
        <source>Its present name.</source>
        <translation>Его нынешнее имя.</translation>
    </message>
    <message>
        <source>The name of another station merges the two, and that one&apos;s coordinates and datum hold.</source>
        <translation>Если задать имя другого пункта, они объединятся, и сохранятся координаты и исходное значение того пункта.</translation>
    </message>
    <message>
        <source>Revert an edit</source>
        <translation>Отменить правку</translation>
    </message>
    <message>
        <source>Removes one edit of readings, trips or stations, and keeps the later ones.</source>
        <translation>Удаляет одну правку отсчётов, рейсов или пунктов, сохраняя более поздние.</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Правка</translation>
    </message>
    <message>
        <source>Its number in the list of edits.</source>
        <translation>Её номер в списке правок.</translation>
    </message>
    <message>
        <source>easting and northing cannot be placed on %1. Say what they are, as in --crs EPSG:32610.</source>
        <translation>прямоугольные координаты не удаётся привязать к %1. Укажите их систему, например --crs EPSG:32610.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>строка %1</translation>
    </message>
    <message>
        <source>%1 (%2 m)</source>
        <translation>%1 (%2 м)</translation>
    </message>
    <message>
        <source>Stations far above or below the DEM; check their position and height</source>
        <translation>Пункты намного выше или ниже ЦМР; проверьте их координаты и высоты</translation>
    </message>
    <message>
        <source>lines that lack a position or height, and get no correction</source>
        <translation>строки без координат или высоты, для которых поправка не вычислена</translation>
    </message>
    <message>
        <source>there is no coordinate system, so its coordinates are taken as true metres on the sphere.</source>
        <translation>система координат не указана, поэтому координаты приняты за истинные метры на сфере.</translation>
    </message>
    <message>
        <source>DEMs</source>
        <translation>ЦМР</translation>
    </message>
    <message>
        <source>Tiles and resolutions together; at each place the finest counts.</source>
        <translation>Листы любого разрешения вместе; в каждом месте берётся самый детальный.</translation>
    </message>
    <message>
        <source>The sphere takes latitude as it is; Kavraisky&apos;s keeps distances true to 0.1 %.</source>
        <translation>На обычной сфере широта берётся как есть; сфера Каврайского сохраняет расстояния с точностью 0.1 %.</translation>
    </message>
    <message>
        <source>Reach of the correction along the surface.</source>
        <translation>Радиус учёта рельефа вдоль поверхности.</translation>
    </message>
    <message>
        <source>Terrain corrections of a table</source>
        <translation>Поправки за рельеф по таблице</translation>
    </message>
    <message>
        <source>Adds the terrain correction, the DEM&apos;s height and the coverage to a station table.</source>
        <translation>Добавляет в таблицу пунктов поправку за рельеф, высоту по ЦМР и покрытие.</translation>
    </message>
    <message>
        <source>A table with positions and heights.</source>
        <translation>Таблица с координатами и высотами.</translation>
    </message>
    <message>
        <source>The two grids differ in unit: %1 and %2.</source>
        <translation>Единицы двух сеток различаются: %1 и %2.</translation>
    </message>
    <message>
        <source>Roses of strike</source>
        <translation>Розы-диаграммы простираний</translation>
    </message>
    <message>
        <source>tiles of %1 m</source>
        <translation>окна по %1 м</translation>
    </message>
    <message>
        <source>An area needs three or more corners.</source>
        <translation>У участка должно быть не менее трёх вершин.</translation>
    </message>
    <message>
        <source>there is no strike to measure: the field is level or blank there.</source>
        <translation>простирание не определяется: поле здесь постоянно или узлы пустые.</translation>
    </message>
    <message>
        <source>Transform a grid</source>
        <translation>Трансформация сетки</translation>
    </message>
    <message>
        <source>Continues a grid of gravity up or down, differentiates, smooths or detrends it, or does arithmetic on it. The result has the same nodes and blanks.</source>
        <translation>Пересчитывает поле на сетке вверх или вниз, дифференцирует, сглаживает, снимает тренд или выполняет арифметические действия. Узлы, в том числе пустые, остаются прежними.</translation>
    </message>
    <message>
        <source>A .tif, .nc, .grd or .asc grid.</source>
        <translation>Сетка .tif, .nc, .grd или .asc.</translation>
    </message>
    <message>
        <source>Spectrum of a grid</source>
        <translation>Спектр сетки</translation>
    </message>
    <message>
        <source>Gives the power by wavenumber, averaged over all directions, and the depths that its slopes suggest.</source>
        <translation>Даёт спектр мощности по волновым числам, осреднённый по всем направлениям, и оценки глубин по его наклонам.</translation>
    </message>
    <message>
        <source>Rose of a grid</source>
        <translation>Роза-диаграмма сетки</translation>
    </message>
    <message>
        <source>Gives the shares of strikes, clockwise from north, for a map, a polygon or each tile.</source>
        <translation>Даёт доли простираний (по часовой стрелке от севера) для карты, многоугольника или каждого окна.</translation>
    </message>
    <message>
        <source>Of the isolines, in the grid&apos;s unit. If unset, a round value that gives some 40.</source>
        <translation>Сечение изолиний в единицах сетки. Если не задано — круглое значение, дающее около 40 изолиний.</translation>
    </message>
    <message>
        <source>A table, or a .png, .svg or .pdf picture.</source>
        <translation>Таблица или изображение .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>The stations lie along one line, so the map shows the field along it only.</source>
        <translation>Пункты лежат на одной линии, поэтому карта отражает поле только вдоль неё.</translation>
    </message>
    <message>
        <source>The map is out of date: its grid of %1 x %2 nodes is made only when the project is processed.</source>
        <translation>Карта устарела: её сетка (узлов: %1 x %2) строится только при обработке проекта.</translation>
    </message>
    <message>
        <source>Only one place has a value, so the map has no grid.</source>
        <translation>Значение есть только в одной точке, поэтому у карты нет сетки.</translation>
    </message>
    <message>
        <source> with kriging</source>
        <translation> с кригингом</translation>
    </message>
    <message>
        <source>%1, cell %2 m</source>
        <translation>%1, шаг %2 м</translation>
    </message>
    <message>
        <source> (more between lines or clusters)</source>
        <translation> (между профилями и группами пунктов больше)</translation>
    </message>
    <message>
        <source>Stations far from all the rest, which the map leaves out; check their coordinates</source>
        <translation>Пункты, далёкие от всех остальных и не вошедшие в карту; проверьте их координаты</translation>
    </message>
    <message>
        <source>terrain to %1 km</source>
        <translation>рельеф до %1 км</translation>
    </message>
    <message>
        <source> with the sea</source>
        <translation> с учётом моря</translation>
    </message>
    <message>
        <source>%1, complete</source>
        <translation>%1, полная</translation>
    </message>
    <message>
        <source>Complete Bouguer anomaly</source>
        <translation>Полная аномалия Буге</translation>
    </message>
    <message>
        <source>%1 kg/m³</source>
        <translation>%1 кг/м³</translation>
    </message>
    <message>
        <source>Terrain correction</source>
        <translation>Поправка за рельеф</translation>
    </message>
    <message>
        <source>summed to %1 mGal</source>
        <translation>точность суммирования %1 мГал</translation>
    </message>
    <message>
        <source>Anomaly on the plane</source>
        <translation>Аномалия на плоскости</translation>
    </message>
    <message>
        <source>Anomaly on the sphere</source>
        <translation>Аномалия на сфере</translation>
    </message>
    <message>
        <source>%1 against the flat slab</source>
        <translation>%1 в сравнении с плоским слоем</translation>
    </message>
    <message>
        <source>no terrain correction</source>
        <translation>без поправки за рельеф</translation>
    </message>
    <message>
        <source>Bouguer anomaly relative to station %1</source>
        <translation>Аномалия Буге относительно пункта %1</translation>
    </message>
    <message>
        <source>Bouguer anomaly</source>
        <translation>Аномалия Буге</translation>
    </message>
    <message>
        <source>Stations left off the map, because absolute and relative gravity cannot share one</source>
        <translation>Пункты, не вошедшие в карту: абсолютные и относительные значения на одной карте несовместимы</translation>
    </message>
    <message>
        <source>Change of gravity</source>
        <translation>Изменение силы тяжести</translation>
    </message>
    <message>
        <source>This epoch minus the earlier</source>
        <translation>Текущая эпоха минус прежняя</translation>
    </message>
    <message>
        <source>This epoch minus the earlier, median error %1 mGal</source>
        <translation>Текущая эпоха минус прежняя, медианная СКП %1 мГал</translation>
    </message>
    <message>
        <source>all readings excluded</source>
        <translation>все отсчёты исключены</translation>
    </message>
    <message>
        <source>not connected to the datum</source>
        <translation>не связан с исходным пунктом</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>нет отсчётов</translation>
    </message>
    <message>
        <source>no coordinates</source>
        <translation>нет координат</translation>
    </message>
    <message>
        <source>no height</source>
        <translation>нет высоты</translation>
    </message>
    <message>
        <source>no latitude</source>
        <translation>нет широты</translation>
    </message>
    <message>
        <source>Stations with a free-air anomaly beyond ±%1 mGal; check the datum, latitude and height</source>
        <translation>Пункты с аномалией в свободном воздухе за пределами ±%1 мГал; проверьте исходное значение, широту и высоту</translation>
    </message>
    <message>
        <source>station %1 has a gravity value and readings too. To make the table the datum, import it again as datum.</source>
        <translation>у пункта %1 есть и значение силы тяжести, и отсчёты. Чтобы значения таблицы стали исходными, импортируйте её заново как исходные (datum).</translation>
    </message>
    <message>
        <source>The cap ends with the terrain, at %1 km, which raises anomalies by up to %2 mGal over those of an endless layer. With so short a radius it is usual to set the Earth to flat.</source>
        <translation>Сферический слой кончается там же, где учёт рельефа, на %1 км, что завышает аномалии по сравнению с бесконечным слоем на величину до %2 мГал. При таком малом радиусе Землю обычно принимают плоской.</translation>
    </message>
    <message>
        <source>position and height rejected</source>
        <translation>координаты и высота отбракованы</translation>
    </message>
    <message>
        <source>gravity is relative</source>
        <translation>значение относительное</translation>
    </message>
    <message>
        <source>No coordinates, so no anomalies and no map. Import a station table.</source>
        <translation>Нет координат, поэтому нет ни аномалий, ни карты. Импортируйте таблицу пунктов.</translation>
    </message>
    <message>
        <source>Stations with gravity but no coordinates, which get no anomaly</source>
        <translation>Пункты со значением силы тяжести, но без координат; аномалия для них не вычисляется</translation>
    </message>
    <message>
        <source>Stations with no height, which get no anomaly</source>
        <translation>Пункты без высоты; аномалия для них не вычисляется</translation>
    </message>
    <message>
        <source>Stations with coordinates that match no reading</source>
        <translation>Пункты с координатами, для которых нет отсчётов</translation>
    </message>
    <message>
        <source>Gravity is not absolute (near 980 000 mGal), so the Bouguer anomaly is known only relative to station %1, in the column relative_bouguer_mgal.</source>
        <translation>Сила тяжести не абсолютная (не около 980 000 мГал), поэтому аномалия Буге известна только относительно пункта %1; она дана в столбце relative_bouguer_mgal.</translation>
    </message>
    <message>
        <source>no DEM at the station</source>
        <translation>в пункте нет ЦМР</translation>
    </message>
    <message>
        <source>The stable station %1 has no gravity in both epochs, so no change is given.</source>
        <translation>У стабильного пункта %1 нет значений в обеих эпохах, поэтому изменение не вычислено.</translation>
    </message>
    <message>
        <source>The two epochs differ by %1 mGal throughout, so they are probably on different levels. Name a stable station in epoch.reference.</source>
        <translation>Эпохи повсюду различаются на %1 мГал: вероятно, у них разные уровни. Укажите стабильный пункт в epoch.reference.</translation>
    </message>
    <message>
        <source>Stations of the earlier epoch without gravity in both</source>
        <translation>Пункты прежней эпохи, не имеющие значений в обеих эпохах</translation>
    </message>
    <message>
        <source>The terrain corrections are out of date. Process the project first.</source>
        <translation>Поправки за рельеф устарели. Сначала обработайте проект.</translation>
    </message>
    <message>
        <source>There are no terrain corrections, so in hills the estimate is too low. Import a DEM.</source>
        <translation>Поправок за рельеф нет, поэтому в пересечённой местности оценка занижена. Импортируйте ЦМР.</translation>
    </message>
    <message>
        <source>Stations left out of the estimate, because their height is in doubt</source>
        <translation>Пункты, не вошедшие в оценку из-за сомнительной высоты</translation>
    </message>
    <message>
        <source>Density, kg/m³</source>
        <translation>Плотность, кг/м³</translation>
    </message>
    <message>
        <source>Error, kg/m³</source>
        <translation>СКП, кг/м³</translation>
    </message>
    <message>
        <source>it holds the unknown term %1</source>
        <translation>в нём встретился неизвестный термин %1</translation>
    </message>
    <message>
        <source>its record of files and settings cannot be read</source>
        <translation>не читается запись о его файлах и настройках</translation>
    </message>
    <message>
        <source>it is cut short at %1 of %2 bytes, as by a copy that did not finish</source>
        <translation>файл обрывается (байтов: %1 из %2), как при незавершённом копировании</translation>
    </message>
    <message>
        <source>No DEM covers the map.</source>
        <translation>Ни одна ЦМР не покрывает карту.</translation>
    </message>
    <message>
        <source>Projected from %1</source>
        <translation>Перепроецировано из %1</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>Рельеф</translation>
    </message>
    <message>
        <source>From the DEMs</source>
        <translation>По ЦМР</translation>
    </message>
    <message>
        <source>Relief needs a DEM, or stations with heights.</source>
        <translation>Для рельефа нужна ЦМР или пункты с высотами.</translation>
    </message>
    <message>
        <source>From the stations&apos; heights, as there is no DEM</source>
        <translation>По высотам пунктов, так как ЦМР нет</translation>
    </message>
    <message>
        <source>The catalogue has no column of numbers called %1.</source>
        <translation>В каталоге нет числового столбца %1.</translation>
    </message>
    <message>
        <source>No station has a value under %1.</source>
        <translation>Ни у одного пункта нет значения в столбце %1.</translation>
    </message>
    <message>
        <source>A graticule needs a coordinate system, and the map is in local metres.</source>
        <translation>Для градусной сетки нужна система координат, а карта — в местных метрах.</translation>
    </message>
    <message>
        <source>Graticule</source>
        <translation>Градусная сетка</translation>
    </message>
    <message>
        <source>Kriging&apos;s error</source>
        <translation>Погрешность кригинга</translation>
    </message>
    <message>
        <source>By how much a new station would miss the kriged map of: %1</source>
        <translation>Ожидаемое отклонение нового пункта от карты, построенной кригингом: %1</translation>
    </message>
    <message>
        <source>The map itself is not kriged, so its own error may differ.</source>
        <translation>Сама карта построена не кригингом, поэтому её погрешность может быть иной.</translation>
    </message>
    <message>
        <source>Equivalent sources need true metres, which %1 does not have here. Choose another system of the map.</source>
        <translation>Эквивалентным источникам нужны истинные метры, а система %1 здесь их искажает. Выберите другую систему карты.</translation>
    </message>
    <message>
        <source>%1 on the plane at %2 m</source>
        <translation>%1 на плоскости %2 м</translation>
    </message>
    <message>
        <source>%1 on the ground</source>
        <translation>%1 на поверхности рельефа</translation>
    </message>
    <message>
        <source>%1 lies %2 km from the survey, and does not show on its map. Check its coordinate system.</source>
        <translation>Слой «%1» лежит в %2 км от съёмки и на её карте не виден. Проверьте его систему координат.</translation>
    </message>
    <message>
        <source>This needs gravity in mGal, and %1 is in %2.</source>
        <translation>Здесь нужна сила тяжести в мГал, а единица поля «%1» — %2.</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>не задана</translation>
    </message>
    <message>
        <source>%1 rests on one line of stations, and this method needs a field over an area. Use the section along that line: the Model view, or the command section.</source>
        <translation>Поле «%1» построено по одной линии пунктов, а этому методу нужна площадная съёмка. Постройте разрез вдоль этой линии: вид «Модель» или команда section.</translation>
    </message>
    <message>
        <source>The grid is out of date and hidden. The stations show their present values.</source>
        <translation>Сетка устарела и скрыта. На пунктах показаны их текущие значения.</translation>
    </message>
    <message>
        <source>No grid: the stations are coloured by their own values.</source>
        <translation>Сетки нет: пункты раскрашены по своим значениям.</translation>
    </message>
    <message>
        <source>It is being computed.</source>
        <translation>Идёт расчёт.</translation>
    </message>
    <message>
        <source>The map %1 is missing or out of date. Process the project.</source>
        <translation>Карты %1 нет или она устарела. Обработайте проект.</translation>
    </message>
    <message>
        <source>The project has no layer or map %1.</source>
        <translation>В проекте нет слоя или карты %1.</translation>
    </message>
    <message>
        <source>The layer %1 has no grid.</source>
        <translation>У слоя %1 нет сетки.</translation>
    </message>
    <message>
        <source>The two layers differ in unit: %1 and %2.</source>
        <translation>У двух слоёв разные единицы: %1 и %2.</translation>
    </message>
    <message>
        <source>Equivalent sources need the height of every station on the map.</source>
        <translation>Для эквивалентных источников нужны высоты всех пунктов карты.</translation>
    </message>
    <message>
        <source>In the layer&apos;s unit. If unset, from its values.</source>
        <translation>В единицах слоя. Если не задано — по его значениям.</translation>
    </message>
    <message>
        <source>Equalised gives each colour the same area. Automatic is diverging for values around 0.</source>
        <translation>Равноплощадная шкала отводит каждому цвету равную площадь. «Авто» выбирает двустороннюю для значений около 0.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Линейная</translation>
    </message>
    <message>
        <source>Equalised</source>
        <translation>Равноплощадная</translation>
    </message>
    <message>
        <source>Diverging</source>
        <translation>Двусторонняя</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Палитра</translation>
    </message>
    <message>
        <source>Of a scale that is not diverging. All but the spectrum are even in lightness.</source>
        <translation>Для всех шкал, кроме двусторонней. Все палитры, кроме спектра, равномерны по светлоте.</translation>
    </message>
    <message>
        <source>Viridis</source>
        <translation>Viridis</translation>
    </message>
    <message>
        <source>Magma</source>
        <translation>Magma</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Серая</translation>
    </message>
    <message>
        <source>It stays outside the project, and is read again when it changes.</source>
        <translation>Остаётся вне проекта и перечитывается, когда изменится.</translation>
    </message>
    <message>
        <source>For a file that states none, such as EPSG:4326. If unset, the map&apos;s.</source>
        <translation>Для файла, в котором она не указана, например EPSG:4326. Если не задана — система карты.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>The remainder is the observed field less the bodies and the background.</source>
        <translation>Остаток — наблюдённое поле за вычетом эффекта тел и фона.</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>Эффект</translation>
    </message>
    <message>
        <source>Remainder</source>
        <translation>Остаток</translation>
    </message>
    <message>
        <source>Their names, separated by commas. If unset, all.</source>
        <translation>Их имена через запятую. Если не заданы — все.</translation>
    </message>
    <message>
        <source>The height of a plane to compute on. If unset, the stations&apos; own.</source>
        <translation>Высота плоскости расчёта. Если не задана — высоты самих пунктов.</translation>
    </message>
    <message>
        <source>Mis-ties of</source>
        <translation>Невязки</translation>
    </message>
    <message>
        <source>A horizon whose mis-ties are written at the crossings, in place of the wells.</source>
        <translation>Горизонт, невязки которого подписываются на пересечениях вместо скважин.</translation>
    </message>
    <message>
        <source>Only the line</source>
        <translation>Только профиль</translation>
    </message>
    <message>
        <source>Its name. If unset, all lines and wells.</source>
        <translation>Его имя. Если не задано — все профили и скважины.</translation>
    </message>
    <message>
        <source>About the horizon, in full.</source>
        <translation>Полная длина окна с центром на горизонте.</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>Полосы</translation>
    </message>
    <message>
        <source>Four edges in Hz, or the two outer ones.</source>
        <translation>Четыре границы в Гц или две крайние.</translation>
    </message>
    <message>
        <source>Depths count from the seismic datum, and heights from sea level.</source>
        <translation>Глубины отсчитываются от линии приведения, высоты — от уровня моря.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Average velocity</source>
        <translation>Средняя скорость</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Амплитуда</translation>
    </message>
    <message>
        <source>Draws those between the picks.</source>
        <translation>Рисует триангуляцию по точкам пикировки.</translation>
    </message>
    <message>
        <source>Map of the survey</source>
        <translation>Карта съёмки</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Трансформация</translation>
    </message>
    <message>
        <source>Field of the model</source>
        <translation>Поле модели</translation>
    </message>
    <message>
        <source>Contact by inversion</source>
        <translation>Контактная поверхность</translation>
    </message>
    <message>
        <source>Seismic horizon</source>
        <translation>Отражающий горизонт</translation>
    </message>
    <message>
        <source>Grid file</source>
        <translation>Файл сетки</translation>
    </message>
    <message>
        <source>Frequencies at a horizon</source>
        <translation>Частоты по горизонту</translation>
    </message>
    <message>
        <source>Image file</source>
        <translation>Изображение</translation>
    </message>
    <message>
        <source>Vector file</source>
        <translation>Векторный файл</translation>
    </message>
    <message>
        <source>Mosaic of roses</source>
        <translation>Мозаика роз-диаграмм</translation>
    </message>
    <message>
        <source>Seismic lines and wells</source>
        <translation>Сейсмопрофили и скважины</translation>
    </message>
    <message>
        <source>It must divide 180.</source>
        <translation>180 должно делиться на него нацело.</translation>
    </message>
    <message>
        <source>Strike from</source>
        <translation>Простирание по</translation>
    </message>
    <message>
        <source>Each cell weighted by its gradient, or each piece of isoline by its length.</source>
        <translation>Вес ячейки — её градиент; вес отрезка изолинии — его длина.</translation>
    </message>
    <message>
        <source>Gradient</source>
        <translation>Градиент</translation>
    </message>
    <message>
        <source>Tile</source>
        <translation>Квадрат</translation>
    </message>
    <message>
        <source>The side of the squares of a mosaic of roses.</source>
        <translation>Сторона квадратов мозаики роз-диаграмм.</translation>
    </message>
    <message>
        <source>Corners as EASTING,NORTHING; the rectangle around them is used. If unset, the whole field.</source>
        <translation>Углы в виде ВОСТОК,СЕВЕР; берётся описанный прямоугольник. Если не заданы — всё поле.</translation>
    </message>
    <message>
        <source>Of the grid&apos;s values. If unset, as its file states, or mGal.</source>
        <translation>Единица значений сетки. Если не задана — как указано в файле, иначе мГал.</translation>
    </message>
    <message>
        <source>Label by</source>
        <translation>Подписи</translation>
    </message>
    <message>
        <source>A field whose text is written at each point or line.</source>
        <translation>Поле, текст которого подписывается у каждой точки или линии.</translation>
    </message>
    <message>
        <source>Vertices as EASTING,NORTHING, separated by spaces.</source>
        <translation>ВОСТОК,СЕВЕР каждой вершины, через пробел.</translation>
    </message>
    <message>
        <source>Visible</source>
        <translation>Видимый</translation>
    </message>
    <message>
        <source>Whether it is drawn.</source>
        <translation>Рисовать ли слой.</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Непрозрачность</translation>
    </message>
    <message>
        <source>Less lets the layers beneath show through.</source>
        <translation>Чем меньше, тем сильнее просвечивают нижние слои.</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Цвет</translation>
    </message>
    <message>
        <source>A name such as red, or #RRGGBB.</source>
        <translation>Название, например red, или #RRGGBB.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Заливка</translation>
    </message>
    <message>
        <source>Fills the field with the scale&apos;s colours.</source>
        <translation>Закрашивает поле цветами шкалы.</translation>
    </message>
    <message>
        <source>Every fifth is heavier, and closed lows have ticks.</source>
        <translation>Каждая пятая утолщена, у замкнутых минимумов — бергштрихи.</translation>
    </message>
    <message>
        <source>Of the isolines. If unset, a round value.</source>
        <translation>Сечение изолиний. Если не задано — круглое значение.</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Отмывка</translation>
    </message>
    <message>
        <source>Lights the field as if it were hills.</source>
        <translation>Освещает поле, как рельеф.</translation>
    </message>
    <message>
        <source>Light from</source>
        <translation>Азимут света</translation>
    </message>
    <message>
        <source>The azimuth of the shading&apos;s sun.</source>
        <translation>Азимут солнца для отмывки.</translation>
    </message>
    <message>
        <source>The scale&apos;s min must be below its max.</source>
        <translation>Нижний предел шкалы (min) должен быть меньше верхнего (max).</translation>
    </message>
    <message>
        <source>A remainder is of gravity where it was observed, and so takes no level or quantity.</source>
        <translation>Остаток вычисляется для силы тяжести в точках наблюдения, поэтому уровень и величина для него не задаются.</translation>
    </message>
    <message>
        <source>A profile needs two or more points, and an area three.</source>
        <translation>Для профиля нужно не меньше двух точек, для участка — не меньше трёх.</translation>
    </message>
    <message>
        <source>the linked seismic file is missing. Relink it where it is now.</source>
        <translation>связанный сейсмический файл не найден. Обновите ссылку, указав его новое место.</translation>
    </message>
    <message>
        <source>the linked seismic file has changed. Relink it to use it as it is now.</source>
        <translation>связанный сейсмический файл изменился. Обновите ссылку, чтобы использовать его в нынешнем виде.</translation>
    </message>
    <message>
        <source>the linked DEM is missing. Relink it where it is now.</source>
        <translation>связанная ЦМР не найдена. Обновите ссылку, указав её новое место.</translation>
    </message>
    <message>
        <source>the linked DEM has changed. Relink it to use it as it is now.</source>
        <translation>связанная ЦМР изменилась. Обновите ссылку, чтобы использовать её в нынешнем виде.</translation>
    </message>
    <message>
        <source>DEM; %1 x %2 cells; %3</source>
        <translation>ЦМР; ячеек: %1 x %2; %3</translation>
    </message>
    <message>
        <source>A profile needs two or more different points.</source>
        <translation>Для профиля нужны хотя бы две разные точки.</translation>
    </message>
    <message>
        <source>A step of %1 m makes more than a million points.</source>
        <translation>При шаге %1 м получается больше миллиона точек.</translation>
    </message>
    <message>
        <source>The column %1 holds no numbers.</source>
        <translation>В столбце %1 нет чисел.</translation>
    </message>
    <message>
        <source>Stations: %1</source>
        <translation>Пунктов: %1</translation>
    </message>
    <message>
        <source>%1; slope %2, correlation %3</source>
        <translation>%1; наклон %2, корреляция %3</translation>
    </message>
    <message>
        <source>Outliers</source>
        <translation>Выбросы</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 против %2</translation>
    </message>
    <message>
        <source>Files that add no reading, as earlier files hold them all</source>
        <translation>Файлы без новых отсчётов: все они уже есть в прежних файлах</translation>
    </message>
    <message>
        <source>Readings excluded because an earlier file has another station or value for the same meter and time; remove the file that is wrong</source>
        <translation>Отсчёты, исключённые потому, что в прежнем файле у того же гравиметра в то же время другой пункт или другое значение; удалите ошибочный файл</translation>
    </message>
    <message>
        <source>the ties up to here repeat an earlier file, and count once.</source>
        <translation>связи до этого места повторяют прежний файл и учтены один раз.</translation>
    </message>
    <message>
        <source>The datum of %1 is %2 mGal (%3), which replaces %4 (%5).</source>
        <translation>Исходное значение пункта %1 — %2 мГал (%3); оно заменяет %4 (%5).</translation>
    </message>
    <message>
        <source>entered by hand</source>
        <translation>введено вручную</translation>
    </message>
    <message>
        <source>Meter %1 has a dial table in more than one file; the latest holds.</source>
        <translation>Таблица микрометра для гравиметра %1 есть в нескольких файлах; действует последняя.</translation>
    </message>
    <message>
        <source>The project holds more than one earlier epoch; the latest imported is compared.</source>
        <translation>В проекте несколько прежних эпох; для сравнения взята импортированная последней.</translation>
    </message>
    <message>
        <source>%1 is taken to lie at the height 0. The model&apos;s option height says otherwise.</source>
        <translation>Принято, что поле «%1» задано на высоте 0. Другую высоту задаёт параметр модели height.</translation>
    </message>
    <message>
        <source>%1 is a filtered field, and the model&apos;s is not filtered alike. Contrasts and sizes fitted to it are biased: compare with the whole field and a background.</source>
        <translation>Поле «%1» отфильтровано, а поле модели — нет. Подобранные по нему избыточные плотности и размеры смещены: сравнивайте с полным полем, добавив фон.</translation>
    </message>
    <message>
        <source>Stations with no height or no value, which the model leaves out</source>
        <translation>Пункты без высоты или без значения, не вошедшие в модель</translation>
    </message>
    <message>
        <source>No station has both a height and a value on %1.</source>
        <translation>Ни у одного пункта нет одновременно высоты и значения поля «%1».</translation>
    </message>
    <message>
        <source>A model needs a map in true metres. Choose another system of the map.</source>
        <translation>Для модели нужна карта в истинных метрах. Выберите другую систему карты.</translation>
    </message>
    <message>
        <source>The seismic datum is not set, so the depths of %1 are taken to count from sea level.</source>
        <translation>Линия приведения не задана, поэтому глубины горизонта %1 отсчитываются от уровня моря.</translation>
    </message>
    <message>
        <source>Seismic depth errors of ±%1 m carry over as up to ±%2 mGal</source>
        <translation>Погрешности сейсмических глубин ±%1 м дают в поле до ±%2 мГал</translation>
    </message>
    <message>
        <source>The seismic depth error that carries over is not known</source>
        <translation>Вклад погрешности сейсмических глубин неизвестен</translation>
    </message>
    <message>
        <source>%1, mGal</source>
        <translation>%1, мГал</translation>
    </message>
    <message>
        <source>Height, m</source>
        <translation>Высота, м</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Наблюдённое</translation>
    </message>
    <message>
        <source>Computed</source>
        <translation>Расчётное</translation>
    </message>
    <message>
        <source>The observed field has no stations, so the table holds %1 of its nodes. For all of them, strip the model and export a layer.</source>
        <translation>У наблюдённого поля нет пунктов, поэтому в таблице выборка его узлов (%1). Чтобы получить все узлы, выполните геологическое редуцирование и экспортируйте слой.</translation>
    </message>
    <message>
        <source>The model has not been fitted. The command is: fit PROJECT.</source>
        <translation>Подбор модели не выполнялся. Команда: fit ПРОЕКТ.</translation>
    </message>
    <message>
        <source>The fit is out of date: the model or the data have changed since. Fit again.</source>
        <translation>Подбор устарел: с тех пор изменились модель или данные. Повторите подбор.</translation>
    </message>
    <message>
        <source>Computed on the plane at %1 m</source>
        <translation>Вычислено на плоскости %1 м</translation>
    </message>
    <message>
        <source>A station stands on a corner of a body, where the gradient is infinite.</source>
        <translation>Один из пунктов стоит на вершине тела, где градиент бесконечен.</translation>
    </message>
    <message>
        <source>Computed at %1 stations, and gridded as the map is</source>
        <translation>Вычислено в пунктах (%1), сетка построена так же, как у карты</translation>
    </message>
    <message>
        <source>; %1 mGal RMS</source>
        <translation>; СКП %1 мГал</translation>
    </message>
    <message>
        <source>the model</source>
        <translation>модель</translation>
    </message>
    <message>
        <source>Remainder without %1</source>
        <translation>Остаток (вычтено: %1)</translation>
    </message>
    <message>
        <source>Spherical minus flat of %1</source>
        <translation>Сфера минус плоскость: %1</translation>
    </message>
    <message>
        <source>Vertical gradient of %1</source>
        <translation>Вертикальный градиент: %1</translation>
    </message>
    <message>
        <source>Effect of %1</source>
        <translation>Эффект: %1</translation>
    </message>
    <message>
        <source>Depth of the contact</source>
        <translation>Глубина контактной поверхности</translation>
    </message>
    <message>
        <source>Made from %1, taken as level; %2</source>
        <translation>Исходные данные: %1, отнесённые к горизонтальной плоскости; %2</translation>
    </message>
    <message>
        <source>Depths: %1</source>
        <translation>Глубины: %1</translation>
    </message>
    <message>
        <source>Ranges of depth below the field&apos;s own level</source>
        <translation>Интервалы глубин от уровня, на котором задано поле</translation>
    </message>
    <message>
        <source>The map or layer that the model is to explain. If unset, the principal map.</source>
        <translation>Карта или слой, которые должна объяснить модель. Если не задано — основная карта.</translation>
    </message>
    <message>
        <source>On the sphere, the map&apos;s distances are arcs at sea level, and heights run along radii.</source>
        <translation>На сфере расстояния карты — дуги на уровне моря, а высоты откладываются по радиусам.</translation>
    </message>
    <message>
        <source>It is added to the bodies&apos; field.</source>
        <translation>Прибавляется к полю тел.</translation>
    </message>
    <message>
        <source>The section shows the stations within this of its line. If unset, it samples the map&apos;s grid.</source>
        <translation>На разрезе показаны пункты не дальше этого расстояния от его линии. Если не задано, значения снимаются с сетки карты.</translation>
    </message>
    <message>
        <source>Backdrop</source>
        <translation>Подложка</translation>
    </message>
    <message>
        <source>A seismic line, or LINE/SECTION, to show in depth behind the bodies.</source>
        <translation>Сейсмопрофиль или ПРОФИЛЬ/РАЗРЕЗ, который показывается в глубинах позади тел.</translation>
    </message>
    <message>
        <source>Profile&apos;s depths</source>
        <translation>Оценки глубин</translation>
    </message>
    <message>
        <source>Estimates depths from the section&apos;s own curve, taking the bodies as 2D.</source>
        <translation>Оценивает глубины по кривой самого разреза, считая тела двумерными.</translation>
    </message>
    <message>
        <source>Slope east</source>
        <translation>Наклон на восток</translation>
    </message>
    <message>
        <source>Of the background.</source>
        <translation>Относится к фону.</translation>
    </message>
    <message>
        <source>Slope north</source>
        <translation>Наклон на север</translation>
    </message>
    <message>
        <source>Its origin</source>
        <translation>Начало фона</translation>
    </message>
    <message>
        <source>EASTING,NORTHING at which the background has its level. If unset, the middle of the data.</source>
        <translation>ВОСТОК,СЕВЕР точки, где фон равен своему уровню. Если не задано — середина данных.</translation>
    </message>
    <message>
        <source>Grid&apos;s height</source>
        <translation>Высота сетки</translation>
    </message>
    <message>
        <source>Of the plane that an observed grid lies on, where it does not come from stations. If unset, 0.</source>
        <translation>Высота плоскости, на которой задана наблюдённая сетка, если она построена не по пунктам. Если не задана — 0.</translation>
    </message>
    <message>
        <source>Of the section: a profile layer&apos;s name, or corners as EASTING,NORTHING. If unset, the topmost profile.</source>
        <translation>Линия разреза: имя слоя-профиля или вершины в виде ВОСТОК,СЕВЕР. Если не задана — самый верхний профиль.</translation>
    </message>
    <message>
        <source>The datum mixes systems: %1 is in the Potsdam system and %2 in IGSN71. Potsdam values are 14 mGal higher; bring them to one system.</source>
        <translation>Исходные значения даны в разных системах: %1 — в Потсдамской, %2 — в IGSN71. Потсдамские значения на 14 мГал больше; приведите их к одной системе.</translation>
    </message>
    <message>
        <source>The datum is in IGSN71, but the normal gravity, %1, is on the Potsdam level. All anomalies are 14 mGal too low.</source>
        <translation>Исходные значения даны в IGSN71, а нормальное поле (%1) — на Потсдамском уровне. Все аномалии занижены на 14 мГал.</translation>
    </message>
    <message>
        <source>The datum is in the Potsdam system, but the normal gravity, %1, is not. All anomalies are 14 mGal too high.</source>
        <translation>Исходные значения даны в Потсдамской системе, а нормальное поле (%1) — нет. Все аномалии завышены на 14 мГал.</translation>
    </message>
    <message>
        <source>listed with other coordinates too</source>
        <translation>указан и с другими координатами</translation>
    </message>
    <message>
        <source>may lie beyond a tare</source>
        <translation>возможно, после скачка нуль-пункта</translation>
    </message>
    <message>
        <source>height far from the DEM</source>
        <translation>высота расходится с ЦМР</translation>
    </message>
    <message>
        <source>left off the maps</source>
        <translation>снят с карт</translation>
    </message>
    <message>
        <source>misfits its neighbours</source>
        <translation>расходится с соседними</translation>
    </message>
    <message>
        <source>The terrain corrections are those of the DEMs as they were when linked.</source>
        <translation>Поправки за рельеф соответствуют ЦМР в том виде, в каком они были подключены.</translation>
    </message>
    <message>
        <source>The results are provisional. Findings that await a decision: %1.</source>
        <translation>Результаты предварительные. Замечаний, ожидающих решения: %1.</translation>
    </message>
    <message>
        <source>Mis-ties that await a decision: %1.</source>
        <translation>Невязок на пересечениях, ожидающих решения: %1.</translation>
    </message>
    <message>
        <source>the file is read-only</source>
        <translation>файл защищён от записи</translation>
    </message>
    <message>
        <source>its folder is read-only</source>
        <translation>его папка защищена от записи</translation>
    </message>
    <message>
        <source>another Isogal has it open (process %1 on %2)</source>
        <translation>он открыт в другом экземпляре Isogal (процесс %1 на %2)</translation>
    </message>
    <message>
        <source>another Isogal has it open</source>
        <translation>он открыт в другом экземпляре Isogal</translation>
    </message>
    <message>
        <source>the project can only be read, because %1. Nothing was changed. To go on with a copy, save it under another name.</source>
        <translation>проект доступен только для чтения, так как %1. Ничего не изменено. Чтобы продолжить работу с копией, сохраните его под другим именем.</translation>
    </message>
    <message>
        <source>Longitude, °</source>
        <translation>Долгота, °</translation>
    </message>
    <message>
        <source>Latitude, °</source>
        <translation>Широта, °</translation>
    </message>
    <message>
        <source>Gravity, mGal</source>
        <translation>g, мГал</translation>
    </message>
    <message>
        <source>Gradient, mGal/m</source>
        <translation>Градиент, мГал/м</translation>
    </message>
    <message>
        <source>Near zone, mGal</source>
        <translation>Ближняя зона, мГал</translation>
    </message>
    <message>
        <source>Error, mGal</source>
        <translation>СКП, мГал</translation>
    </message>
    <message>
        <source>Difference, mGal</source>
        <translation>Разность, мГал</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Счётчик</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Множитель</translation>
    </message>
    <message>
        <source>passes</source>
        <translation>в норме</translation>
    </message>
    <message>
        <source>fails</source>
        <translation>вне нормы</translation>
    </message>
    <message>
        <source>Degrees of freedom</source>
        <translation>Степени свободы</translation>
    </message>
    <message>
        <source>Misfit σ₀, in stated errors</source>
        <translation>Расхождение σ₀, в долях заданных СКП</translation>
    </message>
    <message>
        <source>Chi-square</source>
        <translation>Хи-квадрат</translation>
    </message>
    <message>
        <source>Its lower bound at 95 %</source>
        <translation>Его нижняя граница при 95 %</translation>
    </message>
    <message>
        <source>Its upper bound at 95 %</source>
        <translation>Его верхняя граница при 95 %</translation>
    </message>
    <message>
        <source>Largest tau (Pope)</source>
        <translation>Наибольшее тау (критерий Поупа)</translation>
    </message>
    <message>
        <source>Its limit</source>
        <translation>Его допуск</translation>
    </message>
    <message>
        <source>Ties that nothing checks</source>
        <translation>Связи без контроля</translation>
    </message>
    <message>
        <source>Parts that reach no datum</source>
        <translation>Части сети без исходного пункта</translation>
    </message>
    <message>
        <source>Error of the bases</source>
        <translation>СКП опорных пунктов</translation>
    </message>
    <message>
        <source>Error of one observation</source>
        <translation>СКП единичного наблюдения</translation>
    </message>
    <message>
        <source>Error from heights</source>
        <translation>СКП за счёт высот</translation>
    </message>
    <message>
        <source>Error from positions</source>
        <translation>СКП за счёт координат</translation>
    </message>
    <message>
        <source>Error from terrain</source>
        <translation>СКП за счёт рельефа</translation>
    </message>
    <message>
        <source>not known, and left out</source>
        <translation>неизвестна, не учтена</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>не достигнута</translation>
    </message>
    <message>
        <source>met</source>
        <translation>достигнута</translation>
    </message>
    <message>
        <source>met by the known terms</source>
        <translation>достигнута по известным слагаемым</translation>
    </message>
    <message>
        <source>Stations observed</source>
        <translation>Пунктов с наблюдениями</translation>
    </message>
    <message>
        <source>Of them in more than one trip</source>
        <translation>Из них более чем в одном рейсе</translation>
    </message>
    <message>
        <source>Their share</source>
        <translation>Их доля</translation>
    </message>
    <message>
        <source>Error of one tie, from repeated sides</source>
        <translation>СКП одной связи по повторным сторонам</translation>
    </message>
    <message>
        <source>RMS error of adjusted gravity</source>
        <translation>СКП уравненных значений</translation>
    </message>
    <message>
        <source>Error of the anomaly</source>
        <translation>СКП аномалии</translation>
    </message>
    <message>
        <source>Design accuracy</source>
        <translation>Проектная точность</translation>
    </message>
    <message>
        <source>0.4 of the isoline interval</source>
        <translation>0.4 сечения изолиний</translation>
    </message>
    <message>
        <source>Not connected to the datum (%1)</source>
        <translation>Не связан с исходным пунктом (%1)</translation>
    </message>
    <message>
        <source>Readings excluded (%1)</source>
        <translation>Отсчёты исключены (%1)</translation>
    </message>
    <message>
        <source>Drift unknown (%1)</source>
        <translation>Смещение нуль-пункта неизвестно (%1)</translation>
    </message>
    <message>
        <source>May lie beyond a tare (%1, %2)</source>
        <translation>Возможно, после скачка нуль-пункта (%1, %2)</translation>
    </message>
    <message>
        <source>the anomaly&apos;s error</source>
        <translation>СКП аномалии</translation>
    </message>
    <message>
        <source>the design accuracy</source>
        <translation>проектная точность</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Effect, mGal</source>
        <translation>Влияние, мГал</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Сообщение</translation>
    </message>
    <message>
        <source>Applied</source>
        <translation>Применено</translation>
    </message>
    <message>
        <source>Reopened</source>
        <translation>Открыто снова</translation>
    </message>
    <message>
        <source>Approval</source>
        <translation>Утверждение</translation>
    </message>
    <message>
        <source>Stations lost</source>
        <translation>Потеряно пунктов</translation>
    </message>
    <message>
        <source>Time, UTC</source>
        <translation>Время, UTC</translation>
    </message>
    <message>
        <source>The finding said</source>
        <translation>Текст замечания</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Номер</translation>
    </message>
    <message>
        <source>Median drift, mGal/h</source>
        <translation>Медиана смещения, мГал/ч</translation>
    </message>
    <message>
        <source>Drift limit, mGal/h</source>
        <translation>Допуск смещения, мГал/ч</translation>
    </message>
    <message>
        <source>Scale given</source>
        <translation>Цена деления</translation>
    </message>
    <message>
        <source>Scale estimated</source>
        <translation>Оценка цены деления</translation>
    </message>
    <message>
        <source>Its error</source>
        <translation>Её СКП</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Таблицы</translation>
    </message>
    <message>
        <source>Sides</source>
        <translation>Сторон</translation>
    </message>
    <message>
        <source>Misclosure, mGal</source>
        <translation>Невязка, мГал</translation>
    </message>
    <message>
        <source>Limit, mGal</source>
        <translation>Допуск, мГал</translation>
    </message>
    <message>
        <source>Closes</source>
        <translation>В допуске</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Показатель</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Примечание</translation>
    </message>
    <message>
        <source>No repeat checks the network, so its errors rest on the stated ones alone.</source>
        <translation>Сеть не проконтролирована повторными наблюдениями, поэтому её погрешности основаны только на заданных.</translation>
    </message>
    <message>
        <source>as the stated errors predict</source>
        <translation>что соответствует заданным погрешностям</translation>
    </message>
    <message>
        <source>more than the stated errors allow</source>
        <translation>что больше, чем допускают заданные погрешности</translation>
    </message>
    <message>
        <source>less than the stated errors predict</source>
        <translation>что меньше, чем следует из заданных погрешностей</translation>
    </message>
    <message>
        <source>Misfit σ₀ = %1, %2 (chi-square test; degrees of freedom: %3).</source>
        <translation>Расхождение σ₀ = %1, %2 (критерий хи-квадрат; степеней свободы: %3).</translation>
    </message>
    <message>
        <source>The section has no line. Draw a profile on the map, or give the model&apos;s option line.</source>
        <translation>У разреза нет линии. Проведите профиль на карте или задайте параметр модели line.</translation>
    </message>
    <message>
        <source>The line passes no data. Move it, or widen its corridor.</source>
        <translation>Линия проходит мимо данных. Сдвиньте её или расширьте коридор.</translation>
    </message>
    <message>
        <source>The field on the contour is the model&apos;s own, and not observed.</source>
        <translation>Поле на контуре — расчётное поле модели, а не наблюдённое.</translation>
    </message>
    <message>
        <source>The profile is taken as level at %1 m, though it runs from %2 to %3 m.</source>
        <translation>Профиль принят горизонтальным на высоте %1 м, хотя его высоты меняются от %2 до %3 м.</translation>
    </message>
    <message>
        <source>section</source>
        <translation>разрез</translation>
    </message>
    <message>
        <source>This needs the line&apos;s %1, and %2 has none that is current.</source>
        <translation>Здесь нужны данные вида «%1», а у профиля %2 их нет или они устарели.</translation>
    </message>
    <message>
        <source>The line %1 has no section %2. Choose from %3.</source>
        <translation>У профиля %1 нет разреза %2. Выберите из: %3.</translation>
    </message>
    <message>
        <source>The section %1 of %2 is out of date: its input or the velocities have changed. Make it again.</source>
        <translation>Разрез %1 профиля %2 устарел: изменились его входные данные или скорости. Постройте его заново.</translation>
    </message>
    <message>
        <source>This needs the line&apos;s %1, and %2 is of another kind.</source>
        <translation>Здесь нужны данные вида «%1», а %2 — другого вида.</translation>
    </message>
    <message>
        <source>The line %1 has no stacking velocities. Pick, analyse or import them.</source>
        <translation>У профиля %1 нет скоростей суммирования. Пропикируйте их, выполните анализ или импортируйте.</translation>
    </message>
    <message>
        <source>t0, ms</source>
        <translation>t0, мс</translation>
    </message>
    <message>
        <source>Stacking velocity, m/s</source>
        <translation>Vогт, м/с</translation>
    </message>
    <message>
        <source>The blind wavelength is %1 m. The solution misses the stacking velocities by %2 m/s RMS</source>
        <translation>Слепая длина волны — %1 м. Решение расходится со скоростями суммирования на %2 м/с (СКП)</translation>
    </message>
    <message>
        <source>Average velocity, m/s</source>
        <translation>Средняя скорость, м/с</translation>
    </message>
    <message>
        <source>Predicted stacking velocity, m/s</source>
        <translation>Расчётная Vогт, м/с</translation>
    </message>
    <message>
        <source>One-way delays of %1 to %2 ms on a velocity of %3 m/s miss the stacking velocities by %4 m/s RMS. Every swing is put down to the surface</source>
        <translation>Задержки в одну сторону от %1 до %2 мс при скорости %3 м/с дают расхождение со скоростями суммирования %4 м/с (СКП). Все колебания отнесены к верхней части разреза</translation>
    </message>
    <message>
        <source>One-way delay, ms</source>
        <translation>Задержка в одну сторону, мс</translation>
    </message>
    <message>
        <source>t0 less the delays, ms</source>
        <translation>t0 без задержек, мс</translation>
    </message>
    <message>
        <source>%1 of %2 positions have no normal ray.</source>
        <translation>Точек без нормального луча: %1 из %2.</translation>
    </message>
    <message>
        <source>%1 of %2 positions have several normal rays, of which the earliest is given.</source>
        <translation>Точек с несколькими нормальными лучами: %1 из %2; для них дан самый ранний.</translation>
    </message>
    <message>
        <source>T_X, ms/km</source>
        <translation>T_X, мс/км</translation>
    </message>
    <message>
        <source>T_XX, ms/km²</source>
        <translation>T_XX, мс/км²</translation>
    </message>
    <message>
        <source>T_LL, ms/km²</source>
        <translation>T_LL, мс/км²</translation>
    </message>
    <message>
        <source>Reflects at, m</source>
        <translation>Точка отражения, м</translation>
    </message>
    <message>
        <source>At depth, m</source>
        <translation>Её глубина, м</translation>
    </message>
    <message>
        <source>%1 is not picked on the line %2.</source>
        <translation>Горизонт %1 не пропикирован на профиле %2.</translation>
    </message>
    <message>
        <source>The line %1 has no gathers. State the longest offset from which its velocities were measured.</source>
        <translation>У профиля %1 нет сейсмограмм. Укажите наибольшее удаление, при котором определялись его скорости.</translation>
    </message>
    <message>
        <source>The velocities of %1 are picked too far apart to show their swings. Analyse them at every CMP.</source>
        <translation>Скорости профиля %1 пропикированы слишком редко, их колебания не видны. Выполните анализ в каждой ОГТ.</translation>
    </message>
    <message>
        <source>The line %1 is not on the map.</source>
        <translation>Профиля %1 нет на карте.</translation>
    </message>
    <message>
        <source>The layer above %1 has no map here, or a non-physical interval velocity (%2 m/s).</source>
        <translation>У слоя над горизонтом %1 здесь нет карты, или его интервальная скорость нефизична (%2 м/с).</translation>
    </message>
    <message>
        <source>Layers of %1 m/s under the depth maps miss the stacking velocities by %2 m/s RMS</source>
        <translation>Слои со скоростями %1 м/с по картам глубин дают расхождение со скоростями суммирования %2 м/с (СКП)</translation>
    </message>
    <message>
        <source>Predicted t0, ms</source>
        <translation>Расчётное t0, мс</translation>
    </message>
    <message>
        <source>Below the datum at %1 m. Converted by: %2</source>
        <translation>От линии приведения %1 м. Пересчёт в глубины: %2</translation>
    </message>
    <message>
        <source>; error ±%1 m</source>
        <translation>; погрешность ±%1 м</translation>
    </message>
    <message>
        <source>; hatched beyond the wells</source>
        <translation>; за контуром скважин — штриховка</translation>
    </message>
    <message>
        <source>Time of %1</source>
        <translation>Время до горизонта %1</translation>
    </message>
    <message>
        <source>Cells of %1 m; it fits the picks to %2 ms RMS; corrections: %3</source>
        <translation>Шаг %1 м; расхождение с пикировкой %2 мс (СКП); уточнений: %3</translation>
    </message>
    <message>
        <source>Amplitude of %1</source>
        <translation>Амплитуда горизонта %1</translation>
    </message>
    <message>
        <source>The lines are not balanced against each other</source>
        <translation>Амплитуды профилей между собой не выровнены</translation>
    </message>
    <message>
        <source>Depth of %1</source>
        <translation>Глубина горизонта %1</translation>
    </message>
    <message>
        <source>Height of %1</source>
        <translation>Абс. отметка горизонта %1</translation>
    </message>
    <message>
        <source>Average velocity to %1</source>
        <translation>Средняя скорость до горизонта %1</translation>
    </message>
    <message>
        <source>%1 is picked on no line that has traces.</source>
        <translation>Горизонт %1 не пропикирован ни на одном профиле с трассами.</translation>
    </message>
    <message>
        <source>Frequencies at %1</source>
        <translation>Частоты по горизонту %1</translation>
    </message>
    <message>
        <source>Red %1 to %2 Hz, green to %3 Hz, blue to %4 Hz, in a window of %5 ms</source>
        <translation>Красный — от %1 до %2 Гц, зелёный — до %3 Гц, синий — до %4 Гц, в окне %5 мс</translation>
    </message>
    <message>
        <source>Mis-ties of %1, ms</source>
        <translation>Невязки горизонта %1, мс</translation>
    </message>
    <message>
        <source>bands: give two or four rising frequencies in Hz.</source>
        <translation>bands: укажите две или четыре частоты в Гц по возрастанию.</translation>
    </message>
    <message>
        <source>it has a coordinate system, and the map is in local metres.</source>
        <translation>задана система координат, а карта — в местных метрах.</translation>
    </message>
    <message>
        <source>it lies outside the map&apos;s coordinate system.</source>
        <translation>координаты выходят за пределы системы карты.</translation>
    </message>
    <message>
        <source>%1 is not on the map: %2</source>
        <translation>%1 не попадает на карту: %2</translation>
    </message>
    <message>
        <source>The seismic line %1</source>
        <translation>Сейсмопрофиль %1</translation>
    </message>
    <message>
        <source>%1 has sections that are out of date, and are hidden until they are made again</source>
        <translation>%1 содержит устаревшие разрезы; они скрыты, пока не будут построены заново</translation>
    </message>
    <message>
        <source>%1 has picks with a non-physical interval velocity, at the CDPs</source>
        <translation>%1 содержит пикировки с нефизичной интервальной скоростью в ОГТ</translation>
    </message>
    <message>
        <source>The well %1</source>
        <translation>Скважина %1</translation>
    </message>
    <message>
        <source>Lines on which %1 was picked on a section that has since changed or gone</source>
        <translation>Профили, где горизонт %1 пропикирован по разрезу, который затем изменён или удалён</translation>
    </message>
    <message>
        <source>Mis-tie with the suspect left out, ms</source>
        <translation>Невязка без сомнительного пересечения, мс</translation>
    </message>
    <message>
        <source>Leaves this crossing out of the lines&apos; shifts. The picks stay in the map: to mend it, pick again.</source>
        <translation>Исключает это пересечение из расчёта сдвигов профилей. Пикировка остаётся в карте: чтобы исправить карту, повторите пикировку.</translation>
    </message>
    <message>
        <source>Where %1 (CDP %2) crosses %3 (CDP %4), the horizon %5 misses by %6 ms once the other crossings have set the lines&apos; shifts. A wrong phase was probably picked here, or elsewhere on a loop through it.</source>
        <translation>На пересечении профилей %1 (ОГТ %2) и %3 (ОГТ %4) невязка горизонта %5 равна %6 мс, если сдвиги профилей найти по остальным пересечениям. Вероятно, здесь или в другом месте полигона, проходящего через эту точку, взята не та фаза.</translation>
    </message>
    <message>
        <source>Lines on which %1 crosses no other pick, and is not shifted</source>
        <translation>Профили, где горизонт %1 не пересекается с другой пикировкой и не сдвигается</translation>
    </message>
    <message>
        <source>Lines on which %1 is shifted by more than its limit, as a wrong phase or another datum would need</source>
        <translation>Профили, где сдвиг горизонта %1 больше допуска, как бывает при неверной фазе или другой линии приведения</translation>
    </message>
    <message>
        <source>The lines of %1 form %2 groups that do not cross, and each is adjusted by itself.</source>
        <translation>Профили горизонта %1 образуют непересекающиеся группы (%2); каждая уравнивается отдельно.</translation>
    </message>
    <message>
        <source>The horizons %1 and %2 cross, at the CDPs</source>
        <translation>Горизонты %1 и %2 пересекаются в ОГТ</translation>
    </message>
    <message>
        <source>Choose from %1.</source>
        <translation>Выберите из: %1.</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Гц</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Стиль</translation>
    </message>
    <message>
        <source>RGB shows low, middle and high frequencies as red, green and blue.</source>
        <translation>В режиме RGB низкие, средние и высокие частоты показаны красным, зелёным и синим.</translation>
    </message>
    <message>
        <source>Density, grey</source>
        <translation>Перем. плотность, ч/б</translation>
    </message>
    <message>
        <source>Density, colour</source>
        <translation>Перем. плотность, цвет</translation>
    </message>
    <message>
        <source>Wiggle</source>
        <translation>Отклонения</translation>
    </message>
    <message>
        <source>Wiggle on colour</source>
        <translation>Отклонения и цвет</translation>
    </message>
    <message>
        <source>RGB frequencies</source>
        <translation>Частоты RGB</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Усиление</translation>
    </message>
    <message>
        <source>At 0, one sample in a hundred is clipped.</source>
        <translation>При 0 ограничивается один отсчёт из ста.</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>дБ</translation>
    </message>
    <message>
        <source>AGC</source>
        <translation>АРУ</translation>
    </message>
    <message>
        <source>The window of automatic gain control. If unset, amplitudes stay true.</source>
        <translation>Окно автоматической регулировки усиления. Если не задано, амплитуды остаются истинными.</translation>
    </message>
    <message>
        <source>Low cut</source>
        <translation>Срез НЧ</translation>
    </message>
    <message>
        <source>Of a zero-phase band-pass.</source>
        <translation>Частота среза нуль-фазового полосового фильтра.</translation>
    </message>
    <message>
        <source>High cut</source>
        <translation>Срез ВЧ</translation>
    </message>
    <message>
        <source>Time gain</source>
        <translation>Степень t</translation>
    </message>
    <message>
        <source>Multiplies by the time to this power.</source>
        <translation>Умножает отсчёты на время в этой степени.</translation>
    </message>
    <message>
        <source>RGB bands</source>
        <translation>Полосы RGB</translation>
    </message>
    <message>
        <source>Four edges in Hz, or the two outer ones, between which the spectrum is cut into equal thirds.</source>
        <translation>Четыре границы в Гц или две крайние, между которыми спектр делится на равные трети.</translation>
    </message>
    <message>
        <source>Offset shown</source>
        <translation>Удаление</translation>
    </message>
    <message>
        <source>Gathers are shown as the section of the offset nearest to this.</source>
        <translation>Сейсмограммы показываются как разрез равных удалений, ближайших к этому.</translation>
    </message>
    <message>
        <source>From trace</source>
        <translation>С трассы</translation>
    </message>
    <message>
        <source>Shows gathers as their file has them instead, 2000 traces from this one.</source>
        <translation>Показывает сейсмограммы в порядке файла: 2000 трасс, начиная с этой.</translation>
    </message>
    <message>
        <source>Of the scan of stacking velocities.</source>
        <translation>Параметр перебора скоростей суммирования.</translation>
    </message>
    <message>
        <source>Slowest</source>
        <translation>V мин.</translation>
    </message>
    <message>
        <source>Fastest</source>
        <translation>V макс.</translation>
    </message>
    <message>
        <source>Stretch mute</source>
        <translation>Мьютинг растяжения</translation>
    </message>
    <message>
        <source>Samples are muted where T/t0 is above this.</source>
        <translation>Отсчёты обнуляются там, где T/t0 больше этого значения.</translation>
    </message>
    <message>
        <source>Least semblance</source>
        <translation>Мин. когерентность</translation>
    </message>
    <message>
        <source>For an automatic pick.</source>
        <translation>Для автоматической пикировки.</translation>
    </message>
    <message>
        <source>Least fold</source>
        <translation>Мин. кратность</translation>
    </message>
    <message>
        <source>Semblance is 0 where fewer traces are live.</source>
        <translation>Где ненулевых трасс меньше, когерентность равна 0.</translation>
    </message>
    <message>
        <source>The height of time 0, from which depths count. If unset, sea level.</source>
        <translation>Высота, отвечающая времени 0; от неё отсчитываются глубины. Если не задана — уровень моря.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Опорный</translation>
    </message>
    <message>
        <source>Mis-ties never shift this line.</source>
        <translation>При увязке этот профиль не сдвигается.</translation>
    </message>
    <message>
        <source>From which its velocities were measured. If unset, as in its gathers.</source>
        <translation>При котором определялись скорости профиля. Если не задано — как в его сейсмограммах.</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Фаза</translation>
    </message>
    <message>
        <source>What is tracked.</source>
        <translation>Что прослеживается.</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>Trough</source>
        <translation>Минимум</translation>
    </message>
    <message>
        <source>Tracking</source>
        <translation>Корреляция</translation>
    </message>
    <message>
        <source>Coherence suits noisy data, and slope steep events.</source>
        <translation>Когерентность подходит для зашумлённых данных, наклон — для крутых осей синфазности.</translation>
    </message>
    <message>
        <source>Extremum</source>
        <translation>Экстремум</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Когерентность</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Наклон</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>Either way of the predicted time.</source>
        <translation>В обе стороны от прогнозного времени.</translation>
    </message>
    <message>
        <source>Least correlation</source>
        <translation>Мин. сходство</translation>
    </message>
    <message>
        <source>With the running wavelet. Below it, tracking stops.</source>
        <translation>Коэффициент корреляции с текущим импульсом. Ниже него прослеживание прекращается.</translation>
    </message>
    <message>
        <source>Trace smoothing</source>
        <translation>Сглаживание трасс</translation>
    </message>
    <message>
        <source>The deviation of a Gaussian along each trace, in samples.</source>
        <translation>Параметр σ гауссова окна вдоль каждой трассы, в отсчётах.</translation>
    </message>
    <message>
        <source>Lynn&apos;s recipe</source>
        <translation>Способ Линна</translation>
    </message>
    <message>
        <source>The fit allows for the spread&apos;s length, noise and wells.</source>
        <translation>Подбор учитывает длину расстановки, помехи и скважины.</translation>
    </message>
    <message>
        <source>Least-squares fit</source>
        <translation>Подбор по МНК</translation>
    </message>
    <message>
        <source>Linearised</source>
        <translation>Линеаризованный</translation>
    </message>
    <message>
        <source>Velocity error</source>
        <translation>СКП скорости</translation>
    </message>
    <message>
        <source>Of a pick of stacking velocity.</source>
        <translation>Погрешность пикировки скорости суммирования.</translation>
    </message>
    <message>
        <source>Likely relief</source>
        <translation>Ожидаемый рельеф</translation>
    </message>
    <message>
        <source>Of the horizon, for the fit. If unset, 50 m without wells and 500 m with them.</source>
        <translation>Размах рельефа горизонта, для подбора. Если не задан — 50 м без скважин и 500 м с ними.</translation>
    </message>
    <message>
        <source>Mis-tie limit</source>
        <translation>Допуск невязки</translation>
    </message>
    <message>
        <source>A larger residual is a finding. If unset, half the horizon&apos;s period.</source>
        <translation>Больший остаток даёт замечание. Если не задан — половина периода волны горизонта.</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Разломы</translation>
    </message>
    <message>
        <source>Each a vector layer&apos;s name or corners as EASTING,NORTHING, with | between them.</source>
        <translation>Каждый — имя векторного слоя или вершины в виде ВОСТОК,СЕВЕР; разделитель — |.</translation>
    </message>
    <message>
        <source>Of its maps. If unset, some 150 along the longer side.</source>
        <translation>Шаг карт горизонта. Если не задан — около 150 узлов по длинной стороне.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Сглаживание</translation>
    </message>
    <message>
        <source>The deviation of a Gaussian, in cells.</source>
        <translation>Параметр σ гауссова окна, в шагах сетки.</translation>
    </message>
    <message>
        <source>Picking error</source>
        <translation>СКП пикировки</translation>
    </message>
    <message>
        <source>The map is corrected until it fits the picks this well.</source>
        <translation>Карта уточняется, пока не совпадёт с пикировкой с этой точностью.</translation>
    </message>
    <message>
        <source>To depth by</source>
        <translation>В глубины</translation>
    </message>
    <message>
        <source>Automatic is regression with four or more wells that correlate and span the map&apos;s times, else well velocity; without wells, seismic velocity.</source>
        <translation>«Авто» — регрессия, если не менее четырёх скважин дают корреляцию и охватывают времена карты, иначе скорость по скважинам; без скважин — сейсмическая скорость.</translation>
    </message>
    <message>
        <source>Regression</source>
        <translation>Регрессия</translation>
    </message>
    <message>
        <source>Well velocity</source>
        <translation>Скорость по скважинам</translation>
    </message>
    <message>
        <source>Seismic velocity</source>
        <translation>Сейсмическая скорость</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Совместно</translation>
    </message>
    <message>
        <source>Wells&apos; top</source>
        <translation>Отбивка</translation>
    </message>
    <message>
        <source>Its name in the wells. If unset, the horizon&apos;s own.</source>
        <translation>Имя отбивки в скважинах. Если не задано — имя самого горизонта.</translation>
    </message>
    <message>
        <source>Depth error</source>
        <translation>СКП глубины</translation>
    </message>
    <message>
        <source>To carry over to gravity. If unset, from the accuracy table.</source>
        <translation>Для пересчёта в погрешность силы тяжести. Если не задана — из таблицы точности.</translation>
    </message>
    <message>
        <source>Time section</source>
        <translation>Временной разрез</translation>
    </message>
    <message>
        <source>Gathers</source>
        <translation>Сейсмограммы</translation>
    </message>
    <message>
        <source>Gathers after moveout</source>
        <translation>Спрямлённые сейсмограммы</translation>
    </message>
    <message>
        <source>Depth section</source>
        <translation>Глубинный разрез</translation>
    </message>
    <message>
        <source>Stacking velocity</source>
        <translation>Скорость суммирования</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>Атрибут</translation>
    </message>
    <message>
        <source>The project has no seismic line %1.</source>
        <translation>В проекте нет сейсмопрофиля %1.</translation>
    </message>
    <message>
        <source>The project has no horizon %1.</source>
        <translation>В проекте нет горизонта %1.</translation>
    </message>
    <message>
        <source>First CDP</source>
        <translation>Первая ОГТ</translation>
    </message>
    <message>
        <source>Last CDP</source>
        <translation>Последняя ОГТ</translation>
    </message>
    <message>
        <source>Length, m</source>
        <translation>Длина, м</translation>
    </message>
    <message>
        <source>On the map</source>
        <translation>На карте</translation>
    </message>
    <message>
        <source>Well</source>
        <translation>Скважина</translation>
    </message>
    <message>
        <source>Error, m</source>
        <translation>СКП, м</translation>
    </message>
    <message>
        <source>Worst case, m</source>
        <translation>Предельная, м</translation>
    </message>
    <message>
        <source>Wells left out, m</source>
        <translation>По скважинам, м</translation>
    </message>
    <message>
        <source>Map&apos;s misfit, m</source>
        <translation>Расх. карты, м</translation>
    </message>
    <message>
        <source>Beyond, m</source>
        <translation>Экстрап., м</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Корреляция</translation>
    </message>
    <message>
        <source>non-physical: negative square</source>
        <translation>нефизична: квадрат меньше 0</translation>
    </message>
    <message>
        <source>non-physical: too slow</source>
        <translation>нефизична: слишком мала</translation>
    </message>
    <message>
        <source>non-physical: too fast</source>
        <translation>нефизична: слишком велика</translation>
    </message>
    <message>
        <source>below a non-physical layer</source>
        <translation>ниже нефизичного слоя</translation>
    </message>
    <message>
        <source>CDP %1 above %2 ms</source>
        <translation>ОГТ %1 выше %2 мс</translation>
    </message>
    <message>
        <source>Non-physical interval velocities</source>
        <translation>Нефизичные интервальные скорости</translation>
    </message>
    <message>
        <source>Stacking, m/s</source>
        <translation>Vогт, м/с</translation>
    </message>
    <message>
        <source>Interval, m/s</source>
        <translation>Vинт, м/с</translation>
    </message>
    <message>
        <source>Average, m/s</source>
        <translation>Vср, м/с</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Пометка</translation>
    </message>
    <message>
        <source>Time, ms</source>
        <translation>Время, мс</translation>
    </message>
    <message>
        <source>Shift, ms</source>
        <translation>Сдвиг, мс</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Качество</translation>
    </message>
    <message>
        <source>Less the map, ms</source>
        <translation>Минус карта, мс</translation>
    </message>
    <message>
        <source>Crosses</source>
        <translation>Пересекает</translation>
    </message>
    <message>
        <source>Before, ms</source>
        <translation>До, мс</translation>
    </message>
    <message>
        <source>After, ms</source>
        <translation>После, мс</translation>
    </message>
    <message>
        <source>If left out, ms</source>
        <translation>Без него, мс</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>исключено</translation>
    </message>
    <message>
        <source>over the limit</source>
        <translation>вне допуска</translation>
    </message>
    <message>
        <source>Velocity, m/s</source>
        <translation>Скорость, м/с</translation>
    </message>
    <message>
        <source>Map less well, m</source>
        <translation>Карта − скв., м</translation>
    </message>
    <message>
        <source>If left out, m</source>
        <translation>Без неё, м</translation>
    </message>
    <message>
        <source>No picks cross</source>
        <translation>Пикировки не пересекаются</translation>
    </message>
    <message>
        <source>RMS mis-tie at %1 crossings: %2 ms before the shifts, %3 after</source>
        <translation>СКП невязок (пересечений: %1): %2 мс до сдвигов, %3 после</translation>
    </message>
    <message>
        <source>The project&apos;s record of a seismic line, horizon or well cannot be read.</source>
        <translation>В проекте не читается запись о сейсмопрофиле, горизонте или скважине.</translation>
    </message>
    <message>
        <source>The faults of %1: %2 is neither a layer of lines nor two or more points.</source>
        <translation>Разломы горизонта %1: %2 — не слой линий и не список из двух или более точек.</translation>
    </message>
    <message>
        <source>Mapping %1</source>
        <translation>Построение карты %1</translation>
    </message>
    <message>
        <source>Lines that are not on the map, whose picks are left out</source>
        <translation>Профили, которых нет на карте; их пикировка не учтена</translation>
    </message>
    <message>
        <source>The map of %1 is provisional. Mis-ties that await a decision: %2.</source>
        <translation>Карта горизонта %1 предварительная. Невязок, ожидающих решения: %2.</translation>
    </message>
    <message>
        <source>The map of %1 misses its picks by %2 ms RMS. Look for a fault that is not drawn, or a wrong phase.</source>
        <translation>Карта горизонта %1 расходится с пикировкой на %2 мс (СКП). Ищите ненанесённый разлом или неверную фазу.</translation>
    </message>
    <message>
        <source>%1 has no depth map. %2</source>
        <translation>У горизонта %1 нет карты глубин. %2</translation>
    </message>
    <message>
        <source>It needs wells with its top, or lines with stacking velocities.</source>
        <translation>Нужны скважины с его отбивкой или профили со скоростями суммирования.</translation>
    </message>
    <message>
        <source>%1 % of the map lies beyond the lines that have velocities, and takes the nearest one.</source>
        <translation>%1 % карты лежит за пределами профилей со скоростями; там взята ближайшая скорость.</translation>
    </message>
    <message>
        <source>No well has a top called %1.</source>
        <translation>Ни в одной скважине нет отбивки %1.</translation>
    </message>
    <message>
        <source>Nothing checks the depths of %1: that takes a second well, or crossing lines with velocities. State its depth error.</source>
        <translation>Глубины горизонта %1 нечем проверить: нужна вторая скважина или пересекающиеся профили со скоростями. Задайте СКП его глубины.</translation>
    </message>
    <message>
        <source>System of the tables</source>
        <translation>Система таблиц</translation>
    </message>
    <message>
        <source>What easting and northing are in tables imported without a coordinate system, such as EPSG:28407. If unset, local metres.</source>
        <translation>В какой системе даны восток и север в таблицах, импортированных без системы координат, например EPSG:28407. Если не задана — местные метры.</translation>
    </message>
    <message>
        <source>System of the map</source>
        <translation>Система карты</translation>
    </message>
    <message>
        <source>A projection in metres, such as EPSG:32645. If unset, that of the tables, or their UTM zone.</source>
        <translation>Проекция в метрах, например EPSG:32645. Если не задана — система таблиц или их зона UTM.</translation>
    </message>
    <message>
        <source>Survey&apos;s name</source>
        <translation>Название съёмки</translation>
    </message>
    <message>
        <source>Stands on the map sheet. If unset, the project&apos;s file name.</source>
        <translation>Печатается на листе карты. Если не задано — имя файла проекта.</translation>
    </message>
    <message>
        <source>Isoline interval</source>
        <translation>Сечение изолиний</translation>
    </message>
    <message>
        <source>If unset, a round value that gives 10 to 25 isolines.</source>
        <translation>Если не задано — круглое значение, дающее от 10 до 25 изолиний.</translation>
    </message>
    <message>
        <source>Automatic takes whichever method best predicts withheld stations.</source>
        <translation>«Авто» выбирает метод, который лучше всех предсказывает значения в отложенных для проверки пунктах.</translation>
    </message>
    <message>
        <source>Stable station</source>
        <translation>Стабильный пункт</translation>
    </message>
    <message>
        <source>For the change between epochs: a station taken not to have changed. If unset, the two datums are trusted.</source>
        <translation>Для сравнения эпох: пункт, где сила тяжести считается неизменной. Если не задан, исходные значения обеих эпох считаются верными.</translation>
    </message>
    <message>
        <source>Compare the Earths</source>
        <translation>Сфера минус плоскость</translation>
    </message>
    <message>
        <source>Keeps spherical minus flat up to date, which doubles the work for terrain.</source>
        <translation>Постоянно пересчитывает разность «сфера минус плоскость», что удваивает расчёт поправок за рельеф.</translation>
    </message>
    <message>
        <source>For the error budget, which leaves it out if unset.</source>
        <translation>Для расчёта СКП аномалии; если не задана, в нём не учитывается.</translation>
    </message>
    <message>
        <source>The RMS error of the anomaly that the survey must reach. If unset, 0.4 of the isoline interval.</source>
        <translation>СКП аномалии, которой должна достичь съёмка. Если не задана — 0.4 сечения изолиний.</translation>
    </message>
    <message>
        <source>Error of heights</source>
        <translation>СКП высот</translation>
    </message>
    <message>
        <source>Error of positions</source>
        <translation>СКП координат</translation>
    </message>
    <message>
        <source>Error of terrain</source>
        <translation>СКП учёта рельефа</translation>
    </message>
    <message>
        <source>Catalogue density %1</source>
        <translation>Плотность каталога %1</translation>
    </message>
    <message>
        <source>The catalogue gives the Bouguer anomaly for three densities besides the map&apos;s.</source>
        <translation>В каталоге аномалия Буге даётся ещё для трёх плотностей, помимо плотности карты.</translation>
    </message>
    <message>
        <source>%1 (%2 holds, not %3)</source>
        <translation>%1 (принято: %2, а не %3)</translation>
    </message>
    <message>
        <source>Stations listed twice with different values</source>
        <translation>Пункты, указанные дважды с разными значениями</translation>
    </message>
    <message>
        <source>Rows that only repeat a station, and count once</source>
        <translation>Строки, которые лишь повторяют пункт и учтены один раз</translation>
    </message>
    <message>
        <source>Rows that repeat a name with other values, and are kept as NAME:LINE</source>
        <translation>Строки, повторяющие имя с другими значениями; они сохранены как ИМЯ:СТРОКА</translation>
    </message>
    <message>
        <source>Stations far outside the map&apos;s system, %1; check their coordinates or set map.crs</source>
        <translation>Пункты далеко за пределами системы карты (%1); проверьте их координаты или задайте map.crs</translation>
    </message>
    <message>
        <source>map.crs: %1 is not a projection in metres.</source>
        <translation>map.crs: %1 — не проекция в метрах.</translation>
    </message>
    <message>
        <source>stations.crs: %1 is not a projection.</source>
        <translation>stations.crs: %1 — не проекция.</translation>
    </message>
    <message>
        <source>station %1 lies far outside %2.</source>
        <translation>пункт %1 лежит далеко за пределами системы %2.</translation>
    </message>
    <message>
        <source>Stations in local metres, which give no latitude and so no anomaly; name their system in stations.crs</source>
        <translation>Пункты в местных метрах, без широты и потому без аномалии; укажите их систему в stations.crs</translation>
    </message>
    <message>
        <source>Stations whose terrain correction is out of date, and is left empty until the project is processed</source>
        <translation>Пункты, у которых поправка за рельеф устарела и останется пустой до обработки проекта</translation>
    </message>
    <message>
        <source>Stations left without a terrain correction</source>
        <translation>Пункты, оставшиеся без поправки за рельеф</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Рельеф</translation>
    </message>
    <message>
        <source>Off the trend</source>
        <translation>Без тренда</translation>
    </message>
    <message>
        <source>The difference is %1 mGal on average, but %2 of that is the cap&apos;s short radius against the endless slab, and not the sphere. Use the standard radius to judge sphericity.</source>
        <translation>Разность в среднем равна %1 мГал, но %2 из них даёт малый радиус слоя по сравнению с бесконечным, а не сферичность. Чтобы оценить влияние сферичности, возьмите стандартный радиус.</translation>
    </message>
    <message>
        <source>The sphere moves the anomaly by %1 mGal on average, and by ±%2 from station to station.</source>
        <translation>Сферичность меняет аномалию в среднем на %1 мГал, а от пункта к пункту — на ±%2.</translation>
    </message>
    <message>
        <source>The survey has no repeats to give its error; set the design accuracy to compare with.</source>
        <translation>В съёмке нет повторных наблюдений для оценки её погрешности; для сравнения задайте проектную точность.</translation>
    </message>
    <message>
        <source>That is more than %1 mGal (%2), so it changes the map&apos;s shape.</source>
        <translation>Это больше %1 мГал (%2), поэтому меняется рисунок карты.</translation>
    </message>
    <message>
        <source>That is within %1 mGal (%2), so it changes only the map&apos;s level.</source>
        <translation>Это не больше %1 мГал (%2), поэтому меняется только уровень карты.</translation>
    </message>
    <message>
        <source>Lower quartile</source>
        <translation>Нижний квартиль</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Медиана</translation>
    </message>
    <message>
        <source>Upper quartile</source>
        <translation>Верхний квартиль</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Среднее</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Ст. откл.</translation>
    </message>
    <message>
        <source>Survey&apos;s error</source>
        <translation>СКП съёмки</translation>
    </message>
    <message>
        <source>Trend, mGal/m</source>
        <translation>Тренд, мГал/м</translation>
    </message>
    <message>
        <source>Trend at 0 m</source>
        <translation>Тренд при 0 м</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>On the plane, mGal</source>
        <translation>На плоскости, мГал</translation>
    </message>
    <message>
        <source>On the sphere, mGal</source>
        <translation>На сфере, мГал</translation>
    </message>
    <message>
        <source>Layer&apos;s part, mGal</source>
        <translation>Вклад слоя, мГал</translation>
    </message>
    <message>
        <source>Terrain&apos;s part, mGal</source>
        <translation>Вклад рельефа, мГал</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>Предварительно</translation>
    </message>
    <message>
        <source>Thickness, m</source>
        <translation>Мощность, м</translation>
    </message>
    <message>
        <source>Slab, mGal</source>
        <translation>Плоский слой, мГал</translation>
    </message>
    <message>
        <source>Cap, mGal</source>
        <translation>Сфер. слой, мГал</translation>
    </message>
    <message>
        <source>Slab minus cap, mGal</source>
        <translation>Плоский минус сфер., мГал</translation>
    </message>
    <message>
        <source>it states no format version</source>
        <translation>в нём не указана версия формата</translation>
    </message>
    <message>
        <source>the project has format version %1, from a newer Isogal. This one reads up to version %2.</source>
        <translation>проект записан более новой версией Isogal в формате версии %1. Эта программа читает форматы до версии %2.</translation>
    </message>
    <message>
        <source>its copy of %1 is missing or altered</source>
        <translation>хранимая в нём копия файла %1 отсутствует или изменена</translation>
    </message>
    <message>
        <source>its record of a seismic line, horizon or well is missing or altered</source>
        <translation>запись о сейсмопрофиле, горизонте или скважине отсутствует или изменена</translation>
    </message>
    <message>
        <source>the project&apos;s file is no longer there. Save the project under another name.</source>
        <translation>файла проекта больше нет на месте. Сохраните проект под другим именем.</translation>
    </message>
    <message>
        <source>The project now has format version %1, which older Isogals cannot open. A copy in version %2 is %3.</source>
        <translation>Теперь проект записан в формате версии %1, который прежние выпуски Isogal не откроют. Копия в формате версии %2: %3.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Открытие</translation>
    </message>
    <message>
        <source>the file is empty, and not an Isogal project.</source>
        <translation>файл пуст; это не проект Isogal.</translation>
    </message>
    <message>
        <source>its settings, edits or logs do not match their checksum</source>
        <translation>его настройки, правки или журналы не сходятся с контрольной суммой</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Сохранение</translation>
    </message>
    <message>
        <source>the file exists already. Open it, or choose another name.</source>
        <translation>файл уже существует. Откройте его или выберите другое имя.</translation>
    </message>
    <message>
        <source>Reading, mGal</source>
        <translation>Отсчёт, мГал</translation>
    </message>
    <message>
        <source>SD, mGal</source>
        <translation>СКП, мГал</translation>
    </message>
    <message>
        <source>Duration, s</source>
        <translation>Длит., с</translation>
    </message>
    <message>
        <source>Meter&apos;s tide, mGal</source>
        <translation>Прилив прибора, мГал</translation>
    </message>
    <message>
        <source>Tide applied</source>
        <translation>Прилив учтён</translation>
    </message>
    <message>
        <source>Sensor height, m</source>
        <translation>Высота датчика, м</translation>
    </message>
    <message>
        <source>Tilt X, ″</source>
        <translation>Наклон X, ″</translation>
    </message>
    <message>
        <source>Tilt Y, ″</source>
        <translation>Наклон Y, ″</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Температура</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Исключено</translation>
    </message>
    <message>
        <source>Dial</source>
        <translation>Микрометр</translation>
    </message>
    <message>
        <source>Range reset</source>
        <translation>Изм. диапазона</translation>
    </message>
    <message>
        <source>in the file</source>
        <translation>в файле</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>вручную</translation>
    </message>
    <message>
        <source>by a limit</source>
        <translation>по допуску</translation>
    </message>
    <message>
        <source>by the review</source>
        <translation>при контроле</translation>
    </message>
    <message>
        <source>no calibration</source>
        <translation>нет эталонирования</translation>
    </message>
    <message>
        <source>Checked by repeats</source>
        <translation>Проверен повторами</translation>
    </message>
    <message>
        <source>Closed, but no repeat to spare</source>
        <translation>Замкнут, но без контроля</translation>
    </message>
    <message>
        <source>Not closed: drift unknown</source>
        <translation>Не замкнут: смещение неизвестно</translation>
    </message>
    <message>
        <source>Not connected to the datum</source>
        <translation>Не связан с исходным пунктом</translation>
    </message>
    <message>
        <source>Ties nothing</source>
        <translation>Ничего не связывает</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Отбракован</translation>
    </message>
    <message>
        <source>Occupation</source>
        <translation>Наблюдение</translation>
    </message>
    <message>
        <source>Tide used, mGal</source>
        <translation>Лун.-солн., мГал</translation>
    </message>
    <message>
        <source>To the mark, mGal</source>
        <translation>К марке, мГал</translation>
    </message>
    <message>
        <source>Reduced, mGal</source>
        <translation>С поправками, мГал</translation>
    </message>
    <message>
        <source>Line of the file</source>
        <translation>Строка файла</translation>
    </message>
    <message>
        <source>Mean, mGal</source>
        <translation>Среднее, мГал</translation>
    </message>
    <message>
        <source>Residual, mGal</source>
        <translation>Остаток, мГал</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>Избыточность</translation>
    </message>
    <message>
        <source>Tau</source>
        <translation>Тау</translation>
    </message>
    <message>
        <source>Start, UTC</source>
        <translation>Начало, UTC</translation>
    </message>
    <message>
        <source>End, UTC</source>
        <translation>Конец, UTC</translation>
    </message>
    <message>
        <source>Drift degree</source>
        <translation>Степень полинома</translation>
    </message>
    <message>
        <source>Drift terms</source>
        <translation>Число членов</translation>
    </message>
    <message>
        <source>Drift, mGal/h</source>
        <translation>Смещение, мГал/ч</translation>
    </message>
    <message>
        <source>Drift error, mGal/h</source>
        <translation>СКП смещения, мГал/ч</translation>
    </message>
    <message>
        <source>RMS residual, mGal</source>
        <translation>СКП остатков, мГал</translation>
    </message>
    <message>
        <source>Elapsed, h</source>
        <translation>Интервал, ч</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>С контролем</translation>
    </message>
    <message>
        <source>Imported ties</source>
        <translation>Связи из файлов</translation>
    </message>
    <message>
        <source>Datum, mGal</source>
        <translation>Исходное, мГал</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Часть</translation>
    </message>
    <message>
        <source>Normal, mGal</source>
        <translation>Нормальное, мГал</translation>
    </message>
    <message>
        <source>Free-air, mGal</source>
        <translation>Св. воздух, мГал</translation>
    </message>
    <message>
        <source>Bouguer, mGal</source>
        <translation>Буге, мГал</translation>
    </message>
    <message>
        <source>Relative Bouguer, mGal</source>
        <translation>Относит. Буге, мГал</translation>
    </message>
    <message>
        <source>Bouguer %1, mGal</source>
        <translation>Буге %1, мГал</translation>
    </message>
    <message>
        <source>Terrain, mGal</source>
        <translation>Рельеф, мГал</translation>
    </message>
    <message>
        <source>Complete Bouguer, mGal</source>
        <translation>Полная Буге, мГал</translation>
    </message>
    <message>
        <source>Relative complete, mGal</source>
        <translation>Относит. полная, мГал</translation>
    </message>
    <message>
        <source>Height term, mGal</source>
        <translation>За высоту, мГал</translation>
    </message>
    <message>
        <source>Atmosphere, mGal</source>
        <translation>Атмосфера, мГал</translation>
    </message>
    <message>
        <source>Curvature, mGal</source>
        <translation>Кривизна, мГал</translation>
    </message>
    <message>
        <source>Sea water, mGal</source>
        <translation>Морская вода, мГал</translation>
    </message>
    <message>
        <source>Error of the sum, mGal</source>
        <translation>Погрешн. суммы, мГал</translation>
    </message>
    <message>
        <source>Geoid, m</source>
        <translation>Геоид, м</translation>
    </message>
    <message>
        <source>DEM&apos;s height, m</source>
        <translation>Высота ЦМР, м</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Покрытие</translation>
    </message>
    <message>
        <source>Earlier, mGal</source>
        <translation>Прежде, мГал</translation>
    </message>
    <message>
        <source>Now, mGal</source>
        <translation>Сейчас, мГал</translation>
    </message>
    <message>
        <source>Change, mGal</source>
        <translation>Изменение, мГал</translation>
    </message>
    <message>
        <source>Beyond twice its error</source>
        <translation>Больше двух СКП</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Итог</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Версия</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Настройка</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Содержимое</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Контр. сумма</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Ссылка</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Сообщение</translation>
    </message>
    <message>
        <source>Station %1 has no terrain correction.</source>
        <translation>У пункта %1 нет поправки за рельеф.</translation>
    </message>
    <message>
        <source>Zone</source>
        <translation>Зона</translation>
    </message>
    <message>
        <source>From, m</source>
        <translation>От, м</translation>
    </message>
    <message>
        <source>Correction, mGal</source>
        <translation>Поправка, мГал</translation>
    </message>
    <message>
        <source>flat slab</source>
        <translation>плоский слой</translation>
    </message>
    <message>
        <source>spherical cap to %1 km</source>
        <translation>сферический слой до %1 км</translation>
    </message>
    <message>
        <source>atmosphere</source>
        <translation>атмосфера</translation>
    </message>
    <message>
        <source>heights above the ellipsoid</source>
        <translation>высоты над эллипсоидом</translation>
    </message>
    <message>
        <source>Convention</source>
        <translation>Стандарт</translation>
    </message>
    <message>
        <source>A standard that sets the normal gravity, the Earth and every other term, but not the density.</source>
        <translation>Стандарт задаёт нормальное поле, модель Земли и все прочие поправки, но не плотность.</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Плотность</translation>
    </message>
    <message>
        <source>Density of the rock between sea level and the station. 2.67 is read as g/cm³.</source>
        <translation>Плотность промежуточного слоя — пород между уровнем моря и пунктом. 2.67 понимается как г/см³.</translation>
    </message>
    <message>
        <source>Normal gravity</source>
        <translation>Нормальное поле</translation>
    </message>
    <message>
        <source>Helmert, Krasovsky and Cassinis are on the Potsdam level, 14 mGal above IGSN71.</source>
        <translation>Формулы Гельмерта, Красовского и Кассиниса даны в Потсдамской системе, на 14 мГал выше IGSN71.</translation>
    </message>
    <message>
        <source>Flat: an infinite slab. The spheres: a cap; for terrain, Kavraisky&apos;s keeps distances true to 0.1 %.</source>
        <translation>Плоская: бесконечный слой. Сферы: сферический слой; для рельефа сфера Каврайского сохраняет расстояния с точностью 0.1 %.</translation>
    </message>
    <message>
        <source>Reach of the spherical cap and the terrain correction, along the surface.</source>
        <translation>Радиус сферического слоя и учёта рельефа, по поверхности.</translation>
    </message>
    <message>
        <source>Height term</source>
        <translation>Поправка за высоту</translation>
    </message>
    <message>
        <source>The second-order term depends on latitude; the linear one is 0.3086 mGal/m.</source>
        <translation>Поправка второго порядка зависит от широты; линейная равна 0.3086 мГал/м.</translation>
    </message>
    <message>
        <source>Second order</source>
        <translation>2-го порядка</translation>
    </message>
    <message>
        <source>Slab factor</source>
        <translation>Коэфф. слоя</translation>
    </message>
    <message>
        <source>For a flat Earth: 2πG in full, or rounded to 0.0419 to match an old catalogue.</source>
        <translation>Для плоской Земли: точное 2πG или округлённое до 0.0419, для увязки со старым каталогом.</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Точно</translation>
    </message>
    <message>
        <source>Cap formula</source>
        <translation>Формула слоя</translation>
    </message>
    <message>
        <source>For a sphere: the closed form, or an approximation to match an old catalogue.</source>
        <translation>Для сферы: точная формула или приближённая, для увязки со старым каталогом.</translation>
    </message>
    <message>
        <source>Flat disc</source>
        <translation>Плоский диск</translation>
    </message>
    <message>
        <source>Gordin 1974</source>
        <translation>Гордин 1974</translation>
    </message>
    <message>
        <source>Rempel 1980</source>
        <translation>Ремпель 1980</translation>
    </message>
    <message>
        <source>Kalenitsky 1981 a</source>
        <translation>Каленицкий 1981 а</translation>
    </message>
    <message>
        <source>Kalenitsky 1981 b</source>
        <translation>Каленицкий 1981 б</translation>
    </message>
    <message>
        <source>Reduce to</source>
        <translation>Отсчёт высот</translation>
    </message>
    <message>
        <source>The ellipsoid adds the EGM96 geoid to every height, which moves anomalies by 0.2 mGal for each metre of it.</source>
        <translation>Для эллипсоида к каждой высоте прибавляется высота геоида EGM96; каждый её метр меняет аномалии на 0.2 мГал.</translation>
    </message>
    <message>
        <source>Atmosphere</source>
        <translation>Атмосфера</translation>
    </message>
    <message>
        <source>Adds the attraction of the air above the station, about 0.8 mGal.</source>
        <translation>Добавляет притяжение воздуха над пунктом, около 0.8 мГал.</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Свой</translation>
    </message>
    <message>
        <source>Russian instruction, 1980</source>
        <translation>Инструкция 1980 г.</translation>
    </message>
    <message>
        <source>Hinze et al., 2005</source>
        <translation>Hinze и др., 2005</translation>
    </message>
    <message>
        <source>%1: the convention %2 has %3, not %4. Leave one of the two out.</source>
        <translation>%1: в стандарте %2 принято %3, а не %4. Оставьте что-то одно.</translation>
    </message>
    <message>
        <source>What an estimate of density takes to be geology: the plane through each station&apos;s neighbours, one plane, or the mean alone.</source>
        <translation>Что при оценке плотности относить к геологии: плоскость по соседям каждого пункта, одну общую плоскость или только среднее.</translation>
    </message>
    <message>
        <source>Local planes</source>
        <translation>Локальные плоскости</translation>
    </message>
    <message>
        <source>One plane</source>
        <translation>Одна плоскость</translation>
    </message>
    <message>
        <source>An estimate of density needs %1 stations with an anomaly, and there are %2.</source>
        <translation>Для оценки плотности нужно не меньше %1 пунктов с аномалией, а их %2.</translation>
    </message>
    <message>
        <source>The stations&apos; heights hardly vary once the regional is removed, so they say nothing of the density.</source>
        <translation>После снятия регионального поля высоты пунктов почти не меняются, поэтому о плотности по ним судить нельзя.</translation>
    </message>
    <message>
        <source>The estimate is too uncertain, or too far from any rock&apos;s density, to be used: the relief is low, or the geology follows it.</source>
        <translation>Оценка непригодна: она слишком неточна или далека от плотности любых пород. Рельеф слаб либо геология коррелирует с ним.</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 м</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 км</translation>
    </message>
    <message>
        <source>At this scale, isolines every %1 %2</source>
        <translation>В этом масштабе изолинии через %1 %2</translation>
    </message>
    <message>
        <source>Reduction: %1</source>
        <translation>Редукция: %1</translation>
    </message>
    <message>
        <source>Gridding: %1</source>
        <translation>Построение сетки: %1</translation>
    </message>
    <message>
        <source>isolines every %1 %2, with ticks on closed lows</source>
        <translation>изолинии через %1 %2, у замкнутых минимумов бергштрихи</translation>
    </message>
    <message>
        <source>shaded from %1°</source>
        <translation>отмывка с азимута %1°</translation>
    </message>
    <message>
        <source>Coordinates: %1</source>
        <translation>Система координат: %1</translation>
    </message>
    <message>
        <source>Scale 1:%1</source>
        <translation>Масштаб 1:%1</translation>
    </message>
    <message>
        <source>%1 — PROVISIONAL: findings await a decision</source>
        <translation>%1 — ПРЕДВАРИТЕЛЬНО: замечания ожидают решения</translation>
    </message>
    <message>
        <source>datum: %1</source>
        <translation>исходных: %1</translation>
    </message>
    <message>
        <source>no value: %1</source>
        <translation>без значения: %1</translation>
    </message>
    <message>
        <source>in doubt: %1</source>
        <translation>сомнительных: %1</translation>
    </message>
    <message>
        <source>The legend alone is too large for that paper.</source>
        <translation>На этом формате не помещается даже легенда.</translation>
    </message>
    <message>
        <source>1:%1 on %2 x %3 mm</source>
        <translation>1:%1, %2 x %3 мм</translation>
    </message>
    <message>
        <source>The sheet would be %1, which does not fit the paper. 1:%2 does; or leave the paper unset, or choose an area.</source>
        <translation>Лист карты (%1) не помещается на этом формате. Подойдёт масштаб 1:%2; можно также не задавать формат или выбрать участок.</translation>
    </message>
    <message>
        <source>The sheet would be %1, and the limit is 5080 mm. Choose a smaller scale or an area.</source>
        <translation>Лист карты (%1) превышает предел в 5080 мм. Выберите более мелкий масштаб или участок.</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Лист %1</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Нет.</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;PNG picture (*.png);;SVG (*.svg)</source>
        <translation>PDF (*.pdf);;Изображение PNG (*.png);;SVG (*.svg)</translation>
    </message>
    <message>
        <source>a map is written as .png, .svg or .pdf.</source>
        <translation>карта записывается в .png, .svg или .pdf.</translation>
    </message>
    <message>
        <source>the sheet is too large for a PNG. Write it as a PDF.</source>
        <translation>лист слишком велик для PNG. Запишите его в PDF.</translation>
    </message>
    <message>
        <source>Gravity map</source>
        <translation>Гравиметрическая карта</translation>
    </message>
    <message>
        <source>PROVISIONAL</source>
        <translation>ПРЕДВАРИТЕЛЬНО</translation>
    </message>
    <message>
        <source>There is no datum: gravity is relative to station %1.</source>
        <translation>Исходного значения нет: сила тяжести дана относительно пункта %1.</translation>
    </message>
    <message>
        <source>Gravity is as given in the station tables.</source>
        <translation>Значения силы тяжести взяты из таблиц пунктов.</translation>
    </message>
    <message>
        <source>Datum, in mGal: %1.</source>
        <translation>Исходные значения, мГал: %1.</translation>
    </message>
    <message>
        <source>Processing report: %1</source>
        <translation>Отчёт об обработке: %1</translation>
    </message>
    <message>
        <source>Made on %1 UTC by Isogal %2 from %3.</source>
        <translation>Составлен %1 UTC программой Isogal %2 по файлу %3.</translation>
    </message>
    <message>
        <source>The anomalies are for %1 kg/m³.</source>
        <translation>Аномалии вычислены при плотности %1 кг/м³.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Ключ</translation>
    </message>
    <message>
        <source>processing report</source>
        <translation>отчёт об обработке</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>№</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>Широта</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>Долгота</translation>
    </message>
    <message>
        <source>Observed, mGal</source>
        <translation>g набл., мГал</translation>
    </message>
    <message>
        <source>Normal %1, mGal</source>
        <translation>g норм. %1, мГал</translation>
    </message>
    <message>
        <source>Complete %1, mGal</source>
        <translation>Полная %1, мГал</translation>
    </message>
    <message>
        <source>station catalogue</source>
        <translation>каталог пунктов</translation>
    </message>
    <message>
        <source>Catalogue of gravity stations: %1</source>
        <translation>Каталог гравиметрических пунктов: %1</translation>
    </message>
    <message>
        <source>Gathers, in the order of their file. </source>
        <translation>Сейсмограммы в порядке файла. </translation>
    </message>
    <message>
        <source>Gathers: of each, the offset nearest to %1 m. </source>
        <translation>Из каждой сейсмограммы взято удаление, ближайшее к %1 м. </translation>
    </message>
    <message>
        <source>Two-way time, ms</source>
        <translation>Двойное время, мс</translation>
    </message>
    <message>
        <source>Full brightness at %1</source>
        <translation>Полная яркость при %1</translation>
    </message>
    <message>
        <source>Peaks are red; clipped at %1</source>
        <translation>Максимумы красные; ограничение на уровне %1</translation>
    </message>
    <message>
        <source>Peaks are dark; clipped at %1</source>
        <translation>Максимумы тёмные; ограничение на уровне %1</translation>
    </message>
    <message>
        <source>Fault</source>
        <translation>Разлом</translation>
    </message>
    <message>
        <source>A section in time and one in depth cannot be laid over each other.</source>
        <translation>Временной и глубинный разрезы нельзя наложить друг на друга.</translation>
    </message>
    <message>
        <source>Envelope of %1</source>
        <translation>Огибающая %1</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Профиль %1: %2</translation>
    </message>
    <message>
        <source>%1 has no input of its own kind to be compared with.</source>
        <translation>У разреза %1 нет входных данных того же вида для сравнения.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Вход</translation>
    </message>
    <message>
        <source>All three at one gain.</source>
        <translation>Все три с одинаковым усилением.</translation>
    </message>
    <message>
        <source>Interpolated %1. Blank beyond the wells.</source>
        <translation>Интерполяция %1. За контуром скважин значений нет.</translation>
    </message>
    <message>
        <source>Spectrum, Hz</source>
        <translation>Спектр, Гц</translation>
    </message>
    <message>
        <source>Keeps the earlier rejection.</source>
        <translation>Сохраняет прежнюю отбраковку.</translation>
    </message>
    <message>
        <source>The data no longer show this fault, whose rejection %1 approved. It was: %2</source>
        <translation>В данных больше не видно ошибки, отбраковка по которой была утверждена (%1). Замечание было таким: %2</translation>
    </message>
    <message>
        <source>%1 mGal too high</source>
        <translation>на %1 мГал больше ожидаемого</translation>
    </message>
    <message>
        <source>%1 mGal too low</source>
        <translation>на %1 мГал меньше ожидаемого</translation>
    </message>
    <message>
        <source>Reading minus station, mGal</source>
        <translation>Отсчёт − пункт, мГал</translation>
    </message>
    <message>
        <source>The fault could as well lie in %1; one more tie would tell.</source>
        <translation>Ошибка может быть и в другом месте (%1); это покажет ещё одна связь.</translation>
    </message>
    <message>
        <source>Another fault in this trip would fit almost as well.</source>
        <translation>Почти так же хорошо подошла бы другая ошибка в этом рейсе.</translation>
    </message>
    <message>
        <source>The trip&apos;s control readings scatter by %1 mGal RMS about any likely drift, and no one fault explains it.</source>
        <translation>Контрольные отсчёты рейса отклоняются от любого правдоподобного хода нуль-пункта на %1 мГал (СКП), и одной ошибкой это не объясняется.</translation>
    </message>
    <message>
        <source>That is one digit of the dial: %1 would fit in place of %2.</source>
        <translation>Это одна цифра на микрометре: вместо %2 подошло бы %1.</translation>
    </message>
    <message>
        <source>Takes the dial value as %1.</source>
        <translation>Принимает отсчёт по микрометру равным %1.</translation>
    </message>
    <message>
        <source>Rejects both occupations of the station.</source>
        <translation>Отбраковывает оба наблюдения на пункте.</translation>
    </message>
    <message>
        <source>Station %1 at %2 reads %3 against its only other occupation, at %4 in trip %5. Either may be wrong.</source>
        <translation>Отсчёт на пункте %1 в %2 %3 по единственному другому наблюдению на нём, в %4 в рейсе %5. Ошибочным может быть любое из двух.</translation>
    </message>
    <message>
        <source>Rejects this one occupation.</source>
        <translation>Отбраковывает только это наблюдение.</translation>
    </message>
    <message>
        <source>Station %1 at %2 reads %3.</source>
        <translation>Отсчёт на пункте %1 в %2 %3.</translation>
    </message>
    <message>
        <source>The reading fits station %1 within %2 mGal.</source>
        <translation>Отсчёт подходит к пункту %1 с точностью %2 мГал.</translation>
    </message>
    <message>
        <source>A tare between it and station %1 would look the same, so the stations in between are listed to re-observe.</source>
        <translation>Скачок нуль-пункта между ним и пунктом %1 выглядел бы так же, поэтому промежуточные пункты внесены в список для перенаблюдения.</translation>
    </message>
    <message>
        <source>The meter jumped by %1 mGal between station %2 at %3 and station %4 at %5.</source>
        <translation>Скачок нуль-пункта на %1 мГал между пунктом %2 в %3 и пунктом %4 в %5.</translation>
    </message>
    <message>
        <source>Solves for the jump, and rejects no reading.</source>
        <translation>Определяет величину скачка, не отбраковывая отсчётов.</translation>
    </message>
    <message>
        <source>Solves for the jump, and rejects the stations in between, which may lie on either side of it.</source>
        <translation>Определяет величину скачка и отбраковывает промежуточные пункты: они могли наблюдаться и до, и после него.</translation>
    </message>
    <message>
        <source>If the field book shows where, set a tare there in the Trips view to keep the stations in between.</source>
        <translation>Если место скачка видно из полевого журнала, отметьте его на вкладке «Рейсы», чтобы сохранить промежуточные пункты.</translation>
    </message>
    <message>
        <source>The readings with the dial value %1, from %2 to %3, are all %4.</source>
        <translation>Все отсчёты при положении микрометра %1, с %2 до %3, %4.</translation>
    </message>
    <message>
        <source>The dial was probably at %1, as for the readings next to them.</source>
        <translation>Вероятно, микрометр стоял на %1, как при соседних отсчётах.</translation>
    </message>
    <message>
        <source>Rejects the readings with that dial value (%1).</source>
        <translation>Отбраковывает отсчёты при этом положении микрометра (%1).</translation>
    </message>
    <message>
        <source>Keeps the readings, and solves for their offset.</source>
        <translation>Сохраняет отсчёты и определяет их сдвиг.</translation>
    </message>
    <message>
        <source>The repeats of meter %1 follow the tide of times shifted by %2 h, so its clock was probably in the wrong zone. Trips concerned: %3.</source>
        <translation>Повторные наблюдения гравиметра %1 следуют приливу для времени, сдвинутого на %2 ч: вероятно, его часы шли по другому поясу. Затронуто рейсов: %3.</translation>
    </message>
    <message>
        <source>Shifts the times and computes the tide again; rejects nothing.</source>
        <translation>Сдвигает время и заново вычисляет лунно-солнечную поправку; ничего не отбраковывает.</translation>
    </message>
    <message>
        <source>Usual drift</source>
        <translation>Обычное смещение</translation>
    </message>
    <message>
        <source>The trip drifts by %1 mGal/h, where %2 is usual for meter %3.</source>
        <translation>Смещение нуль-пункта в рейсе — %1 мГал/ч, тогда как для гравиметра %3 обычно %2.</translation>
    </message>
    <message>
        <source>The trip drifts by %1 mGal/h, where about %2 is expected; meter %3 has too few trips to show what is usual.</source>
        <translation>Смещение нуль-пункта в рейсе — %1 мГал/ч при ожидаемом около %2; у гравиметра %3 слишком мало рейсов, чтобы судить об обычном смещении.</translation>
    </message>
    <message>
        <source>Its repeats show the drift to be steady, so its stations may well be right.</source>
        <translation>По повторным наблюдениям смещение равномерно, так что значения на пунктах вполне могут быть верны.</translation>
    </message>
    <message>
        <source>It has no repeat to spare, so a tare or a bad base reading would look the same.</source>
        <translation>Избыточных повторений в рейсе нет, поэтому скачок или плохой отсчёт на опорном пункте выглядели бы так же.</translation>
    </message>
    <message>
        <source>station %1 at %2 were %3</source>
        <translation>пункт %1 в %2 был пунктом %3</translation>
    </message>
    <message>
        <source>The drift would be as usual if %1.</source>
        <translation>Смещение было бы обычным, если бы %1.</translation>
    </message>
    <message>
        <source>, or if </source>
        <translation>, или если бы </translation>
    </message>
    <message>
        <source>The tie from %1 to %2 of %3 mGal (%4) is %5.</source>
        <translation>Приращение по связи %1 → %2, равное %3 мГал (%4), %5.</translation>
    </message>
    <message>
        <source>Rejects this one tie.</source>
        <translation>Отбраковывает только эту связь.</translation>
    </message>
    <message>
        <source>Measured minus adjusted, mGal</source>
        <translation>Измеренное минус уравненное, мГал</translation>
    </message>
    <message>
        <source>The datum of %1, %2 mGal, is %3 against the network and the other datum stations.</source>
        <translation>Исходное значение на пункте %1, %2 мГал, %3 по сети и другим исходным пунктам.</translation>
    </message>
    <message>
        <source>That is the step between the Potsdam system and IGSN71.</source>
        <translation>Такова разность между Потсдамской системой и IGSN71.</translation>
    </message>
    <message>
        <source>Rejects the datum value; the station is adjusted like any other.</source>
        <translation>Отбраковывает исходное значение; пункт уравнивается наравне с прочими.</translation>
    </message>
    <message>
        <source>Datum minus adjusted, mGal</source>
        <translation>Исходное минус уравненное, мГал</translation>
    </message>
    <message>
        <source>Bad reading</source>
        <translation>Плохой отсчёт</translation>
    </message>
    <message>
        <source>Tare</source>
        <translation>Скачок нуль-пункта</translation>
    </message>
    <message>
        <source>Mistyped station</source>
        <translation>Опечатка в пункте</translation>
    </message>
    <message>
        <source>Wrong dial value</source>
        <translation>Ошибка микрометра</translation>
    </message>
    <message>
        <source>Wrong clock</source>
        <translation>Неверное время</translation>
    </message>
    <message>
        <source>Drift over the limit</source>
        <translation>Смещение вне допуска</translation>
    </message>
    <message>
        <source>Trip not closed</source>
        <translation>Рейс не замкнут</translation>
    </message>
    <message>
        <source>Trip too long</source>
        <translation>Слишком долгий рейс</translation>
    </message>
    <message>
        <source>Unsteady trip</source>
        <translation>Неустойчивый рейс</translation>
    </message>
    <message>
        <source>Bad tie</source>
        <translation>Плохая связь</translation>
    </message>
    <message>
        <source>Datum disagrees</source>
        <translation>Исходное значение расходится</translation>
    </message>
    <message>
        <source>Trip without readings</source>
        <translation>Рейс без отсчётов</translation>
    </message>
    <message>
        <source>Unconnected part</source>
        <translation>Непривязанная часть</translation>
    </message>
    <message>
        <source>Height far from the DEM</source>
        <translation>Высота далека от ЦМР</translation>
    </message>
    <message>
        <source>Misfits its neighbours</source>
        <translation>Расходится с соседями</translation>
    </message>
    <message>
        <source>Listed twice</source>
        <translation>Указан дважды</translation>
    </message>
    <message>
        <source>Seismic mis-tie</source>
        <translation>Невязка на пересечении</translation>
    </message>
    <message>
        <source>Rejects the whole trip.</source>
        <translation>Отбраковывает весь рейс.</translation>
    </message>
    <message>
        <source>%1 UTC</source>
        <translation>%1 UTC</translation>
    </message>
    <message>
        <source>Rejects the station&apos;s position and height. It keeps its gravity, and gets no anomaly.</source>
        <translation>Отбраковывает координаты и высоту пункта. Сила тяжести сохраняется, аномалия не вычисляется.</translation>
    </message>
    <message>
        <source>Height less the DEM&apos;s, m</source>
        <translation>Высота минус ЦМР, м</translation>
    </message>
    <message>
        <source>Expected here and at the nearest stations</source>
        <translation>Ожидается здесь и на ближайших пунктах</translation>
    </message>
    <message>
        <source>Height mismatch</source>
        <translation>Допуск по высоте</translation>
    </message>
    <message>
        <source>A station further than this from the DEM is a finding. The limit rises by itself where the DEM is too coarse or steep to tell.</source>
        <translation>Если высота пункта отличается от ЦМР больше, выдаётся замечание. Там, где ЦМР слишком груба или склон крут, допуск увеличивается сам.</translation>
    </message>
    <message>
        <source>Station %1 has a height of %2 m (%3), where %4 has %5 m. Its position or its height is probably wrong, unless the DEM is.</source>
        <translation>Высота пункта %1 — %2 м (%3), а по %4 — %5 м. Вероятно, неверны его координаты или высота, если только не ошибочна сама ЦМР.</translation>
    </message>
    <message>
        <source>Distance from the listing in use, m</source>
        <translation>Расстояние от принятого положения, м</translation>
    </message>
    <message>
        <source>Keeps the listing at %1. Overruling takes that at %2 instead.</source>
        <translation>Оставляет принятую запись (%1). При отклонении берётся другая (%2).</translation>
    </message>
    <message>
        <source>Keeps only the row at %1. Until then, or if overruled, the others stay as NAME:LINE.</source>
        <translation>Оставляет только одну запись (%1). До утверждения или при отклонении прочие остаются под именами ИМЯ:СТРОКА.</translation>
    </message>
    <message>
        <source>Leaves the station off the maps. It stays in the catalogue, with a note.</source>
        <translation>Убирает пункт с карт. В каталоге он остаётся с пометкой.</translation>
    </message>
    <message>
        <source>Anomaly less the neighbours&apos; surface, mGal</source>
        <translation>Аномалия минус поверхность по соседям, мГал</translation>
    </message>
    <message>
        <source>Misfit factor</source>
        <translation>Кратность расхождения</translation>
    </message>
    <message>
        <source>A station that misfits its neighbours by this many times their own RMS misfit, and by over 0.1 mGal, is a finding. 0 turns the check off.</source>
        <translation>Замечание выдаётся, если пункт расходится с соседями во столько раз сильнее их собственного среднеквадратического расхождения и более чем на 0.1 мГал. 0 отключает проверку.</translation>
    </message>
    <message>
        <source>The anomaly of station %1 is %2 mGal off the surface through its neighbours. Its height, position or gravity is probably wrong, unless a small body lies just beneath it.</source>
        <translation>Аномалия на пункте %1 отклоняется на %2 мГал от поверхности, проведённой по соседним. Вероятно, неверны высота, координаты или сила тяжести, если только прямо под ним нет небольшого тела.</translation>
    </message>
    <message>
        <source>Station %1 was left off the maps, and is now within the limit: %2 mGal off the surface through its neighbours.</source>
        <translation>Пункт %1 был убран с карт, но теперь он в допуске: отклонение от поверхности по соседним — %2 мГал.</translation>
    </message>
    <message>
        <source>Renames this occupation to %1.</source>
        <translation>Относит это наблюдение к пункту %1.</translation>
    </message>
    <message>
        <source>Station %1 has no coordinates and was read once, at %2. Its name and gravity both match station %3.</source>
        <translation>Пункт %1 не имеет координат и наблюдался один раз, в %2. И по названию, и по силе тяжести он подходит к пункту %3.</translation>
    </message>
    <message>
        <source>%1: the meter&apos;s tide column belongs to times shifted by %2 h, so the file&apos;s times are not in the zone that they were read as.</source>
        <translation>%1: лунно-солнечные поправки гравиметра соответствуют времени, сдвинутому на %2 ч, то есть время в файле записано не в том поясе, который принят при чтении.</translation>
    </message>
    <message>
        <source>The meter&apos;s tide, mGal</source>
        <translation>Поправка гравиметра, мГал</translation>
    </message>
    <message>
        <source>Longman at the stated times</source>
        <translation>По Лонгману на указанное время</translation>
    </message>
    <message>
        <source>Reading minus expected, mGal</source>
        <translation>Отсчёт минус ожидаемый, мГал</translation>
    </message>
    <message>
        <source>The readings of station %1 at %2 disagree, each by up to %3 mGal, and nothing shows which is right (%4, lines %5).</source>
        <translation>Отсчёты на пункте %1 в %2 расходятся, каждый на величину до %3 мГал, и неясно, какой верен (%4, строки %5).</translation>
    </message>
    <message>
        <source>At station %1 at %2 some readings stand off by up to %3 mGal (%4, lines %5).</source>
        <translation>На пункте %1 в %2 часть отсчётов отклоняется на величину до %3 мГал (%4, строки %5).</translation>
    </message>
    <message>
        <source>The station&apos;s name may not have been changed after a move.</source>
        <translation>Возможно, после перехода не сменили название пункта.</translation>
    </message>
    <message>
        <source>Rejects %1 of the occupation&apos;s %2 readings.</source>
        <translation>Отбраковывает отсчёты этого наблюдения: %1 из %2.</translation>
    </message>
    <message>
        <source>%1: meter %2 cannot be used here, because %3. Such readings stay excluded until the meter&apos;s tables cover them.</source>
        <translation>%1: данные гравиметра %2 здесь использовать нельзя, так как %3. Такие отсчёты исключены, пока их не охватят таблицы гравиметра.</translation>
    </message>
    <message>
        <source>the datum</source>
        <translation>исходные значения</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Контроль</translation>
    </message>
    <message>
        <source>Stations to re-observe, which are wrong if the reading rejected beside them was a tare</source>
        <translation>Пункты для перенаблюдения: они ошибочны, если отбракованный рядом отсчёт был скачком нуль-пункта</translation>
    </message>
    <message>
        <source>Set aside meanwhile</source>
        <translation>Отбраковывать сразу</translation>
    </message>
    <message>
        <source>Sets suspect data aside until the operator decides. If off, only approved findings take effect.</source>
        <translation>Отбраковывает подозрительные данные до решения оператора. Если выключено, действуют только утверждённые замечания.</translation>
    </message>
    <message>
        <source>Smallest fault</source>
        <translation>Наименьшая ошибка</translation>
    </message>
    <message>
        <source>A smaller misfit raises no finding, however significant.</source>
        <translation>Меньшее расхождение не даёт замечания, даже если оно значимо.</translation>
    </message>
    <message>
        <source>Longest trip</source>
        <translation>Предел длины рейса</translation>
    </message>
    <message>
        <source>A longer trip raises a finding.</source>
        <translation>На более долгий рейс выдаётся замечание.</translation>
    </message>
    <message>
        <source>Stations listed twice</source>
        <translation>Повторы в списке пунктов</translation>
    </message>
    <message>
        <source>Raises a finding for a station listed at two places or heights. If off, there is only a notice.</source>
        <translation>Выдаёт замечание, если у пункта два разных положения или две высоты. Если выключено — только сообщение.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Критерий</translation>
    </message>
    <message>
        <source>The old rule rejects each tie whose residual reaches C times the adjustment&apos;s error. It names no cause, and at C = 3 discards about 3 % of good ties.</source>
        <translation>Старое правило отбраковывает каждую связь, остаток которой достигает C погрешностей уравнивания. Причину оно не называет, а при C = 3 отбрасывает около 3 % хороших связей.</translation>
    </message>
    <message>
        <source>Statistical</source>
        <translation>Статистический</translation>
    </message>
    <message>
        <source>C × error</source>
        <translation>C × СКП</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>The factor of the old rule.</source>
        <translation>Коэффициент старого правила.</translation>
    </message>
    <message>
        <source>the tie of %1</source>
        <translation>связь из %1</translation>
    </message>
    <message>
        <source>the datum of %1</source>
        <translation>исходное значение на пункте %1</translation>
    </message>
    <message>
        <source>trip %1</source>
        <translation>рейс %1</translation>
    </message>
    <message>
        <source>Every reading of the trip is excluded.</source>
        <translation>Все отсчёты рейса исключены.</translation>
    </message>
    <message>
        <source>The trip has only one occupation, of station %1, so it ties nothing.</source>
        <translation>В рейсе только одно наблюдение, на пункте %1, поэтому он ничего не связывает.</translation>
    </message>
    <message>
        <source>The trip ends at station %1 without closing on a known station, so its drift is unknown. Its stations may be off by about %2 mGal.</source>
        <translation>Рейс кончается на пункте %1, не замыкаясь на известный пункт, поэтому смещение нуль-пункта неизвестно. Значения на его пунктах могут быть ошибочны примерно на %2 мГал.</translation>
    </message>
    <message>
        <source>The trip lasts %1 h, too long for one drift curve to be trusted. Split it in the Trips view if it holds a night.</source>
        <translation>Рейс длится %1 ч — слишком долго для одной кривой нуль-пункта. Если в него входит ночь, разделите его на вкладке «Рейсы».</translation>
    </message>
    <message>
        <source>No trip or tie connects these stations to the datum, so they have no gravity (%1): %2. Tie one of them to the network, or look for a base under two names.</source>
        <translation>Эти пункты не соединены с исходными ни рейсом, ни связью, поэтому значений силы тяжести у них нет (%1): %2. Привяжите один из них к сети или проверьте, не записан ли опорный пункт под двумя названиями.</translation>
    </message>
    <message>
        <source>Station %1 at %2 makes the drift %3 mGal/h, over the meter&apos;s limit of %4. Without it the trip keeps the limit.</source>
        <translation>Из-за пункта %1 в %2 смещение нуль-пункта достигает %3 мГал/ч при допуске гравиметра %4. Без него рейс в допуске.</translation>
    </message>
    <message>
        <source>Up to station %1 at %2 the drift is %3 mGal/h, over the meter&apos;s limit of %4, and no one reading is to blame.</source>
        <translation>Перед пунктом %1 в %2 смещение нуль-пункта составляет %3 мГал/ч при допуске гравиметра %4, и одним отсчётом это не объясняется.</translation>
    </message>
    <message>
        <source>The tie from %1 to %2 of %3 mGal has a residual of %4 mGal, which the old rule rejects.</source>
        <translation>У связи %1 → %2 с приращением %3 мГал остаток %4 мГал; по старому правилу она отбраковывается.</translation>
    </message>
    <message>
        <source>The trip drifts by %1 mGal/h, over the meter&apos;s limit of %2.</source>
        <translation>Смещение нуль-пункта в рейсе — %1 мГал/ч при допуске гравиметра %2.</translation>
    </message>
    <message>
        <source>the folder cannot be created.</source>
        <translation>не удаётся создать папку.</translation>
    </message>
    <message>
        <source>Making the sample</source>
        <translation>Создание примера</translation>
    </message>
    <message>
        <source>Migration needs three or more traces.</source>
        <translation>Для миграции нужно не менее трёх трасс.</translation>
    </message>
    <message>
        <source>Migrating</source>
        <translation>Миграция</translation>
    </message>
    <message>
        <source>An aperture of %1 m holds fewer than three of the line&apos;s %2 CMPs. Widen it.</source>
        <translation>В апертуру %1 м попадает менее трёх точек ОГТ (всего на профиле — %2). Увеличьте её.</translation>
    </message>
    <message>
        <source>The scan must try 1 to 100 000 curves. Check the ranges and steps of its angles and shapes.</source>
        <translation>В переборе должно быть от 1 до 100 000 кривых. Проверьте диапазоны и шаги углов и форм.</translation>
    </message>
    <message>
        <source>%1 of %2 traces have fewer than two neighbours of their offset in the aperture, and are left as they were.</source>
        <translation>Трассы, у которых в апертуре менее двух соседних с тем же удалением, оставлены без изменений: %1 из %2.</translation>
    </message>
    <message>
        <source>Stacking along surfaces</source>
        <translation>Суммирование по поверхностям</translation>
    </message>
    <message>
        <source>The band&apos;s low edge must be below its high one, and below the Nyquist frequency of %1 Hz.</source>
        <translation>Нижняя граница полосы должна быть меньше верхней и меньше частоты Найквиста (%1 Гц).</translation>
    </message>
    <message>
        <source>The component to keep must be one of the %1.</source>
        <translation>Номер оставляемой компоненты должен быть не больше их числа (%1).</translation>
    </message>
    <message>
        <source>A window has %1 samples, and %2 components need %3 to 1000.</source>
        <translation>Отсчётов в окне — %1, а при числе компонент %2 нужно от %3 до 1000.</translation>
    </message>
    <message>
        <source>The data do not determine the solution.</source>
        <translation>Данных недостаточно для однозначного решения.</translation>
    </message>
    <message>
        <source>%1 (%2 m/s)</source>
        <translation>%1 (%2 м/с)</translation>
    </message>
    <message>
        <source>Wells off the time map, which are left out</source>
        <translation>Скважины за пределами карты времён, которые не учитываются</translation>
    </message>
    <message>
        <source>Wells whose depth gives a non-physical average velocity; check the datum and the unit</source>
        <translation>Скважины, глубина в которых даёт нефизичную среднюю скорость; проверьте линию приведения и единицы</translation>
    </message>
    <message>
        <source>This way of depth conversion needs %1 or more wells on the map with a top of the horizon, and has %2.</source>
        <translation>Для этого способа пересчёта в глубину скважин с отбивкой горизонта на карте нужно не менее %1, а их %2.</translation>
    </message>
    <message>
        <source>The wells&apos; depths do not grow with the map&apos;s values, so a regression means nothing. Convert by well velocity.</source>
        <translation>Глубины по скважинам не растут со значениями карты, поэтому регрессия лишена смысла. Пересчитайте по скважинным скоростям.</translation>
    </message>
    <message>
        <source>The wells&apos; depths correlate with the map by only %1. Well velocity is the safer way.</source>
        <translation>Коэффициент корреляции глубин по скважинам с картой — всего %1. Надёжнее пересчёт по скважинным скоростям.</translation>
    </message>
    <message>
        <source>%1 % of the map is over a fifth shallower or deeper than any well. Velocity changes with depth, and no well checks it there.</source>
        <translation>На %1 % карты горизонт более чем на пятую часть выше или ниже, чем в любой из скважин. Скорость меняется с глубиной, и там она скважинами не проверена.</translation>
    </message>
    <message>
        <source>%1 (by %2 m)</source>
        <translation>%1 (на %2 м)</translation>
    </message>
    <message>
        <source>Wells that the map cannot honour, as another close by has a different depth</source>
        <translation>Скважины, с которыми карта не сходится, так как в соседней скважине другая глубина</translation>
    </message>
    <message>
        <source>A cell of %1 m would give the horizon over four million nodes. Choose a larger one.</source>
        <translation>При шаге %1 м в сетке горизонта было бы более четырёх миллионов узлов. Увеличьте шаг.</translation>
    </message>
    <message>
        <source>A map needs picks that span an area: two or more lines, or one that bends.</source>
        <translation>Для карты нужны пикировки по площади: не менее двух профилей или один ломаный.</translation>
    </message>
    <message>
        <source>The picks span no node of a grid with cells of %1 m. Pick on another line, or choose a smaller cell.</source>
        <translation>Пикировки не охватывают ни одного узла сетки с шагом %1 м. Пропикируйте ещё один профиль или уменьшите шаг.</translation>
    </message>
    <message>
        <source>A slope section needs three or more traces.</source>
        <translation>Для разреза наклонов нужно не менее трёх трасс.</translation>
    </message>
    <message>
        <source>There is no trough within 20 ms of %1 ms on that trace.</source>
        <translation>На этой трассе нет минимума в пределах 20 мс от %1 мс.</translation>
    </message>
    <message>
        <source>There is no peak within 20 ms of %1 ms on that trace.</source>
        <translation>На этой трассе нет максимума в пределах 20 мс от %1 мс.</translation>
    </message>
    <message>
        <source>No reflection reaches a semblance of %1 on %2 or more traces within the scan. Pick velocities by hand, or widen the scan.</source>
        <translation>В пределах перебора ни одно отражение не достигает когерентности %1 при числе трасс не менее %2. Пикируйте скорости вручную или расширьте перебор.</translation>
    </message>
    <message>
        <source>Finding the guide</source>
        <translation>Поиск опорного закона</translation>
    </message>
    <message>
        <source>Analysing velocities</source>
        <translation>Анализ скоростей</translation>
    </message>
    <message>
        <source>%1 of %2 CMPs have no clear peak of semblance, and take their neighbours&apos; velocities.</source>
        <translation>Точкам ОГТ без чёткого максимума когерентности (%1 из %2) присвоены скорости соседних.</translation>
    </message>
    <message>
        <source>No trace has a depth that grows with time.</source>
        <translation>Ни на одной трассе глубина не растёт со временем.</translation>
    </message>
    <message>
        <source>On %1 of %2 traces the depth is unknown or ceases to grow with time. They are blank from there down.</source>
        <translation>На части трасс (%1 из %2) глубина неизвестна или перестаёт расти со временем. Ниже этого места они пустые.</translation>
    </message>
    <message>
        <source>%1 of %2 velocity functions give a non-physical interval velocity, the earliest at %3 ms and %4 m along the line.</source>
        <translation>Часть скоростных законов (%1 из %2) даёт нефизичную интервальную скорость; раньше всего — на %3 мс, в %4 м от начала профиля.</translation>
    </message>
    <message>
        <source>The pick of %1 m/s at %2 ms is impossible. Give times from 0, and velocities of %3 to %4 m/s.</source>
        <translation>Пикировка %1 м/с на %2 мс невозможна. Задайте времена от 0 и скорости от %3 до %4 м/с.</translation>
    </message>
    <message>
        <source>Two velocities are picked at %1 ms.</source>
        <translation>На времени %1 мс пропикированы две скорости.</translation>
    </message>
    <message>
        <source>The velocity section holds %1, which is no velocity in m/s.</source>
        <translation>В разрезе скоростей есть значение %1, которое не может быть скоростью в м/с.</translation>
    </message>
    <message>
        <source>The line is over 10 000 km long. Give its distances in metres.</source>
        <translation>Длина профиля более 10 000 км. Задайте расстояния в метрах.</translation>
    </message>
    <message>
        <source>No smooth velocity explains these stacking velocities. Remove the wild picks, or state a larger error for them.</source>
        <translation>Эти скорости суммирования не объясняются никакой гладкой скоростью. Удалите ураганные пикировки или увеличьте их погрешность.</translation>
    </message>
    <message>
        <source>A well&apos;s depth is half or more off what the stacking velocities give. Check its unit and the datum.</source>
        <translation>Глубина в одной из скважин отличается от полученной по скоростям суммирования наполовину или более. Проверьте единицы и линию приведения.</translation>
    </message>
    <message>
        <source>Against the stacking velocities, the wells disagree with each other by %1 %. The relief between them may be false.</source>
        <translation>Относительно скоростей суммирования скважины расходятся между собой на %1 %. Рельеф горизонта между ними может быть ложным.</translation>
    </message>
    <message>
        <source>The wells&apos; average velocity is %1 % of what the stacking velocities give, so all of these are scaled by that.</source>
        <translation>Средняя скорость по скважинам составляет %1 % от полученной по скоростям суммирования, поэтому все скорости умножены на это отношение.</translation>
    </message>
    <message>
        <source>Wells beyond the ends of the picks are left out.</source>
        <translation>Скважины за пределами пропикированного участка не учитываются.</translation>
    </message>
    <message>
        <source>The linearised recipe makes no use of wells.</source>
        <translation>Линеаризованный способ не использует скважины.</translation>
    </message>
    <message>
        <source>The line is shorter than the blind wavelength of %1 m, so its velocities are poorly determined.</source>
        <translation>Профиль короче «слепой» длины волны (%1 м), поэтому скорости определяются плохо.</translation>
    </message>
    <message>
        <source>No well constrains the blind wavelength of %1 m: relief about that long is taken for a change of velocity.</source>
        <translation>«Слепая» длина волны (%1 м) не контролируется скважинами: рельеф примерно такой длины принимается за изменение скорости.</translation>
    </message>
    <message>
        <source>Lynn&apos;s equation needs stacking velocities at five or more CMPs. Analyse them at every CMP.</source>
        <translation>Для уравнения Линна нужны скорости суммирования не менее чем на пяти ОГТ. Выполните анализ скоростей на каждой ОГТ.</translation>
    </message>
    <message>
        <source>The distances along the line must rise, and %1 m follows %2 m.</source>
        <translation>Расстояния вдоль профиля должны возрастать, а %1 м следует за %2 м.</translation>
    </message>
    <message>
        <source>At %1 m, the time of %2 ms or the velocity of %3 m/s is impossible.</source>
        <translation>В точке %1 м время %2 мс или скорость %3 м/с невозможны.</translation>
    </message>
    <message>
        <source>This needs time and stacking velocity at five or more CMPs, and has them at %1.</source>
        <translation>Время и скорость суммирования нужны не менее чем на пяти ОГТ, а таких точек %1.</translation>
    </message>
    <message>
        <source>This needs two or more different offsets.</source>
        <translation>Нужно не менее двух разных удалений.</translation>
    </message>
    <message>
        <source>The scan from %1 to %2 m/s by %3 must have 3 to 5000 velocities.</source>
        <translation>В переборе от %1 до %2 м/с с шагом %3 должно быть от 3 до 5000 скоростей.</translation>
    </message>
    <message>
        <source>Stacking</source>
        <translation>Суммирование</translation>
    </message>
    <message>
        <source>The distances of layer %1 must rise, and %2 m follows %3 m.</source>
        <translation>Расстояния в слое %1 должны возрастать, а %2 м следует за %3 м.</translation>
    </message>
    <message>
        <source>At %1 m, the base of layer %2 is not below its top.</source>
        <translation>В точке %1 м подошва слоя %2 не ниже его кровли.</translation>
    </message>
    <message>
        <source>Edits that no longer meet any data</source>
        <translation>Правки, которые больше не относятся ни к каким данным</translation>
    </message>
    <message>
        <source>the range reset is ignored, as station %1 was not read just before it.</source>
        <translation>изменение диапазона не учтено: непосредственно перед ним нет отсчёта на пункте %1.</translation>
    </message>
    <message>
        <source>its readings are in dial units, and the meter has neither a dial table nor a scale factor</source>
        <translation>его отсчёты даны в делениях шкалы, а ни таблицы микрометра, ни цены деления у него нет</translation>
    </message>
    <message>
        <source>the reading %1 is outside the dial table, whose rows run from %2 to %3</source>
        <translation>отсчёт %1 лежит вне таблицы микрометра, составленной от %2 до %3</translation>
    </message>
    <message>
        <source>the reading %1 is outside the nonlinearity table</source>
        <translation>отсчёт %1 лежит вне таблицы нелинейности</translation>
    </message>
    <message>
        <source>the reading has no temperature for the meter&apos;s temperature table</source>
        <translation>у отсчёта нет температуры, нужной для температурной таблицы гравиметра</translation>
    </message>
    <message>
        <source>the temperature %1 is outside the temperature table</source>
        <translation>температура %1 лежит вне температурной таблицы</translation>
    </message>
    <message>
        <source>Files with stations that lack a position, whose tide is for the middle of the survey</source>
        <translation>Файлы с пунктами без координат, для которых лунно-солнечная поправка вычислена на центр съёмки</translation>
    </message>
    <message>
        <source>Readings excluded by the limits on tilt, SD and duration</source>
        <translation>Отсчёты, исключённые по допускам на наклон, СКП и длительность</translation>
    </message>
    <message>
        <source>Exclude %1</source>
        <translation>Исключить %1</translation>
    </message>
    <message>
        <source>Include %1</source>
        <translation>Включить %1</translation>
    </message>
    <message>
        <source>Set aside %1</source>
        <translation>Отбраковать %1</translation>
    </message>
    <message>
        <source>Name %1 station %2</source>
        <translation>Отнести %1 к пункту %2</translation>
    </message>
    <message>
        <source>Add %1 mGal to %2</source>
        <translation>Прибавить %1 мГал к %2</translation>
    </message>
    <message>
        <source>Shift %1 by %2 h</source>
        <translation>Сдвинуть %1 на %2 ч</translation>
    </message>
    <message>
        <source>Give the trip of %1 the drift model %2</source>
        <translation>Задать рейсу %1 модель нуль-пункта %2</translation>
    </message>
    <message>
        <source>Start a trip at %1</source>
        <translation>Начать рейс с %1</translation>
    </message>
    <message>
        <source>Join the trip of %1 to the one before</source>
        <translation>Присоединить рейс %1 к предыдущему</translation>
    </message>
    <message>
        <source>Solve for a tare before %1</source>
        <translation>Определить скачок нуль-пункта перед %1</translation>
    </message>
    <message>
        <source>Reset the range before %1</source>
        <translation>Изменить диапазон перед %1</translation>
    </message>
    <message>
        <source>Rename station %1 to %2</source>
        <translation>Переименовать пункт %1 в %2</translation>
    </message>
    <message>
        <source>Set aside the tie of %1</source>
        <translation>Отбраковать связь %1</translation>
    </message>
    <message>
        <source>Reject the position and height of %1</source>
        <translation>Отбраковать координаты и высоту пункта %1</translation>
    </message>
    <message>
        <source>Keep one listing of %1</source>
        <translation>Оставить одну запись пункта %1</translation>
    </message>
    <message>
        <source>Leave %1 off the maps</source>
        <translation>Убрать пункт %1 с карт</translation>
    </message>
    <message>
        <source>Set aside the datum of %1</source>
        <translation>Отбраковать исходное значение на пункте %1</translation>
    </message>
    <message>
        <source>%1: %2 should be two numbers, as in 10=0.02.</source>
        <translation>%1: вместо %2 нужны два числа, например 10=0.02.</translation>
    </message>
    <message>
        <source>%1: a table needs two or more rows, each for a different value.</source>
        <translation>%1: в таблице нужно не меньше двух строк, каждая для своего значения.</translation>
    </message>
    <message>
        <source>scale: %1 should be a factor such as 1.0003, or a date and a factor such as 2025-06-01=1.0003.</source>
        <translation>scale: вместо %1 нужна цена деления, например 1.0003, или дата и цена деления, например 2025-06-01=1.0003.</translation>
    </message>
    <message>
        <source>scale: two factors are given for the same date.</source>
        <translation>scale: на одну дату заданы две цены деления.</translation>
    </message>
    <message>
        <source>Piecewise linear</source>
        <translation>Кусочно-линейная</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Квадратичная</translation>
    </message>
    <message>
        <source>Cubic</source>
        <translation>Кубическая</translation>
    </message>
    <message>
        <source>Scale factors</source>
        <translation>Цены деления</translation>
    </message>
    <message>
        <source>Multiplies the readings, and may be negative. DATE=FACTOR holds from that UTC date on, as in 2025-06-01=1.0003.</source>
        <translation>Множитель отсчётов; может быть отрицательным. ДАТА=ЦЕНА действует с этой даты по UTC, например 2025-06-01=1.0003.</translation>
    </message>
    <message>
        <source>Drift limit</source>
        <translation>Допуск смещения</translation>
    </message>
    <message>
        <source>The fastest drift allowed between two control readings. If unset, drift is judged against the meter&apos;s other trips.</source>
        <translation>Наибольшая допустимая скорость смещения нуль-пункта между двумя контрольными отсчётами. Если не задана, смещение сравнивается с другими рейсами гравиметра.</translation>
    </message>
    <message>
        <source>Error of a reading</source>
        <translation>СКП отсчёта</translation>
    </message>
    <message>
        <source>If unset, the readings&apos; own with the project&apos;s floor; 0.02 mGal for a dial reading.</source>
        <translation>Если не задана — собственная СКП отсчётов с добавкой, принятой в проекте; для отсчёта по микрометру 0.02 мГал.</translation>
    </message>
    <message>
        <source>For this meter&apos;s trips. If unset, the project&apos;s.</source>
        <translation>Модель смещения для рейсов этого гравиметра. Если не задана — как в проекте.</translation>
    </message>
    <message>
        <source>COUNTER=MGAL for each row. A long table is easier imported as a file.</source>
        <translation>СЧЁТЧИК=МГАЛ для каждой строки. Длинную таблицу проще импортировать из файла.</translation>
    </message>
    <message>
        <source>Nonlinearity</source>
        <translation>Нелинейность</translation>
    </message>
    <message>
        <source>READING=MGAL for each row: the correction to add at that raw reading.</source>
        <translation>ОТСЧЁТ=МГАЛ для каждой строки: поправка, прибавляемая при таком неисправленном отсчёте.</translation>
    </message>
    <message>
        <source>DEGREES=MGAL for each row: the correction to add at that temperature.</source>
        <translation>ГРАДУСЫ=МГАЛ для каждой строки: поправка, прибавляемая при такой температуре.</translation>
    </message>
    <message>
        <source>The datum of %1 is taken to be on line %2, where that number was first read. Name the station %2_%1, or another, to be sure.</source>
        <translation>Исходный пункт %1 отнесён к профилю %2, где этот номер наблюдался впервые. Чтобы исключить сомнения, назовите пункт %2_%1 или укажите другой профиль.</translation>
    </message>
    <message>
        <source>Names matched to the meter&apos;s without their trailing zeros</source>
        <translation>Названия, сопоставленные с названиями в гравиметре без конечных нулей</translation>
    </message>
    <message>
        <source>Numbers that are different places on different lines, now named LINE_NUMBER</source>
        <translation>Номера, которые на разных профилях означают разные места и теперь названы ПРОФИЛЬ_НОМЕР</translation>
    </message>
    <message>
        <source>Tide</source>
        <translation>Прилив</translation>
    </message>
    <message>
        <source>Automatic keeps the meter&apos;s tide where it applied one, and adds Longman&apos;s elsewhere.</source>
        <translation>«Авто» сохраняет лунно-солнечную поправку гравиметра, если он её ввёл, а в остальных случаях вводит поправку по Лонгману.</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Как в файле</translation>
    </message>
    <message>
        <source>Longman</source>
        <translation>По Лонгману</translation>
    </message>
    <message>
        <source>Drift shape</source>
        <translation>Кривая нуль-пункта</translation>
    </message>
    <message>
        <source>Piecewise drift runs straight between a trip&apos;s visits to its first station or the datum.</source>
        <translation>Кусочно-линейная кривая идёт по прямой между заходами рейса на его первый пункт или на исходные пункты.</translation>
    </message>
    <message>
        <source>Polynomial</source>
        <translation>Полином</translation>
    </message>
    <message>
        <source>Degree of each trip&apos;s drift polynomial. It is lowered where the repeats cannot carry it.</source>
        <translation>Степень полинома смещения нуль-пункта в каждом рейсе. Понижается, если для неё не хватает повторений.</translation>
    </message>
    <message>
        <source>Drift curve for</source>
        <translation>Одна кривая на</translation>
    </message>
    <message>
        <source>One polynomial for each trip, or one for all of a meter&apos;s trips, each with its own level.</source>
        <translation>Свой полином для каждого рейса или один на все рейсы гравиметра, но со своим уровнем в каждом.</translation>
    </message>
    <message>
        <source>Each trip</source>
        <translation>Рейс</translation>
    </message>
    <message>
        <source>Each meter</source>
        <translation>Гравиметр</translation>
    </message>
    <message>
        <source>Tilt limit</source>
        <translation>Допуск наклона</translation>
    </message>
    <message>
        <source>Readings tilted more, either way, are excluded. If unset, none is.</source>
        <translation>Отсчёты с наклоном больше этого по любой оси исключаются. Если не задан, не исключаются.</translation>
    </message>
    <message>
        <source>SD limit</source>
        <translation>Допуск СКП</translation>
    </message>
    <message>
        <source>Readings that scatter more are excluded. If unset, none is.</source>
        <translation>Отсчёты с разбросом больше этого исключаются. Если не задан, не исключаются.</translation>
    </message>
    <message>
        <source>Shortest reading</source>
        <translation>Мин. время отсчёта</translation>
    </message>
    <message>
        <source>Shorter readings are excluded. If unset, none is.</source>
        <translation>Более короткие отсчёты исключаются. Если не задано, не исключаются.</translation>
    </message>
    <message>
        <source>s</source>
        <translation>с</translation>
    </message>
    <message>
        <source>Gap between trips</source>
        <translation>Пауза между рейсами</translation>
    </message>
    <message>
        <source>A pause this long ends a trip, unless a table names the trips.</source>
        <translation>Такой перерыв завершает рейс, если рейсы не названы в таблице.</translation>
    </message>
    <message>
        <source>Gap at a station</source>
        <translation>Пауза на пункте</translation>
    </message>
    <message>
        <source>A longer pause at one station starts a new occupation.</source>
        <translation>После более долгого перерыва на одном пункте начинается новое наблюдение.</translation>
    </message>
    <message>
        <source>Sensor height</source>
        <translation>Высота датчика</translation>
    </message>
    <message>
        <source>Height of the sensor above the mark, for readings that state none.</source>
        <translation>Высота датчика над маркой для отсчётов, где она не указана.</translation>
    </message>
    <message>
        <source>Brings a reading from the sensor down to the mark, at stations with no gradient of their own. 0 leaves all at the sensor.</source>
        <translation>Приводит отсчёт от датчика к марке на пунктах без собственного градиента. При 0 все значения остаются на высоте датчика.</translation>
    </message>
    <message>
        <source>Tide factor</source>
        <translation>Дельта-фактор</translation>
    </message>
    <message>
        <source>The elastic-Earth factor of Longman&apos;s tide.</source>
        <translation>Множитель за упругость Земли в лунно-солнечной поправке по Лонгману.</translation>
    </message>
    <message>
        <source>Tide latitude</source>
        <translation>Широта для прилива</translation>
    </message>
    <message>
        <source>For readings with no position of their own, as in a field book.</source>
        <translation>Для отсчётов без собственных координат, как в полевом журнале.</translation>
    </message>
    <message>
        <source>Tide longitude</source>
        <translation>Долгота для прилива</translation>
    </message>
    <message>
        <source>East is positive.</source>
        <translation>Восточная положительна.</translation>
    </message>
    <message>
        <source>Line in names</source>
        <translation>Профиль в названии</translation>
    </message>
    <message>
        <source>Automatic adds the line to a station&apos;s number where that number is another place on another line.</source>
        <translation>«Авто» добавляет профиль к номеру пункта, если на другом профиле тот же номер означает другое место.</translation>
    </message>
    <message>
        <source>Always</source>
        <translation>Всегда</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Никогда</translation>
    </message>
    <message>
        <source>Adjust</source>
        <translation>Уравнивать</translation>
    </message>
    <message>
        <source>Readings keep the correlation of neighbouring ties. Ties are the differences of consecutive occupations, taken as independent.</source>
        <translation>При уравнивании отсчётов учитывается корреляция соседних связей. Связи — разности последовательных наблюдений, принимаемые независимыми.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Веса</translation>
    </message>
    <message>
        <source>By the error of a reading&apos;s mean, by its scatter as written, by 1 over the time a tie took (which adjusts ties), or equal.</source>
        <translation>По СКП среднего отсчёта, по записанному разбросу, обратно пропорционально длительности связи (тогда уравниваются связи) или равные.</translation>
    </message>
    <message>
        <source>By error</source>
        <translation>По СКП</translation>
    </message>
    <message>
        <source>By scatter</source>
        <translation>По разбросу</translation>
    </message>
    <message>
        <source>By 1/dt</source>
        <translation>По 1/dt</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Равные</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Порядок</translation>
    </message>
    <message>
        <source>Bases first adjusts the trips that visit only repeated stations, then hangs the others on those values.</source>
        <translation>«Сначала опорные» уравнивает рейсы, проходящие только по повторным пунктам, а затем привязывает остальные к полученным значениям.</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Совместно</translation>
    </message>
    <message>
        <source>Bases first</source>
        <translation>Сначала опорные</translation>
    </message>
    <message>
        <source>Estimate scales</source>
        <translation>Найти цены деления</translation>
    </message>
    <message>
        <source>Solves for each meter&apos;s scale factor. Without two datum stations one meter keeps its own.</source>
        <translation>Определяет цену деления каждого гравиметра. Если нет двух исходных пунктов, у одного гравиметра она остаётся прежней.</translation>
    </message>
    <message>
        <source>Added in quadrature to each reading&apos;s own error, which meters understate.</source>
        <translation>Квадратически складывается с собственной СКП каждого отсчёта, которую гравиметры занижают.</translation>
    </message>
    <message>
        <source>Error of a set-up</source>
        <translation>СКП установки</translation>
    </message>
    <message>
        <source>Added in quadrature to each occupation; more readings do not average it away.</source>
        <translation>Квадратически добавляется к СКП каждого наблюдения; с ростом числа отсчётов не уменьшается.</translation>
    </message>
    <message>
        <source>Unknown drift</source>
        <translation>Неизвестное смещение</translation>
    </message>
    <message>
        <source>A trip whose drift cannot be measured is given a drift of 0 with this error.</source>
        <translation>Если смещение нуль-пункта в рейсе определить нельзя, оно принимается равным 0 с этой погрешностью.</translation>
    </message>
    <message>
        <source>Trips where only some readings state a sensor height, the rest taking %1 m</source>
        <translation>Рейсы, где высота датчика указана лишь у части отсчётов, а для остальных принята равной %1 м</translation>
    </message>
    <message>
        <source>its cells reach beyond where %1 is defined. Crop it, or use a smaller radius.</source>
        <translation>ячейки выходят за область определения системы «%1». Обрежьте ЦМР или уменьшите радиус.</translation>
    </message>
    <message>
        <source>stations with no data within the radius, which get no terrain correction</source>
        <translation>пункты без данных в пределах радиуса, оставшиеся без поправки за рельеф</translation>
    </message>
    <message>
        <source>stations off the DEM or in a void, whose correction lacks the nearest ground</source>
        <translation>пункты вне ЦМР или в её пропуске, в поправке которых не учтён ближайший рельеф</translation>
    </message>
    <message>
        <source>coverage is short, down to %1 % of the circle of %2 km, and the rest adds nothing. Add a wider DEM; a coarse one will do. Stations</source>
        <translation>покрытие неполное, местами лишь %1 % круга радиусом %2 км, а остальное в поправку не входит. Добавьте ЦМР пошире, можно грубую. Пункты</translation>
    </message>
    <message>
        <source>it has voids, or a gap beside it, which add nothing. A coarser DEM would fill them. Stations with one in reach, nearest first</source>
        <translation>в ЦМР или рядом с ней есть пропуски, которые в поправку не входят. Их заполнила бы более грубая ЦМР. Пункты с пропуском в пределах радиуса, начиная с ближайших</translation>
    </message>
    <message>
        <source>Stations with no near_zone_mgal, whose correction lacks the ground within %1 m</source>
        <translation>Пункты без near_zone_mgal, в поправке которых не учтён рельеф ближе %1 м</translation>
    </message>
    <message>
        <source>Stations whose near_zone_mgal is not added, because the inner radius is 0</source>
        <translation>Пункты, у которых near_zone_mgal не прибавлена, так как внутренний радиус равен 0</translation>
    </message>
    <message>
        <source>The stations&apos; heights differ from the DEM&apos;s by %1 m throughout. One of the two may be above the ellipsoid, or in other units; see the options heights and dem-heights.</source>
        <translation>Высоты пунктов систематически отличаются от ЦМР на %1 м. Возможно, те или другие отсчитаны от эллипсоида или даны в других единицах; см. параметры heights и dem-heights.</translation>
    </message>
    <message>
        <source>Smooth: interpolated near the station. Blocks: every cell flat-topped, as in GMT.</source>
        <translation>Гладкая: интерполируется вблизи пункта. Блоки: у каждой ячейки плоский верх, как в GMT.</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Гладкая</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Блоки</translation>
    </message>
    <message>
        <source>Below zero</source>
        <translation>Ниже нуля</translation>
    </message>
    <message>
        <source>What negative heights are. If unset, dry land, with a warning where there are any.</source>
        <translation>Чем считать отрицательные высоты. Если не задано — сушей, с предупреждением, когда они встречаются.</translation>
    </message>
    <message>
        <source>Dry land</source>
        <translation>Суша</translation>
    </message>
    <message>
        <source>Sea floor</source>
        <translation>Морское дно</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Допуск</translation>
    </message>
    <message>
        <source>The most by which a correction may differ from the sum over every cell.</source>
        <translation>Наибольшее допустимое отличие поправки от суммы по всем ячейкам.</translation>
    </message>
    <message>
        <source>Ground within it is left to the near-zone correction in the column near_zone_mgal.</source>
        <translation>Рельеф внутри него учитывается поправкой за ближнюю зону из столбца near_zone_mgal.</translation>
    </message>
    <message>
        <source>Near zone&apos;s density</source>
        <translation>Плотность ближней зоны</translation>
    </message>
    <message>
        <source>The density for which near_zone_mgal is given. It is scaled to the reduction&apos;s.</source>
        <translation>Плотность, для которой дана near_zone_mgal. Поправка пересчитывается на плотность промежуточного слоя.</translation>
    </message>
    <message>
        <source>Stations off the ground</source>
        <translation>Пункты не на рельефе</translation>
    </message>
    <message>
        <source>For towers, mines and sea ice: the smooth surface is not bent to meet the station.</source>
        <translation>Для вышек, шахт и морского льда: гладкая поверхность не подтягивается к пункту.</translation>
    </message>
    <message>
        <source>System of the DEMs</source>
        <translation>Система ЦМР</translation>
    </message>
    <message>
        <source>For DEMs that state none, such as EPSG:4326.</source>
        <translation>Для ЦМР без указанной системы координат, например EPSG:4326.</translation>
    </message>
    <message>
        <source>Heights of the DEMs</source>
        <translation>Высоты ЦМР</translation>
    </message>
    <message>
        <source>What they are measured from. If unset, sea level, unless a file says otherwise.</source>
        <translation>От чего они отсчитаны. Если не задано — от уровня моря, когда в файле не указано иное.</translation>
    </message>
    <message>
        <source>%1inner-radius: %2 m is not less than the radius, %3 m.</source>
        <translation>%1inner-radius: значение %2 м не меньше радиуса, %3 м.</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Плоская</translation>
    </message>
    <message>
        <source>Kavraisky&apos;s sphere</source>
        <translation>Сфера Каврайского</translation>
    </message>
    <message>
        <source>Preparing the DEMs</source>
        <translation>Подготовка ЦМР</translation>
    </message>
    <message>
        <source>heights below zero are taken as dry land. Set below-zero to sea or to land.</source>
        <translation>высоты ниже нуля приняты за сушу. Задайте для below-zero значение sea или land.</translation>
    </message>
    <message>
        <source>α. Drag the mark to move it; double-click for the automatic choice</source>
        <translation>α. Метку можно перетащить; двойной щелчок вернёт автоматический выбор</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>Сохранение рисунка</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>Копировать рисунок</translation>
    </message>
    <message>
        <source>Copy the numbers</source>
        <translation>Копировать числа</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>Сохранить рисунок…</translation>
    </message>
    <message>
        <source>Easting, m (%1)</source>
        <translation>Восток, м (%1)</translation>
    </message>
    <message>
        <source>Middle of the sector, °</source>
        <translation>Середина сектора, °</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлая</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмная</translation>
    </message>
    <message>
        <source>%1: %2 ± %3 kg/m³</source>
        <translation>%1: %2 ± %3 кг/м³</translation>
    </message>
    <message>
        <source>From station</source>
        <translation>От пункта</translation>
    </message>
    <message>
        <source>To station</source>
        <translation>До пункта</translation>
    </message>
    <message>
        <source>Hours elapsed</source>
        <translation>Часы от начала</translation>
    </message>
    <message>
        <source>Dial reading</source>
        <translation>Отсчёт микрометра</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Длительность</translation>
    </message>
    <message>
        <source>Tilt X</source>
        <translation>Наклон X</translation>
    </message>
    <message>
        <source>Tilt Y</source>
        <translation>Наклон Y</translation>
    </message>
    <message>
        <source>Gravity system</source>
        <translation>Грав. система</translation>
    </message>
    <message>
        <source>Near zone</source>
        <translation>Ближняя зона</translation>
    </message>
    <message>
        <source>Reading&apos;s unit</source>
        <translation>Единица отсчёта</translation>
    </message>
    <message>
        <source>X, either way</source>
        <translation>X, любая ось</translation>
    </message>
    <message>
        <source>Y, either way</source>
        <translation>Y, любая ось</translation>
    </message>
    <message>
        <source>Easting, local m</source>
        <translation>Восток, м (местные)</translation>
    </message>
    <message>
        <source>Northing, local m</source>
        <translation>Север, м (местные)</translation>
    </message>
    <message>
        <source>Press Profile, and drag a line across the map.</source>
        <translation>Нажмите «Профиль» и протяните линию по карте.</translation>
    </message>
    <message>
        <source>Rose</source>
        <translation>Роза</translation>
    </message>
    <message>
        <source>Press Area, and draw a polygon on the map; the rose follows as you move it.</source>
        <translation>Нажмите «Участок» и обведите его на карте; роза следует за ним при перемещении.</translation>
    </message>
    <message>
        <source>A rose needs a visible field.</source>
        <translation>Для розы-диаграммы нужно видимое поле.</translation>
    </message>
    <message>
        <source>%1, whole map</source>
        <translation>%1, вся карта</translation>
    </message>
    <message>
        <source>%1, within the area</source>
        <translation>%1, в пределах участка</translation>
    </message>
    <message>
        <source>ln of power</source>
        <translation>ln мощности</translation>
    </message>
    <message>
        <source>A spectrum needs a visible field.</source>
        <translation>Для спектра нужно видимое поле.</translation>
    </message>
    <message>
        <source>%1. Point at the curve for the depth that its slope suggests.</source>
        <translation>%1. Наведите курсор на кривую, чтобы оценить глубину по её наклону.</translation>
    </message>
    <message>
        <source>%1. Wavelength %2 m</source>
        <translation>%1. Длина волны %2 м</translation>
    </message>
    <message>
        <source>; the slope suggests a depth of %1 m</source>
        <translation>; глубина по наклону %1 м</translation>
    </message>
    <message>
        <source>E %1   N %2</source>
        <translation>В %1   С %2</translation>
    </message>
    <message>
        <source>Distance from A, km</source>
        <translation>Расстояние от A, км</translation>
    </message>
    <message>
        <source>Box plot</source>
        <translation>Размах</translation>
    </message>
    <message>
        <source>Grouped by</source>
        <translation>Группировка</translation>
    </message>
    <message>
        <source>Against</source>
        <translation>Аргумент</translation>
    </message>
    <message>
        <source>There are no stations.</source>
        <translation>Пунктов нет.</translation>
    </message>
    <message>
        <source>Within the area. </source>
        <translation>В пределах участка. </translation>
    </message>
    <message>
        <source>Show the trip</source>
        <translation>Показать рейс</translation>
    </message>
    <message>
        <source>Click a station on the map.</source>
        <translation>Щёлкните по пункту на карте.</translation>
    </message>
    <message>
        <source>Station %1 has no readings in the project.</source>
        <translation>В проекте нет отсчётов на пункте %1.</translation>
    </message>
    <message>
        <source>Readings at station %1: %2</source>
        <translation>Отсчётов на пункте %1: %2</translation>
    </message>
    <message>
        <source>The outline would cross itself. Backspace takes back a corner, and Escape all.</source>
        <translation>Контур пересёк бы сам себя. Backspace убирает последнюю вершину, Escape — все.</translation>
    </message>
    <message>
        <source>The body %1 stays as it was, since otherwise %2</source>
        <translation>Тело %1 не изменено, так как иначе %2</translation>
    </message>
    <message>
        <source>Distance %1 m</source>
        <translation>Расстояние %1 м</translation>
    </message>
    <message>
        <source>   height %1 m</source>
        <translation>   высота %1 м</translation>
    </message>
    <message>
        <source>Below a body&apos;s top: not the real field</source>
        <translation>Ниже кровли тела: это не истинное поле</translation>
    </message>
    <message>
        <source>Normalised gradient</source>
        <translation>Нормированный градиент</translation>
    </message>
    <message>
        <source>Distance from A, m</source>
        <translation>Расстояние от A, м</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>Идёт расчёт…</translation>
    </message>
    <message>
        <source>Residual: %1 mGal RMS</source>
        <translation>Остаток: СКП %1 мГал</translation>
    </message>
    <message>
        <source>Contrasts in kg/m³</source>
        <translation>Изб. плотности, кг/м³</translation>
    </message>
    <message>
        <source>Heights × %1</source>
        <translation>Высоты × %1</translation>
    </message>
    <message>
        <source>The backdrop %1 does not run within %2 m of the section.</source>
        <translation>Подложка %1 нигде не подходит к разрезу ближе %2 м.</translation>
    </message>
    <message>
        <source>Backdrop %1: %2, below a datum at %3 m</source>
        <translation>Подложка %1: %2, от линии приведения %3 м</translation>
    </message>
    <message>
        <source>; projected from up to %1 m aside</source>
        <translation>; снесена с удаления до %1 м</translation>
    </message>
    <message>
        <source>Residual of a tie, mGal</source>
        <translation>Остаток связи, мГал</translation>
    </message>
    <message>
        <source>Residual over its error</source>
        <translation>Остаток / его СКП</translation>
    </message>
    <message>
        <source>Checked observations</source>
        <translation>Наблюдений с контролем</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Пункт %1</translation>
    </message>
    <message>
        <source>Gravity (datum)</source>
        <translation>Исходное значение</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>СКП</translation>
    </message>
    <message>
        <source>Free-air</source>
        <translation>В своб. воздухе</translation>
    </message>
    <message>
        <source>Bouguer</source>
        <translation>Буге</translation>
    </message>
    <message>
        <source>Relative Bouguer</source>
        <translation>Буге, условная</translation>
    </message>
    <message>
        <source>Complete Bouguer</source>
        <translation>Буге, полная</translation>
    </message>
    <message>
        <source>DEM&apos;s height</source>
        <translation>Высота по ЦМР</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Рейс %1</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длительность</translation>
    </message>
    <message>
        <source>RMS residual</source>
        <translation>СКП остатков</translation>
    </message>
    <message>
        <source>Survey</source>
        <translation>Съёмка</translation>
    </message>
    <message>
        <source>Misfit σ₀</source>
        <translation>Расхождение σ₀</translation>
    </message>
    <message>
        <source>Median error</source>
        <translation>Медиана СКП</translation>
    </message>
    <message>
        <source>Its rival</source>
        <translation>Второй вариант</translation>
    </message>
    <message>
        <source>Kept if approved</source>
        <translation>Останется при утверждении</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Под сомнением</translation>
    </message>
    <message>
        <source>Not in doubt</source>
        <translation>Вне сомнений</translation>
    </message>
    <message>
        <source>Time, UTC, from %1</source>
        <translation>Время, UTC, с %1</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Утверждено</translation>
    </message>
    <message>
        <source>Overruled</source>
        <translation>Отклонено</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыто</translation>
    </message>
    <message>
        <source>%1, applied meanwhile</source>
        <translation>%1, временно применено</translation>
    </message>
    <message>
        <source>%1, not applied</source>
        <translation>%1, не применено</translation>
    </message>
    <message>
        <source>Value %1 against a limit of %2.</source>
        <translation>Значение %1 при допуске %2.</translation>
    </message>
    <message>
        <source>Value %1.</source>
        <translation>Значение %1.</translation>
    </message>
    <message>
        <source>Moves the result by up to %1 mGal.</source>
        <translation>Влияние на результат — до %1 мГал.</translation>
    </message>
    <message>
        <source>No station is left without a value.</source>
        <translation>Ни один пункт не остаётся без значения.</translation>
    </message>
    <message>
        <source>Left without a value (%1): %2.</source>
        <translation>Остаются без значения (%1): %2.</translation>
    </message>
    <message>
        <source>Approve: %1 %2</source>
        <translation>Утвердить: %1 %2</translation>
    </message>
    <message>
        <source>Notes the finding; there is nothing to reject.</source>
        <translation>Замечание принимается к сведению; браковать нечего.</translation>
    </message>
    <message>
        <source>Repair: %1</source>
        <translation>Исправить: %1</translation>
    </message>
    <message>
        <source>The evidence has changed since %1 decided on %2 UTC: %3</source>
        <translation>Данные изменились после решения (%1, %2 UTC): %3</translation>
    </message>
    <message>
        <source>Decided by %1 on %2 UTC: %3</source>
        <translation>Решение (%1, %2 UTC): %3</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Расчётное</translation>
    </message>
    <message>
        <source>Average velocity, and depth</source>
        <translation>Средняя скорость и глубина</translation>
    </message>
    <message>
        <source>Less the delays, and those</source>
        <translation>Без задержек; сами задержки</translation>
    </message>
    <message>
        <source>Blind wavelength, %1 m</source>
        <translation>Слепая длина волны, %1 м</translation>
    </message>
    <message>
        <source>%1, as of %2</source>
        <translation>%1, на %2</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Trend %1 mGal/km; R² = %2</source>
        <translation>Тренд %1 мГал/км; R² = %2</translation>
    </message>
    <message>
        <source>All stations are at one height</source>
        <translation>Все пункты на одной высоте</translation>
    </message>
    <message>
        <source>The layer alone; dashed: the survey&apos;s heights</source>
        <translation>Только слой; пунктир — высоты съёмки</translation>
    </message>
    <message>
        <source>Quartiles and extremes; band: ±%1 mGal of error</source>
        <translation>Квартили и экстремумы; полоса — СКП ±%1 мГал</translation>
    </message>
    <message>
        <source>Quartiles and extremes</source>
        <translation>Квартили и экстремумы</translation>
    </message>
    <message>
        <source>Stations: %1; from %2 to %3 mGal, median %4; error of the sum under %5 mGal.</source>
        <translation>Пунктов: %1; от %2 до %3 мГал, медиана %4; погрешность суммирования менее %5 мГал.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Отсчёт</translation>
    </message>
    <message>
        <source>Mean at a repeat or base</source>
        <translation>Повторный или опорный</translation>
    </message>
    <message>
        <source>Fitted drift</source>
        <translation>Нуль-пункт</translation>
    </message>
    <message>
        <source>Drift, mGal</source>
        <translation>Нуль-пункт, мГал</translation>
    </message>
    <message>
        <source>Assumed drift</source>
        <translation>Принятый нуль-пункт</translation>
    </message>
    <message>
        <source>%1 is one word too many.</source>
        <translation>%1 — лишнее слово.</translation>
    </message>
    <message>
        <source>%1 needs a second word.</source>
        <translation>После %1 нужно второе слово.</translation>
    </message>
    <message>
        <source>%1 is neither a command nor a project.</source>
        <translation>%1 — не команда и не проект.</translation>
    </message>
    <message>
        <source>The project must be given.</source>
        <translation>Нужно указать проект.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>предупреждение: %1</translation>
    </message>
    <message>
        <source>Settle it with one of:</source>
        <translation>Добавьте один из вариантов:</translation>
    </message>
    <message>
        <source>Add --help for the usage.</source>
        <translation>Справку выводит --help.</translation>
    </message>
    <message>
        <source>Standard output cannot be written.</source>
        <translation>Не удаётся записать в стандартный вывод.</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Выбрать</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Просмотр…</translation>
    </message>
    <message>
        <source>Options…</source>
        <translation>Параметры…</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Варианты: %1.</translation>
    </message>
    <message>
        <source>In %1.</source>
        <translation>Единица: %1.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>По умолчанию: %1.</translation>
    </message>
    <message>
        <source>May be repeated.</source>
        <translation>Можно повторять.</translation>
    </message>
    <message>
        <source>Uses at most N threads.</source>
        <translation>Использует не более N потоков.</translation>
    </message>
    <message>
        <source>Of messages and printed pages: en, ru, or auto for the system&apos;s.</source>
        <translation>Язык сообщений и печатных листов: en, ru или auto (как в системе).</translation>
    </message>
    <message>
        <source>Style, where the kind has a use for it:</source>
        <translation>Оформление, если оно применимо к слою:</translation>
    </message>
    <message>
        <source>Usage: %1 [options]</source>
        <translation>Вызов: %1 [параметры]</translation>
    </message>
    <message>
        <source>Settings:</source>
        <translation>Настройки:</translation>
    </message>
    <message>
        <source>The view to open the window on: trips, network, review, catalogue, map, terrain, density, sphericity, model or seismic. That takes /PAGE/LINE/HORIZON too, as in seismic/velocities/L1.</source>
        <translation>Вкладка, на которой откроется окно: trips, network, review, catalogue, map, terrain, density, sphericity, model или seismic. К последней можно добавить /СТРАНИЦА/ПРОФИЛЬ/ГОРИЗОНТ, например seismic/velocities/L1.</translation>
    </message>
    <message>
        <source>The station to select.</source>
        <translation>Пункт, который нужно выбрать.</translation>
    </message>
    <message>
        <source>Saves a picture of the window once the project is on screen, and quits.</source>
        <translation>Сохраняет снимок окна, как только проект показан, и завершает работу.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Команды:</translation>
    </message>
    <message>
        <source>Isogal takes a land gravity survey from the gravimeter&apos;s files to a Bouguer anomaly map.

Usage: isogal [PROJECT]          opens the window
       isogal COMMAND [options]  needs no display; COMMAND --help explains it

Commands:
</source>
        <translation>Isogal ведёт наземную гравиметрическую съёмку от файлов гравиметра до карты аномалий Буге.

Вызов: isogal [ПРОЕКТ]             открывает окно
       isogal КОМАНДА [параметры]  работает без экрана; справка: КОМАНДА --help

Команды:
</translation>
    </message>
    <message>
        <source>Reads, processes and draws SEG-Y and SU files, and works on tables of picks.</source>
        <translation>Читает, обрабатывает и рисует файлы SEG-Y и SU, работает с таблицами пикировок.</translation>
    </message>
    <message>
        <source>Adds, processes and draws a project&apos;s seismic lines.</source>
        <translation>Добавляет, обрабатывает и рисует сейсмические профили проекта.</translation>
    </message>
    <message>
        <source>Tracks and ties a project&apos;s seismic horizons, and gives their tables.</source>
        <translation>Коррелирует и увязывает сейсмические горизонты проекта, выдаёт их таблицы.</translation>
    </message>
    <message>
        <source>Imports and removes a project&apos;s wells.</source>
        <translation>Импортирует и удаляет скважины проекта.</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Параметры:</translation>
    </message>
    <message>
        <source>Prints the version.</source>
        <translation>Выводит номер версии.</translation>
    </message>
    <message>
        <source>Tables go to standard output as CSV unless -o names a file; warnings go to standard error.
Exit status: 0 done, 1 input refused or work failed, 2 wrong usage.
</source>
        <translation>Таблицы идут в стандартный вывод как CSV, если файл не задан через -o; предупреждения — в поток ошибок.
Код возврата: 0 — выполнено, 1 — данные не приняты или работа не удалась, 2 — неверный вызов.
</translation>
    </message>
    <message>
        <source>a screenshot is written as .png or .jpg.</source>
        <translation>снимок окна записывается в .png или .jpg.</translation>
    </message>
    <message>
        <source>There is no view %1.</source>
        <translation>Вкладки %1 нет.</translation>
    </message>
    <message>
        <source>There is no display for the window. The commands need none: see isogal --help.</source>
        <translation>Для окна нет экрана. Командам он не нужен: см. isogal --help.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Не&amp;давние проекты</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;New project…</source>
        <translation>&amp;Создать проект…</translation>
    </message>
    <message>
        <source>&amp;Open project…</source>
        <translation>&amp;Открыть проект…</translation>
    </message>
    <message>
        <source>Open the &amp;sample survey</source>
        <translation>Открыть &amp;учебную съёмку</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>&amp;Close project</source>
        <translation>&amp;Закрыть проект</translation>
    </message>
    <message>
        <source>&amp;Import files…</source>
        <translation>&amp;Импорт файлов…</translation>
    </message>
    <message>
        <source>Import with a &amp;preview…</source>
        <translation>Импорт с &amp;просмотром…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Выход</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Find an operation…</source>
        <translation>&amp;Найти операцию…</translation>
    </message>
    <message>
        <source>Se&amp;ismic</source>
        <translation>С&amp;ейсмика</translation>
    </message>
    <message>
        <source>On a file or a table</source>
        <translation>Над файлом или таблицей</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>Reset the layout</source>
        <translation>Вернуть панели на место</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Спр&amp;авка</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Руководство</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Клавиши</translation>
    </message>
    <message>
        <source>&amp;About Isogal</source>
        <translation>&amp;О программе</translation>
    </message>
    <message>
        <source>About Isogal</source>
        <translation>О программе Isogal</translation>
    </message>
    <message>
        <source>Isogal %1
A workstation for land gravity surveys.

Free software under the GNU GPL, version 3 or later. The icons are Bootstrap&apos;s, under the MIT licence.</source>
        <translation>Isogal %1
Рабочее место для наземных гравиметрических съёмок.

Свободная программа под лицензией GNU GPL версии 3 или более поздней. Значки — из набора Bootstrap, под лицензией MIT.</translation>
    </message>
    <message>
        <source>Find an operation</source>
        <translation>Найти операцию</translation>
    </message>
    <message>
        <source>&amp;Survey</source>
        <translation>&amp;Съёмка</translation>
    </message>
    <message>
        <source>Compare with an earlier epoch…</source>
        <translation>Сравнить с предыдущей эпохой…</translation>
    </message>
    <message>
        <source>&amp;Reduce</source>
        <translation>&amp;Редукции</translation>
    </message>
    <message>
        <source>Add DEMs…</source>
        <translation>Добавить ЦМР…</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Карта</translation>
    </message>
    <message>
        <source>Add a grid, image or vector file…</source>
        <translation>Добавить сетку, растр или векторный файл…</translation>
    </message>
    <message>
        <source>M&amp;odel</source>
        <translation>&amp;Модель</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <comment>quotation marks</comment>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>km</source>
        <translation>км</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>см</translation>
    </message>
    <message>
        <source>mm</source>
        <translation>мм</translation>
    </message>
    <message>
        <source>µm</source>
        <translation>мкм</translation>
    </message>
    <message>
        <source>nm</source>
        <translation>нм</translation>
    </message>
    <message>
        <source>ft</source>
        <translation>фут</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>кг</translation>
    </message>
    <message>
        <source>Residual</source>
        <comment>field</comment>
        <translation>Остаточное поле</translation>
    </message>
    <message>
        <source>Sphere</source>
        <comment>body</comment>
        <translation>Шар</translation>
    </message>
    <message>
        <source>depths %1 to %2 m after %3 iterations; misfit %4 mGal RMS, still above the noise of %5 mGal</source>
        <translation>глубины от %1 до %2 м, итераций: %3; ср. кв. расхождение %4 мГал, всё ещё выше шума %5 мГал</translation>
    </message>
    <message>
        <source>depths %1 to %2 m after %3 iterations; misfit %4 mGal RMS, within the noise of %5 mGal</source>
        <translation>глубины от %1 до %2 м, итераций: %3; ср. кв. расхождение %4 мГал, в пределах шума %5 мГал</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>value before a fit</comment>
        <translation>Начальное</translation>
    </message>
    <message>
        <source>Local stereographic</source>
        <translation>Местная стереографическая</translation>
    </message>
    <message>
        <source>lengths in feet</source>
        <translation>длины в футах</translation>
    </message>
    <message>
        <source>Bin</source>
        <comment>of midpoints</comment>
        <translation>Бин</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>verb</comment>
        <translation>Изменить</translation>
    </message>
    <message>
        <source>Repair one finding at a time, since each repair can change the others.</source>
        <translation>Исправляйте замечания по одному: каждое исправление может изменить остальные.</translation>
    </message>
    <message>
        <source>Its id, or several with commas between them.</source>
        <translation>Его код или несколько кодов через запятую.</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Фамилия</translation>
    </message>
    <message>
        <source>Contour</source>
        <comment>boundary</comment>
        <translation>Контур</translation>
    </message>
    <message>
        <source>Process the survey</source>
        <translation>Обработать съёмку</translation>
    </message>
    <message>
        <source>Export a result</source>
        <translation>Экспорт результата</translation>
    </message>
    <message>
        <source>Save the project as</source>
        <translation>Сохранить проект как</translation>
    </message>
    <message>
        <source>Fitted %1 numbers to %2 stations: the misfit went from %3 to %4 mGal RMS, and is %5 at most</source>
        <translation>Подобрано параметров: %1, пунктов: %2; среднеквадратическое расхождение было %3, стало %4 мГал, наибольшее — %5</translation>
    </message>
    <message>
        <source>Fitted %1 numbers to %2 points of the grid: the misfit went from %3 to %4 mGal RMS, and is %5 at most</source>
        <translation>Подобрано параметров: %1, точек сетки: %2; среднеквадратическое расхождение было %3, стало %4 мГал, наибольшее — %5</translation>
    </message>
    <message>
        <source>Numbers</source>
        <comment>to fit</comment>
        <translation>Параметры</translation>
    </message>
    <message>
        <source>Datum</source>
        <comment>known gravity</comment>
        <translation>Исходные значения</translation>
    </message>
    <message>
        <source>Describe a meter</source>
        <translation>Параметры гравиметра</translation>
    </message>
    <message>
        <source>Profile across the map</source>
        <translation>Профиль по карте</translation>
    </message>
    <message>
        <source>Across</source>
        <comment>axis</comment>
        <translation>Ось X</translation>
    </message>
    <message>
        <source>Up</source>
        <comment>axis</comment>
        <translation>Ось Y</translation>
    </message>
    <message>
        <source>Scale</source>
        <comment>of a map sheet</comment>
        <translation>Масштаб</translation>
    </message>
    <message>
        <source>Log</source>
        <comment>of a well</comment>
        <translation>Каротаж</translation>
    </message>
    <message>
        <source>Tables of a seismic line</source>
        <translation>Таблицы сейсмического профиля</translation>
    </message>
    <message>
        <source>Picture of a seismic line</source>
        <translation>Изображение сейсмического профиля</translation>
    </message>
    <message>
        <source>Export a seismic section</source>
        <translation>Экспорт сейсмического разреза</translation>
    </message>
    <message>
        <source>Change a seismic line</source>
        <translation>Изменить сейсмический профиль</translation>
    </message>
    <message>
        <source>Remove a seismic line</source>
        <translation>Удалить сейсмический профиль</translation>
    </message>
    <message>
        <source>Attach a seismic section</source>
        <translation>Подключить сейсмический разрез</translation>
    </message>
    <message>
        <source>Model along a seismic line</source>
        <translation>Модель по сейсмическому профилю</translation>
    </message>
    <message>
        <source>Pick a horizon by hand</source>
        <translation>Ручная пикировка горизонта</translation>
    </message>
    <message>
        <source>Erase a horizon&apos;s picks</source>
        <translation>Стереть пикировки горизонта</translation>
    </message>
    <message>
        <source>From</source>
        <comment>start of a range</comment>
        <translation>От</translation>
    </message>
    <message>
        <source>To</source>
        <comment>end of a range</comment>
        <translation>До</translation>
    </message>
    <message>
        <source>Import a horizon&apos;s picks</source>
        <translation>Импорт пикировок горизонта</translation>
    </message>
    <message>
        <source>%1 (SEG-Y file)</source>
        <translation>%1 (файл SEG-Y)</translation>
    </message>
    <message>
        <source>%1 (seismic line)</source>
        <translation>%1 (сейсмопрофиль)</translation>
    </message>
    <message>
        <source>By</source>
        <comment>method</comment>
        <translation>Способ</translation>
    </message>
    <message>
        <source>Size</source>
        <comment>of a tare</comment>
        <translation>Величина</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>да</translation>
    </message>
    <message>
        <source>no</source>
        <translation>нет</translation>
    </message>
    <message>
        <source>nettleton</source>
        <translation>Неттлтон</translation>
    </message>
    <message>
        <source>parasnis</source>
        <translation>Параснис</translation>
    </message>
    <message>
        <source>Scale</source>
        <comment>of colours</comment>
        <translation>Шкала</translation>
    </message>
    <message>
        <source>Bin</source>
        <comment>of a rose</comment>
        <translation>Сектор</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>band of values</comment>
        <translation>%1 … %2</translation>
    </message>
    <message>
        <source>Lower whisker</source>
        <translation>Нижний ус</translation>
    </message>
    <message>
        <source>Upper whisker</source>
        <translation>Верхний ус</translation>
    </message>
    <message>
        <source>Residual</source>
        <comment>of a fit</comment>
        <translation>Остаток</translation>
    </message>
    <message>
        <source>exclude</source>
        <comment>edit</comment>
        <translation>исключение</translation>
    </message>
    <message>
        <source>include</source>
        <comment>edit</comment>
        <translation>включение</translation>
    </message>
    <message>
        <source>set-aside</source>
        <comment>edit</comment>
        <translation>отбраковка</translation>
    </message>
    <message>
        <source>relabel</source>
        <comment>edit</comment>
        <translation>замена пункта</translation>
    </message>
    <message>
        <source>offset</source>
        <comment>edit</comment>
        <translation>сдвиг отсчётов</translation>
    </message>
    <message>
        <source>retime</source>
        <comment>edit</comment>
        <translation>сдвиг времени</translation>
    </message>
    <message>
        <source>drift</source>
        <comment>edit</comment>
        <translation>смещение нуль-пункта</translation>
    </message>
    <message>
        <source>split</source>
        <comment>edit</comment>
        <translation>разделение</translation>
    </message>
    <message>
        <source>join</source>
        <comment>edit</comment>
        <translation>объединение</translation>
    </message>
    <message>
        <source>tare</source>
        <comment>edit</comment>
        <translation>скачок</translation>
    </message>
    <message>
        <source>reset</source>
        <comment>edit</comment>
        <translation>изменение диапазона</translation>
    </message>
    <message>
        <source>rename</source>
        <comment>edit</comment>
        <translation>переименование</translation>
    </message>
    <message>
        <source>drop-tie</source>
        <comment>edit</comment>
        <translation>отбраковка связи</translation>
    </message>
    <message>
        <source>drop-datum</source>
        <comment>edit</comment>
        <translation>отбраковка исходного</translation>
    </message>
    <message>
        <source>drop-height</source>
        <comment>edit</comment>
        <translation>отбраковка высоты</translation>
    </message>
    <message>
        <source>off-map</source>
        <comment>edit</comment>
        <translation>снятие с карт</translation>
    </message>
    <message>
        <source>drop-listing</source>
        <comment>edit</comment>
        <translation>отбраковка записи</translation>
    </message>
    <message>
        <source>open</source>
        <comment>finding</comment>
        <translation>открыто</translation>
    </message>
    <message>
        <source>approved</source>
        <comment>finding</comment>
        <translation>утверждено</translation>
    </message>
    <message>
        <source>overruled</source>
        <comment>finding</comment>
        <translation>отклонено</translation>
    </message>
    <message>
        <source>By</source>
        <comment>who</comment>
        <translation>Кем</translation>
    </message>
    <message>
        <source>approve</source>
        <comment>decision</comment>
        <translation>утверждено</translation>
    </message>
    <message>
        <source>overrule</source>
        <comment>decision</comment>
        <translation>отклонено</translation>
    </message>
    <message>
        <source>repair</source>
        <comment>decision</comment>
        <translation>исправлено</translation>
    </message>
    <message>
        <source>undo</source>
        <comment>decision</comment>
        <translation>отозвано</translation>
    </message>
    <message>
        <source>Datum</source>
        <comment>seismic</comment>
        <translation>Линия приведения</translation>
    </message>
    <message>
        <source>unlinked</source>
        <comment>section</comment>
        <translation>нет связи с файлом</translation>
    </message>
    <message>
        <source>current</source>
        <comment>section</comment>
        <translation>актуален</translation>
    </message>
    <message>
        <source>stale</source>
        <comment>section</comment>
        <translation>устарел</translation>
    </message>
    <message>
        <source>From</source>
        <comment>made from</comment>
        <translation>Получен из</translation>
    </message>
    <message>
        <source>manual</source>
        <comment>pick</comment>
        <translation>вручную</translation>
    </message>
    <message>
        <source>doubtful</source>
        <comment>pick</comment>
        <translation>сомнительная</translation>
    </message>
    <message>
        <source>tracked</source>
        <comment>pick</comment>
        <translation>прослежена</translation>
    </message>
    <message>
        <source>counter</source>
        <comment>unit</comment>
        <translation>деления</translation>
    </message>
    <message>
        <source>mgal</source>
        <translation>мГал</translation>
    </message>
    <message>
        <source>checked</source>
        <comment>trip</comment>
        <translation>проверен</translation>
    </message>
    <message>
        <source>unchecked</source>
        <comment>trip</comment>
        <translation>без контроля</translation>
    </message>
    <message>
        <source>drift assumed</source>
        <comment>trip</comment>
        <translation>не замкнут</translation>
    </message>
    <message>
        <source>unconnected</source>
        <comment>trip</comment>
        <translation>не привязан</translation>
    </message>
    <message>
        <source>ties nothing</source>
        <comment>trip</comment>
        <translation>без связей</translation>
    </message>
    <message>
        <source>set aside</source>
        <comment>trip</comment>
        <translation>отбракован</translation>
    </message>
    <message>
        <source>unsolved</source>
        <comment>level</comment>
        <translation>не определён</translation>
    </message>
    <message>
        <source>relative</source>
        <comment>level</comment>
        <translation>условный</translation>
    </message>
    <message>
        <source>datum</source>
        <comment>level</comment>
        <translation>от исходного</translation>
    </message>
    <message>
        <source>ring</source>
        <translation>кольцо</translation>
    </message>
    <message>
        <source>sector</source>
        <translation>сектор</translation>
    </message>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation>С</translation>
    </message>
    <message>
        <source>N</source>
        <comment>latitude</comment>
        <translation>с.ш.</translation>
    </message>
    <message>
        <source>S</source>
        <comment>latitude</comment>
        <translation>ю.ш.</translation>
    </message>
    <message>
        <source>E</source>
        <comment>longitude</comment>
        <translation>в.д.</translation>
    </message>
    <message>
        <source>W</source>
        <comment>longitude</comment>
        <translation>з.д.</translation>
    </message>
    <message>
        <source>on</source>
        <comment>switch</comment>
        <translation>вкл.</translation>
    </message>
    <message>
        <source>off</source>
        <comment>switch</comment>
        <translation>выкл.</translation>
    </message>
    <message>
        <source>E</source>
        <comment>east</comment>
        <translation>В</translation>
    </message>
    <message>
        <source>S</source>
        <comment>south</comment>
        <translation>Ю</translation>
    </message>
    <message>
        <source>W</source>
        <comment>west</comment>
        <translation>З</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>span of time</comment>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>With gravity</source>
        <translation>Со значением</translation>
    </message>
    <message>
        <source>Add a &amp;layer</source>
        <translation>Добавить &amp;слой</translation>
    </message>
    <message>
        <source>Process a SEG-Y file</source>
        <translation>Обработать файл SEG-Y</translation>
    </message>
    <message>
        <source>Stations whose error is over %1 times the median of %2 mGal (%3): %4. Tie them to a base in a closed trip.</source>
        <translation>Пункты, СКП которых более чем в %1 раза выше медианной, %2 мГал (%3): %4. Привяжите их к опорному пункту замкнутым рейсом.</translation>
    </message>
    <message>
        <source>If the meters drift steadily, choosing Each meter under Drift curve for (drift.scope=meter) may also help.</source>
        <translation>Если нуль-пункт смещается равномерно, может помочь и настройка «Одна кривая на: Гравиметр» (drift.scope=meter).</translation>
    </message>
    <message>
        <source>larger than stated</source>
        <translation>больше заданных</translation>
    </message>
    <message>
        <source>smaller than stated</source>
        <translation>меньше заданных</translation>
    </message>
    <message>
        <source>as stated</source>
        <translation>равны заданным</translation>
    </message>
    <message>
        <source>no finding: under the smallest fault</source>
        <translation>замечания нет: меньше наименьшей ошибки</translation>
    </message>
    <message>
        <source>no finding: passes the review&apos;s test</source>
        <translation>замечания нет: контроль пройден</translation>
    </message>
    <message>
        <source>see the findings</source>
        <translation>см. замечания</translation>
    </message>
    <message>
        <source>The errors are thus</source>
        <translation>Значит, погрешности</translation>
    </message>
    <message>
        <source>Observations in the bin</source>
        <translation>Число наблюдений</translation>
    </message>
    <message>
        <source>name and position</source>
        <translation>должность, фамилия, инициалы</translation>
    </message>
    <message>
        <source>signature</source>
        <translation>подпись</translation>
    </message>
    <message>
        <source>date</source>
        <comment>signed on</comment>
        <translation>дата</translation>
    </message>
    <message>
        <source>station %1</source>
        <translation>пункт %1</translation>
    </message>
    <message>
        <source>Observations that others check: %1. Their residuals run from %2 to %3 mGal, with an RMS of %4 mGal.</source>
        <translation>Наблюдений с контролем: %1. Их остатки — от %2 до %3 мГал, среднеквадратический — %4 мГал.</translation>
    </message>
    <message>
        <source>Beyond the ends of the plot: %1.</source>
        <translation>За пределами графика: %1.</translation>
    </message>
    <message>
        <source>Residuals of the adjustment</source>
        <translation>Остатки уравнивания</translation>
    </message>
    <message>
        <source>Evidence for the findings</source>
        <translation>Графики к замечаниям</translation>
    </message>
    <message>
        <source>Times are UTC, and bars are standard errors.</source>
        <translation>Время — UTC; отрезками показаны СКП.</translation>
    </message>
    <message>
        <source>Findings plotted: %1 of %2, at most %3 of one cause and %4 in all. Open findings go first, then those of the largest effect.</source>
        <translation>Показано замечаний: %1 из %2, не более %3 по одной причине и %4 всего. Сначала идут ожидающие решения, затем наибольшие по влиянию.</translation>
    </message>
    <message>
        <source>Drift curves</source>
        <translation>Графики смещения нуль-пункта</translation>
    </message>
    <message>
        <source>With over %1 trips, only those with findings are plotted, and no more than %1: here %2 of %3.</source>
        <translation>Рейсов больше %1, поэтому показаны только рейсы с замечаниями, не более %1: здесь %2 из %3.</translation>
    </message>
    <message>
        <source>Trips with no curve to plot: %1.</source>
        <translation>Рейсов без графика: %1.</translation>
    </message>
    <message>
        <source>Stations observed: %1.</source>
        <translation>Пунктов с наблюдениями: %1.</translation>
    </message>
    <message>
        <source>Stations observed: %1; listed but never observed: %2.</source>
        <translation>Пунктов с наблюдениями: %1; в списке, но без наблюдений: %2.</translation>
    </message>
    <message>
        <source>Readings: %1; trips: %2.</source>
        <translation>Отсчётов: %1; рейсов: %2.</translation>
    </message>
    <message>
        <source>Processed by</source>
        <translation>Обработал</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Проверил</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Утвердил</translation>
    </message>
    <message>
        <source>Relative Bouguer %1, mGal</source>
        <translation>Относит. Буге %1, мГал</translation>
    </message>
    <message>
        <source>Relative complete %1, mGal</source>
        <translation>Относит. полная %1, мГал</translation>
    </message>
    <message>
        <source>Bouguer anomalies are headed by their density in g/cm³, on a %1, with no terrain correction.</source>
        <translation>Аномалии Буге: %1, без поправки за рельеф; плотность в заголовках — в г/см³.</translation>
    </message>
    <message>
        <source>Relative anomalies are counted from station %1, since gravity is not absolute.</source>
        <translation>Значения силы тяжести не абсолютные, поэтому относительные аномалии отсчитаны от пункта %1.</translation>
    </message>
    <message>
        <source>Error of the scale</source>
        <translation>СКП цены деления</translation>
    </message>
    <message>
        <source>Imported files and their SHA-256</source>
        <translation>Исходные файлы и их суммы SHA-256</translation>
    </message>
    <message>
        <source>Observations adjusted</source>
        <translation>Уравниваемые величины</translation>
    </message>
    <message>
        <source>Order of adjustment</source>
        <translation>Порядок уравнивания</translation>
    </message>
    <message>
        <source>Error of an unknown drift</source>
        <translation>СКП неизвестного смещения нуль-пункта</translation>
    </message>
    <message>
        <source>Set suspect data aside until decided</source>
        <translation>Отбраковывать сомнительное до решения</translation>
    </message>
    <message>
        <source>Smallest fault that raises a finding</source>
        <translation>Наименьшая погрешность для замечания</translation>
    </message>
    <message>
        <source>Check for stations listed twice</source>
        <translation>Проверка пунктов, указанных дважды</translation>
    </message>
    <message>
        <source>Test for gross errors</source>
        <translation>Критерий грубых погрешностей</translation>
    </message>
    <message>
        <source>Factor C of the rule C × error</source>
        <translation>Множитель C в правиле C × СКП</translation>
    </message>
    <message>
        <source>Radius of the cap and the terrain</source>
        <translation>Радиус учёта слоя и рельефа</translation>
    </message>
    <message>
        <source>Shape of the Earth</source>
        <translation>Форма Земли</translation>
    </message>
    <message>
        <source>Surface of the DEM</source>
        <translation>Поверхность ЦМР</translation>
    </message>
    <message>
        <source>Tolerance of the terrain sum</source>
        <translation>Допуск суммирования рельефа</translation>
    </message>
    <message>
        <source>Limit of height against the DEM</source>
        <translation>Допуск расхождения высоты с ЦМР</translation>
    </message>
    <message>
        <source>Regional field in estimating density</source>
        <translation>Региональное поле при оценке плотности</translation>
    </message>
    <message>
        <source>Tension of the grid</source>
        <translation>Натяжение сетки</translation>
    </message>
    <message>
        <source>Limit of misfit to neighbours, in their RMS</source>
        <translation>Допуск расхождения с соседями, в их СКП</translation>
    </message>
    <message>
        <source>Readings and trips</source>
        <translation>Отсчёты и рейсы</translation>
    </message>
    <message>
        <source>Adjustment of the network</source>
        <translation>Уравнивание сети</translation>
    </message>
    <message>
        <source>Review of the data</source>
        <translation>Контроль данных</translation>
    </message>
    <message>
        <source>Error budget of the anomaly</source>
        <translation>Баланс погрешностей аномалии</translation>
    </message>
    <message>
        <source>Reduction to anomalies</source>
        <translation>Вычисление аномалий</translation>
    </message>
    <message>
        <source>Coordinates and maps</source>
        <translation>Координаты и карты</translation>
    </message>
    <message>
        <source>Suspect data stay in the results until a finding is approved</source>
        <translation>Сомнительные данные остаются в результатах, пока замечание не утверждено</translation>
    </message>
    <message>
        <source>Stations listed twice with different coordinates raise no finding</source>
        <translation>Пункты, указанные дважды с разными координатами, не вызывают замечаний</translation>
    </message>
    <message>
        <source>Stations are not checked against their neighbours</source>
        <translation>Пункты не сверяются с соседними</translation>
    </message>
    <message>
        <source>The rule C × error replaces the statistical tests</source>
        <translation>Вместо статистических критериев действует правило C × СКП</translation>
    </message>
    <message>
        <source>%1: raised from the usual %2</source>
        <translation>%1: выше обычного значения %2</translation>
    </message>
    <message>
        <source>Some checks are switched off or loosened:</source>
        <translation>Часть проверок отключена или ослаблена:</translation>
    </message>
    <message>
        <source>Lower bound of chi-square at 95 %</source>
        <translation>Нижняя граница хи-квадрат при 95 %</translation>
    </message>
    <message>
        <source>Upper bound of chi-square at 95 %</source>
        <translation>Верхняя граница хи-квадрат при 95 %</translation>
    </message>
    <message>
        <source>Limit of tau</source>
        <translation>Допуск для тау</translation>
    </message>
    <message>
        <source>Stations with usable observations</source>
        <translation>Пунктов с годными наблюдениями</translation>
    </message>
    <message>
        <source>Stations observed in more than one trip</source>
        <translation>Пунктов, наблюдённых в нескольких рейсах</translation>
    </message>
    <message>
        <source>Share of stations observed in more than one trip</source>
        <translation>Доля пунктов, наблюдённых в нескольких рейсах</translation>
    </message>
    <message>
        <source>Listed in short. The one of the largest effect says: %1</source>
        <translation>Перечислены кратко. Наибольшее по влиянию: %1</translation>
    </message>
    <message>
        <source>Fit of the adjustment</source>
        <translation>Качество уравнивания</translation>
    </message>
    <message>
        <source>Control observations</source>
        <translation>Контрольные наблюдения</translation>
    </message>
    <message>
        <source>Statistics of the network</source>
        <translation>Статистика сети</translation>
    </message>
    <message>
        <source>Findings decided together (%1): %2.</source>
        <translation>Замечания с общим решением (%1): %2.</translation>
    </message>
    <message>
        <source>A trip is checked when it has repeats to spare. What they showed is under its findings.</source>
        <translation>Рейс считается проверенным, если в нём есть избыточные повторы. Что они выявили, указано в замечаниях.</translation>
    </message>
    <message>
        <source>Stations with gravity in both epochs: %1; changed by over twice the error: %2.</source>
        <translation>Пунктов со значениями в обеих эпохах: %1; с изменением больше удвоенной СКП: %2.</translation>
    </message>
    <message>
        <source>The datums of both epochs are trusted.</source>
        <translation>Исходные значения обеих эпох приняты верными.</translation>
    </message>
    <message>
        <source>Station %1 is taken not to have changed.</source>
        <translation>Пункт %1 принят за неизменный.</translation>
    </message>
    <message>
        <source>Only the %1 largest changes are listed.</source>
        <translation>Приведены только наибольшие изменения: %1.</translation>
    </message>
    <message>
        <source>Drift with the jump</source>
        <translation>Нуль-пункт со скачком</translation>
    </message>
    <message>
        <source>Expected if the times need a shift of %1 h</source>
        <translation>Ожидается, если время нужно сдвинуть на %1 ч</translation>
    </message>
    <message>
        <source>An uneven drift could look the same, so the times stay as they are unless this is approved. Check the field book.</source>
        <translation>Так же может выглядеть неравномерное смещение нуль-пункта, поэтому время не меняется, пока замечание не утверждено. Сверьтесь с полевым журналом.</translation>
    </message>
    <message>
        <source>latitude %1°, longitude %2°</source>
        <translation>широта %1°, долгота %2°</translation>
    </message>
    <message>
        <source>easting %1, northing %2</source>
        <translation>восток %1, север %2</translation>
    </message>
    <message>
        <source>height %1 m</source>
        <translation>высота %1 м</translation>
    </message>
    <message>
        <source>up to %1 m away</source>
        <translation>до %1 м в стороне</translation>
    </message>
    <message>
        <source>up to %1 m away and %2 m higher</source>
        <translation>до %1 м в стороне и на %2 м выше</translation>
    </message>
    <message>
        <source>up to %1 m away and %2 m lower</source>
        <translation>до %1 м в стороне и на %2 м ниже</translation>
    </message>
    <message>
        <source>Station %1 is listed with different coordinates: at %2, and at %3, %4. In that order the rows give: %5.</source>
        <translation>Пункт %1 указан с разными координатами. Принятая запись: %2; другие: %3, %4. Значения в том же порядке: %5.</translation>
    </message>
    <message>
        <source>Stations whose listings differ only by rounding, up to %1 m, and need no decision; the first row of the later file holds</source>
        <translation>Пункты, записи которых различаются только округлением, до %1 м, и не требуют решения; принята первая строка более позднего файла</translation>
    </message>
    <message>
        <source>The scales of %1 and %2 differ by about %3 ppm, which is %4 mGal over the survey&apos;s range. Give the meters their scale factors, or switch on Estimate scales (scale.estimate=on).</source>
        <translation>Масштабы (%1 и %2) различаются примерно на %3 млн⁻¹, что даёт %4 мГал на диапазон съёмки. Задайте гравиметрам цены деления или включите «Найти цены деления» (scale.estimate=on).</translation>
    </message>
    <message>
        <source>Trips run between bases that no closed trip or tie measures, so their drift cannot be told from the difference of the bases (%1): %2. Add the base network, or choose Each meter under Drift curve for (drift.scope=meter).</source>
        <translation>Рейсы проложены между опорными пунктами, приращение между которыми не измерено ни замкнутым рейсом, ни связью, поэтому смещение нуль-пункта от него не отделить (%1): %2. Добавьте опорную сеть или выберите «Одна кривая на: Гравиметр» (drift.scope=meter).</translation>
    </message>
    <message>
        <source>Files that say nothing of the tide, so Longman&apos;s was added; set Tide to As read (tide=meter) if they hold it already</source>
        <translation>Файлы без сведений о лунно-солнечной поправке, в которые она введена по Лонгману; выберите «Прилив: Как в файле» (tide=meter), если она уже учтена</translation>
    </message>
    <message>
        <source>Files left as read, because the tide needs a latitude and longitude; import the stations, or set Tide latitude and Tide longitude (tide.latitude, tide.longitude) to place them</source>
        <translation>Файлы, оставленные как есть: для лунно-солнечной поправки нужны широта и долгота; импортируйте пункты или заполните «Широта для прилива» и «Долгота для прилива» (tide.latitude, tide.longitude) в настройках</translation>
    </message>
    <message>
        <source>Files with no tide correction, because the meter applied none and Tide is As read (tide=meter) in the settings</source>
        <translation>Файлы без лунно-солнечной поправки: гравиметр её не вводил, а выбрано «Прилив: Как в файле» (tide=meter) в настройках</translation>
    </message>
    <message>
        <source>%1: the stations&apos; coordinates lie %2 km from the position in this file. Check the station table for swapped columns or a lost sign. If the table is right, the meter&apos;s tide is not: set Tide to Longman (tide=longman).</source>
        <translation>%1: координаты пунктов отстоят на %2 км от положения, записанного в этом файле. Проверьте, не перепутаны ли столбцы и не потерян ли знак в таблице пунктов. Если таблица верна, то неверна лунно-солнечная поправка гравиметра: выберите «Прилив: По Лонгману» (tide=longman).</translation>
    </message>
    <message>
        <source>%1: the meter&apos;s tide differs from Longman&apos;s by %2 mGal RMS, so its position or time zone was set wrongly. If only the position was, set Tide to Longman (tide=longman).</source>
        <translation>%1: лунно-солнечная поправка гравиметра отличается от вычисленной по Лонгману на %2 мГал (СКП), то есть в нём неверно заданы координаты или часовой пояс. Если только координаты, выберите «Прилив: По Лонгману» (tide=longman).</translation>
    </message>
    <message>
        <source>Numbers read on several lines that are taken as one station each; set Line in names to Always (stations.lines=always) if they are not</source>
        <translation>Номера, наблюдённые на нескольких профилях и принятые каждый за один пункт; выберите «Профиль в названии: Всегда» (stations.lines=always), если это не так</translation>
    </message>
    <message>
        <source>Stations joined by number although the table has them on another line than the meter; set Line in names to Always (stations.lines=always) if they are other places</source>
        <translation>Пункты, сопоставленные по номеру, хотя в таблице они на другом профиле, чем в файле гравиметра; выберите «Профиль в названии: Всегда» (stations.lines=always), если это разные места</translation>
    </message>
    <message>
        <source>unset</source>
        <comment>of a layer&apos;s option</comment>
        <translation>не задано</translation>
    </message>
    <message>
        <source>Place from the bottom</source>
        <translation>Место снизу</translation>
    </message>
    <message>
        <source>Changed the layer %1</source>
        <translation>Изменён слой %1</translation>
    </message>
    <message>
        <source>Spherical minus flat: layer</source>
        <translation>Сфера минус плоскость: слой</translation>
    </message>
    <message>
        <source>Spherical minus flat: terrain</source>
        <translation>Сфера минус плоскость: рельеф</translation>
    </message>
    <message>
        <source>%1: the line is the dominant strike</source>
        <translation>%1: черта — преобладающее простирание</translation>
    </message>
    <message>
        <source>Made from %1 and %2</source>
        <translation>Исходные данные: %1 и %2</translation>
    </message>
    <message>
        <source>Source</source>
        <comment>of a layer</comment>
        <translation>Основа</translation>
    </message>
    <message>
        <source>Isolines every %1 %2</source>
        <translation>Изолинии через %1 %2</translation>
    </message>
    <message>
        <source>Drawn on %1</source>
        <translation>Дата составления: %1</translation>
    </message>
    <message>
        <source>a petal&apos;s area is the share of its strike; the line is the dominant strike</source>
        <translation>площадь лепестка — доля простирания; черта — преобладающее простирание</translation>
    </message>
    <message>
        <source>Root sum of squares, m</source>
        <translation>Квадратичная сумма, м</translation>
    </message>
    <message>
        <source>Time error, ms</source>
        <translation>СКП времени, мс</translation>
    </message>
    <message>
        <source>Velocity error, m/s</source>
        <translation>СКП скорости, м/с</translation>
    </message>
    <message>
        <source>Level of the field</source>
        <translation>Уровень поля</translation>
    </message>
    <message>
        <source>Ground</source>
        <comment>surface</comment>
        <translation>Рельеф</translation>
    </message>
    <message>
        <source>Anomaly,
mGal</source>
        <translation>Аномалия,
мГал</translation>
    </message>
    <message>
        <source>Residual,
mGal</source>
        <translation>Остаток,
мГал</translation>
    </message>
    <message>
        <source>What may help:</source>
        <translation>Что может помочь:</translation>
    </message>
    <message>
        <source>Hold the contrast at a likely value: it trades against a body&apos;s size.</source>
        <translation>Закрепите правдоподобную избыточную плотность: она и размеры тела компенсируют друг друга.</translation>
    </message>
    <message>
        <source>Fit the background as a plane, if the field has a regional slope.</source>
        <translation>Подбирайте фон как плоскость, если у поля есть региональный наклон.</translation>
    </message>
    <message>
        <source>Add the neighbouring bodies that show on the map, or this fit must explain their field too.</source>
        <translation>Добавьте соседние тела, заметные на карте, иначе подбору приходится объяснять и их поле.</translation>
    </message>
    <message>
        <source>Start nearer, free fewer numbers, or give bounds.</source>
        <translation>Уточните начальное приближение, освободите меньше параметров или задайте границы.</translation>
    </message>
    <message>
        <source>The data cannot determine %1: the stations barely feel it, or other numbers make up for it. The model is unchanged.</source>
        <translation>По этим данным нельзя определить %1: поле в пунктах почти не зависит от параметра, или его компенсируют другие. Модель не изменена.</translation>
    </message>
    <message>
        <source>The background stays as it was. %1</source>
        <translation>Фон остался прежним. %1</translation>
    </message>
    <message>
        <source>%1, and matched the background: %2 mGal</source>
        <translation>%1; фон совмещён: %2 мГал</translation>
    </message>
    <message>
        <source>Match level</source>
        <translation>Совместить</translation>
    </message>
    <message>
        <source>Then shifts the background so that the residual averages 0 along the section, or without one at the stations.</source>
        <translation>Затем сдвигает фон так, чтобы средний остаток был нулевым вдоль разреза, а без него — в пунктах.</translation>
    </message>
    <message>
        <source>The misfit is far above the map&apos;s error of %1 mGal. The model lacks something, such as a neighbouring body or a sloping background, and its numbers may be wrong by more than their errors.</source>
        <translation>Расхождение намного больше погрешности карты (%1 мГал). В модели чего-то не хватает, например соседнего тела или наклона фона, и её параметры могут быть неверны сверх своих погрешностей.</translation>
    </message>
    <message>
        <source>Density, g/cm³</source>
        <translation>Плотность, г/см³</translation>
    </message>
    <message>
        <source>stretched to the depth maps of %1</source>
        <translation>растянут по картам глубин: %1</translation>
    </message>
    <message>
        <source>in depth by Dix&apos;s relations</source>
        <translation>переведён в глубины по формуле Дикса</translation>
    </message>
    <message>
        <source>The line %1 has no depths: that takes a horizon with a depth map, or stacking velocities.</source>
        <translation>У профиля %1 нет глубин: для них нужен горизонт с картой глубин или скорости суммирования.</translation>
    </message>
    <message>
        <source>No well has logs. Import a table of them.</source>
        <translation>Ни в одной скважине нет каротажа. Импортируйте его таблицу.</translation>
    </message>
    <message>
        <source>No well has a log %1. Choose from %2.</source>
        <translation>Ни в одной скважине нет кривой %1. Выберите из: %2.</translation>
    </message>
    <message>
        <source>Density by Gardner&apos;s rule, kg/m³</source>
        <translation>Плотность по Гарднеру, кг/м³</translation>
    </message>
    <message>
        <source>between %1 wells, at equal depths</source>
        <translation>между скважинами (%1) по равным глубинам</translation>
    </message>
    <message>
        <source>between %1 wells, along %2</source>
        <translation>между скважинами (%1) вдоль горизонтов %2</translation>
    </message>
    <message>
        <source>No part of the line %1 lies between three wells that have this log, and within the depth maps.</source>
        <translation>Ни одна часть профиля %1 не лежит между тремя скважинами с этой кривой и в пределах карт глубин.</translation>
    </message>
    <message>
        <source>the clock is taken as UTC+8; if it is not, give Clock minus UTC (utc-offset).</source>
        <translation>время принято за UTC+8; если это не так, задайте «Часы минус UTC» (utc-offset).</translation>
    </message>
    <message>
        <source>the time zone %1 is unknown; give Clock minus UTC (utc-offset).</source>
        <translation>часовой пояс %1 неизвестен; задайте «Часы минус UTC» (utc-offset).</translation>
    </message>
    <message>
        <source>the times state no zone and are taken as UTC; if they are not, give Clock minus UTC (utc-offset).</source>
        <translation>часовой пояс не указан, и время принято за UTC; если это не так, задайте «Часы минус UTC» (utc-offset).</translation>
    </message>
    <message>
        <source>Drift in mGal against UTC, with tares taken out. The line is the adjusted drift; the dots are the occupations of repeated stations and bases, with their errors.</source>
        <translation>Смещение в мГал за вычетом скачков, время — UTC. Линия — уравненное смещение; точки — наблюдения на повторных и опорных пунктах с их погрешностями.</translation>
    </message>
    <message>
        <source>Actual errors, by chi-square</source>
        <translation>Фактические погрешности по хи-квадрат</translation>
    </message>
    <message>
        <source>Misfit at the largest tau</source>
        <translation>Расхождение при наибольшем тау</translation>
    </message>
    <message>
        <source>Misfit at the largest tau: %1</source>
        <translation>Расхождение при наибольшем тау: %1</translation>
    </message>
    <message>
        <source>Withdraws the decision of %1 at %2 to repair</source>
        <translation>Отзывает решение «исправить» (%1, %2)</translation>
    </message>
    <message>
        <source>Withdraws the decision of %1 at %2 to approve</source>
        <translation>Отзывает решение «утвердить» (%1, %2)</translation>
    </message>
    <message>
        <source>Withdraws the decision of %1 at %2 to overrule</source>
        <translation>Отзывает решение «отклонить» (%1, %2)</translation>
    </message>
    <message>
        <source>%1 (the DEMs cover as little as %2 % of that circle)</source>
        <translation>%1 (наименьшее покрытие этого круга ЦМР — %2 %)</translation>
    </message>
    <message>
        <source>Findings that were repaired: %1. The log of decisions has what each said.</source>
        <translation>Исправлено замечаний: %1. Их тексты сохранены в журнале решений.</translation>
    </message>
    <message>
        <source>Normal distribution</source>
        <translation>Нормальное распределение</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>ru</translation>
    </message>
    <message>
        <source>there is no result of this version</source>
        <translation>нет результата этой версии</translation>
    </message>
    <message>
        <source>its stored result is missing or damaged</source>
        <translation>сохранённый результат отсутствует или повреждён</translation>
    </message>
    <message>
        <source>its result is not stored</source>
        <translation>этот результат не сохраняется</translation>
    </message>
    <message>
        <source>the stored result is of an older format</source>
        <translation>сохранённый результат записан в прежнем формате</translation>
    </message>
    <message>
        <source>it was a draft, or out of date</source>
        <translation>результат был черновиком или устарел</translation>
    </message>
    <message>
        <source>%1 has changed</source>
        <translation>изменилось: %1</translation>
    </message>
    <message>
        <source>These are made from each other: %1.</source>
        <translation>Эти объекты строятся друг из друга: %1.</translation>
    </message>
    <message>
        <source>the settings</source>
        <translation>настройки</translation>
    </message>
    <message>
        <source>the layer %1</source>
        <translation>слой %1</translation>
    </message>
    <message>
        <source>the body %1</source>
        <translation>тело %1</translation>
    </message>
    <message>
        <source>the line %1</source>
        <translation>профиль %1</translation>
    </message>
    <message>
        <source>the horizon %1</source>
        <translation>горизонт %1</translation>
    </message>
    <message>
        <source>the well %1</source>
        <translation>скважина %1</translation>
    </message>
    <message>
        <source>the data set %1</source>
        <translation>набор данных %1</translation>
    </message>
    <message>
        <source>This would be made from itself: %1.</source>
        <translation>Объект строился бы сам из себя: %1.</translation>
    </message>
    <message>
        <source>The name is taken: the project already has %1.</source>
        <translation>Имя занято: в проекте уже есть %1.</translation>
    </message>
    <message>
        <source>Others depend on %1: %2. They would lose it, or be removed with it.</source>
        <translation>Есть объекты, которым нужен удаляемый объект (%1): %2. Они лишатся его или будут удалены вместе с ним.</translation>
    </message>
    <message>
        <source>Remove all the same</source>
        <translation>Всё равно удалить</translation>
    </message>
    <message>
        <source>With dependants</source>
        <translation>С зависимыми объектами</translation>
    </message>
    <message>
        <source>Also removes what is made from it, and clears the options that name it.</source>
        <translation>Удаляет и то, что из него построено, и очищает параметры, которые на него ссылаются.</translation>
    </message>
    <message>
        <source>%1 lies outside %2, and cannot be converted to it.</source>
        <translation>%1 лежит за пределами системы %2 и не пересчитывается в неё.</translation>
    </message>
    <message>
        <source>The prism %1 keeps its centre and size, but turns with the map&apos;s axes, which moves its corners by %2 m.</source>
        <translation>Призма %1 сохраняет центр и размеры, но поворачивается вместе с осями карты, отчего её углы смещаются на %2 м.</translation>
    </message>
    <message>
        <source>Converted to the map&apos;s new system, %1</source>
        <translation>Пересчитано в новую систему координат карты, %1</translation>
    </message>
    <message>
        <source>Density of that column</source>
        <translation>Плотность для этого столбца</translation>
    </message>
    <message>
        <source>For which its corrections were computed.</source>
        <translation>Плотность, с которой вычислены его поправки.</translation>
    </message>
    <message>
        <source>Corrections from</source>
        <translation>Поправки из столбца</translation>
    </message>
    <message>
        <source>A data set&apos;s column of terrain corrections, used in place of the DEMs.</source>
        <translation>Столбец набора данных с поправками за рельеф; используется вместо ЦМР.</translation>
    </message>
    <message>
        <source>Near zone from</source>
        <translation>Ближняя зона из столбца</translation>
    </message>
    <message>
        <source>A data set&apos;s column of near-zone corrections, used in place of near_zone_mgal.</source>
        <translation>Столбец набора данных с поправками за ближнюю зону; используется вместо near_zone_mgal.</translation>
    </message>
    <message>
        <source>table of data</source>
        <translation>таблица данных</translation>
    </message>
    <message>
        <source>rows: %1</source>
        <translation>строк: %1</translation>
    </message>
    <message>
        <source>There is no column of numbers %1. Among the columns are %2.</source>
        <translation>Числового столбца %1 нет. Среди столбцов: %2.</translation>
    </message>
    <message>
        <source>%1 is no column of the catalogue or of a data set, no visible layer, and neither meter nor trip.</source>
        <translation>%1 — не столбец каталога или набора данных, не видимый слой, не meter и не trip.</translation>
    </message>
    <message>
        <source>Give a new name, or a column&apos;s unit.</source>
        <translation>Укажите новое имя или единицу измерения столбца.</translation>
    </message>
    <message>
        <source>The data set %1 has no column of numbers called %2.</source>
        <translation>В наборе данных %1 нет числового столбца %2.</translation>
    </message>
    <message>
        <source>Changed the data set %1</source>
        <translation>Изменён набор данных %1</translation>
    </message>
    <message>
        <source>Change a data set</source>
        <translation>Изменить набор данных</translation>
    </message>
    <message>
        <source>Renames an imported table&apos;s data set, or says what unit a column is in.</source>
        <translation>Переименовывает набор данных импортированной таблицы или задаёт единицу измерения столбца.</translation>
    </message>
    <message>
        <source>Data set</source>
        <translation>Набор данных</translation>
    </message>
    <message>
        <source>If unset, it keeps its name.</source>
        <translation>Если не задано, имя остаётся прежним.</translation>
    </message>
    <message>
        <source>The survey has no anomalies of its own, so this is the column %1.</source>
        <translation>У съёмки нет собственных аномалий, поэтому взят столбец %1.</translation>
    </message>
    <message>
        <source>Data sets</source>
        <translation>Наборы данных</translation>
    </message>
    <message>
        <source>One data set</source>
        <translation>Один набор данных</translation>
    </message>
    <message>
        <source>For the map, its grid or its isolines: one of the survey&apos;s maps, such as complete; a column of the catalogue; or DATASET.COLUMN. If unset, the Bouguer anomaly without terrain. For one data set, its name.</source>
        <translation>Для карты, её сетки или изолиний: одна из карт съёмки, например complete; столбец каталога; или НАБОР.СТОЛБЕЦ. Если не задано — аномалия Буге без поправки за рельеф. Для одного набора данных — его имя.</translation>
    </message>
    <message>
        <source>The project has no data set %1.</source>
        <translation>В проекте нет набора данных %1.</translation>
    </message>
    <message>
        <source>The data set %1 has a coordinate system, and the map is in local metres.</source>
        <translation>У набора данных %1 есть система координат, а карта построена в местных метрах.</translation>
    </message>
    <message>
        <source>The data set %1 has no positions.</source>
        <translation>В наборе данных %1 нет координат.</translation>
    </message>
    <message>
        <source>Lines of %1 with no position on the map</source>
        <translation>Строки набора %1 без положения на карте</translation>
    </message>
    <message>
        <source>The column %1 states no unit, and is taken to be in mGal.</source>
        <translation>У столбца %1 не указана единица измерения; приняты мГал.</translation>
    </message>
    <message>
        <source>More than one data set has a column %1. Choose from %2.</source>
        <translation>Столбец %1 есть в нескольких наборах данных. Выберите из: %2.</translation>
    </message>
    <message>
        <source>%1 is no map, and no column of numbers in the catalogue or in a data set. Among the columns are %2.</source>
        <translation>%1 — не карта и не числовой столбец каталога или набора данных. Среди столбцов: %2.</translation>
    </message>
    <message>
        <source>%1 is no column of a data set.</source>
        <translation>%1 — не столбец набора данных.</translation>
    </message>
    <message>
        <source>As the table gives it</source>
        <translation>Как в таблице</translation>
    </message>
    <message>
        <source>A column of the catalogue</source>
        <translation>Столбец каталога</translation>
    </message>
    <message>
        <source>One of the survey&apos;s maps, or a column of numbers. If unset, the principal map.</source>
        <translation>Одна из карт съёмки или числовой столбец. Если не задано — основная карта.</translation>
    </message>
    <message>
        <source>A layer, one of the survey&apos;s maps, or a column of numbers. If unset, the principal map.</source>
        <translation>Слой, одна из карт съёмки или числовой столбец. Если не задано — основная карта.</translation>
    </message>
    <message>
        <source>A column of the catalogue or of a data set. If unset, the stations are plain dots.</source>
        <translation>Столбец каталога или набора данных. Если не задан, пункты показаны простыми точками.</translation>
    </message>
    <message>
        <source>Level</source>
        <comment>of a notice</comment>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>information</source>
        <translation>сведение</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>предупреждение</translation>
    </message>
    <message>
        <source>Stations with no value in the column of terrain corrections, which get none</source>
        <translation>Пункты без значения в столбце поправок за рельеф, оставшиеся без поправки</translation>
    </message>
    <message>
        <source>Most values in the column of terrain corrections are negative. Corrections are added to the anomaly; check that the column is the right one.</source>
        <translation>Большинство значений в столбце поправок за рельеф отрицательны. Поправки прибавляются к аномалии; проверьте, тот ли это столбец.</translation>
    </message>
    <message>
        <source>The terrain corrections are those of a column, so the DEMs are not used for them.</source>
        <translation>Поправки за рельеф взяты из столбца, поэтому ЦМР для них не используются.</translation>
    </message>
    <message>
        <source>A column of terrain corrections serves both Earths, so spherical minus flat lacks the part of the terrain.</source>
        <translation>Столбец поправок за рельеф служит для обеих моделей Земли, поэтому в разности «сфера минус плоскость» нет вклада рельефа.</translation>
    </message>
    <message>
        <source>The column of terrain corrections is taken as whole, so near_zone_mgal is not added. To add it, name it in terrain.near-column.</source>
        <translation>Поправки за рельеф из столбца считаются полными, поэтому near_zone_mgal не прибавляется. Чтобы прибавить, укажите его в terrain.near-column.</translation>
    </message>
    <message>
        <source>The near-zone corrections are not added: they need a DEM, or a column of corrections for the outer zones.</source>
        <translation>Поправки за ближнюю зону не прибавлены: нужна ЦМР или столбец поправок за дальние зоны.</translation>
    </message>
    <message>
        <source>terrain from %1</source>
        <translation>рельеф из %1</translation>
    </message>
    <message>
        <source>stations without a stored correction</source>
        <translation>пункты без сохранённой поправки</translation>
    </message>
    <message>
        <source>The terrain corrections are those of a column, and have no zones.</source>
        <translation>Поправки за рельеф взяты из столбца и не делятся на зоны.</translation>
    </message>
    <message>
        <source>another project has been put in its place since it was opened here, so this change was not made. Open the project again.</source>
        <translation>после открытия файл был заменён другим проектом, поэтому изменение не внесено. Откройте проект заново.</translation>
    </message>
    <message>
        <source>another Isogal has changed the project, or another copy has been put in its place, since it was opened here. This change was not made. Open the project again.</source>
        <translation>после открытия проект изменён другим экземпляром Isogal или заменён другой копией. Изменение не внесено. Откройте проект заново.</translation>
    </message>
    <message>
        <source>computed %1: %2</source>
        <translation>вычислено %1: %2</translation>
    </message>
    <message>
        <source>computed nothing</source>
        <translation>ничего не вычислялось</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>Открыть заново</translation>
    </message>
    <message>
        <source>A footprint needs three stations that are not on one line.</source>
        <translation>Для контура съёмки нужны три пункта, не лежащие на одной прямой.</translation>
    </message>
    <message>
        <source>Footprint</source>
        <translation>Контур съёмки</translation>
    </message>
    <message>
        <source>Lists the results that had to be computed, and why.</source>
        <translation>Перечисляет результаты, которые пришлось вычислить, и причины.</translation>
    </message>
    <message>
        <source>Puts its id after each warning and error.</source>
        <translation>Выводит после каждого предупреждения и ошибки их идентификатор.</translation>
    </message>
    <message>
        <source>%1; also removed: %2</source>
        <translation>%1; также удалено: %2</translation>
    </message>
    <message>
        <source>%1 gives the positions. For another unit, read the file again with --units.</source>
        <translation>Столбец %1 задаёт положение. Чтобы сменить единицу, прочитайте файл заново с --units.</translation>
    </message>
    <message>
        <source>COLUMN=UNIT, as in ISO=mGal: the unit of the numbers in the file.</source>
        <translation>СТОЛБЕЦ=ЕДИНИЦА, например ISO=mGal: единица измерения чисел в файле.</translation>
    </message>
    <message>
        <source>The survey has no anomalies yet: they need gravity, latitude and height. Or name a column with --of: %1.</source>
        <translation>У съёмки пока нет аномалий: нужны сила тяжести, широта и высота. Либо укажите столбец в --of: %1.</translation>
    </message>
    <message>
        <source>The data set %1 states no coordinate system, and is taken to be in %2.</source>
        <translation>У набора данных %1 не указана система координат; принята %2.</translation>
    </message>
    <message>
        <source>Stations that have different values in %1, and take none of them</source>
        <translation>Пункты с несколькими разными значениями в %1, оставшиеся без значения</translation>
    </message>
    <message>
        <source>Stations that take no value from %1, where their name stands over %2 m away</source>
        <translation>Пункты, не получившие значения из %1: одноимённая строка удалена более чем на %2 м</translation>
    </message>
    <message>
        <source>%1, expected error %2 when last tried</source>
        <translation>%1, ожидаемая погрешность %2 по последней проверке</translation>
    </message>
    <message>
        <source>%1, expected error %2</source>
        <translation>%1, ожидаемая погрешность %2</translation>
    </message>
</context>
<context>
    <name>isogal::BodyPanel</name>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>By which layers and commands call it.</source>
        <translation>Под этим именем тело известно слоям и командам.</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Изб. плотность</translation>
    </message>
    <message>
        <source>The contrast; the curves follow as you drag it</source>
        <translation>Избыточная плотность; кривые следуют за ползунком</translation>
    </message>
    <message>
        <source>A fit may change:</source>
        <translation>Подбирать:</translation>
    </message>
    <message>
        <source>Model and section</source>
        <translation>Модель и разрез</translation>
    </message>
    <message>
        <source>Bodies</source>
        <translation>Тела</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Add a body by its numbers or its grids</source>
        <translation>Добавить тело, задав его числами или сетками</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Adds a body to the model.</source>
        <translation>Добавляет тело в модель.</translation>
    </message>
    <message>
        <source>The principal map</source>
        <translation>Основная карта</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Layer %1</source>
        <translation>Слой %1</translation>
    </message>
    <message>
        <source>Free-air anomaly</source>
        <translation>Аномалия в свободном воздухе</translation>
    </message>
</context>
<context>
    <name>isogal::CatalogueView</name>
    <message>
        <source>Catalogue</source>
        <translation>Каталог</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>Change since the earlier epoch</source>
        <translation>Изменение с предыдущей эпохи</translation>
    </message>
    <message>
        <source>No stations yet</source>
        <translation>Пунктов пока нет</translation>
    </message>
    <message>
        <source>The catalogue joins the meters&apos; files to a table with station, latitude, longitude and height. Drop them on this window.</source>
        <translation>Каталог объединяет файлы гравиметров с таблицей, где есть пункт, широта, долгота и высота. Перетащите их в это окно.</translation>
    </message>
    <message>
        <source>Provisional. %1</source>
        <translation>Предварительно. %1</translation>
    </message>
    <message>
        <source>Stations: %1; with gravity: %2; with an anomaly: %3. %4.</source>
        <translation>Пунктов: %1; с силой тяжести: %2; с аномалией: %3. %4.</translation>
    </message>
</context>
<context>
    <name>isogal::ColumnChooser</name>
    <message>
        <source>Not used</source>
        <translation>Не нужен</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Содержит</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Ед. изм.</translation>
    </message>
</context>
<context>
    <name>isogal::DatumBar</name>
    <message>
        <source>Set</source>
        <translation>Задать</translation>
    </message>
    <message>
        <source>Gravity is relative until a base has a value.</source>
        <translation>Значения условные, пока не задан исходный пункт.</translation>
    </message>
    <message>
        <source>Base station</source>
        <translation>Исходный пункт</translation>
    </message>
    <message>
        <source>Gravity</source>
        <translation>Сила тяжести</translation>
    </message>
</context>
<context>
    <name>isogal::DensityView</name>
    <message>
        <source>Density</source>
        <translation>Плотность</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Применить</translation>
    </message>
    <message>
        <source>To the estimate</source>
        <translation>К оценке</translation>
    </message>
    <message>
        <source>Only stations in sight</source>
        <translation>Только видимые пункты</translation>
    </message>
    <message>
        <source>Density, kg/m³</source>
        <translation>Плотность, кг/м³</translation>
    </message>
    <message>
        <source>Correlation with height</source>
        <translation>Корреляция с высотой</translation>
    </message>
    <message>
        <source>Layer less terrain, mGal per g/cm³</source>
        <translation>Слой минус рельеф, мГал на г/см³</translation>
    </message>
    <message>
        <source>Free-air residual, mGal</source>
        <translation>Остаток в св. воздухе, мГал</translation>
    </message>
    <message>
        <source>%1 kg/m³</source>
        <translation>%1 кг/м³</translation>
    </message>
    <message>
        <source>Makes this the project&apos;s density</source>
        <translation>Задаёт эту плотность для проекта</translation>
    </message>
    <message>
        <source>The terrain corrections are out of date</source>
        <translation>Поправки за рельеф устарели</translation>
    </message>
    <message>
        <source>An estimate of density needs them.</source>
        <translation>Они нужны для оценки плотности.</translation>
    </message>
    <message>
        <source>Compute terrain</source>
        <translation>Вычислить поправки</translation>
    </message>
    <message>
        <source>No anomalies yet</source>
        <translation>Аномалий пока нет</translation>
    </message>
    <message>
        <source>An estimate of density needs stations with gravity, latitude and height, and in hills a DEM. Drop them on this window.</source>
        <translation>Для оценки плотности нужны пункты с силой тяжести, широтой и высотой, а в горах и ЦМР. Перетащите файлы в это окно.</translation>
    </message>
    <message>
        <source>Estimating…</source>
        <translation>Идёт оценка…</translation>
    </message>
    <message>
        <source>From %1 stations, less the regional; the dashed lines stand for the slider.</source>
        <translation>Пунктов: %1, региональный фон снят; пунктир отвечает положению ползунка.</translation>
    </message>
    <message>
        <source>Provisional. </source>
        <translation>Предварительно. </translation>
    </message>
    <message>
        <source>Nettleton</source>
        <translation>Неттлтон</translation>
    </message>
    <message>
        <source>Parasnis</source>
        <translation>Параснис</translation>
    </message>
</context>
<context>
    <name>isogal::Document</name>
    <message>
        <source>Opened %1</source>
        <translation>Открыт проект %1</translation>
    </message>
    <message>
        <source>Created %1</source>
        <translation>Создан проект %1</translation>
    </message>
    <message>
        <source>No project is open.</source>
        <translation>Проект не открыт.</translation>
    </message>
    <message>
        <source>%1 into the new project %2</source>
        <translation>%1; создан проект %2</translation>
    </message>
    <message>
        <source>Cancelled; nothing was changed</source>
        <translation>Прервано; ничего не изменилось</translation>
    </message>
</context>
<context>
    <name>isogal::EmptyState</name>
    <message>
        <source>Open the sample survey</source>
        <translation>Открыть учебную съёмку</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Импорт файлов…</translation>
    </message>
</context>
<context>
    <name>isogal::FieldBookDialog</name>
    <message>
        <source>Field book</source>
        <translation>Полевой журнал</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Отсчёт</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Температура</translation>
    </message>
    <message>
        <source>Sensor height, m</source>
        <translation>Высота датчика, м</translation>
    </message>
    <message>
        <source>Range reset</source>
        <translation>Изм. диапазона</translation>
    </message>
    <message>
        <source>Enter moves on, and accepts the proposed station. 1004 is 10:04. A * after the reading marks the first one after a range reset. Insert adds a row, and empty rows are skipped. Ctrl+S saves.</source>
        <translation>Enter — переход дальше и согласие с предложенным пунктом. 1004 означает 10:04. Знак * после отсчёта отмечает первый отсчёт после изменения диапазона. Insert добавляет строку; пустые строки пропускаются. Ctrl+S сохраняет.</translation>
    </message>
    <message>
        <source>Throw away what was typed?</source>
        <translation>Закрыть без сохранения введённого?</translation>
    </message>
</context>
<context>
    <name>isogal::HelpWindow</name>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Isogal&apos;s manual</source>
        <translation>Руководство Isogal (на английском)</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Поиск по руководству</translation>
    </message>
</context>
<context>
    <name>isogal::ImportDialog</name>
    <message>
        <source>Import files</source>
        <translation>Импорт файлов</translation>
    </message>
    <message>
        <source>Read a file again</source>
        <translation>Прочитать файл заново</translation>
    </message>
    <message>
        <source>%1 (%2 of %3)</source>
        <translation>%1 (%2 из %3)</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Импортировать</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Прочитать заново</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>В файле</translation>
    </message>
    <message>
        <source>These choices are remembered for tables with the same headings.</source>
        <translation>Этот выбор запоминается для таблиц с такими же заголовками.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Each file has its own choices.</source>
        <translation>У каждого файла свой выбор.</translation>
    </message>
    <message>
        <source>such as EPSG:28407</source>
        <translation>например, EPSG:28407</translation>
    </message>
    <message>
        <source>As Isogal reads it</source>
        <translation>Как читает Isogal</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>Reading %1…</source>
        <translation>Чтение %1…</translation>
    </message>
    <message>
        <source>DEM, which is linked and has no options</source>
        <translation>ЦМР; подключается ссылкой и параметров не имеет</translation>
    </message>
    <message>
        <source>The file cannot be read this way</source>
        <translation>Так файл прочитать нельзя</translation>
    </message>
    <message>
        <source>There is a doubt to settle</source>
        <translation>Нужно уточнение</translation>
    </message>
    <message>
        <source>Detected: %1</source>
        <translation>Распознано: %1</translation>
    </message>
    <message>
        <source>Unset</source>
        <translation>Не задано</translation>
    </message>
</context>
<context>
    <name>isogal::Inspector</name>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
</context>
<context>
    <name>isogal::Journal</name>
    <message>
        <source>Copy the notices</source>
        <translation>Копировать сообщения</translation>
    </message>
    <message>
        <source>History</source>
        <translation>История</translation>
    </message>
    <message>
        <source>Show the notices</source>
        <translation>Показать сообщения</translation>
    </message>
    <message>
        <source>Fold the notices away</source>
        <translation>Свернуть сообщения</translation>
    </message>
    <message>
        <source>Notices (%1)</source>
        <translation>Сообщения (%1)</translation>
    </message>
</context>
<context>
    <name>isogal::LayerEditor</name>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>By which commands and other layers call it.</source>
        <translation>По нему к слою обращаются команды и другие слои.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Высота</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>Непрозрачность</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Отмывка</translation>
    </message>
    <message>
        <source>%1, as the layer %2</source>
        <translation>%1, как слой %2</translation>
    </message>
    <message>
        <source>Choose the colour…</source>
        <translation>Выбрать цвет…</translation>
    </message>
</context>
<context>
    <name>isogal::LayerPanel</name>
    <message>
        <source>Layers</source>
        <translation>Слои</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Добавить</translation>
    </message>
    <message>
        <source>Raise the layer</source>
        <translation>Поднять слой</translation>
    </message>
    <message>
        <source>Lower the layer</source>
        <translation>Опустить слой</translation>
    </message>
    <message>
        <source>Remove the layer</source>
        <translation>Удалить слой</translation>
    </message>
    <message>
        <source>Transform</source>
        <translation>Трансформация</translation>
    </message>
    <message>
        <source>On a plane, by equivalent sources</source>
        <translation>На плоскости, по эквивалентным источникам</translation>
    </message>
    <message>
        <source>Radial minus vertical</source>
        <translation>Радиальная минус вертикальная</translation>
    </message>
    <message>
        <source>The model&apos;s spherical minus flat</source>
        <translation>Сфера минус плоскость для модели</translation>
    </message>
    <message>
        <source>Grid, image or vector file…</source>
        <translation>Файл сетки, растра или векторов…</translation>
    </message>
</context>
<context>
    <name>isogal::MainWindow</name>
    <message>
        <source>Project</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Свойства</translation>
    </message>
    <message>
        <source>Notices and history</source>
        <translation>Сообщения и история</translation>
    </message>
    <message>
        <source>Meter dumps, tables of stations, DEMs or SEG-Y. They make a new project.</source>
        <translation>Файлы гравиметров, таблицы пунктов, ЦМР или SEG-Y. Из них создаётся новый проект.</translation>
    </message>
    <message>
        <source>A synthetic survey with planted faults, on which the tutorials are based.</source>
        <translation>Синтетическая съёмка с внесёнными ошибками; на ней построены уроки.</translation>
    </message>
    <message>
        <source>A project is one GeoPackage file.</source>
        <translation>Проект — это один файл GeoPackage.</translation>
    </message>
    <message>
        <source>An empty one, in a folder of your choice.</source>
        <translation>Пустой проект в выбранной вами папке.</translation>
    </message>
    <message>
        <source>Tutorials, methods and formats. F1 explains the present view.</source>
        <translation>Уроки, методы и форматы (на английском). F1 — справка по текущей вкладке.</translation>
    </message>
    <message>
        <source>Isogal project (*.gpkg)</source>
        <translation>Проект Isogal (*.gpkg)</translation>
    </message>
    <message>
        <source>%1 (%2) — Isogal</source>
        <translation>%1 (%2) — Isogal</translation>
    </message>
    <message>
        <source>%1 (%2, read-only) — Isogal</source>
        <translation>%1 (%2, только чтение) — Isogal</translation>
    </message>
    <message>
        <source>Nothing was changed</source>
        <translation>Ничего не изменилось</translation>
    </message>
    <message>
        <source>Closing once the work is saved; Cancel closes without it</source>
        <translation>Окно закроется, когда работа будет сохранена; «Прервать» закроет без неё</translation>
    </message>
</context>
<context>
    <name>isogal::MapView</name>
    <message>
        <source>Map</source>
        <translation>Карта</translation>
    </message>
    <message>
        <source>Update the map</source>
        <translation>Обновить карту</translation>
    </message>
    <message>
        <source>One map</source>
        <translation>Одна карта</translation>
    </message>
    <message>
        <source>Two maps</source>
        <translation>Две карты</translation>
    </message>
    <message>
        <source>Four maps</source>
        <translation>Четыре карты</translation>
    </message>
    <message>
        <source>Swipe</source>
        <translation>Шторка</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Графики</translation>
    </message>
    <message>
        <source>Profile, rose, spectrum, cross-plot, box plot and readings</source>
        <translation>Профиль, роза-диаграмма, спектр, кросс-плот, диаграмма размаха и отсчёты</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Приблизить</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Отдалить</translation>
    </message>
    <message>
        <source>Whole map</source>
        <translation>Вся карта</translation>
    </message>
    <message>
        <source>Sheet at a true scale…</source>
        <translation>Лист в точном масштабе…</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Профиль</translation>
    </message>
    <message>
        <source>Drag a line across the map</source>
        <translation>Протяните линию по карте</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Участок</translation>
    </message>
    <message>
        <source>Drag a rectangle, or click the corners of a polygon and then its first one</source>
        <translation>Растяните прямоугольник или щёлкните по вершинам многоугольника, а затем снова по первой</translation>
    </message>
    <message>
        <source>Export chart…</source>
        <translation>Экспорт графика…</translation>
    </message>
    <message>
        <source>No map yet</source>
        <translation>Карты пока нет</translation>
    </message>
    <message>
        <source>A Bouguer map needs the meters&apos; files, and a table that gives the same stations a latitude, longitude and height. Drop them on this window.</source>
        <translation>Для карты аномалий Буге нужны файлы гравиметров и таблица с широтой, долготой и высотой тех же пунктов. Перетащите их в это окно.</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>Предварительно</translation>
    </message>
    <message>
        <source>Computing %1…</source>
        <translation>Вычисляется %1…</translation>
    </message>
    <message>
        <source>The terrain corrections are out of date</source>
        <translation>Поправки за рельеф устарели</translation>
    </message>
    <message>
        <source>Draft: the gridding method was chosen before the last edits</source>
        <translation>Черновик: метод построения сетки выбран до последних правок</translation>
    </message>
    <message>
        <source>Map sheet of the current view…</source>
        <translation>Лист видимой части карты…</translation>
    </message>
    <message>
        <source>Sheet of the drawn area…</source>
        <translation>Лист обведённого участка…</translation>
    </message>
    <message>
        <source>Isolines every %1 where the scale allows</source>
        <translation>Изолинии через %1, где позволяет масштаб</translation>
    </message>
    <message>
        <source>Choose the column to map in the list above</source>
        <translation>Выберите в списке выше столбец для карты</translation>
    </message>
</context>
<context>
    <name>isogal::ModelView</name>
    <message>
        <source>Model</source>
        <translation>Модель</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Подбор</translation>
    </message>
    <message>
        <source>Depths</source>
        <translation>Глубины</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Критерий</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Профиль</translation>
    </message>
    <message>
        <source>Drag the section&apos;s line across the map</source>
        <translation>Протяните линию разреза по карте</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>Контур</translation>
    </message>
    <message>
        <source>Prism</source>
        <translation>Призма</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>Цилиндр</translation>
    </message>
    <message>
        <source>Click the corners of a 2D body in the section, and then its first one.</source>
        <translation>Щёлкните на разрезе вершины двумерного тела, затем снова первую.</translation>
    </message>
    <message>
        <source>Drag a box in the section.</source>
        <translation>Растяните прямоугольник на разрезе.</translation>
    </message>
    <message>
        <source>Fit…</source>
        <translation>Подбор…</translation>
    </message>
    <message>
        <source>Fit the marked numbers, or else the densities</source>
        <translation>Подобрать отмеченные параметры, а без них — плотности</translation>
    </message>
    <message>
        <source>Strip…</source>
        <translation>Вычесть…</translation>
    </message>
    <message>
        <source>Subtract bodies at the stations, into layers of the map</source>
        <translation>Геологическое редуцирование: вычесть поле тел в пунктах и получить слои карты</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Таблицы</translation>
    </message>
    <message>
        <source>The fit&apos;s errors, the depths, and the criterion of continuation</source>
        <translation>Погрешности подбора, глубины и критерий пересчёта вниз</translation>
    </message>
    <message>
        <source>Whole section</source>
        <translation>Весь разрез</translation>
    </message>
    <message>
        <source>Or double-click beside the bodies</source>
        <translation>Или дважды щёлкните вне тел</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Picture of the section…</source>
        <translation>Изображение разреза…</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Записан файл %1</translation>
    </message>
    <message>
        <source>Curves…</source>
        <translation>Кривые…</translation>
    </message>
    <message>
        <source>Field beneath…</source>
        <translation>Поле в разрезе…</translation>
    </message>
    <message>
        <source>Depths from the profile…</source>
        <translation>Глубины по профилю…</translation>
    </message>
    <message>
        <source>Effects and remainder at the stations…</source>
        <translation>Эффекты тел и остаток в пунктах…</translation>
    </message>
    <message>
        <source>Bodies…</source>
        <translation>Тела…</translation>
    </message>
    <message>
        <source>Nothing to model yet</source>
        <translation>Моделировать пока нечего</translation>
    </message>
    <message>
        <source>A model is compared with a map: the survey&apos;s, or a grid file added in the Map menu.</source>
        <translation>Модель сравнивают с картой: картой съёмки или файлом сетки, добавленным в меню «Карта».</translation>
    </message>
    <message>
        <source>Drag a line across the map, and the section along it opens.</source>
        <translation>Протяните линию по карте, и откроется разрез вдоль неё.</translation>
    </message>
    <message>
        <source>%1 from its grid</source>
        <translation>%1 по сетке</translation>
    </message>
    <message>
        <source>%1 at %2 stations</source>
        <translation>%1 в пунктах (%2)</translation>
    </message>
    <message>
        <source>; the model on the sphere</source>
        <translation>; модель на сфере</translation>
    </message>
    <message>
        <source>; the model on the plane</source>
        <translation>; модель на плоскости</translation>
    </message>
    <message>
        <source>Provisional</source>
        <translation>Предварительно</translation>
    </message>
    <message>
        <source>Choose a shape above, and draw a body</source>
        <translation>Выберите форму вверху и нарисуйте тело</translation>
    </message>
    <message>
        <source>Drag a body or its handles. On a polygon, a double click adds a corner and a right click removes one</source>
        <translation>Тяните тело или его маркеры. У контура двойной щелчок добавляет вершину, правый — удаляет</translation>
    </message>
    <message>
        <source>Fit (out of date)</source>
        <translation>Подбор (устарел)</translation>
    </message>
    <message>
        <source>Choose one of Tikhonov&apos;s continuations under Field beneath.</source>
        <translation>Выберите один из пересчётов по Тихонову в списке «Поле в разрезе».</translation>
    </message>
    <message>
        <source>Match level</source>
        <translation>Совместить</translation>
    </message>
    <message>
        <source>Shift the background so that the computed curve lies on the observed one, on average</source>
        <translation>Сдвинуть фон так, чтобы расчётная кривая в среднем легла на наблюдённую</translation>
    </message>
    <message>
        <source>E %1, N %2</source>
        <translation>восток %1, север %2</translation>
    </message>
    <message>
        <source>From A (%1) to B (%2), %3 m long. Coordinates: %4.</source>
        <translation>От A (%1) до B (%2), длина %3 м. Координаты: %4.</translation>
    </message>
    <message>
        <source>%1: section A–B</source>
        <translation>%1: разрез A–B</translation>
    </message>
    <message>
        <source>Sphere</source>
        <comment>body</comment>
        <translation>Шар</translation>
    </message>
</context>
<context>
    <name>isogal::NetworkView</name>
    <message>
        <source>Network</source>
        <translation>Сеть</translation>
    </message>
    <message>
        <source>As a graph</source>
        <translation>Схемой</translation>
    </message>
    <message>
        <source>△ datum   ○ repeated station   × no gravity
Thin: a tie that nothing checks. Dashed: set aside.</source>
        <translation>△ исходный   ○ повторный   × без значения
Тонкая связь — без контроля, штриховая — отбракована.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>no gravity</source>
        <translation>нет значения</translation>
    </message>
    <message>
        <source>relative to %1</source>
        <translation>относительно %1</translation>
    </message>
    <message>
        <source>tied to the datum</source>
        <translation>привязан к исходному</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Уровень</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>Связи</translation>
    </message>
    <message>
        <source>Loops</source>
        <translation>Полигоны</translation>
    </message>
    <message>
        <source>Statistics and error budget</source>
        <translation>Статистика и баланс погрешностей</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Гравиметры</translation>
    </message>
    <message>
        <source>No network yet</source>
        <translation>Сети пока нет</translation>
    </message>
    <message>
        <source>Adjusted gravity needs readings or ties. Drop the meters&apos; files on this window.</source>
        <translation>Для уравнивания нужны отсчёты или связи. Перетащите файлы гравиметров в это окно.</translation>
    </message>
</context>
<context>
    <name>isogal::OperationDialog</name>
    <message>
        <source>If unset, a table is shown in a window.</source>
        <translation>Если не задан, таблица будет показана в окне.</translation>
    </message>
    <message>
        <source>%1 exists. Press OK again to replace it.</source>
        <translation>Файл %1 уже есть. Чтобы заменить его, нажмите OK ещё раз.</translation>
    </message>
    <message>
        <source>Name the file for the grid.</source>
        <translation>Укажите файл для сетки.</translation>
    </message>
</context>
<context>
    <name>isogal::OperationFinder</name>
    <message>
        <source>Find an operation</source>
        <translation>Найти операцию</translation>
    </message>
    <message>
        <source>Type a few words, such as terrain, rose or rename</source>
        <translation>Введите несколько слов, например: рельеф, роза, переименовать</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Операция</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Команда</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Клавиши</translation>
    </message>
    <message>
        <source>Nothing matches. F1 opens the manual, which can be searched too.</source>
        <translation>Ничего не найдено. F1 открывает руководство, в нём тоже есть поиск.</translation>
    </message>
    <message>
        <source>Not available now; most operations need an open project.</source>
        <translation>Сейчас недоступно; большинству операций нужен открытый проект.</translation>
    </message>
</context>
<context>
    <name>isogal::ParameterEditor</name>
    <message>
        <source>Browse…</source>
        <translation>Обзор…</translation>
    </message>
    <message>
        <source>Unset</source>
        <translation>Не задано</translation>
    </message>
    <message>
        <source>unset</source>
        <translation>не задано</translation>
    </message>
</context>
<context>
    <name>isogal::ParameterForm</name>
    <message>
        <source>Default: %1.</source>
        <translation>По умолчанию: %1.</translation>
    </message>
    <message>
        <source>Advanced</source>
        <translation>Дополнительно</translation>
    </message>
</context>
<context>
    <name>isogal::ProgressBar</name>
    <message>
        <source>Cancel</source>
        <translation>Прервать</translation>
    </message>
</context>
<context>
    <name>isogal::ProjectTree</name>
    <message>
        <source>Trips</source>
        <translation>Рейсы</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Гравиметр</translation>
    </message>
    <message>
        <source>Datum</source>
        <translation>Исходные</translation>
    </message>
    <message>
        <source>Gravity in mGal</source>
        <translation>Сила тяжести в мГал</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Гравиметры</translation>
    </message>
    <message>
        <source>Double-click for its scale, tables and limits</source>
        <translation>Двойной щелчок — цена деления, таблицы и допуски</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Файлы</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Карты</translation>
    </message>
    <message>
        <source>%1 (out of date)</source>
        <translation>%1 (устарела)</translation>
    </message>
    <message>
        <source>Missing or changed. Double-click to relink it.</source>
        <translation>Файла нет или он изменён. Двойной щелчок — указать заново.</translation>
    </message>
    <message>
        <source>Horizons</source>
        <translation>Горизонты</translation>
    </message>
    <message>
        <source>Wells</source>
        <translation>Скважины</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>DEMs</source>
        <translation>ЦМР</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Правки</translation>
    </message>
    <message>
        <source>Relink…</source>
        <translation>Указать заново…</translation>
    </message>
    <message>
        <source>Preview and read again…</source>
        <translation>Просмотреть и прочитать заново…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Изменить…</translation>
    </message>
    <message>
        <source>Remove from the project</source>
        <translation>Убрать из проекта</translation>
    </message>
    <message>
        <source>Seismic lines</source>
        <comment>in the narrow tree</comment>
        <translation>Сейсмопрофили</translation>
    </message>
    <message>
        <source>Data sets</source>
        <translation>Наборы данных</translation>
    </message>
    <message>
        <source>Rows: %1. Double-click for its name and units.</source>
        <translation>Строк: %1. Двойной щелчок — имя и единицы измерения.</translation>
    </message>
    <message>
        <source>Click to map it</source>
        <translation>Щёлкните, чтобы построить карту</translation>
    </message>
</context>
<context>
    <name>isogal::ReadOnlyBar</name>
    <message>
        <source>Open again</source>
        <translation>Открыть снова</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Сохранить копию…</translation>
    </message>
    <message>
        <source>For viewing only, because %1. Changes to the map&apos;s layers are not saved.</source>
        <translation>Только просмотр, так как %1. Изменения слоёв карты не сохраняются.</translation>
    </message>
</context>
<context>
    <name>isogal::ReviewView</name>
    <message>
        <source>Review</source>
        <translation>Контроль</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Очередь</translation>
    </message>
    <message>
        <source>To re-observe</source>
        <translation>Перенаблюдать</translation>
    </message>
    <message>
        <source>Log of decisions</source>
        <translation>Журнал решений</translation>
    </message>
    <message>
        <source>Your name</source>
        <translation>Ваша фамилия</translation>
    </message>
    <message>
        <source>Reason; needed to overrule</source>
        <translation>Основание; обязательно при отклонении</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Утвердить</translation>
    </message>
    <message>
        <source>Overrule</source>
        <translation>Отклонить</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Исправить</translation>
    </message>
    <message>
        <source>Effect, mGal</source>
        <translation>Влияние, мГал</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Причина</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Рейс</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Stations lost</source>
        <translation>Потеряно пунктов</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>Nothing to review yet</source>
        <translation>Проверять пока нечего</translation>
    </message>
    <message>
        <source>Suspect readings, ties and trips queue up here. Drop the meters&apos; files on this window.</source>
        <translation>Здесь собираются сомнительные отсчёты, связи и рейсы. Перетащите файлы гравиметров в это окно.</translation>
    </message>
    <message>
        <source>No findings</source>
        <translation>Замечаний нет</translation>
    </message>
    <message>
        <source>The tests found nothing to set aside. They can judge only what a repeat checks.</source>
        <translation>Проверки не нашли, что отбраковать. Судить они могут лишь о том, что проконтролировано повторением.</translation>
    </message>
    <message>
        <source>As diagnosed: %1</source>
        <translation>По диагнозу: %1</translation>
    </message>
    <message>
        <source>Findings selected: %1</source>
        <translation>Выбрано замечаний: %1</translation>
    </message>
    <message>
        <source>One decision holds for all that are open, and each is logged. Causes: %1. The largest effect is %2 mGal.</source>
        <translation>Одно решение относится ко всем открытым, и каждое попадёт в журнал. Причины: %1. Наибольшее влияние — %2 мГал.</translation>
    </message>
    <message>
        <source>Already decided, and left as they are: %1. To change one, select it alone.</source>
        <translation>Уже решены и останутся как есть: %1. Чтобы изменить решение, выберите одно замечание.</translation>
    </message>
    <message>
        <source>As diagnosed</source>
        <translation>По диагнозу</translation>
    </message>
</context>
<context>
    <name>isogal::ScaleHistogram</name>
    <message>
        <source>Drag an end of the colour scale. A double click restores it.</source>
        <translation>Перетащите край цветовой шкалы. Двойной щелчок возвращает его на место.</translation>
    </message>
</context>
<context>
    <name>isogal::SeismicPage</name>
    <message>
        <source>Computing…</source>
        <translation>Идёт расчёт…</translation>
    </message>
    <message>
        <source>There is no horizon yet. On the page Section, choose Track and click a reflection.</source>
        <translation>Горизонтов пока нет. На странице «Разрез» выберите «Корреляция» и щёлкните отражение.</translation>
    </message>
    <message>
        <source>Horizon %1</source>
        <translation>Горизонт %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Wells&apos; tops are matched by it.</source>
        <translation>По нему находятся отбивки в скважинах.</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>Профиль %1</translation>
    </message>
    <message>
        <source>Import stacking velocities…</source>
        <translation>Импорт скоростей суммирования…</translation>
    </message>
    <message>
        <source>Add a line with gathers…</source>
        <translation>Добавить профиль с сейсмограммами…</translation>
    </message>
    <message>
        <source>Go to the line %1</source>
        <translation>Перейти к профилю %1</translation>
    </message>
</context>
<context>
    <name>isogal::SeismicView</name>
    <message>
        <source>Seismic</source>
        <translation>Сейсмика</translation>
    </message>
    <message>
        <source>The line</source>
        <translation>Профиль</translation>
    </message>
    <message>
        <source>The horizon</source>
        <translation>Горизонт</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Обработка</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Model gravity along this line</source>
        <translation>Гравитационная модель по этому профилю</translation>
    </message>
    <message>
        <source>Import stacking velocities…</source>
        <translation>Импорт скоростей суммирования…</translation>
    </message>
    <message>
        <source>Attach a section…</source>
        <translation>Присоединить разрез…</translation>
    </message>
    <message>
        <source>Remove this section</source>
        <translation>Удалить этот разрез</translation>
    </message>
    <message>
        <source>New horizon…</source>
        <translation>Новый горизонт…</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Горизонт</translation>
    </message>
    <message>
        <source>No seismic lines yet</source>
        <translation>Сейсмических профилей пока нет</translation>
    </message>
    <message>
        <source>Drop SEG-Y or SU files on this window. They stay where they are, and the project links them.</source>
        <translation>Перетащите в это окно файлы SEG-Y или SU. Они останутся на месте, а проект сохранит ссылки на них.</translation>
    </message>
</context>
<context>
    <name>isogal::SphericityView</name>
    <message>
        <source>Sphericity</source>
        <translation>Сферичность</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Пункты</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Статистика</translation>
    </message>
    <message>
        <source>Slab minus cap</source>
        <translation>Плоский слой минус сегмент</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>Карты</translation>
    </message>
    <message>
        <source>Four maps</source>
        <translation>Четыре карты</translation>
    </message>
    <message>
        <source>Off: only the lower two, and larger</source>
        <translation>Если выключено — только две нижние, но крупнее</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Графики</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Таблицы</translation>
    </message>
    <message>
        <source>No anomalies yet</source>
        <translation>Аномалий пока нет</translation>
    </message>
    <message>
        <source>Spherical minus flat needs stations with gravity, latitude and height, and for its terrain a DEM. Drop them on this window.</source>
        <translation>Для сравнения сферы с плоскостью нужны пункты с силой тяжести, широтой и высотой, а для учёта рельефа — ЦМР. Перетащите файлы в это окно.</translation>
    </message>
    <message>
        <source>Spherical minus flat is out of date</source>
        <translation>Сравнение сферы с плоскостью устарело</translation>
    </message>
    <message>
        <source>Spherical minus flat</source>
        <translation>Сфера минус плоскость</translation>
    </message>
    <message>
        <source>Reduces the survey on a sphere and on a plane, from the same stations, DEMs, density and radius, and shows whether the difference matters.</source>
        <translation>Редуцирует съёмку на сфере и на плоскости при тех же пунктах, ЦМР, плотности и радиусе и показывает, существенна ли разность.</translation>
    </message>
    <message>
        <source>Compute</source>
        <translation>Вычислить</translation>
    </message>
    <message>
        <source>Provisional. </source>
        <translation>Предварительно. </translation>
    </message>
</context>
<context>
    <name>isogal::StartPage</name>
    <message>
        <source>Drop the meters&apos; files, the stations&apos; coordinates and any DEMs on this window. Every change is saved at once, and can be undone.</source>
        <translation>Перетащите в это окно файлы гравиметров, координаты пунктов и ЦМР. Каждое изменение сразу сохраняется, и его можно отменить.</translation>
    </message>
    <message>
        <source>Those you open are listed here.</source>
        <translation>Здесь появятся проекты, которые вы открывали.</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Изменён</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Папка</translation>
    </message>
    <message>
        <source>Remove from this list</source>
        <translation>Убрать из списка</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Начало работы</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Недавние проекты</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>не найден</translation>
    </message>
</context>
<context>
    <name>isogal::StatusBar</name>
    <message>
        <source>Open the file</source>
        <translation>Открыть файл</translation>
    </message>
    <message>
        <source>Provisional; findings that await a decision: %1</source>
        <translation>Предварительно; замечаний без решения: %1</translation>
    </message>
</context>
<context>
    <name>isogal::TableTabs</name>
    <message>
        <source>Find</source>
        <translation>Найти</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Экспорт…</translation>
    </message>
</context>
<context>
    <name>isogal::TableView</name>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Copy all rows</source>
        <translation>Копировать все строки</translation>
    </message>
</context>
<context>
    <name>isogal::TerrainView</name>
    <message>
        <source>Terrain</source>
        <translation>Рельеф</translation>
    </message>
    <message>
        <source>Distance, km</source>
        <translation>Расстояние, км</translation>
    </message>
    <message>
        <source>Correction, mGal</source>
        <translation>Поправка, мГал</translation>
    </message>
    <message>
        <source>Export zones…</source>
        <translation>Экспорт зон…</translation>
    </message>
    <message>
        <source>Terrain correction</source>
        <translation>Поправка за рельеф</translation>
    </message>
    <message>
        <source>The terrain corrections are out of date</source>
        <translation>Поправки за рельеф устарели</translation>
    </message>
    <message>
        <source>The job is too large to run after every change. Only new or moved stations are computed.</source>
        <translation>Расчёт слишком велик, чтобы повторять его после каждой правки. Вычисляются только новые и перемещённые пункты.</translation>
    </message>
    <message>
        <source>Compute terrain</source>
        <translation>Вычислить поправки</translation>
    </message>
    <message>
        <source>No terrain corrections yet</source>
        <translation>Поправок за рельеф пока нет</translation>
    </message>
    <message>
        <source>They need stations with coordinates and heights, and one or more DEMs: GeoTIFF, SRTM tiles, netCDF, Surfer or ASCII grids. Drop them on this window.</source>
        <translation>Нужны пункты с координатами и высотами и хотя бы одна ЦМР: GeoTIFF, листы SRTM, netCDF, сетки Surfer или ASCII. Перетащите файлы в это окно.</translation>
    </message>
    <message>
        <source>Click a station to see where its correction comes from.</source>
        <translation>Щёлкните по пункту, чтобы увидеть состав его поправки.</translation>
    </message>
    <message>
        <source>Station %1: reading the DEMs…</source>
        <translation>Пункт %1: чтение ЦМР…</translation>
    </message>
    <message>
        <source>By distance</source>
        <translation>По расстоянию</translation>
    </message>
    <message>
        <source>By azimuth</source>
        <translation>По азимуту</translation>
    </message>
    <message>
        <source>By distance: each ring, and their running sum</source>
        <translation>По расстоянию: кольца и накопленная сумма</translation>
    </message>
    <message>
        <source>By azimuth, mGal in 15°; hatched: negative</source>
        <translation>По азимуту, мГал на 15°; штриховка — минус</translation>
    </message>
    <message>
        <source>By azimuth, mGal in 15°</source>
        <translation>По азимуту, мГал на 15°</translation>
    </message>
    <message>
        <source>Station %1: %2 mGal</source>
        <translation>Пункт %1: %2 мГал</translation>
    </message>
</context>
<context>
    <name>isogal::TripsView</name>
    <message>
        <source>%1. Drift: %2; degrees of freedom: %3</source>
        <translation>%1. Кривая нуль-пункта: %2; степеней свободы: %3</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Рейсы</translation>
    </message>
    <message>
        <source>Click a reading to pick it; Ctrl adds. Shift and drag picks a span. A double click shows all.</source>
        <translation>Щелчок выбирает отсчёт, Ctrl добавляет. Протяжка с Shift выбирает интервал. Двойной щелчок показывает всё.</translation>
    </message>
    <message>
        <source>All trips</source>
        <translation>Все рейсы</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Состояние</translation>
    </message>
    <message>
        <source>Occupations</source>
        <translation>Наблюдения</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Отсчёты</translation>
    </message>
    <message>
        <source>Exclude with a reason…</source>
        <translation>Исключить с основанием…</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Правка</translation>
    </message>
    <message>
        <source>No readings yet</source>
        <translation>Отсчётов пока нет</translation>
    </message>
    <message>
        <source>Drop the meters&apos; files on this window, together with a table of the stations&apos; coordinates. A dial meter&apos;s readings are typed in under Survey, Field book.</source>
        <translation>Перетащите в это окно файлы гравиметров и таблицу координат пунктов. Отсчёты по микрометру вводятся через меню «Съёмка», «Полевой журнал».</translation>
    </message>
    <message>
        <source>%1: open</source>
        <translation>%1: открыто</translation>
    </message>
    <message>
        <source>%1: approved</source>
        <translation>%1: утверждено</translation>
    </message>
    <message>
        <source>%1: overruled</source>
        <translation>%1: отклонено</translation>
    </message>
    <message>
        <source>Show it in Review</source>
        <translation>Показать на вкладке «Контроль»</translation>
    </message>
</context>
<context>
    <name>isogal::View</name>
    <message>
        <source>Export</source>
        <translation>Экспорт</translation>
    </message>
    <message>
        <source>Map as PNG, PDF or SVG…</source>
        <translation>Карта в PNG, PDF или SVG…</translation>
    </message>
    <message>
        <source>PNG picture (*.png);;PDF (*.pdf);;SVG (*.svg)</source>
        <translation>Рисунок PNG (*.png);;PDF (*.pdf);;SVG (*.svg)</translation>
    </message>
    <message>
        <source>Grid…</source>
        <translation>Сетка…</translation>
    </message>
    <message>
        <source>Isolines…</source>
        <translation>Изолинии…</translation>
    </message>
    <message>
        <source>GeoPackage (*.gpkg);;Shapefile (*.shp);;GeoJSON (*.geojson);;KML (*.kml);;DXF (*.dxf)</source>
        <translation>GeoPackage (*.gpkg);;Шейп-файл (*.shp);;GeoJSON (*.geojson);;KML (*.kml);;DXF (*.dxf)</translation>
    </message>
    <message>
        <source>;;PDF (*.pdf)</source>
        <translation>;;PDF (*.pdf)</translation>
    </message>
    <message>
        <source>;;GPS waypoints (*.gpx)</source>
        <translation>;;Путевые точки GPS (*.gpx)</translation>
    </message>
</context>
</TS>
