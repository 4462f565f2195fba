<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name>Label</name>
    <message>
        <source>speech</source>
        <translation>habla</translation>
    </message>
    <message>
        <source>rubbing</source>
        <translation>roce</translation>
    </message>
    <message>
        <source>cough</source>
        <translation>tos</translation>
    </message>
    <message>
        <source>crying</source>
        <translation>llanto</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>ruido</translation>
    </message>
    <message>
        <source>crackle</source>
        <translation>crepitante</translation>
    </message>
    <message>
        <source>wheeze</source>
        <translation>sibilancia</translation>
    </message>
    <message>
        <source>murmur</source>
        <translation>soplo</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>no heart sound</source>
        <translation>no es un ruido cardíaco</translation>
    </message>
    <message>
        <source>inspiration</source>
        <translation>inspiración</translation>
    </message>
    <message>
        <source>expiration</source>
        <translation>espiración</translation>
    </message>
    <message>
        <source>systolic murmur</source>
        <translation>soplo sistólico</translation>
    </message>
    <message>
        <source>diastolic murmur</source>
        <translation>soplo diastólico</translation>
    </message>
    <message>
        <source>continuous murmur</source>
        <translation>soplo continuo</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>a rate of {} Hz is too low to hold lung sounds</source>
        <translation>una frecuencia de muestreo de {} Hz es demasiado baja para ruidos pulmonares</translation>
    </message>
    <message>
        <source>a rate of {} Hz is too low to hold heart sounds</source>
        <translation>una frecuencia de muestreo de {} Hz es demasiado baja para ruidos cardíacos</translation>
    </message>
    <message>
        <source>the recording is silent</source>
        <translation>la grabación está en silencio</translation>
    </message>
    <message>
        <source>the recording holds under 2 s of sound</source>
        <translation>la grabación tiene menos de 2 s de sonido</translation>
    </message>
    <message>
        <source>{:.0f}% of the sound is clipped, and clipping sounds like crackles</source>
        <translation>el {:.0f} % del sonido está saturado, y la saturación suena como crepitantes</translation>
    </message>
    <message>
        <source>{:.0f}% of the sound is clipped, and clipping sounds like a murmur</source>
        <translation>el {:.0f} % del sonido está saturado, y la saturación suena como un soplo</translation>
    </message>
    <message>
        <source>it sounds like a heart alone, with no breathing to be heard</source>
        <translation>suena solo a corazón, sin que se oiga la respiración</translation>
    </message>
    <message>
        <source>it sounds like speech</source>
        <translation>suena a habla</translation>
    </message>
    <message>
        <source>the quality is poor: the sound of the chest is too faint or too disturbed</source>
        <translation>la calidad es mala: el sonido del tórax es demasiado débil o tiene demasiadas interferencias</translation>
    </message>
    <message>
        <source>the calibration needs a newer Auscult</source>
        <translation>la calibración necesita un Auscult más reciente</translation>
    </message>
    <message>
        <source>the calibration is damaged</source>
        <translation>la calibración está dañada</translation>
    </message>
    <message>
        <source>Very bad</source>
        <translation>Muy mala</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Mala</translation>
    </message>
    <message>
        <source>Borderline</source>
        <translation>Dudosa</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Buena</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>Excelente</translation>
    </message>
    <message>
        <source>clipping</source>
        <translation>saturación</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>silencio</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>zumbido eléctrico</translation>
    </message>
    <message>
        <source>noisy or faint</source>
        <translation>ruidosa o débil</translation>
    </message>
    <message>
        <source>the weights are those of another kind of network</source>
        <translation>los pesos son de otro tipo de red</translation>
    </message>
    <message>
        <source>there is no audio input device; connect a stethoscope and try again</source>
        <translation>no hay dispositivo de entrada de audio; conecte un estetoscopio e inténtelo de nuevo</translation>
    </message>
    <message>
        <source>there is no audio output device; connect headphones and try again</source>
        <translation>no hay dispositivo de salida de audio; conecte unos auriculares e inténtelo de nuevo</translation>
    </message>
    <message>
        <source>no audio input is called &quot;{}&quot;; choose from {}</source>
        <translation>ninguna entrada de audio se llama «{}»; elija entre {}</translation>
    </message>
    <message>
        <source>no audio output is called &quot;{}&quot;; choose from {}</source>
        <translation>ninguna salida de audio se llama «{}»; elija entre {}</translation>
    </message>
    <message>
        <source>more than one audio input is called &quot;{}&quot;; choose from {}</source>
        <translation>más de una entrada de audio se llama «{}»; elija entre {}</translation>
    </message>
    <message>
        <source>more than one audio output is called &quot;{}&quot;; choose from {}</source>
        <translation>más de una salida de audio se llama «{}»; elija entre {}</translation>
    </message>
    <message>
        <source>the input &quot;{}&quot; stopped sending sound; check that it is plugged in</source>
        <translation>la entrada «{}» dejó de enviar sonido; compruebe que está conectada</translation>
    </message>
    <message>
        <source>the output &quot;{}&quot; stopped taking sound; check that it is plugged in</source>
        <translation>la salida «{}» dejó de aceptar sonido; compruebe que está conectada</translation>
    </message>
    <message>
        <source>the audio system did not start: {}</source>
        <translation>el sistema de audio no arrancó: {}</translation>
    </message>
    <message>
        <source>the audio system is still letting go of a device; try again</source>
        <translation>el sistema de audio aún está liberando un dispositivo; inténtelo de nuevo</translation>
    </message>
    <message>
        <source>the audio device &quot;{}&quot; could not be opened: {}. Check that it is plugged in and that no other program holds it</source>
        <translation>no se pudo abrir el dispositivo de audio «{}»: {}. Compruebe que está conectado y que ningún otro programa lo usa</translation>
    </message>
    <message>
        <source>it is longer than the limit at its rate, {:.1f} hours. Split it</source>
        <translation>supera el límite para su frecuencia de muestreo, {:.1f} horas. Divídalo</translation>
    </message>
    <message>
        <source>it has {} channels, and the limit is {}</source>
        <translation>tiene {} canales, y el límite es {}</translation>
    </message>
    <message>
        <source>there is no channel {}: it has {}</source>
        <translation>no existe el canal {}: tiene {}</translation>
    </message>
    <message>
        <source>channel {} of {} is the loudest, and is used</source>
        <translation>se usa el canal {} de {}, que es el más fuerte</translation>
    </message>
    <message>
        <source>the file is cut off before any sound</source>
        <translation>el archivo se corta antes de que haya sonido</translation>
    </message>
    <message>
        <source>the file has a header but no sound</source>
        <translation>el archivo tiene cabecera, pero no sonido</translation>
    </message>
    <message>
        <source>the header was never finished and claims no sound; the {:.1f} s that the file holds are used</source>
        <translation>la cabecera quedó sin terminar y no declara sonido; se usan los {:.1f} s que contiene el archivo</translation>
    </message>
    <message>
        <source>the file is cut off; the {:.1f} s that it holds are used</source>
        <translation>el archivo está truncado; se usan los {:.1f} s que contiene</translation>
    </message>
    <message>
        <source>samples that are not finite were taken as silence ({})</source>
        <translation>las muestras no finitas se tomaron como silencio ({})</translation>
    </message>
    <message>
        <source>the folder cannot be read: {}</source>
        <translation>no se puede leer la carpeta: {}</translation>
    </message>
    <message>
        <source>the folder holds no sound files</source>
        <translation>la carpeta no contiene archivos de sonido</translation>
    </message>
    <message>
        <source>it exists already, and a recording is never written over</source>
        <translation>ya existe, y una grabación nunca se sobrescribe</translation>
    </message>
    <message>
        <source>it cannot be written: {}</source>
        <translation>no se puede escribir: {}</translation>
    </message>
    <message>
        <source>the recording reached the 4 GB that a WAV file can hold</source>
        <translation>la grabación alcanzó los 4 GB que admite un archivo WAV</translation>
    </message>
    <message>
        <source>the recording ended early, and holds what fitted: {}</source>
        <translation>la grabación terminó antes de tiempo y conserva lo que cupo: {}</translation>
    </message>
    <message>
        <source>It can weaken a soft murmur.</source>
        <translation>Puede atenuar un soplo suave.</translation>
    </message>
    <message>
        <source>Voices and the other organ stay.</source>
        <translation>Las voces y el otro órgano permanecen.</translation>
    </message>
    <message>
        <source>As Auto, less thorough, but quick enough to listen through.</source>
        <translation>Como Auto, menos a fondo, pero rápido para escuchar en vivo.</translation>
    </message>
    <message>
        <source>Takes breathing and ward noise out of heart sounds.</source>
        <translation>Quita la respiración y el ruido de sala de los ruidos cardíacos.</translation>
    </message>
    <message>
        <source>Takes hiss, heart beats and ward noise out of lung sounds.</source>
        <translation>Quita siseo, latidos y ruido de sala de los ruidos pulmonares.</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the scalogram.</source>
        <translation>Quita siseo y habla de los ruidos cardíacos, en el escalograma.</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the spectrogram.</source>
        <translation>Quita siseo y habla de los ruidos cardíacos, en el espectrograma.</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, after synchrosqueezing.</source>
        <translation>Quita siseo y habla de los ruidos cardíacos, tras la sincrocompresión.</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the S-transform.</source>
        <translation>Quita siseo y habla de los ruidos cardíacos, en la transformada S.</translation>
    </message>
    <message>
        <source>Takes out steady hiss, white or pink.</source>
        <translation>Quita el siseo constante, blanco o rosa.</translation>
    </message>
    <message>
        <source>WATV-Wiener, band</source>
        <translation>WATV-Wiener, banda</translation>
    </message>
    <message>
        <source>Takes hiss and rumble out of lung sounds.</source>
        <translation>Quita siseo y retumbo de los ruidos pulmonares.</translation>
    </message>
    <message>
        <source>WATV-Wiener, paper</source>
        <translation>WATV-Wiener, artículo</translation>
    </message>
    <message>
        <source>Takes out white hiss, as published.</source>
        <translation>Quita el siseo blanco, tal como se publicó.</translation>
    </message>
    <message>
        <source>Takes out hiss with wavelets and total variation.</source>
        <translation>Quita el siseo con ondículas y variación total.</translation>
    </message>
    <message>
        <source>Total variation</source>
        <translation>Variación total</translation>
    </message>
    <message>
        <source>Flattens hiss and keeps sharp edges.</source>
        <translation>Aplana el siseo y conserva los bordes nítidos.</translation>
    </message>
    <message>
        <source>Wavelet, soft</source>
        <translation>Ondículas, suave</translation>
    </message>
    <message>
        <source>Takes out hiss by shrinking wavelets.</source>
        <translation>Quita el siseo reduciendo las ondículas.</translation>
    </message>
    <message>
        <source>Wavelet, hard</source>
        <translation>Ondículas, duro</translation>
    </message>
    <message>
        <source>Takes out hiss by dropping faint wavelets.</source>
        <translation>Quita el siseo descartando las ondículas débiles.</translation>
    </message>
    <message>
        <source>Smooths hiss away, and blunts clicks too.</source>
        <translation>Suaviza el siseo, y también los chasquidos.</translation>
    </message>
    <message>
        <source>Serial filters</source>
        <translation>Filtros en serie</translation>
    </message>
    <message>
        <source>Takes hiss and the heart&apos;s thump out of lung sounds.</source>
        <translation>Quita el siseo y el golpe del corazón de los ruidos pulmonares.</translation>
    </message>
    <message>
        <source>Band-pass</source>
        <translation>Paso de banda</translation>
    </message>
    <message>
        <source>Cuts rumble and hiss with a plain filter.</source>
        <translation>Corta retumbo y siseo con un filtro simple.</translation>
    </message>
    <message>
        <source>Noise inside its band stays.</source>
        <translation>El ruido dentro de su banda permanece.</translation>
    </message>
    <message>
        <source>two columns are called &quot;{}&quot;</source>
        <translation>dos columnas se llaman «{}»</translation>
    </message>
    <message>
        <source>these are not labels: no row starts with a time in seconds</source>
        <translation>no son etiquetas: ninguna fila empieza con un tiempo en segundos</translation>
    </message>
    <message>
        <source>this is Praat&apos;s binary form. Save it from Praat as a text file</source>
        <translation>es el formato binario de Praat. Guárdelo desde Praat como archivo de texto</translation>
    </message>
    <message>
        <source>this is not a text file. From a spreadsheet, save it as CSV</source>
        <translation>no es un archivo de texto. Desde una hoja de cálculo, guárdelo como CSV</translation>
    </message>
    <message>
        <source>the {} format can hold none of these labels</source>
        <translation>el formato {} no admite ninguna de estas etiquetas</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a number</source>
        <translation>«{}» no es un número</translation>
    </message>
    <message>
        <source>a time is missing</source>
        <translation>falta un tiempo</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a time</source>
        <translation>«{}» no es un tiempo</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a whole number from 0 to {}</source>
        <translation>«{}» no es un número entero de 0 a {}</translation>
    </message>
    <message>
        <source>a row that starts with a backslash needs two frequencies, and a label above it</source>
        <translation>una fila que empieza con barra invertida necesita dos frecuencias y una etiqueta encima</translation>
    </message>
    <message>
        <source>it has {} cells, not {}. If the numbers have decimal commas, separate the cells with semicolons; if the label holds a comma, put it in quotation marks</source>
        <translation>tiene {} celdas, no {}. Si los números llevan coma decimal, separe las celdas con punto y coma; si la etiqueta contiene una coma, póngala entre comillas</translation>
    </message>
    <message>
        <source>line {}: {}</source>
        <translation>línea {}: {}</translation>
    </message>
    <message>
        <source>a label cannot run from {} s to {} s</source>
        <translation>una etiqueta no puede ir de {} s a {} s</translation>
    </message>
    <message>
        <source>event {} has no &quot;{}&quot;</source>
        <translation>el evento {} no tiene «{}»</translation>
    </message>
    <message>
        <source>a number is missing or mistyped</source>
        <translation>falta un número o está mal escrito</translation>
    </message>
    <message>
        <source>{} is not a count</source>
        <translation>{} no es una cantidad</translation>
    </message>
    <message>
        <source>a text in quotation marks is missing</source>
        <translation>falta un texto entre comillas</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>unas comillas no se cierran</translation>
    </message>
    <message>
        <source>the file ends too early</source>
        <translation>el archivo termina demasiado pronto</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a kind of tier</source>
        <translation>«{}» no es un tipo de capa</translation>
    </message>
    <message>
        <source>this Praat file is not a TextGrid</source>
        <translation>este archivo de Praat no es un TextGrid</translation>
    </message>
    <message>
        <source>there is more here than the sizes above say</source>
        <translation>aquí hay más de lo que indican los tamaños anteriores</translation>
    </message>
    <message>
        <source>a label&apos;s times are impossible</source>
        <translation>los tiempos de una etiqueta son imposibles</translation>
    </message>
    <message>
        <source>it has no fingerprint</source>
        <translation>no tiene huella</translation>
    </message>
    <message>
        <source>a grade is not one of 1 to 5</source>
        <translation>una calificación no está entre 1 y 5</translation>
    </message>
    <message>
        <source>this is not the JSON export of an Auscult library</source>
        <translation>no es la exportación JSON de una biblioteca de Auscult</translation>
    </message>
    <message>
        <source>the export needs a newer Auscult</source>
        <translation>la exportación necesita un Auscult más reciente</translation>
    </message>
    <message>
        <source>recording {}: {}</source>
        <translation>grabación {}: {}</translation>
    </message>
    <message>
        <source>the recording is no longer there. Add the folder that it was moved to, and its grades and labels will follow</source>
        <translation>la grabación ya no está ahí. Añada la carpeta a la que se movió, y sus calificaciones y etiquetas la seguirán</translation>
    </message>
    <message>
        <source>there is a library here already. Back up to a new folder</source>
        <translation>aquí ya hay una biblioteca. Haga la copia en una carpeta nueva</translation>
    </message>
    <message>
        <source>there is no library here</source>
        <translation>aquí no hay ninguna biblioteca</translation>
    </message>
    <message>
        <source>the library holds an unknown kind of finding: {}</source>
        <translation>la biblioteca contiene un tipo de hallazgo desconocido: {}</translation>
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
        <translation>Foco tricuspídeo</translation>
    </message>
    <message>
        <source>Mitral</source>
        <translation>Foco mitral</translation>
    </message>
    <message>
        <source>Trachea</source>
        <translation>Tráquea</translation>
    </message>
    <message>
        <source>Front, right</source>
        <translation>Anterior derecho</translation>
    </message>
    <message>
        <source>Front, left</source>
        <translation>Anterior izquierdo</translation>
    </message>
    <message>
        <source>Side, right</source>
        <translation>Lateral derecho</translation>
    </message>
    <message>
        <source>Side, left</source>
        <translation>Lateral izquierdo</translation>
    </message>
    <message>
        <source>Back, upper left</source>
        <translation>Posterior sup. izquierdo</translation>
    </message>
    <message>
        <source>Back, upper right</source>
        <translation>Posterior sup. derecho</translation>
    </message>
    <message>
        <source>Back, lower left</source>
        <translation>Posterior inf. izquierdo</translation>
    </message>
    <message>
        <source>Back, lower right</source>
        <translation>Posterior inf. derecho</translation>
    </message>
    <message>
        <source>the library needs a newer Auscult, and was left as it is</source>
        <translation>la biblioteca necesita un Auscult más reciente, y se dejó como estaba</translation>
    </message>
    <message>
        <source>the library cannot be used: {}</source>
        <translation>no se puede usar la biblioteca: {}</translation>
    </message>
    <message>
        <source>the trained networks cannot run, because LibTorch did not load: {}</source>
        <translation>las redes entrenadas no pueden ejecutarse porque LibTorch no se cargó: {}</translation>
    </message>
    <message>
        <source>CUDA is not available: it needs an NVIDIA GPU with its driver, and Auscult built against a CUDA build of LibTorch</source>
        <translation>CUDA no está disponible: necesita una GPU NVIDIA con su controlador, y Auscult compilado con un LibTorch para CUDA</translation>
    </message>
    <message>
        <source>these weights are for {}</source>
        <translation>estos pesos son para {}</translation>
    </message>
    <message>
        <source>the weights do not fit {}: {}</source>
        <translation>los pesos no encajan en {}: {}</translation>
    </message>
    <message>
        <source>{} does not hold 16- or 32-bit floats</source>
        <translation>{} no contiene flotantes de 16 ni de 32 bits</translation>
    </message>
    <message>
        <source>the file is cut off</source>
        <translation>el archivo está truncado</translation>
    </message>
    <message>
        <source>the shape of {} does not match its size</source>
        <translation>la forma de {} no coincide con su tamaño</translation>
    </message>
    <message>
        <source>{} holds numbers that are not finite</source>
        <translation>{} contiene números no finitos</translation>
    </message>
    <message>
        <source>this is not a safetensors file</source>
        <translation>no es un archivo safetensors</translation>
    </message>
    <message>
        <source>the checksum does not match</source>
        <translation>la suma de comprobación no coincide</translation>
    </message>
    <message>
        <source>the weights are damaged: the header cannot be read</source>
        <translation>los pesos están dañados: no se puede leer la cabecera</translation>
    </message>
    <message>
        <source>the weights are damaged: {}</source>
        <translation>los pesos están dañados: {}</translation>
    </message>
    <message>
        <source>the weights are in format {}, which needs a newer Auscult</source>
        <translation>los pesos están en el formato {}, que necesita un Auscult más reciente</translation>
    </message>
    <message>
        <source>Auscultation report</source>
        <translation>Informe de auscultación</translation>
    </message>
    <message>
        <source>the page cannot be drawn</source>
        <translation>no se puede dibujar la página</translation>
    </message>
    <message>
        <source>A  Original</source>
        <translation>A  Original</translation>
    </message>
    <message>
        <source>Cannot assess: {}.</source>
        <translation>No evaluable: {}.</translation>
    </message>
    <message>
        <source>rejected by {}</source>
        <translation>rechazado por {}</translation>
    </message>
    <message>
        <source>accepted by {}</source>
        <translation>aceptado por {}</translation>
    </message>
    <message>
        <source>marked by the model</source>
        <translation>marcado por el modelo</translation>
    </message>
    <message>
        <source>{} ({:.1f} of 5, by the model)</source>
        <translation>{} ({:.1f} de 5, según el modelo)</translation>
    </message>
    <message>
        <source>A murmur lowers this figure.</source>
        <translation>Un soplo reduce esta cifra.</translation>
    </message>
    <message>
        <source>Graded {} ({}) by {}</source>
        <translation>Calificada con {} ({}) por {}</translation>
    </message>
    <message>
        <source>Labels: {}</source>
        <translation>Etiquetas: {}</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Auscult {}. Denoised by {} at {}% strength, which keeps {} to {} Hz. Findings and quality are of the original. Model versions: {}.</source>
        <translation>Auscult {}. Limpiado con {} al {} % de intensidad, que conserva de {} a {} Hz. Los hallazgos y la calidad son del original. Versiones de los modelos: {}.</translation>
    </message>
    <message>
        <source>B  Denoised by {}</source>
        <translation>B  Limpiado con {}</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>This is not a diagnosis. Auscult is for research and teaching, and is not a medical device.</source>
        <translation>Esto no es un diagnóstico. Auscult es para investigación y docencia, y no es un producto sanitario.</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Corazón</translation>
    </message>
    <message>
        <source>Lung</source>
        <translation>Pulmón</translation>
    </message>
    <message>
        <source>Crackles</source>
        <translation>Crepitantes</translation>
    </message>
    <message>
        <source>Wheeze</source>
        <translation>Sibilancias</translation>
    </message>
    <message>
        <source>Murmur</source>
        <translation>Soplo</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>Órgano</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Equipo</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>{}%</source>
        <translation>{} %</translation>
    </message>
    <message>
        <source>{} likely</source>
        <translation>{}: probable</translation>
    </message>
    <message>
        <source>{} possible</source>
        <translation>{}: posible</translation>
    </message>
    <message>
        <source>{} unlikely</source>
        <translation>{}: improbable</translation>
    </message>
    <message>
        <source>a murmur</source>
        <translation>un soplo</translation>
    </message>
    <message>
        <source>{} at {}</source>
        <translation>{} en {}</translation>
    </message>
    <message>
        <source>{} findings, starting with {}</source>
        <translation>{} hallazgos, empezando por {}</translation>
    </message>
    <message>
        <source> and </source>
        <translation> y </translation>
    </message>
    <message>
        <source>The denoiser may have removed {}.</source>
        <translation>La limpieza puede haber eliminado {}.</translation>
    </message>
    <message>
        <source>The denoiser may have added {}.</source>
        <translation>La limpieza puede haber añadido {}.</translation>
    </message>
    <message>
        <source>Judge on A.</source>
        <translation>Juzgue con A.</translation>
    </message>
    <message>
        <source>Estimated SNR {} dB, denoised {} dB</source>
        <translation>SNR estimada {} dB, limpio {} dB</translation>
    </message>
    <message>
        <source>Estimated SNR {} dB</source>
        <translation>SNR estimada {} dB</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>el archivo no existe</translation>
    </message>
    <message>
        <source>it cannot be read: {}</source>
        <translation>no se puede leer: {}</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>no es un archivo normal</translation>
    </message>
    <message>
        <source>there is no permission to read it</source>
        <translation>no hay permiso para leerlo</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>it is larger than the limit of {} MB</source>
        <translation>supera el límite de {} MB</translation>
    </message>
    <message>
        <source>its folder cannot be made: {}</source>
        <translation>no se puede crear su carpeta: {}</translation>
    </message>
    <message>
        <source>the JSON is nested too deeply</source>
        <translation>el JSON tiene demasiados niveles</translation>
    </message>
    <message>
        <source>this is not valid JSON</source>
        <translation>no es JSON válido</translation>
    </message>
    <message>
        <source>a number in the JSON is too large</source>
        <translation>un número del JSON es demasiado grande</translation>
    </message>
    <message>
        <source>the audio device &quot;{}&quot; did not start in time, since the computer is too busy. Try again, and restart Auscult if that fails</source>
        <translation>el dispositivo de audio «{}» no arrancó a tiempo, porque el equipo está demasiado ocupado. Inténtelo de nuevo y, si falla, reinicie Auscult</translation>
    </message>
    <message>
        <source>Takes out the other organ, voices, crying, handling, tones and hiss.</source>
        <translation>Quita el otro órgano, voces, llanto, roces, tonos y siseo.</translation>
    </message>
    <message>
        <source>a review is of an unknown kind of finding</source>
        <translation>una revisión es de un tipo de hallazgo desconocido</translation>
    </message>
    <message>
        <source>grades that replaced earlier ones of the same name: {}</source>
        <translation>calificaciones que sustituyeron a otras del mismo nombre: {}</translation>
    </message>
    <message>
        <source>passed over, because your own work differs: {}</source>
        <translation>omitidos, porque su propio trabajo difiere: {}</translation>
    </message>
    <message>
        <source>passed over, because you have a later version: {}</source>
        <translation>omitidos, porque usted tiene una versión posterior: {}</translation>
    </message>
    <message>
        <source>passed over, because you had deleted them: {}</source>
        <translation>omitidos, porque usted los había borrado: {}</translation>
    </message>
    <message>
        <source>details passed over, because yours differ: {}</source>
        <translation>datos omitidos, porque los suyos difieren: {}</translation>
    </message>
    <message>
        <source>some of its pages are corrupt</source>
        <translation>algunas de sus páginas están corruptas</translation>
    </message>
    <message>
        <source>the library is damaged ({}), and nothing is written to it. Restore a backup</source>
        <translation>la biblioteca está dañada ({}) y no se escribe nada en ella. Restaure una copia de seguridad</translation>
    </message>
    <message>
        <source>these weights are for &quot;{}&quot;, which is none of Auscult&apos;s models</source>
        <translation>estos pesos son para «{}», que no es ninguno de los modelos de Auscult</translation>
    </message>
    <message>
        <source>In B: {}</source>
        <translation>En B: {}</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is left out.</source>
        <translation>A ciegas: se omite lo que dicen los modelos y otros evaluadores.</translation>
    </message>
    <message>
        <source>Little was removed, except at {}.</source>
        <translation>Se eliminó poco, salvo en {}.</translation>
    </message>
    <message>
        <source>Little was removed.</source>
        <translation>Se eliminó poco.</translation>
    </message>
    <message>
        <source>The noise fell by {} dB. Most was removed at {}.</source>
        <translation>El ruido bajó {} dB. Donde más se eliminó fue en {}.</translation>
    </message>
    <message>
        <source>The noise fell by {} dB.</source>
        <translation>El ruido bajó {} dB.</translation>
    </message>
    <message>
        <source>B could not be checked for a loss of heart sounds.</source>
        <translation>No se pudo comprobar si B perdió ruidos cardíacos.</translation>
    </message>
    <message>
        <source>What was removed repeats with the beat, so B may lack part of the heart. Judge on A.</source>
        <translation>Lo eliminado se repite con el latido, así que a B puede faltarle parte del corazón. Juzgue con A.</translation>
    </message>
    <message>
        <source>A clear heart beat was removed. If this is a recording of the heart, B lacks it: choose Heart.</source>
        <translation>Se eliminó un latido claro. Si es una grabación del corazón, a B le falta: elija Corazón.</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>no hay memoria suficiente</translation>
    </message>
    <message>
        <source>it sounds like breathing, with no heart to be heard</source>
        <translation>suena a respiración, sin que se oiga el corazón</translation>
    </message>
    <message>
        <source>it sounds like the noise of a room, a machine or a hand, not a chest</source>
        <translation>suena al ruido de una sala, una máquina o una mano, no a un tórax</translation>
    </message>
    <message>
        <source>{} uncertain</source>
        <translation>{}: incierto</translation>
    </message>
    <message>
        <source>breathing</source>
        <translation>respiración</translation>
    </message>
    <message>
        <source>heart alone</source>
        <translation>solo corazón</translation>
    </message>
    <message>
        <source>voices</source>
        <translation>voces</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>ruido</translation>
    </message>
    <message>
        <source>faint or disturbed</source>
        <translation>débil o con interferencias</translation>
    </message>
    <message>
        <source>Left out: {} stretches, {} s in all.</source>
        <translation>Se excluyen {} tramos, {} s en total.</translation>
    </message>
    <message>
        <source>Left out: {}.</source>
        <translation>Se excluye: {}.</translation>
    </message>
    <message>
        <source>The sound moves from the heart to the lungs at {}.</source>
        <translation>El sonido pasa del corazón a los pulmones en {}.</translation>
    </message>
    <message>
        <source>The sound moves from the lungs to the heart at {}.</source>
        <translation>El sonido pasa de los pulmones al corazón en {}.</translation>
    </message>
    <message>
        <source>This could be a heart or lungs, so B keeps both.</source>
        <translation>Podría ser corazón o pulmón, así que B conserva ambos.</translation>
    </message>
    <message>
        <source>it looks like an ECG or a pulse wave, not a sound</source>
        <translation>parece un ECG o una onda de pulso, no un sonido</translation>
    </message>
    <message>
        <source>{} is missing or cannot be read.</source>
        <translation>{} falta o no se puede leer.</translation>
    </message>
    <message>
        <source>{} has no site, so it is not on the map.</source>
        <translation>{} no tiene zona, así que no figura en el mapa.</translation>
    </message>
    <message>
        <source>{} recordings have no site, so they are not on the map.</source>
        <translation>{} grabaciones no tienen zona, así que no figuran en el mapa.</translation>
    </message>
    <message>
        <source>{} has {} takes, of which {} counts.</source>
        <translation>{} tiene {} tomas, de las que cuenta {}.</translation>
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
        <translation>I</translation>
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
        <translation>continuo</translation>
    </message>
    <message>
        <source>early systolic</source>
        <translation>protosistólico</translation>
    </message>
    <message>
        <source>mid-systolic</source>
        <translation>mesosistólico</translation>
    </message>
    <message>
        <source>late systolic</source>
        <translation>telesistólico</translation>
    </message>
    <message>
        <source>holosystolic</source>
        <translation>holosistólico</translation>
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
        <translation>en meseta</translation>
    </message>
    <message>
        <source>crescendo</source>
        <translation>creciente</translation>
    </message>
    <message>
        <source>decrescendo</source>
        <translation>decreciente</translation>
    </message>
    <message>
        <source>crescendo–decrescendo</source>
        <translation>creciente–decreciente</translation>
    </message>
    <message>
        <source>low-pitched ({} Hz)</source>
        <translation>de tono bajo ({} Hz)</translation>
    </message>
    <message>
        <source>medium-pitched ({} Hz)</source>
        <translation>de tono medio ({} Hz)</translation>
    </message>
    <message>
        <source>high-pitched ({} Hz)</source>
        <translation>de tono alto ({} Hz)</translation>
    </message>
    <message>
        <source>An extra sound repeats early in diastole, {} ms after S2.</source>
        <translation>Un ruido añadido se repite al inicio de la diástole, {} ms después de R2.</translation>
    </message>
    <message>
        <source>An extra sound repeats late in diastole, {} ms after S2.</source>
        <translation>Un ruido añadido se repite al final de la diástole, {} ms después de R2.</translation>
    </message>
    <message>
        <source>Not every site could be assessed.</source>
        <translation>No se pudieron evaluar todas las zonas.</translation>
    </message>
    <message>
        <source>It is suspected, but too weakly to say.</source>
        <translation>Se sospecha, pero no lo bastante para afirmarlo.</translation>
    </message>
    <message>
        <source>The sound is too poor to rule it out.</source>
        <translation>El sonido es demasiado malo para descartarlo.</translation>
    </message>
    <message>
        <source>{} present</source>
        <translation>{}: presencia</translation>
    </message>
    <message>
        <source>{} absent</source>
        <translation>{}: ausencia</translation>
    </message>
    <message>
        <source>{} unknown</source>
        <translation>{}: sin determinar</translation>
    </message>
    <message>
        <source>loudest at {}</source>
        <translation>más intenso en {}</translation>
    </message>
    <message>
        <source>clearest at {}</source>
        <translation>más claro en {}</translation>
    </message>
    <message>
        <source>: </source>
        <translation>: </translation>
    </message>
    <message>
        <source>The chance of it is {}.</source>
        <translation>La probabilidad de que exista es del {}.</translation>
    </message>
    <message>
        <source>Sites assessed: {} of {}.</source>
        <translation>Zonas evaluadas: {} de {}.</translation>
    </message>
    <message>
        <source>loud</source>
        <translation>fuerte</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>suave</translation>
    </message>
    <message>
        <source>a rhonchus of about {} Hz</source>
        <translation>un roncus de unos {} Hz</translation>
    </message>
    <message>
        <source>about {} Hz</source>
        <translation>unos {} Hz</translation>
    </message>
    <message>
        <source>several tones</source>
        <translation>varios tonos</translation>
    </message>
    <message>
        <source>one tone</source>
        <translation>un tono</translation>
    </message>
    <message>
        <source>{} of the breath</source>
        <translation>el {} de la respiración</translation>
    </message>
    <message>
        <source>in expiration</source>
        <translation>en la espiración</translation>
    </message>
    <message>
        <source>in inspiration</source>
        <translation>en la inspiración</translation>
    </message>
    <message>
        <source>too faint to count</source>
        <translation>demasiado débiles para contarlos</translation>
    </message>
    <message>
        <source>early in inspiration</source>
        <translation>al inicio de la inspiración</translation>
    </message>
    <message>
        <source>late in inspiration</source>
        <translation>al final de la inspiración</translation>
    </message>
    <message>
        <source>fine (two cycles in {:.1f} ms)</source>
        <translation>finos (dos ciclos en {:.1f} ms)</translation>
    </message>
    <message>
        <source>coarse (two cycles in {:.1f} ms)</source>
        <translation>gruesos (dos ciclos en {:.1f} ms)</translation>
    </message>
    <message>
        <source>about {} in a breath</source>
        <translation>unos {} por respiración</translation>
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
        <translation>{} latidos por minuto</translation>
    </message>
    <message>
        <source>{} breaths a minute</source>
        <translation>{} respiraciones por minuto</translation>
    </message>
    <message>
        <source>Quality: {}</source>
        <translation>Calidad: {}</translation>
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
        <translation>Sin grabar</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>Sin hallazgos</translation>
    </message>
    <message>
        <source>Uncertain</source>
        <translation>Incierto</translation>
    </message>
    <message>
        <source>A finding</source>
        <translation>Un hallazgo</translation>
    </message>
    <message>
        <source>Cannot assess</source>
        <translation>No evaluable</translation>
    </message>
    <message>
        <source>Recording {}</source>
        <translation>Grabación {}</translation>
    </message>
    <message>
        <source>Examination report</source>
        <translation>Informe de la exploración</translation>
    </message>
    <message>
        <source>The originals, all from 0 to {:.0f} s and to ±{:.2g} of full scale. For a heart, the typical beat is at the right.</source>
        <translation>Los originales, todos de 0 a {:.0f} s y hasta ±{:.2g} de la escala completa. En el corazón, el latido típico está a la derecha.</translation>
    </message>
    <message>
        <source>Breaths</source>
        <translation>Respiración</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>A dashed mark is the model&apos;s. A person accepted a solid one, and rejected one that is struck through.</source>
        <translation>Una marca discontinua es del modelo. Una persona aceptó las sólidas y rechazó las tachadas.</translation>
    </message>
    <message>
        <source>More on the next page.</source>
        <translation>Sigue en la página siguiente.</translation>
    </message>
    <message>
        <source>The typical beat, of {}</source>
        <translation>El latido típico, de {}</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>Marcas</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>Exploración</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Only the first {} s are here.</source>
        <translation>Aquí solo están los primeros {} s.</translation>
    </message>
    <message>
        <source>The findings and the dashed marks are a model&apos;s, and are of A. A denoiser can weaken a soft sound, so judge on A, with headphones.</source>
        <translation>Los hallazgos y las marcas discontinuas son de un modelo, y se refieren a A. La limpieza puede debilitar un sonido suave: juzgue con A y con auriculares.</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The BCP 47 tag of this translation&apos;s own language.</extracomment>
        <translation>es</translation>
    </message>
    <message>
        <source>Front, lower right</source>
        <translation>Anterior inf. derecho</translation>
    </message>
    <message>
        <source>Front, lower left</source>
        <translation>Anterior inf. izquierdo</translation>
    </message>
    <message>
        <source>Back, left</source>
        <translation>Posterior izquierdo</translation>
    </message>
    <message>
        <source>Back, right</source>
        <translation>Posterior derecho</translation>
    </message>
    <message>
        <source>S1</source>
        <translation>R1</translation>
    </message>
    <message>
        <source>S2</source>
        <translation>R2</translation>
    </message>
    <message>
        <source>S1, S2</source>
        <translation>R1, R2</translation>
    </message>
    <message>
        <source>The clear sites outweigh a faint suspicion: listen to it.</source>
        <translation>Las zonas sin hallazgos pesan más que una leve sospecha: escúchela.</translation>
    </message>
    <message>
        <source>A file that you loaded, aligned to A.</source>
        <translation>Un archivo que usted cargó, alineado con A.</translation>
    </message>
    <message>
        <source>another method has this name. Rename the file</source>
        <translation>otro método tiene este nombre. Cambie el nombre del archivo</translation>
    </message>
    <message>
        <source>the program was stopped after {:.0f} s. If it needs longer, raise timeout_s</source>
        <translation>se detuvo el programa tras {:.0f} s. Si necesita más, aumente timeout_s</translation>
    </message>
    <message>
        <source>the program crashed</source>
        <translation>el programa se cerró de forma inesperada</translation>
    </message>
    <message>
        <source>the program failed with status {}</source>
        <translation>el programa falló con el estado {}</translation>
    </message>
    <message>
        <source>the program wrote no sound file that can be read</source>
        <translation>el programa no escribió un archivo de sonido legible</translation>
    </message>
    <message>
        <source>the program&apos;s output has the wrong length or rate: {} samples at {} Hz, for {} at {} Hz</source>
        <translation>la salida del programa tiene otra duración o frecuencia: {} muestras a {} Hz, en vez de {} a {} Hz</translation>
    </message>
    <message>
        <source>the program&apos;s output is faulty: {}</source>
        <translation>la salida del programa es defectuosa: {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is missing or wrong. It should be like {}</source>
        <translation>&quot;{}&quot; falta o es incorrecto. Debe ser como {}</translation>
    </message>
    <message>
        <source>this does not describe a denoiser</source>
        <translation>esto no describe un método de limpieza</translation>
    </message>
    <message>
        <source>it needs a newer Auscult</source>
        <translation>necesita un Auscult más reciente</translation>
    </message>
    <message>
        <source>A program of your own.</source>
        <translation>Un programa suyo.</translation>
    </message>
    <message>
        <source>it is not empty. A data set needs a new folder</source>
        <translation>no está vacía. Un conjunto de datos necesita una carpeta nueva</translation>
    </message>
    <message>
        <source>there is nothing to export</source>
        <translation>no hay nada que exportar</translation>
    </message>
    <message>
        <source>recordings with no patient, each of which counts as one: {}</source>
        <translation>grabaciones sin paciente, cada una contada como uno: {}</translation>
    </message>
    <message>
        <source>recordings with no organ: {}</source>
        <translation>grabaciones sin órgano: {}</translation>
    </message>
    <message>
        <source>recordings with unsettled labels, all of which were kept: {}</source>
        <translation>grabaciones con etiquetas sin resolver, que se conservaron: {}</translation>
    </message>
    <message>
        <source>files that say neither normal nor a finding, and teach no classifier: {}</source>
        <translation>archivos que no indican normal ni un hallazgo, y no entrenan clasificadores: {}</translation>
    </message>
    <message>
        <source>it has more cells than the header</source>
        <translation>tiene más celdas que el encabezado</translation>
    </message>
    <message>
        <source>no recording matches</source>
        <translation>ninguna grabación coincide</translation>
    </message>
    <message>
        <source>{} recordings match. Give more of the path</source>
        <translation>coinciden {} grabaciones. Indique más de la ruta</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a date</source>
        <translation>&quot;{}&quot; no es una fecha</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a known site</source>
        <translation>&quot;{}&quot; no es una zona conocida</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is neither heart nor lung</source>
        <translation>&quot;{}&quot; no es corazón ni pulmón</translation>
    </message>
    <message>
        <source>line {} names that recording better</source>
        <translation>la línea {} nombra mejor esa grabación</translation>
    </message>
    <message>
        <source>line {} names the same recording, and they differ</source>
        <translation>la línea {} nombra la misma grabación, y difieren</translation>
    </message>
    <message>
        <source>no row names its columns. Put one on top, such as file,patient,diagnosis</source>
        <translation>ninguna fila nombra las columnas. Ponga una arriba, como archivo,paciente,diagnóstico</translation>
    </message>
    <message>
        <source>no column names a recording of the library. Add the recordings first, and call their column file</source>
        <translation>ninguna columna nombra una grabación de la biblioteca. Añada antes las grabaciones y llame archivo a su columna</translation>
    </message>
    <message>
        <source>the figure has too many pixels. Lower its size or its resolution</source>
        <translation>la figura tiene demasiados píxeles. Reduzca su tamaño o su resolución</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Removed by {}</source>
        <translation>Eliminado por {}</translation>
    </message>
    <message>
        <source>a figure&apos;s name must end in .svg, .pdf or .png</source>
        <translation>el nombre de una figura debe terminar en .svg, .pdf o .png</translation>
    </message>
    <message>
        <source>there is nothing to draw in that span and band</source>
        <translation>no hay nada que dibujar en ese tramo y esa banda</translation>
    </message>
    <message>
        <source>the figure is too small for so many panes</source>
        <translation>la figura es demasiado pequeña para tantos paneles</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitud</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frecuencia (Hz)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tiempo (s)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>Nivel (dB)</translation>
    </message>
    <message>
        <source>the program {} cannot be started. Check that it is there, and executable</source>
        <translation>no se puede iniciar el programa {}. Compruebe que existe y es ejecutable</translation>
    </message>
    <message>
        <source>channel {} looks like an ECG, so channel {} is used as the sound</source>
        <translation>el canal {} parece un ECG, así que el canal {} se usa como sonido</translation>
    </message>
    <message>
        <source>it holds an ECG, and no sound</source>
        <translation>contiene un ECG y ningún sonido</translation>
    </message>
    <message>
        <source>it needs mending, and no copy could be made: {}</source>
        <translation>hay que repararlo y no se pudo hacer una copia: {}</translation>
    </message>
    <message>
        <source>this EDF file is not continuous. Split it at its gaps</source>
        <translation>este archivo EDF no es continuo. Divídalo por sus huecos</translation>
    </message>
    <message>
        <source>{} files need FFmpeg&apos;s libraries, which did not load: {}</source>
        <translation>los archivos {} necesitan las bibliotecas de FFmpeg, que no se cargaron: {}</translation>
    </message>
    <message>
        <source>this {} file has no sound track</source>
        <translation>este archivo {} no tiene pista de sonido</translation>
    </message>
    <message>
        <source>the sound in this {} file has a coding that cannot be read</source>
        <translation>el sonido de este archivo {} tiene una codificación que no se puede leer</translation>
    </message>
    <message>
        <source>the header claims too little sound; the {:.1f} s that the file holds are used</source>
        <translation>la cabecera declara menos sonido del que hay; se usan los {:.1f} s que contiene el archivo</translation>
    </message>
    <message>
        <source>the file is damaged, first at {:.1f} s; all that could be decoded is used, with silence for the rest</source>
        <translation>el archivo está dañado, por primera vez en {:.1f} s; se usa todo lo que se pudo decodificar, con silencio en el resto</translation>
    </message>
    <message>
        <source>&quot;{}&quot; must lie beside the header</source>
        <translation>«{}» debe estar junto a la cabecera</translation>
    </message>
    <message>
        <source>files that are not sound were passed over ({}): {}</source>
        <translation>se omitieron archivos que no son de sonido ({}): {}</translation>
    </message>
    <message>
        <source>the header of this {} file is damaged or cut off</source>
        <translation>la cabecera de este archivo {} está dañada o cortada</translation>
    </message>
    <message>
        <source>this is not a sound file, or its header is damaged or cut off. Auscult reads WAV, FLAC, Ogg, MP3, AIFF, phones&apos; recordings and videos, EDF and WFDB</source>
        <translation>no es un archivo de sonido, o su cabecera está dañada o cortada. Auscult lee WAV, FLAC, Ogg, MP3, AIFF, grabaciones y vídeos de teléfonos, EDF y WFDB</translation>
    </message>
    <message>
        <source>the recording reached the limit of 12 hours</source>
        <translation>la grabación alcanzó el límite de 12 horas</translation>
    </message>
    <message>
        <source>WFDB has no format {}</source>
        <translation>WFDB no tiene el formato {}</translation>
    </message>
    <message>
        <source>the signal&apos;s format is missing or mistyped</source>
        <translation>falta el formato de la señal o está mal escrito</translation>
    </message>
    <message>
        <source>the record has several segments. Open the header of one of them</source>
        <translation>el registro tiene varios segmentos. Abra la cabecera de uno de ellos</translation>
    </message>
    <message>
        <source>the count of signals or their rate is missing</source>
        <translation>falta el número de señales o su frecuencia</translation>
    </message>
    <message>
        <source>the columns must include &quot;start&quot; and one more that is known</source>
        <translation>las columnas deben incluir «start» y otra más que se conozca</translation>
    </message>
    <message>
        <source>the header that starts with &quot;{}&quot; is not understood. What do the columns hold?</source>
        <translation>no se entiende la cabecera que empieza por «{}». ¿Qué contienen las columnas?</translation>
    </message>
    <message>
        <source>Start, end and text</source>
        <translation>Inicio, fin y texto</translation>
    </message>
    <message>
        <source>Start, duration and text</source>
        <translation>Inicio, duración y texto</translation>
    </message>
    <message>
        <source>Time, value and text</source>
        <translation>Tiempo, valor y texto</translation>
    </message>
    <message>
        <source>this XML is neither ELAN&apos;s nor Sonic Visualiser&apos;s</source>
        <translation>este XML no es de ELAN ni de Sonic Visualiser</translation>
    </message>
    <message>
        <source>this JSON is neither SPRSound&apos;s nor Label Studio&apos;s</source>
        <translation>este JSON no es de SPRSound ni de Label Studio</translation>
    </message>
    <message>
        <source>it holds the labels of {} recordings. Which is meant?</source>
        <translation>contiene las etiquetas de {} grabaciones. ¿De cuál se trata?</translation>
    </message>
    <message>
        <source>it holds the labels of {} recordings, and it is not clear that any is &quot;{}&quot;. Which is meant?</source>
        <translation>contiene las etiquetas de {} grabaciones y no está claro que alguna sea «{}». ¿De cuál se trata?</translation>
    </message>
    <message>
        <source>these labels were made for &quot;{}&quot;</source>
        <translation>estas etiquetas se hicieron para «{}»</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Milisegundos</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Muestras</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>{}. In what unit are its times?</source>
        <translation>{}. ¿En qué unidad están sus tiempos?</translation>
    </message>
    <message>
        <source>its times are whole numbers of up to {:.0f}</source>
        <translation>sus tiempos son números enteros de hasta {:.0f}</translation>
    </message>
    <message>
        <source>its labels run to {:.1f} s, but the recording ends at {:.1f} s</source>
        <translation>sus etiquetas llegan hasta {:.1f} s, pero la grabación termina en {:.1f} s</translation>
    </message>
    <message>
        <source>what does the column &quot;{}&quot; hold?</source>
        <translation>¿qué contiene la columna «{}»?</translation>
    </message>
    <message>
        <source>The end of each label</source>
        <translation>El fin de cada etiqueta</translation>
    </message>
    <message>
        <source>A value at each time</source>
        <translation>Un valor en cada instante</translation>
    </message>
    <message>
        <source>no column is called &quot;label&quot;. Which holds the labels&apos; text?</source>
        <translation>ninguna columna se llama «label». ¿Cuál contiene el texto de las etiquetas?</translation>
    </message>
    <message>
        <source>no column is called &quot;{}&quot;</source>
        <translation>ninguna columna se llama «{}»</translation>
    </message>
    <message>
        <source>the number after each time is taken as a value, not as its text</source>
        <translation>el número que sigue a cada tiempo se toma como un valor, no como su texto</translation>
    </message>
    <message>
        <source>it has no header. What does its first column hold?</source>
        <translation>no tiene cabecera. ¿Qué contiene su primera columna?</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Grabaciones</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>Niveles</translation>
    </message>
    <message>
        <source>it has no header. What does its second column hold?</source>
        <translation>no tiene cabecera. ¿Qué contiene su segunda columna?</translation>
    </message>
    <message>
        <source>this is not one of Label Studio&apos;s tasks</source>
        <translation>esto no es una tarea de Label Studio</translation>
    </message>
    <message>
        <source>task {}: {}</source>
        <translation>tarea {}: {}</translation>
    </message>
    <message>
        <source>its times are in samples, and the rate is not known. Put it beside its recording, or give --rate</source>
        <translation>sus tiempos están en muestras y no se conoce la frecuencia. Póngalo junto a su grabación o indique --rate</translation>
    </message>
    <message>
        <source>SPRSound has only fine and coarse crackles, so plain ones are written as fine</source>
        <translation>SPRSound solo tiene crepitantes finos y gruesos, así que los demás se escriben como finos</translation>
    </message>
    <message>
        <source>there is no tier {}</source>
        <translation>no existe el nivel {}</translation>
    </message>
    <message>
        <source>the XML is damaged or cut off</source>
        <translation>el XML está dañado o cortado</translation>
    </message>
    <message>
        <source>{} To answer, import it in the window, or run auscult-cli labels convert on it</source>
        <translation>{} Para responder, impórtelo en la ventana o ejecute auscult-cli labels convert con él</translation>
    </message>
    <message>
        <source>an entry of the JSON is of the wrong kind</source>
        <translation>una entrada del JSON es de un tipo incorrecto</translation>
    </message>
    <message>
        <source>the entry &quot;{}&quot; is missing from the JSON</source>
        <translation>falta la entrada «{}» en el JSON</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is unclear as a count of samples. Write it with no separator</source>
        <translation>«{}» no está claro como número de muestras. Escríbalo sin separador</translation>
    </message>
    <message>
        <source>someone in another library is also called {}, so this export is filed under {}</source>
        <translation>alguien de otra biblioteca también se llama {}, así que esta exportación se archiva como {}</translation>
    </message>
    <message>
        <source>removed, because their author has deleted them: {}</source>
        <translation>eliminados, porque su autor los ha borrado: {}</translation>
    </message>
    <message>
        <source>it has no patient called {}</source>
        <translation>no tiene ningún paciente llamado {}</translation>
    </message>
    <message>
        <source>this copy cannot be changed, and may still hold the patient. Delete it</source>
        <translation>esta copia no se puede modificar y aún puede contener al paciente. Bórrela</translation>
    </message>
    <message>
        <source>its file is missing or empty, though it has backups</source>
        <translation>su archivo falta o está vacío, aunque tiene copias de seguridad</translation>
    </message>
    <message>
        <source>The takes disagree: it is likely in {}, and not in the others.</source>
        <translation>Las tomas no coinciden: es probable en {}, y no en las demás.</translation>
    </message>
    <message>
        <source>Noise would hide a soft murmur. Record again in quiet, with the breath held.</source>
        <translation>El ruido ocultaría un soplo suave. Grabe de nuevo en silencio y en apnea.</translation>
    </message>
    <message>
        <source>These takes would hide a soft diastolic murmur. Record with both the diaphragm and the bell, in quiet.</source>
        <translation>Estas tomas ocultarían un soplo diastólico suave. Grabe con el diafragma y con la campana, en silencio.</translation>
    </message>
    <message>
        <source>No systolic murmur; diastole not assessed</source>
        <translation>Sin soplo sistólico; diástole no evaluada</translation>
    </message>
    <message>
        <source>{} not assessed</source>
        <translation>{}: sin evaluar</translation>
    </message>
    <message>
        <source>with a diastolic one too</source>
        <translation>también con uno diastólico</translation>
    </message>
    <message>
        <source>with a systolic one too</source>
        <translation>también con uno sistólico</translation>
    </message>
    <message>
        <source>regular with early beats</source>
        <translation>regular con latidos prematuros</translation>
    </message>
    <message>
        <source>{} suspected at: {}.</source>
        <translation>Sospecha de {} en: {}.</translation>
    </message>
    <message>
        <source>an extra sound ({})</source>
        <translation>un ruido añadido ({})</translation>
    </message>
    <message>
        <source>Systolic murmur</source>
        <translation>Soplo sistólico</translation>
    </message>
    <message>
        <source>Diastolic murmur</source>
        <translation>Soplo diastólico</translation>
    </message>
    <message>
        <source>S3</source>
        <translation>R3</translation>
    </message>
    <message>
        <source>S4</source>
        <translation>R4</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Opening snap</source>
        <translation>Chasquido de apertura</translation>
    </message>
    <message>
        <source>Split S2</source>
        <translation>R2 desdoblado</translation>
    </message>
    <message>
        <source>This recording would hide a soft, high murmur. Record again with the diaphragm, in quiet.</source>
        <translation>Esta grabación ocultaría un soplo suave y agudo. Grabe de nuevo con el diafragma, en silencio.</translation>
    </message>
    <message>
        <source>This recording would hide a low rumble. Record again with the bell, and with no filter.</source>
        <translation>Esta grabación ocultaría un retumbo grave. Grabe de nuevo con la campana y sin filtro.</translation>
    </message>
    <message>
        <source>Not assessed: {}.</source>
        <translation>Sin evaluar: {}.</translation>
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
        <translation>Añadido</translation>
    </message>
    <message>
        <source>it is not known to be an earlier result of the same input, and was left as it is. Choose another name, or delete it</source>
        <translation>no consta que sea un resultado anterior de la misma entrada, y se ha dejado como estaba. Elija otro nombre o bórrelo</translation>
    </message>
    <message>
        <source>channel {} holds only steady noise, so channel {} is used as the sound</source>
        <translation>el canal {} solo contiene ruido constante, así que se usa el canal {} como sonido</translation>
    </message>
    <message>
        <source>its rate, {} Hz, is outside the range of 0.5 to 192 kHz</source>
        <translation>su frecuencia de muestreo, {} Hz, está fuera del intervalo de 0,5 a 192 kHz</translation>
    </message>
    <message>
        <source>its samples are 64-bit integers, which sound files do not use. Save it with 16-bit integers, as in astype(&apos;int16&apos;), or with floats</source>
        <translation>sus muestras son enteros de 64 bits, que los archivos de sonido no usan. Guárdelo con enteros de 16 bits, como en astype(&apos;int16&apos;), o en coma flotante</translation>
    </message>
    <message>
        <source>a sample is missing or is not a number</source>
        <translation>falta una muestra o no es un número</translation>
    </message>
    <message>
        <source>no column of times gives its rate. What is it? Put it in the name, as in heart_4000Hz.csv</source>
        <translation>ninguna columna de tiempos da su frecuencia de muestreo. ¿Cuál es? Póngala en el nombre, como en heart_4000Hz.csv</translation>
    </message>
    <message>
        <source>a conclusion needs a newer Auscult</source>
        <translation>una conclusión necesita un Auscult más reciente</translation>
    </message>
    <message>
        <source>Stridor</source>
        <translation>Estridor</translation>
    </message>
    <message>
        <source>Pleural rub</source>
        <translation>Roce pleural</translation>
    </message>
    <message>
        <source>Solid: the clinician&apos;s. Outlined: the model&apos;s.</source>
        <translation>Relleno: del clínico. Contorno: del modelo.</translation>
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
        <translation>Normal en: {}.</translation>
    </message>
    <message>
        <source>grade {}/{}</source>
        <translation>grado {}/{}</translation>
    </message>
    <message>
        <source>Amended by {}</source>
        <translation>Rectificado por {}</translation>
    </message>
    <message>
        <source>Signed by {}</source>
        <translation>Firmado por {}</translation>
    </message>
    <message>
        <source>blowing</source>
        <translation>aspirativo</translation>
    </message>
    <message>
        <source>harsh</source>
        <translation>rudo</translation>
    </message>
    <message>
        <source>rumbling</source>
        <translation>retumbante</translation>
    </message>
    <message>
        <source>musical</source>
        <translation>musical</translation>
    </message>
    <message>
        <source>vibratory</source>
        <translation>vibratorio</translation>
    </message>
    <message>
        <source>machinery-like</source>
        <translation>en maquinaria</translation>
    </message>
    <message>
        <source>no radiation</source>
        <translation>sin irradiación</translation>
    </message>
    <message>
        <source>radiating to the carotids</source>
        <translation>irradiado a las carótidas</translation>
    </message>
    <message>
        <source>radiating to the axilla</source>
        <translation>irradiado a la axila</translation>
    </message>
    <message>
        <source>radiating below the left clavicle</source>
        <translation>irradiado bajo la clavícula izquierda</translation>
    </message>
    <message>
        <source>radiating to the back</source>
        <translation>irradiado a la espalda</translation>
    </message>
    <message>
        <source>Heard at: {}.</source>
        <translation>Se ausculta en: {}.</translation>
    </message>
    <message>
        <source>Impression: {}</source>
        <translation>Impresión: {}</translation>
    </message>
    <message>
        <source>Plan: {}</source>
        <translation>Plan: {}</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Sin revisar</translation>
    </message>
    <message>
        <source>A draft by {}, not signed</source>
        <translation>Borrador de {}, sin firmar</translation>
    </message>
    <message>
        <source>an amendment is not signed yet</source>
        <translation>hay una rectificación aún sin firmar</translation>
    </message>
    <message>
        <source>takes were added since</source>
        <translation>se añadieron tomas después</translation>
    </message>
    <message>
        <source>Signed: {}</source>
        <translation>Firmado: {}</translation>
    </message>
    <message>
        <source>Draft: {}</source>
        <translation>Borrador: {}</translation>
    </message>
    <message>
        <source>The model&apos;s reading, which is no clinician&apos;s word</source>
        <translation>Lectura del modelo, que no es el juicio de un clínico</translation>
    </message>
    <message>
        <source>Auscultation</source>
        <translation>Auscultación</translation>
    </message>
    <message>
        <source>at both bases</source>
        <translation>en ambas bases</translation>
    </message>
    <message>
        <source>on both sides</source>
        <translation>en ambos lados</translation>
    </message>
    <message>
        <source>at the left base only</source>
        <translation>solo en la base izquierda</translation>
    </message>
    <message>
        <source>on the left only</source>
        <translation>solo a la izquierda</translation>
    </message>
    <message>
        <source>at the right base only</source>
        <translation>solo en la base derecha</translation>
    </message>
    <message>
        <source>on the right only</source>
        <translation>solo a la derecha</translation>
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
        <translation>Un oyente lo ha marcado.</translation>
    </message>
    <message>
        <source>A listener has rejected the model&apos;s marks.</source>
        <translation>Un oyente ha rechazado las marcas del modelo.</translation>
    </message>
    <message>
        <source>{} confirmed</source>
        <translation>{}: confirmado</translation>
    </message>
    <message>
        <source>{} rejected</source>
        <translation>{}: rechazado</translation>
    </message>
    <message>
        <source>this is Excel&apos;s old format. Save it as .xlsx or CSV</source>
        <translation>este es el formato antiguo de Excel. Guárdelo como .xlsx o CSV</translation>
    </message>
    <message>
        <source>this is no .xlsx workbook, or it is damaged. Save it as CSV</source>
        <translation>no es un libro .xlsx, o está dañado. Guárdelo como CSV</translation>
    </message>
    <message>
        <source>a patient&apos;s record needs a newer Auscult</source>
        <translation>la ficha de un paciente necesita un Auscult más reciente</translation>
    </message>
    <message>
        <source>Right carotid</source>
        <translation>Carótida derecha</translation>
    </message>
    <message>
        <source>Left carotid</source>
        <translation>Carótida izquierda</translation>
    </message>
    <message>
        <source>Below the left clavicle</source>
        <translation>Bajo la clavícula izquierda</translation>
    </message>
    <message>
        <source>Left axilla</source>
        <translation>Axila izquierda</translation>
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
        <translation>Decúbito supino</translation>
    </message>
    <message>
        <source>On the left side</source>
        <translation>Decúbito lateral izquierdo</translation>
    </message>
    <message>
        <source>Leaning forward</source>
        <translation>Inclinado hacia delante</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>De pie</translation>
    </message>
    <message>
        <source>Squatting</source>
        <translation>En cuclillas</translation>
    </message>
    <message>
        <source>Valsalva</source>
        <translation>Valsalva</translation>
    </message>
    <message>
        <source>Handgrip</source>
        <translation>Prensión manual</translation>
    </message>
    <message>
        <source>Breath held</source>
        <translation>En apnea</translation>
    </message>
    <message>
        <source>Forced expiration</source>
        <translation>Espiración forzada</translation>
    </message>
    <message>
        <source>After a cough</source>
        <translation>Tras toser</translation>
    </message>
    <message>
        <source>After exercise</source>
        <translation>Tras el ejercicio</translation>
    </message>
    <message>
        <source>female</source>
        <translation>mujer</translation>
    </message>
    <message>
        <source>male</source>
        <translation>varón</translation>
    </message>
    <message>
        <source>other</source>
        <translation>otro</translation>
    </message>
    <message>
        <source>{} years</source>
        <translation>{} años</translation>
    </message>
    <message>
        <source>{} mo</source>
        <translation>{} m</translation>
    </message>
    <message>
        <source>{}–{} beats a minute</source>
        <translation>{}–{} latidos por minuto</translation>
    </message>
    <message>
        <source>{}–{} breaths a minute</source>
        <translation>{}–{} respiraciones por minuto</translation>
    </message>
    <message>
        <source>The heart is fast for this age.</source>
        <translation>El corazón va rápido para esta edad.</translation>
    </message>
    <message>
        <source>Breathing is fast for this age.</source>
        <translation>La respiración es rápida para esta edad.</translation>
    </message>
    <message>
        <source>The heart is slow for this age.</source>
        <translation>El corazón va lento para esta edad.</translation>
    </message>
    <message>
        <source>Breathing is slow for this age.</source>
        <translation>La respiración es lenta para esta edad.</translation>
    </message>
    <message>
        <source>Usual at this age: {} (1st to 99th centile; Fleming et al., Lancet 2011).</source>
        <translation>Habitual a esta edad: {} (percentiles 1 a 99; Fleming et al., Lancet 2011).</translation>
    </message>
    <message>
        <source>Usual in an adult at rest: {} (MedlinePlus).</source>
        <translation>Habitual en un adulto en reposo: {} (MedlinePlus).</translation>
    </message>
    <message>
        <source>The stethoscopes differ ({}), so loudness and pitch may differ too.</source>
        <translation>Los estetoscopios son distintos ({}), así que la intensidad y el tono también pueden serlo.</translation>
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
        <translation>Sin postura indicada</translation>
    </message>
    <message>
        <source>this is not a classifier that Auscult trained</source>
        <translation>no es un clasificador entrenado por Auscult</translation>
    </message>
    <message>
        <source>the classifier needs a newer Auscult</source>
        <translation>el clasificador necesita un Auscult más reciente</translation>
    </message>
    <message>
        <source>it was trained on top of other weights. Train it again</source>
        <translation>se entrenó sobre otros pesos. Entrénelo de nuevo</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>S1 and S2</source>
        <translation>R1 y R2</translation>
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
        <translation>Inspiración</translation>
    </message>
    <message>
        <source>Expiration</source>
        <translation>Espiración</translation>
    </message>
    <message>
        <source>a listening test has an impossible rating</source>
        <translation>una prueba de escucha tiene una puntuación imposible</translation>
    </message>
    <message>
        <source>the reference gives no usable truth for any recording of that organ</source>
        <translation>la referencia no da un valor utilizable para ninguna grabación de ese órgano</translation>
    </message>
    <message>
        <source>there is only one class: by the reference no recording has it</source>
        <translation>solo hay una clase: según la referencia ninguna grabación lo tiene</translation>
    </message>
    <message>
        <source>there is only one class: by the reference every recording has it</source>
        <translation>solo hay una clase: según la referencia todas las grabaciones lo tienen</translation>
    </message>
    <message>
        <source>too few patients could be assessed: {} with it and {} without, where each class needs {}</source>
        <translation>se pudieron evaluar muy pocos pacientes: {} positivos y {} negativos, y cada clase necesita {}</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − especificidad</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>ROC curve, with the area under it</source>
        <translation>Curva ROC, con su área</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Azar</translation>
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
        <translation>esp.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>Cuestionario</translation>
    </message>
    <message>
        <source>Right at the first try:</source>
        <translation>Aciertos al primer intento:</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>Esa era la última pregunta.</translation>
    </message>
    <message>
        <source>Open this page in a browser that runs scripts.</source>
        <translation>Abra esta página en un navegador que ejecute scripts.</translation>
    </message>
    <message>
        <source>Use headphones: small speakers cannot play most of a heart sound.</source>
        <translation>Use auriculares: los altavoces pequeños no reproducen la mayor parte de un ruido cardíaco.</translation>
    </message>
    <message>
        <source>Normal heart</source>
        <translation>Corazón normal</translation>
    </message>
    <message>
        <source>Two sounds, with silence between them. S1 is lower and longer, and follows the longer pause. It is loudest at the apex, and S2 at the base.</source>
        <translation>Dos ruidos, con silencio entre ellos. R1 es más grave y largo, y sigue a la pausa mayor. Se oye mejor en el ápex, y R2 en la base.</translation>
    </message>
    <message>
        <source>Mid-systolic murmur</source>
        <translation>Soplo mesosistólico</translation>
    </message>
    <message>
        <source>A harsh sound that swells and fades between S1 and S2, as in aortic stenosis. Listen at the right upper sternal edge, and follow it to the neck.</source>
        <translation>Un ruido rudo que crece y decrece entre R1 y R2, como en la estenosis aórtica. Escuche en el borde esternal superior derecho y sígalo hacia el cuello.</translation>
    </message>
    <message>
        <source>Holosystolic murmur</source>
        <translation>Soplo holosistólico</translation>
    </message>
    <message>
        <source>An even blowing from S1 right up to S2, as in mitral regurgitation. Listen at the apex with the diaphragm, and follow it to the axilla.</source>
        <translation>Un soplo uniforme desde R1 hasta R2, como en la insuficiencia mitral. Escuche en el ápex con la membrana y sígalo hacia la axila.</translation>
    </message>
    <message>
        <source>Vibratory systolic murmur</source>
        <translation>Soplo sistólico vibratorio</translation>
    </message>
    <message>
        <source>A soft, short, low twang early in systole, as in a child&apos;s innocent murmur. Listen at the left lower sternal edge. It fades on standing.</source>
        <translation>Una vibración suave, breve y grave al inicio de la sístole, como en el soplo inocente del niño. Escuche en el borde esternal inferior izquierdo. Disminuye de pie.</translation>
    </message>
    <message>
        <source>Click and late systolic murmur</source>
        <translation>Clic y soplo telesistólico</translation>
    </message>
    <message>
        <source>A sharp click in mid-systole, and then a murmur up to S2, as in mitral valve prolapse. Listen at the apex. Standing brings the click earlier.</source>
        <translation>Un clic seco en la mesosístole y luego un soplo hasta R2, como en el prolapso mitral. Escuche en el ápex. De pie, el clic se adelanta.</translation>
    </message>
    <message>
        <source>Early diastolic murmur</source>
        <translation>Soplo protodiastólico</translation>
    </message>
    <message>
        <source>A high blowing that starts with S2 and dies away, as in aortic regurgitation. Listen at the left sternal edge, with the patient leaning forward and breathed out.</source>
        <translation>Un soplo agudo que empieza con R2 y se apaga, como en la insuficiencia aórtica. Escuche en el borde esternal izquierdo, con el paciente inclinado hacia delante y en espiración.</translation>
    </message>
    <message>
        <source>Opening snap and diastolic rumble</source>
        <translation>Chasquido de apertura y retumbo</translation>
    </message>
    <message>
        <source>A snap just after S2, and then a low rumble that swells again before S1, as in mitral stenosis. Listen at the apex with the bell, with the patient on the left side.</source>
        <translation>Un chasquido justo tras R2 y luego un retumbo grave que se refuerza antes de R1, como en la estenosis mitral. Escuche en el ápex con la campana, en decúbito lateral izquierdo.</translation>
    </message>
    <message>
        <source>Continuous murmur</source>
        <translation>Soplo continuo</translation>
    </message>
    <message>
        <source>A machinery sound that swells up to S2 and runs on through diastole, as in a patent ductus arteriosus. Listen below the left clavicle.</source>
        <translation>Un ruido de maquinaria que crece hasta R2 y sigue en la diástole, como en el conducto arterioso persistente. Escuche bajo la clavícula izquierda.</translation>
    </message>
    <message>
        <source>Third heart sound</source>
        <translation>Tercer ruido</translation>
    </message>
    <message>
        <source>A low thud early in diastole, soon after S2. It is normal in the young, and in older adults suggests a failing ventricle. Listen at the apex with the bell.</source>
        <translation>Un golpe sordo al inicio de la diástole, poco después de R2. Es normal en jóvenes, y en adultos mayores sugiere fallo ventricular. Escuche en el ápex con la campana.</translation>
    </message>
    <message>
        <source>Fourth heart sound</source>
        <translation>Cuarto ruido</translation>
    </message>
    <message>
        <source>A low thud just before S1, as the atrium fills a stiff ventricle. Listen at the apex with the bell: firm pressure takes it away.</source>
        <translation>Un golpe sordo justo antes de R1, cuando la aurícula llena un ventrículo rígido. Escuche en el ápex con la campana: desaparece al presionar.</translation>
    </message>
    <message>
        <source>Split second sound</source>
        <translation>Segundo ruido desdoblado</translation>
    </message>
    <message>
        <source>S2 in two parts, as the aortic and then the pulmonary valve shuts. A normal split closes on breathing out, and this one does not. Listen at the left upper sternal edge.</source>
        <translation>R2 en dos partes, al cerrarse la válvula aórtica y luego la pulmonar. Un desdoblamiento normal desaparece al espirar, y este no. Escuche en el borde esternal superior izquierdo.</translation>
    </message>
    <message>
        <source>Early beats</source>
        <translation>Latidos prematuros</translation>
    </message>
    <message>
        <source>A regular pulse, in which a beat now and then comes early and is followed by a pause. Tap the rhythm: the beats after the pause fall back in step.</source>
        <translation>Un pulso regular en el que a veces un latido se adelanta y le sigue una pausa. Marque el ritmo: tras la pausa los latidos recuperan el compás.</translation>
    </message>
    <message>
        <source>Irregularly irregular rhythm</source>
        <translation>Ritmo irregularmente irregular</translation>
    </message>
    <message>
        <source>No interval tells the next, as in atrial fibrillation. Count at the apex for a whole minute, since weak beats may not reach the wrist.</source>
        <translation>Ningún intervalo anuncia el siguiente, como en la fibrilación auricular. Cuente en el ápex un minuto entero, pues los latidos débiles pueden no llegar a la muñeca.</translation>
    </message>
    <message>
        <source>Normal breathing</source>
        <translation>Respiración normal</translation>
    </message>
    <message>
        <source>A soft rustle that is louder on the breath in, and fades early in the breath out. It is heard over most of the chest. Compare left with right.</source>
        <translation>Un murmullo suave, más fuerte al inspirar, que se apaga al inicio de la espiración. Se oye en casi todo el tórax. Compare ambos lados.</translation>
    </message>
    <message>
        <source>Bronchial breathing</source>
        <translation>Respiración bronquial</translation>
    </message>
    <message>
        <source>A hollow sound that is as loud on the way out as in, with a gap between. It is normal over the trachea, and elsewhere suggests consolidation.</source>
        <translation>Un ruido hueco, tan fuerte al espirar como al inspirar, con una pausa entre ambos. Es normal sobre la tráquea, y en otras zonas sugiere consolidación.</translation>
    </message>
    <message>
        <source>Fine crackles</source>
        <translation>Crepitantes finos</translation>
    </message>
    <message>
        <source>Brief, high pops late in the breath in, as in fibrosis or oedema. Listen at the bases of the back. A cough does not clear them.</source>
        <translation>Chasquidos breves y agudos al final de la inspiración, como en la fibrosis o el edema. Escuche en las bases posteriores. No desaparecen con la tos.</translation>
    </message>
    <message>
        <source>Coarse crackles</source>
        <translation>Crepitantes gruesos</translation>
    </message>
    <message>
        <source>Lower, louder pops from early in the breath in, as air passes secretions. They may be anywhere, and often change after a cough.</source>
        <translation>Chasquidos más graves y fuertes desde el inicio de la inspiración, al pasar el aire entre secreciones. Pueden oírse en cualquier zona y suelen cambiar con la tos.</translation>
    </message>
    <message>
        <source>A musical whistle, mostly on the breath out, as in asthma. It is usually heard all over. One tone in one place suggests a single narrowed airway.</source>
        <translation>Un silbido musical, sobre todo al espirar, como en el asma. Suele oírse en todo el tórax. Un solo tono en un solo lugar sugiere una única vía estrechada.</translation>
    </message>
    <message>
        <source>Rhonchi</source>
        <translation>Roncus</translation>
    </message>
    <message>
        <source>A low, snoring wheeze from secretions in the large airways. Listen over the middle of the chest. A cough often clears it.</source>
        <translation>Una sibilancia grave, como un ronquido, por secreciones en las vías grandes. Escuche en el centro del tórax. Suele desaparecer con la tos.</translation>
    </message>
    <message>
        <source>A loud, high tone on the breath in, which is louder over the neck than the chest. It means a narrowed upper airway, and is an emergency.</source>
        <translation>Un tono fuerte y agudo al inspirar, más intenso en el cuello que en el tórax. Indica una vía aérea superior estrechada y es una urgencia.</translation>
    </message>
    <message>
        <source>A creaking like leather, at the same point of the breath in and of the breath out. Listen where it hurts, often low at the side. A cough does not change it.</source>
        <translation>Un crujido como de cuero, en el mismo punto de la inspiración y de la espiración. Escuche donde duele, a menudo en la parte baja del costado. No cambia con la tos.</translation>
    </message>
    <message>
        <source>{}: what do you hear?</source>
        <translation>{}: ¿qué oye?</translation>
    </message>
    <message>
        <source>What do you hear?</source>
        <translation>¿Qué oye?</translation>
    </message>
    <message>
        <source>The answer is a clinician&apos;s signed conclusion. The marks on the picture are a model&apos;s.</source>
        <translation>La respuesta es la conclusión firmada de un clínico. Las marcas de la imagen son de un modelo.</translation>
    </message>
    <message>
        <source>This sound is synthetic. What do you hear?</source>
        <translation>Este sonido es sintético. ¿Qué oye?</translation>
    </message>
    <message>
        <source>Right: {}</source>
        <translation>Correcto: {}</translation>
    </message>
    <message>
        <source>Not quite. The answer: {}</source>
        <translation>No exactamente. La respuesta: {}</translation>
    </message>
    <message>
        <source>no recording in the library has a signed conclusion yet</source>
        <translation>ninguna grabación de la biblioteca tiene aún una conclusión firmada</translation>
    </message>
    <message>
        <source>recordings that are left out, as the models have not assessed them: {}</source>
        <translation>grabaciones omitidas, porque los modelos no las han evaluado: {}</translation>
    </message>
    <message>
        <source>B was made and checked for {} only.</source>
        <translation>B se generó y se comprobó solo para {}.</translation>
    </message>
    <message>
        <source>it ends before the part that was asked for</source>
        <translation>termina antes de la parte solicitada</translation>
    </message>
    <message>
        <source>{} has no scale for each row</source>
        <translation>{} no tiene una escala para cada fila</translation>
    </message>
    <message>
        <source>B was made for {} only. That part cannot be assessed, so B is unchecked.</source>
        <translation>B se hizo solo para {}. Esa parte no se puede evaluar, así que B no se comprobó.</translation>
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
        <translation>Acerca de Auscult</translation>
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
        <translation>Añadir una carpeta…</translation>
    </message>
    <message>
        <source>Report as PDF…</source>
        <translation>Informe en PDF…</translation>
    </message>
    <message>
        <source>Open the synthetic samples</source>
        <translation>Abrir las muestras sintéticas</translation>
    </message>
    <message>
        <source>Export this track…</source>
        <translation>Exportar esta pista…</translation>
    </message>
    <message>
        <source>Export the view as PNG…</source>
        <translation>Exportar la vista como PNG…</translation>
    </message>
    <message>
        <source>Next recording</source>
        <translation>Grabación siguiente</translation>
    </message>
    <message>
        <source>Previous recording</source>
        <translation>Grabación anterior</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Record or stop</source>
        <translation>Grabar o detener</translation>
    </message>
    <message>
        <source>Watch the input without recording</source>
        <translation>Ver la entrada sin grabar</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En vivo</translation>
    </message>
    <message>
        <source>Folder for recordings…</source>
        <translation>Carpeta de grabaciones…</translation>
    </message>
    <message>
        <source>Guess the organ</source>
        <translation>Detectar el órgano</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Loop the selection</source>
        <translation>Repetir la selección</translation>
    </message>
    <message>
        <source>Listen to the stethoscope, with headphones</source>
        <translation>Escuchar el estetoscopio con auriculares</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escuchar</translation>
    </message>
    <message>
        <source>Toggle A and B</source>
        <translation>Alternar A y B</translation>
    </message>
    <message>
        <source>Match B&apos;s loudness to A</source>
        <translation>Igualar el volumen de B al de A</translation>
    </message>
    <message>
        <source>Back (Shift selects)</source>
        <translation>Atrás (Mayús selecciona)</translation>
    </message>
    <message>
        <source>Forward (Shift selects)</source>
        <translation>Adelante (Mayús selecciona)</translation>
    </message>
    <message>
        <source>To the start (Shift selects)</source>
        <translation>Al inicio (Mayús selecciona)</translation>
    </message>
    <message>
        <source>To the end (Shift selects)</source>
        <translation>Al final (Mayús selecciona)</translation>
    </message>
    <message>
        <source>Clear the selection</source>
        <translation>Quitar la selección</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Acercar</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Alejar</translation>
    </message>
    <message>
        <source>Fit the recording</source>
        <translation>Ver toda la grabación</translation>
    </message>
    <message>
        <source>A above B</source>
        <translation>A sobre B</translation>
    </message>
    <message>
        <source>Present: full screen and large type</source>
        <translation>Presentar: pantalla completa y letra grande</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>Tema oscuro</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Detener</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Opened</source>
        <translation>Abiertas</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Biblioteca</translation>
    </message>
    <message>
        <source>Remove from the library</source>
        <translation>Quitar de la biblioteca</translation>
    </message>
    <message>
        <source>Removed from the library. The file itself is untouched, and Ctrl+Z brings it back.</source>
        <translation>Se quitó de la biblioteca. El archivo queda intacto, y Ctrl+Z la recupera.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Detalles</translation>
    </message>
    <message>
        <source>Record the next site</source>
        <translation>Grabar la zona siguiente</translation>
    </message>
    <message>
        <source>Grade: %1</source>
        <translation>Calificar: %1</translation>
    </message>
    <message>
        <source>Blind: hide the models and other raters</source>
        <translation>A ciegas: ocultar los modelos y a otros evaluadores</translation>
    </message>
    <message>
        <source>Your name as a rater…</source>
        <translation>Su nombre de evaluador…</translation>
    </message>
    <message>
        <source>Merge another rater&apos;s export…</source>
        <translation>Combinar la exportación de otro evaluador…</translation>
    </message>
    <message>
        <source>Agreement between raters</source>
        <translation>Concordancia entre evaluadores</translation>
    </message>
    <message>
        <source>Back up the library…</source>
        <translation>Copia de seguridad de la biblioteca…</translation>
    </message>
    <message>
        <source>Blind listening test…</source>
        <translation>Prueba de escucha a ciegas…</translation>
    </message>
    <message>
        <source>Label the selection</source>
        <translation>Etiquetar la selección</translation>
    </message>
    <message>
        <source>Next label</source>
        <translation>Etiqueta siguiente</translation>
    </message>
    <message>
        <source>Previous label</source>
        <translation>Etiqueta anterior</translation>
    </message>
    <message>
        <source>Rename the label</source>
        <translation>Renombrar la etiqueta</translation>
    </message>
    <message>
        <source>Fit the label to the selection</source>
        <translation>Ajustar la etiqueta a la selección</translation>
    </message>
    <message>
        <source>Delete the label</source>
        <translation>Eliminar la etiqueta</translation>
    </message>
    <message>
        <source>Edit the vocabulary…</source>
        <translation>Editar el vocabulario…</translation>
    </message>
    <message>
        <source>Import labels…</source>
        <translation>Importar etiquetas…</translation>
    </message>
    <message>
        <source>Export labels…</source>
        <translation>Exportar etiquetas…</translation>
    </message>
    <message>
        <source>Record next: %1</source>
        <translation>Grabar: %1</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>Hallazgo siguiente</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>Hallazgo anterior</translation>
    </message>
    <message>
        <source>Accept the finding</source>
        <translation>Aceptar el hallazgo</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Reject the finding</source>
        <translation>Rechazar el hallazgo</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rechazar</translation>
    </message>
    <message>
        <source>Fit the finding to the selection</source>
        <translation>Ajustar el hallazgo a la selección</translation>
    </message>
    <message>
        <source>Go back to the model&apos;s mark</source>
        <translation>Volver a la marca del modelo</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rehacer</translation>
    </message>
    <message>
        <source>How reliable are the findings?</source>
        <translation>¿Qué fiabilidad tienen los hallazgos?</translation>
    </message>
    <message>
        <source>How reliable?</source>
        <translation>¿Es fiable?</translation>
    </message>
    <message>
        <source>Show the log</source>
        <translation>Mostrar el registro</translation>
    </message>
    <message>
        <source>Look for devices again</source>
        <translation>Buscar dispositivos de nuevo</translation>
    </message>
    <message>
        <source>Hear where most was removed</source>
        <translation>Oír donde más se eliminó</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar una copia de seguridad…</translation>
    </message>
    <message>
        <source>New examination…</source>
        <translation>Nueva exploración…</translation>
    </message>
    <message>
        <source>Examination from files…</source>
        <translation>Exploración a partir de archivos…</translation>
    </message>
    <message>
        <source>Resume the examination</source>
        <translation>Reanudar la exploración</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reanudar</translation>
    </message>
    <message>
        <source>Retake the site</source>
        <translation>Repetir la zona</translation>
    </message>
    <message>
        <source>Retake</source>
        <translation>Repetir</translation>
    </message>
    <message>
        <source>Skip the site</source>
        <translation>Omitir la zona</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>Discard the take…</source>
        <translation>Descartar la toma…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Descartar…</translation>
    </message>
    <message>
        <source>Finish the examination</source>
        <translation>Terminar la exploración</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Terminar</translation>
    </message>
    <message>
        <source>Start and stop takes by the sound</source>
        <translation>Iniciar y parar según el sonido</translation>
    </message>
    <message>
        <source>Hands-free</source>
        <translation>Manos libres</translation>
    </message>
    <message>
        <source>Whole examination, or one recording</source>
        <translation>Toda la exploración, o una grabación</translation>
    </message>
    <message>
        <source>Compare visits, or two recordings</source>
        <translation>Comparar visitas, o dos grabaciones</translation>
    </message>
    <message>
        <source>List by patient</source>
        <translation>Listar por paciente</translation>
    </message>
    <message>
        <source>Share as a web page…</source>
        <translation>Compartir como página web…</translation>
    </message>
    <message>
        <source>Share…</source>
        <translation>Compartir…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Informe…</translation>
    </message>
    <message>
        <source>This patient has no other visit. To compare two recordings, pick both in the list with Ctrl and a click.</source>
        <translation>Este paciente no tiene otra visita. Para comparar dos grabaciones, elija ambas en la lista con Ctrl y un clic.</translation>
    </message>
    <message>
        <source>Export the selection…</source>
        <translation>Exportar la selección…</translation>
    </message>
    <message>
        <source>Spectrum of the selection</source>
        <translation>Espectro de la selección</translation>
    </message>
    <message>
        <source>Taller waveform</source>
        <translation>Onda más alta</translation>
    </message>
    <message>
        <source>Flatter waveform</source>
        <translation>Onda más baja</translation>
    </message>
    <message>
        <source>Play the typical beat</source>
        <translation>Reproducir el latido típico</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>The selection is S1</source>
        <translation>La selección es R1</translation>
    </message>
    <message>
        <source>The selection is S2</source>
        <translation>La selección es R2</translation>
    </message>
    <message>
        <source>The selection is neither</source>
        <translation>La selección no es R1 ni R2</translation>
    </message>
    <message>
        <source>Swap S1 and S2, or in and out</source>
        <translation>Intercambiar R1 y R2, o las fases</translation>
    </message>
    <message>
        <source>Swap S1 and S2</source>
        <translation>Intercambiar R1 y R2</translation>
    </message>
    <message>
        <source>Swap in and out</source>
        <translation>Intercambiar insp. y esp.</translation>
    </message>
    <message>
        <source>Open the site</source>
        <translation>Abrir la zona</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>Exploración</translation>
    </message>
    <message>
        <source>Edit details…</source>
        <translation>Editar los datos…</translation>
    </message>
    <message>
        <source>Make an examination of these…</source>
        <translation>Crear una exploración con estas…</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Export the library or a table…</source>
        <translation>Exportar la biblioteca o una tabla…</translation>
    </message>
    <message>
        <source>Set the label&apos;s frequencies…</source>
        <translation>Fijar las frecuencias de la etiqueta…</translation>
    </message>
    <message>
        <source>Import details…</source>
        <translation>Importar datos…</translation>
    </message>
    <message>
        <source>Export a data set…</source>
        <translation>Exportar un conjunto de datos…</translation>
    </message>
    <message>
        <source>Export a figure…</source>
        <translation>Exportar una figura…</translation>
    </message>
    <message>
        <source>Load a file as track B…</source>
        <translation>Cargar un archivo como pista B…</translation>
    </message>
    <message>
        <source>Next disagreement</source>
        <translation>Siguiente desacuerdo</translation>
    </message>
    <message>
        <source>Hear, or next</source>
        <translation>Oír, o siguiente</translation>
    </message>
    <message>
        <source>Keep the disputed label</source>
        <translation>Conservar la etiqueta discutida</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Drop the disputed label</source>
        <translation>Descartar la etiqueta discutida</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Descartar</translation>
    </message>
    <message>
        <source>Erase patient…</source>
        <translation>Borrar al paciente…</translation>
    </message>
    <message>
        <source>Change the finding to the next kind</source>
        <translation>Cambiar el hallazgo al tipo siguiente</translation>
    </message>
    <message>
        <source>My conclusion…</source>
        <translation>Mi conclusión…</translation>
    </message>
    <message>
        <source>Copy the conclusion as text</source>
        <translation>Copiar la conclusión como texto</translation>
    </message>
    <message>
        <source>Copy as text</source>
        <translation>Copiar como texto</translation>
    </message>
    <message>
        <source>The note was copied.</source>
        <translation>Se copió la nota.</translation>
    </message>
    <message>
        <source>Letter…</source>
        <translation>Carta…</translation>
    </message>
    <message>
        <source>Examine</source>
        <comment>workspace</comment>
        <translation>Explorar</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Revisar</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Investigar</translation>
    </message>
    <message>
        <source>Tones at the start and end of a take</source>
        <translation>Tonos al empezar y acabar una toma</translation>
    </message>
    <message>
        <source>Patient and visit…</source>
        <translation>Paciente y visita…</translation>
    </message>
    <message>
        <source>Patient…</source>
        <translation>Paciente…</translation>
    </message>
    <message>
        <source>Move to another patient or visit…</source>
        <translation>Mover a otro paciente o visita…</translation>
    </message>
    <message>
        <source>Merge this patient into another…</source>
        <translation>Fusionar este paciente con otro…</translation>
    </message>
    <message>
        <source>The patient&apos;s history</source>
        <translation>Historial del paciente</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historial</translation>
    </message>
    <message>
        <source>Next posture or manoeuvre</source>
        <translation>Siguiente postura o maniobra</translation>
    </message>
    <message>
        <source>Score the models against my reference…</source>
        <translation>Evaluar los modelos con mi referencia…</translation>
    </message>
    <message>
        <source>Train my own classifier…</source>
        <translation>Entrenar mi clasificador…</translation>
    </message>
    <message>
        <source>Load my classifier…</source>
        <translation>Cargar mi clasificador…</translation>
    </message>
    <message>
        <source>Find similar recordings</source>
        <translation>Buscar grabaciones similares</translation>
    </message>
    <message>
        <source>Export the embeddings…</source>
        <translation>Exportar los vectores de características…</translation>
    </message>
    <message>
        <source>Table of beats or breaths</source>
        <translation>Tabla de latidos o respiraciones</translation>
    </message>
    <message>
        <source>Isolate a part of the sound…</source>
        <translation>Aislar una parte del sonido…</translation>
    </message>
    <message>
        <source>Sound library…</source>
        <translation>Catálogo de sonidos…</translation>
    </message>
    <message>
        <source>Quiz…</source>
        <translation>Cuestionario…</translation>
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
        <translation>No queda nada por resolver en la lista.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::AgreementDialog</name>
    <message>
        <source>Agreement between raters</source>
        <translation>Concordancia entre evaluadores</translation>
    </message>
    <message>
        <source>No recording has grades or labels from two raters yet. Ask a colleague to export their library, and merge it.</source>
        <translation>Ninguna grabación tiene aún calificaciones o etiquetas de dos evaluadores. Pida a un colega que exporte su biblioteca, y combínela.</translation>
    </message>
    <message>
        <source>1 is full agreement, and a kappa of 0 is chance. The grades&apos; kappa is weighted by how far apart they are. Two labels are alike if they share more than half of their union. The 95% intervals are over patients, and rough with few.</source>
        <translation>1 es acuerdo total, y un kappa de 0 es azar. El kappa de las calificaciones se pondera por su distancia. Dos etiquetas coinciden si comparten más de la mitad de su unión. Los intervalos del 95% son sobre pacientes, y aproximados si hay pocos.</translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha (ordinal): %1</source>
        <translation>Alfa de Krippendorff (ordinal): %1</translation>
    </message>
    <message>
        <source>Recordings with two grades or more: %1</source>
        <translation>Grabaciones con dos calificaciones o más: %1</translation>
    </message>
    <message>
        <source>Raters</source>
        <translation>Evaluadores</translation>
    </message>
    <message>
        <source>Both graded</source>
        <translation>En común</translation>
    </message>
    <message>
        <source>Same grade</source>
        <translation>Coinciden</translation>
    </message>
    <message>
        <source>Kappa, linear</source>
        <translation>Kappa lineal</translation>
    </message>
    <message>
        <source>Kappa, quadratic</source>
        <translation>Kappa cuadrático</translation>
    </message>
    <message>
        <source>Labels and reviewed findings</source>
        <translation>Etiquetas y hallazgos revisados</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Clase</translation>
    </message>
    <message>
        <source>Marked</source>
        <translation>Marcados</translation>
    </message>
    <message>
        <source>Alike</source>
        <translation>Coinciden</translation>
    </message>
    <message>
        <source>Event F1</source>
        <translation>F1 de eventos</translation>
    </message>
    <message>
        <source>Kappa over time</source>
        <translation>Kappa en el tiempo</translation>
    </message>
    <message>
        <source>%1, reviewed</source>
        <translation>%1, revisado</translation>
    </message>
    <message>
        <source>Kappa by recording</source>
        <translation>Kappa por grabación</translation>
    </message>
</context>
<context>
    <name>auscult::ui::AidsMenu</name>
    <message>
        <source>Bell</source>
        <translation>Campana</translation>
    </message>
    <message>
        <source>Diaphragm</source>
        <translation>Diafragma</translation>
    </message>
    <message>
        <source>Extended</source>
        <translation>Extendido</translation>
    </message>
    <message>
        <source>Listening aids</source>
        <translation>Ayudas de escucha</translation>
    </message>
    <message>
        <source>%1, %2–%3 Hz</source>
        <translation>%1, %2–%3 Hz</translation>
    </message>
    <message>
        <source>Notch out %1 Hz hum</source>
        <translation>Suprimir el zumbido de %1 Hz</translation>
    </message>
    <message>
        <source>Half speed, same pitch</source>
        <translation>Media velocidad, mismo tono</translation>
    </message>
    <message>
        <source>For laptop speakers (alters the sound)</source>
        <translation>Para altavoces de portátil (altera el sonido)</translation>
    </message>
    <message>
        <source>%1 Hz notch</source>
        <translation>Sin %1 Hz</translation>
    </message>
    <message>
        <source>Half speed</source>
        <translation>Media velocidad</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Altavoces</translation>
    </message>
</context>
<context>
    <name>auscult::ui::BeatsLane</name>
    <message>
        <source>Heart sounds on the timeline</source>
        <translation>Ruidos cardíacos en la línea de tiempo</translation>
    </message>
    <message>
        <source>S1 is the tall mark and S2 the short one. Systole is shaded.</source>
        <translation>R1 es la marca alta y R2 la baja. La sístole está sombreada.</translation>
    </message>
    <message>
        <source>S1, S2</source>
        <translation>R1, R2</translation>
    </message>
    <message>
        <source>S1</source>
        <translation>R1</translation>
    </message>
    <message>
        <source>systole</source>
        <translation>sístole</translation>
    </message>
    <message>
        <source>S2</source>
        <translation>R2</translation>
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
        <translation>Respiraciones en la línea de tiempo</translation>
    </message>
    <message>
        <source>Which part is in and which is out is an estimate. Z swaps them.</source>
        <translation>La división en inspiración y espiración es una estimación. Z las intercambia.</translation>
    </message>
    <message>
        <source>Breaths</source>
        <translation>Respiración</translation>
    </message>
    <message>
        <source>in</source>
        <translation>insp.</translation>
    </message>
    <message>
        <source>out</source>
        <translation>esp.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ChestDiagram</name>
    <message>
        <source>Chest diagram</source>
        <translation>Esquema del tórax</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ChoiceMenus</name>
    <message>
        <source>Channel of the file</source>
        <translation>Canal del archivo</translation>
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
        <translation>El idioma cambiará la próxima vez que se inicie Auscult.</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>El del sistema</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traducido por un modelo)</translation>
    </message>
    <message>
        <source>Output device</source>
        <translation>Dispositivo de salida</translation>
    </message>
    <message>
        <source>Default output</source>
        <translation>Salida predeterminada</translation>
    </message>
    <message>
        <source>Channel of the input</source>
        <translation>Canal de la entrada</translation>
    </message>
    <message>
        <source>The loudest that is no ECG</source>
        <translation>El más fuerte que no sea un ECG</translation>
    </message>
</context>
<context>
    <name>auscult::ui::CodeField</name>
    <message>
        <source>A code, not a name</source>
        <translation>Un código, no un nombre</translation>
    </message>
    <message>
        <source>A new patient</source>
        <translation>Un paciente nuevo</translation>
    </message>
    <message numerus="yes">
        <source>%n visit(s), the last on %1</source>
        <translation>
            <numerusform>%n visita, la última el %1</numerusform>
            <numerusform>%n visitas, la última el %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::Comparison</name>
    <message>
        <source>Hear this one</source>
        <translation>Oír este</translation>
    </message>
    <message>
        <source>Method to compare</source>
        <translation>Método que comparar</translation>
    </message>
    <message>
        <source>Not denoised</source>
        <translation>Sin limpiar</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Procesando…</translation>
    </message>
    <message>
        <source>SNR %1 dB</source>
        <translation>SNR %1 dB</translation>
    </message>
    <message>
        <source>Noise down %1 dB</source>
        <translation>%1 dB menos de ruido</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ConclusionCard</name>
    <message>
        <source>Conclusion</source>
        <translation>Conclusión</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ConclusionDialog</name>
    <message>
        <source>My conclusion</source>
        <translation>Mi conclusión</translation>
    </message>
    <message>
        <source>Impression</source>
        <translation>Impresión</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Signing as %1 amends the conclusion. The text that was signed before is kept.</source>
        <translation>Firmar como %1 rectifica la conclusión. El texto firmado antes se conserva.</translation>
    </message>
    <message>
        <source>It is kept as a draft until you sign it as %1.</source>
        <translation>Se guarda como borrador hasta que la firme como %1.</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Firmar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Take the model&apos;s suggestion</source>
        <translation>Tomar la sugerencia del modelo</translation>
    </message>
    <message>
        <source>All normal</source>
        <translation>Todo normal</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>Sin zona</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Momento</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Grado</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>Carácter</translation>
    </message>
    <message>
        <source>Loudest at</source>
        <translation>Más intenso en</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>Irradiación</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ControlBar</name>
    <message>
        <source>Denoiser</source>
        <translation>Limpieza</translation>
    </message>
    <message>
        <source>Input device</source>
        <translation>Dispositivo de entrada</translation>
    </message>
    <message>
        <source>No input found</source>
        <translation>Sin entrada</translation>
    </message>
    <message>
        <source>Default input</source>
        <translation>Predeterminada</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (no conectado)</translation>
    </message>
    <message>
        <source>Look for devices again</source>
        <translation>Buscar dispositivos de nuevo</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Intensidad</translation>
    </message>
    <message>
        <source>Blends the denoised sound with the original</source>
        <translation>Mezcla el sonido limpio con el original</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
</context>
<context>
    <name>auscult::ui::CurrentSource</name>
    <message>
        <source>Saved as %1</source>
        <translation>Guardada como %1</translation>
    </message>
    <message>
        <source>Auscult ended in the middle of a recording. What it had recorded is safe in %1, and is now in the list.</source>
        <translation>Auscult terminó en mitad de una grabación. Lo grabado está a salvo en %1, y ya figura en la lista.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Demo</name>
    <message>
        <source>No loudspeaker was found, so the demo runs without sound.</source>
        <translation>No se encontró ningún altavoz, así que la demostración va sin sonido.</translation>
    </message>
    <message>
        <source>White noise</source>
        <translation>Ruido blanco</translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation>Ruido rosa</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Zumbido eléctrico</translation>
    </message>
    <message>
        <source>Babble</source>
        <translation>Voces</translation>
    </message>
    <message>
        <source>The other organ</source>
        <translation>El otro órgano</translation>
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
        <translation>El caso de la demostración</translation>
    </message>
    <message>
        <source>Synthetic patient</source>
        <translation>Paciente sintético</translation>
    </message>
    <message>
        <source>The same synthetic patient at two visits, on one scale.</source>
        <translation>El mismo paciente sintético en dos visitas, a la misma escala.</translation>
    </message>
    <message>
        <source>A synthetic patient&apos;s whole examination: the verdicts, the map and each site.</source>
        <translation>Toda la exploración de un paciente sintético: los resultados, el mapa y cada zona.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DemoStage</name>
    <message>
        <source>Kind of noise</source>
        <translation>Tipo de ruido</translation>
    </message>
    <message>
        <source>More noise</source>
        <translation>Más ruido</translation>
    </message>
    <message>
        <source>Less noise</source>
        <translation>Menos ruido</translation>
    </message>
    <message>
        <source>Next kind of noise</source>
        <translation>Siguiente tipo de ruido</translation>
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
        <translation>Cantidad de ruido</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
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
        <translation>Lo que oye está alterado: se sube %1 Hz para altavoces pequeños. No juzgue su tono ni su timbre.</translation>
    </message>
    <message>
        <source>Denoiser</source>
        <translation>Limpieza</translation>
    </message>
    <message>
        <source>Denoising…</source>
        <translation>Limpiando…</translation>
    </message>
    <message>
        <source>B keeps only %1 to %2 Hz.</source>
        <translation>B solo conserva de %1 a %2 Hz.</translation>
    </message>
    <message>
        <source>B loses everything above %1 Hz.</source>
        <translation>B pierde todo por encima de %1 Hz.</translation>
    </message>
    <message>
        <source>%1, with your weights</source>
        <translation>%1, con sus pesos</translation>
    </message>
    <message>
        <source>%1 is not made for this organ, and may remove the very sounds that you are listening for.</source>
        <translation>%1 no está hecho para este órgano, y puede eliminar justo los ruidos que busca.</translation>
    </message>
    <message>
        <source>Guessed to be a heart. Press U if it is a lung.</source>
        <translation>Parece un corazón. Pulse U si es un pulmón.</translation>
    </message>
    <message>
        <source>Guessed to be a lung. Press H if it is a heart.</source>
        <translation>Parece un pulmón. Pulse H si es un corazón.</translation>
    </message>
    <message>
        <source>Press E to listen through headphones.</source>
        <translation>Pulse E para escuchar con auriculares.</translation>
    </message>
    <message>
        <source>You hear the original until the denoiser is ready.</source>
        <translation>Oye el original hasta que la limpieza esté lista.</translation>
    </message>
    <message>
        <source>At half speed you fall up to %1 s behind, then skip to the present.</source>
        <translation>A media velocidad se retrasa hasta %1 s, y luego salta al presente.</translation>
    </message>
    <message>
        <source>You hear it %1 ms late, plus your devices&apos; own delay.</source>
        <translation>Lo oye con %1 ms de retraso, más el de sus dispositivos.</translation>
    </message>
    <message>
        <source>B plays %1 dB louder, to match A.</source>
        <translation>B suena %1 dB más fuerte, para igualar a A.</translation>
    </message>
    <message>
        <source>B plays %1 dB louder, which is the limit. A is louder still.</source>
        <translation>B suena %1 dB más fuerte, que es el límite. A sigue siendo más fuerte.</translation>
    </message>
    <message>
        <source>B plays %1 dB softer, to match A.</source>
        <translation>B suena %1 dB más bajo, para igualar a A.</translation>
    </message>
    <message>
        <source>This could be a heart or lungs, so nothing is removed. Which is it?</source>
        <translation>Podría ser corazón o pulmón, así que no se elimina nada. ¿Cuál es?</translation>
    </message>
    <message>
        <source>Which is it?</source>
        <translation>¿Cuál es?</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DetailsDialog</name>
    <message>
        <source>Edit details</source>
        <translation>Editar los datos</translation>
    </message>
    <message>
        <source>Organ or site</source>
        <translation>Órgano o zona</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Sin cambios</translation>
    </message>
    <message numerus="yes">
        <source>What you change here goes to %n recording(s). Ctrl+Z takes it all back.</source>
        <translation>
            <numerusform>Lo que cambie aquí se aplica a %n grabación. Ctrl+Z lo deshace todo.</numerusform>
            <numerusform>Lo que cambie aquí se aplica a %n grabaciones. Ctrl+Z lo deshace todo.</numerusform>
        </translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Son distintos</translation>
    </message>
    <message>
        <source>Write the date as in 2026-03-31.</source>
        <translation>Escriba la fecha como en 2026-03-31.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DetailsPanel</name>
    <message>
        <source>A code, not a name</source>
        <translation>Un código, no un nombre</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-DD</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
    <message>
        <source>These are no longer the details of the sound in view. Press Esc when you have finished.</source>
        <translation>Estos ya no son los datos del sonido a la vista. Pulse Esc al terminar.</translation>
    </message>
    <message>
        <source>The date &quot;%1&quot; was not understood, and was not saved. Write it as in 2026-03-31.</source>
        <translation>La fecha «%1» no se entendió y no se guardó. Escríbala como 2026-03-31.</translation>
    </message>
    <message>
        <source>Ctrl+I edits them.</source>
        <translation>Ctrl+I los edita.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DeviceList</name>
    <message>
        <source>The input &quot;%1&quot; is not connected. Plug it in, or choose another.</source>
        <translation>La entrada «%1» no está conectada. Conéctela o elija otra.</translation>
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
        <translation>Un evaluador marcó «%1» en %2, y otro no.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::EcgLane</name>
    <message>
        <source>ECG on the timeline</source>
        <translation>ECG en la línea de tiempo</translation>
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
        <translation>Visita</translation>
    </message>
    <message>
        <source>Visit to compare with</source>
        <translation>Visita con la que comparar</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analizando…</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Two recordings</source>
        <translation>Dos grabaciones</translation>
    </message>
    <message>
        <source>Compare with…</source>
        <translation>Comparar con…</translation>
    </message>
    <message>
        <source>Beside %1</source>
        <translation>Junto a %1</translation>
    </message>
    <message>
        <source>This visit alone</source>
        <translation>Solo esta visita</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is hidden.</source>
        <translation>A ciegas: se oculta lo que dicen los modelos y otros evaluadores.</translation>
    </message>
    <message>
        <source>Nothing is recorded yet.</source>
        <translation>Aún no hay nada grabado.</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>Hasta ahora · %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Examining</name>
    <message>
        <source>An examination holds one patient&apos;s recordings of one day, and at most %1.</source>
        <translation>Una exploración reúne las grabaciones de un paciente en un día, y como máximo %1.</translation>
    </message>
    <message>
        <source>Discard the take</source>
        <translation>Descartar la toma</translation>
    </message>
    <message>
        <source>Move this take of %1 to the trash?</source>
        <translation>¿Mover a la papelera esta toma de %1?</translation>
    </message>
    <message>
        <source>A take is being recorded. Stop it with R before the next patient.</source>
        <translation>Se está grabando una toma. Deténgala con R antes del siguiente paciente.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Exports</name>
    <message>
        <source>This track cannot be exported until the recording is denoised.</source>
        <translation>Esta pista no se puede exportar hasta que se limpie la grabación.</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>Exportar %1</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>Sonido WAV</translation>
    </message>
    <message>
        <source>Export the view</source>
        <translation>Exportar la vista</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Imagen PNG</translation>
    </message>
    <message>
        <source>Export labels</source>
        <translation>Exportar etiquetas</translation>
    </message>
    <message>
        <source>Labels that this format cannot hold were left out: %1.</source>
        <translation>Etiquetas omitidas porque este formato no las admite: %1.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Informe</translation>
    </message>
    <message>
        <source>report</source>
        <translation>informe</translation>
    </message>
    <message>
        <source>live</source>
        <translation>en-vivo</translation>
    </message>
    <message>
        <source>FLAC sound</source>
        <translation>Sonido FLAC</translation>
    </message>
    <message>
        <source>MP3 sound, which loses detail</source>
        <translation>Sonido MP3, que pierde detalle</translation>
    </message>
    <message>
        <source>examination</source>
        <translation>exploracion</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Compartir</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>Página web</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>Informe en PDF</translation>
    </message>
    <message>
        <source>Export a figure</source>
        <translation>Exportar una figura</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dibujo SVG</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>Dibujo PDF</translation>
    </message>
    <message>
        <source>it has changed since it was opened</source>
        <translation>ha cambiado desde que se abrió</translation>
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
        <translation>Exportar una figura</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>Tramo</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>Resolución</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Letra</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>La selección</translation>
    </message>
    <message>
        <source>The part in view</source>
        <translation>La parte a la vista</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>Toda la grabación</translation>
    </message>
    <message>
        <source>In grey</source>
        <translation>En gris</translation>
    </message>
    <message>
        <source>With the labels</source>
        <translation>Con las etiquetas</translation>
    </message>
    <message>
        <source>Panes</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>Pistas</translation>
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
        <translation>Archivos de sonido (%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Load a file as track B</source>
        <translation>Cargar un archivo como pista B</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>Añadir una carpeta</translation>
    </message>
    <message>
        <source>Folder for recordings</source>
        <translation>Carpeta de grabaciones</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FindingsLane</name>
    <message>
        <source>Findings on the timeline</source>
        <translation>Hallazgos en la línea de tiempo</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FindingsPanel</name>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Escuchando…</translation>
    </message>
    <message>
        <source>The chance that the recording holds this sound</source>
        <translation>La probabilidad de que la grabación contenga este ruido</translation>
    </message>
    <message>
        <source>Adjust…</source>
        <translation>Ajustar…</translation>
    </message>
    <message>
        <source>Cannot assess. %1</source>
        <translation>No evaluable. %1</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is hidden.</source>
        <translation>A ciegas: se oculta lo que dicen los modelos y otros evaluadores.</translation>
    </message>
    <message>
        <source>A model&apos;s view of the last 8 s.</source>
        <translation>Opinión de un modelo sobre los últimos 8 s.</translation>
    </message>
    <message>
        <source>A model&apos;s view of the original.</source>
        <translation>Opinión de un modelo sobre el original.</translation>
    </message>
    <message>
        <source>Nothing is marked. A model misses some sounds, so listen for yourself.</source>
        <translation>No hay nada marcado. Un modelo pasa por alto algunos ruidos, así que escuche usted.</translation>
    </message>
    <message>
        <source>B could not be checked against A. Judge on A.</source>
        <translation>No se pudo comparar B con A. Juzgue con A.</translation>
    </message>
    <message>
        <source>Uncertain: on some stethoscopes a normal chest scores as high. Listen for yourself.</source>
        <translation>Incierto: con algunos estetoscopios un tórax normal puntúa igual de alto. Escuche usted mismo.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::GuideBar</name>
    <message>
        <source>Good sound so far</source>
        <translation>Sonido útil hasta ahora</translation>
    </message>
    <message>
        <source>Retake any site that needs it, or press Ctrl+Enter to finish.</source>
        <translation>Repita la zona que lo necesite, o pulse Ctrl+Intro para terminar.</translation>
    </message>
    <message>
        <source>Hold still. It stops when there is enough good sound.</source>
        <translation>No lo mueva. Se detiene cuando hay suficiente sonido útil.</translation>
    </message>
    <message>
        <source>Hold still, and press R to stop.</source>
        <translation>No lo mueva, y pulse R para parar.</translation>
    </message>
    <message>
        <source>Place the chestpiece, and press R.</source>
        <translation>Coloque el estetoscopio y pulse R.</translation>
    </message>
    <message>
        <source>Lift the chestpiece, and place it there. R starts the take at once.</source>
        <translation>Levante el estetoscopio y colóquelo ahí. R inicia la toma ya.</translation>
    </message>
    <message>
        <source>Place the chestpiece. The take starts when the sound is good, or with R.</source>
        <translation>Coloque el estetoscopio. La toma empieza cuando el sonido es bueno, o con R.</translation>
    </message>
    <message>
        <source>No site is left</source>
        <translation>No queda ninguna zona</translation>
    </message>
    <message>
        <source>Recording %1 (%2 of %3)</source>
        <translation>Grabando %1 (%2 de %3)</translation>
    </message>
    <message>
        <source>Next: %1 (%2 of %3)</source>
        <translation>Siguiente: %1 (%2 de %3)</translation>
    </message>
    <message>
        <source>Contact and quality</source>
        <translation>Contacto y calidad</translation>
    </message>
    <message>
        <source>Record anyway</source>
        <translation>Grabar de todos modos</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Escuchando…</translation>
    </message>
    <message>
        <source>Good sound</source>
        <translation>Buen sonido</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>Sin contacto</translation>
    </message>
    <message>
        <source>Poor sound</source>
        <translation>Sonido deficiente</translation>
    </message>
    <message>
        <source>The sound has just been disturbed.</source>
        <translation>El sonido acaba de sufrir una interferencia.</translation>
    </message>
    <message>
        <source>The take has not started. %1</source>
        <translation>La toma no ha empezado. %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::GuidedExamination</name>
    <message>
        <source>The examination of %1 was not finished. Ctrl+R resumes it.</source>
        <translation>La exploración de %1 no se terminó. Ctrl+R la reanuda.</translation>
    </message>
    <message>
        <source>it cannot be moved to the trash, and was kept</source>
        <translation>no se puede mover a la papelera, y se ha conservado</translation>
    </message>
    <message>
        <source>%1 was moved to the trash.</source>
        <translation>%1 se movió a la papelera.</translation>
    </message>
    <message>
        <source>The examination of %1 is paused. Ctrl+R resumes it.</source>
        <translation>La exploración de %1 está en pausa. Ctrl+R la reanuda.</translation>
    </message>
    <message>
        <source>It was begun on another day, so these takes make a visit of today.</source>
        <translation>Se empezó otro día, así que estas tomas forman una visita de hoy.</translation>
    </message>
    <message>
        <source>Too little of %1 was heard. Record it again, or skip it.</source>
        <translation>Se oyó muy poco en %1. Grábela de nuevo u omítala.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Headline</name>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Rate and quality</source>
        <translation>Frecuencia y calidad</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Help</name>
    <message>
        <source>Click, drag</source>
        <translation>Clic, arrastrar</translation>
    </message>
    <message>
        <source>Place the cursor, select</source>
        <translation>Colocar el cursor, seleccionar</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Zoom (Shift pans)</source>
        <translation>Zoom (Mayús desplaza)</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>About Auscult</source>
        <translation>Acerca de Auscult</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Auscult %1&lt;/h3&gt;&lt;p&gt;A workstation for heart and lung sounds. It is for research and teaching, is not a medical device, and gives no diagnosis. It never uses the network.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later, with no warranty.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Auscult %1&lt;/h3&gt;&lt;p&gt;Una estación de trabajo para ruidos cardíacos y pulmonares. Es para investigación y docencia, no es un producto sanitario y no da diagnósticos. Nunca usa la red.&lt;/p&gt;&lt;p&gt;Software libre bajo la GNU GPL, versión 3 o posterior, sin garantía.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The Spanish, Portuguese and Chinese texts are model-translated, and no clinician has reviewed them.</source>
        <translation>Los textos en español, portugués y chino fueron traducidos por un modelo, y ningún clínico los ha revisado.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>It holds no patient details and no file names, so you can send it with a report of a problem.</source>
        <translation>No contiene datos de pacientes ni nombres de archivos, así que puede enviarlo al informar de un problema.</translation>
    </message>
    <message>
        <source>&amp;Copy it</source>
        <translation>&amp;Copiarlo</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+arrastrar</translation>
    </message>
    <message>
        <source>Label a box on the spectrogram</source>
        <translation>Etiquetar un recuadro del espectrograma</translation>
    </message>
</context>
<context>
    <name>auscult::ui::HistoryView</name>
    <message>
        <source>Site to follow</source>
        <translation>Zona que seguir</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>Sin zona</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ImportDialog</name>
    <message>
        <source>Line</source>
        <translation>Línea</translation>
    </message>
    <message>
        <source>In the table</source>
        <translation>En la tabla</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Coincidencia</translation>
    </message>
    <message>
        <source>Recordings: %1</source>
        <translation>Grabaciones: %1</translation>
    </message>
    <message>
        <source>Import details</source>
        <translation>Importar datos</translation>
    </message>
    <message>
        <source>No column names a recording, so each row goes to all of its patient&apos;s.</source>
        <translation>Ninguna columna nombra una grabación, así que cada fila va a todas las de su paciente.</translation>
    </message>
    <message>
        <source>An empty cell changes nothing, and Ctrl+Z takes it all back.</source>
        <translation>Una celda vacía no cambia nada, y Ctrl+Z lo deshace todo.</translation>
    </message>
    <message>
        <source>The rows and their matches</source>
        <translation>Las filas y sus coincidencias</translation>
    </message>
    <message>
        <source>Is the day or the month first? Line %1 has %2.</source>
        <translation>¿Va primero el día o el mes? La línea %1 tiene %2.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Fechas</translation>
    </message>
    <message>
        <source>Day first: %1</source>
        <translation>Primero el día: %1</translation>
    </message>
    <message>
        <source>Month first: %1</source>
        <translation>Primero el mes: %1</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Elija</translation>
    </message>
    <message>
        <source>Rows that match: %1 of %2. Recordings that would change: %3.</source>
        <translation>Filas que coinciden: %1 de %2. Grabaciones que cambiarían: %3.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Labelling</name>
    <message>
        <source>Select something first: drag, or hold Shift with the arrows.</source>
        <translation>Seleccione algo primero: arrastre, o use Mayús con las flechas.</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>Vocabulario</translation>
    </message>
    <message>
        <source>One word or phrase to a line. Existing labels keep their text.</source>
        <translation>Una palabra o frase por línea. Las etiquetas existentes conservan su texto.</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>Importar etiquetas</translation>
    </message>
    <message>
        <source>New labels from %1: %2 of %3.</source>
        <translation>Etiquetas nuevas de %1: %2 de %3.</translation>
    </message>
    <message>
        <source>The label&apos;s frequencies</source>
        <translation>Frecuencias de la etiqueta</translation>
    </message>
    <message>
        <source>A label with frequencies is a box on the spectrogram. You can also draw one there, by dragging with Ctrl.</source>
        <translation>Una etiqueta con frecuencias es un recuadro en el espectrograma. También puede dibujarlo allí, arrastrando con Ctrl.</translation>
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
        <translation>Sin límite</translation>
    </message>
    <message>
        <source>Label files (%1);;All files (*)</source>
        <translation>Archivos de etiquetas (%1);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>How to read the file</source>
        <translation>Cómo leer el archivo</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LabelsLane</name>
    <message>
        <source>Labels on the timeline</source>
        <translation>Etiquetas en la línea de tiempo</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Etiquetas</translation>
    </message>
    <message>
        <source>Drag here, or select and press Ctrl+B</source>
        <translation>Arrastre aquí, o seleccione y pulse Ctrl+B</translation>
    </message>
    <message>
        <source>From a label file</source>
        <translation>De un archivo de etiquetas</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>Resuelto</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Rater %1</source>
        <translation>Eval. %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Lessons</name>
    <message>
        <source>Isolate</source>
        <translation>Aislar</translation>
    </message>
    <message>
        <source>The models found no beats or breaths here. Mark them by hand, and they can be isolated.</source>
        <translation>Los modelos no hallaron aquí latidos ni respiraciones. Márquelos a mano y podrá aislarlos.</translation>
    </message>
    <message>
        <source>This is the original sound. Its phases and findings are the model&apos;s, with any corrections.</source>
        <translation>Es el sonido original. Sus fases y hallazgos son los del modelo, con las correcciones que haya.</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>Cuestionario</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sonidos</translation>
    </message>
    <message>
        <source>The synthetic sound library</source>
        <translation>El catálogo de sonidos sintéticos</translation>
    </message>
    <message>
        <source>Recordings with a signed conclusion: %1</source>
        <translation>Grabaciones con conclusión firmada: %1</translation>
    </message>
    <message>
        <source>A sound plays, with no name and no picture, and you say what it is. What you miss comes back. To ask about your own recordings, sign their conclusions.</source>
        <translation>Suena un caso, sin nombre ni imagen, y usted dice qué es. Lo que falle volverá. Para preguntar sobre sus grabaciones, firme sus conclusiones.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Save as a &amp;web page…</source>
        <translation>Guardar como página &amp;web…</translation>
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
        <translation>Apagada</translation>
    </message>
    <message>
        <source>Input level</source>
        <translation>Nivel de entrada</translation>
    </message>
    <message>
        <source>The input&apos;s level. Turn on Live to check it before you record.</source>
        <translation>El nivel de la entrada. Active En vivo para comprobarlo antes de grabar.</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>Silencio</translation>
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
        <translation>Importar datos</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Tablas (*.csv *.tsv *.txt);;Todos los archivos (*)</translation>
    </message>
    <message>
        <source>Recordings changed: %1. Ctrl+Z takes it all back.</source>
        <translation>Grabaciones cambiadas: %1. Ctrl+Z lo deshace todo.</translation>
    </message>
    <message>
        <source>Export the library</source>
        <translation>Exportar la biblioteca</translation>
    </message>
    <message>
        <source>As</source>
        <translation>Como</translation>
    </message>
    <message>
        <source>Everything, for merging</source>
        <translation>Todo, para combinar</translation>
    </message>
    <message>
        <source>A table of the recordings</source>
        <translation>Una tabla de las grabaciones</translation>
    </message>
    <message>
        <source>A table of the labels</source>
        <translation>Una tabla de las etiquetas</translation>
    </message>
    <message>
        <source>A table of the findings</source>
        <translation>Una tabla de los hallazgos</translation>
    </message>
    <message>
        <source>A table of the grades</source>
        <translation>Una tabla de las calificaciones</translation>
    </message>
    <message>
        <source>Leave out imported fields</source>
        <translation>Omitir los campos importados</translation>
    </message>
    <message>
        <source>Export a data set</source>
        <translation>Exportar un conjunto de datos</translation>
    </message>
    <message>
        <source>Recordings picked, or else in the list: %1. They are copied with their labels, and an index that keeps each patient in one split.</source>
        <translation>Grabaciones elegidas o, si no, en la lista: %1. Se copian con sus etiquetas y un índice que deja a cada paciente en una sola partición.</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Archivos</translation>
    </message>
    <message>
        <source>Whole recordings</source>
        <translation>Grabaciones enteras</translation>
    </message>
    <message>
        <source>A clip for each label</source>
        <translation>Un fragmento por etiqueta</translation>
    </message>
    <message>
        <source>Class from</source>
        <translation>Clase según</translation>
    </message>
    <message>
        <source>The labels</source>
        <translation>Las etiquetas</translation>
    </message>
    <message>
        <source>Patients in val</source>
        <translation>Pacientes en val</translation>
    </message>
    <message>
        <source>Patients in test</source>
        <translation>Pacientes en test</translation>
    </message>
    <message>
        <source>Number the patients anew</source>
        <translation>Numerar de nuevo a los pacientes</translation>
    </message>
    <message>
        <source>Leave out dates</source>
        <translation>Omitir las fechas</translation>
    </message>
    <message>
        <source>Leave out file names</source>
        <translation>Omitir los nombres de archivo</translation>
    </message>
    <message>
        <source>A new folder for the data set</source>
        <translation>Una carpeta nueva para el conjunto de datos</translation>
    </message>
    <message>
        <source>Files in train: %1, in val: %2, in test: %3.</source>
        <translation>Archivos en train: %1, en val: %2, en test: %3.</translation>
    </message>
    <message>
        <source>Recordings that could not be read: %1.</source>
        <translation>Grabaciones que no se pudieron leer: %1.</translation>
    </message>
    <message>
        <source>Back up the library</source>
        <translation>Copia de seguridad de la biblioteca</translation>
    </message>
    <message>
        <source>The sound files are not part of it.</source>
        <translation>No incluye los archivos de sonido.</translation>
    </message>
    <message>
        <source>Unknown, so never normal</source>
        <translation>Desconocido, así que nunca normal</translation>
    </message>
    <message>
        <source>“%1” means</source>
        <translation>«%1» significa</translation>
    </message>
    <message>
        <source>A table of the beats</source>
        <translation>Una tabla de los latidos</translation>
    </message>
    <message>
        <source>A table of the breaths</source>
        <translation>Una tabla de las respiraciones</translation>
    </message>
    <message>
        <source>Recordings with no rows, as they have yet to be assessed: %1.</source>
        <translation>Grabaciones sin filas, por no estar aún evaluadas: %1.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LibraryModel</name>
    <message>
        <source>Your change was not saved. %1</source>
        <translation>Su cambio no se guardó. %1</translation>
    </message>
    <message>
        <source>Another program is using the library. Your changes will be saved when it is free.</source>
        <translation>Otro programa está usando la biblioteca. Sus cambios se guardarán cuando quede libre.</translation>
    </message>
    <message>
        <source>The backup was restored.</source>
        <translation>Se restauró la copia de seguridad.</translation>
    </message>
    <message>
        <source>The backup was restored. The library that it replaces is now %1.</source>
        <translation>Se restauró la copia de seguridad. La biblioteca sustituida es ahora %1.</translation>
    </message>
    <message>
        <source>The patient was erased.</source>
        <translation>Se ha borrado al paciente.</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>Grabación %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Listener</name>
    <message>
        <source>Use headphones. Through loudspeakers the stethoscope can howl.</source>
        <translation>Use auriculares. Con altavoces, el estetoscopio puede acoplarse.</translation>
    </message>
    <message>
        <source>The denoiser fell behind, so you hear the original until it catches up.</source>
        <translation>La limpieza se retrasó, así que oye el original hasta que se recupere.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ListeningDialog</name>
    <message>
        <source>Blind listening test</source>
        <translation>Prueba de escucha a ciegas</translation>
    </message>
    <message>
        <source>Back (P)</source>
        <translation>Atrás (P)</translation>
    </message>
    <message>
        <source>Stop or play again (Space)</source>
        <translation>Detener o repetir (Espacio)</translation>
    </message>
    <message>
        <source>Pause the test (Esc)</source>
        <translation>Pausar la prueba (Esc)</translation>
    </message>
    <message>
        <source>How good is it to listen to the chest with? Press 1 to 5.</source>
        <translation>¿Qué calidad tiene para auscultar? Pulse de 1 a 5.</translation>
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
        <translation>Sonido %1 de %2</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>Preparando…</translation>
    </message>
    <message>
        <source>Export the ratings</source>
        <translation>Exportar las puntuaciones</translation>
    </message>
    <message>
        <source>Hear A</source>
        <translation>Oír A</translation>
    </message>
    <message>
        <source>Hear B</source>
        <translation>Oír B</translation>
    </message>
    <message>
        <source>A is better (1)</source>
        <translation>A es mejor (1)</translation>
    </message>
    <message>
        <source>B is better (2)</source>
        <translation>B es mejor (2)</translation>
    </message>
    <message>
        <source>Which is better to listen to the chest with?</source>
        <translation>¿Cuál sirve mejor para auscultar?</translation>
    </message>
    <message>
        <source>All tests of these sounds, by: %1</source>
        <translation>Todas las pruebas de estos sonidos, de: %1</translation>
    </message>
    <message>
        <source>%1 over %2 in %3 of %4 choices: %5</source>
        <translation>%1 antes que %2 en %3 de %4 elecciones: %5</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MainWindow</name>
    <message>
        <source>Open recordings</source>
        <translation>Abrir grabaciones</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En vivo</translation>
    </message>
    <message>
        <source>%1 — Auscult</source>
        <translation>%1 — Auscult</translation>
    </message>
    <message>
        <source>Changes are not saved yet</source>
        <translation>Los cambios aún no se han guardado</translation>
    </message>
    <message>
        <source>Another program is using the library. If it is not free within half a minute of closing, your latest changes are lost.</source>
        <translation>Otro programa está usando la biblioteca. Si no queda libre en medio minuto tras cerrar, se perderán sus últimos cambios.</translation>
    </message>
    <message>
        <source>The recordings of one examination</source>
        <translation>Las grabaciones de una exploración</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>Exploración</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Escribiendo…</translation>
    </message>
    <message>
        <source>Listening to the library…</source>
        <translation>Escuchando la biblioteca…</translation>
    </message>
    <message>
        <source>F11 leaves the full screen. Space plays, N goes on, and Shift+F1 lists the keys.</source>
        <translation>F11 sale de la pantalla completa. Espacio reproduce, N avanza y Mayús+F1 muestra las teclas.</translation>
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
        <translation>Buscar en el manual</translation>
    </message>
    <message>
        <source>Search the manual (in English)</source>
        <translation>Buscar en el manual (en inglés)</translation>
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
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>model</source>
        <translation>modelo</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rechazado</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>ajustado</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>aceptado</translation>
    </message>
    <message>
        <source>model, %1</source>
        <translation>modelo, %1</translation>
    </message>
    <message>
        <source>%1  ·  %2
%3 – %4  ·  not in B</source>
        <translation>%1  ·  %2
%3 – %4  ·  no está en B</translation>
    </message>
    <message>
        <source>%1  ·  %2
%3 – %4</source>
        <translation>%1  ·  %2
%3 – %4</translation>
    </message>
    <message>
        <source>A model made this mark. Nobody has reviewed it.</source>
        <translation>Un modelo hizo esta marca. Nadie la ha revisado.</translation>
    </message>
    <message>
        <source>Reviewed by %1</source>
        <translation>Revisado por %1</translation>
    </message>
    <message>
        <source>Accepted by %1</source>
        <translation>Aceptado por %1</translation>
    </message>
    <message>
        <source>Rejected by %1</source>
        <translation>Rechazado por %1</translation>
    </message>
    <message>
        <source>model, uncertain</source>
        <translation>modelo, incierto</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MeasuresPanel</name>
    <message>
        <source>The typical beat</source>
        <translation>El latido típico</translation>
    </message>
    <message>
        <source>The line is the median level over the beats, and the band holds the middle half of them.</source>
        <translation>La línea es el nivel mediano de los latidos, y la banda abarca la mitad central.</translation>
    </message>
    <message>
        <source>The length of each beat</source>
        <translation>La duración de cada latido</translation>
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
        <translation>A ciegas: se oculta lo que dicen los modelos y otros evaluadores.</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Escuchando…</translation>
    </message>
    <message>
        <source>Nothing is measured in a sound that cannot be assessed.</source>
        <translation>No se mide nada en un sonido que no se puede evaluar.</translation>
    </message>
    <message>
        <source>To correct a sound, select it and press F3 for S1 or F4 for S2.</source>
        <translation>Para corregir un ruido, selecciónelo y pulse F3 para R1 o F4 para R2.</translation>
    </message>
    <message>
        <source>Which part of a breath is in and which is out is an estimate. No labels have checked it.</source>
        <translation>La división en inspiración y espiración es una estimación. No se ha comprobado con etiquetas.</translation>
    </message>
    <message>
        <source>The typical beat, of %1</source>
        <translation>El latido típico, de %1</translation>
    </message>
    <message>
        <source>Beat intervals</source>
        <translation>Intervalos entre latidos</translation>
    </message>
    <message>
        <source>Beat intervals: %1</source>
        <translation>Intervalos entre latidos: %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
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
        <translation>&amp;Grabar</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>E&amp;scuchar</translation>
    </message>
    <message>
        <source>F&amp;indings</source>
        <translation>&amp;Hallazgos</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Demo</source>
        <translation>&amp;Demostración</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>E&amp;xamine</source>
        <translation>E&amp;xplorar</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>Es&amp;tudio</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>Do&amp;cencia</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MethodPicker</name>
    <message>
        <source>Denoiser</source>
        <translation>Limpieza</translation>
    </message>
    <message>
        <source>keeps %1–%2 Hz</source>
        <translation>conserva %1–%2 Hz</translation>
    </message>
    <message>
        <source>not for hearts</source>
        <translation>no para corazón</translation>
    </message>
    <message>
        <source>not for lungs</source>
        <translation>no para pulmón</translation>
    </message>
    <message>
        <source>More methods…</source>
        <translation>Más métodos…</translation>
    </message>
    <message>
        <source>The papers&apos; networks, and classical filters.</source>
        <translation>Las redes de los artículos y filtros clásicos.</translation>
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
        <translation>Usar la GPU si la hay</translation>
    </message>
    <message>
        <source>Run on the CPU</source>
        <translation>Usar la CPU</translation>
    </message>
    <message>
        <source>Run on the GPU (CUDA)</source>
        <translation>Usar la GPU (CUDA)</translation>
    </message>
    <message>
        <source>Load your own weights…</source>
        <translation>Cargar sus propios pesos…</translation>
    </message>
    <message>
        <source>Go back to the shipped weights</source>
        <translation>Volver a los pesos incluidos</translation>
    </message>
    <message>
        <source>Load weights</source>
        <translation>Cargar pesos</translation>
    </message>
    <message>
        <source>Weights (*.safetensors);;All files (*)</source>
        <translation>Pesos (*.safetensors);;Todos los archivos (*)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MoveDialog</name>
    <message>
        <source>Merge patients</source>
        <translation>Fusionar pacientes</translation>
    </message>
    <message>
        <source>Move takes</source>
        <translation>Mover tomas</translation>
    </message>
    <message>
        <source>All the visits of %1 go to this patient, with their conclusions. Ctrl+Z takes it back.</source>
        <translation>Todas las visitas de %1 pasan a este paciente, con sus conclusiones. Ctrl+Z lo deshace.</translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s) will go to this patient and visit. Ctrl+Z takes it back.</source>
        <translation>
            <numerusform>%n grabación pasará a este paciente y visita. Ctrl+Z lo deshace.</numerusform>
            <numerusform>%n grabaciones pasarán a este paciente y visita. Ctrl+Z lo deshace.</numerusform>
        </translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Keep the date and time</source>
        <translation>Conservar la fecha y la hora</translation>
    </message>
</context>
<context>
    <name>auscult::ui::NewExaminationDialog</name>
    <message>
        <source>New examination</source>
        <translation>Nueva exploración</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protocolo</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>Corazón</translation>
    </message>
    <message>
        <source>Lungs</source>
        <translation>Pulmones</translation>
    </message>
    <message>
        <source>Heart and lungs</source>
        <translation>Corazón y pulmones</translation>
    </message>
    <message>
        <source>My own sites</source>
        <translation>Mis propias zonas</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Tick the sites for a list of your own, which is remembered. Drag them, or press Ctrl+↑ and Ctrl+↓, to change their order.</source>
        <translation>Marque las zonas para hacer su propia lista, que se recordará. Arrástrelas, o pulse Ctrl+↑ y Ctrl+↓, para cambiar el orden.</translation>
    </message>
    <message>
        <source>&amp;Add to the visit of %1</source>
        <translation>&amp;Añadir a la visita del %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message numerus="yes">
        <source>Point here for %n earlier message(s).</source>
        <translation>
            <numerusform>Apunte aquí para ver %n mensaje anterior.</numerusform>
            <numerusform>Apunte aquí para ver %n mensajes anteriores.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::Opener</name>
    <message>
        <source>Copies of recordings that are already in the library: %1.</source>
        <translation>Copias de grabaciones que ya están en la biblioteca: %1.</translation>
    </message>
    <message>
        <source>Recordings that had moved, and were found again: %1.</source>
        <translation>Grabaciones que se habían movido y se encontraron de nuevo: %1.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Overview</name>
    <message>
        <source>Overview</source>
        <translation>Resumen</translation>
    </message>
</context>
<context>
    <name>auscult::ui::OwnClassifierRunner</name>
    <message>
        <source>Recordings that could not be read: %1.</source>
        <translation>Grabaciones que no se pudieron leer: %1.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::OwnMarksLane</name>
    <message>
        <source>Marks of my classifier</source>
        <translation>Marcas de mi clasificador</translation>
    </message>
    <message>
        <source>My model</source>
        <translation>Mi modelo</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>no evaluado</translation>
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
        <translation>Oculto mientras evalúa a ciegas</translation>
    </message>
    <message>
        <source>Not assessed yet</source>
        <translation>Aún sin evaluar</translation>
    </message>
    <message>
        <source>Cannot assess</source>
        <translation>No evaluable</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientDialog</name>
    <message>
        <source>Patient and visit</source>
        <translation>Paciente y visita</translation>
    </message>
    <message>
        <source>Notes on the patient</source>
        <translation>Notas sobre el paciente</translation>
    </message>
    <message>
        <source>Reason for this visit</source>
        <translation>Motivo de esta visita</translation>
    </message>
    <message>
        <source>That is no date or age, so nothing is saved until it is.</source>
        <translation>No es una fecha ni una edad, así que no se guarda nada hasta que lo sea.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientEraser</name>
    <message>
        <source>Erase patient</source>
        <translation>Borrar al paciente</translation>
    </message>
    <message>
        <source>Recordings of %1: %2. Their details, notes, grades and labels go from the library and its daily backups. This cannot be undone.</source>
        <translation>Grabaciones de %1: %2. Sus datos, notas, calificaciones y etiquetas desaparecen de la biblioteca y de sus copias diarias. No se puede deshacer.</translation>
    </message>
    <message>
        <source>Takes that are deleted:</source>
        <translation>Tomas que se borran:</translation>
    </message>
    <message>
        <source>Your own files, which are left:</source>
        <translation>Sus propios archivos, que se conservan:</translation>
    </message>
    <message>
        <source>Type the code to confirm</source>
        <translation>Escriba el código para confirmar</translation>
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
        <translation>Nacimiento o edad</translation>
    </message>
    <message>
        <source>2019-03-31, or 7 for years, or 8 m for months</source>
        <translation>2019-03-31, o 7 para años, u 8 m para meses</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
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
        <translation>Sin código de paciente</translation>
    </message>
    <message numerus="yes">
        <source>%n visit(s)</source>
        <translation>
            <numerusform>%n visita</numerusform>
            <numerusform>%n visitas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n grabación</numerusform>
            <numerusform>%n grabaciones</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::PictureFeed</name>
    <message>
        <source>%1 (not denoised yet)</source>
        <translation>%1 (aún sin limpiar)</translation>
    </message>
    <message>
        <source>Live original</source>
        <translation>Original en vivo</translation>
    </message>
    <message>
        <source>%1 (so far only from %2 to %3 s)</source>
        <translation>%1 (por ahora solo de %2 a %3 s)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Playlist</name>
    <message>
        <source>Synthetic heart</source>
        <translation>Corazón sintético</translation>
    </message>
    <message>
        <source>Synthetic lung</source>
        <translation>Pulmón sintético</translation>
    </message>
</context>
<context>
    <name>auscult::ui::QualityPanel</name>
    <message>
        <source>The estimated SNR is the power of S1 and S2 over that of the gaps between them.
A murmur counts as noise and lowers it, so a higher figure is not always better.</source>
        <translation>La SNR estimada es la potencia de R1 y R2 frente a la de los silencios entre ellos.
Un soplo cuenta como ruido y la reduce, así que una cifra mayor no siempre es mejor.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>%1. Murmurs lower it.</source>
        <translation>%1. Los soplos la reducen.</translation>
    </message>
    <message>
        <source>Move the chestpiece, and hold it still.</source>
        <translation>Mueva el estetoscopio y manténgalo quieto.</translation>
    </message>
    <message>
        <source>model: %1 of 5</source>
        <translation>modelo: %1 de 5</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Escuchando…</translation>
    </message>
    <message>
        <source>Your grade: %1</source>
        <translation>Su calificación: %1</translation>
    </message>
    <message>
        <source>Your grade of the recording: 1 very bad, 5 excellent</source>
        <translation>Su nota a la grabación: 1 muy mala, 5 excelente</translation>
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
        <translation>Cola</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>Órgano</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Cualquiera</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Calidad</translation>
    </message>
    <message>
        <source>Good or better</source>
        <translation>Buena o mejor</translation>
    </message>
    <message>
        <source>Borderline or better</source>
        <translation>Dudosa o mejor</translation>
    </message>
    <message>
        <source>Borderline or worse</source>
        <translation>Dudosa o peor</translation>
    </message>
    <message>
        <source>Bad or worse</source>
        <translation>Mala o peor</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Ordenar por</translation>
    </message>
    <message>
        <source>Order added</source>
        <translation>Orden de llegada</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Filter and sort</source>
        <translation>Filtrar y ordenar</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Campo</translation>
    </message>
    <message>
        <source>Its value</source>
        <translation>Su valor</translation>
    </message>
    <message>
        <source>In names, patient codes, dates, notes, fields and labels (Ctrl+F)</source>
        <translation>En nombres, códigos de paciente, fechas, notas, campos y etiquetas (Ctrl+F)</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Sin indicar</translation>
    </message>
</context>
<context>
    <name>auscult::ui::QuizDialog</name>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>Cuestionario</translation>
    </message>
    <message>
        <source>Clear my score</source>
        <translation>Borrar mi puntuación</translation>
    </message>
    <message>
        <source>This question cannot be played, so it is passed over.</source>
        <translation>Esta pregunta no se puede reproducir, así que se omite.</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>Esa era la última pregunta.</translation>
    </message>
    <message>
        <source>Right at the first try: %1 of %2 now, and %3 of %4 in all. Questions left: %5</source>
        <translation>Aciertos al primer intento: %1 de %2 ahora, y %3 de %4 en total. Quedan: %5</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Raters</name>
    <message>
        <source>Your name as a rater</source>
        <translation>Su nombre de evaluador</translation>
    </message>
    <message>
        <source>New grades and labels are signed with it. Earlier ones keep their name.</source>
        <translation>Firma las calificaciones y etiquetas nuevas. Las anteriores conservan su nombre.</translation>
    </message>
    <message>
        <source>Merge another rater&apos;s export</source>
        <translation>Combinar la exportación de otro evaluador</translation>
    </message>
    <message>
        <source>Auscult export (*.json)</source>
        <translation>Exportación de Auscult (*.json)</translation>
    </message>
    <message>
        <source>Whose export is it?</source>
        <translation>¿De quién es la exportación?</translation>
    </message>
    <message>
        <source>It is signed with your own name. If it is someone else&apos;s, give theirs.</source>
        <translation>Está firmada con su propio nombre. Si es de otra persona, escriba el de ella.</translation>
    </message>
    <message>
        <source>Merged. Grades: %1, labels: %2, reviews: %3, new recordings: %4.</source>
        <translation>Combinado. Calificaciones: %1, etiquetas: %2, revisiones: %3, grabaciones nuevas: %4.</translation>
    </message>
    <message>
        <source>Ratings of listening tests merged: %1.</source>
        <translation>Puntuaciones de pruebas de escucha incorporadas: %1.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RatingsPlot</name>
    <message>
        <source>Mean ratings</source>
        <translation>Puntuaciones medias</translation>
    </message>
    <message>
        <source>Mean rating, with its 95% interval</source>
        <translation>Puntuación media, con su intervalo del 95 %</translation>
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
            <numerusform>La grabación se saturó en %n punto, y la saturación suena como crepitantes. Baje el volumen del estetoscopio.</numerusform>
            <numerusform>La grabación se saturó en %n puntos, y la saturación suena como crepitantes. Baje el volumen del estetoscopio.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recording has %n gap(s) where sound was lost.</source>
        <translation>
            <numerusform>La grabación tiene %n corte donde se perdió sonido.</numerusform>
            <numerusform>La grabación tiene %n cortes donde se perdió sonido.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::RecordingList</name>
    <message>
        <source>Grading progress</source>
        <translation>Progreso de la calificación</translation>
    </message>
    <message>
        <source>Adding %1 of %2</source>
        <translation>Añadiendo %1/%2</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>Recordings that you make or open are listed here.</source>
        <translation>Aquí aparecen las grabaciones que haga o abra.</translation>
    </message>
    <message>
        <source>Nothing here matches. Ctrl+L looks in the whole library.</source>
        <translation>Aquí no hay coincidencias. Ctrl+L busca en toda la biblioteca.</translation>
    </message>
    <message>
        <source>Nothing in the library matches.</source>
        <translation>No hay coincidencias en la biblioteca.</translation>
    </message>
    <message>
        <source>%1 listed</source>
        <translation>%1 en la lista</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>%1 graded</source>
        <translation>Calificadas: %1</translation>
    </message>
    <message>
        <source>%1 to analyse</source>
        <translation>%1 por analizar</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RecordingRows</name>
    <message>
        <source>Cannot be opened</source>
        <translation>No se puede abrir</translation>
    </message>
    <message>
        <source>quality %1</source>
        <translation>calidad %1</translation>
    </message>
    <message>
        <source>Files with this same content: %1</source>
        <translation>Archivos con este mismo contenido: %1</translation>
    </message>
    <message>
        <source>Graded %1 by %2</source>
        <translation>Calificada con %1 por %2</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Grabaciones</translation>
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
        <translation>Referencia</translation>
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
        <translation>La columna %1</translation>
    </message>
    <message>
        <source>The consensus of all raters</source>
        <translation>El consenso de los evaluadores</translation>
    </message>
    <message>
        <source>The rater %1</source>
        <translation>El evaluador %1</translation>
    </message>
    <message>
        <source>Any other value, unless unknown</source>
        <translation>Cualquier otro valor conocido</translation>
    </message>
    <message>
        <source>Labelled or concluded otherwise</source>
        <translation>Con otra etiqueta o conclusión</translation>
    </message>
    <message>
        <source>Labelled or concluded with it</source>
        <translation>Con esa etiqueta o conclusión</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ReliabilityDialog</name>
    <message>
        <source>How reliable are the findings?</source>
        <translation>¿Qué fiabilidad tienen los hallazgos?</translation>
    </message>
    <message>
        <source>These weights have not been calibrated, so nothing is known about how often they are right. The command auscult-cli calibrate measures it.</source>
        <translation>Estos pesos no se han calibrado, así que no se sabe con qué frecuencia aciertan. La orden auscult-cli calibrate lo mide.</translation>
    </message>
    <message>
        <source>Measured against the labels of %1 patients in public data sets, by networks that had not learned from them.</source>
        <translation>Medido frente a las etiquetas de %1 pacientes de conjuntos de datos públicos, con redes que no aprendieron de ellos.</translation>
    </message>
    <message>
        <source>The percentages beside findings hold for those patients, many of whom were ill. Among healthier people a finding is less often true, and with another stethoscope all of these figures may be lower. Listen for yourself.</source>
        <translation>Los porcentajes junto a los hallazgos valen para esos pacientes, muchos de ellos enfermos. En personas más sanas un hallazgo es cierto con menos frecuencia, y con otro estetoscopio todas estas cifras pueden ser menores. Escuche usted.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Especificidad</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Casos</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1, in a recording</source>
        <translation>%1, en una grabación</translation>
    </message>
    <message>
        <source>%1, in a breath</source>
        <translation>%1, en una respiración</translation>
    </message>
    <message>
        <source>With a new stethoscope</source>
        <translation>Con un estetoscopio nuevo</translation>
    </message>
    <message>
        <source>Measured on whole data sets and hospitals, by networks that had never learned from them. This is nearest to what you can expect.</source>
        <translation>Medido en conjuntos de datos y hospitales completos, con redes que nunca aprendieron de ellos. Es lo más cercano a lo que puede esperar.</translation>
    </message>
    <message>
        <source>With the stethoscopes that it learned from</source>
        <translation>Con los estetoscopios de los que aprendió</translation>
    </message>
    <message>
        <source>Sensitivity is the share of true findings that it does not call unlikely, or marks. Specificity is the share of the rest that it leaves alone.</source>
        <translation>La sensibilidad es la proporción de hallazgos reales que marca o no considera improbables. La especificidad es la proporción del resto que no señala.</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>Sin evaluar</translation>
    </message>
    <message>
        <source>* No patient with this sound was measured. Its sensitivity rests on synthetic sounds planted in real recordings, or on a manikin.</source>
        <translation>* No se midió a ningún paciente con este sonido. Su sensibilidad se basa en sonidos sintéticos insertados en grabaciones reales, o en un maniquí.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RemovalLane</name>
    <message>
        <source>What was removed, on the timeline</source>
        <translation>Lo eliminado, en la línea de tiempo</translation>
    </message>
    <message>
        <source>The taller, the more was removed. A click plays C there, and Shift+C goes to where most was removed.</source>
        <translation>Cuanto más alto, más se eliminó. Un clic reproduce C ahí, y Mayús+C va adonde más se eliminó.</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Eliminado</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RestoreDialog</name>
    <message>
        <source>Restore a backup</source>
        <translation>Restaurar una copia de seguridad</translation>
    </message>
    <message>
        <source>The library goes back to how it was in the backup. The present one is kept beside it under another name, and no sound file is touched.</source>
        <translation>La biblioteca vuelve a como estaba en la copia. La actual se conserva a su lado con otro nombre, y no se toca ningún archivo de sonido.</translation>
    </message>
    <message>
        <source>The daily backup of %1</source>
        <translation>La copia diaria del %1</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Copia de seguridad</translation>
    </message>
    <message>
        <source>One in another folder…</source>
        <translation>Una de otra carpeta…</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Saver</name>
    <message>
        <source>Leave out anything that should not travel with it:</source>
        <translation>Omita lo que no deba salir de aquí:</translation>
    </message>
    <message>
        <source>Leave out patient codes</source>
        <translation>Omitir los códigos de paciente</translation>
    </message>
    <message>
        <source>Leave out dates</source>
        <translation>Omitir las fechas</translation>
    </message>
    <message>
        <source>Leave out notes</source>
        <translation>Omitir las notas</translation>
    </message>
    <message>
        <source>Leave out file names</source>
        <translation>Omitir los nombres de archivo</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>Escribiendo %1…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>Exportado a %1</translation>
    </message>
    <message>
        <source>%1 is an original, and was left as it is. Export under another name.</source>
        <translation>%1 es un original, y se dejó como estaba. Exporte con otro nombre.</translation>
    </message>
    <message>
        <source>Leave out raters&apos; names</source>
        <translation>Omitir los nombres de los evaluadores</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SiteMap</name>
    <message>
        <source>Map of the heart&apos;s sites</source>
        <translation>Mapa de las zonas del corazón</translation>
    </message>
    <message>
        <source>Map of the lungs&apos; sites</source>
        <translation>Mapa de las zonas de los pulmones</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SiteRow</name>
    <message>
        <source>Play or pause %1</source>
        <translation>Reproducir o pausar %1</translation>
    </message>
    <message>
        <source>Recording…</source>
        <translation>Grabando…</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Escuchando…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitida</translation>
    </message>
    <message>
        <source>The file is missing or cannot be read</source>
        <translation>El archivo falta o no se puede leer</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analizando…</translation>
    </message>
    <message>
        <source>Cannot assess: %1</source>
        <translation>No evaluable: %1</translation>
    </message>
    <message>
        <source>Does not count · %1</source>
        <translation>No cuenta · %1</translation>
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
        <translation>Todas hasta ±%1 de la escala</translation>
    </message>
    <message>
        <source>Typical beat</source>
        <translation>Latido típico</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SitesDialog</name>
    <message>
        <source>Make an examination</source>
        <translation>Crear una exploración</translation>
    </message>
    <message>
        <source>A code, not a name</source>
        <translation>Un código, no un nombre</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>AAAA-MM-DD</translation>
    </message>
    <message>
        <source>Check the site of each recording. A name that you place is remembered for other files.</source>
        <translation>Compruebe la zona de cada grabación. Un nombre que usted ubique se recordará para otros archivos.</translation>
    </message>
    <message>
        <source>Site of %1</source>
        <translation>Zona de %1</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>Sin zona</translation>
    </message>
    <message>
        <source>Recordings that now belong to another patient, and will be moved: %1.</source>
        <translation>Grabaciones que ahora son de otro paciente, y se moverán: %1.</translation>
    </message>
    <message>
        <source>Recordings with no site, which count but are not on the map: %1.</source>
        <translation>Grabaciones sin zona, que cuentan pero no figuran en el mapa: %1.</translation>
    </message>
    <message>
        <source>Of several takes only the last good one counts: %1.</source>
        <translation>De varias tomas solo cuenta la última buena: %1.</translation>
    </message>
    <message>
        <source>Write the date as in 2026-03-31.</source>
        <translation>Escriba la fecha como en 2026-03-31.</translation>
    </message>
    <message>
        <source>The files&apos; names are of %1 different patients. Each gets an examination of their own.</source>
        <translation>Los nombres de los archivos son de %1 pacientes distintos. Cada uno tendrá su propia exploración.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SoundLibraryDialog</name>
    <message>
        <source>Compare with normal</source>
        <translation>Comparar con lo normal</translation>
    </message>
    <message>
        <source>Sound library</source>
        <translation>Catálogo de sonidos</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>Sonidos</translation>
    </message>
    <message>
        <source>Keys: %1 and %2</source>
        <translation>Teclas: %1 y %2</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>%1 a minute</source>
        <translation>%1 por minuto</translation>
    </message>
    <message>
        <source>Loudness of the finding</source>
        <translation>Intensidad del hallazgo</translation>
    </message>
    <message>
        <source>Voices</source>
        <translation>Voces</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ninguna</translation>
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
        <translation>Reproducir o pausar</translation>
    </message>
    <message>
        <source>Everything but that</source>
        <translation>Todo menos eso</translation>
    </message>
    <message>
        <source>Picture of the sound</source>
        <translation>Imagen del sonido</translation>
    </message>
    <message>
        <source>Half speed</source>
        <translation>Media velocidad</translation>
    </message>
    <message>
        <source>Listen…</source>
        <translation>Escuche…</translation>
    </message>
    <message>
        <source>For laptop speakers (alters the sound)</source>
        <translation>Para altavoces de portátil (altera el sonido)</translation>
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
        <translation>Frecuencia, Hz</translation>
    </message>
    <message>
        <source>Level, dB</source>
        <translation>Nivel, dB</translation>
    </message>
    <message>
        <source>Spectrum of the selection</source>
        <translation>Espectro de la selección</translation>
    </message>
    <message>
        <source>From %1 to %2. A full-scale sine is 0 dB.</source>
        <translation>De %1 a %2. Una sinusoide a escala completa es 0 dB.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::StatusLine</name>
    <message>
        <source>Read-out</source>
        <translation>Lectura</translation>
    </message>
    <message>
        <source>For research and teaching. Not a medical device; it gives no diagnosis.</source>
        <translation>Para investigación y docencia. No es un producto sanitario ni da diagnósticos.</translation>
    </message>
    <message numerus="yes">
        <source>%1  ·  %2 Hz  ·  %n channel(s)</source>
        <translation>
            <numerusform>%1  ·  %2 Hz  ·  %n canal</numerusform>
            <numerusform>%1  ·  %2 Hz  ·  %n canales</numerusform>
        </translation>
    </message>
    <message>
        <source>Selected %1 – %2  ·  %3 s</source>
        <translation>Selección %1 – %2  ·  %3 s</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message numerus="yes">
        <source>%n gap(s)</source>
        <translation>
            <numerusform>%n corte</numerusform>
            <numerusform>%n cortes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>clipped in %n place(s)</source>
        <translation>
            <numerusform>saturada en %n punto</numerusform>
            <numerusform>saturada en %n puntos</numerusform>
        </translation>
    </message>
    <message>
        <source>Networks on the GPU</source>
        <translation>Redes en la GPU</translation>
    </message>
    <message>
        <source>Networks on the CPU</source>
        <translation>Redes en la CPU</translation>
    </message>
    <message>
        <source>%1, with your weights for %2</source>
        <translation>%1, con sus pesos para %2</translation>
    </message>
    <message>
        <source>%1 Hz, shown and played at %2 Hz</source>
        <translation>%1 Hz; se muestra y se reproduce a %2 Hz</translation>
    </message>
    <message>
        <source>Rater and library</source>
        <translation>Evaluador y biblioteca</translation>
    </message>
    <message>
        <source>Rater: %1  ·  Library: %2</source>
        <translation>Evaluador: %1  ·  Biblioteca: %2</translation>
    </message>
</context>
<context>
    <name>auscult::ui::StudyTools</name>
    <message>
        <source>By recording</source>
        <translation>Por grabación</translation>
    </message>
    <message>
        <source>By patient</source>
        <translation>Por paciente</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilidad</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>Especificidad</translation>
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
        <translation>Rechazados, sin puntuar</translation>
    </message>
    <message>
        <source>Load my classifier</source>
        <translation>Cargar mi clasificador</translation>
    </message>
    <message>
        <source>Classifier (*.json)</source>
        <translation>Clasificador (*.json)</translation>
    </message>
    <message>
        <source>Score the models against my reference</source>
        <translation>Evaluar los modelos con mi referencia</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>The models&apos; stored answers on the whole library are set against an imported column, or against people&apos;s labels and conclusions.</source>
        <translation>Las respuestas guardadas de los modelos en toda la biblioteca se comparan con una columna importada, o con las etiquetas y conclusiones de las personas.</translation>
    </message>
    <message>
        <source>Train my own classifier</source>
        <translation>Entrenar mi clasificador</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>Órgano</translation>
    </message>
    <message>
        <source>It learns a column or a label from the whole library, and is tested on patients that it has not learned from. It then marks each recording, in a lane of its own.</source>
        <translation>Aprende una columna o una etiqueta de toda la biblioteca, y se prueba en pacientes de los que no aprendió. Luego marca cada grabación, en una pista propia.</translation>
    </message>
    <message>
        <source>My classifier, cross-validated by patient</source>
        <translation>Mi clasificador, con validación cruzada por paciente</translation>
    </message>
    <message>
        <source>Save the &amp;classifier…</source>
        <translation>Guardar el c&amp;lasificador…</translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation>Curva ROC</translation>
    </message>
    <message>
        <source>Found means a probability of 50% or more. The 95% intervals are over patients.</source>
        <translation>Detectado significa una probabilidad del 50% o más. Los intervalos del 95% son por paciente.</translation>
    </message>
    <message>
        <source>Save the &amp;figure…</source>
        <translation>Guardar la fi&amp;gura…</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Similitud</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Grabación</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Paciente</translation>
    </message>
    <message>
        <source>Similar recordings</source>
        <translation>Grabaciones similares</translation>
    </message>
    <message>
        <source>The library has no other assessed recording of this organ.</source>
        <translation>La biblioteca no tiene otra grabación evaluada de este órgano.</translation>
    </message>
    <message>
        <source>These sound most like %1 to the network. Choose one to open it.</source>
        <translation>Para la red, estas son las más parecidas a %1. Elija una para abrirla.</translation>
    </message>
    <message>
        <source>Export the embeddings</source>
        <translation>Exportar los vectores de características</translation>
    </message>
    <message>
        <source>Table of beats</source>
        <translation>Tabla de latidos</translation>
    </message>
    <message>
        <source>Table of breaths</source>
        <translation>Tabla de respiraciones</translation>
    </message>
    <message>
        <source>Choose a row to hear it. Ctrl+T exports this table for the whole library.</source>
        <translation>Elija una fila para oírla. Ctrl+T exporta esta tabla para toda la biblioteca.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TaskLine</name>
    <message>
        <source>Failed</source>
        <translation>Falló</translation>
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
        <translation>Reintentar</translation>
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
        <translation>Semilla</translation>
    </message>
    <message>
        <source>The same seed gives the same order, for another listener</source>
        <translation>La misma semilla da el mismo orden a otro oyente</translation>
    </message>
    <message>
        <source>You hear each recording as each method leaves it, and as it is, equally loud and in a random order. Nothing says which is which.</source>
        <translation>Oirá cada grabación tal como la deja cada método, y tal cual, al mismo volumen y en orden aleatorio. Nada indica cuál es cuál.</translation>
    </message>
    <message>
        <source>Recordings (Shift or Ctrl chooses several)</source>
        <translation>Grabaciones (Mayús o Ctrl elige varias)</translation>
    </message>
    <message>
        <source>%1: %2 of %3 rated</source>
        <translation>%1: %2 de %3 puntuados</translation>
    </message>
    <message>
        <source>Earlier tests</source>
        <translation>Pruebas anteriores</translation>
    </message>
    <message>
        <source>Resume or see results</source>
        <translation>Reanudar o ver resultados</translation>
    </message>
    <message>
        <source>Start: %1 sounds</source>
        <translation>Empezar: %1 sonidos</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Empezar</translation>
    </message>
    <message>
        <source>&amp;Forced choice between two (A/B)</source>
        <translation>Elección &amp;forzada entre dos (A/B)</translation>
    </message>
    <message>
        <source>Start: %1 pairs</source>
        <translation>Empezar: %1 pares</translation>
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
        <translation>Corte</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Excluido: %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Tour</name>
    <message>
        <source>Live input: %1</source>
        <translation>Entrada en vivo: %1</translation>
    </message>
    <message>
        <source>%1. This is what %2 took away.</source>
        <translation>%1. Esto es lo que quitó %2.</translation>
    </message>
    <message>
        <source>%1, denoised by %2.</source>
        <translation>%1, tras la limpieza con %2.</translation>
    </message>
    <message>
        <source>%1. Added noise: %2.</source>
        <translation>%1. Ruido añadido: %2.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrackBar</name>
    <message>
        <source>Window length, band and range</source>
        <translation>Ventana, banda e intervalo</translation>
    </message>
    <message>
        <source>Listening aids</source>
        <translation>Ayudas de escucha</translation>
    </message>
    <message>
        <source>Aids</source>
        <translation>Ayudas</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Live, not recording</source>
        <translation>En vivo, sin grabar</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Recording  %1</source>
        <translation>Grabando  %1</translation>
    </message>
    <message>
        <source>Patient and site</source>
        <translation>Paciente y zona</translation>
    </message>
    <message>
        <source>Opening the input…</source>
        <translation>Abriendo la entrada…</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrackLoader</name>
    <message>
        <source>It is now track B.</source>
        <translation>Ahora es la pista B.</translation>
    </message>
    <message>
        <source>It was %1 ms late.</source>
        <translation>Iba %1 ms atrasado.</translation>
    </message>
    <message>
        <source>It was %1 ms early.</source>
        <translation>Iba %1 ms adelantado.</translation>
    </message>
    <message>
        <source>It was upside down.</source>
        <translation>Tenía la polaridad invertida.</translation>
    </message>
    <message>
        <source>Its level was changed by %1 dB, to fit A.</source>
        <translation>Su nivel se cambió en %1 dB, para ajustarlo a A.</translation>
    </message>
    <message>
        <source>It lacks %1 s of A, where B is silent.</source>
        <translation>Le faltan %1 s de A, donde B queda en silencio.</translation>
    </message>
    <message>
        <source>It has little in common with A. Is it of this recording?</source>
        <translation>Tiene poco en común con A. ¿Es de esta grabación?</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrialRunner</name>
    <message>
        <source>This test uses the synthetic samples. Open them, and resume it.</source>
        <translation>Esta prueba usa las muestras sintéticas. Ábralas y reanúdela.</translation>
    </message>
    <message>
        <source>This test uses %1 on %2. Load that file as track B again, or put that program back, and resume it.</source>
        <translation>Esta prueba usa %1 con %2. Vuelva a cargar ese archivo como pista B, o reponga ese programa, y reanúdela.</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ViewOptions</name>
    <message>
        <source>Window length</source>
        <translation>Longitud de ventana</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Frecuencia mínima</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Frecuencia máxima</translation>
    </message>
    <message>
        <source>Colour range</source>
        <translation>Intervalo de color</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Restablecer</translation>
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
        <translation>Escuche un corazón o un pulmón</translation>
    </message>
    <message>
        <source>Check the stethoscope</source>
        <translation>Comprobar el estetoscopio</translation>
    </message>
    <message>
        <source>Open recordings…</source>
        <translation>Abrir grabaciones…</translation>
    </message>
    <message>
        <source>Try the synthetic samples</source>
        <translation>Probar las muestras sintéticas</translation>
    </message>
    <message>
        <source>New examination…</source>
        <translation>Nueva exploración…</translation>
    </message>
    <message>
        <source>Press R to record, or drop recordings or a folder here. F1 opens the manual.</source>
        <translation>Pulse R para grabar, o suelte aquí grabaciones o una carpeta. F1 abre el manual.</translation>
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
        <translation>B  Limpio</translation>
    </message>
    <message>
        <source>C  Removed</source>
        <translation>C  Eliminado</translation>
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
        <translation>Redes propias de Auscult</translation>
    </message>
    <message>
        <source>Networks on the waveform</source>
        <translation>Redes sobre la forma de onda</translation>
    </message>
    <message>
        <source>Networks that mask an image</source>
        <translation>Redes que enmascaran una imagen</translation>
    </message>
    <message>
        <source>Classical, with no training</source>
        <translation>Clásicos, sin entrenamiento</translation>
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
        <translation>Sin calificar</translation>
    </message>
    <message>
        <source>Worst first</source>
        <translation>Peores primero</translation>
    </message>
    <message>
        <source>Raters disagree</source>
        <translation>Con desacuerdo</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Sin fecha</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>%1 dB  ·  mainly %2 Hz</source>
        <translation>%1 dB  ·  sobre todo %2 Hz</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Los suyos</translation>
    </message>
    <message>
        <source>Labels to settle</source>
        <translation>Etiquetas por resolver</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>no %1</translation>
    </message>
    <message>
        <source>My random order</source>
        <translation>Mi orden aleatorio</translation>
    </message>
    <message>
        <source>Repeats, rated afresh</source>
        <translation>Repeticiones, a ciegas</translation>
    </message>
    <message>
        <source>Least sure first</source>
        <translation>Primero las más dudosas</translation>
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
        <translation>Calificada. Era la última grabación de la lista.</translation>
    </message>
    <message>
        <source>Your grade stays while something is selected. Esc clears the selection, and Ctrl+B labels it.</source>
        <translation>Su calificación no cambia mientras haya una selección. Esc la quita, y Ctrl+B la etiqueta.</translation>
    </message>
</context>
</TS>
