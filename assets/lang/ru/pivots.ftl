## Pictures of constructions

five-link-overview = Выходное звено останавливается там, где окружность ED пересекает сечение тора, описанного шатуном CD.
rssr-torus-overview = Выходное звено останавливается там, где окружность точки C пересекает сечение тора, описанного шатуном BC.
rssr-sphere-overview = Точка C лежит там, где её окружность пересекает сечение сферы радиуса b с центром B.
torus-holds-no-position = Ни одно стационарное положение этой ветви не лежит на торе.
section-of-mesh = сечение сеточной модели
crank-turning = направление вращения кривошипа
theorem-plane = плоскость через ось кривошипа и B
theorem-holds = { $name } лежит в плоскости
theorem-fails = { $name }: до плоскости { $distance }
theorem-distance = расстояние от { $name } до плоскости
no-assembly-in-ranges = Сборки нет при φ { $ranges }: { $condition }.
not-built-in = нет встроенного построения { $name }
no-length-to-convert = ни одно l{ $unknown } не даёт такого коэффициента k
no-construction-to-convert = у механизма { $kind } нет построения «{ $show }»; записать можно построения пятизвенника, RSSR и синтеза четырёхзвенника
object-is-missing = Нет { $name }: { $why }.
given-none = такого нет
given-by-open-mechanism = здесь механизм не собирается
look-of-nothing = show: к этому шагу объект «{ $name }» не построен{ $hint }
look-of-wrong-kind = show: «{ $name }» — { $found }, а требуется: { $wanted }
ruler-instructions = Измерение: две точки дают расстояние, третья — угол при второй. Выход — клавиша M.
hover-radius = радиус { $radius }
hover-length = длина на чертеже { $length }
hover-torus-radii = большой радиус { $major }, радиус образующей { $tube }
function-indices = 1, 2, … по числу элементов.
function-intersect-three = Общие точки всех трёх поверхностей.

## The words of the files in assets/constructions. A field is written ‹so›.

built-in-Lay-out-the-axes-Q-at-height-e-and-the-output-pivot-E-at-g-along-the-output-axis-QE = Строим оси, точку Q на высоте e и опору E выходного звена на расстоянии g по оси QE.
built-in-output-axis = ось выходного звена
built-in-Draw-the-crank-axis-OA-at-the-angle-to-Y-with-A-at-the-distance-f = Проводим ось кривошипа OA под углом α к Y; точка A лежит на расстоянии f.
built-in-crank-axis = ось кривошипа
built-in-The-crank-plane-x1Ay1-is-square-to-OA-B-runs-on-a-circle-of-radius-a-in-it = Плоскость кривошипа x₁Ay₁ перпендикулярна OA; в ней B движется по окружности радиуса a.
built-in-crank-plane = плоскость кривошипа
built-in-circle-of-B = окружность точки B
built-in-In-a-plane-through-OA-draw-the-coupler-circle-of-radius-c-centred-at-R-b-a-from-A-trim-what-lies-beyond-the-axis = В плоскости, проходящей через OA, строим окружность шатуна радиуса c с центром на расстоянии R = b ± a от A; часть за осью отсекаем.
built-in-nth-coupler-circle = ‹#:окружность шатуна;›
built-in-plane-through-OA = плоскость, проходящая через OA
built-in-Revolve-the-coupler-circle-about-OA-With-AB-and-BC-in-line-D-must-lie-on-this-torus = Вращаем окружность шатуна вокруг OA. Когда AB и BC на одной прямой, D лежит на этом торе.
built-in-position-external-internal-torus = ‹position:внешний;внутренний› тор
built-in-inner-sheet = внутренняя полость
built-in-Section-the-torus-by-the-output-plane-y-g-in-which-D-moves = Рассекаем тор плоскостью выходного звена y = g, в которой движется D.
built-in-output-plane-y-g = плоскость выхода y = g
built-in-section = сечение
built-in-Draw-the-ED-circle-of-radius-d-Where-it-crosses-the-section-is-D-which-gives = Строим окружность ED радиуса d. Её пересечение с сечением — точка D, дающая ψ.
built-in-ED-circle = окружность ED
built-in-others-apart-another-circuit = ‹others_apart:другая ветвь;›
built-in-position-internal-external-torus = ‹position:внутренний;внешний› тор
built-in-section-of-the-plane-that-caps-the-torus = след плоскости, касающейся тора по окружности
built-in-Section-the-sphere-of-radius-c-about-D-by-the-crank-plane-C-lies-on-this-circle-of-radius-r-about-D = Рассекаем сферу радиуса c с центром D плоскостью кривошипа: C лежит на этой окружности радиуса r с центром D′.
built-in-sphere-about-D = сфера с центром D
built-in-section-of-the-sphere = сечение сферы
built-in-The-circle-of-radius-b-r-about-D-touches-the-circle-of-B-at-B-which-gives = Окружность радиуса b ± r с центром D′ касается окружности кривошипа в точке B, дающей φ.
built-in-radius-sum-or-difference-b-r-b-r = радиус ‹sum_or_difference:b + r;|b − r|›
built-in-The-crank-AB-turns-about-Z-and-carries-a-hinge-at-B-that-is-tilted-by = Кривошип AB вращается вокруг Z и несёт в точке B шарнир, наклонённый на угол α.
built-in-The-ball-joint-C-runs-on-a-circle-of-radius-b-about-that-hinge = Сферический шарнир C движется по окружности радиуса b вокруг этого шарнира.
built-in-The-circle-is-skew-to-Z-Revolved-it-sweeps-every-place-that-C-can-reach = Окружность скрещивается с Z. Вращаясь, она заметает все положения, доступные точке C.
built-in-C-is-also-at-the-distance-c-from-the-fixed-ball-joint-D-That-sphere-cuts-the-surface-in-the-path-of-C = Точка C удалена на c от неподвижного сферического шарнира D. Эта сфера пересекает поверхность по траектории C.
built-in-path-of-C = траектория C
built-in-The-circle-crosses-the-path-at-the-two-assemblies-of-C = Окружность пересекает траекторию в положениях C для двух сборок.
built-in-Lay-out-the-frame-and-turn-the-crank-AB-to-the-angle = Строим стойку и поворачиваем кривошип AB на угол φ.
built-in-C-is-at-the-distance-b-from-B-so-it-lies-on-this-sphere = Точка C удалена от B на b, поэтому лежит на этой сфере.
built-in-sphere-about-B = сфера с центром B
built-in-C-also-lies-in-the-output-plane-y-g-which-cuts-the-sphere-in-a-circle-of-radius-r1 = Точка C лежит и в плоскости выхода y = g, которая пересекает сферу по окружности радиуса r₁.
built-in-C-is-at-the-distance-c-from-D-on-this-circle-in-the-same-plane = Точка C удалена от D на c и лежит на этой окружности в той же плоскости.
built-in-circle-of-C = окружность точки C
built-in-The-two-crossings-are-the-two-assemblies-of-C-each-gives-a = Две точки пересечения — положения C в двух сборках; каждая даёт свой угол ψ.
built-in-Lay-out-the-axes-Q-at-height-e-and-the-output-pivot-D-at-g-along-the-output-axis-QD = Строим оси, точку Q на высоте e и опору D выходного звена на расстоянии g по оси QD.
built-in-The-crank-plane-is-square-to-OA-B-runs-on-a-circle-of-radius-a-in-it = Плоскость кривошипа перпендикулярна OA; в ней B движется по окружности радиуса a.
built-in-In-a-plane-through-OA-draw-the-coupler-circle-of-radius-b-about-B-trim-what-lies-beyond-the-axis = В плоскости, проходящей через OA, строим окружность шатуна радиуса b с центром B; часть за осью отсекаем.
built-in-coupler-circle = окружность шатуна
built-in-Revolve-the-coupler-circle-about-OA-With-BC-in-a-plane-through-the-axis-C-must-lie-on-this-torus = Вращаем окружность шатуна вокруг OA. Когда BC в одной плоскости с осью, C лежит на этом торе.
built-in-torus = тор
built-in-Section-the-torus-by-the-output-plane-y-g-in-which-C-moves = Рассекаем тор плоскостью выходного звена y = g, в которой движется C.
built-in-Draw-the-circle-of-radius-c-about-D-Where-it-crosses-the-section-is-C-which-gives = Строим окружность радиуса c с центром D. Её пересечение с сечением — точка C, дающая ψ.
built-in-DC-circle = окружность DC
built-in-Section-the-sphere-of-radius-b-about-C-by-the-crank-plane-B-lies-on-this-circle-about-C = Рассекаем сферу радиуса b с центром C плоскостью кривошипа: B лежит на этой окружности с центром C′.
built-in-sphere-about-C = сфера с центром C
built-in-That-circle-touches-the-circle-of-B-at-B-which-gives = Эта окружность касается окружности кривошипа в точке B, дающей φ.
built-in-Draw-two-rays-from-A-at-the-angle-180-k-1-k-1 = Проводим из A два луча под углом θ = 180°·(k − 1)/(k + 1).
built-in-Mark-C0-at-l2-l1-on-one-ray-and-C-at-l2-l1-on-the-other = Откладываем на одном луче C₀ на расстоянии l₂ + l₁, на другом — Cₓ на расстоянии l₂ − l₁.
built-in-D-is-as-far-from-C0-as-from-C-so-it-lies-on-the-bisector-of-C0C = Точка D равноудалена от C₀ и Cₓ, поэтому лежит на серединном перпендикуляре к C₀Cₓ.
built-in-The-circle-of-radius-l3-about-C0-crosses-the-bisector-at-the-two-candidates-for-D = Окружность радиуса l₃ с центром C₀ пересекает перпендикуляр в двух возможных положениях D.
built-in-D-1-nl0-length1-nrejected = D_1\nl₀ = ‹length1›\nне подходит
built-in-D-2-nl0-length2-nrejected = D_2\nl₀ = ‹length2›\nне подходит
built-in-The-crank-rocker-in-its-two-extreme-positions = Кривошипно-коромысловый механизм в двух крайних положениях.
built-in-Lay-out-the-frame-AD-and-the-circle-of-radius-l3-about-D-on-which-C0-and-C-lie = Строим стойку AD и окружность радиуса l₃ с центром D, на которой лежат C₀ и Cₓ.
built-in-Guess-l-unknown-guess1-the-rays-make-theta1-3-k-k1-4-against-the-theta-3-wanted = Задаём l‹unknown› = ‹guess1›: угол между лучами θ = ‹theta1:3›° (k = ‹k1:4›), а нужен ‹theta:3›°.
built-in-Guess-l-unknown-guess2-the-rays-make-theta2-3-k-k2-4-against-the-theta-3-wanted = Задаём l‹unknown› = ‹guess2›: угол между лучами θ = ‹theta2:3›° (k = ‹k2:4›), а нужен ‹theta:3›°.
built-in-Interpolate-l-unknown-guess3-the-rays-make-theta3-3-k-k3-4-against-the-theta-3-wanted = Интерполируем l‹unknown› = ‹guess3›: угол между лучами θ = ‹theta3:3›° (k = ‹k3:4›), а нужен ‹theta:3›°.
built-in-Interpolate-l-unknown-guess4-the-rays-make-theta4-3-k-k4-4-against-the-theta-3-wanted = Интерполируем l‹unknown› = ‹guess4›: угол между лучами θ = ‹theta4:3›° (k = ‹k4:4›), а нужен ‹theta:3›°.
built-in-In-the-limit-l1-AC0-AC-2-and-l2-AC0-AC-2 = В пределе l₁ = (AC₀ − ACₓ)/2 и l₂ = (AC₀ + ACₓ)/2.
built-in-The-circle-of-radius-l0-about-A-crosses-the-bisector-at-the-two-candidates-for-D = Окружность радиуса l₀ с центром A пересекает перпендикуляр в двух возможных положениях D.
built-in-D-1-nl3-length1-nrejected = D_1\nl₃ = ‹length1›\nне подходит
built-in-D-2-nl3-length2-nrejected = D_2\nl₃ = ‹length2›\nне подходит
built-in-A-circle-of-radius-r-at-the-distance-R-from-an-axis = Окружность радиуса r на расстоянии R от оси.
built-in-Revolve-it-into-a-torus = Вращаем её и получаем тор.
built-in-A-tangent-from-O-to-the-circle-rises-at-tilt-2-The-plane-through-it-and-Y-touches-the-torus-twice = Касательная из O к окружности наклонена на ‹tilt:2›°. Плоскость, проходящая через неё и Y, касается тора дважды.
built-in-It-cuts-the-torus-in-two-circles-each-of-radius-radius1 = Она пересекает тор по двум окружностям радиуса ‹radius1›.
