; The installer for Windows. `make-package` defines VERSION, TREE, SIZE and ICON, and writes installed.nsh.
; Its switches are /S (silent), /PATH, /NOTYPES, /ALLUSERS, and as the last one /D=FOLDER.

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!define PRODUCT "MathProg Studio"
!define STUDIO "$INSTDIR\bin\mathprog-studio.exe"
!define OUR_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\MathProgStudio"

Name "${PRODUCT}"
OutFile studio-setup.exe
BrandingText "${PRODUCT} ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "${PRODUCT}"
VIAddVersionKey /LANG=0 FileDescription "${PRODUCT}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "GPL-3.0-or-later"

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include WinVer.nsh
!include x64.nsh

Var AllUsers
!include search_path.nsh

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "${STUDIO}"
!define MUI_LICENSEPAGE_BUTTON "$(^NextBtn)"
!define MUI_LICENSEPAGE_TEXT_BOTTOM "$(Free)"
!insertmacro MUI_PAGE_LICENSE "${TREE}\share\doc\mathprog-studio\LICENSE"
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES

!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_LANGUAGE PortugueseBR

!macro Words name english german spanish portuguese
    LangString ${name} ${LANG_ENGLISH} "${english}"
    LangString ${name} ${LANG_GERMAN} "${german}"
    LangString ${name} ${LANG_SPANISH} "${spanish}"
    LangString ${name} ${LANG_PORTUGUESEBR} "${portuguese}"
!macroend
!insertmacro Words Free "${PRODUCT} is free software." "${PRODUCT} ist freie Software." \
    "${PRODUCT} es software libre." "O ${PRODUCT} é software livre."
!insertmacro Words Types "Open models and projects with it" "Modelle und Projekte damit öffnen" \
    "Abrir con él modelos y proyectos" "Abrir modelos e projetos com ele"
!insertmacro Words OnPath "Put the command mathprog on the path" "Den Befehl mathprog in den Suchpfad aufnehmen" \
    "Añadir el comando mathprog a la ruta" "Colocar o comando mathprog no caminho"
!insertmacro Words TooOld "This needs Windows 10 or 11 with 64 bits." "Benötigt Windows 10 oder 11 mit 64 Bit." \
    "Se necesita Windows 10 u 11 de 64 bits." "É necessário o Windows 10 ou 11 de 64 bits."
!insertmacro Words Running "Close ${PRODUCT} first." "Schließen Sie zuerst ${PRODUCT}." \
    "Cierre primero ${PRODUCT}." "Feche primeiro o ${PRODUCT}."
!insertmacro Words NeedsAdministrator "For all users, run this as an administrator." \
    "Für alle Benutzer muss dies als Administrator ausgeführt werden." \
    "Para todos los usuarios, ejecútelo como administrador." "Para todos os usuários, execute como administrador."
!insertmacro Words ModelTitle "MathProg model" "MathProg-Modell" "Modelo de MathProg" "Modelo MathProg"
!insertmacro Words DataTitle "MathProg data" "MathProg-Daten" "Datos de MathProg" "Dados MathProg"
!insertmacro Words ScriptTitle "AMPL script" "AMPL-Skript" "Script de AMPL" "Script AMPL"
!insertmacro Words ProjectTitle "MathProg project" "MathProg-Projekt" "Proyecto de MathProg" "Projeto MathProg"
!insertmacro Words AssignmentTitle "MathProg assignment" "MathProg-Aufgabe" "Tarea de MathProg" "Tarefa MathProg"
!insertmacro Words ProblemTitle "LP or MPS file" "LP- oder MPS-Datei" "Archivo LP o MPS" "Arquivo LP ou MPS"

!macro Refuse text
    MessageBox MB_ICONSTOP "${text}" /SD IDOK
    SetErrorLevel 2
    Quit
!macroend

!macro ServeAllUsers
    UserInfo::GetAccountType
    Pop $0
    ${If} $0 != Admin
        !insertmacro Refuse "$(NeedsAdministrator)"
    ${EndIf}
    StrCpy $AllUsers 1
    SetShellVarContext all
!macroend

; A program that runs cannot be opened for writing.
!macro RequireClosed program
    ${DoWhile} ${FileExists} "${program}"
        ClearErrors
        FileOpen $0 "${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Quit
        ${EndIf}
    ${Loop}
!macroend

; An ending that another program has claimed stays that program's, and gets ours under "Open with".
!macro AddEnding ending type mayClaim
    WriteRegStr SHCTX "Software\Classes\${ending}\OpenWithProgids" "MathProgStudio.${type}" ""
    ReadRegStr $0 HKCR "${ending}" ""
    ${If} $0 == ""
    ${AndIf} ${mayClaim} = 1
        WriteRegStr SHCTX "Software\Classes\${ending}" "" "MathProgStudio.${type}"
    ${EndIf}
!macroend
!macro RemoveEnding ending type mayClaim
    DeleteRegValue SHCTX "Software\Classes\${ending}\OpenWithProgids" "MathProgStudio.${type}"
    ReadRegStr $0 SHCTX "Software\Classes\${ending}" ""
    ${If} $0 == "MathProgStudio.${type}"
        DeleteRegValue SHCTX "Software\Classes\${ending}" ""
    ${EndIf}
    DeleteRegKey /ifempty SHCTX "Software\Classes\${ending}\OpenWithProgids"
    DeleteRegKey /ifempty SHCTX "Software\Classes\${ending}"
!macroend
!macro AddType type
    WriteRegStr SHCTX "Software\Classes\MathProgStudio.${type}" "" "$(${type}Title)"
    WriteRegStr SHCTX "Software\Classes\MathProgStudio.${type}\DefaultIcon" "" "${STUDIO},0"
    WriteRegStr SHCTX "Software\Classes\MathProgStudio.${type}\shell\open\command" "" '"${STUDIO}" "%1"'
!macroend
!macro RemoveType type
    DeleteRegKey SHCTX "Software\Classes\MathProgStudio.${type}"
!macroend
!macro FileTypes verb
    !insertmacro ${verb}Type Model
    !insertmacro ${verb}Type Data
    !insertmacro ${verb}Type Script
    !insertmacro ${verb}Type Project
    !insertmacro ${verb}Type Assignment
    !insertmacro ${verb}Type Problem
    !insertmacro ${verb}Ending .mod Model 1
    !insertmacro ${verb}Ending .gmpl Model 1
    !insertmacro ${verb}Ending .mathprog Model 1
    !insertmacro ${verb}Ending .dat Data 0
    !insertmacro ${verb}Ending .run Script 1
    !insertmacro ${verb}Ending .ampl Script 1
    !insertmacro ${verb}Ending .mpproj Project 1
    !insertmacro ${verb}Ending .mpassign Assignment 1
    !insertmacro ${verb}Ending .lp Problem 1
    !insertmacro ${verb}Ending .mps Problem 1
    ${RefreshShellIcons}
!macroend

Section "${PRODUCT}"
    SectionIn RO
    !insertmacro RequireClosed "${STUDIO}"
    !insertmacro RequireClosed "$INSTDIR\bin\mathprog.exe"
    ; An earlier version's own uninstaller knows its files.
    ReadRegStr $1 SHCTX "${OUR_KEY}" InstallLocation
    ${If} $1 != ""
    ${AndIf} ${FileExists} "$1\uninstall.exe"
        ExecWait '"$1\uninstall.exe" /S _?=$1' $0
        ${If} $0 <> 0
            !insertmacro Refuse "$(Running)"
        ${EndIf}
        Delete "$1\uninstall.exe"
        RMDir $1
    ${EndIf}
    SetOutPath $INSTDIR
    File /r "${TREE}\*"
    WriteUninstaller uninstall.exe
    SetOutPath $DOCUMENTS
    CreateShortcut "$SMPROGRAMS\${PRODUCT}.lnk" "${STUDIO}"
    WriteRegStr SHCTX "${OUR_KEY}" DisplayName "${PRODUCT}"
    WriteRegStr SHCTX "${OUR_KEY}" DisplayVersion "${VERSION}"
    WriteRegStr SHCTX "${OUR_KEY}" DisplayIcon "${STUDIO}"
    WriteRegStr SHCTX "${OUR_KEY}" InstallLocation $INSTDIR
    WriteRegStr SHCTX "${OUR_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr SHCTX "${OUR_KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD SHCTX "${OUR_KEY}" EstimatedSize ${SIZE}
    WriteRegDWORD SHCTX "${OUR_KEY}" NoModify 1
    WriteRegDWORD SHCTX "${OUR_KEY}" NoRepair 1
SectionEnd

Section "$(Types)" TypesSection
    !insertmacro FileTypes Add
SectionEnd

Section /o "$(OnPath)" PathSection
    !insertmacro ChangeSearchPath Add "$INSTDIR\bin"
    WriteRegDWORD SHCTX "${OUR_KEY}" OnPath 1
SectionEnd

!macro IfSwitch switch
    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 ${switch} $1
    ${IfNot} ${Errors}
!macroend

Function .onInit
    ${IfNot} ${RunningX64}
    ${OrIfNot} ${AtLeastWin10}
        !insertmacro Refuse "$(TooOld)"
    ${EndIf}
    SetRegView 64
    StrCpy $2 "$LOCALAPPDATA\Programs\${PRODUCT}"
    !insertmacro IfSwitch /ALLUSERS
        !insertmacro ServeAllUsers
        StrCpy $2 "$PROGRAMFILES64\${PRODUCT}"
    ${EndIf}
    !insertmacro IfSwitch /NOTYPES
        !insertmacro UnselectSection ${TypesSection}
    ${EndIf}
    !insertmacro IfSwitch /PATH
        !insertmacro SelectSection ${PathSection}
    ${EndIf}
    ReadRegDWORD $0 SHCTX "${OUR_KEY}" OnPath
    ${If} $0 = 1
        !insertmacro SelectSection ${PathSection}
    ${EndIf}
    ${If} $INSTDIR == ""
        ReadRegStr $INSTDIR SHCTX "${OUR_KEY}" InstallLocation
    ${EndIf}
    ${If} $INSTDIR == ""
        StrCpy $INSTDIR $2
    ${EndIf}
FunctionEnd

Section Uninstall
    SetRegView 64
    ReadRegStr $1 HKLM "${OUR_KEY}" InstallLocation
    ${If} $1 == $INSTDIR
        !insertmacro ServeAllUsers
    ${EndIf}
    !insertmacro RequireClosed "${STUDIO}"
    !insertmacro RequireClosed "$INSTDIR\bin\mathprog.exe"
    !insertmacro FileTypes Remove
    ReadRegDWORD $0 SHCTX "${OUR_KEY}" OnPath
    ${If} $0 = 1
        !insertmacro ChangeSearchPath Remove "$INSTDIR\bin"
    ${EndIf}
    Delete "$SMPROGRAMS\${PRODUCT}.lnk"
    DeleteRegKey SHCTX "${OUR_KEY}"
    !include installed.nsh
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR
SectionEnd
