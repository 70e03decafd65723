<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>AsyShrink</name>
    <message>
      <source>Sparsity β</source>
      <translation>Esparsidade β</translation>
    </message>
    <message>
      <source>How fast the share of zeros α(j) grows with the level. A larger β smooths more.</source>
      <translation>A rapidez com que a proporção de zeros α(j) cresce com o nível. Um β maior suaviza mais.</translation>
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
      <source>The last level kept (“primary_level”) is {wanted}, which leaves nothing to shrink. For a series of this length choose {most} or less.</source>
      <translation>O último nível mantido (“primary_level”) é {wanted}, e não sobra nada para encolher. Para uma série deste tamanho, escolha {most} ou menos.</translation>
    </message>
    <message>
      <source>The series is short, so the last level kept is {level}.</source>
      <translation>A série é curta, por isso o último nível mantido é {level}.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Fits the prior to your data and blends several wavelets. The most accurate choice for most series.</source>
      <translation>Ajusta a priori aos seus dados e combina várias wavelets. A escolha mais precisa para a maioria das séries.</translation>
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
      <source>The data seems to be oversampled or already smoothed: about {count} samples make one independent measurement. The smoothing allows for that.</source>
      <translation>Os dados parecem superamostrados ou já suavizados: cerca de {count} amostras formam uma medida independente. A suavização leva isso em conta.</translation>
    </message>
    <message>
      <source>The series wanders, as prices do, and its wandering was kept as signal. If it comes from an instrument that averages or filters its readings, set the noise to correlated.</source>
      <translation>A série vagueia, como os preços, e esse movimento foi mantido como sinal. Se ele vem de um instrumento que tira médias ou filtra as leituras, escolha ruído correlacionado.</translation>
    </message>
    <message>
      <source>There is hardly any noise from one point to the next, so the curve stays close to the data. If the data was oversampled, interpolated or already smoothed, set the noise level yourself.</source>
      <translation>Quase não há ruído de um ponto para o outro, por isso a curva fica perto dos dados. Se eles foram superamostrados, interpolados ou já suavizados, informe o nível do ruído.</translation>
    </message>
    <message>
      <source>The values are rounded to coarse steps, which were treated as noise.</source>
      <translation>Os valores estão arredondados em degraus grandes, que foram tratados como ruído.</translation>
    </message>
    <message>
      <source>Each value is repeated for about {count} samples, so the repeats were counted as one measurement.</source>
      <translation>Cada valor se repete por cerca de {count} amostras, e as repetições foram contadas como uma só medida.</translation>
    </message>
    <message>
      <source>“levels” must give, for each level's number, its parameters by name.</source>
      <translation>“levels” deve dar, para o número de cada nível, os seus parâmetros pelo nome.</translation>
    </message>
    <message>
      <source>“x_range” must be two numbers, or two dates such as 2021-01-29.</source>
      <translation>“x_range” deve ter dois números, ou duas datas como 2021-01-29.</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>verdadeiro ou falso</translation>
    </message>
    <message>
      <source>one of {choices}</source>
      <translation>um destes: {choices}</translation>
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
      <source>This prior leans against the data, so real features are flattened. Reverse its lean, or fit it.</source>
      <translation>Esta priori pende contra os dados e achata traços reais. Inverta a inclinação, ou ajuste-a aos dados.</translation>
    </message>
    <message>
      <source>The curve is almost the data itself: little of it looks like point-to-point noise. It may be clean, oversampled or smoothed already. To smooth more, move the slider or set the noise level.</source>
      <translation>A curva é quase igual aos dados: pouco neles parece ruído de ponto a ponto. Podem estar limpos, superamostrados ou já suavizados. Para suavizar mais, mova o controle ou informe o nível do ruído.</translation>
    </message>
    <message>
      <source>Missing values that were filled with estimates: {count}.</source>
      <translation>Valores ausentes preenchidos com estimativas: {count}.</translation>
    </message>
    <message>
      <source>Isolated spikes that were left out: {count}.</source>
      <translation>Picos isolados ignorados: {count}.</translation>
    </message>
    <message>
      <source>This method gives no uncertainty band. Automatic and the priors do.</source>
      <translation>Este método não dá faixa de incerteza. O Automático e as prioris dão.</translation>
    </message>
    <message>
      <source>The band was widened, because slow noise may have been kept as signal. If you know the noise level, set it.</source>
      <translation>A faixa foi alargada, porque ruído lento pode ter sido mantido como sinal. Se você conhece o nível de ruído, informe-o.</translation>
    </message>
    <message>
      <source>Each smoothed value also uses later data, so it is no basis for a back-test.</source>
      <translation>Cada valor suavizado também usa dados posteriores, por isso não serve para testes retrospectivos (backtest).</translation>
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
      <source>What was removed still shows a pattern: some signal may be lost, or the noise is correlated.</source>
      <translation>O que foi removido ainda mostra um padrão: parte do sinal pode ter se perdido, ou o ruído é correlacionado.</translation>
    </message>
    <message>
      <source>Only the finest wiggles were removed; slower ones were kept as signal.</source>
      <translation>Só as oscilações mais finas foram removidas; as mais lentas ficaram como sinal.</translation>
    </message>
    <message>
      <source>What was removed looks like noise, but with some large spikes.</source>
      <translation>O que foi removido parece ruído, mas com alguns picos grandes.</translation>
    </message>
    <message>
      <source>What was removed looks like noise.</source>
      <translation>O que foi removido parece ruído.</translation>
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
      <source>x hardly changes, so the rows were smoothed in their own order.</source>
      <translation>x quase não muda, por isso as linhas foram suavizadas na própria ordem.</translation>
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
      <source>The range to use must be dates for a dated series, and numbers otherwise.</source>
      <translation>O trecho a usar deve ser dado em datas para uma série com datas, e em números nos outros casos.</translation>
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
      <source>Uncertainty band</source>
      <translation>Faixa de incerteza</translation>
    </message>
    <message>
      <source>Shade the range in which the true value probably lies at each point.</source>
      <translation>Sombreia o intervalo em que o valor verdadeiro provavelmente está em cada ponto.</translation>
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
      <source>Ignore isolated spikes</source>
      <translation>Ignorar picos isolados</translation>
    </message>
    <message>
      <source>Treat lone spikes as faulty readings. Leave this off if narrow peaks are real.</source>
      <translation>Trata picos solitários como leituras com defeito. Deixe desligado se os picos estreitos forem reais.</translation>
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
      <source>Choose by</source>
      <translation>Como escolher</translation>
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
      <source>Hand</source>
      <translation>À mão</translation>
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
      <source>The range to use holds {count} points. Widen it to at least 8.</source>
      <translation>O trecho a usar tem {count} pontos. Amplie-o para pelo menos 8.</translation>
    </message>
    <message>
      <source>Logarithms and returns need positive values, but point {row} is {value:g}. Smooth this series as values.</source>
      <translation>Logaritmos e retornos exigem valores positivos, mas o ponto {row} vale {value:g}. Suavize esta série como valores.</translation>
    </message>
    <message>
      <source>Every value is the same, so there is nothing to smooth.</source>
      <translation>Todos os valores são iguais; não há o que suavizar.</translation>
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
      <source>“{name}” is not in order, but was taken as x. It could be a series of its own.</source>
      <translation>“{name}” não está em ordem, mas foi usada como x. Pode ser uma série própria.</translation>
    </message>
    <message>
      <source>Use the row number as x</source>
      <translation>Usar o número da linha como x</translation>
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
      <source>The file is shorter than its header says. The part that is there was read.</source>
      <translation>O arquivo é mais curto do que o cabeçalho diz. A parte que existe foi lida.</translation>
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
      <source>Channel {number}</source>
      <translation>Canal {number}</translation>
    </message>
    <message>
      <source>Time (s)</source>
      <translation>Tempo (s)</translation>
    </message>
    <message>
      <source>This is a file of the type {kind}, which cannot be read. Open it in another program and save the data as CSV or xlsx.</source>
      <translation>Este é um arquivo do tipo {kind}, que não pode ser lido. Abra-o em outro programa e salve os dados como CSV ou xlsx.</translation>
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
      <source>Only vectors and matrices of numbers are read, which leaves out: {names}.</source>
      <translation>Só vetores e matrizes de números são lidos, o que deixa de fora: {names}.</translation>
    </message>
    <message>
      <source>This is a MATLAB 7.3 file, which cannot be read. Save it again with the option -v7.</source>
      <translation>Este é um arquivo do MATLAB 7.3, que não pode ser lido. Salve-o de novo com a opção -v7.</translation>
    </message>
    <message>
      <source>This .npy file holds Python objects, which are not safe to load. Save numbers only.</source>
      <translation>Este arquivo .npy contém objetos do Python, que não é seguro carregar. Salve apenas números.</translation>
    </message>
    <message>
      <source>The array has more than two dimensions. Save the series as a vector or a table.</source>
      <translation>A matriz tem mais de duas dimensões. Salve a série como vetor ou tabela.</translation>
    </message>
    <message>
      <source>This WAV file is compressed. Save it as uncompressed PCM and open that.</source>
      <translation>Este arquivo WAV é comprimido. Salve-o como PCM sem compressão e abra essa cópia.</translation>
    </message>
    <message>
      <source>The sheet “{name}” holds no series.</source>
      <translation>A planilha “{name}” não contém séries.</translation>
    </message>
    <message>
      <source>The workbook has a password. Save a copy without it, and open that.</source>
      <translation>A pasta de trabalho tem senha. Salve uma cópia sem senha e abra-a.</translation>
    </message>
    <message>
      <source>This is a ZIP archive, not an xlsx or ods workbook. Unpack it, or save the data as CSV.</source>
      <translation>Este é um arquivo ZIP, e não uma pasta de trabalho xlsx ou ods. Descompacte-o, ou salve os dados como CSV.</translation>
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
      <source>The file holds too much: the limits are {points} million points in a series, {values} million in all, and {series} series. Export a part of it.</source>
      <translation>O arquivo contém dados demais: os limites são {points} milhões de pontos em uma série, {values} milhões ao todo e {series} séries. Exporte uma parte dele.</translation>
    </message>
    <message>
      <source>A sheet spans more than {limit} million cells. Copy the data to a new workbook, or save it as CSV.</source>
      <translation>Uma planilha abrange mais de {limit} milhões de células. Copie os dados para uma nova pasta de trabalho, ou salve-os como CSV.</translation>
    </message>
    <message>
      <source>This {kind} file is damaged or incomplete. Get a new copy, or export it again.</source>
      <translation>Este arquivo {kind} está danificado ou incompleto. Obtenha outra cópia, ou exporte-o de novo.</translation>
    </message>
    <message>
      <source>No series was found: the file has no column with two or more numbers. If it has one, set the separator and the first line of data in the import options.</source>
      <translation>Nenhuma série foi encontrada: o arquivo não tem coluna com dois ou mais números. Se tiver, defina o separador e a primeira linha de dados nas opções de importação.</translation>
    </message>
    <message>
      <source>Table {number}</source>
      <translation>Tabela {number}</translation>
    </message>
    <message>
      <source>The rows hold a series for each “{name}”. Each is listed by itself.</source>
      <translation>As linhas contêm uma série para cada “{name}”. Cada uma é listada em separado.</translation>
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
      <source>“{name}” is empty.</source>
      <translation>“{name}” está vazio.</translation>
    </message>
    <message>
      <source>There is not enough memory to open the file. Export a part of it.</source>
      <translation>Não há memória suficiente para abrir o arquivo. Exporte uma parte dele.</translation>
    </message>
    <message>
      <source>The file is neither text nor of a type that can be read. Export the data as CSV or xlsx.</source>
      <translation>O arquivo não é texto nem de um tipo que possa ser lido. Exporte os dados como CSV ou xlsx.</translation>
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
      <source>Rows with too few cells ({count} in all), by line: {lines}.</source>
      <translation>Linhas com células a menos ({count} ao todo): {lines}.</translation>
    </message>
    <message>
      <source>Rows skipped for having too many cells ({count} in all), by line: {lines}.</source>
      <translation>Linhas ignoradas por terem células a mais ({count} ao todo): {lines}.</translation>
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
      <source>The series run along the rows, so each row was read as a column.</source>
      <translation>As séries estão dispostas em linhas, por isso cada linha foi lida como uma coluna.</translation>
    </message>
    <message>
      <source>The table at lines {lines} was skipped. {cause}</source>
      <translation>A tabela das linhas {lines} foi ignorada. {cause}</translation>
    </message>
    <message>
      <source>Lines skipped as outside the data ({count} in all): {lines}.</source>
      <translation>Linhas ignoradas por estarem fora dos dados ({count} ao todo): {lines}.</translation>
    </message>
    <message>
      <source>The file states a multiplier of {value}. The values are shown without it.</source>
      <translation>O arquivo informa um multiplicador de {value}. Os valores são mostrados sem ele.</translation>
    </message>
    <message>
      <source>Every number in “{name}” ends in {unit}, which was taken as its unit.</source>
      <translation>Todos os números de “{name}” terminam em {unit}, que foi tomado como a unidade.</translation>
    </message>
    <message>
      <source>Cells of “{name}” that could not be read ({count} in all), by line: {lines}.</source>
      <translation>Células de “{name}” que não puderam ser lidas ({count} ao todo), por linha: {lines}.</translation>
    </message>
    <message>
      <source>Columns with too few values to make a series ({count} in all): {names}.</source>
      <translation>Colunas com valores insuficientes para formar uma série ({count} ao todo): {names}.</translation>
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
      <source>“{name}” is written in several units, and was converted to {unit}.</source>
      <translation>“{name}” está em várias unidades, e foi convertida para {unit}.</translation>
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
      <source>A table cannot be saved as {suffix}. End the name with .csv or .xlsx.</source>
      <translation>Uma tabela não pode ser salva como {suffix}. Termine o nome com .csv ou .xlsx.</translation>
    </message>
    <message>
      <source>“{name}” was not saved: the disk is full. Free some space and try again.</source>
      <translation>“{name}” não foi salvo: o disco está cheio. Libere espaço e tente de novo.</translation>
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
      <source>Saved {name}</source>
      <translation>{name} salvo</translation>
    </message>
    <message>
      <source>Saving…</source>
      <translation>Salvando…</translation>
    </message>
    <message>
      <source>Export data</source>
      <translation>Exportar dados</translation>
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
      <source>Export plot</source>
      <translation>Exportar gráfico</translation>
    </message>
    <message>
      <source>Copied to the clipboard</source>
      <translation>Copiado para a área de transferência</translation>
    </message>
    <message>
      <source>Save report</source>
      <translation>Salvar relatório</translation>
    </message>
    <message>
      <source>CSV, written as {example}</source>
      <translation>CSV, escrito como {example}</translation>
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
      <source>Reading…</source>
      <translation>Lendo…</translation>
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
      <source>Import options</source>
      <translation>Opções de importação</translation>
    </message>
    <message>
      <source>Read the file again this way.</source>
      <translation>Lê o arquivo de novo desta forma.</translation>
    </message>
    <message>
      <source>Import options…</source>
      <translation>Opções de importação…</translation>
    </message>
    <message>
      <source>See the top of the file, and say how to read it.</source>
      <translation>Veja o início do arquivo e diga como lê-lo.</translation>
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
      <source>Range to use</source>
      <translation>Trecho a usar</translation>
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
      <source>Import options for {name}</source>
      <translation>Opções de importação de {name}</translation>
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
      <source>Point: 1.5</source>
      <translation>Ponto: 1.5</translation>
    </message>
    <message>
      <source>Comma: 1,5</source>
      <translation>Vírgula: 1,5</translation>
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
      <source>Column with x</source>
      <translation>Coluna com x</translation>
    </message>
    <message>
      <source>The column with the dates or positions; 0 to count rows.</source>
      <translation>A coluna com as datas ou posições; 0 para contar as linhas.</translation>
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
      <source>Read the file with these options.</source>
      <translation>Lê o arquivo com estas opções.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Detect: {found}</source>
      <translation>Detectar: {found}</translation>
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
      <source>Dismiss</source>
      <translation>Ocultar</translation>
    </message>
    <message>
      <source>Hide this message.</source>
      <translation>Oculta esta mensagem.</translation>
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
      <source>“{text}” can be read two ways. Type {whole} or {fraction}.</source>
      <translation>“{text}” pode ser lido de dois modos. Digite {whole} ou {fraction}.</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Type one such as {example} or 1e-3.</source>
      <translation>“{text}” não é um número. Digite algo como {example} ou 1e-3.</translation>
    </message>
    <message>
      <source>“{text}” is not a date. Type year, month and day, as in 2021-01-29.</source>
      <translation>“{text}” não é uma data. Digite ano, mês e dia, como em 2021-01-29.</translation>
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
      <source>Rename result</source>
      <translation>Renomear resultado</translation>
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
      <source>Prior</source>
      <translation>Priori</translation>
    </message>
    <message>
      <source>automatic</source>
      <translation>automático</translation>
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
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>The first date or x to smooth. Empty: the start.</source>
      <translation>A primeira data ou x a suavizar. Vazio: o início.</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Até</translation>
    </message>
    <message>
      <source>The last date or x to smooth. Empty: the end.</source>
      <translation>A última data ou x a suavizar. Vazio: o fim.</translation>
    </message>
    <message>
      <source>Use all points</source>
      <translation>Usar todos os pontos</translation>
    </message>
    <message>
      <source>Smooth the whole series again.</source>
      <translation>Volta a suavizar a série inteira.</translation>
    </message>
    <message>
      <source>“From” must come before “To”.</source>
      <translation>“De” deve vir antes de “Até”.</translation>
    </message>
    <message>
      <source>Series</source>
      <translation>Séries</translation>
    </message>
    <message>
      <source>The open files, their series and your results. Click one to see it.</source>
      <translation>Os arquivos abertos, as suas séries e os seus resultados. Clique em um para vê-lo.</translation>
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
      <source>The chosen method's own settings.</source>
      <translation>Os ajustes próprios do método escolhido.</translation>
    </message>
    <message>
      <source>Choosing the prior</source>
      <translation>Escolha da priori</translation>
    </message>
    <message>
      <source>Four ways to choose the prior (elicitation).</source>
      <translation>Quatro formas de escolher a priori (elicitação).</translation>
    </message>
    <message>
      <source>Noise</source>
      <translation>Ruído</translation>
    </message>
    <message>
      <source>What kind of noise the series has.</source>
      <translation>Que tipo de ruído a série tem.</translation>
    </message>
    <message>
      <source>Smooth only a part of the series.</source>
      <translation>Suaviza só uma parte da série.</translation>
    </message>
    <message>
      <source>How the series is split into levels of detail.</source>
      <translation>Como a série é dividida em níveis de detalhe.</translation>
    </message>
    <message>
      <source>What was done at each level of detail.</source>
      <translation>O que foi feito em cada nível de detalhe.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Nenhuma</translation>
    </message>
    <message>
      <source>A blend</source>
      <translation>Combinação</translation>
    </message>
    <message>
      <source>Rule</source>
      <translation>Regra</translation>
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
      <source>Drop a file here to smooth it</source>
      <translation>Solte um arquivo aqui para suavizá-lo</translation>
    </message>
    <message>
      <source>CSV and text, Excel, JCAMP-DX, EDF, WAV or MATLAB. You can also paste cells.</source>
      <translation>CSV e texto, Excel, JCAMP-DX, EDF, WAV ou MATLAB. Você também pode colar células.</translation>
    </message>
    <message>
      <source>Try an example</source>
      <translation>Experimente um exemplo</translation>
    </message>
    <message>
      <source>Open this example.</source>
      <translation>Abre este exemplo.</translation>
    </message>
    <message>
      <source>Recent files</source>
      <translation>Arquivos recentes</translation>
    </message>
    <message>
      <source>None yet.</source>
      <translation>Nenhum ainda.</translation>
    </message>
    <message>
      <source>{count} points</source>
      <translation>{count} pontos</translation>
    </message>
    <message>
      <source>noise {sigma}</source>
      <translation>ruído {sigma}</translation>
    </message>
    <message>
      <source>signal-to-noise {snr}</source>
      <translation>sinal-ruído {snr}</translation>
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
      <source>Verdict</source>
      <translation>Parecer</translation>
    </message>
    <message>
      <source>What was found in this series, and what was done about it.</source>
      <translation>O que foi encontrado nesta série, e o que foi feito a respeito.</translation>
    </message>
    <message>
      <source>Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec</source>
      <translation>jan fev mar abr mai jun jul ago set out nov dez</translation>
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
      <source>Select rows of the table to show only those results.</source>
      <translation>Selecione linhas da tabela para mostrar só esses resultados.</translation>
    </message>
    <message>
      <source>Return (%)</source>
      <translation>Retorno (%)</translation>
    </message>
    <message>
      <source>Truth</source>
      <translation>Verdade</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Ajustes</translation>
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
      <source>Plot of the series</source>
      <translation>Gráfico da série</translation>
    </message>
    <message>
      <source>Scroll to zoom, drag to move, double-click to see everything. The arrow keys do the same.</source>
      <translation>Role para ampliar, arraste para mover, clique duas vezes para ver tudo. As setas fazem o mesmo.</translation>
    </message>
    <message>
      <source>Removed</source>
      <translation>Removido</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Dados</translation>
    </message>
    <message>
      <source>Smoothed</source>
      <translation>Suavizado</translation>
    </message>
    <message>
      <source>{share}% band</source>
      <translation>Faixa de {share}%</translation>
    </message>
    <message>
      <source>Filled gap</source>
      <translation>Lacuna preenchida</translation>
    </message>
    <message>
      <source>Spike left out</source>
      <translation>Pico ignorado</translation>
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
      <source>Include the file's other columns</source>
      <translation>Incluir as outras colunas do arquivo</translation>
    </message>
    <message>
      <source>Add them to exported and copied data.</source>
      <translation>Acrescenta-as aos dados exportados e copiados.</translation>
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
      <source>Save the plot as PNG, SVG or PDF.</source>
      <translation>Salva o gráfico como PNG, SVG ou PDF.</translation>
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
      <source>Copy the plot as a picture.</source>
      <translation>Copia o gráfico como imagem.</translation>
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
      <source>Keep this result, and go on with a copy of it.</source>
      <translation>Guarda este resultado e continua com uma cópia dele.</translation>
    </message>
    <message>
      <source>Give this result a name of your own.</source>
      <translation>Dê a este resultado um nome seu.</translation>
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
      <source>Show all</source>
      <translation>Mostrar tudo</translation>
    </message>
    <message>
      <source>Zoom out to the whole series.</source>
      <translation>Mostra a série inteira.</translation>
    </message>
    <message>
      <source>Smooth again</source>
      <translation>Suavizar de novo</translation>
    </message>
    <message>
      <source>Run the current settings again.</source>
      <translation>Roda de novo os ajustes atuais.</translation>
    </message>
    <message>
      <source>Check the noise…</source>
      <translation>Verificar o ruído…</translation>
    </message>
    <message>
      <source>See the autocorrelation and the Q–Q plot of what was removed.</source>
      <translation>Veja a autocorrelação e o gráfico Q–Q do que foi removido.</translation>
    </message>
    <message>
      <source>Add a result for every method.</source>
      <translation>Acrescenta um resultado para cada método.</translation>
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
      <source>Which method to use, and how to read each view.</source>
      <translation>Qual método usar e como ler cada aba.</translation>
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
      <source>Examples</source>
      <translation>Exemplos</translation>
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
      <source>The data and its smoothed curve.</source>
      <translation>Os dados e a sua curva suavizada.</translation>
    </message>
    <message>
      <source>Coefficients</source>
      <translation>Coeficientes</translation>
    </message>
    <message>
      <source>The series split into levels of detail, before and after shrinking.</source>
      <translation>A série dividida em níveis de detalhe, antes e depois do encolhimento.</translation>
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
      <source>Views</source>
      <translation>Abas</translation>
    </message>
    <message>
      <source>Ways to look at the result.</source>
      <translation>Formas de ver o resultado.</translation>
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
      <source>Remove</source>
      <translation>Remover</translation>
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
      <source>Smooth every series, each to its own file.</source>
      <translation>Suaviza todas as séries, cada uma em um arquivo.</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Coluna</translation>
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
      <source>Choose…</source>
      <translation>Escolher…</translation>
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
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <source>What became of each series.</source>
      <translation>O que aconteceu com cada série.</translation>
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
      <source>Cancelled. The files finished so far were kept.</source>
      <translation>Cancelado. Os arquivos já concluídos foram mantidos.</translation>
    </message>
    <message>
      <source>{name} (open)</source>
      <translation>{name} (aberto)</translation>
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
      <source>Signal-to-noise</source>
      <translation>Sinal-ruído</translation>
    </message>
    <message>
      <source>Please check</source>
      <translation>Verifique</translation>
    </message>
    <message>
      <source>Files written: {count}. The summary is in {path}.</source>
      <translation>Arquivos gravados: {count}. O resumo está em {path}.</translation>
    </message>
    <message>
      <source>Not smoothed: {count}, in {names}. The table says why.</source>
      <translation>Não suavizadas: {count}, em {names}. A tabela diz por quê.</translation>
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
      <translation>Modelo</translation>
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
      <source>The methods to compare.</source>
      <translation>Os métodos a comparar.</translation>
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
      <source>Save the table as CSV or as a workbook.</source>
      <translation>Salva a tabela como CSV ou pasta de trabalho.</translation>
    </message>
    <message>
      <source>Simulating…</source>
      <translation>Simulando…</translation>
    </message>
    <message>
      <source>SD</source>
      <translation>DP</translation>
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
      <source>Open a series to see its coefficients.</source>
      <translation>Abra uma série para ver os seus coeficientes.</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Comparação</translation>
    </message>
    <message>
      <source>A lower risk or error is better. An autocorrelation near 0 means that only noise was removed.</source>
      <translation>Risco ou erro menor é melhor. Uma autocorrelação perto de 0 indica que só ruído foi removido.</translation>
    </message>
    <message>
      <source>Select rows to draw only those.</source>
      <translation>Selecione linhas para ver só elas.</translation>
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
      <source>Returns and values are drawn apart. Select a row to see it.</source>
      <translation>Retornos e valores são desenhados à parte. Selecione uma linha para vê-la.</translation>
    </message>
    <message>
      <source>The rows as they will be exported, in the file's order.</source>
      <translation>As linhas como serão exportadas, na ordem do arquivo.</translation>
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
      <source>Level {level}</source>
      <translation>Nível {level}</translation>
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
      <source>No file is open, so σ = 1. Unless you set them, α = 0.9, m = 3 and τ = 8.</source>
      <translation>Sem arquivo aberto, σ = 1. Se você não os definir, α = 0,9, m = 3 e τ = 8.</translation>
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
      <source>Bayes risk, in σ², of each rule under each prior:</source>
      <translation>Risco de Bayes, em σ², de cada regra sob cada priori:</translation>
    </message>
    <message>
      <source>Bayes risk of each rule under each of the paper's priors. Pin curves to compare your own.</source>
      <translation>Risco de Bayes de cada regra sob cada priori do artigo. Fixe curvas para comparar as suas.</translation>
    </message>
    <message>
      <source>Rule {number}</source>
      <translation>Regra {number}</translation>
    </message>
    <message>
      <source>Use a range</source>
      <translation>Usar um trecho</translation>
    </message>
    <message>
      <source>Smooth only a part of the series. Drag the orange edges to choose it.</source>
      <translation>Suaviza só uma parte da série. Arraste as bordas laranja para escolhê-la.</translation>
    </message>
    <message>
      <source>Scroll to zoom, drag to move.</source>
      <translation>Role para ampliar, arraste para mover.</translation>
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
      <source>The worker stopped unexpectedly, perhaps for lack of memory.</source>
      <translation>O processamento parou de repente, talvez por falta de memória.</translation>
    </message>
    <message>
      <source>Nothing can be saved in the folder “{name}” ({cause}).</source>
      <translation>Não é possível salvar nada na pasta “{name}” ({cause}).</translation>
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
      <source>Its logarithms were smoothed and then transformed back.</source>
      <translation>Os seus logaritmos foram suavizados e depois transformados de volta.</translation>
    </message>
    <message>
      <source>Its percentage returns were smoothed.</source>
      <translation>Os seus retornos percentuais foram suavizados.</translation>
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
      <source>Value</source>
      <translation>Valor</translation>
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
      <source>Year</source>
      <translation>Ano</translation>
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
      <source>Heavisine: a wave with jumps</source>
      <translation>Heavisine: onda com saltos</translation>
    </message>
    <message>
      <source>Asymmetric coefficients</source>
      <translation>Coeficientes assimétricos</translation>
    </message>
    <message>
      <source>This series is constant, so it has no coefficients to export.</source>
      <translation>Esta série é constante, por isso não tem coeficientes a exportar.</translation>
    </message>
    <message>
      <source>logarithms</source>
      <translation>logaritmos</translation>
    </message>
    <message>
      <source>returns</source>
      <translation>retornos</translation>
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
      <source>This series has no file, or its file is gone. Export it, and open the exported file first.</source>
      <translation>Esta série não tem arquivo, ou ele não existe mais. Exporte-a, e abra antes o arquivo exportado.</translation>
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
      <source>The recipe “{name}” cannot be used. {cause}</source>
      <translation>A receita “{name}” não pode ser usada. {cause}</translation>
    </message>
    <message>
      <source>“{name}” is not an AsyShrink recipe, or it is damaged.</source>
      <translation>“{name}” não é uma receita do AsyShrink, ou está danificado.</translation>
    </message>
  </context>
</TS>
