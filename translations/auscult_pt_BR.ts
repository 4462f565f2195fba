<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>Label</name>
    <message>
        <source>speech</source>
        <translation>fala</translation>
    </message>
    <message>
        <source>rubbing</source>
        <translation>atrito</translation>
    </message>
    <message>
        <source>cough</source>
        <translation>tosse</translation>
    </message>
    <message>
        <source>crying</source>
        <translation>choro</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>ruído</translation>
    </message>
    <message>
        <source>crackle</source>
        <translation>estertor</translation>
    </message>
    <message>
        <source>wheeze</source>
        <translation>sibilo</translation>
    </message>
    <message>
        <source>murmur</source>
        <translation>sopro</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>no heart sound</source>
        <translation>não é uma bulha</translation>
    </message>
    <message>
        <source>inspiration</source>
        <translation>inspiração</translation>
    </message>
    <message>
        <source>expiration</source>
        <translation>expiração</translation>
    </message>
    <message>
        <source>systolic murmur</source>
        <translation>sopro sistólico</translation>
    </message>
    <message>
        <source>diastolic murmur</source>
        <translation>sopro diastólico</translation>
    </message>
    <message>
        <source>continuous murmur</source>
        <translation>sopro contínuo</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>a rate of {} Hz is too low to hold lung sounds</source>
        <translation>uma taxa de {} Hz é baixa demais para sons pulmonares</translation>
    </message>
    <message>
        <source>a rate of {} Hz is too low to hold heart sounds</source>
        <translation>uma taxa de {} Hz é baixa demais para sons cardíacos</translation>
    </message>
    <message>
        <source>the recording is silent</source>
        <translation>a gravação está em silêncio</translation>
    </message>
    <message>
        <source>the recording holds under 2 s of sound</source>
        <translation>a gravação tem menos de 2 s de som</translation>
    </message>
    <message>
        <source>{:.0f}% of the sound is clipped, and clipping sounds like crackles</source>
        <translation>{:.0f}% do som está saturado, e a saturação soa como estertores</translation>
    </message>
    <message>
        <source>{:.0f}% of the sound is clipped, and clipping sounds like a murmur</source>
        <translation>{:.0f}% do som está saturado, e a saturação soa como um sopro</translation>
    </message>
    <message>
        <source>it sounds like a heart alone, with no breathing to be heard</source>
        <translation>soa apenas como coração, sem que se ouça a respiração</translation>
    </message>
    <message>
        <source>it sounds like speech</source>
        <translation>soa como fala</translation>
    </message>
    <message>
        <source>the quality is poor: the sound of the chest is too faint or too disturbed</source>
        <translation>a qualidade é ruim: o som do tórax está fraco demais ou tem muita interferência</translation>
    </message>
    <message>
        <source>the calibration needs a newer Auscult</source>
        <translation>a calibração exige um Auscult mais recente</translation>
    </message>
    <message>
        <source>the calibration is damaged</source>
        <translation>a calibração está danificada</translation>
    </message>
    <message>
        <source>Very bad</source>
        <translation>Muito ruim</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Ruim</translation>
    </message>
    <message>
        <source>Borderline</source>
        <translation>Limítrofe</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Boa</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>Excelente</translation>
    </message>
    <message>
        <source>clipping</source>
        <translation>saturação</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>silêncio</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>zumbido da rede</translation>
    </message>
    <message>
        <source>noisy or faint</source>
        <translation>ruidosa ou fraca</translation>
    </message>
    <message>
        <source>the weights are those of another kind of network</source>
        <translation>os pesos são de outro tipo de rede</translation>
    </message>
    <message>
        <source>there is no audio input device; connect a stethoscope and try again</source>
        <translation>não há dispositivo de entrada de áudio; conecte um estetoscópio e tente de novo</translation>
    </message>
    <message>
        <source>there is no audio output device; connect headphones and try again</source>
        <translation>não há dispositivo de saída de áudio; conecte fones de ouvido e tente de novo</translation>
    </message>
    <message>
        <source>no audio input is called &quot;{}&quot;; choose from {}</source>
        <translation>nenhuma entrada de áudio se chama “{}”; escolha entre {}</translation>
    </message>
    <message>
        <source>no audio output is called &quot;{}&quot;; choose from {}</source>
        <translation>nenhuma saída de áudio se chama “{}”; escolha entre {}</translation>
    </message>
    <message>
        <source>more than one audio input is called &quot;{}&quot;; choose from {}</source>
        <translation>mais de uma entrada de áudio se chama “{}”; escolha entre {}</translation>
    </message>
    <message>
        <source>more than one audio output is called &quot;{}&quot;; choose from {}</source>
        <translation>mais de uma saída de áudio se chama “{}”; escolha entre {}</translation>
    </message>
    <message>
        <source>the input &quot;{}&quot; stopped sending sound; check that it is plugged in</source>
        <translation>a entrada “{}” parou de enviar som; verifique se está conectada</translation>
    </message>
    <message>
        <source>the output &quot;{}&quot; stopped taking sound; check that it is plugged in</source>
        <translation>a saída “{}” parou de aceitar som; verifique se está conectada</translation>
    </message>
    <message>
        <source>the audio system did not start: {}</source>
        <translation>o sistema de áudio não iniciou: {}</translation>
    </message>
    <message>
        <source>the audio system is still letting go of a device; try again</source>
        <translation>o sistema de áudio ainda está liberando um dispositivo; tente de novo</translation>
    </message>
    <message>
        <source>the audio device &quot;{}&quot; could not be opened: {}. Check that it is plugged in and that no other program holds it</source>
        <translation>não foi possível abrir o dispositivo de áudio “{}”: {}. Verifique se está conectado e se nenhum outro programa o usa</translation>
    </message>
    <message>
        <source>it is longer than the limit at its rate, {:.1f} hours. Split it</source>
        <translation>excede o limite para a sua taxa, {:.1f} horas. Divida-o</translation>
    </message>
    <message>
        <source>it has {} channels, and the limit is {}</source>
        <translation>tem {} canais, e o limite é {}</translation>
    </message>
    <message>
        <source>there is no channel {}: it has {}</source>
        <translation>não existe o canal {}: há {}</translation>
    </message>
    <message>
        <source>channel {} of {} is the loudest, and is used</source>
        <translation>é usado o canal {} de {}, que é o mais forte</translation>
    </message>
    <message>
        <source>the file is cut off before any sound</source>
        <translation>o arquivo termina antes de qualquer som</translation>
    </message>
    <message>
        <source>the file has a header but no sound</source>
        <translation>o arquivo tem cabeçalho, mas não tem som</translation>
    </message>
    <message>
        <source>the header was never finished and claims no sound; the {:.1f} s that the file holds are used</source>
        <translation>o cabeçalho ficou inacabado e não declara som; são usados os {:.1f} s que o arquivo contém</translation>
    </message>
    <message>
        <source>the file is cut off; the {:.1f} s that it holds are used</source>
        <translation>o arquivo está truncado; são usados os {:.1f} s que contém</translation>
    </message>
    <message>
        <source>samples that are not finite were taken as silence ({})</source>
        <translation>as amostras não finitas foram tratadas como silêncio ({})</translation>
    </message>
    <message>
        <source>the folder cannot be read: {}</source>
        <translation>não é possível ler a pasta: {}</translation>
    </message>
    <message>
        <source>the folder holds no sound files</source>
        <translation>a pasta não contém arquivos de som</translation>
    </message>
    <message>
        <source>it exists already, and a recording is never written over</source>
        <translation>já existe, e uma gravação nunca é sobrescrita</translation>
    </message>
    <message>
        <source>it cannot be written: {}</source>
        <translation>não é possível gravar: {}</translation>
    </message>
    <message>
        <source>the recording reached the 4 GB that a WAV file can hold</source>
        <translation>a gravação atingiu os 4 GB que um arquivo WAV comporta</translation>
    </message>
    <message>
        <source>the recording ended early, and holds what fitted: {}</source>
        <translation>a gravação terminou antes da hora e guarda o que coube: {}</translation>
    </message>
    <message>
        <source>It can weaken a soft murmur.</source>
        <translation>Pode atenuar um sopro suave.</translation>
    </message>
    <message>
        <source>Voices and the other organ stay.</source>
        <translation>As vozes e o outro órgão permanecem.</translation>
    </message>
    <message>
        <source>As Auto, less thorough, but quick enough to listen through.</source>
        <translation>Como o Auto, menos a fundo, mas rápido para ouvir ao vivo.</translation>
    </message>
    <message>
        <source>Takes breathing and ward noise out of heart sounds.</source>
        <translation>Remove a respiração e o ruído da enfermaria dos sons cardíacos.</translation>
    </message>
    <message>
        <source>Takes hiss, heart beats and ward noise out of lung sounds.</source>
        <translation>Remove chiado, batimentos e ruído da enfermaria dos sons pulmonares.</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the scalogram.</source>
        <translation>Remove chiado e fala dos sons cardíacos, no escalograma.</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the spectrogram.</source>
        <translation>Remove chiado e fala dos sons cardíacos, no espectrograma.</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, after synchrosqueezing.</source>
        <translation>Remove chiado e fala dos sons cardíacos, após a sincrocompressão.</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the S-transform.</source>
        <translation>Remove chiado e fala dos sons cardíacos, na transformada S.</translation>
    </message>
    <message>
        <source>Takes out steady hiss, white or pink.</source>
        <translation>Remove o chiado constante, branco ou rosa.</translation>
    </message>
    <message>
        <source>WATV-Wiener, band</source>
        <translation>WATV-Wiener, banda</translation>
    </message>
    <message>
        <source>Takes hiss and rumble out of lung sounds.</source>
        <translation>Remove chiado e ruído grave dos sons pulmonares.</translation>
    </message>
    <message>
        <source>WATV-Wiener, paper</source>
        <translation>WATV-Wiener, artigo</translation>
    </message>
    <message>
        <source>Takes out white hiss, as published.</source>
        <translation>Remove o chiado branco, como publicado.</translation>
    </message>
    <message>
        <source>Takes out hiss with wavelets and total variation.</source>
        <translation>Remove o chiado com wavelets e variação total.</translation>
    </message>
    <message>
        <source>Total variation</source>
        <translation>Variação total</translation>
    </message>
    <message>
        <source>Flattens hiss and keeps sharp edges.</source>
        <translation>Aplaina o chiado e preserva as bordas nítidas.</translation>
    </message>
    <message>
        <source>Wavelet, soft</source>
        <translation>Wavelet, suave</translation>
    </message>
    <message>
        <source>Takes out hiss by shrinking wavelets.</source>
        <translation>Remove o chiado encolhendo as wavelets.</translation>
    </message>
    <message>
        <source>Wavelet, hard</source>
        <translation>Wavelet, rígido</translation>
    </message>
    <message>
        <source>Takes out hiss by dropping faint wavelets.</source>
        <translation>Remove o chiado descartando as wavelets fracas.</translation>
    </message>
    <message>
        <source>Smooths hiss away, and blunts clicks too.</source>
        <translation>Suaviza o chiado, e também os cliques.</translation>
    </message>
    <message>
        <source>Serial filters</source>
        <translation>Filtros em série</translation>
    </message>
    <message>
        <source>Takes hiss and the heart&apos;s thump out of lung sounds.</source>
        <translation>Remove o chiado e a batida do coração dos sons pulmonares.</translation>
    </message>
    <message>
        <source>Band-pass</source>
        <translation>Passa-faixa</translation>
    </message>
    <message>
        <source>Cuts rumble and hiss with a plain filter.</source>
        <translation>Corta ruído grave e chiado com um filtro simples.</translation>
    </message>
    <message>
        <source>Noise inside its band stays.</source>
        <translation>O ruído dentro da sua faixa permanece.</translation>
    </message>
    <message>
        <source>two columns are called &quot;{}&quot;</source>
        <translation>duas colunas se chamam “{}”</translation>
    </message>
    <message>
        <source>these are not labels: no row starts with a time in seconds</source>
        <translation>não são rótulos: nenhuma linha começa com um tempo em segundos</translation>
    </message>
    <message>
        <source>this is Praat&apos;s binary form. Save it from Praat as a text file</source>
        <translation>é o formato binário do Praat. Salve-o no Praat como arquivo de texto</translation>
    </message>
    <message>
        <source>this is not a text file. From a spreadsheet, save it as CSV</source>
        <translation>não é um arquivo de texto. Na planilha, salve-o como CSV</translation>
    </message>
    <message>
        <source>the {} format can hold none of these labels</source>
        <translation>o formato {} não comporta nenhum destes rótulos</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a number</source>
        <translation>“{}” não é um número</translation>
    </message>
    <message>
        <source>a time is missing</source>
        <translation>falta um tempo</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a time</source>
        <translation>“{}” não é um tempo</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a whole number from 0 to {}</source>
        <translation>“{}” não é um número inteiro de 0 a {}</translation>
    </message>
    <message>
        <source>a row that starts with a backslash needs two frequencies, and a label above it</source>
        <translation>uma linha que começa com barra invertida precisa de duas frequências e de um rótulo acima</translation>
    </message>
    <message>
        <source>it has {} cells, not {}. If the numbers have decimal commas, separate the cells with semicolons; if the label holds a comma, put it in quotation marks</source>
        <translation>tem {} células, não {}. Se os números têm vírgula decimal, separe as células com ponto e vírgula; se o rótulo contém vírgula, ponha-o entre aspas</translation>
    </message>
    <message>
        <source>line {}: {}</source>
        <translation>linha {}: {}</translation>
    </message>
    <message>
        <source>a label cannot run from {} s to {} s</source>
        <translation>um rótulo não pode ir de {} s a {} s</translation>
    </message>
    <message>
        <source>event {} has no &quot;{}&quot;</source>
        <translation>o evento {} não tem “{}”</translation>
    </message>
    <message>
        <source>a number is missing or mistyped</source>
        <translation>falta um número ou ele está mal escrito</translation>
    </message>
    <message>
        <source>{} is not a count</source>
        <translation>{} não é uma quantidade</translation>
    </message>
    <message>
        <source>a text in quotation marks is missing</source>
        <translation>falta um texto entre aspas</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>há aspas que não se fecham</translation>
    </message>
    <message>
        <source>the file ends too early</source>
        <translation>o arquivo termina cedo demais</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a kind of tier</source>
        <translation>“{}” não é um tipo de camada</translation>
    </message>
    <message>
        <source>this Praat file is not a TextGrid</source>
        <translation>este arquivo do Praat não é um TextGrid</translation>
    </message>
    <message>
        <source>there is more here than the sizes above say</source>
        <translation>há mais aqui do que indicam os tamanhos acima</translation>
    </message>
    <message>
        <source>a label&apos;s times are impossible</source>
        <translation>os tempos de um rótulo são impossíveis</translation>
    </message>
    <message>
        <source>it has no fingerprint</source>
        <translation>não tem impressão digital</translation>
    </message>
    <message>
        <source>a grade is not one of 1 to 5</source>
        <translation>uma nota não está entre 1 e 5</translation>
    </message>
    <message>
        <source>this is not the JSON export of an Auscult library</source>
        <translation>não é a exportação JSON de uma biblioteca do Auscult</translation>
    </message>
    <message>
        <source>the export needs a newer Auscult</source>
        <translation>a exportação exige um Auscult mais recente</translation>
    </message>
    <message>
        <source>recording {}: {}</source>
        <translation>gravação {}: {}</translation>
    </message>
    <message>
        <source>the recording is no longer there. Add the folder that it was moved to, and its grades and labels will follow</source>
        <translation>a gravação não está mais lá. Adicione a pasta para onde foi movida, e as notas e os rótulos a acompanharão</translation>
    </message>
    <message>
        <source>there is a library here already. Back up to a new folder</source>
        <translation>já há uma biblioteca aqui. Faça a cópia em uma pasta nova</translation>
    </message>
    <message>
        <source>there is no library here</source>
        <translation>não há biblioteca aqui</translation>
    </message>
    <message>
        <source>the library holds an unknown kind of finding: {}</source>
        <translation>a biblioteca contém um tipo de achado desconhecido: {}</translation>
    </message>
    <message>
        <source>Aortic</source>
        <translation>Foco aórtico</translation>
    </message>
    <message>
        <source>Pulmonary</source>
        <translation>Foco pulmonar</translation>
    </message>
    <message>
        <source>Erb&apos;s point</source>
        <translation>Foco de Erb</translation>
    </message>
    <message>
        <source>Tricuspid</source>
        <translation>Foco tricúspide</translation>
    </message>
    <message>
        <source>Mitral</source>
        <translation>Foco mitral</translation>
    </message>
    <message>
        <source>Trachea</source>
        <translation>Traqueia</translation>
    </message>
    <message>
        <source>Front, right</source>
        <translation>Anterior direito</translation>
    </message>
    <message>
        <source>Front, left</source>
        <translation>Anterior esquerdo</translation>
    </message>
    <message>
        <source>Side, right</source>
        <translation>Lateral direito</translation>
    </message>
    <message>
        <source>Side, left</source>
        <translation>Lateral esquerdo</translation>
    </message>
    <message>
        <source>Back, upper left</source>
        <translation>Posterior sup. esquerdo</translation>
    </message>
    <message>
        <source>Back, upper right</source>
        <translation>Posterior sup. direito</translation>
    </message>
    <message>
        <source>Back, lower left</source>
        <translation>Posterior inf. esquerdo</translation>
    </message>
    <message>
        <source>Back, lower right</source>
        <translation>Posterior inf. direito</translation>
    </message>
    <message>
        <source>the library needs a newer Auscult, and was left as it is</source>
        <translation>a biblioteca exige um Auscult mais recente, e ficou como estava</translation>
    </message>
    <message>
        <source>the library cannot be used: {}</source>
        <translation>não é possível usar a biblioteca: {}</translation>
    </message>
    <message>
        <source>the trained networks cannot run, because LibTorch did not load: {}</source>
        <translation>as redes treinadas não podem rodar porque o LibTorch não carregou: {}</translation>
    </message>
    <message>
        <source>CUDA is not available: it needs an NVIDIA GPU with its driver, and Auscult built against a CUDA build of LibTorch</source>
        <translation>o CUDA não está disponível: exige uma GPU NVIDIA com driver, e o Auscult compilado com um LibTorch para CUDA</translation>
    </message>
    <message>
        <source>these weights are for {}</source>
        <translation>estes pesos são para {}</translation>
    </message>
    <message>
        <source>the weights do not fit {}: {}</source>
        <translation>os pesos não servem para {}: {}</translation>
    </message>
    <message>
        <source>{} does not hold 16- or 32-bit floats</source>
        <translation>{} não contém números de ponto flutuante de 16 ou 32 bits</translation>
    </message>
    <message>
        <source>the file is cut off</source>
        <translation>o arquivo está truncado</translation>
    </message>
    <message>
        <source>the shape of {} does not match its size</source>
        <translation>a forma de {} não corresponde ao seu tamanho</translation>
    </message>
    <message>
        <source>{} holds numbers that are not finite</source>
        <translation>{} contém números não finitos</translation>
    </message>
    <message>
        <source>this is not a safetensors file</source>
        <translation>não é um arquivo safetensors</translation>
    </message>
    <message>
        <source>the checksum does not match</source>
        <translation>a soma de verificação não confere</translation>
    </message>
    <message>
        <source>the weights are damaged: the header cannot be read</source>
        <translation>os pesos estão danificados: não é possível ler o cabeçalho</translation>
    </message>
    <message>
        <source>the weights are damaged: {}</source>
        <translation>os pesos estão danificados: {}</translation>
    </message>
    <message>
        <source>the weights are in format {}, which needs a newer Auscult</source>
        <translation>os pesos estão no formato {}, que exige um Auscult mais recente</translation>
    </message>
    <message>
        <source>Auscultation report</source>
        <translation>Relatório de ausculta</translation>
    </message>
    <message>
        <source>the page cannot be drawn</source>
        <translation>não é possível desenhar a página</translation>
    </message>
    <message>
        <source>A  Original</source>
        <translation>A  Original</translation>
    </message>
    <message>
        <source>Cannot assess: {}.</source>
        <translation>Não avaliável: {}.</translation>
    </message>
    <message>
        <source>rejected by {}</source>
        <translation>rejeitado por {}</translation>
    </message>
    <message>
        <source>accepted by {}</source>
        <translation>aceito por {}</translation>
    </message>
    <message>
        <source>marked by the model</source>
        <translation>marcado pelo modelo</translation>
    </message>
    <message>
        <source>{} ({:.1f} of 5, by the model)</source>
        <translation>{} ({:.1f} de 5, segundo o modelo)</translation>
    </message>
    <message>
        <source>A murmur lowers this figure.</source>
        <translation>Um sopro reduz este valor.</translation>
    </message>
    <message>
        <source>Graded {} ({}) by {}</source>
        <translation>Nota {} ({}) dada por {}</translation>
    </message>
    <message>
        <source>Labels: {}</source>
        <translation>Rótulos: {}</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Auscult {}. Denoised by {} at {}% strength, which keeps {} to {} Hz. Findings and quality are of the original. Model versions: {}.</source>
        <translation>Auscult {}. Limpo com {} a {}% de intensidade, que preserva de {} a {} Hz. Os achados e a qualidade são do original. Versões dos modelos: {}.</translation>
    </message>
    <message>
        <source>B  Denoised by {}</source>
        <translation>B  Limpo com {}</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Achados</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualidade</translation>
    </message>
    <message>
        <source>This is not a diagnosis. Auscult is for research and teaching, and is not a medical device.</source>
        <translation>Isto não é um diagnóstico. O Auscult serve para pesquisa e ensino, e não é um dispositivo médico.</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Coração</translation>
    </message>
    <message>
        <source>Lung</source>
        <translation>Pulmão</translation>
    </message>
    <message>
        <source>Crackles</source>
        <translation>Estertores</translation>
    </message>
    <message>
        <source>Wheeze</source>
        <translation>Sibilos</translation>
    </message>
    <message>
        <source>Murmur</source>
        <translation>Sopro</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>Órgão</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Local</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Aparelho</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Observações</translation>
    </message>
    <message>
        <source>{}%</source>
        <translation>{}%</translation>
    </message>
    <message>
        <source>{} likely</source>
        <translation>{}: provável</translation>
    </message>
    <message>
        <source>{} possible</source>
        <translation>{}: possível</translation>
    </message>
    <message>
        <source>{} unlikely</source>
        <translation>{}: improvável</translation>
    </message>
    <message>
        <source>a murmur</source>
        <translation>um sopro</translation>
    </message>
    <message>
        <source>{} at {}</source>
        <translation>{} em {}</translation>
    </message>
    <message>
        <source>{} findings, starting with {}</source>
        <translation>{} achados, a começar por {}</translation>
    </message>
    <message>
        <source> and </source>
        <translation> e </translation>
    </message>
    <message>
        <source>The denoiser may have removed {}.</source>
        <translation>A limpeza pode ter removido {}.</translation>
    </message>
    <message>
        <source>The denoiser may have added {}.</source>
        <translation>A limpeza pode ter acrescentado {}.</translation>
    </message>
    <message>
        <source>Judge on A.</source>
        <translation>Julgue pelo A.</translation>
    </message>
    <message>
        <source>Estimated SNR {} dB, denoised {} dB</source>
        <translation>SNR estimada {} dB, limpo {} dB</translation>
    </message>
    <message>
        <source>Estimated SNR {} dB</source>
        <translation>SNR estimada {} dB</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>o arquivo não existe</translation>
    </message>
    <message>
        <source>it cannot be read: {}</source>
        <translation>não é possível ler: {}</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>é uma pasta, não um arquivo</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>não é um arquivo comum</translation>
    </message>
    <message>
        <source>there is no permission to read it</source>
        <translation>não há permissão para lê-lo</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>o arquivo está vazio</translation>
    </message>
    <message>
        <source>it is larger than the limit of {} MB</source>
        <translation>excede o limite de {} MB</translation>
    </message>
    <message>
        <source>its folder cannot be made: {}</source>
        <translation>não é possível criar a sua pasta: {}</translation>
    </message>
    <message>
        <source>the JSON is nested too deeply</source>
        <translation>o JSON tem níveis demais</translation>
    </message>
    <message>
        <source>this is not valid JSON</source>
        <translation>não é um JSON válido</translation>
    </message>
    <message>
        <source>a number in the JSON is too large</source>
        <translation>um número do JSON é grande demais</translation>
    </message>
    <message>
        <source>the audio device &quot;{}&quot; did not start in time, since the computer is too busy. Try again, and restart Auscult if that fails</source>
        <translation>o dispositivo de áudio &quot;{}&quot; não iniciou a tempo, pois o computador está ocupado demais. Tente de novo e, se falhar, reinicie o Auscult</translation>
    </message>
    <message>
        <source>Takes out the other organ, voices, crying, handling, tones and hiss.</source>
        <translation>Tira o outro órgão, vozes, choro, atrito, tons e chiado.</translation>
    </message>
    <message>
        <source>a review is of an unknown kind of finding</source>
        <translation>uma revisão é de um tipo de achado desconhecido</translation>
    </message>
    <message>
        <source>grades that replaced earlier ones of the same name: {}</source>
        <translation>notas que substituíram outras do mesmo nome: {}</translation>
    </message>
    <message>
        <source>passed over, because your own work differs: {}</source>
        <translation>ignorados, porque o seu próprio trabalho difere: {}</translation>
    </message>
    <message>
        <source>passed over, because you have a later version: {}</source>
        <translation>ignorados, porque você tem uma versão mais recente: {}</translation>
    </message>
    <message>
        <source>passed over, because you had deleted them: {}</source>
        <translation>ignorados, porque você os havia excluído: {}</translation>
    </message>
    <message>
        <source>details passed over, because yours differ: {}</source>
        <translation>dados ignorados, porque os seus diferem: {}</translation>
    </message>
    <message>
        <source>some of its pages are corrupt</source>
        <translation>algumas de suas páginas estão corrompidas</translation>
    </message>
    <message>
        <source>the library is damaged ({}), and nothing is written to it. Restore a backup</source>
        <translation>a biblioteca está danificada ({}) e nada é gravado nela. Restaure uma cópia de segurança</translation>
    </message>
    <message>
        <source>these weights are for &quot;{}&quot;, which is none of Auscult&apos;s models</source>
        <translation>estes pesos são para &quot;{}&quot;, que não é nenhum dos modelos do Auscult</translation>
    </message>
    <message>
        <source>In B: {}</source>
        <translation>Em B: {}</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is left out.</source>
        <translation>Às cegas: o que dizem os modelos e outros avaliadores foi omitido.</translation>
    </message>
    <message>
        <source>Little was removed, except at {}.</source>
        <translation>Pouco foi removido, exceto em {}.</translation>
    </message>
    <message>
        <source>Little was removed.</source>
        <translation>Pouco foi removido.</translation>
    </message>
    <message>
        <source>The noise fell by {} dB. Most was removed at {}.</source>
        <translation>O ruído caiu {} dB. Removeu-se mais em {}.</translation>
    </message>
    <message>
        <source>The noise fell by {} dB.</source>
        <translation>O ruído caiu {} dB.</translation>
    </message>
    <message>
        <source>B could not be checked for a loss of heart sounds.</source>
        <translation>Não foi possível verificar se B perdeu sons cardíacos.</translation>
    </message>
    <message>
        <source>What was removed repeats with the beat, so B may lack part of the heart. Judge on A.</source>
        <translation>O que foi removido se repete com o batimento, por isso B pode ter perdido parte do coração. Julgue por A.</translation>
    </message>
    <message>
        <source>A clear heart beat was removed. If this is a recording of the heart, B lacks it: choose Heart.</source>
        <translation>Um batimento nítido foi removido. Se esta é uma gravação do coração, ele falta em B: escolha Coração.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>não há memória suficiente</translation>
    </message>
    <message>
        <source>it sounds like breathing, with no heart to be heard</source>
        <translation>soa como respiração, sem que se ouça o coração</translation>
    </message>
    <message>
        <source>it sounds like the noise of a room, a machine or a hand, not a chest</source>
        <translation>soa como o ruído de uma sala, de uma máquina ou de uma mão, não como um tórax</translation>
    </message>
    <message>
        <source>{} uncertain</source>
        <translation>{}: incerto</translation>
    </message>
    <message>
        <source>breathing</source>
        <translation>respiração</translation>
    </message>
    <message>
        <source>heart alone</source>
        <translation>só coração</translation>
    </message>
    <message>
        <source>voices</source>
        <translation>vozes</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>ruído</translation>
    </message>
    <message>
        <source>faint or disturbed</source>
        <translation>fraco ou com interferência</translation>
    </message>
    <message>
        <source>Left out: {} stretches, {} s in all.</source>
        <translation>Foram excluídos {} trechos, {} s no total.</translation>
    </message>
    <message>
        <source>Left out: {}.</source>
        <translation>Excluído: {}.</translation>
    </message>
    <message>
        <source>The sound moves from the heart to the lungs at {}.</source>
        <translation>O som passa do coração para os pulmões em {}.</translation>
    </message>
    <message>
        <source>The sound moves from the lungs to the heart at {}.</source>
        <translation>O som passa dos pulmões para o coração em {}.</translation>
    </message>
    <message>
        <source>This could be a heart or lungs, so B keeps both.</source>
        <translation>Pode ser coração ou pulmão, por isso B mantém os dois.</translation>
    </message>
    <message>
        <source>it looks like an ECG or a pulse wave, not a sound</source>
        <translation>parece um ECG ou uma onda de pulso, não um som</translation>
    </message>
    <message>
        <source>{} is missing or cannot be read.</source>
        <translation>{} está ausente ou não pode ser lido.</translation>
    </message>
    <message>
        <source>{} has no site, so it is not on the map.</source>
        <translation>{} não tem local, por isso não aparece no mapa.</translation>
    </message>
    <message>
        <source>{} recordings have no site, so they are not on the map.</source>
        <translation>{} gravações não têm local, por isso não aparecem no mapa.</translation>
    </message>
    <message>
        <source>{} has {} takes, of which {} counts.</source>
        <translation>{} tem {} tomadas, das quais vale {}.</translation>
    </message>
    <message>
        <source>systole</source>
        <translation>sístole</translation>
    </message>
    <message>
        <source>diastole</source>
        <translation>diástole</translation>
    </message>
    <message>
        <source>R</source>
        <translation>D</translation>
    </message>
    <message>
        <source>L</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Posterior</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>continuous</source>
        <translation>contínuo</translation>
    </message>
    <message>
        <source>early systolic</source>
        <translation>protossistólico</translation>
    </message>
    <message>
        <source>mid-systolic</source>
        <translation>mesossistólico</translation>
    </message>
    <message>
        <source>late systolic</source>
        <translation>telessistólico</translation>
    </message>
    <message>
        <source>holosystolic</source>
        <translation>holossistólico</translation>
    </message>
    <message>
        <source>early diastolic</source>
        <translation>protodiastólico</translation>
    </message>
    <message>
        <source>mid-diastolic</source>
        <translation>mesodiastólico</translation>
    </message>
    <message>
        <source>late diastolic</source>
        <translation>telediastólico</translation>
    </message>
    <message>
        <source>holodiastolic</source>
        <translation>holodiastólico</translation>
    </message>
    <message>
        <source>plateau</source>
        <translation>em platô</translation>
    </message>
    <message>
        <source>crescendo</source>
        <translation>em crescendo</translation>
    </message>
    <message>
        <source>decrescendo</source>
        <translation>em decrescendo</translation>
    </message>
    <message>
        <source>crescendo–decrescendo</source>
        <translation>em crescendo–decrescendo</translation>
    </message>
    <message>
        <source>low-pitched ({} Hz)</source>
        <translation>de tom grave ({} Hz)</translation>
    </message>
    <message>
        <source>medium-pitched ({} Hz)</source>
        <translation>de tom médio ({} Hz)</translation>
    </message>
    <message>
        <source>high-pitched ({} Hz)</source>
        <translation>de tom agudo ({} Hz)</translation>
    </message>
    <message>
        <source>An extra sound repeats early in diastole, {} ms after S2.</source>
        <translation>Um som extra se repete no início da diástole, {} ms após B2.</translation>
    </message>
    <message>
        <source>An extra sound repeats late in diastole, {} ms after S2.</source>
        <translation>Um som extra se repete no fim da diástole, {} ms após B2.</translation>
    </message>
    <message>
        <source>Not every site could be assessed.</source>
        <translation>Nem todos os locais puderam ser avaliados.</translation>
    </message>
    <message>
        <source>It is suspected, but too weakly to say.</source>
        <translation>Há suspeita, mas fraca demais para afirmar.</translation>
    </message>
    <message>
        <source>The sound is too poor to rule it out.</source>
        <translation>O som é ruim demais para descartar.</translation>
    </message>
    <message>
        <source>{} present</source>
        <translation>{}: presença</translation>
    </message>
    <message>
        <source>{} absent</source>
        <translation>{}: ausência</translation>
    </message>
    <message>
        <source>{} unknown</source>
        <translation>{}: sem definição</translation>
    </message>
    <message>
        <source>loudest at {}</source>
        <translation>mais intenso em {}</translation>
    </message>
    <message>
        <source>clearest at {}</source>
        <translation>mais nítido em {}</translation>
    </message>
    <message>
        <source>: </source>
        <translation>: </translation>
    </message>
    <message>
        <source>The chance of it is {}.</source>
        <translation>A probabilidade de existir é de {}.</translation>
    </message>
    <message>
        <source>Sites assessed: {} of {}.</source>
        <translation>Locais avaliados: {} de {}.</translation>
    </message>
    <message>
        <source>loud</source>
        <translation>forte</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>suave</translation>
    </message>
    <message>
        <source>a rhonchus of about {} Hz</source>
        <translation>um ronco de cerca de {} Hz</translation>
    </message>
    <message>
        <source>about {} Hz</source>
        <translation>cerca de {} Hz</translation>
    </message>
    <message>
        <source>several tones</source>
        <translation>vários tons</translation>
    </message>
    <message>
        <source>one tone</source>
        <translation>um tom</translation>
    </message>
    <message>
        <source>{} of the breath</source>
        <translation>{} da respiração</translation>
    </message>
    <message>
        <source>in expiration</source>
        <translation>na expiração</translation>
    </message>
    <message>
        <source>in inspiration</source>
        <translation>na inspiração</translation>
    </message>
    <message>
        <source>too faint to count</source>
        <translation>fracos demais para contar</translation>
    </message>
    <message>
        <source>early in inspiration</source>
        <translation>no início da inspiração</translation>
    </message>
    <message>
        <source>late in inspiration</source>
        <translation>no fim da inspiração</translation>
    </message>
    <message>
        <source>fine (two cycles in {:.1f} ms)</source>
        <translation>finos (dois ciclos em {:.1f} ms)</translation>
    </message>
    <message>
        <source>coarse (two cycles in {:.1f} ms)</source>
        <translation>grossos (dois ciclos em {:.1f} ms)</translation>
    </message>
    <message>
        <source>about {} in a breath</source>
        <translation>cerca de {} por respiração</translation>
    </message>
    <message>
        <source>irregular</source>
        <translation>irregular</translation>
    </message>
    <message>
        <source>regular</source>
        <translation>regular</translation>
    </message>
    <message>
        <source>{} beats a minute</source>
        <translation>{} batimentos por minuto</translation>
    </message>
    <message>
        <source>{} breaths a minute</source>
        <translation>{} respirações por minuto</translation>
    </message>
    <message>
        <source>Quality: {}</source>
        <translation>Qualidade: {}</translation>
    </message>
    <message>
        <source>{}: {}.</source>
        <translation>{}: {}.</translation>
    </message>
    <message>
        <source>Systole {} ms, diastole {} ms.</source>
        <translation>Sístole {} ms, diástole {} ms.</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>Não gravado</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sem achados</translation>
    </message>
    <message>
        <source>Uncertain</source>
        <translation>Incerto</translation>
    </message>
    <message>
        <source>A finding</source>
        <translation>Um achado</translation>
    </message>
    <message>
        <source>Cannot assess</source>
        <translation>Não avaliável</translation>
    </message>
    <message>
        <source>Recording {}</source>
        <translation>Gravação {}</translation>
    </message>
    <message>
        <source>Examination report</source>
        <translation>Relatório do exame</translation>
    </message>
    <message>
        <source>The originals, all from 0 to {:.0f} s and to ±{:.2g} of full scale. For a heart, the typical beat is at the right.</source>
        <translation>Os originais, todos de 0 a {:.0f} s e até ±{:.2g} da escala completa. No coração, o batimento típico fica à direita.</translation>
    </message>
    <message>
        <source>Breaths</source>
        <translation>Respiração</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Rótulos</translation>
    </message>
    <message>
        <source>A dashed mark is the model&apos;s. A person accepted a solid one, and rejected one that is struck through.</source>
        <translation>Uma marca tracejada é do modelo. Uma pessoa aceitou as sólidas e rejeitou as riscadas.</translation>
    </message>
    <message>
        <source>More on the next page.</source>
        <translation>Continua na próxima página.</translation>
    </message>
    <message>
        <source>The typical beat, of {}</source>
        <translation>O batimento típico, de {}</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>Exame</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproduzir</translation>
    </message>
    <message>
        <source>Only the first {} s are here.</source>
        <translation>Aqui estão só os primeiros {} s.</translation>
    </message>
    <message>
        <source>The findings and the dashed marks are a model&apos;s, and are of A. A denoiser can weaken a soft sound, so judge on A, with headphones.</source>
        <translation>Os achados e as marcas tracejadas são de um modelo e referem-se a A. A limpeza pode enfraquecer um som suave: julgue por A, com fones de ouvido.</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The BCP 47 tag of this translation&apos;s own language.</extracomment>
        <translation>pt-BR</translation>
    </message>
    <message>
        <source>Front, lower right</source>
        <translation>Anterior inf. direito</translation>
    </message>
    <message>
        <source>Front, lower left</source>
        <translation>Anterior inf. esquerdo</translation>
    </message>
    <message>
        <source>Back, left</source>
        <translation>Posterior esquerdo</translation>
    </message>
    <message>
        <source>Back, right</source>
        <translation>Posterior direito</translation>
    </message>
    <message>
        <source>S1</source>
        <translation>B1</translation>
    </message>
    <message>
        <source>S2</source>
        <translation>B2</translation>
    </message>
    <message>
        <source>S1, S2</source>
        <translation>B1, B2</translation>
    </message>
    <message>
        <source>The clear sites outweigh a faint suspicion: listen to it.</source>
        <translation>Os locais sem achados pesam mais que uma leve suspeita: ouça-a.</translation>
    </message>
    <message>
        <source>A file that you loaded, aligned to A.</source>
        <translation>Um arquivo que você carregou, alinhado com A.</translation>
    </message>
    <message>
        <source>another method has this name. Rename the file</source>
        <translation>outro método tem este nome. Renomeie o arquivo</translation>
    </message>
    <message>
        <source>the program was stopped after {:.0f} s. If it needs longer, raise timeout_s</source>
        <translation>o programa foi interrompido após {:.0f} s. Se precisar de mais, aumente timeout_s</translation>
    </message>
    <message>
        <source>the program crashed</source>
        <translation>o programa fechou de forma inesperada</translation>
    </message>
    <message>
        <source>the program failed with status {}</source>
        <translation>o programa falhou com o status {}</translation>
    </message>
    <message>
        <source>the program wrote no sound file that can be read</source>
        <translation>o programa não gravou um arquivo de som legível</translation>
    </message>
    <message>
        <source>the program&apos;s output has the wrong length or rate: {} samples at {} Hz, for {} at {} Hz</source>
        <translation>a saída do programa tem outra duração ou taxa: {} amostras a {} Hz, em vez de {} a {} Hz</translation>
    </message>
    <message>
        <source>the program&apos;s output is faulty: {}</source>
        <translation>a saída do programa tem defeito: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is missing or wrong. It should be like {}</source>
        <translation>&quot;{}&quot; está ausente ou errado. Deve ser como {}</translation>
    </message>
    <message>
        <source>this does not describe a denoiser</source>
        <translation>isto não descreve um método de limpeza</translation>
    </message>
    <message>
        <source>it needs a newer Auscult</source>
        <translation>precisa de um Auscult mais recente</translation>
    </message>
    <message>
        <source>A program of your own.</source>
        <translation>Um programa seu.</translation>
    </message>
    <message>
        <source>it is not empty. A data set needs a new folder</source>
        <translation>não está vazia. Um conjunto de dados precisa de uma pasta nova</translation>
    </message>
    <message>
        <source>there is nothing to export</source>
        <translation>não há nada para exportar</translation>
    </message>
    <message>
        <source>recordings with no patient, each of which counts as one: {}</source>
        <translation>gravações sem paciente, cada uma contada como um: {}</translation>
    </message>
    <message>
        <source>recordings with no organ: {}</source>
        <translation>gravações sem órgão: {}</translation>
    </message>
    <message>
        <source>recordings with unsettled labels, all of which were kept: {}</source>
        <translation>gravações com rótulos por resolver, que foram mantidos: {}</translation>
    </message>
    <message>
        <source>files that say neither normal nor a finding, and teach no classifier: {}</source>
        <translation>arquivos que não indicam normal nem um achado, e não treinam classificadores: {}</translation>
    </message>
    <message>
        <source>it has more cells than the header</source>
        <translation>tem mais células que o cabeçalho</translation>
    </message>
    <message>
        <source>no recording matches</source>
        <translation>nenhuma gravação corresponde</translation>
    </message>
    <message>
        <source>{} recordings match. Give more of the path</source>
        <translation>{} gravações correspondem. Informe mais do caminho</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a date</source>
        <translation>&quot;{}&quot; não é uma data</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a known site</source>
        <translation>&quot;{}&quot; não é um local conhecido</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is neither heart nor lung</source>
        <translation>&quot;{}&quot; não é coração nem pulmão</translation>
    </message>
    <message>
        <source>line {} names that recording better</source>
        <translation>a linha {} identifica melhor essa gravação</translation>
    </message>
    <message>
        <source>line {} names the same recording, and they differ</source>
        <translation>a linha {} identifica a mesma gravação, e elas diferem</translation>
    </message>
    <message>
        <source>no row names its columns. Put one on top, such as file,patient,diagnosis</source>
        <translation>nenhuma linha nomeia as colunas. Ponha uma no topo, como arquivo,paciente,diagnóstico</translation>
    </message>
    <message>
        <source>no column names a recording of the library. Add the recordings first, and call their column file</source>
        <translation>nenhuma coluna identifica uma gravação da biblioteca. Adicione antes as gravações e chame a coluna de arquivo</translation>
    </message>
    <message>
        <source>the figure has too many pixels. Lower its size or its resolution</source>
        <translation>a figura tem pixels demais. Reduza o tamanho ou a resolução</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Removed by {}</source>
        <translation>Removido por {}</translation>
    </message>
    <message>
        <source>a figure&apos;s name must end in .svg, .pdf or .png</source>
        <translation>o nome de uma figura deve terminar em .svg, .pdf ou .png</translation>
    </message>
    <message>
        <source>there is nothing to draw in that span and band</source>
        <translation>não há nada para desenhar nesse trecho e nessa banda</translation>
    </message>
    <message>
        <source>the figure is too small for so many panes</source>
        <translation>a figura é pequena demais para tantos painéis</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequência (Hz)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tempo (s)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Nível (dB)</translation>
    </message>
    <message>
        <source>the program {} cannot be started. Check that it is there, and executable</source>
        <translation>não é possível iniciar o programa {}. Verifique se existe e é executável</translation>
    </message>
    <message>
        <source>channel {} looks like an ECG, so channel {} is used as the sound</source>
        <translation>o canal {} parece um ECG, por isso o canal {} é usado como som</translation>
    </message>
    <message>
        <source>it holds an ECG, and no sound</source>
        <translation>contém um ECG e nenhum som</translation>
    </message>
    <message>
        <source>it needs mending, and no copy could be made: {}</source>
        <translation>ele precisa de reparo, e não foi possível fazer uma cópia: {}</translation>
    </message>
    <message>
        <source>this EDF file is not continuous. Split it at its gaps</source>
        <translation>este arquivo EDF não é contínuo. Divida-o nas lacunas</translation>
    </message>
    <message>
        <source>{} files need FFmpeg&apos;s libraries, which did not load: {}</source>
        <translation>arquivos {} precisam das bibliotecas do FFmpeg, que não foram carregadas: {}</translation>
    </message>
    <message>
        <source>this {} file has no sound track</source>
        <translation>este arquivo {} não tem faixa de som</translation>
    </message>
    <message>
        <source>the sound in this {} file has a coding that cannot be read</source>
        <translation>o som deste arquivo {} tem uma codificação que não pode ser lida</translation>
    </message>
    <message>
        <source>the header claims too little sound; the {:.1f} s that the file holds are used</source>
        <translation>o cabeçalho declara menos som do que há; são usados os {:.1f} s que o arquivo contém</translation>
    </message>
    <message>
        <source>the file is damaged, first at {:.1f} s; all that could be decoded is used, with silence for the rest</source>
        <translation>o arquivo está danificado, pela primeira vez em {:.1f} s; é usado tudo o que pôde ser decodificado, com silêncio no restante</translation>
    </message>
    <message>
        <source>&quot;{}&quot; must lie beside the header</source>
        <translation>&quot;{}&quot; deve estar ao lado do cabeçalho</translation>
    </message>
    <message>
        <source>files that are not sound were passed over ({}): {}</source>
        <translation>arquivos que não são de som foram ignorados ({}): {}</translation>
    </message>
    <message>
        <source>the header of this {} file is damaged or cut off</source>
        <translation>o cabeçalho deste arquivo {} está danificado ou cortado</translation>
    </message>
    <message>
        <source>this is not a sound file, or its header is damaged or cut off. Auscult reads WAV, FLAC, Ogg, MP3, AIFF, phones&apos; recordings and videos, EDF and WFDB</source>
        <translation>este não é um arquivo de som, ou seu cabeçalho está danificado ou cortado. O Auscult lê WAV, FLAC, Ogg, MP3, AIFF, gravações e vídeos de celulares, EDF e WFDB</translation>
    </message>
    <message>
        <source>the recording reached the limit of 12 hours</source>
        <translation>a gravação atingiu o limite de 12 horas</translation>
    </message>
    <message>
        <source>WFDB has no format {}</source>
        <translation>o WFDB não tem o formato {}</translation>
    </message>
    <message>
        <source>the signal&apos;s format is missing or mistyped</source>
        <translation>o formato do sinal está ausente ou mal digitado</translation>
    </message>
    <message>
        <source>the record has several segments. Open the header of one of them</source>
        <translation>o registro tem vários segmentos. Abra o cabeçalho de um deles</translation>
    </message>
    <message>
        <source>the count of signals or their rate is missing</source>
        <translation>falta o número de sinais ou sua taxa</translation>
    </message>
    <message>
        <source>the columns must include &quot;start&quot; and one more that is known</source>
        <translation>as colunas devem incluir &quot;start&quot; e mais uma que seja conhecida</translation>
    </message>
    <message>
        <source>the header that starts with &quot;{}&quot; is not understood. What do the columns hold?</source>
        <translation>o cabeçalho que começa com &quot;{}&quot; não foi entendido. O que as colunas contêm?</translation>
    </message>
    <message>
        <source>Start, end and text</source>
        <translation>Início, fim e texto</translation>
    </message>
    <message>
        <source>Start, duration and text</source>
        <translation>Início, duração e texto</translation>
    </message>
    <message>
        <source>Time, value and text</source>
        <translation>Tempo, valor e texto</translation>
    </message>
    <message>
        <source>this XML is neither ELAN&apos;s nor Sonic Visualiser&apos;s</source>
        <translation>este XML não é do ELAN nem do Sonic Visualiser</translation>
    </message>
    <message>
        <source>this JSON is neither SPRSound&apos;s nor Label Studio&apos;s</source>
        <translation>este JSON não é do SPRSound nem do Label Studio</translation>
    </message>
    <message>
        <source>it holds the labels of {} recordings. Which is meant?</source>
        <translation>contém os rótulos de {} gravações. De qual se trata?</translation>
    </message>
    <message>
        <source>it holds the labels of {} recordings, and it is not clear that any is &quot;{}&quot;. Which is meant?</source>
        <translation>contém os rótulos de {} gravações, e não está claro que alguma seja &quot;{}&quot;. De qual se trata?</translation>
    </message>
    <message>
        <source>these labels were made for &quot;{}&quot;</source>
        <translation>estes rótulos foram feitos para &quot;{}&quot;</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Milissegundos</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Amostras</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>{}. In what unit are its times?</source>
        <translation>{}. Em que unidade estão seus tempos?</translation>
    </message>
    <message>
        <source>its times are whole numbers of up to {:.0f}</source>
        <translation>seus tempos são números inteiros de até {:.0f}</translation>
    </message>
    <message>
        <source>its labels run to {:.1f} s, but the recording ends at {:.1f} s</source>
        <translation>seus rótulos vão até {:.1f} s, mas a gravação termina em {:.1f} s</translation>
    </message>
    <message>
        <source>what does the column &quot;{}&quot; hold?</source>
        <translation>o que a coluna &quot;{}&quot; contém?</translation>
    </message>
    <message>
        <source>The end of each label</source>
        <translation>O fim de cada rótulo</translation>
    </message>
    <message>
        <source>A value at each time</source>
        <translation>Um valor em cada instante</translation>
    </message>
    <message>
        <source>no column is called &quot;label&quot;. Which holds the labels&apos; text?</source>
        <translation>nenhuma coluna se chama &quot;label&quot;. Qual contém o texto dos rótulos?</translation>
    </message>
    <message>
        <source>no column is called &quot;{}&quot;</source>
        <translation>nenhuma coluna se chama &quot;{}&quot;</translation>
    </message>
    <message>
        <source>the number after each time is taken as a value, not as its text</source>
        <translation>o número após cada tempo é tomado como um valor, não como seu texto</translation>
    </message>
    <message>
        <source>it has no header. What does its first column hold?</source>
        <translation>não tem cabeçalho. O que sua primeira coluna contém?</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Gravações</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Camadas</translation>
    </message>
    <message>
        <source>it has no header. What does its second column hold?</source>
        <translation>não tem cabeçalho. O que sua segunda coluna contém?</translation>
    </message>
    <message>
        <source>this is not one of Label Studio&apos;s tasks</source>
        <translation>isto não é uma tarefa do Label Studio</translation>
    </message>
    <message>
        <source>task {}: {}</source>
        <translation>tarefa {}: {}</translation>
    </message>
    <message>
        <source>its times are in samples, and the rate is not known. Put it beside its recording, or give --rate</source>
        <translation>seus tempos estão em amostras, e a taxa não é conhecida. Coloque-o ao lado da gravação ou informe --rate</translation>
    </message>
    <message>
        <source>SPRSound has only fine and coarse crackles, so plain ones are written as fine</source>
        <translation>o SPRSound só tem estertores finos e grossos, por isso os demais são escritos como finos</translation>
    </message>
    <message>
        <source>there is no tier {}</source>
        <translation>não existe a camada {}</translation>
    </message>
    <message>
        <source>the XML is damaged or cut off</source>
        <translation>o XML está danificado ou cortado</translation>
    </message>
    <message>
        <source>{} To answer, import it in the window, or run auscult-cli labels convert on it</source>
        <translation>{} Para responder, importe-o na janela ou execute auscult-cli labels convert nele</translation>
    </message>
    <message>
        <source>an entry of the JSON is of the wrong kind</source>
        <translation>uma entrada do JSON é do tipo errado</translation>
    </message>
    <message>
        <source>the entry &quot;{}&quot; is missing from the JSON</source>
        <translation>falta a entrada &quot;{}&quot; no JSON</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is unclear as a count of samples. Write it with no separator</source>
        <translation>&quot;{}&quot; não é claro como número de amostras. Escreva-o sem separador</translation>
    </message>
    <message>
        <source>someone in another library is also called {}, so this export is filed under {}</source>
        <translation>alguém de outra biblioteca também se chama {}, por isso esta exportação fica como {}</translation>
    </message>
    <message>
        <source>removed, because their author has deleted them: {}</source>
        <translation>removidos, porque o autor os apagou: {}</translation>
    </message>
    <message>
        <source>it has no patient called {}</source>
        <translation>não tem nenhum paciente chamado {}</translation>
    </message>
    <message>
        <source>this copy cannot be changed, and may still hold the patient. Delete it</source>
        <translation>esta cópia não pode ser alterada e ainda pode conter o paciente. Apague-a</translation>
    </message>
    <message>
        <source>its file is missing or empty, though it has backups</source>
        <translation>o arquivo está ausente ou vazio, embora haja cópias de segurança</translation>
    </message>
    <message>
        <source>The takes disagree: it is likely in {}, and not in the others.</source>
        <translation>As tomadas divergem: é provável em {}, e não nas outras.</translation>
    </message>
    <message>
        <source>Noise would hide a soft murmur. Record again in quiet, with the breath held.</source>
        <translation>O ruído esconderia um sopro suave. Grave de novo em silêncio e em apneia.</translation>
    </message>
    <message>
        <source>These takes would hide a soft diastolic murmur. Record with both the diaphragm and the bell, in quiet.</source>
        <translation>Estas tomadas esconderiam um sopro diastólico suave. Grave com o diafragma e com a campânula, em silêncio.</translation>
    </message>
    <message>
        <source>No systolic murmur; diastole not assessed</source>
        <translation>Sem sopro sistólico; diástole não avaliada</translation>
    </message>
    <message>
        <source>{} not assessed</source>
        <translation>{}: sem avaliação</translation>
    </message>
    <message>
        <source>with a diastolic one too</source>
        <translation>também com um diastólico</translation>
    </message>
    <message>
        <source>with a systolic one too</source>
        <translation>também com um sistólico</translation>
    </message>
    <message>
        <source>regular with early beats</source>
        <translation>regular com batimentos prematuros</translation>
    </message>
    <message>
        <source>{} suspected at: {}.</source>
        <translation>Suspeita de {} em: {}.</translation>
    </message>
    <message>
        <source>an extra sound ({})</source>
        <translation>um som extra ({})</translation>
    </message>
    <message>
        <source>Systolic murmur</source>
        <translation>Sopro sistólico</translation>
    </message>
    <message>
        <source>Diastolic murmur</source>
        <translation>Sopro diastólico</translation>
    </message>
    <message>
        <source>S3</source>
        <translation>B3</translation>
    </message>
    <message>
        <source>S4</source>
        <translation>B4</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clique</translation>
    </message>
    <message>
        <source>Opening snap</source>
        <translation>Estalido de abertura</translation>
    </message>
    <message>
        <source>Split S2</source>
        <translation>B2 desdobrada</translation>
    </message>
    <message>
        <source>This recording would hide a soft, high murmur. Record again with the diaphragm, in quiet.</source>
        <translation>Esta gravação esconderia um sopro suave e agudo. Grave de novo com o diafragma, em silêncio.</translation>
    </message>
    <message>
        <source>This recording would hide a low rumble. Record again with the bell, and with no filter.</source>
        <translation>Esta gravação esconderia um ruflar grave. Grave de novo com a campânula e sem filtro.</translation>
    </message>
    <message>
        <source>Not assessed: {}.</source>
        <translation>Sem avaliação: {}.</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>Sistólico</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>Diastólico</translation>
    </message>
    <message>
        <source>Extra</source>
        <translation>Extra</translation>
    </message>
    <message>
        <source>it is not known to be an earlier result of the same input, and was left as it is. Choose another name, or delete it</source>
        <translation>não se sabe se é um resultado anterior da mesma entrada, e ficou como estava. Escolha outro nome ou apague-o</translation>
    </message>
    <message>
        <source>channel {} holds only steady noise, so channel {} is used as the sound</source>
        <translation>o canal {} contém apenas ruído constante, por isso o canal {} é usado como som</translation>
    </message>
    <message>
        <source>its rate, {} Hz, is outside the range of 0.5 to 192 kHz</source>
        <translation>sua taxa de amostragem, {} Hz, está fora da faixa de 0,5 a 192 kHz</translation>
    </message>
    <message>
        <source>its samples are 64-bit integers, which sound files do not use. Save it with 16-bit integers, as in astype(&apos;int16&apos;), or with floats</source>
        <translation>suas amostras são inteiros de 64 bits, que arquivos de som não usam. Salve-o com inteiros de 16 bits, como em astype(&apos;int16&apos;), ou em ponto flutuante</translation>
    </message>
    <message>
        <source>a sample is missing or is not a number</source>
        <translation>falta uma amostra ou ela não é um número</translation>
    </message>
    <message>
        <source>no column of times gives its rate. What is it? Put it in the name, as in heart_4000Hz.csv</source>
        <translation>nenhuma coluna de tempos dá sua taxa de amostragem. Qual é? Coloque-a no nome, como em heart_4000Hz.csv</translation>
    </message>
    <message>
        <source>a conclusion needs a newer Auscult</source>
        <translation>uma conclusão precisa de um Auscult mais recente</translation>
    </message>
    <message>
        <source>Stridor</source>
        <translation>Estridor</translation>
    </message>
    <message>
        <source>Pleural rub</source>
        <translation>Atrito pleural</translation>
    </message>
    <message>
        <source>Solid: the clinician&apos;s. Outlined: the model&apos;s.</source>
        <translation>Cheio: do clínico. Contorno: do modelo.</translation>
    </message>
    <message>
        <source>Model: {}</source>
        <translation>Modelo: {}</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>{}.</source>
        <translation>{}.</translation>
    </message>
    <message>
        <source>Normal at: {}.</source>
        <translation>Normal em: {}.</translation>
    </message>
    <message>
        <source>grade {}/{}</source>
        <translation>grau {}/{}</translation>
    </message>
    <message>
        <source>Amended by {}</source>
        <translation>Retificado por {}</translation>
    </message>
    <message>
        <source>Signed by {}</source>
        <translation>Assinado por {}</translation>
    </message>
    <message>
        <source>blowing</source>
        <translation>aspirativo</translation>
    </message>
    <message>
        <source>harsh</source>
        <translation>rude</translation>
    </message>
    <message>
        <source>rumbling</source>
        <translation>em ruflar</translation>
    </message>
    <message>
        <source>musical</source>
        <translation>musical</translation>
    </message>
    <message>
        <source>vibratory</source>
        <translation>vibratório</translation>
    </message>
    <message>
        <source>machinery-like</source>
        <translation>em maquinaria</translation>
    </message>
    <message>
        <source>no radiation</source>
        <translation>sem irradiação</translation>
    </message>
    <message>
        <source>radiating to the carotids</source>
        <translation>irradiado para as carótidas</translation>
    </message>
    <message>
        <source>radiating to the axilla</source>
        <translation>irradiado para a axila</translation>
    </message>
    <message>
        <source>radiating below the left clavicle</source>
        <translation>irradiado abaixo da clavícula esquerda</translation>
    </message>
    <message>
        <source>radiating to the back</source>
        <translation>irradiado para o dorso</translation>
    </message>
    <message>
        <source>Heard at: {}.</source>
        <translation>Audível em: {}.</translation>
    </message>
    <message>
        <source>Impression: {}</source>
        <translation>Impressão: {}</translation>
    </message>
    <message>
        <source>Plan: {}</source>
        <translation>Conduta: {}</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Não revisado</translation>
    </message>
    <message>
        <source>A draft by {}, not signed</source>
        <translation>Rascunho de {}, não assinado</translation>
    </message>
    <message>
        <source>an amendment is not signed yet</source>
        <translation>há uma retificação ainda não assinada</translation>
    </message>
    <message>
        <source>takes were added since</source>
        <translation>tomadas foram adicionadas depois</translation>
    </message>
    <message>
        <source>Signed: {}</source>
        <translation>Assinado: {}</translation>
    </message>
    <message>
        <source>Draft: {}</source>
        <translation>Rascunho: {}</translation>
    </message>
    <message>
        <source>The model&apos;s reading, which is no clinician&apos;s word</source>
        <translation>Leitura do modelo, que não é o parecer de um clínico</translation>
    </message>
    <message>
        <source>Auscultation</source>
        <translation>Ausculta</translation>
    </message>
    <message>
        <source>at both bases</source>
        <translation>em ambas as bases</translation>
    </message>
    <message>
        <source>on both sides</source>
        <translation>em ambos os lados</translation>
    </message>
    <message>
        <source>at the left base only</source>
        <translation>apenas na base esquerda</translation>
    </message>
    <message>
        <source>on the left only</source>
        <translation>apenas à esquerda</translation>
    </message>
    <message>
        <source>at the right base only</source>
        <translation>apenas na base direita</translation>
    </message>
    <message>
        <source>on the right only</source>
        <translation>apenas à direita</translation>
    </message>
    <message>
        <source>systolic</source>
        <translation>sistólico</translation>
    </message>
    <message>
        <source>diastolic</source>
        <translation>diastólico</translation>
    </message>
    <message>
        <source>A listener has marked it.</source>
        <translation>Um ouvinte o marcou.</translation>
    </message>
    <message>
        <source>A listener has rejected the model&apos;s marks.</source>
        <translation>Um ouvinte rejeitou as marcas do modelo.</translation>
    </message>
    <message>
        <source>{} confirmed</source>
        <translation>{}: confirmado</translation>
    </message>
    <message>
        <source>{} rejected</source>
        <translation>{}: rejeitado</translation>
    </message>
    <message>
        <source>this is Excel&apos;s old format. Save it as .xlsx or CSV</source>
        <translation>este é o formato antigo do Excel. Salve-o como .xlsx ou CSV</translation>
    </message>
    <message>
        <source>this is no .xlsx workbook, or it is damaged. Save it as CSV</source>
        <translation>não é uma pasta de trabalho .xlsx, ou está danificada. Salve-a como CSV</translation>
    </message>
    <message>
        <source>a patient&apos;s record needs a newer Auscult</source>
        <translation>a ficha de um paciente precisa de um Auscult mais recente</translation>
    </message>
    <message>
        <source>Right carotid</source>
        <translation>Carótida direita</translation>
    </message>
    <message>
        <source>Left carotid</source>
        <translation>Carótida esquerda</translation>
    </message>
    <message>
        <source>Below the left clavicle</source>
        <translation>Abaixo da clavícula esquerda</translation>
    </message>
    <message>
        <source>Left axilla</source>
        <translation>Axila esquerda</translation>
    </message>
    <message>
        <source>Between the shoulder blades</source>
        <translation>Interescapular</translation>
    </message>
    <message>
        <source>Sitting</source>
        <translation>Sentado</translation>
    </message>
    <message>
        <source>Supine</source>
        <translation>Decúbito dorsal</translation>
    </message>
    <message>
        <source>On the left side</source>
        <translation>Decúbito lateral esquerdo</translation>
    </message>
    <message>
        <source>Leaning forward</source>
        <translation>Inclinado para a frente</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Em pé</translation>
    </message>
    <message>
        <source>Squatting</source>
        <translation>De cócoras</translation>
    </message>
    <message>
        <source>Valsalva</source>
        <translation>Valsalva</translation>
    </message>
    <message>
        <source>Handgrip</source>
        <translation>Preensão manual</translation>
    </message>
    <message>
        <source>Breath held</source>
        <translation>Em apneia</translation>
    </message>
    <message>
        <source>Forced expiration</source>
        <translation>Expiração forçada</translation>
    </message>
    <message>
        <source>After a cough</source>
        <translation>Após tossir</translation>
    </message>
    <message>
        <source>After exercise</source>
        <translation>Após exercício</translation>
    </message>
    <message>
        <source>female</source>
        <translation>feminino</translation>
    </message>
    <message>
        <source>male</source>
        <translation>masculino</translation>
    </message>
    <message>
        <source>other</source>
        <translation>outro</translation>
    </message>
    <message>
        <source>{} years</source>
        <translation>{} anos</translation>
    </message>
    <message>
        <source>{} mo</source>
        <translation>{} m</translation>
    </message>
    <message>
        <source>{}–{} beats a minute</source>
        <translation>{}–{} batimentos por minuto</translation>
    </message>
    <message>
        <source>{}–{} breaths a minute</source>
        <translation>{}–{} respirações por minuto</translation>
    </message>
    <message>
        <source>The heart is fast for this age.</source>
        <translation>O coração está rápido para esta idade.</translation>
    </message>
    <message>
        <source>Breathing is fast for this age.</source>
        <translation>A respiração é rápida para esta idade.</translation>
    </message>
    <message>
        <source>The heart is slow for this age.</source>
        <translation>O coração está lento para esta idade.</translation>
    </message>
    <message>
        <source>Breathing is slow for this age.</source>
        <translation>A respiração é lenta para esta idade.</translation>
    </message>
    <message>
        <source>Usual at this age: {} (1st to 99th centile; Fleming et al., Lancet 2011).</source>
        <translation>Habitual nesta idade: {} (percentis 1 a 99; Fleming et al., Lancet 2011).</translation>
    </message>
    <message>
        <source>Usual in an adult at rest: {} (MedlinePlus).</source>
        <translation>Habitual em um adulto em repouso: {} (MedlinePlus).</translation>
    </message>
    <message>
        <source>The stethoscopes differ ({}), so loudness and pitch may differ too.</source>
        <translation>Os estetoscópios são diferentes ({}), então a intensidade e o tom também podem ser.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Hora</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Postura</translation>
    </message>
    <message>
        <source>No posture given</source>
        <translation>Sem postura indicada</translation>
    </message>
    <message>
        <source>this is not a classifier that Auscult trained</source>
        <translation>não é um classificador treinado pelo Auscult</translation>
    </message>
    <message>
        <source>the classifier needs a newer Auscult</source>
        <translation>o classificador precisa de um Auscult mais recente</translation>
    </message>
    <message>
        <source>it was trained on top of other weights. Train it again</source>
        <translation>foi treinado sobre outros pesos. Treine-o de novo</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Tudo</translation>
    </message>
    <message>
        <source>S1 and S2</source>
        <translation>B1 e B2</translation>
    </message>
    <message>
        <source>Systole</source>
        <translation>Sístole</translation>
    </message>
    <message>
        <source>Diastole</source>
        <translation>Diástole</translation>
    </message>
    <message>
        <source>Inspiration</source>
        <translation>Inspiração</translation>
    </message>
    <message>
        <source>Expiration</source>
        <translation>Expiração</translation>
    </message>
    <message>
        <source>a listening test has an impossible rating</source>
        <translation>um teste de escuta tem uma nota impossível</translation>
    </message>
    <message>
        <source>the reference gives no usable truth for any recording of that organ</source>
        <translation>a referência não dá um valor utilizável para nenhuma gravação desse órgão</translation>
    </message>
    <message>
        <source>there is only one class: by the reference no recording has it</source>
        <translation>há só uma classe: pela referência nenhuma gravação o tem</translation>
    </message>
    <message>
        <source>there is only one class: by the reference every recording has it</source>
        <translation>há só uma classe: pela referência todas as gravações o têm</translation>
    </message>
    <message>
        <source>too few patients could be assessed: {} with it and {} without, where each class needs {}</source>
        <translation>poucos pacientes puderam ser avaliados: {} positivos e {} negativos, e cada classe precisa de {}</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − especificidade</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>ROC curve, with the area under it</source>
        <translation>Curva ROC, com sua área</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Acaso</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Pacientes</translation>
    </message>
    <message>
        <source>in</source>
        <translation>insp.</translation>
    </message>
    <message>
        <source>out</source>
        <translation>exp.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Próxima</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>Questionário</translation>
    </message>
    <message>
        <source>Right at the first try:</source>
        <translation>Acertos na primeira tentativa:</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>Essa foi a última pergunta.</translation>
    </message>
    <message>
        <source>Open this page in a browser that runs scripts.</source>
        <translation>Abra esta página em um navegador que execute scripts.</translation>
    </message>
    <message>
        <source>Use headphones: small speakers cannot play most of a heart sound.</source>
        <translation>Use fones de ouvido: alto-falantes pequenos não reproduzem a maior parte de um som cardíaco.</translation>
    </message>
    <message>
        <source>Normal heart</source>
        <translation>Coração normal</translation>
    </message>
    <message>
        <source>Two sounds, with silence between them. S1 is lower and longer, and follows the longer pause. It is loudest at the apex, and S2 at the base.</source>
        <translation>Duas bulhas, com silêncio entre elas. B1 é mais grave e longa, e vem após a pausa maior. É mais intensa no ápice, e B2 na base.</translation>
    </message>
    <message>
        <source>Mid-systolic murmur</source>
        <translation>Sopro mesossistólico</translation>
    </message>
    <message>
        <source>A harsh sound that swells and fades between S1 and S2, as in aortic stenosis. Listen at the right upper sternal edge, and follow it to the neck.</source>
        <translation>Um som rude que cresce e decresce entre B1 e B2, como na estenose aórtica. Ouça na borda esternal superior direita e siga-o até o pescoço.</translation>
    </message>
    <message>
        <source>Holosystolic murmur</source>
        <translation>Sopro holossistólico</translation>
    </message>
    <message>
        <source>An even blowing from S1 right up to S2, as in mitral regurgitation. Listen at the apex with the diaphragm, and follow it to the axilla.</source>
        <translation>Um sopro uniforme de B1 até B2, como na insuficiência mitral. Ouça no ápice com o diafragma e siga-o até a axila.</translation>
    </message>
    <message>
        <source>Vibratory systolic murmur</source>
        <translation>Sopro sistólico vibratório</translation>
    </message>
    <message>
        <source>A soft, short, low twang early in systole, as in a child&apos;s innocent murmur. Listen at the left lower sternal edge. It fades on standing.</source>
        <translation>Uma vibração suave, curta e grave no início da sístole, como no sopro inocente da criança. Ouça na borda esternal inferior esquerda. Diminui em pé.</translation>
    </message>
    <message>
        <source>Click and late systolic murmur</source>
        <translation>Clique e sopro telessistólico</translation>
    </message>
    <message>
        <source>A sharp click in mid-systole, and then a murmur up to S2, as in mitral valve prolapse. Listen at the apex. Standing brings the click earlier.</source>
        <translation>Um clique seco no meio da sístole e depois um sopro até B2, como no prolapso mitral. Ouça no ápice. Em pé, o clique se antecipa.</translation>
    </message>
    <message>
        <source>Early diastolic murmur</source>
        <translation>Sopro protodiastólico</translation>
    </message>
    <message>
        <source>A high blowing that starts with S2 and dies away, as in aortic regurgitation. Listen at the left sternal edge, with the patient leaning forward and breathed out.</source>
        <translation>Um sopro agudo que começa com B2 e se extingue, como na insuficiência aórtica. Ouça na borda esternal esquerda, com o paciente inclinado para a frente e em expiração.</translation>
    </message>
    <message>
        <source>Opening snap and diastolic rumble</source>
        <translation>Estalido de abertura e ruflar</translation>
    </message>
    <message>
        <source>A snap just after S2, and then a low rumble that swells again before S1, as in mitral stenosis. Listen at the apex with the bell, with the patient on the left side.</source>
        <translation>Um estalido logo após B2 e depois um ruflar grave que se reforça antes de B1, como na estenose mitral. Ouça no ápice com a campânula, em decúbito lateral esquerdo.</translation>
    </message>
    <message>
        <source>Continuous murmur</source>
        <translation>Sopro contínuo</translation>
    </message>
    <message>
        <source>A machinery sound that swells up to S2 and runs on through diastole, as in a patent ductus arteriosus. Listen below the left clavicle.</source>
        <translation>Um som de maquinaria que cresce até B2 e segue pela diástole, como na persistência do canal arterial. Ouça abaixo da clavícula esquerda.</translation>
    </message>
    <message>
        <source>Third heart sound</source>
        <translation>Terceira bulha</translation>
    </message>
    <message>
        <source>A low thud early in diastole, soon after S2. It is normal in the young, and in older adults suggests a failing ventricle. Listen at the apex with the bell.</source>
        <translation>Um som surdo no início da diástole, pouco após B2. É normal em jovens, e em adultos mais velhos sugere falência ventricular. Ouça no ápice com a campânula.</translation>
    </message>
    <message>
        <source>Fourth heart sound</source>
        <translation>Quarta bulha</translation>
    </message>
    <message>
        <source>A low thud just before S1, as the atrium fills a stiff ventricle. Listen at the apex with the bell: firm pressure takes it away.</source>
        <translation>Um som surdo logo antes de B1, quando o átrio enche um ventrículo rígido. Ouça no ápice com a campânula: some ao pressionar.</translation>
    </message>
    <message>
        <source>Split second sound</source>
        <translation>Segunda bulha desdobrada</translation>
    </message>
    <message>
        <source>S2 in two parts, as the aortic and then the pulmonary valve shuts. A normal split closes on breathing out, and this one does not. Listen at the left upper sternal edge.</source>
        <translation>B2 em duas partes, ao fechar-se a valva aórtica e depois a pulmonar. Um desdobramento normal some na expiração, e este não. Ouça na borda esternal superior esquerda.</translation>
    </message>
    <message>
        <source>Early beats</source>
        <translation>Batimentos prematuros</translation>
    </message>
    <message>
        <source>A regular pulse, in which a beat now and then comes early and is followed by a pause. Tap the rhythm: the beats after the pause fall back in step.</source>
        <translation>Um pulso regular em que às vezes um batimento se antecipa e é seguido de uma pausa. Marque o ritmo: após a pausa os batimentos retomam o compasso.</translation>
    </message>
    <message>
        <source>Irregularly irregular rhythm</source>
        <translation>Ritmo irregularmente irregular</translation>
    </message>
    <message>
        <source>No interval tells the next, as in atrial fibrillation. Count at the apex for a whole minute, since weak beats may not reach the wrist.</source>
        <translation>Nenhum intervalo anuncia o seguinte, como na fibrilação atrial. Conte no ápice por um minuto inteiro, pois batimentos fracos podem não chegar ao punho.</translation>
    </message>
    <message>
        <source>Normal breathing</source>
        <translation>Respiração normal</translation>
    </message>
    <message>
        <source>A soft rustle that is louder on the breath in, and fades early in the breath out. It is heard over most of the chest. Compare left with right.</source>
        <translation>Um murmúrio suave, mais forte na inspiração, que some no início da expiração. Ouve-se em quase todo o tórax. Compare os dois lados.</translation>
    </message>
    <message>
        <source>Bronchial breathing</source>
        <translation>Respiração brônquica</translation>
    </message>
    <message>
        <source>A hollow sound that is as loud on the way out as in, with a gap between. It is normal over the trachea, and elsewhere suggests consolidation.</source>
        <translation>Um som oco, tão forte na expiração quanto na inspiração, com uma pausa entre elas. É normal sobre a traqueia, e em outros locais sugere consolidação.</translation>
    </message>
    <message>
        <source>Fine crackles</source>
        <translation>Estertores finos</translation>
    </message>
    <message>
        <source>Brief, high pops late in the breath in, as in fibrosis or oedema. Listen at the bases of the back. A cough does not clear them.</source>
        <translation>Estalos breves e agudos no fim da inspiração, como na fibrose ou no edema. Ouça nas bases posteriores. Não somem com a tosse.</translation>
    </message>
    <message>
        <source>Coarse crackles</source>
        <translation>Estertores grossos</translation>
    </message>
    <message>
        <source>Lower, louder pops from early in the breath in, as air passes secretions. They may be anywhere, and often change after a cough.</source>
        <translation>Estalos mais graves e fortes desde o início da inspiração, quando o ar passa por secreções. Podem estar em qualquer local e costumam mudar com a tosse.</translation>
    </message>
    <message>
        <source>A musical whistle, mostly on the breath out, as in asthma. It is usually heard all over. One tone in one place suggests a single narrowed airway.</source>
        <translation>Um assobio musical, sobretudo na expiração, como na asma. Costuma ser difuso. Um só tom em um só local sugere uma única via estreitada.</translation>
    </message>
    <message>
        <source>Rhonchi</source>
        <translation>Roncos</translation>
    </message>
    <message>
        <source>A low, snoring wheeze from secretions in the large airways. Listen over the middle of the chest. A cough often clears it.</source>
        <translation>Um sibilo grave, como um ronco, por secreções nas grandes vias aéreas. Ouça no centro do tórax. Costuma sumir com a tosse.</translation>
    </message>
    <message>
        <source>A loud, high tone on the breath in, which is louder over the neck than the chest. It means a narrowed upper airway, and is an emergency.</source>
        <translation>Um tom forte e agudo na inspiração, mais intenso no pescoço que no tórax. Indica via aérea superior estreitada e é uma emergência.</translation>
    </message>
    <message>
        <source>A creaking like leather, at the same point of the breath in and of the breath out. Listen where it hurts, often low at the side. A cough does not change it.</source>
        <translation>Um rangido como de couro, no mesmo ponto da inspiração e da expiração. Ouça onde dói, muitas vezes na parte baixa e lateral. Não muda com a tosse.</translation>
    </message>
    <message>
        <source>{}: what do you hear?</source>
        <translation>{}: o que você ouve?</translation>
    </message>
    <message>
        <source>What do you hear?</source>
        <translation>O que você ouve?</translation>
    </message>
    <message>
        <source>The answer is a clinician&apos;s signed conclusion. The marks on the picture are a model&apos;s.</source>
        <translation>A resposta é a conclusão assinada de um clínico. As marcas na imagem são de um modelo.</translation>
    </message>
    <message>
        <source>This sound is synthetic. What do you hear?</source>
        <translation>Este som é sintético. O que você ouve?</translation>
    </message>
    <message>
        <source>Right: {}</source>
        <translation>Correto: {}</translation>
    </message>
    <message>
        <source>Not quite. The answer: {}</source>
        <translation>Não exatamente. A resposta: {}</translation>
    </message>
    <message>
        <source>no recording in the library has a signed conclusion yet</source>
        <translation>nenhuma gravação da biblioteca tem ainda uma conclusão assinada</translation>
    </message>
    <message>
        <source>recordings that are left out, as the models have not assessed them: {}</source>
        <translation>gravações omitidas, pois os modelos não as avaliaram: {}</translation>
    </message>
    <message>
        <source>B was made and checked for {} only.</source>
        <translation>B foi gerado e verificado apenas para {}.</translation>
    </message>
    <message>
        <source>it ends before the part that was asked for</source>
        <translation>termina antes do trecho solicitado</translation>
    </message>
    <message>
        <source>{} has no scale for each row</source>
        <translation>{} não tem uma escala para cada linha</translation>
    </message>
    <message>
        <source>B was made for {} only. That part cannot be assessed, so B is unchecked.</source>
        <translation>B foi feito apenas para {}. Essa parte não pode ser avaliada, por isso B não foi verificado.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Actions</name>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>About Auscult</source>
        <translation>Sobre o Auscult</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Adicionar uma pasta…</translation>
    </message>
    <message>
        <source>Report as PDF…</source>
        <translation>Relatório em PDF…</translation>
    </message>
    <message>
        <source>Open the synthetic samples</source>
        <translation>Abrir as amostras sintéticas</translation>
    </message>
    <message>
        <source>Export this track…</source>
        <translation>Exportar esta faixa…</translation>
    </message>
    <message>
        <source>Export the view as PNG…</source>
        <translation>Exportar a vista como PNG…</translation>
    </message>
    <message>
        <source>Next recording</source>
        <translation>Próxima gravação</translation>
    </message>
    <message>
        <source>Previous recording</source>
        <translation>Gravação anterior</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Sair</translation>
    </message>
    <message>
        <source>Record or stop</source>
        <translation>Gravar ou parar</translation>
    </message>
    <message>
        <source>Watch the input without recording</source>
        <translation>Ver a entrada sem gravar</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Ao vivo</translation>
    </message>
    <message>
        <source>Folder for recordings…</source>
        <translation>Pasta das gravações…</translation>
    </message>
    <message>
        <source>Guess the organ</source>
        <translation>Detectar o órgão</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproduzir ou pausar</translation>
    </message>
    <message>
        <source>Loop the selection</source>
        <translation>Repetir a seleção</translation>
    </message>
    <message>
        <source>Listen to the stethoscope, with headphones</source>
        <translation>Ouvir o estetoscópio com fones</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Ouvir</translation>
    </message>
    <message>
        <source>Toggle A and B</source>
        <translation>Alternar A e B</translation>
    </message>
    <message>
        <source>Match B&apos;s loudness to A</source>
        <translation>Igualar o volume de B ao de A</translation>
    </message>
    <message>
        <source>Back (Shift selects)</source>
        <translation>Voltar (Shift seleciona)</translation>
    </message>
    <message>
        <source>Forward (Shift selects)</source>
        <translation>Avançar (Shift seleciona)</translation>
    </message>
    <message>
        <source>To the start (Shift selects)</source>
        <translation>Ao início (Shift seleciona)</translation>
    </message>
    <message>
        <source>To the end (Shift selects)</source>
        <translation>Ao fim (Shift seleciona)</translation>
    </message>
    <message>
        <source>Clear the selection</source>
        <translation>Limpar a seleção</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Ampliar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Reduzir</translation>
    </message>
    <message>
        <source>Fit the recording</source>
        <translation>Ver a gravação inteira</translation>
    </message>
    <message>
        <source>A above B</source>
        <translation>A sobre B</translation>
    </message>
    <message>
        <source>Present: full screen and large type</source>
        <translation>Apresentar: tela cheia e letras grandes</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Tema escuro</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Gravar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Opened</source>
        <translation>Abertas</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>Remove from the library</source>
        <translation>Remover da biblioteca</translation>
    </message>
    <message>
        <source>Removed from the library. The file itself is untouched, and Ctrl+Z brings it back.</source>
        <translation>Removida da biblioteca. O arquivo fica intacto, e Ctrl+Z a traz de volta.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Achados</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalhes</translation>
    </message>
    <message>
        <source>Record the next site</source>
        <translation>Gravar o próximo local</translation>
    </message>
    <message>
        <source>Grade: %1</source>
        <translation>Nota: %1</translation>
    </message>
    <message>
        <source>Blind: hide the models and other raters</source>
        <translation>Às cegas: ocultar os modelos e outros avaliadores</translation>
    </message>
    <message>
        <source>Your name as a rater…</source>
        <translation>Seu nome de avaliador…</translation>
    </message>
    <message>
        <source>Merge another rater&apos;s export…</source>
        <translation>Mesclar a exportação de outro avaliador…</translation>
    </message>
    <message>
        <source>Agreement between raters</source>
        <translation>Concordância entre avaliadores</translation>
    </message>
    <message>
        <source>Back up the library…</source>
        <translation>Cópia de segurança da biblioteca…</translation>
    </message>
    <message>
        <source>Blind listening test…</source>
        <translation>Teste de escuta às cegas…</translation>
    </message>
    <message>
        <source>Label the selection</source>
        <translation>Rotular a seleção</translation>
    </message>
    <message>
        <source>Next label</source>
        <translation>Próximo rótulo</translation>
    </message>
    <message>
        <source>Previous label</source>
        <translation>Rótulo anterior</translation>
    </message>
    <message>
        <source>Rename the label</source>
        <translation>Renomear o rótulo</translation>
    </message>
    <message>
        <source>Fit the label to the selection</source>
        <translation>Ajustar o rótulo à seleção</translation>
    </message>
    <message>
        <source>Delete the label</source>
        <translation>Excluir o rótulo</translation>
    </message>
    <message>
        <source>Edit the vocabulary…</source>
        <translation>Editar o vocabulário…</translation>
    </message>
    <message>
        <source>Import labels…</source>
        <translation>Importar rótulos…</translation>
    </message>
    <message>
        <source>Export labels…</source>
        <translation>Exportar rótulos…</translation>
    </message>
    <message>
        <source>Record next: %1</source>
        <translation>Gravar: %1</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>Próximo achado</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>Achado anterior</translation>
    </message>
    <message>
        <source>Accept the finding</source>
        <translation>Aceitar o achado</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceitar</translation>
    </message>
    <message>
        <source>Reject the finding</source>
        <translation>Rejeitar o achado</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rejeitar</translation>
    </message>
    <message>
        <source>Fit the finding to the selection</source>
        <translation>Ajustar o achado à seleção</translation>
    </message>
    <message>
        <source>Go back to the model&apos;s mark</source>
        <translation>Voltar à marca do modelo</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>How reliable are the findings?</source>
        <translation>Qual é a confiabilidade dos achados?</translation>
    </message>
    <message>
        <source>How reliable?</source>
        <translation>É confiável?</translation>
    </message>
    <message>
        <source>Show the log</source>
        <translation>Mostrar o registro</translation>
    </message>
    <message>
        <source>Look for devices again</source>
        <translation>Procurar dispositivos de novo</translation>
    </message>
    <message>
        <source>Hear where most was removed</source>
        <translation>Ouvir onde mais se removeu</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar uma cópia de segurança…</translation>
    </message>
    <message>
        <source>New examination…</source>
        <translation>Novo exame…</translation>
    </message>
    <message>
        <source>Examination from files…</source>
        <translation>Exame a partir de arquivos…</translation>
    </message>
    <message>
        <source>Resume the examination</source>
        <translation>Retomar o exame</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Retomar</translation>
    </message>
    <message>
        <source>Retake the site</source>
        <translation>Refazer o local</translation>
    </message>
    <message>
        <source>Retake</source>
        <translation>Refazer</translation>
    </message>
    <message>
        <source>Skip the site</source>
        <translation>Pular o local</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Pular</translation>
    </message>
    <message>
        <source>Discard the take…</source>
        <translation>Descartar a tomada…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Descartar…</translation>
    </message>
    <message>
        <source>Finish the examination</source>
        <translation>Concluir o exame</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Concluir</translation>
    </message>
    <message>
        <source>Start and stop takes by the sound</source>
        <translation>Iniciar e parar conforme o som</translation>
    </message>
    <message>
        <source>Hands-free</source>
        <translation>Mãos livres</translation>
    </message>
    <message>
        <source>Whole examination, or one recording</source>
        <translation>Todo o exame, ou uma gravação</translation>
    </message>
    <message>
        <source>Compare visits, or two recordings</source>
        <translation>Comparar consultas, ou duas gravações</translation>
    </message>
    <message>
        <source>List by patient</source>
        <translation>Listar por paciente</translation>
    </message>
    <message>
        <source>Share as a web page…</source>
        <translation>Compartilhar como página web…</translation>
    </message>
    <message>
        <source>Share…</source>
        <translation>Compartilhar…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Relatório…</translation>
    </message>
    <message>
        <source>This patient has no other visit. To compare two recordings, pick both in the list with Ctrl and a click.</source>
        <translation>Este paciente não tem outra consulta. Para comparar duas gravações, escolha ambas na lista com Ctrl e um clique.</translation>
    </message>
    <message>
        <source>Export the selection…</source>
        <translation>Exportar a seleção…</translation>
    </message>
    <message>
        <source>Spectrum of the selection</source>
        <translation>Espectro da seleção</translation>
    </message>
    <message>
        <source>Taller waveform</source>
        <translation>Onda mais alta</translation>
    </message>
    <message>
        <source>Flatter waveform</source>
        <translation>Onda mais baixa</translation>
    </message>
    <message>
        <source>Play the typical beat</source>
        <translation>Reproduzir o batimento típico</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproduzir</translation>
    </message>
    <message>
        <source>The selection is S1</source>
        <translation>A seleção é B1</translation>
    </message>
    <message>
        <source>The selection is S2</source>
        <translation>A seleção é B2</translation>
    </message>
    <message>
        <source>The selection is neither</source>
        <translation>A seleção não é B1 nem B2</translation>
    </message>
    <message>
        <source>Swap S1 and S2, or in and out</source>
        <translation>Trocar B1 e B2, ou as fases</translation>
    </message>
    <message>
        <source>Swap S1 and S2</source>
        <translation>Trocar B1 e B2</translation>
    </message>
    <message>
        <source>Swap in and out</source>
        <translation>Trocar insp. e exp.</translation>
    </message>
    <message>
        <source>Open the site</source>
        <translation>Abrir o local</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>Exame</translation>
    </message>
    <message>
        <source>Edit details…</source>
        <translation>Editar os dados…</translation>
    </message>
    <message>
        <source>Make an examination of these…</source>
        <translation>Criar um exame com estas…</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Export the library or a table…</source>
        <translation>Exportar a biblioteca ou uma tabela…</translation>
    </message>
    <message>
        <source>Set the label&apos;s frequencies…</source>
        <translation>Definir as frequências do rótulo…</translation>
    </message>
    <message>
        <source>Import details…</source>
        <translation>Importar dados…</translation>
    </message>
    <message>
        <source>Export a data set…</source>
        <translation>Exportar um conjunto de dados…</translation>
    </message>
    <message>
        <source>Export a figure…</source>
        <translation>Exportar uma figura…</translation>
    </message>
    <message>
        <source>Load a file as track B…</source>
        <translation>Carregar um arquivo como faixa B…</translation>
    </message>
    <message>
        <source>Next disagreement</source>
        <translation>Próxima divergência</translation>
    </message>
    <message>
        <source>Hear, or next</source>
        <translation>Ouvir, ou próxima</translation>
    </message>
    <message>
        <source>Keep the disputed label</source>
        <translation>Manter o rótulo em disputa</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Manter</translation>
    </message>
    <message>
        <source>Drop the disputed label</source>
        <translation>Descartar o rótulo em disputa</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Erase patient…</source>
        <translation>Apagar o paciente…</translation>
    </message>
    <message>
        <source>Change the finding to the next kind</source>
        <translation>Mudar o achado para o tipo seguinte</translation>
    </message>
    <message>
        <source>My conclusion…</source>
        <translation>Minha conclusão…</translation>
    </message>
    <message>
        <source>Copy the conclusion as text</source>
        <translation>Copiar a conclusão como texto</translation>
    </message>
    <message>
        <source>Copy as text</source>
        <translation>Copiar como texto</translation>
    </message>
    <message>
        <source>The note was copied.</source>
        <translation>A nota foi copiada.</translation>
    </message>
    <message>
        <source>Letter…</source>
        <translation>Carta…</translation>
    </message>
    <message>
        <source>Examine</source>
        <comment>workspace</comment>
        <translation>Examinar</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Pesquisar</translation>
    </message>
    <message>
        <source>Tones at the start and end of a take</source>
        <translation>Tons no início e no fim de uma tomada</translation>
    </message>
    <message>
        <source>Patient and visit…</source>
        <translation>Paciente e consulta…</translation>
    </message>
    <message>
        <source>Patient…</source>
        <translation>Paciente…</translation>
    </message>
    <message>
        <source>Move to another patient or visit…</source>
        <translation>Mover para outro paciente ou consulta…</translation>
    </message>
    <message>
        <source>Merge this patient into another…</source>
        <translation>Mesclar este paciente com outro…</translation>
    </message>
    <message>
        <source>The patient&apos;s history</source>
        <translation>Histórico do paciente</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>Next posture or manoeuvre</source>
        <translation>Próxima postura ou manobra</translation>
    </message>
    <message>
        <source>Score the models against my reference…</source>
        <translation>Avaliar os modelos com minha referência…</translation>
    </message>
    <message>
        <source>Train my own classifier…</source>
        <translation>Treinar meu classificador…</translation>
    </message>
    <message>
        <source>Load my classifier…</source>
        <translation>Carregar meu classificador…</translation>
    </message>
    <message>
        <source>Find similar recordings</source>
        <translation>Buscar gravações semelhantes</translation>
    </message>
    <message>
        <source>Export the embeddings…</source>
        <translation>Exportar os vetores de características…</translation>
    </message>
    <message>
        <source>Table of beats or breaths</source>
        <translation>Tabela de batimentos ou respirações</translation>
    </message>
    <message>
        <source>Isolate a part of the sound…</source>
        <translation>Isolar uma parte do som…</translation>
    </message>
    <message>
        <source>Sound library…</source>
        <translation>Catálogo de sons…</translation>
    </message>
    <message>
        <source>Quiz…</source>
        <translation>Questionário…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Adjudication</name>
    <message>
        <source>Nothing in the list is left to settle.</source>
        <translation>Não resta nada por resolver na lista.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::AgreementDialog</name>
    <message>
        <source>Agreement between raters</source>
        <translation>Concordância entre avaliadores</translation>
    </message>
    <message>
        <source>No recording has grades or labels from two raters yet. Ask a colleague to export their library, and merge it.</source>
        <translation>Nenhuma gravação tem ainda notas ou rótulos de dois avaliadores. Peça a um colega que exporte a biblioteca dele, e mescle-a.</translation>
    </message>
    <message>
        <source>1 is full agreement, and a kappa of 0 is chance. The grades&apos; kappa is weighted by how far apart they are. Two labels are alike if they share more than half of their union. The 95% intervals are over patients, and rough with few.</source>
        <translation>1 é concordância total, e um kappa de 0 é acaso. O kappa das notas é ponderado pela distância entre elas. Dois rótulos coincidem se partilham mais da metade da sua união. Os intervalos de 95% são sobre pacientes, e aproximados se houver poucos.</translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha (ordinal): %1</source>
        <translation>Alfa de Krippendorff (ordinal): %1</translation>
    </message>
    <message>
        <source>Recordings with two grades or more: %1</source>
        <translation>Gravações com duas notas ou mais: %1</translation>
    </message>
    <message>
        <source>Raters</source>
        <translation>Avaliadores</translation>
    </message>
    <message>
        <source>Both graded</source>
        <translation>Em comum</translation>
    </message>
    <message>
        <source>Same grade</source>
        <translation>Mesma nota</translation>
    </message>
    <message>
        <source>Kappa, linear</source>
        <translation>Kappa linear</translation>
    </message>
    <message>
        <source>Kappa, quadratic</source>
        <translation>Kappa quadrático</translation>
    </message>
    <message>
        <source>Labels and reviewed findings</source>
        <translation>Rótulos e achados revisados</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Tipo</translation>
    </message>
    <message>
        <source>Marked</source>
        <translation>Marcados</translation>
    </message>
    <message>
        <source>Alike</source>
        <translation>Coincidem</translation>
    </message>
    <message>
        <source>Event F1</source>
        <translation>F1 de eventos</translation>
    </message>
    <message>
        <source>Kappa over time</source>
        <translation>Kappa no tempo</translation>
    </message>
    <message>
        <source>%1, reviewed</source>
        <translation>%1, revisado</translation>
    </message>
    <message>
        <source>Kappa by recording</source>
        <translation>Kappa por gravação</translation>
    </message>
</context>
<context>
    <name>auscult::ui::AidsMenu</name>
    <message>
        <source>Bell</source>
        <translation>Campânula</translation>
    </message>
    <message>
        <source>Diaphragm</source>
        <translation>Diafragma</translation>
    </message>
    <message>
        <source>Extended</source>
        <translation>Estendido</translation>
    </message>
    <message>
        <source>Listening aids</source>
        <translation>Auxílios de escuta</translation>
    </message>
    <message>
        <source>%1, %2–%3 Hz</source>
        <translation>%1, %2–%3 Hz</translation>
    </message>
    <message>
        <source>Notch out %1 Hz hum</source>
        <translation>Suprimir o zumbido de %1 Hz</translation>
    </message>
    <message>
        <source>Half speed, same pitch</source>
        <translation>Meia velocidade, mesmo tom</translation>
    </message>
    <message>
        <source>For laptop speakers (alters the sound)</source>
        <translation>Para alto-falantes de notebook (altera o som)</translation>
    </message>
    <message>
        <source>%1 Hz notch</source>
        <translation>Sem %1 Hz</translation>
    </message>
    <message>
        <source>Half speed</source>
        <translation>Meia velocidade</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Alto-falantes</translation>
    </message>
</context>
<context>
    <name>auscult::ui::BeatsLane</name>
    <message>
        <source>Heart sounds on the timeline</source>
        <translation>Bulhas na linha do tempo</translation>
    </message>
    <message>
        <source>S1 is the tall mark and S2 the short one. Systole is shaded.</source>
        <translation>B1 é a marca alta e B2 a baixa. A sístole aparece sombreada.</translation>
    </message>
    <message>
        <source>S1, S2</source>
        <translation>B1, B2</translation>
    </message>
    <message>
        <source>S1</source>
        <translation>B1</translation>
    </message>
    <message>
        <source>systole</source>
        <translation>sístole</translation>
    </message>
    <message>
        <source>S2</source>
        <translation>B2</translation>
    </message>
    <message>
        <source>diastole</source>
        <translation>diástole</translation>
    </message>
</context>
<context>
    <name>auscult::ui::BreathsLane</name>
    <message>
        <source>Breaths on the timeline</source>
        <translation>Respirações na linha do tempo</translation>
    </message>
    <message>
        <source>Which part is in and which is out is an estimate. Z swaps them.</source>
        <translation>A divisão em inspiração e expiração é uma estimativa. Z troca as duas.</translation>
    </message>
    <message>
        <source>Breaths</source>
        <translation>Respiração</translation>
    </message>
    <message>
        <source>in</source>
        <translation>insp.</translation>
    </message>
    <message>
        <source>out</source>
        <translation>exp.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ChestDiagram</name>
    <message>
        <source>Chest diagram</source>
        <translation>Diagrama do tórax</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ChoiceMenus</name>
    <message>
        <source>Channel of the file</source>
        <translation>Canal do arquivo</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>The language changes the next time that Auscult starts.</source>
        <translation>O idioma muda na próxima vez que o Auscult for iniciado.</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>O do sistema</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traduzido por um modelo)</translation>
    </message>
    <message>
        <source>Output device</source>
        <translation>Dispositivo de saída</translation>
    </message>
    <message>
        <source>Default output</source>
        <translation>Saída padrão</translation>
    </message>
    <message>
        <source>Channel of the input</source>
        <translation>Canal da entrada</translation>
    </message>
    <message>
        <source>The loudest that is no ECG</source>
        <translation>O mais forte que não seja um ECG</translation>
    </message>
</context>
<context>
    <name>auscult::ui::CodeField</name>
    <message>
        <source>A code, not a name</source>
        <translation>Código, não nome</translation>
    </message>
    <message>
        <source>A new patient</source>
        <translation>Um paciente novo</translation>
    </message>
    <message numerus="yes">
        <source>%n visit(s), the last on %1</source>
        <translation>
            <numerusform>%n consulta, a última em %1</numerusform>
            <numerusform>%n consultas, a última em %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::Comparison</name>
    <message>
        <source>Hear this one</source>
        <translation>Ouvir este</translation>
    </message>
    <message>
        <source>Method to compare</source>
        <translation>Método a comparar</translation>
    </message>
    <message>
        <source>Not denoised</source>
        <translation>Sem limpeza</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Processando…</translation>
    </message>
    <message>
        <source>SNR %1 dB</source>
        <translation>SNR %1 dB</translation>
    </message>
    <message>
        <source>Noise down %1 dB</source>
        <translation>%1 dB a menos de ruído</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ConclusionCard</name>
    <message>
        <source>Conclusion</source>
        <translation>Conclusão</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ConclusionDialog</name>
    <message>
        <source>My conclusion</source>
        <translation>Minha conclusão</translation>
    </message>
    <message>
        <source>Impression</source>
        <translation>Impressão</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Conduta</translation>
    </message>
    <message>
        <source>Signing as %1 amends the conclusion. The text that was signed before is kept.</source>
        <translation>Assinar como %1 retifica a conclusão. O texto assinado antes é mantido.</translation>
    </message>
    <message>
        <source>It is kept as a draft until you sign it as %1.</source>
        <translation>Fica como rascunho até que você a assine como %1.</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Assinar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Take the model&apos;s suggestion</source>
        <translation>Usar a sugestão do modelo</translation>
    </message>
    <message>
        <source>All normal</source>
        <translation>Tudo normal</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>Sem local</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>Caráter</translation>
    </message>
    <message>
        <source>Loudest at</source>
        <translation>Mais intenso em</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>Irradiação</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ControlBar</name>
    <message>
        <source>Denoiser</source>
        <translation>Limpeza</translation>
    </message>
    <message>
        <source>Input device</source>
        <translation>Dispositivo de entrada</translation>
    </message>
    <message>
        <source>No input found</source>
        <translation>Sem entrada</translation>
    </message>
    <message>
        <source>Default input</source>
        <translation>Entrada padrão</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (não conectado)</translation>
    </message>
    <message>
        <source>Look for devices again</source>
        <translation>Procurar dispositivos de novo</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensidade</translation>
    </message>
    <message>
        <source>Blends the denoised sound with the original</source>
        <translation>Mistura o som limpo com o original</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
</context>
<context>
    <name>auscult::ui::CurrentSource</name>
    <message>
        <source>Saved as %1</source>
        <translation>Salva como %1</translation>
    </message>
    <message>
        <source>Auscult ended in the middle of a recording. What it had recorded is safe in %1, and is now in the list.</source>
        <translation>O Auscult foi encerrado no meio de uma gravação. O que foi gravado está a salvo em %1, e já aparece na lista.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Demo</name>
    <message>
        <source>No loudspeaker was found, so the demo runs without sound.</source>
        <translation>Nenhum alto-falante foi encontrado, então a demonstração roda sem som.</translation>
    </message>
    <message>
        <source>White noise</source>
        <translation>Ruído branco</translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation>Ruído rosa</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Zumbido da rede</translation>
    </message>
    <message>
        <source>Babble</source>
        <translation>Vozes</translation>
    </message>
    <message>
        <source>The other organ</source>
        <translation>O outro órgão</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1 (sintético)</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>The demo&apos;s case</source>
        <translation>O caso da demonstração</translation>
    </message>
    <message>
        <source>Synthetic patient</source>
        <translation>Paciente sintético</translation>
    </message>
    <message>
        <source>The same synthetic patient at two visits, on one scale.</source>
        <translation>O mesmo paciente sintético em duas consultas, na mesma escala.</translation>
    </message>
    <message>
        <source>A synthetic patient&apos;s whole examination: the verdicts, the map and each site.</source>
        <translation>Todo o exame de um paciente sintético: os resultados, o mapa e cada local.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DemoStage</name>
    <message>
        <source>Kind of noise</source>
        <translation>Tipo de ruído</translation>
    </message>
    <message>
        <source>More noise</source>
        <translation>Mais ruído</translation>
    </message>
    <message>
        <source>Less noise</source>
        <translation>Menos ruído</translation>
    </message>
    <message>
        <source>Next kind of noise</source>
        <translation>Próximo tipo de ruído</translation>
    </message>
    <message>
        <source>Run unattended</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Amount of noise</source>
        <translation>Quantidade de ruído</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Adicionar</translation>
    </message>
    <message>
        <source>True SNR  %1 → %2 dB</source>
        <translation>SNR real  %1 → %2 dB</translation>
    </message>
    <message>
        <source>Synthetic patient</source>
        <translation>Paciente sintético</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DenoiserPanel</name>
    <message>
        <source>What you hear is altered: shifted up by %1 Hz for small speakers. Do not judge it by its pitch or tone.</source>
        <translation>O que você ouve está alterado: sobe %1 Hz para alto-falantes pequenos. Não julgue o tom nem o timbre.</translation>
    </message>
    <message>
        <source>Denoiser</source>
        <translation>Limpeza</translation>
    </message>
    <message>
        <source>Denoising…</source>
        <translation>Limpando…</translation>
    </message>
    <message>
        <source>B keeps only %1 to %2 Hz.</source>
        <translation>B só preserva de %1 a %2 Hz.</translation>
    </message>
    <message>
        <source>B loses everything above %1 Hz.</source>
        <translation>B perde tudo acima de %1 Hz.</translation>
    </message>
    <message>
        <source>%1, with your weights</source>
        <translation>%1, com os seus pesos</translation>
    </message>
    <message>
        <source>%1 is not made for this organ, and may remove the very sounds that you are listening for.</source>
        <translation>%1 não foi feito para este órgão, e pode remover justamente os sons que você procura.</translation>
    </message>
    <message>
        <source>Guessed to be a heart. Press U if it is a lung.</source>
        <translation>Parece um coração. Pressione U se for um pulmão.</translation>
    </message>
    <message>
        <source>Guessed to be a lung. Press H if it is a heart.</source>
        <translation>Parece um pulmão. Pressione H se for um coração.</translation>
    </message>
    <message>
        <source>Press E to listen through headphones.</source>
        <translation>Pressione E para ouvir com fones.</translation>
    </message>
    <message>
        <source>You hear the original until the denoiser is ready.</source>
        <translation>Você ouve o original até a limpeza ficar pronta.</translation>
    </message>
    <message>
        <source>At half speed you fall up to %1 s behind, then skip to the present.</source>
        <translation>Em meia velocidade você se atrasa até %1 s, e depois salta para o presente.</translation>
    </message>
    <message>
        <source>You hear it %1 ms late, plus your devices&apos; own delay.</source>
        <translation>Você ouve com %1 ms de atraso, mais o dos seus dispositivos.</translation>
    </message>
    <message>
        <source>B plays %1 dB louder, to match A.</source>
        <translation>B toca %1 dB mais alto, para igualar A.</translation>
    </message>
    <message>
        <source>B plays %1 dB louder, which is the limit. A is louder still.</source>
        <translation>B toca %1 dB mais alto, que é o limite. A ainda é mais alto.</translation>
    </message>
    <message>
        <source>B plays %1 dB softer, to match A.</source>
        <translation>B toca %1 dB mais baixo, para igualar A.</translation>
    </message>
    <message>
        <source>This could be a heart or lungs, so nothing is removed. Which is it?</source>
        <translation>Pode ser coração ou pulmão, por isso nada é removido. Qual é?</translation>
    </message>
    <message>
        <source>Which is it?</source>
        <translation>Qual é?</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DetailsDialog</name>
    <message>
        <source>Edit details</source>
        <translation>Editar os dados</translation>
    </message>
    <message>
        <source>Organ or site</source>
        <translation>Órgão ou local</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Sem alteração</translation>
    </message>
    <message numerus="yes">
        <source>What you change here goes to %n recording(s). Ctrl+Z takes it all back.</source>
        <translation>
            <numerusform>O que você mudar aqui vale para %n gravação. Ctrl+Z desfaz tudo.</numerusform>
            <numerusform>O que você mudar aqui vale para %n gravações. Ctrl+Z desfaz tudo.</numerusform>
        </translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>São diferentes</translation>
    </message>
    <message>
        <source>Write the date as in 2026-03-31.</source>
        <translation>Escreva a data como em 2026-03-31.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DetailsPanel</name>
    <message>
        <source>A code, not a name</source>
        <translation>Código, não nome</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-DD</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Não informado</translation>
    </message>
    <message>
        <source>These are no longer the details of the sound in view. Press Esc when you have finished.</source>
        <translation>Estes já não são os dados do som à vista. Pressione Esc ao terminar.</translation>
    </message>
    <message>
        <source>The date &quot;%1&quot; was not understood, and was not saved. Write it as in 2026-03-31.</source>
        <translation>A data &quot;%1&quot; não foi entendida e não foi salva. Escreva-a como 2026-03-31.</translation>
    </message>
    <message>
        <source>Ctrl+I edits them.</source>
        <translation>Ctrl+I os edita.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DeviceList</name>
    <message>
        <source>The input &quot;%1&quot; is not connected. Plug it in, or choose another.</source>
        <translation>A entrada &quot;%1&quot; não está conectada. Conecte-a ou escolha outra.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DisputeBar</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>To settle: %1</source>
        <translation>Por resolver: %1</translation>
    </message>
    <message>
        <source>One rater marked “%1” at %2, and another did not.</source>
        <translation>Um avaliador marcou “%1” em %2, e outro não.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::EcgLane</name>
    <message>
        <source>ECG on the timeline</source>
        <translation>ECG na linha do tempo</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>ECG</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ExaminationView</name>
    <message>
        <source>Visit</source>
        <translation>Consulta</translation>
    </message>
    <message>
        <source>Visit to compare with</source>
        <translation>Consulta com a qual comparar</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analisando…</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Two recordings</source>
        <translation>Duas gravações</translation>
    </message>
    <message>
        <source>Compare with…</source>
        <translation>Comparar com…</translation>
    </message>
    <message>
        <source>Beside %1</source>
        <translation>Ao lado de %1</translation>
    </message>
    <message>
        <source>This visit alone</source>
        <translation>Só esta consulta</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is hidden.</source>
        <translation>Às cegas: o que dizem os modelos e outros avaliadores fica oculto.</translation>
    </message>
    <message>
        <source>Nothing is recorded yet.</source>
        <translation>Nada foi gravado ainda.</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>Até agora · %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Examining</name>
    <message>
        <source>An examination holds one patient&apos;s recordings of one day, and at most %1.</source>
        <translation>Um exame reúne as gravações de um paciente em um dia, e no máximo %1.</translation>
    </message>
    <message>
        <source>Discard the take</source>
        <translation>Descartar a tomada</translation>
    </message>
    <message>
        <source>Move this take of %1 to the trash?</source>
        <translation>Mover para a lixeira esta tomada de %1?</translation>
    </message>
    <message>
        <source>A take is being recorded. Stop it with R before the next patient.</source>
        <translation>Uma tomada está sendo gravada. Pare-a com R antes do próximo paciente.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Exports</name>
    <message>
        <source>This track cannot be exported until the recording is denoised.</source>
        <translation>Esta faixa só pode ser exportada depois de a gravação ser limpa.</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Exportar %1</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>Som WAV</translation>
    </message>
    <message>
        <source>Export the view</source>
        <translation>Exportar a vista</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Imagem PNG</translation>
    </message>
    <message>
        <source>Export labels</source>
        <translation>Exportar rótulos</translation>
    </message>
    <message>
        <source>Labels that this format cannot hold were left out: %1.</source>
        <translation>Rótulos omitidos porque este formato não os comporta: %1.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Relatório</translation>
    </message>
    <message>
        <source>report</source>
        <translation>relatório</translation>
    </message>
    <message>
        <source>live</source>
        <translation>ao-vivo</translation>
    </message>
    <message>
        <source>FLAC sound</source>
        <translation>Som FLAC</translation>
    </message>
    <message>
        <source>MP3 sound, which loses detail</source>
        <translation>Som MP3, que perde detalhes</translation>
    </message>
    <message>
        <source>examination</source>
        <translation>exame</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Compartilhar</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>Relatório em PDF</translation>
    </message>
    <message>
        <source>Export a figure</source>
        <translation>Exportar uma figura</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Desenho SVG</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>Desenho PDF</translation>
    </message>
    <message>
        <source>it has changed since it was opened</source>
        <translation>mudou desde que foi aberto</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>Carta</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FigureDialog</name>
    <message>
        <source>Export a figure</source>
        <translation>Exportar uma figura</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Trecho</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largura</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Altura</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolução</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Letra</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>A seleção</translation>
    </message>
    <message>
        <source>The part in view</source>
        <translation>A parte à vista</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>A gravação inteira</translation>
    </message>
    <message>
        <source>In grey</source>
        <translation>Em cinza</translation>
    </message>
    <message>
        <source>With the labels</source>
        <translation>Com os rótulos</translation>
    </message>
    <message>
        <source>Panes</source>
        <translation>Painéis</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Faixas</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FilePrompts</name>
    <message>
        <source>Sound files (%1);;All files (*)</source>
        <translation>Arquivos de som (%1);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Load a file as track B</source>
        <translation>Carregar um arquivo como faixa B</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Adicionar uma pasta</translation>
    </message>
    <message>
        <source>Folder for recordings</source>
        <translation>Pasta das gravações</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FindingsLane</name>
    <message>
        <source>Findings on the timeline</source>
        <translation>Achados na linha do tempo</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FindingsPanel</name>
    <message>
        <source>Findings</source>
        <translation>Achados</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Ouvindo…</translation>
    </message>
    <message>
        <source>The chance that the recording holds this sound</source>
        <translation>A probabilidade de a gravação conter este som</translation>
    </message>
    <message>
        <source>Adjust…</source>
        <translation>Ajustar…</translation>
    </message>
    <message>
        <source>Cannot assess. %1</source>
        <translation>Não avaliável. %1</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is hidden.</source>
        <translation>Às cegas: o que dizem os modelos e outros avaliadores fica oculto.</translation>
    </message>
    <message>
        <source>A model&apos;s view of the last 8 s.</source>
        <translation>Opinião de um modelo sobre os últimos 8 s.</translation>
    </message>
    <message>
        <source>A model&apos;s view of the original.</source>
        <translation>Opinião de um modelo sobre o original.</translation>
    </message>
    <message>
        <source>Nothing is marked. A model misses some sounds, so listen for yourself.</source>
        <translation>Nada foi marcado. Um modelo deixa passar alguns sons, então ouça você mesmo.</translation>
    </message>
    <message>
        <source>B could not be checked against A. Judge on A.</source>
        <translation>Não foi possível comparar B com A. Julgue por A.</translation>
    </message>
    <message>
        <source>Uncertain: on some stethoscopes a normal chest scores as high. Listen for yourself.</source>
        <translation>Incerto: com alguns estetoscópios um tórax normal pontua igualmente alto. Ouça você mesmo.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::GuideBar</name>
    <message>
        <source>Good sound so far</source>
        <translation>Som útil até agora</translation>
    </message>
    <message>
        <source>Retake any site that needs it, or press Ctrl+Enter to finish.</source>
        <translation>Refaça o local que precisar, ou pressione Ctrl+Enter para concluir.</translation>
    </message>
    <message>
        <source>Hold still. It stops when there is enough good sound.</source>
        <translation>Mantenha parado. A gravação para quando há som útil suficiente.</translation>
    </message>
    <message>
        <source>Hold still, and press R to stop.</source>
        <translation>Mantenha parado e pressione R para parar.</translation>
    </message>
    <message>
        <source>Place the chestpiece, and press R.</source>
        <translation>Posicione o estetoscópio e pressione R.</translation>
    </message>
    <message>
        <source>Lift the chestpiece, and place it there. R starts the take at once.</source>
        <translation>Levante o estetoscópio e posicione-o ali. R inicia a tomada já.</translation>
    </message>
    <message>
        <source>Place the chestpiece. The take starts when the sound is good, or with R.</source>
        <translation>Posicione o estetoscópio. A tomada começa quando o som estiver bom, ou com R.</translation>
    </message>
    <message>
        <source>No site is left</source>
        <translation>Não resta nenhum local</translation>
    </message>
    <message>
        <source>Recording %1 (%2 of %3)</source>
        <translation>Gravando %1 (%2 de %3)</translation>
    </message>
    <message>
        <source>Next: %1 (%2 of %3)</source>
        <translation>Próximo: %1 (%2 de %3)</translation>
    </message>
    <message>
        <source>Contact and quality</source>
        <translation>Contato e qualidade</translation>
    </message>
    <message>
        <source>Record anyway</source>
        <translation>Gravar mesmo assim</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Ouvindo…</translation>
    </message>
    <message>
        <source>Good sound</source>
        <translation>Som bom</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Sem contato</translation>
    </message>
    <message>
        <source>Poor sound</source>
        <translation>Som ruim</translation>
    </message>
    <message>
        <source>The sound has just been disturbed.</source>
        <translation>O som acabou de sofrer interferência.</translation>
    </message>
    <message>
        <source>The take has not started. %1</source>
        <translation>A tomada não começou. %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::GuidedExamination</name>
    <message>
        <source>The examination of %1 was not finished. Ctrl+R resumes it.</source>
        <translation>O exame de %1 não foi concluído. Ctrl+R o retoma.</translation>
    </message>
    <message>
        <source>it cannot be moved to the trash, and was kept</source>
        <translation>não pode ser movido para a lixeira e foi mantido</translation>
    </message>
    <message>
        <source>%1 was moved to the trash.</source>
        <translation>%1 foi movido para a lixeira.</translation>
    </message>
    <message>
        <source>The examination of %1 is paused. Ctrl+R resumes it.</source>
        <translation>O exame de %1 está pausado. Ctrl+R o retoma.</translation>
    </message>
    <message>
        <source>It was begun on another day, so these takes make a visit of today.</source>
        <translation>Foi iniciado em outro dia, por isso estas tomadas formam uma consulta de hoje.</translation>
    </message>
    <message>
        <source>Too little of %1 was heard. Record it again, or skip it.</source>
        <translation>Ouviu-se muito pouco em %1. Grave de novo ou pule o local.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Headline</name>
    <message>
        <source>Finding</source>
        <translation>Achado</translation>
    </message>
    <message>
        <source>Rate and quality</source>
        <translation>Frequência e qualidade</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Help</name>
    <message>
        <source>Click, drag</source>
        <translation>Clique, arraste</translation>
    </message>
    <message>
        <source>Place the cursor, select</source>
        <translation>Posicionar o cursor, selecionar</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Roda</translation>
    </message>
    <message>
        <source>Zoom (Shift pans)</source>
        <translation>Zoom (Shift desloca)</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>About Auscult</source>
        <translation>Sobre o Auscult</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Auscult %1&lt;/h3&gt;&lt;p&gt;A workstation for heart and lung sounds. It is for research and teaching, is not a medical device, and gives no diagnosis. It never uses the network.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later, with no warranty.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Auscult %1&lt;/h3&gt;&lt;p&gt;Uma estação de trabalho para sons cardíacos e pulmonares. Serve para pesquisa e ensino, não é um dispositivo médico e não dá diagnósticos. Nunca usa a rede.&lt;/p&gt;&lt;p&gt;Software livre sob a GNU GPL, versão 3 ou posterior, sem garantia.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The Spanish, Portuguese and Chinese texts are model-translated, and no clinician has reviewed them.</source>
        <translation>Os textos em espanhol, português e chinês foram traduzidos por um modelo, e nenhum clínico os revisou.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>It holds no patient details and no file names, so you can send it with a report of a problem.</source>
        <translation>Não contém dados de pacientes nem nomes de arquivos, por isso você pode enviá-lo ao relatar um problema.</translation>
    </message>
    <message>
        <source>&amp;Copy it</source>
        <translation>&amp;Copiá-lo</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+arrastar</translation>
    </message>
    <message>
        <source>Label a box on the spectrogram</source>
        <translation>Rotular uma caixa no espectrograma</translation>
    </message>
</context>
<context>
    <name>auscult::ui::HistoryView</name>
    <message>
        <source>Site to follow</source>
        <translation>Local a acompanhar</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>Sem local</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ImportDialog</name>
    <message>
        <source>Line</source>
        <translation>Linha</translation>
    </message>
    <message>
        <source>In the table</source>
        <translation>Na tabela</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Correspondência</translation>
    </message>
    <message>
        <source>Recordings: %1</source>
        <translation>Gravações: %1</translation>
    </message>
    <message>
        <source>Import details</source>
        <translation>Importar dados</translation>
    </message>
    <message>
        <source>No column names a recording, so each row goes to all of its patient&apos;s.</source>
        <translation>Nenhuma coluna identifica uma gravação, então cada linha vai para todas as do seu paciente.</translation>
    </message>
    <message>
        <source>An empty cell changes nothing, and Ctrl+Z takes it all back.</source>
        <translation>Uma célula vazia não muda nada, e Ctrl+Z desfaz tudo.</translation>
    </message>
    <message>
        <source>The rows and their matches</source>
        <translation>As linhas e suas correspondências</translation>
    </message>
    <message>
        <source>Is the day or the month first? Line %1 has %2.</source>
        <translation>O dia ou o mês vem primeiro? A linha %1 tem %2.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datas</translation>
    </message>
    <message>
        <source>Day first: %1</source>
        <translation>Dia primeiro: %1</translation>
    </message>
    <message>
        <source>Month first: %1</source>
        <translation>Mês primeiro: %1</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Escolha</translation>
    </message>
    <message>
        <source>Rows that match: %1 of %2. Recordings that would change: %3.</source>
        <translation>Linhas que correspondem: %1 de %2. Gravações que mudariam: %3.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Labelling</name>
    <message>
        <source>Select something first: drag, or hold Shift with the arrows.</source>
        <translation>Selecione algo primeiro: arraste, ou use Shift com as setas.</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>Vocabulário</translation>
    </message>
    <message>
        <source>One word or phrase to a line. Existing labels keep their text.</source>
        <translation>Uma palavra ou frase por linha. Os rótulos existentes mantêm o texto.</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Importar rótulos</translation>
    </message>
    <message>
        <source>New labels from %1: %2 of %3.</source>
        <translation>Rótulos novos de %1: %2 de %3.</translation>
    </message>
    <message>
        <source>The label&apos;s frequencies</source>
        <translation>Frequências do rótulo</translation>
    </message>
    <message>
        <source>A label with frequencies is a box on the spectrogram. You can also draw one there, by dragging with Ctrl.</source>
        <translation>Um rótulo com frequências é uma caixa no espectrograma. Você também pode desenhá-la ali, arrastando com Ctrl.</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Mínima</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Máxima</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Sem limite</translation>
    </message>
    <message>
        <source>Label files (%1);;All files (*)</source>
        <translation>Arquivos de rótulos (%1);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>How to read the file</source>
        <translation>Como ler o arquivo</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LabelsLane</name>
    <message>
        <source>Labels on the timeline</source>
        <translation>Rótulos na linha do tempo</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Rótulos</translation>
    </message>
    <message>
        <source>Drag here, or select and press Ctrl+B</source>
        <translation>Arraste aqui, ou selecione e pressione Ctrl+B</translation>
    </message>
    <message>
        <source>From a label file</source>
        <translation>De um arquivo de rótulos</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>Resolvido</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Rater %1</source>
        <translation>Aval. %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Lessons</name>
    <message>
        <source>Isolate</source>
        <translation>Isolar</translation>
    </message>
    <message>
        <source>The models found no beats or breaths here. Mark them by hand, and they can be isolated.</source>
        <translation>Os modelos não acharam batimentos nem respirações aqui. Marque-os à mão e poderá isolá-los.</translation>
    </message>
    <message>
        <source>This is the original sound. Its phases and findings are the model&apos;s, with any corrections.</source>
        <translation>É o som original. Suas fases e achados são os do modelo, com eventuais correções.</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>Questionário</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>The synthetic sound library</source>
        <translation>O catálogo de sons sintéticos</translation>
    </message>
    <message>
        <source>Recordings with a signed conclusion: %1</source>
        <translation>Gravações com conclusão assinada: %1</translation>
    </message>
    <message>
        <source>A sound plays, with no name and no picture, and you say what it is. What you miss comes back. To ask about your own recordings, sign their conclusions.</source>
        <translation>Um som toca, sem nome nem imagem, e você diz o que é. O que errar volta. Para perguntar sobre suas gravações, assine as conclusões delas.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Começar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Save as a &amp;web page…</source>
        <translation>Salvar como página &amp;web…</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>Página web (*.html)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LevelMeter</name>
    <message>
        <source>Clipping</source>
        <translation>Saturado</translation>
    </message>
    <message>
        <source>Input off</source>
        <translation>Desligada</translation>
    </message>
    <message>
        <source>Input level</source>
        <translation>Nível de entrada</translation>
    </message>
    <message>
        <source>The input&apos;s level. Turn on Live to check it before you record.</source>
        <translation>O nível da entrada. Ative Ao vivo para conferi-lo antes de gravar.</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Silêncio</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LevelPane</name>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 Hz     %2 dB</source>
        <translation>%1 Hz     %2 dB</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LibraryExchange</name>
    <message>
        <source>Import details</source>
        <translation>Importar dados</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tabelas (*.csv *.tsv *.txt);;Todos os arquivos (*)</translation>
    </message>
    <message>
        <source>Recordings changed: %1. Ctrl+Z takes it all back.</source>
        <translation>Gravações alteradas: %1. Ctrl+Z desfaz tudo.</translation>
    </message>
    <message>
        <source>Export the library</source>
        <translation>Exportar a biblioteca</translation>
    </message>
    <message>
        <source>As</source>
        <translation>Como</translation>
    </message>
    <message>
        <source>Everything, for merging</source>
        <translation>Tudo, para mesclar</translation>
    </message>
    <message>
        <source>A table of the recordings</source>
        <translation>Uma tabela das gravações</translation>
    </message>
    <message>
        <source>A table of the labels</source>
        <translation>Uma tabela dos rótulos</translation>
    </message>
    <message>
        <source>A table of the findings</source>
        <translation>Uma tabela dos achados</translation>
    </message>
    <message>
        <source>A table of the grades</source>
        <translation>Uma tabela das notas</translation>
    </message>
    <message>
        <source>Leave out imported fields</source>
        <translation>Omitir os campos importados</translation>
    </message>
    <message>
        <source>Export a data set</source>
        <translation>Exportar um conjunto de dados</translation>
    </message>
    <message>
        <source>Recordings picked, or else in the list: %1. They are copied with their labels, and an index that keeps each patient in one split.</source>
        <translation>Gravações escolhidas ou, se não, na lista: %1. São copiadas com seus rótulos e um índice que deixa cada paciente em uma só partição.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Whole recordings</source>
        <translation>Gravações inteiras</translation>
    </message>
    <message>
        <source>A clip for each label</source>
        <translation>Um trecho por rótulo</translation>
    </message>
    <message>
        <source>Class from</source>
        <translation>Classe segundo</translation>
    </message>
    <message>
        <source>The labels</source>
        <translation>Os rótulos</translation>
    </message>
    <message>
        <source>Patients in val</source>
        <translation>Pacientes em val</translation>
    </message>
    <message>
        <source>Patients in test</source>
        <translation>Pacientes em test</translation>
    </message>
    <message>
        <source>Number the patients anew</source>
        <translation>Renumerar os pacientes</translation>
    </message>
    <message>
        <source>Leave out dates</source>
        <translation>Omitir as datas</translation>
    </message>
    <message>
        <source>Leave out file names</source>
        <translation>Omitir os nomes de arquivo</translation>
    </message>
    <message>
        <source>A new folder for the data set</source>
        <translation>Uma pasta nova para o conjunto de dados</translation>
    </message>
    <message>
        <source>Files in train: %1, in val: %2, in test: %3.</source>
        <translation>Arquivos em train: %1, em val: %2, em test: %3.</translation>
    </message>
    <message>
        <source>Recordings that could not be read: %1.</source>
        <translation>Gravações que não puderam ser lidas: %1.</translation>
    </message>
    <message>
        <source>Back up the library</source>
        <translation>Cópia de segurança da biblioteca</translation>
    </message>
    <message>
        <source>The sound files are not part of it.</source>
        <translation>Os arquivos de som não fazem parte dela.</translation>
    </message>
    <message>
        <source>Unknown, so never normal</source>
        <translation>Desconhecido, portanto nunca normal</translation>
    </message>
    <message>
        <source>“%1” means</source>
        <translation>“%1” significa</translation>
    </message>
    <message>
        <source>A table of the beats</source>
        <translation>Uma tabela dos batimentos</translation>
    </message>
    <message>
        <source>A table of the breaths</source>
        <translation>Uma tabela das respirações</translation>
    </message>
    <message>
        <source>Recordings with no rows, as they have yet to be assessed: %1.</source>
        <translation>Gravações sem linhas, por ainda não terem sido avaliadas: %1.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LibraryModel</name>
    <message>
        <source>Your change was not saved. %1</source>
        <translation>A sua alteração não foi salva. %1</translation>
    </message>
    <message>
        <source>Another program is using the library. Your changes will be saved when it is free.</source>
        <translation>Outro programa está usando a biblioteca. Suas alterações serão salvas quando ela ficar livre.</translation>
    </message>
    <message>
        <source>The backup was restored.</source>
        <translation>A cópia de segurança foi restaurada.</translation>
    </message>
    <message>
        <source>The backup was restored. The library that it replaces is now %1.</source>
        <translation>A cópia de segurança foi restaurada. A biblioteca substituída agora é %1.</translation>
    </message>
    <message>
        <source>The patient was erased.</source>
        <translation>O paciente foi apagado.</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Gravação %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Listener</name>
    <message>
        <source>Use headphones. Through loudspeakers the stethoscope can howl.</source>
        <translation>Use fones. Com alto-falantes, o estetoscópio pode dar microfonia.</translation>
    </message>
    <message>
        <source>The denoiser fell behind, so you hear the original until it catches up.</source>
        <translation>A limpeza se atrasou, então você ouve o original até ela se recuperar.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ListeningDialog</name>
    <message>
        <source>Blind listening test</source>
        <translation>Teste de escuta às cegas</translation>
    </message>
    <message>
        <source>Back (P)</source>
        <translation>Voltar (P)</translation>
    </message>
    <message>
        <source>Stop or play again (Space)</source>
        <translation>Parar ou repetir (Espaço)</translation>
    </message>
    <message>
        <source>Pause the test (Esc)</source>
        <translation>Pausar o teste (Esc)</translation>
    </message>
    <message>
        <source>How good is it to listen to the chest with? Press 1 to 5.</source>
        <translation>Qual é a qualidade para auscultar? Pressione de 1 a 5.</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>Exportar como CSV…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Sound %1 of %2</source>
        <translation>Som %1 de %2</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Preparando…</translation>
    </message>
    <message>
        <source>Export the ratings</source>
        <translation>Exportar as avaliações</translation>
    </message>
    <message>
        <source>Hear A</source>
        <translation>Ouvir A</translation>
    </message>
    <message>
        <source>Hear B</source>
        <translation>Ouvir B</translation>
    </message>
    <message>
        <source>A is better (1)</source>
        <translation>A é melhor (1)</translation>
    </message>
    <message>
        <source>B is better (2)</source>
        <translation>B é melhor (2)</translation>
    </message>
    <message>
        <source>Which is better to listen to the chest with?</source>
        <translation>Qual serve melhor para auscultar?</translation>
    </message>
    <message>
        <source>All tests of these sounds, by: %1</source>
        <translation>Todos os testes destes sons, de: %1</translation>
    </message>
    <message>
        <source>%1 over %2 in %3 of %4 choices: %5</source>
        <translation>%1 em vez de %2 em %3 de %4 escolhas: %5</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MainWindow</name>
    <message>
        <source>Open recordings</source>
        <translation>Abrir gravações</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Ao vivo</translation>
    </message>
    <message>
        <source>%1 — Auscult</source>
        <translation>%1 — Auscult</translation>
    </message>
    <message>
        <source>Changes are not saved yet</source>
        <translation>As alterações ainda não foram salvas</translation>
    </message>
    <message>
        <source>Another program is using the library. If it is not free within half a minute of closing, your latest changes are lost.</source>
        <translation>Outro programa está usando a biblioteca. Se ela não ficar livre em meio minuto após fechar, suas últimas alterações serão perdidas.</translation>
    </message>
    <message>
        <source>The recordings of one examination</source>
        <translation>As gravações de um exame</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>Exame</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Gravando o arquivo…</translation>
    </message>
    <message>
        <source>Listening to the library…</source>
        <translation>Ouvindo a biblioteca…</translation>
    </message>
    <message>
        <source>F11 leaves the full screen. Space plays, N goes on, and Shift+F1 lists the keys.</source>
        <translation>F11 sai da tela cheia. Espaço reproduz, N avança e Shift+F1 lista as teclas.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Buscar no manual</translation>
    </message>
    <message>
        <source>Search the manual (in English)</source>
        <translation>Buscar no manual (em inglês)</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MarkList</name>
    <message>
        <source>Findings</source>
        <translation>Achados</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modelo</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rejeitado</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>ajustado</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceito</translation>
    </message>
    <message>
        <source>model, %1</source>
        <translation>modelo, %1</translation>
    </message>
    <message>
        <source>%1  ·  %2
%3 – %4  ·  not in B</source>
        <translation>%1  ·  %2
%3 – %4  ·  ausente em B</translation>
    </message>
    <message>
        <source>%1  ·  %2
%3 – %4</source>
        <translation>%1  ·  %2
%3 – %4</translation>
    </message>
    <message>
        <source>A model made this mark. Nobody has reviewed it.</source>
        <translation>Um modelo fez esta marca. Ninguém a revisou.</translation>
    </message>
    <message>
        <source>Reviewed by %1</source>
        <translation>Revisado por %1</translation>
    </message>
    <message>
        <source>Accepted by %1</source>
        <translation>Aceito por %1</translation>
    </message>
    <message>
        <source>Rejected by %1</source>
        <translation>Rejeitado por %1</translation>
    </message>
    <message>
        <source>model, uncertain</source>
        <translation>modelo, incerto</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MeasuresPanel</name>
    <message>
        <source>The typical beat</source>
        <translation>O batimento típico</translation>
    </message>
    <message>
        <source>The line is the median level over the beats, and the band holds the middle half of them.</source>
        <translation>A linha é o nível mediano dos batimentos, e a faixa abrange a metade central.</translation>
    </message>
    <message>
        <source>The length of each beat</source>
        <translation>A duração de cada batimento</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is hidden.</source>
        <translation>Às cegas: o que dizem os modelos e outros avaliadores fica oculto.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Ouvindo…</translation>
    </message>
    <message>
        <source>Nothing is measured in a sound that cannot be assessed.</source>
        <translation>Nada é medido em um som que não pode ser avaliado.</translation>
    </message>
    <message>
        <source>To correct a sound, select it and press F3 for S1 or F4 for S2.</source>
        <translation>Para corrigir uma bulha, selecione-a e pressione F3 para B1 ou F4 para B2.</translation>
    </message>
    <message>
        <source>Which part of a breath is in and which is out is an estimate. No labels have checked it.</source>
        <translation>A divisão em inspiração e expiração é uma estimativa. Não foi conferida com rótulos.</translation>
    </message>
    <message>
        <source>The typical beat, of %1</source>
        <translation>O batimento típico, de %1</translation>
    </message>
    <message>
        <source>Beat intervals</source>
        <translation>Intervalos entre batimentos</translation>
    </message>
    <message>
        <source>Beat intervals: %1</source>
        <translation>Intervalos entre batimentos: %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arquivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>Li&amp;brary</source>
        <translation>&amp;Biblioteca</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>&amp;Gravar</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>&amp;Ouvir</translation>
    </message>
    <message>
        <source>F&amp;indings</source>
        <translation>A&amp;chados</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>E&amp;xibir</translation>
    </message>
    <message>
        <source>&amp;Demo</source>
        <translation>&amp;Demonstração</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aj&amp;uda</translation>
    </message>
    <message>
        <source>E&amp;xamine</source>
        <translation>Exa&amp;minar</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>E&amp;studo</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>Ens&amp;ino</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MethodPicker</name>
    <message>
        <source>Denoiser</source>
        <translation>Limpeza</translation>
    </message>
    <message>
        <source>keeps %1–%2 Hz</source>
        <translation>preserva %1–%2 Hz</translation>
    </message>
    <message>
        <source>not for hearts</source>
        <translation>não para coração</translation>
    </message>
    <message>
        <source>not for lungs</source>
        <translation>não para pulmão</translation>
    </message>
    <message>
        <source>More methods…</source>
        <translation>Mais métodos…</translation>
    </message>
    <message>
        <source>The papers&apos; networks, and classical filters.</source>
        <translation>As redes dos artigos e filtros clássicos.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ModelMenu</name>
    <message>
        <source>&amp;Networks</source>
        <translation>&amp;Redes</translation>
    </message>
    <message>
        <source>Run on the GPU if there is one</source>
        <translation>Usar a GPU, se houver</translation>
    </message>
    <message>
        <source>Run on the CPU</source>
        <translation>Usar a CPU</translation>
    </message>
    <message>
        <source>Run on the GPU (CUDA)</source>
        <translation>Usar a GPU (CUDA)</translation>
    </message>
    <message>
        <source>Load your own weights…</source>
        <translation>Carregar os seus próprios pesos…</translation>
    </message>
    <message>
        <source>Go back to the shipped weights</source>
        <translation>Voltar aos pesos incluídos</translation>
    </message>
    <message>
        <source>Load weights</source>
        <translation>Carregar pesos</translation>
    </message>
    <message>
        <source>Weights (*.safetensors);;All files (*)</source>
        <translation>Pesos (*.safetensors);;Todos os arquivos (*)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MoveDialog</name>
    <message>
        <source>Merge patients</source>
        <translation>Mesclar pacientes</translation>
    </message>
    <message>
        <source>Move takes</source>
        <translation>Mover tomadas</translation>
    </message>
    <message>
        <source>All the visits of %1 go to this patient, with their conclusions. Ctrl+Z takes it back.</source>
        <translation>Todas as consultas de %1 vão para este paciente, com suas conclusões. Ctrl+Z desfaz.</translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s) will go to this patient and visit. Ctrl+Z takes it back.</source>
        <translation>
            <numerusform>%n gravação irá para este paciente e consulta. Ctrl+Z desfaz.</numerusform>
            <numerusform>%n gravações irão para este paciente e consulta. Ctrl+Z desfaz.</numerusform>
        </translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Consulta</translation>
    </message>
    <message>
        <source>Keep the date and time</source>
        <translation>Manter a data e a hora</translation>
    </message>
</context>
<context>
    <name>auscult::ui::NewExaminationDialog</name>
    <message>
        <source>New examination</source>
        <translation>Novo exame</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Coração</translation>
    </message>
    <message>
        <source>Lungs</source>
        <translation>Pulmões</translation>
    </message>
    <message>
        <source>Heart and lungs</source>
        <translation>Coração e pulmões</translation>
    </message>
    <message>
        <source>My own sites</source>
        <translation>Meus próprios locais</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Locais</translation>
    </message>
    <message>
        <source>Tick the sites for a list of your own, which is remembered. Drag them, or press Ctrl+↑ and Ctrl+↓, to change their order.</source>
        <translation>Marque os locais para fazer a sua própria lista, que será lembrada. Arraste-os, ou pressione Ctrl+↑ e Ctrl+↓, para mudar a ordem.</translation>
    </message>
    <message>
        <source>&amp;Add to the visit of %1</source>
        <translation>&amp;Acrescentar à consulta de %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Fechar</translation>
    </message>
    <message numerus="yes">
        <source>Point here for %n earlier message(s).</source>
        <translation>
            <numerusform>Aponte aqui para ver %n mensagem anterior.</numerusform>
            <numerusform>Aponte aqui para ver %n mensagens anteriores.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::Opener</name>
    <message>
        <source>Copies of recordings that are already in the library: %1.</source>
        <translation>Cópias de gravações que já estão na biblioteca: %1.</translation>
    </message>
    <message>
        <source>Recordings that had moved, and were found again: %1.</source>
        <translation>Gravações que tinham sido movidas e foram reencontradas: %1.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Resumo</translation>
    </message>
</context>
<context>
    <name>auscult::ui::OwnClassifierRunner</name>
    <message>
        <source>Recordings that could not be read: %1.</source>
        <translation>Gravações que não puderam ser lidas: %1.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::OwnMarksLane</name>
    <message>
        <source>Marks of my classifier</source>
        <translation>Marcas do meu classificador</translation>
    </message>
    <message>
        <source>My model</source>
        <translation>Meu modelo</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>não avaliado</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Pane</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PaneStack</name>
    <message>
        <source>Hidden while blind</source>
        <translation>Oculto na avaliação às cegas</translation>
    </message>
    <message>
        <source>Not assessed yet</source>
        <translation>Ainda não avaliado</translation>
    </message>
    <message>
        <source>Cannot assess</source>
        <translation>Não avaliável</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientDialog</name>
    <message>
        <source>Patient and visit</source>
        <translation>Paciente e consulta</translation>
    </message>
    <message>
        <source>Notes on the patient</source>
        <translation>Notas sobre o paciente</translation>
    </message>
    <message>
        <source>Reason for this visit</source>
        <translation>Motivo desta consulta</translation>
    </message>
    <message>
        <source>That is no date or age, so nothing is saved until it is.</source>
        <translation>Não é uma data nem uma idade, por isso nada é salvo até que seja.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientEraser</name>
    <message>
        <source>Erase patient</source>
        <translation>Apagar o paciente</translation>
    </message>
    <message>
        <source>Recordings of %1: %2. Their details, notes, grades and labels go from the library and its daily backups. This cannot be undone.</source>
        <translation>Gravações de %1: %2. Seus dados, anotações, notas e rótulos saem da biblioteca e das cópias diárias. Não é possível desfazer.</translation>
    </message>
    <message>
        <source>Takes that are deleted:</source>
        <translation>Tomadas que serão apagadas:</translation>
    </message>
    <message>
        <source>Your own files, which are left:</source>
        <translation>Seus próprios arquivos, que são mantidos:</translation>
    </message>
    <message>
        <source>Type the code to confirm</source>
        <translation>Digite o código para confirmar</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientFields</name>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
    </message>
    <message>
        <source>Born, or age</source>
        <translation>Nascimento ou idade</translation>
    </message>
    <message>
        <source>2019-03-31, or 7 for years, or 8 m for months</source>
        <translation>2019-03-31, ou 7 para anos, ou 8 m para meses</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Não informado</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientTree</name>
    <message>
        <source>No patient code</source>
        <translation>Sem código de paciente</translation>
    </message>
    <message numerus="yes">
        <source>%n visit(s)</source>
        <translation>
            <numerusform>%n consulta</numerusform>
            <numerusform>%n consultas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n gravação</numerusform>
            <numerusform>%n gravações</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::PictureFeed</name>
    <message>
        <source>%1 (not denoised yet)</source>
        <translation>%1 (ainda sem limpeza)</translation>
    </message>
    <message>
        <source>Live original</source>
        <translation>Original ao vivo</translation>
    </message>
    <message>
        <source>%1 (so far only from %2 to %3 s)</source>
        <translation>%1 (por enquanto só de %2 a %3 s)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Playlist</name>
    <message>
        <source>Synthetic heart</source>
        <translation>Coração sintético</translation>
    </message>
    <message>
        <source>Synthetic lung</source>
        <translation>Pulmão sintético</translation>
    </message>
</context>
<context>
    <name>auscult::ui::QualityPanel</name>
    <message>
        <source>The estimated SNR is the power of S1 and S2 over that of the gaps between them.
A murmur counts as noise and lowers it, so a higher figure is not always better.</source>
        <translation>A SNR estimada é a potência de B1 e B2 em relação à dos silêncios entre elas.
Um sopro conta como ruído e a reduz, então um valor maior nem sempre é melhor.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualidade</translation>
    </message>
    <message>
        <source>%1. Murmurs lower it.</source>
        <translation>%1. Sopros a reduzem.</translation>
    </message>
    <message>
        <source>Move the chestpiece, and hold it still.</source>
        <translation>Mova o estetoscópio e mantenha-o parado.</translation>
    </message>
    <message>
        <source>model: %1 of 5</source>
        <translation>modelo: %1 de 5</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Ouvindo…</translation>
    </message>
    <message>
        <source>Your grade: %1</source>
        <translation>Sua nota: %1</translation>
    </message>
    <message>
        <source>Your grade of the recording: 1 very bad, 5 excellent</source>
        <translation>Sua nota para a gravação: 1 muito ruim, 5 excelente</translation>
    </message>
</context>
<context>
    <name>auscult::ui::QueryBar</name>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>Órgão</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Qualquer</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Achado</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualidade</translation>
    </message>
    <message>
        <source>Good or better</source>
        <translation>Boa ou melhor</translation>
    </message>
    <message>
        <source>Borderline or better</source>
        <translation>Limítrofe ou melhor</translation>
    </message>
    <message>
        <source>Borderline or worse</source>
        <translation>Limítrofe ou pior</translation>
    </message>
    <message>
        <source>Bad or worse</source>
        <translation>Ruim ou pior</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Ordenar por</translation>
    </message>
    <message>
        <source>Order added</source>
        <translation>Ordem de inclusão</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Filter and sort</source>
        <translation>Filtrar e ordenar</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Its value</source>
        <translation>Seu valor</translation>
    </message>
    <message>
        <source>In names, patient codes, dates, notes, fields and labels (Ctrl+F)</source>
        <translation>Em nomes, códigos de paciente, datas, notas, campos e rótulos (Ctrl+F)</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Não informado</translation>
    </message>
</context>
<context>
    <name>auscult::ui::QuizDialog</name>
    <message>
        <source>Next</source>
        <translation>Próxima</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>Questionário</translation>
    </message>
    <message>
        <source>Clear my score</source>
        <translation>Apagar minha pontuação</translation>
    </message>
    <message>
        <source>This question cannot be played, so it is passed over.</source>
        <translation>Esta pergunta não pode ser tocada, por isso é ignorada.</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>Essa foi a última pergunta.</translation>
    </message>
    <message>
        <source>Right at the first try: %1 of %2 now, and %3 of %4 in all. Questions left: %5</source>
        <translation>Acertos na primeira tentativa: %1 de %2 agora, e %3 de %4 no total. Restam: %5</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Raters</name>
    <message>
        <source>Your name as a rater</source>
        <translation>Seu nome de avaliador</translation>
    </message>
    <message>
        <source>New grades and labels are signed with it. Earlier ones keep their name.</source>
        <translation>Ele assina as novas notas e os novos rótulos. Os anteriores mantêm o nome.</translation>
    </message>
    <message>
        <source>Merge another rater&apos;s export</source>
        <translation>Mesclar a exportação de outro avaliador</translation>
    </message>
    <message>
        <source>Auscult export (*.json)</source>
        <translation>Exportação do Auscult (*.json)</translation>
    </message>
    <message>
        <source>Whose export is it?</source>
        <translation>De quem é a exportação?</translation>
    </message>
    <message>
        <source>It is signed with your own name. If it is someone else&apos;s, give theirs.</source>
        <translation>Está assinada com o seu próprio nome. Se for de outra pessoa, informe o dela.</translation>
    </message>
    <message>
        <source>Merged. Grades: %1, labels: %2, reviews: %3, new recordings: %4.</source>
        <translation>Mesclado. Notas: %1, rótulos: %2, revisões: %3, gravações novas: %4.</translation>
    </message>
    <message>
        <source>Ratings of listening tests merged: %1.</source>
        <translation>Notas de testes de escuta incorporadas: %1.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RatingsPlot</name>
    <message>
        <source>Mean ratings</source>
        <translation>Avaliações médias</translation>
    </message>
    <message>
        <source>Mean rating, with its 95% interval</source>
        <translation>Avaliação média, com o intervalo de 95%</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Recorder</name>
    <message numerus="yes">
        <source>The recording clipped in %n place(s), and clipping sounds like crackles. Lower the stethoscope&apos;s volume.</source>
        <translation>
            <numerusform>A gravação saturou em %n ponto, e a saturação soa como estertores. Abaixe o volume do estetoscópio.</numerusform>
            <numerusform>A gravação saturou em %n pontos, e a saturação soa como estertores. Abaixe o volume do estetoscópio.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recording has %n gap(s) where sound was lost.</source>
        <translation>
            <numerusform>A gravação tem %n falha em que se perdeu som.</numerusform>
            <numerusform>A gravação tem %n falhas em que se perdeu som.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::RecordingList</name>
    <message>
        <source>Grading progress</source>
        <translation>Progresso da avaliação</translation>
    </message>
    <message>
        <source>Adding %1 of %2</source>
        <translation>Incluindo %1/%2</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abrindo…</translation>
    </message>
    <message>
        <source>Recordings that you make or open are listed here.</source>
        <translation>As gravações que você fizer ou abrir aparecem aqui.</translation>
    </message>
    <message>
        <source>Nothing here matches. Ctrl+L looks in the whole library.</source>
        <translation>Nada corresponde aqui. Ctrl+L busca na biblioteca inteira.</translation>
    </message>
    <message>
        <source>Nothing in the library matches.</source>
        <translation>Nada corresponde na biblioteca.</translation>
    </message>
    <message>
        <source>%1 listed</source>
        <translation>%1 na lista</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 graded</source>
        <translation>%1 com nota</translation>
    </message>
    <message>
        <source>%1 to analyse</source>
        <translation>%1 por analisar</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RecordingRows</name>
    <message>
        <source>Cannot be opened</source>
        <translation>Não pode ser aberta</translation>
    </message>
    <message>
        <source>quality %1</source>
        <translation>qualidade %1</translation>
    </message>
    <message>
        <source>Files with this same content: %1</source>
        <translation>Arquivos com este mesmo conteúdo: %1</translation>
    </message>
    <message>
        <source>Graded %1 by %2</source>
        <translation>Nota %1 dada por %2</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Gravações</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RecordingViews</name>
    <message>
        <source>Patients</source>
        <translation>Pacientes</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ReferenceForm</name>
    <message>
        <source>Truth from</source>
        <translation>Referência</translation>
    </message>
    <message>
        <source>Has it</source>
        <translation>Positivo</translation>
    </message>
    <message>
        <source>Has it not</source>
        <translation>Negativo</translation>
    </message>
    <message>
        <source>The column %1</source>
        <translation>A coluna %1</translation>
    </message>
    <message>
        <source>The consensus of all raters</source>
        <translation>O consenso dos avaliadores</translation>
    </message>
    <message>
        <source>The rater %1</source>
        <translation>O avaliador %1</translation>
    </message>
    <message>
        <source>Any other value, unless unknown</source>
        <translation>Qualquer outro valor conhecido</translation>
    </message>
    <message>
        <source>Labelled or concluded otherwise</source>
        <translation>Com outro rótulo ou conclusão</translation>
    </message>
    <message>
        <source>Labelled or concluded with it</source>
        <translation>Com esse rótulo ou conclusão</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ReliabilityDialog</name>
    <message>
        <source>How reliable are the findings?</source>
        <translation>Qual é a confiabilidade dos achados?</translation>
    </message>
    <message>
        <source>These weights have not been calibrated, so nothing is known about how often they are right. The command auscult-cli calibrate measures it.</source>
        <translation>Estes pesos não foram calibrados, então não se sabe com que frequência acertam. O comando auscult-cli calibrate mede isso.</translation>
    </message>
    <message>
        <source>Measured against the labels of %1 patients in public data sets, by networks that had not learned from them.</source>
        <translation>Medido em relação aos rótulos de %1 pacientes de conjuntos de dados públicos, com redes que não aprenderam com eles.</translation>
    </message>
    <message>
        <source>The percentages beside findings hold for those patients, many of whom were ill. Among healthier people a finding is less often true, and with another stethoscope all of these figures may be lower. Listen for yourself.</source>
        <translation>As porcentagens ao lado dos achados valem para esses pacientes, muitos deles doentes. Em pessoas mais saudáveis um achado é verdadeiro com menos frequência, e com outro estetoscópio todos estes valores podem ser menores. Ouça você mesmo.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Especificidade</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Casos</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1, in a recording</source>
        <translation>%1, em uma gravação</translation>
    </message>
    <message>
        <source>%1, in a breath</source>
        <translation>%1, em uma respiração</translation>
    </message>
    <message>
        <source>With a new stethoscope</source>
        <translation>Com um estetoscópio novo</translation>
    </message>
    <message>
        <source>Measured on whole data sets and hospitals, by networks that had never learned from them. This is nearest to what you can expect.</source>
        <translation>Medido em conjuntos de dados e hospitais inteiros, por redes que nunca aprenderam com eles. É o mais próximo do que você pode esperar.</translation>
    </message>
    <message>
        <source>With the stethoscopes that it learned from</source>
        <translation>Com os estetoscópios com que aprendeu</translation>
    </message>
    <message>
        <source>Sensitivity is the share of true findings that it does not call unlikely, or marks. Specificity is the share of the rest that it leaves alone.</source>
        <translation>A sensibilidade é a proporção dos achados reais que ele marca ou não considera improváveis. A especificidade é a proporção do restante que ele não aponta.</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>Não avaliados</translation>
    </message>
    <message>
        <source>* No patient with this sound was measured. Its sensitivity rests on synthetic sounds planted in real recordings, or on a manikin.</source>
        <translation>* Nenhum paciente com este som foi medido. Sua sensibilidade baseia-se em sons sintéticos inseridos em gravações reais, ou em um manequim.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RemovalLane</name>
    <message>
        <source>What was removed, on the timeline</source>
        <translation>O que foi removido, na linha do tempo</translation>
    </message>
    <message>
        <source>The taller, the more was removed. A click plays C there, and Shift+C goes to where most was removed.</source>
        <translation>Quanto mais alto, mais foi removido. Um clique toca C ali, e Shift+C vai aonde mais se removeu.</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Removido</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RestoreDialog</name>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar uma cópia de segurança</translation>
    </message>
    <message>
        <source>The library goes back to how it was in the backup. The present one is kept beside it under another name, and no sound file is touched.</source>
        <translation>A biblioteca volta a como estava na cópia. A atual fica ao lado dela com outro nome, e nenhum arquivo de som é alterado.</translation>
    </message>
    <message>
        <source>The daily backup of %1</source>
        <translation>A cópia diária de %1</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Cópia de segurança</translation>
    </message>
    <message>
        <source>One in another folder…</source>
        <translation>Uma de outra pasta…</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Saver</name>
    <message>
        <source>Leave out anything that should not travel with it:</source>
        <translation>Omita o que não deve sair daqui:</translation>
    </message>
    <message>
        <source>Leave out patient codes</source>
        <translation>Omitir os códigos de paciente</translation>
    </message>
    <message>
        <source>Leave out dates</source>
        <translation>Omitir as datas</translation>
    </message>
    <message>
        <source>Leave out notes</source>
        <translation>Omitir as observações</translation>
    </message>
    <message>
        <source>Leave out file names</source>
        <translation>Omitir os nomes de arquivo</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Gravando %1…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado para %1</translation>
    </message>
    <message>
        <source>%1 is an original, and was left as it is. Export under another name.</source>
        <translation>%1 é um original, e ficou como estava. Exporte com outro nome.</translation>
    </message>
    <message>
        <source>Leave out raters&apos; names</source>
        <translation>Omitir os nomes dos avaliadores</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SiteMap</name>
    <message>
        <source>Map of the heart&apos;s sites</source>
        <translation>Mapa dos locais do coração</translation>
    </message>
    <message>
        <source>Map of the lungs&apos; sites</source>
        <translation>Mapa dos locais dos pulmões</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SiteRow</name>
    <message>
        <source>Play or pause %1</source>
        <translation>Reproduzir ou pausar %1</translation>
    </message>
    <message>
        <source>Recording…</source>
        <translation>Gravando…</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Ouvindo…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Pulado</translation>
    </message>
    <message>
        <source>The file is missing or cannot be read</source>
        <translation>O arquivo está ausente ou não pode ser lido</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analisando…</translation>
    </message>
    <message>
        <source>Cannot assess: %1</source>
        <translation>Não avaliável: %1</translation>
    </message>
    <message>
        <source>Does not count · %1</source>
        <translation>Não vale · %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SiteRows</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Each to ±%1 of full scale</source>
        <translation>Todas até ±%1 da escala</translation>
    </message>
    <message>
        <source>Typical beat</source>
        <translation>Batimento típico</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SitesDialog</name>
    <message>
        <source>Make an examination</source>
        <translation>Criar um exame</translation>
    </message>
    <message>
        <source>A code, not a name</source>
        <translation>Código, não nome</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-DD</translation>
    </message>
    <message>
        <source>Check the site of each recording. A name that you place is remembered for other files.</source>
        <translation>Confira o local de cada gravação. Um nome que você localizar será lembrado para outros arquivos.</translation>
    </message>
    <message>
        <source>Site of %1</source>
        <translation>Local de %1</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>Sem local</translation>
    </message>
    <message>
        <source>Recordings that now belong to another patient, and will be moved: %1.</source>
        <translation>Gravações que agora são de outro paciente e serão movidas: %1.</translation>
    </message>
    <message>
        <source>Recordings with no site, which count but are not on the map: %1.</source>
        <translation>Gravações sem local, que valem mas não aparecem no mapa: %1.</translation>
    </message>
    <message>
        <source>Of several takes only the last good one counts: %1.</source>
        <translation>De várias tomadas só vale a última boa: %1.</translation>
    </message>
    <message>
        <source>Write the date as in 2026-03-31.</source>
        <translation>Escreva a data como em 2026-03-31.</translation>
    </message>
    <message>
        <source>The files&apos; names are of %1 different patients. Each gets an examination of their own.</source>
        <translation>Os nomes dos arquivos são de %1 pacientes diferentes. Cada um terá seu próprio exame.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SoundLibraryDialog</name>
    <message>
        <source>Compare with normal</source>
        <translation>Comparar com o normal</translation>
    </message>
    <message>
        <source>Sound library</source>
        <translation>Catálogo de sons</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Keys: %1 and %2</source>
        <translation>Teclas: %1 e %2</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Frequência</translation>
    </message>
    <message>
        <source>%1 a minute</source>
        <translation>%1 por minuto</translation>
    </message>
    <message>
        <source>Loudness of the finding</source>
        <translation>Intensidade do achado</translation>
    </message>
    <message>
        <source>Voices</source>
        <translation>Vozes</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhuma</translation>
    </message>
    <message>
        <source>SNR %1 dB</source>
        <translation>SNR %1 dB</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1 (sintético)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SoundStage</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Tocar ou pausar</translation>
    </message>
    <message>
        <source>Everything but that</source>
        <translation>Tudo menos isso</translation>
    </message>
    <message>
        <source>Picture of the sound</source>
        <translation>Imagem do som</translation>
    </message>
    <message>
        <source>Half speed</source>
        <translation>Meia velocidade</translation>
    </message>
    <message>
        <source>Listen…</source>
        <translation>Ouça…</translation>
    </message>
    <message>
        <source>For laptop speakers (alters the sound)</source>
        <translation>Para alto-falantes de notebook (altera o som)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SpectrumDialog</name>
    <message>
        <source>Spectrum</source>
        <translation>Espectro</translation>
    </message>
    <message>
        <source>Frequency, Hz</source>
        <translation>Frequência, Hz</translation>
    </message>
    <message>
        <source>Level, dB</source>
        <translation>Nível, dB</translation>
    </message>
    <message>
        <source>Spectrum of the selection</source>
        <translation>Espectro da seleção</translation>
    </message>
    <message>
        <source>From %1 to %2. A full-scale sine is 0 dB.</source>
        <translation>De %1 a %2. Uma senoide em escala completa é 0 dB.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::StatusLine</name>
    <message>
        <source>Read-out</source>
        <translation>Leitura</translation>
    </message>
    <message>
        <source>For research and teaching. Not a medical device; it gives no diagnosis.</source>
        <translation>Para pesquisa e ensino. Não é um dispositivo médico nem dá diagnósticos.</translation>
    </message>
    <message numerus="yes">
        <source>%1  ·  %2 Hz  ·  %n channel(s)</source>
        <translation>
            <numerusform>%1  ·  %2 Hz  ·  %n canal</numerusform>
            <numerusform>%1  ·  %2 Hz  ·  %n canais</numerusform>
        </translation>
    </message>
    <message>
        <source>Selected %1 – %2  ·  %3 s</source>
        <translation>Seleção %1 – %2  ·  %3 s</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message numerus="yes">
        <source>%n gap(s)</source>
        <translation>
            <numerusform>%n falha</numerusform>
            <numerusform>%n falhas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>clipped in %n place(s)</source>
        <translation>
            <numerusform>saturada em %n ponto</numerusform>
            <numerusform>saturada em %n pontos</numerusform>
        </translation>
    </message>
    <message>
        <source>Networks on the GPU</source>
        <translation>Redes na GPU</translation>
    </message>
    <message>
        <source>Networks on the CPU</source>
        <translation>Redes na CPU</translation>
    </message>
    <message>
        <source>%1, with your weights for %2</source>
        <translation>%1, com os seus pesos para %2</translation>
    </message>
    <message>
        <source>%1 Hz, shown and played at %2 Hz</source>
        <translation>%1 Hz; exibido e reproduzido a %2 Hz</translation>
    </message>
    <message>
        <source>Rater and library</source>
        <translation>Avaliador e biblioteca</translation>
    </message>
    <message>
        <source>Rater: %1  ·  Library: %2</source>
        <translation>Avaliador: %1  ·  Biblioteca: %2</translation>
    </message>
</context>
<context>
    <name>auscult::ui::StudyTools</name>
    <message>
        <source>By recording</source>
        <translation>Por gravação</translation>
    </message>
    <message>
        <source>By patient</source>
        <translation>Por paciente</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidade</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Especificidade</translation>
    </message>
    <message>
        <source>With it: found · missed</source>
        <translation>Positivos: detectados · perdidos</translation>
    </message>
    <message>
        <source>Without it: cleared · falsely found</source>
        <translation>Negativos: descartados · falsos positivos</translation>
    </message>
    <message>
        <source>Refused, and not scored</source>
        <translation>Recusados, sem pontuar</translation>
    </message>
    <message>
        <source>Load my classifier</source>
        <translation>Carregar meu classificador</translation>
    </message>
    <message>
        <source>Classifier (*.json)</source>
        <translation>Classificador (*.json)</translation>
    </message>
    <message>
        <source>Score the models against my reference</source>
        <translation>Avaliar os modelos com minha referência</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Achado</translation>
    </message>
    <message>
        <source>The models&apos; stored answers on the whole library are set against an imported column, or against people&apos;s labels and conclusions.</source>
        <translation>As respostas guardadas dos modelos em toda a biblioteca são comparadas com uma coluna importada, ou com os rótulos e conclusões das pessoas.</translation>
    </message>
    <message>
        <source>Train my own classifier</source>
        <translation>Treinar meu classificador</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>Órgão</translation>
    </message>
    <message>
        <source>It learns a column or a label from the whole library, and is tested on patients that it has not learned from. It then marks each recording, in a lane of its own.</source>
        <translation>Ele aprende uma coluna ou um rótulo de toda a biblioteca, e é testado em pacientes com os quais não aprendeu. Depois marca cada gravação, em uma faixa própria.</translation>
    </message>
    <message>
        <source>My classifier, cross-validated by patient</source>
        <translation>Meu classificador, com validação cruzada por paciente</translation>
    </message>
    <message>
        <source>Save the &amp;classifier…</source>
        <translation>Salvar o c&amp;lassificador…</translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation>Curva ROC</translation>
    </message>
    <message>
        <source>Found means a probability of 50% or more. The 95% intervals are over patients.</source>
        <translation>Detectado significa probabilidade de 50% ou mais. Os intervalos de 95% são por paciente.</translation>
    </message>
    <message>
        <source>Save the &amp;figure…</source>
        <translation>Salvar a fi&amp;gura…</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Semelhança</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Gravação</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Similar recordings</source>
        <translation>Gravações semelhantes</translation>
    </message>
    <message>
        <source>The library has no other assessed recording of this organ.</source>
        <translation>A biblioteca não tem outra gravação avaliada deste órgão.</translation>
    </message>
    <message>
        <source>These sound most like %1 to the network. Choose one to open it.</source>
        <translation>Para a rede, estas são as mais parecidas com %1. Escolha uma para abri-la.</translation>
    </message>
    <message>
        <source>Export the embeddings</source>
        <translation>Exportar os vetores de características</translation>
    </message>
    <message>
        <source>Table of beats</source>
        <translation>Tabela de batimentos</translation>
    </message>
    <message>
        <source>Table of breaths</source>
        <translation>Tabela de respirações</translation>
    </message>
    <message>
        <source>Choose a row to hear it. Ctrl+T exports this table for the whole library.</source>
        <translation>Escolha uma linha para ouvi-la. Ctrl+T exporta esta tabela para toda a biblioteca.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TaskLine</name>
    <message>
        <source>Failed</source>
        <translation>Falhou</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Cancelado</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Tentar de novo</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TestPlanPage</name>
    <message>
        <source>Methods</source>
        <translation>Métodos</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semente</translation>
    </message>
    <message>
        <source>The same seed gives the same order, for another listener</source>
        <translation>A mesma semente dá a mesma ordem a outro ouvinte</translation>
    </message>
    <message>
        <source>You hear each recording as each method leaves it, and as it is, equally loud and in a random order. Nothing says which is which.</source>
        <translation>Você ouve cada gravação como cada método a deixa, e como ela é, no mesmo volume e em ordem aleatória. Nada indica qual é qual.</translation>
    </message>
    <message>
        <source>Recordings (Shift or Ctrl chooses several)</source>
        <translation>Gravações (Shift ou Ctrl escolhe várias)</translation>
    </message>
    <message>
        <source>%1: %2 of %3 rated</source>
        <translation>%1: %2 de %3 avaliados</translation>
    </message>
    <message>
        <source>Earlier tests</source>
        <translation>Testes anteriores</translation>
    </message>
    <message>
        <source>Resume or see results</source>
        <translation>Retomar ou ver resultados</translation>
    </message>
    <message>
        <source>Start: %1 sounds</source>
        <translation>Começar: %1 sons</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Começar</translation>
    </message>
    <message>
        <source>&amp;Forced choice between two (A/B)</source>
        <translation>Escolha &amp;forçada entre dois (A/B)</translation>
    </message>
    <message>
        <source>Start: %1 pairs</source>
        <translation>Começar: %1 pares</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TimePlot</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Saturado</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Falha</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Excluído: %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Tour</name>
    <message>
        <source>Live input: %1</source>
        <translation>Entrada ao vivo: %1</translation>
    </message>
    <message>
        <source>%1. This is what %2 took away.</source>
        <translation>%1. Isto é o que %2 removeu.</translation>
    </message>
    <message>
        <source>%1, denoised by %2.</source>
        <translation>%1, após a limpeza com %2.</translation>
    </message>
    <message>
        <source>%1. Added noise: %2.</source>
        <translation>%1. Ruído adicionado: %2.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrackBar</name>
    <message>
        <source>Window length, band and range</source>
        <translation>Janela, faixa e intervalo</translation>
    </message>
    <message>
        <source>Listening aids</source>
        <translation>Auxílios de escuta</translation>
    </message>
    <message>
        <source>Aids</source>
        <translation>Auxílios</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Live, not recording</source>
        <translation>Ao vivo, sem gravar</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Recording  %1</source>
        <translation>Gravando  %1</translation>
    </message>
    <message>
        <source>Patient and site</source>
        <translation>Paciente e local</translation>
    </message>
    <message>
        <source>Opening the input…</source>
        <translation>Abrindo a entrada…</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrackLoader</name>
    <message>
        <source>It is now track B.</source>
        <translation>Agora é a faixa B.</translation>
    </message>
    <message>
        <source>It was %1 ms late.</source>
        <translation>Estava %1 ms atrasado.</translation>
    </message>
    <message>
        <source>It was %1 ms early.</source>
        <translation>Estava %1 ms adiantado.</translation>
    </message>
    <message>
        <source>It was upside down.</source>
        <translation>Estava com a polaridade invertida.</translation>
    </message>
    <message>
        <source>Its level was changed by %1 dB, to fit A.</source>
        <translation>Seu nível foi alterado em %1 dB, para se ajustar a A.</translation>
    </message>
    <message>
        <source>It lacks %1 s of A, where B is silent.</source>
        <translation>Faltam-lhe %1 s de A, onde B fica em silêncio.</translation>
    </message>
    <message>
        <source>It has little in common with A. Is it of this recording?</source>
        <translation>Tem pouco em comum com A. É desta gravação?</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrialRunner</name>
    <message>
        <source>This test uses the synthetic samples. Open them, and resume it.</source>
        <translation>Este teste usa as amostras sintéticas. Abra-as e retome-o.</translation>
    </message>
    <message>
        <source>This test uses %1 on %2. Load that file as track B again, or put that program back, and resume it.</source>
        <translation>Este teste usa %1 com %2. Carregue de novo esse arquivo como faixa B, ou reponha esse programa, e retome-o.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ViewOptions</name>
    <message>
        <source>Window length</source>
        <translation>Tamanho da janela</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Frequência mínima</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Frequência máxima</translation>
    </message>
    <message>
        <source>Colour range</source>
        <translation>Intervalo de cores</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Restaurar padrões</translation>
    </message>
</context>
<context>
    <name>auscult::ui::WaveformPane</name>
    <message>
        <source>%1 FS</source>
        <translation>%1 FS</translation>
    </message>
    <message>
        <source>peak %1 dB</source>
        <translation>pico %1 dB</translation>
    </message>
</context>
<context>
    <name>auscult::ui::WelcomePage</name>
    <message>
        <source>Listen to a heart or a lung</source>
        <translation>Ouça um coração ou um pulmão</translation>
    </message>
    <message>
        <source>Check the stethoscope</source>
        <translation>Testar o estetoscópio</translation>
    </message>
    <message>
        <source>Open recordings…</source>
        <translation>Abrir gravações…</translation>
    </message>
    <message>
        <source>Try the synthetic samples</source>
        <translation>Experimentar as amostras sintéticas</translation>
    </message>
    <message>
        <source>New examination…</source>
        <translation>Novo exame…</translation>
    </message>
    <message>
        <source>Press R to record, or drop recordings or a folder here. F1 opens the manual.</source>
        <translation>Pressione R para gravar, ou solte aqui gravações ou uma pasta. F1 abre o manual.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Words</name>
    <message>
        <source>A  Original</source>
        <translation>A  Original</translation>
    </message>
    <message>
        <source>B  Denoised</source>
        <translation>B  Limpo</translation>
    </message>
    <message>
        <source>C  Removed</source>
        <translation>C  Removido</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Forma de onda</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Scalogram</source>
        <translation>Escalograma</translation>
    </message>
    <message>
        <source>Synchrosqueezed</source>
        <translation>Sincrocomprimido</translation>
    </message>
    <message>
        <source>S-transform</source>
        <translation>Transformada S</translation>
    </message>
    <message>
        <source>Auscult&apos;s own networks</source>
        <translation>Redes do próprio Auscult</translation>
    </message>
    <message>
        <source>Networks on the waveform</source>
        <translation>Redes sobre a forma de onda</translation>
    </message>
    <message>
        <source>Networks that mask an image</source>
        <translation>Redes que mascaram uma imagem</translation>
    </message>
    <message>
        <source>Classical, with no training</source>
        <translation>Clássicos, sem treinamento</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>Ungraded</source>
        <translation>Sem nota</translation>
    </message>
    <message>
        <source>Worst first</source>
        <translation>Piores primeiro</translation>
    </message>
    <message>
        <source>Raters disagree</source>
        <translation>Com discordância</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sem data</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>%1 dB  ·  mainly %2 Hz</source>
        <translation>%1 dB  ·  sobretudo %2 Hz</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Os seus</translation>
    </message>
    <message>
        <source>Labels to settle</source>
        <translation>Rótulos por resolver</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>não %1</translation>
    </message>
    <message>
        <source>My random order</source>
        <translation>Minha ordem aleatória</translation>
    </message>
    <message>
        <source>Repeats, rated afresh</source>
        <translation>Repetições, às cegas</translation>
    </message>
    <message>
        <source>Least sure first</source>
        <translation>Mais duvidosas primeiro</translation>
    </message>
    <message>
        <source>%1  (%2 to %3)</source>
        <translation>%1  (%2 a %3)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Workstation</name>
    <message>
        <source>Graded. That was the last recording in the list.</source>
        <translation>Nota dada. Era a última gravação da lista.</translation>
    </message>
    <message>
        <source>Your grade stays while something is selected. Esc clears the selection, and Ctrl+B labels it.</source>
        <translation>Sua nota não muda enquanto houver uma seleção. Esc a limpa, e Ctrl+B a rotula.</translation>
    </message>
</context>
</TS>
