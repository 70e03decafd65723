<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>AsyShrink</name>
    <message>
      <source>The stretches of baseline must be dates for a dated series, and numbers otherwise.</source>
      <translation>Os trechos de linha de base devem ser datas numa série datada, e números nos demais casos.</translation>
    </message>
    <message>
      <source>No stretch or anchor of the baseline lies within the series. Mark others, or clear them.</source>
      <translation>Nenhum trecho ou âncora da linha de base fica dentro da série. Marque outros, ou remova-os.</translation>
    </message>
    <message>
      <source>Angles have no baseline. Smooth them as values, or switch the baseline off.</source>
      <translation>Ângulos não têm linha de base. Suavize-os como valores ou desligue a linha de base.</translation>
    </message>
    <message>
      <source>A baseline needs at least 8 different values of x.</source>
      <translation>Uma linha de base precisa de pelo menos 8 valores diferentes de x.</translation>
    </message>
    <message>
      <source>The baseline runs through the stretches and anchors that you marked.</source>
      <translation>A linha de base passa pelos trechos e âncoras que você marcou.</translation>
    </message>
    <message>
      <source>The peaks were taken to point up, from a baseline slower than about {period}.</source>
      <translation>Considerou-se que os picos apontam para cima, a partir de uma linha de base mais lenta que cerca de {period}.</translation>
    </message>
    <message>
      <source>The peaks were taken to point down, from a baseline slower than about {period}.</source>
      <translation>Considerou-se que os picos apontam para baixo, a partir de uma linha de base mais lenta que cerca de {period}.</translation>
    </message>
    <message>
      <source>The baseline follows what is slower than about {period}.</source>
      <translation>A linha de base acompanha o que é mais lento que cerca de {period}.</translation>
    </message>
    <message>
      <source>The baseline is a monotone cubic through stretches and anchors that were marked by hand.</source>
      <translation>A linha de base é uma cúbica monótona por trechos e âncoras marcados à mão.</translation>
    </message>
    <message>
      <source>The baseline is a penalised spline that was fitted together with the peaks, for periods above {period}.</source>
      <translation>A linha de base é um spline penalizado, ajustado junto com os picos, para períodos acima de {period}.</translation>
    </message>
    <message>
      <source>The baseline is a Whittaker smoother with Cauchy weights, for periods above {period}.</source>
      <translation>A linha de base é um suavizador de Whittaker com pesos de Cauchy, para períodos acima de {period}.</translation>
    </message>
    <message>
      <source>The baseline is pybaselines' asPLS, for periods above {period}.</source>
      <translation>A linha de base é o asPLS do pybaselines, para períodos acima de {period}.</translation>
    </message>
    <message>
      <source>The baseline is a penalised spline, reweighted until the peaks had no weight, for periods above {period}.</source>
      <translation>A linha de base é um spline penalizado, reponderado até os picos ficarem sem peso, para períodos acima de {period}.</translation>
    </message>
    <message>
      <source>{name} had no effect, since no baseline was asked for.</source>
      <translation>{name} não teve efeito, pois nenhuma linha de base foi pedida.</translation>
    </message>
    <message>
      <source>Baseline</source>
      <translation>Linha de base</translation>
    </message>
    <message>
      <source>Find the slow wander under a signal such as an ECG, or the background under a spectrum's peaks.</source>
      <translation>Encontra a oscilação lenta sob um sinal como um ECG, ou o fundo sob os picos de um espectro.</translation>
    </message>
    <message>
      <source>Slow drift</source>
      <translation>Deriva lenta</translation>
    </message>
    <message>
      <source>Background of peaks</source>
      <translation>Fundo dos picos</translation>
    </message>
    <message>
      <source>Background of upward peaks</source>
      <translation>Fundo de picos para cima</translation>
    </message>
    <message>
      <source>Background of downward peaks</source>
      <translation>Fundo de picos para baixo</translation>
    </message>
    <message>
      <source>Stiffness of the baseline</source>
      <translation>Rigidez da linha de base</translation>
    </message>
    <message>
      <source>The middle is what the data suggests. Go left for a baseline that bends more, right for less.</source>
      <translation>O meio é o que os dados sugerem. Vá para a esquerda para uma linha de base que se curva mais, e para a direita para menos.</translation>
    </message>
    <message>
      <source>Baseline slower than</source>
      <translation>Linha de base mais lenta que</translation>
    </message>
    <message>
      <source>Series that are smoothed together share this. Empty: each series gets its own.</source>
      <translation>Séries suavizadas juntas compartilham este valor. Vazio: cada série recebe o seu.</translation>
    </message>
    <message>
      <source>Stretches of baseline</source>
      <translation>Trechos de linha de base</translation>
    </message>
    <message>
      <source>Drag over a part of the plot that has no peaks. The baseline then runs through it.</source>
      <translation>Arraste sobre uma parte do gráfico sem picos. A linha de base passará por ela.</translation>
    </message>
    <message>
      <source>Anchors of the baseline</source>
      <translation>Âncoras da linha de base</translation>
    </message>
    <message>
      <source>Click a point that the baseline is to run through. You can drag it afterwards.</source>
      <translation>Clique num ponto por onde a linha de base deve passar. Depois você pode arrastá-lo.</translation>
    </message>
    <message>
      <source>Take out the background</source>
      <translation>Retirar o fundo</translation>
    </message>
    <message>
      <source>A derivative needs at least 8 different values of x.</source>
      <translation>Uma derivada precisa de pelo menos 8 valores diferentes de x.</translation>
    </message>
    <message>
      <source>The series is a running total, so its rate was smoothed from its increments.</source>
      <translation>A série é um total acumulado, por isso a sua taxa foi suavizada a partir dos incrementos.</translation>
    </message>
    <message>
      <source>“{name}” must be a unit of time, such as s, h, day, month or year.</source>
      <translation>“{name}” deve ser uma unidade de tempo, como s, h, day, month ou year.</translation>
    </message>
    <message>
      <source>Rate of change</source>
      <translation>Taxa de variação</translation>
    </message>
    <message>
      <source>The first derivative is the slope of the curve. The second is how fast the slope changes.</source>
      <translation>A primeira derivada é a inclinação da curva. A segunda é a rapidez com que a inclinação muda.</translation>
    </message>
    <message>
      <source>Rate per</source>
      <translation>Taxa por</translation>
    </message>
    <message>
      <source>The length of time over which the change is counted.</source>
      <translation>O intervalo de tempo em que a variação é contada.</translation>
    </message>
    <message>
      <source>{name} had no effect, since no rate of change was asked for.</source>
      <translation>{name} não teve efeito, pois nenhuma taxa de variação foi pedida.</translation>
    </message>
    <message>
      <source>Rate in percent</source>
      <translation>Taxa em porcentagem</translation>
    </message>
    <message>
      <source>Give the slope as a percentage of the curve's value there, as growth is usually given.</source>
      <translation>Dá a inclinação como porcentagem do valor da curva naquele ponto, como é usual para crescimento.</translation>
    </message>
    <message>
      <source>{name} had no effect, since it needs the first derivative of values or logarithms.</source>
      <translation>{name} não teve efeito, pois exige a primeira derivada de valores ou de logaritmos.</translation>
    </message>
    <message>
      <source>The rate of change is per {unit}.</source>
      <translation>A taxa de variação é por {unit}.</translation>
    </message>
    <message>
      <source>second</source>
      <translation>segundo</translation>
    </message>
    <message>
      <source>Points without a rate of change, as x turns or stands alone there: {count}.</source>
      <translation>Pontos sem taxa de variação, pois ali x muda de sentido ou está isolado: {count}.</translation>
    </message>
    <message>
      <source>Points without a rate in percent, as the curve is not above zero: {count}.</source>
      <translation>Pontos sem taxa em porcentagem, pois a curva não está acima de zero: {count}.</translation>
    </message>
    <message>
      <source>The rate of change has no band. Only the first derivative of a series that is smoothed alone has one.</source>
      <translation>A taxa de variação não tem faixa. Só a primeira derivada de uma série suavizada sozinha tem.</translation>
    </message>
    <message>
      <source>point</source>
      <translation>ponto</translation>
    </message>
    <message>
      <source>The derivative of order {order} was taken from the smoothed curve.</source>
      <translation>A derivada de ordem {order} foi obtida da curva suavizada.</translation>
    </message>
    <message>
      <source>It is given in percent of the curve's value, without compounding.</source>
      <translation>É dada em porcentagem do valor da curva, sem capitalização.</translation>
    </message>
    <message>
      <source>A rate in percent needs a curve that is above zero.</source>
      <translation>Uma taxa em porcentagem exige uma curva acima de zero.</translation>
    </message>
    <message>
      <source>Show the rate of this running total</source>
      <translation>Mostrar a taxa deste total acumulado</translation>
    </message>
    <message>
      <source>Peaks are listed only along x. Set “Smooth along” to the order of x.</source>
      <translation>Os picos só são listados ao longo de x. Mude “Suavizar seguindo” para a ordem de x.</translation>
    </message>
    <message>
      <source>Corrections that were passed over, since no peak is there: {count}.</source>
      <translation>Correções ignoradas por não haver pico no lugar: {count}.</translation>
    </message>
    <message>
      <source>Ranges that were not integrated, since they lie outside the series: {count}.</source>
      <translation>Intervalos não integrados por ficarem fora da série: {count}.</translation>
    </message>
    <message>
      <source>Peaks were the curve's maxima at which a matched filter exceeded the noise. They were split at the valleys, and measured on the data by local quartic fits and sums.</source>
      <translation>Os picos foram os máximos da curva em que um filtro casado superou o ruído. Foram separados nos vales, e medidos nos dados por ajustes locais de quarto grau e por somas.</translation>
    </message>
    <message>
      <source>Peaks were sought in the data with matched filters of many widths.</source>
      <translation>Os picos foram procurados nos dados com filtros casados de várias larguras.</translation>
    </message>
    <message>
      <source>They were fitted to the data by generalised least squares. Their errors allow for correlated noise, the baseline, their neighbours and the choice of shape.</source>
      <translation>Foram ajustados aos dados por mínimos quadrados generalizados. Seus erros levam em conta o ruído correlacionado, a linha de base, os vizinhos e a escolha da forma.</translation>
    </message>
    <message>
      <source>Those without a fitted shape were split at the valleys, and measured by local quartics and sums.</source>
      <translation>Os que não têm forma ajustada foram separados nos vales e medidos por quárticas locais e somas.</translation>
    </message>
    <message>
      <source>The list of peaks was edited.</source>
      <translation>A lista de picos foi editada.</translation>
    </message>
    <message>
      <source>Ranges were integrated above the baseline by the trapezoidal rule.</source>
      <translation>Os intervalos foram integrados acima da linha de base pela regra dos trapézios.</translation>
    </message>
    <message>
      <source>The ranges to integrate must be dates for a dated series, and numbers otherwise.</source>
      <translation>Os intervalos a integrar devem ser datas numa série datada, e números nos demais casos.</translation>
    </message>
    <message>
      <source>Peaks that were listed: {count}.</source>
      <translation>Picos listados: {count}.</translation>
    </message>
    <message>
      <source>No peak stands out from the noise.</source>
      <translation>Nenhum pico se destaca do ruído.</translation>
    </message>
    <message>
      <source>Only the {count} clearest peaks were measured.</source>
      <translation>Só os {count} picos mais nítidos foram medidos.</translation>
    </message>
    <message>
      <source>Peaks that were measured from the data directly, since their fit failed: {count}.</source>
      <translation>Picos medidos diretamente nos dados, porque o ajuste falhou: {count}.</translation>
    </message>
    <message>
      <source>Peaks that were measured from the data directly, since no shape fits them: {count}.</source>
      <translation>Picos medidos diretamente nos dados, porque nenhuma forma lhes serve: {count}.</translation>
    </message>
    <message>
      <source>Peaks {first} and {second} cannot be told apart. Their areas add up to {area}.</source>
      <translation>Não é possível distinguir os picos {first} e {second}. Suas áreas somam {area}.</translation>
    </message>
    <message>
      <source>Peaks that may each be two that cannot be told apart, so that the area is their sum: {count}.</source>
      <translation>Picos que podem ser dois indistinguíveis, de modo que a área é a soma deles: {count}.</translation>
    </message>
    <message>
      <source>Gaussian</source>
      <translation>Gaussiana</translation>
    </message>
    <message>
      <source>Lorentzian</source>
      <translation>Lorentziana</translation>
    </message>
    <message>
      <source>Voigt</source>
      <translation>Voigt</translation>
    </message>
    <message>
      <source>Tailing</source>
      <translation>Com cauda</translation>
    </message>
    <message>
      <source>Fronting</source>
      <translation>Com cauda frontal</translation>
    </message>
    <message>
      <source>Free form</source>
      <translation>Forma livre</translation>
    </message>
    <message>
      <source>Measured directly</source>
      <translation>Medido diretamente</translation>
    </message>
    <message>
      <source>A peak's “start” must come before its “end”.</source>
      <translation>O “start” de um pico deve vir antes do seu “end”.</translation>
    </message>
    <message>
      <source>“{name}” must be a list, with for each peak its “at” and any of: {known}.</source>
      <translation>“{name}” deve ser uma lista que tenha, para cada pico, o seu “at” e qualquer um de: {known}.</translation>
    </message>
    <message>
      <source>{name} had no effect, since no peaks were asked for.</source>
      <translation>{name} não teve efeito, pois os picos não foram pedidos.</translation>
    </message>
    <message>
      <source>List the peaks</source>
      <translation>Listar os picos</translation>
    </message>
    <message>
      <source>The position, height, width and area of each peak that noise would not have made.</source>
      <translation>A posição, a altura, a largura e a área de cada pico que o ruído não teria produzido.</translation>
    </message>
    <message>
      <source>Shape of the peaks</source>
      <translation>Forma dos picos</translation>
    </message>
    <message>
      <source>Automatic takes the shape that the data supports, and measures directly where none fits.</source>
      <translation>Automático usa a forma que os dados sustentam, e mede diretamente quando nenhuma serve.</translation>
    </message>
    <message>
      <source>Least height of a peak</source>
      <translation>Altura mínima de um pico</translation>
    </message>
    <message>
      <source>Lower peaks are not listed.</source>
      <translation>Picos mais baixos não são listados.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nenhuma</translation>
    </message>
    <message>
      <source>Added peaks</source>
      <translation>Picos acrescentados</translation>
    </message>
    <message>
      <source>A peak is listed at each of these x.</source>
      <translation>Um pico é listado em cada um destes x.</translation>
    </message>
    <message>
      <source>Removed peaks</source>
      <translation>Picos retirados</translation>
    </message>
    <message>
      <source>The peak at each of these x is not listed.</source>
      <translation>O pico em cada um destes x não é listado.</translation>
    </message>
    <message>
      <source>Corrected peaks</source>
      <translation>Picos corrigidos</translation>
    </message>
    <message>
      <source>Names, shapes, limits, and positions or widths that are held fixed.</source>
      <translation>Nomes, formas, limites, e posições ou larguras mantidas fixas.</translation>
    </message>
    <message>
      <source>Ranges to integrate</source>
      <translation>Intervalos a integrar</translation>
    </message>
    <message>
      <source>Drag over a range of x, to list its area above the baseline. It applies to all selected series.</source>
      <translation>Arraste sobre um intervalo de x para listar a sua área acima da linha de base. Vale para todas as séries selecionadas.</translation>
    </message>
    <message>
      <source>The wandering may also be slow noise, so an uncertainty band is wide enough for both readings.</source>
      <translation>A oscilação também pode ser ruído lento, por isso a faixa de incerteza é larga o bastante para as duas leituras.</translation>
    </message>
    <message>
      <source>An uncertainty band holds only if the wandering is signal. If it is slow noise, the band is too narrow.</source>
      <translation>Uma faixa de incerteza só vale se a oscilação for sinal. Se for ruído lento, a faixa fica estreita demais.</translation>
    </message>
    <message>
      <source>The series wanders, as a random walk does, and its wandering was not taken for noise.</source>
      <translation>A série vagueia como um passeio aleatório, e essa oscilação não foi tomada por ruído.</translation>
    </message>
    <message>
      <source>The noise is slow, as behind a filter: about {count} values make one independent measurement.</source>
      <translation>O ruído é lento, como depois de um filtro: cerca de {count} valores fazem uma medição independente.</translation>
    </message>
    <message>
      <source>The noise was measured in the stretch that you marked.</source>
      <translation>O ruído foi medido no trecho que você marcou.</translation>
    </message>
    <message>
      <source>An event repeats {count} times, and their mean was used to smooth each.</source>
      <translation>Um evento se repete {count} vezes, e a média deles foi usada para suavizar cada um.</translation>
    </message>
    <message>
      <source>Sparsity β</source>
      <translation>Esparsidade β</translation>
    </message>
    <message>
      <source>How fast the share of zeros α(j) grows with the level. A larger β smooths more.</source>
      <translation>A rapidez com que a proporção de zeros α(j) cresce com o nível. Um β maior suaviza mais.</translation>
    </message>
    <message>
      <source>{name} had no effect, since α was given.</source>
      <translation>{name} não teve efeito, pois α foi informado.</translation>
    </message>
    <message>
      <source>Settings for levels that are not shrunk were left out: {levels}.</source>
      <translation>Foram ignorados os ajustes de níveis que não são encolhidos: {levels}.</translation>
    </message>
    <message>
      <source>Of the four families, this fits the coefficients best: {family}.</source>
      <translation>Das quatro famílias, esta é a que melhor se ajusta aos coeficientes: {family}.</translation>
    </message>
    <message>
      <source>Of the four families, this fits best, though narrowly: {family}.</source>
      <translation>Das quatro famílias, esta é a que melhor se ajusta, por pouco: {family}.</translation>
    </message>
    <message>
      <source>Block James–Stein</source>
      <translation>James–Stein em blocos</translation>
    </message>
    <message>
      <source>Keeps or drops neighbouring coefficients together. Good for oscillations.</source>
      <translation>Mantém ou descarta juntos os coeficientes vizinhos. Bom para oscilações.</translation>
    </message>
    <message>
      <source>Empirical Bayes (Cauchy)</source>
      <translation>Bayes empírico (Cauchy)</translation>
    </message>
    <message>
      <source>Johnstone and Silverman's method, which MATLAB's denoiser uses by default.</source>
      <translation>O método de Johnstone e Silverman, que o MATLAB usa por padrão.</translation>
    </message>
    <message>
      <source>Posterior median</source>
      <translation>Mediana a posteriori</translation>
    </message>
    <message>
      <source>Cross-validation</source>
      <translation>Validação cruzada</translation>
    </message>
    <message>
      <source>The threshold with which half of the points best predict the other half.</source>
      <translation>O limiar com que metade dos pontos melhor prevê a outra metade.</translation>
    </message>
    <message>
      <source>Window</source>
      <translation>Janela</translation>
    </message>
    <message>
      <source>How many points are taken together. An odd number keeps the curve centred.</source>
      <translation>Quantos pontos são tomados juntos. Um número ímpar mantém a curva centrada.</translation>
    </message>
    <message>
      <source>Use only earlier data</source>
      <translation>Usar só dados anteriores</translation>
    </message>
    <message>
      <source>Each value is the mean of its own point and those before it. The curve then lags by half the window.</source>
      <translation>Cada valor é a média do seu ponto e dos anteriores. A curva fica então atrasada em meia janela.</translation>
    </message>
    <message>
      <source>Degree</source>
      <translation>Grau</translation>
    </message>
    <message>
      <source>Of the polynomial that is fitted in each window. A higher one keeps peaks taller, and more noise.</source>
      <translation>Do polinômio ajustado em cada janela. Um grau maior mantém os picos mais altos, e mais ruído.</translation>
    </message>
    <message>
      <source>Stiffness λ</source>
      <translation>Rigidez λ</translation>
    </message>
    <message>
      <source>The weight on the squared second differences. A larger one gives a calmer curve.</source>
      <translation>O peso dos quadrados das segundas diferenças. Um valor maior dá uma curva mais calma.</translation>
    </message>
    <message>
      <source>Cut-off</source>
      <translation>Frequência de corte</translation>
    </message>
    <message>
      <source>A wave of this frequency is halved, and faster ones are taken out. Set it well above what you want to keep.</source>
      <translation>Uma onda desta frequência cai à metade, e as mais rápidas são retiradas. Escolha um valor bem acima do que quer manter.</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>Ordem</translation>
    </message>
    <message>
      <source>A higher order cuts more sharply, and rings more. The filter runs both ways, which doubles it.</source>
      <translation>Uma ordem maior corta de forma mais abrupta e oscila mais. O filtro passa nos dois sentidos, o que a duplica.</translation>
    </message>
    <message>
      <source>For this series the degree must be from 0 to {most}.</source>
      <translation>Para esta série, o grau deve ser de 0 a {most}.</translation>
    </message>
    <message>
      <source>A window of {window} points does not fit. Here it must be from {least} to {most} points.</source>
      <translation>Uma janela de {window} pontos não serve. Aqui ela deve ter de {least} a {most} pontos.</translation>
    </message>
    <message>
      <source>A cut-off of {cutoff} does not fit. Here it must be at least {least} and below {most}, which is half the sampling rate.</source>
      <translation>Uma frequência de corte de {cutoff} não serve. Aqui ela deve ser de pelo menos {least} e menor que {most}, que é a metade da taxa de amostragem.</translation>
    </message>
    <message>
      <source>Moving average</source>
      <translation>Média móvel</translation>
    </message>
    <message>
      <source>The mean of the points around each point. Simple, but it lowers peaks and blurs steps.</source>
      <translation>A média dos pontos em torno de cada ponto. É simples, mas rebaixa os picos e borra os degraus.</translation>
    </message>
    <message>
      <source>Moving median</source>
      <translation>Mediana móvel</translation>
    </message>
    <message>
      <source>The median of the points around each point. It ignores spikes and keeps steps sharp.</source>
      <translation>A mediana dos pontos em torno de cada ponto. Ignora picos isolados e mantém os degraus nítidos.</translation>
    </message>
    <message>
      <source>Savitzky–Golay</source>
      <translation>Savitzky–Golay</translation>
    </message>
    <message>
      <source>Fits a polynomial around each point. It keeps the height of peaks better than an average.</source>
      <translation>Ajusta um polinômio em torno de cada ponto. Preserva a altura dos picos melhor do que uma média.</translation>
    </message>
    <message>
      <source>Whittaker</source>
      <translation>Whittaker</translation>
    </message>
    <message>
      <source>The curve that balances closeness to the data against bending. It bridges gaps well.</source>
      <translation>A curva que equilibra a proximidade dos dados e a curvatura. Atravessa bem as lacunas.</translation>
    </message>
    <message>
      <source>Butterworth low-pass</source>
      <translation>Passa-baixa de Butterworth</translation>
    </message>
    <message>
      <source>Halves a wave at its cut-off, and takes out faster ones. It runs both ways, so nothing is delayed.</source>
      <translation>Reduz à metade uma onda na frequência de corte e retira as mais rápidas. Corre nos dois sentidos, e por isso nada se atrasa.</translation>
    </message>
    <message>
      <source>The last level kept (“primary_level”) is {wanted}, which leaves nothing to shrink. For a series of this length choose {most} or less.</source>
      <translation>O último nível mantido (“primary_level”) é {wanted}, e não sobra nada para encolher. Para uma série deste tamanho, escolha {most} ou menos.</translation>
    </message>
    <message>
      <source>The series is short, so the last level kept is {level}.</source>
      <translation>A série é curta, por isso o último nível mantido é {level}.</translation>
    </message>
    <message>
      <source>{name} had no effect, since this method does not use it.</source>
      <translation>{name} não teve efeito, pois este método não usa essa opção.</translation>
    </message>
    <message>
      <source>{name} had no effect, since no prior was chosen by questions.</source>
      <translation>{name} não teve efeito, pois nenhuma priori foi escolhida por perguntas.</translation>
    </message>
    <message>
      <source>{name} had no effect, since the filter's size was given.</source>
      <translation>{name} não teve efeito, pois o tamanho do filtro foi informado.</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Suavização</translation>
    </message>
    <message>
      <source>The middle is what the data suggests. Go left to keep more detail, right for a calmer curve.</source>
      <translation>O meio é o que os dados sugerem. Vá para a esquerda para manter mais detalhes, e para a direita para uma curva mais calma.</translation>
    </message>
    <message>
      <source>Wavelet</source>
      <translation>Wavelet</translation>
    </message>
    <message>
      <source>The building block of the curve. Haar suits steps; higher numbers suit smooth shapes.</source>
      <translation>A peça de que a curva é feita. Haar serve para degraus; números maiores, para formas suaves.</translation>
    </message>
    <message>
      <source>Ends</source>
      <translation>Extremos</translation>
    </message>
    <message>
      <source>Choose Periodic only if the end of the series joins its start, or to follow the paper.</source>
      <translation>Escolha Periódicos só se o fim da série se une ao início, ou para seguir o artigo.</translation>
    </message>
    <message>
      <source>Reflected</source>
      <translation>Refletidos</translation>
    </message>
    <message>
      <source>Periodic</source>
      <translation>Periódicos</translation>
    </message>
    <message>
      <source>Last level kept J₀</source>
      <translation>Último nível mantido J₀</translation>
    </message>
    <message>
      <source>This level and all coarser ones stay as they are. Finer levels are shrunk.</source>
      <translation>Este nível e os mais grossos ficam como estão. Os mais finos são encolhidos.</translation>
    </message>
    <message>
      <source>Average over all shifts</source>
      <translation>Média dos deslocamentos</translation>
    </message>
    <message>
      <source>Translation-invariant shrinkage: fewer ripples beside jumps, but slower.</source>
      <translation>Encolhimento invariante por translação: menos ondulações junto aos saltos, porém mais lento.</translation>
    </message>
    <message>
      <source>Choose the prior by</source>
      <translation>Escolher a priori por</translation>
    </message>
    <message>
      <source>How the prior's settings are chosen (elicitation).</source>
      <translation>Como os parâmetros da priori são escolhidos (elicitação).</translation>
    </message>
    <message>
      <source>The paper's presets</source>
      <translation>Os valores do artigo</translation>
    </message>
    <message>
      <source>Values that I type</source>
      <translation>Valores que eu digito</translation>
    </message>
    <message>
      <source>A few questions</source>
      <translation>Algumas perguntas</translation>
    </message>
    <message>
      <source>Fitting to the data</source>
      <translation>Ajuste aos dados</translation>
    </message>
    <message>
      <source>How much of the fine detail is real?</source>
      <translation>Quanto do detalhe fino é real?</translation>
    </message>
    <message>
      <source>The more of it is real, the less is smoothed away.</source>
      <translation>Quanto mais for real, menos é removido.</translation>
    </message>
    <message>
      <source>Very little</source>
      <translation>Muito pouco</translation>
    </message>
    <message>
      <source>Some</source>
      <translation>Uma parte</translation>
    </message>
    <message>
      <source>Much of it</source>
      <translation>Grande parte</translation>
    </message>
    <message>
      <source>Which way do the large changes lean, and how strongly?</source>
      <translation>Para que lado pendem as grandes mudanças, e com que força?</translation>
    </message>
    <message>
      <source>The picture shows the prior over this series' coefficients: lean to where the far bars are.</source>
      <translation>O desenho mostra a priori sobre os coeficientes desta série: incline-a para onde estão as barras distantes.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>A small network sets the priors for your data, in three wavelets. The most accurate choice for most series.</source>
      <translation>Uma pequena rede define as prioris para os seus dados, em três wavelets. A escolha mais precisa para a maioria das séries.</translation>
    </message>
    <message>
      <source>The method must be a name, such as “auto”. Give positions as x=, after the series.</source>
      <translation>O método deve ser um nome, como “auto”. Informe as posições com x=, depois da série.</translation>
    </message>
    <message>
      <source>“{name}” is not a method. Choose one of: {known}.</source>
      <translation>“{name}” não é um método. Escolha um destes: {known}.</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Limiar</translation>
    </message>
    <message>
      <source>Soft also shrinks what it keeps, for a calmer curve. Hard keeps peaks at full height.</source>
      <translation>O suave também encolhe o que mantém, e dá uma curva mais calma. O duro mantém a altura dos picos.</translation>
    </message>
    <message>
      <source>Soft</source>
      <translation>Suave</translation>
    </message>
    <message>
      <source>Hard</source>
      <translation>Duro</translation>
    </message>
    <message>
      <source>Universal threshold</source>
      <translation>Limiar universal</translation>
    </message>
    <message>
      <source>Donoho and Johnstone's threshold, which almost no noise passes. Very smooth.</source>
      <translation>O limiar de Donoho e Johnstone, que quase nenhum ruído ultrapassa. Muito liso.</translation>
    </message>
    <message>
      <source>Minimax threshold</source>
      <translation>Limiar minimax</translation>
    </message>
    <message>
      <source>A lower threshold than the universal one, which keeps more detail.</source>
      <translation>Um limiar menor que o universal, que mantém mais detalhes.</translation>
    </message>
    <message>
      <source>SURE threshold</source>
      <translation>Limiar SURE</translation>
    </message>
    <message>
      <source>For each level, the threshold with the least estimated error.</source>
      <translation>Em cada nível, o limiar com o menor erro estimado.</translation>
    </message>
    <message>
      <source>False discovery rate</source>
      <translation>Taxa de falsas descobertas</translation>
    </message>
    <message>
      <source>Keeps the coefficients that a multiple test finds real.</source>
      <translation>Mantém os coeficientes que um teste múltiplo considera reais.</translation>
    </message>
    <message>
      <source>Rate q</source>
      <translation>Taxa q</translation>
    </message>
    <message>
      <source>The share of the kept coefficients that may be noise.</source>
      <translation>A proporção dos coeficientes mantidos que pode ser ruído.</translation>
    </message>
    <message>
      <source>Large posterior mode</source>
      <translation>Maior moda a posteriori</translation>
    </message>
    <message>
      <source>The Bayesian threshold rule of Cutillo and others.</source>
      <translation>A regra bayesiana de limiar de Cutillo e outros.</translation>
    </message>
    <message>
      <source>Strength k</source>
      <translation>Força k</translation>
    </message>
    <message>
      <source>A larger k smooths more.</source>
      <translation>Um k maior suaviza mais.</translation>
    </message>
    <message>
      <source>The lowest possible value must lie below the highest.</source>
      <translation>O menor valor possível deve ficar abaixo do maior.</translation>
    </message>
    <message>
      <source>Give either “span” or “{name}”, since each sets the filter's size.</source>
      <translation>Informe “span” ou “{name}”, pois cada um define o tamanho do filtro.</translation>
    </message>
    <message>
      <source>“levels” must give, for each level's number, its parameters by name.</source>
      <translation>“levels” deve dar, para o número de cada nível, os seus parâmetros pelo nome.</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automático</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>verdadeiro ou falso</translation>
    </message>
    <message>
      <source>a name</source>
      <translation>um nome</translation>
    </message>
    <message>
      <source>one of {choices}</source>
      <translation>um destes: {choices}</translation>
    </message>
    <message>
      <source>a number above {low}, alone or with a unit as in “12 months”</source>
      <translation>um número maior que {low}, sozinho ou com unidade, como em “12 meses”</translation>
    </message>
    <message>
      <source>a whole number from {low} to {high}</source>
      <translation>um número inteiro de {low} a {high}</translation>
    </message>
    <message>
      <source>a number from {low} to {high}</source>
      <translation>um número de {low} a {high}</translation>
    </message>
    <message>
      <source>a number above {low} and below {high}</source>
      <translation>um número maior que {low} e menor que {high}</translation>
    </message>
    <message>
      <source>a number above {low}</source>
      <translation>um número maior que {low}</translation>
    </message>
    <message>
      <source>a finite number</source>
      <translation>um número finito</translation>
    </message>
    <message>
      <source>“{name}” must be {valid}, not {value}.</source>
      <translation>“{name}” deve ser {valid}, e não {value}.</translation>
    </message>
    <message>
      <source>The method “{method}” has no setting “{name}”. It takes: {known}.</source>
      <translation>O método “{method}” não tem o ajuste “{name}”. Ele aceita: {known}.</translation>
    </message>
    <message>
      <source>“{name}” is out of all proportion to the data.</source>
      <translation>“{name}” está fora de qualquer proporção com os dados.</translation>
    </message>
    <message>
      <source>“Smooth together” (together) had no effect, since there is no other series.</source>
      <translation>“Suavizar em conjunto” (together) não teve efeito, pois não há outra série.</translation>
    </message>
    <message>
      <source>Beta prior</source>
      <translation>Priori beta</translation>
    </message>
    <message>
      <source>The paper's main rule: a flexible, bounded prior that can lean either way.</source>
      <translation>A regra principal do artigo: uma priori flexível e limitada, que pode pender para os dois lados.</translation>
    </message>
    <message>
      <source>Symmetric beta prior</source>
      <translation>Priori beta simétrica</translation>
    </message>
    <message>
      <source>The beta prior with equal shapes, which treats both signs alike.</source>
      <translation>A priori beta com formas iguais, que trata os dois sinais do mesmo modo.</translation>
    </message>
    <message>
      <source>A larger a makes large coefficients of both signs less likely.</source>
      <translation>Um a maior torna menos prováveis os coeficientes grandes, de qualquer sinal.</translation>
    </message>
    <message>
      <source>Largest size m</source>
      <translation>Tamanho máximo m</translation>
    </message>
    <message>
      <source>No coefficient is believed to lie outside −m to m. Empty: each level's largest coefficient.</source>
      <translation>Supõe-se que nenhum coeficiente fique fora de −m a m. Vazio: o maior coeficiente de cada nível.</translation>
    </message>
    <message>
      <source>Shape a</source>
      <translation>Forma a</translation>
    </message>
    <message>
      <source>A larger a makes large negative coefficients less likely.</source>
      <translation>Um a maior torna menos prováveis os coeficientes negativos grandes.</translation>
    </message>
    <message>
      <source>Shape b</source>
      <translation>Forma b</translation>
    </message>
    <message>
      <source>A larger b makes large positive coefficients less likely.</source>
      <translation>Um b maior torna menos prováveis os coeficientes positivos grandes.</translation>
    </message>
    <message>
      <source>Kumaraswamy prior</source>
      <translation>Priori Kumaraswamy</translation>
    </message>
    <message>
      <source>A bounded prior, close to the beta in shape.</source>
      <translation>Uma priori limitada, de forma parecida com a beta.</translation>
    </message>
    <message>
      <source>Mirror the prior</source>
      <translation>Espelhar a priori</translation>
    </message>
    <message>
      <source>Swap the roles of positive and negative coefficients.</source>
      <translation>Troca os papéis dos coeficientes positivos e negativos.</translation>
    </message>
    <message>
      <source>Share of zeros α</source>
      <translation>Proporção de zeros α</translation>
    </message>
    <message>
      <source>The chance that a coefficient is pure noise. Empty: the paper's α(j), which grows with the level.</source>
      <translation>A chance de um coeficiente ser puro ruído. Vazio: o α(j) do artigo, que cresce com o nível.</translation>
    </message>
    <message>
      <source>Noise level</source>
      <translation>Nível do ruído</translation>
    </message>
    <message>
      <source>The standard deviation of the noise, in the data's units. Empty: estimated from the data.</source>
      <translation>O desvio padrão do ruído, nas unidades dos dados. Vazio: estimado a partir dos dados.</translation>
    </message>
    <message>
      <source>“under” must be a rule, as shrinkage_rule gives it.</source>
      <translation>“under” deve ser uma regra, como a que shrinkage_rule devolve.</translation>
    </message>
    <message>
      <source>A rule takes numbers.</source>
      <translation>Uma regra recebe números.</translation>
    </message>
    <message>
      <source>A rule takes finite numbers, no larger than 1e100 times the noise level.</source>
      <translation>Uma regra recebe números finitos, de até 1e100 vezes o nível do ruído.</translation>
    </message>
    <message>
      <source>“{name}” is not a prior. Choose one of: {known}.</source>
      <translation>“{name}” não é uma priori. Escolha uma destas: {known}.</translation>
    </message>
    <message>
      <source>Skew-normal prior</source>
      <translation>Priori normal assimétrica</translation>
    </message>
    <message>
      <source>An unbounded prior: a bell curve that leans to one side.</source>
      <translation>Uma priori ilimitada: uma curva em sino que pende para um lado.</translation>
    </message>
    <message>
      <source>Lean γ</source>
      <translation>Inclinação γ</translation>
    </message>
    <message>
      <source>Above 0 the prior favours positive coefficients, below 0 negative ones.</source>
      <translation>Acima de 0 a priori favorece coeficientes positivos; abaixo de 0, negativos.</translation>
    </message>
    <message>
      <source>Spread τ</source>
      <translation>Dispersão τ</translation>
    </message>
    <message>
      <source>The typical size of a real coefficient, in the data's units. Empty: fitted to each level.</source>
      <translation>O tamanho típico de um coeficiente real, nas unidades dos dados. Vazio: ajustado a cada nível.</translation>
    </message>
    <message>
      <source>Triangular prior</source>
      <translation>Priori triangular</translation>
    </message>
    <message>
      <source>A bounded prior with one setting: where its peak lies.</source>
      <translation>Uma priori limitada com um só ajuste: onde fica o seu pico.</translation>
    </message>
    <message>
      <source>Peak</source>
      <translation>Pico</translation>
    </message>
    <message>
      <source>Where the prior peaks, as a fraction of m: from −1 (negative side) to 1 (positive side).</source>
      <translation>Onde fica o pico da priori, como fração de m: de −1 (lado negativo) a 1 (lado positivo).</translation>
    </message>
    <message>
      <source>If you see noise, move the Smoothing slider to the right, or say what is noise under Take out.</source>
      <translation>Se você vê ruído, mova o controle Suavização para a direita, ou diga o que é ruído em Retirar.</translation>
    </message>
    <message>
      <source>If you see noise in it, raise the smoothing, or say what is noise.</source>
      <translation>Se você vê ruído nela, aumente a suavização ou diga o que é ruído.</translation>
    </message>
    <message>
      <source>If some of it is signal, lower the smoothing.</source>
      <translation>Se parte disso é sinal, diminua a suavização.</translation>
    </message>
    <message>
      <source>Reverse its lean, or fit it.</source>
      <translation>Inverta a assimetria dela, ou ajuste-a.</translation>
    </message>
    <message>
      <source>The large coefficients lean positive: {positive} positive, {negative} negative.</source>
      <translation>Os coeficientes grandes pendem para o positivo: {positive} positivos, {negative} negativos.</translation>
    </message>
    <message>
      <source>The large coefficients lean negative: {positive} positive, {negative} negative.</source>
      <translation>Os coeficientes grandes pendem para o negativo: {positive} positivos, {negative} negativos.</translation>
    </message>
    <message>
      <source>The large coefficients show no clear asymmetry: {positive} positive, {negative} negative.</source>
      <translation>Os coeficientes grandes não mostram assimetria clara: {positive} positivos, {negative} negativos.</translation>
    </message>
    <message>
      <source>This prior leans against the data, so real features are flattened.</source>
      <translation>Esta priori pende para o lado oposto ao dos dados, e por isso feições reais são achatadas.</translation>
    </message>
    <message>
      <source>Only a curve that follows x can be put on an even grid, and not a loop or a few groups.</source>
      <translation>Só uma curva que segue x pode ir para uma grade regular, e não um ciclo ou poucos grupos.</translation>
    </message>
    <message>
      <source>The step of the even grid must be from {low} to {high}.</source>
      <translation>O passo da grade regular deve ser de {low} a {high}.</translation>
    </message>
    <message>
      <source>About {share}% of the variance was taken for noise.</source>
      <translation>Cerca de {share}% da variância foi tomada como ruído.</translation>
    </message>
    <message>
      <source>Missing values that were filled with estimates: {count}.</source>
      <translation>Valores ausentes preenchidos com estimativas: {count}.</translation>
    </message>
    <message>
      <source>The wavelet dmey does not reconstruct its input exactly, so it adds a small error.</source>
      <translation>A wavelet dmey não reconstrói a entrada com exatidão, por isso acrescenta um pequeno erro.</translation>
    </message>
    <message>
      <source>This method gives no uncertainty band. Automatic and the priors do.</source>
      <translation>Este método não dá faixa de incerteza. O Automático e as prioris dão.</translation>
    </message>
    <message>
      <source>Each smoothed value also uses later data, so it is no basis for a back-test.</source>
      <translation>Cada valor suavizado também usa dados posteriores, por isso não serve para testes retrospectivos (backtest).</translation>
    </message>
    <message>
      <source>{name} had no effect, since x has too few values to smooth along.</source>
      <translation>{name} não teve efeito, pois x tem poucos valores para suavizar ao longo dele.</translation>
    </message>
    <message>
      <source>{name} had no effect, since the series has no x.</source>
      <translation>{name} não teve efeito, pois a série não tem x.</translation>
    </message>
    <message>
      <source>The noise was found to be white: alike everywhere, and independent.</source>
      <translation>O ruído detectado é branco: igual em toda parte e independente.</translation>
    </message>
    <message>
      <source>The noise was found to be varying: its size changes along the series.</source>
      <translation>O ruído detectado é variável: o seu tamanho muda ao longo da série.</translation>
    </message>
    <message>
      <source>The noise was found to be correlated: it carries over from point to point.</source>
      <translation>O ruído detectado é correlacionado: ele passa de um ponto para o outro.</translation>
    </message>
    <message>
      <source>The curve is almost the data itself, which may be clean, oversampled or smoothed already.</source>
      <translation>A curva é quase igual aos dados, que podem estar limpos, sobreamostrados ou já suavizados.</translation>
    </message>
    <message>
      <source>Next to nothing was removed.</source>
      <translation>Quase nada foi removido.</translation>
    </message>
    <message>
      <source>Points that you left out: {count}.</source>
      <translation>Pontos que você ignorou: {count}.</translation>
    </message>
    <message>
      <source>Stray points left out: {count}.</source>
      <translation>Pontos estranhos ignorados: {count}.</translation>
    </message>
    <message>
      <source>The noise is about {sigma}, taken as white.</source>
      <translation>O ruído é de cerca de {sigma}, tomado como branco.</translation>
    </message>
    <message>
      <source>The noise is about {sigma}, varying along the series.</source>
      <translation>O ruído é de cerca de {sigma}, e varia ao longo da série.</translation>
    </message>
    <message>
      <source>The noise is about {sigma}, correlated from point to point.</source>
      <translation>O ruído é de cerca de {sigma}, correlacionado de ponto a ponto.</translation>
    </message>
    <message>
      <source>The signal-to-noise ratio is {snr}.</source>
      <translation>A razão sinal-ruído é {snr}.</translation>
    </message>
    <message>
      <source>What was removed looks like noise.</source>
      <translation>O que foi removido parece ruído.</translation>
    </message>
    <message>
      <source>Removed the calendar pattern and noise, about {size} in all.</source>
      <translation>Foram removidos o padrão de calendário e o ruído, cerca de {size} no total.</translation>
    </message>
    <message>
      <source>Kept the trend over {span}, and removed about {size}.</source>
      <translation>Foi mantida a tendência em {span}, e removido cerca de {size}.</translation>
    </message>
    <message>
      <source>Removed about {size}.</source>
      <translation>Foi removido cerca de {size}.</translation>
    </message>
    <message>
      <source>Smoothed noise of about {size}.</source>
      <translation>Foi suavizado um ruído de cerca de {size}.</translation>
    </message>
    <message>
      <source>Removed a tone of {tone} and noise, about {size} in all.</source>
      <translation>Foram removidos um tom de {tone} e o ruído, cerca de {size} no total.</translation>
    </message>
    <message>
      <source>Removed {hertz} Hz hum and noise, about {size} in all.</source>
      <translation>Foram removidos o zumbido de {hertz} Hz e o ruído, cerca de {size} no total.</translation>
    </message>
    <message>
      <source>Asymmetry mattered: a symmetric prior would add about {share}% error.</source>
      <translation>A assimetria fez diferença: uma priori simétrica teria cerca de {share}% mais erro.</translation>
    </message>
    <message>
      <source>Asymmetry made little difference here.</source>
      <translation>A assimetria fez pouca diferença aqui.</translation>
    </message>
    <message>
      <source>The data shows no clear asymmetry.</source>
      <translation>Os dados não mostram assimetria clara.</translation>
    </message>
    <message>
      <source>The curve leaves out more than the noise, so some signal is lost.</source>
      <translation>A curva deixa de fora mais do que o ruído, e parte do sinal se perde.</translation>
    </message>
    <message>
      <source>Only the finest wiggles were removed; slower ones were kept as signal.</source>
      <translation>Só as oscilações mais finas foram removidas; as mais lentas ficaram como sinal.</translation>
    </message>
    <message>
      <source>What was removed still shows a pattern: some signal may be lost, or some noise kept.</source>
      <translation>O que foi removido ainda mostra um padrão: pode ter havido perda de sinal, ou ter sobrado ruído.</translation>
    </message>
    <message>
      <source>What was removed has some large spikes.</source>
      <translation>O que foi removido tem alguns picos grandes.</translation>
    </message>
    <message>
      <source>The series must hold real numbers only.</source>
      <translation>A série deve conter apenas números reais.</translation>
    </message>
    <message>
      <source>Give one series, as one row of numbers, not an array of shape {shape}.</source>
      <translation>Forneça uma série, como uma só fila de números, e não uma matriz de formato {shape}.</translation>
    </message>
    <message>
      <source>Too few points: smoothing needs at least 8, and this series has {count}.</source>
      <translation>Poucos pontos: a suavização precisa de pelo menos 8, e esta série tem {count}.</translation>
    </message>
    <message>
      <source>Point {row} is infinite. Remove it or leave it empty.</source>
      <translation>O ponto {row} é infinito. Remova-o ou deixe-o vazio.</translation>
    </message>
    <message>
      <source>The series has no values: every point is missing.</source>
      <translation>A série não tem valores: todos os pontos estão ausentes.</translation>
    </message>
    <message>
      <source>Too few values: all but {count} of the points are missing.</source>
      <translation>Poucos valores: só {count} dos pontos não estão ausentes.</translation>
    </message>
    <message>
      <source>x has {x_count} values, but the series has {count}.</source>
      <translation>x tem {x_count} valores, mas a série tem {count}.</translation>
    </message>
    <message>
      <source>x must hold numbers or dates.</source>
      <translation>x deve conter números ou datas.</translation>
    </message>
    <message>
      <source>x is missing or infinite at point {row}.</source>
      <translation>x está ausente ou é infinito no ponto {row}.</translation>
    </message>
    <message>
      <source>The error bars must be numbers, one for each point.</source>
      <translation>As barras de erro devem ser números, um para cada ponto.</translation>
    </message>
    <message>
      <source>There are {size} error bars, but the series has {count} points.</source>
      <translation>Há {size} barras de erro, mas a série tem {count} pontos.</translation>
    </message>
    <message>
      <source>A range must be dates for a dated series, and numbers otherwise.</source>
      <translation>Um intervalo deve ser de datas numa série datada, e de números nas demais.</translation>
    </message>
    <message>
      <source>“{name}” must be a list of values of x.</source>
      <translation>“{name}” deve ser uma lista de valores de x.</translation>
    </message>
    <message>
      <source>“{name}” must be a list of ranges of x, each two numbers or two dates, such as [[10, 20]].</source>
      <translation>“{name}” deve ser uma lista de trechos de x, cada um com dois números ou duas datas, como [[10, 20]].</translation>
    </message>
    <message>
      <source>“{name}” must be two numbers, or two dates such as 2021-01-29.</source>
      <translation>“{name}” deve ter dois números, ou duas datas como 2021-01-29.</translation>
    </message>
    <message>
      <source>“{name}” must be a list of points, each an x and a y, such as [[10, 0.5]].</source>
      <translation>“{name}” deve ser uma lista de pontos, cada um com x e y, como [[10, 0.5]].</translation>
    </message>
    <message>
      <source>To count in “{unit}”, x must be a time. Set “Unit of x” (x_unit), or name no unit.</source>
      <translation>Para contar em “{unit}”, x deve ser um tempo. Defina “Unidade de x” (x_unit), ou não indique unidade.</translation>
    </message>
    <message>
      <source>“{unit}” is not the unit of x, nor one of time such as s, min, h, days, weeks, months or years.</source>
      <translation>“{unit}” não é a unidade de x, nem uma de tempo como s, min, h, dias, semanas, meses ou anos.</translation>
    </message>
    <message>
      <source>units of x</source>
      <translation>unidades de x</translation>
    </message>
    <message>
      <source>s</source>
      <translation>s</translation>
    </message>
    <message>
      <source>cycles per {unit}</source>
      <translation>ciclos por {unit}</translation>
    </message>
    <message>
      <source>cycles a day</source>
      <translation>ciclos por dia</translation>
    </message>
    <message>
      <source>cycles per sample</source>
      <translation>ciclos por amostra</translation>
    </message>
    <message>
      <source>unit of x</source>
      <translation>unidade de x</translation>
    </message>
    <message>
      <source>Uncertainty band</source>
      <translation>Faixa de incerteza</translation>
    </message>
    <message>
      <source>Shade the range in which the true value probably lies at each point.</source>
      <translation>Sombreia o intervalo em que o valor verdadeiro provavelmente está em cada ponto.</translation>
    </message>
    <message>
      <source>Export on an even grid, every</source>
      <translation>Exportar em grade regular, a cada</translation>
    </message>
    <message>
      <source>Export the curve at even steps of x, in place of the rows of the file.</source>
      <translation>Exportar a curva em passos iguais de x, em vez das linhas do arquivo.</translation>
    </message>
    <message>
      <source>Stretch to export</source>
      <translation>Trecho a exportar</translation>
    </message>
    <message>
      <source>Exported tables hold only these rows. The curve is not computed again, so it stays as you checked it.</source>
      <translation>As tabelas exportadas trazem só estas linhas. A curva não é recalculada, e fica como você a conferiu.</translation>
    </message>
    <message>
      <source>The error bars have the shape {bars}, but the stack has {shape}.</source>
      <translation>As barras de erro têm a forma {bars}, mas a pilha tem {shape}.</translation>
    </message>
    <message>
      <source>Series {number} was left empty. {cause}</source>
      <translation>A série {number} ficou vazia. {cause}</translation>
    </message>
    <message>
      <source>Each of the {count} series was smoothed alone.</source>
      <translation>Cada uma das {count} séries foi suavizada sozinha.</translation>
    </message>
    <message>
      <source>Points left out as spikes that no other series has: {count}.</source>
      <translation>Pontos ignorados como picos isolados que nenhuma outra série tem: {count}.</translation>
    </message>
    <message>
      <source>Series that are unlike the rest, counted from 1: {numbers}.</source>
      <translation>Séries diferentes das demais, contadas a partir de 1: {numbers}.</translation>
    </message>
    <message>
      <source>The series drift along x. Once they are aligned, they share more.</source>
      <translation>As séries se deslocam ao longo de x. Depois de alinhadas, têm mais em comum.</translation>
    </message>
    <message>
      <source>Nothing was found that the {count} series share, so each was smoothed alone.</source>
      <translation>Nada foi encontrado em comum entre as {count} séries; por isso, cada uma foi suavizada sozinha.</translation>
    </message>
    <message>
      <source>The {count} series share little, so each curve rests almost wholly on its own series.</source>
      <translation>As {count} séries têm pouco em comum; por isso, cada curva se baseia quase só na sua própria série.</translation>
    </message>
    <message>
      <source>The {count} series share one shape, which makes up {share}% of their signal.</source>
      <translation>As {count} séries têm uma forma em comum, que compõe {share}% do seu sinal.</translation>
    </message>
    <message>
      <source>The {count} series share {shapes} shapes, which make up {share}% of their signal.</source>
      <translation>As {count} séries têm {shapes} formas em comum, que compõem {share}% do seu sinal.</translation>
    </message>
    <message>
      <source>This series was smoothed alone, since it is constant or has too few values.</source>
      <translation>Esta série foi suavizada sozinha, pois é constante ou tem poucos valores.</translation>
    </message>
    <message>
      <source>This series is unlike the others.</source>
      <translation>Esta série é diferente das outras.</translation>
    </message>
    <message>
      <source>A stack holds at most 50,000 series and 25 million values, but this one has {count} series of {length} points. Take fewer series at a time.</source>
      <translation>Uma pilha comporta no máximo 50.000 séries e 25 milhões de valores, mas esta tem {count} séries de {length} pontos. Use menos séries de cada vez.</translation>
    </message>
    <message>
      <source>A stack must hold real numbers only, and as many in each series.</source>
      <translation>Uma pilha deve conter apenas números reais, e a mesma quantidade em cada série.</translation>
    </message>
    <message>
      <source>Give a stack as a matrix with a series in each row, not of shape {shape}.</source>
      <translation>Informe a pilha como uma matriz com uma série em cada linha, e não com a forma {shape}.</translation>
    </message>
    <message>
      <source>The coordinates must be numbers or dates.</source>
      <translation>As coordenadas devem ser números ou datas.</translation>
    </message>
    <message>
      <source>Give one coordinate for each of the {count} series, or two for a map, not an array of shape {shape}.</source>
      <translation>Informe uma coordenada para cada uma das {count} séries, ou duas para um mapa, e não uma matriz de forma {shape}.</translation>
    </message>
    <message>
      <source>It was smoothed together with {others} like series, so their curves are not independent. Their shared components ({count}) were found by a sign-flip test, and the method was applied to these. What they left was shrunk by its variance over the series.</source>
      <translation>Ela foi suavizada em conjunto com {others} séries semelhantes; por isso, as suas curvas não são independentes. As componentes comuns ({count}) foram encontradas por um teste de troca de sinais, e o método foi aplicado a elas. O que restou foi encolhido conforme a sua variância entre as séries.</translation>
    </message>
    <message>
      <source>The curve of the series alone was mixed in with a weight of {weight}, by Stein's estimate of the risk.</source>
      <translation>A curva da série sozinha entrou com peso {weight}, segundo a estimativa de risco de Stein.</translation>
    </message>
    <message>
      <source>Smooth together</source>
      <translation>Suavizar em conjunto</translation>
    </message>
    <message>
      <source>Like series lend each other what they have in common. They are then no longer independent repeats.</source>
      <translation>Séries semelhantes aproveitam o que têm em comum. Com isso, deixam de ser repetições independentes.</translation>
    </message>
    <message>
      <source>Keep cosmic rays</source>
      <translation>Manter os raios cósmicos</translation>
    </message>
    <message>
      <source>Otherwise a spike of one or two points that no other series has is left out, as a cosmic ray.</source>
      <translation>Caso contrário, um pico isolado de um ou dois pontos que nenhuma outra série tem é ignorado, como um raio cósmico.</translation>
    </message>
    <message>
      <source>{name} had no effect, since the series was smoothed alone.</source>
      <translation>{name} não teve efeito, pois a série foi suavizada sozinha.</translation>
    </message>
    <message>
      <source>Calendar pattern</source>
      <translation>Padrão de calendário</translation>
    </message>
    <message>
      <source>Take out what repeats by the calendar, such as weekend dips or December's sales.</source>
      <translation>Remove o que se repete com o calendário, como as quedas de fim de semana ou as vendas de dezembro.</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Manter</translation>
    </message>
    <message>
      <source>Remove the daily one</source>
      <translation>Remover o diário</translation>
    </message>
    <message>
      <source>Remove the weekly one</source>
      <translation>Remover o semanal</translation>
    </message>
    <message>
      <source>Remove the monthly one</source>
      <translation>Remover o mensal</translation>
    </message>
    <message>
      <source>Remove the yearly one</source>
      <translation>Remover o anual</translation>
    </message>
    <message>
      <source>Remove all that are found</source>
      <translation>Remover todos os encontrados</translation>
    </message>
    <message>
      <source>The daily pattern was taken out.</source>
      <translation>O padrão diário foi removido.</translation>
    </message>
    <message>
      <source>The weekly pattern was taken out.</source>
      <translation>O padrão semanal foi removido.</translation>
    </message>
    <message>
      <source>The monthly pattern was taken out.</source>
      <translation>O padrão mensal foi removido.</translation>
    </message>
    <message>
      <source>The yearly pattern was taken out.</source>
      <translation>O padrão anual foi removido.</translation>
    </message>
    <message>
      <source>That calendar pattern needs dates as x, at least four values in each cycle, and three cycles.</source>
      <translation>Esse padrão de calendário exige datas em x, pelo menos quatro valores em cada ciclo e três ciclos.</translation>
    </message>
    <message>
      <source>No such calendar pattern was found, so none was taken out.</source>
      <translation>Esse padrão de calendário não foi encontrado, por isso nenhum foi removido.</translation>
    </message>
    <message>
      <source>daily</source>
      <translation>diário</translation>
    </message>
    <message>
      <source>weekly</source>
      <translation>semanal</translation>
    </message>
    <message>
      <source>monthly</source>
      <translation>mensal</translation>
    </message>
    <message>
      <source>yearly</source>
      <translation>anual</translation>
    </message>
    <message>
      <source>Its calendar pattern ({patterns}) was estimated about a moving average and removed.</source>
      <translation>Seu padrão de calendário ({patterns}) foi estimado em torno de uma média móvel e removido.</translation>
    </message>
    <message>
      <source>A calendar pattern was found, and kept in the curve.</source>
      <translation>Um padrão de calendário foi encontrado e mantido na curva.</translation>
    </message>
    <message>
      <source>Without the daily pattern</source>
      <translation>Sem o padrão diário</translation>
    </message>
    <message>
      <source>Without the weekly pattern</source>
      <translation>Sem o padrão semanal</translation>
    </message>
    <message>
      <source>Without the monthly pattern</source>
      <translation>Sem o padrão mensal</translation>
    </message>
    <message>
      <source>Without the yearly pattern</source>
      <translation>Sem o padrão anual</translation>
    </message>
    <message>
      <source>Without any calendar pattern</source>
      <translation>Sem nenhum padrão de calendário</translation>
    </message>
    <message>
      <source>Noise is faster than</source>
      <translation>O ruído é mais rápido que</translation>
    </message>
    <message>
      <source>A wave of this period is halved, and faster ones are removed as noise. 40 Hz is a period of 0.025 s.</source>
      <translation>Uma onda deste período cai à metade, e as mais rápidas são removidas como ruído. 40 Hz é um período de 0,025 s.</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>sem limite</translation>
    </message>
    <message>
      <source>Noise cannot be “faster than {period}” in this series. Give a value from {low} to {high}.</source>
      <translation>Nesta série o ruído não pode ser “mais rápido que {period}”. Informe um valor de {low} a {high}.</translation>
    </message>
    <message>
      <source>A wave with a period of {period} was halved, and faster ones were removed as noise.</source>
      <translation>Uma onda com período de {period} caiu à metade, e as mais rápidas foram removidas como ruído.</translation>
    </message>
    <message>
      <source>The estimate was low-passed without phase shift, with half the amplitude kept at a period of {period}.</source>
      <translation>A estimativa passou por um filtro passa-baixa sem defasagem, que mantém metade da amplitude no período de {period}.</translation>
    </message>
    <message>
      <source>Only the slow changes</source>
      <translation>Só as mudanças lentas</translation>
    </message>
    <message>
      <source>Error bars</source>
      <translation>Barras de erro</translation>
    </message>
    <message>
      <source>The column with each point's standard error. A point with a larger error counts for less.</source>
      <translation>A coluna com o erro padrão de cada ponto. Um ponto com erro maior pesa menos.</translation>
    </message>
    <message>
      <source>This method cannot weigh points, so it ignored the error bars. Automatic and Whittaker use them.</source>
      <translation>Este método não pondera pontos, por isso ignorou as barras de erro. O Automático e o Whittaker as usam.</translation>
    </message>
    <message>
      <source>Points that were left out, since their error bars dwarf the whole series: {count}.</source>
      <translation>Pontos deixados de fora, pois suas barras de erro superam em muito a série inteira: {count}.</translation>
    </message>
    <message>
      <source>The data scatters about {ratio} times as much as its error bars say. The excess was kept.</source>
      <translation>Os dados variam cerca de {ratio} vezes o que as barras de erro indicam. O excesso foi mantido.</translation>
    </message>
    <message>
      <source>Each point was weighted by its error bar.</source>
      <translation>Cada ponto foi ponderado pela sua barra de erro.</translation>
    </message>
    <message>
      <source>Each point was weighted by the inverse square of its standard error.</source>
      <translation>Cada ponto foi ponderado pelo inverso do quadrado do seu erro padrão.</translation>
    </message>
    <message>
      <source>The error bar of point {row} is {value:g}. It must be positive and finite.</source>
      <translation>A barra de erro do ponto {row} é {value:g}. Ela deve ser positiva e finita.</translation>
    </message>
    <message>
      <source>Every error bar is missing or zero. Choose another column, or none.</source>
      <translation>Todas as barras de erro estão ausentes ou são zero. Escolha outra coluna, ou nenhuma.</translation>
    </message>
    <message>
      <source>Error bars of zero, which were taken as the smallest of the others: {count}.</source>
      <translation>Barras de erro iguais a zero, tomadas como a menor das outras: {count}.</translation>
    </message>
    <message>
      <source>Missing error bars, which were taken as the median of the others: {count}.</source>
      <translation>Barras de erro ausentes, tomadas como a mediana das outras: {count}.</translation>
    </message>
    <message>
      <source>Scale the error bars to the scatter</source>
      <translation>Ajustar as barras de erro à dispersão</translation>
    </message>
    <message>
      <source>Mains hum</source>
      <translation>Zumbido da rede</translation>
    </message>
    <message>
      <source>A steady tone of 50 or 60 Hz that the power line adds. It can be found where x is in seconds.</source>
      <translation>Um tom constante de 50 ou 60 Hz que vem da rede elétrica. Pode ser encontrado se x estiver em segundos.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <source>{name} had no effect, since another tone was named.</source>
      <translation>{name} não teve efeito, pois outro tom foi indicado.</translation>
    </message>
    <message>
      <source>Remove this frequency</source>
      <translation>Remover esta frequência</translation>
    </message>
    <message>
      <source>A steady tone to take out with its harmonics.</source>
      <translation>Um tom constante a retirar, com os seus harmônicos.</translation>
    </message>
    <message>
      <source>A steady tone of {frequency} was removed.</source>
      <translation>Um tom constante de {frequency} foi removido.</translation>
    </message>
    <message>
      <source>Mains hum of {frequency} Hz was removed.</source>
      <translation>O zumbido da rede, de {frequency} Hz, foi removido.</translation>
    </message>
    <message>
      <source>No mains hum was found. If x is not in seconds, give its unit or the sampling rate.</source>
      <translation>Nenhum zumbido da rede foi encontrado. Se x não estiver em segundos, informe a sua unidade ou a taxa de amostragem.</translation>
    </message>
    <message>
      <source>A tone of {frequency} and its harmonics were fitted, with a slowly varying amplitude and phase, and subtracted.</source>
      <translation>Um tom de {frequency} e seus harmônicos foram ajustados, com amplitude e fase de variação lenta, e subtraídos.</translation>
    </message>
    <message>
      <source>A tone of {frequency} cannot be told from the rest of this series. Give one from {low} to {high}.</source>
      <translation>Um tom de {frequency} não se distingue do resto desta série. Informe um de {low} a {high}.</translation>
    </message>
    <message>
      <source>Keep the hum</source>
      <translation>Manter o zumbido</translation>
    </message>
    <message>
      <source>Without the mains hum</source>
      <translation>Sem o zumbido da rede</translation>
    </message>
    <message>
      <source>Without the steady tone</source>
      <translation>Sem o tom constante</translation>
    </message>
    <message>
      <source>An even window shifts the curve by half a point. An odd one keeps it centred.</source>
      <translation>Uma janela par desloca a curva em meio ponto. Uma ímpar a mantém centrada.</translation>
    </message>
    <message>
      <source>A window of {size} points was chosen from the data.</source>
      <translation>Uma janela de {size} pontos foi escolhida a partir dos dados.</translation>
    </message>
    <message>
      <source>A stiffness of {size} was chosen from the data.</source>
      <translation>Uma rigidez de {size} foi escolhida a partir dos dados.</translation>
    </message>
    <message>
      <source>A cut-off of {frequency} was chosen from the data.</source>
      <translation>Um corte de {frequency} foi escolhido a partir dos dados.</translation>
    </message>
    <message>
      <source>Only noise in</source>
      <translation>Só ruído em</translation>
    </message>
    <message>
      <source>Drag over a part of the plot that has no signal. Its noise then stands for the whole series.</source>
      <translation>Arraste sobre uma parte do gráfico sem sinal. O ruído dela passa a valer para a série toda.</translation>
    </message>
    <message>
      <source>Kind of noise</source>
      <translation>Tipo de ruído</translation>
    </message>
    <message>
      <source>White noise is alike everywhere. Varying noise changes in size. Correlated noise drifts.</source>
      <translation>O ruído branco é igual em toda parte. O variável muda de tamanho. O correlacionado flutua devagar.</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>White</source>
      <translation>Branco</translation>
    </message>
    <message>
      <source>Varying</source>
      <translation>Variável</translation>
    </message>
    <message>
      <source>Correlated</source>
      <translation>Correlacionado</translation>
    </message>
    <message>
      <source>The noise's spectrum was measured in a stretch that held no signal.</source>
      <translation>O espectro do ruído foi medido em um trecho sem sinal.</translation>
    </message>
    <message>
      <source>The stretch of noise holds {count} points. Widen it to at least 16.</source>
      <translation>O trecho de ruído tem {count} pontos. Amplie-o para pelo menos 16.</translation>
    </message>
    <message>
      <source>Keep more detail</source>
      <translation>Manter mais detalhes</translation>
    </message>
    <message>
      <source>Keep the wiggles</source>
      <translation>Manter as oscilações</translation>
    </message>
    <message>
      <source>The bursts are noise too</source>
      <translation>As rajadas também são ruído</translation>
    </message>
    <message>
      <source>Slower wiggles are noise too</source>
      <translation>Oscilações mais lentas também são ruído</translation>
    </message>
    <message>
      <source>Use the paper's beta prior</source>
      <translation>Usar a priori beta do artigo</translation>
    </message>
    <message>
      <source>Gaps that are widened so far leave fewer than 8 values. Widen them less.</source>
      <translation>Lacunas tão alargadas deixam menos de 8 valores. Alargue-as menos.</translation>
    </message>
    <message>
      <source>Points beside gaps that were left out: {count}.</source>
      <translation>Pontos junto a lacunas que foram ignorados: {count}.</translation>
    </message>
    <message>
      <source>Each gap of three or more values was widened by {margin} on both sides.</source>
      <translation>Cada lacuna de três ou mais valores foi alargada em {margin} dos dois lados.</translation>
    </message>
    <message>
      <source>The ranges to leave out must be dates for a dated series, and numbers otherwise.</source>
      <translation>Os trechos a ignorar devem ser datas em uma série datada, e números nos outros casos.</translation>
    </message>
    <message>
      <source>{count} of the {total} values are left out. At least 8 must stay, so leave out from 0 to {most}.</source>
      <translation>{count} dos {total} valores estão ignorados. Pelo menos 8 devem ficar, por isso ignore de 0 a {most}.</translation>
    </message>
    <message>
      <source>Zeros that were left out: {count}.</source>
      <translation>Zeros ignorados: {count}.</translation>
    </message>
    <message>
      <source>Points that were excluded by hand: {count}.</source>
      <translation>Pontos excluídos manualmente: {count}.</translation>
    </message>
    <message>
      <source>Leave out glitches</source>
      <translation>Ignorar falhas de leitura</translation>
    </message>
    <message>
      <source>Find cosmic rays, dropouts and saturated runs, and smooth without them. Peaks and steps stay.</source>
      <translation>Encontra raios cósmicos, quedas de sinal e trechos saturados, e suaviza sem eles. Picos e degraus permanecem.</translation>
    </message>
    <message>
      <source>Ignore isolated spikes</source>
      <translation>Ignorar picos isolados</translation>
    </message>
    <message>
      <source>Treat lone spikes as faulty readings. Leave this off if narrow peaks are real.</source>
      <translation>Trata picos solitários como leituras com defeito. Deixe desligado se os picos estreitos forem reais.</translation>
    </message>
    <message>
      <source>Left out</source>
      <translation>Ignorado</translation>
    </message>
    <message>
      <source>Drag over the points on the plot. The export marks them, and your data stays as it is.</source>
      <translation>Arraste sobre os pontos no gráfico. A exportação os marca, e seus dados ficam como estão.</translation>
    </message>
    <message>
      <source>Widen gaps by</source>
      <translation>Alargar as lacunas em</translation>
    </message>
    <message>
      <source>Leave out so much before and after each gap, where the values are spoiled, as around a blink.</source>
      <translation>Ignora este tanto antes e depois de cada lacuna, onde os valores estão estragados, como em torno de uma piscada.</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>nada</translation>
    </message>
    <message>
      <source>Fill gaps of up to</source>
      <translation>Preencher lacunas de até</translation>
    </message>
    <message>
      <source>Where two values are further apart than this, the curve between them is left empty.</source>
      <translation>Onde dois valores estão mais afastados do que isto, a curva entre eles fica vazia.</translation>
    </message>
    <message>
      <source>any length</source>
      <translation>qualquer tamanho</translation>
    </message>
    <message>
      <source>Values far from the rest at their x that were left out: {count}.</source>
      <translation>Valores distantes dos demais no mesmo x que foram ignorados: {count}.</translation>
    </message>
    <message>
      <source>Isolated spikes that were left out: {count}.</source>
      <translation>Picos isolados ignorados: {count}.</translation>
    </message>
    <message>
      <source>No glitches were found.</source>
      <translation>Nenhuma falha de leitura foi encontrada.</translation>
    </message>
    <message>
      <source>Points left out as glitches: {spikes} in spikes, {dropouts} in dropouts and {saturated} in saturated runs.</source>
      <translation>Pontos ignorados como falhas de leitura: {spikes} em picos isolados, {dropouts} em quedas de sinal e {saturated} em trechos saturados.</translation>
    </message>
    <message>
      <source>Leave out the dropouts</source>
      <translation>Ignorar as quedas de sinal</translation>
    </message>
    <message>
      <source>Leave out the spikes</source>
      <translation>Ignorar os picos isolados</translation>
    </message>
    <message>
      <source>Leave out the saturated values</source>
      <translation>Ignorar os valores saturados</translation>
    </message>
    <message>
      <source>Widen the gaps</source>
      <translation>Alargar as lacunas</translation>
    </message>
    <message>
      <source>Rows beyond the first or last value, which were left empty: {count}.</source>
      <translation>Linhas antes do primeiro valor ou depois do último, que ficaram vazias: {count}.</translation>
    </message>
    <message>
      <source>Rows in long gaps, which were left empty: {count}.</source>
      <translation>Linhas em lacunas longas, que ficaram vazias: {count}.</translation>
    </message>
    <message>
      <source>Rows that repeat an x: {count}. Those with the same x were averaged.</source>
      <translation>Linhas que repetem um x: {count}. Foi usada a média das que têm o mesmo x.</translation>
    </message>
    <message>
      <source>The rows are not in order of x. They were smoothed in order, and keep their places.</source>
      <translation>As linhas não estão em ordem de x. Foram suavizadas em ordem e mantêm os seus lugares.</translation>
    </message>
    <message>
      <source>The steps of x are uneven. Each point was smoothed at its real position.</source>
      <translation>Os passos de x são irregulares. Cada ponto foi suavizado na sua posição real.</translation>
    </message>
    <message>
      <source>Gaps in x: {count}. Their two sides were not treated as neighbours.</source>
      <translation>Lacunas em x: {count}. Os seus dois lados não foram tratados como vizinhos.</translation>
    </message>
    <message>
      <source>Too few values: there are {count}, each at its own x.</source>
      <translation>Poucos valores: há {count}, cada um no seu próprio x.</translation>
    </message>
    <message>
      <source>x has only {count} values, so the curve is the mean of the rows at each.</source>
      <translation>x tem apenas {count} valores, por isso a curva é a média das linhas em cada um.</translation>
    </message>
    <message>
      <source>Unit of x</source>
      <translation>Unidade de x</translation>
    </message>
    <message>
      <source>Periods and frequencies are shown in it. With a unit of time, mains hum can be found.</source>
      <translation>Períodos e frequências são mostrados nela. Com uma unidade de tempo, o zumbido da rede pode ser encontrado.</translation>
    </message>
    <message>
      <source>Samples a second</source>
      <translation>Amostras por segundo</translation>
    </message>
    <message>
      <source>Give the sampling rate where x is not in seconds. Times and frequencies then follow it.</source>
      <translation>Informe a taxa de amostragem se x não estiver em segundos. Os tempos e as frequências passam a segui-la.</translation>
    </message>
    <message>
      <source>not given</source>
      <translation>não informado</translation>
    </message>
    <message>
      <source>Range to use</source>
      <translation>Trecho a usar</translation>
    </message>
    <message>
      <source>Smooth only a part of the series.</source>
      <translation>Suaviza só uma parte da série.</translation>
    </message>
    <message>
      <source>Smooth along</source>
      <translation>Suavizar seguindo</translation>
    </message>
    <message>
      <source>Follow the rows where x goes out and comes back, as in a loop. Follow x to sort the rows.</source>
      <translation>Siga as linhas quando x vai e volta, como em um ciclo. Siga x para ordenar as linhas.</translation>
    </message>
    <message>
      <source>The order of x</source>
      <translation>A ordem de x</translation>
    </message>
    <message>
      <source>The order of the rows</source>
      <translation>A ordem das linhas</translation>
    </message>
    <message>
      <source>x goes out and comes back, so the rows were smoothed in their own order, as a loop.</source>
      <translation>x vai e volta, por isso as linhas foram suavizadas na sua própria ordem, como um ciclo.</translation>
    </message>
    <message>
      <source>x hardly changes, so the rows were smoothed in their own order.</source>
      <translation>x quase não muda, por isso as linhas foram suavizadas na própria ordem.</translation>
    </message>
    <message>
      <source>It was smoothed in the order of acquisition, not of x.</source>
      <translation>Ela foi suavizada na ordem de aquisição, e não na de x.</translation>
    </message>
    <message>
      <source>The range to use holds {count} points. Widen it to at least 8.</source>
      <translation>O trecho a usar tem {count} pontos. Amplie-o para pelo menos 8.</translation>
    </message>
    <message>
      <source>Keep the scans apart</source>
      <translation>Manter as varreduras separadas</translation>
    </message>
    <message>
      <source>A penalised cubic spline in x, with about {count} effective parameters, was set aside.</source>
      <translation>Um spline cúbico penalizado em x, com cerca de {count} parâmetros efetivos, foi separado.</translation>
    </message>
    <message>
      <source>The series looks like a log of changes. Each reading was taken to last until the next row. To prevent that, choose a kind of noise.</source>
      <translation>A série parece um registro de mudanças. Cada leitura foi tomada como válida até a linha seguinte. Para evitar isso, escolha um tipo de ruído.</translation>
    </message>
    <message>
      <source>The series looks like a log of changes, rounded to steps of {step}. Each row was taken as the moment when the signal passed halfway between two readings. To prevent that, choose a kind of noise.</source>
      <translation>A série parece um registro de mudanças, arredondado em passos de {step}. Cada linha foi tomada como o momento em que o sinal passou pelo meio entre duas leituras. Para evitar isso, escolha um tipo de ruído.</translation>
    </message>
    <message>
      <source>Reports catch up</source>
      <translation>Boletins acumulam atrasos</translation>
    </message>
    <message>
      <source>A zero or an empty value is a date without a report, whose count is in the next report.</source>
      <translation>Um zero ou um valor vazio é uma data sem boletim, cuja contagem está no boletim seguinte.</translation>
    </message>
    <message>
      <source>Limit of detection</source>
      <translation>Limite de detecção</translation>
    </message>
    <message>
      <source>Lower values, such as zeros, only mean that nothing was detected.</source>
      <translation>Valores menores, como zeros, só indicam que nada foi detectado.</translation>
    </message>
    <message>
      <source>Reports can catch up only in a series that is smoothed as values, along x.</source>
      <translation>Os boletins só podem acumular atrasos em uma série suavizada como valores, seguindo x.</translation>
    </message>
    <message>
      <source>Only {count} dates have a report. At least 8 are needed.</source>
      <translation>Só {count} datas têm boletim. São necessárias ao menos 8.</translation>
    </message>
    <message>
      <source>Dates without a report, which got their share of the next one: {count}.</source>
      <translation>Datas sem boletim, que receberam sua parte do seguinte: {count}.</translation>
    </message>
    <message>
      <source>Every value lies below the limit of detection. Give a lower one.</source>
      <translation>Todos os valores estão abaixo do limite de detecção. Informe um limite menor.</translation>
    </message>
    <message>
      <source>Values below the limit of detection, which were taken as half of it: {count}. Below the limit, the curve only shows that little was there.</source>
      <translation>Valores abaixo do limite de detecção, tomados como a metade dele: {count}. Abaixo do limite, a curva só mostra que havia pouco.</translation>
    </message>
    <message>
      <source>Each logged change was replaced by the rounding threshold that the signal had just crossed.</source>
      <translation>Cada mudança registrada foi substituída pelo limiar de arredondamento que o sinal acabara de cruzar.</translation>
    </message>
    <message>
      <source>Each logged reading was repeated at the sensor's rate until the next one.</source>
      <translation>Cada leitura registrada foi repetida, na taxa do sensor, até a seguinte.</translation>
    </message>
    <message>
      <source>Values below {limit} were replaced by half of that.</source>
      <translation>Os valores abaixo de {limit} foram substituídos pela metade desse limite.</translation>
    </message>
    <message>
      <source>Each report was spread evenly over the time since the one before.</source>
      <translation>Cada boletim foi distribuído por igual no tempo decorrido desde o anterior.</translation>
    </message>
    <message>
      <source>Spread each report over the dates without one</source>
      <translation>Distribuir cada boletim pelas datas sem boletim</translation>
    </message>
    <message>
      <source>Zeros are non-detects: smooth the logarithms</source>
      <translation>Zeros são não detecções: suavizar os logaritmos</translation>
    </message>
    <message>
      <source>Angles have no lowest or highest value. Smooth them as values, or clear the bounds.</source>
      <translation>Ângulos não têm menor nem maior valor. Suavize-os como valores, ou apague os limites.</translation>
    </message>
    <message>
      <source>The values look like counts or amounts, so the result was kept from going below zero.</source>
      <translation>Os valores parecem contagens ou quantidades, por isso o resultado foi impedido de ficar abaixo de zero.</translation>
    </message>
    <message>
      <source>The curve reached the lowest possible value, {bound}, and was held there.</source>
      <translation>A curva atingiu o menor valor possível, {bound}, e foi mantida nele.</translation>
    </message>
    <message>
      <source>The curve reached the highest possible value, {bound}, and was held there.</source>
      <translation>A curva atingiu o maior valor possível, {bound}, e foi mantida nele.</translation>
    </message>
    <message>
      <source>The values look like shares of {high}, so the result was kept from going above that.</source>
      <translation>Os valores parecem frações de {high}, por isso o resultado foi impedido de passar desse valor.</translation>
    </message>
    <message>
      <source>With logarithms, the highest possible value must be positive.</source>
      <translation>Com logaritmos, o maior valor possível deve ser positivo.</translation>
    </message>
    <message>
      <source>The estimate was held at or above zero.</source>
      <translation>A estimativa foi mantida em zero ou acima.</translation>
    </message>
    <message>
      <source>The estimate was held at or above {bound}.</source>
      <translation>A estimativa foi mantida em {bound} ou acima.</translation>
    </message>
    <message>
      <source>The estimate was held at or below {bound}.</source>
      <translation>A estimativa foi mantida em {bound} ou abaixo.</translation>
    </message>
    <message>
      <source>Every value is the same, so there is nothing to smooth.</source>
      <translation>Todos os valores são iguais; não há o que suavizar.</translation>
    </message>
    <message>
      <source>Smooth as</source>
      <translation>Suavizar como</translation>
    </message>
    <message>
      <source>Logarithms suit noise that grows with the value. Returns are step-to-step changes in percent.</source>
      <translation>Logaritmos servem para ruído que cresce com o valor. Retornos são as variações de um passo ao outro, em porcentagem.</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <source>Logarithms</source>
      <translation>Logaritmos</translation>
    </message>
    <message>
      <source>Returns</source>
      <translation>Retornos</translation>
    </message>
    <message>
      <source>Angles in degrees</source>
      <translation>Ângulos em graus</translation>
    </message>
    <message>
      <source>Angles in radians</source>
      <translation>Ângulos em radianos</translation>
    </message>
    <message>
      <source>Never below zero</source>
      <translation>Nunca abaixo de zero</translation>
    </message>
    <message>
      <source>For counts and amounts: the curve and its band stay at or above zero.</source>
      <translation>Para contagens e quantidades: a curva e sua faixa ficam em zero ou acima.</translation>
    </message>
    <message>
      <source>{name} had no effect, since returns and angles may be negative.</source>
      <translation>{name} não teve efeito, pois retornos e ângulos podem ser negativos.</translation>
    </message>
    <message>
      <source>Lowest possible value</source>
      <translation>Menor valor possível</translation>
    </message>
    <message>
      <source>The curve and its band stay at or above this.</source>
      <translation>A curva e a sua faixa ficam neste valor ou acima dele.</translation>
    </message>
    <message>
      <source>Highest possible value</source>
      <translation>Maior valor possível</translation>
    </message>
    <message>
      <source>The curve and its band stay at or below this, as a percentage stays under 100.</source>
      <translation>A curva e a sua faixa ficam neste valor ou abaixo dele, como uma porcentagem não passa de 100.</translation>
    </message>
    <message>
      <source>Its logarithms were smoothed and then transformed back.</source>
      <translation>Os seus logaritmos foram suavizados e depois transformados de volta.</translation>
    </message>
    <message>
      <source>Its percentage returns were smoothed.</source>
      <translation>Os seus retornos percentuais foram suavizados.</translation>
    </message>
    <message>
      <source>Its angles were unwrapped about a circular running mean, and smoothed on the circle.</source>
      <translation>Seus ângulos foram desdobrados em torno de uma média móvel circular e suavizados no círculo.</translation>
    </message>
    <message>
      <source>Logarithms and returns need positive values, but point {row} is {value:g}. Smooth this series as values.</source>
      <translation>Logaritmos e retornos exigem valores positivos, mas o ponto {row} vale {value:g}. Suavize esta série como valores.</translation>
    </message>
    <message>
      <source>Smooth as angles in degrees</source>
      <translation>Suavizar como ângulos em graus</translation>
    </message>
    <message>
      <source>Smooth as angles in radians</source>
      <translation>Suavizar como ângulos em radianos</translation>
    </message>
    <message>
      <source>Trend over</source>
      <translation>Tendência em</translation>
    </message>
    <message>
      <source>Average over this much of x. You can type a unit, as in 12 months or 3 h.</source>
      <translation>Tira a média neste tanto de x. Você pode digitar uma unidade, como em 12 meses ou 3 h.</translation>
    </message>
    <message>
      <source>A trend over {span} does not fit this series. Give a span from {low} to {high}.</source>
      <translation>Uma tendência em {span} não cabe nesta série. Informe um trecho de {low} a {high}.</translation>
    </message>
    <message>
      <source>The curve is the trend over {span}.</source>
      <translation>A curva é a tendência em {span}.</translation>
    </message>
    <message>
      <source>Each window ended at its own point.</source>
      <translation>Cada janela terminou no seu próprio ponto.</translation>
    </message>
    <message>
      <source>Weak asymmetry</source>
      <translation>Assimetria fraca</translation>
    </message>
    <message>
      <source>Strong asymmetry</source>
      <translation>Assimetria forte</translation>
    </message>
    <message>
      <source>Replications</source>
      <translation>Replicações</translation>
    </message>
    <message>
      <source>How many noisy copies to draw.</source>
      <translation>Quantas cópias com ruído sortear.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <source>The same seed gives the same table.</source>
      <translation>A mesma semente dá a mesma tabela.</translation>
    </message>
    <message>
      <source>Fit the rest to the data</source>
      <translation>Ajustar o resto aos dados</translation>
    </message>
    <message>
      <source>What is left empty is fitted in each replication.</source>
      <translation>O que ficar vazio é ajustado em cada replicação.</translation>
    </message>
    <message>
      <source>Choose at least one signal, one length, one ratio and one method.</source>
      <translation>Escolha pelo menos um sinal, um tamanho, uma razão e um método.</translation>
    </message>
    <message>
      <source>Each length must be a power of two from 64 to 65536.</source>
      <translation>Cada tamanho deve ser uma potência de dois, de 64 a 65536.</translation>
    </message>
    <message>
      <source>“{name}” is not an orthogonal wavelet. Choose haar, db1 to db38, sym2 to sym20, coif1 to coif17, dmey or la10.</source>
      <translation>“{name}” não é uma wavelet ortogonal. Escolha haar, db1 a db38, sym2 a sym20, coif1 a coif17, dmey ou la10.</translation>
    </message>
    <message>
      <source>There is not enough memory. Close other programs, or use a shorter range.</source>
      <translation>Não há memória suficiente. Feche outros programas, ou use um trecho mais curto.</translation>
    </message>
    <message>
      <source>Something unexpected went wrong ({cause}).</source>
      <translation>Ocorreu um erro inesperado ({cause}).</translation>
    </message>
    <message>
      <source>Column {number} holds no numbers or dates. Choose another x column.</source>
      <translation>A coluna {number} não tem números nem datas. Escolha outra coluna para x.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <source>The clock goes back by an hour on {day}. x runs on as if it had never been changed.</source>
      <translation>O relógio volta uma hora em {day}. O x segue como se ele nunca tivesse sido mudado.</translation>
    </message>
    <message>
      <source>The series could also run along “{name}”.</source>
      <translation>As séries também poderiam correr ao longo de “{name}”.</translation>
    </message>
    <message>
      <source>Each column was read as a series, but the series could run along the rows.</source>
      <translation>Cada coluna foi lida como uma série, mas as séries podem estar nas linhas.</translation>
    </message>
    <message>
      <source>Read each row as a series</source>
      <translation>Ler cada linha como uma série</translation>
    </message>
    <message>
      <source>Each row was read as a series, but the series could run down the columns.</source>
      <translation>Cada linha foi lida como uma série, mas as séries podem estar nas colunas.</translation>
    </message>
    <message>
      <source>Read each column as a series</source>
      <translation>Ler cada coluna como uma série</translation>
    </message>
    <message>
      <source>Rows skipped as padding after the last reading ({count} in all), by line: {lines}.</source>
      <translation>Linhas ignoradas por serem preenchimento após a última leitura ({count} ao todo): {lines}.</translation>
    </message>
    <message>
      <source>Rows skipped as markers, for their negative x ({count} in all), by line: {lines}.</source>
      <translation>Linhas ignoradas como marcadores, por terem x negativo ({count} ao todo): {lines}.</translation>
    </message>
    <message>
      <source>x is the row number, but “{name}” goes there and back, as the x of a loop does.</source>
      <translation>x é o número da linha, mas “{name}” vai e volta, como o x de um ciclo.</translation>
    </message>
    <message>
      <source>“{name}” is not in order, but was taken as x. It could be a series of its own.</source>
      <translation>“{name}” não está em ordem, mas foi usada como x. Pode ser uma série própria.</translation>
    </message>
    <message>
      <source>x was built from the start ({start}) and the step ({step}) that the file states.</source>
      <translation>x foi construído com o início ({start}) e o passo ({step}) que o arquivo informa.</translation>
    </message>
    <message>
      <source>Row</source>
      <translation>Linha</translation>
    </message>
    <message>
      <source>Rows skipped for having no “{name}” ({count} in all), by line: {lines}.</source>
      <translation>Linhas ignoradas por não terem “{name}” ({count} ao todo): {lines}.</translation>
    </message>
    <message>
      <source>“{name}” counts up and starts again, so x is the row number.</source>
      <translation>“{name}” conta e recomeça, por isso x é o número da linha.</translation>
    </message>
    <message>
      <source>Read each round as a series</source>
      <translation>Ler cada volta como uma série</translation>
    </message>
    <message>
      <source>“{name}” is in order, but resembles the other series, so x is the row number.</source>
      <translation>“{name}” está em ordem, mas se parece com as outras séries; por isso, x é o número da linha.</translation>
    </message>
    <message>
      <source>Many rows have no “{name}” ({count} in all), so x is the row number.</source>
      <translation>Muitas linhas não têm “{name}” ({count} ao todo), por isso x é o número da linha.</translation>
    </message>
    <message>
      <source>Many rows have no “{name}” ({count} in all), and were left out.</source>
      <translation>Muitas linhas não têm “{name}” ({count} ao todo) e ficaram de fora.</translation>
    </message>
    <message>
      <source>x is the row number, but “{name}” moves on in equal steps, as an x does.</source>
      <translation>x é o número da linha, mas “{name}” avança em passos iguais, como um x.</translation>
    </message>
    <message>
      <source>The numbers in “{name}” were read as dates.</source>
      <translation>Os números de “{name}” foram lidos como datas.</translation>
    </message>
    <message>
      <source>“{name}” could not be read as numbers or dates, so x is the row number.</source>
      <translation>Não foi possível ler “{name}” como números ou datas, por isso x é o número da linha.</translation>
    </message>
    <message>
      <source>The times in “{name}” stall and jump, so the stated rate was used instead.</source>
      <translation>Os tempos em “{name}” param e saltam, por isso foi usada a taxa declarada.</translation>
    </message>
    <message>
      <source>The file states a step of {stated} s, but “{name}” moves on by {found}. The column was used.</source>
      <translation>O arquivo declara um passo de {stated} s, mas o passo de “{name}” é {found}. A coluna foi usada.</translation>
    </message>
    <message>
      <source>Use the stated step</source>
      <translation>Usar o passo declarado</translation>
    </message>
    <message>
      <source>Lines skipped as outside the data ({count} in all): {lines}.</source>
      <translation>Linhas ignoradas por estarem fora dos dados ({count} ao todo): {lines}.</translation>
    </message>
    <message>
      <source>Use {name} as x</source>
      <translation>Usar {name} como x</translation>
    </message>
    <message>
      <source>Use the row number as x</source>
      <translation>Usar o número da linha como x</translation>
    </message>
    <message>
      <source>Column {number}</source>
      <translation>Coluna {number}</translation>
    </message>
    <message>
      <source>The file is larger than {limit} GB, the most that can be opened. Export a part of it.</source>
      <translation>O arquivo tem mais de {limit} GB, o máximo que pode ser aberto. Exporte uma parte dele.</translation>
    </message>
    <message>
      <source>The file unpacks to more than {limit} GB, the most that can be opened. Export a part of it.</source>
      <translation>Descompactado, o arquivo tem mais de {limit} GB, o máximo que pode ser aberto. Exporte uma parte dele.</translation>
    </message>
    <message>
      <source>A JSON or XML file can be at most {limit} MB. Export a part of it, or save the data as CSV.</source>
      <translation>Um arquivo JSON ou XML pode ter no máximo {limit} MB. Exporte uma parte dele ou salve os dados como CSV.</translation>
    </message>
    <message>
      <source>A sheet spans more than {limit} million cells. Copy the data to a new workbook, or save it as CSV.</source>
      <translation>Uma planilha abrange mais de {limit} milhões de células. Copie os dados para uma nova pasta de trabalho, ou salve-os como CSV.</translation>
    </message>
    <message>
      <source>The file holds too much: the limits are {points} million points in a series, {values} million in all, and {series} series. Export a part of it.</source>
      <translation>O arquivo contém dados demais: os limites são {points} milhões de pontos em uma série, {values} milhões ao todo e {series} séries. Exporte uma parte dele.</translation>
    </message>
    <message>
      <source>“{name}” is empty.</source>
      <translation>“{name}” está vazio.</translation>
    </message>
    <message>
      <source>This {kind} file is damaged or incomplete. Get a new copy, or export it again.</source>
      <translation>Este arquivo {kind} está danificado ou incompleto. Obtenha outra cópia, ou exporte-o de novo.</translation>
    </message>
    <message>
      <source>{name} (real)</source>
      <translation>{name} (real)</translation>
    </message>
    <message>
      <source>{name} (imaginary)</source>
      <translation>{name} (imaginária)</translation>
    </message>
    <message>
      <source>Values of “{name}” outside its stated valid range were read as missing ({count} in all).</source>
      <translation>Valores de “{name}” fora da faixa válida declarada foram lidos como ausentes ({count} no total).</translation>
    </message>
    <message>
      <source>The array has three dimensions ({shape}). Its series were taken to run along dimension {number}.</source>
      <translation>A matriz tem três dimensões ({shape}). Considerou-se que as séries correm ao longo da dimensão {number}.</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Coluna</translation>
    </message>
    <message>
      <source>Only numbers in up to three dimensions and {limit} series are read, which leaves out: {names}.</source>
      <translation>Só são lidos números em até três dimensões e {limit} séries, o que deixa de fora: {names}.</translation>
    </message>
    <message>
      <source>“{name}” lies in another file, “{file}”, and was not read. Open that file too.</source>
      <translation>“{name}” está em outro arquivo, “{file}”, e não foi lido. Abra também esse arquivo.</translation>
    </message>
    <message>
      <source>“{name}” is compressed with {method}, which cannot be read. Save it with gzip or uncompressed.</source>
      <translation>“{name}” está comprimido com {method}, que não pode ser lido. Salve-o com gzip ou sem compressão.</translation>
    </message>
    <message>
      <source>Total ion current</source>
      <translation>Corrente iônica total</translation>
    </message>
    <message>
      <source>Time (s)</source>
      <translation>Tempo (s)</translation>
    </message>
    <message>
      <source>Intensity</source>
      <translation>Intensidade</translation>
    </message>
    <message>
      <source>Time (min)</source>
      <translation>Tempo (min)</translation>
    </message>
    <message>
      <source>This .npy file holds Python objects, which are not safe to load. Save numbers only.</source>
      <translation>Este arquivo .npy contém objetos do Python, que não é seguro carregar. Salve apenas números.</translation>
    </message>
    <message>
      <source>The file is shorter than its header says. The part that is there was read.</source>
      <translation>O arquivo é mais curto do que o cabeçalho diz. A parte que existe foi lida.</translation>
    </message>
    <message>
      <source>The archive has a password. Unpack it, and open the file inside.</source>
      <translation>O arquivo compactado tem senha. Descompacte-o e abra o arquivo que está dentro.</translation>
    </message>
    <message>
      <source>The archive is packed in a way that cannot be read. Unpack it first.</source>
      <translation>O arquivo foi compactado de um modo que não pode ser lido. Descompacte-o primeiro.</translation>
    </message>
    <message>
      <source>This is a document, not a workbook. Copy its table and paste it, or save it as CSV.</source>
      <translation>Isto é um documento, não uma pasta de trabalho. Copie a tabela e cole-a, ou salve-a como CSV.</translation>
    </message>
    <message>
      <source>Table {number}</source>
      <translation>Tabela {number}</translation>
    </message>
    <message>
      <source>This JSON file is damaged or incomplete at line {line}. Export it again.</source>
      <translation>Este arquivo JSON está danificado ou incompleto na linha {line}. Exporte-o novamente.</translation>
    </message>
    <message>
      <source>The file has no sheet “{name}”. It has: {names}.</source>
      <translation>O arquivo não tem a planilha “{name}”. Ele tem: {names}.</translation>
    </message>
    <message>
      <source>“{name}” was skipped. {cause}</source>
      <translation>“{name}” foi ignorado. {cause}</translation>
    </message>
    <message>
      <source>The sheet “{name}” holds no series.</source>
      <translation>A planilha “{name}” não contém séries.</translation>
    </message>
    <message>
      <source>Channel {number}</source>
      <translation>Canal {number}</translation>
    </message>
    <message>
      <source>{name}, sweep {number}</source>
      <translation>{name}, varredura {number}</translation>
    </message>
    <message>
      <source>This SEED file describes stations, and holds no recording.</source>
      <translation>Este arquivo SEED descreve estações, e não contém nenhum registro.</translation>
    </message>
    <message>
      <source>Bytes skipped as damaged or holding no samples: {count}.</source>
      <translation>Bytes ignorados por estarem danificados ou sem amostras: {count}.</translation>
    </message>
    <message>
      <source>x counts the seconds from {start} UTC.</source>
      <translation>x conta os segundos a partir de {start} UTC.</translation>
    </message>
    <message>
      <source>This SAC file holds a spectrum or a grid. Only time series are read.</source>
      <translation>Este arquivo SAC contém um espectro ou uma grade. Só séries temporais são lidas.</translation>
    </message>
    <message>
      <source>Amplitude</source>
      <translation>Amplitude</translation>
    </message>
    <message>
      <source>This WAV file is compressed. Save it as uncompressed PCM and open that.</source>
      <translation>Este arquivo WAV é comprimido. Salve-o como PCM sem compressão e abra essa cópia.</translation>
    </message>
    <message>
      <source>This WFDB record is made of segments. Open the .hea file of one segment.</source>
      <translation>Este registro WFDB é feito de segmentos. Abra o arquivo .hea de um segmento.</translation>
    </message>
    <message>
      <source>WFDB signals of format {coding} cannot be read. Export them as CSV with rdsamp.</source>
      <translation>Sinais WFDB no formato {coding} não podem ser lidos. Exporte-os como CSV com o rdsamp.</translation>
    </message>
    <message>
      <source>The samples are in “{name}”, which is missing. Put it beside the .hea file.</source>
      <translation>As amostras estão em “{name}”, que não foi encontrado. Coloque-o ao lado do arquivo .hea.</translation>
    </message>
    <message>
      <source>The samples in “{name}” do not match their checksum, so some may be wrong.</source>
      <translation>As amostras em “{name}” não batem com a soma de verificação, então algumas podem estar erradas.</translation>
    </message>
    <message>
      <source>Stray cells far from the data were left out: {cells}.</source>
      <translation>Células isoladas, longe dos dados, ficaram de fora: {cells}.</translation>
    </message>
    <message>
      <source>This is not a workbook. Open it in the program that wrote it, and export it as text or CSV.</source>
      <translation>Isto não é uma pasta de trabalho. Abra o arquivo no programa que o criou e exporte-o como texto ou CSV.</translation>
    </message>
    <message>
      <source>The workbook has a password. Save a copy without it, and open that.</source>
      <translation>A pasta de trabalho tem senha. Salve uma cópia sem senha e abra-a.</translation>
    </message>
    <message>
      <source>The spectrum has {count} points, but its header says {expected}.</source>
      <translation>O espectro tem {count} pontos, mas o cabeçalho diz {expected}.</translation>
    </message>
    <message>
      <source>The JCAMP-DX data is damaged at line {line}. Export the spectrum again.</source>
      <translation>Os dados JCAMP-DX estão danificados na linha {line}. Exporte o espectro de novo.</translation>
    </message>
    <message>
      <source>Wavenumber (cm⁻¹)</source>
      <translation>Número de onda (cm⁻¹)</translation>
    </message>
    <message>
      <source>Wavelength (nm)</source>
      <translation>Comprimento de onda (nm)</translation>
    </message>
    <message>
      <source>Wavelength (µm)</source>
      <translation>Comprimento de onda (µm)</translation>
    </message>
    <message>
      <source>Raman shift (cm⁻¹)</source>
      <translation>Deslocamento Raman (cm⁻¹)</translation>
    </message>
    <message>
      <source>Reflectance</source>
      <translation>Refletância</translation>
    </message>
    <message>
      <source>Transmittance</source>
      <translation>Transmitância</translation>
    </message>
    <message>
      <source>Absorbance</source>
      <translation>Absorbância</translation>
    </message>
    <message>
      <source>Interferogram</source>
      <translation>Interferograma</translation>
    </message>
    <message>
      <source>Counts</source>
      <translation>Contagens</translation>
    </message>
    <message>
      <source>The measurement was stopped after {count} of {planned} spectra.</source>
      <translation>A medição foi interrompida após {count} de {planned} espectros.</translation>
    </message>
    <message>
      <source>{name} phase</source>
      <translation>Fase de {name}</translation>
    </message>
    <message>
      <source>Frequency (Hz)</source>
      <translation>Frequência (Hz)</translation>
    </message>
    <message>
      <source>This file is in a format of {program} that cannot be read. Open it there and export it as text or CSV.</source>
      <translation>Este arquivo está em um formato do {program} que não pode ser lido. Abra-o nesse programa e exporte-o como texto ou CSV.</translation>
    </message>
    <message>
      <source>This is a file of the type {kind}, which cannot be read. Open it in another program and save the data as CSV or xlsx.</source>
      <translation>Este é um arquivo do tipo {kind}, que não pode ser lido. Abra-o em outro programa e salve os dados como CSV ou xlsx.</translation>
    </message>
    <message>
      <source>The file ends too early. The part that is there was read.</source>
      <translation>O arquivo termina cedo demais. A parte que existe foi lida.</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Altitude</translation>
    </message>
    <message>
      <source>Heart rate</source>
      <translation>Frequência cardíaca</translation>
    </message>
    <message>
      <source>Cadence</source>
      <translation>Cadência</translation>
    </message>
    <message>
      <source>Temperature</source>
      <translation>Temperatura</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Velocidade</translation>
    </message>
    <message>
      <source>Latitude</source>
      <translation>Latitude</translation>
    </message>
    <message>
      <source>Longitude</source>
      <translation>Longitude</translation>
    </message>
    <message>
      <source>Distance (km)</source>
      <translation>Distância (km)</translation>
    </message>
    <message>
      <source>Points skipped for having no “{name}”: {count}.</source>
      <translation>Pontos ignorados por não terem “{name}”: {count}.</translation>
    </message>
    <message>
      <source>“{name}” has gaps and fewer values than x, so it may be shifted.</source>
      <translation>“{name}” tem lacunas e menos valores que x, por isso pode estar deslocada.</translation>
    </message>
    <message>
      <source>The file gave {count} series of only a few points each.</source>
      <translation>O arquivo deu {count} séries de apenas poucos pontos cada.</translation>
    </message>
    <message>
      <source>“{name}” never changes, so the data may lie elsewhere in the file.</source>
      <translation>“{name}” nunca muda; os dados podem estar em outra parte do arquivo.</translation>
    </message>
    <message>
      <source>The file is packed too many times over. Unpack it first.</source>
      <translation>O arquivo foi compactado vezes demais. Descompacte-o primeiro.</translation>
    </message>
    <message>
      <source>This .dat file is not text. If it is a WFDB recording, put its .hea file beside it.</source>
      <translation>Este arquivo .dat não é texto. Se for uma gravação WFDB, coloque o arquivo .hea ao lado dele.</translation>
    </message>
    <message>
      <source>The file is neither text nor of a type that can be read. Export the data as CSV or xlsx.</source>
      <translation>O arquivo não é texto nem de um tipo que possa ser lido. Exporte os dados como CSV ou xlsx.</translation>
    </message>
    <message>
      <source>No series was found: the file has no column with two or more numbers. If it has one, point at it in the import options.</source>
      <translation>Nenhuma série foi encontrada: o arquivo não tem coluna com dois ou mais números. Se tiver, aponte-a nas opções de importação.</translation>
    </message>
    <message>
      <source>{name}, unsplit</source>
      <translation>{name}, sem dividir</translation>
    </message>
    <message>
      <source>“{name}” starts again, so the rows were read as {count} series.</source>
      <translation>“{name}” recomeça, por isso as linhas foram lidas como {count} séries.</translation>
    </message>
    <message>
      <source>The rows hold a series for each “{name}”. Each is listed by itself.</source>
      <translation>As linhas contêm uma série para cada “{name}”. Cada uma é listada em separado.</translation>
    </message>
    <message>
      <source>The rows were read as one series, but may take turns by “{name}”.</source>
      <translation>As linhas foram lidas como uma só série, mas podem se alternar conforme “{name}”.</translation>
    </message>
    <message>
      <source>Read a series for each “{name}”</source>
      <translation>Ler uma série para cada “{name}”</translation>
    </message>
    <message>
      <source>Read them as one series</source>
      <translation>Lê-las como uma só série</translation>
    </message>
    <message>
      <source>Read them as repeats of one series</source>
      <translation>Ler como repetições de uma só série</translation>
    </message>
    <message>
      <source>Many rows share the same “{name}”, and count as repeats of one reading.</source>
      <translation>Muitas linhas têm o mesmo “{name}” e contam como repetições de uma só leitura.</translation>
    </message>
    <message>
      <source>Run {number}</source>
      <translation>Trecho {number}</translation>
    </message>
    <message>
      <source>Give the file's path, not a {kind}.</source>
      <translation>Informe o caminho do arquivo, e não um {kind}.</translation>
    </message>
    <message>
      <source>“{name}” is a folder or a device. Choose a file name.</source>
      <translation>“{name}” é uma pasta ou um dispositivo. Escolha um nome de arquivo.</translation>
    </message>
    <message>
      <source>“{path}” does not exist. It may have been moved or renamed.</source>
      <translation>“{path}” não existe. Pode ter sido movido ou renomeado.</translation>
    </message>
    <message>
      <source>“{name}” is locked or you may not read it. Close it in other programs and try again.</source>
      <translation>“{name}” está bloqueado ou você não tem permissão para lê-lo. Feche-o em outros programas e tente de novo.</translation>
    </message>
    <message>
      <source>“{name}” could not be read ({cause}).</source>
      <translation>Não foi possível ler “{name}” ({cause}).</translation>
    </message>
    <message>
      <source>There is not enough memory to open the file. Export a part of it.</source>
      <translation>Não há memória suficiente para abrir o arquivo. Exporte uma parte dele.</translation>
    </message>
    <message>
      <source>a name such as utf-8 or cp1252</source>
      <translation>um nome como utf-8 ou cp1252</translation>
    </message>
    <message>
      <source>one character, or the word tab or space</source>
      <translation>um caractere, ou a palavra tab ou space</translation>
    </message>
    <message>
      <source>a point or a comma</source>
      <translation>um ponto ou uma vírgula</translation>
    </message>
    <message>
      <source>a whole number from 0 up</source>
      <translation>um número inteiro a partir de 0</translation>
    </message>
    <message>
      <source>a whole number from 1 up</source>
      <translation>um número inteiro a partir de 1</translation>
    </message>
    <message>
      <source>the column's number from 1, or 0 for the row number</source>
      <translation>o número da coluna a partir de 1, ou 0 para o número da linha</translation>
    </message>
    <message>
      <source>a list of words or numbers</source>
      <translation>uma lista de palavras ou números</translation>
    </message>
    <message>
      <source>a list of column numbers from 1</source>
      <translation>uma lista de números de coluna, a partir de 1</translation>
    </message>
    <message>
      <source>the name of a sheet, or of a file in an archive</source>
      <translation>o nome de uma planilha, ou de um arquivo dentro de um compactado</translation>
    </message>
    <message>
      <source>a number</source>
      <translation>um número</translation>
    </message>
    <message>
      <source>a number other than 0</source>
      <translation>um número diferente de 0</translation>
    </message>
    <message>
      <source>a year of four digits</source>
      <translation>um ano de quatro dígitos</translation>
    </message>
    <message>
      <source>There is no import option “{name}”. The options are: {names}.</source>
      <translation>Não existe a opção de importação “{name}”. As opções são: {names}.</translation>
    </message>
    <message>
      <source>“{value}” is not valid for the import option {name}. It takes {wanted}.</source>
      <translation>“{value}” não é válido para a opção de importação {name}. Ela aceita {wanted}.</translation>
    </message>
    <message>
      <source>The first line of data must come after the line with the names.</source>
      <translation>A primeira linha de dados deve vir depois da linha com os nomes.</translation>
    </message>
    <message>
      <source>The last line of data must come after the first.</source>
      <translation>A última linha de dados deve vir depois da primeira.</translation>
    </message>
    <message>
      <source>x is either a column or counted in steps. Choose one of the two.</source>
      <translation>x é uma coluna ou é contado em passos. Escolha uma das duas formas.</translation>
    </message>
    <message>
      <source>the row number</source>
      <translation>o número da linha</translation>
    </message>
    <message>
      <source>One series of {points} points, against {x}</source>
      <translation>Uma série de {points} pontos, em função de {x}</translation>
    </message>
    <message>
      <source>{count} series along rows, against {x}</source>
      <translation>{count} séries ao longo das linhas, em função de {x}</translation>
    </message>
    <message>
      <source>{count} series that share a column, against {x}</source>
      <translation>{count} séries que dividem uma coluna, em função de {x}</translation>
    </message>
    <message>
      <source>{count} series, against {x}</source>
      <translation>{count} séries, em função de {x}</translation>
    </message>
    <message>
      <source>{count} series down columns, against {x}</source>
      <translation>{count} séries ao longo das colunas, em função de {x}</translation>
    </message>
    <message>
      <source>{reading}, and {count} more</source>
      <translation>{reading}, e mais {count}</translation>
    </message>
    <message>
      <source>“{name}” does not hold two or more like series.</source>
      <translation>“{name}” não contém duas ou mais séries semelhantes.</translation>
    </message>
    <message>
      <source>Like series on another x were left out ({count} in all).</source>
      <translation>Séries semelhantes com outro x ficaram de fora ({count} ao todo).</translation>
    </message>
    <message>
      <source>“{first}” and “{other}” are not on the same x. Ask for a common grid to interpolate them onto one.</source>
      <translation>“{first}” e “{other}” não têm o mesmo x. Peça uma grade comum para interpolá-las nela.</translation>
    </message>
    <message>
      <source>The folder “{name}” does not hold two or more data files.</source>
      <translation>A pasta “{name}” não contém dois ou mais arquivos de dados.</translation>
    </message>
    <message>
      <source>The files are not in one unit: {units}.</source>
      <translation>Os arquivos não estão na mesma unidade: {units}.</translation>
    </message>
    <message>
      <source>The series do not have their x in one unit, so they cannot share a grid.</source>
      <translation>As séries não têm o x na mesma unidade; por isso, não podem usar a mesma grade.</translation>
    </message>
    <message>
      <source>The series have no range of x in common, so they cannot share a grid.</source>
      <translation>As séries não têm nenhum intervalo de x em comum; por isso, não podem usar a mesma grade.</translation>
    </message>
    <message>
      <source>“{name}” is written in several units, and was converted to {unit}.</source>
      <translation>“{name}” está em várias unidades, e foi convertida para {unit}.</translation>
    </message>
    <message>
      <source>The series run along the rows, so each row was read as a column.</source>
      <translation>As séries estão dispostas em linhas, por isso cada linha foi lida como uma coluna.</translation>
    </message>
    <message>
      <source>The file holds a grid of values for each reading, so each cell of the grid was read as a series.</source>
      <translation>O arquivo tem uma grade de valores para cada leitura, então cada célula da grade foi lida como uma série.</translation>
    </message>
    <message>
      <source>The table at lines {lines} was skipped. {cause}</source>
      <translation>A tabela das linhas {lines} foi ignorada. {cause}</translation>
    </message>
    <message>
      <source>Line {number}</source>
      <translation>Linha {number}</translation>
    </message>
    <message>
      <source>Cells of “{name}” that could not be read ({count} in all), by line: {lines}.</source>
      <translation>Células de “{name}” que não puderam ser lidas ({count} ao todo), por linha: {lines}.</translation>
    </message>
    <message>
      <source>“{time}” was read as hours and minutes, but it could be minutes and seconds.</source>
      <translation>“{time}” foi lido como horas e minutos, mas pode ser minutos e segundos.</translation>
    </message>
    <message>
      <source>Read minutes and seconds</source>
      <translation>Ler minutos e segundos</translation>
    </message>
    <message>
      <source>Every number in “{name}” ends in {unit}, which was taken as its unit.</source>
      <translation>Todos os números de “{name}” terminam em {unit}, que foi tomado como a unidade.</translation>
    </message>
    <message>
      <source>A dash in “{name}” was read as 0, since the column marks its gaps in another way.</source>
      <translation>Um traço em “{name}” foi lido como 0, pois a coluna marca as suas lacunas de outro modo.</translation>
    </message>
    <message>
      <source>Read a dash as missing</source>
      <translation>Ler o traço como ausente</translation>
    </message>
    <message>
      <source>Columns with too few values to make a series ({count} in all): {names}.</source>
      <translation>Colunas com valores insuficientes para formar uma série ({count} ao todo): {names}.</translation>
    </message>
    <message>
      <source>The numbers above line {line} may belong to the header.</source>
      <translation>Os números acima da linha {line} podem pertencer ao cabeçalho.</translation>
    </message>
    <message>
      <source>Start at line {line}</source>
      <translation>Começar na linha {line}</translation>
    </message>
    <message>
      <source>The numbers above line {line} were taken for a header, but they could be data.</source>
      <translation>Os números acima da linha {line} foram tomados como cabeçalho, mas podem ser dados.</translation>
    </message>
    <message>
      <source>Line {line} was read as the names of the columns, but it could be data.</source>
      <translation>A linha {line} foi lida como os nomes das colunas, mas pode ser de dados.</translation>
    </message>
    <message>
      <source>Read line {line} as data</source>
      <translation>Ler a linha {line} como dados</translation>
    </message>
    <message>
      <source>The first numbers of each row may be labels or values. The series could start at column {column}.</source>
      <translation>Os primeiros números de cada linha podem ser rótulos ou valores. As séries poderiam começar na coluna {column}.</translation>
    </message>
    <message>
      <source>Start at column {column}</source>
      <translation>Começar na coluna {column}</translation>
    </message>
    <message>
      <source>Each grid was read as one reading of {count} series, but the columns could be the series.</source>
      <translation>Cada grade foi lida como uma leitura de {count} séries, mas as séries poderiam ser as colunas.</translation>
    </message>
    <message>
      <source>The values were read line by line, but each column could be a series of its own.</source>
      <translation>Os valores foram lidos linha por linha, mas cada coluna poderia ser uma série.</translation>
    </message>
    <message>
      <source>The values could be one series that runs on from line to line.</source>
      <translation>Os valores poderiam ser uma só série, que continua de uma linha para a outra.</translation>
    </message>
    <message>
      <source>The values look like {count} series that take turns.</source>
      <translation>Os valores parecem {count} séries que se alternam.</translation>
    </message>
    <message>
      <source>Read them as {count} series</source>
      <translation>Ler como {count} séries</translation>
    </message>
    <message>
      <source>Rows with too few cells ({count} in all), by line: {lines}.</source>
      <translation>Linhas com células a menos ({count} ao todo): {lines}.</translation>
    </message>
    <message>
      <source>Rows skipped for having too many cells ({count} in all), by line: {lines}.</source>
      <translation>Linhas ignoradas por terem células a mais ({count} ao todo): {lines}.</translation>
    </message>
    <message>
      <source>{count} rows have too many cells, and were left out.</source>
      <translation>{count} linhas têm células demais e ficaram de fora.</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header has names: commas seem to stand both between the columns and inside the numbers. Export the file with semicolons, or choose the comma as the separator in the import options.</source>
      <translation>A linha {line} tem mais células do que o cabeçalho tem nomes: parece haver vírgulas entre as colunas e também dentro dos números. Exporte o arquivo com ponto e vírgula, ou escolha a vírgula como separador nas opções de importação.</translation>
    </message>
    <message>
      <source>“{cells}” was read as two numbers. If it is one, export the file with semicolons or tabs.</source>
      <translation>“{cells}” foi lido como dois números. Se for um só, exporte o arquivo com ponto e vírgula ou tabulações.</translation>
    </message>
    <message>
      <source>Yearly</source>
      <translation>Anual</translation>
    </message>
    <message>
      <source>Quarterly</source>
      <translation>Trimestral</translation>
    </message>
    <message>
      <source>Monthly</source>
      <translation>Mensal</translation>
    </message>
    <message>
      <source>Some lines are not text, so the file may be damaged: {lines}.</source>
      <translation>Algumas linhas não são texto, então o arquivo pode estar danificado: {lines}.</translation>
    </message>
    <message>
      <source>Most lines with numbers fit no table, so this may be a format that cannot be read.</source>
      <translation>A maioria das linhas com números não forma uma tabela; este formato talvez não possa ser lido.</translation>
    </message>
    <message>
      <source>The file states {stated} points, but {found} were found.</source>
      <translation>O arquivo declara {stated} pontos, mas foram encontrados {found}.</translation>
    </message>
    <message>
      <source>Read the first {count}</source>
      <translation>Ler os primeiros {count}</translation>
    </message>
    <message>
      <source>Lines {lines} hold numbers too, but were not read.</source>
      <translation>As linhas {lines} também têm números, mas não foram lidas.</translation>
    </message>
    <message>
      <source>Read lines {lines} instead</source>
      <translation>Ler as linhas {lines} em vez destas</translation>
    </message>
    <message>
      <source>The file states a multiplier of {value}. The values are shown without it.</source>
      <translation>O arquivo informa um multiplicador de {value}. Os valores são mostrados sem ele.</translation>
    </message>
    <message>
      <source>The file is not in the encoding {encoding}.</source>
      <translation>O arquivo não está na codificação {encoding}.</translation>
    </message>
    <message>
      <source>A line of the file is too long. Save the data with one row for each point.</source>
      <translation>Uma linha do arquivo é longa demais. Salve os dados com uma linha para cada ponto.</translation>
    </message>
    <message>
      <source>“{line}” was read as one number, but it could be separate columns.</source>
      <translation>“{line}” foi lido como um só número, mas podem ser colunas separadas.</translation>
    </message>
    <message>
      <source>Read {line} as separate columns</source>
      <translation>Ler {line} como colunas separadas</translation>
    </message>
    <message>
      <source>“{cell}” was read as a span of two years, and dated at the start of the first.</source>
      <translation>“{cell}” foi lido como um período de dois anos, datado no início do primeiro.</translation>
    </message>
    <message>
      <source>“{cell}” was read as a year and its half.</source>
      <translation>“{cell}” foi lido como ano e semestre.</translation>
    </message>
    <message>
      <source>“{cell}” was read as a year and its quarter.</source>
      <translation>“{cell}” foi lido como ano e trimestre.</translation>
    </message>
    <message>
      <source>“{cell}” was read as a year and its week.</source>
      <translation>“{cell}” foi lido como ano e semana.</translation>
    </message>
    <message>
      <source>The dates are written in two ways. Check that a spreadsheet has not swapped days and months.</source>
      <translation>As datas estão escritas de dois modos. Verifique se uma planilha não trocou dias e meses.</translation>
    </message>
    <message>
      <source>“{cell}” was read as a month and a year, but it could be a month and a day.</source>
      <translation>“{cell}” foi lido como mês e ano, mas pode ser mês e dia.</translation>
    </message>
    <message>
      <source>The date “{cell}” was read as {taken} (year-month-day), but it could be {other}.</source>
      <translation>A data “{cell}” foi lida como {taken} (ano-mês-dia), mas pode ser {other}.</translation>
    </message>
    <message>
      <source>Read {cell} as {other}</source>
      <translation>Ler {cell} como {other}</translation>
    </message>
    <message>
      <source>The times have several time zones or offsets, and were converted to UTC.</source>
      <translation>Os horários têm vários fusos, e foram convertidos para UTC.</translation>
    </message>
    <message>
      <source>“{cell}” was read as a number with decimals, but it could be {other}.</source>
      <translation>“{cell}” foi lido como número com casas decimais, mas pode ser {other}.</translation>
    </message>
    <message>
      <source>“{cell}” was read as {taken}, but it could be a number with decimals.</source>
      <translation>“{cell}” foi lido como {taken}, mas pode ser um número com casas decimais.</translation>
    </message>
    <message>
      <source>Read {cell} with decimals</source>
      <translation>Ler {cell} com decimais</translation>
    </message>
    <message>
      <source>Cells of “{name}” where {code} was read as missing ({count} in all), by line: {lines}.</source>
      <translation>Células de “{name}” em que {code} foi lido como ausente ({count} ao todo), por linha: {lines}.</translation>
    </message>
    <message>
      <source>{code} in “{name}” was read as missing, but it could be a value.</source>
      <translation>{code} em “{name}” foi lido como ausente, mas pode ser um valor.</translation>
    </message>
    <message>
      <source>Keep {code} as a value</source>
      <translation>Manter {code} como valor</translation>
    </message>
    <message>
      <source>Dates such as “{cell}” have no year, so x is the row number.</source>
      <translation>Datas como “{cell}” não têm ano, por isso x é o número da linha.</translation>
    </message>
    <message>
      <source>Read them as days from {year}</source>
      <translation>Ler como dias a partir de {year}</translation>
    </message>
    <message>
      <source>A table cannot be saved as {suffix}. End the name with .csv or .xlsx.</source>
      <translation>Uma tabela não pode ser salva como {suffix}. Termine o nome com .csv ou .xlsx.</translation>
    </message>
    <message>
      <source>“{name}” was not saved: Windows does not allow that name. Choose another.</source>
      <translation>“{name}” não foi salvo: o Windows não aceita esse nome. Escolha outro.</translation>
    </message>
    <message>
      <source>“{name}” was not saved: the disk is full. Free some space and try again.</source>
      <translation>“{name}” não foi salvo: o disco está cheio. Libere espaço e tente de novo.</translation>
    </message>
    <message>
      <source>“{name}” was not saved: its name or its path is too long. Choose a shorter name or another folder.</source>
      <translation>“{name}” não foi salvo: o nome ou o caminho é longo demais. Escolha um nome mais curto ou outra pasta.</translation>
    </message>
    <message>
      <source>“{name}” was not saved: the folder “{folder}” does not exist. Choose another folder.</source>
      <translation>“{name}” não foi salvo: a pasta “{folder}” não existe. Escolha outra pasta.</translation>
    </message>
    <message>
      <source>“{name}” was not saved: it is read-only or open in another program. Close it there, or choose another name or folder.</source>
      <translation>“{name}” não foi salvo: é somente leitura ou está aberto em outro programa. Feche-o lá, ou escolha outro nome ou pasta.</translation>
    </message>
    <message>
      <source>“{name}” was not saved ({cause}). Choose another name or folder.</source>
      <translation>“{name}” não foi salvo ({cause}). Escolha outro nome ou pasta.</translation>
    </message>
    <message>
      <source>The table has {rows} rows and {columns} columns, but an Excel sheet holds only {most_rows} rows of data and {most_columns} columns. Save it as CSV instead.</source>
      <translation>A tabela tem {rows} linhas e {columns} colunas, mas uma planilha do Excel comporta só {most_rows} linhas de dados e {most_columns} colunas. Salve-a como CSV.</translation>
    </message>
    <message>
      <source>The table is too large for Excel. Save it as CSV instead.</source>
      <translation>A tabela é grande demais para o Excel. Salve-a como CSV.</translation>
    </message>
    <message>
      <source>“{name}” is your original data. Replace it, and lose the original?</source>
      <translation>“{name}” contém os seus dados originais. Substituir e perder o original?</translation>
    </message>
    <message>
      <source>There is no result to export.</source>
      <translation>Não há resultado para exportar.</translation>
    </message>
    <message>
      <source>Saved {name}</source>
      <translation>{name} salvo</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Salvando…</translation>
    </message>
    <message>
      <source>“{name}” was not saved. {cause}</source>
      <translation>“{name}” não foi salvo. {cause}</translation>
    </message>
    <message>
      <source>Add a peak</source>
      <translation>Adicionar um pico</translation>
    </message>
    <message>
      <source>Remove the peak</source>
      <translation>Remover o pico</translation>
    </message>
    <message>
      <source>Edit the peak</source>
      <translation>Editar o pico</translation>
    </message>
    <message>
      <source>As in the source file</source>
      <translation>Como no arquivo de origem</translation>
    </message>
    <message>
      <source>Point: 1.5</source>
      <translation>Ponto: 1.5</translation>
    </message>
    <message>
      <source>Comma: 1,5</source>
      <translation>Vírgula: 1,5</translation>
    </message>
    <message>
      <source>What an export holds</source>
      <translation>O que a exportação contém</translation>
    </message>
    <message>
      <source>Beside x, for several series:</source>
      <translation>Ao lado de x, para várias séries:</translation>
    </message>
    <message>
      <source>Beside x, for one series:</source>
      <translation>Ao lado de x, para uma série:</translation>
    </message>
    <message>
      <source>Decimal mark of exports</source>
      <translation>Separador decimal das exportações</translation>
    </message>
    <message>
      <source>Layout of several series</source>
      <translation>Disposição de várias séries</translation>
    </message>
    <message>
      <source>Export plot</source>
      <translation>Exportar gráfico</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>Imagem PNG</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Desenho SVG</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>Documento PDF</translation>
    </message>
    <message>
      <source>Save the plot</source>
      <translation>Salvar o gráfico</translation>
    </message>
    <message>
      <source>Save report</source>
      <translation>Salvar relatório</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Copied to the clipboard</source>
      <translation>Copiado para a área de transferência</translation>
    </message>
    <message>
      <source>Exported tables hold only the stretch from {first} to {last}.</source>
      <translation>As tabelas exportadas trazem só o trecho de {first} a {last}.</translation>
    </message>
    <message>
      <source>Export every row</source>
      <translation>Exportar todas as linhas</translation>
    </message>
    <message>
      <source>Let tables hold the whole curve again.</source>
      <translation>Faz as tabelas voltarem a trazer a curva inteira.</translation>
    </message>
    <message>
      <source>Export data</source>
      <translation>Exportar dados</translation>
    </message>
    <message>
      <source>Export peaks</source>
      <translation>Exportar picos</translation>
    </message>
    <message>
      <source>Export coefficients</source>
      <translation>Exportar coeficientes</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Pasta de trabalho do Excel</translation>
    </message>
    <message>
      <source>Export as CSV…</source>
      <translation>Exportar como CSV…</translation>
    </message>
    <message>
      <source>A CSV file has no limit on its rows.</source>
      <translation>Um arquivo CSV não tem limite de linhas.</translation>
    </message>
    <message>
      <source>There are more rows than a spreadsheet can hold. Export them as CSV instead.</source>
      <translation>Há mais linhas do que cabem em uma planilha. Exporte-as como CSV.</translation>
    </message>
    <message>
      <source>Copying…</source>
      <translation>Copiando…</translation>
    </message>
    <message>
      <source>Text with tabs between the columns</source>
      <translation>Texto com tabulações entre as colunas</translation>
    </message>
    <message>
      <source>CSV, written as {example}</source>
      <translation>CSV, escrito como {example}</translation>
    </message>
    <message>
      <source>Save as template</source>
      <translation>Salvar como modelo</translation>
    </message>
    <message>
      <source>Import template</source>
      <translation>Modelo de importação</translation>
    </message>
    <message>
      <source>Use the template</source>
      <translation>Usar o modelo</translation>
    </message>
    <message>
      <source>Read the file again this way.</source>
      <translation>Lê o arquivo de novo desta forma.</translation>
    </message>
    <message>
      <source>Stop offering it</source>
      <translation>Parar de oferecê-lo</translation>
    </message>
    <message>
      <source>The saved file of the template stays.</source>
      <translation>O arquivo salvo do modelo é mantido.</translation>
    </message>
    <message>
      <source>“{file}” looks like the files of your template “{name}”.</source>
      <translation>“{file}” se parece com os arquivos do seu modelo “{name}”.</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>Lendo…</translation>
    </message>
    <message>
      <source>Ranges and points that you marked there are not taken over.</source>
      <translation>Os intervalos e pontos que você marcou lá não são aproveitados.</translation>
    </message>
    <message>
      <source>Use the same settings</source>
      <translation>Usar os mesmos ajustes</translation>
    </message>
    <message>
      <source>This file has the same columns as the last one that you smoothed.</source>
      <translation>Este arquivo tem as mesmas colunas do último que você suavizou.</translation>
    </message>
    <message>
      <source>Drag over a stretch that is only noise. Esc cancels.</source>
      <translation>Arraste sobre um trecho que seja só ruído. Esc cancela.</translation>
    </message>
    <message>
      <source>Drag over the part to smooth. Esc cancels.</source>
      <translation>Arraste sobre o trecho a suavizar. Esc cancela.</translation>
    </message>
    <message>
      <source>Drag over the points to leave out, or over some to bring back. Esc cancels.</source>
      <translation>Arraste sobre os pontos a ignorar, ou sobre os que quer recuperar. Esc cancela.</translation>
    </message>
    <message>
      <source>Click the top of the peak to add. Esc cancels.</source>
      <translation>Clique no topo do pico a adicionar. Esc cancela.</translation>
    </message>
    <message>
      <source>Drag over a stretch that has no peaks. Esc cancels.</source>
      <translation>Arraste sobre um trecho sem picos. Esc cancela.</translation>
    </message>
    <message>
      <source>Click a point that the baseline is to run through. Esc cancels.</source>
      <translation>Clique num ponto por onde a linha de base deve passar. Esc cancela.</translation>
    </message>
    <message>
      <source>Drag over the range to integrate. Esc cancels.</source>
      <translation>Arraste sobre o intervalo a integrar. Esc cancela.</translation>
    </message>
    <message>
      <source>Bring points back</source>
      <translation>Recuperar pontos</translation>
    </message>
    <message>
      <source>Leave points out</source>
      <translation>Ignorar pontos</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <source>Pasted data</source>
      <translation>Dados colados</translation>
    </message>
    <message>
      <source>The clipboard holds no text. Copy some cells first.</source>
      <translation>A área de transferência não contém texto. Copie algumas células antes.</translation>
    </message>
    <message>
      <source>Reload</source>
      <translation>Recarregar</translation>
    </message>
    <message>
      <source>Changed on the disk: {names}.</source>
      <translation>Alterado no disco: {names}.</translation>
    </message>
    <message>
      <source>Read the file again, and keep the settings.</source>
      <translation>Ler o arquivo de novo, e manter os ajustes.</translation>
    </message>
    <message>
      <source>Import options</source>
      <translation>Opções de importação</translation>
    </message>
    <message>
      <source>Change…</source>
      <translation>Alterar…</translation>
    </message>
    <message>
      <source>See the file, and point at its data.</source>
      <translation>Veja o arquivo e aponte os dados.</translation>
    </message>
    <message>
      <source>Keep this reading</source>
      <translation>Manter esta leitura</translation>
    </message>
    <message>
      <source>Hide this message.</source>
      <translation>Oculta esta mensagem.</translation>
    </message>
    <message>
      <source>Import options…</source>
      <translation>Opções de importação…</translation>
    </message>
    <message>
      <source>Keep a copy</source>
      <translation>Guardar cópia</translation>
    </message>
    <message>
      <source>Run all methods</source>
      <translation>Rodar todos os métodos</translation>
    </message>
    <message>
      <source>Remove result</source>
      <translation>Remover resultado</translation>
    </message>
    <message>
      <source>Reset settings</source>
      <translation>Restaurar ajustes</translation>
    </message>
    <message>
      <source>Same settings for all</source>
      <translation>Mesmos ajustes para todas</translation>
    </message>
    <message>
      <source>Recompute</source>
      <translation>Recalcular</translation>
    </message>
    <message>
      <source>Save your work as a project first? Otherwise your settings and results are lost.</source>
      <translation>Salvar antes o seu trabalho como projeto? Senão, os ajustes e resultados serão perdidos.</translation>
    </message>
    <message>
      <source>Close file</source>
      <translation>Fechar arquivo</translation>
    </message>
    <message>
      <source>This project was saved by an AsyShrink that kept settings but no curves. Its curves were computed anew, and may differ from those you saw then. Save it to keep them.</source>
      <translation>Este projeto foi salvo por um AsyShrink que guardava os ajustes, mas não as curvas. As curvas foram calculadas de novo e podem diferir das que você viu na época. Salve-o para guardá-las.</translation>
    </message>
    <message>
      <source>The curves are as AsyShrink {old} computed them. This is AsyShrink {new}.</source>
      <translation>As curvas estão como o AsyShrink {old} as calculou. Este é o AsyShrink {new}.</translation>
    </message>
    <message>
      <source>Replace the curves saved in the project by new ones. Undo brings them back.</source>
      <translation>Troca as curvas salvas no projeto por curvas novas. Desfazer as traz de volta.</translation>
    </message>
    <message>
      <source>Recompute all</source>
      <translation>Recalcular tudo</translation>
    </message>
    <message>
      <source>Save project</source>
      <translation>Salvar projeto</translation>
    </message>
    <message>
      <source>AsyShrink project</source>
      <translation>Projeto do AsyShrink</translation>
    </message>
    <message>
      <source>AsyShrink recipe</source>
      <translation>Receita do AsyShrink</translation>
    </message>
    <message>
      <source>Save recipe</source>
      <translation>Salvar receita</translation>
    </message>
    <message>
      <source>Apply recipe</source>
      <translation>Aplicar receita</translation>
    </message>
    <message>
      <source>Select two or more series for this.</source>
      <translation>Selecione duas ou mais séries para isso.</translation>
    </message>
    <message>
      <source>Calculating…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>Coordenadas</translation>
    </message>
    <message>
      <source>These are measures of peaks in {count} series.</source>
      <translation>Estas são medidas de picos em {count} séries.</translation>
    </message>
    <message>
      <source>Peaks of {name}</source>
      <translation>Picos de {name}</translation>
    </message>
    <message>
      <source>Make a series of it</source>
      <translation>Transformar em série</translation>
    </message>
    <message>
      <source>Bring these {count} to one grid</source>
      <translation>Levar estas {count} a uma só grade</translation>
    </message>
    <message>
      <source>Subtract “{name}”</source>
      <translation>Subtrair “{name}”</translation>
    </message>
    <message>
      <source>Smooth these {count} together</source>
      <translation>Suavizar estas {count} em conjunto</translation>
    </message>
    <message>
      <source>Align these {count} along x</source>
      <translation>Alinhar estas {count} ao longo de x</translation>
    </message>
    <message>
      <source>Names and units</source>
      <translation>Nomes e unidades</translation>
    </message>
    <message>
      <source>Axes</source>
      <translation>Eixos</translation>
    </message>
    <message>
      <source>Equal steps are then equal ratios. Values that are not positive are not drawn.</source>
      <translation>Passos iguais passam a ser razões iguais. Valores não positivos não são desenhados.</translation>
    </message>
    <message>
      <source>x from</source>
      <translation>x de</translation>
    </message>
    <message>
      <source>x to</source>
      <translation>x até</translation>
    </message>
    <message>
      <source>Logarithmic x</source>
      <translation>x logarítmico</translation>
    </message>
    <message>
      <source>x from high to low</source>
      <translation>x do maior para o menor</translation>
    </message>
    <message>
      <source>As infrared spectra are drawn.</source>
      <translation>Como se desenham os espectros de infravermelho.</translation>
    </message>
    <message>
      <source>y from</source>
      <translation>y de</translation>
    </message>
    <message>
      <source>y to</source>
      <translation>y até</translation>
    </message>
    <message>
      <source>Logarithmic y</source>
      <translation>y logarítmico</translation>
    </message>
    <message>
      <source>Leave both ends empty to fit the data.</source>
      <translation>Deixe os dois limites vazios para acompanhar os dados.</translation>
    </message>
    <message>
      <source>The two ends of an axis must differ.</source>
      <translation>Os dois limites de um eixo devem ser diferentes.</translation>
    </message>
    <message>
      <source>The ends of a logarithmic axis must be above zero.</source>
      <translation>Os limites de um eixo logarítmico devem ser maiores que zero.</translation>
    </message>
    <message>
      <source>Calculate</source>
      <translation>Calcular</translation>
    </message>
    <message>
      <source>Calculation</source>
      <translation>Cálculo</translation>
    </message>
    <message>
      <source>What to do with the values.</source>
      <translation>O que fazer com os valores.</translation>
    </message>
    <message>
      <source>Blank</source>
      <translation>Branco</translation>
    </message>
    <message>
      <source>Any open series on the same x.</source>
      <translation>Qualquer série aberta com o mesmo x.</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Ganho</translation>
    </message>
    <message>
      <source>Each value is multiplied by this.</source>
      <translation>Cada valor é multiplicado por isto.</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Deslocadas</translation>
    </message>
    <message>
      <source>This is then added.</source>
      <translation>Em seguida, isto é somado.</translation>
    </message>
    <message>
      <source>New unit</source>
      <translation>Nova unidade</translation>
    </message>
    <message>
      <source>The unit of the new values.</source>
      <translation>A unidade dos novos valores.</translation>
    </message>
    <message>
      <source>Where along x the peak or the area lies. Empty: the whole series.</source>
      <translation>Onde, ao longo de x, fica o pico ou a área. Vazio: a série inteira.</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Até</translation>
    </message>
    <message>
      <source>The results are added as new series, and your data stays as it is.</source>
      <translation>Os resultados entram como novas séries, e os seus dados ficam como estão.</translation>
    </message>
    <message>
      <source>No other open series has the same x. Open the blank first.</source>
      <translation>Nenhuma outra série aberta tem o mesmo x. Abra primeiro o branco.</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Intervalo</translation>
    </message>
    <message>
      <source>Its name, with the unit in brackets, such as Time (s).</source>
      <translation>O seu nome, com a unidade entre parênteses, como Tempo (s).</translation>
    </message>
    <message>
      <source>Coordinate</source>
      <translation>Coordenada</translation>
    </message>
    <message>
      <source>Second, for a map</source>
      <translation>Segunda, para um mapa</translation>
    </message>
    <message>
      <source>Type a number or a date for each series, or paste a column.</source>
      <translation>Digite um número ou uma data para cada série, ou cole uma coluna.</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Séries</translation>
    </message>
    <message>
      <source>Second</source>
      <translation>Segunda</translation>
    </message>
    <message>
      <source>First</source>
      <translation>Primeira</translation>
    </message>
    <message>
      <source>The coordinate of the first series.</source>
      <translation>A coordenada da primeira série.</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <source>From each series to the next.</source>
      <translation>De cada série para a seguinte.</translation>
    </message>
    <message>
      <source>Fill in even steps</source>
      <translation>Preencher em passos iguais</translation>
    </message>
    <message>
      <source>Replace the first coordinate of every series.</source>
      <translation>Substitui a primeira coordenada de todas as séries.</translation>
    </message>
    <message>
      <source>Leave a series empty if it has no place among the others, such as a blank.</source>
      <translation>Deixe vazia uma série que não tenha lugar entre as outras, como um branco.</translation>
    </message>
    <message>
      <source>Give each series as many coordinates as the others, and do not mix dates with numbers.</source>
      <translation>Dê a cada série tantas coordenadas quanto às outras, e não misture datas com números.</translation>
    </message>
    <message>
      <source>“{text}” is neither a number nor a date.</source>
      <translation>“{text}” não é um número nem uma data.</translation>
    </message>
    <message>
      <source>Unexpected error</source>
      <translation>Erro inesperado</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Detalhes</translation>
    </message>
    <message>
      <source>What a programmer needs to find the fault.</source>
      <translation>O que um programador precisa para achar a falha.</translation>
    </message>
    <message>
      <source>Something went wrong, but your work is intact. If you report this, please include the details. They are also in {path}.</source>
      <translation>Algo deu errado, mas o seu trabalho está intacto. Se for relatar o problema, inclua os detalhes. Eles também estão em {path}.</translation>
    </message>
    <message>
      <source>Copy details</source>
      <translation>Copiar detalhes</translation>
    </message>
    <message>
      <source>Copy the details to the clipboard.</source>
      <translation>Copia os detalhes para a área de transferência.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fechar</translation>
    </message>
    <message>
      <source>Close this window.</source>
      <translation>Fecha esta janela.</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>Prévia</translation>
    </message>
    <message>
      <source>The figure as it will be saved.</source>
      <translation>A figura como será salva.</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Salvar…</translation>
    </message>
    <message>
      <source>Save the plot as PNG, SVG or PDF.</source>
      <translation>Salva o gráfico como PNG, SVG ou PDF.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <source>Copy the plot as a picture.</source>
      <translation>Copia o gráfico como imagem.</translation>
    </message>
    <message>
      <source>A PNG has {across} × {down} pixels. SVG and PDF are sharp at any size.</source>
      <translation>Um PNG terá {across} × {down} pixels. SVG e PDF ficam nítidos em qualquer tamanho.</translation>
    </message>
    <message>
      <source>One column of a journal</source>
      <translation>Uma coluna de revista</translation>
    </message>
    <message>
      <source>The width of a page</source>
      <translation>A largura de uma página</translation>
    </message>
    <message>
      <source>A slide</source>
      <translation>Um slide</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Above the figure. Journals usually want none.</source>
      <translation>Acima da figura. As revistas em geral o dispensam.</translation>
    </message>
    <message>
      <source>x axis</source>
      <translation>Eixo x</translation>
    </message>
    <message>
      <source>y axis</source>
      <translation>Eixo y</translation>
    </message>
    <message>
      <source>The label of this axis.</source>
      <translation>O rótulo deste eixo.</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>Legenda</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Colorida</translation>
    </message>
    <message>
      <source>Grey, for print</source>
      <translation>Cinza, para impressão</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>Cores</translation>
    </message>
    <message>
      <source>In grey, curves are told apart by their dashes.</source>
      <translation>Em cinza, as curvas se distinguem pelo tracejado.</translation>
    </message>
    <message>
      <source>The picture would be too large. Lower its resolution or its size.</source>
      <translation>A imagem ficaria grande demais. Diminua a resolução ou o tamanho.</translation>
    </message>
    <message>
      <source>Draw this in the figure.</source>
      <translation>Desenha isto na figura.</translation>
    </message>
    <message>
      <source>Draw</source>
      <translation>Desenhar</translation>
    </message>
    <message>
      <source>Other</source>
      <translation>Outro</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Tamanho</translation>
    </message>
    <message>
      <source>Fill in a usual size, with a font to suit it.</source>
      <translation>Preenche um tamanho usual, com uma fonte adequada.</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Largura</translation>
    </message>
    <message>
      <source>The size of the figure, as printed.</source>
      <translation>O tamanho da figura impressa.</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unidade</translation>
    </message>
    <message>
      <source>inches</source>
      <translation>polegadas</translation>
    </message>
    <message>
      <source>As in the window</source>
      <translation>Como na janela</translation>
    </message>
    <message>
      <source>Font</source>
      <translation>Fonte</translation>
    </message>
    <message>
      <source>The typeface of the figure's text.</source>
      <translation>O tipo de letra do texto da figura.</translation>
    </message>
    <message>
      <source>The width and the height must be from {low} to {high}.</source>
      <translation>A largura e a altura devem ir de {low} a {high}.</translation>
    </message>
    <message>
      <source>OK</source>
      <translation>OK</translation>
    </message>
    <message>
      <source>Use these values.</source>
      <translation>Usa estes valores.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Import options for {name}</source>
      <translation>Opções de importação de {name}</translation>
    </message>
    <message>
      <source>The file as written</source>
      <translation>O arquivo como está escrito</translation>
    </message>
    <message>
      <source>The top of the file, with line numbers.</source>
      <translation>O início do arquivo, com os números das linhas.</translation>
    </message>
    <message>
      <source>As it will be read</source>
      <translation>Como será lido</translation>
    </message>
    <message>
      <source>The series that these options give.</source>
      <translation>As séries que estas opções produzem.</translation>
    </message>
    <message>
      <source>Show all lines</source>
      <translation>Mostrar todas as linhas</translation>
    </message>
    <message>
      <source>Only the top of this long file is shown.</source>
      <translation>Só o início deste arquivo longo é mostrado.</translation>
    </message>
    <message>
      <source>Save as template…</source>
      <translation>Salvar como modelo…</translation>
    </message>
    <message>
      <source>Keep these options for other files that look the same.</source>
      <translation>Guardar estas opções para outros arquivos parecidos.</translation>
    </message>
    <message>
      <source>Read the file with these options.</source>
      <translation>Lê o arquivo com estas opções.</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Células</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Gráfico</translation>
    </message>
    <message>
      <source>Start again</source>
      <translation>Recomeçar</translation>
    </message>
    <message>
      <source>Let AsyShrink detect everything.</source>
      <translation>Deixar o AsyShrink detectar tudo.</translation>
    </message>
    <message>
      <source>Series: {count}. Points in “{name}”: {points}.</source>
      <translation>Séries: {count}. Pontos em “{name}”: {points}.</translation>
    </message>
    <message>
      <source>Series: {count}. The plot shows only the top of the file.</source>
      <translation>Séries: {count}. O gráfico mostra só o início do arquivo.</translation>
    </message>
    <message>
      <source>down</source>
      <translation>colunas</translation>
    </message>
    <message>
      <source>Series run down</source>
      <translation>Séries em colunas</translation>
    </message>
    <message>
      <source>Each column is a series.</source>
      <translation>Cada coluna é uma série.</translation>
    </message>
    <message>
      <source>across</source>
      <translation>linhas</translation>
    </message>
    <message>
      <source>Series run across</source>
      <translation>Séries em linhas</translation>
    </message>
    <message>
      <source>Each row is a series.</source>
      <translation>Cada linha é uma série.</translation>
    </message>
    <message>
      <source>Series run</source>
      <translation>Séries em</translation>
    </message>
    <message>
      <source>Point at:</source>
      <translation>Apontar:</translation>
    </message>
    <message>
      <source>First column</source>
      <translation>Primeira coluna</translation>
    </message>
    <message>
      <source>First row</source>
      <translation>Primeira linha</translation>
    </message>
    <message>
      <source>Click the cell where the data begins.</source>
      <translation>Clique na célula em que os dados começam.</translation>
    </message>
    <message>
      <source>Last column</source>
      <translation>Última coluna</translation>
    </message>
    <message>
      <source>Last row</source>
      <translation>Última linha</translation>
    </message>
    <message>
      <source>Click the cell where the data ends.</source>
      <translation>Clique na célula em que os dados terminam.</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>Nomes</translation>
    </message>
    <message>
      <source>Click the name of a series. Click it again if the series have no names.</source>
      <translation>Clique no nome de uma série. Clique de novo se as séries não tiverem nomes.</translation>
    </message>
    <message>
      <source>Click one of the times or positions. Click it again to count the points instead.</source>
      <translation>Clique em um dos tempos ou posições. Clique de novo para contar os pontos.</translation>
    </message>
    <message>
      <source>Click each series that you want. Click it again to drop it.</source>
      <translation>Clique em cada série que você quer. Clique de novo para retirá-la.</translation>
    </message>
    <message>
      <source>Plot of the series</source>
      <translation>Gráfico da série</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Ano</translation>
    </message>
    <message>
      <source>The year of the first row, where the dates have none.</source>
      <translation>O ano da primeira linha, quando as datas não têm ano.</translation>
    </message>
    <message>
      <source>Series that take turns</source>
      <translation>Séries que se alternam</translation>
    </message>
    <message>
      <source>Read the values line by line, and deal them to this many series. 0 keeps the columns as they are.</source>
      <translation>Ler os valores linha por linha, e distribuí-los entre este número de séries. 0 mantém as colunas como estão.</translation>
    </message>
    <message>
      <source>Codes for missing</source>
      <translation>Códigos de ausência</translation>
    </message>
    <message>
      <source>Values that mean “no reading”, with spaces between them. Type a dash alone to keep all numbers.</source>
      <translation>Valores que significam “sem leitura”, separados por espaços. Digite só um hífen para manter todos os números.</translation>
    </message>
    <message>
      <source>First x</source>
      <translation>Primeiro x</translation>
    </message>
    <message>
      <source>Where x starts, if it is counted in steps.</source>
      <translation>Onde x começa, se for contado em passos.</translation>
    </message>
    <message>
      <source>Step of x</source>
      <translation>Passo de x</translation>
    </message>
    <message>
      <source>Count x in steps of this size, in place of a column.</source>
      <translation>Contar x em passos deste tamanho, em vez de usar uma coluna.</translation>
    </message>
    <message>
      <source>More</source>
      <translation>Mais</translation>
    </message>
    <message>
      <source>Options that few files need.</source>
      <translation>Opções de que poucos arquivos precisam.</translation>
    </message>
    <message>
      <source>Detect: {found}</source>
      <translation>Detectar: {found}</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todas</translation>
    </message>
    <message>
      <source>Column with the names</source>
      <translation>Coluna com os nomes</translation>
    </message>
    <message>
      <source>The column that names the rows; 0 if there is none.</source>
      <translation>A coluna que dá nome às linhas; 0 se não houver.</translation>
    </message>
    <message>
      <source>First column of data</source>
      <translation>Primeira coluna de dados</translation>
    </message>
    <message>
      <source>Columns before this one are skipped.</source>
      <translation>As colunas antes desta são ignoradas.</translation>
    </message>
    <message>
      <source>Last column of data</source>
      <translation>Última coluna de dados</translation>
    </message>
    <message>
      <source>Columns after this one are skipped.</source>
      <translation>As colunas depois desta são ignoradas.</translation>
    </message>
    <message>
      <source>Line with x</source>
      <translation>Linha com x</translation>
    </message>
    <message>
      <source>The line with the dates or positions; 0 to count columns.</source>
      <translation>A linha com as datas ou posições; 0 para contar as colunas.</translation>
    </message>
    <message>
      <source>Line with the names</source>
      <translation>Linha com os nomes</translation>
    </message>
    <message>
      <source>The line that names the columns; 0 if there is none.</source>
      <translation>A linha que dá nome às colunas; 0 se não houver.</translation>
    </message>
    <message>
      <source>First line of data</source>
      <translation>Primeira linha de dados</translation>
    </message>
    <message>
      <source>Lines above this one are skipped.</source>
      <translation>As linhas acima desta são ignoradas.</translation>
    </message>
    <message>
      <source>Last line of data</source>
      <translation>Última linha de dados</translation>
    </message>
    <message>
      <source>Lines below this one are skipped.</source>
      <translation>As linhas abaixo desta são ignoradas.</translation>
    </message>
    <message>
      <source>Column with x</source>
      <translation>Coluna com x</translation>
    </message>
    <message>
      <source>The column with the dates or positions; 0 to count rows.</source>
      <translation>A coluna com as datas ou posições; 0 para contar as linhas.</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Vírgula</translation>
    </message>
    <message>
      <source>Semicolon</source>
      <translation>Ponto e vírgula</translation>
    </message>
    <message>
      <source>Tab</source>
      <translation>Tabulação</translation>
    </message>
    <message>
      <source>Bar</source>
      <translation>Barra vertical</translation>
    </message>
    <message>
      <source>Spaces</source>
      <translation>Espaços</translation>
    </message>
    <message>
      <source>Day, month, year</source>
      <translation>Dia, mês, ano</translation>
    </message>
    <message>
      <source>Month, day, year</source>
      <translation>Mês, dia, ano</translation>
    </message>
    <message>
      <source>Year, month, day</source>
      <translation>Ano, mês, dia</translation>
    </message>
    <message>
      <source>List them apart</source>
      <translation>Listar em separado</translation>
    </message>
    <message>
      <source>Keep them as one</source>
      <translation>Manter como uma só</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Planilha</translation>
    </message>
    <message>
      <source>The sheet to read, or the file inside an archive.</source>
      <translation>A planilha a ler, ou o arquivo dentro de um compactado.</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Separador</translation>
    </message>
    <message>
      <source>What stands between two columns.</source>
      <translation>O que fica entre duas colunas.</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <source>What stands before the decimals of a number.</source>
      <translation>O que fica antes das casas decimais de um número.</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>Datas</translation>
    </message>
    <message>
      <source>The order in which dates are written.</source>
      <translation>A ordem em que as datas estão escritas.</translation>
    </message>
    <message>
      <source>Text encoding</source>
      <translation>Codificação do texto</translation>
    </message>
    <message>
      <source>Try another if accented letters look wrong.</source>
      <translation>Tente outra se as letras acentuadas aparecerem erradas.</translation>
    </message>
    <message>
      <source>Stacked series</source>
      <translation>Séries empilhadas</translation>
    </message>
    <message>
      <source>Series that stand one under another in the same column.</source>
      <translation>Séries que ficam uma abaixo da outra na mesma coluna.</translation>
    </message>
    <message>
      <source>Empty: the name in the file.</source>
      <translation>Vazio: o nome que está no arquivo.</translation>
    </message>
    <message>
      <source>Only a label. No value is converted.</source>
      <translation>É só um rótulo. Nenhum valor é convertido.</translation>
    </message>
    <message>
      <source>Its unit</source>
      <translation>Sua unidade</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <source>It stands in the table and beside the peak.</source>
      <translation>Aparece na tabela e ao lado do pico.</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <source>The shape that this peak is fitted with.</source>
      <translation>A forma com que este pico é ajustado.</translation>
    </message>
    <message>
      <source>The fit keeps this value, and finds the rest.</source>
      <translation>O ajuste mantém este valor e encontra os demais.</translation>
    </message>
    <message>
      <source>The area is then the sum of the data between the two limits.</source>
      <translation>A área passa a ser a soma dos dados entre os dois limites.</translation>
    </message>
    <message>
      <source>Hold the position at</source>
      <translation>Fixar a posição em</translation>
    </message>
    <message>
      <source>Hold the width at</source>
      <translation>Fixar a largura em</translation>
    </message>
    <message>
      <source>Area from</source>
      <translation>Área de</translation>
    </message>
    <message>
      <source>Area to</source>
      <translation>Área até</translation>
    </message>
    <message>
      <source>A width must be above zero.</source>
      <translation>A largura deve ser maior que zero.</translation>
    </message>
    <message>
      <source>“From” must come before “To”.</source>
      <translation>“De” deve vir antes de “Até”.</translation>
    </message>
    <message>
      <source>A prior of your own</source>
      <translation>Uma priori sua</translation>
    </message>
    <message>
      <source>Prior</source>
      <translation>Priori</translation>
    </message>
    <message>
      <source>The family of the prior.</source>
      <translation>A família da priori.</translation>
    </message>
    <message>
      <source>What you leave empty is as in the paper. m and τ are in the units of the signal.</source>
      <translation>O que você deixar vazio fica como no artigo. m e τ estão na unidade do sinal.</translation>
    </message>
    <message>
      <source>Data files</source>
      <translation>Arquivos de dados</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <source>“{name}” already exists. Replace it?</source>
      <translation>“{name}” já existe. Substituir?</translation>
    </message>
    <message>
      <source>Look in:</source>
      <translation>Procurar em:</translation>
    </message>
    <message>
      <source>Kind of file:</source>
      <translation>Tipo de arquivo:</translation>
    </message>
    <message>
      <source>All the series</source>
      <translation>Todas as séries</translation>
    </message>
    <message>
      <source>Heat maps of the series, and the areas of their peaks.</source>
      <translation>Mapas de calor das séries, e as áreas de seus picos.</translation>
    </message>
    <message>
      <source>The data and its smoothed curve.</source>
      <translation>Os dados e a sua curva suavizada.</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>Parecer</translation>
    </message>
    <message>
      <source>What was removed, and any reason to doubt it.</source>
      <translation>O que foi removido, e qualquer motivo de dúvida.</translation>
    </message>
    <message>
      <source>Peaks</source>
      <translation>Picos</translation>
    </message>
    <message>
      <source>The table of peaks and integrated ranges.</source>
      <translation>A tabela de picos e de intervalos integrados.</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <source>A paragraph that you can copy into a paper.</source>
      <translation>Um parágrafo que você pode copiar para um artigo.</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
    </message>
    <message>
      <source>Every setting that bears on the result.</source>
      <translation>Todos os ajustes que influem no resultado.</translation>
    </message>
    <message>
      <source>Checks of the noise</source>
      <translation>Verificações do ruído</translation>
    </message>
    <message>
      <source>See the autocorrelation and the Q–Q plot of what was removed.</source>
      <translation>Veja a autocorrelação e o gráfico Q–Q do que foi removido.</translation>
    </message>
    <message>
      <source>Wavelet coefficients</source>
      <translation>Coeficientes wavelet</translation>
    </message>
    <message>
      <source>The series split into levels of detail, before and after shrinking.</source>
      <translation>A série dividida em níveis de detalhe, antes e depois do encolhimento.</translation>
    </message>
    <message>
      <source>Hyperparameters, rule and risk</source>
      <translation>Hiperparâmetros, regra e risco</translation>
    </message>
    <message>
      <source>Each level's prior, with plots of one rule and its risk.</source>
      <translation>A priori de cada nível, com gráficos de uma regra e de seu risco.</translation>
    </message>
    <message>
      <source>What should the report hold?</source>
      <translation>O que o relatório deve trazer?</translation>
    </message>
    <message>
      <source>Choose at least one section.</source>
      <translation>Escolha ao menos uma seção.</translation>
    </message>
    <message>
      <source>The first date or x to export. Empty: the start.</source>
      <translation>A primeira data ou o primeiro x a exportar. Vazio: o início.</translation>
    </message>
    <message>
      <source>The last date or x to export. Empty: the end.</source>
      <translation>A última data ou o último x a exportar. Vazio: o fim.</translation>
    </message>
    <message>
      <source>the start</source>
      <translation>o início</translation>
    </message>
    <message>
      <source>the end</source>
      <translation>o fim</translation>
    </message>
    <message>
      <source>The stretch to export holds no points of the curve.</source>
      <translation>O trecho a exportar não contém pontos da curva.</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>sim</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>Nível</translation>
    </message>
    <message>
      <source>Higher levels hold finer detail.</source>
      <translation>Níveis mais altos contêm detalhes mais finos.</translation>
    </message>
    <message>
      <source>Kept</source>
      <translation>Mantido</translation>
    </message>
    <message>
      <source>The share of the level's energy that is left after shrinking.</source>
      <translation>A parte da energia do nível que sobra depois do encolhimento.</translation>
    </message>
    <message>
      <source>Smaller coefficients become zero.</source>
      <translation>Coeficientes menores viram zero.</translation>
    </message>
    <message>
      <source>Not used</source>
      <translation>Não usada</translation>
    </message>
    <message>
      <source>Click a cell, or go to it with the arrow keys and press the space bar.</source>
      <translation>Clique em uma célula, ou vá até ela com as setas e pressione a barra de espaço.</translation>
    </message>
    <message>
      <source>Constants and settings</source>
      <translation>Constantes e ajustes</translation>
    </message>
    <message>
      <source>Rename result</source>
      <translation>Renomear resultado</translation>
    </message>
    <message>
      <source>Rename series</source>
      <translation>Renomear série</translation>
    </message>
    <message>
      <source>Negative</source>
      <translation>Negativo</translation>
    </message>
    <message>
      <source>Positive</source>
      <translation>Positivo</translation>
    </message>
    <message>
      <source>Open this example.</source>
      <translation>Abre este exemplo.</translation>
    </message>
    <message>
      <source>In grey: what was found in the data, over all levels. Type a number to set it.</source>
      <translation>Em cinza: o que foi obtido dos dados, em todos os níveis. Digite um número para fixá-lo.</translation>
    </message>
    <message>
      <source>Bring this point back</source>
      <translation>Trazer este ponto de volta</translation>
    </message>
    <message>
      <source>Leave this point out</source>
      <translation>Ignorar este ponto</translation>
    </message>
    <message>
      <source>A point that is left out does not pull the curve. Your data stays as it is.</source>
      <translation>Um ponto ignorado não puxa a curva. Seus dados ficam como estão.</translation>
    </message>
    <message>
      <source>Mark a stretch of only noise</source>
      <translation>Marcar um trecho só de ruído</translation>
    </message>
    <message>
      <source>Forget</source>
      <translation>Esquecer</translation>
    </message>
    <message>
      <source>Let the data decide what is noise.</source>
      <translation>Deixa os dados decidirem o que é ruído.</translation>
    </message>
    <message>
      <source>Mark points to leave out</source>
      <translation>Marcar pontos a ignorar</translation>
    </message>
    <message>
      <source>Bring all back</source>
      <translation>Recuperar todos</translation>
    </message>
    <message>
      <source>Use every point again.</source>
      <translation>Volta a usar todos os pontos.</translation>
    </message>
    <message>
      <source>Mark a stretch as baseline</source>
      <translation>Marcar um trecho como linha de base</translation>
    </message>
    <message>
      <source>Take these marks away.</source>
      <translation>Remove estas marcas.</translation>
    </message>
    <message>
      <source>Add an anchor to the baseline</source>
      <translation>Adicionar uma âncora à linha de base</translation>
    </message>
    <message>
      <source>Integrate a range</source>
      <translation>Integrar um intervalo</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>How the noise is taken out.</source>
      <translation>Como o ruído é retirado.</translation>
    </message>
    <message>
      <source>Recommended</source>
      <translation>Recomendado</translation>
    </message>
    <message>
      <source>Familiar filters</source>
      <translation>Filtros conhecidos</translation>
    </message>
    <message>
      <source>Bayesian priors</source>
      <translation>Prioris bayesianas</translation>
    </message>
    <message>
      <source>Other wavelet methods</source>
      <translation>Outros métodos de wavelets</translation>
    </message>
    <message>
      <source>Click a row to see its peak. Each ± is one standard error.</source>
      <translation>Clique em uma linha para ver o seu pico. Cada ± é um erro padrão.</translation>
    </message>
    <message>
      <source>Then click its top in the plot.</source>
      <translation>Depois clique no topo dele no gráfico.</translation>
    </message>
    <message>
      <source>Edit…</source>
      <translation>Editar…</translation>
    </message>
    <message>
      <source>Name the selected peak, choose its shape, or hold its position or width.</source>
      <translation>Dê um nome ao pico selecionado, escolha a sua forma, ou fixe a sua posição ou largura.</translation>
    </message>
    <message>
      <source>Take the selected peak off the list.</source>
      <translation>Tirar da lista o pico selecionado.</translation>
    </message>
    <message>
      <source>Copy peaks</source>
      <translation>Copiar picos</translation>
    </message>
    <message>
      <source>Copy the table, to paste into a spreadsheet.</source>
      <translation>Copiar a tabela, para colar em uma planilha.</translation>
    </message>
    <message>
      <source>Export peaks…</source>
      <translation>Exportar picos…</translation>
    </message>
    <message>
      <source>Save the table as CSV or as a workbook.</source>
      <translation>Salva a tabela como CSV ou pasta de trabalho.</translation>
    </message>
    <message>
      <source>Drag to make the table taller.</source>
      <translation>Arraste para aumentar a altura da tabela.</translation>
    </message>
    <message>
      <source>Picture of the prior</source>
      <translation>Desenho da priori</translation>
    </message>
    <message>
      <source>The curve is the prior, the spike its share of zeros, and the bars this series' large coefficients.</source>
      <translation>A curva é a priori, a haste é a sua proporção de zeros, e as barras são os coeficientes grandes desta série.</translation>
    </message>
    <message>
      <source>The first date or x to smooth. Empty: the start.</source>
      <translation>A primeira data ou x a suavizar. Vazio: o início.</translation>
    </message>
    <message>
      <source>The last date or x to smooth. Empty: the end.</source>
      <translation>A última data ou x a suavizar. Vazio: o fim.</translation>
    </message>
    <message>
      <source>Choose on the plot</source>
      <translation>Escolher no gráfico</translation>
    </message>
    <message>
      <source>Use all points</source>
      <translation>Usar todos os pontos</translation>
    </message>
    <message>
      <source>Give every selected series the settings shown here.</source>
      <translation>Dá a todas as séries selecionadas os ajustes mostrados aqui.</translation>
    </message>
    <message>
      <source>These settings go to all {count} series of the stack.</source>
      <translation>Estes ajustes valem para todas as {count} séries da pilha.</translation>
    </message>
    <message>
      <source>The {count} selected series differ. These settings are of “{name}”, and a change gives them to all.</source>
      <translation>As {count} séries selecionadas diferem. Estes ajustes são de “{name}”, e uma mudança os aplica a todas.</translation>
    </message>
    <message>
      <source>These settings go to all {count} selected series.</source>
      <translation>Estes ajustes valem para as {count} séries selecionadas.</translation>
    </message>
    <message>
      <source>The open files, their series and your results. Hold Ctrl or Shift to select several.</source>
      <translation>Os arquivos abertos, suas séries e seus resultados. Segure Ctrl ou Shift para selecionar vários.</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Dados</translation>
    </message>
    <message>
      <source>What x is, the range to use, error bars, the scale and bounds.</source>
      <translation>O que é x, o trecho a usar, barras de erro, a escala e limites.</translation>
    </message>
    <message>
      <source>Take out</source>
      <translation>Retirar</translation>
    </message>
    <message>
      <source>Stray points, hum, patterns, and what you know is noise.</source>
      <translation>Pontos estranhos, zumbido, padrões, e o que você sabe que é ruído.</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Medir</translation>
    </message>
    <message>
      <source>The baseline, peaks, and the rate of change.</source>
      <translation>A linha de base, os picos e a taxa de variação.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Nenhuma</translation>
    </message>
    <message>
      <source>First derivative</source>
      <translation>Primeira derivada</translation>
    </message>
    <message>
      <source>Second derivative</source>
      <translation>Segunda derivada</translation>
    </message>
    <message>
      <source>Bends more</source>
      <translation>Curva-se mais</translation>
    </message>
    <message>
      <source>Bends less</source>
      <translation>Curva-se menos</translation>
    </message>
    <message>
      <source>Draw the curve without it</source>
      <translation>Desenhar a curva sem ela</translation>
    </message>
    <message>
      <source>The export holds both, whichever is drawn.</source>
      <translation>A exportação traz as duas, seja qual for a desenhada.</translation>
    </message>
    <message>
      <source>Samples at a rate…</source>
      <translation>Amostras a uma taxa…</translation>
    </message>
    <message>
      <source>Bounds</source>
      <translation>Limites</translation>
    </message>
    <message>
      <source>The curve and its band stay within these, as counts stay above 0 and a percentage under 100.</source>
      <translation>A curva e a sua faixa ficam dentro deles, como contagens ficam acima de 0 e uma porcentagem abaixo de 100.</translation>
    </message>
    <message>
      <source>Other…</source>
      <translation>Outros…</translation>
    </message>
    <message>
      <source>Stray points</source>
      <translation>Pontos estranhos</translation>
    </message>
    <message>
      <source>Glitches are cosmic rays, dropouts and saturated runs. Keep lone spikes if narrow peaks are real.</source>
      <translation>Falhas são raios cósmicos, quedas de sinal e trechos saturados. Mantenha os picos isolados se picos estreitos forem reais.</translation>
    </message>
    <message>
      <source>Another tone…</source>
      <translation>Outro tom…</translation>
    </message>
    <message>
      <source>Also every lone spike</source>
      <translation>Também todo pico isolado</translation>
    </message>
    <message>
      <source>Only lone spikes</source>
      <translation>Só picos isolados</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>Não informada</translation>
    </message>
    <message>
      <source>From 0 to 100</source>
      <translation>De 0 a 100</translation>
    </message>
    <message>
      <source>Lighter</source>
      <translation>Mais leve</translation>
    </message>
    <message>
      <source>Stronger</source>
      <translation>Mais forte</translation>
    </message>
    <message>
      <source>Levels</source>
      <translation>Níveis</translation>
    </message>
    <message>
      <source>With a prior, double-click a cell to set it for one level. Empty it to go back.</source>
      <translation>Com uma priori, dê um clique duplo em uma célula para defini-la em um só nível. Esvazie-a para voltar.</translation>
    </message>
    <message>
      <source>Wavelet and prior</source>
      <translation>Wavelet e priori</translation>
    </message>
    <message>
      <source>The chosen method's own settings.</source>
      <translation>Os ajustes próprios do método escolhido.</translation>
    </message>
    <message>
      <source>A blend</source>
      <translation>Combinação</translation>
    </message>
    <message>
      <source>Levels, with sizes in {unit}</source>
      <translation>Níveis, com tamanhos em {unit}</translation>
    </message>
    <message>
      <source>logarithms</source>
      <translation>logaritmos</translation>
    </message>
    <message>
      <source>units of y</source>
      <translation>unidades de y</translation>
    </message>
    <message>
      <source>Filter</source>
      <translation>Filtro</translation>
    </message>
    <message>
      <source>Open a file…</source>
      <translation>Abrir um arquivo…</translation>
    </message>
    <message>
      <source>Open a data file or a saved project.</source>
      <translation>Abre um arquivo de dados ou um projeto salvo.</translation>
    </message>
    <message>
      <source>Try an example</source>
      <translation>Experimente um exemplo</translation>
    </message>
    <message>
      <source>Before and after</source>
      <translation>Antes e depois</translation>
    </message>
    <message>
      <source>Drop a file here to smooth it</source>
      <translation>Solte um arquivo aqui para suavizá-lo</translation>
    </message>
    <message>
      <source>Text, CSV, Excel or an instrument's own file. You can also paste cells from a spreadsheet.</source>
      <translation>Texto, CSV, Excel ou o arquivo do próprio instrumento. Você também pode colar células de uma planilha.</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Arquivos recentes</translation>
    </message>
    <message>
      <source>{count} points</source>
      <translation>{count} pontos</translation>
    </message>
    <message>
      <source>1 gap filled</source>
      <translation>1 lacuna preenchida</translation>
    </message>
    <message>
      <source>{count} gaps filled</source>
      <translation>{count} lacunas preenchidas</translation>
    </message>
    <message>
      <source>Or:</source>
      <translation>Ou:</translation>
    </message>
    <message>
      <source>Looking for other readings…</source>
      <translation>Procurando outras leituras…</translation>
    </message>
    <message>
      <source>Smooth the series this way. Undo takes it back.</source>
      <translation>Suaviza a série deste modo. Desfazer volta atrás.</translation>
    </message>
    <message>
      <source>What was found in this series, and what was done.</source>
      <translation>O que foi encontrado nesta série, e o que foi feito.</translation>
    </message>
    <message>
      <source>Check the noise…</source>
      <translation>Verificar o ruído…</translation>
    </message>
    <message>
      <source>This curve was saved with the project by AsyShrink {release}. F5 computes it anew.</source>
      <translation>Esta curva foi salva com o projeto pelo AsyShrink {release}. F5 a calcula de novo.</translation>
    </message>
    <message>
      <source>Details and notes ({count})</source>
      <translation>Detalhes e notas ({count})</translation>
    </message>
    <message>
      <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
      <translation>jan fev mar abr mai jun jul ago set out nov dez</translation>
    </message>
    <message>
      <source>Mon Tue Wed Thu Fri Sat Sun</source>
      <translation>seg ter qua qui sex sáb dom</translation>
    </message>
    <message>
      <source>Plot of the coefficients</source>
      <translation>Gráfico dos coeficientes</translation>
    </message>
    <message>
      <source>Each row is one level of detail, scaled to its largest coefficient. Fine levels are at the bottom.</source>
      <translation>Cada linha é um nível de detalhe, na escala do seu maior coeficiente. Os níveis finos ficam embaixo.</translation>
    </message>
    <message>
      <source>Before shrinking</source>
      <translation>Antes de encolher</translation>
    </message>
    <message>
      <source>After shrinking</source>
      <translation>Depois de encolher</translation>
    </message>
    <message>
      <source>Signal</source>
      <translation>Sinal</translation>
    </message>
    <message>
      <source>Level (coarse at the top)</source>
      <translation>Nível (grossos no alto)</translation>
    </message>
    <message>
      <source>Plot of the results</source>
      <translation>Gráfico dos resultados</translation>
    </message>
    <message>
      <source>The ticked results, and how they differ from the chosen one.</source>
      <translation>Os resultados marcados, e quanto diferem do escolhido.</translation>
    </message>
    <message>
      <source>Truth</source>
      <translation>Verdade</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Diferença</translation>
    </message>
    <message>
      <source>Return (%)</source>
      <translation>Retorno (%)</translation>
    </message>
    <message>
      <source>Figure {number}.</source>
      <translation>Figura {number}.</translation>
    </message>
    <message>
      <source>{count} series</source>
      <translation>{count} séries</translation>
    </message>
    <message>
      <source>One of them: {name}</source>
      <translation>Uma delas: {name}</translation>
    </message>
    <message>
      <source>Checks of what was removed. Left: its autocorrelation, with the dashed limits within which 95% of the bars stay for the fitted noise. Right: its quantiles against those of normal noise, which follow the diagonal.</source>
      <translation>Verificações do que foi removido. À esquerda: a autocorrelação, com os limites tracejados dentro dos quais ficam 95% das barras para o ruído ajustado. À direita: os quantis contra os de um ruído normal, que seguem a diagonal.</translation>
    </message>
    <message>
      <source>The series (top) and its wavelet coefficients ({wavelet}), before shrinking in grey and after it in blue. Each row is one level of detail, scaled to its largest coefficient.</source>
      <translation>A série (no alto) e seus coeficientes wavelet ({wavelet}), em cinza antes do encolhimento e em azul depois dele. Cada linha é um nível de detalhe, na escala do seu maior coeficiente.</translation>
    </message>
    <message>
      <source>Each series was smoothed alone.</source>
      <translation>Cada série foi suavizada sozinha.</translation>
    </message>
    <message>
      <source>The smoothed curves, one in each row.</source>
      <translation>As curvas suavizadas, uma em cada linha.</translation>
    </message>
    <message>
      <source>What was removed from each series.</source>
      <translation>O que foi removido de cada série.</translation>
    </message>
    <message>
      <source>The mean of each curve, over the map.</source>
      <translation>A média de cada curva, sobre o mapa.</translation>
    </message>
    <message>
      <source>The area of one peak, over the map.</source>
      <translation>A área de um pico, sobre o mapa.</translation>
    </message>
    <message>
      <source>The area of each peak. Each bar is one standard error.</source>
      <translation>A área de cada pico. Cada barra é um erro-padrão.</translation>
    </message>
    <message>
      <source>Areas of the peaks</source>
      <translation>Áreas dos picos</translation>
    </message>
    <message>
      <source>The prior at level {level}, over its coefficients, and the rule.</source>
      <translation>A priori no nível {level}, sobre os seus coeficientes, e a regra.</translation>
    </message>
    <message>
      <source>The squared bias, variance and risk of that rule, in units of σ².</source>
      <translation>O viés ao quadrado, a variância e o risco dessa regra, em unidades de σ².</translation>
    </message>
    <message>
      <source>Each ± is one standard error.</source>
      <translation>Cada ± é um erro padrão.</translation>
    </message>
    <message>
      <source>{name}: the data in grey and the smoothed curve in blue.</source>
      <translation>{name}: os dados em cinza e a curva suavizada em azul.</translation>
    </message>
    <message>
      <source>The shaded band is an approximate pointwise {share}% interval.</source>
      <translation>A faixa sombreada é um intervalo pontual aproximado de {share}%.</translation>
    </message>
    <message>
      <source>The dashed line is the baseline.</source>
      <translation>A linha tracejada é a linha de base.</translation>
    </message>
    <message>
      <source>The areas in the table of peaks are shaded.</source>
      <translation>As áreas da tabela de picos estão sombreadas.</translation>
    </message>
    <message>
      <source>The middle strip shows the curve's derivative.</source>
      <translation>A faixa do meio mostra a derivada da curva.</translation>
    </message>
    <message>
      <source>The strip below shows the data less the fitted peaks and their baseline.</source>
      <translation>A faixa abaixo mostra os dados menos os picos ajustados e a sua linha de base.</translation>
    </message>
    <message>
      <source>The strip below shows what was removed.</source>
      <translation>O painel de baixo mostra o que foi removido.</translation>
    </message>
    <message>
      <source>Bayes risk</source>
      <translation>Risco de Bayes</translation>
    </message>
    <message>
      <source>Each level of the wavelet {wavelet}. Higher levels hold finer detail.</source>
      <translation>Cada nível da wavelet {wavelet}. Níveis mais altos contêm detalhes mais finos.</translation>
    </message>
    <message>
      <source>A saved curve keeps its coefficients but not its rule.</source>
      <translation>Uma curva salva guarda seus coeficientes, mas não sua regra.</translation>
    </message>
    <message>
      <source>Each coefficient had a prior of its own. These are their means.</source>
      <translation>Cada coeficiente teve a sua própria priori. Estas são as médias.</translation>
    </message>
    <message>
      <source>Overlaid</source>
      <translation>Sobrepostas</translation>
    </message>
    <message>
      <source>Stacked</source>
      <translation>Empilhadas</translation>
    </message>
    <message>
      <source>Plot of the selected series</source>
      <translation>Gráfico das séries selecionadas</translation>
    </message>
    <message>
      <source>The smoothed curve of each selected series.</source>
      <translation>A curva suavizada de cada série selecionada.</translation>
    </message>
    <message>
      <source>Smoothed</source>
      <translation>Suavizado</translation>
    </message>
    <message>
      <source>Baselines</source>
      <translation>Linhas de base</translation>
    </message>
    <message>
      <source>Plots of the residuals</source>
      <translation>Gráficos dos resíduos</translation>
    </message>
    <message>
      <source>Checks of whether what was removed looks like noise.</source>
      <translation>Verificações de que o que foi removido parece ruído.</translation>
    </message>
    <message>
      <source>Distance, in points</source>
      <translation>Distância, em pontos</translation>
    </message>
    <message>
      <source>Autocorrelation</source>
      <translation>Autocorrelação</translation>
    </message>
    <message>
      <source>Expected of normal noise</source>
      <translation>Esperado de um ruído normal</translation>
    </message>
    <message>
      <source>Found in the residuals</source>
      <translation>Encontrado nos resíduos</translation>
    </message>
    <message>
      <source>squared_bias</source>
      <translation>viés_ao_quadrado</translation>
    </message>
    <message>
      <source>variance</source>
      <translation>variância</translation>
    </message>
    <message>
      <source>risk</source>
      <translation>risco</translation>
    </message>
    <message>
      <source>rule</source>
      <translation>regra</translation>
    </message>
    <message>
      <source>Plot of bias, variance and risk</source>
      <translation>Gráfico de viés, variância e risco</translation>
    </message>
    <message>
      <source>The rule's error for each true coefficient θ, in units of σ².</source>
      <translation>O erro da regra para cada coeficiente verdadeiro θ, em unidades de σ².</translation>
    </message>
    <message>
      <source>Squared bias</source>
      <translation>Viés ao quadrado</translation>
    </message>
    <message>
      <source>Variance</source>
      <translation>Variância</translation>
    </message>
    <message>
      <source>Risk</source>
      <translation>Risco</translation>
    </message>
    <message>
      <source>Plot of the prior and its rule</source>
      <translation>Gráfico da priori e da sua regra</translation>
    </message>
    <message>
      <source>Above: what the prior believes. Below: what becomes of a coefficient d. Scroll to zoom.</source>
      <translation>Em cima: o que a priori supõe. Embaixo: o que acontece com um coeficiente d. Role para ampliar.</translation>
    </message>
    <message>
      <source>Coefficient θ, in units of the noise σ</source>
      <translation>Coeficiente θ, em unidades do ruído σ</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Densidade</translation>
    </message>
    <message>
      <source>Observed coefficient d, in units of σ</source>
      <translation>Coeficiente observado d, em unidades de σ</translation>
    </message>
    <message>
      <source>Estimate δ(d)</source>
      <translation>Estimativa δ(d)</translation>
    </message>
    <message>
      <source>point mass α</source>
      <translation>massa pontual α</translation>
    </message>
    <message>
      <source>Scroll to zoom, drag to move, double-click to see everything. The arrow keys do the same.</source>
      <translation>Role para ampliar, arraste para mover, clique duas vezes para ver tudo. As setas fazem o mesmo.</translation>
    </message>
    <message>
      <source>Gaps and points left out</source>
      <translation>Lacunas e pontos ignorados</translation>
    </message>
    <message>
      <source>Labels of the peaks</source>
      <translation>Rótulos dos picos</translation>
    </message>
    <message>
      <source>What was removed</source>
      <translation>O que foi removido</translation>
    </message>
    <message>
      <source>Unfitted</source>
      <translation>Resíduo</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>Removido</translation>
    </message>
    <message>
      <source>Smoothed, less the baseline</source>
      <translation>Suavizado, sem a linha de base</translation>
    </message>
    <message>
      <source>{share}% band</source>
      <translation>Faixa de {share}%</translation>
    </message>
    <message>
      <source>Exported</source>
      <translation>Exportado</translation>
    </message>
    <message>
      <source>Only noise</source>
      <translation>Só ruído</translation>
    </message>
    <message>
      <source>Marked as baseline</source>
      <translation>Marcado como linha de base</translation>
    </message>
    <message>
      <source>Filled gap</source>
      <translation>Lacuna preenchida</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>ausente</translation>
    </message>
    <message>
      <source>data {value}</source>
      <translation>dado {value}</translation>
    </message>
    <message>
      <source>smoothed {value}</source>
      <translation>suavizado {value}</translation>
    </message>
    <message>
      <source>Change, % per {unit}</source>
      <translation>Variação, % por {unit}</translation>
    </message>
    <message>
      <source>Slope, per {unit}</source>
      <translation>Inclinação, por {unit}</translation>
    </message>
    <message>
      <source>Curvature, per {unit}²</source>
      <translation>Curvatura, por {unit}²</translation>
    </message>
    <message>
      <source>Plot of the spectrum</source>
      <translation>Gráfico do espectro</translation>
    </message>
    <message>
      <source>Drag the upright line: whatever is faster is noise.</source>
      <translation>Arraste a linha vertical: o que for mais rápido é ruído.</translation>
    </message>
    <message>
      <source>Fitted noise</source>
      <translation>Ruído ajustado</translation>
    </message>
    <message>
      <source>Size ({unit})</source>
      <translation>Amplitude ({unit})</translation>
    </message>
    <message>
      <source>Tone removed</source>
      <translation>Tom removido</translation>
    </message>
    <message>
      <source>Period ({unit})</source>
      <translation>Período ({unit})</translation>
    </message>
    <message>
      <source>Frequency ({unit})</source>
      <translation>Frequência ({unit})</translation>
    </message>
    <message>
      <source>Heat map of the stack</source>
      <translation>Mapa de calor da pilha</translation>
    </message>
    <message>
      <source>Click to see that series in the Signal tab.</source>
      <translation>Clique para ver essa série na aba Sinal.</translation>
    </message>
    <message>
      <source>Plot of the peaks through the stack</source>
      <translation>Gráfico dos picos ao longo da pilha</translation>
    </message>
    <message>
      <source>Each bar is one standard error. Click a point to see its series.</source>
      <translation>Cada barra é um erro-padrão. Clique em um ponto para ver a sua série.</translation>
    </message>
    <message>
      <source>Lines between the points</source>
      <translation>Linhas entre os pontos</translation>
    </message>
    <message>
      <source>Box plots</source>
      <translation>Diagramas de caixa</translation>
    </message>
    <message>
      <source>Each method's errors over the replications of the selected case.</source>
      <translation>Os erros de cada método nas replicações do caso selecionado.</translation>
    </message>
    <message>
      <source>Mean squared error</source>
      <translation>Erro quadrático médio</translation>
    </message>
    <message>
      <source>Median absolute error</source>
      <translation>Erro absoluto mediano</translation>
    </message>
    <message>
      <source>Estimates over the truth</source>
      <translation>Estimativas sobre a verdade</translation>
    </message>
    <message>
      <source>The selected method's estimate in every replication.</source>
      <translation>A estimativa do método selecionado em cada replicação.</translation>
    </message>
    <message>
      <source>{count} estimates</source>
      <translation>{count} estimativas</translation>
    </message>
    <message>
      <source>Recover</source>
      <translation>Recuperar</translation>
    </message>
    <message>
      <source>Open the work as it was.</source>
      <translation>Abre o trabalho como estava.</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <source>Delete the recovered work for good.</source>
      <translation>Apaga de vez o trabalho recuperado.</translation>
    </message>
    <message>
      <source>AsyShrink did not close properly, but your unsaved work was kept.</source>
      <translation>O AsyShrink não foi fechado corretamente, mas o seu trabalho não salvo foi guardado.</translation>
    </message>
    <message>
      <source>Your work cannot be saved automatically. {cause}</source>
      <translation>O seu trabalho não pode ser salvo automaticamente. {cause}</translation>
    </message>
    <message>
      <source>Panels</source>
      <translation>Painéis</translation>
    </message>
    <message>
      <source>Show the series or the settings.</source>
      <translation>Mostra as séries ou os ajustes.</translation>
    </message>
    <message>
      <source>Hide this panel. The View menu brings it back.</source>
      <translation>Oculta este painel. O menu Exibir o traz de volta.</translation>
    </message>
    <message>
      <source>The language changes as soon as the work that is running has ended.</source>
      <translation>O idioma muda assim que terminar o trabalho em andamento.</translation>
    </message>
    <message>
      <source>Smooth the whole series again.</source>
      <translation>Volta a suavizar a série inteira.</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Desfazer</translation>
    </message>
    <message>
      <source>Take back the last change.</source>
      <translation>Desfaz a última mudança.</translation>
    </message>
    <message>
      <source>New project</source>
      <translation>Novo projeto</translation>
    </message>
    <message>
      <source>Close everything and start again.</source>
      <translation>Fecha tudo e começa de novo.</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>Take the selected file out of the project.</source>
      <translation>Tira do projeto o arquivo selecionado.</translation>
    </message>
    <message>
      <source>Keep the data, settings and results in one file.</source>
      <translation>Guarda os dados, os ajustes e os resultados em um só arquivo.</translation>
    </message>
    <message>
      <source>Save project as…</source>
      <translation>Salvar projeto como…</translation>
    </message>
    <message>
      <source>Save the project under another name.</source>
      <translation>Salva o projeto com outro nome.</translation>
    </message>
    <message>
      <source>Export data…</source>
      <translation>Exportar dados…</translation>
    </message>
    <message>
      <source>Save the smoothed data as CSV or as a workbook.</source>
      <translation>Salva os dados suavizados como CSV ou pasta de trabalho.</translation>
    </message>
    <message>
      <source>Stretch to export…</source>
      <translation>Trecho a exportar…</translation>
    </message>
    <message>
      <source>Cut exported tables to a part of the curve, as it is now.</source>
      <translation>Limita as tabelas exportadas a uma parte da curva, tal como está agora.</translation>
    </message>
    <message>
      <source>Include the file's other columns</source>
      <translation>Incluir as outras colunas do arquivo</translation>
    </message>
    <message>
      <source>Add them to exported and copied data.</source>
      <translation>Acrescenta-as aos dados exportados e copiados.</translation>
    </message>
    <message>
      <source>Save a recipe beside each CSV</source>
      <translation>Salvar uma receita ao lado de cada CSV</translation>
    </message>
    <message>
      <source>It records how the table was made.</source>
      <translation>Ela registra como a tabela foi feita.</translation>
    </message>
    <message>
      <source>Export peaks through the stack…</source>
      <translation>Exportar os picos ao longo da pilha…</translation>
    </message>
    <message>
      <source>A row for each series, with its coordinates.</source>
      <translation>Uma linha para cada série, com as suas coordenadas.</translation>
    </message>
    <message>
      <source>Export coefficients…</source>
      <translation>Exportar coeficientes…</translation>
    </message>
    <message>
      <source>Save the wavelet coefficients, before and after.</source>
      <translation>Salva os coeficientes de wavelet, antes e depois.</translation>
    </message>
    <message>
      <source>Export plot…</source>
      <translation>Exportar gráfico…</translation>
    </message>
    <message>
      <source>Make a figure for a paper, as PNG, SVG or PDF.</source>
      <translation>Faz uma figura para um artigo, em PNG, SVG ou PDF.</translation>
    </message>
    <message>
      <source>Save report…</source>
      <translation>Salvar relatório…</translation>
    </message>
    <message>
      <source>Make a PDF with plots, settings and a methods paragraph.</source>
      <translation>Cria um PDF com gráficos, ajustes e um parágrafo de métodos.</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Sair</translation>
    </message>
    <message>
      <source>Close AsyShrink.</source>
      <translation>Fecha o AsyShrink.</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Refazer</translation>
    </message>
    <message>
      <source>Make the change again.</source>
      <translation>Faz a mudança de novo.</translation>
    </message>
    <message>
      <source>Paste data</source>
      <translation>Colar dados</translation>
    </message>
    <message>
      <source>Open cells copied from a spreadsheet.</source>
      <translation>Abre células copiadas de uma planilha.</translation>
    </message>
    <message>
      <source>Copy data</source>
      <translation>Copiar dados</translation>
    </message>
    <message>
      <source>Copy the smoothed data, to paste into a spreadsheet.</source>
      <translation>Copia os dados suavizados, para colar em uma planilha.</translation>
    </message>
    <message>
      <source>Copy plot</source>
      <translation>Copiar gráfico</translation>
    </message>
    <message>
      <source>Copy as Python</source>
      <translation>Copiar como Python</translation>
    </message>
    <message>
      <source>Copy a script that makes this result again.</source>
      <translation>Copia um script que refaz este resultado.</translation>
    </message>
    <message>
      <source>Copy as command</source>
      <translation>Copiar como comando</translation>
    </message>
    <message>
      <source>Copy a command that makes this result again.</source>
      <translation>Copia um comando que refaz este resultado.</translation>
    </message>
    <message>
      <source>Select all series</source>
      <translation>Selecionar todas as séries</translation>
    </message>
    <message>
      <source>See this file's series together, with one set of settings.</source>
      <translation>Ver juntas as séries deste arquivo, com os mesmos ajustes.</translation>
    </message>
    <message>
      <source>Select the series of all files</source>
      <translation>Selecionar as séries de todos os arquivos</translation>
    </message>
    <message>
      <source>See them together, and give them the same settings.</source>
      <translation>Veja-as juntas e dê a elas os mesmos ajustes.</translation>
    </message>
    <message>
      <source>Names and units…</source>
      <translation>Nomes e unidades…</translation>
    </message>
    <message>
      <source>Rename the series and its x axis, and give their units.</source>
      <translation>Renomeia a série e seu eixo x, e dá suas unidades.</translation>
    </message>
    <message>
      <source>Keep this result, and go on with a copy of it.</source>
      <translation>Guarda este resultado e continua com uma cópia dele.</translation>
    </message>
    <message>
      <source>Rename</source>
      <translation>Renomear</translation>
    </message>
    <message>
      <source>Give this series or result a name of your own.</source>
      <translation>Dá a esta série ou a este resultado um nome seu.</translation>
    </message>
    <message>
      <source>Take this result off the list.</source>
      <translation>Tira este resultado da lista.</translation>
    </message>
    <message>
      <source>Go back to Automatic, with nothing changed.</source>
      <translation>Volta ao Automático, sem nenhuma alteração.</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <source>Look closer.</source>
      <translation>Ver mais de perto.</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Reduzir</translation>
    </message>
    <message>
      <source>See more.</source>
      <translation>Ver mais.</translation>
    </message>
    <message>
      <source>Zoom to a box</source>
      <translation>Ampliar um retângulo</translation>
    </message>
    <message>
      <source>Then drag over the plot. Dragging with Shift held does the same.</source>
      <translation>Depois arraste sobre o gráfico. Arrastar segurando Shift faz o mesmo.</translation>
    </message>
    <message>
      <source>Go back</source>
      <translation>Voltar</translation>
    </message>
    <message>
      <source>Return to the view before the last zoom.</source>
      <translation>Volta à vista anterior ao último zoom.</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Mostrar tudo</translation>
    </message>
    <message>
      <source>Zoom out to the whole series.</source>
      <translation>Mostra a série inteira.</translation>
    </message>
    <message>
      <source>Axes…</source>
      <translation>Eixos…</translation>
    </message>
    <message>
      <source>Type limits, use logarithmic axes, or run x from high to low.</source>
      <translation>Digite limites, use eixos logarítmicos ou ponha x do maior para o menor.</translation>
    </message>
    <message>
      <source>Compute the selected curves anew. Undo brings saved ones back.</source>
      <translation>Calcular de novo as curvas selecionadas. Desfazer traz de volta as salvas.</translation>
    </message>
    <message>
      <source>Add a result for every method.</source>
      <translation>Acrescenta um resultado para cada método.</translation>
    </message>
    <message>
      <source>Make one stack of the selected series, or of all like this one.</source>
      <translation>Forma uma pilha com as séries selecionadas, ou com todas as semelhantes a esta.</translation>
    </message>
    <message>
      <source>Coordinates…</source>
      <translation>Coordenadas…</translation>
    </message>
    <message>
      <source>Type or correct the time or the place of each series.</source>
      <translation>Digite ou corrija o tempo ou o lugar de cada série.</translation>
    </message>
    <message>
      <source>Calculate…</source>
      <translation>Calcular…</translation>
    </message>
    <message>
      <source>Subtract a blank, change the unit, normalise, take the mean, or align.</source>
      <translation>Subtraia um branco, mude a unidade, normalize, tire a média ou alinhe.</translation>
    </message>
    <message>
      <source>Save recipe…</source>
      <translation>Salvar receita…</translation>
    </message>
    <message>
      <source>Save these settings, to use them on other series.</source>
      <translation>Salva estes ajustes, para usá-los em outras séries.</translation>
    </message>
    <message>
      <source>Apply recipe…</source>
      <translation>Aplicar receita…</translation>
    </message>
    <message>
      <source>Use saved settings on this series.</source>
      <translation>Usa ajustes salvos nesta série.</translation>
    </message>
    <message>
      <source>Smooth many series…</source>
      <translation>Suavizar várias séries…</translation>
    </message>
    <message>
      <source>Apply these settings to all columns, or many files.</source>
      <translation>Aplica estes ajustes a todas as colunas, ou a vários arquivos.</translation>
    </message>
    <message>
      <source>Simulation…</source>
      <translation>Simulação…</translation>
    </message>
    <message>
      <source>Redo the paper's simulation studies.</source>
      <translation>Refaz os estudos de simulação do artigo.</translation>
    </message>
    <message>
      <source>Guide</source>
      <translation>Guia</translation>
    </message>
    <message>
      <source>The common jobs step by step, and what each part of the window does.</source>
      <translation>As tarefas comuns passo a passo, e o que faz cada parte da janela.</translation>
    </message>
    <message>
      <source>About AsyShrink</source>
      <translation>Sobre o AsyShrink</translation>
    </message>
    <message>
      <source>The version, and credits.</source>
      <translation>A versão e os créditos.</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Arquivo</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>E&amp;xibir</translation>
    </message>
    <message>
      <source>&amp;Tools</source>
      <translation>&amp;Ferramentas</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>Aj&amp;uda</translation>
    </message>
    <message>
      <source>None yet.</source>
      <translation>Nenhum ainda.</translation>
    </message>
    <message>
      <source>Examples</source>
      <translation>Exemplos</translation>
    </message>
    <message>
      <source>Whether a table of several series is wide or long.</source>
      <translation>Se uma tabela de várias séries é larga ou longa.</translation>
    </message>
    <message>
      <source>Choose what each table holds.</source>
      <translation>Escolha o que cada tabela contém.</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>Tema</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>Idioma</translation>
    </message>
    <message>
      <source>No curves are drawn here. To export the series, go to the Signal tab.</source>
      <translation>Não há curvas desenhadas aqui. Para exportar a série, vá à aba Sinal.</translation>
    </message>
    <message>
      <source>Export curves</source>
      <translation>Exportar curvas</translation>
    </message>
    <message>
      <source>Views</source>
      <translation>Abas</translation>
    </message>
    <message>
      <source>Ways to look at the result.</source>
      <translation>Formas de ver o resultado.</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <source>Save or copy the data, the plot or a report.</source>
      <translation>Salva ou copia os dados, o gráfico ou um relatório.</translation>
    </message>
    <message>
      <source>Resolution (dpi)</source>
      <translation>Resolução (dpi)</translation>
    </message>
    <message>
      <source>Dots per inch of a PNG or a copied picture. Journals ask for 300 or 600.</source>
      <translation>Pontos por polegada de um PNG ou de uma imagem copiada. As revistas pedem 300 ou 600.</translation>
    </message>
    <message>
      <source>Font size (pt)</source>
      <translation>Fonte (pt)</translation>
    </message>
    <message>
      <source>The size of the text, as printed.</source>
      <translation>O tamanho do texto impresso.</translation>
    </message>
    <message>
      <source>Line width (pt)</source>
      <translation>Espessura da linha (pt)</translation>
    </message>
    <message>
      <source>Of the smoothed curve. The other lines keep in proportion.</source>
      <translation>Da curva suavizada. As outras linhas mantêm a proporção.</translation>
    </message>
    <message>
      <source>Position</source>
      <translation>Posição</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <source>Integrated range</source>
      <translation>Intervalo integrado</translation>
    </message>
    <message>
      <source>Area (%)</source>
      <translation>Área (%)</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>Observação</translation>
    </message>
    <message>
      <source>overlaps</source>
      <translation>sobreposto</translation>
    </message>
    <message>
      <source>unresolved</source>
      <translation>indistinto</translation>
    </message>
    <message>
      <source>added</source>
      <translation>adicionado</translation>
    </message>
    <message>
      <source>{count} of {total} series could not be smoothed, and are left out: {names}. {cause}</source>
      <translation>{count} de {total} séries não puderam ser suavizadas e ficam de fora: {names}. {cause}</translation>
    </message>
    <message>
      <source>Smoothing was cancelled. Change a setting, or press F5, to run it again.</source>
      <translation>A suavização foi cancelada. Mude um ajuste, ou tecle F5, para rodá-la de novo.</translation>
    </message>
    <message>
      <source>Smoothing…</source>
      <translation>Suavizando…</translation>
    </message>
    <message>
      <source>Smoothed, without the baseline</source>
      <translation>Suavizada, sem a linha de base</translation>
    </message>
    <message>
      <source>Mean of the curve</source>
      <translation>Média da curva</translation>
    </message>
    <message>
      <source>{peak}, at {place}</source>
      <translation>{peak}, em {place}</translation>
    </message>
    <message>
      <source>Unlike the rest: {names}.</source>
      <translation>Diferentes das demais: {names}.</translation>
    </message>
    <message>
      <source>Smooth many series</source>
      <translation>Suavizar várias séries</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>Arquivos</translation>
    </message>
    <message>
      <source>The files and folders to smooth.</source>
      <translation>Os arquivos e pastas a suavizar.</translation>
    </message>
    <message>
      <source>Add files…</source>
      <translation>Adicionar arquivos…</translation>
    </message>
    <message>
      <source>Choose files to smooth.</source>
      <translation>Escolha os arquivos a suavizar.</translation>
    </message>
    <message>
      <source>Add a folder…</source>
      <translation>Adicionar pasta…</translation>
    </message>
    <message>
      <source>Smooth every data file in a folder.</source>
      <translation>Suaviza todos os arquivos de dados de uma pasta.</translation>
    </message>
    <message>
      <source>Take the selected entry off the list.</source>
      <translation>Tira da lista o item selecionado.</translation>
    </message>
    <message>
      <source>Every column</source>
      <translation>Todas as colunas</translation>
    </message>
    <message>
      <source>Smooth every series of each file.</source>
      <translation>Suaviza todas as séries de cada arquivo.</translation>
    </message>
    <message>
      <source>The name of the series to smooth in each file.</source>
      <translation>O nome da série a suavizar em cada arquivo.</translation>
    </message>
    <message>
      <source>the likeliest in each file</source>
      <translation>a mais provável de cada arquivo</translation>
    </message>
    <message>
      <source>Recipe</source>
      <translation>Receita</translation>
    </message>
    <message>
      <source>A file of saved settings. Empty: the settings in the main window.</source>
      <translation>Um arquivo de ajustes salvos. Vazio: os ajustes da janela principal.</translation>
    </message>
    <message>
      <source>the current settings</source>
      <translation>os ajustes atuais</translation>
    </message>
    <message>
      <source>Template</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>How to read the files. Save a template in the import options.</source>
      <translation>Como ler os arquivos. Salve um modelo nas opções de importação.</translation>
    </message>
    <message>
      <source>Save in</source>
      <translation>Salvar em</translation>
    </message>
    <message>
      <source>The folder for the results. No file in it is replaced.</source>
      <translation>A pasta dos resultados. Nenhum arquivo dela é substituído.</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>Salvar como</translation>
    </message>
    <message>
      <source>The kind of file to write.</source>
      <translation>O tipo de arquivo a gravar.</translation>
    </message>
    <message>
      <source>All in one table</source>
      <translation>Tudo em uma tabela</translation>
    </message>
    <message>
      <source>Write the series side by side in one file.</source>
      <translation>Grava as séries lado a lado em um só arquivo.</translation>
    </message>
    <message>
      <source>Use the same stretches of x in every series.</source>
      <translation>Usa os mesmos trechos de x em todas as séries.</translation>
    </message>
    <message>
      <source>Cancelled. The files finished so far were kept.</source>
      <translation>Cancelado. Os arquivos já concluídos foram mantidos.</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Escolher…</translation>
    </message>
    <message>
      <source>Choose a template.</source>
      <translation>Escolha um modelo.</translation>
    </message>
    <message>
      <source>Choose a recipe.</source>
      <translation>Escolha uma receita.</translation>
    </message>
    <message>
      <source>Choose a folder.</source>
      <translation>Escolha uma pasta.</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>Conteúdo</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <source>What became of each series.</source>
      <translation>O que aconteceu com cada série.</translation>
    </message>
    <message>
      <source>What will be applied</source>
      <translation>O que será aplicado</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Iniciar</translation>
    </message>
    <message>
      <source>Smooth the series and write the files.</source>
      <translation>Suaviza as séries e grava os arquivos.</translation>
    </message>
    <message>
      <source>{name} (open)</source>
      <translation>{name} (aberto)</translation>
    </message>
    <message>
      <source>None: detect each file's layout</source>
      <translation>Nenhum: detectar a disposição de cada arquivo</translation>
    </message>
    <message>
      <source>Add at least one file, and choose a folder to save in.</source>
      <translation>Adicione pelo menos um arquivo e escolha uma pasta onde salvar.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Arquivo</translation>
    </message>
    <message>
      <source>Result</source>
      <translation>Resultado</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Ruído</translation>
    </message>
    <message>
      <source>Signal-to-noise</source>
      <translation>Sinal-ruído</translation>
    </message>
    <message>
      <source>Please check</source>
      <translation>Verifique</translation>
    </message>
    <message>
      <source>The summary is in {path}.</source>
      <translation>O resumo está em {path}.</translation>
    </message>
    <message>
      <source>Add at least one file.</source>
      <translation>Adicione ao menos um arquivo.</translation>
    </message>
    <message>
      <source>What will be applied to every series.</source>
      <translation>O que será aplicado a cada série.</translation>
    </message>
    <message>
      <source>The first series: “{series}” in {file}.</source>
      <translation>A primeira série: “{series}”, em {file}.</translation>
    </message>
    <message>
      <source>There is no preview. {cause}</source>
      <translation>Não há prévia. {cause}</translation>
    </message>
    <message>
      <source>Only the range {range}</source>
      <translation>Só o trecho {range}</translation>
    </message>
    <message>
      <source>Export only {range}</source>
      <translation>Exportar só {range}</translation>
    </message>
    <message>
      <source>Stretches left out: {count}</source>
      <translation>Trechos ignorados: {count}</translation>
    </message>
    <message>
      <source>Only noise in {range}</source>
      <translation>Só ruído em {range}</translation>
    </message>
    <message>
      <source>Series smoothed: {done} of {total}. Files written: {files}.</source>
      <translation>Séries suavizadas: {done} de {total}. Arquivos gravados: {files}.</translation>
    </message>
    <message>
      <source>Files that gave no series: {count} ({names}).</source>
      <translation>Arquivos que não deram nenhuma série: {count} ({names}).</translation>
    </message>
    <message>
      <source>Series that failed: {count}, in {names}.</source>
      <translation>Séries que falharam: {count}, em {names}.</translation>
    </message>
    <message>
      <source>The table says why.</source>
      <translation>A tabela diz por quê.</translation>
    </message>
    <message>
      <source>AsyShrink guide</source>
      <translation>Guia do AsyShrink</translation>
    </message>
    <message>
      <source>Topics</source>
      <translation>Tópicos</translation>
    </message>
    <message>
      <source>Go to a part of the guide.</source>
      <translation>Vai para uma parte do guia.</translation>
    </message>
    <message>
      <source>The guide. Scroll to read on.</source>
      <translation>O guia. Role para continuar a ler.</translation>
    </message>
    <message>
      <source>Takes the noise out of a series. It works offline and sends nothing anywhere.</source>
      <translation>Tira o ruído de uma série. Funciona sem internet e não envia nada a lugar nenhum.</translation>
    </message>
    <message>
      <source>The method is from {paper}.</source>
      <translation>O método é de {paper}.</translation>
    </message>
    <message>
      <source>It uses Qt and PySide6 under the LGPL, and pyqtgraph, NumPy, SciPy and PyWavelets. The stand-alone app lists all licences in THIRD-PARTY-NOTICES.txt.</source>
      <translation>Usa Qt e PySide6 sob a LGPL, além de pyqtgraph, NumPy, SciPy e PyWavelets. O aplicativo independente lista todas as licenças em THIRD-PARTY-NOTICES.txt.</translation>
    </message>
    <message>
      <source>Does what was removed look like noise?</source>
      <translation>O que foi removido parece ruído?</translation>
    </message>
    <message>
      <source>For plain noise, most bars stay between the dashed lines and the dots follow the diagonal.</source>
      <translation>Com ruído puro, a maioria das barras fica entre as linhas tracejadas e os pontos seguem a diagonal.</translation>
    </message>
    <message>
      <source>The methods to compare. Double-click a prior of your own to change it.</source>
      <translation>Os métodos a comparar. Clique duas vezes numa priori sua para alterá-la.</translation>
    </message>
    <message>
      <source>Yours: {name}</source>
      <translation>Sua: {name}</translation>
    </message>
    <message>
      <source>SD</source>
      <translation>DP</translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>Simulação</translation>
    </message>
    <message>
      <source>Study 1: asymmetric coefficients</source>
      <translation>Estudo 1: coeficientes assimétricos</translation>
    </message>
    <message>
      <source>Study 2: test signals</source>
      <translation>Estudo 2: sinais de teste</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Predefinição</translation>
    </message>
    <message>
      <source>Fill in the design of one of the paper's studies.</source>
      <translation>Preenche o delineamento de um dos estudos do artigo.</translation>
    </message>
    <message>
      <source>Signals</source>
      <translation>Sinais</translation>
    </message>
    <message>
      <source>The true signals to add noise to.</source>
      <translation>Os sinais verdadeiros a que se soma ruído.</translation>
    </message>
    <message>
      <source>Add a prior…</source>
      <translation>Adicionar uma priori…</translation>
    </message>
    <message>
      <source>Run a prior of your own beside the others. It starts as the one in the main window.</source>
      <translation>Roda uma priori sua ao lado das outras. Ela começa como a da janela principal.</translation>
    </message>
    <message>
      <source>The wavelet of all methods but Automatic, which blends its own. The paper uses la10.</source>
      <translation>A wavelet de todos os métodos, menos o Automático, que combina as suas. O artigo usa la10.</translation>
    </message>
    <message>
      <source>Lengths n</source>
      <translation>Tamanhos n</translation>
    </message>
    <message>
      <source>Powers of two, with spaces between them.</source>
      <translation>Potências de dois, separadas por espaços.</translation>
    </message>
    <message>
      <source>One or more ratios, with spaces between them.</source>
      <translation>Uma ou mais razões, separadas por espaços.</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Erros</translation>
    </message>
    <message>
      <source>AMSE is the average mean squared error, AMAE the average median absolute error. Select a row to plot it.</source>
      <translation>AMSE é a média do erro quadrático médio; AMAE, a média do erro absoluto mediano. Selecione uma linha para ver o gráfico.</translation>
    </message>
    <message>
      <source>Run the simulation.</source>
      <translation>Roda a simulação.</translation>
    </message>
    <message>
      <source>Export table…</source>
      <translation>Exportar tabela…</translation>
    </message>
    <message>
      <source>Simulating…</source>
      <translation>Simulando…</translation>
    </message>
    <message>
      <source>Choose a design and press Start.</source>
      <translation>Escolha um delineamento e clique em Iniciar.</translation>
    </message>
    <message>
      <source>Here the truth is held at its first draw; the table draws a new one each time.</source>
      <translation>Aqui a verdade fica fixa no primeiro sorteio; na tabela ela é sorteada a cada vez.</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <translation>Desenhando…</translation>
    </message>
    <message>
      <source>Search the guide</source>
      <translation>Buscar no guia</translation>
    </message>
    <message>
      <source>Type a word. Enter goes to the next match.</source>
      <translation>Digite uma palavra. Enter vai à próxima ocorrência.</translation>
    </message>
    <message>
      <source>Previous</source>
      <translation>Anterior</translation>
    </message>
    <message>
      <source>Go to the previous match.</source>
      <translation>Vai à ocorrência anterior.</translation>
    </message>
    <message>
      <source>Next</source>
      <translation>Próxima</translation>
    </message>
    <message>
      <source>Go to the next match.</source>
      <translation>Vai à próxima ocorrência.</translation>
    </message>
    <message>
      <source>Not found</source>
      <translation>Não encontrado</translation>
    </message>
    <message>
      <source>{place} of {count}</source>
      <translation>{place} de {count}</translation>
    </message>
    <message>
      <source>Frequencies</source>
      <translation>Frequências</translation>
    </message>
    <message>
      <source>How much of the data, the curve and the noise is slow, and how much is fast.</source>
      <translation>Quanto dos dados, da curva e do ruído é lento, e quanto é rápido.</translation>
    </message>
    <message>
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <source>Several results for one series, side by side.</source>
      <translation>Vários resultados de uma série, lado a lado.</translation>
    </message>
    <message>
      <source>The numbers.</source>
      <translation>Os números.</translation>
    </message>
    <message>
      <source>Coefficients</source>
      <translation>Coeficientes</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regra</translation>
    </message>
    <message>
      <source>The prior, and what it does to a coefficient.</source>
      <translation>A priori, e o que ela faz com um coeficiente.</translation>
    </message>
    <message>
      <source>The bias, variance and risk of the rule.</source>
      <translation>O viés, a variância e o risco da regra.</translation>
    </message>
    <message>
      <source>Stack</source>
      <translation>Pilha</translation>
    </message>
    <message>
      <source>Like series as a heat map, and their peaks through the stack.</source>
      <translation>Séries semelhantes como mapa de calor, e os seus picos ao longo da pilha.</translation>
    </message>
    <message>
      <source>Open a series to see its coefficients.</source>
      <translation>Abra uma série para ver os seus coeficientes.</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparação</translation>
    </message>
    <message>
      <source>A lower risk or error is better. An autocorrelation near 0 means that only noise was removed. The difference is from the chosen result. Click a heading to sort.</source>
      <translation>Risco ou erro menor é melhor. Autocorrelação perto de 0 indica que só ruído foi removido. A diferença é em relação ao resultado escolhido. Clique em um cabeçalho para ordenar.</translation>
    </message>
    <message>
      <source>Open a series to compare methods on it.</source>
      <translation>Abra uma série para comparar métodos nela.</translation>
    </message>
    <message>
      <source>Comparing…</source>
      <translation>Comparando…</translation>
    </message>
    <message>
      <source>Noise removed</source>
      <translation>Ruído removido</translation>
    </message>
    <message>
      <source>Estimated risk</source>
      <translation>Risco estimado</translation>
    </message>
    <message>
      <source>True MSE</source>
      <translation>EQM real</translation>
    </message>
    <message>
      <source>Median error</source>
      <translation>Erro mediano</translation>
    </message>
    <message>
      <source>{name} (no result)</source>
      <translation>{name} (sem resultado)</translation>
    </message>
    <message>
      <source>Tick results to draw them. The chosen row is the one that is exported.</source>
      <translation>Marque os resultados a desenhar. A linha escolhida é a que será exportada.</translation>
    </message>
    <message>
      <source>Returns and values are drawn apart. Select a row to see it.</source>
      <translation>Retornos e valores são desenhados à parte. Selecione uma linha para vê-la.</translation>
    </message>
    <message>
      <source>These are the results of “{name}” alone.</source>
      <translation>Estes são os resultados só de “{name}”.</translation>
    </message>
    <message>
      <source>left_out</source>
      <translation>ignorado</translation>
    </message>
    <message>
      <source>The rows of the result, in the file's order.</source>
      <translation>As linhas do resultado, na ordem do arquivo.</translation>
    </message>
    <message>
      <source>Select a row to leave its point out or to bring it back. Space does the same.</source>
      <translation>Selecione uma linha para ignorar seu ponto ou trazê-lo de volta. A barra de espaço faz o mesmo.</translation>
    </message>
    <message>
      <source>Arrangement</source>
      <translation>Disposição</translation>
    </message>
    <message>
      <source>Offset shifts each curve above the next. Stacked gives each its own scale.</source>
      <translation>Deslocadas põe cada curva acima da seguinte. Empilhadas dá a cada uma sua própria escala.</translation>
    </message>
    <message>
      <source>{count} series are selected. Export writes them as one table.</source>
      <translation>Há {count} séries selecionadas. Exportar as grava em uma só tabela.</translation>
    </message>
    <message>
      <source>Dates and numbers cannot share an axis. Not drawn: {count}.</source>
      <translation>Datas e números não podem dividir um eixo. Não desenhadas: {count}.</translation>
    </message>
    <message>
      <source>{label}, offset</source>
      <translation>{label}, com deslocamento</translation>
    </message>
    <message>
      <source>Marked with (!): {names}. The first has this warning: {warning}</source>
      <translation>Marcadas com (!): {names}. A primeira tem este aviso: {warning}</translation>
    </message>
    <message>
      <source>Each level has its own rule. Higher levels hold finer detail.</source>
      <translation>Cada nível tem a sua regra. Níveis mais altos contêm detalhes mais finos.</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>Fixar</translation>
    </message>
    <message>
      <source>Keep this prior's curves on show, to compare them with others.</source>
      <translation>Mantém as curvas desta priori à vista, para compará-las com outras.</translation>
    </message>
    <message>
      <source>Unpin all</source>
      <translation>Soltar todas</translation>
    </message>
    <message>
      <source>Remove the pinned curves.</source>
      <translation>Remove as curvas fixadas.</translation>
    </message>
    <message>
      <source>The paper's four</source>
      <translation>As quatro do artigo</translation>
    </message>
    <message>
      <source>Pin the four priors of the paper's table of Bayes risks.</source>
      <translation>Fixa as quatro prioris da tabela de riscos de Bayes do artigo.</translation>
    </message>
    <message>
      <source>A saved curve keeps its coefficients but not its rule. Compute it anew to see the rule.</source>
      <translation>Uma curva salva guarda seus coeficientes, mas não sua regra. Calcule-a de novo para ver a regra.</translation>
    </message>
    <message>
      <source>Level {level}</source>
      <translation>Nível {level}</translation>
    </message>
    <message>
      <source>This result was made without wavelets, so it has no rule.</source>
      <translation>Este resultado foi obtido sem wavelets, por isso não tem regra.</translation>
    </message>
    <message>
      <source>At this level σ = {sigma}. Bars and dots are its own coefficients.</source>
      <translation>Neste nível σ = {sigma}. As barras e os pontos são os seus coeficientes.</translation>
    </message>
    <message>
      <source>This method needs data, so the beta prior is shown. Choose a prior under Method.</source>
      <translation>Este método precisa de dados, por isso é mostrada a priori beta. Escolha uma priori em Método.</translation>
    </message>
    <message>
      <source>No file is open, so σ = 1. Unless you set them, α = 0.9, m = 3σ and τ = 8σ.</source>
      <translation>Nenhum arquivo está aberto, então σ = 1. Se você não os definir, α = 0,9, m = 3σ e τ = 8σ.</translation>
    </message>
    <message>
      <source>Bayes risks</source>
      <translation>Riscos de Bayes</translation>
    </message>
    <message>
      <source>The mean squared error of each rule when the coefficients follow each prior.</source>
      <translation>O erro quadrático médio de cada regra quando os coeficientes seguem cada priori.</translation>
    </message>
    <message>
      <source>Export curves…</source>
      <translation>Exportar curvas…</translation>
    </message>
    <message>
      <source>Save the squared bias, variance and risk of each rule as a table.</source>
      <translation>Salva o viés ao quadrado, a variância e o risco de cada regra numa tabela.</translation>
    </message>
    <message>
      <source>Bayes risk, in σ², of each rule under each prior:</source>
      <translation>Risco de Bayes, em σ², de cada regra sob cada priori:</translation>
    </message>
    <message>
      <source>Bayes risk, in σ², of this rule under its own prior:</source>
      <translation>Risco de Bayes, em σ², desta regra sob sua própria priori:</translation>
    </message>
    <message>
      <source>The Bayes risk is given for Automatic and for the paper's priors.</source>
      <translation>O risco de Bayes é dado para o Automático e para as prioris do artigo.</translation>
    </message>
    <message>
      <source>Coefficients drawn from</source>
      <translation>Coeficientes sorteados de</translation>
    </message>
    <message>
      <source>Rule: {prior}</source>
      <translation>Regra: {prior}</translation>
    </message>
    <message>
      <source>Scroll to zoom, drag to move, click a point to select it.</source>
      <translation>Role para ampliar, arraste para mover, clique num ponto para selecioná-lo.</translation>
    </message>
    <message>
      <source>Selected: {point}</source>
      <translation>Selecionado: {point}</translation>
    </message>
    <message>
      <source>Horizontal axis</source>
      <translation>Eixo horizontal</translation>
    </message>
    <message>
      <source>A period is how long one rise and fall takes. A frequency is how many there are in a unit of x.</source>
      <translation>O período é quanto dura uma subida e descida. A frequência é quantas cabem em uma unidade de x.</translation>
    </message>
    <message>
      <source>By frequency</source>
      <translation>Por frequência</translation>
    </message>
    <message>
      <source>By period</source>
      <translation>Por período</translation>
    </message>
    <message>
      <source>No limit</source>
      <translation>Sem limite</translation>
    </message>
    <message>
      <source>A few values of x have no spectrum.</source>
      <translation>Uns poucos valores de x não têm espectro.</translation>
    </message>
    <message>
      <source>Open a series to see its spectrum.</source>
      <translation>Abra uma série para ver seu espectro.</translation>
    </message>
    <message>
      <source>Drag the green line: a wave on it is halved, and faster ones are removed as noise.</source>
      <translation>Arraste a linha verde: uma onda sobre ela cai à metade, e as mais rápidas são removidas como ruído.</translation>
    </message>
    <message>
      <source>Heights of the peaks</source>
      <translation>Alturas dos picos</translation>
    </message>
    <message>
      <source>Positions of the peaks</source>
      <translation>Posições dos picos</translation>
    </message>
    <message>
      <source>Widths of the peaks</source>
      <translation>Larguras dos picos</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Mostrar</translation>
    </message>
    <message>
      <source>The series as a heat map, or a measure of each peak through the stack.</source>
      <translation>As séries como mapa de calor, ou uma medida de cada pico ao longo da pilha.</translation>
    </message>
    <message>
      <source>Which peak or integrated range to draw.</source>
      <translation>Qual pico ou intervalo integrado desenhar.</translation>
    </message>
    <message>
      <source>Add these measures as new series, to smooth them.</source>
      <translation>Acrescenta estas medidas como novas séries, para suavizá-las.</translation>
    </message>
    <message>
      <source>Export figure…</source>
      <translation>Exportar figura…</translation>
    </message>
    <message>
      <source>Save the numbers of this figure, with the coordinates.</source>
      <translation>Salva os números desta figura, com as coordenadas.</translation>
    </message>
    <message>
      <source>Map of the mean</source>
      <translation>Mapa da média</translation>
    </message>
    <message>
      <source>{count} results</source>
      <translation>{count} resultados</translation>
    </message>
    <message>
      <source>Zoom</source>
      <translation>Zoom</translation>
    </message>
    <message>
      <source>Zoom to a box, go back, type limits, or use logarithmic axes.</source>
      <translation>Amplie um retângulo, volte, digite limites ou use eixos logarítmicos.</translation>
    </message>
    <message>
      <source>Automatic blends several wavelets. Choose the one to look at.</source>
      <translation>O Automático combina várias wavelets. Escolha qual ver.</translation>
    </message>
    <message>
      <source>{wavelet}, weight {share}%</source>
      <translation>{wavelet}, peso {share}%</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <source>“{text}” can be read two ways. Type {whole} or {fraction}.</source>
      <translation>“{text}” pode ser lido de dois modos. Digite {whole} ou {fraction}.</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Type one such as {example} or 1e-3.</source>
      <translation>“{text}” não é um número. Digite algo como {example} ou 1e-3.</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Type one such as {example} or 2021-01-29.</source>
      <translation>“{text}” não é uma data. Digite uma como {example} ou 2021-01-29.</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Progresso</translation>
    </message>
    <message>
      <source>How much of the work is done.</source>
      <translation>Quanto do trabalho está feito.</translation>
    </message>
    <message>
      <source>Stop the work that is running.</source>
      <translation>Interrompe o trabalho em andamento.</translation>
    </message>
    <message>
      <source>Follow the system</source>
      <translation>Seguir o sistema</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Claro</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Escuro</translation>
    </message>
    <message>
      <source>Subtract a blank</source>
      <translation>Subtrair um branco</translation>
    </message>
    <message>
      <source>Divide by a blank</source>
      <translation>Dividir por um branco</translation>
    </message>
    <message>
      <source>Subtract the baseline</source>
      <translation>Subtrair a linha de base</translation>
    </message>
    <message>
      <source>Divide by the baseline</source>
      <translation>Dividir pela linha de base</translation>
    </message>
    <message>
      <source>Apply a gain and an offset</source>
      <translation>Aplicar um ganho e um deslocamento</translation>
    </message>
    <message>
      <source>Normalise to a peak</source>
      <translation>Normalizar por um pico</translation>
    </message>
    <message>
      <source>Normalise to an area</source>
      <translation>Normalizar por uma área</translation>
    </message>
    <message>
      <source>Take the mean, with its standard error</source>
      <translation>Tirar a média, com o seu erro-padrão</translation>
    </message>
    <message>
      <source>Align along x</source>
      <translation>Alinhar ao longo de x</translation>
    </message>
    <message>
      <source>Bring to one grid</source>
      <translation>Levar a uma só grade</translation>
    </message>
    <message>
      <source>{name}, calculated</source>
      <translation>{name}, calculado</translation>
    </message>
    <message>
      <source>standard error</source>
      <translation>erro-padrão</translation>
    </message>
    <message>
      <source>Choose the blank.</source>
      <translation>Escolha o branco.</translation>
    </message>
    <message>
      <source>Only the blank itself is selected. Select the other series.</source>
      <translation>Só o próprio branco está selecionado. Selecione as outras séries.</translation>
    </message>
    <message>
      <source>“{name}” and the blank are not on the same x. Bring them to one grid first.</source>
      <translation>“{name}” e o branco não têm o mesmo x. Leve-os primeiro a uma só grade.</translation>
    </message>
    <message>
      <source>The blank is in {unit}, but “{name}” is in {other}.</source>
      <translation>O branco está em {unit}, mas “{name}” está em {other}.</translation>
    </message>
    <message>
      <source>The series were divided by “{blank}”.</source>
      <translation>As séries foram divididas por “{blank}”.</translation>
    </message>
    <message>
      <source>“{blank}” was subtracted.</source>
      <translation>“{blank}” foi subtraído.</translation>
    </message>
    <message>
      <source>The baseline of “{name}” reaches zero, so nothing can be divided by it.</source>
      <translation>A linha de base de “{name}” chega a zero; por isso, nada pode ser dividido por ela.</translation>
    </message>
    <message>
      <source>Each series was divided by its baseline.</source>
      <translation>Cada série foi dividida pela sua linha de base.</translation>
    </message>
    <message>
      <source>Each series' baseline was subtracted.</source>
      <translation>A linha de base de cada série foi subtraída.</translation>
    </message>
    <message>
      <source>The gain and the offset must be numbers, and the gain must not be zero.</source>
      <translation>O ganho e o deslocamento devem ser números, e o ganho não pode ser zero.</translation>
    </message>
    <message>
      <source>The values were multiplied by {gain}, and {offset} was added.</source>
      <translation>Os valores foram multiplicados por {gain}, e somou-se {offset}.</translation>
    </message>
    <message>
      <source>The range holds too few points of “{name}”.</source>
      <translation>O intervalo contém poucos pontos de “{name}”.</translation>
    </message>
    <message>
      <source>“{name}” has nothing there that stands out from its noise.</source>
      <translation>“{name}” não tem ali nada que se destaque do seu ruído.</translation>
    </message>
    <message>
      <source>the whole series</source>
      <translation>a série inteira</translation>
    </message>
    <message>
      <source>Each series was divided by the height of its tallest peak in {range}.</source>
      <translation>Cada série foi dividida pela altura do seu pico mais alto; intervalo: {range}.</translation>
    </message>
    <message>
      <source>Each series was divided by its area over {range}.</source>
      <translation>Cada série foi dividida pela sua área; intervalo: {range}.</translation>
    </message>
    <message>
      <source>That was measured above the baseline.</source>
      <translation>Isso foi medido acima da linha de base.</translation>
    </message>
    <message>
      <source>The series are not in one unit: {units}.</source>
      <translation>As séries não estão na mesma unidade: {units}.</translation>
    </message>
    <message>
      <source>Mean of {count} series</source>
      <translation>Média de {count} séries</translation>
    </message>
    <message>
      <source>This is the mean of {count} series, with its standard error at each x.</source>
      <translation>Esta é a média de {count} séries, com o seu erro-padrão em cada x.</translation>
    </message>
    <message>
      <source>The series were aligned by a shift and a stretch of x, of at most {count} points.</source>
      <translation>As séries foram alinhadas por um deslocamento e um estiramento de x, de no máximo {count} pontos.</translation>
    </message>
    <message>
      <source>The series were interpolated linearly onto the x of “{name}”, where all overlap.</source>
      <translation>As séries foram interpoladas linearmente no x de “{name}”, onde todas se sobrepõem.</translation>
    </message>
    <message>
      <source>file</source>
      <translation>arquivo</translation>
    </message>
    <message>
      <source>series</source>
      <translation>série</translation>
    </message>
    <message>
      <source>output</source>
      <translation>saída</translation>
    </message>
    <message>
      <source>problem</source>
      <translation>problema</translation>
    </message>
    <message>
      <source>points</source>
      <translation>pontos</translation>
    </message>
    <message>
      <source>noise</source>
      <translation>ruído</translation>
    </message>
    <message>
      <source>noise_kind</source>
      <translation>tipo_de_ruído</translation>
    </message>
    <message>
      <source>signal_to_noise</source>
      <translation>sinal_ruído</translation>
    </message>
    <message>
      <source>questions</source>
      <translation>perguntas</translation>
    </message>
    <message>
      <source>notes</source>
      <translation>notas</translation>
    </message>
    <message>
      <source>The table is too large for Excel, so it was saved as CSV.</source>
      <translation>A tabela é grande demais para o Excel, por isso foi salva como CSV.</translation>
    </message>
    <message>
      <source>The worker stopped unexpectedly, perhaps for lack of memory.</source>
      <translation>O processamento parou de repente, talvez por falta de memória.</translation>
    </message>
    <message>
      <source>Nothing can be saved in the folder “{name}” ({cause}).</source>
      <translation>Não é possível salvar nada na pasta “{name}” ({cause}).</translation>
    </message>
    <message>
      <source>The blank “{name}” is neither one of the series nor a file.</source>
      <translation>O branco “{name}” não é uma das séries nem um arquivo.</translation>
    </message>
    <message>
      <source>The series were read from {files}.</source>
      <translation>As séries foram lidas de {files}.</translation>
    </message>
    <message>
      <source>{count} files</source>
      <translation>{count} arquivos</translation>
    </message>
    <message>
      <source>from the data</source>
      <translation>a partir dos dados</translation>
    </message>
    <message>
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <source>The series ({count} points) was denoised with AsyShrink {version}.</source>
      <translation>O ruído da série ({count} pontos) foi removido com o AsyShrink {version}.</translation>
    </message>
    <message>
      <source>The rows at each value of x were averaged, with Student's intervals.</source>
      <translation>Foi calculada a média das linhas em cada valor de x, com intervalos de Student.</translation>
    </message>
    <message>
      <source>Translation-invariant wavelet coefficients were replaced by their posterior means under a point mass at zero plus an asymmetric slab (after {paper}), fitted by empirical Bayes. The estimates of the bases used ({wavelets}) were weighted to minimise Stein's unbiased risk estimate.</source>
      <translation>Os coeficientes de wavelet, invariantes por translação, foram substituídos pelas suas médias a posteriori sob uma massa pontual em zero mais uma densidade assimétrica (conforme {paper}), ajustadas por Bayes empírico. As estimativas das bases usadas ({wavelets}) foram ponderadas de modo a minimizar a estimativa não viesada do risco de Stein.</translation>
    </message>
    <message>
      <source>Of these, “fourier” stands for short-time Fourier frames and “tones” for fitted sinusoids.</source>
      <translation>Entre elas, “fourier” indica janelas de Fourier de curta duração e “tones”, senoides ajustadas.</translation>
    </message>
    <message>
      <source>The ends were treated as periodic.</source>
      <translation>Os extremos foram tratados como periódicos.</translation>
    </message>
    <message>
      <source>The ends were reflected.</source>
      <translation>Os extremos foram refletidos.</translation>
    </message>
    <message>
      <source>The noise was modelled as {kind} and Gaussian, with an estimated standard deviation of {sigma}.</source>
      <translation>O ruído foi modelado como {kind} e gaussiano, com desvio padrão estimado de {sigma}.</translation>
    </message>
    <message>
      <source>The noise was modelled as {kind} and Gaussian, with a given standard deviation of {sigma}.</source>
      <translation>O ruído foi modelado como {kind} e gaussiano, com desvio padrão informado de {sigma}.</translation>
    </message>
    <message>
      <source>A small neural network, trained only on simulated series, described the noise.</source>
      <translation>Uma pequena rede neural, treinada só com séries simuladas, descreveu o ruído.</translation>
    </message>
    <message>
      <source>Smoothing was set to {value} on a scale from −1 to 1, where 0 is the fitted value.</source>
      <translation>A suavização foi fixada em {value} em uma escala de −1 a 1, em que 0 é o valor ajustado.</translation>
    </message>
    <message>
      <source>Missing values and outliers ({count}) were left out of the noise estimate and imputed.</source>
      <translation>Os valores ausentes e atípicos ({count}) foram excluídos da estimativa do ruído e imputados.</translation>
    </message>
    <message>
      <source>Bands are approximate pointwise {share}% intervals.</source>
      <translation>As faixas são intervalos pontuais aproximados de {share}%.</translation>
    </message>
    <message>
      <source>Translation-invariant wavelet coefficients ({wavelets}) were replaced by their posterior means under a point mass at zero plus an asymmetric slab (after {paper}). A small neural network, trained only on simulated series, set the priors, the noise level, and the weights of the points and of the wavelets. It only shrinks the series' own coefficients.</source>
      <translation>Os coeficientes de wavelet invariantes por translação ({wavelets}) foram substituídos pelas suas médias a posteriori sob uma massa pontual em zero mais uma densidade assimétrica (segundo {paper}). Uma pequena rede neural, treinada só com séries simuladas, definiu as prioris, o nível de ruído e os pesos dos pontos e das wavelets. Ela só encolhe os coeficientes da própria série.</translation>
    </message>
    <message>
      <source>Short-time Fourier coefficients, shrunk under a normal prior, were blended in.</source>
      <translation>Coeficientes de Fourier de tempo curto, encolhidos sob uma priori normal, entraram na combinação.</translation>
    </message>
    <message>
      <source>Steady waves were fitted as sinusoids, and the rest was shrunk.</source>
      <translation>Ondas constantes foram ajustadas como senoides, e o restante foi encolhido.</translation>
    </message>
    <message>
      <source>The smoothed mean of a repeating event was fitted to each, and the rest was shrunk.</source>
      <translation>A média suavizada de um evento repetido foi ajustada a cada um, e o resto foi encolhido.</translation>
    </message>
    <message>
      <source>The noise grew with the signal, so square roots were smoothed, with a bias correction.</source>
      <translation>O ruído crescia com o sinal, por isso foram suavizadas as raízes quadradas, com uma correção do viés.</translation>
    </message>
    <message>
      <source>This filter was applied: {method} ({listed}).</source>
      <translation>Foi aplicado este filtro: {method} ({listed}).</translation>
    </message>
    <message>
      <source>The cut-off is in {unit}, and a wave at the cut-off keeps half its amplitude.</source>
      <translation>O corte está em {unit}, e uma onda na frequência de corte mantém metade da amplitude.</translation>
    </message>
    <message>
      <source>Its size was chosen by Mallows' Cp.</source>
      <translation>Seu tamanho foi escolhido pelo Cp de Mallows.</translation>
    </message>
    <message>
      <source>Wavelet coefficients ({wavelets}) above level {level} were shrunk by this method: {method}.</source>
      <translation>Os coeficientes de wavelet ({wavelets}) acima do nível {level} foram encolhidos por este método: {method}.</translation>
    </message>
    <message>
      <source>Wavelet coefficients ({wavelets}) above level {level} were replaced by their posterior means under a point mass at zero plus a slab ({method}), following {paper}.</source>
      <translation>Os coeficientes de wavelet ({wavelets}) acima do nível {level} foram substituídos pelas suas médias a posteriori sob uma massa pontual em zero mais uma densidade ({method}), conforme {paper}.</translation>
    </message>
    <message>
      <source>The prior was fitted to each level by marginal likelihood.</source>
      <translation>A priori foi ajustada a cada nível por verossimilhança marginal.</translation>
    </message>
    <message>
      <source>The parameters were {listed}.</source>
      <translation>Os parâmetros foram {listed}.</translation>
    </message>
    <message>
      <source>At level {level}: {listed}.</source>
      <translation>No nível {level}: {listed}.</translation>
    </message>
    <message>
      <source>The estimate was averaged over all shifts.</source>
      <translation>A estimativa é a média sobre todos os deslocamentos.</translation>
    </message>
    <message>
      <source>No column looks like the error bars of “{series}”. Choose one of: {listed}.</source>
      <translation>Nenhuma coluna parece conter as barras de erro de “{series}”. Escolha uma destas: {listed}.</translation>
    </message>
    <message>
      <source>There is no column “{name}” for the error bars. Choose one of: {listed}.</source>
      <translation>Não há coluna “{name}” para as barras de erro. Escolha uma destas: {listed}.</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Simulado</translation>
    </message>
    <message>
      <source>Recorded</source>
      <translation>Dados reais</translation>
    </message>
    <message>
      <source>Test signal</source>
      <translation>Sinal de teste</translation>
    </message>
    <message>
      <source>{name} (simulated)</source>
      <translation>{name} (simulação)</translation>
    </message>
    <message>
      <source>A reaction: 60 spectra</source>
      <translation>Uma reação: 60 espectros</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Raman spectrum</source>
      <translation>Espectro Raman</translation>
    </message>
    <message>
      <source>counts</source>
      <translation>contagens</translation>
    </message>
    <message>
      <source>ECG with mains hum</source>
      <translation>ECG com zumbido da rede</translation>
    </message>
    <message>
      <source>Daily visits</source>
      <translation>Visitas diárias</translation>
    </message>
    <message>
      <source>Visits</source>
      <translation>Visitas</translation>
    </message>
    <message>
      <source>Share price</source>
      <translation>Preço de uma ação</translation>
    </message>
    <message>
      <source>Closing price</source>
      <translation>Preço de fechamento</translation>
    </message>
    <message>
      <source>Heartbeat (ECG)</source>
      <translation>Batimentos cardíacos (ECG)</translation>
    </message>
    <message>
      <source>Sample</source>
      <translation>Amostra</translation>
    </message>
    <message>
      <source>El Niño sea temperature</source>
      <translation>Temperatura do mar (El Niño)</translation>
    </message>
    <message>
      <source>Temperature anomaly</source>
      <translation>Anomalia de temperatura</translation>
    </message>
    <message>
      <source>Bumps: narrow peaks</source>
      <translation>Bumps: picos estreitos</translation>
    </message>
    <message>
      <source>Blocks: steps</source>
      <translation>Blocks: degraus</translation>
    </message>
    <message>
      <source>Doppler: a slowing wave</source>
      <translation>Doppler: onda que desacelera</translation>
    </message>
    <message>
      <source>Heavisine: two jumps</source>
      <translation>Heavisine: dois saltos</translation>
    </message>
    <message>
      <source>Asymmetric coefficients</source>
      <translation>Coeficientes assimétricos</translation>
    </message>
    <message>
      <source>The data</source>
      <translation>Os dados</translation>
    </message>
    <message>
      <source>return_percent</source>
      <translation>retorno_percentual</translation>
    </message>
    <message>
      <source>error</source>
      <translation>erro</translation>
    </message>
    <message>
      <source>The smoothed curve</source>
      <translation>A curva suavizada</translation>
    </message>
    <message>
      <source>smoothed</source>
      <translation>suavizado</translation>
    </message>
    <message>
      <source>residual</source>
      <translation>resíduo</translation>
    </message>
    <message>
      <source>The uncertainty band</source>
      <translation>A faixa de incerteza</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>inferior</translation>
    </message>
    <message>
      <source>upper</source>
      <translation>superior</translation>
    </message>
    <message>
      <source>Marks on filled and left-out points</source>
      <translation>Marcas nos pontos preenchidos e ignorados</translation>
    </message>
    <message>
      <source>filled</source>
      <translation>preenchido</translation>
    </message>
    <message>
      <source>outlier</source>
      <translation>anômalo</translation>
    </message>
    <message>
      <source>The baseline</source>
      <translation>A linha de base</translation>
    </message>
    <message>
      <source>baseline</source>
      <translation>linha_de_base</translation>
    </message>
    <message>
      <source>The curve without its baseline</source>
      <translation>A curva sem a linha de base</translation>
    </message>
    <message>
      <source>corrected</source>
      <translation>corrigido</translation>
    </message>
    <message>
      <source>The rate of change</source>
      <translation>A taxa de variação</translation>
    </message>
    <message>
      <source>derivative</source>
      <translation>derivada</translation>
    </message>
    <message>
      <source>second_derivative</source>
      <translation>segunda_derivada</translation>
    </message>
    <message>
      <source>The band of the rate of change</source>
      <translation>A faixa da taxa de variação</translation>
    </message>
    <message>
      <source>derivative_lower</source>
      <translation>derivada_inferior</translation>
    </message>
    <message>
      <source>derivative_upper</source>
      <translation>derivada_superior</translation>
    </message>
    <message>
      <source>{name}, mean per step</source>
      <translation>{name}, média por passo</translation>
    </message>
    <message>
      <source>This series was smoothed with others, so it has no coefficients of its own.</source>
      <translation>Esta série foi suavizada com outras; por isso, não tem coeficientes próprios.</translation>
    </message>
    <message>
      <source>This result was made without wavelets, so it has no coefficients.</source>
      <translation>Este resultado foi obtido sem wavelets, por isso não tem coeficientes.</translation>
    </message>
    <message>
      <source>wavelet</source>
      <translation>wavelet</translation>
    </message>
    <message>
      <source>level</source>
      <translation>nível</translation>
    </message>
    <message>
      <source>index</source>
      <translation>índice</translation>
    </message>
    <message>
      <source>before</source>
      <translation>antes</translation>
    </message>
    <message>
      <source>after</source>
      <translation>depois</translation>
    </message>
    <message>
      <source>“{file}” has no column “{name}”. Its series are: {names}.</source>
      <translation>“{file}” não tem a coluna “{name}”. As suas séries são: {names}.</translation>
    </message>
    <message>
      <source>The folder “{name}” holds no data files.</source>
      <translation>A pasta “{name}” não contém arquivos de dados.</translation>
    </message>
    <message>
      <source>Skipped, since it is not a data file.</source>
      <translation>Ignorado, pois não é um arquivo de dados.</translation>
    </message>
    <message>
      <source>Skipped as the result of an earlier batch. Name it to smooth it.</source>
      <translation>Ignorado por ser o resultado de um lote anterior. Indique-o pelo nome para suavizá-lo.</translation>
    </message>
    <message>
      <source>returns</source>
      <translation>retornos</translation>
    </message>
    <message>
      <source>together</source>
      <translation>conjunto</translation>
    </message>
    <message>
      <source>range</source>
      <translation>trecho</translation>
    </message>
    <message>
      <source>{method}, fitted</source>
      <translation>{method}, ajustada</translation>
    </message>
    <message>
      <source>Signal at {place}</source>
      <translation>Sinal em {place}</translation>
    </message>
    <message>
      <source>position</source>
      <translation>posição</translation>
    </message>
    <message>
      <source>position_error</source>
      <translation>erro_da_posição</translation>
    </message>
    <message>
      <source>height</source>
      <translation>altura</translation>
    </message>
    <message>
      <source>height_error</source>
      <translation>erro_da_altura</translation>
    </message>
    <message>
      <source>width</source>
      <translation>largura</translation>
    </message>
    <message>
      <source>width_error</source>
      <translation>erro_da_largura</translation>
    </message>
    <message>
      <source>area</source>
      <translation>área</translation>
    </message>
    <message>
      <source>area_error</source>
      <translation>erro_da_área</translation>
    </message>
    <message>
      <source>days</source>
      <translation>dias</translation>
    </message>
    <message>
      <source>peak</source>
      <translation>pico</translation>
    </message>
    <message>
      <source>area_percent</source>
      <translation>area_percentual</translation>
    </message>
    <message>
      <source>start</source>
      <translation>inicio</translation>
    </message>
    <message>
      <source>end</source>
      <translation>fim</translation>
    </message>
    <message>
      <source>shape</source>
      <translation>forma</translation>
    </message>
    <message>
      <source>name</source>
      <translation>nome</translation>
    </message>
    <message>
      <source>No peaks were asked for. Switch on “List the peaks” first.</source>
      <translation>Nenhum pico foi pedido. Ative antes “Listar os picos”.</translation>
    </message>
    <message>
      <source>x_unit</source>
      <translation>unidade_x</translation>
    </message>
    <message>
      <source>y_unit</source>
      <translation>unidade_y</translation>
    </message>
    <message>
      <source>Computed by</source>
      <translation>Calculado por</translation>
    </message>
    <message>
      <source>Source file</source>
      <translation>Arquivo de origem</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>Settings for a program</source>
      <translation>Ajustes para um programa</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>Pasta</translation>
    </message>
    <message>
      <source>A command cannot name these series or their coordinates. Use Copy as Python.</source>
      <translation>Um comando não consegue indicar estas séries ou as suas coordenadas. Use Copiar como Python.</translation>
    </message>
    <message>
      <source>The series of this stack have different points left out, which only a project can hold.</source>
      <translation>As séries desta pilha têm pontos ignorados diferentes, o que só um projeto consegue guardar.</translation>
    </message>
    <message>
      <source>This series has no file, or its file is gone. Export it, and open the exported file first.</source>
      <translation>Esta série não tem arquivo, ou ele não existe mais. Exporte-a, e abra antes o arquivo exportado.</translation>
    </message>
    <message>
      <source>A column for each series</source>
      <translation>Uma coluna para cada série</translation>
    </message>
    <message>
      <source>A row for each series, with its coordinates</source>
      <translation>Uma linha para cada série, com as suas coordenadas</translation>
    </message>
    <message>
      <source>A row for each point, with its coordinates</source>
      <translation>Uma linha para cada ponto, com as suas coordenadas</translation>
    </message>
    <message>
      <source>data</source>
      <translation>dados</translation>
    </message>
    <message>
      <source>Dates and numbers cannot share a column. Export a column for each series.</source>
      <translation>Datas e números não podem dividir uma coluna. Exporte uma coluna para cada série.</translation>
    </message>
    <message>
      <source>A row for each series needs one x. Choose another layout, or bring them to one grid.</source>
      <translation>Uma linha para cada série exige um só x. Escolha outra disposição, ou leve-as a uma só grade.</translation>
    </message>
    <message>
      <source>part</source>
      <translation>parte</translation>
    </message>
    <message>
      <source>Range {number}</source>
      <translation>Intervalo {number}</translation>
    </message>
    <message>
      <source>Peak {number}</source>
      <translation>Pico {number}</translation>
    </message>
    <message>
      <source>{name}, error</source>
      <translation>{name}, erro</translation>
    </message>
    <message>
      <source>signal</source>
      <translation>sinal</translation>
    </message>
    <message>
      <source>method</source>
      <translation>método</translation>
    </message>
    <message>
      <source>parameters</source>
      <translation>parâmetros</translation>
    </message>
    <message>
      <source>replications</source>
      <translation>replicações</translation>
    </message>
    <message>
      <source>seed</source>
      <translation>semente</translation>
    </message>
    <message>
      <source>fitted</source>
      <translation>ajustado</translation>
    </message>
    <message>
      <source>How it was made</source>
      <translation>Como foi feito</translation>
    </message>
    <message>
      <source>The error bars are those of the column “{name}”.</source>
      <translation>As barras de erro são as da coluna “{name}”.</translation>
    </message>
    <message>
      <source>The column “{name}” may hold error bars. They were not used.</source>
      <translation>A coluna “{name}” pode conter barras de erro. Elas não foram usadas.</translation>
    </message>
    <message>
      <source>Use “{name}” as error bars</source>
      <translation>Usar “{name}” como barras de erro</translation>
    </message>
    <message>
      <source>“{first}” and “{other}” are not on the same x. Bring the series to one grid first.</source>
      <translation>“{first}” e “{other}” não têm o mesmo x. Leve primeiro as séries a uma só grade.</translation>
    </message>
    <message>
      <source>“{name}” is not an AsyShrink project, or it is damaged.</source>
      <translation>“{name}” não é um projeto do AsyShrink, ou está danificado.</translation>
    </message>
    <message>
      <source>“{name}” was saved by a newer AsyShrink. Install the newer version to open it.</source>
      <translation>“{name}” foi salvo por um AsyShrink mais novo. Instale a versão mais nova para abri-lo.</translation>
    </message>
    <message>
      <source>“{name}” was not found. It may have been moved or renamed.</source>
      <translation>“{name}” não foi encontrado. Pode ter sido movido ou renomeado.</translation>
    </message>
    <message>
      <source>“{name}” cannot be opened ({cause}).</source>
      <translation>Não é possível abrir “{name}” ({cause}).</translation>
    </message>
    <message>
      <source>It records series whose settings differ.</source>
      <translation>Ela registra séries com ajustes diferentes.</translation>
    </message>
    <message>
      <source>The recipe “{name}” cannot be used. {cause}</source>
      <translation>A receita “{name}” não pode ser usada. {cause}</translation>
    </message>
    <message>
      <source>“{name}” is not an AsyShrink recipe, or it is damaged.</source>
      <translation>“{name}” não é uma receita do AsyShrink, ou está danificado.</translation>
    </message>
    <message>
      <source>“{name}” is not an AsyShrink template, or it is damaged.</source>
      <translation>“{name}” não é um modelo do AsyShrink, ou está danificado.</translation>
    </message>
    <message>
      <source>The file is not laid out as the template “{name}” expects.</source>
      <translation>O arquivo não está disposto como o modelo “{name}” espera.</translation>
    </message>
    <message>
      <source>mode</source>
      <translation>moda</translation>
    </message>
    <message>
      <source>mirrored</source>
      <translation>espelhada</translation>
    </message>
    <message>
      <source>window</source>
      <translation>janela</translation>
    </message>
    <message>
      <source>degree</source>
      <translation>grau</translation>
    </message>
    <message>
      <source>stiffness</source>
      <translation>rigidez</translation>
    </message>
    <message>
      <source>cut-off</source>
      <translation>corte</translation>
    </message>
    <message>
      <source>order</source>
      <translation>ordem</translation>
    </message>
    <message>
      <source>day</source>
      <translation>dia</translation>
    </message>
    <message>
      <source>week</source>
      <translation>semana</translation>
    </message>
    <message>
      <source>weeks</source>
      <translation>semanas</translation>
    </message>
    <message>
      <source>month</source>
      <translation>mês</translation>
    </message>
    <message>
      <source>months</source>
      <translation>meses</translation>
    </message>
    <message>
      <source>quarter</source>
      <translation>trimestre</translation>
    </message>
    <message>
      <source>quarters</source>
      <translation>trimestres</translation>
    </message>
    <message>
      <source>year</source>
      <translation>ano</translation>
    </message>
    <message>
      <source>years</source>
      <translation>anos</translation>
    </message>
    <message>
      <source>sample</source>
      <translation>amostra</translation>
    </message>
    <message>
      <source>samples</source>
      <translation>amostras</translation>
    </message>
  </context>
</TS>
