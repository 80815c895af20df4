## Pictures of constructions

five-link-overview = Çıxış bəndi ED çevrəsinin CD sürgüqolunun cızdığı torun kəsiyi ilə kəsişdiyi yerdə dayanır.
rssr-torus-overview = Çıxış bəndi C nöqtəsinin çevrəsinin BC sürgüqolunun cızdığı torun kəsiyi ilə kəsişdiyi yerdə dayanır.
rssr-sphere-overview = C öz çevrəsinin mərkəzi B olan b radiuslu sferanın kəsiyi ilə kəsişdiyi yerdədir.
torus-holds-no-position = Bu budağın heç bir stasionar vəziyyəti torun üzərində deyil.
section-of-mesh = şəbəkə modelinin kəsiyi
crank-turning = dirsəyin fırlanma istiqaməti
theorem-plane = dirsəyin oxundan və B nöqtəsindən keçən müstəvi
theorem-holds = { $name } müstəvidədir
theorem-fails = { $name }: müstəviyə qədər { $distance }
theorem-distance = { $name } nöqtəsindən müstəviyə qədər məsafə
no-assembly-in-ranges = φ { $ranges } olduqda yığım yoxdur: { $condition }.
not-built-in = daxili qurma yoxdur: { $name }
no-length-to-convert = heç bir l{ $unknown } bu k əmsalını vermir
no-construction-to-convert = { $kind } mexanizmində “{ $show }” qurması yoxdur; beşbəndli mexanizmin, RSSR mexanizminin və dördbəndli mexanizmin sintezinin qurmalarını yazmaq olar
object-is-missing = { $name } yoxdur: { $why }.
given-none = beləsi yoxdur
given-by-open-mechanism = mexanizm burada yığılmır
look-of-nothing = show: bu addıma qədər “{ $name }” qurulmayıb{ $hint }
look-of-wrong-kind = show: “{ $name }” — { $found }, tələb olunur: { $wanted }
ruler-instructions = Ölçmə: iki nöqtə məsafəni, üçüncü nöqtə isə ikincidəki bucağı verir. Bitirmək üçün M.
hover-radius = radius { $radius }
hover-length = çertyojda uzunluq { $length }
hover-torus-radii = böyük radius { $major }, doğuranın radiusu { $tube }
function-indices = Elementlərin sayı qədər 1, 2, …
function-intersect-three = Hər üç səthin ortaq nöqtələri.

## The words of the files in assets/constructions. A field is written ‹so›.

built-in-Lay-out-the-axes-Q-at-height-e-and-the-output-pivot-E-at-g-along-the-output-axis-QE = Oxları, e hündürlüyündə Q nöqtəsini və QE oxu boyunca g məsafəsində çıxış bəndinin E dayağını qururuq.
built-in-output-axis = çıxış bəndinin oxu
built-in-Draw-the-crank-axis-OA-at-the-angle-to-Y-with-A-at-the-distance-f = Dirsəyin OA oxunu Y oxu ilə α bucağı altında çəkirik; A nöqtəsi f məsafəsindədir.
built-in-crank-axis = dirsəyin oxu
built-in-The-crank-plane-x1Ay1-is-square-to-OA-B-runs-on-a-circle-of-radius-a-in-it = Dirsəyin x₁Ay₁ müstəvisi OA oxuna perpendikulyardır; B bu müstəvidə a radiuslu çevrə üzrə hərəkət edir.
built-in-crank-plane = dirsəyin müstəvisi
built-in-circle-of-B = B nöqtəsinin çevrəsi
built-in-In-a-plane-through-OA-draw-the-coupler-circle-of-radius-c-centred-at-R-b-a-from-A-trim-what-lies-beyond-the-axis = OA oxundan keçən müstəvidə mərkəzi A nöqtəsindən R = b ± a məsafəsində olan c radiuslu sürgüqolu çevrəsini qururuq; oxdan o yana keçən hissəni kəsirik.
built-in-nth-coupler-circle = ‹#:sürgüqolu çevrəsi;›
built-in-plane-through-OA = OA oxundan keçən müstəvi
built-in-Revolve-the-coupler-circle-about-OA-With-AB-and-BC-in-line-D-must-lie-on-this-torus = Sürgüqolu çevrəsini OA ətrafında fırladırıq. AB və BC bir düz xətt üzərində olduqda D bu torun üzərindədir.
built-in-position-external-internal-torus = ‹position:xarici;daxili› tor
built-in-inner-sheet = daxili oyuq
built-in-Section-the-torus-by-the-output-plane-y-g-in-which-D-moves = Toru D nöqtəsinin hərəkət etdiyi y = g çıxış müstəvisi ilə kəsirik.
built-in-output-plane-y-g = çıxış müstəvisi y = g
built-in-section = kəsik
built-in-Draw-the-ED-circle-of-radius-d-Where-it-crosses-the-section-is-D-which-gives = d radiuslu ED çevrəsini qururuq. Onun kəsiklə kəsişməsi D nöqtəsidir və ψ bucağını verir.
built-in-ED-circle = ED çevrəsi
built-in-others-apart-another-circuit = ‹others_apart:başqa budaq;›
built-in-position-internal-external-torus = ‹position:daxili;xarici› tor
built-in-section-of-the-plane-that-caps-the-torus = tora çevrə boyunca toxunan müstəvinin izi
built-in-Section-the-sphere-of-radius-c-about-D-by-the-crank-plane-C-lies-on-this-circle-of-radius-r-about-D = Mərkəzi D olan c radiuslu sferanı dirsəyin müstəvisi ilə kəsirik: C mərkəzi D′ olan bu r radiuslu çevrənin üzərindədir.
built-in-sphere-about-D = D mərkəzli sfera
built-in-section-of-the-sphere = sferanın kəsiyi
built-in-The-circle-of-radius-b-r-about-D-touches-the-circle-of-B-at-B-which-gives = Mərkəzi D′ olan b ± r radiuslu çevrə dirsəyin çevrəsinə B nöqtəsində toxunur və φ bucağını verir.
built-in-radius-sum-or-difference-b-r-b-r = radiusu ‹sum_or_difference:b + r;|b − r|›
built-in-The-crank-AB-turns-about-Z-and-carries-a-hinge-at-B-that-is-tilted-by = AB dirsəyi Z ətrafında fırlanır; onun B nöqtəsindəki oynağı α bucağı qədər maildir.
built-in-The-ball-joint-C-runs-on-a-circle-of-radius-b-about-that-hinge = C sferik oynağı həmin oynaq ətrafında b radiuslu çevrə üzrə hərəkət edir.
built-in-The-circle-is-skew-to-Z-Revolved-it-sweeps-every-place-that-C-can-reach = Çevrə Z oxu ilə çarpazdır. Fırlandıqda o, C nöqtəsinin çata bildiyi bütün yerlərdən keçir.
built-in-C-is-also-at-the-distance-c-from-the-fixed-ball-joint-D-That-sphere-cuts-the-surface-in-the-path-of-C = C həm də tərpənməz D sferik oynağından c məsafəsindədir. Bu sfera səthi C nöqtəsinin trayektoriyası boyunca kəsir.
built-in-path-of-C = C nöqtəsinin trayektoriyası
built-in-The-circle-crosses-the-path-at-the-two-assemblies-of-C = Çevrə trayektoriyanı C nöqtəsinin iki yığımdakı vəziyyətlərində kəsir.
built-in-Lay-out-the-frame-and-turn-the-crank-AB-to-the-angle = Dayağı qururuq və AB dirsəyini φ bucağı qədər döndəririk.
built-in-C-is-at-the-distance-b-from-B-so-it-lies-on-this-sphere = C nöqtəsi B nöqtəsindən b məsafəsindədir, deməli bu sferanın üzərindədir.
built-in-sphere-about-B = B mərkəzli sfera
built-in-C-also-lies-in-the-output-plane-y-g-which-cuts-the-sphere-in-a-circle-of-radius-r1 = C həm də sferanı r₁ radiuslu çevrə üzrə kəsən y = g çıxış müstəvisindədir.
built-in-C-is-at-the-distance-c-from-D-on-this-circle-in-the-same-plane = C nöqtəsi D nöqtəsindən c məsafəsində, həmin müstəvidəki bu çevrənin üzərindədir.
built-in-circle-of-C = C nöqtəsinin çevrəsi
built-in-The-two-crossings-are-the-two-assemblies-of-C-each-gives-a = İki kəsişmə nöqtəsi C nöqtəsinin iki yığımdakı vəziyyətləridir; hər biri bir ψ verir.
built-in-Lay-out-the-axes-Q-at-height-e-and-the-output-pivot-D-at-g-along-the-output-axis-QD = Oxları, e hündürlüyündə Q nöqtəsini və QD oxu boyunca g məsafəsində çıxış bəndinin D dayağını qururuq.
built-in-The-crank-plane-is-square-to-OA-B-runs-on-a-circle-of-radius-a-in-it = Dirsəyin müstəvisi OA oxuna perpendikulyardır; B bu müstəvidə a radiuslu çevrə üzrə hərəkət edir.
built-in-In-a-plane-through-OA-draw-the-coupler-circle-of-radius-b-about-B-trim-what-lies-beyond-the-axis = OA oxundan keçən müstəvidə mərkəzi B olan b radiuslu sürgüqolu çevrəsini qururuq; oxdan o yana keçən hissəni kəsirik.
built-in-coupler-circle = sürgüqolu çevrəsi
built-in-Revolve-the-coupler-circle-about-OA-With-BC-in-a-plane-through-the-axis-C-must-lie-on-this-torus = Sürgüqolu çevrəsini OA ətrafında fırladırıq. BC oxla bir müstəvidə olduqda C bu torun üzərindədir.
built-in-torus = tor
built-in-Section-the-torus-by-the-output-plane-y-g-in-which-C-moves = Toru C nöqtəsinin hərəkət etdiyi y = g çıxış müstəvisi ilə kəsirik.
built-in-Draw-the-circle-of-radius-c-about-D-Where-it-crosses-the-section-is-C-which-gives = Mərkəzi D olan c radiuslu çevrəni qururuq. Onun kəsiklə kəsişməsi C nöqtəsidir və ψ bucağını verir.
built-in-DC-circle = DC çevrəsi
built-in-Section-the-sphere-of-radius-b-about-C-by-the-crank-plane-B-lies-on-this-circle-about-C = Mərkəzi C olan b radiuslu sferanı dirsəyin müstəvisi ilə kəsirik: B mərkəzi C′ olan bu çevrənin üzərindədir.
built-in-sphere-about-C = C mərkəzli sfera
built-in-That-circle-touches-the-circle-of-B-at-B-which-gives = Bu çevrə dirsəyin çevrəsinə B nöqtəsində toxunur və φ bucağını verir.
built-in-Draw-two-rays-from-A-at-the-angle-180-k-1-k-1 = A nöqtəsindən θ = 180°·(k − 1)/(k + 1) bucağı altında iki şüa çəkirik.
built-in-Mark-C0-at-l2-l1-on-one-ray-and-C-at-l2-l1-on-the-other = Bir şüada l₂ + l₁ məsafəsində C₀, digərində l₂ − l₁ məsafəsində Cₓ nöqtəsini qeyd edirik.
built-in-D-is-as-far-from-C0-as-from-C-so-it-lies-on-the-bisector-of-C0C = D nöqtəsi C₀ və Cₓ nöqtələrindən eyni məsafədədir, deməli C₀Cₓ parçasının orta perpendikulyarı üzərindədir.
built-in-The-circle-of-radius-l3-about-C0-crosses-the-bisector-at-the-two-candidates-for-D = Mərkəzi C₀ olan l₃ radiuslu çevrə orta perpendikulyarı D nöqtəsinin iki mümkün vəziyyətində kəsir.
built-in-D-1-nl0-length1-nrejected = D_1\nl₀ = ‹length1›\nyaramır
built-in-D-2-nl0-length2-nrejected = D_2\nl₀ = ‹length2›\nyaramır
built-in-The-crank-rocker-in-its-two-extreme-positions = Dirsək-mancanaq mexanizmi iki kənar vəziyyətində.
built-in-Lay-out-the-frame-AD-and-the-circle-of-radius-l3-about-D-on-which-C0-and-C-lie = AD dayağını və üzərində C₀ və Cₓ nöqtələri olan, mərkəzi D olan l₃ radiuslu çevrəni qururuq.
built-in-Guess-l-unknown-guess1-the-rays-make-theta1-3-k-k1-4-against-the-theta-3-wanted = l‹unknown› = ‹guess1› qəbul edirik: şüalar arasında θ = ‹theta1:3›° (k = ‹k1:4›), tələb olunan isə ‹theta:3›°.
built-in-Guess-l-unknown-guess2-the-rays-make-theta2-3-k-k2-4-against-the-theta-3-wanted = l‹unknown› = ‹guess2› qəbul edirik: şüalar arasında θ = ‹theta2:3›° (k = ‹k2:4›), tələb olunan isə ‹theta:3›°.
built-in-Interpolate-l-unknown-guess3-the-rays-make-theta3-3-k-k3-4-against-the-theta-3-wanted = İnterpolyasiya ilə l‹unknown› = ‹guess3›: şüalar arasında θ = ‹theta3:3›° (k = ‹k3:4›), tələb olunan isə ‹theta:3›°.
built-in-Interpolate-l-unknown-guess4-the-rays-make-theta4-3-k-k4-4-against-the-theta-3-wanted = İnterpolyasiya ilə l‹unknown› = ‹guess4›: şüalar arasında θ = ‹theta4:3›° (k = ‹k4:4›), tələb olunan isə ‹theta:3›°.
built-in-In-the-limit-l1-AC0-AC-2-and-l2-AC0-AC-2 = Limitdə l₁ = (AC₀ − ACₓ)/2 və l₂ = (AC₀ + ACₓ)/2.
built-in-The-circle-of-radius-l0-about-A-crosses-the-bisector-at-the-two-candidates-for-D = Mərkəzi A olan l₀ radiuslu çevrə orta perpendikulyarı D nöqtəsinin iki mümkün vəziyyətində kəsir.
built-in-D-1-nl3-length1-nrejected = D_1\nl₃ = ‹length1›\nyaramır
built-in-D-2-nl3-length2-nrejected = D_2\nl₃ = ‹length2›\nyaramır
built-in-A-circle-of-radius-r-at-the-distance-R-from-an-axis = Oxdan R məsafəsində yerləşən r radiuslu çevrə.
built-in-Revolve-it-into-a-torus = Onu fırladıb tor alırıq.
built-in-A-tangent-from-O-to-the-circle-rises-at-tilt-2-The-plane-through-it-and-Y-touches-the-torus-twice = O nöqtəsindən çevrəyə çəkilən toxunan ‹tilt:2›° maildir. Ondan və Y oxundan keçən müstəvi tora iki dəfə toxunur.
built-in-It-cuts-the-torus-in-two-circles-each-of-radius-radius1 = O, toru hər birinin radiusu ‹radius1› olan iki çevrə üzrə kəsir.
