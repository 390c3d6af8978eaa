; Adds a folder to the variable Path, or removes it. NSIS's strings end at 1024 characters and would cut a long Path
; short, so the value is only ever held in memory from the System plug-in.

!include WinMessages.nsh

!define PATH_BYTES 140000 ; Twice the longest value that Windows allows.

; $1 holds ";VALUE;", and $3 points at ";FOLDER;" in it, or is 0.
!macro EditPathAdd folder
    ${If} $3 P= 0
        System::Call 'kernel32::lstrlenW(p r1) i .r4'
        ${If} $4 = 2
            System::Call 'kernel32::lstrcpyW(p r1, w ";")'
        ${EndIf}
        StrCpy $4 "${folder};"
        System::Call 'kernel32::lstrcatW(p r1, w r4)'
    ${EndIf}
!macroend

!macro EditPathRemove folder
    ${If} $3 P<> 0
        StrLen $4 ";${folder}"
        IntOp $4 $4 * 2
        IntPtrOp $5 $3 + $4
        System::Call 'kernel32::lstrlenW(p r5) i .r4'
        IntOp $4 $4 * 2
        IntOp $4 $4 + 2
        System::Call 'kernel32::RtlMoveMemory(p r3, p r5, p r4)'
    ${EndIf}
!macroend

!macro ChangeSearchPath verb folder
    ${If} $AllUsers == 1
        StrCpy $6 -2147483646 ; HKEY_LOCAL_MACHINE
        StrCpy $7 "SYSTEM\CurrentControlSet\Control\Session Manager\Environment"
    ${Else}
        StrCpy $6 -2147483647 ; HKEY_CURRENT_USER
        StrCpy $7 Environment
    ${EndIf}
    System::Alloc ${PATH_BYTES}
    Pop $1
    System::Call 'kernel32::lstrcpyW(p r1, w ";")'
    IntPtrOp $2 $1 + 2
    ; The flags take either type of text, and leave its variables unexpanded. The status 2 means that there is none.
    System::Call 'advapi32::RegGetValueW(p r6, w r7, w "Path", i 0x10000006, p 0, p r2, *i 70000) i .r0'
    ${If} $0 = 0
    ${OrIf} $0 = 2
        System::Call 'kernel32::lstrcatW(p r1, w ";")'
        StrCpy $4 ";${folder};"
        System::Call 'shlwapi::StrStrIW(p r1, w r4) p .r3'
        !insertmacro EditPath${verb} "${folder}"
        System::Call 'kernel32::lstrlenW(p r2) i .r4'
        ${If} $4 = 0
            System::Call 'advapi32::RegDeleteKeyValueW(p r6, w r7, w "Path")'
        ${Else}
            ; The last semicolon becomes the closing zero.
            IntOp $4 $4 * 2
            IntPtrOp $5 $1 + $4
            System::Call 'kernel32::lstrcpyW(p r5, w "")'
            System::Call 'advapi32::RegSetKeyValueW(p r6, w r7, w "Path", i 2, p r2, i r4)'
        ${EndIf}
        SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 STR:Environment /TIMEOUT=2000
    ${EndIf}
    System::Free $1
!macroend
