# electron-builder includes this in the Windows installer. It lists Ferrydeck under "Open with" for site lists and
# missions, and leaves their usual programs in place, which a file association would not.

!macro eachSharedType ACTION
  !insertmacro ${ACTION} json
  !insertmacro ${ACTION} geojson
  !insertmacro ${ACTION} csv
  !insertmacro ${ACTION} tsv
  !insertmacro ${ACTION} xlsx
  !insertmacro ${ACTION} xls
  !insertmacro ${ACTION} ods
  !insertmacro ${ACTION} gpx
  !insertmacro ${ACTION} kml
  !insertmacro ${ACTION} kmz
  !insertmacro ${ACTION} shp
  !insertmacro ${ACTION} gpkg
!macroend

!macro offerToOpen EXTENSION
  WriteRegStr SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "Ferrydeck.Mission" ""
!macroend

!macro withdrawOffer EXTENSION
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "Ferrydeck.Mission"
!macroend

!macro customInstall
  !insertmacro eachSharedType offerToOpen
!macroend

!macro customUnInstall
  !insertmacro eachSharedType withdrawOffer
!macroend
