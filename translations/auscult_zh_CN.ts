<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>Label</name>
    <message>
        <source>speech</source>
        <translation>说话声</translation>
    </message>
    <message>
        <source>rubbing</source>
        <translation>摩擦声</translation>
    </message>
    <message>
        <source>cough</source>
        <translation>咳嗽</translation>
    </message>
    <message>
        <source>crying</source>
        <translation>哭声</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>crackle</source>
        <translation>湿啰音</translation>
    </message>
    <message>
        <source>wheeze</source>
        <translation>哮鸣音</translation>
    </message>
    <message>
        <source>murmur</source>
        <translation>杂音</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>no heart sound</source>
        <translation>非心音</translation>
    </message>
    <message>
        <source>inspiration</source>
        <translation>吸气</translation>
    </message>
    <message>
        <source>expiration</source>
        <translation>呼气</translation>
    </message>
    <message>
        <source>systolic murmur</source>
        <translation>收缩期杂音</translation>
    </message>
    <message>
        <source>diastolic murmur</source>
        <translation>舒张期杂音</translation>
    </message>
    <message>
        <source>continuous murmur</source>
        <translation>连续性杂音</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>a rate of {} Hz is too low to hold lung sounds</source>
        <translation>{} Hz 的采样率过低，无法包含肺音</translation>
    </message>
    <message>
        <source>a rate of {} Hz is too low to hold heart sounds</source>
        <translation>{} Hz 的采样率过低，无法包含心音</translation>
    </message>
    <message>
        <source>the recording is silent</source>
        <translation>录音没有声音</translation>
    </message>
    <message>
        <source>the recording holds under 2 s of sound</source>
        <translation>录音中的声音不足 2 秒</translation>
    </message>
    <message>
        <source>{:.0f}% of the sound is clipped, and clipping sounds like crackles</source>
        <translation>{:.0f}% 的声音被削波，而削波听起来像湿啰音</translation>
    </message>
    <message>
        <source>{:.0f}% of the sound is clipped, and clipping sounds like a murmur</source>
        <translation>{:.0f}% 的声音被削波，而削波听起来像杂音</translation>
    </message>
    <message>
        <source>it sounds like a heart alone, with no breathing to be heard</source>
        <translation>听起来只有心音，听不到呼吸音</translation>
    </message>
    <message>
        <source>it sounds like speech</source>
        <translation>听起来是说话声</translation>
    </message>
    <message>
        <source>the quality is poor: the sound of the chest is too faint or too disturbed</source>
        <translation>质量差：胸部声音太弱或干扰太大</translation>
    </message>
    <message>
        <source>the calibration needs a newer Auscult</source>
        <translation>该校准需要更新版本的 Auscult</translation>
    </message>
    <message>
        <source>the calibration is damaged</source>
        <translation>校准数据已损坏</translation>
    </message>
    <message>
        <source>Very bad</source>
        <translation>很差</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>差</translation>
    </message>
    <message>
        <source>Borderline</source>
        <translation>一般</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>好</translation>
    </message>
    <message>
        <source>Excellent</source>
        <translation>很好</translation>
    </message>
    <message>
        <source>clipping</source>
        <translation>削波</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>静音</translation>
    </message>
    <message>
        <source>mains hum</source>
        <translation>工频干扰</translation>
    </message>
    <message>
        <source>noisy or faint</source>
        <translation>嘈杂或微弱</translation>
    </message>
    <message>
        <source>the weights are those of another kind of network</source>
        <translation>这些权重属于另一种网络</translation>
    </message>
    <message>
        <source>there is no audio input device; connect a stethoscope and try again</source>
        <translation>没有音频输入设备；请连接听诊器后重试</translation>
    </message>
    <message>
        <source>there is no audio output device; connect headphones and try again</source>
        <translation>没有音频输出设备；请连接耳机后重试</translation>
    </message>
    <message>
        <source>no audio input is called &quot;{}&quot;; choose from {}</source>
        <translation>没有名为“{}”的音频输入；请从 {} 中选择</translation>
    </message>
    <message>
        <source>no audio output is called &quot;{}&quot;; choose from {}</source>
        <translation>没有名为“{}”的音频输出；请从 {} 中选择</translation>
    </message>
    <message>
        <source>more than one audio input is called &quot;{}&quot;; choose from {}</source>
        <translation>有多个音频输入名为“{}”；请从 {} 中选择</translation>
    </message>
    <message>
        <source>more than one audio output is called &quot;{}&quot;; choose from {}</source>
        <translation>有多个音频输出名为“{}”；请从 {} 中选择</translation>
    </message>
    <message>
        <source>the input &quot;{}&quot; stopped sending sound; check that it is plugged in</source>
        <translation>输入“{}”已停止传送声音；请检查是否插好</translation>
    </message>
    <message>
        <source>the output &quot;{}&quot; stopped taking sound; check that it is plugged in</source>
        <translation>输出“{}”已停止接收声音；请检查是否插好</translation>
    </message>
    <message>
        <source>the audio system did not start: {}</source>
        <translation>音频系统未能启动：{}</translation>
    </message>
    <message>
        <source>the audio system is still letting go of a device; try again</source>
        <translation>音频系统仍在释放设备；请重试</translation>
    </message>
    <message>
        <source>the audio device &quot;{}&quot; could not be opened: {}. Check that it is plugged in and that no other program holds it</source>
        <translation>无法打开音频设备“{}”：{}。请检查是否插好，且未被其他程序占用</translation>
    </message>
    <message>
        <source>it is longer than the limit at its rate, {:.1f} hours. Split it</source>
        <translation>超过了该采样率下 {:.1f} 小时的上限。请将其分割</translation>
    </message>
    <message>
        <source>it has {} channels, and the limit is {}</source>
        <translation>它有 {} 个声道，上限为 {}</translation>
    </message>
    <message>
        <source>there is no channel {}: it has {}</source>
        <translation>没有第 {} 声道：共 {} 个</translation>
    </message>
    <message>
        <source>channel {} of {} is the loudest, and is used</source>
        <translation>第 {} 声道（共 {} 个）最响，已采用</translation>
    </message>
    <message>
        <source>the file is cut off before any sound</source>
        <translation>文件在声音开始前就已中断</translation>
    </message>
    <message>
        <source>the file has a header but no sound</source>
        <translation>文件只有文件头，没有声音</translation>
    </message>
    <message>
        <source>the header was never finished and claims no sound; the {:.1f} s that the file holds are used</source>
        <translation>文件头未写完，未记录声音长度；已采用文件中的 {:.1f} 秒</translation>
    </message>
    <message>
        <source>the file is cut off; the {:.1f} s that it holds are used</source>
        <translation>文件不完整；已采用其中的 {:.1f} 秒</translation>
    </message>
    <message>
        <source>samples that are not finite were taken as silence ({})</source>
        <translation>非有限值的采样点已按静音处理（{}）</translation>
    </message>
    <message>
        <source>the folder cannot be read: {}</source>
        <translation>无法读取文件夹：{}</translation>
    </message>
    <message>
        <source>the folder holds no sound files</source>
        <translation>文件夹中没有声音文件</translation>
    </message>
    <message>
        <source>it exists already, and a recording is never written over</source>
        <translation>文件已存在，录音绝不会被覆盖</translation>
    </message>
    <message>
        <source>it cannot be written: {}</source>
        <translation>无法写入：{}</translation>
    </message>
    <message>
        <source>the recording reached the 4 GB that a WAV file can hold</source>
        <translation>录音已达到 WAV 文件 4 GB 的上限</translation>
    </message>
    <message>
        <source>the recording ended early, and holds what fitted: {}</source>
        <translation>录音提前结束，已保留写入的部分：{}</translation>
    </message>
    <message>
        <source>It can weaken a soft murmur.</source>
        <translation>可能减弱轻柔的杂音。</translation>
    </message>
    <message>
        <source>Voices and the other organ stay.</source>
        <translation>人声和另一器官的声音会保留。</translation>
    </message>
    <message>
        <source>As Auto, less thorough, but quick enough to listen through.</source>
        <translation>与 Auto 类似，不如它彻底，但快到可以实时监听。</translation>
    </message>
    <message>
        <source>Takes breathing and ward noise out of heart sounds.</source>
        <translation>去除心音中的呼吸音和病房噪声。</translation>
    </message>
    <message>
        <source>Takes hiss, heart beats and ward noise out of lung sounds.</source>
        <translation>去除肺音中的嘶声、心音和病房噪声。</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the scalogram.</source>
        <translation>在小波尺度图中去除心音里的嘶声和说话声。</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the spectrogram.</source>
        <translation>在声谱图中去除心音里的嘶声和说话声。</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, after synchrosqueezing.</source>
        <translation>经同步压缩后去除心音里的嘶声和说话声。</translation>
    </message>
    <message>
        <source>Takes hiss and speech out of heart sounds, in the S-transform.</source>
        <translation>在 S 变换中去除心音里的嘶声和说话声。</translation>
    </message>
    <message>
        <source>Takes out steady hiss, white or pink.</source>
        <translation>去除稳定的白噪声或粉红噪声。</translation>
    </message>
    <message>
        <source>WATV-Wiener, band</source>
        <translation>WATV-Wiener，带通</translation>
    </message>
    <message>
        <source>Takes hiss and rumble out of lung sounds.</source>
        <translation>去除肺音中的嘶声和低频噪声。</translation>
    </message>
    <message>
        <source>WATV-Wiener, paper</source>
        <translation>WATV-Wiener，论文版</translation>
    </message>
    <message>
        <source>Takes out white hiss, as published.</source>
        <translation>按论文原样去除白噪声。</translation>
    </message>
    <message>
        <source>Takes out hiss with wavelets and total variation.</source>
        <translation>用小波和全变分去除嘶声。</translation>
    </message>
    <message>
        <source>Total variation</source>
        <translation>全变分</translation>
    </message>
    <message>
        <source>Flattens hiss and keeps sharp edges.</source>
        <translation>抹平嘶声，保留陡峭的边缘。</translation>
    </message>
    <message>
        <source>Wavelet, soft</source>
        <translation>小波软阈值</translation>
    </message>
    <message>
        <source>Takes out hiss by shrinking wavelets.</source>
        <translation>收缩小波系数以去除嘶声。</translation>
    </message>
    <message>
        <source>Wavelet, hard</source>
        <translation>小波硬阈值</translation>
    </message>
    <message>
        <source>Takes out hiss by dropping faint wavelets.</source>
        <translation>舍弃微弱的小波系数以去除嘶声。</translation>
    </message>
    <message>
        <source>Smooths hiss away, and blunts clicks too.</source>
        <translation>平滑嘶声，也会钝化喀喇音。</translation>
    </message>
    <message>
        <source>Serial filters</source>
        <translation>串联滤波器</translation>
    </message>
    <message>
        <source>Takes hiss and the heart&apos;s thump out of lung sounds.</source>
        <translation>去除肺音中的嘶声和心跳声。</translation>
    </message>
    <message>
        <source>Band-pass</source>
        <translation>带通滤波</translation>
    </message>
    <message>
        <source>Cuts rumble and hiss with a plain filter.</source>
        <translation>用普通滤波器滤除低频噪声和嘶声。</translation>
    </message>
    <message>
        <source>Noise inside its band stays.</source>
        <translation>通带内的噪声会保留。</translation>
    </message>
    <message>
        <source>two columns are called &quot;{}&quot;</source>
        <translation>有两列都名为“{}”</translation>
    </message>
    <message>
        <source>these are not labels: no row starts with a time in seconds</source>
        <translation>这不是标注：没有任何一行以秒数开头</translation>
    </message>
    <message>
        <source>this is Praat&apos;s binary form. Save it from Praat as a text file</source>
        <translation>这是 Praat 的二进制格式。请在 Praat 中另存为文本文件</translation>
    </message>
    <message>
        <source>this is not a text file. From a spreadsheet, save it as CSV</source>
        <translation>这不是文本文件。请在电子表格中另存为 CSV</translation>
    </message>
    <message>
        <source>the {} format can hold none of these labels</source>
        <translation>{} 格式无法保存其中任何标注</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a number</source>
        <translation>“{}”不是数字</translation>
    </message>
    <message>
        <source>a time is missing</source>
        <translation>缺少时间</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a time</source>
        <translation>“{}”不是时间</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a whole number from 0 to {}</source>
        <translation>“{}”不是 0 到 {} 之间的整数</translation>
    </message>
    <message>
        <source>a row that starts with a backslash needs two frequencies, and a label above it</source>
        <translation>以反斜杠开头的行需要两个频率，且上一行须为标注</translation>
    </message>
    <message>
        <source>it has {} cells, not {}. If the numbers have decimal commas, separate the cells with semicolons; if the label holds a comma, put it in quotation marks</source>
        <translation>该行有 {} 个单元格，应为 {} 个。若数字用逗号作小数点，请用分号分隔单元格；若标注含逗号，请加引号</translation>
    </message>
    <message>
        <source>line {}: {}</source>
        <translation>第 {} 行：{}</translation>
    </message>
    <message>
        <source>a label cannot run from {} s to {} s</source>
        <translation>标注不能从 {} 秒到 {} 秒</translation>
    </message>
    <message>
        <source>event {} has no &quot;{}&quot;</source>
        <translation>事件 {} 缺少“{}”</translation>
    </message>
    <message>
        <source>a number is missing or mistyped</source>
        <translation>数字缺失或有误</translation>
    </message>
    <message>
        <source>{} is not a count</source>
        <translation>{} 不是有效的数量</translation>
    </message>
    <message>
        <source>a text in quotation marks is missing</source>
        <translation>缺少带引号的文本</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>引号没有闭合</translation>
    </message>
    <message>
        <source>the file ends too early</source>
        <translation>文件过早结束</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a kind of tier</source>
        <translation>“{}”不是有效的层类型</translation>
    </message>
    <message>
        <source>this Praat file is not a TextGrid</source>
        <translation>此 Praat 文件不是 TextGrid</translation>
    </message>
    <message>
        <source>there is more here than the sizes above say</source>
        <translation>此处内容多于上文声明的数量</translation>
    </message>
    <message>
        <source>a label&apos;s times are impossible</source>
        <translation>某个标注的时间无效</translation>
    </message>
    <message>
        <source>it has no fingerprint</source>
        <translation>缺少指纹</translation>
    </message>
    <message>
        <source>a grade is not one of 1 to 5</source>
        <translation>某个评分不在 1 到 5 之间</translation>
    </message>
    <message>
        <source>this is not the JSON export of an Auscult library</source>
        <translation>这不是 Auscult 资料库导出的 JSON</translation>
    </message>
    <message>
        <source>the export needs a newer Auscult</source>
        <translation>该导出文件需要更新版本的 Auscult</translation>
    </message>
    <message>
        <source>recording {}: {}</source>
        <translation>录音 {}：{}</translation>
    </message>
    <message>
        <source>the recording is no longer there. Add the folder that it was moved to, and its grades and labels will follow</source>
        <translation>录音已不在原处。添加它所在的新文件夹后，评分和标注会随之恢复</translation>
    </message>
    <message>
        <source>there is a library here already. Back up to a new folder</source>
        <translation>此处已有资料库。请备份到新文件夹</translation>
    </message>
    <message>
        <source>there is no library here</source>
        <translation>此处没有资料库</translation>
    </message>
    <message>
        <source>the library holds an unknown kind of finding: {}</source>
        <translation>资料库中有未知的异常音类型：{}</translation>
    </message>
    <message>
        <source>Aortic</source>
        <translation>主动脉瓣区</translation>
    </message>
    <message>
        <source>Pulmonary</source>
        <translation>肺动脉瓣区</translation>
    </message>
    <message>
        <source>Erb&apos;s point</source>
        <translation>主动脉瓣第二听诊区</translation>
    </message>
    <message>
        <source>Tricuspid</source>
        <translation>三尖瓣区</translation>
    </message>
    <message>
        <source>Mitral</source>
        <translation>二尖瓣区</translation>
    </message>
    <message>
        <source>Trachea</source>
        <translation>气管</translation>
    </message>
    <message>
        <source>Front, right</source>
        <translation>右前胸</translation>
    </message>
    <message>
        <source>Front, left</source>
        <translation>左前胸</translation>
    </message>
    <message>
        <source>Side, right</source>
        <translation>右侧胸</translation>
    </message>
    <message>
        <source>Side, left</source>
        <translation>左侧胸</translation>
    </message>
    <message>
        <source>Back, upper left</source>
        <translation>左上背</translation>
    </message>
    <message>
        <source>Back, upper right</source>
        <translation>右上背</translation>
    </message>
    <message>
        <source>Back, lower left</source>
        <translation>左下背</translation>
    </message>
    <message>
        <source>Back, lower right</source>
        <translation>右下背</translation>
    </message>
    <message>
        <source>the library needs a newer Auscult, and was left as it is</source>
        <translation>该资料库需要更新版本的 Auscult，未作改动</translation>
    </message>
    <message>
        <source>the library cannot be used: {}</source>
        <translation>无法使用资料库：{}</translation>
    </message>
    <message>
        <source>the trained networks cannot run, because LibTorch did not load: {}</source>
        <translation>LibTorch 未能加载，无法运行神经网络：{}</translation>
    </message>
    <message>
        <source>CUDA is not available: it needs an NVIDIA GPU with its driver, and Auscult built against a CUDA build of LibTorch</source>
        <translation>CUDA 不可用：需要装有驱动的 NVIDIA GPU，且 Auscult 须用 CUDA 版 LibTorch 构建</translation>
    </message>
    <message>
        <source>these weights are for {}</source>
        <translation>这些权重属于 {}</translation>
    </message>
    <message>
        <source>the weights do not fit {}: {}</source>
        <translation>权重与 {} 不匹配：{}</translation>
    </message>
    <message>
        <source>{} does not hold 16- or 32-bit floats</source>
        <translation>{} 不是 16 位或 32 位浮点数</translation>
    </message>
    <message>
        <source>the file is cut off</source>
        <translation>文件不完整</translation>
    </message>
    <message>
        <source>the shape of {} does not match its size</source>
        <translation>{} 的形状与大小不符</translation>
    </message>
    <message>
        <source>{} holds numbers that are not finite</source>
        <translation>{} 含有非有限值</translation>
    </message>
    <message>
        <source>this is not a safetensors file</source>
        <translation>这不是 safetensors 文件</translation>
    </message>
    <message>
        <source>the checksum does not match</source>
        <translation>校验和不匹配</translation>
    </message>
    <message>
        <source>the weights are damaged: the header cannot be read</source>
        <translation>权重已损坏：无法读取文件头</translation>
    </message>
    <message>
        <source>the weights are damaged: {}</source>
        <translation>权重已损坏：{}</translation>
    </message>
    <message>
        <source>the weights are in format {}, which needs a newer Auscult</source>
        <translation>权重格式为 {}，需要更新版本的 Auscult</translation>
    </message>
    <message>
        <source>Auscultation report</source>
        <translation>听诊报告</translation>
    </message>
    <message>
        <source>the page cannot be drawn</source>
        <translation>无法绘制页面</translation>
    </message>
    <message>
        <source>A  Original</source>
        <translation>A  原始</translation>
    </message>
    <message>
        <source>Cannot assess: {}.</source>
        <translation>无法评估：{}。</translation>
    </message>
    <message>
        <source>rejected by {}</source>
        <translation>已由 {} 否定</translation>
    </message>
    <message>
        <source>accepted by {}</source>
        <translation>已由 {} 确认</translation>
    </message>
    <message>
        <source>marked by the model</source>
        <translation>由模型标记</translation>
    </message>
    <message>
        <source>{} ({:.1f} of 5, by the model)</source>
        <translation>{}（模型评分 {:.1f}，满分 5）</translation>
    </message>
    <message>
        <source>A murmur lowers this figure.</source>
        <translation>杂音会降低此数值。</translation>
    </message>
    <message>
        <source>Graded {} ({}) by {}</source>
        <translation>评分 {}（{}），评分者 {}</translation>
    </message>
    <message>
        <source>Labels: {}</source>
        <translation>标注：{}</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Auscult {}. Denoised by {} at {}% strength, which keeps {} to {} Hz. Findings and quality are of the original. Model versions: {}.</source>
        <translation>Auscult {}。由 {} 以 {}% 强度降噪，保留 {} 至 {} Hz。检出结果和质量均针对原始录音。模型版本：{}。</translation>
    </message>
    <message>
        <source>B  Denoised by {}</source>
        <translation>B  由 {} 降噪</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检出结果</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>This is not a diagnosis. Auscult is for research and teaching, and is not a medical device.</source>
        <translation>本报告不是诊断。Auscult 用于科研和教学，不是医疗器械。</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>心音</translation>
    </message>
    <message>
        <source>Lung</source>
        <translation>肺音</translation>
    </message>
    <message>
        <source>Crackles</source>
        <translation>湿啰音</translation>
    </message>
    <message>
        <source>Wheeze</source>
        <translation>哮鸣音</translation>
    </message>
    <message>
        <source>Murmur</source>
        <translation>杂音</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>患者</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>器官</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>部位</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>{}%</source>
        <translation>{}%</translation>
    </message>
    <message>
        <source>{} likely</source>
        <translation>很可能有{}</translation>
    </message>
    <message>
        <source>{} possible</source>
        <translation>可能有{}</translation>
    </message>
    <message>
        <source>{} unlikely</source>
        <translation>不太可能有{}</translation>
    </message>
    <message>
        <source>a murmur</source>
        <translation>杂音</translation>
    </message>
    <message>
        <source>{} at {}</source>
        <translation>{}（{}）</translation>
    </message>
    <message>
        <source>{} findings, starting with {}</source>
        <translation>{} 处异常音，首个为{}</translation>
    </message>
    <message>
        <source> and </source>
        <translation>和</translation>
    </message>
    <message>
        <source>The denoiser may have removed {}.</source>
        <translation>降噪可能去除了{}。</translation>
    </message>
    <message>
        <source>The denoiser may have added {}.</source>
        <translation>降噪可能引入了{}。</translation>
    </message>
    <message>
        <source>Judge on A.</source>
        <translation>请以 A 为准。</translation>
    </message>
    <message>
        <source>Estimated SNR {} dB, denoised {} dB</source>
        <translation>估计信噪比 {} dB，降噪后 {} dB</translation>
    </message>
    <message>
        <source>Estimated SNR {} dB</source>
        <translation>估计信噪比 {} dB</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>文件不存在</translation>
    </message>
    <message>
        <source>it cannot be read: {}</source>
        <translation>无法读取：{}</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>这是文件夹，不是文件</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>这不是普通文件</translation>
    </message>
    <message>
        <source>there is no permission to read it</source>
        <translation>没有读取权限</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>it is larger than the limit of {} MB</source>
        <translation>超过了 {} MB 的上限</translation>
    </message>
    <message>
        <source>its folder cannot be made: {}</source>
        <translation>无法创建其文件夹：{}</translation>
    </message>
    <message>
        <source>the JSON is nested too deeply</source>
        <translation>JSON 嵌套过深</translation>
    </message>
    <message>
        <source>this is not valid JSON</source>
        <translation>这不是有效的 JSON</translation>
    </message>
    <message>
        <source>a number in the JSON is too large</source>
        <translation>JSON 中有数字过大</translation>
    </message>
    <message>
        <source>the audio device &quot;{}&quot; did not start in time, since the computer is too busy. Try again, and restart Auscult if that fails</source>
        <translation>计算机过于繁忙，音频设备“{}”未能及时启动。请重试；若仍失败，请重启 Auscult</translation>
    </message>
    <message>
        <source>Takes out the other organ, voices, crying, handling, tones and hiss.</source>
        <translation>去除另一器官的声音、说话声、哭声、摩擦声、单音和嘶声。</translation>
    </message>
    <message>
        <source>a review is of an unknown kind of finding</source>
        <translation>有一条复核属于未知的发现类型</translation>
    </message>
    <message>
        <source>grades that replaced earlier ones of the same name: {}</source>
        <translation>替换了同名者先前评分的评分：{}</translation>
    </message>
    <message>
        <source>passed over, because your own work differs: {}</source>
        <translation>因与您自己的工作不同而跳过：{}</translation>
    </message>
    <message>
        <source>passed over, because you have a later version: {}</source>
        <translation>因您已有更新的版本而跳过：{}</translation>
    </message>
    <message>
        <source>passed over, because you had deleted them: {}</source>
        <translation>因您曾将其删除而跳过：{}</translation>
    </message>
    <message>
        <source>details passed over, because yours differ: {}</source>
        <translation>因与您的不同而跳过的详情：{}</translation>
    </message>
    <message>
        <source>some of its pages are corrupt</source>
        <translation>部分页面已损坏</translation>
    </message>
    <message>
        <source>the library is damaged ({}), and nothing is written to it. Restore a backup</source>
        <translation>资料库已损坏（{}），不会向其写入任何内容。请恢复备份</translation>
    </message>
    <message>
        <source>these weights are for &quot;{}&quot;, which is none of Auscult&apos;s models</source>
        <translation>这些权重属于“{}”，它不是 Auscult 的模型</translation>
    </message>
    <message>
        <source>In B: {}</source>
        <translation>B 中：{}</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is left out.</source>
        <translation>盲评：已略去模型和其他评分者的意见。</translation>
    </message>
    <message>
        <source>Little was removed, except at {}.</source>
        <translation>除 {} 处外，去除的很少。</translation>
    </message>
    <message>
        <source>Little was removed.</source>
        <translation>去除的很少。</translation>
    </message>
    <message>
        <source>The noise fell by {} dB. Most was removed at {}.</source>
        <translation>噪声降低了 {} dB。{} 处去除最多。</translation>
    </message>
    <message>
        <source>The noise fell by {} dB.</source>
        <translation>噪声降低了 {} dB。</translation>
    </message>
    <message>
        <source>B could not be checked for a loss of heart sounds.</source>
        <translation>无法检查 B 是否丢失了心音。</translation>
    </message>
    <message>
        <source>What was removed repeats with the beat, so B may lack part of the heart. Judge on A.</source>
        <translation>被去除的声音随心跳重复，B 可能缺少部分心音。请以 A 为准。</translation>
    </message>
    <message>
        <source>A clear heart beat was removed. If this is a recording of the heart, B lacks it: choose Heart.</source>
        <translation>清晰的心跳被去除了。若这是心脏录音，B 中缺少它：请选择“心音”。</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>it sounds like breathing, with no heart to be heard</source>
        <translation>听起来是呼吸音，听不到心音</translation>
    </message>
    <message>
        <source>it sounds like the noise of a room, a machine or a hand, not a chest</source>
        <translation>听起来是环境、机器或手部摩擦的噪声，而非胸部声音</translation>
    </message>
    <message>
        <source>{} uncertain</source>
        <translation>{}不确定</translation>
    </message>
    <message>
        <source>breathing</source>
        <translation>呼吸音</translation>
    </message>
    <message>
        <source>heart alone</source>
        <translation>仅有心音</translation>
    </message>
    <message>
        <source>voices</source>
        <translation>人声</translation>
    </message>
    <message>
        <source>noise</source>
        <translation>噪声</translation>
    </message>
    <message>
        <source>faint or disturbed</source>
        <translation>微弱或受干扰</translation>
    </message>
    <message>
        <source>Left out: {} stretches, {} s in all.</source>
        <translation>已排除 {} 段，共 {} 秒。</translation>
    </message>
    <message>
        <source>Left out: {}.</source>
        <translation>已排除：{}。</translation>
    </message>
    <message>
        <source>The sound moves from the heart to the lungs at {}.</source>
        <translation>声音在 {} 处由心音转为肺音。</translation>
    </message>
    <message>
        <source>The sound moves from the lungs to the heart at {}.</source>
        <translation>声音在 {} 处由肺音转为心音。</translation>
    </message>
    <message>
        <source>This could be a heart or lungs, so B keeps both.</source>
        <translation>可能是心音，也可能是肺音，因此 B 保留两者。</translation>
    </message>
    <message>
        <source>it looks like an ECG or a pulse wave, not a sound</source>
        <translation>看起来是心电图或脉搏波，而非声音</translation>
    </message>
    <message>
        <source>{} is missing or cannot be read.</source>
        <translation>{} 已丢失或无法读取。</translation>
    </message>
    <message>
        <source>{} has no site, so it is not on the map.</source>
        <translation>{} 没有部位，因此不在图上。</translation>
    </message>
    <message>
        <source>{} recordings have no site, so they are not on the map.</source>
        <translation>{} 条录音没有部位，因此不在图上。</translation>
    </message>
    <message>
        <source>{} has {} takes, of which {} counts.</source>
        <translation>{}录了 {} 次，以 {} 为准。</translation>
    </message>
    <message>
        <source>systole</source>
        <translation>收缩期</translation>
    </message>
    <message>
        <source>diastole</source>
        <translation>舒张期</translation>
    </message>
    <message>
        <source>R</source>
        <translation>右</translation>
    </message>
    <message>
        <source>L</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>背面</translation>
    </message>
    <message>
        <source>Front</source>
        <translation>正面</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>continuous</source>
        <translation>连续性</translation>
    </message>
    <message>
        <source>early systolic</source>
        <translation>收缩早期</translation>
    </message>
    <message>
        <source>mid-systolic</source>
        <translation>收缩中期</translation>
    </message>
    <message>
        <source>late systolic</source>
        <translation>收缩晚期</translation>
    </message>
    <message>
        <source>holosystolic</source>
        <translation>全收缩期</translation>
    </message>
    <message>
        <source>early diastolic</source>
        <translation>舒张早期</translation>
    </message>
    <message>
        <source>mid-diastolic</source>
        <translation>舒张中期</translation>
    </message>
    <message>
        <source>late diastolic</source>
        <translation>舒张晚期</translation>
    </message>
    <message>
        <source>holodiastolic</source>
        <translation>全舒张期</translation>
    </message>
    <message>
        <source>plateau</source>
        <translation>一贯型</translation>
    </message>
    <message>
        <source>crescendo</source>
        <translation>递增型</translation>
    </message>
    <message>
        <source>decrescendo</source>
        <translation>递减型</translation>
    </message>
    <message>
        <source>crescendo–decrescendo</source>
        <translation>递增递减型</translation>
    </message>
    <message>
        <source>low-pitched ({} Hz)</source>
        <translation>低调（{} Hz）</translation>
    </message>
    <message>
        <source>medium-pitched ({} Hz)</source>
        <translation>中调（{} Hz）</translation>
    </message>
    <message>
        <source>high-pitched ({} Hz)</source>
        <translation>高调（{} Hz）</translation>
    </message>
    <message>
        <source>An extra sound repeats early in diastole, {} ms after S2.</source>
        <translation>舒张早期反复出现额外心音，在 S2 后 {} ms。</translation>
    </message>
    <message>
        <source>An extra sound repeats late in diastole, {} ms after S2.</source>
        <translation>舒张晚期反复出现额外心音，在 S2 后 {} ms。</translation>
    </message>
    <message>
        <source>Not every site could be assessed.</source>
        <translation>部分部位无法评估。</translation>
    </message>
    <message>
        <source>It is suspected, but too weakly to say.</source>
        <translation>有可疑迹象，但不足以判断。</translation>
    </message>
    <message>
        <source>The sound is too poor to rule it out.</source>
        <translation>音质太差，无法排除。</translation>
    </message>
    <message>
        <source>{} present</source>
        <translation>有{}</translation>
    </message>
    <message>
        <source>{} absent</source>
        <translation>无{}</translation>
    </message>
    <message>
        <source>{} unknown</source>
        <translation>{}无法判定</translation>
    </message>
    <message>
        <source>loudest at {}</source>
        <translation>{}最响</translation>
    </message>
    <message>
        <source>clearest at {}</source>
        <translation>{}最明显</translation>
    </message>
    <message>
        <source>: </source>
        <translation>：</translation>
    </message>
    <message>
        <source>The chance of it is {}.</source>
        <translation>存在的概率为 {}。</translation>
    </message>
    <message>
        <source>Sites assessed: {} of {}.</source>
        <translation>已评估部位：{} / {}。</translation>
    </message>
    <message>
        <source>loud</source>
        <translation>响亮</translation>
    </message>
    <message>
        <source>soft</source>
        <translation>轻柔</translation>
    </message>
    <message>
        <source>a rhonchus of about {} Hz</source>
        <translation>约 {} Hz 的鼾音</translation>
    </message>
    <message>
        <source>about {} Hz</source>
        <translation>约 {} Hz</translation>
    </message>
    <message>
        <source>several tones</source>
        <translation>多音调</translation>
    </message>
    <message>
        <source>one tone</source>
        <translation>单音调</translation>
    </message>
    <message>
        <source>{} of the breath</source>
        <translation>占呼吸周期的 {}</translation>
    </message>
    <message>
        <source>in expiration</source>
        <translation>呼气相</translation>
    </message>
    <message>
        <source>in inspiration</source>
        <translation>吸气相</translation>
    </message>
    <message>
        <source>too faint to count</source>
        <translation>太弱，无法计数</translation>
    </message>
    <message>
        <source>early in inspiration</source>
        <translation>吸气早期</translation>
    </message>
    <message>
        <source>late in inspiration</source>
        <translation>吸气晚期</translation>
    </message>
    <message>
        <source>fine (two cycles in {:.1f} ms)</source>
        <translation>细（两周期 {:.1f} ms）</translation>
    </message>
    <message>
        <source>coarse (two cycles in {:.1f} ms)</source>
        <translation>粗（两周期 {:.1f} ms）</translation>
    </message>
    <message>
        <source>about {} in a breath</source>
        <translation>每次呼吸约 {} 个</translation>
    </message>
    <message>
        <source>irregular</source>
        <translation>不齐</translation>
    </message>
    <message>
        <source>regular</source>
        <translation>整齐</translation>
    </message>
    <message>
        <source>{} beats a minute</source>
        <translation>心率每分钟 {} 次</translation>
    </message>
    <message>
        <source>{} breaths a minute</source>
        <translation>呼吸每分钟 {} 次</translation>
    </message>
    <message>
        <source>Quality: {}</source>
        <translation>质量：{}</translation>
    </message>
    <message>
        <source>{}: {}.</source>
        <translation>{}：{}。</translation>
    </message>
    <message>
        <source>Systole {} ms, diastole {} ms.</source>
        <translation>收缩期 {} ms，舒张期 {} ms。</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>未录制</translation>
    </message>
    <message>
        <source>Nothing found</source>
        <translation>未检出</translation>
    </message>
    <message>
        <source>Uncertain</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>A finding</source>
        <translation>有检出</translation>
    </message>
    <message>
        <source>Cannot assess</source>
        <translation>无法评估</translation>
    </message>
    <message>
        <source>Recording {}</source>
        <translation>录音 {}</translation>
    </message>
    <message>
        <source>Examination report</source>
        <translation>检查报告</translation>
    </message>
    <message>
        <source>The originals, all from 0 to {:.0f} s and to ±{:.2g} of full scale. For a heart, the typical beat is at the right.</source>
        <translation>原始录音，均为 0 至 {:.0f} s、满量程的 ±{:.2g}。心音的典型心搏在右侧。</translation>
    </message>
    <message>
        <source>Breaths</source>
        <translation>呼吸</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>A dashed mark is the model&apos;s. A person accepted a solid one, and rejected one that is struck through.</source>
        <translation>虚线标记来自模型；实心标记已由人接受，划掉的已被否决。</translation>
    </message>
    <message>
        <source>More on the next page.</source>
        <translation>下页继续。</translation>
    </message>
    <message>
        <source>The typical beat, of {}</source>
        <translation>典型心搏（共 {} 次）</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Only the first {} s are here.</source>
        <translation>此处只有前 {} s。</translation>
    </message>
    <message>
        <source>The findings and the dashed marks are a model&apos;s, and are of A. A denoiser can weaken a soft sound, so judge on A, with headphones.</source>
        <translation>检出结果和虚线标记来自模型，针对的是 A。降噪可能削弱轻柔的声音，请戴耳机以 A 为准。</translation>
    </message>
    <message>
        <source>en</source>
        <extracomment>The BCP 47 tag of this translation&apos;s own language.</extracomment>
        <translation>zh-CN</translation>
    </message>
    <message>
        <source>Front, lower right</source>
        <translation>右前下胸</translation>
    </message>
    <message>
        <source>Front, lower left</source>
        <translation>左前下胸</translation>
    </message>
    <message>
        <source>Back, left</source>
        <translation>左背</translation>
    </message>
    <message>
        <source>Back, right</source>
        <translation>右背</translation>
    </message>
    <message>
        <source>S1</source>
        <translation>S1</translation>
    </message>
    <message>
        <source>S2</source>
        <translation>S2</translation>
    </message>
    <message>
        <source>S1, S2</source>
        <translation>S1、S2</translation>
    </message>
    <message>
        <source>The clear sites outweigh a faint suspicion: listen to it.</source>
        <translation>其余部位未见异常，胜过一处轻微可疑：请亲自听一下。</translation>
    </message>
    <message>
        <source>A file that you loaded, aligned to A.</source>
        <translation>您载入的文件，已与 A 对齐。</translation>
    </message>
    <message>
        <source>another method has this name. Rename the file</source>
        <translation>已有同名方法。请重命名此文件</translation>
    </message>
    <message>
        <source>the program was stopped after {:.0f} s. If it needs longer, raise timeout_s</source>
        <translation>程序在 {:.0f} 秒后被终止。如需更长时间，请增大 timeout_s</translation>
    </message>
    <message>
        <source>the program crashed</source>
        <translation>程序崩溃了</translation>
    </message>
    <message>
        <source>the program failed with status {}</source>
        <translation>程序失败，状态码为 {}</translation>
    </message>
    <message>
        <source>the program wrote no sound file that can be read</source>
        <translation>程序没有写出可读取的声音文件</translation>
    </message>
    <message>
        <source>the program&apos;s output has the wrong length or rate: {} samples at {} Hz, for {} at {} Hz</source>
        <translation>程序输出的长度或采样率不对：{} 个样本、{} Hz，应为 {} 个、{} Hz</translation>
    </message>
    <message>
        <source>the program&apos;s output is faulty: {}</source>
        <translation>程序的输出有问题：{}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is missing or wrong. It should be like {}</source>
        <translation>“{}”缺失或有误。应类似于 {}</translation>
    </message>
    <message>
        <source>this does not describe a denoiser</source>
        <translation>这不是降噪器的描述</translation>
    </message>
    <message>
        <source>it needs a newer Auscult</source>
        <translation>需要更新版本的 Auscult</translation>
    </message>
    <message>
        <source>A program of your own.</source>
        <translation>您自己的程序。</translation>
    </message>
    <message>
        <source>it is not empty. A data set needs a new folder</source>
        <translation>该文件夹不为空。数据集需要新的文件夹</translation>
    </message>
    <message>
        <source>there is nothing to export</source>
        <translation>没有可导出的内容</translation>
    </message>
    <message>
        <source>recordings with no patient, each of which counts as one: {}</source>
        <translation>没有患者的录音（各算作一位患者）：{}</translation>
    </message>
    <message>
        <source>recordings with no organ: {}</source>
        <translation>没有器官的录音：{}</translation>
    </message>
    <message>
        <source>recordings with unsettled labels, all of which were kept: {}</source>
        <translation>含未裁定标注的录音（标注均已保留）：{}</translation>
    </message>
    <message>
        <source>files that say neither normal nor a finding, and teach no classifier: {}</source>
        <translation>既未标正常也未标检出、不能用于训练分类器的文件：{}</translation>
    </message>
    <message>
        <source>it has more cells than the header</source>
        <translation>单元格比表头多</translation>
    </message>
    <message>
        <source>no recording matches</source>
        <translation>没有匹配的录音</translation>
    </message>
    <message>
        <source>{} recordings match. Give more of the path</source>
        <translation>有 {} 条录音匹配。请给出更完整的路径</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a date</source>
        <translation>“{}”不是日期</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a known site</source>
        <translation>“{}”不是已知部位</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is neither heart nor lung</source>
        <translation>“{}”既不是心脏也不是肺</translation>
    </message>
    <message>
        <source>line {} names that recording better</source>
        <translation>第 {} 行更准确地指向该录音</translation>
    </message>
    <message>
        <source>line {} names the same recording, and they differ</source>
        <translation>第 {} 行指向同一录音，且内容不同</translation>
    </message>
    <message>
        <source>no row names its columns. Put one on top, such as file,patient,diagnosis</source>
        <translation>没有列名行。请在顶部添加一行，例如 文件,患者,诊断</translation>
    </message>
    <message>
        <source>no column names a recording of the library. Add the recordings first, and call their column file</source>
        <translation>没有任何一列指向资料库中的录音。请先添加录音，并将该列命名为“文件”</translation>
    </message>
    <message>
        <source>the figure has too many pixels. Lower its size or its resolution</source>
        <translation>图的像素过多。请减小尺寸或分辨率</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>原始</translation>
    </message>
    <message>
        <source>Removed by {}</source>
        <translation>{} 去除的部分</translation>
    </message>
    <message>
        <source>a figure&apos;s name must end in .svg, .pdf or .png</source>
        <translation>图的文件名必须以 .svg、.pdf 或 .png 结尾</translation>
    </message>
    <message>
        <source>there is nothing to draw in that span and band</source>
        <translation>该时段和频带内没有可绘制的内容</translation>
    </message>
    <message>
        <source>the figure is too small for so many panes</source>
        <translation>图太小，放不下这么多窗格</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>幅度</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>频率 (Hz)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>时间 (s)</translation>
    </message>
    <message>
        <source>Level (dB)</source>
        <translation>电平 (dB)</translation>
    </message>
    <message>
        <source>the program {} cannot be started. Check that it is there, and executable</source>
        <translation>无法启动程序 {}。请检查它是否存在且可执行</translation>
    </message>
    <message>
        <source>channel {} looks like an ECG, so channel {} is used as the sound</source>
        <translation>通道 {} 看起来是心电图，因此以通道 {} 作为声音</translation>
    </message>
    <message>
        <source>it holds an ECG, and no sound</source>
        <translation>其中只有心电图，没有声音</translation>
    </message>
    <message>
        <source>it needs mending, and no copy could be made: {}</source>
        <translation>该文件需要修复，但无法创建副本：{}</translation>
    </message>
    <message>
        <source>this EDF file is not continuous. Split it at its gaps</source>
        <translation>此 EDF 文件不连续。请在间断处拆分</translation>
    </message>
    <message>
        <source>{} files need FFmpeg&apos;s libraries, which did not load: {}</source>
        <translation>{} 文件需要 FFmpeg 的库，但未能加载：{}</translation>
    </message>
    <message>
        <source>this {} file has no sound track</source>
        <translation>此 {} 文件没有音轨</translation>
    </message>
    <message>
        <source>the sound in this {} file has a coding that cannot be read</source>
        <translation>此 {} 文件中声音的编码无法读取</translation>
    </message>
    <message>
        <source>the header claims too little sound; the {:.1f} s that the file holds are used</source>
        <translation>文件头声明的声音过短；已使用文件实际包含的 {:.1f} 秒</translation>
    </message>
    <message>
        <source>the file is damaged, first at {:.1f} s; all that could be decoded is used, with silence for the rest</source>
        <translation>文件已损坏，首处位于 {:.1f} 秒；已使用所有可解码的部分，其余以静音代替</translation>
    </message>
    <message>
        <source>&quot;{}&quot; must lie beside the header</source>
        <translation>“{}”必须与头文件位于同一文件夹</translation>
    </message>
    <message>
        <source>files that are not sound were passed over ({}): {}</source>
        <translation>已跳过非声音文件（{}）：{}</translation>
    </message>
    <message>
        <source>the header of this {} file is damaged or cut off</source>
        <translation>此 {} 文件的文件头已损坏或不完整</translation>
    </message>
    <message>
        <source>this is not a sound file, or its header is damaged or cut off. Auscult reads WAV, FLAC, Ogg, MP3, AIFF, phones&apos; recordings and videos, EDF and WFDB</source>
        <translation>这不是声音文件，或其文件头已损坏或不完整。Auscult 可读取 WAV、FLAC、Ogg、MP3、AIFF、手机录音和视频、EDF 及 WFDB</translation>
    </message>
    <message>
        <source>the recording reached the limit of 12 hours</source>
        <translation>录音已达到 12 小时的上限</translation>
    </message>
    <message>
        <source>WFDB has no format {}</source>
        <translation>WFDB 没有格式 {}</translation>
    </message>
    <message>
        <source>the signal&apos;s format is missing or mistyped</source>
        <translation>信号的格式缺失或有误</translation>
    </message>
    <message>
        <source>the record has several segments. Open the header of one of them</source>
        <translation>该记录有多个分段。请打开其中一段的头文件</translation>
    </message>
    <message>
        <source>the count of signals or their rate is missing</source>
        <translation>缺少信号数量或采样率</translation>
    </message>
    <message>
        <source>the columns must include &quot;start&quot; and one more that is known</source>
        <translation>各列必须包含“start”以及另一个已知的列</translation>
    </message>
    <message>
        <source>the header that starts with &quot;{}&quot; is not understood. What do the columns hold?</source>
        <translation>无法理解以“{}”开头的表头。各列包含什么？</translation>
    </message>
    <message>
        <source>Start, end and text</source>
        <translation>开始、结束和文字</translation>
    </message>
    <message>
        <source>Start, duration and text</source>
        <translation>开始、时长和文字</translation>
    </message>
    <message>
        <source>Time, value and text</source>
        <translation>时间、数值和文字</translation>
    </message>
    <message>
        <source>this XML is neither ELAN&apos;s nor Sonic Visualiser&apos;s</source>
        <translation>此 XML 既不是 ELAN 的，也不是 Sonic Visualiser 的</translation>
    </message>
    <message>
        <source>this JSON is neither SPRSound&apos;s nor Label Studio&apos;s</source>
        <translation>此 JSON 既不是 SPRSound 的，也不是 Label Studio 的</translation>
    </message>
    <message>
        <source>it holds the labels of {} recordings. Which is meant?</source>
        <translation>其中包含 {} 段录音的标注。要用哪一段？</translation>
    </message>
    <message>
        <source>it holds the labels of {} recordings, and it is not clear that any is &quot;{}&quot;. Which is meant?</source>
        <translation>其中包含 {} 段录音的标注，无法确定哪一段是“{}”。要用哪一段？</translation>
    </message>
    <message>
        <source>these labels were made for &quot;{}&quot;</source>
        <translation>这些标注是为“{}”制作的</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>毫秒</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样点</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>{}. In what unit are its times?</source>
        <translation>{}。其时间的单位是什么？</translation>
    </message>
    <message>
        <source>its times are whole numbers of up to {:.0f}</source>
        <translation>其时间均为整数，最大为 {:.0f}</translation>
    </message>
    <message>
        <source>its labels run to {:.1f} s, but the recording ends at {:.1f} s</source>
        <translation>其标注延续到 {:.1f} 秒，但录音在 {:.1f} 秒结束</translation>
    </message>
    <message>
        <source>what does the column &quot;{}&quot; hold?</source>
        <translation>“{}”列包含什么？</translation>
    </message>
    <message>
        <source>The end of each label</source>
        <translation>每个标注的结束时间</translation>
    </message>
    <message>
        <source>A value at each time</source>
        <translation>每个时刻的数值</translation>
    </message>
    <message>
        <source>no column is called &quot;label&quot;. Which holds the labels&apos; text?</source>
        <translation>没有名为“label”的列。哪一列是标注的文字？</translation>
    </message>
    <message>
        <source>no column is called &quot;{}&quot;</source>
        <translation>没有名为“{}”的列</translation>
    </message>
    <message>
        <source>the number after each time is taken as a value, not as its text</source>
        <translation>每个时间之后的数字被视为数值，而非文字</translation>
    </message>
    <message>
        <source>it has no header. What does its first column hold?</source>
        <translation>它没有表头。第一列包含什么？</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Tiers</source>
        <translation>层</translation>
    </message>
    <message>
        <source>it has no header. What does its second column hold?</source>
        <translation>它没有表头。第二列包含什么？</translation>
    </message>
    <message>
        <source>this is not one of Label Studio&apos;s tasks</source>
        <translation>这不是 Label Studio 的任务</translation>
    </message>
    <message>
        <source>task {}: {}</source>
        <translation>任务 {}：{}</translation>
    </message>
    <message>
        <source>its times are in samples, and the rate is not known. Put it beside its recording, or give --rate</source>
        <translation>其时间以采样点计，而采样率未知。请将它放在录音旁边，或给出 --rate</translation>
    </message>
    <message>
        <source>SPRSound has only fine and coarse crackles, so plain ones are written as fine</source>
        <translation>SPRSound 只有细湿啰音和粗湿啰音，因此未分粗细的写为细湿啰音</translation>
    </message>
    <message>
        <source>there is no tier {}</source>
        <translation>没有第 {} 层</translation>
    </message>
    <message>
        <source>the XML is damaged or cut off</source>
        <translation>XML 已损坏或不完整</translation>
    </message>
    <message>
        <source>{} To answer, import it in the window, or run auscult-cli labels convert on it</source>
        <translation>{} 如需回答，请在窗口中导入它，或对它运行 auscult-cli labels convert</translation>
    </message>
    <message>
        <source>an entry of the JSON is of the wrong kind</source>
        <translation>JSON 中有一项的类型不对</translation>
    </message>
    <message>
        <source>the entry &quot;{}&quot; is missing from the JSON</source>
        <translation>JSON 中缺少“{}”项</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is unclear as a count of samples. Write it with no separator</source>
        <translation>“{}”作为采样点数含义不清。请不要使用分隔符</translation>
    </message>
    <message>
        <source>someone in another library is also called {}, so this export is filed under {}</source>
        <translation>另一个资料库中也有人名为 {}，因此这份导出记在 {} 名下</translation>
    </message>
    <message>
        <source>removed, because their author has deleted them: {}</source>
        <translation>因作者已删除而移除：{}</translation>
    </message>
    <message>
        <source>it has no patient called {}</source>
        <translation>其中没有名为 {} 的患者</translation>
    </message>
    <message>
        <source>this copy cannot be changed, and may still hold the patient. Delete it</source>
        <translation>此副本无法修改，可能仍含有该患者。请将其删除</translation>
    </message>
    <message>
        <source>its file is missing or empty, though it has backups</source>
        <translation>其文件缺失或为空，但存在备份</translation>
    </message>
    <message>
        <source>The takes disagree: it is likely in {}, and not in the others.</source>
        <translation>各次录音不一致：{} 中很可能有，其余则不然。</translation>
    </message>
    <message>
        <source>Noise would hide a soft murmur. Record again in quiet, with the breath held.</source>
        <translation>噪声会掩盖柔和的杂音。请在安静处屏气重录。</translation>
    </message>
    <message>
        <source>These takes would hide a soft diastolic murmur. Record with both the diaphragm and the bell, in quiet.</source>
        <translation>这些录音会掩盖柔和的舒张期杂音。请在安静处分别用膜型和钟型录音。</translation>
    </message>
    <message>
        <source>No systolic murmur; diastole not assessed</source>
        <translation>无收缩期杂音；舒张期未评估</translation>
    </message>
    <message>
        <source>{} not assessed</source>
        <translation>{}未评估</translation>
    </message>
    <message>
        <source>with a diastolic one too</source>
        <translation>兼有舒张期杂音</translation>
    </message>
    <message>
        <source>with a systolic one too</source>
        <translation>兼有收缩期杂音</translation>
    </message>
    <message>
        <source>regular with early beats</source>
        <translation>规则，伴早搏</translation>
    </message>
    <message>
        <source>{} suspected at: {}.</source>
        <translation>疑有{}：{}。</translation>
    </message>
    <message>
        <source>an extra sound ({})</source>
        <translation>一个额外心音（{}）</translation>
    </message>
    <message>
        <source>Systolic murmur</source>
        <translation>收缩期杂音</translation>
    </message>
    <message>
        <source>Diastolic murmur</source>
        <translation>舒张期杂音</translation>
    </message>
    <message>
        <source>S3</source>
        <translation>S3</translation>
    </message>
    <message>
        <source>S4</source>
        <translation>S4</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>喀喇音</translation>
    </message>
    <message>
        <source>Opening snap</source>
        <translation>开瓣音</translation>
    </message>
    <message>
        <source>Split S2</source>
        <translation>S2 分裂</translation>
    </message>
    <message>
        <source>This recording would hide a soft, high murmur. Record again with the diaphragm, in quiet.</source>
        <translation>这段录音会掩盖柔和的高调杂音。请在安静处用膜型重录。</translation>
    </message>
    <message>
        <source>This recording would hide a low rumble. Record again with the bell, and with no filter.</source>
        <translation>这段录音会掩盖低调的隆隆样杂音。请用钟型并关闭滤波重录。</translation>
    </message>
    <message>
        <source>Not assessed: {}.</source>
        <translation>未评估：{}。</translation>
    </message>
    <message>
        <source>Systolic</source>
        <translation>收缩期</translation>
    </message>
    <message>
        <source>Diastolic</source>
        <translation>舒张期</translation>
    </message>
    <message>
        <source>Extra</source>
        <translation>额外音</translation>
    </message>
    <message>
        <source>it is not known to be an earlier result of the same input, and was left as it is. Choose another name, or delete it</source>
        <translation>无法确认它是同一输入的先前结果，因此保持原样。请换一个名称，或将其删除</translation>
    </message>
    <message>
        <source>channel {} holds only steady noise, so channel {} is used as the sound</source>
        <translation>通道 {} 只有持续噪声，因此用通道 {} 作为声音</translation>
    </message>
    <message>
        <source>its rate, {} Hz, is outside the range of 0.5 to 192 kHz</source>
        <translation>其采样率 {} Hz 不在 0.5 至 192 kHz 范围内</translation>
    </message>
    <message>
        <source>its samples are 64-bit integers, which sound files do not use. Save it with 16-bit integers, as in astype(&apos;int16&apos;), or with floats</source>
        <translation>其样本是 64 位整数，声音文件不使用这种格式。请用 16 位整数（如 astype(&apos;int16&apos;)）或浮点数保存</translation>
    </message>
    <message>
        <source>a sample is missing or is not a number</source>
        <translation>有样本缺失或不是数字</translation>
    </message>
    <message>
        <source>no column of times gives its rate. What is it? Put it in the name, as in heart_4000Hz.csv</source>
        <translation>没有时间列可给出采样率。采样率是多少？请写在文件名中，如 heart_4000Hz.csv</translation>
    </message>
    <message>
        <source>a conclusion needs a newer Auscult</source>
        <translation>有一份结论需要更新版本的 Auscult</translation>
    </message>
    <message>
        <source>Stridor</source>
        <translation>喘鸣</translation>
    </message>
    <message>
        <source>Pleural rub</source>
        <translation>胸膜摩擦音</translation>
    </message>
    <message>
        <source>Solid: the clinician&apos;s. Outlined: the model&apos;s.</source>
        <translation>实心：医生的判断。空心：模型的判断。</translation>
    </message>
    <message>
        <source>Model: {}</source>
        <translation>模型：{}</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>{}.</source>
        <translation>{}。</translation>
    </message>
    <message>
        <source>Normal at: {}.</source>
        <translation>正常部位：{}。</translation>
    </message>
    <message>
        <source>grade {}/{}</source>
        <translation>{}/{} 级</translation>
    </message>
    <message>
        <source>Amended by {}</source>
        <translation>修订：{}</translation>
    </message>
    <message>
        <source>Signed by {}</source>
        <translation>签名：{}</translation>
    </message>
    <message>
        <source>blowing</source>
        <translation>吹风样</translation>
    </message>
    <message>
        <source>harsh</source>
        <translation>粗糙</translation>
    </message>
    <message>
        <source>rumbling</source>
        <translation>隆隆样</translation>
    </message>
    <message>
        <source>musical</source>
        <translation>乐音样</translation>
    </message>
    <message>
        <source>vibratory</source>
        <translation>振动样</translation>
    </message>
    <message>
        <source>machinery-like</source>
        <translation>机器样</translation>
    </message>
    <message>
        <source>no radiation</source>
        <translation>无传导</translation>
    </message>
    <message>
        <source>radiating to the carotids</source>
        <translation>向颈动脉传导</translation>
    </message>
    <message>
        <source>radiating to the axilla</source>
        <translation>向腋下传导</translation>
    </message>
    <message>
        <source>radiating below the left clavicle</source>
        <translation>向左锁骨下传导</translation>
    </message>
    <message>
        <source>radiating to the back</source>
        <translation>向背部传导</translation>
    </message>
    <message>
        <source>Heard at: {}.</source>
        <translation>闻及部位：{}。</translation>
    </message>
    <message>
        <source>Impression: {}</source>
        <translation>印象：{}</translation>
    </message>
    <message>
        <source>Plan: {}</source>
        <translation>处理：{}</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>未审核</translation>
    </message>
    <message>
        <source>A draft by {}, not signed</source>
        <translation>{} 的草稿，未签名</translation>
    </message>
    <message>
        <source>an amendment is not signed yet</source>
        <translation>有一处修订尚未签名</translation>
    </message>
    <message>
        <source>takes were added since</source>
        <translation>此后又添加了录音</translation>
    </message>
    <message>
        <source>Signed: {}</source>
        <translation>已签名：{}</translation>
    </message>
    <message>
        <source>Draft: {}</source>
        <translation>草稿：{}</translation>
    </message>
    <message>
        <source>The model&apos;s reading, which is no clinician&apos;s word</source>
        <translation>模型的判读，并非医生的意见</translation>
    </message>
    <message>
        <source>Auscultation</source>
        <translation>听诊</translation>
    </message>
    <message>
        <source>at both bases</source>
        <translation>双肺底</translation>
    </message>
    <message>
        <source>on both sides</source>
        <translation>双侧</translation>
    </message>
    <message>
        <source>at the left base only</source>
        <translation>仅左肺底</translation>
    </message>
    <message>
        <source>on the left only</source>
        <translation>仅左侧</translation>
    </message>
    <message>
        <source>at the right base only</source>
        <translation>仅右肺底</translation>
    </message>
    <message>
        <source>on the right only</source>
        <translation>仅右侧</translation>
    </message>
    <message>
        <source>systolic</source>
        <translation>收缩期</translation>
    </message>
    <message>
        <source>diastolic</source>
        <translation>舒张期</translation>
    </message>
    <message>
        <source>A listener has marked it.</source>
        <translation>已由听诊者标记。</translation>
    </message>
    <message>
        <source>A listener has rejected the model&apos;s marks.</source>
        <translation>听诊者已否定模型的标记。</translation>
    </message>
    <message>
        <source>{} confirmed</source>
        <translation>{}：已确认</translation>
    </message>
    <message>
        <source>{} rejected</source>
        <translation>{}：已否定</translation>
    </message>
    <message>
        <source>this is Excel&apos;s old format. Save it as .xlsx or CSV</source>
        <translation>这是 Excel 的旧格式。请另存为 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>this is no .xlsx workbook, or it is damaged. Save it as CSV</source>
        <translation>这不是 .xlsx 工作簿，或者已损坏。请另存为 CSV</translation>
    </message>
    <message>
        <source>a patient&apos;s record needs a newer Auscult</source>
        <translation>患者记录需要更新版本的 Auscult</translation>
    </message>
    <message>
        <source>Right carotid</source>
        <translation>右颈动脉</translation>
    </message>
    <message>
        <source>Left carotid</source>
        <translation>左颈动脉</translation>
    </message>
    <message>
        <source>Below the left clavicle</source>
        <translation>左锁骨下</translation>
    </message>
    <message>
        <source>Left axilla</source>
        <translation>左腋下</translation>
    </message>
    <message>
        <source>Between the shoulder blades</source>
        <translation>肩胛间区</translation>
    </message>
    <message>
        <source>Sitting</source>
        <translation>坐位</translation>
    </message>
    <message>
        <source>Supine</source>
        <translation>仰卧位</translation>
    </message>
    <message>
        <source>On the left side</source>
        <translation>左侧卧位</translation>
    </message>
    <message>
        <source>Leaning forward</source>
        <translation>前倾位</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>立位</translation>
    </message>
    <message>
        <source>Squatting</source>
        <translation>蹲位</translation>
    </message>
    <message>
        <source>Valsalva</source>
        <translation>瓦氏动作</translation>
    </message>
    <message>
        <source>Handgrip</source>
        <translation>握拳</translation>
    </message>
    <message>
        <source>Breath held</source>
        <translation>屏气</translation>
    </message>
    <message>
        <source>Forced expiration</source>
        <translation>用力呼气</translation>
    </message>
    <message>
        <source>After a cough</source>
        <translation>咳嗽后</translation>
    </message>
    <message>
        <source>After exercise</source>
        <translation>运动后</translation>
    </message>
    <message>
        <source>female</source>
        <translation>女</translation>
    </message>
    <message>
        <source>male</source>
        <translation>男</translation>
    </message>
    <message>
        <source>other</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>{} years</source>
        <translation>{} 岁</translation>
    </message>
    <message>
        <source>{} mo</source>
        <translation>{} 个月</translation>
    </message>
    <message>
        <source>{}–{} beats a minute</source>
        <translation>每分钟 {}–{} 次心跳</translation>
    </message>
    <message>
        <source>{}–{} breaths a minute</source>
        <translation>每分钟 {}–{} 次呼吸</translation>
    </message>
    <message>
        <source>The heart is fast for this age.</source>
        <translation>就此年龄而言心率偏快。</translation>
    </message>
    <message>
        <source>Breathing is fast for this age.</source>
        <translation>就此年龄而言呼吸偏快。</translation>
    </message>
    <message>
        <source>The heart is slow for this age.</source>
        <translation>就此年龄而言心率偏慢。</translation>
    </message>
    <message>
        <source>Breathing is slow for this age.</source>
        <translation>就此年龄而言呼吸偏慢。</translation>
    </message>
    <message>
        <source>Usual at this age: {} (1st to 99th centile; Fleming et al., Lancet 2011).</source>
        <translation>此年龄的常见范围：{}（第 1 至 99 百分位；Fleming 等，Lancet 2011）。</translation>
    </message>
    <message>
        <source>Usual in an adult at rest: {} (MedlinePlus).</source>
        <translation>成人静息时的常见范围：{}（MedlinePlus）。</translation>
    </message>
    <message>
        <source>The stethoscopes differ ({}), so loudness and pitch may differ too.</source>
        <translation>听诊器不同（{}），响度和音调也可能不同。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>就诊原因</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>体位</translation>
    </message>
    <message>
        <source>No posture given</source>
        <translation>未注明体位</translation>
    </message>
    <message>
        <source>this is not a classifier that Auscult trained</source>
        <translation>这不是 Auscult 训练的分类器</translation>
    </message>
    <message>
        <source>the classifier needs a newer Auscult</source>
        <translation>该分类器需要更新版本的 Auscult</translation>
    </message>
    <message>
        <source>it was trained on top of other weights. Train it again</source>
        <translation>它是在其他权重之上训练的。请重新训练</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>S1 and S2</source>
        <translation>S1 和 S2</translation>
    </message>
    <message>
        <source>Systole</source>
        <translation>收缩期</translation>
    </message>
    <message>
        <source>Diastole</source>
        <translation>舒张期</translation>
    </message>
    <message>
        <source>Inspiration</source>
        <translation>吸气</translation>
    </message>
    <message>
        <source>Expiration</source>
        <translation>呼气</translation>
    </message>
    <message>
        <source>a listening test has an impossible rating</source>
        <translation>某项听音测试含有无效评分</translation>
    </message>
    <message>
        <source>the reference gives no usable truth for any recording of that organ</source>
        <translation>参考标准未给出该器官任何录音的可用真值</translation>
    </message>
    <message>
        <source>there is only one class: by the reference no recording has it</source>
        <translation>只有一个类别：按参考标准，没有录音为阳性</translation>
    </message>
    <message>
        <source>there is only one class: by the reference every recording has it</source>
        <translation>只有一个类别：按参考标准，所有录音均为阳性</translation>
    </message>
    <message>
        <source>too few patients could be assessed: {} with it and {} without, where each class needs {}</source>
        <translation>可评估的患者太少：阳性 {} 名，阴性 {} 名，而每类至少需要 {} 名</translation>
    </message>
    <message>
        <source>1 − specificity</source>
        <translation>1 − 特异度</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>ROC curve, with the area under it</source>
        <translation>ROC 曲线及曲线下面积</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>随机</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>患者</translation>
    </message>
    <message>
        <source>in</source>
        <translation>吸</translation>
    </message>
    <message>
        <source>out</source>
        <translation>呼</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一题</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>测验</translation>
    </message>
    <message>
        <source>Right at the first try:</source>
        <translation>首次答对：</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>已是最后一题。</translation>
    </message>
    <message>
        <source>Open this page in a browser that runs scripts.</source>
        <translation>请用支持脚本的浏览器打开本页。</translation>
    </message>
    <message>
        <source>Use headphones: small speakers cannot play most of a heart sound.</source>
        <translation>请使用耳机：小扬声器无法播放心音的大部分成分。</translation>
    </message>
    <message>
        <source>Normal heart</source>
        <translation>正常心音</translation>
    </message>
    <message>
        <source>Two sounds, with silence between them. S1 is lower and longer, and follows the longer pause. It is loudest at the apex, and S2 at the base.</source>
        <translation>两个心音，其间无声。S1 较低钝、较长，出现在较长的间歇之后。S1 在心尖部最响，S2 在心底部最响。</translation>
    </message>
    <message>
        <source>Mid-systolic murmur</source>
        <translation>收缩中期杂音</translation>
    </message>
    <message>
        <source>A harsh sound that swells and fades between S1 and S2, as in aortic stenosis. Listen at the right upper sternal edge, and follow it to the neck.</source>
        <translation>S1 与 S2 之间递增递减的粗糙杂音，如主动脉瓣狭窄。在胸骨右缘上部听诊，并循其传导至颈部。</translation>
    </message>
    <message>
        <source>Holosystolic murmur</source>
        <translation>全收缩期杂音</translation>
    </message>
    <message>
        <source>An even blowing from S1 right up to S2, as in mitral regurgitation. Listen at the apex with the diaphragm, and follow it to the axilla.</source>
        <translation>从 S1 持续到 S2 的一贯型吹风样杂音，如二尖瓣反流。用膜型体件在心尖部听诊，并循其传导至腋下。</translation>
    </message>
    <message>
        <source>Vibratory systolic murmur</source>
        <translation>收缩期振动性杂音</translation>
    </message>
    <message>
        <source>A soft, short, low twang early in systole, as in a child&apos;s innocent murmur. Listen at the left lower sternal edge. It fades on standing.</source>
        <translation>收缩早期柔和、短促、低调的弦音，如儿童的无害性杂音。在胸骨左缘下部听诊，站立时减弱。</translation>
    </message>
    <message>
        <source>Click and late systolic murmur</source>
        <translation>喀喇音伴收缩晚期杂音</translation>
    </message>
    <message>
        <source>A sharp click in mid-systole, and then a murmur up to S2, as in mitral valve prolapse. Listen at the apex. Standing brings the click earlier.</source>
        <translation>收缩中期清脆的喀喇音，随后杂音持续至 S2，如二尖瓣脱垂。在心尖部听诊，站立时喀喇音提前。</translation>
    </message>
    <message>
        <source>Early diastolic murmur</source>
        <translation>舒张早期杂音</translation>
    </message>
    <message>
        <source>A high blowing that starts with S2 and dies away, as in aortic regurgitation. Listen at the left sternal edge, with the patient leaning forward and breathed out.</source>
        <translation>紧随 S2 的高调递减型吹风样杂音，如主动脉瓣反流。让患者前倾并于呼气末屏气，在胸骨左缘听诊。</translation>
    </message>
    <message>
        <source>Opening snap and diastolic rumble</source>
        <translation>开瓣音伴舒张期隆隆样杂音</translation>
    </message>
    <message>
        <source>A snap just after S2, and then a low rumble that swells again before S1, as in mitral stenosis. Listen at the apex with the bell, with the patient on the left side.</source>
        <translation>S2 之后紧跟开瓣音，随后为低调隆隆样杂音，在 S1 前再次增强，如二尖瓣狭窄。让患者左侧卧位，用钟型体件在心尖部听诊。</translation>
    </message>
    <message>
        <source>Continuous murmur</source>
        <translation>连续性杂音</translation>
    </message>
    <message>
        <source>A machinery sound that swells up to S2 and runs on through diastole, as in a patent ductus arteriosus. Listen below the left clavicle.</source>
        <translation>递增至 S2 并延续整个舒张期的机器样杂音，如动脉导管未闭。在左锁骨下听诊。</translation>
    </message>
    <message>
        <source>Third heart sound</source>
        <translation>第三心音</translation>
    </message>
    <message>
        <source>A low thud early in diastole, soon after S2. It is normal in the young, and in older adults suggests a failing ventricle. Listen at the apex with the bell.</source>
        <translation>舒张早期、S2 之后不久的低钝音。青少年可属正常，年长者提示心室功能衰竭。用钟型体件在心尖部听诊。</translation>
    </message>
    <message>
        <source>Fourth heart sound</source>
        <translation>第四心音</translation>
    </message>
    <message>
        <source>A low thud just before S1, as the atrium fills a stiff ventricle. Listen at the apex with the bell: firm pressure takes it away.</source>
        <translation>紧靠 S1 之前的低钝音，由心房向僵硬的心室充盈所致。用钟型体件在心尖部听诊，加压后消失。</translation>
    </message>
    <message>
        <source>Split second sound</source>
        <translation>第二心音分裂</translation>
    </message>
    <message>
        <source>S2 in two parts, as the aortic and then the pulmonary valve shuts. A normal split closes on breathing out, and this one does not. Listen at the left upper sternal edge.</source>
        <translation>主动脉瓣与肺动脉瓣先后关闭，使 S2 分为两部分。生理性分裂在呼气时消失，此例则不消失。在胸骨左缘上部听诊。</translation>
    </message>
    <message>
        <source>Early beats</source>
        <translation>早搏</translation>
    </message>
    <message>
        <source>A regular pulse, in which a beat now and then comes early and is followed by a pause. Tap the rhythm: the beats after the pause fall back in step.</source>
        <translation>规则的心律中偶有一次心搏提前出现，其后有一间歇。跟着打拍子：间歇之后的心搏会回到原来的节拍。</translation>
    </message>
    <message>
        <source>Irregularly irregular rhythm</source>
        <translation>绝对不齐的心律</translation>
    </message>
    <message>
        <source>No interval tells the next, as in atrial fibrillation. Count at the apex for a whole minute, since weak beats may not reach the wrist.</source>
        <translation>心搏间期毫无规律，如心房颤动。请在心尖部计数整整一分钟，因为较弱的心搏可能传不到桡动脉。</translation>
    </message>
    <message>
        <source>Normal breathing</source>
        <translation>正常呼吸音</translation>
    </message>
    <message>
        <source>A soft rustle that is louder on the breath in, and fades early in the breath out. It is heard over most of the chest. Compare left with right.</source>
        <translation>柔和的沙沙声，吸气时较响，呼气早期即消失。胸部大部分区域均可闻及。请左右对比。</translation>
    </message>
    <message>
        <source>Bronchial breathing</source>
        <translation>支气管呼吸音</translation>
    </message>
    <message>
        <source>A hollow sound that is as loud on the way out as in, with a gap between. It is normal over the trachea, and elsewhere suggests consolidation.</source>
        <translation>空洞的管样音，呼气与吸气同样响，其间有短暂间隙。在气管处属正常，在其他部位提示肺实变。</translation>
    </message>
    <message>
        <source>Fine crackles</source>
        <translation>细湿啰音</translation>
    </message>
    <message>
        <source>Brief, high pops late in the breath in, as in fibrosis or oedema. Listen at the bases of the back. A cough does not clear them.</source>
        <translation>吸气晚期短促、高调的爆裂音，如肺纤维化或肺水肿。在背部肺底听诊，咳嗽后不消失。</translation>
    </message>
    <message>
        <source>Coarse crackles</source>
        <translation>粗湿啰音</translation>
    </message>
    <message>
        <source>Lower, louder pops from early in the breath in, as air passes secretions. They may be anywhere, and often change after a cough.</source>
        <translation>气流通过分泌物产生的较低、较响的爆裂音，始于吸气早期。可见于任何部位，咳嗽后常有变化。</translation>
    </message>
    <message>
        <source>A musical whistle, mostly on the breath out, as in asthma. It is usually heard all over. One tone in one place suggests a single narrowed airway.</source>
        <translation>乐音样的哨笛声，多在呼气时出现，如哮喘。通常满肺可闻。局限于一处的单一音调提示单个气道狭窄。</translation>
    </message>
    <message>
        <source>Rhonchi</source>
        <translation>鼾音</translation>
    </message>
    <message>
        <source>A low, snoring wheeze from secretions in the large airways. Listen over the middle of the chest. A cough often clears it.</source>
        <translation>大气道分泌物引起的低调、鼾声样干啰音。在胸部中央听诊，咳嗽后常消失。</translation>
    </message>
    <message>
        <source>A loud, high tone on the breath in, which is louder over the neck than the chest. It means a narrowed upper airway, and is an emergency.</source>
        <translation>吸气时响亮的高调音，颈部比胸部更响。表示上气道狭窄，属于急症。</translation>
    </message>
    <message>
        <source>A creaking like leather, at the same point of the breath in and of the breath out. Listen where it hurts, often low at the side. A cough does not change it.</source>
        <translation>皮革摩擦样的声音，出现在吸气和呼气的相应位置。在疼痛处听诊，多位于侧胸下部。咳嗽后不变。</translation>
    </message>
    <message>
        <source>{}: what do you hear?</source>
        <translation>{}：您听到了什么？</translation>
    </message>
    <message>
        <source>What do you hear?</source>
        <translation>您听到了什么？</translation>
    </message>
    <message>
        <source>The answer is a clinician&apos;s signed conclusion. The marks on the picture are a model&apos;s.</source>
        <translation>答案来自临床医生签署的结论。图上的标记来自模型。</translation>
    </message>
    <message>
        <source>This sound is synthetic. What do you hear?</source>
        <translation>这是合成的声音。您听到了什么？</translation>
    </message>
    <message>
        <source>Right: {}</source>
        <translation>答对了：{}</translation>
    </message>
    <message>
        <source>Not quite. The answer: {}</source>
        <translation>不对。答案是：{}</translation>
    </message>
    <message>
        <source>no recording in the library has a signed conclusion yet</source>
        <translation>资料库中还没有带已签署结论的录音</translation>
    </message>
    <message>
        <source>recordings that are left out, as the models have not assessed them: {}</source>
        <translation>因模型未评估而未计入的录音：{}</translation>
    </message>
    <message>
        <source>B was made and checked for {} only.</source>
        <translation>仅对 {} 生成并检查了 B。</translation>
    </message>
    <message>
        <source>it ends before the part that was asked for</source>
        <translation>它在所请求的部分之前就已结束</translation>
    </message>
    <message>
        <source>{} has no scale for each row</source>
        <translation>{} 并非每一行都有比例系数</translation>
    </message>
    <message>
        <source>B was made for {} only. That part cannot be assessed, so B is unchecked.</source>
        <translation>B 仅针对 {} 生成。该部分无法评估，因此未对 B 进行检查。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Actions</name>
    <message>
        <source>Keys</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>About Auscult</source>
        <translation>关于 Auscult</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>添加文件夹…</translation>
    </message>
    <message>
        <source>Report as PDF…</source>
        <translation>生成 PDF 报告…</translation>
    </message>
    <message>
        <source>Open the synthetic samples</source>
        <translation>打开合成样例</translation>
    </message>
    <message>
        <source>Export this track…</source>
        <translation>导出此音轨…</translation>
    </message>
    <message>
        <source>Export the view as PNG…</source>
        <translation>将视图导出为 PNG…</translation>
    </message>
    <message>
        <source>Next recording</source>
        <translation>下一条录音</translation>
    </message>
    <message>
        <source>Previous recording</source>
        <translation>上一条录音</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Record or stop</source>
        <translation>录音或停止</translation>
    </message>
    <message>
        <source>Watch the input without recording</source>
        <translation>查看输入但不录音</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Folder for recordings…</source>
        <translation>录音文件夹…</translation>
    </message>
    <message>
        <source>Guess the organ</source>
        <translation>自动判断器官</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Loop the selection</source>
        <translation>循环播放选区</translation>
    </message>
    <message>
        <source>Listen to the stethoscope, with headphones</source>
        <translation>用耳机监听听诊器</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>监听</translation>
    </message>
    <message>
        <source>Toggle A and B</source>
        <translation>切换 A 和 B</translation>
    </message>
    <message>
        <source>Match B&apos;s loudness to A</source>
        <translation>使 B 的响度与 A 一致</translation>
    </message>
    <message>
        <source>Back (Shift selects)</source>
        <translation>后退（按 Shift 选择）</translation>
    </message>
    <message>
        <source>Forward (Shift selects)</source>
        <translation>前进（按 Shift 选择）</translation>
    </message>
    <message>
        <source>To the start (Shift selects)</source>
        <translation>到开头（按 Shift 选择）</translation>
    </message>
    <message>
        <source>To the end (Shift selects)</source>
        <translation>到结尾（按 Shift 选择）</translation>
    </message>
    <message>
        <source>Clear the selection</source>
        <translation>清除选区</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Fit the recording</source>
        <translation>显示整条录音</translation>
    </message>
    <message>
        <source>A above B</source>
        <translation>A、B 对照</translation>
    </message>
    <message>
        <source>Present: full screen and large type</source>
        <translation>演示：全屏和大字</translation>
    </message>
    <message>
        <source>Dark theme</source>
        <translation>深色主题</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Opened</source>
        <translation>已打开</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>资料库</translation>
    </message>
    <message>
        <source>Remove from the library</source>
        <translation>从资料库移除</translation>
    </message>
    <message>
        <source>Removed from the library. The file itself is untouched, and Ctrl+Z brings it back.</source>
        <translation>已从资料库移除。文件本身未改动，按 Ctrl+Z 可恢复。</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>检出结果</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Record the next site</source>
        <translation>录制下一个部位</translation>
    </message>
    <message>
        <source>Grade: %1</source>
        <translation>评分：%1</translation>
    </message>
    <message>
        <source>Blind: hide the models and other raters</source>
        <translation>盲评：隐藏模型和其他评分者</translation>
    </message>
    <message>
        <source>Your name as a rater…</source>
        <translation>您的评分者名称…</translation>
    </message>
    <message>
        <source>Merge another rater&apos;s export…</source>
        <translation>合并其他评分者的导出文件…</translation>
    </message>
    <message>
        <source>Agreement between raters</source>
        <translation>评分者间一致性</translation>
    </message>
    <message>
        <source>Back up the library…</source>
        <translation>备份资料库…</translation>
    </message>
    <message>
        <source>Blind listening test…</source>
        <translation>盲听测试…</translation>
    </message>
    <message>
        <source>Label the selection</source>
        <translation>标注选区</translation>
    </message>
    <message>
        <source>Next label</source>
        <translation>下一个标注</translation>
    </message>
    <message>
        <source>Previous label</source>
        <translation>上一个标注</translation>
    </message>
    <message>
        <source>Rename the label</source>
        <translation>重命名标注</translation>
    </message>
    <message>
        <source>Fit the label to the selection</source>
        <translation>将标注调整到选区</translation>
    </message>
    <message>
        <source>Delete the label</source>
        <translation>删除标注</translation>
    </message>
    <message>
        <source>Edit the vocabulary…</source>
        <translation>编辑词表…</translation>
    </message>
    <message>
        <source>Import labels…</source>
        <translation>导入标注…</translation>
    </message>
    <message>
        <source>Export labels…</source>
        <translation>导出标注…</translation>
    </message>
    <message>
        <source>Record next: %1</source>
        <translation>接着录制：%1</translation>
    </message>
    <message>
        <source>Next finding</source>
        <translation>下一处异常音</translation>
    </message>
    <message>
        <source>Previous finding</source>
        <translation>上一处异常音</translation>
    </message>
    <message>
        <source>Accept the finding</source>
        <translation>确认此结果</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>Reject the finding</source>
        <translation>否定此结果</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>否定</translation>
    </message>
    <message>
        <source>Fit the finding to the selection</source>
        <translation>将结果调整到选区</translation>
    </message>
    <message>
        <source>Go back to the model&apos;s mark</source>
        <translation>恢复模型的标记</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>How reliable are the findings?</source>
        <translation>检出结果有多可靠？</translation>
    </message>
    <message>
        <source>How reliable?</source>
        <translation>可靠吗？</translation>
    </message>
    <message>
        <source>Show the log</source>
        <translation>显示日志</translation>
    </message>
    <message>
        <source>Look for devices again</source>
        <translation>重新查找设备</translation>
    </message>
    <message>
        <source>Hear where most was removed</source>
        <translation>收听去除最多之处</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>并排比较</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>恢复备份…</translation>
    </message>
    <message>
        <source>New examination…</source>
        <translation>新建检查…</translation>
    </message>
    <message>
        <source>Examination from files…</source>
        <translation>由文件建立检查…</translation>
    </message>
    <message>
        <source>Resume the examination</source>
        <translation>继续检查</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Retake the site</source>
        <translation>重录此部位</translation>
    </message>
    <message>
        <source>Retake</source>
        <translation>重录</translation>
    </message>
    <message>
        <source>Skip the site</source>
        <translation>跳过此部位</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Discard the take…</source>
        <translation>丢弃这次录音…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>丢弃…</translation>
    </message>
    <message>
        <source>Finish the examination</source>
        <translation>结束检查</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Start and stop takes by the sound</source>
        <translation>按声音自动起止录音</translation>
    </message>
    <message>
        <source>Hands-free</source>
        <translation>免手动</translation>
    </message>
    <message>
        <source>Whole examination, or one recording</source>
        <translation>整次检查或单条录音</translation>
    </message>
    <message>
        <source>Compare visits, or two recordings</source>
        <translation>比较两次就诊或两条录音</translation>
    </message>
    <message>
        <source>List by patient</source>
        <translation>按患者列出</translation>
    </message>
    <message>
        <source>Share as a web page…</source>
        <translation>分享为网页…</translation>
    </message>
    <message>
        <source>Share…</source>
        <translation>分享…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>This patient has no other visit. To compare two recordings, pick both in the list with Ctrl and a click.</source>
        <translation>该患者没有其他就诊。要比较两条录音，请按住 Ctrl 在列表中点选两条。</translation>
    </message>
    <message>
        <source>Export the selection…</source>
        <translation>导出选区…</translation>
    </message>
    <message>
        <source>Spectrum of the selection</source>
        <translation>选区的频谱</translation>
    </message>
    <message>
        <source>Taller waveform</source>
        <translation>纵向放大波形</translation>
    </message>
    <message>
        <source>Flatter waveform</source>
        <translation>纵向缩小波形</translation>
    </message>
    <message>
        <source>Play the typical beat</source>
        <translation>播放典型心搏</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>The selection is S1</source>
        <translation>选区是 S1</translation>
    </message>
    <message>
        <source>The selection is S2</source>
        <translation>选区是 S2</translation>
    </message>
    <message>
        <source>The selection is neither</source>
        <translation>选区不是 S1 或 S2</translation>
    </message>
    <message>
        <source>Swap S1 and S2, or in and out</source>
        <translation>互换 S1 与 S2，或吸气与呼气</translation>
    </message>
    <message>
        <source>Swap S1 and S2</source>
        <translation>互换 S1 与 S2</translation>
    </message>
    <message>
        <source>Swap in and out</source>
        <translation>互换吸气与呼气</translation>
    </message>
    <message>
        <source>Open the site</source>
        <translation>打开此部位</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Edit details…</source>
        <translation>编辑详情…</translation>
    </message>
    <message>
        <source>Make an examination of these…</source>
        <translation>用这些建立检查…</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Export the library or a table…</source>
        <translation>导出资料库或表格…</translation>
    </message>
    <message>
        <source>Set the label&apos;s frequencies…</source>
        <translation>设置标注的频率…</translation>
    </message>
    <message>
        <source>Import details…</source>
        <translation>导入详情…</translation>
    </message>
    <message>
        <source>Export a data set…</source>
        <translation>导出数据集…</translation>
    </message>
    <message>
        <source>Export a figure…</source>
        <translation>导出图…</translation>
    </message>
    <message>
        <source>Load a file as track B…</source>
        <translation>载入文件作为音轨 B…</translation>
    </message>
    <message>
        <source>Next disagreement</source>
        <translation>下一处分歧</translation>
    </message>
    <message>
        <source>Hear, or next</source>
        <translation>试听或下一处</translation>
    </message>
    <message>
        <source>Keep the disputed label</source>
        <translation>保留有分歧的标注</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Drop the disputed label</source>
        <translation>舍弃有分歧的标注</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>舍弃</translation>
    </message>
    <message>
        <source>Erase patient…</source>
        <translation>抹除患者…</translation>
    </message>
    <message>
        <source>Change the finding to the next kind</source>
        <translation>将此发现改为下一种类型</translation>
    </message>
    <message>
        <source>My conclusion…</source>
        <translation>我的结论…</translation>
    </message>
    <message>
        <source>Copy the conclusion as text</source>
        <translation>将结论复制为文本</translation>
    </message>
    <message>
        <source>Copy as text</source>
        <translation>复制为文本</translation>
    </message>
    <message>
        <source>The note was copied.</source>
        <translation>记录已复制。</translation>
    </message>
    <message>
        <source>Letter…</source>
        <translation>函件…</translation>
    </message>
    <message>
        <source>Examine</source>
        <comment>workspace</comment>
        <translation>检查</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>审阅</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Tones at the start and end of a take</source>
        <translation>录音开始和结束时的提示音</translation>
    </message>
    <message>
        <source>Patient and visit…</source>
        <translation>患者与就诊…</translation>
    </message>
    <message>
        <source>Patient…</source>
        <translation>患者…</translation>
    </message>
    <message>
        <source>Move to another patient or visit…</source>
        <translation>移至其他患者或就诊…</translation>
    </message>
    <message>
        <source>Merge this patient into another…</source>
        <translation>将此患者并入另一患者…</translation>
    </message>
    <message>
        <source>The patient&apos;s history</source>
        <translation>患者历史</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Next posture or manoeuvre</source>
        <translation>下一个体位或动作</translation>
    </message>
    <message>
        <source>Score the models against my reference…</source>
        <translation>按我的参考标准评价模型…</translation>
    </message>
    <message>
        <source>Train my own classifier…</source>
        <translation>训练我的分类器…</translation>
    </message>
    <message>
        <source>Load my classifier…</source>
        <translation>载入我的分类器…</translation>
    </message>
    <message>
        <source>Find similar recordings</source>
        <translation>查找相似录音</translation>
    </message>
    <message>
        <source>Export the embeddings…</source>
        <translation>导出嵌入向量…</translation>
    </message>
    <message>
        <source>Table of beats or breaths</source>
        <translation>心搏或呼吸表</translation>
    </message>
    <message>
        <source>Isolate a part of the sound…</source>
        <translation>单独听声音的一部分…</translation>
    </message>
    <message>
        <source>Sound library…</source>
        <translation>声音库…</translation>
    </message>
    <message>
        <source>Quiz…</source>
        <translation>测验…</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Adjudication</name>
    <message>
        <source>Nothing in the list is left to settle.</source>
        <translation>列表中已没有待裁定的内容。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::AgreementDialog</name>
    <message>
        <source>Agreement between raters</source>
        <translation>评分者间一致性</translation>
    </message>
    <message>
        <source>No recording has grades or labels from two raters yet. Ask a colleague to export their library, and merge it.</source>
        <translation>还没有录音带有两位评分者的评分或标注。请同事导出其资料库，然后合并。</translation>
    </message>
    <message>
        <source>1 is full agreement, and a kappa of 0 is chance. The grades&apos; kappa is weighted by how far apart they are. Two labels are alike if they share more than half of their union. The 95% intervals are over patients, and rough with few.</source>
        <translation>1 表示完全一致，kappa 为 0 表示仅为偶然。评分的 kappa 按差距加权。两条标注的重叠超过其并集的一半即为一致。95% 区间按患者计算，患者少时较粗略。</translation>
    </message>
    <message>
        <source>Krippendorff&apos;s alpha (ordinal): %1</source>
        <translation>Krippendorff α 系数（有序）：%1</translation>
    </message>
    <message>
        <source>Recordings with two grades or more: %1</source>
        <translation>有两个及以上评分的录音：%1</translation>
    </message>
    <message>
        <source>Raters</source>
        <translation>评分者</translation>
    </message>
    <message>
        <source>Both graded</source>
        <translation>共同评分</translation>
    </message>
    <message>
        <source>Same grade</source>
        <translation>评分相同</translation>
    </message>
    <message>
        <source>Kappa, linear</source>
        <translation>线性 Kappa</translation>
    </message>
    <message>
        <source>Kappa, quadratic</source>
        <translation>二次 Kappa</translation>
    </message>
    <message>
        <source>Labels and reviewed findings</source>
        <translation>标注和已审核的检出结果</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Marked</source>
        <translation>标记数</translation>
    </message>
    <message>
        <source>Alike</source>
        <translation>一致数</translation>
    </message>
    <message>
        <source>Event F1</source>
        <translation>事件 F1</translation>
    </message>
    <message>
        <source>Kappa over time</source>
        <translation>按时间的 kappa</translation>
    </message>
    <message>
        <source>%1, reviewed</source>
        <translation>%1（已审核）</translation>
    </message>
    <message>
        <source>Kappa by recording</source>
        <translation>按录音的 Kappa</translation>
    </message>
</context>
<context>
    <name>auscult::ui::AidsMenu</name>
    <message>
        <source>Bell</source>
        <translation>钟型</translation>
    </message>
    <message>
        <source>Diaphragm</source>
        <translation>膜型</translation>
    </message>
    <message>
        <source>Extended</source>
        <translation>宽频</translation>
    </message>
    <message>
        <source>Listening aids</source>
        <translation>听音辅助</translation>
    </message>
    <message>
        <source>%1, %2–%3 Hz</source>
        <translation>%1，%2–%3 Hz</translation>
    </message>
    <message>
        <source>Notch out %1 Hz hum</source>
        <translation>滤除 %1 Hz 工频干扰</translation>
    </message>
    <message>
        <source>Half speed, same pitch</source>
        <translation>半速，音调不变</translation>
    </message>
    <message>
        <source>For laptop speakers (alters the sound)</source>
        <translation>用于笔记本扬声器（会改变声音）</translation>
    </message>
    <message>
        <source>%1 Hz notch</source>
        <translation>%1 Hz 陷波</translation>
    </message>
    <message>
        <source>Half speed</source>
        <translation>半速</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>扬声器</translation>
    </message>
</context>
<context>
    <name>auscult::ui::BeatsLane</name>
    <message>
        <source>Heart sounds on the timeline</source>
        <translation>时间轴上的心音</translation>
    </message>
    <message>
        <source>S1 is the tall mark and S2 the short one. Systole is shaded.</source>
        <translation>高的标记是 S1，矮的是 S2。阴影为收缩期。</translation>
    </message>
    <message>
        <source>S1, S2</source>
        <translation>S1、S2</translation>
    </message>
    <message>
        <source>S1</source>
        <translation>S1</translation>
    </message>
    <message>
        <source>systole</source>
        <translation>收缩期</translation>
    </message>
    <message>
        <source>S2</source>
        <translation>S2</translation>
    </message>
    <message>
        <source>diastole</source>
        <translation>舒张期</translation>
    </message>
</context>
<context>
    <name>auscult::ui::BreathsLane</name>
    <message>
        <source>Breaths on the timeline</source>
        <translation>时间轴上的呼吸</translation>
    </message>
    <message>
        <source>Which part is in and which is out is an estimate. Z swaps them.</source>
        <translation>吸气与呼气的划分是估计值。按 Z 互换。</translation>
    </message>
    <message>
        <source>Breaths</source>
        <translation>呼吸</translation>
    </message>
    <message>
        <source>in</source>
        <translation>吸</translation>
    </message>
    <message>
        <source>out</source>
        <translation>呼</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ChestDiagram</name>
    <message>
        <source>Chest diagram</source>
        <translation>胸部示意图</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ChoiceMenus</name>
    <message>
        <source>Channel of the file</source>
        <translation>文件声道</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>声道 %1</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>The language changes the next time that Auscult starts.</source>
        <translation>语言将在下次启动 Auscult 时更改。</translation>
    </message>
    <message>
        <source>The system&apos;s</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1（模型翻译）</translation>
    </message>
    <message>
        <source>Output device</source>
        <translation>输出设备</translation>
    </message>
    <message>
        <source>Default output</source>
        <translation>默认输出</translation>
    </message>
    <message>
        <source>Channel of the input</source>
        <translation>输入的通道</translation>
    </message>
    <message>
        <source>The loudest that is no ECG</source>
        <translation>非心电图中最响的</translation>
    </message>
</context>
<context>
    <name>auscult::ui::CodeField</name>
    <message>
        <source>A code, not a name</source>
        <translation>填编号，勿填姓名</translation>
    </message>
    <message>
        <source>A new patient</source>
        <translation>新患者</translation>
    </message>
    <message numerus="yes">
        <source>%n visit(s), the last on %1</source>
        <translation>
            <numerusform>%n 次就诊，最近一次为 %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::Comparison</name>
    <message>
        <source>Hear this one</source>
        <translation>听这一个</translation>
    </message>
    <message>
        <source>Method to compare</source>
        <translation>要比较的方法</translation>
    </message>
    <message>
        <source>Not denoised</source>
        <translation>未降噪</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>处理中…</translation>
    </message>
    <message>
        <source>SNR %1 dB</source>
        <translation>信噪比 %1 dB</translation>
    </message>
    <message>
        <source>Noise down %1 dB</source>
        <translation>噪声降低 %1 dB</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ConclusionCard</name>
    <message>
        <source>Conclusion</source>
        <translation>结论</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ConclusionDialog</name>
    <message>
        <source>My conclusion</source>
        <translation>我的结论</translation>
    </message>
    <message>
        <source>Impression</source>
        <translation>印象</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>处理</translation>
    </message>
    <message>
        <source>Signing as %1 amends the conclusion. The text that was signed before is kept.</source>
        <translation>以 %1 的名义签名将修订结论。此前签名的文本会保留。</translation>
    </message>
    <message>
        <source>It is kept as a draft until you sign it as %1.</source>
        <translation>在您以 %1 的名义签名之前，它保存为草稿。</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Take the model&apos;s suggestion</source>
        <translation>采用模型的建议</translation>
    </message>
    <message>
        <source>All normal</source>
        <translation>全部正常</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>无部位</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>时相</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>分级</translation>
    </message>
    <message>
        <source>Character</source>
        <translation>性质</translation>
    </message>
    <message>
        <source>Loudest at</source>
        <translation>最响部位</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>传导</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ControlBar</name>
    <message>
        <source>Denoiser</source>
        <translation>降噪</translation>
    </message>
    <message>
        <source>Input device</source>
        <translation>输入设备</translation>
    </message>
    <message>
        <source>No input found</source>
        <translation>未找到输入</translation>
    </message>
    <message>
        <source>Default input</source>
        <translation>默认输入</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1（未连接）</translation>
    </message>
    <message>
        <source>Look for devices again</source>
        <translation>重新查找设备</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>音量</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>Blends the denoised sound with the original</source>
        <translation>将降噪后的声音与原始声音混合</translation>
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
        <translation>已保存为 %1</translation>
    </message>
    <message>
        <source>Auscult ended in the middle of a recording. What it had recorded is safe in %1, and is now in the list.</source>
        <translation>Auscult 在录音过程中退出。已录内容完好保存在 %1，现已加入列表。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Demo</name>
    <message>
        <source>No loudspeaker was found, so the demo runs without sound.</source>
        <translation>未找到扬声器，演示将没有声音。</translation>
    </message>
    <message>
        <source>White noise</source>
        <translation>白噪声</translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation>粉红噪声</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>工频干扰</translation>
    </message>
    <message>
        <source>Babble</source>
        <translation>嘈杂人声</translation>
    </message>
    <message>
        <source>The other organ</source>
        <translation>另一器官的声音</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1（合成）</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>The demo&apos;s case</source>
        <translation>演示病例</translation>
    </message>
    <message>
        <source>Synthetic patient</source>
        <translation>合成患者</translation>
    </message>
    <message>
        <source>The same synthetic patient at two visits, on one scale.</source>
        <translation>同一合成患者的两次就诊，刻度相同。</translation>
    </message>
    <message>
        <source>A synthetic patient&apos;s whole examination: the verdicts, the map and each site.</source>
        <translation>合成患者的整次检查：结论、胸部图和各部位。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DemoStage</name>
    <message>
        <source>Kind of noise</source>
        <translation>噪声类型</translation>
    </message>
    <message>
        <source>More noise</source>
        <translation>增加噪声</translation>
    </message>
    <message>
        <source>Less noise</source>
        <translation>减少噪声</translation>
    </message>
    <message>
        <source>Next kind of noise</source>
        <translation>下一种噪声</translation>
    </message>
    <message>
        <source>Run unattended</source>
        <translation>自动演示</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Amount of noise</source>
        <translation>噪声大小</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>加入</translation>
    </message>
    <message>
        <source>True SNR  %1 → %2 dB</source>
        <translation>真实信噪比  %1 → %2 dB</translation>
    </message>
    <message>
        <source>Synthetic patient</source>
        <translation>合成患者</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>患者</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DenoiserPanel</name>
    <message>
        <source>What you hear is altered: shifted up by %1 Hz for small speakers. Do not judge it by its pitch or tone.</source>
        <translation>您听到的声音已改变：为适应小扬声器升高了 %1 Hz。请勿据此判断音调或音色。</translation>
    </message>
    <message>
        <source>Denoiser</source>
        <translation>降噪</translation>
    </message>
    <message>
        <source>Denoising…</source>
        <translation>正在降噪…</translation>
    </message>
    <message>
        <source>B keeps only %1 to %2 Hz.</source>
        <translation>B 只保留 %1 至 %2 Hz。</translation>
    </message>
    <message>
        <source>B loses everything above %1 Hz.</source>
        <translation>B 会丢失 %1 Hz 以上的全部成分。</translation>
    </message>
    <message>
        <source>%1, with your weights</source>
        <translation>%1，使用您的权重</translation>
    </message>
    <message>
        <source>%1 is not made for this organ, and may remove the very sounds that you are listening for.</source>
        <translation>%1 不适用于此器官，可能恰好去除您要听的声音。</translation>
    </message>
    <message>
        <source>Guessed to be a heart. Press U if it is a lung.</source>
        <translation>推测为心音。若是肺音请按 U。</translation>
    </message>
    <message>
        <source>Guessed to be a lung. Press H if it is a heart.</source>
        <translation>推测为肺音。若是心音请按 H。</translation>
    </message>
    <message>
        <source>Press E to listen through headphones.</source>
        <translation>按 E 用耳机监听。</translation>
    </message>
    <message>
        <source>You hear the original until the denoiser is ready.</source>
        <translation>降噪就绪前，您听到的是原始声音。</translation>
    </message>
    <message>
        <source>At half speed you fall up to %1 s behind, then skip to the present.</source>
        <translation>半速时最多落后 %1 秒，随后跳回当前。</translation>
    </message>
    <message>
        <source>You hear it %1 ms late, plus your devices&apos; own delay.</source>
        <translation>您听到的声音延迟 %1 毫秒，另加设备自身的延迟。</translation>
    </message>
    <message>
        <source>B plays %1 dB louder, to match A.</source>
        <translation>B 提高了 %1 dB，以与 A 一致。</translation>
    </message>
    <message>
        <source>B plays %1 dB louder, which is the limit. A is louder still.</source>
        <translation>B 提高了 %1 dB，已达上限。A 仍然更响。</translation>
    </message>
    <message>
        <source>B plays %1 dB softer, to match A.</source>
        <translation>B 降低了 %1 dB，以与 A 一致。</translation>
    </message>
    <message>
        <source>This could be a heart or lungs, so nothing is removed. Which is it?</source>
        <translation>可能是心音，也可能是肺音，因此不做任何去除。是哪一种？</translation>
    </message>
    <message>
        <source>Which is it?</source>
        <translation>是哪一种？</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DetailsDialog</name>
    <message>
        <source>Edit details</source>
        <translation>编辑详情</translation>
    </message>
    <message>
        <source>Organ or site</source>
        <translation>器官或部位</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>保持不变</translation>
    </message>
    <message numerus="yes">
        <source>What you change here goes to %n recording(s). Ctrl+Z takes it all back.</source>
        <translation>
            <numerusform>此处的修改将用于 %n 条录音。按 Ctrl+Z 可全部撤销。</numerusform>
        </translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>各不相同</translation>
    </message>
    <message>
        <source>Write the date as in 2026-03-31.</source>
        <translation>请按 2026-03-31 的格式填写日期。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DetailsPanel</name>
    <message>
        <source>A code, not a name</source>
        <translation>填编号，勿填姓名</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>年-月-日，如 2026-03-01</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未填写</translation>
    </message>
    <message>
        <source>These are no longer the details of the sound in view. Press Esc when you have finished.</source>
        <translation>这些已不是当前声音的详情。完成后请按 Esc。</translation>
    </message>
    <message>
        <source>The date &quot;%1&quot; was not understood, and was not saved. Write it as in 2026-03-31.</source>
        <translation>无法识别日期“%1”，未予保存。请按 2026-03-31 的格式书写。</translation>
    </message>
    <message>
        <source>Ctrl+I edits them.</source>
        <translation>按 Ctrl+I 编辑。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DeviceList</name>
    <message>
        <source>The input &quot;%1&quot; is not connected. Plug it in, or choose another.</source>
        <translation>输入设备“%1”未连接。请将其插入，或另选一个。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::DisputeBar</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>To settle: %1</source>
        <translation>待裁定：%1</translation>
    </message>
    <message>
        <source>One rater marked “%1” at %2, and another did not.</source>
        <translation>一位评分者在 %2 标记了“%1”，另一位没有。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::EcgLane</name>
    <message>
        <source>ECG on the timeline</source>
        <translation>时间轴上的心电图</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>心电图</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ExaminationView</name>
    <message>
        <source>Visit</source>
        <translation>就诊</translation>
    </message>
    <message>
        <source>Visit to compare with</source>
        <translation>用于比较的就诊</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>患者</translation>
    </message>
    <message>
        <source>Two recordings</source>
        <translation>两条录音</translation>
    </message>
    <message>
        <source>Compare with…</source>
        <translation>比较…</translation>
    </message>
    <message>
        <source>Beside %1</source>
        <translation>与 %1 并排</translation>
    </message>
    <message>
        <source>This visit alone</source>
        <translation>仅本次就诊</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is hidden.</source>
        <translation>盲评：模型和其他评分者的意见已隐藏。</translation>
    </message>
    <message>
        <source>Nothing is recorded yet.</source>
        <translation>尚未录音。</translation>
    </message>
    <message>
        <source>So far: %1</source>
        <translation>目前：%1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Examining</name>
    <message>
        <source>An examination holds one patient&apos;s recordings of one day, and at most %1.</source>
        <translation>一次检查只含一位患者一天的录音，最多 %1 条。</translation>
    </message>
    <message>
        <source>Discard the take</source>
        <translation>丢弃这次录音</translation>
    </message>
    <message>
        <source>Move this take of %1 to the trash?</source>
        <translation>将%1的这次录音移到回收站？</translation>
    </message>
    <message>
        <source>A take is being recorded. Stop it with R before the next patient.</source>
        <translation>正在录音。请先按 R 停止，再检查下一位患者。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Exports</name>
    <message>
        <source>This track cannot be exported until the recording is denoised.</source>
        <translation>录音降噪完成后才能导出此音轨。</translation>
    </message>
    <message>
        <source>Export %1</source>
        <translation>导出 %1</translation>
    </message>
    <message>
        <source>WAV sound</source>
        <translation>WAV 声音</translation>
    </message>
    <message>
        <source>Export the view</source>
        <translation>导出视图</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG 图像</translation>
    </message>
    <message>
        <source>Export labels</source>
        <translation>导出标注</translation>
    </message>
    <message>
        <source>Labels that this format cannot hold were left out: %1.</source>
        <translation>已略去此格式无法保存的标注：%1 个。</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>FLAC sound</source>
        <translation>FLAC 音频</translation>
    </message>
    <message>
        <source>MP3 sound, which loses detail</source>
        <translation>MP3 音频（有损）</translation>
    </message>
    <message>
        <source>examination</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>分享</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>网页</translation>
    </message>
    <message>
        <source>PDF report</source>
        <translation>PDF 报告</translation>
    </message>
    <message>
        <source>Export a figure</source>
        <translation>导出图</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 矢量图</translation>
    </message>
    <message>
        <source>PDF drawing</source>
        <translation>PDF 矢量图</translation>
    </message>
    <message>
        <source>it has changed since it was opened</source>
        <translation>文件在打开后已被更改</translation>
    </message>
    <message>
        <source>Letter</source>
        <translation>函件</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FigureDialog</name>
    <message>
        <source>Export a figure</source>
        <translation>导出图</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>字号</translation>
    </message>
    <message>
        <source>The selection</source>
        <translation>所选部分</translation>
    </message>
    <message>
        <source>The part in view</source>
        <translation>可见部分</translation>
    </message>
    <message>
        <source>The whole recording</source>
        <translation>整条录音</translation>
    </message>
    <message>
        <source>In grey</source>
        <translation>灰度</translation>
    </message>
    <message>
        <source>With the labels</source>
        <translation>包含标注</translation>
    </message>
    <message>
        <source>Panes</source>
        <translation>窗格</translation>
    </message>
    <message>
        <source>Tracks</source>
        <translation>音轨</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FilePrompts</name>
    <message>
        <source>Sound files (%1);;All files (*)</source>
        <translation>声音文件 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Load a file as track B</source>
        <translation>载入文件作为音轨 B</translation>
    </message>
    <message>
        <source>Add a folder</source>
        <translation>添加文件夹</translation>
    </message>
    <message>
        <source>Folder for recordings</source>
        <translation>录音文件夹</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FindingsLane</name>
    <message>
        <source>Findings on the timeline</source>
        <translation>时间轴上的检出结果</translation>
    </message>
</context>
<context>
    <name>auscult::ui::FindingsPanel</name>
    <message>
        <source>Findings</source>
        <translation>检出结果</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>The chance that the recording holds this sound</source>
        <translation>录音含有此声音的概率</translation>
    </message>
    <message>
        <source>Adjust…</source>
        <translation>调整…</translation>
    </message>
    <message>
        <source>Cannot assess. %1</source>
        <translation>无法评估。%1</translation>
    </message>
    <message>
        <source>Blind: what the models and other raters say is hidden.</source>
        <translation>盲评：模型和其他评分者的意见已隐藏。</translation>
    </message>
    <message>
        <source>A model&apos;s view of the last 8 s.</source>
        <translation>模型对最近 8 秒的判断。</translation>
    </message>
    <message>
        <source>A model&apos;s view of the original.</source>
        <translation>模型对原始录音的判断。</translation>
    </message>
    <message>
        <source>Nothing is marked. A model misses some sounds, so listen for yourself.</source>
        <translation>没有任何标记。模型会漏掉一些声音，请亲自听一听。</translation>
    </message>
    <message>
        <source>B could not be checked against A. Judge on A.</source>
        <translation>无法将 B 与 A 对照检查。请以 A 为准。</translation>
    </message>
    <message>
        <source>Uncertain: on some stethoscopes a normal chest scores as high. Listen for yourself.</source>
        <translation>不确定：使用某些听诊器时，正常胸音也会得到同样高的分数。请亲自听诊。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::GuideBar</name>
    <message>
        <source>Good sound so far</source>
        <translation>已录到的合格声音</translation>
    </message>
    <message>
        <source>Retake any site that needs it, or press Ctrl+Enter to finish.</source>
        <translation>可重录需要的部位，或按 Ctrl+Enter 结束。</translation>
    </message>
    <message>
        <source>Hold still. It stops when there is enough good sound.</source>
        <translation>请保持不动。合格的声音足够后会自动停止。</translation>
    </message>
    <message>
        <source>Hold still, and press R to stop.</source>
        <translation>请保持不动，按 R 停止。</translation>
    </message>
    <message>
        <source>Place the chestpiece, and press R.</source>
        <translation>放好胸件，然后按 R。</translation>
    </message>
    <message>
        <source>Lift the chestpiece, and place it there. R starts the take at once.</source>
        <translation>抬起胸件，放到该部位。按 R 立即开始。</translation>
    </message>
    <message>
        <source>Place the chestpiece. The take starts when the sound is good, or with R.</source>
        <translation>请放好胸件。声音合格时自动开始，也可按 R。</translation>
    </message>
    <message>
        <source>No site is left</source>
        <translation>没有待录的部位</translation>
    </message>
    <message>
        <source>Recording %1 (%2 of %3)</source>
        <translation>正在录制%1（%2 / %3）</translation>
    </message>
    <message>
        <source>Next: %1 (%2 of %3)</source>
        <translation>下一个：%1（%2 / %3）</translation>
    </message>
    <message>
        <source>Contact and quality</source>
        <translation>接触与质量</translation>
    </message>
    <message>
        <source>Record anyway</source>
        <translation>仍然录音</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>Good sound</source>
        <translation>声音良好</translation>
    </message>
    <message>
        <source>No contact</source>
        <translation>未接触</translation>
    </message>
    <message>
        <source>Poor sound</source>
        <translation>声音不佳</translation>
    </message>
    <message>
        <source>The sound has just been disturbed.</source>
        <translation>声音刚刚受到干扰。</translation>
    </message>
    <message>
        <source>The take has not started. %1</source>
        <translation>录音尚未开始。%1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::GuidedExamination</name>
    <message>
        <source>The examination of %1 was not finished. Ctrl+R resumes it.</source>
        <translation>%1 的检查尚未结束。按 Ctrl+R 继续。</translation>
    </message>
    <message>
        <source>it cannot be moved to the trash, and was kept</source>
        <translation>无法移到回收站，已保留</translation>
    </message>
    <message>
        <source>%1 was moved to the trash.</source>
        <translation>%1 已移到回收站。</translation>
    </message>
    <message>
        <source>The examination of %1 is paused. Ctrl+R resumes it.</source>
        <translation>%1 的检查已暂停。按 Ctrl+R 继续。</translation>
    </message>
    <message>
        <source>It was begun on another day, so these takes make a visit of today.</source>
        <translation>该检查始于另一天，因此这些录音将记为今天的就诊。</translation>
    </message>
    <message>
        <source>Too little of %1 was heard. Record it again, or skip it.</source>
        <translation>%1听到的声音太少。请重录或跳过。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Headline</name>
    <message>
        <source>Finding</source>
        <translation>异常音</translation>
    </message>
    <message>
        <source>Rate and quality</source>
        <translation>频率与质量</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Help</name>
    <message>
        <source>Click, drag</source>
        <translation>单击、拖动</translation>
    </message>
    <message>
        <source>Place the cursor, select</source>
        <translation>放置光标、选择</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>Zoom (Shift pans)</source>
        <translation>缩放（按 Shift 平移）</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>About Auscult</source>
        <translation>关于 Auscult</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Auscult %1&lt;/h3&gt;&lt;p&gt;A workstation for heart and lung sounds. It is for research and teaching, is not a medical device, and gives no diagnosis. It never uses the network.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later, with no warranty.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Auscult %1&lt;/h3&gt;&lt;p&gt;心肺音工作站。用于科研和教学，不是医疗器械，不提供诊断，也从不联网。&lt;/p&gt;&lt;p&gt;依 GNU GPL 第 3 版或更高版本发布的自由软件，不附任何担保。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>The Spanish, Portuguese and Chinese texts are model-translated, and no clinician has reviewed them.</source>
        <translation>西班牙语、葡萄牙语和中文文本由模型翻译，未经临床医生审校。</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>It holds no patient details and no file names, so you can send it with a report of a problem.</source>
        <translation>其中不含患者信息和文件名，可随问题报告一并发送。</translation>
    </message>
    <message>
        <source>&amp;Copy it</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>Ctrl+drag</source>
        <translation>Ctrl+拖动</translation>
    </message>
    <message>
        <source>Label a box on the spectrogram</source>
        <translation>在频谱图上框选标注</translation>
    </message>
</context>
<context>
    <name>auscult::ui::HistoryView</name>
    <message>
        <source>Site to follow</source>
        <translation>随访部位</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>无部位</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ImportDialog</name>
    <message>
        <source>Line</source>
        <translation>行</translation>
    </message>
    <message>
        <source>In the table</source>
        <translation>表中内容</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>Recordings: %1</source>
        <translation>录音：%1</translation>
    </message>
    <message>
        <source>Import details</source>
        <translation>导入详情</translation>
    </message>
    <message>
        <source>No column names a recording, so each row goes to all of its patient&apos;s.</source>
        <translation>没有任何一列指向录音，因此每行适用于该患者的所有录音。</translation>
    </message>
    <message>
        <source>An empty cell changes nothing, and Ctrl+Z takes it all back.</source>
        <translation>空单元格不作更改，按 Ctrl+Z 可全部撤销。</translation>
    </message>
    <message>
        <source>The rows and their matches</source>
        <translation>各行及其匹配</translation>
    </message>
    <message>
        <source>Is the day or the month first? Line %1 has %2.</source>
        <translation>日在前还是月在前？第 %1 行为 %2。</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Day first: %1</source>
        <translation>日在前：%1</translation>
    </message>
    <message>
        <source>Month first: %1</source>
        <translation>月在前：%1</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>请选择</translation>
    </message>
    <message>
        <source>Rows that match: %1 of %2. Recordings that would change: %3.</source>
        <translation>匹配的行：%1 / %2。将更改的录音：%3。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Labelling</name>
    <message>
        <source>Select something first: drag, or hold Shift with the arrows.</source>
        <translation>请先选择一段：拖动，或按住 Shift 再按方向键。</translation>
    </message>
    <message>
        <source>Vocabulary</source>
        <translation>词表</translation>
    </message>
    <message>
        <source>One word or phrase to a line. Existing labels keep their text.</source>
        <translation>每行一个词或短语。已有标注的文字不变。</translation>
    </message>
    <message>
        <source>Import labels</source>
        <translation>导入标注</translation>
    </message>
    <message>
        <source>New labels from %1: %2 of %3.</source>
        <translation>%1 中的新标注：%2 个（共 %3 个）。</translation>
    </message>
    <message>
        <source>The label&apos;s frequencies</source>
        <translation>标注的频率</translation>
    </message>
    <message>
        <source>A label with frequencies is a box on the spectrogram. You can also draw one there, by dragging with Ctrl.</source>
        <translation>带频率的标注是频谱图上的一个框。也可以按住 Ctrl 在图上拖动来绘制。</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最低</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最高</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Label files (%1);;All files (*)</source>
        <translation>标注文件 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>How to read the file</source>
        <translation>如何读取该文件</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LabelsLane</name>
    <message>
        <source>Labels on the timeline</source>
        <translation>时间轴上的标注</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>Drag here, or select and press Ctrl+B</source>
        <translation>在此拖动，或选择后按 Ctrl+B</translation>
    </message>
    <message>
        <source>From a label file</source>
        <translation>来自标注文件</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>已裁定</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Rater %1</source>
        <translation>评分者 %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Lessons</name>
    <message>
        <source>Isolate</source>
        <translation>单独听</translation>
    </message>
    <message>
        <source>The models found no beats or breaths here. Mark them by hand, and they can be isolated.</source>
        <translation>模型在此未找到心搏或呼吸。手动标记后即可单独听。</translation>
    </message>
    <message>
        <source>This is the original sound. Its phases and findings are the model&apos;s, with any corrections.</source>
        <translation>这是原始声音。时相和检出结果来自模型，并已计入所作的更正。</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>测验</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>The synthetic sound library</source>
        <translation>合成声音库</translation>
    </message>
    <message>
        <source>Recordings with a signed conclusion: %1</source>
        <translation>带已签署结论的录音：%1</translation>
    </message>
    <message>
        <source>A sound plays, with no name and no picture, and you say what it is. What you miss comes back. To ask about your own recordings, sign their conclusions.</source>
        <translation>播放一段没有名称和图像的声音，由您判断。答错的题会再次出现。若要用自己的录音出题，请先签署其结论。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Save as a &amp;web page…</source>
        <translation>另存为网页(&amp;W)…</translation>
    </message>
    <message>
        <source>Web page (*.html)</source>
        <translation>网页 (*.html)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LevelMeter</name>
    <message>
        <source>Clipping</source>
        <translation>削波</translation>
    </message>
    <message>
        <source>Input off</source>
        <translation>输入关闭</translation>
    </message>
    <message>
        <source>Input level</source>
        <translation>输入电平</translation>
    </message>
    <message>
        <source>The input&apos;s level. Turn on Live to check it before you record.</source>
        <translation>输入电平。录音前可打开“实时”检查。</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Silent</source>
        <translation>无声</translation>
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
        <translation>导入详情</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>表格 (*.csv *.tsv *.txt);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Recordings changed: %1. Ctrl+Z takes it all back.</source>
        <translation>已更改的录音：%1。按 Ctrl+Z 可全部撤销。</translation>
    </message>
    <message>
        <source>Export the library</source>
        <translation>导出资料库</translation>
    </message>
    <message>
        <source>As</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Everything, for merging</source>
        <translation>全部内容，用于合并</translation>
    </message>
    <message>
        <source>A table of the recordings</source>
        <translation>录音表</translation>
    </message>
    <message>
        <source>A table of the labels</source>
        <translation>标注表</translation>
    </message>
    <message>
        <source>A table of the findings</source>
        <translation>检出结果表</translation>
    </message>
    <message>
        <source>A table of the grades</source>
        <translation>评分表</translation>
    </message>
    <message>
        <source>Leave out imported fields</source>
        <translation>不包含导入的字段</translation>
    </message>
    <message>
        <source>Export a data set</source>
        <translation>导出数据集</translation>
    </message>
    <message>
        <source>Recordings picked, or else in the list: %1. They are copied with their labels, and an index that keeps each patient in one split.</source>
        <translation>所选录音（未选则为列表中的录音）：%1。它们将连同标注一起复制，并附带一个使每位患者只属于一个子集的索引。</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Whole recordings</source>
        <translation>完整录音</translation>
    </message>
    <message>
        <source>A clip for each label</source>
        <translation>每条标注一个片段</translation>
    </message>
    <message>
        <source>Class from</source>
        <translation>类别来源</translation>
    </message>
    <message>
        <source>The labels</source>
        <translation>标注</translation>
    </message>
    <message>
        <source>Patients in val</source>
        <translation>val 中的患者</translation>
    </message>
    <message>
        <source>Patients in test</source>
        <translation>test 中的患者</translation>
    </message>
    <message>
        <source>Number the patients anew</source>
        <translation>为患者重新编号</translation>
    </message>
    <message>
        <source>Leave out dates</source>
        <translation>略去日期</translation>
    </message>
    <message>
        <source>Leave out file names</source>
        <translation>略去文件名</translation>
    </message>
    <message>
        <source>A new folder for the data set</source>
        <translation>数据集的新文件夹</translation>
    </message>
    <message>
        <source>Files in train: %1, in val: %2, in test: %3.</source>
        <translation>文件数：train %1，val %2，test %3。</translation>
    </message>
    <message>
        <source>Recordings that could not be read: %1.</source>
        <translation>无法读取的录音：%1。</translation>
    </message>
    <message>
        <source>Back up the library</source>
        <translation>备份资料库</translation>
    </message>
    <message>
        <source>The sound files are not part of it.</source>
        <translation>其中不含声音文件。</translation>
    </message>
    <message>
        <source>Unknown, so never normal</source>
        <translation>未知，因此不算正常</translation>
    </message>
    <message>
        <source>“%1” means</source>
        <translation>“%1”表示</translation>
    </message>
    <message>
        <source>A table of the beats</source>
        <translation>心搏表</translation>
    </message>
    <message>
        <source>A table of the breaths</source>
        <translation>呼吸表</translation>
    </message>
    <message>
        <source>Recordings with no rows, as they have yet to be assessed: %1.</source>
        <translation>因尚未评估而没有数据行的录音：%1。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::LibraryModel</name>
    <message>
        <source>Your change was not saved. %1</source>
        <translation>您的更改未保存。%1</translation>
    </message>
    <message>
        <source>Another program is using the library. Your changes will be saved when it is free.</source>
        <translation>另一个程序正在使用资料库。您的更改将在其空闲后保存。</translation>
    </message>
    <message>
        <source>The backup was restored.</source>
        <translation>备份已恢复。</translation>
    </message>
    <message>
        <source>The backup was restored. The library that it replaces is now %1.</source>
        <translation>备份已恢复。被替换的资料库现为 %1。</translation>
    </message>
    <message>
        <source>The patient was erased.</source>
        <translation>已抹除该患者。</translation>
    </message>
    <message>
        <source>Recording %1</source>
        <translation>录音 %1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Listener</name>
    <message>
        <source>Use headphones. Through loudspeakers the stethoscope can howl.</source>
        <translation>请使用耳机。用扬声器时听诊器可能啸叫。</translation>
    </message>
    <message>
        <source>The denoiser fell behind, so you hear the original until it catches up.</source>
        <translation>降噪没有跟上，在恢复之前您听到的是原始声音。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ListeningDialog</name>
    <message>
        <source>Blind listening test</source>
        <translation>盲听测试</translation>
    </message>
    <message>
        <source>Back (P)</source>
        <translation>返回（P）</translation>
    </message>
    <message>
        <source>Stop or play again (Space)</source>
        <translation>停止或重播（空格）</translation>
    </message>
    <message>
        <source>Pause the test (Esc)</source>
        <translation>暂停测试（Esc）</translation>
    </message>
    <message>
        <source>How good is it to listen to the chest with? Press 1 to 5.</source>
        <translation>这段声音用于听诊的质量如何？请按 1 到 5。</translation>
    </message>
    <message>
        <source>Export as CSV…</source>
        <translation>导出为 CSV…</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Sound %1 of %2</source>
        <translation>第 %1 段，共 %2 段</translation>
    </message>
    <message>
        <source>Preparing…</source>
        <translation>准备中…</translation>
    </message>
    <message>
        <source>Export the ratings</source>
        <translation>导出评分</translation>
    </message>
    <message>
        <source>Hear A</source>
        <translation>听 A</translation>
    </message>
    <message>
        <source>Hear B</source>
        <translation>听 B</translation>
    </message>
    <message>
        <source>A is better (1)</source>
        <translation>A 更好 (1)</translation>
    </message>
    <message>
        <source>B is better (2)</source>
        <translation>B 更好 (2)</translation>
    </message>
    <message>
        <source>Which is better to listen to the chest with?</source>
        <translation>哪一个更适合听诊？</translation>
    </message>
    <message>
        <source>All tests of these sounds, by: %1</source>
        <translation>这些声音的全部测试，听音者：%1</translation>
    </message>
    <message>
        <source>%1 over %2 in %3 of %4 choices: %5</source>
        <translation>%4 次选择中有 %3 次 %1 优于 %2：%5</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MainWindow</name>
    <message>
        <source>Open recordings</source>
        <translation>打开录音</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>%1 — Auscult</source>
        <translation>%1 — Auscult</translation>
    </message>
    <message>
        <source>Changes are not saved yet</source>
        <translation>更改尚未保存</translation>
    </message>
    <message>
        <source>Another program is using the library. If it is not free within half a minute of closing, your latest changes are lost.</source>
        <translation>另一个程序正在使用资料库。若关闭后半分钟内仍未空闲，您最近的更改将丢失。</translation>
    </message>
    <message>
        <source>The recordings of one examination</source>
        <translation>一次检查的录音</translation>
    </message>
    <message>
        <source>Examination</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Listening to the library…</source>
        <translation>正在分析资料库…</translation>
    </message>
    <message>
        <source>F11 leaves the full screen. Space plays, N goes on, and Shift+F1 lists the keys.</source>
        <translation>按 F11 退出全屏，空格播放，N 切换到下一条，Shift+F1 查看快捷键。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Manual</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>搜索手册</translation>
    </message>
    <message>
        <source>Search the manual (in English)</source>
        <translation>搜索手册（英文）</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>页面</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MarkList</name>
    <message>
        <source>Findings</source>
        <translation>检出结果</translation>
    </message>
    <message>
        <source>model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>已否定</translation>
    </message>
    <message>
        <source>adjusted</source>
        <translation>已调整</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>已确认</translation>
    </message>
    <message>
        <source>model, %1</source>
        <translation>模型，%1</translation>
    </message>
    <message>
        <source>%1  ·  %2
%3 – %4  ·  not in B</source>
        <translation>%1  ·  %2
%3 – %4  ·  B 中没有</translation>
    </message>
    <message>
        <source>%1  ·  %2
%3 – %4</source>
        <translation>%1  ·  %2
%3 – %4</translation>
    </message>
    <message>
        <source>A model made this mark. Nobody has reviewed it.</source>
        <translation>此标记由模型生成，尚无人复核。</translation>
    </message>
    <message>
        <source>Reviewed by %1</source>
        <translation>复核者：%1</translation>
    </message>
    <message>
        <source>Accepted by %1</source>
        <translation>%1 已接受</translation>
    </message>
    <message>
        <source>Rejected by %1</source>
        <translation>%1 已拒绝</translation>
    </message>
    <message>
        <source>model, uncertain</source>
        <translation>模型，不确定</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MeasuresPanel</name>
    <message>
        <source>The typical beat</source>
        <translation>典型心搏</translation>
    </message>
    <message>
        <source>The line is the median level over the beats, and the band holds the middle half of them.</source>
        <translation>线是各心搏电平的中位数，色带包含居中的一半心搏。</translation>
    </message>
    <message>
        <source>The length of each beat</source>
        <translation>每次心搏的时长</translation>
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
        <translation>盲评：模型和其他评分者的意见已隐藏。</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>Nothing is measured in a sound that cannot be assessed.</source>
        <translation>无法评估的声音不作测量。</translation>
    </message>
    <message>
        <source>To correct a sound, select it and press F3 for S1 or F4 for S2.</source>
        <translation>要更正心音，请选中后按 F3（S1）或 F4（S2）。</translation>
    </message>
    <message>
        <source>Which part of a breath is in and which is out is an estimate. No labels have checked it.</source>
        <translation>吸气与呼气的划分是估计值，未经任何标注验证。</translation>
    </message>
    <message>
        <source>The typical beat, of %1</source>
        <translation>典型心搏（共 %1 次）</translation>
    </message>
    <message>
        <source>Beat intervals</source>
        <translation>心搏间期</translation>
    </message>
    <message>
        <source>Beat intervals: %1</source>
        <translation>心搏间期：%1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Li&amp;brary</source>
        <translation>资料库(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>录音(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>听音(&amp;L)</translation>
    </message>
    <message>
        <source>F&amp;indings</source>
        <translation>检出结果(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Demo</source>
        <translation>演示(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>E&amp;xamine</source>
        <translation>检查(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>研究(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Teach</source>
        <translation>教学(&amp;T)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MethodPicker</name>
    <message>
        <source>Denoiser</source>
        <translation>降噪</translation>
    </message>
    <message>
        <source>keeps %1–%2 Hz</source>
        <translation>保留 %1–%2 Hz</translation>
    </message>
    <message>
        <source>not for hearts</source>
        <translation>不适用于心音</translation>
    </message>
    <message>
        <source>not for lungs</source>
        <translation>不适用于肺音</translation>
    </message>
    <message>
        <source>More methods…</source>
        <translation>更多方法…</translation>
    </message>
    <message>
        <source>The papers&apos; networks, and classical filters.</source>
        <translation>论文中的网络和经典滤波器。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ModelMenu</name>
    <message>
        <source>&amp;Networks</source>
        <translation>神经网络(&amp;N)</translation>
    </message>
    <message>
        <source>Run on the GPU if there is one</source>
        <translation>有 GPU 时使用 GPU</translation>
    </message>
    <message>
        <source>Run on the CPU</source>
        <translation>使用 CPU</translation>
    </message>
    <message>
        <source>Run on the GPU (CUDA)</source>
        <translation>使用 GPU（CUDA）</translation>
    </message>
    <message>
        <source>Load your own weights…</source>
        <translation>加载您自己的权重…</translation>
    </message>
    <message>
        <source>Go back to the shipped weights</source>
        <translation>恢复自带的权重</translation>
    </message>
    <message>
        <source>Load weights</source>
        <translation>加载权重</translation>
    </message>
    <message>
        <source>Weights (*.safetensors);;All files (*)</source>
        <translation>权重 (*.safetensors);;所有文件 (*)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::MoveDialog</name>
    <message>
        <source>Merge patients</source>
        <translation>合并患者</translation>
    </message>
    <message>
        <source>Move takes</source>
        <translation>移动录音</translation>
    </message>
    <message>
        <source>All the visits of %1 go to this patient, with their conclusions. Ctrl+Z takes it back.</source>
        <translation>%1 的所有就诊及其结论将并入此患者。按 Ctrl+Z 可撤销。</translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s) will go to this patient and visit. Ctrl+Z takes it back.</source>
        <translation>
            <numerusform>%n 条录音将移至此患者和就诊。按 Ctrl+Z 可撤销。</numerusform>
        </translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>就诊</translation>
    </message>
    <message>
        <source>Keep the date and time</source>
        <translation>保留日期和时间</translation>
    </message>
</context>
<context>
    <name>auscult::ui::NewExaminationDialog</name>
    <message>
        <source>New examination</source>
        <translation>新建检查</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Heart</source>
        <translation>心音</translation>
    </message>
    <message>
        <source>Lungs</source>
        <translation>肺</translation>
    </message>
    <message>
        <source>Heart and lungs</source>
        <translation>心脏和肺</translation>
    </message>
    <message>
        <source>My own sites</source>
        <translation>自定部位</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>部位</translation>
    </message>
    <message>
        <source>Tick the sites for a list of your own, which is remembered. Drag them, or press Ctrl+↑ and Ctrl+↓, to change their order.</source>
        <translation>勾选部位即成为自定列表，并会被记住。拖动或按 Ctrl+↑、Ctrl+↓ 调整顺序。</translation>
    </message>
    <message>
        <source>&amp;Add to the visit of %1</source>
        <translation>加入 %1 的就诊(&amp;A)</translation>
    </message>
</context>
<context>
    <name>auscult::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message numerus="yes">
        <source>Point here for %n earlier message(s).</source>
        <translation>
            <numerusform>指向此处可查看之前的 %n 条消息。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::Opener</name>
    <message>
        <source>Copies of recordings that are already in the library: %1.</source>
        <translation>资料库中已有录音的副本：%1 个。</translation>
    </message>
    <message>
        <source>Recordings that had moved, and were found again: %1.</source>
        <translation>已移动并重新找到的录音：%1 条。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Overview</name>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
</context>
<context>
    <name>auscult::ui::OwnClassifierRunner</name>
    <message>
        <source>Recordings that could not be read: %1.</source>
        <translation>无法读取的录音：%1。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::OwnMarksLane</name>
    <message>
        <source>Marks of my classifier</source>
        <translation>我的分类器的标记</translation>
    </message>
    <message>
        <source>My model</source>
        <translation>我的模型</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>not assessed</source>
        <translation>未评估</translation>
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
        <translation>盲评时隐藏</translation>
    </message>
    <message>
        <source>Not assessed yet</source>
        <translation>尚未评估</translation>
    </message>
    <message>
        <source>Cannot assess</source>
        <translation>无法评估</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientDialog</name>
    <message>
        <source>Patient and visit</source>
        <translation>患者与就诊</translation>
    </message>
    <message>
        <source>Notes on the patient</source>
        <translation>患者备注</translation>
    </message>
    <message>
        <source>Reason for this visit</source>
        <translation>本次就诊原因</translation>
    </message>
    <message>
        <source>That is no date or age, so nothing is saved until it is.</source>
        <translation>这不是有效的日期或年龄，更正前不会保存。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientEraser</name>
    <message>
        <source>Erase patient</source>
        <translation>抹除患者</translation>
    </message>
    <message>
        <source>Recordings of %1: %2. Their details, notes, grades and labels go from the library and its daily backups. This cannot be undone.</source>
        <translation>%1 的录音：%2 段。其详情、备注、评分和标注将从资料库及每日备份中清除。此操作无法撤销。</translation>
    </message>
    <message>
        <source>Takes that are deleted:</source>
        <translation>将被删除的录音：</translation>
    </message>
    <message>
        <source>Your own files, which are left:</source>
        <translation>您自己的文件，将予保留：</translation>
    </message>
    <message>
        <source>Type the code to confirm</source>
        <translation>输入编号以确认</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientFields</name>
    <message>
        <source>Sex</source>
        <translation>性别</translation>
    </message>
    <message>
        <source>Born, or age</source>
        <translation>出生日期或年龄</translation>
    </message>
    <message>
        <source>2019-03-31, or 7 for years, or 8 m for months</source>
        <translation>2019-03-31，或 7（岁），或 8 m（月龄）</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未填写</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>体重</translation>
    </message>
</context>
<context>
    <name>auscult::ui::PatientTree</name>
    <message>
        <source>No patient code</source>
        <translation>无患者代码</translation>
    </message>
    <message numerus="yes">
        <source>%n visit(s)</source>
        <translation>
            <numerusform>%n 次就诊</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n 条录音</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::PictureFeed</name>
    <message>
        <source>%1 (not denoised yet)</source>
        <translation>%1（尚未降噪）</translation>
    </message>
    <message>
        <source>Live original</source>
        <translation>实时原始声音</translation>
    </message>
    <message>
        <source>%1 (so far only from %2 to %3 s)</source>
        <translation>%1（目前仅 %2 至 %3 秒）</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Playlist</name>
    <message>
        <source>Synthetic heart</source>
        <translation>合成心音</translation>
    </message>
    <message>
        <source>Synthetic lung</source>
        <translation>合成肺音</translation>
    </message>
</context>
<context>
    <name>auscult::ui::QualityPanel</name>
    <message>
        <source>The estimated SNR is the power of S1 and S2 over that of the gaps between them.
A murmur counts as noise and lowers it, so a higher figure is not always better.</source>
        <translation>估计信噪比是 S1 和 S2 的功率与其间期功率之比。
杂音会被当作噪声而使其降低，因此数值高不一定更好。</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>%1. Murmurs lower it.</source>
        <translation>%1。杂音会使其降低。</translation>
    </message>
    <message>
        <source>Move the chestpiece, and hold it still.</source>
        <translation>请移动胸件并保持稳定。</translation>
    </message>
    <message>
        <source>model: %1 of 5</source>
        <translation>模型：%1 / 5</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>Your grade: %1</source>
        <translation>您的评分：%1</translation>
    </message>
    <message>
        <source>Your grade of the recording: 1 very bad, 5 excellent</source>
        <translation>请为录音评分：1 很差，5 极好</translation>
    </message>
</context>
<context>
    <name>auscult::ui::QueryBar</name>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>队列</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>器官</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>不限</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>异常音</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>质量</translation>
    </message>
    <message>
        <source>Good or better</source>
        <translation>好及以上</translation>
    </message>
    <message>
        <source>Borderline or better</source>
        <translation>一般及以上</translation>
    </message>
    <message>
        <source>Borderline or worse</source>
        <translation>一般及以下</translation>
    </message>
    <message>
        <source>Bad or worse</source>
        <translation>差及以下</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>排序方式</translation>
    </message>
    <message>
        <source>Order added</source>
        <translation>添加顺序</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>患者</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Filter and sort</source>
        <translation>筛选和排序</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>字段</translation>
    </message>
    <message>
        <source>Its value</source>
        <translation>字段值</translation>
    </message>
    <message>
        <source>In names, patient codes, dates, notes, fields and labels (Ctrl+F)</source>
        <translation>在名称、患者编号、日期、备注、字段和标注中搜索 (Ctrl+F)</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未填写</translation>
    </message>
</context>
<context>
    <name>auscult::ui::QuizDialog</name>
    <message>
        <source>Next</source>
        <translation>下一题</translation>
    </message>
    <message>
        <source>Quiz</source>
        <translation>测验</translation>
    </message>
    <message>
        <source>Clear my score</source>
        <translation>清除我的成绩</translation>
    </message>
    <message>
        <source>This question cannot be played, so it is passed over.</source>
        <translation>本题无法播放，已跳过。</translation>
    </message>
    <message>
        <source>That was the last question.</source>
        <translation>已是最后一题。</translation>
    </message>
    <message>
        <source>Right at the first try: %1 of %2 now, and %3 of %4 in all. Questions left: %5</source>
        <translation>首次答对：本次 %1/%2，累计 %3/%4。剩余题数：%5</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Raters</name>
    <message>
        <source>Your name as a rater</source>
        <translation>您的评分者名称</translation>
    </message>
    <message>
        <source>New grades and labels are signed with it. Earlier ones keep their name.</source>
        <translation>新的评分和标注将署此名。以前的保持原署名。</translation>
    </message>
    <message>
        <source>Merge another rater&apos;s export</source>
        <translation>合并其他评分者的导出文件</translation>
    </message>
    <message>
        <source>Auscult export (*.json)</source>
        <translation>Auscult 导出文件 (*.json)</translation>
    </message>
    <message>
        <source>Whose export is it?</source>
        <translation>这是谁的导出文件？</translation>
    </message>
    <message>
        <source>It is signed with your own name. If it is someone else&apos;s, give theirs.</source>
        <translation>它署的是您的名字。如果是别人的，请填写对方的名字。</translation>
    </message>
    <message>
        <source>Merged. Grades: %1, labels: %2, reviews: %3, new recordings: %4.</source>
        <translation>已合并。评分：%1，标注：%2，复核：%3，新录音：%4。</translation>
    </message>
    <message>
        <source>Ratings of listening tests merged: %1.</source>
        <translation>已合并的听音测试评分：%1。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RatingsPlot</name>
    <message>
        <source>Mean ratings</source>
        <translation>平均评分</translation>
    </message>
    <message>
        <source>Mean rating, with its 95% interval</source>
        <translation>平均评分及 95% 置信区间</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>原始</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Recorder</name>
    <message numerus="yes">
        <source>The recording clipped in %n place(s), and clipping sounds like crackles. Lower the stethoscope&apos;s volume.</source>
        <translation>
            <numerusform>录音有 %n 处削波，而削波听起来像湿啰音。请调低听诊器音量。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The recording has %n gap(s) where sound was lost.</source>
        <translation>
            <numerusform>录音有 %n 处声音丢失。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>auscult::ui::RecordingList</name>
    <message>
        <source>Grading progress</source>
        <translation>评分进度</translation>
    </message>
    <message>
        <source>Adding %1 of %2</source>
        <translation>正在添加 %1/%2</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>Recordings that you make or open are listed here.</source>
        <translation>您录制或打开的录音会列在这里。</translation>
    </message>
    <message>
        <source>Nothing here matches. Ctrl+L looks in the whole library.</source>
        <translation>此处没有匹配项。按 Ctrl+L 在整个资料库中查找。</translation>
    </message>
    <message>
        <source>Nothing in the library matches.</source>
        <translation>资料库中没有匹配项。</translation>
    </message>
    <message>
        <source>%1 listed</source>
        <translation>共 %1 条</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 graded</source>
        <translation>已评 %1 条</translation>
    </message>
    <message>
        <source>%1 to analyse</source>
        <translation>%1 个待分析</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RecordingRows</name>
    <message>
        <source>Cannot be opened</source>
        <translation>无法打开</translation>
    </message>
    <message>
        <source>quality %1</source>
        <translation>质量 %1</translation>
    </message>
    <message>
        <source>Files with this same content: %1</source>
        <translation>内容相同的文件：%1 个</translation>
    </message>
    <message>
        <source>Graded %1 by %2</source>
        <translation>评分 %1，评分者 %2</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>录音</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RecordingViews</name>
    <message>
        <source>Patients</source>
        <translation>患者</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ReferenceForm</name>
    <message>
        <source>Truth from</source>
        <translation>真值来源</translation>
    </message>
    <message>
        <source>Has it</source>
        <translation>阳性</translation>
    </message>
    <message>
        <source>Has it not</source>
        <translation>阴性</translation>
    </message>
    <message>
        <source>The column %1</source>
        <translation>列 %1</translation>
    </message>
    <message>
        <source>The consensus of all raters</source>
        <translation>全体评分者的共识</translation>
    </message>
    <message>
        <source>The rater %1</source>
        <translation>评分者 %1</translation>
    </message>
    <message>
        <source>Any other value, unless unknown</source>
        <translation>其他任何已知值</translation>
    </message>
    <message>
        <source>Labelled or concluded otherwise</source>
        <translation>标注或结论为其他</translation>
    </message>
    <message>
        <source>Labelled or concluded with it</source>
        <translation>标注或结论中有此项</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ReliabilityDialog</name>
    <message>
        <source>How reliable are the findings?</source>
        <translation>检出结果有多可靠？</translation>
    </message>
    <message>
        <source>These weights have not been calibrated, so nothing is known about how often they are right. The command auscult-cli calibrate measures it.</source>
        <translation>这些权重未经校准，因此其准确程度未知。可用命令 auscult-cli calibrate 测量。</translation>
    </message>
    <message>
        <source>Measured against the labels of %1 patients in public data sets, by networks that had not learned from them.</source>
        <translation>以公开数据集中 %1 名患者的标注为标准测得，所用网络未用这些患者训练。</translation>
    </message>
    <message>
        <source>The percentages beside findings hold for those patients, many of whom were ill. Among healthier people a finding is less often true, and with another stethoscope all of these figures may be lower. Listen for yourself.</source>
        <translation>结果旁的百分比适用于这些患者，其中许多人患病。在较健康的人群中，结果为真的比例更低；换用其他听诊器，这些数值都可能下降。请亲自听一听。</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>特异度</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>例数</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1, in a recording</source>
        <translation>%1，按录音</translation>
    </message>
    <message>
        <source>%1, in a breath</source>
        <translation>%1，按呼吸周期</translation>
    </message>
    <message>
        <source>With a new stethoscope</source>
        <translation>使用新的听诊器</translation>
    </message>
    <message>
        <source>Measured on whole data sets and hospitals, by networks that had never learned from them. This is nearest to what you can expect.</source>
        <translation>在网络从未学习过的整个数据集和医院上测得。这最接近您可以预期的结果。</translation>
    </message>
    <message>
        <source>With the stethoscopes that it learned from</source>
        <translation>使用模型学习过的听诊器</translation>
    </message>
    <message>
        <source>Sensitivity is the share of true findings that it does not call unlikely, or marks. Specificity is the share of the rest that it leaves alone.</source>
        <translation>灵敏度是真实异常音中被标记或未被判为不太可能的比例。特异度是其余情况中未被误报的比例。</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>未评估</translation>
    </message>
    <message>
        <source>* No patient with this sound was measured. Its sensitivity rests on synthetic sounds planted in real recordings, or on a manikin.</source>
        <translation>* 未在有此声音的患者中测量。其灵敏度基于植入真实录音的合成声音或模拟人。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RemovalLane</name>
    <message>
        <source>What was removed, on the timeline</source>
        <translation>时间轴上被去除的部分</translation>
    </message>
    <message>
        <source>The taller, the more was removed. A click plays C there, and Shift+C goes to where most was removed.</source>
        <translation>越高表示去除越多。单击可在该处播放 C，按 Shift+C 跳到去除最多之处。</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>已去除</translation>
    </message>
</context>
<context>
    <name>auscult::ui::RestoreDialog</name>
    <message>
        <source>Restore a backup</source>
        <translation>恢复备份</translation>
    </message>
    <message>
        <source>The library goes back to how it was in the backup. The present one is kept beside it under another name, and no sound file is touched.</source>
        <translation>资料库将回到备份时的状态。当前资料库会改名保留在旁，声音文件不受影响。</translation>
    </message>
    <message>
        <source>The daily backup of %1</source>
        <translation>%1 的每日备份</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>One in another folder…</source>
        <translation>其他文件夹中的备份…</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Saver</name>
    <message>
        <source>Leave out anything that should not travel with it:</source>
        <translation>请略去不应外传的内容：</translation>
    </message>
    <message>
        <source>Leave out patient codes</source>
        <translation>略去患者编号</translation>
    </message>
    <message>
        <source>Leave out dates</source>
        <translation>略去日期</translation>
    </message>
    <message>
        <source>Leave out notes</source>
        <translation>略去备注</translation>
    </message>
    <message>
        <source>Leave out file names</source>
        <translation>略去文件名</translation>
    </message>
    <message>
        <source>Writing %1…</source>
        <translation>正在写入 %1…</translation>
    </message>
    <message>
        <source>Exported to %1</source>
        <translation>已导出到 %1</translation>
    </message>
    <message>
        <source>%1 is an original, and was left as it is. Export under another name.</source>
        <translation>%1 是原始文件，未作改动。请用其他名称导出。</translation>
    </message>
    <message>
        <source>Leave out raters&apos; names</source>
        <translation>略去评分者姓名</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SiteMap</name>
    <message>
        <source>Map of the heart&apos;s sites</source>
        <translation>心脏听诊部位图</translation>
    </message>
    <message>
        <source>Map of the lungs&apos; sites</source>
        <translation>肺部听诊部位图</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SiteRow</name>
    <message>
        <source>Play or pause %1</source>
        <translation>播放或暂停%1</translation>
    </message>
    <message>
        <source>Recording…</source>
        <translation>正在录音…</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>The file is missing or cannot be read</source>
        <translation>文件已丢失或无法读取</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>正在分析…</translation>
    </message>
    <message>
        <source>Cannot assess: %1</source>
        <translation>无法评估：%1</translation>
    </message>
    <message>
        <source>Does not count · %1</source>
        <translation>不计入 · %1</translation>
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
        <translation>均为满量程的 ±%1</translation>
    </message>
    <message>
        <source>Typical beat</source>
        <translation>典型心搏</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SitesDialog</name>
    <message>
        <source>Make an examination</source>
        <translation>建立检查</translation>
    </message>
    <message>
        <source>A code, not a name</source>
        <translation>填编号，勿填姓名</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>年-月-日，如 2026-03-01</translation>
    </message>
    <message>
        <source>Check the site of each recording. A name that you place is remembered for other files.</source>
        <translation>请核对每条录音的部位。您指定过的名称会被记住，用于其他文件。</translation>
    </message>
    <message>
        <source>Site of %1</source>
        <translation>%1 的部位</translation>
    </message>
    <message>
        <source>No site</source>
        <translation>无部位</translation>
    </message>
    <message>
        <source>Recordings that now belong to another patient, and will be moved: %1.</source>
        <translation>目前属于其他患者、将被移走的录音：%1。</translation>
    </message>
    <message>
        <source>Recordings with no site, which count but are not on the map: %1.</source>
        <translation>没有部位的录音（计入结论，但不在图上）：%1。</translation>
    </message>
    <message>
        <source>Of several takes only the last good one counts: %1.</source>
        <translation>多次录音只以最后一次合格的为准：%1。</translation>
    </message>
    <message>
        <source>Write the date as in 2026-03-31.</source>
        <translation>请按 2026-03-31 的格式填写日期。</translation>
    </message>
    <message>
        <source>The files&apos; names are of %1 different patients. Each gets an examination of their own.</source>
        <translation>文件名属于 %1 位不同的患者。每位患者各有一次检查。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SoundLibraryDialog</name>
    <message>
        <source>Compare with normal</source>
        <translation>与正常对比</translation>
    </message>
    <message>
        <source>Sound library</source>
        <translation>声音库</translation>
    </message>
    <message>
        <source>Sounds</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>Keys: %1 and %2</source>
        <translation>按键：%1 和 %2</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>%1 a minute</source>
        <translation>每分钟 %1 次</translation>
    </message>
    <message>
        <source>Loudness of the finding</source>
        <translation>体征响度</translation>
    </message>
    <message>
        <source>Voices</source>
        <translation>人声</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>SNR %1 dB</source>
        <translation>信噪比 %1 dB</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1（合成）</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SoundStage</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Everything but that</source>
        <translation>除此之外的全部</translation>
    </message>
    <message>
        <source>Picture of the sound</source>
        <translation>声音的图像</translation>
    </message>
    <message>
        <source>Half speed</source>
        <translation>半速</translation>
    </message>
    <message>
        <source>Listen…</source>
        <translation>请听…</translation>
    </message>
    <message>
        <source>For laptop speakers (alters the sound)</source>
        <translation>用于笔记本扬声器（会改变声音）</translation>
    </message>
</context>
<context>
    <name>auscult::ui::SpectrumDialog</name>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Frequency, Hz</source>
        <translation>频率（Hz）</translation>
    </message>
    <message>
        <source>Level, dB</source>
        <translation>电平（dB）</translation>
    </message>
    <message>
        <source>Spectrum of the selection</source>
        <translation>选区的频谱</translation>
    </message>
    <message>
        <source>From %1 to %2. A full-scale sine is 0 dB.</source>
        <translation>从 %1 到 %2。满量程正弦波为 0 dB。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::StatusLine</name>
    <message>
        <source>Read-out</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>For research and teaching. Not a medical device; it gives no diagnosis.</source>
        <translation>用于科研和教学。不是医疗器械，不提供诊断。</translation>
    </message>
    <message numerus="yes">
        <source>%1  ·  %2 Hz  ·  %n channel(s)</source>
        <translation>
            <numerusform>%1  ·  %2 Hz  ·  %n 声道</numerusform>
        </translation>
    </message>
    <message>
        <source>Selected %1 – %2  ·  %3 s</source>
        <translation>已选 %1 – %2  ·  %3 秒</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message numerus="yes">
        <source>%n gap(s)</source>
        <translation>
            <numerusform>%n 处中断</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>clipped in %n place(s)</source>
        <translation>
            <numerusform>%n 处削波</numerusform>
        </translation>
    </message>
    <message>
        <source>Networks on the GPU</source>
        <translation>神经网络使用 GPU</translation>
    </message>
    <message>
        <source>Networks on the CPU</source>
        <translation>神经网络使用 CPU</translation>
    </message>
    <message>
        <source>%1, with your weights for %2</source>
        <translation>%1，%2 使用您的权重</translation>
    </message>
    <message>
        <source>%1 Hz, shown and played at %2 Hz</source>
        <translation>%1 Hz，以 %2 Hz 显示和播放</translation>
    </message>
    <message>
        <source>Rater and library</source>
        <translation>评分者与资料库</translation>
    </message>
    <message>
        <source>Rater: %1  ·  Library: %2</source>
        <translation>评分者：%1  ·  资料库：%2</translation>
    </message>
</context>
<context>
    <name>auscult::ui::StudyTools</name>
    <message>
        <source>By recording</source>
        <translation>按录音</translation>
    </message>
    <message>
        <source>By patient</source>
        <translation>按患者</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>灵敏度</translation>
    </message>
    <message>
        <source>Specificity</source>
        <translation>特异度</translation>
    </message>
    <message>
        <source>With it: found · missed</source>
        <translation>阳性：检出 · 漏检</translation>
    </message>
    <message>
        <source>Without it: cleared · falsely found</source>
        <translation>阴性：排除 · 误检</translation>
    </message>
    <message>
        <source>Refused, and not scored</source>
        <translation>拒绝评估，未计分</translation>
    </message>
    <message>
        <source>Load my classifier</source>
        <translation>载入我的分类器</translation>
    </message>
    <message>
        <source>Classifier (*.json)</source>
        <translation>分类器 (*.json)</translation>
    </message>
    <message>
        <source>Score the models against my reference</source>
        <translation>按我的参考标准评价模型</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>异常音</translation>
    </message>
    <message>
        <source>The models&apos; stored answers on the whole library are set against an imported column, or against people&apos;s labels and conclusions.</source>
        <translation>将模型对整个资料库的已存结果，与导入的某一列或人工标注和结论进行比较。</translation>
    </message>
    <message>
        <source>Train my own classifier</source>
        <translation>训练我的分类器</translation>
    </message>
    <message>
        <source>Organ</source>
        <translation>器官</translation>
    </message>
    <message>
        <source>It learns a column or a label from the whole library, and is tested on patients that it has not learned from. It then marks each recording, in a lane of its own.</source>
        <translation>它从整个资料库学习某一列或某个标注，并在未学习过的患者上测试。之后它会在单独的一栏中标记每条录音。</translation>
    </message>
    <message>
        <source>My classifier, cross-validated by patient</source>
        <translation>我的分类器（按患者交叉验证）</translation>
    </message>
    <message>
        <source>Save the &amp;classifier…</source>
        <translation>保存分类器(&amp;L)…</translation>
    </message>
    <message>
        <source>ROC curve</source>
        <translation>ROC 曲线</translation>
    </message>
    <message>
        <source>Found means a probability of 50% or more. The 95% intervals are over patients.</source>
        <translation>检出指概率不低于 50%。95% 区间按患者计算。</translation>
    </message>
    <message>
        <source>Save the &amp;figure…</source>
        <translation>保存图(&amp;G)…</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>相似度</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>录音</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>患者</translation>
    </message>
    <message>
        <source>Similar recordings</source>
        <translation>相似录音</translation>
    </message>
    <message>
        <source>The library has no other assessed recording of this organ.</source>
        <translation>资料库中没有该器官的其他已评估录音。</translation>
    </message>
    <message>
        <source>These sound most like %1 to the network. Choose one to open it.</source>
        <translation>在神经网络看来，这些录音与 %1 最相似。选择一条即可打开。</translation>
    </message>
    <message>
        <source>Export the embeddings</source>
        <translation>导出嵌入向量</translation>
    </message>
    <message>
        <source>Table of beats</source>
        <translation>心搏表</translation>
    </message>
    <message>
        <source>Table of breaths</source>
        <translation>呼吸表</translation>
    </message>
    <message>
        <source>Choose a row to hear it. Ctrl+T exports this table for the whole library.</source>
        <translation>选择一行即可试听。Ctrl+T 可为整个资料库导出此表。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TaskLine</name>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>已取消</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>重试</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TestPlanPage</name>
    <message>
        <source>Methods</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>The same seed gives the same order, for another listener</source>
        <translation>相同的种子可为另一位听者生成相同的顺序</translation>
    </message>
    <message>
        <source>You hear each recording as each method leaves it, and as it is, equally loud and in a random order. Nothing says which is which.</source>
        <translation>您将以相同响度、随机顺序听到每条录音的原始版本和各方法处理后的版本，且不会被告知哪个是哪个。</translation>
    </message>
    <message>
        <source>Recordings (Shift or Ctrl chooses several)</source>
        <translation>录音（按 Shift 或 Ctrl 可多选）</translation>
    </message>
    <message>
        <source>%1: %2 of %3 rated</source>
        <translation>%1：已评 %2 / %3</translation>
    </message>
    <message>
        <source>Earlier tests</source>
        <translation>以前的测试</translation>
    </message>
    <message>
        <source>Resume or see results</source>
        <translation>继续或查看结果</translation>
    </message>
    <message>
        <source>Start: %1 sounds</source>
        <translation>开始：%1 段声音</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>&amp;Forced choice between two (A/B)</source>
        <translation>二选一 (A/B)(&amp;F)</translation>
    </message>
    <message>
        <source>Start: %1 pairs</source>
        <translation>开始：%1 对</translation>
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
        <translation>削波</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>中断</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>已排除：%1</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Tour</name>
    <message>
        <source>Live input: %1</source>
        <translation>实时输入：%1</translation>
    </message>
    <message>
        <source>%1. This is what %2 took away.</source>
        <translation>%1。这是 %2 去除的部分。</translation>
    </message>
    <message>
        <source>%1, denoised by %2.</source>
        <translation>%1，经 %2 降噪。</translation>
    </message>
    <message>
        <source>%1. Added noise: %2.</source>
        <translation>%1。加入的噪声：%2。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrackBar</name>
    <message>
        <source>Window length, band and range</source>
        <translation>窗长、频带和范围</translation>
    </message>
    <message>
        <source>Listening aids</source>
        <translation>听音辅助</translation>
    </message>
    <message>
        <source>Aids</source>
        <translation>辅助</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Live, not recording</source>
        <translation>实时，未录音</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Recording  %1</source>
        <translation>正在录音  %1</translation>
    </message>
    <message>
        <source>Patient and site</source>
        <translation>患者和部位</translation>
    </message>
    <message>
        <source>Opening the input…</source>
        <translation>正在打开输入设备…</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrackLoader</name>
    <message>
        <source>It is now track B.</source>
        <translation>它现在是音轨 B。</translation>
    </message>
    <message>
        <source>It was %1 ms late.</source>
        <translation>它滞后了 %1 ms。</translation>
    </message>
    <message>
        <source>It was %1 ms early.</source>
        <translation>它提前了 %1 ms。</translation>
    </message>
    <message>
        <source>It was upside down.</source>
        <translation>它的极性是反的。</translation>
    </message>
    <message>
        <source>Its level was changed by %1 dB, to fit A.</source>
        <translation>其电平已调整 %1 dB，以匹配 A。</translation>
    </message>
    <message>
        <source>It lacks %1 s of A, where B is silent.</source>
        <translation>它比 A 少 %1 秒，该处 B 为静音。</translation>
    </message>
    <message>
        <source>It has little in common with A. Is it of this recording?</source>
        <translation>它与 A 几乎没有共同之处。它属于这条录音吗？</translation>
    </message>
</context>
<context>
    <name>auscult::ui::TrialRunner</name>
    <message>
        <source>This test uses the synthetic samples. Open them, and resume it.</source>
        <translation>此测试使用合成样例。请先打开样例再继续。</translation>
    </message>
    <message>
        <source>This test uses %1 on %2. Load that file as track B again, or put that program back, and resume it.</source>
        <translation>此测试对 %2 使用 %1。请重新载入该文件作为音轨 B，或放回该程序，然后继续。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::ViewOptions</name>
    <message>
        <source>Window length</source>
        <translation>窗长</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>最低频率</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>最高频率</translation>
    </message>
    <message>
        <source>Colour range</source>
        <translation>色阶范围</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>恢复默认值</translation>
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
        <translation>峰值 %1 dB</translation>
    </message>
</context>
<context>
    <name>auscult::ui::WelcomePage</name>
    <message>
        <source>Listen to a heart or a lung</source>
        <translation>聆听心音或肺音</translation>
    </message>
    <message>
        <source>Check the stethoscope</source>
        <translation>检查听诊器</translation>
    </message>
    <message>
        <source>Open recordings…</source>
        <translation>打开录音…</translation>
    </message>
    <message>
        <source>Try the synthetic samples</source>
        <translation>试听合成样例</translation>
    </message>
    <message>
        <source>New examination…</source>
        <translation>新建检查…</translation>
    </message>
    <message>
        <source>Press R to record, or drop recordings or a folder here. F1 opens the manual.</source>
        <translation>按 R 录音，或将录音或文件夹拖到此处。按 F1 打开手册。</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Words</name>
    <message>
        <source>A  Original</source>
        <translation>A  原始</translation>
    </message>
    <message>
        <source>B  Denoised</source>
        <translation>B  降噪后</translation>
    </message>
    <message>
        <source>C  Removed</source>
        <translation>C  已去除</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>声谱图</translation>
    </message>
    <message>
        <source>Scalogram</source>
        <translation>小波尺度图</translation>
    </message>
    <message>
        <source>Synchrosqueezed</source>
        <translation>同步压缩</translation>
    </message>
    <message>
        <source>S-transform</source>
        <translation>S 变换</translation>
    </message>
    <message>
        <source>Auscult&apos;s own networks</source>
        <translation>Auscult 自研网络</translation>
    </message>
    <message>
        <source>Networks on the waveform</source>
        <translation>处理波形的网络</translation>
    </message>
    <message>
        <source>Networks that mask an image</source>
        <translation>对图像加掩码的网络</translation>
    </message>
    <message>
        <source>Classical, with no training</source>
        <translation>经典方法，无需训练</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>All recordings</source>
        <translation>全部录音</translation>
    </message>
    <message>
        <source>Ungraded</source>
        <translation>未评分</translation>
    </message>
    <message>
        <source>Worst first</source>
        <translation>最差优先</translation>
    </message>
    <message>
        <source>Raters disagree</source>
        <translation>评分有分歧</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>无日期</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>yyyy年M月d日</translation>
    </message>
    <message>
        <source>%1 dB  ·  mainly %2 Hz</source>
        <translation>%1 dB  ·  主频 %2 Hz</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>您自己的</translation>
    </message>
    <message>
        <source>Labels to settle</source>
        <translation>待裁定的标注</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>非%1</translation>
    </message>
    <message>
        <source>My random order</source>
        <translation>我的随机顺序</translation>
    </message>
    <message>
        <source>Repeats, rated afresh</source>
        <translation>重复评分</translation>
    </message>
    <message>
        <source>Least sure first</source>
        <translation>最不确定的在前</translation>
    </message>
    <message>
        <source>%1  (%2 to %3)</source>
        <translation>%1（%2 至 %3）</translation>
    </message>
</context>
<context>
    <name>auscult::ui::Workstation</name>
    <message>
        <source>Graded. That was the last recording in the list.</source>
        <translation>已评分。这是列表中的最后一条录音。</translation>
    </message>
    <message>
        <source>Your grade stays while something is selected. Esc clears the selection, and Ctrl+B labels it.</source>
        <translation>有选区时不会更改您的评分。Esc 清除选区，Ctrl+B 为其添加标注。</translation>
    </message>
</context>
</TS>
