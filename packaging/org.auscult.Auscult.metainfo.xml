<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.auscult.Auscult</id>
  <name>Auscult</name>
  <summary>Record, denoise and label stethoscope sounds</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Auscult records heart and lung sounds from USB stethoscopes, shows them as waveform,
      spectrogram and scalogram, and removes noise with trained networks. It marks crackles,
      wheezes and murmurs, and keeps grades and labels in a library.
    </p>
    <p>It works offline. It is for research and teaching, and is not a medical device.</p>
  </description>
  <launchable type="desktop-id">org.auscult.Auscult.desktop</launchable>
  <provides>
    <binary>auscult</binary>
    <binary>auscult-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
