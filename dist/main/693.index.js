import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
export const id = 693;
export const ids = [693];
export const modules = {

/***/ 14807:
/***/ ((module, exports, __webpack_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./format", "./parser"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.isWS = exports.applyEdit = exports.setProperty = exports.removeProperty = void 0;
    const format_1 = __webpack_require__(76612);
    const parser_1 = __webpack_require__(95152);
    function removeProperty(text, path, options) {
        return setProperty(text, path, void 0, options);
    }
    exports.removeProperty = removeProperty;
    function setProperty(text, originalPath, value, options) {
        const path = originalPath.slice();
        const errors = [];
        const root = (0, parser_1.parseTree)(text, errors);
        let parent = void 0;
        let lastSegment = void 0;
        while (path.length > 0) {
            lastSegment = path.pop();
            parent = (0, parser_1.findNodeAtLocation)(root, path);
            if (parent === void 0 && value !== void 0) {
                if (typeof lastSegment === 'string') {
                    value = { [lastSegment]: value };
                }
                else {
                    value = [value];
                }
            }
            else {
                break;
            }
        }
        if (!parent) {
            // empty document
            if (value === void 0) { // delete
                throw new Error('Can not delete in empty document');
            }
            return withFormatting(text, { offset: root ? root.offset : 0, length: root ? root.length : 0, content: JSON.stringify(value) }, options);
        }
        else if (parent.type === 'object' && typeof lastSegment === 'string' && Array.isArray(parent.children)) {
            const existing = (0, parser_1.findNodeAtLocation)(parent, [lastSegment]);
            if (existing !== void 0) {
                if (value === void 0) { // delete
                    if (!existing.parent) {
                        throw new Error('Malformed AST');
                    }
                    const propertyIndex = parent.children.indexOf(existing.parent);
                    let removeBegin;
                    let removeEnd = existing.parent.offset + existing.parent.length;
                    if (propertyIndex > 0) {
                        // remove the comma of the previous node
                        let previous = parent.children[propertyIndex - 1];
                        removeBegin = previous.offset + previous.length;
                    }
                    else {
                        removeBegin = parent.offset + 1;
                        if (parent.children.length > 1) {
                            // remove the comma of the next node
                            let next = parent.children[1];
                            removeEnd = next.offset;
                        }
                    }
                    return withFormatting(text, { offset: removeBegin, length: removeEnd - removeBegin, content: '' }, options);
                }
                else {
                    // set value of existing property
                    return withFormatting(text, { offset: existing.offset, length: existing.length, content: JSON.stringify(value) }, options);
                }
            }
            else {
                if (value === void 0) { // delete
                    return []; // property does not exist, nothing to do
                }
                const newProperty = `${JSON.stringify(lastSegment)}: ${JSON.stringify(value)}`;
                const index = options.getInsertionIndex ? options.getInsertionIndex(parent.children.map(p => p.children[0].value)) : parent.children.length;
                let edit;
                if (index > 0) {
                    let previous = parent.children[index - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                else if (parent.children.length === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty };
                }
                else {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty + ',' };
                }
                return withFormatting(text, edit, options);
            }
        }
        else if (parent.type === 'array' && typeof lastSegment === 'number' && Array.isArray(parent.children)) {
            const insertIndex = lastSegment;
            if (insertIndex === -1) {
                // Insert
                const newProperty = `${JSON.stringify(value)}`;
                let edit;
                if (parent.children.length === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty };
                }
                else {
                    const previous = parent.children[parent.children.length - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                return withFormatting(text, edit, options);
            }
            else if (value === void 0 && parent.children.length >= 0) {
                // Removal
                const removalIndex = lastSegment;
                const toRemove = parent.children[removalIndex];
                let edit;
                if (parent.children.length === 1) {
                    // only item
                    edit = { offset: parent.offset + 1, length: parent.length - 2, content: '' };
                }
                else if (parent.children.length - 1 === removalIndex) {
                    // last item
                    let previous = parent.children[removalIndex - 1];
                    let offset = previous.offset + previous.length;
                    let parentEndOffset = parent.offset + parent.length;
                    edit = { offset, length: parentEndOffset - 2 - offset, content: '' };
                }
                else {
                    edit = { offset: toRemove.offset, length: parent.children[removalIndex + 1].offset - toRemove.offset, content: '' };
                }
                return withFormatting(text, edit, options);
            }
            else if (value !== void 0) {
                let edit;
                const newProperty = `${JSON.stringify(value)}`;
                if (!options.isArrayInsertion && parent.children.length > lastSegment) {
                    const toModify = parent.children[lastSegment];
                    edit = { offset: toModify.offset, length: toModify.length, content: newProperty };
                }
                else if (parent.children.length === 0 || lastSegment === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: parent.children.length === 0 ? newProperty : newProperty + ',' };
                }
                else {
                    const index = lastSegment > parent.children.length ? parent.children.length : lastSegment;
                    const previous = parent.children[index - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                return withFormatting(text, edit, options);
            }
            else {
                throw new Error(`Can not ${value === void 0 ? 'remove' : (options.isArrayInsertion ? 'insert' : 'modify')} Array index ${insertIndex} as length is not sufficient`);
            }
        }
        else {
            throw new Error(`Can not add ${typeof lastSegment !== 'number' ? 'index' : 'property'} to parent of type ${parent.type}`);
        }
    }
    exports.setProperty = setProperty;
    function withFormatting(text, edit, options) {
        if (!options.formattingOptions) {
            return [edit];
        }
        // apply the edit
        let newText = applyEdit(text, edit);
        // format the new text
        let begin = edit.offset;
        let end = edit.offset + edit.content.length;
        if (edit.length === 0 || edit.content.length === 0) { // insert or remove
            while (begin > 0 && !(0, format_1.isEOL)(newText, begin - 1)) {
                begin--;
            }
            while (end < newText.length && !(0, format_1.isEOL)(newText, end)) {
                end++;
            }
        }
        const edits = (0, format_1.format)(newText, { offset: begin, length: end - begin }, { ...options.formattingOptions, keepLines: false });
        // apply the formatting edits and track the begin and end offsets of the changes
        for (let i = edits.length - 1; i >= 0; i--) {
            const edit = edits[i];
            newText = applyEdit(newText, edit);
            begin = Math.min(begin, edit.offset);
            end = Math.max(end, edit.offset + edit.length);
            end += edit.content.length - edit.length;
        }
        // create a single edit with all changes
        const editLength = text.length - (newText.length - end) - begin;
        return [{ offset: begin, length: editLength, content: newText.substring(begin, end) }];
    }
    function applyEdit(text, edit) {
        return text.substring(0, edit.offset) + edit.content + text.substring(edit.offset + edit.length);
    }
    exports.applyEdit = applyEdit;
    function isWS(text, offset) {
        return '\r\n \t'.indexOf(text.charAt(offset)) !== -1;
    }
    exports.isWS = isWS;
});


/***/ }),

/***/ 76612:
/***/ ((module, exports, __webpack_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./scanner", "./string-intern"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.isEOL = exports.format = void 0;
    const scanner_1 = __webpack_require__(78525);
    const string_intern_1 = __webpack_require__(54579);
    function format(documentText, range, options) {
        let initialIndentLevel;
        let formatText;
        let formatTextStart;
        let rangeStart;
        let rangeEnd;
        if (range) {
            rangeStart = range.offset;
            rangeEnd = rangeStart + range.length;
            formatTextStart = rangeStart;
            while (formatTextStart > 0 && !isEOL(documentText, formatTextStart - 1)) {
                formatTextStart--;
            }
            let endOffset = rangeEnd;
            while (endOffset < documentText.length && !isEOL(documentText, endOffset)) {
                endOffset++;
            }
            formatText = documentText.substring(formatTextStart, endOffset);
            initialIndentLevel = computeIndentLevel(formatText, options);
        }
        else {
            formatText = documentText;
            initialIndentLevel = 0;
            formatTextStart = 0;
            rangeStart = 0;
            rangeEnd = documentText.length;
        }
        const eol = getEOL(options, documentText);
        const eolFastPathSupported = string_intern_1.supportedEols.includes(eol);
        let numberLineBreaks = 0;
        let indentLevel = 0;
        let indentValue;
        if (options.insertSpaces) {
            indentValue = string_intern_1.cachedSpaces[options.tabSize || 4] ?? repeat(string_intern_1.cachedSpaces[1], options.tabSize || 4);
        }
        else {
            indentValue = '\t';
        }
        const indentType = indentValue === '\t' ? '\t' : ' ';
        let scanner = (0, scanner_1.createScanner)(formatText, false);
        let hasError = false;
        function newLinesAndIndent() {
            if (numberLineBreaks > 1) {
                return repeat(eol, numberLineBreaks) + repeat(indentValue, initialIndentLevel + indentLevel);
            }
            const amountOfSpaces = indentValue.length * (initialIndentLevel + indentLevel);
            if (!eolFastPathSupported || amountOfSpaces > string_intern_1.cachedBreakLinesWithSpaces[indentType][eol].length) {
                return eol + repeat(indentValue, initialIndentLevel + indentLevel);
            }
            if (amountOfSpaces <= 0) {
                return eol;
            }
            return string_intern_1.cachedBreakLinesWithSpaces[indentType][eol][amountOfSpaces];
        }
        function scanNext() {
            let token = scanner.scan();
            numberLineBreaks = 0;
            while (token === 15 /* SyntaxKind.Trivia */ || token === 14 /* SyntaxKind.LineBreakTrivia */) {
                if (token === 14 /* SyntaxKind.LineBreakTrivia */ && options.keepLines) {
                    numberLineBreaks += 1;
                }
                else if (token === 14 /* SyntaxKind.LineBreakTrivia */) {
                    numberLineBreaks = 1;
                }
                token = scanner.scan();
            }
            hasError = token === 16 /* SyntaxKind.Unknown */ || scanner.getTokenError() !== 0 /* ScanError.None */;
            return token;
        }
        const editOperations = [];
        function addEdit(text, startOffset, endOffset) {
            if (!hasError && (!range || (startOffset < rangeEnd && endOffset > rangeStart)) && documentText.substring(startOffset, endOffset) !== text) {
                editOperations.push({ offset: startOffset, length: endOffset - startOffset, content: text });
            }
        }
        let firstToken = scanNext();
        if (options.keepLines && numberLineBreaks > 0) {
            addEdit(repeat(eol, numberLineBreaks), 0, 0);
        }
        if (firstToken !== 17 /* SyntaxKind.EOF */) {
            let firstTokenStart = scanner.getTokenOffset() + formatTextStart;
            let initialIndent = (indentValue.length * initialIndentLevel < 20) && options.insertSpaces
                ? string_intern_1.cachedSpaces[indentValue.length * initialIndentLevel]
                : repeat(indentValue, initialIndentLevel);
            addEdit(initialIndent, formatTextStart, firstTokenStart);
        }
        while (firstToken !== 17 /* SyntaxKind.EOF */) {
            let firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
            let secondToken = scanNext();
            let replaceContent = '';
            let needsLineBreak = false;
            while (numberLineBreaks === 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
                let commentTokenStart = scanner.getTokenOffset() + formatTextStart;
                addEdit(string_intern_1.cachedSpaces[1], firstTokenEnd, commentTokenStart);
                firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
                needsLineBreak = secondToken === 12 /* SyntaxKind.LineCommentTrivia */;
                replaceContent = needsLineBreak ? newLinesAndIndent() : '';
                secondToken = scanNext();
            }
            if (secondToken === 2 /* SyntaxKind.CloseBraceToken */) {
                if (firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                    indentLevel--;
                }
                ;
                if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                    replaceContent = newLinesAndIndent();
                }
                else if (options.keepLines) {
                    replaceContent = string_intern_1.cachedSpaces[1];
                }
            }
            else if (secondToken === 4 /* SyntaxKind.CloseBracketToken */) {
                if (firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                    indentLevel--;
                }
                ;
                if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                    replaceContent = newLinesAndIndent();
                }
                else if (options.keepLines) {
                    replaceContent = string_intern_1.cachedSpaces[1];
                }
            }
            else {
                switch (firstToken) {
                    case 3 /* SyntaxKind.OpenBracketToken */:
                    case 1 /* SyntaxKind.OpenBraceToken */:
                        indentLevel++;
                        if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 5 /* SyntaxKind.CommaToken */:
                        if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 12 /* SyntaxKind.LineCommentTrivia */:
                        replaceContent = newLinesAndIndent();
                        break;
                    case 13 /* SyntaxKind.BlockCommentTrivia */:
                        if (numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (!needsLineBreak) {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 6 /* SyntaxKind.ColonToken */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (!needsLineBreak) {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 10 /* SyntaxKind.StringLiteral */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (secondToken === 6 /* SyntaxKind.ColonToken */ && !needsLineBreak) {
                            replaceContent = '';
                        }
                        break;
                    case 7 /* SyntaxKind.NullKeyword */:
                    case 8 /* SyntaxKind.TrueKeyword */:
                    case 9 /* SyntaxKind.FalseKeyword */:
                    case 11 /* SyntaxKind.NumericLiteral */:
                    case 2 /* SyntaxKind.CloseBraceToken */:
                    case 4 /* SyntaxKind.CloseBracketToken */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            if ((secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */) && !needsLineBreak) {
                                replaceContent = string_intern_1.cachedSpaces[1];
                            }
                            else if (secondToken !== 5 /* SyntaxKind.CommaToken */ && secondToken !== 17 /* SyntaxKind.EOF */) {
                                hasError = true;
                            }
                        }
                        break;
                    case 16 /* SyntaxKind.Unknown */:
                        hasError = true;
                        break;
                }
                if (numberLineBreaks > 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
                    replaceContent = newLinesAndIndent();
                }
            }
            if (secondToken === 17 /* SyntaxKind.EOF */) {
                if (options.keepLines && numberLineBreaks > 0) {
                    replaceContent = newLinesAndIndent();
                }
                else {
                    replaceContent = options.insertFinalNewline ? eol : '';
                }
            }
            const secondTokenStart = scanner.getTokenOffset() + formatTextStart;
            addEdit(replaceContent, firstTokenEnd, secondTokenStart);
            firstToken = secondToken;
        }
        return editOperations;
    }
    exports.format = format;
    function repeat(s, count) {
        let result = '';
        for (let i = 0; i < count; i++) {
            result += s;
        }
        return result;
    }
    function computeIndentLevel(content, options) {
        let i = 0;
        let nChars = 0;
        const tabSize = options.tabSize || 4;
        while (i < content.length) {
            let ch = content.charAt(i);
            if (ch === string_intern_1.cachedSpaces[1]) {
                nChars++;
            }
            else if (ch === '\t') {
                nChars += tabSize;
            }
            else {
                break;
            }
            i++;
        }
        return Math.floor(nChars / tabSize);
    }
    function getEOL(options, text) {
        for (let i = 0; i < text.length; i++) {
            const ch = text.charAt(i);
            if (ch === '\r') {
                if (i + 1 < text.length && text.charAt(i + 1) === '\n') {
                    return '\r\n';
                }
                return '\r';
            }
            else if (ch === '\n') {
                return '\n';
            }
        }
        return (options && options.eol) || '\n';
    }
    function isEOL(text, offset) {
        return '\r\n'.indexOf(text.charAt(offset)) !== -1;
    }
    exports.isEOL = isEOL;
});


/***/ }),

/***/ 95152:
/***/ ((module, exports, __webpack_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./scanner"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.getNodeType = exports.stripComments = exports.visit = exports.findNodeAtOffset = exports.contains = exports.getNodeValue = exports.getNodePath = exports.findNodeAtLocation = exports.parseTree = exports.parse = exports.getLocation = void 0;
    const scanner_1 = __webpack_require__(78525);
    var ParseOptions;
    (function (ParseOptions) {
        ParseOptions.DEFAULT = {
            allowTrailingComma: false
        };
    })(ParseOptions || (ParseOptions = {}));
    /**
     * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
     */
    function getLocation(text, position) {
        const segments = []; // strings or numbers
        const earlyReturnException = new Object();
        let previousNode = undefined;
        const previousNodeInst = {
            value: {},
            offset: 0,
            length: 0,
            type: 'object',
            parent: undefined
        };
        let isAtPropertyKey = false;
        function setPreviousNode(value, offset, length, type) {
            previousNodeInst.value = value;
            previousNodeInst.offset = offset;
            previousNodeInst.length = length;
            previousNodeInst.type = type;
            previousNodeInst.colonOffset = undefined;
            previousNode = previousNodeInst;
        }
        try {
            visit(text, {
                onObjectBegin: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    isAtPropertyKey = position > offset;
                    segments.push(''); // push a placeholder (will be replaced)
                },
                onObjectProperty: (name, offset, length) => {
                    if (position < offset) {
                        throw earlyReturnException;
                    }
                    setPreviousNode(name, offset, length, 'property');
                    segments[segments.length - 1] = name;
                    if (position <= offset + length) {
                        throw earlyReturnException;
                    }
                },
                onObjectEnd: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.pop();
                },
                onArrayBegin: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.push(0);
                },
                onArrayEnd: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.pop();
                },
                onLiteralValue: (value, offset, length) => {
                    if (position < offset) {
                        throw earlyReturnException;
                    }
                    setPreviousNode(value, offset, length, getNodeType(value));
                    if (position <= offset + length) {
                        throw earlyReturnException;
                    }
                },
                onSeparator: (sep, offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    if (sep === ':' && previousNode && previousNode.type === 'property') {
                        previousNode.colonOffset = offset;
                        isAtPropertyKey = false;
                        previousNode = undefined;
                    }
                    else if (sep === ',') {
                        const last = segments[segments.length - 1];
                        if (typeof last === 'number') {
                            segments[segments.length - 1] = last + 1;
                        }
                        else {
                            isAtPropertyKey = true;
                            segments[segments.length - 1] = '';
                        }
                        previousNode = undefined;
                    }
                }
            });
        }
        catch (e) {
            if (e !== earlyReturnException) {
                throw e;
            }
        }
        return {
            path: segments,
            previousNode,
            isAtPropertyKey,
            matches: (pattern) => {
                let k = 0;
                for (let i = 0; k < pattern.length && i < segments.length; i++) {
                    if (pattern[k] === segments[i] || pattern[k] === '*') {
                        k++;
                    }
                    else if (pattern[k] !== '**') {
                        return false;
                    }
                }
                return k === pattern.length;
            }
        };
    }
    exports.getLocation = getLocation;
    /**
     * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     * Therefore always check the errors list to find out if the input was valid.
     */
    function parse(text, errors = [], options = ParseOptions.DEFAULT) {
        let currentProperty = null;
        let currentParent = [];
        const previousParents = [];
        function onValue(value) {
            if (Array.isArray(currentParent)) {
                currentParent.push(value);
            }
            else if (currentProperty !== null) {
                currentParent[currentProperty] = value;
            }
        }
        const visitor = {
            onObjectBegin: () => {
                const object = {};
                onValue(object);
                previousParents.push(currentParent);
                currentParent = object;
                currentProperty = null;
            },
            onObjectProperty: (name) => {
                currentProperty = name;
            },
            onObjectEnd: () => {
                currentParent = previousParents.pop();
            },
            onArrayBegin: () => {
                const array = [];
                onValue(array);
                previousParents.push(currentParent);
                currentParent = array;
                currentProperty = null;
            },
            onArrayEnd: () => {
                currentParent = previousParents.pop();
            },
            onLiteralValue: onValue,
            onError: (error, offset, length) => {
                errors.push({ error, offset, length });
            }
        };
        visit(text, visitor, options);
        return currentParent[0];
    }
    exports.parse = parse;
    /**
     * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     */
    function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
        let currentParent = { type: 'array', offset: -1, length: -1, children: [], parent: undefined }; // artificial root
        function ensurePropertyComplete(endOffset) {
            if (currentParent.type === 'property') {
                currentParent.length = endOffset - currentParent.offset;
                currentParent = currentParent.parent;
            }
        }
        function onValue(valueNode) {
            currentParent.children.push(valueNode);
            return valueNode;
        }
        const visitor = {
            onObjectBegin: (offset) => {
                currentParent = onValue({ type: 'object', offset, length: -1, parent: currentParent, children: [] });
            },
            onObjectProperty: (name, offset, length) => {
                currentParent = onValue({ type: 'property', offset, length: -1, parent: currentParent, children: [] });
                currentParent.children.push({ type: 'string', value: name, offset, length, parent: currentParent });
            },
            onObjectEnd: (offset, length) => {
                ensurePropertyComplete(offset + length); // in case of a missing value for a property: make sure property is complete
                currentParent.length = offset + length - currentParent.offset;
                currentParent = currentParent.parent;
                ensurePropertyComplete(offset + length);
            },
            onArrayBegin: (offset, length) => {
                currentParent = onValue({ type: 'array', offset, length: -1, parent: currentParent, children: [] });
            },
            onArrayEnd: (offset, length) => {
                currentParent.length = offset + length - currentParent.offset;
                currentParent = currentParent.parent;
                ensurePropertyComplete(offset + length);
            },
            onLiteralValue: (value, offset, length) => {
                onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
                ensurePropertyComplete(offset + length);
            },
            onSeparator: (sep, offset, length) => {
                if (currentParent.type === 'property') {
                    if (sep === ':') {
                        currentParent.colonOffset = offset;
                    }
                    else if (sep === ',') {
                        ensurePropertyComplete(offset);
                    }
                }
            },
            onError: (error, offset, length) => {
                errors.push({ error, offset, length });
            }
        };
        visit(text, visitor, options);
        const result = currentParent.children[0];
        if (result) {
            delete result.parent;
        }
        return result;
    }
    exports.parseTree = parseTree;
    /**
     * Finds the node at the given path in a JSON DOM.
     */
    function findNodeAtLocation(root, path) {
        if (!root) {
            return undefined;
        }
        let node = root;
        for (let segment of path) {
            if (typeof segment === 'string') {
                if (node.type !== 'object' || !Array.isArray(node.children)) {
                    return undefined;
                }
                let found = false;
                for (const propertyNode of node.children) {
                    if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
                        node = propertyNode.children[1];
                        found = true;
                        break;
                    }
                }
                if (!found) {
                    return undefined;
                }
            }
            else {
                const index = segment;
                if (node.type !== 'array' || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
                    return undefined;
                }
                node = node.children[index];
            }
        }
        return node;
    }
    exports.findNodeAtLocation = findNodeAtLocation;
    /**
     * Gets the JSON path of the given JSON DOM node
     */
    function getNodePath(node) {
        if (!node.parent || !node.parent.children) {
            return [];
        }
        const path = getNodePath(node.parent);
        if (node.parent.type === 'property') {
            const key = node.parent.children[0].value;
            path.push(key);
        }
        else if (node.parent.type === 'array') {
            const index = node.parent.children.indexOf(node);
            if (index !== -1) {
                path.push(index);
            }
        }
        return path;
    }
    exports.getNodePath = getNodePath;
    /**
     * Evaluates the JavaScript object of the given JSON DOM node
     */
    function getNodeValue(node) {
        switch (node.type) {
            case 'array':
                return node.children.map(getNodeValue);
            case 'object':
                const obj = Object.create(null);
                for (let prop of node.children) {
                    const valueNode = prop.children[1];
                    if (valueNode) {
                        obj[prop.children[0].value] = getNodeValue(valueNode);
                    }
                }
                return obj;
            case 'null':
            case 'string':
            case 'number':
            case 'boolean':
                return node.value;
            default:
                return undefined;
        }
    }
    exports.getNodeValue = getNodeValue;
    function contains(node, offset, includeRightBound = false) {
        return (offset >= node.offset && offset < (node.offset + node.length)) || includeRightBound && (offset === (node.offset + node.length));
    }
    exports.contains = contains;
    /**
     * Finds the most inner node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
     */
    function findNodeAtOffset(node, offset, includeRightBound = false) {
        if (contains(node, offset, includeRightBound)) {
            const children = node.children;
            if (Array.isArray(children)) {
                for (let i = 0; i < children.length && children[i].offset <= offset; i++) {
                    const item = findNodeAtOffset(children[i], offset, includeRightBound);
                    if (item) {
                        return item;
                    }
                }
            }
            return node;
        }
        return undefined;
    }
    exports.findNodeAtOffset = findNodeAtOffset;
    /**
     * Parses the given text and invokes the visitor functions for each object, array and literal reached.
     */
    function visit(text, visitor, options = ParseOptions.DEFAULT) {
        const _scanner = (0, scanner_1.createScanner)(text, false);
        // Important: Only pass copies of this to visitor functions to prevent accidental modification, and
        // to not affect visitor functions which stored a reference to a previous JSONPath
        const _jsonPath = [];
        // Depth of onXXXBegin() callbacks suppressed. onXXXEnd() decrements this if it isn't 0 already.
        // Callbacks are only called when this value is 0.
        let suppressedCallbacks = 0;
        function toNoArgVisit(visitFunction) {
            return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
        }
        function toOneArgVisit(visitFunction) {
            return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
        }
        function toOneArgVisitWithPath(visitFunction) {
            return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
        }
        function toBeginVisit(visitFunction) {
            return visitFunction ?
                () => {
                    if (suppressedCallbacks > 0) {
                        suppressedCallbacks++;
                    }
                    else {
                        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
                        if (cbReturn === false) {
                            suppressedCallbacks = 1;
                        }
                    }
                }
                : () => true;
        }
        function toEndVisit(visitFunction) {
            return visitFunction ?
                () => {
                    if (suppressedCallbacks > 0) {
                        suppressedCallbacks--;
                    }
                    if (suppressedCallbacks === 0) {
                        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
                    }
                }
                : () => true;
        }
        const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
        const disallowComments = options && options.disallowComments;
        const allowTrailingComma = options && options.allowTrailingComma;
        function scanNext() {
            while (true) {
                const token = _scanner.scan();
                switch (_scanner.getTokenError()) {
                    case 4 /* ScanError.InvalidUnicode */:
                        handleError(14 /* ParseErrorCode.InvalidUnicode */);
                        break;
                    case 5 /* ScanError.InvalidEscapeCharacter */:
                        handleError(15 /* ParseErrorCode.InvalidEscapeCharacter */);
                        break;
                    case 3 /* ScanError.UnexpectedEndOfNumber */:
                        handleError(13 /* ParseErrorCode.UnexpectedEndOfNumber */);
                        break;
                    case 1 /* ScanError.UnexpectedEndOfComment */:
                        if (!disallowComments) {
                            handleError(11 /* ParseErrorCode.UnexpectedEndOfComment */);
                        }
                        break;
                    case 2 /* ScanError.UnexpectedEndOfString */:
                        handleError(12 /* ParseErrorCode.UnexpectedEndOfString */);
                        break;
                    case 6 /* ScanError.InvalidCharacter */:
                        handleError(16 /* ParseErrorCode.InvalidCharacter */);
                        break;
                }
                switch (token) {
                    case 12 /* SyntaxKind.LineCommentTrivia */:
                    case 13 /* SyntaxKind.BlockCommentTrivia */:
                        if (disallowComments) {
                            handleError(10 /* ParseErrorCode.InvalidCommentToken */);
                        }
                        else {
                            onComment();
                        }
                        break;
                    case 16 /* SyntaxKind.Unknown */:
                        handleError(1 /* ParseErrorCode.InvalidSymbol */);
                        break;
                    case 15 /* SyntaxKind.Trivia */:
                    case 14 /* SyntaxKind.LineBreakTrivia */:
                        break;
                    default:
                        return token;
                }
            }
        }
        function handleError(error, skipUntilAfter = [], skipUntil = []) {
            onError(error);
            if (skipUntilAfter.length + skipUntil.length > 0) {
                let token = _scanner.getToken();
                while (token !== 17 /* SyntaxKind.EOF */) {
                    if (skipUntilAfter.indexOf(token) !== -1) {
                        scanNext();
                        break;
                    }
                    else if (skipUntil.indexOf(token) !== -1) {
                        break;
                    }
                    token = scanNext();
                }
            }
        }
        function parseString(isValue) {
            const value = _scanner.getTokenValue();
            if (isValue) {
                onLiteralValue(value);
            }
            else {
                onObjectProperty(value);
                // add property name afterwards
                _jsonPath.push(value);
            }
            scanNext();
            return true;
        }
        function parseLiteral() {
            switch (_scanner.getToken()) {
                case 11 /* SyntaxKind.NumericLiteral */:
                    const tokenValue = _scanner.getTokenValue();
                    let value = Number(tokenValue);
                    if (isNaN(value)) {
                        handleError(2 /* ParseErrorCode.InvalidNumberFormat */);
                        value = 0;
                    }
                    onLiteralValue(value);
                    break;
                case 7 /* SyntaxKind.NullKeyword */:
                    onLiteralValue(null);
                    break;
                case 8 /* SyntaxKind.TrueKeyword */:
                    onLiteralValue(true);
                    break;
                case 9 /* SyntaxKind.FalseKeyword */:
                    onLiteralValue(false);
                    break;
                default:
                    return false;
            }
            scanNext();
            return true;
        }
        function parseProperty() {
            if (_scanner.getToken() !== 10 /* SyntaxKind.StringLiteral */) {
                handleError(3 /* ParseErrorCode.PropertyNameExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                return false;
            }
            parseString(false);
            if (_scanner.getToken() === 6 /* SyntaxKind.ColonToken */) {
                onSeparator(':');
                scanNext(); // consume colon
                if (!parseValue()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                }
            }
            else {
                handleError(5 /* ParseErrorCode.ColonExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            }
            _jsonPath.pop(); // remove processed property name
            return true;
        }
        function parseObject() {
            onObjectBegin();
            scanNext(); // consume open brace
            let needsComma = false;
            while (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
                if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                    if (!needsComma) {
                        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                    }
                    onSeparator(',');
                    scanNext(); // consume comma
                    if (_scanner.getToken() === 2 /* SyntaxKind.CloseBraceToken */ && allowTrailingComma) {
                        break;
                    }
                }
                else if (needsComma) {
                    handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
                }
                if (!parseProperty()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                }
                needsComma = true;
            }
            onObjectEnd();
            if (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */) {
                handleError(7 /* ParseErrorCode.CloseBraceExpected */, [2 /* SyntaxKind.CloseBraceToken */], []);
            }
            else {
                scanNext(); // consume close brace
            }
            return true;
        }
        function parseArray() {
            onArrayBegin();
            scanNext(); // consume open bracket
            let isFirstElement = true;
            let needsComma = false;
            while (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
                if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                    if (!needsComma) {
                        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                    }
                    onSeparator(',');
                    scanNext(); // consume comma
                    if (_scanner.getToken() === 4 /* SyntaxKind.CloseBracketToken */ && allowTrailingComma) {
                        break;
                    }
                }
                else if (needsComma) {
                    handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
                }
                if (isFirstElement) {
                    _jsonPath.push(0);
                    isFirstElement = false;
                }
                else {
                    _jsonPath[_jsonPath.length - 1]++;
                }
                if (!parseValue()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [4 /* SyntaxKind.CloseBracketToken */, 5 /* SyntaxKind.CommaToken */]);
                }
                needsComma = true;
            }
            onArrayEnd();
            if (!isFirstElement) {
                _jsonPath.pop(); // remove array index
            }
            if (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */) {
                handleError(8 /* ParseErrorCode.CloseBracketExpected */, [4 /* SyntaxKind.CloseBracketToken */], []);
            }
            else {
                scanNext(); // consume close bracket
            }
            return true;
        }
        function parseValue() {
            switch (_scanner.getToken()) {
                case 3 /* SyntaxKind.OpenBracketToken */:
                    return parseArray();
                case 1 /* SyntaxKind.OpenBraceToken */:
                    return parseObject();
                case 10 /* SyntaxKind.StringLiteral */:
                    return parseString(true);
                default:
                    return parseLiteral();
            }
        }
        scanNext();
        if (_scanner.getToken() === 17 /* SyntaxKind.EOF */) {
            if (options.allowEmptyContent) {
                return true;
            }
            handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
            return false;
        }
        if (!parseValue()) {
            handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
            return false;
        }
        if (_scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
            handleError(9 /* ParseErrorCode.EndOfFileExpected */, [], []);
        }
        return true;
    }
    exports.visit = visit;
    /**
     * Takes JSON with JavaScript-style comments and remove
     * them. Optionally replaces every none-newline character
     * of comments with a replaceCharacter
     */
    function stripComments(text, replaceCh) {
        let _scanner = (0, scanner_1.createScanner)(text), parts = [], kind, offset = 0, pos;
        do {
            pos = _scanner.getPosition();
            kind = _scanner.scan();
            switch (kind) {
                case 12 /* SyntaxKind.LineCommentTrivia */:
                case 13 /* SyntaxKind.BlockCommentTrivia */:
                case 17 /* SyntaxKind.EOF */:
                    if (offset !== pos) {
                        parts.push(text.substring(offset, pos));
                    }
                    if (replaceCh !== undefined) {
                        parts.push(_scanner.getTokenValue().replace(/[^\r\n]/g, replaceCh));
                    }
                    offset = _scanner.getPosition();
                    break;
            }
        } while (kind !== 17 /* SyntaxKind.EOF */);
        return parts.join('');
    }
    exports.stripComments = stripComments;
    function getNodeType(value) {
        switch (typeof value) {
            case 'boolean': return 'boolean';
            case 'number': return 'number';
            case 'string': return 'string';
            case 'object': {
                if (!value) {
                    return 'null';
                }
                else if (Array.isArray(value)) {
                    return 'array';
                }
                return 'object';
            }
            default: return 'null';
        }
    }
    exports.getNodeType = getNodeType;
});


/***/ }),

/***/ 78525:
/***/ ((module, exports) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.createScanner = void 0;
    /**
     * Creates a JSON scanner on the given text.
     * If ignoreTrivia is set, whitespaces or comments are ignored.
     */
    function createScanner(text, ignoreTrivia = false) {
        const len = text.length;
        let pos = 0, value = '', tokenOffset = 0, token = 16 /* SyntaxKind.Unknown */, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0 /* ScanError.None */;
        function scanHexDigits(count, exact) {
            let digits = 0;
            let value = 0;
            while (digits < count || !exact) {
                let ch = text.charCodeAt(pos);
                if (ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */) {
                    value = value * 16 + ch - 48 /* CharacterCodes._0 */;
                }
                else if (ch >= 65 /* CharacterCodes.A */ && ch <= 70 /* CharacterCodes.F */) {
                    value = value * 16 + ch - 65 /* CharacterCodes.A */ + 10;
                }
                else if (ch >= 97 /* CharacterCodes.a */ && ch <= 102 /* CharacterCodes.f */) {
                    value = value * 16 + ch - 97 /* CharacterCodes.a */ + 10;
                }
                else {
                    break;
                }
                pos++;
                digits++;
            }
            if (digits < count) {
                value = -1;
            }
            return value;
        }
        function setPosition(newPosition) {
            pos = newPosition;
            value = '';
            tokenOffset = 0;
            token = 16 /* SyntaxKind.Unknown */;
            scanError = 0 /* ScanError.None */;
        }
        function scanNumber() {
            let start = pos;
            if (text.charCodeAt(pos) === 48 /* CharacterCodes._0 */) {
                pos++;
            }
            else {
                pos++;
                while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                }
            }
            if (pos < text.length && text.charCodeAt(pos) === 46 /* CharacterCodes.dot */) {
                pos++;
                if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                    while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                        pos++;
                    }
                }
                else {
                    scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
                    return text.substring(start, pos);
                }
            }
            let end = pos;
            if (pos < text.length && (text.charCodeAt(pos) === 69 /* CharacterCodes.E */ || text.charCodeAt(pos) === 101 /* CharacterCodes.e */)) {
                pos++;
                if (pos < text.length && text.charCodeAt(pos) === 43 /* CharacterCodes.plus */ || text.charCodeAt(pos) === 45 /* CharacterCodes.minus */) {
                    pos++;
                }
                if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                    while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                        pos++;
                    }
                    end = pos;
                }
                else {
                    scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
                }
            }
            return text.substring(start, end);
        }
        function scanString() {
            let result = '', start = pos;
            while (true) {
                if (pos >= len) {
                    result += text.substring(start, pos);
                    scanError = 2 /* ScanError.UnexpectedEndOfString */;
                    break;
                }
                const ch = text.charCodeAt(pos);
                if (ch === 34 /* CharacterCodes.doubleQuote */) {
                    result += text.substring(start, pos);
                    pos++;
                    break;
                }
                if (ch === 92 /* CharacterCodes.backslash */) {
                    result += text.substring(start, pos);
                    pos++;
                    if (pos >= len) {
                        scanError = 2 /* ScanError.UnexpectedEndOfString */;
                        break;
                    }
                    const ch2 = text.charCodeAt(pos++);
                    switch (ch2) {
                        case 34 /* CharacterCodes.doubleQuote */:
                            result += '\"';
                            break;
                        case 92 /* CharacterCodes.backslash */:
                            result += '\\';
                            break;
                        case 47 /* CharacterCodes.slash */:
                            result += '/';
                            break;
                        case 98 /* CharacterCodes.b */:
                            result += '\b';
                            break;
                        case 102 /* CharacterCodes.f */:
                            result += '\f';
                            break;
                        case 110 /* CharacterCodes.n */:
                            result += '\n';
                            break;
                        case 114 /* CharacterCodes.r */:
                            result += '\r';
                            break;
                        case 116 /* CharacterCodes.t */:
                            result += '\t';
                            break;
                        case 117 /* CharacterCodes.u */:
                            const ch3 = scanHexDigits(4, true);
                            if (ch3 >= 0) {
                                result += String.fromCharCode(ch3);
                            }
                            else {
                                scanError = 4 /* ScanError.InvalidUnicode */;
                            }
                            break;
                        default:
                            scanError = 5 /* ScanError.InvalidEscapeCharacter */;
                    }
                    start = pos;
                    continue;
                }
                if (ch >= 0 && ch <= 0x1f) {
                    if (isLineBreak(ch)) {
                        result += text.substring(start, pos);
                        scanError = 2 /* ScanError.UnexpectedEndOfString */;
                        break;
                    }
                    else {
                        scanError = 6 /* ScanError.InvalidCharacter */;
                        // mark as error but continue with string
                    }
                }
                pos++;
            }
            return result;
        }
        function scanNext() {
            value = '';
            scanError = 0 /* ScanError.None */;
            tokenOffset = pos;
            lineStartOffset = lineNumber;
            prevTokenLineStartOffset = tokenLineStartOffset;
            if (pos >= len) {
                // at the end
                tokenOffset = len;
                return token = 17 /* SyntaxKind.EOF */;
            }
            let code = text.charCodeAt(pos);
            // trivia: whitespace
            if (isWhiteSpace(code)) {
                do {
                    pos++;
                    value += String.fromCharCode(code);
                    code = text.charCodeAt(pos);
                } while (isWhiteSpace(code));
                return token = 15 /* SyntaxKind.Trivia */;
            }
            // trivia: newlines
            if (isLineBreak(code)) {
                pos++;
                value += String.fromCharCode(code);
                if (code === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                    pos++;
                    value += '\n';
                }
                lineNumber++;
                tokenLineStartOffset = pos;
                return token = 14 /* SyntaxKind.LineBreakTrivia */;
            }
            switch (code) {
                // tokens: []{}:,
                case 123 /* CharacterCodes.openBrace */:
                    pos++;
                    return token = 1 /* SyntaxKind.OpenBraceToken */;
                case 125 /* CharacterCodes.closeBrace */:
                    pos++;
                    return token = 2 /* SyntaxKind.CloseBraceToken */;
                case 91 /* CharacterCodes.openBracket */:
                    pos++;
                    return token = 3 /* SyntaxKind.OpenBracketToken */;
                case 93 /* CharacterCodes.closeBracket */:
                    pos++;
                    return token = 4 /* SyntaxKind.CloseBracketToken */;
                case 58 /* CharacterCodes.colon */:
                    pos++;
                    return token = 6 /* SyntaxKind.ColonToken */;
                case 44 /* CharacterCodes.comma */:
                    pos++;
                    return token = 5 /* SyntaxKind.CommaToken */;
                // strings
                case 34 /* CharacterCodes.doubleQuote */:
                    pos++;
                    value = scanString();
                    return token = 10 /* SyntaxKind.StringLiteral */;
                // comments
                case 47 /* CharacterCodes.slash */:
                    const start = pos - 1;
                    // Single-line comment
                    if (text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                        pos += 2;
                        while (pos < len) {
                            if (isLineBreak(text.charCodeAt(pos))) {
                                break;
                            }
                            pos++;
                        }
                        value = text.substring(start, pos);
                        return token = 12 /* SyntaxKind.LineCommentTrivia */;
                    }
                    // Multi-line comment
                    if (text.charCodeAt(pos + 1) === 42 /* CharacterCodes.asterisk */) {
                        pos += 2;
                        const safeLength = len - 1; // For lookahead.
                        let commentClosed = false;
                        while (pos < safeLength) {
                            const ch = text.charCodeAt(pos);
                            if (ch === 42 /* CharacterCodes.asterisk */ && text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                                pos += 2;
                                commentClosed = true;
                                break;
                            }
                            pos++;
                            if (isLineBreak(ch)) {
                                if (ch === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                                    pos++;
                                }
                                lineNumber++;
                                tokenLineStartOffset = pos;
                            }
                        }
                        if (!commentClosed) {
                            pos++;
                            scanError = 1 /* ScanError.UnexpectedEndOfComment */;
                        }
                        value = text.substring(start, pos);
                        return token = 13 /* SyntaxKind.BlockCommentTrivia */;
                    }
                    // just a single slash
                    value += String.fromCharCode(code);
                    pos++;
                    return token = 16 /* SyntaxKind.Unknown */;
                // numbers
                case 45 /* CharacterCodes.minus */:
                    value += String.fromCharCode(code);
                    pos++;
                    if (pos === len || !isDigit(text.charCodeAt(pos))) {
                        return token = 16 /* SyntaxKind.Unknown */;
                    }
                // found a minus, followed by a number so
                // we fall through to proceed with scanning
                // numbers
                case 48 /* CharacterCodes._0 */:
                case 49 /* CharacterCodes._1 */:
                case 50 /* CharacterCodes._2 */:
                case 51 /* CharacterCodes._3 */:
                case 52 /* CharacterCodes._4 */:
                case 53 /* CharacterCodes._5 */:
                case 54 /* CharacterCodes._6 */:
                case 55 /* CharacterCodes._7 */:
                case 56 /* CharacterCodes._8 */:
                case 57 /* CharacterCodes._9 */:
                    value += scanNumber();
                    return token = 11 /* SyntaxKind.NumericLiteral */;
                // literals and unknown symbols
                default:
                    // is a literal? Read the full word.
                    while (pos < len && isUnknownContentCharacter(code)) {
                        pos++;
                        code = text.charCodeAt(pos);
                    }
                    if (tokenOffset !== pos) {
                        value = text.substring(tokenOffset, pos);
                        // keywords: true, false, null
                        switch (value) {
                            case 'true': return token = 8 /* SyntaxKind.TrueKeyword */;
                            case 'false': return token = 9 /* SyntaxKind.FalseKeyword */;
                            case 'null': return token = 7 /* SyntaxKind.NullKeyword */;
                        }
                        return token = 16 /* SyntaxKind.Unknown */;
                    }
                    // some
                    value += String.fromCharCode(code);
                    pos++;
                    return token = 16 /* SyntaxKind.Unknown */;
            }
        }
        function isUnknownContentCharacter(code) {
            if (isWhiteSpace(code) || isLineBreak(code)) {
                return false;
            }
            switch (code) {
                case 125 /* CharacterCodes.closeBrace */:
                case 93 /* CharacterCodes.closeBracket */:
                case 123 /* CharacterCodes.openBrace */:
                case 91 /* CharacterCodes.openBracket */:
                case 34 /* CharacterCodes.doubleQuote */:
                case 58 /* CharacterCodes.colon */:
                case 44 /* CharacterCodes.comma */:
                case 47 /* CharacterCodes.slash */:
                    return false;
            }
            return true;
        }
        function scanNextNonTrivia() {
            let result;
            do {
                result = scanNext();
            } while (result >= 12 /* SyntaxKind.LineCommentTrivia */ && result <= 15 /* SyntaxKind.Trivia */);
            return result;
        }
        return {
            setPosition: setPosition,
            getPosition: () => pos,
            scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
            getToken: () => token,
            getTokenValue: () => value,
            getTokenOffset: () => tokenOffset,
            getTokenLength: () => pos - tokenOffset,
            getTokenStartLine: () => lineStartOffset,
            getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
            getTokenError: () => scanError,
        };
    }
    exports.createScanner = createScanner;
    function isWhiteSpace(ch) {
        return ch === 32 /* CharacterCodes.space */ || ch === 9 /* CharacterCodes.tab */;
    }
    function isLineBreak(ch) {
        return ch === 10 /* CharacterCodes.lineFeed */ || ch === 13 /* CharacterCodes.carriageReturn */;
    }
    function isDigit(ch) {
        return ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */;
    }
    var CharacterCodes;
    (function (CharacterCodes) {
        CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
        CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
        CharacterCodes[CharacterCodes["space"] = 32] = "space";
        CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
        CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
        CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
        CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
        CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
        CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
        CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
        CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
        CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
        CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
        CharacterCodes[CharacterCodes["a"] = 97] = "a";
        CharacterCodes[CharacterCodes["b"] = 98] = "b";
        CharacterCodes[CharacterCodes["c"] = 99] = "c";
        CharacterCodes[CharacterCodes["d"] = 100] = "d";
        CharacterCodes[CharacterCodes["e"] = 101] = "e";
        CharacterCodes[CharacterCodes["f"] = 102] = "f";
        CharacterCodes[CharacterCodes["g"] = 103] = "g";
        CharacterCodes[CharacterCodes["h"] = 104] = "h";
        CharacterCodes[CharacterCodes["i"] = 105] = "i";
        CharacterCodes[CharacterCodes["j"] = 106] = "j";
        CharacterCodes[CharacterCodes["k"] = 107] = "k";
        CharacterCodes[CharacterCodes["l"] = 108] = "l";
        CharacterCodes[CharacterCodes["m"] = 109] = "m";
        CharacterCodes[CharacterCodes["n"] = 110] = "n";
        CharacterCodes[CharacterCodes["o"] = 111] = "o";
        CharacterCodes[CharacterCodes["p"] = 112] = "p";
        CharacterCodes[CharacterCodes["q"] = 113] = "q";
        CharacterCodes[CharacterCodes["r"] = 114] = "r";
        CharacterCodes[CharacterCodes["s"] = 115] = "s";
        CharacterCodes[CharacterCodes["t"] = 116] = "t";
        CharacterCodes[CharacterCodes["u"] = 117] = "u";
        CharacterCodes[CharacterCodes["v"] = 118] = "v";
        CharacterCodes[CharacterCodes["w"] = 119] = "w";
        CharacterCodes[CharacterCodes["x"] = 120] = "x";
        CharacterCodes[CharacterCodes["y"] = 121] = "y";
        CharacterCodes[CharacterCodes["z"] = 122] = "z";
        CharacterCodes[CharacterCodes["A"] = 65] = "A";
        CharacterCodes[CharacterCodes["B"] = 66] = "B";
        CharacterCodes[CharacterCodes["C"] = 67] = "C";
        CharacterCodes[CharacterCodes["D"] = 68] = "D";
        CharacterCodes[CharacterCodes["E"] = 69] = "E";
        CharacterCodes[CharacterCodes["F"] = 70] = "F";
        CharacterCodes[CharacterCodes["G"] = 71] = "G";
        CharacterCodes[CharacterCodes["H"] = 72] = "H";
        CharacterCodes[CharacterCodes["I"] = 73] = "I";
        CharacterCodes[CharacterCodes["J"] = 74] = "J";
        CharacterCodes[CharacterCodes["K"] = 75] = "K";
        CharacterCodes[CharacterCodes["L"] = 76] = "L";
        CharacterCodes[CharacterCodes["M"] = 77] = "M";
        CharacterCodes[CharacterCodes["N"] = 78] = "N";
        CharacterCodes[CharacterCodes["O"] = 79] = "O";
        CharacterCodes[CharacterCodes["P"] = 80] = "P";
        CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
        CharacterCodes[CharacterCodes["R"] = 82] = "R";
        CharacterCodes[CharacterCodes["S"] = 83] = "S";
        CharacterCodes[CharacterCodes["T"] = 84] = "T";
        CharacterCodes[CharacterCodes["U"] = 85] = "U";
        CharacterCodes[CharacterCodes["V"] = 86] = "V";
        CharacterCodes[CharacterCodes["W"] = 87] = "W";
        CharacterCodes[CharacterCodes["X"] = 88] = "X";
        CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
        CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
        CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
        CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
        CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
        CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
        CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
        CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
        CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
        CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
        CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
        CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
        CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
        CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
        CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
        CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
        CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
    })(CharacterCodes || (CharacterCodes = {}));
});


/***/ }),

/***/ 54579:
/***/ ((module, exports) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports"], factory);
    }
})(function () {
    "use strict";
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.supportedEols = exports.cachedBreakLinesWithSpaces = exports.cachedSpaces = void 0;
    exports.cachedSpaces = new Array(20).fill(0).map((_, index) => {
        return ' '.repeat(index);
    });
    const maxCachedValues = 200;
    exports.cachedBreakLinesWithSpaces = {
        ' ': {
            '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\n' + ' '.repeat(index);
            }),
            '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r' + ' '.repeat(index);
            }),
            '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r\n' + ' '.repeat(index);
            }),
        },
        '\t': {
            '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\n' + '\t'.repeat(index);
            }),
            '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r' + '\t'.repeat(index);
            }),
            '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r\n' + '\t'.repeat(index);
            }),
        }
    };
    exports.supportedEols = ['\n', '\r', '\r\n'];
});


/***/ }),

/***/ 99547:
/***/ ((module, exports, __webpack_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./impl/format", "./impl/edit", "./impl/scanner", "./impl/parser"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.applyEdits = exports.modify = exports.format = exports.printParseErrorCode = exports.ParseErrorCode = exports.stripComments = exports.visit = exports.getNodeValue = exports.getNodePath = exports.findNodeAtOffset = exports.findNodeAtLocation = exports.parseTree = exports.parse = exports.getLocation = exports.SyntaxKind = exports.ScanError = exports.createScanner = void 0;
    const formatter = __webpack_require__(76612);
    const edit = __webpack_require__(14807);
    const scanner = __webpack_require__(78525);
    const parser = __webpack_require__(95152);
    /**
     * Creates a JSON scanner on the given text.
     * If ignoreTrivia is set, whitespaces or comments are ignored.
     */
    exports.createScanner = scanner.createScanner;
    var ScanError;
    (function (ScanError) {
        ScanError[ScanError["None"] = 0] = "None";
        ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
        ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
        ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
        ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
        ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
        ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
    })(ScanError || (exports.ScanError = ScanError = {}));
    var SyntaxKind;
    (function (SyntaxKind) {
        SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
        SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
        SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
        SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
        SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
        SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
        SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
        SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
        SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
        SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
        SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
        SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
        SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
        SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
        SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
        SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
        SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
    })(SyntaxKind || (exports.SyntaxKind = SyntaxKind = {}));
    /**
     * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
     */
    exports.getLocation = parser.getLocation;
    /**
     * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     * Therefore, always check the errors list to find out if the input was valid.
     */
    exports.parse = parser.parse;
    /**
     * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     */
    exports.parseTree = parser.parseTree;
    /**
     * Finds the node at the given path in a JSON DOM.
     */
    exports.findNodeAtLocation = parser.findNodeAtLocation;
    /**
     * Finds the innermost node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
     */
    exports.findNodeAtOffset = parser.findNodeAtOffset;
    /**
     * Gets the JSON path of the given JSON DOM node
     */
    exports.getNodePath = parser.getNodePath;
    /**
     * Evaluates the JavaScript object of the given JSON DOM node
     */
    exports.getNodeValue = parser.getNodeValue;
    /**
     * Parses the given text and invokes the visitor functions for each object, array and literal reached.
     */
    exports.visit = parser.visit;
    /**
     * Takes JSON with JavaScript-style comments and remove
     * them. Optionally replaces every none-newline character
     * of comments with a replaceCharacter
     */
    exports.stripComments = parser.stripComments;
    var ParseErrorCode;
    (function (ParseErrorCode) {
        ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
        ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
        ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
        ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
        ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
        ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
        ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
        ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
        ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
        ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
        ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
        ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
        ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
    })(ParseErrorCode || (exports.ParseErrorCode = ParseErrorCode = {}));
    function printParseErrorCode(code) {
        switch (code) {
            case 1 /* ParseErrorCode.InvalidSymbol */: return 'InvalidSymbol';
            case 2 /* ParseErrorCode.InvalidNumberFormat */: return 'InvalidNumberFormat';
            case 3 /* ParseErrorCode.PropertyNameExpected */: return 'PropertyNameExpected';
            case 4 /* ParseErrorCode.ValueExpected */: return 'ValueExpected';
            case 5 /* ParseErrorCode.ColonExpected */: return 'ColonExpected';
            case 6 /* ParseErrorCode.CommaExpected */: return 'CommaExpected';
            case 7 /* ParseErrorCode.CloseBraceExpected */: return 'CloseBraceExpected';
            case 8 /* ParseErrorCode.CloseBracketExpected */: return 'CloseBracketExpected';
            case 9 /* ParseErrorCode.EndOfFileExpected */: return 'EndOfFileExpected';
            case 10 /* ParseErrorCode.InvalidCommentToken */: return 'InvalidCommentToken';
            case 11 /* ParseErrorCode.UnexpectedEndOfComment */: return 'UnexpectedEndOfComment';
            case 12 /* ParseErrorCode.UnexpectedEndOfString */: return 'UnexpectedEndOfString';
            case 13 /* ParseErrorCode.UnexpectedEndOfNumber */: return 'UnexpectedEndOfNumber';
            case 14 /* ParseErrorCode.InvalidUnicode */: return 'InvalidUnicode';
            case 15 /* ParseErrorCode.InvalidEscapeCharacter */: return 'InvalidEscapeCharacter';
            case 16 /* ParseErrorCode.InvalidCharacter */: return 'InvalidCharacter';
        }
        return '<unknown ParseErrorCode>';
    }
    exports.printParseErrorCode = printParseErrorCode;
    /**
     * Computes the edit operations needed to format a JSON document.
     *
     * @param documentText The input text
     * @param range The range to format or `undefined` to format the full content
     * @param options The formatting options
     * @returns The edit operations describing the formatting changes to the original document following the format described in {@linkcode EditResult}.
     * To apply the edit operations to the input, use {@linkcode applyEdits}.
     */
    function format(documentText, range, options) {
        return formatter.format(documentText, range, options);
    }
    exports.format = format;
    /**
     * Computes the edit operations needed to modify a value in the JSON document.
     *
     * @param documentText The input text
     * @param path The path of the value to change. The path represents either to the document root, a property or an array item.
     * If the path points to an non-existing property or item, it will be created.
     * @param value The new value for the specified property or item. If the value is undefined,
     * the property or item will be removed.
     * @param options Options
     * @returns The edit operations describing the changes to the original document, following the format described in {@linkcode EditResult}.
     * To apply the edit operations to the input, use {@linkcode applyEdits}.
     */
    function modify(text, path, value, options) {
        return edit.setProperty(text, path, value, options);
    }
    exports.modify = modify;
    /**
     * Applies edits to an input string.
     * @param text The input text
     * @param edits Edit operations following the format described in {@linkcode EditResult}.
     * @returns The text with the applied edits.
     * @throws An error if the edit operations are not well-formed as described in {@linkcode EditResult}.
     */
    function applyEdits(text, edits) {
        let sortedEdits = edits.slice(0).sort((a, b) => {
            const diff = a.offset - b.offset;
            if (diff === 0) {
                return a.length - b.length;
            }
            return diff;
        });
        let lastModifiedOffset = text.length;
        for (let i = sortedEdits.length - 1; i >= 0; i--) {
            let e = sortedEdits[i];
            if (e.offset + e.length <= lastModifiedOffset) {
                text = edit.applyEdit(text, e);
            }
            else {
                throw new Error('Overlapping edit');
            }
            lastModifiedOffset = e.offset;
        }
        return text;
    }
    exports.applyEdits = applyEdits;
});


/***/ }),

/***/ 57349:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var Scalar = __webpack_require__(63301);
var YAMLMap = __webpack_require__(84454);
var YAMLSeq = __webpack_require__(92223);
var resolveBlockMap = __webpack_require__(87103);
var resolveBlockSeq = __webpack_require__(90334);
var resolveFlowCollection = __webpack_require__(13142);

function resolveCollection(CN, ctx, token, onError, tagName, tag) {
    const coll = token.type === 'block-map'
        ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag)
        : token.type === 'block-seq'
            ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag)
            : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
    const Coll = coll.constructor;
    // If we got a tagName matching the class, or the tag name is '!',
    // then use the tagName from the node class used to create it.
    if (tagName === '!' || tagName === Coll.tagName) {
        coll.tag = Coll.tagName;
        return coll;
    }
    if (tagName)
        coll.tag = tagName;
    return coll;
}
function composeCollection(CN, ctx, token, props, onError) {
    const tagToken = props.tag;
    const tagName = !tagToken
        ? null
        : ctx.directives.tagName(tagToken.source, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg));
    if (token.type === 'block-seq') {
        const { anchor, newlineAfterProp: nl } = props;
        const lastProp = anchor && tagToken
            ? anchor.offset > tagToken.offset
                ? anchor
                : tagToken
            : (anchor ?? tagToken);
        if (lastProp && (!nl || nl.offset < lastProp.offset)) {
            const message = 'Missing newline after block sequence props';
            onError(lastProp, 'MISSING_CHAR', message);
        }
    }
    const expType = token.type === 'block-map'
        ? 'map'
        : token.type === 'block-seq'
            ? 'seq'
            : token.start.source === '{'
                ? 'map'
                : 'seq';
    // shortcut: check if it's a generic YAMLMap or YAMLSeq
    // before jumping into the custom tag logic.
    if (!tagToken ||
        !tagName ||
        tagName === '!' ||
        (tagName === YAMLMap.YAMLMap.tagName && expType === 'map') ||
        (tagName === YAMLSeq.YAMLSeq.tagName && expType === 'seq')) {
        return resolveCollection(CN, ctx, token, onError, tagName);
    }
    let tag = ctx.schema.tags.find(t => t.tag === tagName && t.collection === expType);
    if (!tag) {
        const kt = ctx.schema.knownTags[tagName];
        if (kt?.collection === expType) {
            ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
            tag = kt;
        }
        else {
            if (kt) {
                onError(tagToken, 'BAD_COLLECTION_TYPE', `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? 'scalar'}`, true);
            }
            else {
                onError(tagToken, 'TAG_RESOLVE_FAILED', `Unresolved tag: ${tagName}`, true);
            }
            return resolveCollection(CN, ctx, token, onError, tagName);
        }
    }
    const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
    const res = tag.resolve?.(coll, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg), ctx.options) ?? coll;
    const node = identity.isNode(res)
        ? res
        : new Scalar.Scalar(res);
    node.range = coll.range;
    node.tag = tagName;
    if (tag?.format)
        node.format = tag.format;
    return node;
}

exports.composeCollection = composeCollection;


/***/ }),

/***/ 23683:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Document = __webpack_require__(3021);
var composeNode = __webpack_require__(45937);
var resolveEnd = __webpack_require__(17788);
var resolveProps = __webpack_require__(34631);

function composeDoc(options, directives, { offset, start, value, end }, onError) {
    const opts = Object.assign({ _directives: directives }, options);
    const doc = new Document.Document(undefined, opts);
    const ctx = {
        atKey: false,
        atRoot: true,
        directives: doc.directives,
        options: doc.options,
        schema: doc.schema
    };
    const props = resolveProps.resolveProps(start, {
        indicator: 'doc-start',
        next: value ?? end?.[0],
        offset,
        onError,
        parentIndent: 0,
        startOnNewline: true
    });
    if (props.found) {
        doc.directives.docStart = true;
        if (value &&
            (value.type === 'block-map' || value.type === 'block-seq') &&
            !props.hasNewline)
            onError(props.end, 'MISSING_CHAR', 'Block collection cannot start on same line with directives-end marker');
    }
    // @ts-expect-error If Contents is set, let's trust the user
    doc.contents = value
        ? composeNode.composeNode(ctx, value, props, onError)
        : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
    const contentEnd = doc.contents.range[2];
    const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
    if (re.comment)
        doc.comment = re.comment;
    doc.range = [offset, contentEnd, re.offset];
    return doc;
}

exports.composeDoc = composeDoc;


/***/ }),

/***/ 45937:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Alias = __webpack_require__(4065);
var identity = __webpack_require__(41127);
var composeCollection = __webpack_require__(57349);
var composeScalar = __webpack_require__(5413);
var resolveEnd = __webpack_require__(17788);
var utilEmptyScalarPosition = __webpack_require__(22599);

const CN = { composeNode, composeEmptyNode };
function composeNode(ctx, token, props, onError) {
    const atKey = ctx.atKey;
    const { spaceBefore, comment, anchor, tag } = props;
    let node;
    let isSrcToken = true;
    switch (token.type) {
        case 'alias':
            node = composeAlias(ctx, token, onError);
            if (anchor || tag)
                onError(token, 'ALIAS_PROPS', 'An alias node must not specify any properties');
            break;
        case 'scalar':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
        case 'block-scalar':
            node = composeScalar.composeScalar(ctx, token, tag, onError);
            if (anchor)
                node.anchor = anchor.source.substring(1);
            break;
        case 'block-map':
        case 'block-seq':
        case 'flow-collection':
            try {
                node = composeCollection.composeCollection(CN, ctx, token, props, onError);
                if (anchor)
                    node.anchor = anchor.source.substring(1);
            }
            catch (error) {
                // Almost certainly here due to a stack overflow
                const message = error instanceof Error ? error.message : String(error);
                onError(token, 'RESOURCE_EXHAUSTION', message);
            }
            break;
        default: {
            const message = token.type === 'error'
                ? token.message
                : `Unsupported token (type: ${token.type})`;
            onError(token, 'UNEXPECTED_TOKEN', message);
            isSrcToken = false;
        }
    }
    node ?? (node = composeEmptyNode(ctx, token.offset, undefined, null, props, onError));
    if (anchor && node.anchor === '')
        onError(anchor, 'BAD_ALIAS', 'Anchor cannot be an empty string');
    if (atKey &&
        ctx.options.stringKeys &&
        (!identity.isScalar(node) ||
            typeof node.value !== 'string' ||
            (node.tag && node.tag !== 'tag:yaml.org,2002:str'))) {
        const msg = 'With stringKeys, all keys must be strings';
        onError(tag ?? token, 'NON_STRING_KEY', msg);
    }
    if (spaceBefore)
        node.spaceBefore = true;
    if (comment) {
        if (token.type === 'scalar' && token.source === '')
            node.comment = comment;
        else
            node.commentBefore = comment;
    }
    // @ts-expect-error Type checking misses meaning of isSrcToken
    if (ctx.options.keepSourceTokens && isSrcToken)
        node.srcToken = token;
    return node;
}
function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
    const token = {
        type: 'scalar',
        offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
        indent: -1,
        source: ''
    };
    const node = composeScalar.composeScalar(ctx, token, tag, onError);
    if (anchor) {
        node.anchor = anchor.source.substring(1);
        if (node.anchor === '')
            onError(anchor, 'BAD_ALIAS', 'Anchor cannot be an empty string');
    }
    if (spaceBefore)
        node.spaceBefore = true;
    if (comment) {
        node.comment = comment;
        node.range[2] = end;
    }
    return node;
}
function composeAlias({ options }, { offset, source, end }, onError) {
    const alias = new Alias.Alias(source.substring(1));
    if (alias.source === '')
        onError(offset, 'BAD_ALIAS', 'Alias cannot be an empty string');
    if (alias.source.endsWith(':'))
        onError(offset + source.length - 1, 'BAD_ALIAS', 'Alias ending in : is ambiguous', true);
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
    alias.range = [offset, valueEnd, re.offset];
    if (re.comment)
        alias.comment = re.comment;
    return alias;
}

exports.composeEmptyNode = composeEmptyNode;
exports.composeNode = composeNode;


/***/ }),

/***/ 5413:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var Scalar = __webpack_require__(63301);
var resolveBlockScalar = __webpack_require__(48913);
var resolveFlowScalar = __webpack_require__(76842);

function composeScalar(ctx, token, tagToken, onError) {
    const { value, type, comment, range } = token.type === 'block-scalar'
        ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError)
        : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
    const tagName = tagToken
        ? ctx.directives.tagName(tagToken.source, msg => onError(tagToken, 'TAG_RESOLVE_FAILED', msg))
        : null;
    let tag;
    if (ctx.options.stringKeys && ctx.atKey) {
        tag = ctx.schema[identity.SCALAR];
    }
    else if (tagName)
        tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
    else if (token.type === 'scalar')
        tag = findScalarTagByTest(ctx, value, token, onError);
    else
        tag = ctx.schema[identity.SCALAR];
    let scalar;
    try {
        const res = tag.resolve(value, msg => onError(tagToken ?? token, 'TAG_RESOLVE_FAILED', msg), ctx.options);
        scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
    }
    catch (error) {
        const msg = error instanceof Error ? error.message : String(error);
        onError(tagToken ?? token, 'TAG_RESOLVE_FAILED', msg);
        scalar = new Scalar.Scalar(value);
    }
    scalar.range = range;
    scalar.source = value;
    if (type)
        scalar.type = type;
    if (tagName)
        scalar.tag = tagName;
    if (tag.format)
        scalar.format = tag.format;
    if (comment)
        scalar.comment = comment;
    return scalar;
}
function findScalarTagByName(schema, value, tagName, tagToken, onError) {
    if (tagName === '!')
        return schema[identity.SCALAR]; // non-specific tag
    const matchWithTest = [];
    for (const tag of schema.tags) {
        if (!tag.collection && tag.tag === tagName) {
            if (tag.default && tag.test)
                matchWithTest.push(tag);
            else
                return tag;
        }
    }
    for (const tag of matchWithTest)
        if (tag.test?.test(value))
            return tag;
    const kt = schema.knownTags[tagName];
    if (kt && !kt.collection) {
        // Ensure that the known tag is available for stringifying,
        // but does not get used by default.
        schema.tags.push(Object.assign({}, kt, { default: false, test: undefined }));
        return kt;
    }
    onError(tagToken, 'TAG_RESOLVE_FAILED', `Unresolved tag: ${tagName}`, tagName !== 'tag:yaml.org,2002:str');
    return schema[identity.SCALAR];
}
function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
    const tag = schema.tags.find(tag => (tag.default === true || (atKey && tag.default === 'key')) &&
        tag.test?.test(value)) || schema[identity.SCALAR];
    if (schema.compat) {
        const compat = schema.compat.find(tag => tag.default && tag.test?.test(value)) ??
            schema[identity.SCALAR];
        if (tag.tag !== compat.tag) {
            const ts = directives.tagString(tag.tag);
            const cs = directives.tagString(compat.tag);
            const msg = `Value may be parsed as either ${ts} or ${cs}`;
            onError(token, 'TAG_RESOLVE_FAILED', msg, true);
        }
    }
    return tag;
}

exports.composeScalar = composeScalar;


/***/ }),

/***/ 89984:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var node_process = __webpack_require__(932);
var directives = __webpack_require__(61342);
var Document = __webpack_require__(3021);
var errors = __webpack_require__(91464);
var identity = __webpack_require__(41127);
var composeDoc = __webpack_require__(23683);
var resolveEnd = __webpack_require__(17788);

function getErrorPos(src) {
    if (typeof src === 'number')
        return [src, src + 1];
    if (Array.isArray(src))
        return src.length === 2 ? src : [src[0], src[1]];
    const { offset, source } = src;
    return [offset, offset + (typeof source === 'string' ? source.length : 1)];
}
function parsePrelude(prelude) {
    let comment = '';
    let atComment = false;
    let afterEmptyLine = false;
    for (let i = 0; i < prelude.length; ++i) {
        const source = prelude[i];
        switch (source[0]) {
            case '#':
                comment +=
                    (comment === '' ? '' : afterEmptyLine ? '\n\n' : '\n') +
                        (source.substring(1) || ' ');
                atComment = true;
                afterEmptyLine = false;
                break;
            case '%':
                if (prelude[i + 1]?.[0] !== '#')
                    i += 1;
                atComment = false;
                break;
            default:
                // This may be wrong after doc-end, but in that case it doesn't matter
                if (!atComment)
                    afterEmptyLine = true;
                atComment = false;
        }
    }
    return { comment, afterEmptyLine };
}
/**
 * Compose a stream of CST nodes into a stream of YAML Documents.
 *
 * ```ts
 * import { Composer, Parser } from 'yaml'
 *
 * const src: string = ...
 * const tokens = new Parser().parse(src)
 * const docs = new Composer().compose(tokens)
 * ```
 */
class Composer {
    constructor(options = {}) {
        this.doc = null;
        this.atDirectives = false;
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
        this.onError = (source, code, message, warning) => {
            const pos = getErrorPos(source);
            if (warning)
                this.warnings.push(new errors.YAMLWarning(pos, code, message));
            else
                this.errors.push(new errors.YAMLParseError(pos, code, message));
        };
        // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
        this.directives = new directives.Directives({ version: options.version || '1.2' });
        this.options = options;
    }
    decorate(doc, afterDoc) {
        const { comment, afterEmptyLine } = parsePrelude(this.prelude);
        //console.log({ dc: doc.comment, prelude, comment })
        if (comment) {
            const dc = doc.contents;
            if (afterDoc) {
                doc.comment = doc.comment ? `${doc.comment}\n${comment}` : comment;
            }
            else if (afterEmptyLine || doc.directives.docStart || !dc) {
                doc.commentBefore = comment;
            }
            else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
                let it = dc.items[0];
                if (identity.isPair(it))
                    it = it.key;
                const cb = it.commentBefore;
                it.commentBefore = cb ? `${comment}\n${cb}` : comment;
            }
            else {
                const cb = dc.commentBefore;
                dc.commentBefore = cb ? `${comment}\n${cb}` : comment;
            }
        }
        if (afterDoc) {
            for (let i = 0; i < this.errors.length; ++i)
                doc.errors.push(this.errors[i]);
            for (let i = 0; i < this.warnings.length; ++i)
                doc.warnings.push(this.warnings[i]);
        }
        else {
            doc.errors = this.errors;
            doc.warnings = this.warnings;
        }
        this.prelude = [];
        this.errors = [];
        this.warnings = [];
    }
    /**
     * Current stream status information.
     *
     * Mostly useful at the end of input for an empty stream.
     */
    streamInfo() {
        return {
            comment: parsePrelude(this.prelude).comment,
            directives: this.directives,
            errors: this.errors,
            warnings: this.warnings
        };
    }
    /**
     * Compose tokens into documents.
     *
     * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
     * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
     */
    *compose(tokens, forceDoc = false, endOffset = -1) {
        for (const token of tokens)
            yield* this.next(token);
        yield* this.end(forceDoc, endOffset);
    }
    /** Advance the composer by one CST token. */
    *next(token) {
        if (node_process.env.LOG_STREAM)
            console.dir(token, { depth: null });
        switch (token.type) {
            case 'directive':
                this.directives.add(token.source, (offset, message, warning) => {
                    const pos = getErrorPos(token);
                    pos[0] += offset;
                    this.onError(pos, 'BAD_DIRECTIVE', message, warning);
                });
                this.prelude.push(token.source);
                this.atDirectives = true;
                break;
            case 'document': {
                const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
                if (this.atDirectives && !doc.directives.docStart)
                    this.onError(token, 'MISSING_CHAR', 'Missing directives-end/doc-start indicator line');
                this.decorate(doc, false);
                if (this.doc)
                    yield this.doc;
                this.doc = doc;
                this.atDirectives = false;
                break;
            }
            case 'byte-order-mark':
            case 'space':
                break;
            case 'comment':
            case 'newline':
                this.prelude.push(token.source);
                break;
            case 'error': {
                const msg = token.source
                    ? `${token.message}: ${JSON.stringify(token.source)}`
                    : token.message;
                const error = new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', msg);
                if (this.atDirectives || !this.doc)
                    this.errors.push(error);
                else
                    this.doc.errors.push(error);
                break;
            }
            case 'doc-end': {
                if (!this.doc) {
                    const msg = 'Unexpected doc-end without preceding document';
                    this.errors.push(new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', msg));
                    break;
                }
                this.doc.directives.docEnd = true;
                const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
                this.decorate(this.doc, true);
                if (end.comment) {
                    const dc = this.doc.comment;
                    this.doc.comment = dc ? `${dc}\n${end.comment}` : end.comment;
                }
                this.doc.range[2] = end.offset;
                break;
            }
            default:
                this.errors.push(new errors.YAMLParseError(getErrorPos(token), 'UNEXPECTED_TOKEN', `Unsupported token ${token.type}`));
        }
    }
    /**
     * Call at end of input to yield any remaining document.
     *
     * @param forceDoc - If the stream contains no document, still emit a final document including any comments and directives that would be applied to a subsequent document.
     * @param endOffset - Should be set if `forceDoc` is also set, to set the document range end and to indicate errors correctly.
     */
    *end(forceDoc = false, endOffset = -1) {
        if (this.doc) {
            this.decorate(this.doc, true);
            yield this.doc;
            this.doc = null;
        }
        else if (forceDoc) {
            const opts = Object.assign({ _directives: this.directives }, this.options);
            const doc = new Document.Document(undefined, opts);
            if (this.atDirectives)
                this.onError(endOffset, 'MISSING_CHAR', 'Missing directives-end indicator line');
            doc.range = [0, endOffset, endOffset];
            this.decorate(doc, false);
            yield doc;
        }
    }
}

exports.Composer = Composer;


/***/ }),

/***/ 87103:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Pair = __webpack_require__(57165);
var YAMLMap = __webpack_require__(84454);
var resolveProps = __webpack_require__(34631);
var utilContainsNewline = __webpack_require__(9499);
var utilFlowIndentCheck = __webpack_require__(74051);
var utilMapIncludes = __webpack_require__(81187);

const startColMsg = 'All mapping items must start at the same column';
function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLMap.YAMLMap;
    const map = new NodeClass(ctx.schema);
    if (ctx.atRoot)
        ctx.atRoot = false;
    let offset = bm.offset;
    let commentEnd = null;
    for (const collItem of bm.items) {
        const { start, key, sep, value } = collItem;
        // key properties
        const keyProps = resolveProps.resolveProps(start, {
            indicator: 'explicit-key-ind',
            next: key ?? sep?.[0],
            offset,
            onError,
            parentIndent: bm.indent,
            startOnNewline: true
        });
        const implicitKey = !keyProps.found;
        if (implicitKey) {
            if (key) {
                if (key.type === 'block-seq')
                    onError(offset, 'BLOCK_AS_IMPLICIT_KEY', 'A block sequence may not be used as an implicit map key');
                else if ('indent' in key && key.indent !== bm.indent)
                    onError(offset, 'BAD_INDENT', startColMsg);
            }
            if (!keyProps.anchor && !keyProps.tag && !sep) {
                commentEnd = keyProps.end;
                if (keyProps.comment) {
                    if (map.comment)
                        map.comment += '\n' + keyProps.comment;
                    else
                        map.comment = keyProps.comment;
                }
                continue;
            }
            if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) {
                onError(key ?? start[start.length - 1], 'MULTILINE_IMPLICIT_KEY', 'Implicit keys need to be on a single line');
            }
        }
        else if (keyProps.found?.indent !== bm.indent) {
            onError(offset, 'BAD_INDENT', startColMsg);
        }
        // key value
        ctx.atKey = true;
        const keyStart = keyProps.end;
        const keyNode = key
            ? composeNode(ctx, key, keyProps, onError)
            : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
        if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
        ctx.atKey = false;
        if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
            onError(keyStart, 'DUPLICATE_KEY', 'Map keys must be unique');
        // value properties
        const valueProps = resolveProps.resolveProps(sep ?? [], {
            indicator: 'map-value-ind',
            next: value,
            offset: keyNode.range[2],
            onError,
            parentIndent: bm.indent,
            startOnNewline: !key || key.type === 'block-scalar'
        });
        offset = valueProps.end;
        if (valueProps.found) {
            if (implicitKey) {
                if (value?.type === 'block-map' && !valueProps.hasNewline)
                    onError(offset, 'BLOCK_AS_IMPLICIT_KEY', 'Nested mappings are not allowed in compact mappings');
                if (ctx.options.strict &&
                    keyProps.start < valueProps.found.offset - 1024)
                    onError(keyNode.range, 'KEY_OVER_1024_CHARS', 'The : indicator must be at most 1024 chars after the start of an implicit block mapping key');
            }
            // value value
            const valueNode = value
                ? composeNode(ctx, value, valueProps, onError)
                : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
            if (ctx.schema.compat)
                utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
            offset = valueNode.range[2];
            const pair = new Pair.Pair(keyNode, valueNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            map.items.push(pair);
        }
        else {
            // key with no value
            if (implicitKey)
                onError(keyNode.range, 'MISSING_CHAR', 'Implicit map keys need to be followed by map values');
            if (valueProps.comment) {
                if (keyNode.comment)
                    keyNode.comment += '\n' + valueProps.comment;
                else
                    keyNode.comment = valueProps.comment;
            }
            const pair = new Pair.Pair(keyNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            map.items.push(pair);
        }
    }
    if (commentEnd && commentEnd < offset)
        onError(commentEnd, 'IMPOSSIBLE', 'Map comment with trailing content');
    map.range = [bm.offset, offset, commentEnd ?? offset];
    return map;
}

exports.resolveBlockMap = resolveBlockMap;


/***/ }),

/***/ 48913:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);

function resolveBlockScalar(ctx, scalar, onError) {
    const start = scalar.offset;
    const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
    if (!header)
        return { value: '', type: null, comment: '', range: [start, start, start] };
    const type = header.mode === '>' ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
    const lines = scalar.source ? splitLines(scalar.source) : [];
    // determine the end of content & start of chomping
    let chompStart = lines.length;
    for (let i = lines.length - 1; i >= 0; --i) {
        const content = lines[i][1];
        if (content === '' || content === '\r')
            chompStart = i;
        else
            break;
    }
    // shortcut for empty contents
    if (chompStart === 0) {
        const value = header.chomp === '+' && lines.length > 0
            ? '\n'.repeat(Math.max(1, lines.length - 1))
            : '';
        let end = start + header.length;
        if (scalar.source)
            end += scalar.source.length;
        return { value, type, comment: header.comment, range: [start, end, end] };
    }
    // find the indentation level to trim from start
    let trimIndent = scalar.indent + header.indent;
    let offset = scalar.offset + header.length;
    let contentStart = 0;
    for (let i = 0; i < chompStart; ++i) {
        const [indent, content] = lines[i];
        if (content === '' || content === '\r') {
            if (header.indent === 0 && indent.length > trimIndent)
                trimIndent = indent.length;
        }
        else {
            if (indent.length < trimIndent) {
                const message = 'Block scalars with more-indented leading empty lines must use an explicit indentation indicator';
                onError(offset + indent.length, 'MISSING_CHAR', message);
            }
            if (header.indent === 0)
                trimIndent = indent.length;
            contentStart = i;
            if (trimIndent === 0 && !ctx.atRoot) {
                const message = 'Block scalar values in collections must be indented';
                onError(offset, 'BAD_INDENT', message);
            }
            break;
        }
        offset += indent.length + content.length + 1;
    }
    // include trailing more-indented empty lines in content
    for (let i = lines.length - 1; i >= chompStart; --i) {
        if (lines[i][0].length > trimIndent)
            chompStart = i + 1;
    }
    let value = '';
    let sep = '';
    let prevMoreIndented = false;
    // leading whitespace is kept intact
    for (let i = 0; i < contentStart; ++i)
        value += lines[i][0].slice(trimIndent) + '\n';
    for (let i = contentStart; i < chompStart; ++i) {
        let [indent, content] = lines[i];
        offset += indent.length + content.length + 1;
        const crlf = content[content.length - 1] === '\r';
        if (crlf)
            content = content.slice(0, -1);
        /* istanbul ignore if already caught in lexer */
        if (content && indent.length < trimIndent) {
            const src = header.indent
                ? 'explicit indentation indicator'
                : 'first line';
            const message = `Block scalar lines must not be less indented than their ${src}`;
            onError(offset - content.length - (crlf ? 2 : 1), 'BAD_INDENT', message);
            indent = '';
        }
        if (type === Scalar.Scalar.BLOCK_LITERAL) {
            value += sep + indent.slice(trimIndent) + content;
            sep = '\n';
        }
        else if (indent.length > trimIndent || content[0] === '\t') {
            // more-indented content within a folded block
            if (sep === ' ')
                sep = '\n';
            else if (!prevMoreIndented && sep === '\n')
                sep = '\n\n';
            value += sep + indent.slice(trimIndent) + content;
            sep = '\n';
            prevMoreIndented = true;
        }
        else if (content === '') {
            // empty line
            if (sep === '\n')
                value += '\n';
            else
                sep = '\n';
        }
        else {
            value += sep + content;
            sep = ' ';
            prevMoreIndented = false;
        }
    }
    switch (header.chomp) {
        case '-':
            break;
        case '+':
            for (let i = chompStart; i < lines.length; ++i)
                value += '\n' + lines[i][0].slice(trimIndent);
            if (value[value.length - 1] !== '\n')
                value += '\n';
            break;
        default:
            value += '\n';
    }
    const end = start + header.length + scalar.source.length;
    return { value, type, comment: header.comment, range: [start, end, end] };
}
function parseBlockScalarHeader({ offset, props }, strict, onError) {
    /* istanbul ignore if should not happen */
    if (props[0].type !== 'block-scalar-header') {
        onError(props[0], 'IMPOSSIBLE', 'Block scalar header not found');
        return null;
    }
    const { source } = props[0];
    const mode = source[0];
    let indent = 0;
    let chomp = '';
    let error = -1;
    for (let i = 1; i < source.length; ++i) {
        const ch = source[i];
        if (!chomp && (ch === '-' || ch === '+'))
            chomp = ch;
        else {
            const n = Number(ch);
            if (!indent && n)
                indent = n;
            else if (error === -1)
                error = offset + i;
        }
    }
    if (error !== -1)
        onError(error, 'UNEXPECTED_TOKEN', `Block scalar header includes extra characters: ${source}`);
    let hasSpace = false;
    let comment = '';
    let length = source.length;
    for (let i = 1; i < props.length; ++i) {
        const token = props[i];
        switch (token.type) {
            case 'space':
                hasSpace = true;
            // fallthrough
            case 'newline':
                length += token.source.length;
                break;
            case 'comment':
                if (strict && !hasSpace) {
                    const message = 'Comments must be separated from other tokens by white space characters';
                    onError(token, 'MISSING_CHAR', message);
                }
                length += token.source.length;
                comment = token.source.substring(1);
                break;
            case 'error':
                onError(token, 'UNEXPECTED_TOKEN', token.message);
                length += token.source.length;
                break;
            /* istanbul ignore next should not happen */
            default: {
                const message = `Unexpected token in block scalar header: ${token.type}`;
                onError(token, 'UNEXPECTED_TOKEN', message);
                const ts = token.source;
                if (ts && typeof ts === 'string')
                    length += ts.length;
            }
        }
    }
    return { mode, indent, chomp, comment, length };
}
/** @returns Array of lines split up as `[indent, content]` */
function splitLines(source) {
    const split = source.split(/\n( *)/);
    const first = split[0];
    const m = first.match(/^( *)/);
    const line0 = m?.[1]
        ? [m[1], first.slice(m[1].length)]
        : ['', first];
    const lines = [line0];
    for (let i = 1; i < split.length; i += 2)
        lines.push([split[i], split[i + 1]]);
    return lines;
}

exports.resolveBlockScalar = resolveBlockScalar;


/***/ }),

/***/ 90334:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var YAMLSeq = __webpack_require__(92223);
var resolveProps = __webpack_require__(34631);
var utilFlowIndentCheck = __webpack_require__(74051);

function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
    const NodeClass = tag?.nodeClass ?? YAMLSeq.YAMLSeq;
    const seq = new NodeClass(ctx.schema);
    if (ctx.atRoot)
        ctx.atRoot = false;
    if (ctx.atKey)
        ctx.atKey = false;
    let offset = bs.offset;
    let commentEnd = null;
    for (const { start, value } of bs.items) {
        const props = resolveProps.resolveProps(start, {
            indicator: 'seq-item-ind',
            next: value,
            offset,
            onError,
            parentIndent: bs.indent,
            startOnNewline: true
        });
        if (!props.found) {
            if (props.anchor || props.tag || value) {
                if (value?.type === 'block-seq')
                    onError(props.end, 'BAD_INDENT', 'All sequence items must start at the same column');
                else
                    onError(offset, 'MISSING_CHAR', 'Sequence item without - indicator');
            }
            else {
                commentEnd = props.end;
                if (props.comment)
                    seq.comment = props.comment;
                continue;
            }
        }
        const node = value
            ? composeNode(ctx, value, props, onError)
            : composeEmptyNode(ctx, props.end, start, null, props, onError);
        if (ctx.schema.compat)
            utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
        offset = node.range[2];
        seq.items.push(node);
    }
    seq.range = [bs.offset, offset, commentEnd ?? offset];
    return seq;
}

exports.resolveBlockSeq = resolveBlockSeq;


/***/ }),

/***/ 17788:
/***/ ((__unused_webpack_module, exports) => {



function resolveEnd(end, offset, reqSpace, onError) {
    let comment = '';
    if (end) {
        let hasSpace = false;
        let sep = '';
        for (const token of end) {
            const { source, type } = token;
            switch (type) {
                case 'space':
                    hasSpace = true;
                    break;
                case 'comment': {
                    if (reqSpace && !hasSpace)
                        onError(token, 'MISSING_CHAR', 'Comments must be separated from other tokens by white space characters');
                    const cb = source.substring(1) || ' ';
                    if (!comment)
                        comment = cb;
                    else
                        comment += sep + cb;
                    sep = '';
                    break;
                }
                case 'newline':
                    if (comment)
                        sep += source;
                    hasSpace = true;
                    break;
                default:
                    onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${type} at node end`);
            }
            offset += source.length;
        }
    }
    return { comment, offset };
}

exports.resolveEnd = resolveEnd;


/***/ }),

/***/ 13142:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var Pair = __webpack_require__(57165);
var YAMLMap = __webpack_require__(84454);
var YAMLSeq = __webpack_require__(92223);
var resolveEnd = __webpack_require__(17788);
var resolveProps = __webpack_require__(34631);
var utilContainsNewline = __webpack_require__(9499);
var utilMapIncludes = __webpack_require__(81187);

const blockMsg = 'Block collections are not allowed within flow collections';
const isBlock = (token) => token && (token.type === 'block-map' || token.type === 'block-seq');
function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
    const isMap = fc.start.source === '{';
    const fcName = isMap ? 'flow map' : 'flow sequence';
    const NodeClass = (tag?.nodeClass ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq));
    const coll = new NodeClass(ctx.schema);
    coll.flow = true;
    const atRoot = ctx.atRoot;
    if (atRoot)
        ctx.atRoot = false;
    if (ctx.atKey)
        ctx.atKey = false;
    let offset = fc.offset + fc.start.source.length;
    for (let i = 0; i < fc.items.length; ++i) {
        const collItem = fc.items[i];
        const { start, key, sep, value } = collItem;
        const props = resolveProps.resolveProps(start, {
            flow: fcName,
            indicator: 'explicit-key-ind',
            next: key ?? sep?.[0],
            offset,
            onError,
            parentIndent: fc.indent,
            startOnNewline: false
        });
        if (!props.found) {
            if (!props.anchor && !props.tag && !sep && !value) {
                if (i === 0 && props.comma)
                    onError(props.comma, 'UNEXPECTED_TOKEN', `Unexpected , in ${fcName}`);
                else if (i < fc.items.length - 1)
                    onError(props.start, 'UNEXPECTED_TOKEN', `Unexpected empty item in ${fcName}`);
                if (props.comment) {
                    if (coll.comment)
                        coll.comment += '\n' + props.comment;
                    else
                        coll.comment = props.comment;
                }
                offset = props.end;
                continue;
            }
            if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key))
                onError(key, // checked by containsNewline()
                'MULTILINE_IMPLICIT_KEY', 'Implicit keys of flow sequence pairs need to be on a single line');
        }
        if (i === 0) {
            if (props.comma)
                onError(props.comma, 'UNEXPECTED_TOKEN', `Unexpected , in ${fcName}`);
        }
        else {
            if (!props.comma)
                onError(props.start, 'MISSING_CHAR', `Missing , between ${fcName} items`);
            if (props.comment) {
                let prevItemComment = '';
                loop: for (const st of start) {
                    switch (st.type) {
                        case 'comma':
                        case 'space':
                            break;
                        case 'comment':
                            prevItemComment = st.source.substring(1);
                            break loop;
                        default:
                            break loop;
                    }
                }
                if (prevItemComment) {
                    let prev = coll.items[coll.items.length - 1];
                    if (identity.isPair(prev))
                        prev = prev.value ?? prev.key;
                    if (prev.comment)
                        prev.comment += '\n' + prevItemComment;
                    else
                        prev.comment = prevItemComment;
                    props.comment = props.comment.substring(prevItemComment.length + 1);
                }
            }
        }
        if (!isMap && !sep && !props.found) {
            // item is a value in a seq
            // → key & sep are empty, start does not include ? or :
            const valueNode = value
                ? composeNode(ctx, value, props, onError)
                : composeEmptyNode(ctx, props.end, sep, null, props, onError);
            coll.items.push(valueNode);
            offset = valueNode.range[2];
            if (isBlock(value))
                onError(valueNode.range, 'BLOCK_IN_FLOW', blockMsg);
        }
        else {
            // item is a key+value pair
            // key value
            ctx.atKey = true;
            const keyStart = props.end;
            const keyNode = key
                ? composeNode(ctx, key, props, onError)
                : composeEmptyNode(ctx, keyStart, start, null, props, onError);
            if (isBlock(key))
                onError(keyNode.range, 'BLOCK_IN_FLOW', blockMsg);
            ctx.atKey = false;
            // value properties
            const valueProps = resolveProps.resolveProps(sep ?? [], {
                flow: fcName,
                indicator: 'map-value-ind',
                next: value,
                offset: keyNode.range[2],
                onError,
                parentIndent: fc.indent,
                startOnNewline: false
            });
            if (valueProps.found) {
                if (!isMap && !props.found && ctx.options.strict) {
                    if (sep)
                        for (const st of sep) {
                            if (st === valueProps.found)
                                break;
                            if (st.type === 'newline') {
                                onError(st, 'MULTILINE_IMPLICIT_KEY', 'Implicit keys of flow sequence pairs need to be on a single line');
                                break;
                            }
                        }
                    if (props.start < valueProps.found.offset - 1024)
                        onError(valueProps.found, 'KEY_OVER_1024_CHARS', 'The : indicator must be at most 1024 chars after the start of an implicit flow sequence key');
                }
            }
            else if (value) {
                if ('source' in value && value.source?.[0] === ':')
                    onError(value, 'MISSING_CHAR', `Missing space after : in ${fcName}`);
                else
                    onError(valueProps.start, 'MISSING_CHAR', `Missing , or : between ${fcName} items`);
            }
            // value value
            const valueNode = value
                ? composeNode(ctx, value, valueProps, onError)
                : valueProps.found
                    ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError)
                    : null;
            if (valueNode) {
                if (isBlock(value))
                    onError(valueNode.range, 'BLOCK_IN_FLOW', blockMsg);
            }
            else if (valueProps.comment) {
                if (keyNode.comment)
                    keyNode.comment += '\n' + valueProps.comment;
                else
                    keyNode.comment = valueProps.comment;
            }
            const pair = new Pair.Pair(keyNode, valueNode);
            if (ctx.options.keepSourceTokens)
                pair.srcToken = collItem;
            if (isMap) {
                const map = coll;
                if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode))
                    onError(keyStart, 'DUPLICATE_KEY', 'Map keys must be unique');
                map.items.push(pair);
            }
            else {
                const map = new YAMLMap.YAMLMap(ctx.schema);
                map.flow = true;
                map.items.push(pair);
                const endRange = (valueNode ?? keyNode).range;
                map.range = [keyNode.range[0], endRange[1], endRange[2]];
                coll.items.push(map);
            }
            offset = valueNode ? valueNode.range[2] : valueProps.end;
        }
    }
    const expectedEnd = isMap ? '}' : ']';
    const [ce, ...ee] = fc.end;
    let cePos = offset;
    if (ce?.source === expectedEnd)
        cePos = ce.offset + ce.source.length;
    else {
        const name = fcName[0].toUpperCase() + fcName.substring(1);
        const msg = atRoot
            ? `${name} must end with a ${expectedEnd}`
            : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
        onError(offset, atRoot ? 'MISSING_CHAR' : 'BAD_INDENT', msg);
        if (ce && ce.source.length !== 1)
            ee.unshift(ce);
    }
    if (ee.length > 0) {
        const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
        if (end.comment) {
            if (coll.comment)
                coll.comment += '\n' + end.comment;
            else
                coll.comment = end.comment;
        }
        coll.range = [fc.offset, cePos, end.offset];
    }
    else {
        coll.range = [fc.offset, cePos, cePos];
    }
    return coll;
}

exports.resolveFlowCollection = resolveFlowCollection;


/***/ }),

/***/ 76842:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);
var resolveEnd = __webpack_require__(17788);

function resolveFlowScalar(scalar, strict, onError) {
    const { offset, type, source, end } = scalar;
    let _type;
    let value;
    const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
    switch (type) {
        case 'scalar':
            _type = Scalar.Scalar.PLAIN;
            value = plainValue(source, _onError);
            break;
        case 'single-quoted-scalar':
            _type = Scalar.Scalar.QUOTE_SINGLE;
            value = singleQuotedValue(source, _onError);
            break;
        case 'double-quoted-scalar':
            _type = Scalar.Scalar.QUOTE_DOUBLE;
            value = doubleQuotedValue(source, _onError);
            break;
        /* istanbul ignore next should not happen */
        default:
            onError(scalar, 'UNEXPECTED_TOKEN', `Expected a flow scalar value, but found: ${type}`);
            return {
                value: '',
                type: null,
                comment: '',
                range: [offset, offset + source.length, offset + source.length]
            };
    }
    const valueEnd = offset + source.length;
    const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
    return {
        value,
        type: _type,
        comment: re.comment,
        range: [offset, valueEnd, re.offset]
    };
}
function plainValue(source, onError) {
    let badChar = '';
    switch (source[0]) {
        /* istanbul ignore next should not happen */
        case '\t':
            badChar = 'a tab character';
            break;
        case ',':
            badChar = 'flow indicator character ,';
            break;
        case '%':
            badChar = 'directive indicator character %';
            break;
        case '|':
        case '>': {
            badChar = `block scalar indicator ${source[0]}`;
            break;
        }
        case '@':
        case '`': {
            badChar = `reserved character ${source[0]}`;
            break;
        }
    }
    if (badChar)
        onError(0, 'BAD_SCALAR_START', `Plain value cannot start with ${badChar}`);
    return unfoldLines(source);
}
function singleQuotedValue(source, onError) {
    if (source[source.length - 1] !== "'" || source.length === 1)
        onError(source.length, 'MISSING_CHAR', "Missing closing 'quote");
    return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
}
function unfoldLines(source) {
    const line = /(.*?)\r?\n/sy;
    let match = line.exec(source);
    if (!match)
        return source;
    /**
     * The negative lookbehinds in these RegExps are to
     * prevent causing a polynomial search time in certain cases.
     *
     * The try-catch is for Safari < 16.4 and other old browsers:
     * https://caniuse.com/js-regexp-lookbehind
     */
    let trimEnd, trimBoth;
    try {
        trimEnd = new RegExp('(?<![ \t])[ \t]+$');
        trimBoth = new RegExp('^[ \t]+|(?<![ \t])[ \t]+$', 'g');
    }
    catch {
        trimEnd = /[ \t]+$/;
        trimBoth = /^[ \t]+|[ \t]+$/g;
    }
    let res = match[1].replace(trimEnd, '');
    let sep = ' ';
    let pos = line.lastIndex;
    while ((match = line.exec(source))) {
        const lm = match[1].replace(trimBoth, '');
        if (lm === '') {
            if (sep === '\n')
                res += sep;
            else
                sep = '\n';
        }
        else {
            res += sep + lm;
            sep = ' ';
        }
        pos = line.lastIndex;
    }
    const last = /[ \t]*(.*)/sy;
    last.lastIndex = pos;
    match = last.exec(source);
    return res + sep + (match?.[1] ?? '');
}
function doubleQuotedValue(source, onError) {
    let res = '';
    for (let i = 1; i < source.length - 1; ++i) {
        const ch = source[i];
        if (ch === '\r' && source[i + 1] === '\n')
            continue;
        if (ch === '\n') {
            const { fold, offset } = foldNewline(source, i);
            res += fold;
            i = offset;
        }
        else if (ch === '\\') {
            let next = source[++i];
            const cc = escapeCodes[next];
            if (cc)
                res += cc;
            else if (next === '\n') {
                // skip escaped newlines, but still trim the following line
                next = source[i + 1];
                while (next === ' ' || next === '\t')
                    next = source[++i + 1];
            }
            else if (next === '\r' && source[i + 1] === '\n') {
                // skip escaped CRLF newlines, but still trim the following line
                next = source[++i + 1];
                while (next === ' ' || next === '\t')
                    next = source[++i + 1];
            }
            else if (next === 'x' || next === 'u' || next === 'U') {
                const length = next === 'x' ? 2 : next === 'u' ? 4 : 8;
                res += parseCharCode(source, i + 1, length, onError);
                i += length;
            }
            else {
                const raw = source.substr(i - 1, 2);
                onError(i - 1, 'BAD_DQ_ESCAPE', `Invalid escape sequence ${raw}`);
                res += raw;
            }
        }
        else if (ch === ' ' || ch === '\t') {
            // trim trailing whitespace
            const wsStart = i;
            let next = source[i + 1];
            while (next === ' ' || next === '\t')
                next = source[++i + 1];
            if (next !== '\n' && !(next === '\r' && source[i + 2] === '\n'))
                res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
        }
        else {
            res += ch;
        }
    }
    if (source[source.length - 1] !== '"' || source.length === 1)
        onError(source.length, 'MISSING_CHAR', 'Missing closing "quote');
    return res;
}
/**
 * Fold a single newline into a space, multiple newlines to N - 1 newlines.
 * Presumes `source[offset] === '\n'`
 */
function foldNewline(source, offset) {
    let fold = '';
    let ch = source[offset + 1];
    while (ch === ' ' || ch === '\t' || ch === '\n' || ch === '\r') {
        if (ch === '\r' && source[offset + 2] !== '\n')
            break;
        if (ch === '\n')
            fold += '\n';
        offset += 1;
        ch = source[offset + 1];
    }
    if (!fold)
        fold = ' ';
    return { fold, offset };
}
const escapeCodes = {
    '0': '\0', // null character
    a: '\x07', // bell character
    b: '\b', // backspace
    e: '\x1b', // escape character
    f: '\f', // form feed
    n: '\n', // line feed
    r: '\r', // carriage return
    t: '\t', // horizontal tab
    v: '\v', // vertical tab
    N: '\u0085', // Unicode next line
    _: '\u00a0', // Unicode non-breaking space
    L: '\u2028', // Unicode line separator
    P: '\u2029', // Unicode paragraph separator
    ' ': ' ',
    '"': '"',
    '/': '/',
    '\\': '\\',
    '\t': '\t'
};
function parseCharCode(source, offset, length, onError) {
    const cc = source.substr(offset, length);
    const ok = cc.length === length && /^[0-9a-fA-F]+$/.test(cc);
    const code = ok ? parseInt(cc, 16) : NaN;
    try {
        return String.fromCodePoint(code);
    }
    catch {
        const raw = source.substr(offset - 2, length + 2);
        onError(offset - 2, 'BAD_DQ_ESCAPE', `Invalid escape sequence ${raw}`);
        return raw;
    }
}

exports.resolveFlowScalar = resolveFlowScalar;


/***/ }),

/***/ 34631:
/***/ ((__unused_webpack_module, exports) => {



function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
    let spaceBefore = false;
    let atNewline = startOnNewline;
    let hasSpace = startOnNewline;
    let comment = '';
    let commentSep = '';
    let hasNewline = false;
    let reqSpace = false;
    let tab = null;
    let anchor = null;
    let tag = null;
    let newlineAfterProp = null;
    let comma = null;
    let found = null;
    let start = null;
    for (const token of tokens) {
        if (reqSpace) {
            if (token.type !== 'space' &&
                token.type !== 'newline' &&
                token.type !== 'comma')
                onError(token.offset, 'MISSING_CHAR', 'Tags and anchors must be separated from the next token by white space');
            reqSpace = false;
        }
        if (tab) {
            if (atNewline && token.type !== 'comment' && token.type !== 'newline') {
                onError(tab, 'TAB_AS_INDENT', 'Tabs are not allowed as indentation');
            }
            tab = null;
        }
        switch (token.type) {
            case 'space':
                // At the doc level, tabs at line start may be parsed
                // as leading white space rather than indentation.
                // In a flow collection, only the parser handles indent.
                if (!flow &&
                    (indicator !== 'doc-start' || next?.type !== 'flow-collection') &&
                    token.source.includes('\t')) {
                    tab = token;
                }
                hasSpace = true;
                break;
            case 'comment': {
                if (!hasSpace)
                    onError(token, 'MISSING_CHAR', 'Comments must be separated from other tokens by white space characters');
                const cb = token.source.substring(1) || ' ';
                if (!comment)
                    comment = cb;
                else
                    comment += commentSep + cb;
                commentSep = '';
                atNewline = false;
                break;
            }
            case 'newline':
                if (atNewline) {
                    if (comment)
                        comment += token.source;
                    else if (!found || indicator !== 'seq-item-ind')
                        spaceBefore = true;
                }
                else
                    commentSep += token.source;
                atNewline = true;
                hasNewline = true;
                if (anchor || tag)
                    newlineAfterProp = token;
                hasSpace = true;
                break;
            case 'anchor':
                if (anchor)
                    onError(token, 'MULTIPLE_ANCHORS', 'A node can have at most one anchor');
                if (token.source.endsWith(':'))
                    onError(token.offset + token.source.length - 1, 'BAD_ALIAS', 'Anchor ending in : is ambiguous', true);
                anchor = token;
                start ?? (start = token.offset);
                atNewline = false;
                hasSpace = false;
                reqSpace = true;
                break;
            case 'tag': {
                if (tag)
                    onError(token, 'MULTIPLE_TAGS', 'A node can have at most one tag');
                tag = token;
                start ?? (start = token.offset);
                atNewline = false;
                hasSpace = false;
                reqSpace = true;
                break;
            }
            case indicator:
                // Could here handle preceding comments differently
                if (anchor || tag)
                    onError(token, 'BAD_PROP_ORDER', `Anchors and tags must be after the ${token.source} indicator`);
                if (found)
                    onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${token.source} in ${flow ?? 'collection'}`);
                found = token;
                atNewline =
                    indicator === 'seq-item-ind' || indicator === 'explicit-key-ind';
                hasSpace = false;
                break;
            case 'comma':
                if (flow) {
                    if (comma)
                        onError(token, 'UNEXPECTED_TOKEN', `Unexpected , in ${flow}`);
                    comma = token;
                    atNewline = false;
                    hasSpace = false;
                    break;
                }
            // else fallthrough
            default:
                onError(token, 'UNEXPECTED_TOKEN', `Unexpected ${token.type} token`);
                atNewline = false;
                hasSpace = false;
        }
    }
    const last = tokens[tokens.length - 1];
    const end = last ? last.offset + last.source.length : offset;
    if (reqSpace &&
        next &&
        next.type !== 'space' &&
        next.type !== 'newline' &&
        next.type !== 'comma' &&
        (next.type !== 'scalar' || next.source !== '')) {
        onError(next.offset, 'MISSING_CHAR', 'Tags and anchors must be separated from the next token by white space');
    }
    if (tab &&
        ((atNewline && tab.indent <= parentIndent) ||
            next?.type === 'block-map' ||
            next?.type === 'block-seq'))
        onError(tab, 'TAB_AS_INDENT', 'Tabs are not allowed as indentation');
    return {
        comma,
        found,
        spaceBefore,
        comment,
        hasNewline,
        anchor,
        tag,
        newlineAfterProp,
        end,
        start: start ?? end
    };
}

exports.resolveProps = resolveProps;


/***/ }),

/***/ 9499:
/***/ ((__unused_webpack_module, exports) => {



function containsNewline(key) {
    if (!key)
        return null;
    switch (key.type) {
        case 'alias':
        case 'scalar':
        case 'double-quoted-scalar':
        case 'single-quoted-scalar':
            if (key.source.includes('\n'))
                return true;
            if (key.end)
                for (const st of key.end)
                    if (st.type === 'newline')
                        return true;
            return false;
        case 'flow-collection':
            for (const it of key.items) {
                for (const st of it.start)
                    if (st.type === 'newline')
                        return true;
                if (it.sep)
                    for (const st of it.sep)
                        if (st.type === 'newline')
                            return true;
                if (containsNewline(it.key) || containsNewline(it.value))
                    return true;
            }
            return false;
        default:
            return true;
    }
}

exports.containsNewline = containsNewline;


/***/ }),

/***/ 22599:
/***/ ((__unused_webpack_module, exports) => {



function emptyScalarPosition(offset, before, pos) {
    if (before) {
        pos ?? (pos = before.length);
        for (let i = pos - 1; i >= 0; --i) {
            let st = before[i];
            switch (st.type) {
                case 'space':
                case 'comment':
                case 'newline':
                    offset -= st.source.length;
                    continue;
            }
            // Technically, an empty scalar is immediately after the last non-empty
            // node, but it's more useful to place it after any whitespace.
            st = before[++i];
            while (st?.type === 'space') {
                offset += st.source.length;
                st = before[++i];
            }
            break;
        }
    }
    return offset;
}

exports.emptyScalarPosition = emptyScalarPosition;


/***/ }),

/***/ 74051:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var utilContainsNewline = __webpack_require__(9499);

function flowIndentCheck(indent, fc, onError) {
    if (fc?.type === 'flow-collection') {
        const end = fc.end[0];
        if (end.indent === indent &&
            (end.source === ']' || end.source === '}') &&
            utilContainsNewline.containsNewline(fc)) {
            const msg = 'Flow end indicator should be more indented than parent';
            onError(end, 'BAD_INDENT', msg, true);
        }
    }
}

exports.flowIndentCheck = flowIndentCheck;


/***/ }),

/***/ 81187:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);

function mapIncludes(ctx, items, search) {
    const { uniqueKeys } = ctx.options;
    if (uniqueKeys === false)
        return false;
    const isEqual = typeof uniqueKeys === 'function'
        ? uniqueKeys
        : (a, b) => a === b || (identity.isScalar(a) && identity.isScalar(b) && a.value === b.value);
    return items.some(pair => isEqual(pair.key, search));
}

exports.mapIncludes = mapIncludes;


/***/ }),

/***/ 3021:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Alias = __webpack_require__(4065);
var Collection = __webpack_require__(40101);
var identity = __webpack_require__(41127);
var Pair = __webpack_require__(57165);
var toJS = __webpack_require__(74043);
var Schema = __webpack_require__(45840);
var stringifyDocument = __webpack_require__(6829);
var anchors = __webpack_require__(71596);
var applyReviver = __webpack_require__(83661);
var createNode = __webpack_require__(42404);
var directives = __webpack_require__(61342);

class Document {
    constructor(value, replacer, options) {
        /** A comment before this Document */
        this.commentBefore = null;
        /** A comment immediately after this Document */
        this.comment = null;
        /** Errors encountered during parsing. */
        this.errors = [];
        /** Warnings encountered during parsing. */
        this.warnings = [];
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
        let _replacer = null;
        if (typeof replacer === 'function' || Array.isArray(replacer)) {
            _replacer = replacer;
        }
        else if (options === undefined && replacer) {
            options = replacer;
            replacer = undefined;
        }
        const opt = Object.assign({
            intAsBigInt: false,
            keepSourceTokens: false,
            logLevel: 'warn',
            prettyErrors: true,
            strict: true,
            stringKeys: false,
            uniqueKeys: true,
            version: '1.2'
        }, options);
        this.options = opt;
        let { version } = opt;
        if (options?._directives) {
            this.directives = options._directives.atDocument();
            if (this.directives.yaml.explicit)
                version = this.directives.yaml.version;
        }
        else
            this.directives = new directives.Directives({ version });
        this.setSchema(version, options);
        // @ts-expect-error We can't really know that this matches Contents.
        this.contents =
            value === undefined ? null : this.createNode(value, _replacer, options);
    }
    /**
     * Create a deep copy of this Document and its contents.
     *
     * Custom Node values that inherit from `Object` still refer to their original instances.
     */
    clone() {
        const copy = Object.create(Document.prototype, {
            [identity.NODE_TYPE]: { value: identity.DOC }
        });
        copy.commentBefore = this.commentBefore;
        copy.comment = this.comment;
        copy.errors = this.errors.slice();
        copy.warnings = this.warnings.slice();
        copy.options = Object.assign({}, this.options);
        if (this.directives)
            copy.directives = this.directives.clone();
        copy.schema = this.schema.clone();
        // @ts-expect-error We can't really know that this matches Contents.
        copy.contents = identity.isNode(this.contents)
            ? this.contents.clone(copy.schema)
            : this.contents;
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /** Adds a value to the document. */
    add(value) {
        if (assertCollection(this.contents))
            this.contents.add(value);
    }
    /** Adds a value to the document. */
    addIn(path, value) {
        if (assertCollection(this.contents))
            this.contents.addIn(path, value);
    }
    /**
     * Create a new `Alias` node, ensuring that the target `node` has the required anchor.
     *
     * If `node` already has an anchor, `name` is ignored.
     * Otherwise, the `node.anchor` value will be set to `name`,
     * or if an anchor with that name is already present in the document,
     * `name` will be used as a prefix for a new unique anchor.
     * If `name` is undefined, the generated anchor will use 'a' as a prefix.
     */
    createAlias(node, name) {
        if (!node.anchor) {
            const prev = anchors.anchorNames(this);
            node.anchor =
                // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
                !name || prev.has(name) ? anchors.findNewAnchor(name || 'a', prev) : name;
        }
        return new Alias.Alias(node.anchor);
    }
    createNode(value, replacer, options) {
        let _replacer = undefined;
        if (typeof replacer === 'function') {
            value = replacer.call({ '': value }, '', value);
            _replacer = replacer;
        }
        else if (Array.isArray(replacer)) {
            const keyToStr = (v) => typeof v === 'number' || v instanceof String || v instanceof Number;
            const asStr = replacer.filter(keyToStr).map(String);
            if (asStr.length > 0)
                replacer = replacer.concat(asStr);
            _replacer = replacer;
        }
        else if (options === undefined && replacer) {
            options = replacer;
            replacer = undefined;
        }
        const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
        const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, 
        // eslint-disable-next-line @typescript-eslint/prefer-nullish-coalescing
        anchorPrefix || 'a');
        const ctx = {
            aliasDuplicateObjects: aliasDuplicateObjects ?? true,
            keepUndefined: keepUndefined ?? false,
            onAnchor,
            onTagObj,
            replacer: _replacer,
            schema: this.schema,
            sourceObjects
        };
        const node = createNode.createNode(value, tag, ctx);
        if (flow && identity.isCollection(node))
            node.flow = true;
        setAnchors();
        return node;
    }
    /**
     * Convert a key and a value into a `Pair` using the current schema,
     * recursively wrapping all values as `Scalar` or `Collection` nodes.
     */
    createPair(key, value, options = {}) {
        const k = this.createNode(key, null, options);
        const v = this.createNode(value, null, options);
        return new Pair.Pair(k, v);
    }
    /**
     * Removes a value from the document.
     * @returns `true` if the item was found and removed.
     */
    delete(key) {
        return assertCollection(this.contents) ? this.contents.delete(key) : false;
    }
    /**
     * Removes a value from the document.
     * @returns `true` if the item was found and removed.
     */
    deleteIn(path) {
        if (Collection.isEmptyPath(path)) {
            if (this.contents == null)
                return false;
            // @ts-expect-error Presumed impossible if Strict extends false
            this.contents = null;
            return true;
        }
        return assertCollection(this.contents)
            ? this.contents.deleteIn(path)
            : false;
    }
    /**
     * Returns item at `key`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    get(key, keepScalar) {
        return identity.isCollection(this.contents)
            ? this.contents.get(key, keepScalar)
            : undefined;
    }
    /**
     * Returns item at `path`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    getIn(path, keepScalar) {
        if (Collection.isEmptyPath(path))
            return !keepScalar && identity.isScalar(this.contents)
                ? this.contents.value
                : this.contents;
        return identity.isCollection(this.contents)
            ? this.contents.getIn(path, keepScalar)
            : undefined;
    }
    /**
     * Checks if the document includes a value with the key `key`.
     */
    has(key) {
        return identity.isCollection(this.contents) ? this.contents.has(key) : false;
    }
    /**
     * Checks if the document includes a value at `path`.
     */
    hasIn(path) {
        if (Collection.isEmptyPath(path))
            return this.contents !== undefined;
        return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
    }
    /**
     * Sets a value in this document. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    set(key, value) {
        if (this.contents == null) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = Collection.collectionFromPath(this.schema, [key], value);
        }
        else if (assertCollection(this.contents)) {
            this.contents.set(key, value);
        }
    }
    /**
     * Sets a value in this document. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    setIn(path, value) {
        if (Collection.isEmptyPath(path)) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = value;
        }
        else if (this.contents == null) {
            // @ts-expect-error We can't really know that this matches Contents.
            this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
        }
        else if (assertCollection(this.contents)) {
            this.contents.setIn(path, value);
        }
    }
    /**
     * Change the YAML version and schema used by the document.
     * A `null` version disables support for directives, explicit tags, anchors, and aliases.
     * It also requires the `schema` option to be given as a `Schema` instance value.
     *
     * Overrides all previously set schema options.
     */
    setSchema(version, options = {}) {
        if (typeof version === 'number')
            version = String(version);
        let opt;
        switch (version) {
            case '1.1':
                if (this.directives)
                    this.directives.yaml.version = '1.1';
                else
                    this.directives = new directives.Directives({ version: '1.1' });
                opt = { resolveKnownTags: false, schema: 'yaml-1.1' };
                break;
            case '1.2':
            case 'next':
                if (this.directives)
                    this.directives.yaml.version = version;
                else
                    this.directives = new directives.Directives({ version });
                opt = { resolveKnownTags: true, schema: 'core' };
                break;
            case null:
                if (this.directives)
                    delete this.directives;
                opt = null;
                break;
            default: {
                const sv = JSON.stringify(version);
                throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
            }
        }
        // Not using `instanceof Schema` to allow for duck typing
        if (options.schema instanceof Object)
            this.schema = options.schema;
        else if (opt)
            this.schema = new Schema.Schema(Object.assign(opt, options));
        else
            throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
    }
    // json & jsonArg are only used from toJSON()
    toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        const ctx = {
            anchors: new Map(),
            doc: this,
            keep: !json,
            mapAsMap: mapAsMap === true,
            mapKeyWarned: false,
            maxAliasCount: typeof maxAliasCount === 'number' ? maxAliasCount : 100
        };
        const res = toJS.toJS(this.contents, jsonArg ?? '', ctx);
        if (typeof onAnchor === 'function')
            for (const { count, res } of ctx.anchors.values())
                onAnchor(res, count);
        return typeof reviver === 'function'
            ? applyReviver.applyReviver(reviver, { '': res }, '', res)
            : res;
    }
    /**
     * A JSON representation of the document `contents`.
     *
     * @param jsonArg Used by `JSON.stringify` to indicate the array index or
     *   property name.
     */
    toJSON(jsonArg, onAnchor) {
        return this.toJS({ json: true, jsonArg, mapAsMap: false, onAnchor });
    }
    /** A YAML representation of the document. */
    toString(options = {}) {
        if (this.errors.length > 0)
            throw new Error('Document with errors cannot be stringified');
        if ('indent' in options &&
            (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
            const s = JSON.stringify(options.indent);
            throw new Error(`"indent" option must be a positive integer, not ${s}`);
        }
        return stringifyDocument.stringifyDocument(this, options);
    }
}
function assertCollection(contents) {
    if (identity.isCollection(contents))
        return true;
    throw new Error('Expected a YAML collection as document contents');
}

exports.Document = Document;


/***/ }),

/***/ 71596:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var visit = __webpack_require__(10204);

/**
 * Verify that the input string is a valid anchor.
 *
 * Will throw on errors.
 */
function anchorIsValid(anchor) {
    if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
        const sa = JSON.stringify(anchor);
        const msg = `Anchor must not contain whitespace or control characters: ${sa}`;
        throw new Error(msg);
    }
    return true;
}
function anchorNames(root) {
    const anchors = new Set();
    visit.visit(root, {
        Value(_key, node) {
            if (node.anchor)
                anchors.add(node.anchor);
        }
    });
    return anchors;
}
/** Find a new anchor name with the given `prefix` and a one-indexed suffix. */
function findNewAnchor(prefix, exclude) {
    for (let i = 1; true; ++i) {
        const name = `${prefix}${i}`;
        if (!exclude.has(name))
            return name;
    }
}
function createNodeAnchors(doc, prefix) {
    const aliasObjects = [];
    const sourceObjects = new Map();
    let prevAnchors = null;
    return {
        onAnchor: (source) => {
            aliasObjects.push(source);
            prevAnchors ?? (prevAnchors = anchorNames(doc));
            const anchor = findNewAnchor(prefix, prevAnchors);
            prevAnchors.add(anchor);
            return anchor;
        },
        /**
         * With circular references, the source node is only resolved after all
         * of its child nodes are. This is why anchors are set only after all of
         * the nodes have been created.
         */
        setAnchors: () => {
            for (const source of aliasObjects) {
                const ref = sourceObjects.get(source);
                if (typeof ref === 'object' &&
                    ref.anchor &&
                    (identity.isScalar(ref.node) || identity.isCollection(ref.node))) {
                    ref.node.anchor = ref.anchor;
                }
                else {
                    const error = new Error('Failed to resolve repeated object (this should not happen)');
                    error.source = source;
                    throw error;
                }
            }
        },
        sourceObjects
    };
}

exports.anchorIsValid = anchorIsValid;
exports.anchorNames = anchorNames;
exports.createNodeAnchors = createNodeAnchors;
exports.findNewAnchor = findNewAnchor;


/***/ }),

/***/ 83661:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Applies the JSON.parse reviver algorithm as defined in the ECMA-262 spec,
 * in section 24.5.1.1 "Runtime Semantics: InternalizeJSONProperty" of the
 * 2021 edition: https://tc39.es/ecma262/#sec-json.parse
 *
 * Includes extensions for handling Map and Set objects.
 */
function applyReviver(reviver, obj, key, val) {
    if (val && typeof val === 'object') {
        if (Array.isArray(val)) {
            for (let i = 0, len = val.length; i < len; ++i) {
                const v0 = val[i];
                const v1 = applyReviver(reviver, val, String(i), v0);
                // eslint-disable-next-line @typescript-eslint/no-array-delete
                if (v1 === undefined)
                    delete val[i];
                else if (v1 !== v0)
                    val[i] = v1;
            }
        }
        else if (val instanceof Map) {
            for (const k of Array.from(val.keys())) {
                const v0 = val.get(k);
                const v1 = applyReviver(reviver, val, k, v0);
                if (v1 === undefined)
                    val.delete(k);
                else if (v1 !== v0)
                    val.set(k, v1);
            }
        }
        else if (val instanceof Set) {
            for (const v0 of Array.from(val)) {
                const v1 = applyReviver(reviver, val, v0, v0);
                if (v1 === undefined)
                    val.delete(v0);
                else if (v1 !== v0) {
                    val.delete(v0);
                    val.add(v1);
                }
            }
        }
        else {
            for (const [k, v0] of Object.entries(val)) {
                const v1 = applyReviver(reviver, val, k, v0);
                if (v1 === undefined)
                    delete val[k];
                else if (v1 !== v0)
                    val[k] = v1;
            }
        }
    }
    return reviver.call(obj, key, val);
}

exports.applyReviver = applyReviver;


/***/ }),

/***/ 42404:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Alias = __webpack_require__(4065);
var identity = __webpack_require__(41127);
var Scalar = __webpack_require__(63301);

const defaultTagPrefix = 'tag:yaml.org,2002:';
function findTagObject(value, tagName, tags) {
    if (tagName) {
        const match = tags.filter(t => t.tag === tagName);
        const tagObj = match.find(t => !t.format) ?? match[0];
        if (!tagObj)
            throw new Error(`Tag ${tagName} not found`);
        return tagObj;
    }
    return tags.find(t => t.identify?.(value) && !t.format);
}
function createNode(value, tagName, ctx) {
    if (identity.isDocument(value))
        value = value.contents;
    if (identity.isNode(value))
        return value;
    if (identity.isPair(value)) {
        const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
        map.items.push(value);
        return map;
    }
    if (value instanceof String ||
        value instanceof Number ||
        value instanceof Boolean ||
        (typeof BigInt !== 'undefined' && value instanceof BigInt) // not supported everywhere
    ) {
        // https://tc39.es/ecma262/#sec-serializejsonproperty
        value = value.valueOf();
    }
    const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
    // Detect duplicate references to the same object & use Alias nodes for all
    // after first. The `ref` wrapper allows for circular references to resolve.
    let ref = undefined;
    if (aliasDuplicateObjects && value && typeof value === 'object') {
        ref = sourceObjects.get(value);
        if (ref) {
            ref.anchor ?? (ref.anchor = onAnchor(value));
            return new Alias.Alias(ref.anchor);
        }
        else {
            ref = { anchor: null, node: null };
            sourceObjects.set(value, ref);
        }
    }
    if (tagName?.startsWith('!!'))
        tagName = defaultTagPrefix + tagName.slice(2);
    let tagObj = findTagObject(value, tagName, schema.tags);
    if (!tagObj) {
        if (value && typeof value.toJSON === 'function') {
            // eslint-disable-next-line @typescript-eslint/no-unsafe-call
            value = value.toJSON();
        }
        if (!value || typeof value !== 'object') {
            const node = new Scalar.Scalar(value);
            if (ref)
                ref.node = node;
            return node;
        }
        tagObj =
            value instanceof Map
                ? schema[identity.MAP]
                : Symbol.iterator in Object(value)
                    ? schema[identity.SEQ]
                    : schema[identity.MAP];
    }
    if (onTagObj) {
        onTagObj(tagObj);
        delete ctx.onTagObj;
    }
    const node = tagObj?.createNode
        ? tagObj.createNode(ctx.schema, value, ctx)
        : typeof tagObj?.nodeClass?.from === 'function'
            ? tagObj.nodeClass.from(ctx.schema, value, ctx)
            : new Scalar.Scalar(value);
    if (tagName)
        node.tag = tagName;
    else if (!tagObj.default)
        node.tag = tagObj.tag;
    if (ref)
        ref.node = node;
    return node;
}

exports.createNode = createNode;


/***/ }),

/***/ 61342:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var visit = __webpack_require__(10204);

const escapeChars = {
    '!': '%21',
    ',': '%2C',
    '[': '%5B',
    ']': '%5D',
    '{': '%7B',
    '}': '%7D'
};
const escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, ch => escapeChars[ch]);
class Directives {
    constructor(yaml, tags) {
        /**
         * The directives-end/doc-start marker `---`. If `null`, a marker may still be
         * included in the document's stringified representation.
         */
        this.docStart = null;
        /** The doc-end marker `...`.  */
        this.docEnd = false;
        this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
        this.tags = Object.assign({}, Directives.defaultTags, tags);
    }
    clone() {
        const copy = new Directives(this.yaml, this.tags);
        copy.docStart = this.docStart;
        return copy;
    }
    /**
     * During parsing, get a Directives instance for the current document and
     * update the stream state according to the current version's spec.
     */
    atDocument() {
        const res = new Directives(this.yaml, this.tags);
        switch (this.yaml.version) {
            case '1.1':
                this.atNextDocument = true;
                break;
            case '1.2':
                this.atNextDocument = false;
                this.yaml = {
                    explicit: Directives.defaultYaml.explicit,
                    version: '1.2'
                };
                this.tags = Object.assign({}, Directives.defaultTags);
                break;
        }
        return res;
    }
    /**
     * @param onError - May be called even if the action was successful
     * @returns `true` on success
     */
    add(line, onError) {
        if (this.atNextDocument) {
            this.yaml = { explicit: Directives.defaultYaml.explicit, version: '1.1' };
            this.tags = Object.assign({}, Directives.defaultTags);
            this.atNextDocument = false;
        }
        const parts = line.trim().split(/[ \t]+/);
        const name = parts.shift();
        switch (name) {
            case '%TAG': {
                if (parts.length !== 2) {
                    onError(0, '%TAG directive should contain exactly two parts');
                    if (parts.length < 2)
                        return false;
                }
                const [handle, prefix] = parts;
                this.tags[handle] = prefix;
                return true;
            }
            case '%YAML': {
                this.yaml.explicit = true;
                if (parts.length !== 1) {
                    onError(0, '%YAML directive should contain exactly one part');
                    return false;
                }
                const [version] = parts;
                if (version === '1.1' || version === '1.2') {
                    this.yaml.version = version;
                    return true;
                }
                else {
                    const isValid = /^\d+\.\d+$/.test(version);
                    onError(6, `Unsupported YAML version ${version}`, isValid);
                    return false;
                }
            }
            default:
                onError(0, `Unknown directive ${name}`, true);
                return false;
        }
    }
    /**
     * Resolves a tag, matching handles to those defined in %TAG directives.
     *
     * @returns Resolved tag, which may also be the non-specific tag `'!'` or a
     *   `'!local'` tag, or `null` if unresolvable.
     */
    tagName(source, onError) {
        if (source === '!')
            return '!'; // non-specific tag
        if (source[0] !== '!') {
            onError(`Not a valid tag: ${source}`);
            return null;
        }
        if (source[1] === '<') {
            const verbatim = source.slice(2, -1);
            if (verbatim === '!' || verbatim === '!!') {
                onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
                return null;
            }
            if (source[source.length - 1] !== '>')
                onError('Verbatim tags must end with a >');
            return verbatim;
        }
        const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
        if (!suffix)
            onError(`The ${source} tag has no suffix`);
        const prefix = this.tags[handle];
        if (prefix) {
            try {
                return prefix + decodeURIComponent(suffix);
            }
            catch (error) {
                onError(String(error));
                return null;
            }
        }
        if (handle === '!')
            return source; // local tag
        onError(`Could not resolve tag: ${source}`);
        return null;
    }
    /**
     * Given a fully resolved tag, returns its printable string form,
     * taking into account current tag prefixes and defaults.
     */
    tagString(tag) {
        for (const [handle, prefix] of Object.entries(this.tags)) {
            if (tag.startsWith(prefix))
                return handle + escapeTagName(tag.substring(prefix.length));
        }
        return tag[0] === '!' ? tag : `!<${tag}>`;
    }
    toString(doc) {
        const lines = this.yaml.explicit
            ? [`%YAML ${this.yaml.version || '1.2'}`]
            : [];
        const tagEntries = Object.entries(this.tags);
        let tagNames;
        if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
            const tags = {};
            visit.visit(doc.contents, (_key, node) => {
                if (identity.isNode(node) && node.tag)
                    tags[node.tag] = true;
            });
            tagNames = Object.keys(tags);
        }
        else
            tagNames = [];
        for (const [handle, prefix] of tagEntries) {
            if (handle === '!!' && prefix === 'tag:yaml.org,2002:')
                continue;
            if (!doc || tagNames.some(tn => tn.startsWith(prefix)))
                lines.push(`%TAG ${handle} ${prefix}`);
        }
        return lines.join('\n');
    }
}
Directives.defaultYaml = { explicit: false, version: '1.2' };
Directives.defaultTags = { '!!': 'tag:yaml.org,2002:' };

exports.Directives = Directives;


/***/ }),

/***/ 91464:
/***/ ((__unused_webpack_module, exports) => {



class YAMLError extends Error {
    constructor(name, pos, code, message) {
        super();
        this.name = name;
        this.code = code;
        this.message = message;
        this.pos = pos;
    }
}
class YAMLParseError extends YAMLError {
    constructor(pos, code, message) {
        super('YAMLParseError', pos, code, message);
    }
}
class YAMLWarning extends YAMLError {
    constructor(pos, code, message) {
        super('YAMLWarning', pos, code, message);
    }
}
const prettifyError = (src, lc) => (error) => {
    if (error.pos[0] === -1)
        return;
    error.linePos = error.pos.map(pos => lc.linePos(pos));
    const { line, col } = error.linePos[0];
    error.message += ` at line ${line}, column ${col}`;
    let ci = col - 1;
    let lineStr = src
        .substring(lc.lineStarts[line - 1], lc.lineStarts[line])
        .replace(/[\n\r]+$/, '');
    // Trim to max 80 chars, keeping col position near the middle
    if (ci >= 60 && lineStr.length > 80) {
        const trimStart = Math.min(ci - 39, lineStr.length - 79);
        lineStr = '…' + lineStr.substring(trimStart);
        ci -= trimStart - 1;
    }
    if (lineStr.length > 80)
        lineStr = lineStr.substring(0, 79) + '…';
    // Include previous line in context if pointing at line start
    if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
        // Regexp won't match if start is trimmed
        let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
        if (prev.length > 80)
            prev = prev.substring(0, 79) + '…\n';
        lineStr = prev + lineStr;
    }
    if (/[^ ]/.test(lineStr)) {
        let count = 1;
        const end = error.linePos[1];
        if (end?.line === line && end.col > col) {
            count = Math.max(1, Math.min(end.col - col, 80 - ci));
        }
        const pointer = ' '.repeat(ci) + '^'.repeat(count);
        error.message += `:\n\n${lineStr}\n${pointer}\n`;
    }
};

exports.YAMLError = YAMLError;
exports.YAMLParseError = YAMLParseError;
exports.YAMLWarning = YAMLWarning;
exports.prettifyError = prettifyError;


/***/ }),

/***/ 38815:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {

var __webpack_unused_export__;


var composer = __webpack_require__(89984);
var Document = __webpack_require__(3021);
var Schema = __webpack_require__(45840);
var errors = __webpack_require__(91464);
var Alias = __webpack_require__(4065);
var identity = __webpack_require__(41127);
var Pair = __webpack_require__(57165);
var Scalar = __webpack_require__(63301);
var YAMLMap = __webpack_require__(84454);
var YAMLSeq = __webpack_require__(92223);
var cst = __webpack_require__(3461);
var lexer = __webpack_require__(40361);
var lineCounter = __webpack_require__(66628);
var parser = __webpack_require__(3456);
var publicApi = __webpack_require__(84047);
var visit = __webpack_require__(10204);



__webpack_unused_export__ = composer.Composer;
__webpack_unused_export__ = Document.Document;
__webpack_unused_export__ = Schema.Schema;
__webpack_unused_export__ = errors.YAMLError;
__webpack_unused_export__ = errors.YAMLParseError;
__webpack_unused_export__ = errors.YAMLWarning;
__webpack_unused_export__ = Alias.Alias;
exports.Vj = identity.isAlias;
__webpack_unused_export__ = identity.isCollection;
__webpack_unused_export__ = identity.isDocument;
__webpack_unused_export__ = identity.isMap;
__webpack_unused_export__ = identity.isNode;
__webpack_unused_export__ = identity.isPair;
exports.jn = identity.isScalar;
exports.oP = identity.isSeq;
__webpack_unused_export__ = Pair.Pair;
__webpack_unused_export__ = Scalar.Scalar;
__webpack_unused_export__ = YAMLMap.YAMLMap;
__webpack_unused_export__ = YAMLSeq.YAMLSeq;
__webpack_unused_export__ = cst;
__webpack_unused_export__ = lexer.Lexer;
exports.HN = lineCounter.LineCounter;
__webpack_unused_export__ = parser.Parser;
exports.parse = publicApi.parse;
__webpack_unused_export__ = publicApi.parseAllDocuments;
exports.Tp = publicApi.parseDocument;
__webpack_unused_export__ = publicApi.stringify;
exports.YR = visit.visit;
__webpack_unused_export__ = visit.visitAsync;


/***/ }),

/***/ 57249:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var node_process = __webpack_require__(932);

function debug(logLevel, ...messages) {
    if (logLevel === 'debug')
        console.log(...messages);
}
function warn(logLevel, warning) {
    if (logLevel === 'debug' || logLevel === 'warn') {
        if (typeof node_process.emitWarning === 'function')
            node_process.emitWarning(warning);
        else
            console.warn(warning);
    }
}

exports.debug = debug;
exports.warn = warn;


/***/ }),

/***/ 4065:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var anchors = __webpack_require__(71596);
var visit = __webpack_require__(10204);
var identity = __webpack_require__(41127);
var Node = __webpack_require__(66673);
var toJS = __webpack_require__(74043);

class Alias extends Node.NodeBase {
    constructor(source) {
        super(identity.ALIAS);
        this.source = source;
        Object.defineProperty(this, 'tag', {
            set() {
                throw new Error('Alias nodes cannot have tags');
            }
        });
    }
    /**
     * Resolve the value of this alias within `doc`, finding the last
     * instance of the `source` anchor before this node.
     */
    resolve(doc, ctx) {
        if (ctx?.maxAliasCount === 0)
            throw new ReferenceError('Alias resolution is disabled');
        let nodes;
        if (ctx?.aliasResolveCache) {
            nodes = ctx.aliasResolveCache;
        }
        else {
            nodes = [];
            visit.visit(doc, {
                Node: (_key, node) => {
                    if (identity.isAlias(node) || identity.hasAnchor(node))
                        nodes.push(node);
                }
            });
            if (ctx)
                ctx.aliasResolveCache = nodes;
        }
        let found = undefined;
        for (const node of nodes) {
            if (node === this)
                break;
            if (node.anchor === this.source)
                found = node;
        }
        if (found && ctx) {
            const { anchors, doc, maxAliasCount } = ctx;
            let data = anchors.get(found);
            if (!data) {
                // Resolve anchors for Node.prototype.toJS()
                toJS.toJS(found, null, ctx);
                data = anchors.get(found);
            }
            /* istanbul ignore if */
            if (data?.res === undefined) {
                const msg = 'This should not happen: Alias anchor was not resolved?';
                throw new ReferenceError(msg);
            }
            if (maxAliasCount >= 0) {
                data.count += 1;
                if (data.aliasCount === 0)
                    data.aliasCount = getAliasCount(doc, found, anchors);
                if (data.count * data.aliasCount > maxAliasCount) {
                    const msg = 'Excessive alias count indicates a resource exhaustion attack';
                    throw new ReferenceError(msg);
                }
            }
        }
        return found;
    }
    toJSON(_arg, ctx) {
        if (!ctx)
            return { source: this.source };
        const source = this.resolve(ctx.doc, ctx);
        if (!source) {
            const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
            throw new ReferenceError(msg);
        }
        return ctx.anchors.get(source).res;
    }
    toString(ctx, _onComment, _onChompKeep) {
        const src = `*${this.source}`;
        if (ctx) {
            anchors.anchorIsValid(this.source);
            if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
                const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
                throw new Error(msg);
            }
            if (ctx.implicitKey)
                return `${src} `;
        }
        return src;
    }
}
function getAliasCount(doc, node, anchors) {
    if (identity.isAlias(node)) {
        const source = node.resolve(doc);
        const anchor = anchors && source && anchors.get(source);
        return anchor ? anchor.count * anchor.aliasCount : 0;
    }
    else if (identity.isCollection(node)) {
        let count = 0;
        for (const item of node.items) {
            const c = getAliasCount(doc, item, anchors);
            if (c > count)
                count = c;
        }
        return count;
    }
    else if (identity.isPair(node)) {
        const kc = getAliasCount(doc, node.key, anchors);
        const vc = getAliasCount(doc, node.value, anchors);
        return Math.max(kc, vc);
    }
    return 1;
}

exports.Alias = Alias;


/***/ }),

/***/ 40101:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var createNode = __webpack_require__(42404);
var identity = __webpack_require__(41127);
var Node = __webpack_require__(66673);

function collectionFromPath(schema, path, value) {
    let v = value;
    for (let i = path.length - 1; i >= 0; --i) {
        const k = path[i];
        if (typeof k === 'number' && Number.isInteger(k) && k >= 0) {
            const a = [];
            a[k] = v;
            v = a;
        }
        else {
            v = new Map([[k, v]]);
        }
    }
    return createNode.createNode(v, undefined, {
        aliasDuplicateObjects: false,
        keepUndefined: false,
        onAnchor: () => {
            throw new Error('This should not happen, please report a bug.');
        },
        schema,
        sourceObjects: new Map()
    });
}
// Type guard is intentionally a little wrong so as to be more useful,
// as it does not cover untypable empty non-string iterables (e.g. []).
const isEmptyPath = (path) => path == null ||
    (typeof path === 'object' && !!path[Symbol.iterator]().next().done);
class Collection extends Node.NodeBase {
    constructor(type, schema) {
        super(type);
        Object.defineProperty(this, 'schema', {
            value: schema,
            configurable: true,
            enumerable: false,
            writable: true
        });
    }
    /**
     * Create a copy of this collection.
     *
     * @param schema - If defined, overwrites the original's schema
     */
    clone(schema) {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (schema)
            copy.schema = schema;
        copy.items = copy.items.map(it => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /**
     * Adds a value to the collection. For `!!map` and `!!omap` the value must
     * be a Pair instance or a `{ key, value }` object, which may not have a key
     * that already exists in the map.
     */
    addIn(path, value) {
        if (isEmptyPath(path))
            this.add(value);
        else {
            const [key, ...rest] = path;
            const node = this.get(key, true);
            if (identity.isCollection(node))
                node.addIn(rest, value);
            else if (node === undefined && this.schema)
                this.set(key, collectionFromPath(this.schema, rest, value));
            else
                throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
    }
    /**
     * Removes a value from the collection.
     * @returns `true` if the item was found and removed.
     */
    deleteIn(path) {
        const [key, ...rest] = path;
        if (rest.length === 0)
            return this.delete(key);
        const node = this.get(key, true);
        if (identity.isCollection(node))
            return node.deleteIn(rest);
        else
            throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
    }
    /**
     * Returns item at `key`, or `undefined` if not found. By default unwraps
     * scalar values from their surrounding node; to disable set `keepScalar` to
     * `true` (collections are always returned intact).
     */
    getIn(path, keepScalar) {
        const [key, ...rest] = path;
        const node = this.get(key, true);
        if (rest.length === 0)
            return !keepScalar && identity.isScalar(node) ? node.value : node;
        else
            return identity.isCollection(node) ? node.getIn(rest, keepScalar) : undefined;
    }
    hasAllNullValues(allowScalar) {
        return this.items.every(node => {
            if (!identity.isPair(node))
                return false;
            const n = node.value;
            return (n == null ||
                (allowScalar &&
                    identity.isScalar(n) &&
                    n.value == null &&
                    !n.commentBefore &&
                    !n.comment &&
                    !n.tag));
        });
    }
    /**
     * Checks if the collection includes a value with the key `key`.
     */
    hasIn(path) {
        const [key, ...rest] = path;
        if (rest.length === 0)
            return this.has(key);
        const node = this.get(key, true);
        return identity.isCollection(node) ? node.hasIn(rest) : false;
    }
    /**
     * Sets a value in this collection. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     */
    setIn(path, value) {
        const [key, ...rest] = path;
        if (rest.length === 0) {
            this.set(key, value);
        }
        else {
            const node = this.get(key, true);
            if (identity.isCollection(node))
                node.setIn(rest, value);
            else if (node === undefined && this.schema)
                this.set(key, collectionFromPath(this.schema, rest, value));
            else
                throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
        }
    }
}

exports.Collection = Collection;
exports.collectionFromPath = collectionFromPath;
exports.isEmptyPath = isEmptyPath;


/***/ }),

/***/ 66673:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var applyReviver = __webpack_require__(83661);
var identity = __webpack_require__(41127);
var toJS = __webpack_require__(74043);

class NodeBase {
    constructor(type) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: type });
    }
    /** Create a copy of this node.  */
    clone() {
        const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
        if (this.range)
            copy.range = this.range.slice();
        return copy;
    }
    /** A plain JavaScript representation of this node. */
    toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
        if (!identity.isDocument(doc))
            throw new TypeError('A document argument is required');
        const ctx = {
            anchors: new Map(),
            doc,
            keep: true,
            mapAsMap: mapAsMap === true,
            mapKeyWarned: false,
            maxAliasCount: typeof maxAliasCount === 'number' ? maxAliasCount : 100
        };
        const res = toJS.toJS(this, '', ctx);
        if (typeof onAnchor === 'function')
            for (const { count, res } of ctx.anchors.values())
                onAnchor(res, count);
        return typeof reviver === 'function'
            ? applyReviver.applyReviver(reviver, { '': res }, '', res)
            : res;
    }
}

exports.NodeBase = NodeBase;


/***/ }),

/***/ 57165:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var createNode = __webpack_require__(42404);
var stringifyPair = __webpack_require__(59748);
var addPairToJSMap = __webpack_require__(97104);
var identity = __webpack_require__(41127);

function createPair(key, value, ctx) {
    const k = createNode.createNode(key, undefined, ctx);
    const v = createNode.createNode(value, undefined, ctx);
    return new Pair(k, v);
}
class Pair {
    constructor(key, value = null) {
        Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
        this.key = key;
        this.value = value;
    }
    clone(schema) {
        let { key, value } = this;
        if (identity.isNode(key))
            key = key.clone(schema);
        if (identity.isNode(value))
            value = value.clone(schema);
        return new Pair(key, value);
    }
    toJSON(_, ctx) {
        const pair = ctx?.mapAsMap ? new Map() : {};
        return addPairToJSMap.addPairToJSMap(ctx, pair, this);
    }
    toString(ctx, onComment, onChompKeep) {
        return ctx?.doc
            ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep)
            : JSON.stringify(this);
    }
}

exports.Pair = Pair;
exports.createPair = createPair;


/***/ }),

/***/ 63301:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var Node = __webpack_require__(66673);
var toJS = __webpack_require__(74043);

const isScalarValue = (value) => !value || (typeof value !== 'function' && typeof value !== 'object');
class Scalar extends Node.NodeBase {
    constructor(value) {
        super(identity.SCALAR);
        this.value = value;
    }
    toJSON(arg, ctx) {
        return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
    }
    toString() {
        return String(this.value);
    }
}
Scalar.BLOCK_FOLDED = 'BLOCK_FOLDED';
Scalar.BLOCK_LITERAL = 'BLOCK_LITERAL';
Scalar.PLAIN = 'PLAIN';
Scalar.QUOTE_DOUBLE = 'QUOTE_DOUBLE';
Scalar.QUOTE_SINGLE = 'QUOTE_SINGLE';

exports.Scalar = Scalar;
exports.isScalarValue = isScalarValue;


/***/ }),

/***/ 84454:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var stringifyCollection = __webpack_require__(61212);
var addPairToJSMap = __webpack_require__(97104);
var Collection = __webpack_require__(40101);
var identity = __webpack_require__(41127);
var Pair = __webpack_require__(57165);
var Scalar = __webpack_require__(63301);

function findPair(items, key) {
    const k = identity.isScalar(key) ? key.value : key;
    for (const it of items) {
        if (identity.isPair(it)) {
            if (it.key === key || it.key === k)
                return it;
            if (identity.isScalar(it.key) && it.key.value === k)
                return it;
        }
    }
    return undefined;
}
class YAMLMap extends Collection.Collection {
    static get tagName() {
        return 'tag:yaml.org,2002:map';
    }
    constructor(schema) {
        super(identity.MAP, schema);
        this.items = [];
    }
    /**
     * A generic collection parsing method that can be extended
     * to other node classes that inherit from YAMLMap
     */
    static from(schema, obj, ctx) {
        const { keepUndefined, replacer } = ctx;
        const map = new this(schema);
        const add = (key, value) => {
            if (typeof replacer === 'function')
                value = replacer.call(obj, key, value);
            else if (Array.isArray(replacer) && !replacer.includes(key))
                return;
            if (value !== undefined || keepUndefined)
                map.items.push(Pair.createPair(key, value, ctx));
        };
        if (obj instanceof Map) {
            for (const [key, value] of obj)
                add(key, value);
        }
        else if (obj && typeof obj === 'object') {
            for (const key of Object.keys(obj))
                add(key, obj[key]);
        }
        if (typeof schema.sortMapEntries === 'function') {
            map.items.sort(schema.sortMapEntries);
        }
        return map;
    }
    /**
     * Adds a value to the collection.
     *
     * @param overwrite - If not set `true`, using a key that is already in the
     *   collection will throw. Otherwise, overwrites the previous value.
     */
    add(pair, overwrite) {
        let _pair;
        if (identity.isPair(pair))
            _pair = pair;
        else if (!pair || typeof pair !== 'object' || !('key' in pair)) {
            // In TypeScript, this never happens.
            _pair = new Pair.Pair(pair, pair?.value);
        }
        else
            _pair = new Pair.Pair(pair.key, pair.value);
        const prev = findPair(this.items, _pair.key);
        const sortEntries = this.schema?.sortMapEntries;
        if (prev) {
            if (!overwrite)
                throw new Error(`Key ${_pair.key} already set`);
            // For scalars, keep the old node & its comments and anchors
            if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value))
                prev.value.value = _pair.value;
            else
                prev.value = _pair.value;
        }
        else if (sortEntries) {
            const i = this.items.findIndex(item => sortEntries(_pair, item) < 0);
            if (i === -1)
                this.items.push(_pair);
            else
                this.items.splice(i, 0, _pair);
        }
        else {
            this.items.push(_pair);
        }
    }
    delete(key) {
        const it = findPair(this.items, key);
        if (!it)
            return false;
        const del = this.items.splice(this.items.indexOf(it), 1);
        return del.length > 0;
    }
    get(key, keepScalar) {
        const it = findPair(this.items, key);
        const node = it?.value;
        return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? undefined;
    }
    has(key) {
        return !!findPair(this.items, key);
    }
    set(key, value) {
        this.add(new Pair.Pair(key, value), true);
    }
    /**
     * @param ctx - Conversion context, originally set in Document#toJS()
     * @param {Class} Type - If set, forces the returned collection type
     * @returns Instance of Type, Map, or Object
     */
    toJSON(_, ctx, Type) {
        const map = Type ? new Type() : ctx?.mapAsMap ? new Map() : {};
        if (ctx?.onCreate)
            ctx.onCreate(map);
        for (const item of this.items)
            addPairToJSMap.addPairToJSMap(ctx, map, item);
        return map;
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        for (const item of this.items) {
            if (!identity.isPair(item))
                throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
        }
        if (!ctx.allNullValues && this.hasAllNullValues(false))
            ctx = Object.assign({}, ctx, { allNullValues: true });
        return stringifyCollection.stringifyCollection(this, ctx, {
            blockItemPrefix: '',
            flowChars: { start: '{', end: '}' },
            itemIndent: ctx.indent || '',
            onChompKeep,
            onComment
        });
    }
}

exports.YAMLMap = YAMLMap;
exports.findPair = findPair;


/***/ }),

/***/ 92223:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var createNode = __webpack_require__(42404);
var stringifyCollection = __webpack_require__(61212);
var Collection = __webpack_require__(40101);
var identity = __webpack_require__(41127);
var Scalar = __webpack_require__(63301);
var toJS = __webpack_require__(74043);

class YAMLSeq extends Collection.Collection {
    static get tagName() {
        return 'tag:yaml.org,2002:seq';
    }
    constructor(schema) {
        super(identity.SEQ, schema);
        this.items = [];
    }
    add(value) {
        this.items.push(value);
    }
    /**
     * Removes a value from the collection.
     *
     * `key` must contain a representation of an integer for this to succeed.
     * It may be wrapped in a `Scalar`.
     *
     * @returns `true` if the item was found and removed.
     */
    delete(key) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            return false;
        const del = this.items.splice(idx, 1);
        return del.length > 0;
    }
    get(key, keepScalar) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            return undefined;
        const it = this.items[idx];
        return !keepScalar && identity.isScalar(it) ? it.value : it;
    }
    /**
     * Checks if the collection includes a value with the key `key`.
     *
     * `key` must contain a representation of an integer for this to succeed.
     * It may be wrapped in a `Scalar`.
     */
    has(key) {
        const idx = asItemIndex(key);
        return typeof idx === 'number' && idx < this.items.length;
    }
    /**
     * Sets a value in this collection. For `!!set`, `value` needs to be a
     * boolean to add/remove the item from the set.
     *
     * If `key` does not contain a representation of an integer, this will throw.
     * It may be wrapped in a `Scalar`.
     */
    set(key, value) {
        const idx = asItemIndex(key);
        if (typeof idx !== 'number')
            throw new Error(`Expected a valid index, not ${key}.`);
        const prev = this.items[idx];
        if (identity.isScalar(prev) && Scalar.isScalarValue(value))
            prev.value = value;
        else
            this.items[idx] = value;
    }
    toJSON(_, ctx) {
        const seq = [];
        if (ctx?.onCreate)
            ctx.onCreate(seq);
        let i = 0;
        for (const item of this.items)
            seq.push(toJS.toJS(item, String(i++), ctx));
        return seq;
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        return stringifyCollection.stringifyCollection(this, ctx, {
            blockItemPrefix: '- ',
            flowChars: { start: '[', end: ']' },
            itemIndent: (ctx.indent || '') + '  ',
            onChompKeep,
            onComment
        });
    }
    static from(schema, obj, ctx) {
        const { replacer } = ctx;
        const seq = new this(schema);
        if (obj && Symbol.iterator in Object(obj)) {
            let i = 0;
            for (let it of obj) {
                if (typeof replacer === 'function') {
                    const key = obj instanceof Set ? it : String(i++);
                    it = replacer.call(obj, key, it);
                }
                seq.items.push(createNode.createNode(it, undefined, ctx));
            }
        }
        return seq;
    }
}
function asItemIndex(key) {
    let idx = identity.isScalar(key) ? key.value : key;
    if (idx && typeof idx === 'string')
        idx = Number(idx);
    return typeof idx === 'number' && Number.isInteger(idx) && idx >= 0
        ? idx
        : null;
}

exports.YAMLSeq = YAMLSeq;


/***/ }),

/***/ 97104:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var log = __webpack_require__(57249);
var merge = __webpack_require__(90452);
var stringify = __webpack_require__(2148);
var identity = __webpack_require__(41127);
var toJS = __webpack_require__(74043);

function addPairToJSMap(ctx, map, { key, value }) {
    if (identity.isNode(key) && key.addToJSMap)
        key.addToJSMap(ctx, map, value);
    // TODO: Should drop this special case for bare << handling
    else if (merge.isMergeKey(ctx, key))
        merge.addMergeToJSMap(ctx, map, value);
    else {
        const jsKey = toJS.toJS(key, '', ctx);
        if (map instanceof Map) {
            map.set(jsKey, toJS.toJS(value, jsKey, ctx));
        }
        else if (map instanceof Set) {
            map.add(jsKey);
        }
        else {
            const stringKey = stringifyKey(key, jsKey, ctx);
            const jsValue = toJS.toJS(value, stringKey, ctx);
            if (stringKey in map)
                Object.defineProperty(map, stringKey, {
                    value: jsValue,
                    writable: true,
                    enumerable: true,
                    configurable: true
                });
            else
                map[stringKey] = jsValue;
        }
    }
    return map;
}
function stringifyKey(key, jsKey, ctx) {
    if (jsKey === null)
        return '';
    // eslint-disable-next-line @typescript-eslint/no-base-to-string
    if (typeof jsKey !== 'object')
        return String(jsKey);
    if (identity.isNode(key) && ctx?.doc) {
        const strCtx = stringify.createStringifyContext(ctx.doc, {});
        strCtx.anchors = new Set();
        for (const node of ctx.anchors.keys())
            strCtx.anchors.add(node.anchor);
        strCtx.inFlow = true;
        strCtx.inStringifyKey = true;
        const strKey = key.toString(strCtx);
        if (!ctx.mapKeyWarned) {
            let jsonStr = JSON.stringify(strKey);
            if (jsonStr.length > 40)
                jsonStr = jsonStr.substring(0, 36) + '..."';
            log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
            ctx.mapKeyWarned = true;
        }
        return strKey;
    }
    return JSON.stringify(jsKey);
}

exports.addPairToJSMap = addPairToJSMap;


/***/ }),

/***/ 41127:
/***/ ((__unused_webpack_module, exports) => {



const ALIAS = Symbol.for('yaml.alias');
const DOC = Symbol.for('yaml.document');
const MAP = Symbol.for('yaml.map');
const PAIR = Symbol.for('yaml.pair');
const SCALAR = Symbol.for('yaml.scalar');
const SEQ = Symbol.for('yaml.seq');
const NODE_TYPE = Symbol.for('yaml.node.type');
const isAlias = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === ALIAS;
const isDocument = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === DOC;
const isMap = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === MAP;
const isPair = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === PAIR;
const isScalar = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === SCALAR;
const isSeq = (node) => !!node && typeof node === 'object' && node[NODE_TYPE] === SEQ;
function isCollection(node) {
    if (node && typeof node === 'object')
        switch (node[NODE_TYPE]) {
            case MAP:
            case SEQ:
                return true;
        }
    return false;
}
function isNode(node) {
    if (node && typeof node === 'object')
        switch (node[NODE_TYPE]) {
            case ALIAS:
            case MAP:
            case SCALAR:
            case SEQ:
                return true;
        }
    return false;
}
const hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;

exports.ALIAS = ALIAS;
exports.DOC = DOC;
exports.MAP = MAP;
exports.NODE_TYPE = NODE_TYPE;
exports.PAIR = PAIR;
exports.SCALAR = SCALAR;
exports.SEQ = SEQ;
exports.hasAnchor = hasAnchor;
exports.isAlias = isAlias;
exports.isCollection = isCollection;
exports.isDocument = isDocument;
exports.isMap = isMap;
exports.isNode = isNode;
exports.isPair = isPair;
exports.isScalar = isScalar;
exports.isSeq = isSeq;


/***/ }),

/***/ 74043:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);

/**
 * Recursively convert any node or its contents to native JavaScript
 *
 * @param value - The input value
 * @param arg - If `value` defines a `toJSON()` method, use this
 *   as its first argument
 * @param ctx - Conversion context, originally set in Document#toJS(). If
 *   `{ keep: true }` is not set, output should be suitable for JSON
 *   stringification.
 */
function toJS(value, arg, ctx) {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-return
    if (Array.isArray(value))
        return value.map((v, i) => toJS(v, String(i), ctx));
    if (value && typeof value.toJSON === 'function') {
        // eslint-disable-next-line @typescript-eslint/no-unsafe-call
        if (!ctx || !identity.hasAnchor(value))
            return value.toJSON(arg, ctx);
        const data = { aliasCount: 0, count: 1, res: undefined };
        ctx.anchors.set(value, data);
        ctx.onCreate = res => {
            data.res = res;
            delete ctx.onCreate;
        };
        const res = value.toJSON(arg, ctx);
        if (ctx.onCreate)
            ctx.onCreate(res);
        return res;
    }
    if (typeof value === 'bigint' && !ctx?.keep)
        return Number(value);
    return value;
}

exports.toJS = toJS;


/***/ }),

/***/ 60110:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var resolveBlockScalar = __webpack_require__(48913);
var resolveFlowScalar = __webpack_require__(76842);
var errors = __webpack_require__(91464);
var stringifyString = __webpack_require__(83069);

function resolveAsScalar(token, strict = true, onError) {
    if (token) {
        const _onError = (pos, code, message) => {
            const offset = typeof pos === 'number' ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
            if (onError)
                onError(offset, code, message);
            else
                throw new errors.YAMLParseError([offset, offset + 1], code, message);
        };
        switch (token.type) {
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
            case 'block-scalar':
                return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
        }
    }
    return null;
}
/**
 * Create a new scalar token with `value`
 *
 * Values that represent an actual string but may be parsed as a different type should use a `type` other than `'PLAIN'`,
 * as this function does not support any schema operations and won't check for such conflicts.
 *
 * @param value The string representation of the value, which will have its content properly indented.
 * @param context.end Comments and whitespace after the end of the value, or after the block scalar header. If undefined, a newline will be added.
 * @param context.implicitKey Being within an implicit key may affect the resolved type of the token's value.
 * @param context.indent The indent level of the token.
 * @param context.inFlow Is this scalar within a flow collection? This may affect the resolved type of the token's value.
 * @param context.offset The offset position of the token.
 * @param context.type The preferred type of the scalar token. If undefined, the previous type of the `token` will be used, defaulting to `'PLAIN'`.
 */
function createScalarToken(value, context) {
    const { implicitKey = false, indent, inFlow = false, offset = -1, type = 'PLAIN' } = context;
    const source = stringifyString.stringifyString({ type, value }, {
        implicitKey,
        indent: indent > 0 ? ' '.repeat(indent) : '',
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
    });
    const end = context.end ?? [
        { type: 'newline', offset: -1, indent, source: '\n' }
    ];
    switch (source[0]) {
        case '|':
        case '>': {
            const he = source.indexOf('\n');
            const head = source.substring(0, he);
            const body = source.substring(he + 1) + '\n';
            const props = [
                { type: 'block-scalar-header', offset, indent, source: head }
            ];
            if (!addEndtoBlockProps(props, end))
                props.push({ type: 'newline', offset: -1, indent, source: '\n' });
            return { type: 'block-scalar', offset, indent, props, source: body };
        }
        case '"':
            return { type: 'double-quoted-scalar', offset, indent, source, end };
        case "'":
            return { type: 'single-quoted-scalar', offset, indent, source, end };
        default:
            return { type: 'scalar', offset, indent, source, end };
    }
}
/**
 * Set the value of `token` to the given string `value`, overwriting any previous contents and type that it may have.
 *
 * Best efforts are made to retain any comments previously associated with the `token`,
 * though all contents within a collection's `items` will be overwritten.
 *
 * Values that represent an actual string but may be parsed as a different type should use a `type` other than `'PLAIN'`,
 * as this function does not support any schema operations and won't check for such conflicts.
 *
 * @param token Any token. If it does not include an `indent` value, the value will be stringified as if it were an implicit key.
 * @param value The string representation of the value, which will have its content properly indented.
 * @param context.afterKey In most cases, values after a key should have an additional level of indentation.
 * @param context.implicitKey Being within an implicit key may affect the resolved type of the token's value.
 * @param context.inFlow Being within a flow collection may affect the resolved type of the token's value.
 * @param context.type The preferred type of the scalar token. If undefined, the previous type of the `token` will be used, defaulting to `'PLAIN'`.
 */
function setScalarValue(token, value, context = {}) {
    let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
    let indent = 'indent' in token ? token.indent : null;
    if (afterKey && typeof indent === 'number')
        indent += 2;
    if (!type)
        switch (token.type) {
            case 'single-quoted-scalar':
                type = 'QUOTE_SINGLE';
                break;
            case 'double-quoted-scalar':
                type = 'QUOTE_DOUBLE';
                break;
            case 'block-scalar': {
                const header = token.props[0];
                if (header.type !== 'block-scalar-header')
                    throw new Error('Invalid block scalar header');
                type = header.source[0] === '>' ? 'BLOCK_FOLDED' : 'BLOCK_LITERAL';
                break;
            }
            default:
                type = 'PLAIN';
        }
    const source = stringifyString.stringifyString({ type, value }, {
        implicitKey: implicitKey || indent === null,
        indent: indent !== null && indent > 0 ? ' '.repeat(indent) : '',
        inFlow,
        options: { blockQuote: true, lineWidth: -1 }
    });
    switch (source[0]) {
        case '|':
        case '>':
            setBlockScalarValue(token, source);
            break;
        case '"':
            setFlowScalarValue(token, source, 'double-quoted-scalar');
            break;
        case "'":
            setFlowScalarValue(token, source, 'single-quoted-scalar');
            break;
        default:
            setFlowScalarValue(token, source, 'scalar');
    }
}
function setBlockScalarValue(token, source) {
    const he = source.indexOf('\n');
    const head = source.substring(0, he);
    const body = source.substring(he + 1) + '\n';
    if (token.type === 'block-scalar') {
        const header = token.props[0];
        if (header.type !== 'block-scalar-header')
            throw new Error('Invalid block scalar header');
        header.source = head;
        token.source = body;
    }
    else {
        const { offset } = token;
        const indent = 'indent' in token ? token.indent : -1;
        const props = [
            { type: 'block-scalar-header', offset, indent, source: head }
        ];
        if (!addEndtoBlockProps(props, 'end' in token ? token.end : undefined))
            props.push({ type: 'newline', offset: -1, indent, source: '\n' });
        for (const key of Object.keys(token))
            if (key !== 'type' && key !== 'offset')
                delete token[key];
        Object.assign(token, { type: 'block-scalar', indent, props, source: body });
    }
}
/** @returns `true` if last token is a newline */
function addEndtoBlockProps(props, end) {
    if (end)
        for (const st of end)
            switch (st.type) {
                case 'space':
                case 'comment':
                    props.push(st);
                    break;
                case 'newline':
                    props.push(st);
                    return true;
            }
    return false;
}
function setFlowScalarValue(token, source, type) {
    switch (token.type) {
        case 'scalar':
        case 'double-quoted-scalar':
        case 'single-quoted-scalar':
            token.type = type;
            token.source = source;
            break;
        case 'block-scalar': {
            const end = token.props.slice(1);
            let oa = source.length;
            if (token.props[0].type === 'block-scalar-header')
                oa -= token.props[0].source.length;
            for (const tok of end)
                tok.offset += oa;
            delete token.props;
            Object.assign(token, { type, source, end });
            break;
        }
        case 'block-map':
        case 'block-seq': {
            const offset = token.offset + source.length;
            const nl = { type: 'newline', offset, indent: token.indent, source: '\n' };
            delete token.items;
            Object.assign(token, { type, source, end: [nl] });
            break;
        }
        default: {
            const indent = 'indent' in token ? token.indent : -1;
            const end = 'end' in token && Array.isArray(token.end)
                ? token.end.filter(st => st.type === 'space' ||
                    st.type === 'comment' ||
                    st.type === 'newline')
                : [];
            for (const key of Object.keys(token))
                if (key !== 'type' && key !== 'offset')
                    delete token[key];
            Object.assign(token, { type, indent, source, end });
        }
    }
}

exports.createScalarToken = createScalarToken;
exports.resolveAsScalar = resolveAsScalar;
exports.setScalarValue = setScalarValue;


/***/ }),

/***/ 91733:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Stringify a CST document, token, or collection item
 *
 * Fair warning: This applies no validation whatsoever, and
 * simply concatenates the sources in their logical order.
 */
const stringify = (cst) => 'type' in cst ? stringifyToken(cst) : stringifyItem(cst);
function stringifyToken(token) {
    switch (token.type) {
        case 'block-scalar': {
            let res = '';
            for (const tok of token.props)
                res += stringifyToken(tok);
            return res + token.source;
        }
        case 'block-map':
        case 'block-seq': {
            let res = '';
            for (const item of token.items)
                res += stringifyItem(item);
            return res;
        }
        case 'flow-collection': {
            let res = token.start.source;
            for (const item of token.items)
                res += stringifyItem(item);
            for (const st of token.end)
                res += st.source;
            return res;
        }
        case 'document': {
            let res = stringifyItem(token);
            if (token.end)
                for (const st of token.end)
                    res += st.source;
            return res;
        }
        default: {
            let res = token.source;
            if ('end' in token && token.end)
                for (const st of token.end)
                    res += st.source;
            return res;
        }
    }
}
function stringifyItem({ start, key, sep, value }) {
    let res = '';
    for (const st of start)
        res += st.source;
    if (key)
        res += stringifyToken(key);
    if (sep)
        for (const st of sep)
            res += st.source;
    if (value)
        res += stringifyToken(value);
    return res;
}

exports.stringify = stringify;


/***/ }),

/***/ 97715:
/***/ ((__unused_webpack_module, exports) => {



const BREAK = Symbol('break visit');
const SKIP = Symbol('skip children');
const REMOVE = Symbol('remove item');
/**
 * Apply a visitor to a CST document or item.
 *
 * Walks through the tree (depth-first) starting from the root, calling a
 * `visitor` function with two arguments when entering each item:
 *   - `item`: The current item, which included the following members:
 *     - `start: SourceToken[]` – Source tokens before the key or value,
 *       possibly including its anchor or tag.
 *     - `key?: Token | null` – Set for pair values. May then be `null`, if
 *       the key before the `:` separator is empty.
 *     - `sep?: SourceToken[]` – Source tokens between the key and the value,
 *       which should include the `:` map value indicator if `value` is set.
 *     - `value?: Token` – The value of a sequence item, or of a map pair.
 *   - `path`: The steps from the root to the current node, as an array of
 *     `['key' | 'value', number]` tuples.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this token, continue with
 *      next sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current item, then continue with the next one
 *   - `number`: Set the index of the next step. This is useful especially if
 *     the index of the current token has changed.
 *   - `function`: Define the next visitor for this item. After the original
 *     visitor is called on item entry, next visitors are called after handling
 *     a non-empty `key` and when exiting the item.
 */
function visit(cst, visitor) {
    if ('type' in cst && cst.type === 'document')
        cst = { start: cst.start, value: cst.value };
    _visit(Object.freeze([]), cst, visitor);
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visit.BREAK = BREAK;
/** Do not visit the children of the current item */
visit.SKIP = SKIP;
/** Remove the current item */
visit.REMOVE = REMOVE;
/** Find the item at `path` from `cst` as the root */
visit.itemAtPath = (cst, path) => {
    let item = cst;
    for (const [field, index] of path) {
        const tok = item?.[field];
        if (tok && 'items' in tok) {
            item = tok.items[index];
        }
        else
            return undefined;
    }
    return item;
};
/**
 * Get the immediate parent collection of the item at `path` from `cst` as the root.
 *
 * Throws an error if the collection is not found, which should never happen if the item itself exists.
 */
visit.parentCollection = (cst, path) => {
    const parent = visit.itemAtPath(cst, path.slice(0, -1));
    const field = path[path.length - 1][0];
    const coll = parent?.[field];
    if (coll && 'items' in coll)
        return coll;
    throw new Error('Parent collection not found');
};
function _visit(path, item, visitor) {
    let ctrl = visitor(item, path);
    if (typeof ctrl === 'symbol')
        return ctrl;
    for (const field of ['key', 'value']) {
        const token = item[field];
        if (token && 'items' in token) {
            for (let i = 0; i < token.items.length; ++i) {
                const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    token.items.splice(i, 1);
                    i -= 1;
                }
            }
            if (typeof ctrl === 'function' && field === 'key')
                ctrl = ctrl(item, path);
        }
    }
    return typeof ctrl === 'function' ? ctrl(item, path) : ctrl;
}

exports.visit = visit;


/***/ }),

/***/ 3461:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var cstScalar = __webpack_require__(60110);
var cstStringify = __webpack_require__(91733);
var cstVisit = __webpack_require__(97715);

/** The byte order mark */
const BOM = '\u{FEFF}';
/** Start of doc-mode */
const DOCUMENT = '\x02'; // C0: Start of Text
/** Unexpected end of flow-mode */
const FLOW_END = '\x18'; // C0: Cancel
/** Next token is a scalar value */
const SCALAR = '\x1f'; // C0: Unit Separator
/** @returns `true` if `token` is a flow or block collection */
const isCollection = (token) => !!token && 'items' in token;
/** @returns `true` if `token` is a flow or block scalar; not an alias */
const isScalar = (token) => !!token &&
    (token.type === 'scalar' ||
        token.type === 'single-quoted-scalar' ||
        token.type === 'double-quoted-scalar' ||
        token.type === 'block-scalar');
/* istanbul ignore next */
/** Get a printable representation of a lexer token */
function prettyToken(token) {
    switch (token) {
        case BOM:
            return '<BOM>';
        case DOCUMENT:
            return '<DOC>';
        case FLOW_END:
            return '<FLOW_END>';
        case SCALAR:
            return '<SCALAR>';
        default:
            return JSON.stringify(token);
    }
}
/** Identify the type of a lexer token. May return `null` for unknown tokens. */
function tokenType(source) {
    switch (source) {
        case BOM:
            return 'byte-order-mark';
        case DOCUMENT:
            return 'doc-mode';
        case FLOW_END:
            return 'flow-error-end';
        case SCALAR:
            return 'scalar';
        case '---':
            return 'doc-start';
        case '...':
            return 'doc-end';
        case '':
        case '\n':
        case '\r\n':
            return 'newline';
        case '-':
            return 'seq-item-ind';
        case '?':
            return 'explicit-key-ind';
        case ':':
            return 'map-value-ind';
        case '{':
            return 'flow-map-start';
        case '}':
            return 'flow-map-end';
        case '[':
            return 'flow-seq-start';
        case ']':
            return 'flow-seq-end';
        case ',':
            return 'comma';
    }
    switch (source[0]) {
        case ' ':
        case '\t':
            return 'space';
        case '#':
            return 'comment';
        case '%':
            return 'directive-line';
        case '*':
            return 'alias';
        case '&':
            return 'anchor';
        case '!':
            return 'tag';
        case "'":
            return 'single-quoted-scalar';
        case '"':
            return 'double-quoted-scalar';
        case '|':
        case '>':
            return 'block-scalar-header';
    }
    return null;
}

exports.createScalarToken = cstScalar.createScalarToken;
exports.resolveAsScalar = cstScalar.resolveAsScalar;
exports.setScalarValue = cstScalar.setScalarValue;
exports.stringify = cstStringify.stringify;
exports.visit = cstVisit.visit;
exports.BOM = BOM;
exports.DOCUMENT = DOCUMENT;
exports.FLOW_END = FLOW_END;
exports.SCALAR = SCALAR;
exports.isCollection = isCollection;
exports.isScalar = isScalar;
exports.prettyToken = prettyToken;
exports.tokenType = tokenType;


/***/ }),

/***/ 40361:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var cst = __webpack_require__(3461);

/*
START -> stream

stream
  directive -> line-end -> stream
  indent + line-end -> stream
  [else] -> line-start

line-end
  comment -> line-end
  newline -> .
  input-end -> END

line-start
  doc-start -> doc
  doc-end -> stream
  [else] -> indent -> block-start

block-start
  seq-item-start -> block-start
  explicit-key-start -> block-start
  map-value-start -> block-start
  [else] -> doc

doc
  line-end -> line-start
  spaces -> doc
  anchor -> doc
  tag -> doc
  flow-start -> flow -> doc
  flow-end -> error -> doc
  seq-item-start -> error -> doc
  explicit-key-start -> error -> doc
  map-value-start -> doc
  alias -> doc
  quote-start -> quoted-scalar -> doc
  block-scalar-header -> line-end -> block-scalar(min) -> line-start
  [else] -> plain-scalar(false, min) -> doc

flow
  line-end -> flow
  spaces -> flow
  anchor -> flow
  tag -> flow
  flow-start -> flow -> flow
  flow-end -> .
  seq-item-start -> error -> flow
  explicit-key-start -> flow
  map-value-start -> flow
  alias -> flow
  quote-start -> quoted-scalar -> flow
  comma -> flow
  [else] -> plain-scalar(true, 0) -> flow

quoted-scalar
  quote-end -> .
  [else] -> quoted-scalar

block-scalar(min)
  newline + peek(indent < min) -> .
  [else] -> block-scalar(min)

plain-scalar(is-flow, min)
  scalar-end(is-flow) -> .
  peek(newline + (indent < min)) -> .
  [else] -> plain-scalar(min)
*/
function isEmpty(ch) {
    switch (ch) {
        case undefined:
        case ' ':
        case '\n':
        case '\r':
        case '\t':
            return true;
        default:
            return false;
    }
}
const hexDigits = new Set('0123456789ABCDEFabcdef');
const tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
const flowIndicatorChars = new Set(',[]{}');
const invalidAnchorChars = new Set(' ,[]{}\n\r\t');
const isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
/**
 * Splits an input string into lexical tokens, i.e. smaller strings that are
 * easily identifiable by `tokens.tokenType()`.
 *
 * Lexing starts always in a "stream" context. Incomplete input may be buffered
 * until a complete token can be emitted.
 *
 * In addition to slices of the original input, the following control characters
 * may also be emitted:
 *
 * - `\x02` (Start of Text): A document starts with the next token
 * - `\x18` (Cancel): Unexpected end of flow-mode (indicates an error)
 * - `\x1f` (Unit Separator): Next token is a scalar value
 * - `\u{FEFF}` (Byte order mark): Emitted separately outside documents
 */
class Lexer {
    constructor() {
        /**
         * Flag indicating whether the end of the current buffer marks the end of
         * all input
         */
        this.atEnd = false;
        /**
         * Explicit indent set in block scalar header, as an offset from the current
         * minimum indent, so e.g. set to 1 from a header `|2+`. Set to -1 if not
         * explicitly set.
         */
        this.blockScalarIndent = -1;
        /**
         * Block scalars that include a + (keep) chomping indicator in their header
         * include trailing empty lines, which are otherwise excluded from the
         * scalar's contents.
         */
        this.blockScalarKeep = false;
        /** Current input */
        this.buffer = '';
        /**
         * Flag noting whether the map value indicator : can immediately follow this
         * node within a flow context.
         */
        this.flowKey = false;
        /** Count of surrounding flow collection levels. */
        this.flowLevel = 0;
        /**
         * Minimum level of indentation required for next lines to be parsed as a
         * part of the current scalar value.
         */
        this.indentNext = 0;
        /** Indentation level of the current line. */
        this.indentValue = 0;
        /** Position of the next \n character. */
        this.lineEndPos = null;
        /** Stores the state of the lexer if reaching the end of incpomplete input */
        this.next = null;
        /** A pointer to `buffer`; the current position of the lexer. */
        this.pos = 0;
    }
    /**
     * Generate YAML tokens from the `source` string. If `incomplete`,
     * a part of the last line may be left as a buffer for the next call.
     *
     * @returns A generator of lexical tokens
     */
    *lex(source, incomplete = false) {
        if (source) {
            if (typeof source !== 'string')
                throw TypeError('source is not a string');
            this.buffer = this.buffer ? this.buffer + source : source;
            this.lineEndPos = null;
        }
        this.atEnd = !incomplete;
        let next = this.next ?? 'stream';
        while (next && (incomplete || this.hasChars(1)))
            next = yield* this.parseNext(next);
    }
    atLineEnd() {
        let i = this.pos;
        let ch = this.buffer[i];
        while (ch === ' ' || ch === '\t')
            ch = this.buffer[++i];
        if (!ch || ch === '#' || ch === '\n')
            return true;
        if (ch === '\r')
            return this.buffer[i + 1] === '\n';
        return false;
    }
    charAt(n) {
        return this.buffer[this.pos + n];
    }
    continueScalar(offset) {
        let ch = this.buffer[offset];
        if (this.indentNext > 0) {
            let indent = 0;
            while (ch === ' ')
                ch = this.buffer[++indent + offset];
            if (ch === '\r') {
                const next = this.buffer[indent + offset + 1];
                if (next === '\n' || (!next && !this.atEnd))
                    return offset + indent + 1;
            }
            return ch === '\n' || indent >= this.indentNext || (!ch && !this.atEnd)
                ? offset + indent
                : -1;
        }
        if (ch === '-' || ch === '.') {
            const dt = this.buffer.substr(offset, 3);
            if ((dt === '---' || dt === '...') && isEmpty(this.buffer[offset + 3]))
                return -1;
        }
        return offset;
    }
    getLine() {
        let end = this.lineEndPos;
        if (typeof end !== 'number' || (end !== -1 && end < this.pos)) {
            end = this.buffer.indexOf('\n', this.pos);
            this.lineEndPos = end;
        }
        if (end === -1)
            return this.atEnd ? this.buffer.substring(this.pos) : null;
        if (this.buffer[end - 1] === '\r')
            end -= 1;
        return this.buffer.substring(this.pos, end);
    }
    hasChars(n) {
        return this.pos + n <= this.buffer.length;
    }
    setNext(state) {
        this.buffer = this.buffer.substring(this.pos);
        this.pos = 0;
        this.lineEndPos = null;
        this.next = state;
        return null;
    }
    peek(n) {
        return this.buffer.substr(this.pos, n);
    }
    *parseNext(next) {
        switch (next) {
            case 'stream':
                return yield* this.parseStream();
            case 'line-start':
                return yield* this.parseLineStart();
            case 'block-start':
                return yield* this.parseBlockStart();
            case 'doc':
                return yield* this.parseDocument();
            case 'flow':
                return yield* this.parseFlowCollection();
            case 'quoted-scalar':
                return yield* this.parseQuotedScalar();
            case 'block-scalar':
                return yield* this.parseBlockScalar();
            case 'plain-scalar':
                return yield* this.parsePlainScalar();
        }
    }
    *parseStream() {
        let line = this.getLine();
        if (line === null)
            return this.setNext('stream');
        if (line[0] === cst.BOM) {
            yield* this.pushCount(1);
            line = line.substring(1);
        }
        if (line[0] === '%') {
            let dirEnd = line.length;
            let cs = line.indexOf('#');
            while (cs !== -1) {
                const ch = line[cs - 1];
                if (ch === ' ' || ch === '\t') {
                    dirEnd = cs - 1;
                    break;
                }
                else {
                    cs = line.indexOf('#', cs + 1);
                }
            }
            while (true) {
                const ch = line[dirEnd - 1];
                if (ch === ' ' || ch === '\t')
                    dirEnd -= 1;
                else
                    break;
            }
            const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
            yield* this.pushCount(line.length - n); // possible comment
            this.pushNewline();
            return 'stream';
        }
        if (this.atLineEnd()) {
            const sp = yield* this.pushSpaces(true);
            yield* this.pushCount(line.length - sp);
            yield* this.pushNewline();
            return 'stream';
        }
        yield cst.DOCUMENT;
        return yield* this.parseLineStart();
    }
    *parseLineStart() {
        const ch = this.charAt(0);
        if (!ch && !this.atEnd)
            return this.setNext('line-start');
        if (ch === '-' || ch === '.') {
            if (!this.atEnd && !this.hasChars(4))
                return this.setNext('line-start');
            const s = this.peek(3);
            if ((s === '---' || s === '...') && isEmpty(this.charAt(3))) {
                yield* this.pushCount(3);
                this.indentValue = 0;
                this.indentNext = 0;
                return s === '---' ? 'doc' : 'stream';
            }
        }
        this.indentValue = yield* this.pushSpaces(false);
        if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1)))
            this.indentNext = this.indentValue;
        return yield* this.parseBlockStart();
    }
    *parseBlockStart() {
        const [ch0, ch1] = this.peek(2);
        if (!ch1 && !this.atEnd)
            return this.setNext('block-start');
        if ((ch0 === '-' || ch0 === '?' || ch0 === ':') && isEmpty(ch1)) {
            const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
            this.indentNext = this.indentValue + 1;
            this.indentValue += n;
            return 'block-start';
        }
        return 'doc';
    }
    *parseDocument() {
        yield* this.pushSpaces(true);
        const line = this.getLine();
        if (line === null)
            return this.setNext('doc');
        let n = yield* this.pushIndicators();
        switch (line[n]) {
            case '#':
                yield* this.pushCount(line.length - n);
            // fallthrough
            case undefined:
                yield* this.pushNewline();
                return yield* this.parseLineStart();
            case '{':
            case '[':
                yield* this.pushCount(1);
                this.flowKey = false;
                this.flowLevel = 1;
                return 'flow';
            case '}':
            case ']':
                // this is an error
                yield* this.pushCount(1);
                return 'doc';
            case '*':
                yield* this.pushUntil(isNotAnchorChar);
                return 'doc';
            case '"':
            case "'":
                return yield* this.parseQuotedScalar();
            case '|':
            case '>':
                n += yield* this.parseBlockScalarHeader();
                n += yield* this.pushSpaces(true);
                yield* this.pushCount(line.length - n);
                yield* this.pushNewline();
                return yield* this.parseBlockScalar();
            default:
                return yield* this.parsePlainScalar();
        }
    }
    *parseFlowCollection() {
        let nl, sp;
        let indent = -1;
        do {
            nl = yield* this.pushNewline();
            if (nl > 0) {
                sp = yield* this.pushSpaces(false);
                this.indentValue = indent = sp;
            }
            else {
                sp = 0;
            }
            sp += yield* this.pushSpaces(true);
        } while (nl + sp > 0);
        const line = this.getLine();
        if (line === null)
            return this.setNext('flow');
        if ((indent !== -1 && indent < this.indentNext && line[0] !== '#') ||
            (indent === 0 &&
                (line.startsWith('---') || line.startsWith('...')) &&
                isEmpty(line[3]))) {
            // Allowing for the terminal ] or } at the same (rather than greater)
            // indent level as the initial [ or { is technically invalid, but
            // failing here would be surprising to users.
            const atFlowEndMarker = indent === this.indentNext - 1 &&
                this.flowLevel === 1 &&
                (line[0] === ']' || line[0] === '}');
            if (!atFlowEndMarker) {
                // this is an error
                this.flowLevel = 0;
                yield cst.FLOW_END;
                return yield* this.parseLineStart();
            }
        }
        let n = 0;
        while (line[n] === ',') {
            n += yield* this.pushCount(1);
            n += yield* this.pushSpaces(true);
            this.flowKey = false;
        }
        n += yield* this.pushIndicators();
        switch (line[n]) {
            case undefined:
                return 'flow';
            case '#':
                yield* this.pushCount(line.length - n);
                return 'flow';
            case '{':
            case '[':
                yield* this.pushCount(1);
                this.flowKey = false;
                this.flowLevel += 1;
                return 'flow';
            case '}':
            case ']':
                yield* this.pushCount(1);
                this.flowKey = true;
                this.flowLevel -= 1;
                return this.flowLevel ? 'flow' : 'doc';
            case '*':
                yield* this.pushUntil(isNotAnchorChar);
                return 'flow';
            case '"':
            case "'":
                this.flowKey = true;
                return yield* this.parseQuotedScalar();
            case ':': {
                const next = this.charAt(1);
                if (this.flowKey || isEmpty(next) || next === ',') {
                    this.flowKey = false;
                    yield* this.pushCount(1);
                    yield* this.pushSpaces(true);
                    return 'flow';
                }
            }
            // fallthrough
            default:
                this.flowKey = false;
                return yield* this.parsePlainScalar();
        }
    }
    *parseQuotedScalar() {
        const quote = this.charAt(0);
        let end = this.buffer.indexOf(quote, this.pos + 1);
        if (quote === "'") {
            while (end !== -1 && this.buffer[end + 1] === "'")
                end = this.buffer.indexOf("'", end + 2);
        }
        else {
            // double-quote
            while (end !== -1) {
                let n = 0;
                while (this.buffer[end - 1 - n] === '\\')
                    n += 1;
                if (n % 2 === 0)
                    break;
                end = this.buffer.indexOf('"', end + 1);
            }
        }
        // Only looking for newlines within the quotes
        const qb = this.buffer.substring(0, end);
        let nl = qb.indexOf('\n', this.pos);
        if (nl !== -1) {
            while (nl !== -1) {
                const cs = this.continueScalar(nl + 1);
                if (cs === -1)
                    break;
                nl = qb.indexOf('\n', cs);
            }
            if (nl !== -1) {
                // this is an error caused by an unexpected unindent
                end = nl - (qb[nl - 1] === '\r' ? 2 : 1);
            }
        }
        if (end === -1) {
            if (!this.atEnd)
                return this.setNext('quoted-scalar');
            end = this.buffer.length;
        }
        yield* this.pushToIndex(end + 1, false);
        return this.flowLevel ? 'flow' : 'doc';
    }
    *parseBlockScalarHeader() {
        this.blockScalarIndent = -1;
        this.blockScalarKeep = false;
        let i = this.pos;
        while (true) {
            const ch = this.buffer[++i];
            if (ch === '+')
                this.blockScalarKeep = true;
            else if (ch > '0' && ch <= '9')
                this.blockScalarIndent = Number(ch) - 1;
            else if (ch !== '-')
                break;
        }
        return yield* this.pushUntil(ch => isEmpty(ch) || ch === '#');
    }
    *parseBlockScalar() {
        let nl = this.pos - 1; // may be -1 if this.pos === 0
        let indent = 0;
        let ch;
        loop: for (let i = this.pos; (ch = this.buffer[i]); ++i) {
            switch (ch) {
                case ' ':
                    indent += 1;
                    break;
                case '\n':
                    nl = i;
                    indent = 0;
                    break;
                case '\r': {
                    const next = this.buffer[i + 1];
                    if (!next && !this.atEnd)
                        return this.setNext('block-scalar');
                    if (next === '\n')
                        break;
                } // fallthrough
                default:
                    break loop;
            }
        }
        if (!ch && !this.atEnd)
            return this.setNext('block-scalar');
        if (indent >= this.indentNext) {
            if (this.blockScalarIndent === -1)
                this.indentNext = indent;
            else {
                this.indentNext =
                    this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
            }
            do {
                const cs = this.continueScalar(nl + 1);
                if (cs === -1)
                    break;
                nl = this.buffer.indexOf('\n', cs);
            } while (nl !== -1);
            if (nl === -1) {
                if (!this.atEnd)
                    return this.setNext('block-scalar');
                nl = this.buffer.length;
            }
        }
        // Trailing insufficiently indented tabs are invalid.
        // To catch that during parsing, we include them in the block scalar value.
        let i = nl + 1;
        ch = this.buffer[i];
        while (ch === ' ')
            ch = this.buffer[++i];
        if (ch === '\t') {
            while (ch === '\t' || ch === ' ' || ch === '\r' || ch === '\n')
                ch = this.buffer[++i];
            nl = i - 1;
        }
        else if (!this.blockScalarKeep) {
            do {
                let i = nl - 1;
                let ch = this.buffer[i];
                if (ch === '\r')
                    ch = this.buffer[--i];
                const lastChar = i; // Drop the line if last char not more indented
                while (ch === ' ')
                    ch = this.buffer[--i];
                if (ch === '\n' && i >= this.pos && i + 1 + indent > lastChar)
                    nl = i;
                else
                    break;
            } while (true);
        }
        yield cst.SCALAR;
        yield* this.pushToIndex(nl + 1, true);
        return yield* this.parseLineStart();
    }
    *parsePlainScalar() {
        const inFlow = this.flowLevel > 0;
        let end = this.pos - 1;
        let i = this.pos - 1;
        let ch;
        while ((ch = this.buffer[++i])) {
            if (ch === ':') {
                const next = this.buffer[i + 1];
                if (isEmpty(next) || (inFlow && flowIndicatorChars.has(next)))
                    break;
                end = i;
            }
            else if (isEmpty(ch)) {
                let next = this.buffer[i + 1];
                if (ch === '\r') {
                    if (next === '\n') {
                        i += 1;
                        ch = '\n';
                        next = this.buffer[i + 1];
                    }
                    else
                        end = i;
                }
                if (next === '#' || (inFlow && flowIndicatorChars.has(next)))
                    break;
                if (ch === '\n') {
                    const cs = this.continueScalar(i + 1);
                    if (cs === -1)
                        break;
                    i = Math.max(i, cs - 2); // to advance, but still account for ' #'
                }
            }
            else {
                if (inFlow && flowIndicatorChars.has(ch))
                    break;
                end = i;
            }
        }
        if (!ch && !this.atEnd)
            return this.setNext('plain-scalar');
        yield cst.SCALAR;
        yield* this.pushToIndex(end + 1, true);
        return inFlow ? 'flow' : 'doc';
    }
    *pushCount(n) {
        if (n > 0) {
            yield this.buffer.substr(this.pos, n);
            this.pos += n;
            return n;
        }
        return 0;
    }
    *pushToIndex(i, allowEmpty) {
        const s = this.buffer.slice(this.pos, i);
        if (s) {
            yield s;
            this.pos += s.length;
            return s.length;
        }
        else if (allowEmpty)
            yield '';
        return 0;
    }
    *pushIndicators() {
        let n = 0;
        loop: while (true) {
            switch (this.charAt(0)) {
                case '!':
                    n += yield* this.pushTag();
                    n += yield* this.pushSpaces(true);
                    continue loop;
                case '&':
                    n += yield* this.pushUntil(isNotAnchorChar);
                    n += yield* this.pushSpaces(true);
                    continue loop;
                case '-': // this is an error
                case '?': // this is an error outside flow collections
                case ':': {
                    const inFlow = this.flowLevel > 0;
                    const ch1 = this.charAt(1);
                    if (isEmpty(ch1) || (inFlow && flowIndicatorChars.has(ch1))) {
                        if (!inFlow)
                            this.indentNext = this.indentValue + 1;
                        else if (this.flowKey)
                            this.flowKey = false;
                        n += yield* this.pushCount(1);
                        n += yield* this.pushSpaces(true);
                        continue loop;
                    }
                }
            }
            break loop;
        }
        return n;
    }
    *pushTag() {
        if (this.charAt(1) === '<') {
            let i = this.pos + 2;
            let ch = this.buffer[i];
            while (!isEmpty(ch) && ch !== '>')
                ch = this.buffer[++i];
            return yield* this.pushToIndex(ch === '>' ? i + 1 : i, false);
        }
        else {
            let i = this.pos + 1;
            let ch = this.buffer[i];
            while (ch) {
                if (tagChars.has(ch))
                    ch = this.buffer[++i];
                else if (ch === '%' &&
                    hexDigits.has(this.buffer[i + 1]) &&
                    hexDigits.has(this.buffer[i + 2])) {
                    ch = this.buffer[(i += 3)];
                }
                else
                    break;
            }
            return yield* this.pushToIndex(i, false);
        }
    }
    *pushNewline() {
        const ch = this.buffer[this.pos];
        if (ch === '\n')
            return yield* this.pushCount(1);
        else if (ch === '\r' && this.charAt(1) === '\n')
            return yield* this.pushCount(2);
        else
            return 0;
    }
    *pushSpaces(allowTabs) {
        let i = this.pos - 1;
        let ch;
        do {
            ch = this.buffer[++i];
        } while (ch === ' ' || (allowTabs && ch === '\t'));
        const n = i - this.pos;
        if (n > 0) {
            yield this.buffer.substr(this.pos, n);
            this.pos = i;
        }
        return n;
    }
    *pushUntil(test) {
        let i = this.pos;
        let ch = this.buffer[i];
        while (!test(ch))
            ch = this.buffer[++i];
        return yield* this.pushToIndex(i, false);
    }
}

exports.Lexer = Lexer;


/***/ }),

/***/ 66628:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Tracks newlines during parsing in order to provide an efficient API for
 * determining the one-indexed `{ line, col }` position for any offset
 * within the input.
 */
class LineCounter {
    constructor() {
        this.lineStarts = [];
        /**
         * Should be called in ascending order. Otherwise, call
         * `lineCounter.lineStarts.sort()` before calling `linePos()`.
         */
        this.addNewLine = (offset) => this.lineStarts.push(offset);
        /**
         * Performs a binary search and returns the 1-indexed { line, col }
         * position of `offset`. If `line === 0`, `addNewLine` has never been
         * called or `offset` is before the first known newline.
         */
        this.linePos = (offset) => {
            let low = 0;
            let high = this.lineStarts.length;
            while (low < high) {
                const mid = (low + high) >> 1; // Math.floor((low + high) / 2)
                if (this.lineStarts[mid] < offset)
                    low = mid + 1;
                else
                    high = mid;
            }
            if (this.lineStarts[low] === offset)
                return { line: low + 1, col: 1 };
            if (low === 0)
                return { line: 0, col: offset };
            const start = this.lineStarts[low - 1];
            return { line: low, col: offset - start + 1 };
        };
    }
}

exports.LineCounter = LineCounter;


/***/ }),

/***/ 3456:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var node_process = __webpack_require__(932);
var cst = __webpack_require__(3461);
var lexer = __webpack_require__(40361);

function includesToken(list, type) {
    for (let i = 0; i < list.length; ++i)
        if (list[i].type === type)
            return true;
    return false;
}
function findNonEmptyIndex(list) {
    for (let i = 0; i < list.length; ++i) {
        switch (list[i].type) {
            case 'space':
            case 'comment':
            case 'newline':
                break;
            default:
                return i;
        }
    }
    return -1;
}
function isFlowToken(token) {
    switch (token?.type) {
        case 'alias':
        case 'scalar':
        case 'single-quoted-scalar':
        case 'double-quoted-scalar':
        case 'flow-collection':
            return true;
        default:
            return false;
    }
}
function getPrevProps(parent) {
    switch (parent.type) {
        case 'document':
            return parent.start;
        case 'block-map': {
            const it = parent.items[parent.items.length - 1];
            return it.sep ?? it.start;
        }
        case 'block-seq':
            return parent.items[parent.items.length - 1].start;
        /* istanbul ignore next should not happen */
        default:
            return [];
    }
}
/** Note: May modify input array */
function getFirstKeyStartProps(prev) {
    if (prev.length === 0)
        return [];
    let i = prev.length;
    loop: while (--i >= 0) {
        switch (prev[i].type) {
            case 'doc-start':
            case 'explicit-key-ind':
            case 'map-value-ind':
            case 'seq-item-ind':
            case 'newline':
                break loop;
        }
    }
    while (prev[++i]?.type === 'space') {
        /* loop */
    }
    return prev.splice(i, prev.length);
}
function arrayPushArray(target, source) {
    // May exhaust call stack with large `source` array
    if (source.length < 1e5)
        Array.prototype.push.apply(target, source);
    else
        for (let i = 0; i < source.length; ++i)
            target.push(source[i]);
}
function fixFlowSeqItems(fc) {
    if (fc.start.type === 'flow-seq-start') {
        for (const it of fc.items) {
            if (it.sep &&
                !it.value &&
                !includesToken(it.start, 'explicit-key-ind') &&
                !includesToken(it.sep, 'map-value-ind')) {
                if (it.key)
                    it.value = it.key;
                delete it.key;
                if (isFlowToken(it.value)) {
                    if (it.value.end)
                        arrayPushArray(it.value.end, it.sep);
                    else
                        it.value.end = it.sep;
                }
                else
                    arrayPushArray(it.start, it.sep);
                delete it.sep;
            }
        }
    }
}
/**
 * A YAML concrete syntax tree (CST) parser
 *
 * ```ts
 * const src: string = ...
 * for (const token of new Parser().parse(src)) {
 *   // token: Token
 * }
 * ```
 *
 * To use the parser with a user-provided lexer:
 *
 * ```ts
 * function* parse(source: string, lexer: Lexer) {
 *   const parser = new Parser()
 *   for (const lexeme of lexer.lex(source))
 *     yield* parser.next(lexeme)
 *   yield* parser.end()
 * }
 *
 * const src: string = ...
 * const lexer = new Lexer()
 * for (const token of parse(src, lexer)) {
 *   // token: Token
 * }
 * ```
 */
class Parser {
    /**
     * @param onNewLine - If defined, called separately with the start position of
     *   each new line (in `parse()`, including the start of input).
     */
    constructor(onNewLine) {
        /** If true, space and sequence indicators count as indentation */
        this.atNewLine = true;
        /** If true, next token is a scalar value */
        this.atScalar = false;
        /** Current indentation level */
        this.indent = 0;
        /** Current offset since the start of parsing */
        this.offset = 0;
        /** On the same line with a block map key */
        this.onKeyLine = false;
        /** Top indicates the node that's currently being built */
        this.stack = [];
        /** The source of the current token, set in parse() */
        this.source = '';
        /** The type of the current token, set in parse() */
        this.type = '';
        // Must be defined after `next()`
        this.lexer = new lexer.Lexer();
        this.onNewLine = onNewLine;
    }
    /**
     * Parse `source` as a YAML stream.
     * If `incomplete`, a part of the last line may be left as a buffer for the next call.
     *
     * Errors are not thrown, but yielded as `{ type: 'error', message }` tokens.
     *
     * @returns A generator of tokens representing each directive, document, and other structure.
     */
    *parse(source, incomplete = false) {
        if (this.onNewLine && this.offset === 0)
            this.onNewLine(0);
        for (const lexeme of this.lexer.lex(source, incomplete))
            yield* this.next(lexeme);
        if (!incomplete)
            yield* this.end();
    }
    /**
     * Advance the parser by the `source` of one lexical token.
     */
    *next(source) {
        this.source = source;
        if (node_process.env.LOG_TOKENS)
            console.log('|', cst.prettyToken(source));
        if (this.atScalar) {
            this.atScalar = false;
            yield* this.step();
            this.offset += source.length;
            return;
        }
        const type = cst.tokenType(source);
        if (!type) {
            const message = `Not a YAML token: ${source}`;
            yield* this.pop({ type: 'error', offset: this.offset, message, source });
            this.offset += source.length;
        }
        else if (type === 'scalar') {
            this.atNewLine = false;
            this.atScalar = true;
            this.type = 'scalar';
        }
        else {
            this.type = type;
            yield* this.step();
            switch (type) {
                case 'newline':
                    this.atNewLine = true;
                    this.indent = 0;
                    if (this.onNewLine)
                        this.onNewLine(this.offset + source.length);
                    break;
                case 'space':
                    if (this.atNewLine && source[0] === ' ')
                        this.indent += source.length;
                    break;
                case 'explicit-key-ind':
                case 'map-value-ind':
                case 'seq-item-ind':
                    if (this.atNewLine)
                        this.indent += source.length;
                    break;
                case 'doc-mode':
                case 'flow-error-end':
                    return;
                default:
                    this.atNewLine = false;
            }
            this.offset += source.length;
        }
    }
    /** Call at end of input to push out any remaining constructions */
    *end() {
        while (this.stack.length > 0)
            yield* this.pop();
    }
    get sourceToken() {
        const st = {
            type: this.type,
            offset: this.offset,
            indent: this.indent,
            source: this.source
        };
        return st;
    }
    *step() {
        const top = this.peek(1);
        if (this.type === 'doc-end' && top?.type !== 'doc-end') {
            while (this.stack.length > 0)
                yield* this.pop();
            this.stack.push({
                type: 'doc-end',
                offset: this.offset,
                source: this.source
            });
            return;
        }
        if (!top)
            return yield* this.stream();
        switch (top.type) {
            case 'document':
                return yield* this.document(top);
            case 'alias':
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return yield* this.scalar(top);
            case 'block-scalar':
                return yield* this.blockScalar(top);
            case 'block-map':
                return yield* this.blockMap(top);
            case 'block-seq':
                return yield* this.blockSequence(top);
            case 'flow-collection':
                return yield* this.flowCollection(top);
            case 'doc-end':
                return yield* this.documentEnd(top);
        }
        /* istanbul ignore next should not happen */
        yield* this.pop();
    }
    peek(n) {
        return this.stack[this.stack.length - n];
    }
    *pop(error) {
        const token = error ?? this.stack.pop();
        /* istanbul ignore if should not happen */
        if (!token) {
            const message = 'Tried to pop an empty stack';
            yield { type: 'error', offset: this.offset, source: '', message };
        }
        else if (this.stack.length === 0) {
            yield token;
        }
        else {
            const top = this.peek(1);
            if (token.type === 'block-scalar') {
                // Block scalars use their parent rather than header indent
                token.indent = 'indent' in top ? top.indent : 0;
            }
            else if (token.type === 'flow-collection' && top.type === 'document') {
                // Ignore all indent for top-level flow collections
                token.indent = 0;
            }
            if (token.type === 'flow-collection')
                fixFlowSeqItems(token);
            switch (top.type) {
                case 'document':
                    top.value = token;
                    break;
                case 'block-scalar':
                    top.props.push(token); // error
                    break;
                case 'block-map': {
                    const it = top.items[top.items.length - 1];
                    if (it.value) {
                        top.items.push({ start: [], key: token, sep: [] });
                        this.onKeyLine = true;
                        return;
                    }
                    else if (it.sep) {
                        it.value = token;
                    }
                    else {
                        Object.assign(it, { key: token, sep: [] });
                        this.onKeyLine = !it.explicitKey;
                        return;
                    }
                    break;
                }
                case 'block-seq': {
                    const it = top.items[top.items.length - 1];
                    if (it.value)
                        top.items.push({ start: [], value: token });
                    else
                        it.value = token;
                    break;
                }
                case 'flow-collection': {
                    const it = top.items[top.items.length - 1];
                    if (!it || it.value)
                        top.items.push({ start: [], key: token, sep: [] });
                    else if (it.sep)
                        it.value = token;
                    else
                        Object.assign(it, { key: token, sep: [] });
                    return;
                }
                /* istanbul ignore next should not happen */
                default:
                    yield* this.pop();
                    yield* this.pop(token);
            }
            if ((top.type === 'document' ||
                top.type === 'block-map' ||
                top.type === 'block-seq') &&
                (token.type === 'block-map' || token.type === 'block-seq')) {
                const last = token.items[token.items.length - 1];
                if (last &&
                    !last.sep &&
                    !last.value &&
                    last.start.length > 0 &&
                    findNonEmptyIndex(last.start) === -1 &&
                    (token.indent === 0 ||
                        last.start.every(st => st.type !== 'comment' || st.indent < token.indent))) {
                    if (top.type === 'document')
                        top.end = last.start;
                    else
                        top.items.push({ start: last.start });
                    token.items.splice(-1, 1);
                }
            }
        }
    }
    *stream() {
        switch (this.type) {
            case 'directive-line':
                yield { type: 'directive', offset: this.offset, source: this.source };
                return;
            case 'byte-order-mark':
            case 'space':
            case 'comment':
            case 'newline':
                yield this.sourceToken;
                return;
            case 'doc-mode':
            case 'doc-start': {
                const doc = {
                    type: 'document',
                    offset: this.offset,
                    start: []
                };
                if (this.type === 'doc-start')
                    doc.start.push(this.sourceToken);
                this.stack.push(doc);
                return;
            }
        }
        yield {
            type: 'error',
            offset: this.offset,
            message: `Unexpected ${this.type} token in YAML stream`,
            source: this.source
        };
    }
    *document(doc) {
        if (doc.value)
            return yield* this.lineEnd(doc);
        switch (this.type) {
            case 'doc-start': {
                if (findNonEmptyIndex(doc.start) !== -1) {
                    yield* this.pop();
                    yield* this.step();
                }
                else
                    doc.start.push(this.sourceToken);
                return;
            }
            case 'anchor':
            case 'tag':
            case 'space':
            case 'comment':
            case 'newline':
                doc.start.push(this.sourceToken);
                return;
        }
        const bv = this.startBlockValue(doc);
        if (bv)
            this.stack.push(bv);
        else {
            yield {
                type: 'error',
                offset: this.offset,
                message: `Unexpected ${this.type} token in YAML document`,
                source: this.source
            };
        }
    }
    *scalar(scalar) {
        if (this.type === 'map-value-ind') {
            const prev = getPrevProps(this.peek(2));
            const start = getFirstKeyStartProps(prev);
            let sep;
            if (scalar.end) {
                sep = scalar.end;
                sep.push(this.sourceToken);
                delete scalar.end;
            }
            else
                sep = [this.sourceToken];
            const map = {
                type: 'block-map',
                offset: scalar.offset,
                indent: scalar.indent,
                items: [{ start, key: scalar, sep }]
            };
            this.onKeyLine = true;
            this.stack[this.stack.length - 1] = map;
        }
        else
            yield* this.lineEnd(scalar);
    }
    *blockScalar(scalar) {
        switch (this.type) {
            case 'space':
            case 'comment':
            case 'newline':
                scalar.props.push(this.sourceToken);
                return;
            case 'scalar':
                scalar.source = this.source;
                // block-scalar source includes trailing newline
                this.atNewLine = true;
                this.indent = 0;
                if (this.onNewLine) {
                    let nl = this.source.indexOf('\n') + 1;
                    while (nl !== 0) {
                        this.onNewLine(this.offset + nl);
                        nl = this.source.indexOf('\n', nl) + 1;
                    }
                }
                yield* this.pop();
                break;
            /* istanbul ignore next should not happen */
            default:
                yield* this.pop();
                yield* this.step();
        }
    }
    *blockMap(map) {
        const it = map.items[map.items.length - 1];
        // it.sep is true-ish if pair already has key or : separator
        switch (this.type) {
            case 'newline':
                this.onKeyLine = false;
                if (it.value) {
                    const end = 'end' in it.value ? it.value.end : undefined;
                    const last = Array.isArray(end) ? end[end.length - 1] : undefined;
                    if (last?.type === 'comment')
                        end?.push(this.sourceToken);
                    else
                        map.items.push({ start: [this.sourceToken] });
                }
                else if (it.sep) {
                    it.sep.push(this.sourceToken);
                }
                else {
                    it.start.push(this.sourceToken);
                }
                return;
            case 'space':
            case 'comment':
                if (it.value) {
                    map.items.push({ start: [this.sourceToken] });
                }
                else if (it.sep) {
                    it.sep.push(this.sourceToken);
                }
                else {
                    if (this.atIndentedComment(it.start, map.indent)) {
                        const prev = map.items[map.items.length - 2];
                        const end = prev?.value?.end;
                        if (Array.isArray(end)) {
                            arrayPushArray(end, it.start);
                            end.push(this.sourceToken);
                            map.items.pop();
                            return;
                        }
                    }
                    it.start.push(this.sourceToken);
                }
                return;
        }
        if (this.indent >= map.indent) {
            const atMapIndent = !this.onKeyLine && this.indent === map.indent;
            const atNextItem = atMapIndent &&
                (it.sep || it.explicitKey) &&
                this.type !== 'seq-item-ind';
            // For empty nodes, assign newline-separated not indented empty tokens to following node
            let start = [];
            if (atNextItem && it.sep && !it.value) {
                const nl = [];
                for (let i = 0; i < it.sep.length; ++i) {
                    const st = it.sep[i];
                    switch (st.type) {
                        case 'newline':
                            nl.push(i);
                            break;
                        case 'space':
                            break;
                        case 'comment':
                            if (st.indent > map.indent)
                                nl.length = 0;
                            break;
                        default:
                            nl.length = 0;
                    }
                }
                if (nl.length >= 2)
                    start = it.sep.splice(nl[1]);
            }
            switch (this.type) {
                case 'anchor':
                case 'tag':
                    if (atNextItem || it.value) {
                        start.push(this.sourceToken);
                        map.items.push({ start });
                        this.onKeyLine = true;
                    }
                    else if (it.sep) {
                        it.sep.push(this.sourceToken);
                    }
                    else {
                        it.start.push(this.sourceToken);
                    }
                    return;
                case 'explicit-key-ind':
                    if (!it.sep && !it.explicitKey) {
                        it.start.push(this.sourceToken);
                        it.explicitKey = true;
                    }
                    else if (atNextItem || it.value) {
                        start.push(this.sourceToken);
                        map.items.push({ start, explicitKey: true });
                    }
                    else {
                        this.stack.push({
                            type: 'block-map',
                            offset: this.offset,
                            indent: this.indent,
                            items: [{ start: [this.sourceToken], explicitKey: true }]
                        });
                    }
                    this.onKeyLine = true;
                    return;
                case 'map-value-ind':
                    if (it.explicitKey) {
                        if (!it.sep) {
                            if (includesToken(it.start, 'newline')) {
                                Object.assign(it, { key: null, sep: [this.sourceToken] });
                            }
                            else {
                                const start = getFirstKeyStartProps(it.start);
                                this.stack.push({
                                    type: 'block-map',
                                    offset: this.offset,
                                    indent: this.indent,
                                    items: [{ start, key: null, sep: [this.sourceToken] }]
                                });
                            }
                        }
                        else if (it.value) {
                            map.items.push({ start: [], key: null, sep: [this.sourceToken] });
                        }
                        else if (includesToken(it.sep, 'map-value-ind')) {
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start, key: null, sep: [this.sourceToken] }]
                            });
                        }
                        else if (isFlowToken(it.key) &&
                            !includesToken(it.sep, 'newline')) {
                            const start = getFirstKeyStartProps(it.start);
                            const key = it.key;
                            const sep = it.sep;
                            sep.push(this.sourceToken);
                            // @ts-expect-error type guard is wrong here
                            delete it.key;
                            // @ts-expect-error type guard is wrong here
                            delete it.sep;
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start, key, sep }]
                            });
                        }
                        else if (start.length > 0) {
                            // Not actually at next item
                            it.sep = it.sep.concat(start, this.sourceToken);
                        }
                        else {
                            it.sep.push(this.sourceToken);
                        }
                    }
                    else {
                        if (!it.sep) {
                            Object.assign(it, { key: null, sep: [this.sourceToken] });
                        }
                        else if (it.value || atNextItem) {
                            map.items.push({ start, key: null, sep: [this.sourceToken] });
                        }
                        else if (includesToken(it.sep, 'map-value-ind')) {
                            this.stack.push({
                                type: 'block-map',
                                offset: this.offset,
                                indent: this.indent,
                                items: [{ start: [], key: null, sep: [this.sourceToken] }]
                            });
                        }
                        else {
                            it.sep.push(this.sourceToken);
                        }
                    }
                    this.onKeyLine = true;
                    return;
                case 'alias':
                case 'scalar':
                case 'single-quoted-scalar':
                case 'double-quoted-scalar': {
                    const fs = this.flowScalar(this.type);
                    if (atNextItem || it.value) {
                        map.items.push({ start, key: fs, sep: [] });
                        this.onKeyLine = true;
                    }
                    else if (it.sep) {
                        this.stack.push(fs);
                    }
                    else {
                        Object.assign(it, { key: fs, sep: [] });
                        this.onKeyLine = true;
                    }
                    return;
                }
                default: {
                    const bv = this.startBlockValue(map);
                    if (bv) {
                        if (bv.type === 'block-seq') {
                            if (!it.explicitKey &&
                                it.sep &&
                                !includesToken(it.sep, 'newline')) {
                                yield* this.pop({
                                    type: 'error',
                                    offset: this.offset,
                                    message: 'Unexpected block-seq-ind on same line with key',
                                    source: this.source
                                });
                                return;
                            }
                        }
                        else if (atMapIndent) {
                            map.items.push({ start });
                        }
                        this.stack.push(bv);
                        return;
                    }
                }
            }
        }
        yield* this.pop();
        yield* this.step();
    }
    *blockSequence(seq) {
        const it = seq.items[seq.items.length - 1];
        switch (this.type) {
            case 'newline':
                if (it.value) {
                    const end = 'end' in it.value ? it.value.end : undefined;
                    const last = Array.isArray(end) ? end[end.length - 1] : undefined;
                    if (last?.type === 'comment')
                        end?.push(this.sourceToken);
                    else
                        seq.items.push({ start: [this.sourceToken] });
                }
                else
                    it.start.push(this.sourceToken);
                return;
            case 'space':
            case 'comment':
                if (it.value)
                    seq.items.push({ start: [this.sourceToken] });
                else {
                    if (this.atIndentedComment(it.start, seq.indent)) {
                        const prev = seq.items[seq.items.length - 2];
                        const end = prev?.value?.end;
                        if (Array.isArray(end)) {
                            arrayPushArray(end, it.start);
                            end.push(this.sourceToken);
                            seq.items.pop();
                            return;
                        }
                    }
                    it.start.push(this.sourceToken);
                }
                return;
            case 'anchor':
            case 'tag':
                if (it.value || this.indent <= seq.indent)
                    break;
                it.start.push(this.sourceToken);
                return;
            case 'seq-item-ind':
                if (this.indent !== seq.indent)
                    break;
                if (it.value || includesToken(it.start, 'seq-item-ind'))
                    seq.items.push({ start: [this.sourceToken] });
                else
                    it.start.push(this.sourceToken);
                return;
        }
        if (this.indent > seq.indent) {
            const bv = this.startBlockValue(seq);
            if (bv) {
                this.stack.push(bv);
                return;
            }
        }
        yield* this.pop();
        yield* this.step();
    }
    *flowCollection(fc) {
        const it = fc.items[fc.items.length - 1];
        if (this.type === 'flow-error-end') {
            let top;
            do {
                yield* this.pop();
                top = this.peek(1);
            } while (top?.type === 'flow-collection');
        }
        else if (fc.end.length === 0) {
            switch (this.type) {
                case 'comma':
                case 'explicit-key-ind':
                    if (!it || it.sep)
                        fc.items.push({ start: [this.sourceToken] });
                    else
                        it.start.push(this.sourceToken);
                    return;
                case 'map-value-ind':
                    if (!it || it.value)
                        fc.items.push({ start: [], key: null, sep: [this.sourceToken] });
                    else if (it.sep)
                        it.sep.push(this.sourceToken);
                    else
                        Object.assign(it, { key: null, sep: [this.sourceToken] });
                    return;
                case 'space':
                case 'comment':
                case 'newline':
                case 'anchor':
                case 'tag':
                    if (!it || it.value)
                        fc.items.push({ start: [this.sourceToken] });
                    else if (it.sep)
                        it.sep.push(this.sourceToken);
                    else
                        it.start.push(this.sourceToken);
                    return;
                case 'alias':
                case 'scalar':
                case 'single-quoted-scalar':
                case 'double-quoted-scalar': {
                    const fs = this.flowScalar(this.type);
                    if (!it || it.value)
                        fc.items.push({ start: [], key: fs, sep: [] });
                    else if (it.sep)
                        this.stack.push(fs);
                    else
                        Object.assign(it, { key: fs, sep: [] });
                    return;
                }
                case 'flow-map-end':
                case 'flow-seq-end':
                    fc.end.push(this.sourceToken);
                    return;
            }
            const bv = this.startBlockValue(fc);
            /* istanbul ignore else should not happen */
            if (bv)
                this.stack.push(bv);
            else {
                yield* this.pop();
                yield* this.step();
            }
        }
        else {
            const parent = this.peek(2);
            if (parent.type === 'block-map' &&
                ((this.type === 'map-value-ind' && parent.indent === fc.indent) ||
                    (this.type === 'newline' &&
                        !parent.items[parent.items.length - 1].sep))) {
                yield* this.pop();
                yield* this.step();
            }
            else if (this.type === 'map-value-ind' &&
                parent.type !== 'flow-collection') {
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                fixFlowSeqItems(fc);
                const sep = fc.end.splice(1, fc.end.length);
                sep.push(this.sourceToken);
                const map = {
                    type: 'block-map',
                    offset: fc.offset,
                    indent: fc.indent,
                    items: [{ start, key: fc, sep }]
                };
                this.onKeyLine = true;
                this.stack[this.stack.length - 1] = map;
            }
            else {
                yield* this.lineEnd(fc);
            }
        }
    }
    flowScalar(type) {
        if (this.onNewLine) {
            let nl = this.source.indexOf('\n') + 1;
            while (nl !== 0) {
                this.onNewLine(this.offset + nl);
                nl = this.source.indexOf('\n', nl) + 1;
            }
        }
        return {
            type,
            offset: this.offset,
            indent: this.indent,
            source: this.source
        };
    }
    startBlockValue(parent) {
        switch (this.type) {
            case 'alias':
            case 'scalar':
            case 'single-quoted-scalar':
            case 'double-quoted-scalar':
                return this.flowScalar(this.type);
            case 'block-scalar-header':
                return {
                    type: 'block-scalar',
                    offset: this.offset,
                    indent: this.indent,
                    props: [this.sourceToken],
                    source: ''
                };
            case 'flow-map-start':
            case 'flow-seq-start':
                return {
                    type: 'flow-collection',
                    offset: this.offset,
                    indent: this.indent,
                    start: this.sourceToken,
                    items: [],
                    end: []
                };
            case 'seq-item-ind':
                return {
                    type: 'block-seq',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start: [this.sourceToken] }]
                };
            case 'explicit-key-ind': {
                this.onKeyLine = true;
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                start.push(this.sourceToken);
                return {
                    type: 'block-map',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, explicitKey: true }]
                };
            }
            case 'map-value-ind': {
                this.onKeyLine = true;
                const prev = getPrevProps(parent);
                const start = getFirstKeyStartProps(prev);
                return {
                    type: 'block-map',
                    offset: this.offset,
                    indent: this.indent,
                    items: [{ start, key: null, sep: [this.sourceToken] }]
                };
            }
        }
        return null;
    }
    atIndentedComment(start, indent) {
        if (this.type !== 'comment')
            return false;
        if (this.indent <= indent)
            return false;
        return start.every(st => st.type === 'newline' || st.type === 'space');
    }
    *documentEnd(docEnd) {
        if (this.type !== 'doc-mode') {
            if (docEnd.end)
                docEnd.end.push(this.sourceToken);
            else
                docEnd.end = [this.sourceToken];
            if (this.type === 'newline')
                yield* this.pop();
        }
    }
    *lineEnd(token) {
        switch (this.type) {
            case 'comma':
            case 'doc-start':
            case 'doc-end':
            case 'flow-seq-end':
            case 'flow-map-end':
            case 'map-value-ind':
                yield* this.pop();
                yield* this.step();
                break;
            case 'newline':
                this.onKeyLine = false;
            // fallthrough
            case 'space':
            case 'comment':
            default:
                // all other values are errors
                if (token.end)
                    token.end.push(this.sourceToken);
                else
                    token.end = [this.sourceToken];
                if (this.type === 'newline')
                    yield* this.pop();
        }
    }
}

exports.Parser = Parser;


/***/ }),

/***/ 84047:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var composer = __webpack_require__(89984);
var Document = __webpack_require__(3021);
var errors = __webpack_require__(91464);
var log = __webpack_require__(57249);
var identity = __webpack_require__(41127);
var lineCounter = __webpack_require__(66628);
var parser = __webpack_require__(3456);

function parseOptions(options) {
    const prettyErrors = options.prettyErrors !== false;
    const lineCounter$1 = options.lineCounter || (prettyErrors && new lineCounter.LineCounter()) || null;
    return { lineCounter: lineCounter$1, prettyErrors };
}
/**
 * Parse the input as a stream of YAML documents.
 *
 * Documents should be separated from each other by `...` or `---` marker lines.
 *
 * @returns If an empty `docs` array is returned, it will be of type
 *   EmptyStream and contain additional stream information. In
 *   TypeScript, you should use `'empty' in docs` as a type guard for it.
 */
function parseAllDocuments(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    const docs = Array.from(composer$1.compose(parser$1.parse(source)));
    if (prettyErrors && lineCounter)
        for (const doc of docs) {
            doc.errors.forEach(errors.prettifyError(source, lineCounter));
            doc.warnings.forEach(errors.prettifyError(source, lineCounter));
        }
    if (docs.length > 0)
        return docs;
    return Object.assign([], { empty: true }, composer$1.streamInfo());
}
/** Parse an input string into a single YAML.Document */
function parseDocument(source, options = {}) {
    const { lineCounter, prettyErrors } = parseOptions(options);
    const parser$1 = new parser.Parser(lineCounter?.addNewLine);
    const composer$1 = new composer.Composer(options);
    // `doc` is always set by compose.end(true) at the very latest
    let doc = null;
    for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) {
        if (!doc)
            doc = _doc;
        else if (doc.options.logLevel !== 'silent') {
            doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), 'MULTIPLE_DOCS', 'Source contains multiple documents; please use YAML.parseAllDocuments()'));
            break;
        }
    }
    if (prettyErrors && lineCounter) {
        doc.errors.forEach(errors.prettifyError(source, lineCounter));
        doc.warnings.forEach(errors.prettifyError(source, lineCounter));
    }
    return doc;
}
function parse(src, reviver, options) {
    let _reviver = undefined;
    if (typeof reviver === 'function') {
        _reviver = reviver;
    }
    else if (options === undefined && reviver && typeof reviver === 'object') {
        options = reviver;
    }
    const doc = parseDocument(src, options);
    if (!doc)
        return null;
    doc.warnings.forEach(warning => log.warn(doc.options.logLevel, warning));
    if (doc.errors.length > 0) {
        if (doc.options.logLevel !== 'silent')
            throw doc.errors[0];
        else
            doc.errors = [];
    }
    return doc.toJS(Object.assign({ reviver: _reviver }, options));
}
function stringify(value, replacer, options) {
    let _replacer = null;
    if (typeof replacer === 'function' || Array.isArray(replacer)) {
        _replacer = replacer;
    }
    else if (options === undefined && replacer) {
        options = replacer;
    }
    if (typeof options === 'string')
        options = options.length;
    if (typeof options === 'number') {
        const indent = Math.round(options);
        options = indent < 1 ? undefined : indent > 8 ? { indent: 8 } : { indent };
    }
    if (value === undefined) {
        const { keepUndefined } = options ?? replacer ?? {};
        if (!keepUndefined)
            return undefined;
    }
    if (identity.isDocument(value) && !_replacer)
        return value.toString(options);
    return new Document.Document(value, _replacer, options).toString(options);
}

exports.parse = parse;
exports.parseAllDocuments = parseAllDocuments;
exports.parseDocument = parseDocument;
exports.stringify = stringify;


/***/ }),

/***/ 45840:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var map = __webpack_require__(47451);
var seq = __webpack_require__(1706);
var string = __webpack_require__(66464);
var tags = __webpack_require__(90018);

const sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
class Schema {
    constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
        this.compat = Array.isArray(compat)
            ? tags.getTags(compat, 'compat')
            : compat
                ? tags.getTags(null, compat)
                : null;
        this.name = (typeof schema === 'string' && schema) || 'core';
        this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
        this.tags = tags.getTags(customTags, this.name, merge);
        this.toStringOptions = toStringDefaults ?? null;
        Object.defineProperty(this, identity.MAP, { value: map.map });
        Object.defineProperty(this, identity.SCALAR, { value: string.string });
        Object.defineProperty(this, identity.SEQ, { value: seq.seq });
        // Used by createMap()
        this.sortMapEntries =
            typeof sortMapEntries === 'function'
                ? sortMapEntries
                : sortMapEntries === true
                    ? sortMapEntriesByKey
                    : null;
    }
    clone() {
        const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
        copy.tags = this.tags.slice();
        return copy;
    }
}

exports.Schema = Schema;


/***/ }),

/***/ 47451:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var YAMLMap = __webpack_require__(84454);

const map = {
    collection: 'map',
    default: true,
    nodeClass: YAMLMap.YAMLMap,
    tag: 'tag:yaml.org,2002:map',
    resolve(map, onError) {
        if (!identity.isMap(map))
            onError('Expected a mapping for this tag');
        return map;
    },
    createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
};

exports.map = map;


/***/ }),

/***/ 73632:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);

const nullTag = {
    identify: value => value == null,
    createNode: () => new Scalar.Scalar(null),
    default: true,
    tag: 'tag:yaml.org,2002:null',
    test: /^(?:~|[Nn]ull|NULL)?$/,
    resolve: () => new Scalar.Scalar(null),
    stringify: ({ source }, ctx) => typeof source === 'string' && nullTag.test.test(source)
        ? source
        : ctx.options.nullStr
};

exports.nullTag = nullTag;


/***/ }),

/***/ 1706:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var YAMLSeq = __webpack_require__(92223);

const seq = {
    collection: 'seq',
    default: true,
    nodeClass: YAMLSeq.YAMLSeq,
    tag: 'tag:yaml.org,2002:seq',
    resolve(seq, onError) {
        if (!identity.isSeq(seq))
            onError('Expected a sequence for this tag');
        return seq;
    },
    createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
};

exports.seq = seq;


/***/ }),

/***/ 66464:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var stringifyString = __webpack_require__(83069);

const string = {
    identify: value => typeof value === 'string',
    default: true,
    tag: 'tag:yaml.org,2002:str',
    resolve: str => str,
    stringify(item, ctx, onComment, onChompKeep) {
        ctx = Object.assign({ actualString: true }, ctx);
        return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
    }
};

exports.string = string;


/***/ }),

/***/ 73959:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);

const boolTag = {
    identify: value => typeof value === 'boolean',
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
    resolve: str => new Scalar.Scalar(str[0] === 't' || str[0] === 'T'),
    stringify({ source, value }, ctx) {
        if (source && boolTag.test.test(source)) {
            const sv = source[0] === 't' || source[0] === 'T';
            if (value === sv)
                return source;
        }
        return value ? ctx.options.trueStr : ctx.options.falseStr;
    }
};

exports.boolTag = boolTag;


/***/ }),

/***/ 38405:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);
var stringifyNumber = __webpack_require__(28689);

const floatNaN = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: str => str.slice(-3).toLowerCase() === 'nan'
        ? NaN
        : str[0] === '-'
            ? Number.NEGATIVE_INFINITY
            : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
};
const floatExp = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'EXP',
    test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
    resolve: str => parseFloat(str),
    stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
};
const float = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
    resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str));
        const dot = str.indexOf('.');
        if (dot !== -1 && str[str.length - 1] === '0')
            node.minFractionDigits = str.length - dot - 1;
        return node;
    },
    stringify: stringifyNumber.stringifyNumber
};

exports.float = float;
exports.floatExp = floatExp;
exports.floatNaN = floatNaN;


/***/ }),

/***/ 59874:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var stringifyNumber = __webpack_require__(28689);

const intIdentify = (value) => typeof value === 'bigint' || Number.isInteger(value);
const intResolve = (str, offset, radix, { intAsBigInt }) => (intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix));
function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value) && value >= 0)
        return prefix + value.toString(radix);
    return stringifyNumber.stringifyNumber(node);
}
const intOct = {
    identify: value => intIdentify(value) && value >= 0,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'OCT',
    test: /^0o[0-7]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
    stringify: node => intStringify(node, 8, '0o')
};
const int = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    test: /^[-+]?[0-9]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
};
const intHex = {
    identify: value => intIdentify(value) && value >= 0,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'HEX',
    test: /^0x[0-9a-fA-F]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: node => intStringify(node, 16, '0x')
};

exports.int = int;
exports.intHex = intHex;
exports.intOct = intOct;


/***/ }),

/***/ 70896:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var map = __webpack_require__(47451);
var _null = __webpack_require__(73632);
var seq = __webpack_require__(1706);
var string = __webpack_require__(66464);
var bool = __webpack_require__(73959);
var float = __webpack_require__(38405);
var int = __webpack_require__(59874);

const schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.boolTag,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float
];

exports.schema = schema;


/***/ }),

/***/ 33559:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);
var map = __webpack_require__(47451);
var seq = __webpack_require__(1706);

function intIdentify(value) {
    return typeof value === 'bigint' || Number.isInteger(value);
}
const stringifyJSON = ({ value }) => JSON.stringify(value);
const jsonScalars = [
    {
        identify: value => typeof value === 'string',
        default: true,
        tag: 'tag:yaml.org,2002:str',
        resolve: str => str,
        stringify: stringifyJSON
    },
    {
        identify: value => value == null,
        createNode: () => new Scalar.Scalar(null),
        default: true,
        tag: 'tag:yaml.org,2002:null',
        test: /^null$/,
        resolve: () => null,
        stringify: stringifyJSON
    },
    {
        identify: value => typeof value === 'boolean',
        default: true,
        tag: 'tag:yaml.org,2002:bool',
        test: /^true$|^false$/,
        resolve: str => str === 'true',
        stringify: stringifyJSON
    },
    {
        identify: intIdentify,
        default: true,
        tag: 'tag:yaml.org,2002:int',
        test: /^-?(?:0|[1-9][0-9]*)$/,
        resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
        stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
    },
    {
        identify: value => typeof value === 'number',
        default: true,
        tag: 'tag:yaml.org,2002:float',
        test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
        resolve: str => parseFloat(str),
        stringify: stringifyJSON
    }
];
const jsonError = {
    default: true,
    tag: '',
    test: /^/,
    resolve(str, onError) {
        onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
        return str;
    }
};
const schema = [map.map, seq.seq].concat(jsonScalars, jsonError);

exports.schema = schema;


/***/ }),

/***/ 90018:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var map = __webpack_require__(47451);
var _null = __webpack_require__(73632);
var seq = __webpack_require__(1706);
var string = __webpack_require__(66464);
var bool = __webpack_require__(73959);
var float = __webpack_require__(38405);
var int = __webpack_require__(59874);
var schema = __webpack_require__(70896);
var schema$1 = __webpack_require__(33559);
var binary = __webpack_require__(56083);
var merge = __webpack_require__(90452);
var omap = __webpack_require__(50303);
var pairs = __webpack_require__(18385);
var schema$2 = __webpack_require__(35913);
var set = __webpack_require__(81528);
var timestamp = __webpack_require__(46752);

const schemas = new Map([
    ['core', schema.schema],
    ['failsafe', [map.map, seq.seq, string.string]],
    ['json', schema$1.schema],
    ['yaml11', schema$2.schema],
    ['yaml-1.1', schema$2.schema]
]);
const tagsByName = {
    binary: binary.binary,
    bool: bool.boolTag,
    float: float.float,
    floatExp: float.floatExp,
    floatNaN: float.floatNaN,
    floatTime: timestamp.floatTime,
    int: int.int,
    intHex: int.intHex,
    intOct: int.intOct,
    intTime: timestamp.intTime,
    map: map.map,
    merge: merge.merge,
    null: _null.nullTag,
    omap: omap.omap,
    pairs: pairs.pairs,
    seq: seq.seq,
    set: set.set,
    timestamp: timestamp.timestamp
};
const coreKnownTags = {
    'tag:yaml.org,2002:binary': binary.binary,
    'tag:yaml.org,2002:merge': merge.merge,
    'tag:yaml.org,2002:omap': omap.omap,
    'tag:yaml.org,2002:pairs': pairs.pairs,
    'tag:yaml.org,2002:set': set.set,
    'tag:yaml.org,2002:timestamp': timestamp.timestamp
};
function getTags(customTags, schemaName, addMergeTag) {
    const schemaTags = schemas.get(schemaName);
    if (schemaTags && !customTags) {
        return addMergeTag && !schemaTags.includes(merge.merge)
            ? schemaTags.concat(merge.merge)
            : schemaTags.slice();
    }
    let tags = schemaTags;
    if (!tags) {
        if (Array.isArray(customTags))
            tags = [];
        else {
            const keys = Array.from(schemas.keys())
                .filter(key => key !== 'yaml11')
                .map(key => JSON.stringify(key))
                .join(', ');
            throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
        }
    }
    if (Array.isArray(customTags)) {
        for (const tag of customTags)
            tags = tags.concat(tag);
    }
    else if (typeof customTags === 'function') {
        tags = customTags(tags.slice());
    }
    if (addMergeTag)
        tags = tags.concat(merge.merge);
    return tags.reduce((tags, tag) => {
        const tagObj = typeof tag === 'string' ? tagsByName[tag] : tag;
        if (!tagObj) {
            const tagName = JSON.stringify(tag);
            const keys = Object.keys(tagsByName)
                .map(key => JSON.stringify(key))
                .join(', ');
            throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
        }
        if (!tags.includes(tagObj))
            tags.push(tagObj);
        return tags;
    }, []);
}

exports.coreKnownTags = coreKnownTags;
exports.getTags = getTags;


/***/ }),

/***/ 56083:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var node_buffer = __webpack_require__(20181);
var Scalar = __webpack_require__(63301);
var stringifyString = __webpack_require__(83069);

const binary = {
    identify: value => value instanceof Uint8Array, // Buffer inherits from Uint8Array
    default: false,
    tag: 'tag:yaml.org,2002:binary',
    /**
     * Returns a Buffer in node and an Uint8Array in browsers
     *
     * To use the resulting buffer as an image, you'll want to do something like:
     *
     *   const blob = new Blob([buffer], { type: 'image/jpeg' })
     *   document.querySelector('#photo').src = URL.createObjectURL(blob)
     */
    resolve(src, onError) {
        if (typeof node_buffer.Buffer === 'function') {
            return node_buffer.Buffer.from(src, 'base64');
        }
        else if (typeof atob === 'function') {
            // On IE 11, atob() can't handle newlines
            const str = atob(src.replace(/[\n\r]/g, ''));
            const buffer = new Uint8Array(str.length);
            for (let i = 0; i < str.length; ++i)
                buffer[i] = str.charCodeAt(i);
            return buffer;
        }
        else {
            onError('This environment does not support reading binary tags; either Buffer or atob is required');
            return src;
        }
    },
    stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
        if (!value)
            return '';
        const buf = value; // checked earlier by binary.identify()
        let str;
        if (typeof node_buffer.Buffer === 'function') {
            str =
                buf instanceof node_buffer.Buffer
                    ? buf.toString('base64')
                    : node_buffer.Buffer.from(buf.buffer).toString('base64');
        }
        else if (typeof btoa === 'function') {
            let s = '';
            for (let i = 0; i < buf.length; ++i)
                s += String.fromCharCode(buf[i]);
            str = btoa(s);
        }
        else {
            throw new Error('This environment does not support writing binary tags; either Buffer or btoa is required');
        }
        type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
        if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
            const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
            const n = Math.ceil(str.length / lineWidth);
            const lines = new Array(n);
            for (let i = 0, o = 0; i < n; ++i, o += lineWidth) {
                lines[i] = str.substr(o, lineWidth);
            }
            str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? '\n' : ' ');
        }
        return stringifyString.stringifyString({ comment, type, value: str }, ctx, onComment, onChompKeep);
    }
};

exports.binary = binary;


/***/ }),

/***/ 88398:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);

function boolStringify({ value, source }, ctx) {
    const boolObj = value ? trueTag : falseTag;
    if (source && boolObj.test.test(source))
        return source;
    return value ? ctx.options.trueStr : ctx.options.falseStr;
}
const trueTag = {
    identify: value => value === true,
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
    resolve: () => new Scalar.Scalar(true),
    stringify: boolStringify
};
const falseTag = {
    identify: value => value === false,
    default: true,
    tag: 'tag:yaml.org,2002:bool',
    test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
    resolve: () => new Scalar.Scalar(false),
    stringify: boolStringify
};

exports.falseTag = falseTag;
exports.trueTag = trueTag;


/***/ }),

/***/ 35782:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);
var stringifyNumber = __webpack_require__(28689);

const floatNaN = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
    resolve: (str) => str.slice(-3).toLowerCase() === 'nan'
        ? NaN
        : str[0] === '-'
            ? Number.NEGATIVE_INFINITY
            : Number.POSITIVE_INFINITY,
    stringify: stringifyNumber.stringifyNumber
};
const floatExp = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'EXP',
    test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
    resolve: (str) => parseFloat(str.replace(/_/g, '')),
    stringify(node) {
        const num = Number(node.value);
        return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
    }
};
const float = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
    resolve(str) {
        const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, '')));
        const dot = str.indexOf('.');
        if (dot !== -1) {
            const f = str.substring(dot + 1).replace(/_/g, '');
            if (f[f.length - 1] === '0')
                node.minFractionDigits = f.length;
        }
        return node;
    },
    stringify: stringifyNumber.stringifyNumber
};

exports.float = float;
exports.floatExp = floatExp;
exports.floatNaN = floatNaN;


/***/ }),

/***/ 10873:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var stringifyNumber = __webpack_require__(28689);

const intIdentify = (value) => typeof value === 'bigint' || Number.isInteger(value);
function intResolve(str, offset, radix, { intAsBigInt }) {
    const sign = str[0];
    if (sign === '-' || sign === '+')
        offset += 1;
    str = str.substring(offset).replace(/_/g, '');
    if (intAsBigInt) {
        switch (radix) {
            case 2:
                str = `0b${str}`;
                break;
            case 8:
                str = `0o${str}`;
                break;
            case 16:
                str = `0x${str}`;
                break;
        }
        const n = BigInt(str);
        return sign === '-' ? BigInt(-1) * n : n;
    }
    const n = parseInt(str, radix);
    return sign === '-' ? -1 * n : n;
}
function intStringify(node, radix, prefix) {
    const { value } = node;
    if (intIdentify(value)) {
        const str = value.toString(radix);
        return value < 0 ? '-' + prefix + str.substr(1) : prefix + str;
    }
    return stringifyNumber.stringifyNumber(node);
}
const intBin = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'BIN',
    test: /^[-+]?0b[0-1_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
    stringify: node => intStringify(node, 2, '0b')
};
const intOct = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'OCT',
    test: /^[-+]?0[0-7_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
    stringify: node => intStringify(node, 8, '0')
};
const int = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    test: /^[-+]?[0-9][0-9_]*$/,
    resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
    stringify: stringifyNumber.stringifyNumber
};
const intHex = {
    identify: intIdentify,
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'HEX',
    test: /^[-+]?0x[0-9a-fA-F_]+$/,
    resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
    stringify: node => intStringify(node, 16, '0x')
};

exports.int = int;
exports.intBin = intBin;
exports.intHex = intHex;
exports.intOct = intOct;


/***/ }),

/***/ 90452:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var Scalar = __webpack_require__(63301);

// If the value associated with a merge key is a single mapping node, each of
// its key/value pairs is inserted into the current mapping, unless the key
// already exists in it. If the value associated with the merge key is a
// sequence, then this sequence is expected to contain mapping nodes and each
// of these nodes is merged in turn according to its order in the sequence.
// Keys in mapping nodes earlier in the sequence override keys specified in
// later mapping nodes. -- http://yaml.org/type/merge.html
const MERGE_KEY = '<<';
const merge = {
    identify: value => value === MERGE_KEY ||
        (typeof value === 'symbol' && value.description === MERGE_KEY),
    default: 'key',
    tag: 'tag:yaml.org,2002:merge',
    test: /^<<$/,
    resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), {
        addToJSMap: addMergeToJSMap
    }),
    stringify: () => MERGE_KEY
};
const isMergeKey = (ctx, key) => (merge.identify(key) ||
    (identity.isScalar(key) &&
        (!key.type || key.type === Scalar.Scalar.PLAIN) &&
        merge.identify(key.value))) &&
    ctx?.doc.schema.tags.some(tag => tag.tag === merge.tag && tag.default);
function addMergeToJSMap(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (identity.isSeq(source))
        for (const it of source.items)
            mergeValue(ctx, map, it);
    else if (Array.isArray(source))
        for (const it of source)
            mergeValue(ctx, map, it);
    else
        mergeValue(ctx, map, source);
}
function mergeValue(ctx, map, value) {
    const source = resolveAliasValue(ctx, value);
    if (!identity.isMap(source))
        throw new Error('Merge sources must be maps or map aliases');
    const srcMap = source.toJSON(null, ctx, Map);
    for (const [key, value] of srcMap) {
        if (map instanceof Map) {
            if (!map.has(key))
                map.set(key, value);
        }
        else if (map instanceof Set) {
            map.add(key);
        }
        else if (!Object.prototype.hasOwnProperty.call(map, key)) {
            Object.defineProperty(map, key, {
                value,
                writable: true,
                enumerable: true,
                configurable: true
            });
        }
    }
    return map;
}
function resolveAliasValue(ctx, value) {
    return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
}

exports.addMergeToJSMap = addMergeToJSMap;
exports.isMergeKey = isMergeKey;
exports.merge = merge;


/***/ }),

/***/ 50303:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var toJS = __webpack_require__(74043);
var YAMLMap = __webpack_require__(84454);
var YAMLSeq = __webpack_require__(92223);
var pairs = __webpack_require__(18385);

class YAMLOMap extends YAMLSeq.YAMLSeq {
    constructor() {
        super();
        this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
        this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
        this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
        this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
        this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
        this.tag = YAMLOMap.tag;
    }
    /**
     * If `ctx` is given, the return type is actually `Map<unknown, unknown>`,
     * but TypeScript won't allow widening the signature of a child method.
     */
    toJSON(_, ctx) {
        if (!ctx)
            return super.toJSON(_);
        const map = new Map();
        if (ctx?.onCreate)
            ctx.onCreate(map);
        for (const pair of this.items) {
            let key, value;
            if (identity.isPair(pair)) {
                key = toJS.toJS(pair.key, '', ctx);
                value = toJS.toJS(pair.value, key, ctx);
            }
            else {
                key = toJS.toJS(pair, '', ctx);
            }
            if (map.has(key))
                throw new Error('Ordered maps must not include duplicate keys');
            map.set(key, value);
        }
        return map;
    }
    static from(schema, iterable, ctx) {
        const pairs$1 = pairs.createPairs(schema, iterable, ctx);
        const omap = new this();
        omap.items = pairs$1.items;
        return omap;
    }
}
YAMLOMap.tag = 'tag:yaml.org,2002:omap';
const omap = {
    collection: 'seq',
    identify: value => value instanceof Map,
    nodeClass: YAMLOMap,
    default: false,
    tag: 'tag:yaml.org,2002:omap',
    resolve(seq, onError) {
        const pairs$1 = pairs.resolvePairs(seq, onError);
        const seenKeys = [];
        for (const { key } of pairs$1.items) {
            if (identity.isScalar(key)) {
                if (seenKeys.includes(key.value)) {
                    onError(`Ordered maps must not include duplicate keys: ${key.value}`);
                }
                else {
                    seenKeys.push(key.value);
                }
            }
        }
        return Object.assign(new YAMLOMap(), pairs$1);
    },
    createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
};

exports.YAMLOMap = YAMLOMap;
exports.omap = omap;


/***/ }),

/***/ 18385:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var Pair = __webpack_require__(57165);
var Scalar = __webpack_require__(63301);
var YAMLSeq = __webpack_require__(92223);

function resolvePairs(seq, onError) {
    if (identity.isSeq(seq)) {
        for (let i = 0; i < seq.items.length; ++i) {
            let item = seq.items[i];
            if (identity.isPair(item))
                continue;
            else if (identity.isMap(item)) {
                if (item.items.length > 1)
                    onError('Each pair must have its own sequence indicator');
                const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
                if (item.commentBefore)
                    pair.key.commentBefore = pair.key.commentBefore
                        ? `${item.commentBefore}\n${pair.key.commentBefore}`
                        : item.commentBefore;
                if (item.comment) {
                    const cn = pair.value ?? pair.key;
                    cn.comment = cn.comment
                        ? `${item.comment}\n${cn.comment}`
                        : item.comment;
                }
                item = pair;
            }
            seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
        }
    }
    else
        onError('Expected a sequence for this tag');
    return seq;
}
function createPairs(schema, iterable, ctx) {
    const { replacer } = ctx;
    const pairs = new YAMLSeq.YAMLSeq(schema);
    pairs.tag = 'tag:yaml.org,2002:pairs';
    let i = 0;
    if (iterable && Symbol.iterator in Object(iterable))
        for (let it of iterable) {
            if (typeof replacer === 'function')
                it = replacer.call(iterable, String(i++), it);
            let key, value;
            if (Array.isArray(it)) {
                if (it.length === 2) {
                    key = it[0];
                    value = it[1];
                }
                else
                    throw new TypeError(`Expected [key, value] tuple: ${it}`);
            }
            else if (it && it instanceof Object) {
                const keys = Object.keys(it);
                if (keys.length === 1) {
                    key = keys[0];
                    value = it[key];
                }
                else {
                    throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
                }
            }
            else {
                key = it;
            }
            pairs.items.push(Pair.createPair(key, value, ctx));
        }
    return pairs;
}
const pairs = {
    collection: 'seq',
    default: false,
    tag: 'tag:yaml.org,2002:pairs',
    resolve: resolvePairs,
    createNode: createPairs
};

exports.createPairs = createPairs;
exports.pairs = pairs;
exports.resolvePairs = resolvePairs;


/***/ }),

/***/ 35913:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var map = __webpack_require__(47451);
var _null = __webpack_require__(73632);
var seq = __webpack_require__(1706);
var string = __webpack_require__(66464);
var binary = __webpack_require__(56083);
var bool = __webpack_require__(88398);
var float = __webpack_require__(35782);
var int = __webpack_require__(10873);
var merge = __webpack_require__(90452);
var omap = __webpack_require__(50303);
var pairs = __webpack_require__(18385);
var set = __webpack_require__(81528);
var timestamp = __webpack_require__(46752);

const schema = [
    map.map,
    seq.seq,
    string.string,
    _null.nullTag,
    bool.trueTag,
    bool.falseTag,
    int.intBin,
    int.intOct,
    int.int,
    int.intHex,
    float.floatNaN,
    float.floatExp,
    float.float,
    binary.binary,
    merge.merge,
    omap.omap,
    pairs.pairs,
    set.set,
    timestamp.intTime,
    timestamp.floatTime,
    timestamp.timestamp
];

exports.schema = schema;


/***/ }),

/***/ 81528:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var Pair = __webpack_require__(57165);
var YAMLMap = __webpack_require__(84454);

class YAMLSet extends YAMLMap.YAMLMap {
    constructor(schema) {
        super(schema);
        this.tag = YAMLSet.tag;
    }
    add(key) {
        let pair;
        if (identity.isPair(key))
            pair = key;
        else if (key &&
            typeof key === 'object' &&
            'key' in key &&
            'value' in key &&
            key.value === null)
            pair = new Pair.Pair(key.key, null);
        else
            pair = new Pair.Pair(key, null);
        const prev = YAMLMap.findPair(this.items, pair.key);
        if (!prev)
            this.items.push(pair);
    }
    /**
     * If `keepPair` is `true`, returns the Pair matching `key`.
     * Otherwise, returns the value of that Pair's key.
     */
    get(key, keepPair) {
        const pair = YAMLMap.findPair(this.items, key);
        return !keepPair && identity.isPair(pair)
            ? identity.isScalar(pair.key)
                ? pair.key.value
                : pair.key
            : pair;
    }
    set(key, value) {
        if (typeof value !== 'boolean')
            throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
        const prev = YAMLMap.findPair(this.items, key);
        if (prev && !value) {
            this.items.splice(this.items.indexOf(prev), 1);
        }
        else if (!prev && value) {
            this.items.push(new Pair.Pair(key));
        }
    }
    toJSON(_, ctx) {
        return super.toJSON(_, ctx, Set);
    }
    toString(ctx, onComment, onChompKeep) {
        if (!ctx)
            return JSON.stringify(this);
        if (this.hasAllNullValues(true))
            return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
        else
            throw new Error('Set items must all have null values');
    }
    static from(schema, iterable, ctx) {
        const { replacer } = ctx;
        const set = new this(schema);
        if (iterable && Symbol.iterator in Object(iterable))
            for (let value of iterable) {
                if (typeof replacer === 'function')
                    value = replacer.call(iterable, value, value);
                set.items.push(Pair.createPair(value, null, ctx));
            }
        return set;
    }
}
YAMLSet.tag = 'tag:yaml.org,2002:set';
const set = {
    collection: 'map',
    identify: value => value instanceof Set,
    nodeClass: YAMLSet,
    default: false,
    tag: 'tag:yaml.org,2002:set',
    createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
    resolve(map, onError) {
        if (identity.isMap(map)) {
            if (map.hasAllNullValues(true))
                return Object.assign(new YAMLSet(), map);
            else
                onError('Set items must all have null values');
        }
        else
            onError('Expected a mapping for this tag');
        return map;
    }
};

exports.YAMLSet = YAMLSet;
exports.set = set;


/***/ }),

/***/ 46752:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var stringifyNumber = __webpack_require__(28689);

/** Internal types handle bigint as number, because TS can't figure it out. */
function parseSexagesimal(str, asBigInt) {
    const sign = str[0];
    const parts = sign === '-' || sign === '+' ? str.substring(1) : str;
    const num = (n) => asBigInt ? BigInt(n) : Number(n);
    const res = parts
        .replace(/_/g, '')
        .split(':')
        .reduce((res, p) => res * num(60) + num(p), num(0));
    return (sign === '-' ? num(-1) * res : res);
}
/**
 * hhhh:mm:ss.sss
 *
 * Internal types handle bigint as number, because TS can't figure it out.
 */
function stringifySexagesimal(node) {
    let { value } = node;
    let num = (n) => n;
    if (typeof value === 'bigint')
        num = n => BigInt(n);
    else if (isNaN(value) || !isFinite(value))
        return stringifyNumber.stringifyNumber(node);
    let sign = '';
    if (value < 0) {
        sign = '-';
        value *= num(-1);
    }
    const _60 = num(60);
    const parts = [value % _60]; // seconds, including ms
    if (value < 60) {
        parts.unshift(0); // at least one : is required
    }
    else {
        value = (value - parts[0]) / _60;
        parts.unshift(value % _60); // minutes
        if (value >= 60) {
            value = (value - parts[0]) / _60;
            parts.unshift(value); // hours
        }
    }
    return (sign +
        parts
            .map(n => String(n).padStart(2, '0'))
            .join(':')
            .replace(/000000\d*$/, '') // % 60 may introduce error
    );
}
const intTime = {
    identify: value => typeof value === 'bigint' || Number.isInteger(value),
    default: true,
    tag: 'tag:yaml.org,2002:int',
    format: 'TIME',
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
    resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
    stringify: stringifySexagesimal
};
const floatTime = {
    identify: value => typeof value === 'number',
    default: true,
    tag: 'tag:yaml.org,2002:float',
    format: 'TIME',
    test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
    resolve: str => parseSexagesimal(str, false),
    stringify: stringifySexagesimal
};
const timestamp = {
    identify: value => value instanceof Date,
    default: true,
    tag: 'tag:yaml.org,2002:timestamp',
    // If the time zone is omitted, the timestamp is assumed to be specified in UTC. The time part
    // may be omitted altogether, resulting in a date format. In such a case, the time part is
    // assumed to be 00:00:00Z (start of day, UTC).
    test: RegExp('^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})' + // YYYY-Mm-Dd
        '(?:' + // time is optional
        '(?:t|T|[ \\t]+)' + // t | T | whitespace
        '([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)' + // Hh:Mm:Ss(.ss)?
        '(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?' + // Z | +5 | -03:30
        ')?$'),
    resolve(str) {
        const match = str.match(timestamp.test);
        if (!match)
            throw new Error('!!timestamp expects a date, starting with yyyy-mm-dd');
        const [, year, month, day, hour, minute, second] = match.map(Number);
        const millisec = match[7] ? Number((match[7] + '00').substr(1, 3)) : 0;
        let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
        const tz = match[8];
        if (tz && tz !== 'Z') {
            let d = parseSexagesimal(tz, false);
            if (Math.abs(d) < 30)
                d *= 60;
            date -= 60000 * d;
        }
        return new Date(date);
    },
    stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, '') ?? ''
};

exports.floatTime = floatTime;
exports.intTime = intTime;
exports.timestamp = timestamp;


/***/ }),

/***/ 34475:
/***/ ((__unused_webpack_module, exports) => {



const FOLD_FLOW = 'flow';
const FOLD_BLOCK = 'block';
const FOLD_QUOTED = 'quoted';
/**
 * Tries to keep input at up to `lineWidth` characters, splitting only on spaces
 * not followed by newlines or spaces unless `mode` is `'quoted'`. Lines are
 * terminated with `\n` and started with `indent`.
 */
function foldFlowLines(text, indent, mode = 'flow', { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
    if (!lineWidth || lineWidth < 0)
        return text;
    if (lineWidth < minContentWidth)
        minContentWidth = 0;
    const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
    if (text.length <= endStep)
        return text;
    const folds = [];
    const escapedFolds = {};
    let end = lineWidth - indent.length;
    if (typeof indentAtStart === 'number') {
        if (indentAtStart > lineWidth - Math.max(2, minContentWidth))
            folds.push(0);
        else
            end = lineWidth - indentAtStart;
    }
    let split = undefined;
    let prev = undefined;
    let overflow = false;
    let i = -1;
    let escStart = -1;
    let escEnd = -1;
    if (mode === FOLD_BLOCK) {
        i = consumeMoreIndentedLines(text, i, indent.length);
        if (i !== -1)
            end = i + endStep;
    }
    for (let ch; (ch = text[(i += 1)]);) {
        if (mode === FOLD_QUOTED && ch === '\\') {
            escStart = i;
            switch (text[i + 1]) {
                case 'x':
                    i += 3;
                    break;
                case 'u':
                    i += 5;
                    break;
                case 'U':
                    i += 9;
                    break;
                default:
                    i += 1;
            }
            escEnd = i;
        }
        if (ch === '\n') {
            if (mode === FOLD_BLOCK)
                i = consumeMoreIndentedLines(text, i, indent.length);
            end = i + indent.length + endStep;
            split = undefined;
        }
        else {
            if (ch === ' ' &&
                prev &&
                prev !== ' ' &&
                prev !== '\n' &&
                prev !== '\t') {
                // space surrounded by non-space can be replaced with newline + indent
                const next = text[i + 1];
                if (next && next !== ' ' && next !== '\n' && next !== '\t')
                    split = i;
            }
            if (i >= end) {
                if (split) {
                    folds.push(split);
                    end = split + endStep;
                    split = undefined;
                }
                else if (mode === FOLD_QUOTED) {
                    // white-space collected at end may stretch past lineWidth
                    while (prev === ' ' || prev === '\t') {
                        prev = ch;
                        ch = text[(i += 1)];
                        overflow = true;
                    }
                    // Account for newline escape, but don't break preceding escape
                    const j = i > escEnd + 1 ? i - 2 : escStart - 1;
                    // Bail out if lineWidth & minContentWidth are shorter than an escape string
                    if (escapedFolds[j])
                        return text;
                    folds.push(j);
                    escapedFolds[j] = true;
                    end = j + endStep;
                    split = undefined;
                }
                else {
                    overflow = true;
                }
            }
        }
        prev = ch;
    }
    if (overflow && onOverflow)
        onOverflow();
    if (folds.length === 0)
        return text;
    if (onFold)
        onFold();
    let res = text.slice(0, folds[0]);
    for (let i = 0; i < folds.length; ++i) {
        const fold = folds[i];
        const end = folds[i + 1] || text.length;
        if (fold === 0)
            res = `\n${indent}${text.slice(0, end)}`;
        else {
            if (mode === FOLD_QUOTED && escapedFolds[fold])
                res += `${text[fold]}\\`;
            res += `\n${indent}${text.slice(fold + 1, end)}`;
        }
    }
    return res;
}
/**
 * Presumes `i + 1` is at the start of a line
 * @returns index of last newline in more-indented block
 */
function consumeMoreIndentedLines(text, i, indent) {
    let end = i;
    let start = i + 1;
    let ch = text[start];
    while (ch === ' ' || ch === '\t') {
        if (i < start + indent) {
            ch = text[++i];
        }
        else {
            do {
                ch = text[++i];
            } while (ch && ch !== '\n');
            end = i;
            start = i + 1;
            ch = text[start];
        }
    }
    return end;
}

exports.FOLD_BLOCK = FOLD_BLOCK;
exports.FOLD_FLOW = FOLD_FLOW;
exports.FOLD_QUOTED = FOLD_QUOTED;
exports.foldFlowLines = foldFlowLines;


/***/ }),

/***/ 2148:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var anchors = __webpack_require__(71596);
var identity = __webpack_require__(41127);
var stringifyComment = __webpack_require__(59799);
var stringifyString = __webpack_require__(83069);

function createStringifyContext(doc, options) {
    const opt = Object.assign({
        blockQuote: true,
        commentString: stringifyComment.stringifyComment,
        defaultKeyType: null,
        defaultStringType: 'PLAIN',
        directives: null,
        doubleQuotedAsJSON: false,
        doubleQuotedMinMultiLineLength: 40,
        falseStr: 'false',
        flowCollectionPadding: true,
        indentSeq: true,
        lineWidth: 80,
        minContentWidth: 20,
        nullStr: 'null',
        simpleKeys: false,
        singleQuote: null,
        trailingComma: false,
        trueStr: 'true',
        verifyAliasOrder: true
    }, doc.schema.toStringOptions, options);
    let inFlow;
    switch (opt.collectionStyle) {
        case 'block':
            inFlow = false;
            break;
        case 'flow':
            inFlow = true;
            break;
        default:
            inFlow = null;
    }
    return {
        anchors: new Set(),
        doc,
        flowCollectionPadding: opt.flowCollectionPadding ? ' ' : '',
        indent: '',
        indentStep: typeof opt.indent === 'number' ? ' '.repeat(opt.indent) : '  ',
        inFlow,
        options: opt
    };
}
function getTagObject(tags, item) {
    if (item.tag) {
        const match = tags.filter(t => t.tag === item.tag);
        if (match.length > 0)
            return match.find(t => t.format === item.format) ?? match[0];
    }
    let tagObj = undefined;
    let obj;
    if (identity.isScalar(item)) {
        obj = item.value;
        let match = tags.filter(t => t.identify?.(obj));
        if (match.length > 1) {
            const testMatch = match.filter(t => t.test);
            if (testMatch.length > 0)
                match = testMatch;
        }
        tagObj =
            match.find(t => t.format === item.format) ?? match.find(t => !t.format);
    }
    else {
        obj = item;
        tagObj = tags.find(t => t.nodeClass && obj instanceof t.nodeClass);
    }
    if (!tagObj) {
        const name = obj?.constructor?.name ?? (obj === null ? 'null' : typeof obj);
        throw new Error(`Tag not resolved for ${name} value`);
    }
    return tagObj;
}
// needs to be called before value stringifier to allow for circular anchor refs
function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
    if (!doc.directives)
        return '';
    const props = [];
    const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
    if (anchor && anchors.anchorIsValid(anchor)) {
        anchors$1.add(anchor);
        props.push(`&${anchor}`);
    }
    const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
    if (tag)
        props.push(doc.directives.tagString(tag));
    return props.join(' ');
}
function stringify(item, ctx, onComment, onChompKeep) {
    if (identity.isPair(item))
        return item.toString(ctx, onComment, onChompKeep);
    if (identity.isAlias(item)) {
        if (ctx.doc.directives)
            return item.toString(ctx);
        if (ctx.resolvedAliases?.has(item)) {
            throw new TypeError(`Cannot stringify circular structure without alias nodes`);
        }
        else {
            if (ctx.resolvedAliases)
                ctx.resolvedAliases.add(item);
            else
                ctx.resolvedAliases = new Set([item]);
            item = item.resolve(ctx.doc);
        }
    }
    let tagObj = undefined;
    const node = identity.isNode(item)
        ? item
        : ctx.doc.createNode(item, { onTagObj: o => (tagObj = o) });
    tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
    const props = stringifyProps(node, tagObj, ctx);
    if (props.length > 0)
        ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
    const str = typeof tagObj.stringify === 'function'
        ? tagObj.stringify(node, ctx, onComment, onChompKeep)
        : identity.isScalar(node)
            ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep)
            : node.toString(ctx, onComment, onChompKeep);
    if (!props)
        return str;
    return identity.isScalar(node) || str[0] === '{' || str[0] === '['
        ? `${props} ${str}`
        : `${props}\n${ctx.indent}${str}`;
}

exports.createStringifyContext = createStringifyContext;
exports.stringify = stringify;


/***/ }),

/***/ 61212:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var stringify = __webpack_require__(2148);
var stringifyComment = __webpack_require__(59799);

function stringifyCollection(collection, ctx, options) {
    const flow = ctx.inFlow ?? collection.flow;
    const stringify = flow ? stringifyFlowCollection : stringifyBlockCollection;
    return stringify(collection, ctx, options);
}
function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
    const { indent, options: { commentString } } = ctx;
    const itemCtx = Object.assign({}, ctx, { indent: itemIndent, type: null });
    let chompKeep = false; // flag for the preceding node's status
    const lines = [];
    for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
            if (!chompKeep && item.spaceBefore)
                lines.push('');
            addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
            if (item.comment)
                comment = item.comment;
        }
        else if (identity.isPair(item)) {
            const ik = identity.isNode(item.key) ? item.key : null;
            if (ik) {
                if (!chompKeep && ik.spaceBefore)
                    lines.push('');
                addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
            }
        }
        chompKeep = false;
        let str = stringify.stringify(item, itemCtx, () => (comment = null), () => (chompKeep = true));
        if (comment)
            str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        if (chompKeep && comment)
            chompKeep = false;
        lines.push(blockItemPrefix + str);
    }
    let str;
    if (lines.length === 0) {
        str = flowChars.start + flowChars.end;
    }
    else {
        str = lines[0];
        for (let i = 1; i < lines.length; ++i) {
            const line = lines[i];
            str += line ? `\n${indent}${line}` : '\n';
        }
    }
    if (comment) {
        str += '\n' + stringifyComment.indentComment(commentString(comment), indent);
        if (onComment)
            onComment();
    }
    else if (chompKeep && onChompKeep)
        onChompKeep();
    return str;
}
function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
    const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
    itemIndent += indentStep;
    const itemCtx = Object.assign({}, ctx, {
        indent: itemIndent,
        inFlow: true,
        type: null
    });
    let reqNewline = false;
    let linesAtValue = 0;
    const lines = [];
    for (let i = 0; i < items.length; ++i) {
        const item = items[i];
        let comment = null;
        if (identity.isNode(item)) {
            if (item.spaceBefore)
                lines.push('');
            addCommentBefore(ctx, lines, item.commentBefore, false);
            if (item.comment)
                comment = item.comment;
        }
        else if (identity.isPair(item)) {
            const ik = identity.isNode(item.key) ? item.key : null;
            if (ik) {
                if (ik.spaceBefore)
                    lines.push('');
                addCommentBefore(ctx, lines, ik.commentBefore, false);
                if (ik.comment)
                    reqNewline = true;
            }
            const iv = identity.isNode(item.value) ? item.value : null;
            if (iv) {
                if (iv.comment)
                    comment = iv.comment;
                if (iv.commentBefore)
                    reqNewline = true;
            }
            else if (item.value == null && ik?.comment) {
                comment = ik.comment;
            }
        }
        if (comment)
            reqNewline = true;
        let str = stringify.stringify(item, itemCtx, () => (comment = null));
        reqNewline || (reqNewline = lines.length > linesAtValue || str.includes('\n'));
        if (i < items.length - 1) {
            str += ',';
        }
        else if (ctx.options.trailingComma) {
            if (ctx.options.lineWidth > 0) {
                reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) +
                    (str.length + 2) >
                    ctx.options.lineWidth);
            }
            if (reqNewline) {
                str += ',';
            }
        }
        if (comment)
            str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
        lines.push(str);
        linesAtValue = lines.length;
    }
    const { start, end } = flowChars;
    if (lines.length === 0) {
        return start + end;
    }
    else {
        if (!reqNewline) {
            const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
            reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
        }
        if (reqNewline) {
            let str = start;
            for (const line of lines)
                str += line ? `\n${indentStep}${indent}${line}` : '\n';
            return `${str}\n${indent}${end}`;
        }
        else {
            return `${start}${fcPadding}${lines.join(' ')}${fcPadding}${end}`;
        }
    }
}
function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
    if (comment && chompKeep)
        comment = comment.replace(/^\n+/, '');
    if (comment) {
        const ic = stringifyComment.indentComment(commentString(comment), indent);
        lines.push(ic.trimStart()); // Avoid double indent on first line
    }
}

exports.stringifyCollection = stringifyCollection;


/***/ }),

/***/ 59799:
/***/ ((__unused_webpack_module, exports) => {



/**
 * Stringifies a comment.
 *
 * Empty comment lines are left empty,
 * lines consisting of a single space are replaced by `#`,
 * and all other lines are prefixed with a `#`.
 */
const stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, '#');
function indentComment(comment, indent) {
    if (/^\n+$/.test(comment))
        return comment.substring(1);
    return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
}
const lineComment = (str, indent, comment) => str.endsWith('\n')
    ? indentComment(comment, indent)
    : comment.includes('\n')
        ? '\n' + indentComment(comment, indent)
        : (str.endsWith(' ') ? '' : ' ') + comment;

exports.indentComment = indentComment;
exports.lineComment = lineComment;
exports.stringifyComment = stringifyComment;


/***/ }),

/***/ 6829:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var stringify = __webpack_require__(2148);
var stringifyComment = __webpack_require__(59799);

function stringifyDocument(doc, options) {
    const lines = [];
    let hasDirectives = options.directives === true;
    if (options.directives !== false && doc.directives) {
        const dir = doc.directives.toString(doc);
        if (dir) {
            lines.push(dir);
            hasDirectives = true;
        }
        else if (doc.directives.docStart)
            hasDirectives = true;
    }
    if (hasDirectives)
        lines.push('---');
    const ctx = stringify.createStringifyContext(doc, options);
    const { commentString } = ctx.options;
    if (doc.commentBefore) {
        if (lines.length !== 1)
            lines.unshift('');
        const cs = commentString(doc.commentBefore);
        lines.unshift(stringifyComment.indentComment(cs, ''));
    }
    let chompKeep = false;
    let contentComment = null;
    if (doc.contents) {
        if (identity.isNode(doc.contents)) {
            if (doc.contents.spaceBefore && hasDirectives)
                lines.push('');
            if (doc.contents.commentBefore) {
                const cs = commentString(doc.contents.commentBefore);
                lines.push(stringifyComment.indentComment(cs, ''));
            }
            // top-level block scalars need to be indented if followed by a comment
            ctx.forceBlockIndent = !!doc.comment;
            contentComment = doc.contents.comment;
        }
        const onChompKeep = contentComment ? undefined : () => (chompKeep = true);
        let body = stringify.stringify(doc.contents, ctx, () => (contentComment = null), onChompKeep);
        if (contentComment)
            body += stringifyComment.lineComment(body, '', commentString(contentComment));
        if ((body[0] === '|' || body[0] === '>') &&
            lines[lines.length - 1] === '---') {
            // Top-level block scalars with a preceding doc marker ought to use the
            // same line for their header.
            lines[lines.length - 1] = `--- ${body}`;
        }
        else
            lines.push(body);
    }
    else {
        lines.push(stringify.stringify(doc.contents, ctx));
    }
    if (doc.directives?.docEnd) {
        if (doc.comment) {
            const cs = commentString(doc.comment);
            if (cs.includes('\n')) {
                lines.push('...');
                lines.push(stringifyComment.indentComment(cs, ''));
            }
            else {
                lines.push(`... ${cs}`);
            }
        }
        else {
            lines.push('...');
        }
    }
    else {
        let dc = doc.comment;
        if (dc && chompKeep)
            dc = dc.replace(/^\n+/, '');
        if (dc) {
            if ((!chompKeep || contentComment) && lines[lines.length - 1] !== '')
                lines.push('');
            lines.push(stringifyComment.indentComment(commentString(dc), ''));
        }
    }
    return lines.join('\n') + '\n';
}

exports.stringifyDocument = stringifyDocument;


/***/ }),

/***/ 28689:
/***/ ((__unused_webpack_module, exports) => {



function stringifyNumber({ format, minFractionDigits, tag, value }) {
    if (typeof value === 'bigint')
        return String(value);
    const num = typeof value === 'number' ? value : Number(value);
    if (!isFinite(num))
        return isNaN(num) ? '.nan' : num < 0 ? '-.inf' : '.inf';
    let n = Object.is(value, -0) ? '-0' : JSON.stringify(value);
    if (!format &&
        minFractionDigits &&
        (!tag || tag === 'tag:yaml.org,2002:float') &&
        /^-?\d/.test(n) &&
        !n.includes('e')) {
        let i = n.indexOf('.');
        if (i < 0) {
            i = n.length;
            n += '.';
        }
        let d = minFractionDigits - (n.length - i - 1);
        while (d-- > 0)
            n += '0';
    }
    return n;
}

exports.stringifyNumber = stringifyNumber;


/***/ }),

/***/ 59748:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);
var Scalar = __webpack_require__(63301);
var stringify = __webpack_require__(2148);
var stringifyComment = __webpack_require__(59799);

function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
    const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
    let keyComment = (identity.isNode(key) && key.comment) || null;
    if (simpleKeys) {
        if (keyComment) {
            throw new Error('With simple keys, key nodes cannot have comments');
        }
        if (identity.isCollection(key) || (!identity.isNode(key) && typeof key === 'object')) {
            const msg = 'With simple keys, collection cannot be used as a key value';
            throw new Error(msg);
        }
    }
    let explicitKey = !simpleKeys &&
        (!key ||
            (keyComment && value == null && !ctx.inFlow) ||
            identity.isCollection(key) ||
            (identity.isScalar(key)
                ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL
                : typeof key === 'object'));
    ctx = Object.assign({}, ctx, {
        allNullValues: false,
        implicitKey: !explicitKey && (simpleKeys || !allNullValues),
        indent: indent + indentStep
    });
    let keyCommentDone = false;
    let chompKeep = false;
    let str = stringify.stringify(key, ctx, () => (keyCommentDone = true), () => (chompKeep = true));
    if (!explicitKey && !ctx.inFlow && str.length > 1024) {
        if (simpleKeys)
            throw new Error('With simple keys, single line scalar must not span more than 1024 characters');
        explicitKey = true;
    }
    if (ctx.inFlow) {
        if (allNullValues || value == null) {
            if (keyCommentDone && onComment)
                onComment();
            return str === '' ? '?' : explicitKey ? `? ${str}` : str;
        }
    }
    else if ((allNullValues && !simpleKeys) || (value == null && explicitKey)) {
        str = `? ${str}`;
        if (keyComment && !keyCommentDone) {
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        }
        else if (chompKeep && onChompKeep)
            onChompKeep();
        return str;
    }
    if (keyCommentDone)
        keyComment = null;
    if (explicitKey) {
        if (keyComment)
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
        str = `? ${str}\n${indent}:`;
    }
    else {
        str = `${str}:`;
        if (keyComment)
            str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
    }
    let vsb, vcb, valueComment;
    if (identity.isNode(value)) {
        vsb = !!value.spaceBefore;
        vcb = value.commentBefore;
        valueComment = value.comment;
    }
    else {
        vsb = false;
        vcb = null;
        valueComment = null;
        if (value && typeof value === 'object')
            value = doc.createNode(value);
    }
    ctx.implicitKey = false;
    if (!explicitKey && !keyComment && identity.isScalar(value))
        ctx.indentAtStart = str.length + 1;
    chompKeep = false;
    if (!indentSeq &&
        indentStep.length >= 2 &&
        !ctx.inFlow &&
        !explicitKey &&
        identity.isSeq(value) &&
        !value.flow &&
        !value.tag &&
        !value.anchor) {
        // If indentSeq === false, consider '- ' as part of indentation where possible
        ctx.indent = ctx.indent.substring(2);
    }
    let valueCommentDone = false;
    const valueStr = stringify.stringify(value, ctx, () => (valueCommentDone = true), () => (chompKeep = true));
    let ws = ' ';
    if (keyComment || vsb || vcb) {
        ws = vsb ? '\n' : '';
        if (vcb) {
            const cs = commentString(vcb);
            ws += `\n${stringifyComment.indentComment(cs, ctx.indent)}`;
        }
        if (valueStr === '' && !ctx.inFlow) {
            if (ws === '\n' && valueComment)
                ws = '\n\n';
        }
        else {
            ws += `\n${ctx.indent}`;
        }
    }
    else if (!explicitKey && identity.isCollection(value)) {
        const vs0 = valueStr[0];
        const nl0 = valueStr.indexOf('\n');
        const hasNewline = nl0 !== -1;
        const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
        if (hasNewline || !flow) {
            let hasPropsLine = false;
            if (hasNewline && (vs0 === '&' || vs0 === '!')) {
                let sp0 = valueStr.indexOf(' ');
                if (vs0 === '&' &&
                    sp0 !== -1 &&
                    sp0 < nl0 &&
                    valueStr[sp0 + 1] === '!') {
                    sp0 = valueStr.indexOf(' ', sp0 + 1);
                }
                if (sp0 === -1 || nl0 < sp0)
                    hasPropsLine = true;
            }
            if (!hasPropsLine)
                ws = `\n${ctx.indent}`;
        }
    }
    else if (valueStr === '' || valueStr[0] === '\n') {
        ws = '';
    }
    str += ws + valueStr;
    if (ctx.inFlow) {
        if (valueCommentDone && onComment)
            onComment();
    }
    else if (valueComment && !valueCommentDone) {
        str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
    }
    else if (chompKeep && onChompKeep) {
        onChompKeep();
    }
    return str;
}

exports.stringifyPair = stringifyPair;


/***/ }),

/***/ 83069:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var Scalar = __webpack_require__(63301);
var foldFlowLines = __webpack_require__(34475);

const getFoldOptions = (ctx, isBlock) => ({
    indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
    lineWidth: ctx.options.lineWidth,
    minContentWidth: ctx.options.minContentWidth
});
// Also checks for lines starting with %, as parsing the output as YAML 1.1 will
// presume that's starting a new document.
const containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
function lineLengthOverLimit(str, lineWidth, indentLength) {
    if (!lineWidth || lineWidth < 0)
        return false;
    const limit = lineWidth - indentLength;
    const strLen = str.length;
    if (strLen <= limit)
        return false;
    for (let i = 0, start = 0; i < strLen; ++i) {
        if (str[i] === '\n') {
            if (i - start > limit)
                return true;
            start = i + 1;
            if (strLen - start <= limit)
                return false;
        }
    }
    return true;
}
function doubleQuotedString(value, ctx) {
    const json = JSON.stringify(value);
    if (ctx.options.doubleQuotedAsJSON)
        return json;
    const { implicitKey } = ctx;
    const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
    const indent = ctx.indent || (containsDocumentMarker(value) ? '  ' : '');
    let str = '';
    let start = 0;
    for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
        if (ch === ' ' && json[i + 1] === '\\' && json[i + 2] === 'n') {
            // space before newline needs to be escaped to not be folded
            str += json.slice(start, i) + '\\ ';
            i += 1;
            start = i;
            ch = '\\';
        }
        if (ch === '\\')
            switch (json[i + 1]) {
                case 'u':
                    {
                        str += json.slice(start, i);
                        const code = json.substr(i + 2, 4);
                        switch (code) {
                            case '0000':
                                str += '\\0';
                                break;
                            case '0007':
                                str += '\\a';
                                break;
                            case '000b':
                                str += '\\v';
                                break;
                            case '001b':
                                str += '\\e';
                                break;
                            case '0085':
                                str += '\\N';
                                break;
                            case '00a0':
                                str += '\\_';
                                break;
                            case '2028':
                                str += '\\L';
                                break;
                            case '2029':
                                str += '\\P';
                                break;
                            default:
                                if (code.substr(0, 2) === '00')
                                    str += '\\x' + code.substr(2);
                                else
                                    str += json.substr(i, 6);
                        }
                        i += 5;
                        start = i + 1;
                    }
                    break;
                case 'n':
                    if (implicitKey ||
                        json[i + 2] === '"' ||
                        json.length < minMultiLineLength) {
                        i += 1;
                    }
                    else {
                        // folding will eat first newline
                        str += json.slice(start, i) + '\n\n';
                        while (json[i + 2] === '\\' &&
                            json[i + 3] === 'n' &&
                            json[i + 4] !== '"') {
                            str += '\n';
                            i += 2;
                        }
                        str += indent;
                        // space after newline needs to be escaped to not be folded
                        if (json[i + 2] === ' ')
                            str += '\\';
                        i += 1;
                        start = i + 1;
                    }
                    break;
                default:
                    i += 1;
            }
    }
    str = start ? str + json.slice(start) : json;
    return implicitKey
        ? str
        : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
}
function singleQuotedString(value, ctx) {
    if (ctx.options.singleQuote === false ||
        (ctx.implicitKey && value.includes('\n')) ||
        /[ \t]\n|\n[ \t]/.test(value) // single quoted string can't have leading or trailing whitespace around newline
    )
        return doubleQuotedString(value, ctx);
    const indent = ctx.indent || (containsDocumentMarker(value) ? '  ' : '');
    const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&\n${indent}`) + "'";
    return ctx.implicitKey
        ? res
        : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
}
function quotedString(value, ctx) {
    const { singleQuote } = ctx.options;
    let qs;
    if (singleQuote === false)
        qs = doubleQuotedString;
    else {
        const hasDouble = value.includes('"');
        const hasSingle = value.includes("'");
        if (hasDouble && !hasSingle)
            qs = singleQuotedString;
        else if (hasSingle && !hasDouble)
            qs = doubleQuotedString;
        else
            qs = singleQuote ? singleQuotedString : doubleQuotedString;
    }
    return qs(value, ctx);
}
// The negative lookbehind avoids a polynomial search,
// but isn't supported yet on Safari: https://caniuse.com/js-regexp-lookbehind
let blockEndNewlines;
try {
    blockEndNewlines = new RegExp('(^|(?<!\n))\n+(?!\n|$)', 'g');
}
catch {
    blockEndNewlines = /\n+(?!\n|$)/g;
}
function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
    const { blockQuote, commentString, lineWidth } = ctx.options;
    // 1. Block can't end in whitespace unless the last line is non-empty.
    // 2. Strings consisting of only whitespace are best rendered explicitly.
    if (!blockQuote || /\n[\t ]+$/.test(value)) {
        return quotedString(value, ctx);
    }
    const indent = ctx.indent ||
        (ctx.forceBlockIndent || containsDocumentMarker(value) ? '  ' : '');
    const literal = blockQuote === 'literal'
        ? true
        : blockQuote === 'folded' || type === Scalar.Scalar.BLOCK_FOLDED
            ? false
            : type === Scalar.Scalar.BLOCK_LITERAL
                ? true
                : !lineLengthOverLimit(value, lineWidth, indent.length);
    if (!value)
        return literal ? '|\n' : '>\n';
    // determine chomping from whitespace at value end
    let chomp;
    let endStart;
    for (endStart = value.length; endStart > 0; --endStart) {
        const ch = value[endStart - 1];
        if (ch !== '\n' && ch !== '\t' && ch !== ' ')
            break;
    }
    let end = value.substring(endStart);
    const endNlPos = end.indexOf('\n');
    if (endNlPos === -1) {
        chomp = '-'; // strip
    }
    else if (value === end || endNlPos !== end.length - 1) {
        chomp = '+'; // keep
        if (onChompKeep)
            onChompKeep();
    }
    else {
        chomp = ''; // clip
    }
    if (end) {
        value = value.slice(0, -end.length);
        if (end[end.length - 1] === '\n')
            end = end.slice(0, -1);
        end = end.replace(blockEndNewlines, `$&${indent}`);
    }
    // determine indent indicator from whitespace at value start
    let startWithSpace = false;
    let startEnd;
    let startNlPos = -1;
    for (startEnd = 0; startEnd < value.length; ++startEnd) {
        const ch = value[startEnd];
        if (ch === ' ')
            startWithSpace = true;
        else if (ch === '\n')
            startNlPos = startEnd;
        else
            break;
    }
    let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
    if (start) {
        value = value.substring(start.length);
        start = start.replace(/\n+/g, `$&${indent}`);
    }
    const indentSize = indent ? '2' : '1'; // root is at -1
    // Leading | or > is added later
    let header = (startWithSpace ? indentSize : '') + chomp;
    if (comment) {
        header += ' ' + commentString(comment.replace(/ ?[\r\n]+/g, ' '));
        if (onComment)
            onComment();
    }
    if (!literal) {
        const foldedValue = value
            .replace(/\n+/g, '\n$&')
            .replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, '$1$2') // more-indented lines aren't folded
            //                ^ more-ind. ^ empty     ^ capture next empty lines only at end of indent
            .replace(/\n+/g, `$&${indent}`);
        let literalFallback = false;
        const foldOptions = getFoldOptions(ctx, true);
        if (blockQuote !== 'folded' && type !== Scalar.Scalar.BLOCK_FOLDED) {
            foldOptions.onOverflow = () => {
                literalFallback = true;
            };
        }
        const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
        if (!literalFallback)
            return `>${header}\n${indent}${body}`;
    }
    value = value.replace(/\n+/g, `$&${indent}`);
    return `|${header}\n${indent}${start}${value}${end}`;
}
function plainString(item, ctx, onComment, onChompKeep) {
    const { type, value } = item;
    const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
    if ((implicitKey && value.includes('\n')) ||
        (inFlow && /[[\]{},]/.test(value))) {
        return quotedString(value, ctx);
    }
    if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) {
        // not allowed:
        // - '-' or '?'
        // - start with an indicator character (except [?:-]) or /[?-] /
        // - '\n ', ': ' or ' \n' anywhere
        // - '#' not preceded by a non-space char
        // - end with ' ' or ':'
        return implicitKey || inFlow || !value.includes('\n')
            ? quotedString(value, ctx)
            : blockString(item, ctx, onComment, onChompKeep);
    }
    if (!implicitKey &&
        !inFlow &&
        type !== Scalar.Scalar.PLAIN &&
        value.includes('\n')) {
        // Where allowed & type not set explicitly, prefer block style for multiline strings
        return blockString(item, ctx, onComment, onChompKeep);
    }
    if (containsDocumentMarker(value)) {
        if (indent === '') {
            ctx.forceBlockIndent = true;
            return blockString(item, ctx, onComment, onChompKeep);
        }
        else if (implicitKey && indent === indentStep) {
            return quotedString(value, ctx);
        }
    }
    const str = value.replace(/\n+/g, `$&\n${indent}`);
    // Verify that output will be parsed as a string, as e.g. plain numbers and
    // booleans get parsed with those types in v1.2 (e.g. '42', 'true' & '0.9e-3'),
    // and others in v1.1.
    if (actualString) {
        const test = (tag) => tag.default && tag.tag !== 'tag:yaml.org,2002:str' && tag.test?.test(str);
        const { compat, tags } = ctx.doc.schema;
        if (tags.some(test) || compat?.some(test))
            return quotedString(value, ctx);
    }
    return implicitKey
        ? str
        : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
}
function stringifyString(item, ctx, onComment, onChompKeep) {
    const { implicitKey, inFlow } = ctx;
    const ss = typeof item.value === 'string'
        ? item
        : Object.assign({}, item, { value: String(item.value) });
    let { type } = item;
    if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
        // force double quotes on control characters & unpaired surrogates
        if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value))
            type = Scalar.Scalar.QUOTE_DOUBLE;
    }
    const _stringify = (_type) => {
        switch (_type) {
            case Scalar.Scalar.BLOCK_FOLDED:
            case Scalar.Scalar.BLOCK_LITERAL:
                return implicitKey || inFlow
                    ? quotedString(ss.value, ctx) // blocks are not valid inside flow containers
                    : blockString(ss, ctx, onComment, onChompKeep);
            case Scalar.Scalar.QUOTE_DOUBLE:
                return doubleQuotedString(ss.value, ctx);
            case Scalar.Scalar.QUOTE_SINGLE:
                return singleQuotedString(ss.value, ctx);
            case Scalar.Scalar.PLAIN:
                return plainString(ss, ctx, onComment, onChompKeep);
            default:
                return null;
        }
    };
    let res = _stringify(type);
    if (res === null) {
        const { defaultKeyType, defaultStringType } = ctx.options;
        const t = (implicitKey && defaultKeyType) || defaultStringType;
        res = _stringify(t);
        if (res === null)
            throw new Error(`Unsupported default string type ${t}`);
    }
    return res;
}

exports.stringifyString = stringifyString;


/***/ }),

/***/ 10204:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



var identity = __webpack_require__(41127);

const BREAK = Symbol('break visit');
const SKIP = Symbol('skip children');
const REMOVE = Symbol('remove node');
/**
 * Apply a visitor to an AST node or document.
 *
 * Walks through the tree (depth-first) starting from `node`, calling a
 * `visitor` function with three arguments:
 *   - `key`: For sequence values and map `Pair`, the node's index in the
 *     collection. Within a `Pair`, `'key'` or `'value'`, correspondingly.
 *     `null` for the root node.
 *   - `node`: The current node.
 *   - `path`: The ancestry of the current node.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this node, continue with next
 *     sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current node, then continue with the next one
 *   - `Node`: Replace the current node, then continue by visiting it
 *   - `number`: While iterating the items of a sequence or map, set the index
 *     of the next step. This is useful especially if the index of the current
 *     node has changed.
 *
 * If `visitor` is a single function, it will be called with all values
 * encountered in the tree, including e.g. `null` values. Alternatively,
 * separate visitor functions may be defined for each `Map`, `Pair`, `Seq`,
 * `Alias` and `Scalar` node. To define the same visitor function for more than
 * one node type, use the `Collection` (map and seq), `Value` (map, seq & scalar)
 * and `Node` (alias, map, seq & scalar) targets. Of all these, only the most
 * specific defined one will be used for each node.
 */
function visit(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
        const cd = visit_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
            node.contents = null;
    }
    else
        visit_(null, node, visitor_, Object.freeze([]));
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visit.BREAK = BREAK;
/** Do not visit the children of the current node */
visit.SKIP = SKIP;
/** Remove the current node */
visit.REMOVE = REMOVE;
function visit_(key, node, visitor, path) {
    const ctrl = callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path, ctrl);
        return visit_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== 'symbol') {
        if (identity.isCollection(node)) {
            path = Object.freeze(path.concat(node));
            for (let i = 0; i < node.items.length; ++i) {
                const ci = visit_(i, node.items[i], visitor, path);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    node.items.splice(i, 1);
                    i -= 1;
                }
            }
        }
        else if (identity.isPair(node)) {
            path = Object.freeze(path.concat(node));
            const ck = visit_('key', node.key, visitor, path);
            if (ck === BREAK)
                return BREAK;
            else if (ck === REMOVE)
                node.key = null;
            const cv = visit_('value', node.value, visitor, path);
            if (cv === BREAK)
                return BREAK;
            else if (cv === REMOVE)
                node.value = null;
        }
    }
    return ctrl;
}
/**
 * Apply an async visitor to an AST node or document.
 *
 * Walks through the tree (depth-first) starting from `node`, calling a
 * `visitor` function with three arguments:
 *   - `key`: For sequence values and map `Pair`, the node's index in the
 *     collection. Within a `Pair`, `'key'` or `'value'`, correspondingly.
 *     `null` for the root node.
 *   - `node`: The current node.
 *   - `path`: The ancestry of the current node.
 *
 * The return value of the visitor may be used to control the traversal:
 *   - `Promise`: Must resolve to one of the following values
 *   - `undefined` (default): Do nothing and continue
 *   - `visit.SKIP`: Do not visit the children of this node, continue with next
 *     sibling
 *   - `visit.BREAK`: Terminate traversal completely
 *   - `visit.REMOVE`: Remove the current node, then continue with the next one
 *   - `Node`: Replace the current node, then continue by visiting it
 *   - `number`: While iterating the items of a sequence or map, set the index
 *     of the next step. This is useful especially if the index of the current
 *     node has changed.
 *
 * If `visitor` is a single function, it will be called with all values
 * encountered in the tree, including e.g. `null` values. Alternatively,
 * separate visitor functions may be defined for each `Map`, `Pair`, `Seq`,
 * `Alias` and `Scalar` node. To define the same visitor function for more than
 * one node type, use the `Collection` (map and seq), `Value` (map, seq & scalar)
 * and `Node` (alias, map, seq & scalar) targets. Of all these, only the most
 * specific defined one will be used for each node.
 */
async function visitAsync(node, visitor) {
    const visitor_ = initVisitor(visitor);
    if (identity.isDocument(node)) {
        const cd = await visitAsync_(null, node.contents, visitor_, Object.freeze([node]));
        if (cd === REMOVE)
            node.contents = null;
    }
    else
        await visitAsync_(null, node, visitor_, Object.freeze([]));
}
// Without the `as symbol` casts, TS declares these in the `visit`
// namespace using `var`, but then complains about that because
// `unique symbol` must be `const`.
/** Terminate visit traversal completely */
visitAsync.BREAK = BREAK;
/** Do not visit the children of the current node */
visitAsync.SKIP = SKIP;
/** Remove the current node */
visitAsync.REMOVE = REMOVE;
async function visitAsync_(key, node, visitor, path) {
    const ctrl = await callVisitor(key, node, visitor, path);
    if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
        replaceNode(key, path, ctrl);
        return visitAsync_(key, ctrl, visitor, path);
    }
    if (typeof ctrl !== 'symbol') {
        if (identity.isCollection(node)) {
            path = Object.freeze(path.concat(node));
            for (let i = 0; i < node.items.length; ++i) {
                const ci = await visitAsync_(i, node.items[i], visitor, path);
                if (typeof ci === 'number')
                    i = ci - 1;
                else if (ci === BREAK)
                    return BREAK;
                else if (ci === REMOVE) {
                    node.items.splice(i, 1);
                    i -= 1;
                }
            }
        }
        else if (identity.isPair(node)) {
            path = Object.freeze(path.concat(node));
            const ck = await visitAsync_('key', node.key, visitor, path);
            if (ck === BREAK)
                return BREAK;
            else if (ck === REMOVE)
                node.key = null;
            const cv = await visitAsync_('value', node.value, visitor, path);
            if (cv === BREAK)
                return BREAK;
            else if (cv === REMOVE)
                node.value = null;
        }
    }
    return ctrl;
}
function initVisitor(visitor) {
    if (typeof visitor === 'object' &&
        (visitor.Collection || visitor.Node || visitor.Value)) {
        return Object.assign({
            Alias: visitor.Node,
            Map: visitor.Node,
            Scalar: visitor.Node,
            Seq: visitor.Node
        }, visitor.Value && {
            Map: visitor.Value,
            Scalar: visitor.Value,
            Seq: visitor.Value
        }, visitor.Collection && {
            Map: visitor.Collection,
            Seq: visitor.Collection
        }, visitor);
    }
    return visitor;
}
function callVisitor(key, node, visitor, path) {
    if (typeof visitor === 'function')
        return visitor(key, node, path);
    if (identity.isMap(node))
        return visitor.Map?.(key, node, path);
    if (identity.isSeq(node))
        return visitor.Seq?.(key, node, path);
    if (identity.isPair(node))
        return visitor.Pair?.(key, node, path);
    if (identity.isScalar(node))
        return visitor.Scalar?.(key, node, path);
    if (identity.isAlias(node))
        return visitor.Alias?.(key, node, path);
    return undefined;
}
function replaceNode(key, path, node) {
    const parent = path[path.length - 1];
    if (identity.isCollection(parent)) {
        parent.items[key] = node;
    }
    else if (identity.isPair(parent)) {
        if (key === 'key')
            parent.key = node;
        else
            parent.value = node;
    }
    else if (identity.isDocument(parent)) {
        parent.contents = node;
    }
    else {
        const pt = identity.isAlias(parent) ? 'alias' : 'scalar';
        throw new Error(`Cannot replace node with ${pt} parent`);
    }
}

exports.visit = visit;
exports.visitAsync = visitAsync;


/***/ }),

/***/ 11975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ filesUrl),
/* harmony export */   Cd: () => (/* binding */ ownSource),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   Ye: () => (/* binding */ realPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85809);



/** Tools name a file by either spelling of a path that leads through a link. */
function realPath(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path) : path;
}
/** The outermost checkout on the way from the workspace to the project, since actions/checkout takes a `path`. */
function repositoryRoot(directory) {
    const workspace = realPath(process.env.GITHUB_WORKSPACE || process.cwd());
    const parts = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInside */ ._l)(workspace, realPath(directory)) ?? "").split("/");
    const folders = parts.map((_, index) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, ...parts.slice(0, index + 1)));
    return [workspace, ...folders].find((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git"))) ?? workspace;
}
function repositoryUrl(kind, name) {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
    return server && repository && name ? `${server}/${repository}/${kind}/${name}` : undefined;
}
function runUrl() {
    return repositoryUrl("actions/runs", process.env.GITHUB_RUN_ID);
}
function filesUrl() {
    return repositoryUrl("blob", process.env.GITHUB_SHA);
}
/** The running release of this action, as npm names it. Undefined for an action in the workflow's own checkout. */
function ownSource() {
    const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref, GITHUB_SERVER_URL: server } = process.env;
    return repository && ref && server === "https://github.com" ? `github:${repository}#${ref}` : undefined;
}


/***/ }),

/***/ 33029:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ setPythonOutputs),
/* harmony export */   j: () => (/* binding */ givenSettings)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48036);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30346);
/* harmony import */ var _plan_matrix_python_choice_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72071);
/* harmony import */ var _toolchain_python_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33548);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37861);






/** The project settings among the inputs. `python-version-file` stands in for `python-version`. */
function givenSettings(inputs, log) {
    const file = inputs["python-version-file"];
    if (file === "" || inputs.given["python-version"])
        return inputs.given;
    const pythons = (0,_toolchain_python_file_js__WEBPACK_IMPORTED_MODULE_1__/* .pythonsFromFile */ .Y)((0,_inputs_js__WEBPACK_IMPORTED_MODULE_2__/* .inputPath */ .Mv)(inputs, file), log);
    return { ...inputs.given, "python-version": pythons.join("\n") };
}
/** The Pythons that the plans test, in their order. If nothing is tested, those that the checks run on. */
function plannedPythons(plans) {
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)((0,_model_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .testedCells */ .zJ)(plans.flatMap(({ cells }) => cells)).map(({ python }) => python));
}
function setPythonOutputs(plans) {
    const rank = (python) => {
        // `3.x` and a path name no version, and are more likely new than old.
        const { minor = Number.MAX_SAFE_INTEGER, isPlainCpython } = (0,_plan_matrix_python_choice_js__WEBPACK_IMPORTED_MODULE_0__/* .parsePythonChoice */ .jf)(python);
        // Other builds sort after the plain CPython of the same version.
        return minor + (isPlainCpython ? 0 : 0.5);
    };
    const pythons = plannedPythons(plans).sort((a, b) => rank(a) - rank(b));
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .setOutput */ .uH)("python-versions", JSON.stringify(pythons));
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .setOutput */ .uH)("oldest-python", pythons[0] ?? "");
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .setOutput */ .uH)("newest-python", pythons.at(-1) ?? "");
}


/***/ }),

/***/ 59768:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L9: () => (/* binding */ readWorkflows),
/* harmony export */   Zi: () => (/* binding */ parseThoseWith),
/* harmony export */   yj: () => (/* binding */ readGitHubFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
// Reads the files under .github, for what the runner does not tell a step.


function readFolder(folder, recursive) {
    const entries = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }) : [];
    return entries.flatMap((entry) => {
        const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
        if (entry.isDirectory())
            return recursive ? readFolder(path, true) : [];
        return entry.isFile() ? { text: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, "utf8"), isYaml: /\.ya?ml$/.test(entry.name) } : [];
    });
}
function readWorkflows(repository) {
    return readFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository, ".github", "workflows"), false).filter(({ isYaml }) => isYaml);
}
/** The workflows, and the actions and scripts beside them. */
function readGitHubFolder(repository) {
    return readFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(repository, ".github"), true);
}
/** Parses the YAML files that mention `word`; the parser is loaded only for them. One with errors gives undefined. */
async function parseThoseWith(word, files) {
    const chosen = files.filter(({ isYaml, text }) => isYaml && word.test(text));
    if (chosen.length === 0)
        return [];
    const { parse } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    return chosen.map(({ text }) => {
        try {
            return parse(text, { logLevel: "error" });
        }
        catch {
            return undefined;
        }
    });
}


/***/ }),

/***/ 10783:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pW: () => (/* binding */ FILES_WORD),
  UI: () => (/* binding */ filterFiles),
  FY: () => (/* binding */ findUnreadable),
  L7: () => (/* binding */ typesFromName)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/base/python-regex.js
const FLAGS = /^(?:\(\?[imsux]+\))*/;
/** An escape, a class, the start of a special group, a count without a minimum, or any other character. */
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?#[^)]*\)|\(\?P=\w+\)|\(\?P<|\{,\d+\}|./sy;
/** Escapes that Python knows, and that JavaScript would take for a plain letter. */
const FOREIGN_ESCAPE = /^\\[aNU]$/;
const WORD_CHARACTERS = "\\w\\u00c0-\\uffff";
const REPLACEMENTS = new Map([
    ["\\A", "^"],
    ["\\Z", "$"],
    ["\\z", "$"],
    ["\\w", `[${WORD_CHARACTERS}]`],
    ["(?P<", "(?<"],
]);
function translateToken(token) {
    if (token.startsWith("(?#"))
        return "";
    if (token.startsWith("(?P="))
        return `\\k<${token.slice(4, -1)}>`;
    if (token.startsWith("{,"))
        return `{0${token.slice(1)}`;
    if (!token.startsWith("["))
        return REPLACEMENTS.get(token) ?? token;
    // In Python, a `]` at the start of a class stands for itself.
    return token.replace(/^(\[\^?)\]/, "$1\\]").replace(/\\./g, (pair) => (pair === "\\w" ? WORD_CHARACTERS : pair));
}
/** What Python's `re.search` does with the pattern, on one line. Undefined where JavaScript has no equivalent. */
function translatePythonRegex(pattern) {
    const flags = FLAGS.exec(pattern)?.[0] ?? "";
    const isVerbose = flags.includes("x");
    let source = "";
    for (let at = flags.length; at < pattern.length;) {
        TOKEN.lastIndex = at;
        const token = TOKEN.exec(pattern)?.[0] ?? "";
        at += token.length;
        if (FOREIGN_ESCAPE.test(token))
            return undefined;
        if (isVerbose && token === "#")
            at = `${pattern}\n`.indexOf("\n", at);
        else if (!isVerbose || !/^\s$/.test(token))
            source += translateToken(token);
    }
    try {
        return new RegExp(source, flags.includes("i") ? "i" : "");
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/base/file-filter.js
// Which files a pre-commit hook takes.


/** The word of a command that stands for the files that its filter lets through. */
const FILES_WORD = "{files}";
const NAMES_OF_TYPE = {
    python: /\.(py|pyt|pyw|wsgi|tac)$/i,
    pyi: /\.pyi$/i,
    jupyter: /\.ipynb$/i,
    cython: /\.(pyx|pxd|pxi)$/i,
    markdown: /\.(md|markdown)$/i,
    rst: /\.rst$/i,
    toml: /\.toml$|^(uv|poetry|pdm|Cargo)\.lock$/i,
    pyproject: /^pyproject\.toml$/,
    yaml: /\.ya?ml$/i,
    json: /\.(json|ipynb)$/i,
};
/** The types that only the file itself can show. */
const TYPES_ON_DISK = ["file", "symlink", "executable", "non-executable", "text", "binary"];
function typesFromName(path) {
    const name = external_node_path_.posix.basename(path);
    return Object.entries(NAMES_OF_TYPE).flatMap(([type, names]) => (names.test(name) ? type : []));
}
/** The first pattern or type of the filter that cannot be applied. */
function findUnreadable({ files, exclude, types, typesOr, excludeTypes }) {
    const isKnown = (type) => Object.hasOwn(NAMES_OF_TYPE, type) || TYPES_ON_DISK.includes(type);
    return ([...files, ...exclude].find((pattern) => translatePythonRegex(pattern) === undefined) ??
        [...types, ...typesOr, ...excludeTypes].find((type) => !isKnown(type)));
}
/** Without `typesOf`, every path is taken for a plain text file. */
function filterFiles(paths, filter, typesOf = (path) => ["file", "text", "non-executable", ...typesFromName(path)]) {
    const { types, typesOr, excludeTypes, folder } = filter;
    const files = filter.files.map(translatePythonRegex);
    const exclude = filter.exclude.map(translatePythonRegex);
    return paths
        .filter((path) => folder === undefined || path.startsWith(`${folder}/`))
        .filter((path) => files.every((one) => one?.test(path)) && !exclude.some((one) => one?.test(path)))
        .filter((path) => {
        const own = typesOf(path);
        const has = (type) => own.includes(type);
        return types.every(has) && (typesOr.length === 0 || typesOr.some(has)) && !excludeTypes.some(has);
    });
}


/***/ }),

/***/ 56038:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** The items that share a key, in the order of their first appearance. Keys are compared as JSON. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = JSON.stringify(keyOf(item));
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return [...groups.values()];
}


/***/ }),

/***/ 50414:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ takesValueInInstall),
/* harmony export */   u: () => (/* binding */ takesValueInUv)
/* harmony export */ });
// The options of uv and pip whose value is the next word, which must not be taken for a package.
const OF_UV = new RegExp(`^(-[pwPifCcb]|--(${[
    "(no-)?extra|(no-|only-|upgrade-)?group|([a-z-]+-)?package|with(-editable|-requirements)?|from|env-file",
    "python(-platform|-preference)?|(default-)?index|(extra-)?index-url|find-links|(index|fork)-strategy",
    "keyring-provider|resolution|prerelease|exclude-newer|link-mode|config-settings?|(build-)?constraints|overrides",
    "torch-backend|cache-dir|color|allow-insecure-host|directory|project|config-file|preview-features|bump",
    "output-format",
].join("|")}))$`);
const OF_PIP = new RegExp(`^(-[rt]|--(${[
    "requirements?|(build-)?constraint|override|(no|only)-binary|upgrade-strategy|python-version|platform|target|prefix",
    "root(-user-action)?|progress-bar|(default-)?timeout|retries|trusted-host|use-(feature|deprecated)|pip-args|suffix",
].join("|")}))$`);
function takesValueInUv(option) {
    return OF_UV.test(option);
}
/** In `pip install`, `uv pip install` or `pipx install`. */
function takesValueInInstall(option) {
    return OF_UV.test(option) || OF_PIP.test(option);
}


/***/ }),

/***/ 38567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ markerHolds),
/* harmony export */   r: () => (/* binding */ isSwitchedOff)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);

const TOKEN = /"[^"]*"|'[^']*'|[()]|[<>=!~]+|not\s+in\b|[\w.]+|\S/g;
const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
const QUOTED = /^["']/;
const DEEPEST = 64;
function compareNames(left, operator, right) {
    if (operator === "==" || operator === "!=")
        return (left === right) === (operator === "==");
    return operator.endsWith("in") ? right.includes(left) === (operator === "in") : undefined;
}
function compareVersions(variable, operator, quoted, { minor, exact }) {
    const value = quoted.slice(1, -1);
    const patches = exact ? [exact] : [`3.${minor}.0`, `3.${minor}.99`];
    const versions = { python_version: [`3.${minor}`], python_full_version: patches }[variable];
    if (minor === undefined || !Array.isArray(versions) || !QUOTED.test(quoted))
        return undefined;
    if (operator.endsWith("in")) {
        return variable === "python_version"
            ? value.split(/[\s,]+/).includes(`3.${minor}`) === (operator === "in")
            : undefined;
    }
    // Only patches 0 and 99 are tried below, which cannot decide a comparison with a patch between them.
    if (!(0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.validRange)(operator + value) || (versions.length > 1 && new RegExp(`^3\\.${minor}\\.[1-9]`).test(value))) {
        return undefined;
    }
    const [first, last = first] = versions.map((version) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(version, operator + value));
    return first === last ? first : undefined;
}
function compare(left, operator, right, known) {
    const names = new Map(Object.entries(known.names ?? {}));
    const [first, second] = [left, right].map((word) => (QUOTED.test(word) ? word.slice(1, -1) : names.get(word)));
    if (first !== undefined && second !== undefined)
        return compareNames(first, operator, second);
    return QUOTED.test(left) && !operator.endsWith("in")
        ? compareVersions(right, MIRRORED[operator] ?? operator, left, known)
        : compareVersions(left, operator, right, known);
}
/** Whether a PEP 508 marker holds. */
function markerHolds(marker, known) {
    const tokens = marker.match(TOKEN) ?? [];
    let at = 0;
    const atom = (depth) => {
        if (tokens[at] === "(" && depth < DEEPEST) {
            at++;
            const answer = either(depth + 1);
            at += tokens[at] === ")" ? 1 : Number.POSITIVE_INFINITY;
            return answer;
        }
        const [left = "", operator = "", right = ""] = tokens.slice(at, at + 3);
        at += 3;
        return compare(left, operator, right, known);
    };
    /** One `decisive` answer settles a chain: true for `or`, false for `and`. */
    const chain = (word, decisive, operand) => {
        const answers = [operand()];
        while (tokens[at] === word) {
            at++;
            answers.push(operand());
        }
        if (answers.includes(decisive))
            return decisive;
        return answers.includes(undefined) ? undefined : !decisive;
    };
    const either = (depth) => chain("or", true, () => chain("and", false, () => atom(depth)));
    const answer = either(0);
    return at === tokens.length ? answer : undefined;
}
function isSwitchedOff({ marker }, minor) {
    return marker !== undefined && markerHolds(marker, { minor }) === false;
}


/***/ }),

/***/ 30346:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KI: () => (/* binding */ choosesVersions),
/* harmony export */   LL: () => (/* binding */ DURATIONS_FILE),
/* harmony export */   VC: () => (/* binding */ usesUvLock),
/* harmony export */   VS: () => (/* binding */ VENV_FOLDER),
/* harmony export */   dW: () => (/* binding */ syncsVerifyLock),
/* harmony export */   lS: () => (/* binding */ CHECKS_CELL),
/* harmony export */   r2: () => (/* binding */ MOST_JOBS),
/* harmony export */   zJ: () => (/* binding */ testedCells)
/* harmony export */ });
/** The cell of the checks that run once per plan. */
const CHECKS_CELL = "checks";
/** GitHub's limit for one matrix. A shard can be a job, so it is their limit too. */
const MOST_JOBS = 256;
/** Where `uv sync` puts the environment by hand. */
const VENV_FOLDER = ".venv";
/** Holds `FileSeconds`. A run writes it into its reports, and a plan reads it from the project's folder. */
const DURATIONS_FILE = "uv-ci-durations.json";
/** The cells that test. Where there are none, the cell of the checks. */
function testedCells(cells) {
    const tested = cells.filter(({ id }) => id !== CHECKS_CELL);
    return tested.length > 0 ? tested : cells;
}
/** Whether a cell tests versions other than the locked or the newest ones. */
function choosesVersions({ pins, resolution }) {
    return pins.length > 0 || resolution.startsWith("lowest");
}
/** Whether `uv sync` installs the cell from uv.lock. */
function usesUvLock({ resolution, install }) {
    return resolution === "locked" && install.lockFile === undefined;
}
/** Whether the sync of a cell with one of these resolutions fails on a stale lock. */
function syncsVerifyLock(resolutions, settings) {
    return resolutions.includes("locked") && !settings["sync-args"]?.some((word) => /^--(frozen|no-locked)$/.test(word));
}


/***/ }),

/***/ 92778:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ isSeconds),
/* harmony export */   Ll: () => (/* binding */ summarizeFiles),
/* harmony export */   sj: () => (/* binding */ listUnfinished)
/* harmony export */ });
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8133);

const DIGEST_LENGTH = 32;
/** Stands for a set of files, so that a report need not list the whole suite. */
function summarizeFiles(files) {
    return { digest: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)(files.toSorted(), DIGEST_LENGTH), count: files.length };
}
function listUnfinished({ given, ran }) {
    return given.filter((file) => !Object.hasOwn(ran, file));
}
function isSeconds(value) {
    return typeof value === "number" && Number.isFinite(value) && value >= 0;
}


/***/ }),

/***/ 69207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ makeCell)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/marker.js
var marker = __webpack_require__(38567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/dependency-sets.js
var dependency_sets = __webpack_require__(68822);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/python-choice.js
var python_choice = __webpack_require__(72071);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/uv-environments.js
var uv_environments = __webpack_require__(58861);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/conflicts.js
var conflicts = __webpack_require__(34250);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/install-list.js




/** What one member installs of the selected extras and groups, in the terms of `uv pip install`. */
function listMemberInstall(root, member, extras, groups) {
    const directory = (0,paths/* relativePath */.iZ)(root.directory, member.directory);
    const fromRoot = (files) => files.map((file) => external_node_path_.posix.join(directory, file));
    const own = groups.filter((name) => member.groups.has(name));
    const included = (wanted) => own
        .flatMap((name) => member.groups.get(name)?.includes ?? [])
        .flatMap(({ kind, name }) => (kind === wanted ? name : []));
    const outside = (0,data/* unique */.Am)([...own, ...included("group")]).flatMap((name) => member.groups.get(name)?.outside ?? []);
    // A group's `demo[fast]` brings nothing where the project itself is not installed.
    const ownExtras = (0,data/* unique */.Am)([...extras, ...(member.installable ? [] : included("extra"))]).filter((name) => member.hidesExtras || member.extras.has(name));
    const ofExtras = ownExtras.flatMap((name) => member.extras.get(name)?.outside?.requirements ?? []);
    const install = {
        // uv cannot read the dependencies of a Poetry project that is no package, so `member.outside` lists them.
        name: member.kind === "poetry" && !member.installable ? undefined : member.name,
        directory,
        installable: member.installable,
        extras: ownExtras,
        toolExtras: ownExtras.filter((name) => conflicts/* TOOLING */.Ns.test(name)),
        groups: own.filter((name) => !member.groups.get(name)?.outside?.alone),
    };
    return {
        members: [install],
        dependencies: {
            requirements: [...member.outside.requirements, ...ofExtras],
            files: fromRoot(member.outside.files),
        },
        development: {
            requirements: outside.flatMap(({ requirements }) => requirements),
            files: fromRoot(outside.flatMap(({ files }) => files)),
        },
    };
}
function listInstalls(project, scope, selection) {
    const names = (wanted) => selection.sets.filter(({ kind }) => kind === wanted).map(({ name }) => name);
    const [extras, groups] = [names("extra"), names("group")];
    const installs = scope.members.map((member) => listMemberInstall(project.root, member, extras, groups));
    const all = (list) => ({
        requirements: installs.flatMap((one) => one[list].requirements),
        files: installs.flatMap((one) => one[list].files),
    });
    const development = all("development");
    const install = {
        members: installs.flatMap(({ members }) => members),
        packages: scope.packages,
        dependencies: all("dependencies"),
        development: { ...development, requirements: [...development.requirements, ...selection.pinnedTools] },
        tools: selection.tools,
    };
    return { extras, groups, install };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/scope.js
var packages_scope = __webpack_require__(22049);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/flake8.js
var flake8 = __webpack_require__(87832);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/selection.js
// Which extras, groups and tools one cell gets. What the user named comes first, then what the commands need, then
// the defaults. A default is left out if it conflicts with anything before it.







/** For each tool, the packages that depend on it and so install it. */
const DEPENDENTS = {
    pytest: /^pytest-/,
    coverage: /^pytest-cov$/,
    sphinx: /^(sphinx-|furo$|myst-parser$)/,
    mkdocs: /^mkdocs(-|trings)/,
    tox: /^tox-/,
    flake8: flake8/* FLAKE8_PLUGIN */.i,
};
function declarationIn(requirements, { name }, minor) {
    const find = (is) => requirements.find((requirement) => is(requirement.name) && !(0,marker/* isSwitchedOff */.r)(requirement, minor));
    return (find((other) => other === name) ??
        find((other) => Object.hasOwn(DEPENDENTS, name) && !!DEPENDENTS[name]?.test(other)));
}
function lockedOrAny({ lock }, name) {
    const versions = lock?.get(name) ?? [];
    return versions.length === 1 ? `${name}==${versions[0]}` : name;
}
/** A tool that the cell's members do not declare. A workspace's root often does, with its plugins. */
function undeclared(project, scope, need) {
    if (need.otherwise.length === 0)
        return [];
    const { root } = project;
    const atRoot = scope.members.includes(root) ? [] : [...root.groups.values()].flatMap(({ own }) => own);
    const plugins = atRoot.filter(({ name, marker }) => name.startsWith(`${need.name}-`) && !marker);
    // The lock has a package for every system, and a marker says that only some need it.
    const hasMarker = (0,requirement/* parseRequirement */.p)(need.otherwise[0] ?? "")?.marker !== undefined;
    const isLocked = !hasMarker &&
        project.lock?.has(need.name) &&
        (need.pin === undefined || atRoot.some(({ name }) => name === need.name));
    return [
        ...(isLocked ? [lockedOrAny(project, need.name)] : need.otherwise),
        ...plugins.map(({ name }) => lockedOrAny(project, name)),
    ];
}
function selectPackages(project, scope, { required, needs, defaults, minor, locked }) {
    const sets = (0,data/* unique */.Am)(required);
    const fits = (set) => (0,packages_scope/* conflictAmong */.jr)(scope, [...sets, set]) === undefined;
    const dependencies = scope.members.flatMap((member) => member.dependencies);
    const tools = [];
    const pinnedTools = [];
    // Of the groups that have a tool, one that is wanted anyway, else the smallest.
    const rank = (set) => (defaults.includes(set) ? 0 : set.requirements.length);
    const candidates = [...scope.sets.values()].sort((a, b) => rank(a) - rank(b));
    for (const need of needs) {
        const held = declarationIn([...dependencies, ...sets.flatMap(({ requirements }) => requirements)], need, minor);
        const source = held
            ? undefined
            : candidates.find((one) => declarationIn(one.requirements, need, minor) && fits(one));
        if (source)
            sets.push(source);
        const declaration = held ?? declarationIn(source?.requirements ?? [], need, minor);
        if (declaration === undefined)
            tools.push(...undeclared(project, scope, need));
        else if (!locked && need.pin && declaration.name === need.name && !declaration.url) {
            if (!(0,pep440.satisfies)(need.pin.version, declaration.specifier))
                continue;
            tools.push(...need.otherwise);
            pinnedTools.push(...need.otherwise.slice(0, 1));
        }
    }
    for (const set of defaults)
        if (!sets.includes(set) && fits(set))
            sets.push(set);
    sets.sort((a, b) => ((0,dependency_sets/* setKey */.q)(a) < (0,dependency_sets/* setKey */.q)(b) ? -1 : 1));
    return { sets, tools: (0,data/* unique */.Am)(tools), pinnedTools: (0,data/* unique */.Am)(pinnedTools) };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/sync-args.js
var sync_args = __webpack_require__(57138);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/make-cell.js










/** Warns when a selected group or extra includes an extra that this variant is meant to be tested without. */
function warnOfIncludedExtras({ settings, notes }, { id, axes, variant }, selected) {
    if (settings.values.extras === undefined || id === plan/* CHECKS_CELL */.lS)
        return;
    const wanted = new Set([...variant.required, ...variant.wanted].flatMap((set) => [(0,dependency_sets/* setKey */.q)(set), ...set.brings]));
    const others = axes.variants.flatMap(({ required }) => required);
    const extras = variant.labels.extras === "none" ? [...axes.scope.sets.values()] : others;
    for (const extra of extras.filter((one) => one.kind === "extra" && !wanted.has((0,dependency_sets/* setKey */.q)(one)) && !selected.includes(one))) {
        const includer = selected.find(({ brings }) => brings.has((0,dependency_sets/* setKey */.q)(extra)));
        if (includer === undefined)
            continue;
        notes.warnings.push(`The cells of the variant "${variant.labels.extras}" have the ${extra.name} extra too, because the ${includer.name} ${includer.kind} includes it.`);
    }
}
/** Undefined for a cell with no variant and no hardware build. The `checks` cell does not test its variant, so it lists nothing. */
function listVariantContents({ id, variant }, selected, hardware) {
    if (variant.labels.extras === "" && variant.labels.groups === "" && hardware.length === 0)
        return undefined;
    const own = id === plan/* CHECKS_CELL */.lS ? [] : selected.filter((one) => [...variant.required, ...variant.wanted].includes(one));
    const names = (wanted) => own.filter(({ kind }) => kind === wanted).map(({ name }) => name);
    const packages = (0,data/* unique */.Am)(own.flatMap(({ requirements }) => requirements.map(({ name }) => name)));
    return { extras: names("extra"), groups: names("group"), packages };
}
/** The cell that runs the commands for one entry of the matrix, or why it is dropped. */
function makeCell(planning, entry, commands) {
    const { project, settings, context, whole } = planning;
    const { id, python, variant, pins, resolution } = entry;
    const { scope, defaults } = entry.axes;
    const asked = commands.flatMap(({ sets, check }) => sets.map((set) => (0,packages_scope/* findNamedSet */.NS)(whole, set, `The ${check} check`)));
    const unsupported = (0,uv_environments/* whyNotSystem */.T)(project, context) ?? (0,uv_environments/* whyNotPython */.K)(project, python, context);
    if (unsupported)
        return { id, reason: unsupported };
    const required = [...variant.required, ...asked.flatMap((set) => scope.sets.get((0,dependency_sets/* setKey */.q)(set)) ?? [])];
    const clash = (0,packages_scope/* conflictAmong */.jr)(scope, required);
    if (clash)
        return { id, reason: `tool.uv.conflicts keeps the ${clash.join(" and the ")} apart.` };
    const isEmpty = variant.named.every(({ own }) => own.length > 0 && own.every((one) => (0,marker/* isSwitchedOff */.r)(one, python.minor)));
    if (variant.named.length > 0 && isEmpty) {
        const names = variant.named.map(dependency_sets/* setKey */.q).join(" and the ");
        return { id, reason: `Markers switch off every requirement of the ${names} on Python ${python.request}.` };
    }
    const hardware = defaults.hardware.filter(({ kind }) => variant.labels[`${kind}s`] !== "none");
    const typing = commands.some(({ check }) => check === "typecheck") ? defaults.typing : [];
    const selection = selectPackages(project, scope, {
        required,
        needs: (0,data/* distinct */.dM)(commands.flatMap(({ needs }) => needs)),
        defaults: [...hardware, ...defaults.always, ...variant.wanted, ...typing],
        minor: python.minor,
        locked: resolution === "locked",
    });
    const limits = selection.sets.flatMap((set) => [...new Set(set.requiresPython)].map((range) => ({ range, owner: `The ${set.name} ${set.kind}` })));
    const fitted = (0,python_choice/* fitPython */.yl)(python, [...planning.limits, ...limits]);
    if ("reason" in fitted)
        return { id, reason: fitted.reason };
    warnOfIncludedExtras(planning, entry, selection.sets);
    const contents = listInstalls(project, scope, selection);
    if (resolution === "locked" && project.otherLock)
        contents.install.lockFile = project.otherLock;
    const isSynced = resolution === "locked" && !project.otherLock;
    return {
        id,
        python: fitted.request,
        ...(fitted.narrowed && { narrowedPython: fitted.narrowed }),
        pythonInferred: !settings.values["python-version"] && !(id === plan/* CHECKS_CELL */.lS && settings.values["checks-python"]),
        ...(scope.package && { package: scope.package }),
        variant: variant.labels,
        variantContents: listVariantContents(entry, selection.sets, hardware),
        ...(isSynced ? contents : (0,sync_args/* withSyncArgs */.z)(contents, settings.values["sync-args"] ?? [], scope.members)),
        pins,
        resolution,
        allowFailure: false,
    };
}


/***/ }),

/***/ 40049:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ makeTestCells),
/* harmony export */   p: () => (/* binding */ noCellsError)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51542);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56038);
/* harmony import */ var _make_cell_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69207);




const MOST_REASONS_SHOWN = 5;
function noCellsError(what, dropped) {
    const firstOfEach = new Map(dropped.toReversed().map(({ id, reason }) => [reason, `${id}: ${reason}`]));
    const reasons = [...firstOfEach.values()].toReversed().slice(0, MOST_REASONS_SHOWN);
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb([`${what}, so there is nothing to run. Change the settings that these name:`, ...reasons].join("\n  "));
}
/** The cells that can be installed and that the user wants, and the Pythons that are left for the checks cell. */
function makeTestCells(planning, entries, filters, all) {
    const { notes, settings } = planning;
    const byPackage = new Map((0,_base_group_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(all, (command) => command.package ?? "").map((own) => [own[0].package ?? "", own]));
    const made = entries.map((entry) => {
        const commands = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([entry.axes.scope.package ?? "", ""]).flatMap((name) => byPackage.get(name) ?? []);
        const cell = (0,_make_cell_js__WEBPACK_IMPORTED_MODULE_0__/* .makeCell */ .R)(planning, entry, commands);
        const idle = all.length > 0 && commands.length === 0 ? "That member has neither tests nor code." : undefined;
        const unfit = "reason" in cell ? cell.reason : idle;
        return { entry, cell, commands, unfit, reason: filters.whyNot(entry.id) ?? unfit };
    });
    const dropped = made.flatMap(({ entry, reason }) => (reason ? [{ id: entry.id, reason }] : []));
    const wanted = made.filter(({ entry }) => filters.whyNot(entry.id) === undefined);
    const remaining = made.filter(({ reason }) => reason === undefined);
    if (all.length > 0)
        notes.dropped.push(...dropped);
    // Only the user may leave out all the tests. If the planner dropped them, the run would pass untested.
    if (all.length > 0 && wanted.length > 0 && remaining.length === 0)
        throw noCellsError("No test cell is left", dropped);
    const pythons = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)((remaining.length > 0 ? remaining : made).map(({ entry }) => entry.python));
    for (const { entry, unfit } of all.length > 0 && settings.values["python-version"] ? wanted : []) {
        if (unfit && !pythons.includes(entry.python))
            notes.warnings.push(`Python ${entry.python.request} is not tested: ${unfit}`);
    }
    const planned = remaining.flatMap(({ cell, commands }) => "reason" in cell || all.length === 0 ? [] : [{ cell, commands }]);
    return { planned, pythons };
}


/***/ }),

/***/ 65159:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ chooseChecks)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(44265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var types = __webpack_require__(8856);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/collection.js
var collection = __webpack_require__(59667);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(71112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(85453);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/unwrap.js
var unwrap = __webpack_require__(45322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(70500);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/default-sets.js
var default_sets = __webpack_require__(54068);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(53793);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/build-check.js




const BUILDERS = /^(uv|build|pyproject-build|hatch|flit|poetry|pdm|maturin|twine|pip|make|just)$/;
/** Whether the commands test a built distribution, and do not build one. */
function areSmokeTests(commands) {
    const call = (0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(commands[0] ?? []).command);
    const tool = (0,registry/* findTool */.SG)(call);
    return !BUILDERS.test(call.program) && (tool === undefined || tool.uses?.test !== undefined);
}
function parseSmokeTest(written) {
    const { launcher, command: inner, requirements } = (0,unwrap/* unwrap */.o)(written);
    const { program } = (0,command_call/* parseCall */.Mf)(inner.slice(0, 1));
    const start = launcher.length > 0 && program.endsWith(".py") ? ["python", program] : [program];
    const command = [...start, ...inner.slice(1)];
    const call = (0,command_call/* parseCall */.Mf)(command);
    const own = requirements.map(({ text }) => text);
    if (call.program !== "pytest")
        return { command, requirements: own };
    // pytest's cache would land in the checkout.
    return { command: (0,command_call/* withOptions */.tq)(call, "-p", "no:cacheprovider"), requirements: ["pytest", ...own] };
}
function importNames({ name, imports }) {
    if (imports.length > 0)
        return imports.map((found) => found.name);
    return name ? [name.replaceAll("-", "_")] : [];
}
/** The step that builds every package in the target and tests each distribution alone. None without a package. */
function planBuildCheck({ project, covered }, smokeTests) {
    const distributions = covered
        .filter(({ installable }) => installable)
        .map((member) => ({
        name: member.name,
        directory: (0,paths/* relativePath */.iZ)(project.main.directory, member.directory),
        imports: importNames(member),
    }));
    if (distributions.length === 0)
        return [];
    return [
        {
            check: "build",
            tool: "uv",
            command: ["uv", "build"],
            directory: ".",
            distributions,
            ...(smokeTests && { trials: smokeTests.map(parseSmokeTest) }),
            eachCell: false,
            needs: [{ name: "twine", otherwise: ["twine"] }],
            sets: [],
            standalone: "twine",
        },
    ];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/env-prefix.js



/** uv-ci sets these for a step or fills them in, or they would steer a `uv run` in front of `env`. */
const STAYS_WITH_ENV = /^(UV_\w+|PATH|VIRTUAL_ENV|COVERAGE_FILE)=|\{scratch\}/;
/** The command without `env`, and the variables that it set. Behind `env`, a tool would be neither measured nor read. */
function splitVariables(written) {
    const { launcher, command, uv } = (0,unwrap/* unwrap */.o)(written);
    const start = command.findIndex((word, at) => at > 0 && !/^\w+=/.test(word));
    const [assignments, rest] = [command.slice(1, start), command.slice(start)];
    const canMove = command[0] === "env" &&
        start > 1 &&
        uv?.subcommand !== "tool run" &&
        !assignments.some((word) => STAYS_WITH_ENV.test(word)) &&
        (0,registry/* findTool */.SG)((0,command_call/* parseCall */.Mf)(rest)) !== undefined;
    if (!canMove)
        return { command: written };
    return {
        command: [...launcher, ...rest],
        variables: Object.fromEntries(assignments.map((word) => word.split(/=(.*)/s, 2))),
    };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/dependency-sets.js
var dependency_sets = __webpack_require__(68822);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/requirements.js
var metadata_requirements = __webpack_require__(96799);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/stated.js
var stated = __webpack_require__(52960);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/test-task.js
var test_task = __webpack_require__(22501);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/venv-options.js
var venv_options = __webpack_require__(36916);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(17567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/evidence.js
var evidence = __webpack_require__(92590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var coverage = __webpack_require__(70089);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/script.js
var project_script = __webpack_require__(69770);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/uv-run.js
// Whether a written `uv run` has to run, or whether the cell has already done all that it would do.






/** Options that do nothing once the cell's environment holds the extras and groups that they name. */
const DONE_BY_THE_CELL = /^(-[qm]|--((all-|no-)?(extra|group)s?|only-group|(no-|only-)?dev|no-default-groups|all-packages|no-sync|active|offline|quiet|no-progress|module))$/;
function isDoneByTheCell(option, { lock }) {
    if (option === "--frozen")
        return lock !== "none";
    return option === "--locked" ? lock === "verified" : DONE_BY_THE_CELL.test(option);
}
/** The command that does in the cell's environment just what `uv run` would. Undefined where there is none. */
function directCommand({ uv, command }, checkContext) {
    if (uv?.subcommand !== "run" || checkContext.followsScript || checkContext.options.variables.UV_ENV_FILE)
        return undefined;
    if (!uv.options.every(({ name }) => isDoneByTheCell(name, checkContext)))
        return undefined;
    const [program = ""] = command;
    // uv also runs folders, archives and addresses as Python.
    if (!program.endsWith(".py"))
        return /^[\w-]+(\d\.\d+)?$/.test(program) ? command : undefined;
    const script = (0,external_node_path_.resolve)(checkContext.target.member.directory, program);
    return (0,external_node_fs_.existsSync)(script) && !(0,project_script/* hasInlineMetadata */.T)(script) ? ["python", ...command] : undefined;
}
/** A written command, without its `uv run` where that would change nothing. */
function splitLauncher(written, checkContext) {
    // By hand `.venv` is the environment that `uv sync` made, and here the cell's comes first on PATH.
    const program = (written[0] ?? "").replace(/^(\.\/)?\.venv\/(bin|Scripts)\//, "");
    const unwrapped = (0,unwrap/* unwrap */.o)([program, ...written.slice(1)]);
    const python = unwrapped.uv?.options.find(({ name }) => name === "-p" || name === "--python");
    if (python && unwrapped.uv?.subcommand === "run") {
        throw new errors/* UsageError */.eb(`The ${checkContext.check} check: "${(0,base_command/* quoteCommand */.ch)(written)}" has ${python.name} after uv, but a command runs in its cell's environment. Leave the option out, and choose the Python with python-version.`);
    }
    const command = directCommand(unwrapped, checkContext);
    return command ? { ...unwrapped, launcher: [], command } : unwrapped;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/plan-command.js
// One command, inferred or written, with its tool and what that needs.












function findPin(tool, target) {
    const hook = (0,evidence/* findHook */.xm)(target.project, tool.hooks ?? []);
    if (hook?.version)
        return { version: hook.version, source: target.project.hooksFile ?? evidence/* HOOKS_FILE */.OH };
    const pins = (0,stated/* statedCalls */.fA)(target, tool.name).flatMap(({ requirements, source }) => requirements.flatMap(({ name, specifier }) => name === tool.name && /^==[\w.]+$/.test(specifier) ? [{ version: specifier.slice(2), source }] : []));
    return pins[0];
}
/** The plugins and stubs that the project installs where it runs the tool. */
function findCompanions(tool, target) {
    const isCompanion = ({ name }) => name.startsWith(`${tool.name}-`) || (tool.uses?.typecheck !== undefined && /^types-|-stubs$/.test(name));
    return (0,stated/* statedCalls */.fA)(target, tool.name).flatMap(({ requirements }) => requirements.filter(isCompanion).map(({ text }) => text));
}
function requireTool(tool, target) {
    const requirement = (0,base_requirement/* parseRequirement */.p)(tool.package ?? "");
    if (requirement === undefined)
        return [];
    const pin = findPin(tool, target);
    const additional = (0,evidence/* findHook */.xm)(target.project, tool.hooks ?? [])?.additionalDependencies ?? findCompanions(tool, target);
    const otherwise = [`${requirement.text}${pin ? `==${pin.version}` : ""}`, ...additional.filter(base_requirement/* parseRequirement */.p)];
    return [{ name: requirement.name, otherwise, ...(pin && { pin }) }];
}
/** Any other program is looked for in the project's groups, and never installed on a guess. */
function listRequiredTools({ head, program }, tool, target) {
    const guess = (0,names/* isValidName */.uV)(program) ? [{ name: (0,names/* normalizeName */.Pc)(program), otherwise: [] }] : [];
    return [
        ...(head.includes("coverage") ? requireTool(coverage/* coverage */.vk, target) : []),
        ...(tool ? requireTool(tool, target) : guess),
    ];
}
function planCommand(written, checkContext, directory) {
    const { check, eachCell, target, options } = checkContext;
    const { command: plain, variables } = splitVariables(written);
    const { launcher, command, uv, sets, allOf, requirements } = splitLauncher(plain, checkContext);
    const isScript = launcher.length === 0 && command[0]?.endsWith("manage.py");
    const call = (0,command_call/* parseCall */.Mf)(isScript ? ["python", ...command] : command);
    const tool = (0,registry/* findTool */.SG)(call);
    // uvx makes an environment of its own, which needs nothing of the cell's and has no coverage.py.
    const isIsolated = uv?.subcommand === "tool run";
    const measures = options.coverage && check === "test" && !isIsolated;
    const own = { ...options, coverage: measures, variables: { ...options.variables, ...variables } };
    const { needs = [], ...adjusted } = tool?.adjust?.(call, own, target) ?? { command: [...call.head, ...call.args] };
    const venvOptions = tool ? (0,venv_options/* configuredVenvOptions */.C)(tool, target) : [];
    const standalone = launcher.length === 0 && call.head.length === 1 && tool?.isStandalone?.(target, call.args);
    const isProvided = ({ name }) => isIsolated || (!own.coverage && requirements.some((requirement) => requirement.name === name));
    const everySet = (kind) => target.covered.flatMap((member) => [...member[`${kind}s`].keys()].map((name) => ({ kind, name })));
    // `uv run --package` and its like look for extras and groups in another project than the cell's.
    const isElsewhere = uv !== undefined && (0,uv_arguments/* hasUvOption */.h8)(uv, "--package", "--project", "--directory", "--isolated");
    return {
        check,
        tool: tool?.name ?? (command[0]?.endsWith(".py") ? "python" : (0,command_call/* parseCall */.Mf)(command.slice(0, 1)).program),
        ...adjusted,
        command: [...launcher, ...adjusted.command],
        ...(variables && { variables }),
        ...(venvOptions.length > 0 && { configuredArgs: venvOptions }),
        directory: (0,paths/* relativePath */.iZ)(target.project.main.directory, directory ?? target.member.directory),
        eachCell,
        needs: [...listRequiredTools(call, tool, target), ...needs].filter((need) => !isProvided(need)),
        sets: isElsewhere ? [] : [...sets, ...allOf.flatMap(everySet)],
        ...(standalone && { standalone: tool?.name }),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/from-task.js
// The variables and packages that an inferred command takes over from the task that states it.








/** What makes environments. A cell has its own. */
const INSTALLERS = /^(pip|uv|tox(-.+)?|nox(-.+)?|poetry|pdm|hatch|pre-commit(-uv)?)$/;
function findCalls(tool, command, { check, target }) {
    if (check === "test")
        return (0,test_task/* findTestCalls */.Fz)(target, (call) => (0,registry/* findTool */.SG)(call) === tool);
    const calls = check === "typecheck" ? (0,stated/* statedCalls */.fA)(target, tool.name) : [];
    const copied = calls.filter(({ args }) => args.every((word, at) => command[at + 1] === word));
    return copied.toSorted((a, b) => b.args.length - a.args.length).slice(0, 1);
}
/** What a call's task installs. A requirements file that is known as a group counts as that group. */
function listPackages({ project, member }, { task, sets, requirements }) {
    // Beside a lock, requirements files are exports of it.
    const files = project.lock
        ? []
        : (task?.requirementFiles ?? []).filter((file) => !member.outside.files.includes(file));
    const groupOf = (file) => [...member.groups].find(([, { outside }]) => outside?.files.includes(file))?.[0];
    const others = files.filter((file) => groupOf(file) === undefined);
    return {
        sets: [...sets, ...files.flatMap((file) => groupOf(file) ?? []).map((name) => ({ kind: "group", name }))],
        requirements: [
            ...requirements,
            ...others.flatMap((file) => (0,metadata_requirements/* requirementLines */.p$)((0,text_file/* readText */.yR)((0,external_node_path_.resolve)(member.directory, file)) ?? "")),
        ],
    };
}
/** Whether every cell can have it. The matrix decides on conflicting sets, and on a kind that the user chose from. */
function suitsEveryCell({ whole, settings }, name, eachCell) {
    const set = whole.sets.get((0,dependency_sets/* setKey */.q)(name));
    if (set === undefined || whole.conflicts.flat().some((key) => set.brings.has(key)))
        return false;
    const isChosen = (key) => settings.values[key.startsWith("extra") ? "extras" : "groups"] !== undefined;
    return !eachCell || (set.requiresPython.length === 0 && ![...set.brings].some(isChosen));
}
function planInferredCommand(planning, { tool, command, directory }, checkContext) {
    const { target, options, check, eachCell } = checkContext;
    const calls = findCalls(tool, command, checkContext);
    const entries = (0,test_task/* inCommon */.$S)(calls.map((call) => Object.entries(call.variables)));
    const variables = Object.fromEntries(entries.filter(([name]) => planning.settings.values.env?.[name] === undefined));
    const withVariables = { ...options, variables: { ...options.variables, ...variables } };
    const planned = planCommand(command, { ...checkContext, options: withVariables }, directory);
    const packages = calls.map((call) => listPackages(target, call));
    const texts = (0,test_task/* inCommon */.$S)(packages.map(({ requirements }) => requirements.map(({ text }) => text)));
    const isTakenCareOf = (name) => INSTALLERS.test(name) || [...planned.needs, ...target.project.members].some((other) => other.name === name);
    // Where the environments differ in a package's version, any version will do.
    const needs = (0,test_task/* inCommon */.$S)(packages.map(({ requirements }) => requirements.map(({ name }) => name)))
        .filter((name) => !isTakenCareOf(name))
        .map((name) => {
        const shared = packages[0]?.requirements.filter((one) => one.name === name && texts.includes(one.text)) ?? [];
        return { name, otherwise: shared.length > 0 ? shared.map(({ text }) => text) : [name] };
    });
    const sets = (0,test_task/* inCommon */.$S)(packages.map((one) => one.sets)).filter((set) => suitsEveryCell(planning, set, eachCell));
    const [{ task } = { task: undefined }] = calls;
    const names = Object.keys(variables);
    if (task && names.length > 0) {
        planning.notes.reasons.push({
            topic: check,
            choice: `sets ${names.join(", ")}`,
            because: `${task.name} in ${task.source}`,
        });
    }
    return {
        ...planned,
        ...(names.length > 0 && { variables }),
        needs: [...planned.needs, ...needs],
        sets: [...planned.sets, ...sets],
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/infer-tools.js
var infer_tools = __webpack_require__(30083);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/rule-commands.js
// What an inferred tool adds to its plain commands: those of its hooks, and what each needs of the cell.


function planHookCommand(hook, checkContext, notes) {
    const { command, files, isolated, unreadable, directory } = hook;
    const planned = { ...planCommand(command, checkContext, directory), files };
    if (unreadable !== undefined) {
        const { main, hooksFile } = checkContext.target.project;
        notes.warnings.push(`${(0,paths/* relativePath */.iZ)(main.directory, `${directory}/${hooksFile}`)}: uv-ci cannot apply "${unreadable}", so ${planned.tool} runs without its hook's choice of files. Simplify that, or give ${checkContext.check} a command.`);
    }
    if (isolated === undefined)
        return planned;
    const because = `its hook runs ${planned.tool} with these alone, without the project's packages`;
    notes.reasons.push({ topic: "also installs", choice: isolated.join(" "), because });
    return { ...planned, needs: [], standaloneTools: isolated, isolated: true };
}
function planHookCommands(rule, checkContext, notes) {
    return (rule.hookCommands?.(checkContext.target) ?? []).map((hook) => planHookCommand(hook, checkContext, notes));
}
function withCellNeeds(command, rule, { target }) {
    const wanted = command.isolated ? undefined : rule.needs?.(target, command);
    if (wanted === undefined)
        return command;
    const packages = wanted.packages.filter(({ name }) => !command.needs.some((need) => need.name === name));
    return { ...command, needs: [...command.needs, ...packages], pythonMinor: wanted.pythonMinor };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/test-args.js


/** The innermost member that has the test file or folder which an argument names, and the path relative to that member. */
function findOwner({ main, members }, word) {
    const [, path = "", test = ""] = /^(.*?)(::.*)?$/s.exec(word) ?? [];
    const owners = members.flatMap((member) => {
        const way = (0,paths/* pathInside */._l)(member.directory, (0,external_node_path_.resolve)(main.directory, path));
        // A bare word may be the value of -k.
        const isPath = /[/\\]|\.py$/.test(path) && !path.startsWith("-");
        const isThere = way === "" || (way !== undefined && (way.endsWith(".py") ? member.paths.has(way) : member.paths.has(`${way}/`)));
        return isPath && isThere ? [{ member, way: `${way || "."}${test}` }] : [];
    });
    return owners.toSorted((a, b) => b.member.directory.length - a.member.directory.length)[0];
}
/** The user's arguments for tests that run in one member's folder. Undefined if they name only other members' tests. */
function testArgsIn({ project, member }, args) {
    // The value of an option such as --ignore chooses no tests, and must not rule the other members out.
    const owners = args.map((word, at) => /^(--[\w-]+|-c)$/.test(args[at - 1] ?? "") ? undefined : findOwner(project, word));
    if (owners.some(Boolean) && !owners.some((owner) => owner?.member === member))
        return undefined;
    return args.flatMap((word, at) => {
        const owner = owners[at];
        if (owner === undefined)
            return [word];
        return owner.member === member ? [owner.way] : [];
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/check-commands.js
// The commands of one check.













/** Their lines do not build on each other, so one that fails must not hide the next. */
const INDEPENDENT = ["lint", "format", "typecheck"];
const PASS_ON_AFTER_DASHES = ["tox", "nox"];
function lockStateOf({ project, settings: { values } }) {
    if (!project.lock || project.otherLock)
        return "none";
    // The lock counts as verified only if the sync of every cell checks that it is up to date.
    const isVerified = (values.resolution ?? ["locked"]).every((resolution) => (0,plan/* syncsVerifyLock */.dW)([resolution], values));
    return isVerified ? "verified" : "unverified";
}
function makeCheckContext(planning, check, eachCell, target) {
    const { settings, context } = planning;
    const testArgs = check === "test" ? (context.testArgs ?? []) : [];
    const fix = context.fix === true && ["lint", "format", "pre-commit"].includes(check);
    const variables = { ...context.variables, ...settings.values.env };
    const nonEditable = settings.values["sync-args"]?.includes("--no-editable") || (0,base_switch/* isOn */.M)(variables.UV_NO_EDITABLE);
    const keepsOwnCoverage = planning.infersCoverage === true;
    const coverage = settings.values.coverage === true || keepsOwnCoverage;
    const options = { fix, coverage, keepsOwnCoverage, testArgs, nonEditable, variables };
    return { check, eachCell, target, options, lock: lockStateOf(planning) };
}
function withTestArgs(command, { options }) {
    const isWrapper = PASS_ON_AFTER_DASHES.includes((0,unwrap/* unwrap */.o)(splitVariables(command).command).command[0] ?? "") && !command.includes("--");
    return [...command, ...(isWrapper && options.testArgs.length > 0 ? ["--"] : []), ...options.testArgs];
}
function planInferredCommands(planning, check, whole, request) {
    const { notes } = planning;
    const chosen = (0,infer_tools/* inferTools */.y7)(whole.target, check, request);
    return chosen.flatMap(({ tool, rule, target, evidence }) => {
        const isAlone = chosen.length === 1 && target.member === target.project.main;
        const testArgs = isAlone ? whole.options.testArgs : testArgsIn(target, whole.options.testArgs);
        if (testArgs === undefined)
            return [];
        const checkContext = { ...whole, target, options: { ...whole.options, testArgs } };
        notes.reasons.push({ topic: check, choice: tool.name, because: request.named?.origin ?? evidence.because });
        notes.warnings.push(...(rule.warnings?.(target, checkContext.options) ?? []));
        const commands = rule
            .commands(target, checkContext.options)
            .map((command) => planInferredCommand(planning, { tool, command: withTestArgs(command, checkContext), directory: rule.directory?.(target) }, checkContext));
        return [...planHookCommands(rule, checkContext, notes), ...commands].map((one) => withCellNeeds(one, rule, checkContext));
    });
}
/** Lines run in order. The arguments after `--` go to the test runners among them, or else to the last. */
function planWrittenCommands(planning, lines, checkContext, builtIn) {
    const origin = planning.settings.origins[builtIn ?? "custom"] ?? checkContext.check;
    const isRunner = (line) => {
        const { tool } = planCommand(line, checkContext);
        return registry/* TOOLS */.It.some(({ name, uses }) => name === tool && uses?.test);
    };
    const takers = lines.some(isRunner) ? lines.filter(isRunner) : lines.slice(-1);
    const firstScript = lines.findIndex((line) => (0,registry/* runsAnything */.P7)(planCommand(line, checkContext)));
    const commands = lines.flatMap((line, at) => {
        const followsScript = firstScript >= 0 && at > firstScript;
        const plain = planCommand(takers.includes(line) ? withTestArgs(line, checkContext) : line, {
            ...checkContext,
            followsScript,
        });
        const tool = builtIn && registry/* TOOLS */.It.find(({ name, uses }) => name === line.join(" ") && uses?.[builtIn]);
        if (!tool) {
            planning.notes.reasons.push({ topic: checkContext.check, choice: (0,base_command/* quoteCommand */.ch)(line), because: origin });
            const checker = registry/* TOOLS */.It.find(({ name }) => name === plain.tool)?.uses?.typecheck;
            return [{ ...plain, pythonMinor: checker?.needs?.(checkContext.target, plain).pythonMinor }];
        }
        return planInferredCommands(planning, builtIn, checkContext, { asked: true, named: { tool, origin } });
    });
    const after = INDEPENDENT.includes(checkContext.check) || lines.length === 1 ? "finished" : "passed";
    return commands.map((command, at) => (at === 0 ? command : { ...command, after }));
}
/** `asked` is whether the user turned the check on. */
function planBuiltInCheck(planning, check, target, asked) {
    const setting = planning.settings.values[check];
    const lines = Array.isArray(setting) ? setting : undefined;
    if (check === "build" && (lines === undefined || areSmokeTests(lines))) {
        const because = planning.settings.origins.build ?? `${planning.settings.origins.checks}`;
        planning.notes.reasons.push({ topic: check, choice: "the sdist and the wheel, each tried alone", because });
        return planBuildCheck(target, lines);
    }
    const checkContext = makeCheckContext(planning, check, check === "test", target);
    const commands = lines
        ? planWrittenCommands(planning, lines, checkContext, check)
        : planInferredCommands(planning, check, checkContext, { asked });
    const docs = check === "docs" ? (0,default_sets/* docsSets */.F)(planning.whole).map(({ kind, name }) => ({ kind, name })) : [];
    return commands.map((command) => ({ ...command, sets: [...command.sets, ...docs] }));
}
function planCustomCheck(planning, check, target) {
    const { run = [], groups = [], eachCell = false } = planning.settings.values.custom?.[check] ?? {};
    const sets = groups.map((name) => ({ kind: "group", name }));
    const commands = planWrittenCommands(planning, run, makeCheckContext(planning, check, eachCell, target));
    return commands.map((command) => ({ ...command, sets: [...command.sets, ...sets] }));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/choose-checks.js
// Which checks run.







const ON_BY_DEFAULT = ["lint", "format", "typecheck", "test"];
const LACKS = {
    lint: ["no linter is declared or configured", "ruff"],
    format: ["no formatter is declared or configured", "ruff"],
    typecheck: ["no type checker is declared or configured", "mypy"],
    test: ["there are no tests, and pytest is not declared", "pytest"],
    build: ["the project has no [build-system], so it is no package", "make dist"],
    docs: ["there is no docs/conf.py, mkdocs.yml or zensical.toml", "make docs"],
    "pre-commit": ["there is no .pre-commit-config.yaml", "pre-commit run --all-files --config FILE"],
};
/** A member without tests of its own is at least imported, which shows a dependency that it does not declare. */
function importCommands({ notes }, target) {
    const { name, imports } = target.member;
    if (imports.length === 0)
        return [];
    notes.reasons.push({ topic: "test", choice: `import ${name}`, because: "that member has no tests of its own" });
    const command = ["python", "-c", `import ${imports.map((found) => found.name).join(", ")}`];
    const options = { fix: false, coverage: false, testArgs: [], variables: {} };
    return [planCommand(command, { check: "test", eachCell: true, target, options })];
}
function planPackageTests(planning, scopes, asked) {
    const { project, settings } = planning;
    return scopes.flatMap((scope) => {
        const target = (0,infer_tools/* memberTarget */.e9)(project, scope.members[0] ?? project.main);
        const hasTests = (0,collection/* hasOwnTests */.Eu)(target) || Array.isArray(settings.values.test);
        const commands = hasTests ? planBuiltInCheck(planning, "test", target, asked) : importCommands(planning, target);
        return commands.map((command) => ({ ...command, package: scope.package }));
    });
}
function planCheckIfOn(planning, check, packages) {
    const { values, origins } = planning.settings;
    const asked = values.checks !== undefined || Boolean(values[check]);
    const named = values.checks ? `${origins.checks} names ${check}` : `${origins[check]} turns ${check} on`;
    if (values[check] === false && values.checks) {
        throw new errors/* UsageError */.eb(`${named}, and ${origins[check]} turns it off. Remove one of them.`);
    }
    if (values[check] === false)
        planning.notes.reasons.push({ topic: check, choice: "off", because: `${origins[check]}` });
    if (values[check] === false || !(asked || ON_BY_DEFAULT.includes(check)))
        return [];
    const commands = check === "test" && packages
        ? planPackageTests(planning, packages, asked)
        : planBuiltInCheck(planning, check, (0,infer_tools/* mainTarget */.v9)(planning.project), asked);
    if (commands.length > 0)
        return commands;
    const [lack, example] = LACKS[check];
    if (asked)
        throw new errors/* UsageError */.eb(`${named}, but ${lack}. Give it a command, as in ${check} = "${example}".`);
    const because = check === "format" ? "no hook, command or table shows a formatter" : lack;
    planning.notes.reasons.push({ topic: check, choice: "none", because });
    return [];
}
function chooseChecks(planning, packages) {
    const { values, origins, given } = planning.settings;
    const custom = Object.keys(values.custom ?? {});
    const known = [...types/* BUILT_IN_CHECKS */.tc, ...custom];
    const unknown = values.checks?.find((check) => !known.includes(check));
    if (unknown)
        throw new errors/* UsageError */.eb(`${origins.checks} names "${unknown}", which is no check. ${(0,names/* suggest */.ZA)(unknown, known)}`);
    const isChosen = (check) => values.checks?.includes(check) ?? true;
    for (const check of types/* BUILT_IN_CHECKS */.tc) {
        if (values[check] === true && check in given && !isChosen(check)) {
            planning.notes.warnings.push(`${origins[check]} turns ${check} on, but ${origins.checks} leaves it out.`);
        }
    }
    return [
        ...types/* BUILT_IN_CHECKS */.tc.filter(isChosen).flatMap((check) => planCheckIfOn(planning, check, packages)),
        ...custom.filter(isChosen).flatMap((check) => planCustomCheck(planning, check, (0,infer_tools/* mainTarget */.v9)(planning.project))),
    ];
}


/***/ }),

/***/ 30083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e9: () => (/* binding */ memberTarget),
/* harmony export */   v9: () => (/* binding */ mainTarget),
/* harmony export */   y7: () => (/* binding */ inferTools)
/* harmony export */ });
/* harmony import */ var _tools_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92590);
/* harmony import */ var _tools_pytest_collection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59667);
/* harmony import */ var _tools_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70500);
// Which tools do a check when the user gave no command, and where.



const TAKES_SEVERAL = ["lint", "typecheck"];
function memberTarget(project, member) {
    return { project, member, around: [...new Set([member, project.root])], covered: [member] };
}
/** The folder that the user chose, which covers every member if it is the workspace root. */
function mainTarget(project) {
    const { main, root, members } = project;
    return main === root ? { project, member: root, around: members, covered: members } : memberTarget(project, main);
}
/** Lower is stronger. */
function placeOf({ evidence: { rank = "stated", weak } }) {
    return _tools_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .RANKS */ .G2.indexOf(rank) + (weak ? _tools_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .RANKS */ .G2.length : 0);
}
function outranks(one, other) {
    return one.tool !== other.tool && placeOf(one) < placeOf(other);
}
/** The reason for a choice also names the tools that gave way to it. */
function withLosers(chosen, losers) {
    const notes = losers.map(({ tool, evidence }) => `${tool.name} is only ${evidence.rank}, and does not run`);
    return { ...chosen, evidence: { ...chosen.evidence, because: [chosen.evidence.because, ...notes].join("; ") } };
}
/** With `named`, that tool is taken whatever the evidence. */
function chooseToolsAt(target, check, { asked, named }) {
    const found = (named ? [named.tool] : _tools_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .TOOLS */ .It).flatMap((tool) => {
        const rule = tool.uses?.[check];
        const evidence = rule?.evidence(target, asked) ?? (named && { because: named.origin });
        return rule && evidence ? [{ tool, rule, target, evidence }] : [];
    });
    const losers = found.filter((one) => found.some((other) => outranks(other, one)));
    const winners = found.filter((one) => !losers.includes(one));
    return TAKES_SEVERAL.includes(check) ? winners.map((one) => withLosers(one, losers)) : winners.slice(0, 1);
}
/**
 * In a workspace, type checkers and test runners take their configuration from the folder where they start. So they run
 * in each member, unless the root's configuration covers them all.
 */
function inferTools(target, check, request) {
    const { project, member, covered } = target;
    if (covered.length === 1 || (check !== "typecheck" && check !== "test"))
        return chooseToolsAt(target, check, request);
    const atRoot = chooseToolsAt({ ...target, around: [member] }, check, request).filter(({ evidence }) => evidence.coversMembers);
    if (check === "test" && atRoot.length > 0)
        return atRoot;
    const inMembers = covered
        .filter((one) => (check === "test" ? (0,_tools_pytest_collection_js__WEBPACK_IMPORTED_MODULE_1__/* .runsApart */ .Zt)(target, one) : one.imports.length > 0))
        .flatMap((one) => chooseToolsAt({ ...memberTarget(project, one), ...(one === member && { covered }) }, check, request))
        .map((chosen) => check === "typecheck" ? { ...chosen, target: memberTarget(project, chosen.target.member) } : chosen)
        .filter((one) => !atRoot.some((other) => outranks(other, one)));
    const kept = atRoot.filter((one) => inMembers.length === 0 || !inMembers.every((other) => outranks(other, one)));
    const all = [...kept, ...inMembers.filter(({ tool }) => !kept.some((chosen) => chosen.tool === tool))];
    return all.length > 0 ? all : chooseToolsAt(target, check, request);
}


/***/ }),

/***/ 74445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ whyNotJudged),
/* harmony export */   pm: () => (/* binding */ minimumToJudge),
/* harmony export */   uP: () => (/* binding */ chooseCommands)
/* harmony export */ });
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30346);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53793);
/* harmony import */ var _tools_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70500);
/* harmony import */ var _tools_runners_coverage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70089);
/* harmony import */ var _tools_runners_coverage_minimum_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23952);
/* harmony import */ var _tools_runners_stated_measure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59261);
/* harmony import */ var _checks_choose_checks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(65159);
/* harmony import */ var _checks_infer_tools_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30083);
/* harmony import */ var _matrix_pythons_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76398);
// Whether the tests are measured, and whether the figure can be held to the project's minimum.









function measures({ command, configuredArgs = [] }) {
    const words = [...configuredArgs, ...command];
    const runs = command.some((word, at) => word.endsWith("coverage") && command[at + 1] === "run");
    return runs || ((0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(words, "--cov") && !(0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(words, "--no-cov"));
}
function isRunner({ tool }) {
    return _tools_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .TOOLS */ .It.some(({ name, uses }) => name === tool && uses?.test);
}
function measuresAllTests(commands) {
    const tests = commands.filter(({ check }) => check === "test");
    return tests.some(measures) && tests.filter(isRunner).every(measures);
}
function withPlugins({ project }, commands) {
    const plugins = (0,_tools_runners_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .requirePlugins */ .eG)((0,_checks_infer_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .mainTarget */ .v9)(project));
    return commands.map((command) => measures(command) ? { ...command, needs: [...command.needs, ...plugins] } : command);
}
/** The commands of every check, with the tests measured where the setting or a minimum asks for it. */
function chooseCommands(planning, packages) {
    const { project, settings, notes } = planning;
    const { coverage } = settings.values;
    const target = (0,_checks_infer_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .mainTarget */ .v9)(project);
    const minimum = coverage === false ? undefined : (0,_tools_runners_coverage_minimum_js__WEBPACK_IMPORTED_MODULE_3__/* .findMinimum */ .EA)(target);
    const inferred = coverage === undefined && minimum !== undefined && (0,_tools_runners_coverage_minimum_js__WEBPACK_IMPORTED_MODULE_3__/* .declaresCoverage */ .cD)(target);
    const commands = (0,_checks_choose_checks_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseChecks */ .v)({ ...planning, infersCoverage: inferred }, packages);
    // Some of the tests would give too low a figure, so a minimum has all of them measured or none.
    if (inferred && !measuresAllTests(commands))
        return { commands: withPlugins(planning, (0,_checks_choose_checks_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseChecks */ .v)(planning, packages)) };
    if (!inferred && !coverage)
        return { commands: withPlugins(planning, commands) };
    if (inferred)
        notes.reasons.push({ topic: "coverage", choice: `at least ${minimum.percent}%`, because: minimum.because });
    const testArgs = commands.flatMap(({ command, configuredArgs = [] }) => [...configuredArgs, ...command]);
    const ignoresErrors = (0,_tools_runners_coverage_minimum_js__WEBPACK_IMPORTED_MODULE_3__/* .reportsWithPytestCov */ .py)(target, testArgs) || undefined;
    return {
        commands: withPlugins(planning, commands),
        coverage: { minimum: minimum?.percent, config: (0,_tools_runners_stated_measure_js__WEBPACK_IMPORTED_MODULE_4__/* .findStatedMeasure */ .X)(target).config, ignoresErrors, inferred },
    };
}
/** Why the plan tests less than the project's minimum is meant for. Ask once the cells are made. */
function whyNotJudged(planning, pythons) {
    const { project, settings, context, whole, notes } = planning;
    const { values, origins } = settings;
    const dropped = notes.dropped.find(({ id }) => id !== _model_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .CHECKS_CELL */ .lS && !context.fanOutCells?.includes(id));
    const [leftOut] = values["python-version"] ? (0,_matrix_pythons_js__WEBPACK_IMPORTED_MODULE_7__/* .findLeftOutPythons */ .OC)(project, pythons, context.now) : [];
    if (leftOut)
        return `${origins["python-version"]} leaves out Python ${leftOut.request}`;
    if (dropped)
        return `the cell ${dropped.id} is left out`;
    if (values.extras && !values.extras.flat().includes("all"))
        return `${origins.extras} chooses among the extras`;
    if (values.groups && whole.conflicts.length > 0 && !values.groups.flat().includes("all")) {
        return `${origins.groups} chooses among the groups`;
    }
    if (values.package)
        return `${origins.package} tests the members apart`;
    return context.testArgs?.length ? "the tests were given arguments" : undefined;
}
/** The minimum that a merge of the plan's jobs must apply, if their tests pass. */
function minimumToJudge(plan) {
    const { coverage, steps } = plan;
    if (!coverage || coverage.notJudged || !steps.some(({ check }) => check === "test"))
        return undefined;
    return ((0,_tools_runners_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .coverageOptions */ .xj)(plan).failUnder ?? coverage.minimum) || undefined;
}


/***/ }),

/***/ 92734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ fanOut),
  J: () => (/* binding */ selectJobCells)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var types = __webpack_require__(8856);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/test-cells.js
var test_cells = __webpack_require__(40049);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/filters.js
var filters = __webpack_require__(30686);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/plan.js + 16 modules
var plan = __webpack_require__(43163);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/job-value.js
var job_value = __webpack_require__(89567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/matrix-size.js


/** Linux starts no process with a variable over 128 KiB. The rest is for the other outputs of the needed jobs. */
const MOST_BYTES = 100 * 1024;
/** `toJSON(needs)` holds the matrix as a string, escaped once more. A runner may write `\uXXXX` for all but ASCII. */
function bytesInNeeds(include) {
    return JSON.stringify(JSON.stringify({ include })).replace(/[^ -~]/g, "\\uXXXX").length;
}
/** The most jobs, from `fewest` to `most`, whose matrix fits into the gate's `needs` input. */
function fitMatrix(makeJobs, fewest, most) {
    const wanted = makeJobs(most);
    let include = wanted;
    for (let bytes = bytesInNeeds(include); bytes > MOST_BYTES; bytes = bytesInNeeds(include)) {
        if (include.length <= fewest) {
            throw new errors/* UsageError */.eb("The matrix is too long for the gate's needs input, even with one job for each runner label. Plan fewer cells, or move long inputs to [tool.uv-ci].");
        }
        include = makeJobs(Math.max(fewest, Math.floor((include.length * MOST_BYTES) / bytes)));
    }
    if (include === wanted)
        return { include };
    const warning = `The cells are packed into ${(0,words/* counted */.hS)(include.length, "job")}, because a matrix of ${wanted.length} is too long for the gate's needs input. Set max-jobs to ${include.length} or less, or move long inputs to [tool.uv-ci].`;
    return { include, warning };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/coverage.js
var coverage = __webpack_require__(74445);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/plan-id.js


/** The minimum that the tests of all the jobs together are held to. A job that has them all judges it by itself. */
function findMergedMinimum(jobs, plans) {
    const minimums = plans.filter(({ steps }) => steps.some(({ check }) => check === "test")).map(coverage/* minimumToJudge */.pm);
    return jobs.some(({ whole }) => whole) || minimums.includes(undefined) ? undefined : minimums[0];
}
/**
 * Gives each job its place in the fan-out. The plan's id depends on neither the day nor the machine, so a re-run keeps
 * it, and the jobs of another CI can each make the matrix for themselves.
 */
function numberJobs(jobs, plans, { settings }, workflow) {
    const steps = plans.map((each) => each.steps.map(({ cell, check, tool }) => [cell, check, tool]));
    const shares = jobs.map(({ directory, label, cells }) => [directory, label, cells]);
    const given = Object.entries(jobs[0]?.given ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
    const minimum = findMergedMinimum(jobs, plans);
    const sharded = plans.some((each) => each.steps.some(({ shard }) => shard)) || undefined;
    const plan = (0,digest/* digestOf */.o)([shares, steps, given, settings.values.env, minimum]);
    return jobs.map((job, at) => ({
        ...job,
        place: { plan, index: at + 1, count: jobs.length, minimum, sharded, ...workflow },
    }));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(56038);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/units.js
// The pieces of a plan that a fan-out deals out to jobs.




function listUnits({ cells, steps }) {
    const split = steps.filter(({ shard }) => shard);
    const byCell = new Map((0,group/* groupBy */.$)(split, ({ cell }) => cell).map((own) => [own[0].cell, own]));
    return cells.flatMap((cell) => {
        const shards = (0,data/* distinct */.dM)(byCell.get(cell.id)?.flatMap(({ shard }) => shard ?? []) ?? []);
        if (shards.length === 0)
            return [{ id: cell.id, cell }];
        return shards.map((shard) => ({ id: `${cell.id}#${shard.index}of${shard.count}`, cell, shard }));
    });
}
function unitName({ cell, shard }) {
    return shard ? `${cell.id} ${(0,words/* shardName */.Az)(shard)}` : cell.id;
}
/** Every shard needs the lines that prepare for pytest. The cell's other checks go with the first. */
function hasStep({ cell, shard }, step) {
    if (step.cell !== cell.id)
        return false;
    if (shard === undefined)
        return true;
    return step.shard ? step.shard.index === shard.index : step.check === "test" || shard.index === 1;
}
/** How many jobs each runner label gets: one each, and every further job goes to the label whose jobs are fullest. */
function countJobs(sizes, most) {
    const shares = sizes.map((size) => ({ size, jobs: 1 }));
    const total = sizes.reduce((sum, size) => sum + size, 0);
    for (let given = shares.length; given < Math.min(most, total); given++) {
        shares.reduce((a, b) => (b.size / b.jobs > a.size / a.jobs ? b : a)).jobs++;
    }
    return shares.map(({ jobs }) => jobs);
}
/** Packs units into jobs whose sizes differ by one at most. Where those sizes allow, one Python's units stay together. */
function packUnits(units, count) {
    const jobs = Array.from({ length: count }, (_, at) => ({
        room: Math.floor(units.length / count) + (at < units.length % count ? 1 : 0),
        units: [],
    }));
    const rest = [...units];
    // Shards are the slow part of a run, so the checks take a place in the fullest job before a second shard does.
    if (jobs[0] && units[0]?.id === model_plan/* CHECKS_CELL */.lS && units.some(({ shard }) => shard)) {
        jobs[0].units.push(...rest.splice(0, 1));
        jobs[0].room--;
    }
    const groups = (0,group/* groupBy */.$)(rest, ({ id, cell }) => (id === model_plan/* CHECKS_CELL */.lS ? id : cell.python));
    for (const group of groups.sort((a, b) => b.length - a.length)) {
        while (group.length > 0) {
            const job = jobs.find(({ room }) => room === group.length) ?? jobs.reduce((a, b) => (b.room > a.room ? b : a));
            const taken = group.splice(0, job.room);
            job.units.push(...taken);
            job.room -= taken.length;
        }
    }
    const place = new Map(units.map((unit, at) => [unit, at]));
    const at = (unit) => (unit && place.get(unit)) ?? 0;
    return jobs.map((job) => job.units.sort((a, b) => at(a) - at(b))).sort((a, b) => at(a[0]) - at(b[0]));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/fan-out.js
// Splits a plan into jobs for several runners, and selects the cells of one job.











const MOST_IDS_IN_NAME = 3;
function refuseCredentials({ settings }) {
    const [name] = Object.entries(settings.given).find(([, value]) => /:\/\/(?!git@)[^\s/]*@/.test(value)) ?? [];
    if (name === undefined)
        return;
    throw new errors/* UsageError */.eb(`${name} holds a URL with credentials, which would be copied into every job's value. Give them to uv in a variable, such as UV_INDEX_NAME_PASSWORD.`);
}
function makeJobEntry({ settings }, units, job, prefix) {
    const all = (read, separator = " ") => (0,data/* unique */.Am)(units.map(({ cell }) => read(cell)))
        .filter(Boolean)
        .join(separator);
    const names = units.map(unitName);
    const { package: packages, pins, resolution } = settings.values;
    return {
        name: prefix + (names.length > MOST_IDS_IN_NAME ? `${names[0]} and ${names.length - 1} more` : names.join(", ")),
        os: job.label,
        cells: all(({ id }) => id),
        "python-version": all(({ python }) => (/\s/.test(python) ? JSON.stringify(python) : python)),
        extras: all(({ variant }) => variant.extras),
        groups: all(({ variant }) => variant.groups),
        ...(packages && { package: all((cell) => cell.package) }),
        ...(pins && { pins: all((cell) => cell.pins.join(" ") || "none", "\n") }),
        ...(resolution && { resolution: all((cell) => cell.resolution) }),
        job: (0,job_value/* encodeJob */.MM)(job),
    };
}
/** A label that is left without a cell is planned again, once it is known whether another label runs that cell. */
function planLabels({ project, settings }, labels, now) {
    // Each runner chooses its own hardware build later. Cell ids do not depend on that, so no GPU is assumed here.
    const planLabel = (runnerLabel, fanOutCells) => (0,plan/* makePlan */.C)(project, settings, { now, hasGpu: () => false, runnerLabel, fanOutCells });
    const plans = labels.map((label) => planLabel(label));
    const ids = plans.flatMap(({ cells }) => cells.map(({ id }) => id));
    return plans.map((plan, at) => plan.coverage?.notJudged && plan.dropped.some(({ id }) => ids.includes(id)) ? planLabel(labels[at], ids) : plan);
}
/** `directory` is the project's folder, relative to the workspace. `workflow` goes into every job's place. */
function fanOut(loaded, directory, now, workflow = {}) {
    refuseCredentials(loaded);
    const { settings } = loaded;
    const { os: labels = ["ubuntu-latest"], "max-jobs": asked = model_plan/* MOST_JOBS */.r2 } = settings.values;
    // Only the planner knows every label, so a job cannot tell whether a glob's label is wrong.
    const warnings = settings.values.os ? (0,filters/* checkGlobs */.E)(settings, "label", labels) : [];
    const plans = planLabels(loaded, labels, now);
    const first = plans.find(({ cells }) => cells.some(({ id }) => id === model_plan/* CHECKS_CELL */.lS));
    const shares = plans
        .map((plan, at) => ({
        label: labels[at] ?? "",
        units: listUnits(plan).filter(({ id }) => id !== model_plan/* CHECKS_CELL */.lS || plan === first),
    }))
        .filter(({ units }) => units.length > 0);
    if (shares.length === 0)
        throw (0,test_cells/* noCellsError */.p)("No cell is left", plans.flatMap(({ dropped }) => dropped));
    const most = Math.min(asked, model_plan/* MOST_JOBS */.r2);
    if (most < shares.length) {
        throw new errors/* UsageError */.eb(`os has ${shares.length} runner labels, which need a job each, and the most is ${most}. Raise max-jobs, or shorten os.`);
    }
    const sizes = shares.map(({ units }) => units.length);
    const tests = (units) => units.filter(({ id }) => id !== model_plan/* CHECKS_CELL */.lS).length;
    const allTests = tests(shares.flatMap(({ units }) => units));
    const given = Object.fromEntries(Object.entries(settings.given).filter(([name]) => !types/* FAN_OUT_SETTINGS */.lV.includes(name)));
    const date = now.toISOString().slice(0, 10);
    const makeJobs = (count) => {
        const counts = countJobs(sizes, count);
        const packed = shares.flatMap(({ label, units }, at) => packUnits(units, counts[at] ?? 1).map((own) => ({ label, units: own })));
        const jobs = packed.map(({ label, units }) => {
            const ids = units.map(({ id }) => id);
            return { directory, given, date, label, cells: ids, whole: tests(units) === allTests };
        });
        return numberJobs(jobs, plans, loaded, workflow).map((job, at) => makeJobEntry(loaded, packed[at]?.units ?? [], job, labels.length > 1 ? `${job.label}/` : ""));
    };
    const { include, warning } = fitMatrix(makeJobs, shares.length, most);
    if (warning)
        warnings.push(warning);
    return { matrix: { include }, plans: plans.map((plan) => ({ ...plan, warnings: [...warnings, ...plan.warnings] })) };
}
function selectJobCells(plan, job) {
    const own = listUnits(plan).filter(({ id }) => job.cells.includes(id));
    const missing = job.cells.find((id) => !own.some((unit) => unit.id === id));
    if (missing !== undefined) {
        throw new errors/* UsageError */.eb(`The job input names the cell "${missing}", which this checkout's plan lacks. Check out the same commit as the job with mode: matrix.`);
    }
    return {
        ...plan,
        cells: (0,data/* unique */.Am)(own.map(({ cell }) => cell)),
        steps: plan.steps.filter((step) => own.some((unit) => hasStep(unit, step))),
    };
}


/***/ }),

/***/ 34250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ chooseHardware),
/* harmony export */   Ns: () => (/* binding */ TOOLING),
/* harmony export */   Ys: () => (/* binding */ classifyConflicts),
/* harmony export */   rP: () => (/* binding */ zipSets),
/* harmony export */   wb: () => (/* binding */ ACCELERATOR)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28805);
// Decides how the plan treats each set of `tool.uv.conflicts`.

const CPU = /(^|-)cpu(-|$)/;
const NVIDIA = /(^|-)(gpu|cuda|cu\d)/;
const ACCELERATOR = /(^|-)(gpu|cuda\d*[a-z]?|cu\d+|rocm\d*|xpu|tpu|mps|metal|flash-attn|flash-attention|tensorrt)(-|$)/;
/** Extras and groups that carry development tools, and no feature. */
const TOOLING = /^(dev|develop|development|tests?|testing|docs?|documentation|lint|linting|typing|types?)$/;
/** Joins the sets that overlap, because projects often write one set as all of its pairs. */
function mergeOverlapping(sets) {
    return sets.reduce((done, set) => {
        const touches = (other) => other.some((key) => set.includes(key));
        return [...done.filter((other) => !touches(other)), (0,_base_data_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...done.filter(touches).flat(), ...set])];
    }, []);
}
function classify(sets) {
    const names = sets.map(({ name }) => name);
    if (names.some((name) => CPU.test(name) || ACCELERATOR.test(name)))
        return "hardware";
    if (sets.length < 2 || names.some((name) => TOOLING.test(name)))
        return "other";
    const isNumbered = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(names.map((name) => name.replace(/[\d-]+/g, ""))).length === 1;
    const pinsOneLibrary = sets[0]?.own.some(({ name }) => sets.every(({ own }) => own.some((other) => other.name === name)));
    return isNumbered || pinsOneLibrary || sets.every(({ kind }) => kind === "extra") ? "axis" : "other";
}
function classifyConflicts(scope) {
    return mergeOverlapping(scope.conflicts).map((keys) => {
        const sets = keys.flatMap((key) => scope.sets.get(key) ?? []);
        return { kind: classify(sets), sets };
    });
}
/** One of each list at a time, and never their product: the shorter lists start again. */
function zipSets(lists) {
    const length = Math.max(1, ...lists.map((list) => list.length));
    return Array.from({ length }, (_, at) => lists.flatMap((list) => list[at % list.length] ?? []));
}
/** The build to install from a set of hardware builds, and why. */
function chooseHardware({ sets }, accelerator, hasGpu) {
    const isAuto = accelerator === undefined || accelerator === "auto";
    const defaultGroup = sets.find(({ isDefault }) => isDefault);
    if (isAuto && defaultGroup)
        return { build: defaultGroup, because: "it is a default group" };
    const wantsGpu = isAuto ? hasGpu() : accelerator === "gpu";
    const named = (pattern) => sets.find(({ name }) => pattern.test(name));
    const plain = named(CPU) ?? sets.find(({ name }) => !ACCELERATOR.test(name));
    return {
        build: wantsGpu ? (named(NVIDIA) ?? named(ACCELERATOR) ?? defaultGroup) : plain,
        because: isAuto ? `this machine has ${wantsGpu ? "a" : "no"} working GPU` : `accelerator is ${accelerator}`,
    };
}


/***/ }),

/***/ 30686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkGlobs),
/* harmony export */   W: () => (/* binding */ makeFilters)
/* harmony export */ });
/* harmony import */ var picomatch_posix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98016);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44265);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30346);
// `only`, `exclude` and `allow-failure`.




const NAMES = ["only", "exclude", "allow-failure"];
function matcher(glob) {
    // In an id, + is only a character.
    return picomatch_posix_js__WEBPACK_IMPORTED_MODULE_1__(glob.replaceAll("+", "[+]") || "/", { dot: true, nonegate: true });
}
function matching(glob, texts) {
    const matches = matcher(glob);
    return texts.filter((text) => matches(text.toLowerCase()));
}
function splitGlob(glob) {
    const slash = glob.indexOf("/");
    return slash < 0 ? { id: glob } : { label: glob.slice(0, slash), id: glob.slice(slash + 1) };
}
/**
 * A warning for each glob whose label, or whose id, matches none of those known. A typing mistake in `only` would leave
 * a green run that tested less, so there it is an error.
 */
function checkGlobs({ values, origins }, part, known) {
    return NAMES.flatMap((name) => (values[name] ?? []).flatMap((glob) => {
        const pattern = splitGlob(glob)[part];
        if (pattern === undefined || matching(pattern, known).length > 0)
            return [];
        const what = part === "id" ? "cell" : "runner label";
        const problem = `${origins[name]}: "${glob}" matches no ${what}. ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(pattern, known)}`;
        if (name === "only")
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(problem);
        return [problem];
    }));
}
function checkNotUndone({ values, origins }, ids) {
    const everywhere = (values.exclude ?? []).filter((glob) => splitGlob(glob).label === undefined);
    const excluded = new Set(everywhere.flatMap((glob) => matching(glob, ids)));
    const undone = values.only?.find((glob) => matching(splitGlob(glob).id, ids).every((id) => excluded.has(id)));
    if (undone === undefined)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${origins.only} keeps "${undone}", and ${origins.exclude} leaves it out. Change one of them.`);
}
/** `ids` are all the cells there could be. Outside a fan-out, a glob with a runner label counts only in `only`. */
function makeFilters(settings, ids, runnerLabel, notes) {
    notes.warnings.push(...checkGlobs(settings, "id", ids));
    checkNotUndone(settings, ids);
    const finder = (name) => {
        const applies = (label) => runnerLabel ? matcher(label)(runnerLabel.toLowerCase()) : name === "only";
        const globs = (settings.values[name] ?? []).flatMap((glob) => {
            const { label, id } = splitGlob(glob);
            return label === undefined || applies(label) ? [{ glob, matches: matcher(id) }] : [];
        });
        return (id) => globs.find(({ matches }) => matches(id))?.glob;
    };
    const [findInOnly, excluded, findInAllowFailure] = [finder("only"), finder("exclude"), finder("allow-failure")];
    return {
        whyNot: (id) => {
            const glob = excluded(id);
            if (glob !== undefined)
                return `It matches "${glob}" in ${settings.origins.exclude}.`;
            const isSelected = settings.values.only === undefined || id === _model_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .CHECKS_CELL */ .lS || findInOnly(id) !== undefined;
            return isSelected ? undefined : `It matches nothing in ${settings.origins.only}.`;
        },
        allowsFailure: (id) => findInAllowFailure(id) !== undefined,
    };
}


/***/ }),

/***/ 72071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ newestPatch),
/* harmony export */   Cu: () => (/* binding */ newestStable),
/* harmony export */   jf: () => (/* binding */ parsePythonChoice),
/* harmony export */   yl: () => (/* binding */ fitPython)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43243);


/** Patch numbers from 40, which no Python has exceeded, down to 0. */
const PATCHES = Array.from({ length: 41 }, (_, at) => 40 - at);
/** Python has a release each October. Counting from November means that no new one needs a new uv-ci. */
function newestStable(now) {
    return now.getUTCFullYear() - 2011 - (now.getUTCMonth() < 10 ? 1 : 0);
}
function parsePythonChoice(written) {
    const parsed = (0,_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePythonRequest */ .R)(written);
    if (parsed.kind === "path") {
        const name = /(?:python|pypy)[\d.]*t?(?=\.exe$|$)/i.exec(parsed.text)?.[0] ?? "python";
        return { request: parsed.text, label: name.toLowerCase().replace("python", "py"), isPlainCpython: false };
    }
    const { text, minor, implementation, specifier, freeThreaded, debug } = parsed;
    return {
        request: text,
        label: /^\d/.test(text) ? `py${text}` : text.replace(/^cpython-?/, "py"),
        minor,
        exact: /^==(\d+\.\d+\.\d+)/.exec(specifier)?.[1],
        implementation,
        isPlainCpython: implementation === "cpython" && !freeThreaded && !debug,
    };
}
/** The newest patch of a minor version that lies in every range. 99 stands for whatever is newest. */
function newestPatch(minor, ranges) {
    // Trying every patch is slow. Unless a range names one, the highest and the lowest decide.
    const namesPatch = ranges.some((range) => range.includes(`3.${minor}.`));
    return [99, ...(namesPatch ? PATCHES : [0])].find((patch) => ranges.every((range) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(`3.${minor}.${patch}`, range)));
}
/** A request for just those patches that the ranges allow, where they rule out an early one, as `>=3.12.4` does. */
function narrowed(request, minor, ranges) {
    const [, name, threads] = /^([a-z]*)3\.\d+(t?)$/.exec(request) ?? [];
    const strict = ranges.filter((range) => range.includes(`3.${minor}.`) && PATCHES.some((patch) => !(0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(`3.${minor}.${patch}`, range)));
    if (name === undefined || strict.length === 0)
        return undefined;
    return `${name}${strict.join(",").replace(/\s/g, "")},>=3.${minor},<3.${minor + 1}${threads}`;
}
/** The request that meets the limits, or why none does. */
function fitPython({ request, minor, exact, limit }, others) {
    if (minor === undefined)
        return { request };
    const limits = limit ? [limit, ...others] : others;
    const allows = ({ range }) => exact ? (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(exact, range) : newestPatch(minor, [range]) !== undefined;
    const broken = limits.find((one) => !allows(one));
    if (broken)
        return { reason: `${broken.owner} needs Python ${broken.range}.` };
    if (exact)
        return { request };
    const ranges = limits.map(({ range }) => range);
    const patch = newestPatch(minor, ranges);
    if (patch === undefined)
        return { reason: `No Python 3.${minor} meets all of ${ranges.join("; ")}.` };
    // `<=3.14` ends at 3.14.0, and uv holds a project to that.
    if (patch !== 99)
        return { request: request.replace(`3.${minor}`, `3.${minor}.${patch}`) };
    return { request, narrowed: narrowed(request, minor, ranges) };
}


/***/ }),

/***/ 76398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HW: () => (/* binding */ choosePythons),
/* harmony export */   OC: () => (/* binding */ findLeftOutPythons),
/* harmony export */   WP: () => (/* binding */ givenChoices),
/* harmony export */   j6: () => (/* binding */ memberLimits)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(51542);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43243);
/* harmony import */ var _project_metadata_lock_wheels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45885);
/* harmony import */ var _python_choice_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72071);
/* harmony import */ var _uv_environments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58861);
// The Python axis: as the user set it, else as the project says.







const FIRST_FREE_THREADED = 14;
/** uv applies every member's `requires-python` to the whole workspace. Each distinct range is listed once. */
function memberLimits({ members }) {
    const limits = members.flatMap(({ name = "the project", requiresPython: range }) => range ? [{ range, owner: `requires-python of ${name}` }] : []);
    return [...new Map(limits.toReversed().map((limit) => [limit.range, limit])).values()].toReversed();
}
/** The minor versions in every range up to the newest stable one, or else the first beyond it. */
function minorsIn(ranges, now) {
    const newest = (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .newestStable */ .Cu)(now);
    const all = Array.from({ length: newest + 3 - _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X }, (_, at) => _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X + at);
    const allowed = all.filter((minor) => (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .newestPatch */ .Bd)(minor, ranges) !== undefined);
    return allowed.filter((minor, at) => minor <= newest || at === 0);
}
function fromClassifiers({ main, root, members }) {
    const classifiers = (main === root ? members : [main]).flatMap((member) => member.classifiers);
    const minors = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(classifiers.flatMap((text) => /Python *:: *3\.(\d+)\s*$/i.exec(text)?.[1] ?? []).map(Number));
    const isFree = classifiers.some((text) => /Python *:: *Free Threading/i.test(text));
    return minors
        .filter((minor) => minor >= _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X)
        .flatMap((minor) => [`3.${minor}`, ...(isFree && minor >= FIRST_FREE_THREADED ? [`3.${minor}t`] : [])]);
}
/** Whether the project allows a Python on any system. The axis is the same for every runner label. */
function isAllowed(project, choice) {
    return "request" in (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .fitPython */ .yl)(choice, memberLimits(project)) && (0,_uv_environments_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotPython */ .K)(project, choice) === undefined;
}
/** The one Python of `.python-version`, where that only says what a library is developed on. */
function findLibraryPin(project, now) {
    const ranges = memberLimits(project).map(({ range }) => range);
    const [pin, ...others] = project.pinnedPython.map(_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf);
    const isLibrary = project.main.installable && ranges.length > 0 && minorsIn(ranges, now).length > 1;
    return isLibrary && pin && others.length === 0 && isAllowed(project, pin) ? pin : undefined;
}
/** A library is tested on what tox names, else on all that it allows, and always on its pinned Python. */
function widenPin(project, pin, fallback) {
    const { versions = [], source = "", isDeployed } = project.statedPythons ?? {};
    const tested = isDeployed ? [] : versions.filter((text) => Number(text.slice(2)) >= _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X);
    const requests = tested.length > 0 ? tested : fallback.choices.map(({ request }) => request);
    const because = tested.length > 0 ? source : fallback.because;
    if (pin.isPlainCpython && requests.includes(`3.${pin.minor}`))
        return [requests, because];
    return [[...requests, pin.request], `${because}, and .python-version`];
}
function inferPythons(project, now) {
    const ranges = memberLimits(project).map(({ range }) => range);
    const { versions = [], source = "" } = project.statedPythons ?? {};
    const open = ranges.length > 0 ? minorsIn(ranges, now) : [(0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .newestStable */ .Cu)(now)];
    const fallback = {
        choices: open.map((minor) => (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)(`3.${minor}`)),
        isOpen: true,
        because: ranges.length > 0
            ? `requires-python in ${project.main.file} (${ranges.join("; ")}), up to the newest stable Python`
            : "the project names no Python, and this is the newest stable one",
    };
    const libraryPin = findLibraryPin(project, now);
    const sources = [
        [fromClassifiers(project), `the classifiers in ${project.main.file}`],
        [project.pinnedPythons, ".python-versions"],
        libraryPin ? widenPin(project, libraryPin, fallback) : [project.pinnedPython, ".python-version"],
        [versions.filter((text) => Number(text.slice(2)) >= _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X), source],
    ];
    const limiter = project.environments.length > 0 ? "requires-python or tool.uv.environments" : "requires-python";
    let passedOver = "";
    for (const [requests, because] of sources) {
        const choices = requests.map(_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf).sort((a, b) => (a.minor ?? 0) - (b.minor ?? 0));
        const isOpen = because.startsWith(fallback.because);
        if (choices.some((choice) => isAllowed(project, choice)))
            return { choices, because: because + passedOver, isOpen };
        if (requests.length > 0)
            passedOver += `; ${limiter} rules out ${requests.join(", ")} of ${because}`;
    }
    if (open.length > 0)
        return { ...fallback, because: fallback.because + passedOver };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`No Python from 3.${_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X} on meets requires-python (${ranges.join("; ")}). Widen it.`);
}
/** The inferred Pythons that are not among the chosen ones. A patch release stands for its minor version. */
function findLeftOutPythons(project, chosen, now) {
    const isSame = (a, b) => a.minor === b.minor && a.implementation === b.implementation && a.isPlainCpython === b.isPlainCpython;
    return inferPythons(project, now).choices.filter((choice) => isAllowed(project, choice) && !chosen.some((other) => isSame(choice, other)));
}
function givenChoices(written, project, now) {
    if (written === "oldest" || written === "newest") {
        const { choices } = inferPythons(project, now);
        const allowed = choices.filter((choice) => isAllowed(project, choice));
        // Where none is allowed, the cell that is dropped says why.
        const usable = allowed.length > 0 ? allowed : choices;
        const plain = usable.filter(({ isPlainCpython }) => isPlainCpython);
        const preferred = plain.length > 0 ? plain : usable;
        return written === "oldest" ? preferred.slice(0, 1) : preferred.slice(-1);
    }
    const request = (0,_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePythonRequest */ .R)(written);
    if (request.kind === "path" && /[/\\]/.test(written))
        return [(0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(project.main.directory, written))];
    if (request.kind === "path" || !request.isRange)
        return [(0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)(written)];
    const name = request.implementation === "cpython" ? "" : request.implementation;
    const limit = { range: request.specifier, owner: "python-version" };
    const choices = minorsIn([limit.range], now).map((minor) => ({
        ...(0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)(`${name}3.${minor}${request.freeThreaded ? "t" : ""}`),
        limit,
    }));
    if (choices.length > 0)
        return choices;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`No Python from 3.${_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X} on lies in the range ${written}. Widen it.`);
}
/** On a Python that is newer than the lock, compiled packages would be built from source, which mostly fails. */
function keepLockable(project, choices, notes) {
    const file = project.otherLock ?? "uv.lock";
    const limit = (0,_project_metadata_lock_wheels_js__WEBPACK_IMPORTED_MODULE_2__/* .findUsualLimit */ .p)(project);
    const isPinned = ({ minor }) => project.pinnedPython.some((pin) => (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)(pin).minor === minor);
    const kept = choices.filter((choice) => !limit || (choice.minor ?? 0) <= limit.minor || isPinned(choice));
    if (kept.length === 0)
        return choices;
    for (const { label, request } of choices.filter((choice) => !kept.includes(choice))) {
        const reason = `${file} has no wheels for Python ${request}, and ${limit?.package} needs one. Update the lock, or name that Python in python-version.`;
        notes.dropped.push({ id: label, reason });
    }
    return kept;
}
function choosePythons(project, { values, origins }, now, notes) {
    const given = values["python-version"]?.flatMap((written) => givenChoices(written, project, now));
    const list = given
        ? { choices: given, because: `${origins["python-version"]}` }
        : inferPythons(project, now);
    const isLocked = project.lock !== undefined && (values.resolution ?? ["locked"]).every((mode) => mode === "locked");
    const choices = list.isOpen && isLocked ? keepLockable(project, list.choices, notes) : list.choices;
    const { because } = list;
    const distinct = [...new Map(choices.map((choice) => [choice.request, choice])).values()];
    notes.reasons.push({ topic: "python", choice: distinct.map(({ request }) => request).join(", "), because });
    return distinct;
}


/***/ }),

/***/ 58861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ whyNotPython),
/* harmony export */   T: () => (/* binding */ whyNotSystem)
/* harmony export */ });
/* harmony import */ var _base_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38567);
// `tool.uv.environments`: uv refuses to sync where none of its markers holds.

const SYSTEMS = [
    [/^ubuntu(-|$)/i, { sys_platform: "linux", platform_system: "Linux", os_name: "posix" }],
    [/^macos(-|$)/i, { sys_platform: "darwin", platform_system: "Darwin", os_name: "posix" }],
    [/^windows(-|$)/i, { sys_platform: "win32", platform_system: "Windows", os_name: "nt" }],
];
const IMPLEMENTATIONS = {
    cpython: { implementation_name: "cpython", platform_python_implementation: "CPython" },
    pypy: { implementation_name: "pypy", platform_python_implementation: "PyPy" },
    graalpy: { implementation_name: "graalpy", platform_python_implementation: "GraalVM" },
};
/** In a fan-out only the label counts, because the planner and the job run on different machines and must agree. */
function systemOf({ runnerLabel }) {
    const found = SYSTEMS.find(([label, { sys_platform }]) => runnerLabel === undefined ? sys_platform === process.platform : label.test(runnerLabel));
    return found?.[1];
}
function rulesOut({ environments }, known) {
    return environments.length > 0 && environments.every((marker) => (0,_base_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .markerHolds */ .D)(marker, known) === false);
}
function reasonFor({ environments }, what) {
    return `tool.uv.environments rules out ${what}: it asks for ${environments.join(", or ")}.`;
}
/** Why no Python will do on the system that the plan is for. */
function whyNotSystem(project, context) {
    const system = systemOf(context);
    return system && rulesOut(project, { names: system }) ? reasonFor(project, system.platform_system) : undefined;
}
/** Why a Python will not do: on the plan's system, or without `context` on any. */
function whyNotPython(project, python, context) {
    const { request, minor, exact, implementation = "" } = python;
    const names = { ...IMPLEMENTATIONS[implementation], ...(context && systemOf(context)) };
    return rulesOut(project, { minor, exact, names }) ? reasonFor(project, `Python ${request}`) : undefined;
}


/***/ }),

/***/ 54068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ docsSets),
/* harmony export */   e: () => (/* binding */ chooseDefaultSets)
/* harmony export */ });
/* harmony import */ var _matrix_conflicts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(34250);

const TEST_NAME = /^(tests?|testing)$/;
const DOCS_NAME = /^(docs?|documentation)$/;
const TYPING_NAME = /^(typing|types?|type-?check(ing)?|stubs)$/;
function docsSets(scope) {
    return [...scope.sets.values()].filter(({ name }) => DOCS_NAME.test(name));
}
function chooseDefaultSets({ scope, sets, settings }, { hasGpu }, notes) {
    const noteChoice = (topic, chosen, because) => {
        if (chosen.length > 0)
            notes.reasons.push({ topic, choice: chosen.map(({ name }) => name).join(", "), because });
        return chosen;
    };
    const hardwareSets = sets.filter(({ kind }) => kind === "hardware");
    const hardware = hardwareSets.flatMap((set) => {
        const { build, because } = (0,_matrix_conflicts_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseHardware */ .Gu)(set, settings.values.accelerator, hasGpu);
        return noteChoice("accelerator", build ? [build] : [], `tool.uv.conflicts lists hardware builds, and ${because}`);
    });
    const builds = new Set(hardwareSets.flatMap((conflict) => conflict.sets));
    const all = [...scope.sets.values()].filter((set) => !builds.has(set));
    const groups = all.filter(({ kind }) => kind === "group");
    const extras = all.filter(({ kind }) => kind === "extra");
    const conflicting = new Set(scope.conflicts.flat());
    const isPlain = ({ name, brings }) => !DOCS_NAME.test(name) &&
        [...brings].every((key) => !conflicting.has(key) && !_matrix_conflicts_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCELERATOR */ .wb.test(key.replace(" ", "-")));
    const takesAll = settings.values.extras === undefined;
    const isForTests = ({ name }) => TEST_NAME.test(name) || (takesAll && name === "dev");
    const features = takesAll ? extras.filter((set) => !isForTests(set) && isPlain(set)) : [];
    const always = [
        ...noteChoice("groups", groups.filter(({ isDefault }) => isDefault), "the default groups: tool.uv.default-groups, else dev"),
        ...noteChoice("groups", groups.filter(({ name, isDefault }) => !isDefault && TEST_NAME.test(name)), "named for tests"),
        ...noteChoice("extras", extras.filter(isForTests), "named for tests or development"),
        ...noteChoice("extras", features, "every extra that conflicts with nothing, but for docs and accelerator builds"),
    ];
    return { hardware, always, typing: all.filter(({ name }) => TYPING_NAME.test(name)) };
}


/***/ }),

/***/ 22049:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NS: () => (/* binding */ findNamedSet),
/* harmony export */   i0: () => (/* binding */ wholeScope),
/* harmony export */   jr: () => (/* binding */ conflictAmong),
/* harmony export */   si: () => (/* binding */ packageScopes)
/* harmony export */ });
/* unused harmony export emptySet */
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44265);
/* harmony import */ var _project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68822);




function mergeSets(members) {
    const sets = new Map();
    for (const member of members) {
        for (const kind of ["extra", "group"]) {
            for (const [name, declared] of member[`${kind}s`]) {
                const key = (0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)({ kind, name });
                const merged = sets.get(key) ?? emptySet({ kind, name });
                merged.requirements.push(...declared.requirements);
                merged.own.push(...declared.own);
                merged.requiresPython.push(...declared.requiresPython);
                for (const setName of declared.includes)
                    merged.brings.add((0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)(setName));
                merged.isDefault ||= kind === "group" && member.defaultGroups.includes(name);
                sets.set(key, merged);
            }
        }
    }
    return sets;
}
function emptySet(setName) {
    return {
        ...setName,
        requirements: [],
        own: [],
        requiresPython: [],
        brings: new Set([(0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)(setName)]),
        isDefault: false,
    };
}
function makeScope(project, members, packages) {
    const sets = mergeSets(members);
    const names = new Set(members.map(({ name }) => name));
    const conflicts = project.conflicts
        .map((set) => set.filter((item) => names.has(item.package) && sets.has((0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)(item))).map(_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q))
        .filter((set) => set.length > 1);
    return { members, packages, sets, conflicts };
}
/** The whole workspace from its root, and one member from that member's folder. */
function wholeScope(project) {
    const { main, root, members } = project;
    if (main !== root)
        return makeScope(project, [main], main.name ? [main.name] : undefined);
    return makeScope(project, members, members.length > 1 ? "all" : undefined);
}
/** One scope for each entry of the `package` axis. Undefined without one. */
function packageScopes(project, { values, origins }) {
    const named = new Map(project.members.flatMap((member) => (member.name ? [[member.name, member]] : [])));
    const all = [...named.keys()];
    if (values.package === undefined)
        return undefined;
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(values.package.flatMap((name) => (name === "all" && !named.has(name) ? all : [name]))).map((name) => {
        const member = named.get(name);
        if (member)
            return { ...makeScope(project, [member], [name]), package: name };
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${origins.package} names "${name}", which is no workspace member. ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(name, all)}`);
    });
}
/** The extra or group that the user named. `origin` says where it was named. */
function findNamedSet(scope, setName, origin) {
    const merged = scope.sets.get((0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)(setName));
    if (merged)
        return merged;
    if (setName.kind === "extra" && scope.members.some(({ hidesExtras }) => hidesExtras))
        return emptySet(setName);
    const known = [...scope.sets.values()];
    const names = known.filter(({ kind }) => kind === setName.kind).map(({ name }) => name);
    const other = known.find(({ name }) => name === setName.name);
    const advice = other
        ? `There is ${other.kind === "extra" ? "an extra" : "a group"} of that name: use the ${other.kind}s setting.`
        : (0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(setName.name, names);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${origin} names "${setName.name}", which is no ${setName.kind} of this project. ${advice}`);
}
/** Those of the extras and groups, or of what they include, that uv will not install together. */
function conflictAmong(scope, sets) {
    return scope.conflicts
        .map((set) => set.filter((key) => sets.some(({ brings }) => brings.has(key))))
        .find((found) => found.length > 1);
}


/***/ }),

/***/ 57138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ pipOptions),
/* harmony export */   z: () => (/* binding */ withSyncArgs)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44265);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53793);
// The user's arguments for `uv sync`, in a cell that is installed with `uv pip install`.




/** Flags that `uv pip install` lacks. Each means nothing without a lock, or changes what the cell asks for. */
const SYNC_ONLY = /^--((no-)?locked|frozen|inexact|all-packages|no-editable|no-install-(project|workspace)|(no-)?dev|(all|no-default)-groups)$/;
const REFUSED = ["--only-dev", "--only-group", "--package", "--no-install-package", "--no-install-local"];
/** The arguments that `uv pip install` takes as they are. */
function pipOptions(syncArgs) {
    return (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutOption */ .Es)(syncArgs, "--group", "--no-group", "--no-extra").filter((word) => !SYNC_ONLY.test(word));
}
function checkArguments(syncArgs, groups) {
    const refused = REFUSED.find((name) => (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, name));
    if (refused !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`sync-args has ${refused}, but a cell that is not locked is installed by "uv pip install", which has no such option. Choose what to install with the extras, groups and package settings.`);
    }
    const unknown = (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .optionValues */ .ib)(syncArgs, "--group").find((name) => !groups.includes((0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(name)));
    if (unknown !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`sync-args asks for the group "${unknown}", which [dependency-groups] lacks. ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(unknown, groups)}`);
    }
}
/** The member's groups that have an entry in `[dependency-groups]`. */
function standardGroups({ groups }) {
    return [...groups].flatMap(([name, { outside }]) => (outside?.alone ? [] : name));
}
/** Applies the arguments that add or remove groups, extras and the project itself to what a cell installs. */
function withSyncArgs(contents, syncArgs, members) {
    if (syncArgs.length === 0)
        return contents;
    const declared = members.map(standardGroups);
    checkArguments(syncArgs, (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(declared.flat()));
    const named = (option) => (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .optionValues */ .ib)(syncArgs, option).map(_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc);
    const isAdded = (name) => (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--all-groups") || named("--group").includes(name);
    const noGroups = [...named("--no-group"), ...((0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--no-dev") ? ["dev"] : [])];
    const chosen = ({ extras, groups }, all) => ({
        extras: extras.filter((name) => !named("--no-extra").includes(name)),
        groups: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...groups, ...all.filter(isAdded)]).filter((name) => !noGroups.includes(name)),
    });
    const installs = contents.install.members.map((member, at) => ({
        ...member,
        ...chosen(member, declared[at] ?? []),
        installable: member.installable && !(0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--no-install-project", "--no-install-workspace"),
    }));
    return { ...chosen(contents, declared.flat()), install: { ...contents.install, members: installs } };
}


/***/ }),

/***/ 88468:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ decideSerialTests),
/* harmony export */   G: () => (/* binding */ SHARED_STATE)
/* harmony export */ });
/* harmony import */ var _project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68822);
/* harmony import */ var _tools_pytest_pytest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3032);


/** Clients of a database or of Redis, containers and browsers: tests that use one may share a server with other cells. */
const SHARED_STATE = /^(psycopg2?(-binary)?|asyncpg|pg8000|mysqlclient|(py|aio)mysql|mysql-connector-python|pymongo|motor|(aio|django-)?redis|valkey|testcontainers(-.+)?|selenium|(pytest-)?playwright|pytest-(postgresql|mysql|redis|docker|selenium))$/;
function whySerial({ whole }, cells, tests) {
    if (tests.some((step) => step.tool === "pytest" && (0,_tools_pytest_pytest_js__WEBPACK_IMPORTED_MODULE_1__/* .usesEveryCore */ .X)(step)))
        return "pytest-xdist already uses every core";
    const keys = cells.flatMap(({ extras, groups }) => [
        ...extras.map((name) => (0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_0__/* .setKey */ .q)({ kind: "extra", name })),
        ...groups.map((name) => (0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_0__/* .setKey */ .q)({ kind: "group", name })),
    ]);
    const client = [
        ...whole.members.flatMap(({ dependencies }) => dependencies),
        ...[...new Set(keys)].flatMap((key) => whole.sets.get(key)?.requirements ?? []),
    ].find(({ name }) => SHARED_STATE.test(name));
    return client && `${client.name} is a sign of state outside the tests`;
}
/** Whether test steps must run one at a time. */
function decideSerialTests(planning, cells, steps) {
    const tests = steps.filter(({ check }) => check === "test");
    const why = planning.settings.values.parallel || tests.length < 2 ? undefined : whySerial(planning, cells, tests);
    if (why === undefined)
        return false;
    planning.notes.reasons.push({
        topic: "parallel",
        choice: "tests take turns",
        because: `${why}; set parallel to overrule`,
    });
    return true;
}


/***/ }),

/***/ 43163:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ makePlan)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/marker.js
var marker = __webpack_require__(38567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/workspace.js
var workspace = __webpack_require__(8456);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/default-sets.js
var default_sets = __webpack_require__(54068);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/conflicts.js
var conflicts = __webpack_require__(34250);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/limits.js
var limits = __webpack_require__(4921);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/dependency-sets.js
var dependency_sets = __webpack_require__(68822);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/scope.js
var packages_scope = __webpack_require__(22049);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/variants.js





function makeVariant(kind, names, named, wanted = []) {
    return { labels: { extras: "", groups: "", [`${kind}s`]: names.join("+") }, required: named, named, wanted };
}
function joinVariants(a, b) {
    const label = (axis) => [a.labels[axis], b.labels[axis]].filter(Boolean).join("+");
    return {
        labels: { extras: label("extras"), groups: label("groups") },
        required: [...a.required, ...b.required],
        wanted: [...a.wanted, ...b.wanted],
        named: [...a.named, ...b.named],
    };
}
const PLAIN = makeVariant("extra", [], []);
function variantFromSets(sets) {
    return sets.map((one) => makeVariant(one.kind, [one.name], [one])).reduce(joinVariants, PLAIN);
}
/** `all` is one variant for each choice among what conflicts, with everything else beside it. */
function expand({ whole, scope, sets, settings }, kind, names) {
    const origin = settings.origins[`${kind}s`] ?? kind;
    const isWord = (name) => /^(all|none)$/.test(name) && !whole.sets.has((0,dependency_sets/* setKey */.q)({ kind, name }));
    const found = names.filter((name) => !isWord(name)).map((name) => (0,packages_scope/* findNamedSet */.NS)(whole, { kind, name }, origin));
    const named = found.flatMap((set) => scope.sets.get((0,dependency_sets/* setKey */.q)(set)) ?? (scope === whole ? set : []));
    if (!names.includes("all") || !isWord("all"))
        return [makeVariant(kind, names, named)];
    const inSets = new Set(sets.flatMap((set) => set.sets));
    const free = [...scope.sets.values()].filter((one) => one.kind === kind);
    const open = sets.filter((set) => set.kind !== "hardware" && !set.sets.some((one) => named.includes(one)));
    const lists = open.map((set) => set.sets.filter((one) => one.kind === kind));
    const all = makeVariant(kind, names, named, free.filter((one) => !inSets.has(one)));
    return (0,conflicts/* zipSets */.rP)(lists).map((choice) => joinVariants(all, variantFromSets(choice)));
}
function inferVariants({ sets, settings }, notes) {
    const isOpen = ({ kind }) => settings.values[`${kind}s`] === undefined;
    const lists = sets.filter((set) => set.kind === "axis" && set.sets.every(isOpen)).map((set) => set.sets);
    for (const list of lists) {
        const choice = `one cell each for ${list.map(({ name }) => name).join(", ")}`;
        notes.reasons.push({ topic: `${list[0]?.kind}s`, choice, because: "tool.uv.conflicts keeps them apart" });
    }
    return (0,conflicts/* zipSets */.rP)(lists).map(variantFromSets);
}
function expandSetting(inputs, kind, notes) {
    const { values, origins } = inputs.settings;
    const [entries, origin] = [values[`${kind}s`], origins[`${kind}s`]];
    if (entries === undefined)
        return [PLAIN];
    const variants = entries.flatMap((names) => expand(inputs, kind, names));
    for (const { required, labels } of variants) {
        const clash = (0,packages_scope/* conflictAmong */.jr)(inputs.scope, required);
        if (clash === undefined)
            continue;
        throw new errors/* UsageError */.eb(`${origin}: "${labels[`${kind}s`]}" joins the ${clash.join(" and the ")}, which tool.uv.conflicts keeps apart. List them as separate entries.`);
    }
    if (kind === "extra" &&
        entries.flat().includes("all") &&
        inputs.scope.members.some(({ hidesExtras }) => hidesExtras)) {
        notes.warnings.push(`${origin}: "all" misses the extras that only the build backend knows. Name them instead.`);
    }
    const together = variants.flatMap(({ required }) => required);
    const couldJoin = entries.length > 1 && together.length === entries.length && !(0,packages_scope/* conflictAmong */.jr)(inputs.scope, together);
    const hint = couldJoin ? `; for one cell with them together, write ${entries.flat().join("+")}` : "";
    const choice = variants.map(({ labels }) => labels[`${kind}s`]).join(", ");
    notes.reasons.push({ topic: `${kind}s`, choice, because: `${origin}: one cell for each entry${hint}` });
    return variants;
}
function expandVariants(inputs, notes) {
    const lists = [
        expandSetting(inputs, "extra", notes),
        expandSetting(inputs, "group", notes),
        inferVariants(inputs, notes),
    ];
    checkSize(lists.map(({ length }) => length));
    return lists.reduce((all, list) => all.flatMap((a) => list.map((b) => joinVariants(a, b))));
}
/** Refuses axes of these lengths before their product is made. */
function checkSize(lengths) {
    const cells = lengths.reduce((product, length) => product * length, 1);
    if (cells <= limits/* LIMITS */.b.cells)
        return;
    throw new errors/* UsageError */.eb(`The axes multiply to at least ${cells} cells, and a plan has at most ${limits/* LIMITS */.b.cells}. Shorten one of them.`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/axes.js
// The axes of the matrix, their product, and the id of each entry.






/** An id is used as a folder's name, and Windows limits the length of a path. */
const LONGEST_ID = 80;
function makeAxes({ settings, context, whole, notes }, scope) {
    const inputs = { whole, scope, sets: (0,conflicts/* classifyConflicts */.Ys)(scope), settings };
    const defaults = (0,default_sets/* chooseDefaultSets */.e)(inputs, context, notes);
    return { scope, variants: expandVariants(inputs, notes), defaults };
}
function defaultResolution({ lock }) {
    return lock ? "locked" : "highest";
}
function chooseResolutions({ project, settings, notes }) {
    const { resolution: given } = settings.values;
    const isUnmanaged = !project.otherLock && !(0,workspace/* isManaged */.yF)(project.root.tables["pyproject.toml"]);
    if (given?.includes("locked") && isUnmanaged) {
        throw new errors/* UsageError */.eb(`${settings.origins.resolution} asks for locked, and tool.uv.managed is false, so uv reads no lock. Ask for highest.`);
    }
    if (given?.includes("locked") && !project.lock) {
        throw new errors/* UsageError */.eb(`${settings.origins.resolution} asks for locked, and there is no uv.lock. Run "uv lock" and commit it, or ask for highest.`);
    }
    const resolutions = given ?? [defaultResolution(project)];
    const lock = `there is ${project.lock ? "a" : "no"} ${project.otherLock ?? "uv.lock"}`;
    const because = settings.origins.resolution ?? (isUnmanaged ? "tool.uv.managed is false" : lock);
    notes.reasons.push({ topic: "resolution", choice: resolutions.join(", "), because });
    return resolutions;
}
function expandMatrix(planning, pythons, allAxes) {
    const { values } = planning.settings;
    const [allPins = [[]], resolutions] = [values.pins, chooseResolutions(planning)];
    const rows = allAxes.flatMap((axes) => axes.variants.map((variant) => ({ axes, variant })));
    checkSize([pythons.length, rows.length, allPins.length, resolutions.length]);
    const makeId = idMaker();
    return pythons.flatMap((python) => rows.flatMap(({ axes, variant }) => allPins.flatMap((pins) => resolutions.map((resolution) => {
        const { extras, groups } = variant.labels;
        const suffixes = [values.pins ? pinsLabel(pins) : "", values.resolution ? resolution : ""];
        const id = makeId([python.label, axes.scope.package ?? "", extras, groups, ...suffixes]);
        return { id, python, axes, variant, pins, resolution };
    }))));
}
/** `django==4.2.*` is `django4.2`. */
function pinsLabel(pins) {
    const labels = pins
        .map(base_requirement/* parseRequirement */.p)
        .map((pin) => `${pin?.name}${/\d+(\.\d+)*/.exec(pin?.specifier ?? "")?.[0] ?? ""}`);
    return labels.join("+") || "none";
}
/** Joins labels into ids. An id that is already taken gets a number. */
function idMaker() {
    const taken = new Set();
    const counts = new Map();
    return (labels) => {
        const stem = labels
            .filter(Boolean)
            .join("-")
            .toLowerCase()
            .replace(/[^\w.+-]+/g, "_")
            .slice(0, LONGEST_ID)
            .replace(/\.+$/, "");
        let id = stem;
        while (taken.has(id)) {
            counts.set(stem, (counts.get(stem) ?? 1) + 1);
            id = `${stem}-${counts.get(stem)}`;
        }
        taken.add(id);
        return id;
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/python-choice.js
var python_choice = __webpack_require__(72071);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/pythons.js
var matrix_pythons = __webpack_require__(76398);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/make-cell.js + 2 modules
var make_cell = __webpack_require__(69207);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/lock-wheels.js
var lock_wheels = __webpack_require__(45885);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(70500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/too-new.js
// The Pythons that are newer than what the checks cell would get. An older tool often crashes on one, and a package
// without a wheel is built from source, which mostly fails.




/** The newest version that a command may get, where the lock, a hook or a task decides it. */
function findVersion({ tool, needs, isolated, standaloneTools = [] }, { lock }) {
    const pinned = isolated
        ? standaloneTools
            .map(base_requirement/* parseRequirement */.p)
            .find((one) => one?.name === tool)
            ?.specifier.replace("==", "")
        : undefined;
    const need = needs.find(({ name }) => name === tool);
    const version = pinned ?? (need && (lock?.get(tool)?.at(-1) ?? need.pin?.version));
    return version && (0,pep440.valid)(version) ? version : undefined;
}
function findOlderTool(project, commands, minor) {
    for (const command of commands) {
        const version = findVersion(command, project);
        const firsts = Object.entries(registry/* TOOLS */.It.find(({ name }) => name === command.tool)?.firstReleases ?? {});
        if (version && firsts.some(([since, first]) => Number(since) <= minor && (0,pep440.lt)(version, first)))
            return `${command.tool} ${version}`;
    }
    return undefined;
}
/** Why each of the Pythons that are too new is so. A package with a wheel for none of them is built anyway. */
function findTooNew(project, commands, pythons) {
    const limit = project.lock && pythons.length > 1 ? (0,lock_wheels/* findLowestLimit */.P)(project) : undefined;
    const wheels = pythons.some(({ minor = 0 }) => limit && minor <= limit.minor) ? limit : undefined;
    const reasons = new Map();
    for (const python of pythons) {
        const { minor = 0, request } = python;
        const tool = findOlderTool(project, commands, minor);
        if (tool)
            reasons.set(python, `${tool} does not support ${request}`);
        else if (wheels && minor > wheels.minor)
            reasons.set(python, `the locked ${wheels.package} has no wheel for ${request}`);
    }
    return reasons;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/checks-cell.js








/** Whether markers keep a tool that the commands need, and the project declares, off a Python. */
function lacksTool({ whole }, commands, minor) {
    const declared = [...whole.sets.values()].flatMap(({ own }) => own);
    return commands
        .flatMap(({ needs }) => needs)
        .filter(({ otherwise }) => otherwise.length > 0)
        .map((need) => declared.filter(({ name }) => name === need.name))
        .some((found) => found.length > 0 && found.every((requirement) => (0,marker/* isSwitchedOff */.r)(requirement, minor)));
}
/**
 * The named Python. Else, of the planned ones: a type checker's, the pinned one, the stable ones that are not too new from
 * the newest down, then the rest.
 */
function byPreference(planning, pythons, commands) {
    const { project, context, settings } = planning;
    const named = settings.values["checks-python"];
    if (named !== undefined) {
        const why = `${settings.origins["checks-python"]}`;
        return (0,matrix_pythons/* givenChoices */.WP)(named, project, context.now)
            .map((python) => ({ python, why }))
            .toReversed();
    }
    // A checker follows the branches for its configured Python, whose imports may be installed on that Python alone.
    const configured = commands.flatMap(({ tool, pythonMinor }) => pythons
        .filter(({ minor, isPlainCpython }) => isPlainCpython && minor !== undefined && minor === pythonMinor)
        .filter(({ minor }) => !lacksTool(planning, commands, minor))
        .map((python) => ({ python, why: `${tool} is configured for it` })));
    const [pinned] = project.pinnedPython.map(python_choice/* parsePythonChoice */.jf);
    const isPinned = ({ request, minor, isPlainCpython }) => request === pinned?.request || (isPlainCpython && pinned?.isPlainCpython === true && minor === pinned.minor);
    const isStable = ({ minor = 0, isPlainCpython }) => isPlainCpython && minor <= (0,python_choice/* newestStable */.Cu)(context.now);
    const newestFirst = pythons.toSorted((a, b) => (b.minor ?? 0) - (a.minor ?? 0));
    const stable = newestFirst.filter(isStable);
    const reasons = findTooNew(project, commands, stable);
    const supported = stable.filter((python) => !reasons.has(python));
    const tooNew = [...reasons.keys()].toReversed();
    const limit = tooNew[0] ? `; ${reasons.get(tooNew[0])}` : "";
    return [
        ...configured,
        ...pythons.filter(isPinned).map((python) => ({ python, why: ".python-version" })),
        ...supported.map((python) => ({ python, why: `the newest stable planned Python that fits${limit}` })),
        ...tooNew.map((python) => ({ python, why: `the oldest planned Python that fits${limit}` })),
        ...newestFirst.map((python) => ({ python, why: "no stable CPython is planned" })),
    ];
}
/** The cell of the checks that run once: the first variant that can be installed, on the best Python that can. */
function makeChecksCell(planning, axes, pythons, commands) {
    // A checker or a docs build follows the imports of every feature that the plan tests.
    const readsAll = commands.some(({ check }) => check === "typecheck" || check === "docs");
    const conflicting = new Set(axes.scope.conflicts.flat());
    const features = axes.variants
        .flatMap(({ required, wanted }) => [...required, ...wanted])
        .filter(({ kind, brings }) => readsAll && kind === "extra" && ![...brings].some((key) => conflicting.has(key)));
    const resolution = defaultResolution(planning.project);
    const reasons = new Set();
    for (const { python, why } of byPreference(planning, pythons, commands)) {
        for (const first of axes.variants) {
            const variant = { ...first, wanted: [...first.wanted, ...new Set(features)] };
            const cell = (0,make_cell/* makeCell */.R)(planning, { id: plan/* CHECKS_CELL */.lS, python, axes, variant, pins: [], resolution }, commands);
            if ("reason" in cell) {
                reasons.add(cell.reason);
                continue;
            }
            planning.notes.reasons.push({ topic: "checks cell", choice: `Python ${cell.python}`, because: why });
            return cell;
        }
    }
    const why = [...reasons].join(" ");
    const origin = planning.settings.origins["checks-python"];
    throw new errors/* UsageError */.eb(origin
        ? `The Python of ${origin} cannot run the checks that run once. ${why} Name another, or leave the setting out.`
        : `No planned Python can run the checks that run once. ${why} Add one that can to python-version, or turn the check off.`);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/test-cells.js
var test_cells = __webpack_require__(40049);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/assignments.js
var assignments = __webpack_require__(93683);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/venv-options.js
var venv_options = __webpack_require__(36916);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/unwrap.js
var unwrap = __webpack_require__(45322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/config.js
var config = __webpack_require__(87681);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/infer-tools.js
var infer_tools = __webpack_require__(30083);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/recipes.js
var recipes = __webpack_require__(78522);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/text-behind.js
// The text of the tasks and scripts that a command leads to.





/** The files that a task runner reads without being told to. */
const TASK_FILES = [
    [/\bg?make\b/i, /^(gnu)?makefile$/i],
    [/\bjust\b/, /^\.?justfile$/i],
    [/\bnox\b/, /^noxfile\.py$/],
    [/\btox\b/, /^tox\.(ini|toml)$/],
    [/\b(pre-commit|prek)\b/, /^\.pre-commit-config\.yaml$/],
];
/** The programs whose tasks stand in a table under `tool` in pyproject.toml. */
const TASK_TABLES = { poe: "poe", task: "taskipy", pdm: "pdm", hatch: "hatch", tox: "tox" };
const RECIPES = /(^|\/)((gnu)?makefile|\.?justfile)$/i;
const MOST_TEXTS = 50;
const SCRIPT = /\.(sh|bash|mk|py)$|^(scripts|bin)\/[^.]*[^./]$/;
/** The command's own text, and each that it leads to, with the folder of the member in which that one starts. */
function readTextsBehind(command, { directory, paths, tables }) {
    const texts = new Map([[command.join(" "), "."]]);
    for (const [text, start] of texts) {
        const taskFiles = TASK_FILES.filter(([runner]) => runner.test(text)).map(([, file]) => file);
        const words = text.split(/[\s"';=()]+/).map((word) => word.replace(/^(-C)?(\.\/)?|\/$/g, ""));
        const named = new Set(words.flatMap((word) => [word, external_node_path_.posix.join(start, word)]));
        for (const path of paths) {
            const folder = external_node_path_.posix.dirname(path);
            // `make -C docs` reads the Makefile of that folder.
            const isTaskFile = taskFiles.some((file) => file.test(external_node_path_.posix.basename(path))) && (folder === "." || named.has(folder));
            if (!isTaskFile && !(named.has(path) && (SCRIPT.test(path) || RECIPES.test(path))))
                continue;
            const content = ((0,text_file/* readText */.yR)((0,external_node_path_.resolve)(directory, path)) ?? "").replace(/^\s*#.*/gm, "");
            texts.set(RECIPES.test(path) ? (0,recipes/* recipesUsedBy */.o)(text, content) : content, isTaskFile ? folder : start);
        }
        for (const [program, table] of Object.entries(TASK_TABLES)) {
            if (words.includes(program))
                texts.set((0,dist/* stringify */.As)((0,data/* tableAt */.af)(tables["pyproject.toml"], "tool", table) ?? {}), ".");
        }
        if (texts.size > MOST_TEXTS)
            break;
    }
    return texts;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/fixed-folders.js
// When uv-ci starts a tool, it gives it separate folders for each cell. It cannot do so when make or a script starts
// the tool, so it searches their text for a folder that parallel cells would share.











/** tox's `{env_tmp_dir}` already differs from cell to cell. */
const FIXED_BASETEMP = /--basetemp\b(?![\s=",']*\{)/;
const MAKES_VENV = /(?:-m venv|(?:-m |^\s*@?)virtualenv|\buv venv) ([^;&|>\n]*)/gm;
/** The ways in which make and a shell write the current folder. */
const HERE = /\$+[({]?(?:CURDIR|PWD|(?:shell )?pwd)[)}]?\//g;
/** The folders in which the texts make virtual environments. One that only a run knows stays as it is written. */
function findMadeVenvs(texts) {
    const { values } = (0,assignments/* readAssignments */.F)([...texts.keys()].join("\n"));
    return [...texts].flatMap(([text, start]) => [...text.matchAll(MAKES_VENV)].flatMap(([, written = ""]) => {
        const words = (0,assignments/* fillVariables */.$)(written, values).replace(/["']/g, "").replace(HERE, "").trim().split(/\s+/);
        const folder = words.find((word, at) => !word.startsWith("-") && !/^(-p|--python|--prompt)$/.test(words[at - 1] ?? ""));
        return folder && !external_node_path_.posix.isAbsolute(folder) ? external_node_path_.posix.join(start, folder).replace(/\/$/, "") : [];
    }));
}
function findFixedFolders({ project, context, settings }, { command, tool, directory, variables: own }) {
    const member = project.members.find((one) => one.directory === (0,external_node_path_.resolve)(project.main.directory, directory));
    const texts = readTextsBehind(command, member ?? project.main);
    const text = [...texts.keys()].join("\n");
    const target = (0,infer_tools/* mainTarget */.v9)(project);
    const variables = { ...context.variables, ...settings.values.env, ...own };
    const namesVenv = /\.venv\b/.test(text) && /(\.venv|[)}]|\$\w+)"?\/(bin|Scripts)\b/.test(text);
    const checkerNamesVenv = registry/* TOOLS */.It.some((one) => new RegExp(`\\b${one.name}\\b`).test(text) && (0,venv_options/* configuredVenvOptions */.C)(one, target).length > 0);
    const configuration = [variables.PYTEST_ADDOPTS, ...(0,config/* readAddopts */.sU)((0,config/* findPytestConfig */.N1)(target))].join(" ");
    const hasBasetemp = FIXED_BASETEMP.test(text) || (text.includes("pytest") && FIXED_BASETEMP.test(configuration));
    const backend = (0,data/* stringAt */.bX)((member ?? project.main).tables["pyproject.toml"], "build-system", "build-backend");
    // tox builds the project where it lies, and setuptools then works in folders of the checkout.
    const buildsInPlace = /\btox\b(?![./_-])/.test(text) && project.main.installable && /^setuptools/.test(backend ?? "setuptools");
    const madeVenvs = (0,data/* unique */.Am)(findMadeVenvs(texts)).filter((folder) => folder !== plan/* VENV_FOLDER */.VS);
    const fixedFolders = (0,data/* unique */.Am)([
        ...madeVenvs,
        ...(buildsInPlace ? ["*.egg-info"] : []),
        ...(namesVenv || checkerNamesVenv ? [plan/* VENV_FOLDER */.VS] : []),
        ...(hasBasetemp ? ["--basetemp"] : []),
        ...(tool !== "nox" && /\bnox\b(?![./_-])/.test(text) ? [".nox"] : []),
    ]);
    return { fixedFolders, madeVenvs };
}
/** Marks the commands that have to run alone. */
function withFixedFolders(planning, commands) {
    return commands.map((command) => {
        if (!(0,registry/* runsAnything */.P7)({ ...command, command: (0,unwrap/* unwrap */.o)(command.command).command }))
            return command;
        const { fixedFolders, madeVenvs } = findFixedFolders(planning, command);
        if (fixedFolders.length === 0)
            return command;
        const because = `${command.tool} may use ${(0,words/* listed */.KE)(fixedFolders)}, which is the same folder in every cell`;
        planning.notes.reasons.push({ topic: "parallel", choice: `${command.check} runs alone`, because });
        return { ...command, fixedFolders, ...(madeVenvs.length > 0 && { madeVenvs }) };
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/coverage.js
var plan_coverage = __webpack_require__(74445);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/filters.js
var matrix_filters = __webpack_require__(30686);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(85453);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/uv-lock.js
var uv_lock = __webpack_require__(87486);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var types = __webpack_require__(8856);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(53793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(17567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/stated.js
var detect_stated = __webpack_require__(52960);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/stale-lock.js
// The ways in which uv.lock may be stale without failing a sync.










/** uv by name, by path, or as a variable of make, just or a shell. */
const UV = /(^|[/\\])uv(\.exe)?$|^[${(\s]+uv[)}\s]*$/i;
function checksLock(words) {
    return words.some((word, at) => {
        if (word.startsWith("UV_LOCKED="))
            return (0,base_switch/* isOn */.M)(word.slice("UV_LOCKED=".length));
        if (!UV.test(word))
            return false;
        const uv = (0,uv_arguments/* parseUvArguments */.H1)(words.slice(at + 1));
        return (0,uv_arguments/* hasUvOption */.h8)(uv, "--locked") || (uv.subcommand === "lock" && (0,uv_arguments/* hasUvOption */.h8)(uv, "--check"));
    });
}
/** Whether a task or a hook of the project checks the lock. */
function statesLockCheck(project) {
    const commands = [
        ...project.members.flatMap((member) => (0,detect_stated/* everyStatedCall */.RN)((0,infer_tools/* memberTarget */.e9)(project, member)).map(({ words }) => words)),
        ...project.hooks.flatMap(({ id, args = [] }) => /^uv-(lock|sync|export)$/.test(id) ? [[...id.split("-"), ...args]] : []),
    ];
    const tasks = project.members.flatMap((member) => member.tasks);
    return tasks.some(({ variables }) => (0,base_switch/* isOn */.M)(variables.UV_LOCKED)) || commands.some(checksLock);
}
function asksForCurrentLock({ project, settings: { values }, context }) {
    const commands = [
        ["uv", "sync", ...(values["sync-args"] ?? [])],
        ...types/* BUILT_IN_CHECKS */.tc.flatMap((check) => (Array.isArray(values[check]) ? values[check] : [])),
        ...Object.values(values.custom ?? {}).flatMap(({ run }) => run),
    ];
    const { UV_LOCKED } = { ...context.variables, ...values.env };
    return (0,base_switch/* isOn */.M)(UV_LOCKED) || commands.some(checksLock) || statesLockCheck(project);
}
/** Whether a sync may update the lock: on request, or where no lock could be current for every Python. */
function mayUpdateLock(planning) {
    const { members, uvLock } = planning.project;
    const syncArgs = planning.settings.values["sync-args"] ?? [];
    if (!uvLock || (0,command_call/* hasOption */.Kz)(syncArgs, "--frozen", "--locked"))
        return false;
    if (syncArgs.includes("--no-locked"))
        return true;
    if (!(0,uv_lock/* fitsOnePython */.vD)(members, uvLock) || (0,uv_lock/* hasOtherRequirements */.lr)(members, uvLock) || asksForCurrentLock(planning))
        return false;
    planning.notes.warnings.push(`pyproject.toml has no requires-python, so uv.lock fits only the Python that made it, and each cell updates it for its own. Set requires-python, run "uv lock" and commit both.`);
    return true;
}
/** The members whose version is not the one in uv.lock, as after a release. */
function listChangedVersions({ root, members, lock, otherLock }) {
    if (otherLock)
        return [];
    return members.flatMap(({ name, directory, tables }) => {
        const version = (0,data/* stringAt */.bX)(tables["pyproject.toml"], "project", "version");
        const [locked, ...others] = lock?.get(name ?? "") ?? [];
        if (!name || !locked || others.length > 0 || !(0,pep440.valid)(locked))
            return [];
        // Only an older uv records a dynamic version.
        const isDynamic = (0,data/* stringsAt */.kp)(tables["pyproject.toml"], "project", "dynamic").includes("version");
        if (!isDynamic && !(version && (0,pep440.valid)(version) && !(0,pep440.eq)(version, locked)))
            return [];
        return [
            { name, directory: (0,paths/* relativePath */.iZ)(root.directory, directory), version: version ?? "a dynamic version", locked },
        ];
    });
}
/** Those that a sync forgives: none where the project asks for a current lock. */
function findChangedVersions(planning) {
    const changed = listChangedVersions(planning.project);
    return changed.length > 0 && !asksForCurrentLock(planning) ? changed : [];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/uv-environments.js
var uv_environments = __webpack_require__(58861);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/evidence.js
var evidence = __webpack_require__(92590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage-minimum.js
var coverage_minimum = __webpack_require__(23952);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/file-filter.js + 1 modules
var file_filter = __webpack_require__(10783);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/arguments.js
var pytest_arguments = __webpack_require__(69499);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/test-task.js
var test_task = __webpack_require__(22501);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/checking-lines.js



function named(words) {
    return new RegExp(`(^|[\\W_])(${words})($|[\\W_])`, "i");
}
const CHECKS_NOTHING = named("clean(up)?|(un)?install|setup|bootstrap|release|publish|upload|deploy|bump|serve|server|auto(build)?|help|upgrade|open|venv");
const CHECKS_SOMETHING = named("\\w*tests?|\\w*lint\\w*|\\w*checks?|typ(es?|ing)|verify|validate|audit|security|spell\\w*|style|e2e|integration|qa|ci");
const PREPARES = /^(prepare|install|clean|setup)[-_:]/;
const FIXES = named("(auto)?fix|(re)?format|fmt");
const OTHER_CHECKERS = /^(pylint|isort|bandit|codespell|typos|doctest|xdoctest|pydocstyle|pycodestyle|pyflakes|pydoclint|interrogate|vulture|deptry|pip[-_]audit|safety|slotscheck|lint-imports|mypy\.stubtest|stubtest|pytype|zuban|yamllint|shellcheck|actionlint|zizmor|djlint|doc8|check-manifest|validate-pyproject|behave)$/;
/** The shell's own words, and programs that prepare or tidy up. A coverage minimum is listed by itself. */
const HOUSEKEEPING = /^($|[-#:[({}]|\w+=|(echo|printf|set|export|unset|cd|pushd|popd|source|\.|if|then|else|elif|fi|for|do|done|case|esac|test|true|exit|rm|mkdir|cp|mv|ln|touch|cat|ls|find|tee|sleep|which|command|open|xdg-open|git|pip3?|coverage|coveralls|codecov|genbadge)$)/;
/** The built-in check that does what the call does. */
function checkOf(call) {
    const { program, args } = call;
    const text = [program, ...args].join(" ");
    if (program === "ruff")
        return args[0] === "format" ? "format" : "lint";
    if (program === "prek")
        return "pre-commit";
    if (/^(sphinx(-build|\.cmd\.build)?|mkdocs|zensical) |^make .*\b(dir)?html$/.test(text)) {
        return /\b(doctest|linkcheck|spelling|coverage)\b/.test(text) ? undefined : "docs";
    }
    if (/^(build|pyproject-build|(uv|hatch|poetry|pdm|flit) build|twine check)( |$)/.test(text))
        return "build";
    return Object.keys((0,registry/* findTool */.SG)(call)?.uses ?? {})[0];
}
function isChecking(task, call) {
    const { program, args } = call;
    const onlyChecks = (0,command_call/* hasOption */.Kz)(args, "--check", "--check-only", "--diff");
    if (FIXES.test(task.name) && !CHECKS_SOMETHING.test(task.name) && !onlyChecks)
        return false;
    // A minimum for some of the files is not the project's minimum, which has an entry of its own.
    if (program === "coverage" && (0,command_call/* hasOption */.Kz)(args, "--fail-under"))
        return (0,command_call/* hasOption */.Kz)(args, "--include", "--omit");
    if (HOUSEKEEPING.test(program) || (0,command_call/* hasOption */.Kz)(args, "--version", "--help", "--watch") || (0,test_task/* isForAPerson */.ce)(call))
        return false;
    const isInstaller = /^(uv|poetry|pdm|pre-commit|prek|playwright|npm)$/.test(program);
    if (isInstaller && /^(sync|pip|lock|venv|export|python|install|ci|autoupdate)$/.test(args[0] ?? ""))
        return false;
    if (/^(serve|gh-deploy)$/.test(args[0] ?? "") || args.includes("clean"))
        return false;
    // Another task of the same file is judged by itself.
    if (program === task.runner && !args.some((word) => word.startsWith("-")))
        return false;
    const check = checkOf(call);
    if ((check && check !== "build") || OTHER_CHECKERS.test(program) || /\bdoctest\b/.test(args.join(" ")))
        return true;
    // Most tasks of make and its like are chores. What tox and nox run by default is their checks.
    return CHECKS_SOMETHING.test(task.name) || (task.isDefault && /^(tox|nox)$/.test(task.runner));
}
function checksNothing({ name }) {
    return PREPARES.test(name) || (CHECKS_NOTHING.test(name) && !CHECKS_SOMETHING.test(name));
}
function checkingCalls(task, calls) {
    return checksNothing(task) ? [] : calls.filter((call) => isChecking(task, call));
}
/** Whether a task that runs Python code, which cannot be read, seems to be a check. */
function hidesCheck(task) {
    const seemsSo = CHECKS_SOMETHING.test(task.name) || (task.isDefault && task.runner === "nox");
    return seemsSo && !checksNothing(task) && /what it runs|runs Python code/.test(task.opaque ?? "");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/covers.js
// Whether the planned commands do all that a stated command does.











const NARROWS = /^(-[mk]|--(ignore(-glob)?|deselect))$/;
const SPREADS = /^(-n|--numprocesses|--dist)$/;
/** The options with which a linter, a formatter or a type checker may find more. */
const RULE_OPTIONS = [
    ...["--select", "--extend-select", "--config", "--target-version", "--enable-error-code"],
    ...["--line-length", "-l", "--max-line-length", "--max-doc-length", "--max-complexity"],
];
const RULE_SWITCH = /^--(preview|strict.*|disallow-.*|warn-.*|check-untyped-defs)$/;
const ONLY_REPORTS = /^-[vq]+$|report|pretty|show|color|cache|junit|output|verbose|install-types|non-interactive/;
/** The absolute paths that a call reads. */
function scopeOf({ program, args, target }) {
    const isValue = (at) => /^--(extend-)?(exclude|ignore)$|^--config|^--project$/.test(args[at - 1] ?? "");
    const named = program === "pytest"
        ? (0,pytest_arguments/* operandsOf */.ep)(args).flatMap(({ word, isSure }) => isSure && !/[{$]/.test(word) ? word : (0,detect_stated/* findPathArgs */.iy)(target, [word]))
        : (0,detect_stated/* findPathArgs */.iy)(target, args.filter((_, at) => !isValue(at)));
    const paths = named.length === 0 && program === "pytest" ? (0,config/* readTestPaths */.BZ)(target) : named;
    const { imports, directory } = target.member;
    return (paths.length > 0 ? paths : ["."]).map((path) => (0,external_node_path_.resolve)(directory, imports.find(({ name }) => name === path)?.path ?? path.replace(/::.*/s, "")));
}
function isInside(path, folder) {
    return (0,paths/* pathInside */._l)(folder, path) !== undefined;
}
/** The paths of a call in which a hook's filter, applied in `directory`, leaves out no Python file. */
function pathsWithinFilter(stated, directory, filter) {
    const { member } = stated.target;
    // Only the paths near the top are known, so a file of any name stands for what lies deeper in a folder.
    const files = [...member.paths]
        .map((path) => (path.endsWith("/") ? `${path}any.py` : path))
        .filter((path) => /\.pyi?$/.test(path))
        .map((path) => (0,paths/* relativePath */.iZ)(directory, (0,external_node_path_.resolve)(member.directory, path)));
    const taken = new Set((0,file_filter/* filterFiles */.UI)(files, filter));
    const left = files.filter((path) => !taken.has(path)).map((path) => (0,external_node_path_.resolve)(directory, path));
    return scopeOf(stated).filter((path) => !left.some((file) => isInside(file, path)));
}
function hasPytestOptions(stated, planned, configured) {
    const [theirs, ours] = [
        (0,pytest_arguments/* verdictOptions */.AD)([...configured, ...stated.args]),
        (0,pytest_arguments/* verdictOptions */.AD)([...configured, ...planned.args]),
    ];
    const isIn = (list, option) => list.some((other) => other.join() === option.join());
    const last = (list, name) => list.findLast(([one]) => one === name)?.[1] ?? "";
    const selectsAll = ["-m", "-k"].every((name) => [last(theirs, name), ""].includes(last(ours, name)));
    const ignoresMore = ours.some((option) => {
        if (!/^--/.test(option[0] ?? "") || !NARROWS.test(option[0] ?? "") || isIn(theirs, option))
            return false;
        const ignored = (0,external_node_path_.resolve)(planned.target.member.directory, (option[1] ?? "").replace(/(::|\*).*/s, ""));
        const isMember = planned.target.project.members.some(({ directory }) => directory === ignored);
        return !isMember && scopeOf(stated).some((path) => isInside(path, ignored) || isInside(ignored, path));
    });
    const added = theirs.filter(([name = "", value = ""]) => !NARROWS.test(name) && !SPREADS.test(name) && !/[{$]/.test(name + value));
    return selectsAll && !ignoresMore && added.every((option) => isIn(ours, option));
}
function hasOptions(stated, planned, { check, configuredArgs = [] }) {
    if (stated.program === "pytest")
        return hasPytestOptions(stated, planned, configuredArgs);
    if (check === "typecheck") {
        const paths = (word) => (0,detect_stated/* findPathArgs */.iy)(stated.target, [word]).length > 0;
        const isOptional = (word) => /^-[pm]$|[{$]/.test(word) || (word.startsWith("-") && ONLY_REPORTS.test(word));
        return stated.args.every((word, at) => planned.args.includes(word) || paths(word) || isOptional(word) || /report$/.test(stated.args[at - 1] ?? ""));
    }
    return hasRules(stated.args, planned.args);
}
/** Whether the planned arguments ask for every rule that the stated ones do. */
function hasRules(stated, planned) {
    const rules = (args) => [
        ...(0,command_call/* optionValues */.ib)(args.map((word) => word.replace(/^-l(?=\d)/, "-l=")), ...RULE_OPTIONS),
        ...args.filter((word) => RULE_SWITCH.test(word)),
    ];
    if (stated.includes("--exit-zero"))
        return true;
    return rules(stated).every((rule) => rule === "pyproject.toml" || rules(planned).includes(rule));
}
function isCovered({ project, settings }, commands, target, call) {
    const check = checkOf(call);
    if (check === "docs" || check === "build" || check === "pre-commit")
        return commands.some((one) => one.check === check);
    const stated = { ...call, target };
    const tool = (0,registry/* findTool */.SG)(call)?.name;
    const reached = commands.flatMap((command) => {
        const directory = (0,external_node_path_.resolve)(project.main.directory, command.directory);
        const member = project.members.find((one) => one.directory === directory) ?? project.main;
        const planned = { ...(0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(command.command).command), target: (0,infer_tools/* memberTarget */.e9)(project, member) };
        const variables = { ...command.variables, ...settings.values.env };
        if (check === "test" && Object.keys(call.variables).some((name) => !(name in variables)))
            return [];
        if (planned.program === call.program && planned.args.join() === call.args.join() && member === target.member)
            return ["/"];
        // pytest runs the tests of unittest and of Django too, and those two take no paths that could be compared.
        if (check === "test" && tool !== "pytest")
            return [tool, "pytest"].includes(command.tool) ? ["/"] : [];
        const isSame = check !== undefined && command.tool === tool && checkOf(planned) === check;
        if (!isSame || !hasOptions(stated, planned, { ...command, check }))
            return [];
        if (command.files === undefined)
            return scopeOf(planned);
        return call.takesFiles ? ["/"] : pathsWithinFilter(stated, directory, command.files);
    });
    // In a workspace, the members' own steps together stand for one run at the root.
    const isSplit = (path) => (check === "test" || check === "typecheck") &&
        project.members.length > 1 &&
        path === project.root.directory &&
        reached.length > 1;
    return (reached.includes("/") ||
        scopeOf(stated).every((path) => isSplit(path) || reached.some((folder) => isInside(path, folder))));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(71112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(56038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox-factors.js
var tox_factors = __webpack_require__(32759);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/tasks.js
// The tasks that no step covers.









const LAUNCHERS = {
    tox: ["tox", "-e"],
    nox: ["nox", "-s"],
    make: ["make"],
    just: ["just"],
    poe: ["poe"],
    pdm: ["uvx", "pdm", "run"],
    hatch: ["uvx", "hatch", "run"],
    invoke: ["invoke"],
    script: ["bash"],
};
const MOST_NAMES = 4;
/** Whether the user turned a check off, which is then not left out in silence. */
function isTurnedOff({ settings: { values } }, check) {
    return check !== undefined && (values[check] === false || values.checks?.includes(check) === false);
}
function shortList(names, most) {
    return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}
function startsTask(command, { runner, name, isDefault }) {
    const words = command
        .flatMap((word) => word.replace(/^-e(?=\w)|^--\w+=|^\.\//, "").split(/[,\s]/))
        .map((word) => (word === "inv" ? "invoke" : word));
    if (runner === "script")
        return words.includes(name);
    if (!words.includes(runner))
        return false;
    const rest = words.slice(words.indexOf(runner) + 1);
    if (rest.includes(name) || rest.includes(name.replace(/^default:/, "")))
        return true;
    if (runner === "tox" && rest.some((word) => (0,tox_factors/* withoutPython */.zj)(word) === (0,tox_factors/* withoutPython */.zj)(name)))
        return true;
    if (runner === "hatch")
        return isDefault && rest[0] === "test";
    return isDefault && rest.every((word) => /^(run|-(?![es]).*)$/.test(word));
}
/** The tasks that a command starts, with those that they call. */
function findStarted(tasks, commands) {
    const started = new Set(tasks.filter((task) => commands.some((command) => startsTask(command, task))));
    for (const { runner, calls } of started) {
        for (const task of tasks)
            if (task.runner === runner && calls.includes(task.name))
                started.add(task);
    }
    return started;
}
/** Whether a task tests with versions of the project's dependencies that no cell has. */
function hasOwnVersions({ member }, task, cells) {
    const text = task.lines.map((line) => line.text).join("\n");
    const wantsLowest = /lowest/.test(text + Object.values(task.variables).join());
    if (wantsLowest || /pip install .*(==|https:)/.test(text))
        return !cells.some(({ resolution }) => resolution.startsWith("lowest"));
    return task.requirements.some(({ name, specifier, url }) => (url !== undefined || /<|==|~=/.test(specifier)) &&
        member.dependencies.some((one) => one.name === name) &&
        !cells.some(({ pins }) => pins.some((pin) => pin.toLowerCase().startsWith(name))));
}
function settingFor({ project, member }, task, missed, planned) {
    const checks = (0,data/* unique */.Am)(missed.map(checkOf));
    const isAbsent = (check) => ["docs", "build", "pre-commit"].includes(check ?? "") && !planned.some((one) => one.check === check);
    if (checks.length > 0 && checks.every(isAbsent))
        return checks.map((check) => `${check} = true`).join(", ");
    const way = (0,paths/* relativePath */.iZ)(project.main.directory, member.directory);
    const command = (0,base_command/* quoteCommand */.ch)([...LAUNCHERS[task.runner], task.name]);
    const run = way === "." ? command : (0,base_command/* quoteCommand */.ch)(["bash", "-c", `cd ${(0,base_command/* quoteCommand */.ch)([way])} && ${command}`]);
    // With the runner's name before it, the name cannot be that of a built-in check.
    const name = `${task.runner} ${way} ${(0,tox_factors/* withoutPython */.zj)(task.name) || task.name}`
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join("-");
    return `[tool.uv-ci.custom.${name}] run = ${JSON.stringify(run)}`;
}
function listTasksNotRun(planning, target, commands, cells) {
    const { project, member } = target;
    const custom = Object.values(planning.settings.values.custom ?? {}).flatMap(({ run = [] }) => run);
    const started = findStarted(member.tasks, [...commands.map(({ command }) => command), ...custom]);
    const calls = (0,detect_stated/* everyStatedCall */.RN)(target);
    const startedLines = new Set(calls.flatMap(({ task, words }) => (task && started.has(task) ? words.join() : [])));
    const left = member.tasks.flatMap((task) => {
        if (started.has(task))
            return [];
        const own = checkingCalls(task, calls.filter((call) => call.task === task));
        const differs = /^(tox|nox)$/.test(task.runner) && hasOwnVersions(target, task, cells);
        const missed = own
            .filter((call) => !isTurnedOff(planning, checkOf(call)) && !startedLines.has(call.words.join()))
            .filter((call) => (differs && checkOf(call) === "test") || !isCovered(planning, commands, target, call));
        return missed.length > 0 || hidesCheck(task) ? [{ task, missed }] : [];
    });
    const byName = (0,group/* groupBy */.$)(left, ({ task }) => [
        task.source,
        task.runner === "tox" ? (0,tox_factors/* withoutPython */.zj)(task.name) : task.name,
    ]);
    const byLines = (0,group/* groupBy */.$)(byName, ([{ task, missed }]) => [
        task.source,
        missed.length > 0 ? missed.map(({ words }) => words) : task.name,
    ]);
    return byLines.map((group) => {
        const [[{ task, missed }]] = group;
        const names = group.map(([first]) => (first.task.runner === "tox" && (0,tox_factors/* withoutPython */.zj)(first.task.name)) || first.task.name);
        return {
            name: `${task.runner} ${shortList(names, MOST_NAMES)}`,
            source: task.source.replace(/\S+$/, (file) => (0,evidence/* displayPath */.Gt)(project, member, file)),
            setting: settingFor(target, task, missed, commands),
        };
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/commands.js
var stated_commands = __webpack_require__(65623);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/workflows.js
// The checks that only the old workflows state.









const SETTING = "uv-ci init --from-ci";
const MOST_COMMANDS = 4;
const LONGEST_COMMAND = 60;
/** What these start is listed under its own name. */
const TASK_RUNNER = /^(tox|nox|(\.\/)?noxfile\.py|make|just|poe|pdm|hatch|inv(oke)?)$/;
function describe({ program, args }) {
    const text = [program, ...args].join(" ");
    return text.length > LONGEST_COMMAND ? `${text.slice(0, LONGEST_COMMAND)}…` : text;
}
function listWorkflowChecks(planning, commands) {
    const target = (0,infer_tools/* mainTarget */.v9)(planning.project);
    const steps = planning.project.workflowSteps.map((step) => ({
        step,
        calls: (0,stated_commands/* listStatedCommands */.I)([step]).map((command) => (0,detect_stated/* parseStated */.z_)(command, false)),
    }));
    const missed = steps
        .flatMap(({ step, calls }) => checkingCalls(step, calls))
        .filter((call) => !TASK_RUNNER.test(call.program) && !/^(docs|pre-commit)$/.test(checkOf(call) ?? ""))
        .filter((call) => !isTurnedOff(planning, checkOf(call)) && !isCovered(planning, commands, target, call));
    const entries = (0,group/* groupBy */.$)(missed, ({ source }) => source).map((calls) => ({
        name: shortList((0,data/* unique */.Am)(calls.map(describe)), MOST_COMMANDS),
        source: calls[0].source,
        setting: SETTING,
    }));
    const known = (0,coverage_minimum/* findMinimum */.EA)(target)?.percent ?? 0;
    const minimum = (0,coverage_minimum/* minimumsOf */.RQ)(steps.flatMap(({ calls }) => calls)).find(({ percent }) => percent > known);
    if (minimum === undefined || isTurnedOff(planning, "test"))
        return entries;
    return [
        ...entries,
        { name: `the coverage minimum of ${minimum.percent}%`, source: minimum.because, setting: SETTING },
    ];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/not-run.js
// What the project's files state and no step covers, each with the setting that adds it.










const MOST_HOOKS = 30;
function isHookCovered(planning, commands, hook) {
    const target = (0,infer_tools/* mainTarget */.v9)(planning.project);
    if (hook.repo === "local") {
        const calls = (0,detect_stated/* callsOfHook */.K_)(hook, planning.project);
        return calls.length > 0 && calls.every((call) => isCovered(planning, commands, target, call));
    }
    const tool = registry/* TOOLS */.It.find(({ name, hooks = [] }) => [name, `${name}-check`, ...hooks].includes(hook.id));
    const check = hook.id === "ruff-format" ? "format" : Object.keys(tool?.uses ?? {})[0];
    return commands.some((command) => command.tool === tool?.name && command.check === check && hasRules(hook.args ?? [], command.command));
}
function listHooks(planning, commands) {
    const { hooks, manualHooks, hooksFile } = planning.project;
    if (hooksFile === undefined || isTurnedOff(planning, "pre-commit"))
        return [];
    const list = (all, word, setting) => {
        const ids = (0,data/* unique */.Am)(all.flatMap((hook) => (isHookCovered(planning, commands, hook) ? [] : hook.id)));
        const name = `${word}${ids.length === 1 ? "" : "s"} ${shortList(ids, MOST_HOOKS)}`;
        return ids.length > 0 ? [{ name, source: hooksFile, setting }] : [];
    };
    const runsHooks = commands.some(({ check, tool }) => check === "pre-commit" || /^(pre-commit|prek)$/.test(tool));
    const runsManual = commands.some(({ command }) => (0,command_call/* optionValue */.TN)(command, "--hook-stage") === "manual");
    const manualRun = `${hooksFile === evidence/* HOOKS_FILE */.OH ? "pre-commit" : "prek"} run --all-files --hook-stage manual`;
    return [
        ...(runsHooks ? [] : list(hooks, "hook", "pre-commit = true")),
        ...(runsManual ? [] : list(manualHooks, "manual hook", `[tool.uv-ci.custom.manual-hooks] run = "${manualRun}"`)),
    ];
}
function listDocs(planning, commands) {
    const builders = registry/* TOOLS */.It.filter(({ uses }) => uses?.docs);
    const isBuilt = commands.some(({ check, tool }) => check === "docs" || builders.some(({ name }) => name === tool));
    if (isBuilt || isTurnedOff(planning, "docs"))
        return [];
    const source = builders
        .map(({ uses }) => uses?.docs?.evidence((0,infer_tools/* mainTarget */.v9)(planning.project), false))
        .find(Boolean)?.because;
    return source ? [{ name: "the docs build", source, setting: "docs = true" }] : [];
}
function listMinimum(planning, commands) {
    // With `--cov` among its options, pytest judges the minimum by itself.
    const isJudged = commands.some(({ command, configuredArgs = [], tool }) => (0,command_call/* hasOption */.Kz)([...configuredArgs, ...command], "--cov") || (tool === "coverage" && command.includes("report")));
    const isOff = isTurnedOff(planning, "test");
    const source = isJudged || isOff ? undefined : (0,coverage_minimum/* findMinimum */.EA)((0,infer_tools/* mainTarget */.v9)(planning.project))?.because;
    return source ? [{ name: "the coverage minimum", source, setting: "coverage = true" }] : [];
}
function listNotRun(planning, commands, cells, measuresCoverage) {
    const { project, whole } = planning;
    const tasks = whole.members.flatMap((member) => listTasksNotRun(planning, (0,infer_tools/* memberTarget */.e9)(project, member), commands, cells));
    return [
        // The hooks are listed by their own names.
        ...tasks.filter(({ setting }) => setting !== "pre-commit = true"),
        ...listHooks(planning, commands),
        ...(tasks.some(({ setting }) => setting === "docs = true") ? [] : listDocs(planning, commands)),
        ...(measuresCoverage ? [] : listMinimum(planning, commands)),
        ...listWorkflowChecks(planning, commands),
    ];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/step-tools.js

function nameOf(requirement) {
    return (0,base_requirement/* parseRequirement */.p)(requirement)?.name ?? "";
}
/**
 * Which of a cell's undeclared tools one command needs. Only its own check gets them, so that a linter's dependencies
 * cannot hide one that the project forgot to declare.
 */
function chooseStepTools(command, { install }) {
    const { needs, standalone, check } = command;
    const isNeeded = (text) => needs.some(({ name, otherwise }) => otherwise.includes(text) || `${nameOf(text)}-`.startsWith(`${name}-`));
    const needed = install.tools.filter((text) => isNeeded(text) && !install.development.requirements.includes(text));
    const hasOwnEnvironment = needed.some((text) => nameOf(text) === standalone);
    // A type checker looks for stubs among the project's packages.
    const standaloneTools = needed.filter((text) => hasOwnEnvironment && (nameOf(text) === standalone || check !== "typecheck"));
    const tools = needed.filter((text) => !standaloneTools.includes(text));
    return { ...(tools.length > 0 && { tools }), ...(standaloneTools.length > 0 && { standaloneTools }) };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/parallel.js
var parallel = __webpack_require__(88468);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/shard.js + 2 modules
var shard = __webpack_require__(29153);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/step-args.js
var step_args = __webpack_require__(96859);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/choose-checks.js + 8 modules
var choose_checks = __webpack_require__(65159);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/shards/durations-file.js
var durations_file = __webpack_require__(47863);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var coverage = __webpack_require__(70089);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/shards/refusals.js
// What keeps a cell's tests from being split.











const FOLLOWS_EARLIER_RUN = /^--(lf|last-failed|sw|stepwise|(sw|stepwise)-(skip|reset)|testmon)$/;
const RUNS_NO_TEST = /^--(co|collect-?only|fixtures|fixtures-per-test)$/;
const CALL_PYTEST = 'Call pytest itself, as in test = "pytest tests"';
/** Whether pytest-cov may hold each shard to a minimum that is meant for all the tests. */
function judgesCoverage({ project }, line) {
    if (!(0,step_args/* usesPytestCov */.cG)(line))
        return false;
    const args = (0,step_args/* pytestArgsOf */.UE)(line);
    const stated = (0,command_call/* optionValue */.TN)(args, "--cov-fail-under");
    if (stated !== undefined)
        return Number(stated) !== 0;
    const member = project.members.find(({ directory }) => directory === (0,external_node_path_.resolve)(project.main.directory, line.directory));
    const config = (0,coverage/* findCoverageConfig */.Cr)(member ? (0,infer_tools/* memberTarget */.e9)(project, member) : (0,infer_tools/* mainTarget */.v9)(project));
    const isConfigured = Number((0,data/* valueAt */.fK)(config?.report, "fail_under")) > 0 || config?.plugins.includes("covdefaults");
    return isConfigured || (0,command_call/* hasOption */.Kz)(args, "--cov-config");
}
function whyNotPytest(planning, line) {
    const { uv } = (0,unwrap/* unwrap */.o)(line.command);
    if (uv && (uv.subcommand === "tool run" || (0,uv_arguments/* hasUvOption */.h8)(uv, "--isolated"))) {
        return `it runs pytest outside the cell's environment. ${CALL_PYTEST}`;
    }
    const args = (0,step_args/* pytestArgsOf */.UE)(line);
    const following = args.find((word) => FOLLOWS_EARLIER_RUN.test(word));
    if (following)
        return `${following} chooses tests by an earlier run, which shards do not share. Leave it out`;
    const listing = args.find((word) => RUNS_NO_TEST.test(word));
    if (listing)
        return `${listing} runs no test. Leave it out`;
    if (!judgesCoverage(planning, line))
        return undefined;
    const fix = planning.settings.values.coverage === false
        ? "Set coverage = true, which judges the combined figure"
        : "Move the minimum to the workspace's root, where it applies to the combined figure";
    return `pytest-cov would hold each shard to the coverage minimum. ${fix}`;
}
/** A line before pytest only prepares for it, unless it is a test runner itself. */
function whyNotOther(line, earlier, later) {
    const runsTests = registry/* TOOLS */.It.some(({ name, uses, runsOtherCommands }) => name === line.tool && (uses?.test || runsOtherCommands));
    if (runsTests || ![...earlier, ...later].some(step_args/* isPytest */.Y_))
        return `only pytest can be split. ${CALL_PYTEST}`;
    if (!earlier.some(step_args/* isPytest */.Y_))
        return undefined;
    const fix = line.tool === "coverage"
        ? "Leave that line out and set coverage = true, which reports the combined figure"
        : "Move that line before pytest or into a custom check";
    return `it follows pytest, and a shard has only some of the tests. ${fix}`;
}
/** `lines` are those of the test check in one cell. */
function refuseUnsplittable(planning, lines) {
    for (const [at, line] of lines.entries()) {
        const why = (0,step_args/* isPytest */.Y_)(line)
            ? whyNotPytest(planning, line)
            : whyNotOther(line, lines.slice(0, at), lines.slice(at + 1));
        if (why === undefined)
            continue;
        throw new errors/* UsageError */.eb(`${planning.settings.origins.shards} cannot split "${(0,base_command/* quoteCommand */.ch)(line.command)}": ${why}, or set shards to 1.`);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/shards/shards.js
// Turns each pytest step into one step for each shard.











/**
 * pytest-cov sees only one shard's tests, so its figure and its minimum have to be those of the combined data. That is
 * what `coverage = true` does.
 */
function withCombinedCoverage(planning, packages) {
    const { settings } = planning;
    const { shards = 1, coverage } = settings.values;
    if (shards === 1 || coverage !== undefined)
        return planning;
    const commands = (0,choose_checks/* chooseChecks */.v)({ ...planning, notes: { dropped: [], reasons: [], warnings: [] } }, packages);
    const measuring = commands.filter((command) => command.check === "test" && (0,step_args/* usesPytestCov */.cG)(command));
    if (measuring.length === 0)
        return planning;
    // A minimum that pytest-cov does not apply turns combining on by itself, and is judged as it is without shards.
    const isInferred = (0,coverage_minimum/* findMinimum */.EA)((0,infer_tools/* mainTarget */.v9)(planning.project)) !== undefined;
    if (isInferred && !measuring.some((command) => judgesCoverage(planning, command)))
        return planning;
    planning.notes.reasons.push({ topic: "coverage", choice: "combined", because: "pytest has --cov, and is split" });
    return { ...planning, settings: { ...settings, values: { ...settings.values, coverage: true } } };
}
function warnOfReports({ notes }, step, count) {
    const args = (0,step_args/* pytestArgsOf */.UE)(step);
    const junit = (0,command_call/* optionValue */.TN)(args, "--junitxml", "--junit-xml");
    if (junit) {
        const first = (0,shard/* withShardSuffix */.G1)(junit, { index: 1, count });
        notes.warnings.push(`Each shard writes a JUnit report of its own, such as ${first}, and none writes ${junit}.`);
    }
    if ((0,step_args/* usesPytestCov */.cG)(step) && (0,command_call/* optionValues */.ib)(args, "--cov-report").some((kind) => kind !== "" && !/^term/.test(kind))) {
        notes.warnings.push("The files that --cov-report writes hold only one shard's tests. Use the combined coverage in uv-ci's reports.");
    }
}
/** A workspace member without tests is only imported, so it has nothing to split. */
function isImportTest({ settings: { values } }, { command }) {
    return !Array.isArray(values.test) && command[1] === "-c";
}
function splitIntoShards(planning, whole) {
    const { project, settings, notes } = planning;
    const { shards: count = 1 } = settings.values;
    const tests = whole.filter((step) => step.check === "test" && !isImportTest(planning, step));
    if (count === 1 || tests.length === 0)
        return { steps: whole };
    if (count > plan/* MOST_JOBS */.r2) {
        throw new errors/* UsageError */.eb(`${settings.origins.shards} is ${count}, and the most is ${plan/* MOST_JOBS */.r2}. Lower it.`);
    }
    for (const lines of (0,group/* groupBy */.$)(tests, ({ cell }) => cell))
        refuseUnsplittable(planning, lines);
    const split = new Set(tests.filter(step_args/* isPytest */.Y_));
    for (const step of split)
        warnOfReports(planning, step, count);
    const fileSeconds = (0,durations_file/* readDurationsFile */.I)(project.main.directory);
    notes.reasons.push({
        topic: "shards",
        choice: `${count}, balanced by ${fileSeconds ? plan/* DURATIONS_FILE */.LL : "file size"}`,
        because: `${settings.origins.shards}`,
    });
    const steps = whole.flatMap((step) => split.has(step) ? Array.from({ length: count }, (_, at) => ({ ...step, shard: { index: at + 1, count } })) : step);
    return { steps, fileSeconds };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/warnings.js


/** Says where the versions of the tools come from, where that is not simply the project's own dependencies. */
function noteTools({ project, notes }, cells, commands) {
    const added = new Set(cells.flatMap(({ install }) => install.tools));
    for (const { name, pin, otherwise } of commands.flatMap(({ needs }) => needs)) {
        const locked = project.lock?.get(name) ?? [];
        const choice = [...added].find((text) => (0,base_requirement/* parseRequirement */.p)(text)?.name === name || text === otherwise[0]);
        if (choice !== undefined) {
            const isPinned = pin !== undefined && choice.endsWith(`==${pin.version}`);
            const because = isPinned ? `the version in ${pin.source}` : "a command needs it, and no group of its cell has it";
            notes.reasons.push({ topic: "also installs", choice, because });
        }
        else if (pin && locked.length > 0 && !locked.includes(pin.version)) {
            notes.warnings.push(`${project.otherLock ?? "uv.lock"} has ${name} ${locked.join(" and ")}, and ${pin.source} has ${pin.version}. The locked one runs, unless the plan installs the other.`);
        }
    }
}
/** Warns when tox or nox would ignore a cell's pins or lowest versions. */
function noteTaskRunners({ notes }, cells, steps) {
    const withChosenVersions = new Set(cells.filter(plan/* choosesVersions */.KI).map(({ id }) => id));
    const runner = steps.find(({ tool, cell }) => (tool === "tox" || tool === "nox") && withChosenVersions.has(cell))?.tool;
    if (runner === undefined)
        return;
    notes.warnings.push(`${runner} makes environments of its own, which do not get the pins or the lowest versions of a cell. Run the tests without it.`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/plan.js


















function makeSteps({ cell, commands }) {
    return commands.map((command) => {
        const { eachCell, needs, sets, package: _, standalone, pythonMinor, ...step } = command;
        return { ...step, cell: cell.id, ...chooseStepTools(command, cell) };
    });
}
/** Every cell and step, with the reason for each choice. It runs nothing. */
function makePlan(project, settings, context) {
    const whole = (0,packages_scope/* wholeScope */.i0)(project);
    const notes = { dropped: [], reasons: [], warnings: [] };
    const planning = { project, settings, context, whole, limits: (0,matrix_pythons/* memberLimits */.j6)(project), notes };
    if (project.enclosing !== undefined) {
        notes.warnings.push(`${project.main.directory} has no project file, but ${project.enclosing} has. Name that folder with working-directory or -C.`);
    }
    const packages = (0,packages_scope/* packageScopes */.si)(project, settings);
    const allPythons = (0,matrix_pythons/* choosePythons */.HW)(project, settings, context.now, notes);
    const axes = makeAxes(planning, whole);
    const entries = expandMatrix(planning, allPythons, packages?.map((scope) => makeAxes(planning, scope)) ?? [axes]);
    const { commands: chosen, coverage } = (0,plan_coverage/* chooseCommands */.uP)(withCombinedCoverage(planning, packages), packages);
    const commands = withFixedFolders(planning, chosen);
    if (commands.length === 0) {
        throw new errors/* UsageError */.eb(`There is nothing to run in ${project.main.directory}: no linter, type checker or tests are found or turned on. Name the project's folder with working-directory or -C, or give a command, as in test = "pytest".`);
    }
    const header = { version: 1, directory: project.main.directory, root: project.root.directory };
    const unsupported = entries.flatMap(({ id, python }) => {
        const reason = (0,uv_environments/* whyNotSystem */.T)(project, context) ?? (0,uv_environments/* whyNotPython */.K)(project, python, context);
        return reason ? { id, reason } : [];
    });
    // The other runner labels of a fan-out may still have cells.
    if (context.runnerLabel !== undefined && unsupported.length === entries.length) {
        return {
            ...header,
            cells: [],
            steps: [],
            dropped: unsupported,
            notRun: [],
            reasons: [],
            warnings: [],
            testsTakeTurns: false,
        };
    }
    const filters = (0,matrix_filters/* makeFilters */.W)(settings, [plan/* CHECKS_CELL */.lS, ...entries.map(({ id }) => id)], context.runnerLabel, notes);
    const once = commands.filter(({ eachCell }) => !eachCell);
    const { planned, pythons } = (0,test_cells/* makeTestCells */.M)(planning, entries, filters, commands.filter(({ eachCell }) => eachCell));
    const unwanted = filters.whyNot(plan/* CHECKS_CELL */.lS);
    if (once.length > 0 && unwanted)
        notes.dropped.push({ id: plan/* CHECKS_CELL */.lS, reason: unwanted });
    else if (once.length > 0)
        planned.unshift({ cell: makeChecksCell(planning, axes, pythons, once), commands: once });
    // One runner label of a fan-out may be left with nothing.
    if (planned.length === 0 && context.runnerLabel === undefined)
        throw (0,test_cells/* noCellsError */.p)("No cell is left", notes.dropped);
    const cells = planned.map(({ cell }) => ({ ...cell, allowFailure: filters.allowsFailure(cell.id) }));
    const { steps, fileSeconds } = splitIntoShards(planning, planned.flatMap(makeSteps));
    noteTools(planning, cells, commands);
    noteTaskRunners(planning, cells, steps);
    const serialTests = (0,parallel/* decideSerialTests */.A)(planning, cells, steps);
    const notJudged = coverage?.inferred ? (0,plan_coverage/* whyNotJudged */.Bd)(planning, allPythons) : undefined;
    const updatesLock = mayUpdateLock(planning);
    const changedVersions = updatesLock ? [] : findChangedVersions(planning);
    return {
        ...header,
        cells,
        steps,
        dropped: notes.dropped,
        reasons: (0,data/* distinct */.dM)(notes.reasons),
        warnings: (0,data/* unique */.Am)(notes.warnings),
        testsTakeTurns: serialTests,
        coverage: coverage && { ...coverage, notJudged },
        changedVersions: changedVersions.length > 0 ? changedVersions : undefined,
        updatesLock: updatesLock || undefined,
        fileSeconds,
        notRun: listNotRun(planning, commands, cells, coverage !== undefined),
    };
}


/***/ }),

/***/ 47863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ readDurationsFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51542);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46157);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30346);
/* harmony import */ var _model_share_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92778);






/** The durations that the project has committed, if any. */
function readDurationsFile(directory) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(directory, _model_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .DURATIONS_FILE */ .LL);
    const text = (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(path);
    if (text === undefined)
        return undefined;
    const damaged = (what) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path} ${what}. Replace it with the one in a run's reports, or delete it.`);
    let parsed;
    try {
        parsed = JSON.parse(text);
    }
    catch (error) {
        throw damaged(`is not JSON: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
    if (!(0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .isTable */ .bI)(parsed))
        throw damaged("is not an object of test files and their seconds");
    const entries = Object.entries(parsed).map(([file, seconds]) => {
        if (!(0,_model_share_js__WEBPACK_IMPORTED_MODULE_2__/* .isSeconds */ .Ik)(seconds))
            throw damaged(`gives no number of seconds for ${JSON.stringify(file)}`);
        return [file, seconds];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 59779:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readIni),
/* harmony export */   A: () => (/* binding */ parseIni)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51542);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46157);


/** Reads INI text as Python's configparser does. A line that is indented further than its key continues the value. */
function parseIni(text, path) {
    const ini = Object.create(null);
    let section;
    let open;
    for (const [index, line] of text.split("\n").entries()) {
        const content = line.trim();
        if (content === "" || /^[#;]/.test(content))
            continue;
        const indent = line.search(/\S/);
        const title = /^\[(.+)\]\s*([#;].*)?$/.exec(content)?.[1]?.trim();
        const split = content.search(/[=:]/);
        if (section && open && indent > open.indent) {
            section[open.key] += `\n${content}`;
        }
        else if (title !== undefined) {
            ini[title] ??= Object.create(null);
            section = ini[title];
            open = undefined;
        }
        else if (section && split > 0) {
            open = { key: content.slice(0, split).trim().toLowerCase().replaceAll("-", "_"), indent };
            section[open.key] = content.slice(split + 1).trim();
        }
        else {
            const cause = section ? 'expected "key = value" or "[section]"' : "this line stands before any [section]";
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${path}:${index + 1}: not valid INI: ${cause}.`);
        }
    }
    return ini;
}
function readIni(path) {
    const text = (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(path);
    return text === undefined ? undefined : parseIni(text, path);
}


/***/ }),

/***/ 33235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ looseModules),
/* harmony export */   WL: () => (/* binding */ packagedTests),
/* harmony export */   Xh: () => (/* binding */ pytestStyleFile),
/* harmony export */   fF: () => (/* binding */ NOT_A_PACKAGE),
/* harmony export */   fk: () => (/* binding */ findTests)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28805);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46157);
// Where a project keeps its tests, and the code that lies outside its packages.



const NOT_A_PACKAGE = /^(tests?|testing|docs?|docs_src|examples?|scripts?|tools|bench(marks?)?|migrations|noxfile|setup|conftest)$/;
const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test|tests)\.py$/;
const MOST_SAMPLED = 25;
/** The modules of an application that lie beside its packages. */
function looseModules({ paths, installable }) {
    const isCode = (path) => /^[a-z]\w*\.py$/i.test(path) && !NOT_A_PACKAGE.test(path.slice(0, -3));
    return installable ? [] : [...paths].filter((path) => isCode(path) && !TEST_FILE.test(path) && path !== "manage.py");
}
function testsAmongCode({ paths }) {
    const places = [...paths]
        .filter((path) => path.endsWith(".py"))
        .flatMap((path) => /^.*?\/tests?(?=\/)/.exec(path)?.[0] ?? (TEST_FILE.test(path) ? path : []));
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(places).filter((path) => !/^(docs?|examples?)\//.test(path));
}
/** The tests folder if there is one, else the test files and folders that lie among the code. */
function findTests(folder) {
    const holding = (pattern) => ["tests", "test", "testing"].find((name) => [...folder.paths].some((path) => path.startsWith(`${name}/`) && pattern.test(path)));
    const top = holding(/\/(test[^/]*|[^/]*_test)\.py$/);
    const places = top ? [top] : testsAmongCode(folder);
    // The project may have its own pattern for the names of test files.
    return places.length > 0 ? places : [holding(/.\/.*(\.py|\/)$/) ?? []].flat();
}
/** The tests that lie inside the import packages. */
function packagedTests(member) {
    return testsAmongCode(member).filter((place) => /\/(tests|test_\w+\.py)$/.test(place) && member.imports.some(({ path }) => place.startsWith(`${path}/`)));
}
/** A file that shows the tests to be pytest's. unittest would silently skip a plain test function. */
function pytestStyleFile({ directory, paths }) {
    const all = [...paths];
    const sample = all.filter((path) => TEST_FILE.test(path)).slice(0, MOST_SAMPLED);
    const needsPytest = /^(import pytest|from pytest\b|(async )?def test|class Test\w*(\(\)|\(object\))?:)/m;
    return (all.find((path) => /(^|\/)conftest\.py$/.test(path)) ??
        sample.find((path) => needsPytest.test((0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(directory, path)) ?? "")));
}


/***/ }),

/***/ 84043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ loadProject)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(44265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/kinds.js + 1 modules
var kinds = __webpack_require__(20892);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/table.js
var settings_table = __webpack_require__(12569);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/table-kinds.js
var table_kinds = __webpack_require__(82923);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/settings/resolve.js



/** An input or a flag wins over the file. The file is checked whole all the same, so it fails alike everywhere. */
function resolveSettings({ given, source, table = {}, file }) {
    const settings = { values: {}, origins: {}, given: {} };
    const inFile = (0,kinds/* within */.ux)(`${file}: tool.uv-ci`, () => (0,table_kinds/* withKnownKeys */.Su)(table, settings_table/* SETTING_NAMES */.OI));
    for (const name of settings_table/* SETTING_NAMES */.OI) {
        const set = (value, origin, label) => {
            Object.assign(settings.values, { [name]: (0,kinds/* within */.ux)(label, () => settings_table/* SETTINGS */.yy[name].kind.parse(value)) });
            settings.origins[name] = origin;
        };
        if (inFile[name] !== undefined && inFile[name] !== "") {
            set(inFile[name], `tool.uv-ci.${name}`, `${file}: tool.uv-ci.${name}`);
        }
        const typed = given[name]?.trim();
        if (!typed)
            continue;
        if (source === "flag")
            set(typed, `--${name}`, `--${name}`);
        else
            set(typed, `the ${name} input`, `The ${name} input`);
        settings.given[name] = typed;
    }
    return settings;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(71516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/member.js + 20 modules
var member = __webpack_require__(66586);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/other-locks.js
var other_locks = __webpack_require__(86120);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/uv-lock.js
var uv_lock = __webpack_require__(87486);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/published-hooks.js
// What the tools' own repositories define for their hooks. Planning fetches nothing, so it is written down here.

const CODE = ["python", "pyi"];
/** The keys that a project's entry for the hook may replace. An unknown version counts as the newest. */
function publishedHook(id, version) {
    const since = (first, type) => (version && (0,pep440.lt)(version, first) ? [] : [type]);
    const forRuff = [...CODE, ...since("0.6.0", "jupyter")];
    switch (id) {
        case "ruff":
        case "ruff-check":
            return { entry: "ruff check --force-exclude", types_or: forRuff };
        case "ruff-format":
            return { entry: "ruff format --force-exclude", types_or: [...forRuff, ...since("0.16.5", "markdown")] };
        case "black":
        case "pyright":
        case "basedpyright":
            return { entry: id, types_or: CODE };
        case "black-jupyter":
            return { entry: "black", types_or: [...CODE, "jupyter"] };
        case "flake8":
            return { entry: id, types: ["python"] };
        case "mypy":
            return { entry: id, types_or: CODE, args: ["--ignore-missing-imports", "--scripts-are-modules"] };
        case "pyrefly-check":
            return { entry: "pyrefly check", types_or: CODE, pass_filenames: false };
        default:
            return {};
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/hooks.js







/** The stages that guard the code, under their old names too. The others are for messages, or run only on request. */
const CHECKING_STAGE = /^(pre-)?(commit|push)$/;
function parseYaml(text, path) {
    const lineCounter = new dist/* LineCounter */.HN();
    // Every value stays text, so that `rev: 23.10` keeps its zero.
    const document = (0,dist/* parseDocument */.Tp)(text, {
        lineCounter,
        schema: "failsafe",
        merge: true,
        uniqueKeys: false,
        prettyErrors: false,
    });
    const [first] = document.errors;
    if (first)
        throw new errors/* UsageError */.eb(`${path}:${lineCounter.linePos(first.pos[0]).line}: not valid YAML: ${first.message}.`);
    try {
        return document.toJS();
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${path}: not valid YAML: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
/** `pre-commit autoupdate --freeze` writes a commit hash, and the version in a comment beside it. */
function parseVersion(rev, text) {
    const frozen = /^[\da-f]{7,40}$/.test(rev) ? new RegExp(`${rev}\\W*#[^\\n\\d]*(\\S+)`).exec(text)?.[1] : rev;
    return /^v?(\d+(?:\.\d+)+(?:(?:a|b|rc)\d+)?)$/.exec(frozen ?? "")?.[1];
}
/** prek also takes a table of globs. It is kept as an expression that cannot be read, so that the plan warns of it. */
function readPatterns(key, ...owners) {
    return owners.flatMap((owner) => {
        const globs = (0,data/* tableAt */.af)(owner, key);
        return globs ? `(?${key} = ${JSON.stringify(globs)})` : ((0,data/* stringAt */.bX)(owner, key) ?? []);
    });
}
function readFilter(config, hook) {
    return {
        files: readPatterns("files", config, hook),
        exclude: readPatterns("exclude", config, hook),
        types: (0,data/* valueAt */.fK)(hook, "types") === undefined ? ["file"] : (0,data/* stringsAt */.kp)(hook, "types"),
        typesOr: (0,data/* stringsAt */.kp)(hook, "types_or"),
        excludeTypes: (0,data/* stringsAt */.kp)(hook, "exclude_types"),
    };
}
function listStages(config, hook) {
    const stages = [(0,data/* stringsAt */.kp)(hook, "stages"), (0,data/* stringsAt */.kp)(config, "default_stages")];
    return stages.find((list) => list.length > 0) ?? ["pre-commit"];
}
/** The hooks that run before a commit or a push, and those that run only on request, from pre-commit's file or prek's. */
function readHooks(path) {
    const text = (0,text_file/* readText */.yR)(path) ?? "";
    const config = path.endsWith(".toml") ? (0,toml_file/* readToml */.D)(path) : parseYaml(text, path);
    const hooks = [];
    const manualHooks = [];
    for (const source of (0,data/* arrayAt */.RD)(config, "repos")) {
        const repo = (0,data/* stringAt */.bX)(source, "repo") ?? "local";
        const version = parseVersion((0,data/* stringAt */.bX)(source, "rev") ?? "", text);
        for (const written of (0,data/* arrayAt */.RD)(source, "hooks")) {
            const id = (0,names/* normalizeName */.Pc)((0,data/* stringAt */.bX)(written, "id") ?? "");
            const fields = { ...(repo === "local" ? {} : publishedHook(id, version)), ...(0,data/* tableAt */.af)(written) };
            const hook = {
                repo,
                id,
                version,
                entry: (0,data/* stringAt */.bX)(fields, "entry"),
                language: (0,data/* stringAt */.bX)(fields, "language"),
                args: (0,data/* valueAt */.fK)(fields, "args") === undefined ? undefined : (0,data/* stringsAt */.kp)(fields, "args"),
                additionalDependencies: (0,data/* stringsAt */.kp)(fields, "additional_dependencies"),
                passFilenames: !/^(false|no|off)$/i.test(String((0,data/* valueAt */.fK)(fields, "pass_filenames"))),
                filter: readFilter(config, fields),
            };
            const stages = listStages(config, written);
            if (stages.some((stage) => CHECKING_STAGE.test(stage)))
                hooks.push(hook);
            else if (stages.includes("manual"))
                manualHooks.push(hook);
        }
    }
    return { hooks, manualHooks };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/python-request.js
var python_request = __webpack_require__(43243);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/pythons.js





const DOCKERFILE = /^(docker\/)?([\w-]+\.)?(Docker|Container)file(\.[\w-]+)?$/;
const A_VERSION = /^([a-z]*[-@]?\d\.\d|pypy|graalpy)/i;
const NOT_FOR_UV = /conda|forge|^\D*(2\.\d|3\.[0-5]\b)/;
/** The Pythons in `.python-version`. pyenv's may also name `system`, an environment, or a Python that uv cannot run. */
function readPinFile(path) {
    return (0,text_file/* numberedLines */.UF)((0,text_file/* readText */.yR)(path) ?? "")
        .filter(({ line }) => A_VERSION.test(line) && !NOT_FOR_UV.test(line))
        .flatMap(({ line, number }) => line
        .replace(/\/envs\/.*/, "")
        .split(/\s+/)
        .map((entry) => (0,kinds/* within */.ux)(`${path}:${number}`, () => (0,python_request/* parsePythonRequest */.R)(entry)))
        .flatMap(({ kind, text }) => (kind === "version" ? [text] : [])));
}
/** `py{310,312-314}` as `py310 py312 py313 py314`. */
function withoutBraces(environments) {
    const numbers = (_, from, to) => Array.from({ length: Math.max(0, Number(to) - Number(from) + 1) }, (_, step) => Number(from) + step).join(",");
    return environments.replace(/([\w.]{0,20})\{([^{}]*)\}/g, (_, prefix, list) => list
        .replace(/\b(\d{1,3})-(\d{1,3})\b/g, numbers)
        .split(",")
        .map((item) => prefix + item.trim())
        .join(" "));
}
function minorsIn(text, pattern) {
    return (0,data/* unique */.Am)([...text.matchAll(pattern)].map(([, minor]) => `3.${minor}`));
}
/** The Pythons that tox tests, else those that the project's container images run. */
function readStatedPythons({ directory, paths, tables, inis }) {
    const environments = [
        inis["tox.ini"]?.tox?.envlist ?? inis["tox.ini"]?.tox?.env_list ?? "",
        ...(0,data/* stringsAt */.kp)(tables["tox.toml"], "env_list"),
        ...(0,data/* stringsAt */.kp)(tables["pyproject.toml"], "tool", "tox", "env_list"),
    ];
    const tested = minorsIn(withoutBraces(environments.join(" ")), /(?<![\w.])(?:py3\.?|3\.)(\d{1,2})(?![\w.])/g);
    if (tested.length > 0)
        return { versions: tested, source: "tox's env_list" };
    const files = [...paths].filter((path) => DOCKERFILE.test(path));
    const text = files.map((file) => (0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, file))).join("\n");
    const deployed = minorsIn(text, /^FROM\s.*\b(?:python:|uv:\S*python)3\.(\d{1,2})\b/gim);
    return deployed.length > 0
        ? { versions: deployed, source: `the base image in ${files.join(", ")}`, isDeployed: true }
        : undefined;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/task.js
var task = __webpack_require__(60276);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/workflows.js
// The `run` steps of the repository's workflows. Nothing is inferred from them, because they go after the switch to uv-ci.






const WORKFLOWS = ".github/workflows";
/** The action, or its command line, outside a comment. */
const USES_UV_CI = /^[^#\n]*\buv-ci\b/m;
const CHECKING_EVENT = /^(push|pull_request|workflow_call)$/;
function readSteps(workflow, source) {
    const on = (0,data/* valueAt */.fK)(workflow, "on");
    const events = (0,data/* isTable */.bI)(on) ? Object.keys(on) : [on].flat();
    if (!events.some((event) => CHECKING_EVENT.test(String(event))))
        return [];
    const steps = Object.values((0,data/* tableAt */.af)(workflow, "jobs") ?? {}).flatMap((job) => (0,data/* arrayAt */.RD)(job, "steps"));
    return steps.slice(0, task/* MOST */._B.tasks).flatMap((step) => {
        const script = (0,data/* stringAt */.bX)(step, "run")?.slice(0, task/* MOST */._B.characters);
        if (script === undefined || (0,data/* valueAt */.fK)(step, "continue-on-error") === true)
            return [];
        // Without its spaces, an expression is one unknown word.
        const lines = (0,task/* scriptLines */.PN)(script.replace(/\$\{\{.*?\}\}/g, (expression) => expression.replace(/[\s&|]/g, "")));
        return (0,task/* makeTask */.Wl)({ runner: "script", name: (0,data/* stringAt */.bX)(step, "name") ?? "", source, lines });
    });
}
/** Each step as a task. None once a workflow uses uv-ci, because the others then stay on purpose. */
function readWorkflowSteps(directory) {
    const folder = (0,external_node_path_.join)(directory, WORKFLOWS);
    try {
        const names = (0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder).filter((name) => /\.ya?ml$/.test(name)) : [];
        const files = names.sort().map((name) => ({ name, text: (0,text_file/* readText */.yR)((0,external_node_path_.join)(folder, name)) ?? "" }));
        if (files.some(({ text }) => USES_UV_CI.test(text)))
            return [];
        return files.flatMap(({ name, text }) => readSteps((0,dist.parse)(text, { logLevel: "error" }), `${WORKFLOWS}/${name}`));
    }
    catch {
        // A broken workflow is GitHub's to report, and does not stop a plan.
        return [];
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/workspace.js
var project_workspace = __webpack_require__(8456);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/read.js














function versionsIn({ packages }) {
    const versions = new Map();
    for (const { name, version } of packages) {
        if (version)
            versions.set(name, (0,data/* unique */.Am)([...(versions.get(name) ?? []), version]));
    }
    return versions;
}
function readConflicts(member) {
    return (0,data/* arrayAt */.RD)(member.tables["pyproject.toml"], "tool", "uv", "conflicts").map((set) => {
        if (!Array.isArray(set)) {
            throw new errors/* UsageError */.eb(`${(0,external_node_path_.join)(member.directory, "pyproject.toml")}: tool.uv.conflicts must be a list of lists, as in [[{ extra = "a" }, { extra = "b" }]].`);
        }
        return set.flatMap((item) => ["extra", "group"].flatMap((kind) => {
            const [name, owner] = [(0,data/* stringAt */.bX)(item, kind), (0,data/* stringAt */.bX)(item, "package")];
            return name ? [{ kind, name: (0,names/* normalizeName */.Pc)(name), package: owner ? (0,names/* normalizeName */.Pc)(owner) : member.name }] : [];
        }));
    });
}
function readEnvironments({ directory, tables }) {
    const markers = [(0,data/* valueAt */.fK)(tables["pyproject.toml"], "tool", "uv", "environments") ?? []].flat();
    if (markers.every((marker) => typeof marker === "string"))
        return markers;
    throw new errors/* UsageError */.eb(`${(0,external_node_path_.join)(directory, "pyproject.toml")}: tool.uv.environments must be a marker or a list of them, as in ["sys_platform == 'linux'"].`);
}
/** The folders from `directory` up to and including the first that `top` accepts. */
function foldersUpTo(directory, top) {
    const folders = (0,paths/* ancestorsOf */.Gw)(directory);
    return folders.slice(0, folders.findIndex(top) + 1);
}
function inRepository(directory) {
    return foldersUpTo(directory, (folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, ".git")));
}
function findEnclosingProject({ directory, paths }) {
    if ([...paths].some((path) => /^(pyproject\.toml|setup\.(py|cfg)|[^/]*requirements.*)$/.test(path)))
        return undefined;
    return inRepository(directory).find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "pyproject.toml")));
}
function findHooks(directory, root) {
    for (const hooksDirectory of [directory, root, ...inRepository(directory)]) {
        const hooksFile = ["prek.toml", ".pre-commit-config.yaml"].find((name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(hooksDirectory, name)));
        if (hooksFile)
            return { ...readHooks((0,external_node_path_.join)(hooksDirectory, hooksFile)), hooksDirectory, hooksFile };
    }
    return { hooks: [], manualHooks: [] };
}
function readNearestPinFile(directory, root, name) {
    const files = foldersUpTo(directory, (folder) => folder === root).map((folder) => (0,external_node_path_.join)(folder, name));
    const file = files.find((path) => (0,external_node_fs_.existsSync)(path));
    return file === undefined ? [] : readPinFile(file);
}
/** Reads all that a plan depends on. `directory` is absolute. */
function readProject(directory) {
    if (!(0,external_node_fs_.statSync)(directory, { throwIfNoEntry: false })?.isDirectory()) {
        throw new errors/* UsageError */.eb(`${directory} is not a folder. Name the project's folder with working-directory, or -C.`);
    }
    const top = (0,project_workspace/* findWorkspaceRoot */.HU)(directory);
    const managed = (0,project_workspace/* isManaged */.yF)((0,toml_file/* readToml */.D)((0,external_node_path_.join)(directory, "pyproject.toml")));
    const lock = managed ? (0,uv_lock/* readUvLock */.$d)((0,external_node_path_.join)(top, "uv.lock")) : undefined;
    const other = lock ? undefined : (0,other_locks/* readOtherLock */.k)(top);
    const lockKind = (lock && "uv") ?? (other && "other");
    const root = (0,member/* readMember */.h)(top, lockKind);
    const workspace = (0,data/* tableAt */.af)(root.tables["pyproject.toml"], "tool", "uv", "workspace");
    const others = (workspace ? (0,project_workspace/* memberFolders */._4)(top, workspace) : []).map((folder) => (0,member/* readMember */.h)(folder, lockKind));
    const members = [root, ...others];
    const main = members.find((member) => member.directory === directory) ?? root;
    return {
        main,
        root,
        members,
        lock: other ? versionsIn(other) : lock?.versions,
        uvLock: lock,
        otherLock: other?.file,
        conflicts: members.flatMap(readConflicts),
        environments: managed ? readEnvironments(root) : [],
        ...findHooks(directory, top),
        workflowSteps: readWorkflowSteps(directory),
        enclosing: findEnclosingProject(main),
        pinnedPython: readNearestPinFile(directory, top, ".python-version"),
        pinnedPythons: readNearestPinFile(directory, top, ".python-versions"),
        statedPythons: readStatedPythons(main),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/load.js






/** Reads a project, and lays the inputs or flags over its `[tool.uv-ci]`. */
function loadProject(directory, given) {
    const project = readProject(directory);
    const file = (0,external_node_path_.join)(directory, "pyproject.toml");
    const tools = Object.entries((0,data/* tableAt */.af)(project.main.tables["pyproject.toml"], "tool") ?? {});
    const [own, second] = tools.filter(([name]) => (0,names/* normalizeName */.Pc)(name) === "uv-ci");
    if (second)
        throw new errors/* UsageError */.eb(`${file} has both [tool.${own?.[0]}] and [tool.${second[0]}]. Join them.`);
    return { project, settings: resolveSettings({ ...given, table: own?.[1], file }) };
}


/***/ }),

/***/ 66586:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ readMember)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var base_errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var base_names = __webpack_require__(44265);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(71516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/ini.js
var ini = __webpack_require__(59779);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/folder.js








const TOML_FILE = /^(pyproject|uv|\.?ruff|ty|pyrefly|\.?pytest|tox|\.coveragerc)\.toml$/;
const INI_FILE = /^(setup\.cfg|tox\.ini|\.?mypy\.ini|\.?pytest\.ini|\.flake8|\.coveragerc)$/;
const NEVER_ENTERED = /^(\.|__pycache__$|node_modules$|build$|dist$|site-packages$)|\.egg-info$/;
/** Levels that are listed in full: enough for `src/package/tests/`. Below them, only Python code is followed. */
const DEPTH = 3;
const CODE_DEPTH = 10;
function readEntries(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    }
    catch (error) {
        if (["EACCES", "EPERM", "ENOENT"].includes((0,base_errors/* codeOf */.$N)(error) ?? ""))
            return [];
        throw error;
    }
}
function isFolder(folder, entry) {
    if (!entry.isSymbolicLink())
        return entry.isDirectory();
    try {
        return (0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, entry.name)).isDirectory();
    }
    catch {
        // A dangling link, or a loop.
        return false;
    }
}
function* listPaths(directory, prefix, depth) {
    const entries = readEntries((0,external_node_path_.join)(directory, prefix));
    // A virtual environment, or a project of its own.
    if (prefix !== "" && entries.some(({ name }) => name === "pyvenv.cfg" || name === "pyproject.toml"))
        return;
    const mayBeNamespace = /^([a-z_]\w*\/)+$/i.test(prefix) && entries.every((entry) => entry.isDirectory());
    const isCode = mayBeNamespace || /^(src|tests?)\//.test(prefix) || entries.some(({ name }) => name.endsWith(".py"));
    for (const entry of entries) {
        const path = prefix + entry.name;
        const folder = isFolder((0,external_node_path_.join)(directory, prefix), entry);
        if (folder)
            yield `${path}/`;
        else if (depth <= DEPTH || /\.py$|^py\.typed$|^__init__\.pyi$/.test(entry.name))
            yield path;
        const goesOn = depth < DEPTH || (depth < CODE_DEPTH && isCode && !entry.isSymbolicLink());
        if (folder && goesOn && !NEVER_ENTERED.test(entry.name))
            yield* listPaths(directory, `${path}/`, depth + 1);
    }
}
function readJsonWithComments(path) {
    const text = (0,text_file/* readText */.yR)(path) ?? "";
    const errors = [];
    let value;
    try {
        value = (0,main.parse)(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    }
    catch (error) {
        throw error instanceof RangeError ? new base_errors/* UsageError */.eb(`${path} is nested too deeply. Flatten it.`) : error;
    }
    const [first] = errors;
    if (first === undefined)
        return (0,data/* isTable */.bI)(value) ? value : {};
    const line = text.slice(0, first.offset).split("\n").length;
    throw new base_errors/* UsageError */.eb(`${path}:${line}: not valid JSON: ${(0,main.printParseErrorCode)(first.error)}.`);
}
function readFolder(directory) {
    const folder = { directory, paths: new Set(listPaths(directory, "", 1)), tables: {}, inis: {} };
    const { tables, inis } = folder;
    for (const file of folder.paths) {
        const path = () => (0,external_node_path_.join)(directory, file);
        if (TOML_FILE.test(file))
            tables[file] = (0,toml_file/* readToml */.D)(path()) ?? {};
        else if (INI_FILE.test(file))
            inis[file] = (0,ini/* readIni */.$)(path()) ?? {};
        else if (file === "pyrightconfig.json")
            tables[file] = readJsonWithComments(path());
    }
    return folder;
}

// EXTERNAL MODULE: ./node_modules/picomatch/lib/picomatch.js
var picomatch = __webpack_require__(98016);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/layout.js
var layout = __webpack_require__(33235);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/imports.js
// A project's import packages and modules, whose names can differ from the project's.




const COMMON_BASES = ["src", ".", "python", "lib"];
/** The folders directly in one, where they could be packages. */
function subfoldersOf({ paths }, folder) {
    const inside = [...paths].filter((path) => path.endsWith("/") && external_node_path_.posix.dirname(path) === external_node_path_.posix.normalize(folder));
    return inside.map((path) => external_node_path_.posix.basename(path)).filter((name) => /^\w+$/.test(name) && !/^tests?$/.test(name));
}
/** A folder without Python files is a namespace, which other projects may share. The packages in it are this one's. */
function packagesAt(folder, name, path) {
    const isCode = (file) => /\.pyi?$/.test(file) && external_node_path_.posix.dirname(file) === path;
    if ([...folder.paths].some(isCode))
        return [{ name, path }];
    return subfoldersOf(folder, path).flatMap((part) => packagesAt(folder, `${name}.${part}`, `${path}/${part}`));
}
/** What a name stands for, in the first of the bases that has it. */
function locate(folder, name, bases = []) {
    for (const base of [...bases, ...COMMON_BASES]) {
        const path = external_node_path_.posix.join(base, name.replaceAll(".", "/"));
        const packages = folder.paths.has(`${path}/`) ? packagesAt(folder, name, path) : [];
        if (packages.length > 0)
            return packages;
        if (folder.paths.has(`${path}.py`))
            return [{ name, path: `${path}.py` }];
    }
    return [];
}
/** Every package under a base. */
function discover(folder, base) {
    const names = subfoldersOf(folder, base).filter((name) => !layout/* NOT_A_PACKAGE */.fF.test(name));
    return names.flatMap((name) => packagesAt(folder, name, external_node_path_.posix.join(base, name)));
}
/** `tool.setuptools.packages.find`, where it says more than that everything in the project's folder is a package. */
function foundBySetuptools(folder, find) {
    const [include, exclude] = [(0,data/* stringsAt */.kp)(find, "include"), (0,data/* stringsAt */.kp)(find, "exclude")];
    const where = (0,data/* stringsAt */.kp)(find, "where").map((base) => external_node_path_.posix.join(base, "."));
    const bases = (where.length > 0 ? where : ["."]).filter((base) => base !== "." || include.length > 0);
    const matches = (patterns, name) => picomatch(patterns.filter(Boolean))(name);
    return bases
        .flatMap((base) => discover(folder, base))
        .filter(({ name }) => (include.length === 0 || matches(include, name)) && !matches(exclude, name))
        .filter(({ path }) => (0,data/* valueAt */.fK)(find, "namespaces") !== false || folder.paths.has(`${path}/__init__.py`));
}
/** What the build backend has been told to package. */
function configuredImports(folder) {
    const tool = folder.tables["pyproject.toml"]?.tool;
    const named = (names, base) => [names].flat().flatMap((name) => (typeof name === "string" ? locate(folder, name, base ? [base] : []) : []));
    const uv = (0,data/* tableAt */.af)(tool, "uv", "build-backend");
    const uvBase = (0,data/* stringAt */.bX)(uv, "module-root");
    const listed = (0,data/* stringsAt */.kp)(tool, "setuptools", "packages");
    const outermost = listed.filter((name) => !listed.some((other) => name.startsWith(`${other}.`)));
    const setuptoolsBase = (0,data/* stringAt */.bX)(tool, "setuptools", "package-dir", "");
    return [
        ...named(uv?.["module-name"], uvBase),
        ...(uv?.namespace === true && !uv["module-name"] ? discover(folder, external_node_path_.posix.join(uvBase ?? "src", ".")) : []),
        ...named((0,data/* valueAt */.fK)(tool, "flit", "module", "name")),
        ...(0,data/* stringsAt */.kp)(tool, "hatch", "build", "targets", "wheel", "packages").flatMap((path) => named(external_node_path_.posix.basename(path), external_node_path_.posix.dirname(path))),
        ...(0,data/* arrayAt */.RD)(tool, "poetry", "packages")
            .filter((entry) => (0,data/* valueAt */.fK)(entry, "format") === undefined)
            .flatMap((entry) => named((0,data/* stringAt */.bX)(entry, "include")?.replaceAll("/", "."), (0,data/* stringAt */.bX)(entry, "from") ?? ".")),
        ...named([...outermost, ...(0,data/* stringsAt */.kp)(tool, "setuptools", "py-modules")], setuptoolsBase),
        ...foundBySetuptools(folder, (0,data/* tableAt */.af)(tool, "setuptools", "packages", "find")),
    ];
}
/** Left to itself, setuptools packages all that is in `src`. Other backends take only the package of the project's name. */
function packagesAllOfSrc({ tables, paths }) {
    const pyproject = tables["pyproject.toml"];
    const isSetuptools = (0,data/* stringAt */.bX)(pyproject, "build-system", "build-backend")?.startsWith("setuptools") ?? false;
    return isSetuptools && !paths.has("setup.py") && !paths.has("setup.cfg");
}
function findImports(folder, projectName) {
    const found = (pattern) => (0,data/* unique */.Am)([...folder.paths].flatMap((path) => pattern.exec(path)?.[1] ?? [])).filter((name) => !layout/* NOT_A_PACKAGE */.fF.test(name));
    const located = (names) => names.flatMap((name) => locate(folder, name));
    const packages = found(/^(\w+)\/__init__\.py$/);
    const own = projectName?.replaceAll("-", "_") ?? "";
    const inSrc = found(/^src\/([a-z]\w*)(?:\/[^/]+)?\.py$/i);
    const namespaces = found(/^src\/(\w+)\/(?:\w+\/)+__init__\.py$/);
    const sources = packagesAllOfSrc(folder) ? (0,data/* unique */.Am)([...inSrc, ...namespaces]) : inSrc;
    const candidates = [
        configuredImports(folder),
        located(packages.includes("src") ? ["src"] : sources),
        located(found(/^(\w+)(?:\/__init__)?\.py$/).filter((name) => name.toLowerCase() === own)),
        located(namespaces),
        located(packages),
        located(own.includes("_") ? (0,data/* unique */.Am)([own.replace("_", "."), own.replaceAll("_", ".")]) : []),
    ];
    return candidates.find((imports) => imports.length > 0) ?? [];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/declared.js
var metadata_declared = __webpack_require__(20209);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/dependency-sets.js
var dependency_sets = __webpack_require__(68822);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/pdm.js
var pdm = __webpack_require__(5536);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/poetry.js
var metadata_poetry = __webpack_require__(38994);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/pyproject.js
var metadata_pyproject = __webpack_require__(97607);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/requirements.js
var requirements = __webpack_require__(96799);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/setuptools.js
// setup.py is never run while planning, so only what it spells out in literals is known.






const LIST = String.raw `\[((?:"[^"\n]*"|'[^'\n]*'|[^\]"'])*)\]`;
function literalText(source, keyword) {
    return new RegExp(String.raw `\b${keyword}\s*=\s*["']([^"'\n]*)["']\s*[,)]`).exec(source)?.[1];
}
function literalRequirements(list = "") {
    return [...list.matchAll(/(["'])(.*?)\1/g)].flatMap(([, , text = ""]) => (0,requirement/* parseRequirement */.p)(text) ?? []);
}
function literalExtras(source) {
    const table = /\bextras_require\s*=\s*\{([^}]*)\}/.exec(source)?.[1] ?? "";
    const entries = [...table.matchAll(new RegExp(String.raw `["']([\w.-]+)["']\s*:\s*(?:${LIST})?`, "g"))];
    return entries.map(([, extra = "", list]) => [extra, literalRequirements(list)]);
}
/** Undefined for a folder that setuptools would not build. */
function readSetuptools({ directory, paths, inis }) {
    const config = inis["setup.cfg"];
    if (!paths.has("setup.py") && !config?.metadata?.name)
        return undefined;
    const source = (0,text_file/* contentLines */.$X)((0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, "setup.py")) ?? "").join("\n");
    const name = config?.metadata?.name ?? literalText(source.slice(source.lastIndexOf("setup(")), "name");
    const configured = Object.entries(config?.["options.extras_require"] ?? {});
    const extras = [
        ...configured.map(([extra, lines]) => [extra, (0,requirements/* requirementLines */.p$)(lines)]),
        ...literalExtras(source),
    ].filter(([extra]) => (0,base_names/* isValidName */.uV)(extra));
    const python = (0,text_file/* contentLines */.$X)(config?.options?.python_requires ?? "")[0] ?? literalText(source, "python_requires");
    const file = config?.metadata?.name || config?.options ? "setup.cfg" : "setup.py";
    return {
        name: name && (0,base_names/* isValidName */.uV)(name) ? (0,base_names/* normalizeName */.Pc)(name) : undefined,
        kind: "setuptools",
        file,
        installable: true,
        requiresPython: (0,metadata_pyproject/* pythonRange */.Sm)(python, `${(0,external_node_path_.join)(directory, file)}: python_requires`),
        classifiers: `${config?.metadata?.classifiers}\n${source}`.match(/Programming Language :: [^"'\n]+/g) ?? [],
        dependencies: [
            ...(0,requirements/* requirementLines */.p$)(config?.options?.install_requires ?? ""),
            ...literalRequirements(new RegExp(String.raw `\binstall_requires\s*=\s*${LIST}`).exec(source)?.[1]),
        ],
        outside: { requirements: [], files: [] },
        hidesExtras: extras.length === 0 && source.includes("extras_require"),
        extras: new Map(extras.map(([extra, requirements]) => [(0,base_names/* normalizeName */.Pc)(extra), { requirements }])),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/commands.js
var commands = __webpack_require__(65623);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var command = __webpack_require__(71112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/task.js
var stated_task = __webpack_require__(60276);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/hatch-matrix.js
// The environments that hatch makes of one that has a `matrix` or `overrides`.


const LISTS = ["dependencies", "extra-dependencies", "features", "dependency-groups"];
/** What an override may change without changing what a script does. */
const HARMLESS = /^(installer|description|python-sources|uv-path)$/;
function multiply(matrix) {
    let all = [{}];
    for (const written of Object.keys(matrix)) {
        const variable = written === "py" ? "python" : written;
        const values = (0,data/* stringsAt */.kp)(matrix, written);
        all = all.flatMap((one) => values.map((value) => ({ ...one, [variable]: value }))).slice(0, stated_task/* MOST */._B.tasks);
    }
    return all;
}
function nameEntry(environment, { python, ...others }, format) {
    const parts = Object.entries(others).map(([variable, value]) => format.replace("{variable}", () => variable).replace("{value}", () => value));
    const label = [...(python ? [python.startsWith("py") ? python : `py${python}`] : []), ...parts].join("-");
    return environment === "default" ? label : `${environment}.${label}`;
}
/** What an override adds to a list where its variable has this value. Undefined where it asks about the machine. */
function listAdded(items, value) {
    if (items.some((item) => typeof item !== "string" && Object.keys(item ?? {}).some((key) => !/^(value|if)$/.test(key))))
        return undefined;
    return items.flatMap((item) => {
        if (typeof item === "string")
            return item;
        const only = (0,data/* stringsAt */.kp)(item, "if");
        return only.length === 0 || only.includes(value) ? ((0,data/* stringAt */.bX)(item, "value") ?? []) : [];
    });
}
function applyOverrides(base, values) {
    const settings = { ...base, ...(values.python && { python: values.python }) };
    const overrides = (0,data/* tableAt */.af)(base, "overrides") ?? {};
    let isWhole = true;
    for (const source of Object.keys(overrides)) {
        for (const variable of Object.keys((0,data/* tableAt */.af)(overrides, source) ?? {})) {
            const value = source === "matrix" ? values[variable === "py" ? "python" : variable] : "";
            if (value === undefined)
                continue;
            for (const key of Object.keys((0,data/* tableAt */.af)(overrides, source, variable) ?? {}).filter((one) => !HARMLESS.test(one))) {
                const isList = source === "matrix" && LISTS.includes(key);
                const added = isList ? listAdded((0,data/* arrayAt */.RD)(overrides, source, variable, key), value) : undefined;
                if (added)
                    settings[key] = [...(0,data/* stringsAt */.kp)(settings, key), ...added];
                else
                    isWhole = false;
            }
        }
    }
    return { settings, opaque: isWhole ? undefined : "it has overrides that cannot be read" };
}
/** An environment without a matrix is its only entry. hatch does not inherit a matrix, so `own` is asked for it. */
function listMatrix(environment, own, settings) {
    const all = (0,data/* arrayAt */.RD)(own, "matrix").flatMap((matrix) => multiply((0,data/* tableAt */.af)(matrix) ?? {}));
    if (all.length === 0)
        return [{ name: environment, values: {}, ...applyOverrides(settings, {}) }];
    const format = (0,data/* stringAt */.bX)(settings, "matrix-name-format") ?? "{value}";
    return all
        .slice(0, stated_task/* MOST */._B.tasks)
        .map((values) => ({ name: nameEntry(environment, values, format), values, ...applyOverrides(settings, values) }));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/hatch.js
// The scripts of hatch's environments, each named `ENV:SCRIPT`.







/** What `hatch test` and `hatch fmt --check` run unless they are told otherwise. */
function builtIn(name, own) {
    if (name === "hatch-static-analysis") {
        return { scripts: { "lint-check": "ruff check .", "format-check": "ruff format --check --diff ." } };
    }
    if (name !== "hatch-test")
        return undefined;
    const paths = own?.["default-args"] ? (0,data/* stringsAt */.kp)(own, "default-args") : ["tests"];
    const run = ["pytest", ...(0,data/* stringsAt */.kp)(own, "extra-args"), ...paths].map((word) => word.replace(/.*\s.*/, "'$&'"));
    return { dependencies: ["pytest", "pytest-mock"], scripts: { run: run.join(" ") } };
}
/** An environment's settings, over those of the environments that it inherits from. */
function inherit(environments, name, depth = 0) {
    const own = (0,data/* tableAt */.af)(environments, name);
    const template = own?.detached === true ? name : ((0,data/* stringAt */.bX)(own, "template") ?? "default");
    const inherits = template !== name && depth < stated_task/* MOST */._B.depth;
    const base = builtIn(name, own) ?? (inherits ? inherit(environments, template, depth + 1) : {});
    const merged = (key) => ({ ...(0,data/* tableAt */.af)(base, key), ...(0,data/* tableAt */.af)(own, key) });
    return { ...base, ...own, scripts: merged("scripts"), "env-vars": merged("env-vars") };
}
function fill(text, values) {
    return text
        .replace(/\{root(:\w+)?\}/g, ".")
        .replace(/\{matrix:([\w-]+)(?::([^{}]*))?\}/g, (field, variable, otherwise) => Object.hasOwn(values, variable) ? values[variable] : (otherwise ?? field))
        .replace(/\{env:\w+:([^{}]*)\}|\{args(?::([^{}]*))?\}/g, "$1$2")
        .replace(/\{env:HATCH_TEST_ARGS\}/g, "");
}
/** A script may start with the name of another, which gets the rest as its arguments. */
function expand(entry, script, args, seen) {
    const scripts = (0,data/* tableAt */.af)(entry.settings, "scripts") ?? {};
    return [scripts[script]]
        .flat()
        .slice(0, 20)
        .flatMap((line) => {
        const withArguments = args ? String(line).replace(/\{args(:[^{}]*)?\}/, () => args) : String(line);
        const text = fill(withArguments, entry.values).trim();
        const [first = "", ...rest] = text.split(" ");
        const isScript = Object.hasOwn(scripts, first) && !seen.includes(first) && seen.length < 3;
        return isScript ? expand(entry, first, rest.join(" "), [...seen, first]) : text;
    });
}
function listDependencies({ settings, values }) {
    const written = [...(0,data/* stringsAt */.kp)(settings, "dependencies"), ...(0,data/* stringsAt */.kp)(settings, "extra-dependencies")];
    return written.map((text) => fill(text, values));
}
/** `before` are commands that run ahead of the script's own. */
function readScript(entry, script, source, args, before = []) {
    const { name, settings, values, opaque } = entry;
    const variables = Object.entries((0,data/* tableAt */.af)(settings, "env-vars") ?? {}).map(([key, value]) => [
        key,
        fill(String(value), values),
    ]);
    return (0,stated_task/* makeTask */.Wl)({
        runner: "hatch",
        name: `${name}:${script}`,
        source,
        isDefault: `${name}:${script}` === "hatch-test:run",
        python: (0,data/* stringAt */.bX)(settings, "python"),
        lines: [...before, ...expand(entry, script, (0,command/* quoteCommand */.ch)(args), [script])].flatMap(stated_task/* shellLines */.ms),
        variables: (0,stated_task/* literalVariables */.T$)(Object.fromEntries(variables)),
        ...(0,stated_task/* parseInstall */.T0)(listDependencies(entry)),
        groups: (0,data/* stringsAt */.kp)(settings, "dependency-groups").map(base_names/* normalizeName */.Pc),
        extras: (0,data/* stringsAt */.kp)(settings, "features").map(base_names/* normalizeName */.Pc),
        opaque,
    });
}
/** The whole of a script's run in one environment, with the commands that make that environment ready. */
function readRun(entry, script, source, args) {
    const before = ["pre", "post"]
        .flatMap((when) => (0,data/* stringsAt */.kp)(entry.settings, `${when}-install-commands`))
        .flatMap((line) => (/\b(pre-commit|prek) install\b/.test(line) ? [] : fill(line, entry.values)));
    const task = readScript(entry, script, source, args, before);
    const unread = listDependencies(entry).find(stated_task/* hasUnknown */.RT);
    const defaulted = (0,stated_task/* listDefaulted */.L2)(JSON.stringify(entry.settings));
    return {
        ...task,
        matrix: entry.values,
        defaulted,
        opaque: task.opaque ?? (unread && `${unread} has an unknown field`),
    };
}
function readEnvironment(environments, name, source) {
    const settings = inherit(environments, name);
    const listEntries = () => listMatrix(name, (0,data/* tableAt */.af)(environments, name), settings);
    return Object.keys((0,data/* tableAt */.af)(settings, "scripts") ?? {})
        .slice(0, 50)
        .map((script) => ({
        ...readScript({ name, values: {}, settings }, script, source, []),
        inMatrix: (args) => listEntries().map((entry) => readRun(entry, script, source, args)),
    }));
}
function readHatchTasks({ directory, paths, tables }) {
    const inFile = paths.has("hatch.toml") ? (0,data/* tableAt */.af)((0,toml_file/* readToml */.D)((0,external_node_path_.join)(directory, "hatch.toml")), "envs") : undefined;
    const environments = inFile ?? (0,data/* tableAt */.af)(tables["pyproject.toml"], "tool", "hatch", "envs") ?? {};
    const source = inFile ? "hatch.toml" : "tool.hatch in pyproject.toml";
    return Object.keys(environments)
        .slice(0, 50)
        .flatMap((name) => readEnvironment(environments, name, source));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/python-source.js
// Just enough of Python's syntax to read literal calls, without running anything.

const UNKNOWN = "{unknown}";
const TOKEN = /#.*|\\\n|\n[ \t]*|[a-zA-Z]{0,2}(?:"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?)|[\w.]+|[=!<>+]=|\S/g;
function depthChange(token) {
    return Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token));
}
function splitStatements(source) {
    const statements = [];
    let depth = 0;
    for (const [token] of `\n${source}`.matchAll(TOKEN)) {
        if (token.startsWith("\n") && depth <= 0)
            statements.push({ indent: token.length - 1, tokens: [] });
        if (/^[\n#\\]/.test(token))
            continue;
        depth += depthChange(token);
        statements.at(-1)?.tokens.push(token);
    }
    return statements.filter(({ tokens }) => tokens.length > 0);
}
/** The runs of tokens between the separators that stand outside all brackets. */
function splitAt(tokens, separator) {
    const parts = [[]];
    let depth = 0;
    for (const token of tokens) {
        depth += depthChange(token);
        if (depth === 0 && token === separator)
            parts.push([]);
        else
            parts.at(-1)?.push(token);
    }
    return parts.filter((part) => part.length > 0);
}
function stringOf(token) {
    return /^[rfu]?("""|'''|"|')(.*)\1$/is.exec(token)?.[2]?.replace(/\\(["'\\])/g, "$1");
}
/** A field of an f-string stays, as an unknown word, unless it names one known string. */
function formatString(token, names) {
    const fill = (field, name) => {
        const [value = field, ...more] = names.get(name) ?? [];
        return more.length === 0 ? value : field;
    };
    const text = stringOf(token);
    return /^f/i.test(token) ? text?.replace(/\{(\w+)\}/g, fill).slice(0, stated_task/* MOST */._B.characters) : text;
}
function evaluate(tokens, names, depth = 0) {
    const [first = ""] = tokens;
    const inner = (part) => evaluate(part, names, depth + 1);
    if (depth > stated_task/* MOST */._B.depth)
        return [UNKNOWN];
    if (first === "*")
        return inner(tokens.slice(1));
    // Nobody passes arguments in CI, so `session.posargs or DEFAULT` is its default.
    if (first.endsWith(".posargs") && tokens.length === 1)
        return [];
    if (first.endsWith(".posargs") && tokens[1] === "or")
        return inner(tokens.slice(2));
    if (first.endsWith("dependency_groups"))
        return tokens
            .flatMap((token) => stringOf(token) ?? [])
            .filter((name) => !name.endsWith(".toml"))
            .map((name) => `--group=${name}`);
    const strings = tokens.map((token) => formatString(token, names));
    if (strings.every((text) => text !== undefined))
        return [strings.join("").slice(0, stated_task/* MOST */._B.characters)];
    if (tokens.length === 1)
        return names.get(first) ?? [/^[\d.]+$/.test(first) ? first : UNKNOWN];
    let open = 0;
    const isEnclosed = tokens.every((token, at) => {
        open += depthChange(token);
        return open > 0 === at < tokens.length - 1;
    });
    if (!isEnclosed || first === "{" || tokens.includes("for"))
        return [UNKNOWN];
    return splitAt(tokens.slice(1, -1), ",").flatMap(inner).slice(0, stated_task/* MOST */._B.tasks);
}
/** The arguments of the call that the tokens start with. */
function splitArguments(tokens) {
    const all = splitAt(tokens.slice(2, -1), ",");
    const named = all.filter((part) => part[1] === "=").map(([name = "", , ...value]) => [name, value]);
    return { positional: all.filter((part) => part[1] !== "="), keywords: new Map(named) };
}
/** Notes what a statement assigns. A name that is changed later, or only sometimes, is no longer known. */
function noteAssignment({ tokens }, names, isCertain) {
    const [target = "", sign] = tokens;
    const [, value] = splitAt(tokens, "=");
    const changed = sign === "+=" ? target : /^(\w+)\.(append|extend|insert|remove)$/.exec(target)?.[1];
    if (changed)
        names.set(changed, [...(names.get(changed) ?? []), UNKNOWN].slice(-stated_task/* MOST */._B.tasks));
    else if (value && (sign === "=" || sign === ":"))
        names.set(target, isCertain ? evaluate(value, names) : [UNKNOWN]);
}
/** Each statement at the top of a module with the statements inside it, and the values that the module assigns. */
function splitBlocks(source) {
    const blocks = [];
    for (const statement of splitStatements(source)) {
        if (statement.indent === 0)
            blocks.push([statement]);
        else
            blocks.at(-1)?.push(statement);
    }
    const names = new Map();
    for (const [head] of blocks)
        noteAssignment(head, names, true);
    return { blocks, names };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/invoke.js
// The tasks of invoke's tasks.py, as far as they are literal.


const IMPORTS_INVOKE = /^(from|import) invoke\b/m;
function readBody(context, body, names) {
    const task = { lines: [] };
    for (const statement of body) {
        const { tokens, indent } = statement;
        const isCertain = indent === body[0]?.indent;
        noteAssignment(statement, names, isCertain);
        if (["run", `${context}.run`].includes(tokens[0] ?? "") && tokens[1] === "(") {
            const { positional, keywords } = splitArguments(tokens);
            const lines = (0,stated_task/* shellLines */.ms)(evaluate(positional[0] ?? [], names).join(" "));
            const isLiteral = isCertain && !keywords.has("warn") && !keywords.has("env");
            task.lines.push(...(isLiteral ? lines : lines.map(({ text }) => ({ text }))));
        }
        else if (tokens.some((token) => token === context || token.startsWith(`${context}.`))) {
            task.opaque = "Python code decides what it runs";
        }
    }
    return task;
}
function readInvokeTasks(file, source) {
    const { blocks, names } = splitBlocks(IMPORTS_INVOKE.test(file) ? file : "");
    const tasks = [];
    let isTask = false;
    for (const [{ tokens }, ...body] of blocks) {
        if (tokens[0] === "@" && /(^|\.)task$/.test(tokens[1] ?? ""))
            isTask = true;
        if (tokens[0] !== "def" || !isTask || tasks.length >= stated_task/* MOST */._B.tasks)
            continue;
        isTask = false;
        const name = (tokens[1] ?? "").replaceAll("_", "-");
        tasks.push((0,stated_task/* makeTask */.Wl)({ runner: "invoke", name, source, ...readBody(tokens[3] ?? "", body, new Map(names)) }));
    }
    return tasks;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/assignments.js
var assignments = __webpack_require__(93683);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/just.js
// The recipes of a justfile.


const HEADER = /^@?([a-z_][\w-]*)((?: +[*+$]*[\w-]+(?:=(?:"[^"]*"|'[^']*'|[\w-]+))?)*) *:(?!=)([^#]*)/i;
const PARAMETER = /([*+$]*)([\w-]+)(?:=(?:"([^"]*)"|'([^']*)'|[\w-]+))?/g;
/** The values that a recipe's parameters have when it is given no arguments. */
function parameterDefaults(parameters) {
    return [...parameters.matchAll(PARAMETER)].flatMap(([, sign = "", name = "", double, single]) => {
        const value = double ?? single ?? (sign.includes("*") ? "" : undefined);
        return value === undefined ? [] : [[name, value]];
    });
}
/** The values that arguments give to plain parameters. Undefined where there are more arguments than those. */
function bindArguments(parameters, args) {
    const names = [...parameters.matchAll(PARAMETER)].flatMap(([, sign, name = ""]) => (sign ? [] : name));
    const fits = args.length <= names.length && !parameters.includes("$") && args.every((word) => /^[\w.-]+$/.test(word));
    return fits ? args.map((word, at) => [names[at] ?? "", word]) : undefined;
}
function readJustTasks(file, source) {
    const text = file.replace(/\\\n\s*/g, " ");
    const { values, exported } = (0,assignments/* readAssignments */.F)(text);
    const exportsAll = /^set export( *:= *true)?\s*$/m.test(text);
    const blocks = text.split(/\n(?=\S)/);
    const recipes = blocks.flatMap((block, at) => {
        const [header = "", ...body] = block.split("\n");
        const [, name, parameters = "", needs = ""] = HEADER.exec(header) ?? [];
        const directory = /^\[working-directory\W+([^'"]+)/.exec(blocks[at - 1] ?? "")?.[1];
        return name ? [{ name, parameters, needs, directory, body: body.map((line) => line.trim()) }] : [];
    });
    const names = new Set(recipes.map(({ name }) => name));
    const readRecipe = (recipe, given) => {
        const { name, parameters, needs, directory, body } = recipe;
        const known = new Map([...values, ...parameterDefaults(parameters), ...given]);
        const marked = [...parameters.matchAll(PARAMETER)].flatMap(([, sign, own]) => (sign?.includes("$") ? own : []));
        const seen = [...known].filter(([own]) => exportsAll || marked.includes(own));
        const filled = body.map((line) => (0,assignments/* fillVariables */.$)(line.replace(/^@/, ""), known));
        const all = filled[0]?.startsWith("#!") ? (0,stated_task/* scriptLines */.PN)(filled.join("\n")) : filled.flatMap(stated_task/* shellLines */.ms);
        const own = all.filter(({ words = [] }) => words[0] === "just" && words.slice(1).every((word) => names.has(word)));
        const calls = [...needs.split(/[\s()&]+/), ...own.flatMap(({ words = [] }) => words.slice(1))];
        return (0,stated_task/* makeTask */.Wl)({
            runner: "just",
            name,
            source,
            isDefault: recipe === recipes[0],
            lines: all.filter((line) => !own.includes(line)),
            variables: { ...exported, ...(0,stated_task/* literalVariables */.T$)(Object.fromEntries(seen)) },
            calls: calls.filter((call) => names.has(call)),
            directory,
            ...(/\(\s*[\w-]+\s+[^\s)]/.test(needs) && { opaque: "it passes arguments to a recipe that it depends on" }),
            withArguments: (args) => {
                const bound = bindArguments(parameters, args);
                return bound && readRecipe(recipe, bound);
            },
        });
    };
    return recipes.slice(0, stated_task/* MOST */._B.tasks).map((recipe) => readRecipe(recipe, []));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/make-functions.js
// The functions of make whose value their arguments decide.
function matchesAny(word, patterns) {
    return patterns.split(/\s+/).some((pattern) => {
        const [start = "", end] = pattern.split("%");
        return end === undefined ? word === start : word.startsWith(start) && word.slice(start.length).endsWith(end);
    });
}
/** The arguments are expanded already. Undefined for any other function. */
function callFunction(name, args) {
    const [first = "", second = "", ...rest] = args.map((text) => text.trim());
    if (name === "or")
        return [first, second, ...rest].find(Boolean) ?? "";
    if (name === "if")
        return first ? second : rest.join();
    if (name === "strip")
        return args.join().trim();
    if (name !== "filter" && name !== "filter-out")
        return undefined;
    const words = [second, ...rest].join().split(/\s+/).filter(Boolean);
    return words.filter((word) => matchesAny(word, first) === (name === "filter")).join(" ");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/make-variables.js
// The variables of a Makefile. What its text does not decide stays as it is written, with its `$`.


const ASSIGNMENT = /^(?:(?:export|override) +)*(\w+) *([:?+!]*)= *(.*)/;
/** The long way to write `NAME ?= VALUE`. */
const IF_UNSET = /^ifndef (\w+)\s+((?:export )?\1) *:?=(.*)\nendif/gm;
/** A variable through which a caller may add arguments. */
const FOR_ARGUMENTS = /(args?|opts|options|flags)$/i;
/** The usual way to take more goals as arguments. */
const OTHER_GOALS = "$(filter-out $@,$(MAKECMDGOALS))";
const FINDS_PROGRAM = /^shell +(?:command -v|which) ([\w.-]+)(?: 2> ?\/dev\/null)?$/;
/** Marks a program that is looked for on PATH. It can be run, but whether it is there decides nothing. */
const LOOKED_FOR = "\0";
const MOST_REFERENCES = 200;
function isSure(text) {
    return !(0,stated_task/* hasUnknown */.RT)(text) && !text.includes(LOOKED_FOR);
}
/** Where the reference that starts at `start` ends, and the parts between its own commas. */
function readReference(text, start) {
    const parts = [];
    for (let [at, from, depth] = [start + 1, start + 2, 0]; at < text.length; at++) {
        depth += Number("({".includes(text.charAt(at))) - Number(")}".includes(text.charAt(at)));
        if (depth > 1 || (depth === 1 && text[at] !== ","))
            continue;
        parts.push(text.slice(from, at));
        from = at + 1;
        if (depth === 0)
            return { end: from, parts };
    }
    return undefined;
}
class MakeVariables {
    #values = new Map();
    #exported;
    #file;
    #left = 0;
    /** `file` has its continued lines joined. */
    constructor(file, { commandLine, environment } = { commandLine: new Map(), environment: {} }) {
        this.#file = file;
        const given = { CI: undefined, GITHUB_ACTIONS: undefined, MAKE: "make", CURDIR: ".", ...environment };
        for (const [name, text] of [...Object.entries(given), ...commandLine])
            this.#values.set(name, { text, isExpanded: true });
        this.#exported = new Set([
            ...commandLine.keys(),
            ...[...file.matchAll(/^\s*export (\w+)/gm)].map(([, name = ""]) => name),
        ]);
        this.#read(file.replace(/^define\s+(\w+)[\s\S]*?^endef/gm, "$1 != define").replace(IF_UNSET, "$2 ?=$3"), commandLine);
    }
    #read(text, commandLine) {
        /** Whether each open conditional's branch is taken. Undefined where only a run knows. */
        const branches = [];
        let isInRule = false;
        for (const written of text.split("\n").filter((line) => !/^\s*(#|$)/.test(line))) {
            const line = written.trim();
            if (isInRule && written.startsWith("\t"))
                continue;
            const [, name, sign = "", value = ""] = ASSIGNMENT.exec(line) ?? [];
            if (/^ifn?(eq|def)\b/.test(line))
                branches.push(this.#decide(line));
            else if (line === "else" && branches.at(-1) !== undefined)
                branches.push(!branches.pop());
            else if (/^else\b/.test(line))
                branches.splice(-1, 1, undefined);
            else if (/^endif\b/.test(line))
                branches.pop();
            else
                isInRule = name === undefined && line.includes(":");
            if (name === undefined || branches.includes(false))
                continue;
            const isOverruled = (commandLine.has(name) && !/\boverride /.test(line)) || (sign === "?" && this.#values.has(name));
            if (!isOverruled)
                this.#assign(name, sign, branches.includes(undefined) ? undefined : value);
        }
    }
    #decide(line) {
        const [, negated, kind, rest = ""] = /^if(n?)(eq|def) *(.*)/.exec(line) ?? [];
        const parts = kind === "def" ? [`$(${rest})`, ""] : readReference(`$${rest}`, 0)?.parts;
        const sides = parts?.map((part) => this.#start(part).trim()) ?? [];
        if (sides.length !== 2 || !sides.every(isSure))
            return undefined;
        return ((sides[0] === sides[1]) === (kind === "eq")) !== (negated === "n");
    }
    #assign(name, sign, written) {
        const text = written
            ?.replace(/(^|\s)#.*/, "")
            .trim()
            .replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2");
        const before = sign === "+" ? (this.#values.get(name) ?? { text: "", isExpanded: false }) : undefined;
        const isExpanded = before?.isExpanded ?? sign.startsWith(":");
        const isKnown = text !== undefined && sign !== "!" && (!before || before.text !== undefined);
        const whole = `${before?.text ?? ""} ${isExpanded ? this.#start(text ?? "") : text}`.trim();
        this.#values.set(name, { text: isKnown ? whole.slice(0, stated_task/* MOST */._B.characters) : undefined, isExpanded });
    }
    #lookUp(name, depth) {
        const { text, isExpanded } = this.#values.get(name) ?? {
            text: this.#isEmpty(name) ? "" : undefined,
            isExpanded: true,
        };
        return isExpanded || text === undefined ? text : this.#expand(text, depth + 1);
    }
    /** An included file may set any variable, and a target may have its own. */
    #isEmpty(name) {
        return (/^\w+$/.test(name) &&
            FOR_ARGUMENTS.test(name) &&
            !new RegExp(`^[-s]?include |\\b${name} *[:?+!]*=`, "m").test(this.#file));
    }
    #evaluate(parts, depth) {
        const [, name = "", first] = /^(\S*)(?:\s+(.*))?$/s.exec(parts[0] ?? "") ?? [];
        if (first === undefined)
            return parts.length === 1 ? this.#lookUp(name, depth) : undefined;
        const program = FINDS_PROGRAM.exec(parts.join())?.[1];
        if (program)
            return LOOKED_FOR + program;
        const args = [first, ...parts.slice(1)].map((part) => this.#expand(part, depth + 1));
        return args.every(isSure) ? callFunction(name, args) : undefined;
    }
    #expand(written, depth) {
        const text = written.replaceAll(OTHER_GOALS, "");
        let [done, from] = ["", 0];
        for (const { 0: opening, index } of text.matchAll(/\$[$({]/g)) {
            const canExpand = index >= from && opening !== "$$" && depth < stated_task/* MOST */._B.depth && this.#left-- > 0;
            const reference = canExpand ? readReference(text, index) : undefined;
            if (reference === undefined)
                continue;
            done += text.slice(from, index) + (this.#evaluate(reference.parts, depth) ?? text.slice(index, reference.end));
            from = reference.end;
        }
        const whole = done + text.slice(from);
        return whole.length > stated_task/* MOST */._B.characters ? "$(too long)" : whole;
    }
    #start(text) {
        this.#left = MOST_REFERENCES;
        return this.#expand(text, 0);
    }
    fill(text) {
        return this.#start(text).replaceAll(LOOKED_FOR, "");
    }
    /** Those that commands find in their environment. */
    listExported() {
        const names = [...this.#exported].filter((name) => this.#values.has(name));
        return (0,stated_task/* literalVariables */.T$)(Object.fromEntries(names.map((name) => [name, this.fill(`$(${name})`)])));
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/make.js
// The targets of a Makefile.




const RULE = /^([^\s:=#][^:=#]*)::?(?!=)([^;#]*)(?:;(.*))?/;
const CONDITIONAL = /^(ifn?(eq|def)|else|endif)\b/;
/** Not `-include`, whose file a fresh clone may lack, nor a file of variables such as `.env`. */
const INCLUDE = /^include +((?:\.\/)?(?:\.?\w[\w.-]*\/)*(?:[\w.-]+\.(?:mk|make|inc)|Makefile[\w.-]*)) *$/gm;
const EXPORT = /^\s*export +(\w+) *[:?]*= *(.*?)\s*$/;
/** The text with the Makefiles that it includes by a literal name in their places, each at most once. */
function withIncludes(text, directory, read = new Set()) {
    return text.replace(INCLUDE, (line, name) => {
        const path = (0,external_node_path_.join)(directory, name);
        const included = read.has(path) || read.size >= stated_task/* MOST */._B.tasks ? undefined : (0,text_file/* readText */.yR)(path);
        return included === undefined ? line : withIncludes(included, directory, read.add(path));
    });
}
function readMakeTasks(file, source, given) {
    const joined = file.replace(/\\\n\s*/g, " ");
    const text = joined.replace(/^define\s[\s\S]*?^endef/gm, "");
    const variables = new MakeVariables(joined, given);
    const exported = variables.listExported();
    const rules = new Map();
    let open = [];
    for (const line of text.split("\n").filter((one) => !/^\s*(#|$)/.test(one))) {
        const isRecipe = /^\s/.test(line);
        const [, targets = "", prerequisites = "", inline = ""] = RULE.exec(isRecipe ? "" : variables.fill(line)) ?? [];
        if (!isRecipe && !CONDITIONAL.test(line))
            open = targets.split(/\s+/).filter((name) => /^\w[^%$]*$|^\.[a-z]/.test(name));
        for (const name of open.slice(0, stated_task/* MOST */._B.depth)) {
            const rule = rules.get(name) ?? { calls: [], recipe: [], assigned: {} };
            rules.set(name, rule);
            const [, variable, value = ""] = EXPORT.exec(prerequisites) ?? [];
            if (variable)
                rule.assigned[variable] = value;
            if (CONDITIONAL.test(line))
                rule.opaque = "it has a conditional";
            else if (prerequisites.includes("="))
                rule.opaque = "it has variables of its own";
            else
                rule.calls.push(...prerequisites.split(/[\s|]+/));
            rule.recipe.push((isRecipe ? line : inline).trim().replace(/^[@+]+/, ""));
        }
    }
    const goal = /^\.DEFAULT_GOAL\s*:?=\s*(\S+)/m.exec(text)?.[1] ?? [...rules.keys()].find((name) => name[0] !== ".");
    return [...rules].slice(0, stated_task/* MOST */._B.tasks).map(([name, { calls, recipe, assigned, opaque }]) => {
        const all = recipe.flatMap((line) => (0,stated_task/* shellLines */.ms)(variables.fill(line).replace(/(?<!\$)\$@/g, name)));
        const own = all.filter(({ words = [] }) => words[0] === "make" && words.slice(1).every((word) => rules.has(word)));
        return (0,stated_task/* makeTask */.Wl)({
            runner: "make",
            name,
            source,
            isDefault: name === goal,
            lines: all.filter((line) => !own.includes(line)),
            variables: { ...exported, ...(0,stated_task/* literalVariables */.T$)(assigned) },
            calls: [...calls, ...own.flatMap(({ words = [] }) => words.slice(1))].filter((call) => rules.has(call)),
            opaque,
            withVariables: (input) => readMakeTasks(file, source, input),
        });
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/nox.js
// The sessions of a noxfile, as far as they are literal.





function readDictionary(tokens, names) {
    if (tokens[0] !== "{")
        return tokens.length > 0 ? { [UNKNOWN]: UNKNOWN } : {};
    const pairs = splitAt(tokens.slice(1, -1), ",").map((pair) => splitAt(pair, ":").map((part) => evaluate(part, names).join(" ")));
    return Object.fromEntries(pairs.map(([key = UNKNOWN, value = UNKNOWN]) => [key, value]));
}
function nox_readBody(session, body, names, installs) {
    const task = { lines: [], calls: [] };
    const variables = {};
    let hasMoved = false;
    for (const statement of body) {
        const { tokens, indent } = statement;
        const isCertain = indent === body[0]?.indent;
        const method = tokens[0]?.startsWith(`${session}.`) ? tokens[0].slice(session.length + 1) : "";
        const { positional, keywords } = splitArguments(tokens);
        const words = positional.flatMap((part) => evaluate(part, names));
        const isInstall = /^(uv sync|(uv |python -m )?pip install) /.exec(`${words.join(" ")} `)?.[1];
        noteAssignment(statement, names, isCertain);
        hasMoved ||= tokens.some((token) => /\.(chdir|cd)$/.test(token));
        if (method === "install" || (method.startsWith("run") && isInstall)) {
            if (isCertain)
                installs.push(...words.slice(isInstall?.split(" ").length));
            if (!isCertain || words.some(stated_task/* hasUnknown */.RT))
                task.opaque ??= "Python code decides what it installs";
        }
        else if (method.startsWith("run")) {
            const line = (0,stated_task/* lineOfWords */.$y)(words);
            task.lines.push(isCertain && !hasMoved && !keywords.has("success_codes") ? line : { text: line.text });
            if (isCertain)
                Object.assign(variables, readDictionary(keywords.get("env") ?? [], names));
        }
        else if (method === "notify") {
            task.calls.push(...words.slice(0, 1));
        }
        else if (method === "env" && tokens[4] === "=") {
            variables[evaluate(tokens.slice(2, 3), names).join()] = isCertain
                ? evaluate(tokens.slice(5), names).join()
                : UNKNOWN;
        }
        else if (tokens.slice(1).some((token) => token === session || token.startsWith(`${session}.run`))) {
            task.opaque ??= "Python code decides what it runs";
        }
    }
    if (Object.values(variables).some(stated_task/* hasUnknown */.RT))
        task.opaque ??= "Python code decides its variables";
    return { ...task, variables: (0,stated_task/* literalVariables */.T$)(variables), ...(0,stated_task/* parseInstall */.T0)(installs) };
}
function readNoxTasks({ directory, paths }) {
    const source = "noxfile.py";
    const { blocks, names } = splitBlocks(paths.has(source) ? ((0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, source)) ?? "") : "");
    const chosen = names.get("nox.options.sessions") ?? names.get("options.sessions");
    const tasks = [];
    let decorator;
    for (const [{ tokens }, ...body] of blocks) {
        if (tokens[0] === "@" && /(^|\.)session$/.test(tokens[1] ?? ""))
            decorator = tokens.slice(1);
        if (tokens[0] !== "def" || decorator === undefined || tasks.length >= stated_task/* MOST */._B.tasks)
            continue;
        const { keywords } = splitArguments(decorator);
        decorator = undefined;
        const option = (key) => keywords.has(key) ? evaluate(keywords.get(key) ?? [], names).filter((text) => !(0,stated_task/* hasUnknown */.RT)(text)) : [];
        const name = option("name")[0] ?? tokens[1] ?? "";
        const installs = ["group", "extra"].flatMap((kind) => option(`uv_${kind}s`).map((set) => `--${kind}=${(0,base_names/* normalizeName */.Pc)(set)}`));
        const isDefault = chosen?.some((one) => one.replace(/-(pypy)?\d.*|\(.*/, "") === name) ?? keywords.get("default")?.[0] !== "False";
        const python = option("python").length === 1 ? option("python")[0] : undefined;
        tasks.push((0,stated_task/* makeTask */.Wl)({
            runner: "nox",
            name,
            source,
            isDefault,
            python,
            ...nox_readBody(tokens[3] ?? "", body, new Map(names), installs),
        }));
    }
    return tasks;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/pdm.js
// PDM's scripts.


function pdm_fill(text) {
    return text.replace(/\{args(?::([^{}]*))?\}/g, "$1").replaceAll("{pdm}", "pdm");
}
function readPdmTasks({ tables }) {
    const { _: shared, ...scripts } = (0,data/* tableAt */.af)(tables["pyproject.toml"], "tool", "pdm", "scripts") ?? {};
    const entries = Object.entries(scripts).slice(0, stated_task/* MOST */._B.tasks);
    return entries.map(([name, script]) => {
        const command = typeof script === "string" ? script : (0,data/* stringAt */.bX)(script, "cmd");
        const words = (0,data/* stringsAt */.kp)(script, "cmd").flatMap((word) => pdm_fill(word) || []);
        const parts = (0,data/* stringsAt */.kp)(script, "composite").map((part) => (0,stated_task/* plainLine */.h0)(pdm_fill(part)));
        const called = ({ text }) => text.split(" ")[0] ?? "";
        const own = parts.filter((part) => called(part) !== name && Object.hasOwn(scripts, called(part)));
        return (0,stated_task/* makeTask */.Wl)({
            runner: "pdm",
            name,
            source: "tool.pdm.scripts in pyproject.toml",
            lines: [
                ...(command ? [(0,stated_task/* plainLine */.h0)(pdm_fill(command).replace(/\\?\n/g, " "))] : []),
                ...(words.length > 0 ? [(0,stated_task/* lineOfWords */.$y)(words)] : []),
                ...(0,stated_task/* scriptLines */.PN)(pdm_fill((0,data/* stringAt */.bX)(script, "shell") ?? "")),
                ...parts.filter((part) => !own.includes(part)),
            ],
            variables: (0,stated_task/* literalVariables */.T$)({ ...(0,data/* tableAt */.af)(shared, "env"), ...(0,data/* tableAt */.af)(script, "env") }),
            calls: [...[`pre_${name}`].filter((hook) => hook in scripts), ...own.map(called)],
            directory: (0,data/* stringAt */.bX)(script, "working_dir"),
            opaque: (0,data/* stringAt */.bX)(script, "call") && "it runs Python code",
        });
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/poe.js
// The tasks of Poe the Poet.



function readPoeTasks({ tables }) {
    const poe = (0,data/* tableAt */.af)(tables["pyproject.toml"], "tool", "poe");
    const entries = Object.entries((0,data/* tableAt */.af)(poe, "tasks") ?? {}).slice(0, stated_task/* MOST */._B.tasks);
    return entries.map(([name, definition]) => {
        const variables = (0,stated_task/* literalVariables */.T$)({ ...(0,data/* tableAt */.af)(poe, "env"), ...(0,data/* tableAt */.af)(definition, "env") });
        const defaults = (0,data/* arrayAt */.RD)(definition, "args").map((arg) => [(0,data/* stringAt */.bX)(arg, "name"), (0,data/* valueAt */.fK)(arg, "default")]);
        const known = {
            POE_ROOT: ".",
            PWD: ".",
            POE_EXTRA_ARGS: "",
            ...variables,
            ...(0,stated_task/* literalVariables */.T$)(Object.fromEntries(defaults)),
        };
        const fill = (text) => (0,assignments/* fillVariables */.$)(text, new Map(Object.entries(known)));
        const task = { lines: [], calls: [] };
        const add = (item, kind, depth) => {
            if (depth > stated_task/* MOST */._B.depth)
                return;
            if (Array.isArray(item)) {
                const itemKind = (0,data/* stringAt */.bX)(definition, "default_item_type") ?? (0,data/* stringAt */.bX)(poe, "default_array_item_task_type");
                for (const one of item)
                    add(one, itemKind ?? "ref", depth + 1);
            }
            else if ((0,data/* isTable */.bI)(item)) {
                const own = ["cmd", "shell", "ref", "sequence", "parallel"].find((key) => key in item);
                if (own)
                    add(item[own], own, depth + 1);
                else
                    task.opaque = "it runs Python code or a switch";
            }
            else if (kind === "ref") {
                const [called = "", ...args] = String(item).trim().split(/\s+/);
                task.calls.push(called);
                if (args.length > 0)
                    task.opaque = `it gives arguments to ${called}`;
            }
            else if (kind === "shell")
                task.lines.push(...(0,stated_task/* scriptLines */.PN)(fill(String(item))));
            // A `cmd` is one command, however many lines it has.
            else if (kind === "cmd")
                task.lines.push(...(0,stated_task/* shellLines */.ms)(fill(String(item)
                    .replace(/(^|\s)#.*/g, "")
                    .replace(/\\?\n/g, " "))));
            else
                task.opaque = "it runs Python code";
        };
        add((0,data/* arrayAt */.RD)(definition, "deps"), "ref", 0);
        add(definition, (0,data/* stringAt */.bX)(poe, "default_task_type") ?? "cmd", 0);
        const directory = (0,data/* stringAt */.bX)(definition, "cwd");
        return (0,stated_task/* makeTask */.Wl)({ runner: "poe", name, source: "tool.poe in pyproject.toml", variables, directory, ...task });
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/script.js
// A shell script that checks the project, as one task.


function readScriptTasks(file, source) {
    const text = file.replace(/\\\n/g, " ");
    const { values, exported } = (0,assignments/* readAssignments */.F)(text);
    const filled = text.split("\n").map((line) => (0,assignments/* fillVariables */.$)(line, values));
    return [
        (0,stated_task/* makeTask */.Wl)({ runner: "script", name: source, source, lines: (0,stated_task/* scriptLines */.PN)(filled.join("\n")), variables: exported }),
    ];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox-factors.js
var tox_factors = __webpack_require__(32759);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox-fields.js
// The fields in braces that tox fills in, and the task that an environment's filled-in settings make.



const OWN_FOLDER = /\{(tox_?work_?dir|work_dir|temp_dir|env_?(tmp_?|log_?|site_?packages_?|bin_?)?dir)\}/;
function fillFields(text, name, variables = {}) {
    const fill = (field, inner) => {
        const [kind = "", first = "", ...rest] = inner.split(":");
        if (inner === "/" || inner === ":")
            return inner;
        if (kind === "posargs")
            return [first, ...rest].join(":");
        if (kind === "tty")
            return rest.join(":");
        if (kind === "env" && Object.hasOwn(variables, first))
            return variables[first] ?? "";
        if (kind === "env" && rest.length > 0)
            return rest.join(":");
        if (/^tox_?(ini_?dir|root)$/.test(inner))
            return ".";
        if (/^env_?python$/.test(inner))
            return "python";
        return /^env_?name$/.test(inner) ? name : field;
    };
    let filled = text;
    // Fields nest, and the innermost are filled in first.
    for (let depth = 0; depth < stated_task/* MOST */._B.depth && filled.includes("{"); depth++) {
        filled = filled.replace(/\{([^{}]*)\}/g, fill).slice(0, stated_task/* MOST */._B.characters);
    }
    return filled.replace(/\{env_?bin_?dir\}\//g, "");
}
function makeToxTask(environment) {
    const { deps, groups, extras, basePython = "", variables, setting, written, writtenDeps, ...rest } = environment;
    // This runner of tox-uv installs with `uv sync --locked`.
    const usesLock = setting("runner") === "uv-venv-lock-runner";
    const isLocked = usesLock && setting("uv_sync_locked") !== "false";
    const skipsBuild = ["usedevelop", "use_develop", "skip_install"].some((key) => setting(key) === "true");
    const packageKind = setting("package") || (usesLock || skipsBuild ? "editable" : "sdist");
    // A requirement may be followed by options for its build.
    const words = deps.flatMap((line) => (line.startsWith("-") ? line.split(/\s+/) : line.replace(/\s--.*/, "")));
    const packages = (0,stated_task/* parseInstall */.T0)(words);
    const unknown = Object.entries(variables).find(([, value]) => (0,stated_task/* hasUnknown */.RT)(value) && !OWN_FOLDER.test(value));
    // The project's folder is filled in as `.`, which it is not after a change of folder.
    const isMisled = !/^\.?\/?$/.test(rest.directory ?? "") && /\{tox_?(ini_?dir|root)\}/.test(written);
    const elsewhere = isMisled ? "it names the project's folder from another" : undefined;
    return (0,stated_task/* makeTask */.Wl)({
        runner: "tox",
        ...rest,
        ...packages,
        python: [...rest.name.split("-"), basePython].map(tox_factors/* pythonOfFactor */.lI).find(Boolean),
        variables: (0,stated_task/* literalVariables */.T$)(isLocked ? { UV_LOCKED: "1", ...variables } : variables),
        groups: [...packages.groups, ...groups.map(base_names/* normalizeName */.Pc)],
        extras: [...packages.extras, ...extras.map(base_names/* normalizeName */.Pc)],
        defaulted: (0,stated_task/* listDefaulted */.L2)(written + writtenDeps),
        buildsProject: /^(sdist|wheel)/.test(packageKind),
        opaque: unknown ? `the value of ${unknown[0]} is not known` : elsewhere,
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox-ini.js
// The environments of tox's INI format.





/** The lines of a value for one environment, with each `{[section]key}` replaced. */
function resolve(ini, name, value) {
    const own = (text) => (0,tox_factors/* linesFor */.be)(name, (0,text_file/* contentLines */.$X)(text).join("\n")).join("\n");
    const referred = (field, section, key) => {
        const found = ini[section]?.[key] ?? (section.startsWith("testenv:") ? ini.testenv?.[key] : undefined);
        return found === undefined ? field : own(found.slice(0, stated_task/* MOST */._B.characters));
    };
    let text = own(value);
    for (let depth = 0; depth < stated_task/* MOST */._B.depth && text.includes("{["); depth++) {
        let room = 50;
        text = text
            .replace(/\{\[([^\]]+)\](\w+)\}/g, (field, section, key) => (room-- > 0 ? referred(field, section, key) : field))
            .slice(0, stated_task/* MOST */._B.characters);
    }
    return (0,text_file/* contentLines */.$X)(text.replace(/\\\n/g, " "));
}
function readToxIni(ini, source) {
    const core = ini.tox ?? ini["tox:tox"];
    const listed = (0,tox_factors/* expandNames */.JD)(resolve(ini, "", core?.envlist ?? core?.env_list ?? "").join("\n"));
    const sections = new Map(Object.keys(ini).flatMap((title) => title.startsWith("testenv:") ? (0,tox_factors/* expandNames */.JD)(title.slice(8)).map((name) => [name, ini[title]]) : []));
    // `tox -e py` runs [testenv] even where no listed environment does.
    const base = ini.testenv && listed.every((name) => sections.get(name)?.commands !== undefined) ? ["py"] : [];
    const names = (0,data/* unique */.Am)([...listed, ...base, ...sections.keys()]).filter((name) => !name.startsWith("."));
    return names.slice(0, stated_task/* MOST */._B.tasks).map((name) => {
        const own = sections.get(name);
        const bases = (0,text_file/* contentLines */.$X)(own?.base ?? "testenv").map((title) => ini[title] ?? sections.get(title));
        const read = (...keys) => {
            const values = [own, ...bases].flatMap((section) => keys.flatMap((key) => section?.[key] ?? []));
            return resolve(ini, name, values[0] ?? "");
        };
        const variables = Object.fromEntries(read("setenv", "set_env").flatMap((line) => {
            const [, key, value = ""] = /^(\w+)\s*=\s*(.*)/.exec(line) ?? [];
            return key ? [[key, fillFields(value, name)]] : [];
        }));
        const filled = (...keys) => read(...keys).flatMap((line) => fillFields(line, name, variables).trim() || []);
        const items = (key) => filled(key).flatMap((line) => line.split(/\s*,\s*/).filter(Boolean));
        return makeToxTask({
            name,
            source,
            isDefault: listed.length > 0 ? listed.includes(name) : name === "py",
            lines: [...filled("commands_pre"), ...filled("commands"), ...filled("commands_post")].map((line) => (0,stated_task/* plainLine */.h0)(line.replace(/ \[\](?= |$)/, ""))),
            variables,
            deps: filled("deps"),
            groups: items("dependency_groups"),
            extras: items("extras"),
            directory: filled("changedir", "change_dir")[0],
            basePython: filled("basepython", "base_python")[0],
            written: [...read("commands"), ...read("setenv", "set_env")].join(),
            writtenDeps: read("deps").join(),
            setting: (key) => filled(key).join().toLowerCase(),
        });
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox-toml.js
// The environments of tox's TOML format.




const tox_toml_UNKNOWN = "{unknown}";
/** A value with its `replace` tables filled in. `budget` ends references that lead in a circle. */
function tox_toml_resolve(tox, value, budget) {
    if (budget.left-- < 0)
        return tox_toml_UNKNOWN;
    if (Array.isArray(value)) {
        return value.flatMap((item) => ((0,data/* isTable */.bI)(item) ? tox_toml_resolve(tox, item, budget) : [tox_toml_resolve(tox, item, budget)]));
    }
    const kind = (0,data/* stringAt */.bX)(value, "replace");
    if (kind === undefined)
        return value;
    if (kind === "posargs")
        return tox_toml_resolve(tox, (0,data/* valueAt */.fK)(value, "default") ?? [], budget);
    if (kind === "env")
        return (0,data/* valueAt */.fK)(value, "default") ?? tox_toml_UNKNOWN;
    if (kind !== "ref")
        return tox_toml_UNKNOWN;
    const [environment, key = ""] = [(0,data/* stringAt */.bX)(value, "env"), (0,data/* stringAt */.bX)(value, "key")];
    const path = (0,data/* stringsAt */.kp)(value, "of").filter((part, at) => at > 1 || !["tool", "tox"].includes(part));
    const found = environment
        ? ((0,data/* valueAt */.fK)(tox, "env", environment, key) ?? (0,data/* valueAt */.fK)(tox, "env_run_base", key))
        : (0,data/* valueAt */.fK)(tox, ...path);
    return tox_toml_resolve(tox, found ?? tox_toml_UNKNOWN, budget);
}
function textsOf(value) {
    return [value].flat(stated_task/* MOST */._B.depth).filter((item) => typeof item === "string");
}
/** An entry of `env_list`: a name, or a product of lists and ranges of factors. */
function namesOf(entry) {
    if (typeof entry === "string")
        return (0,tox_factors/* expandNames */.JD)(entry);
    const factors = (0,data/* arrayAt */.RD)(entry, "product").map((part) => (0,data/* isTable */.bI)(part) ? `${part.prefix}{${part.start}-${part.stop}}` : `{${textsOf(part).join()}}`);
    return (0,tox_factors/* expandNames */.JD)(factors.join("-"));
}
function readToxToml(tox, source) {
    const listed = [...(0,data/* arrayAt */.RD)(tox, "env_list"), ...(0,data/* arrayAt */.RD)(tox, "envlist")].flatMap(namesOf);
    const usesBase = listed.some((name) => (0,data/* valueAt */.fK)(tox, "env", name, "commands") === undefined);
    const base = (0,data/* tableAt */.af)(tox, "env_run_base") && !usesBase ? ["py"] : [];
    const names = (0,data/* unique */.Am)([...listed, ...base, ...Object.keys((0,data/* tableAt */.af)(tox, "env") ?? {})]);
    return names
        .filter((name) => !name.startsWith("."))
        .slice(0, stated_task/* MOST */._B.tasks)
        .map((name) => {
        // tox also takes the older spellings, such as `changedir`.
        const readIn = (table, key) => (0,data/* valueAt */.fK)(table, key) ?? (0,data/* valueAt */.fK)(table, key.replace("_", ""));
        const read = (key) => tox_toml_resolve(tox, readIn((0,data/* valueAt */.fK)(tox, "env", name), key) ?? readIn(tox.env_run_base, key) ?? [], { left: 1000 });
        const variables = Object.fromEntries([read("set_env")]
            .flat()
            .flatMap((table) => ((0,data/* isTable */.bI)(table) ? Object.entries(table) : []))
            .map(([key, value]) => [key, fillFields(textsOf(tox_toml_resolve(tox, value, { left: 100 }))[0] ?? tox_toml_UNKNOWN, name)]));
        const filled = (value) => textsOf(value).flatMap((text) => fillFields(text, name, variables) || []);
        const commands = ["commands_pre", "commands", "commands_post"].flatMap(read).map(filled);
        return makeToxTask({
            name,
            source,
            isDefault: listed.length > 0 ? listed.includes(name) : name === "py",
            lines: commands.filter((words) => words.length > 0).map(stated_task/* lineOfWords */.$y),
            variables,
            deps: filled(read("deps")),
            groups: filled(read("dependency_groups")),
            extras: filled(read("extras")),
            directory: filled(read("change_dir"))[0],
            basePython: filled(read("base_python"))[0],
            written: JSON.stringify([read("commands"), read("set_env")]),
            writtenDeps: JSON.stringify(read("deps")),
            setting: (key) => String(read(key)).toLowerCase(),
        });
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox.js
// Where a project keeps its tox environments.





const IN_PYPROJECT = "tool.tox in pyproject.toml";
function readToxTasks({ inis, tables }) {
    const table = (0,data/* tableAt */.af)(tables["pyproject.toml"], "tool", "tox") ?? {};
    return [
        ...readToxIni(inis["tox.ini"] ?? {}, "tox.ini"),
        ...readToxIni(inis["setup.cfg"]?.["tox:tox"] ? inis["setup.cfg"] : {}, "tox:tox in setup.cfg"),
        ...readToxToml(tables["tox.toml"] ?? {}, "tox.toml"),
        ...readToxToml(table, IN_PYPROJECT),
        ...readToxIni((0,ini/* parseIni */.A)((0,data/* stringAt */.bX)(table, "legacy_tox_ini") ?? "", IN_PYPROJECT), IN_PYPROJECT),
    ];
}
/** What tox installs into every test environment. */
function toxRequirements({ inis }) {
    return (0,requirements/* requirementLines */.p$)(inis["tox.ini"]?.testenv?.deps ?? "");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tasks.js
// Every task that a project's files state. Nothing of the project's is run to find them.












function inFiles(pattern, read) {
    return ({ directory, paths }) => [...paths]
        .filter((path) => pattern.test(path))
        .flatMap((path) => read((0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, path)) ?? "", path, directory));
}
/** A broken file of another runner is that runner's to report, and does not stop a plan. */
function forgiving(read) {
    return (folder) => {
        try {
            return read(folder);
        }
        catch (error) {
            if (error instanceof base_errors/* UsageError */.eb)
                return [];
            throw error;
        }
    };
}
const READERS = [
    readToxTasks,
    readNoxTasks,
    readHatchTasks,
    readPoeTasks,
    readPdmTasks,
    inFiles(/^(gnu)?makefile$/i, (text, source, directory) => readMakeTasks(withIncludes(text, directory), source)),
    inFiles(/^\.?justfile$/i, readJustTasks),
    inFiles(/^tasks\.py$/, readInvokeTasks),
    inFiles(/^scripts\/(check|lint)(\.sh)?$/, readScriptTasks),
];
function readTasks(folder) {
    return READERS.flatMap((read) => forgiving(read)(folder));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/member.js

















const NO_METADATA = {
    kind: "requirements",
    file: "requirements.txt",
    installable: false,
    classifiers: [],
    dependencies: [],
    outside: { requirements: [], files: [] },
    hidesExtras: false,
    extras: new Map(),
};
function readMetadata(folder, file, poetry) {
    const pyproject = folder.tables["pyproject.toml"];
    const standard = (0,metadata_pyproject/* readProjectTable */.a5)(folder, file);
    const own = poetry?.metadata((0,data/* tableAt */.af)(pyproject, "build-system") !== undefined);
    if (!standard || !own)
        return standard ?? own ?? readSetuptools(folder) ?? NO_METADATA;
    // Poetry 2 has both tables, and its own may still hold the dependencies.
    const leads = (0,data/* valueAt */.fK)(pyproject, "project", "dependencies") === undefined ? own : standard;
    return {
        ...leads,
        name: standard.name,
        installable: own.installable,
        requiresPython: standard.requiresPython ?? own.requiresPython,
        classifiers: [...standard.classifiers, ...own.classifiers],
        extras: new Map([...own.extras, ...standard.extras]),
    };
}
function mentionsPytest({ dependencies, extras, groups }) {
    const lists = [dependencies, ...[...extras.values(), ...groups.values()].map(({ requirements }) => requirements)];
    return lists.some((list) => list.some(({ name }) => name.startsWith("pytest")));
}
function isTool({ name }) {
    return /^(pytest(-.+)?|ruff|flake8|mypy|coverage)$/.test(name);
}
/**
 * Without a uv.lock, requirements files and tox's `deps` count too. Beside Poetry's or PDM's lock, a file for what the
 * project declares is only an export of that lock.
 */
function withUnmanaged(declared, folder, hasLock) {
    const isExport = ({ group }) => group === undefined || declared.groups.has(group) || (/^(dev|tests?)$/.test(group) && mentionsPytest(declared));
    const files = (0,requirements/* requirementsFiles */.GM)(folder).filter((file) => !hasLock || !isExport(file));
    const ownsList = declared.kind === "poetry" || (declared.kind === "pyproject" && declared.dependencies.length > 0);
    // Beside the project's own list, a plain requirements.txt is an export of it, or else holds the development tools.
    const exportsTools = mentionsPytest(declared);
    for (const { group, file, requirements } of files) {
        const name = group ?? (ownsList && !exportsTools && requirements.some(isTool) ? "dev" : undefined);
        if (name)
            (0,metadata_declared/* extendGroup */.K)(declared.groups, name, { requirements, files: [file], file });
    }
    const tox = toxRequirements(folder);
    if (tox.length > 0 && !mentionsPytest(declared))
        (0,metadata_declared/* extendGroup */.K)(declared.groups, "test", { ...(0,metadata_declared/* looseGroup */.A)(tox), file: "tox.ini" });
    const main = ownsList ? [] : files.filter(({ group }) => group === undefined);
    return {
        ...declared,
        dependencies: [...declared.dependencies, ...main.flatMap(({ requirements }) => requirements)],
        outside: { ...declared.outside, files: main.map(({ file }) => file) },
    };
}
function readDefaultGroups(folder, groups, file) {
    const uv = (0,data/* tableAt */.af)(folder.tables["pyproject.toml"], "tool", "uv");
    if (uv?.["default-groups"] === undefined)
        return groups.filter((group) => group === "dev" || group === "development");
    if (uv["default-groups"] === "all")
        return groups;
    const named = (0,data/* stringsAt */.kp)(uv, "default-groups").map(base_names/* normalizeName */.Pc);
    const unknown = named.find((group) => !groups.includes(group));
    if (unknown === undefined)
        return named;
    throw new base_errors/* UsageError */.eb(`${file}: tool.uv.default-groups names "${unknown}", which is no group. ${(0,base_names/* suggest */.ZA)(unknown, groups)}`);
}
/** `lock` is whose lock the workspace has: uv's, or Poetry's or PDM's. */
function readMember(directory, lock) {
    const locked = lock === "uv";
    const folder = readFolder(directory);
    const file = (0,external_node_path_.join)(directory, "pyproject.toml");
    const pyproject = folder.tables["pyproject.toml"] ?? {};
    const poetryTable = locked ? undefined : (0,data/* tableAt */.af)(pyproject, "tool", "poetry");
    const poetry = poetryTable && new metadata_poetry/* Poetry */.i(poetryTable, directory, file, lock === "other");
    const managed = { ...readMetadata(folder, file, poetry), groups: (0,metadata_pyproject/* readGroups */.b5)(pyproject, file) };
    const poetryDefaults = poetry?.addGroups(managed.groups) ?? [];
    const pdmGroups = locked ? [] : (0,pdm/* addPdmGroups */.V)(managed.groups, pyproject, directory);
    // PDM installs every group by default, those of `[dependency-groups]` too.
    const pdmDefaults = lock === "other" && !poetry && folder.paths.has("pdm.lock") ? [...managed.groups.keys()] : pdmGroups;
    const declared = locked ? managed : withUnmanaged(managed, folder, lock !== undefined);
    const tasks = readTasks(folder);
    return {
        ...folder,
        ...declared,
        ...(0,dependency_sets/* followIncludes */.X)(declared, file),
        defaultGroups: (0,data/* unique */.Am)([
            ...readDefaultGroups(folder, [...declared.groups.keys()], file),
            ...poetryDefaults,
            ...pdmDefaults,
        ]),
        imports: findImports(folder, declared.name),
        tests: (0,layout/* findTests */.fk)(folder),
        pytestStyle: mentionsPytest(declared) ? undefined : (0,layout/* pytestStyleFile */.Xh)(folder),
        tasks,
        stated: (0,commands/* listStatedCommands */.I)(tasks),
    };
}


/***/ }),

/***/ 68822:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ followIncludes),
/* harmony export */   q: () => (/* binding */ setKey)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51542);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4921);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44265);




function setKey({ kind, name }) {
    return `${kind} ${name}`;
}
function directIncludes(declared, set) {
    const listed = declared[`${set.kind}s`].get(set.name);
    const extras = listed?.requirements.flatMap(({ name, extras }) => (name === declared.name ? extras : [])) ?? [];
    return [
        ...(listed?.includeGroups ?? []).map((name) => ({ kind: "group", name })),
        ...extras.filter((name) => declared.extras.has(name)).map((name) => ({ kind: "extra", name })),
    ];
}
/** An extra or a group, and all that it includes. Extras may refer to each other in a circle, and groups may not. */
function collectIncludes(declared, start, file) {
    const found = new Map();
    const visit = (set, trail) => {
        const where = `${file}: dependency-groups.${trail.at(-1)}`;
        if (set.kind === "group" && trail.includes(set.name)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${where}: include-group forms a cycle, ${[...trail, set.name].join(" -> ")}. Remove one.`);
        }
        if (set.kind === "group" && !declared.groups.has(set.name)) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${where} includes "${set.name}", which is no group. ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .suggest */ .ZA)(set.name, [...declared.groups.keys()])}`);
        }
        if (trail.length > _base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.groupDepth) {
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${file}: ${setKey(start)} is nested more than ${_base_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.groupDepth} deep. Flatten it.`);
        }
        if (found.has(setKey(set)))
            return;
        found.set(setKey(set), set);
        for (const next of directIncludes(declared, set))
            visit(next, [...trail, set.name]);
    };
    visit(start, []);
    return [...found.values()];
}
function resolveSet(declared, set, file) {
    const included = collectIncludes(declared, set, file);
    const all = included.flatMap(({ kind, name }) => declared[`${kind}s`].get(name) ?? []);
    const { requirements = [], loose = [], files = [], standard = false } = all[0] ?? {};
    const isOtherPackage = ({ name }) => name !== declared.name;
    return {
        requirements: all.flatMap((listed) => listed.requirements).filter(isOtherPackage),
        own: requirements.filter(isOtherPackage),
        file: set.kind === "group" && standard ? "pyproject.toml" : all[0]?.file,
        requiresPython: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(all.flatMap(({ requiresPython }) => requiresPython ?? [])),
        includes: included.slice(1),
        ...(loose.length + files.length > 0 || !standard
            ? { outside: { requirements: loose, files, alone: !standard } }
            : {}),
    };
}
/** Follows `include-group` and a project's references to its own extras. */
function followIncludes(declared, file) {
    const resolveAll = (kind) => new Map([...declared[`${kind}s`].keys()].map((name) => [name, resolveSet(declared, { kind, name }, file)]));
    return { extras: resolveAll("extra"), groups: resolveAll("group") };
}


/***/ }),

/***/ 45885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ findLowestLimit),
/* harmony export */   p: () => (/* binding */ findUsualLimit)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4921);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44265);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46157);
// Which Pythons a lock has wheels for.




/** A wheel's package, and its tags for Python, the ABI and the system. */
const WHEEL = /[/"]([\w.]+)-[\w.!+%-]+?-([\w.]+)-(\w+)-([\w.]+)\.whl"/g;
function readLock({ root, otherLock = "uv.lock" }) {
    return (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root.directory, otherLock), _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.lockBytes)?.text ?? "";
}
/** The packages whose every wheel is for one version of Python, from the lowest limit up. */
function listLimits(lock) {
    const newest = new Map();
    for (const [, written = "", python = "", abi = "", system = ""] of lock.matchAll(WHEEL)) {
        // A package without a wheel for Linux is mostly installed only on another system.
        if (!/linux|^any$/.test(system))
            continue;
        const name = (0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(written);
        const forOne = abi.startsWith("cp3") ? Number(python.slice(3)) || 0 : 0;
        const minor = abi === "none" || abi === "abi3" ? Number.POSITIVE_INFINITY : forOne;
        newest.set(name, Math.max(newest.get(name) ?? 0, minor));
    }
    return [...newest]
        .filter(([, minor]) => minor > 0 && Number.isFinite(minor))
        .map(([name, minor]) => ({ package: name, minor }))
        .sort((a, b) => a.minor - b.minor);
}
/** uv.lock has a marker on each dependency on a package, and the other locks on the package itself. */
function isForSomePythons(name, lock) {
    const edges = lock.match(new RegExp(`\\{ name = "${name}".*`, "g"));
    const own = new RegExp(`^name = "${name}"\\n(?:.+\\n)*?markers? = (.*)`, "m").exec(lock)?.slice(1);
    return (edges ?? own ?? [""]).every((line) => /\bpython_\w*version/.test(line));
}
/** The limit of most compiled packages, since one may have been updated alone, or left behind. */
function findUsualLimit(project) {
    const limits = listLimits(readLock(project));
    return limits[Math.floor(limits.length / 2)];
}
/** The lowest limit, of a package that is no backport. */
function findLowestLimit(project) {
    const lock = readLock(project);
    return listLimits(lock).find((limit) => !isForSomePythons(limit.package, lock));
}


/***/ }),

/***/ 86120:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ lockCommand),
/* harmony export */   k: () => (/* binding */ readOtherLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(68898);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(51542);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4921);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44265);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46157);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(71516);
/* harmony import */ var _pdm_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5536);
// poetry.lock and pdm.lock. uv reads neither, so their versions are handed to `uv pip install`.











/** The command that writes the lock anew. */
function lockCommand(file) {
    return file.replace(".", " ");
}
function withSubdirectory(url, source) {
    const subdirectory = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(source, "subdirectory");
    return subdirectory ? `${url}#subdirectory=${subdirectory}` : url;
}
/** Also turns git's short form, `git@host:path`, into a URL. */
function gitUrl(repository, revision) {
    const url = repository.replace(/^git\+/, "").replace(/^([\w.-]+@[\w.-]+):/, "ssh://$1/");
    return `git+${url}${revision ? `@${revision}` : ""}`;
}
function readPoetryOrigin(entry, directory) {
    const source = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .tableAt */ .af)(entry, "source");
    const [type, url, reference] = ["type", "url", "reference"].map((key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(source, key));
    if (url === undefined)
        return {};
    if (type === "legacy")
        return { index: { name: (reference ?? url).replace(/[^\w.-]+/g, "-"), url } };
    if (type === "git") {
        return { url: withSubdirectory(gitUrl(url, (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(source, "resolved_reference") ?? reference), source) };
    }
    return { url: withSubdirectory(type === "url" ? url : (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, url)).href, source) };
}
function readPdmOrigin(entry, directory) {
    const [git, path, url] = ["git", "path", "url"].map((key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(entry, key));
    if (git)
        return { url: withSubdirectory(gitUrl(git, (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(entry, "revision") ?? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(entry, "ref")), entry) };
    if (path)
        return { url: (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path.replace(/\$\{PROJECT_ROOT\}/, "."))).href };
    return url ? { url: withSubdirectory((0,_pdm_js__WEBPACK_IMPORTED_MODULE_8__/* .expandProjectRoot */ .U)(url, directory), entry) } : {};
}
/** By package, the extras that these tables of Poetry's dependencies ask for. */
function findAskedExtras(tables) {
    const asked = new Map();
    for (const [key, entries] of tables.flatMap((table) => Object.entries(table ?? {}))) {
        const [name, extras] = [(0,_base_names_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(key), [entries].flat().flatMap((entry) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringsAt */ .kp)(entry, "extras"))];
        asked.set(name, [...(asked.get(name) ?? []), ...extras]);
    }
    return asked;
}
function brokenEntry(path, at, problem, file) {
    const starts = ((0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readText */ .yR)(path) ?? "")
        .split("\n")
        .flatMap((line, index) => (/^\[\[package]]/.test(line) ? index + 1 : []));
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .UsageError */ .eb(`${path}:${starts[at] ?? 1}: ${problem}. Restore the file, or run "${lockCommand(file)}".`);
}
function readPackages(directory, file) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, file);
    // The lists of files are nearly all of a lock and are not needed, so they are cut before it is parsed.
    const lock = (0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_7__/* .readToml */ .D)(path, _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.lockBytes, (text) => text.replace(/^ +\{(file|url) = "[^\n]*\},$/gm, ""));
    const entries = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .arrayAt */ .RD)(lock, "package");
    if (entries.length === 0 && (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .tableAt */ .af)(lock, "metadata") === undefined) {
        throw brokenEntry(path, 0, "this is no lock, because it has neither packages nor [metadata]", file);
    }
    const asked = findAskedExtras(entries.map((entry) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .tableAt */ .af)(entry, "dependencies")));
    return entries.map((entry, at) => {
        const [written = "", version] = [(0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(entry, "name"), (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(entry, "version")];
        if (!(0,_base_names_js__WEBPACK_IMPORTED_MODULE_5__/* .isValidName */ .uV)(written))
            throw brokenEntry(path, at, "this package has no valid name", file);
        const origin = file === "poetry.lock" ? readPoetryOrigin(entry, directory) : readPdmOrigin(entry, directory);
        if (!origin.url && !(0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_3__.valid)(version ?? ""))
            throw brokenEntry(path, at, `${written} has no valid version`, file);
        const name = (0,_base_names_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(written);
        return {
            name,
            version,
            marker: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(entry, "markers") ?? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(entry, "marker"),
            groups: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringsAt */ .kp)(entry, "groups").map((group) => ({
                name: file === "pdm.lock" && group === "default" ? "main" : (0,_base_names_js__WEBPACK_IMPORTED_MODULE_5__/* .normalizeName */ .Pc)(group),
                marker: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(entry, "markers", group),
            })),
            extras: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([...(0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringsAt */ .kp)(entry, "extras"), ...(asked.get(name) ?? [])]),
            ...origin,
        };
    });
}
/** Of two locks, Poetry's counts unless only PDM is configured. */
function readOtherLock(directory) {
    const files = ["poetry.lock", "pdm.lock"].filter((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, file)));
    if (files.length === 0)
        return undefined;
    const pyproject = (0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_7__/* .readToml */ .D)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(directory, "pyproject.toml"));
    const file = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .valueAt */ .fK)(pyproject, "tool", "pdm") && !(0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .valueAt */ .fK)(pyproject, "tool", "poetry") ? files.at(-1) : files[0];
    return file && pyproject && { file, packages: readPackages(directory, file) };
}


/***/ }),

/***/ 5536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ expandProjectRoot),
/* harmony export */   V: () => (/* binding */ addPdmGroups)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28805);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7974);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71516);
/* harmony import */ var _declared_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20209);
/* harmony import */ var _pyproject_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97607);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96799);








const EDITABLE = /^(-e|--editable)\s+/;
const LOCATION = /^([./]|[a-z+]+:\/\/)/;
/** PDM writes the project's folder as `file:///${PROJECT_ROOT}`. */
function expandProjectRoot(text, directory) {
    return text.replace(/file:\/\/\/?\$\{PROJECT_ROOT\}|\{root:uri\}/g, () => (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(directory).href);
}
/** A path or a URL, with or without `-e`, `NAME @` or `#egg=NAME`. Only a folder can be installed in place. */
function readLocation(entry, directory) {
    const text = entry.replace(EDITABLE, "");
    const named = LOCATION.test(text) ? undefined : (0,_base_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRequirement */ .p)(text);
    const [, place = "", egg, eggExtras] = /^(.*?)(?:#egg=([\w.-]+))?(\[[^\]]*\])?(?:&.*)?$/.exec(named?.url ?? text) ?? [];
    const subdirectory = /&(subdirectory=[^&]+)/.exec(text)?.[1];
    const url = place.includes("://") ? place : (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, place)).href;
    const folder = url.startsWith("file:///") && !/\.(whl|zip|gz)$/.test(url) ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(url) : undefined;
    const name = named?.name ?? egg ?? (folder && (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .stringAt */ .bX)((0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readToml */ .D)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "pyproject.toml")), "project", "name"));
    const extras = named?.extras.length ? `[${named.extras.join(",")}]` : (eggExtras ?? "");
    const address = subdirectory ? `${url}#${subdirectory}` : url;
    const full = name ? `${name}${extras} @ ${address}${named?.marker ? ` ; ${named.marker}` : ""}` : address + extras;
    const inPlace = folder !== undefined && EDITABLE.test(entry) && !named?.marker;
    return { requirements: [(0,_base_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRequirement */ .p)(full) ?? []].flat(), loose: [inPlace ? `-e ${url}${extras}` : full] };
}
/** Adds the groups of `[tool.pdm.dev-dependencies]`, and returns their names. */
function addPdmGroups(groups, pyproject, directory) {
    const where = `${(0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(directory, "pyproject.toml")}: tool.pdm.dev-dependencies`;
    return (0,_pyproject_js__WEBPACK_IMPORTED_MODULE_4__/* .namedEntries */ .ix)((0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(pyproject, "tool", "pdm", "dev-dependencies"), where).map(([name, list]) => {
        const entries = Array.isArray(list)
            ? list.map((entry) => (typeof entry === "string" ? expandProjectRoot(entry, directory) : entry))
            : undefined;
        const located = entries?.filter((entry) => EDITABLE.test(entry) || LOCATION.test(entry)) ?? [];
        const plain = entries?.filter((entry) => !located.includes(entry)) ?? list;
        (0,_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .extendGroup */ .K)(groups, name, (0,_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .looseGroup */ .A)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementsIn */ .mV)(plain, `${where}.${name}`)));
        for (const entry of located)
            (0,_declared_js__WEBPACK_IMPORTED_MODULE_7__/* .extendGroup */ .K)(groups, name, readLocation(entry, directory));
        return name;
    });
}


/***/ }),

/***/ 87486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ readUvLock),
/* harmony export */   lr: () => (/* binding */ hasOtherRequirements),
/* harmony export */   vD: () => (/* binding */ fitsOnePython)
/* harmony export */ });
/* unused harmony exports hasOtherPythons, hasOtherOptions */
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4921);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71516);
// uv.lock: its versions, and its record of what the project asked for when it was made.




const SOURCE_KEYS = ["git", "url", "path", "directory", "editable", "virtual"];
/** uv's settings, each with the name under which a lock records it. */
const RECORDED_AS = { "exclude-newer": "exclude-newer", resolution: "resolution-mode", prerelease: "prerelease-mode" };
const MINORS = Array.from({ length: 30 }, (_, minor) => `3.${minor}.99`);
function readUvLock(path) {
    // The lists of wheels are nearly all of a lock and are not needed, so they are cut before it is parsed.
    const lock = (0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readToml */ .D)(path, _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.lockBytes, (text) => text.replace(/^ +\{ url = "[^\n]*\},$/gm, ""));
    if (lock === undefined)
        return undefined;
    const read = {
        versions: new Map(),
        requiresPython: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(lock, "requires-python"),
        metadata: new Map(),
        virtual: [],
        options: Object.keys((0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(lock, "options") ?? {}),
    };
    for (const entry of (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .arrayAt */ .RD)(lock, "package")) {
        const [name, version] = [(0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(entry, "name"), (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(entry, "version")];
        if (name && version)
            read.versions.set(name, [...(read.versions.get(name) ?? []), version]);
        if (name)
            read.metadata.set(name, (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(entry, "metadata") ?? {});
        if (name && (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(entry, "source", "virtual") !== undefined)
            read.virtual.push(name);
    }
    return read;
}
/** uv respells a specifier: it sorts the clauses, and may write 1.0 for 1.0.0 and 23.1 for 23.01. */
function plainSpecifier(specifier) {
    const clauses = specifier.split(",").map((clause) => clause
        .trim()
        .replace(/(?<!\d)0+(?=\d)/g, "")
        .replace(/(\.0)+$/, ""));
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(clauses).sort().join();
}
function differ({ name: own }, declared, recorded) {
    const entries = recorded.map((entry) => ({
        name: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(entry, "name") ?? "",
        specifier: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(entry, "specifier") ?? "",
        hasSource: SOURCE_KEYS.some((key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(entry, key) !== undefined),
    }));
    const describe = (list) => {
        const rows = list
            .filter(({ name }) => name !== own)
            .map(({ name, specifier }) => entries.some((entry) => entry.name === name && entry.hasSource) ? name : name + plainSpecifier(specifier));
        return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(rows).sort().join(" ");
    };
    return describe(declared) !== describe(entries);
}
function listAll(sets) {
    return [...sets.values()].flatMap(({ own }) => own);
}
/**
 * Whether a member asks for other packages or versions than the lock records, or has become a package since. Only uv can
 * find every other difference.
 */
function hasOtherRequirements(members, { metadata, virtual }) {
    return members.some((member) => {
        const recorded = metadata.get(member.name ?? "");
        if (recorded === undefined)
            return member.name !== undefined && metadata.size > 0;
        const isDynamic = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .stringsAt */ .kp)(member.tables["pyproject.toml"], "project", "dynamic").some((key) => key.endsWith("dependencies"));
        const inGroups = Object.values((0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(recorded, "requires-dev") ?? {}).flat();
        const declared = [...member.dependencies, ...listAll(member.extras)];
        return ((member.installable && virtual.includes(member.name ?? "")) ||
            (!isDynamic && differ(member, declared, (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .arrayAt */ .RD)(recorded, "requires-dist"))) ||
            differ(member, listAll(member.groups), inGroups));
    });
}
/** Without `requires-python`, uv locks for the Python that it runs with, and every other finds the lock stale. */
function fitsOnePython(members, lock) {
    return lock.requiresPython !== undefined && members.every(({ requiresPython }) => requiresPython === undefined);
}
/** Whether the members allow other minor versions of Python than the lock was made for. */
function hasOtherPythons(members, { requiresPython: locked }) {
    const ranges = members.flatMap(({ requiresPython }) => requiresPython ?? []);
    if (locked === undefined || ![locked, ...ranges].every((range) => validRange(range)))
        return false;
    return MINORS.some((minor) => satisfies(minor, locked) !== ranges.every((range) => satisfies(minor, range)));
}
/** Whether the lock was made with a setting that the project lacks, such as an `exclude-newer` of its author's own. */
function hasOtherOptions({ tables }, { options }) {
    const settings = tables["uv.toml"] ?? tableAt(tables["pyproject.toml"], "tool", "uv") ?? {};
    return Object.entries(RECORDED_AS).some(([name, recorded]) => options.includes(recorded) && !(name in settings));
}


/***/ }),

/***/ 69770:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ hasInlineMetadata)
/* harmony export */ });
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46157);

/** Whether a script names its own dependencies (PEP 723), so that uv runs it in an environment of its own. */
function hasInlineMetadata(path) {
    return /^# \/\/\/ script$/m.test((0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(path) ?? "");
}


/***/ }),

/***/ 93683:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ fillVariables),
/* harmony export */   F: () => (/* binding */ readAssignments)
/* harmony export */ });
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60276);
// The plain variables of a Makefile, a justfile or a shell script.

const LONGEST_VALUE = 500;
function fillVariables(line, values) {
    return line
        .slice(0, _task_js__WEBPACK_IMPORTED_MODULE_0__/* .MOST */ ._B.characters)
        .replace(/\$[({](\w+)[)}]|\{\{ *(\w+) *\}\}|\$(\w+)/g, (field, make, just, shell) => values.get(make ?? just ?? shell) ?? field);
}
function readAssignments(text) {
    const values = new Map();
    const exported = new Set([...text.matchAll(/^export (\w+)/gm)].map(([, name]) => name));
    for (const [, name = "", sign, written = ""] of text.matchAll(/^(?:export |override )*(\w+) *([:?+]?)= *(.{0,500})$/gm)) {
        if (sign === "?" && values.has(name))
            continue;
        const before = sign === "+" ? `${values.get(name) ?? ""} ` : "";
        const value = written
            .replace(/\s#.*/, "")
            .trim()
            .replace(/^"([^"]*)"$|^'([^']*)'$/, "$1$2");
        values.set(name, (before + fillVariables(value, values)).slice(0, LONGEST_VALUE));
    }
    // A call of one of just's functions, or of a shell, has no literal value.
    for (const [name, value] of values)
        if (/^(\w+\(|`|if )/.test(value))
            values.delete(name);
    return { values, exported: (0,_task_js__WEBPACK_IMPORTED_MODULE_0__/* .literalVariables */ .T$)(Object.fromEntries([...values].filter(([name]) => exported.has(name)))) };
}


/***/ }),

/***/ 65623:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ listStatedCommands)
/* harmony export */ });
/* harmony import */ var _line_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25079);

function listStatedCommands(tasks) {
    return tasks.flatMap((task) => task.lines.flatMap((line) => (line.words ? [{ words: line.words }] : (0,_line_js__WEBPACK_IMPORTED_MODULE_0__/* .commandsOnLine */ .Q)(line.text)).map(({ words }) => ({
        words,
        unsure: !line.words || task.directory !== undefined || words.some((word) => word.includes("*")),
        source: task.source,
        task,
    }))));
}


/***/ }),

/***/ 78051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ rewriteHookPins),
/* harmony export */   o: () => (/* binding */ readHookPins)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38815);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44265);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46157);
// Rewrites the versions in hooks' `additional_dependencies`, and no other character of the file.





const KEY = "additional_dependencies";
/** `name[extras]==version`, perhaps in quotes and before a marker. */
const PIN = /^(["']?\s*([\w.-]+)\s*(?:\[[^\]]*\])?\s*==\s*)(\d[\w.+!-]*)(?=\s*(;|["']?$))/;
const TOML_TOKEN = /#.*|"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\])*"|'[^']*'|[\w-]+|\]/g;
function parsePin(requirement) {
    const [, , name, version] = PIN.exec(requirement) ?? [];
    return name && version ? { name: (0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name), version } : undefined;
}
function findInYaml(text) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { schema: "failsafe", uniqueKeys: false });
    const resolve = (node) => ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isAlias */ .Vj)(node) ? node.resolve(document) : node);
    const items = [];
    (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .visit */ .YR)(document, {
        Pair: (_, { key, value }) => {
            const list = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(key) && key.value === KEY ? resolve(value) : undefined;
            if ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(list))
                items.push(...list.items.map(resolve));
        },
    });
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(items).flatMap((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(item) && item.range ? [[item.range[0], item.range[1]]] : []);
}
function findInToml(text) {
    const spans = [];
    let isInList = false;
    for (const { 0: token, index } of text.matchAll(TOML_TOKEN)) {
        if (token === KEY || token === "]")
            isInList = token === KEY;
        else if (isInList)
            spans.push([index, index + token.length]);
    }
    return spans;
}
function findRequirements(path, text) {
    return path.endsWith(".toml") ? findInToml(text) : findInYaml(text);
}
/** The pins of every hook, whatever its stage. */
function readHookPins(path) {
    const text = (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(path) ?? "";
    return findRequirements(path, text).flatMap((span) => parsePin(text.slice(...span)) ?? []);
}
/** Gives each pin the version that `versions` has for its name. Returns a line for each change. */
function rewriteHookPins(path, versions) {
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    let text = bytes.toString();
    // pre-commit reads only UTF-8, and reports any other file itself.
    if (!bytes.equals(Buffer.from(text)))
        return [];
    const changes = [];
    for (const [start, end] of findRequirements(path, text).toSorted((a, b) => b[0] - a[0])) {
        const written = text.slice(start, end);
        const pin = parsePin(written);
        const version = pin && Object.hasOwn(versions, pin.name) ? versions[pin.name] : undefined;
        if (pin === undefined || version === undefined || version === pin.version)
            continue;
        text = text.slice(0, start) + written.replace(PIN, (_, head) => head + version) + text.slice(end);
        changes.unshift(`${pin.name} ${pin.version} -> ${version}`);
    }
    if (changes.length > 0)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text);
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(changes);
}


/***/ }),

/***/ 25079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ commandsOnLine)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(71112);

/** The commands on a line of another tool's file. Where it takes a shell to read them, they are split roughly. */
function commandsOnLine(line) {
    const commands = (0,_base_command_js__WEBPACK_IMPORTED_MODULE_0__/* .tryCommands */ .IN)(line);
    if (commands)
        return commands.map((words) => ({ words }));
    return line.split(/[;&|]+/).map((part) => ({ words: part.trim().split(/\s+/), unsure: true }));
}


/***/ }),

/***/ 78522:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ recipesUsedBy)
/* harmony export */ });
// The part of a Makefile or a justfile that some targets use.
const VARIABLE = /^(?:export\s+|override\s+)?(\w+)\s*[:?+!]*=/;
const RULE = /^@?([^\s:=#][^:=]*)(?:=[^:]*)?:(?!=)/;
function wordsOf(text) {
    return new Set(text.split(/[^\w./-]+/));
}
/** The rules that `caller` names, or else the first, with the rules and variables that they lead to. */
function recipesUsedBy(caller, file) {
    const variables = [];
    const rules = [];
    for (const text of file.replace(/\\\n/g, " ").split(/\n(?=\S)/)) {
        const variable = VARIABLE.exec(text)?.[1];
        if (variable)
            variables.push({ names: [variable], text });
        else
            rules.push({ names: RULE.exec(text)?.[1]?.split(/\s+/) ?? [], text });
    }
    const named = rules.filter(({ names }) => names.some((name) => wordsOf(caller).has(name)));
    const first = rules.filter(({ names: [name = "."] }) => !name.startsWith(".")).slice(0, 1);
    // A conditional, or an exported variable, may hold for any rule.
    const general = [
        ...rules.filter(({ names }) => names.length === 0),
        ...variables.filter(({ text }) => /^(export|PATH)\b/.test(text)),
    ];
    const used = new Set([...(named.length > 0 ? named : first), ...general]);
    for (const { text } of used) {
        const words = wordsOf(text);
        const references = new Set([...text.matchAll(/(?:\$[({]?|\{\{\s*)(\w+)/g)].map(([, name]) => name));
        const isNamed = (name) => words.has(name) || (name.includes("$") && text.includes(name));
        for (const rule of rules)
            if (rule.names.some(isNamed))
                used.add(rule);
        for (const variable of variables)
            if (references.has(variable.names[0]))
                used.add(variable);
    }
    return [...used].map(({ text }) => text).join("\n");
}


/***/ }),

/***/ 60276:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ lineOfWords),
/* harmony export */   L2: () => (/* binding */ listDefaulted),
/* harmony export */   PN: () => (/* binding */ scriptLines),
/* harmony export */   RT: () => (/* binding */ hasUnknown),
/* harmony export */   T$: () => (/* binding */ literalVariables),
/* harmony export */   T0: () => (/* binding */ parseInstall),
/* harmony export */   Wl: () => (/* binding */ makeTask),
/* harmony export */   _B: () => (/* binding */ MOST),
/* harmony export */   h0: () => (/* binding */ plainLine),
/* harmony export */   ms: () => (/* binding */ shellLines)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71112);
/* harmony import */ var _base_installer_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50414);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44265);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7974);
// What every reader of tasks gives, and the helpers that they share.




/** Bounds on what a file can make of references that multiply. */
const MOST = { tasks: 500, characters: 20_000, depth: 8 };
function makeTask(parts) {
    const { directory, ...rest } = parts;
    const task = { isDefault: false, lines: [], variables: {}, calls: [], ...parseInstall([]), ...rest };
    if (directory !== undefined && !/^\.?\/?$/.test(directory))
        task.directory = directory;
    const unread = task.lines.find(({ words }) => words === undefined);
    if (unread)
        task.opaque ??= `${unread.text} needs a shell or has an unknown variable`;
    if (hasUnknown(task.directory ?? ""))
        task.opaque ??= `only a run knows its folder, ${task.directory}`;
    return task;
}
/** A field of tox, hatch or just, or a variable of make or the shell, that is not filled in. */
function hasUnknown(text) {
    return /[{$]/.test(text);
}
function listDefaulted(written) {
    return [...written.matchAll(/\{env:(\w+):/g)].map(([, name = ""]) => name);
}
function lineOfWords(words) {
    return { text: (0,_base_command_js__WEBPACK_IMPORTED_MODULE_3__/* .quoteCommand */ .ch)(words), ...(!words.some(hasUnknown) && { words }) };
}
/** A line that no shell reads. A leading `-` tells tox, hatch, make and just to ignore its failure. */
function plainLine(written) {
    const text = written.trim();
    const [words, ...more] = (0,_base_command_js__WEBPACK_IMPORTED_MODULE_3__/* .tryCommands */ .IN)(text) ?? [];
    const isLiteral = words && more.length === 0 && !words.some(hasUnknown) && !/^[-!]/.test(text);
    return isLiteral ? { text, words } : { text };
}
/** What a shell makes of a line. Commands that `&&` joins count as lines, unless one of them changes the shell's state. */
function shellLines(written) {
    const text = written
        .replace(/\s"?\$(@|\{@\})"?(?=\s|$)/g, "")
        .trim()
        .replace(/ \|\| exit [1-9]\d*$|(?<!\\);$/, "");
    if (text === "" || text.startsWith("#"))
        return [];
    const parts = text.split(" && ").map(plainLine);
    const hasGlob = text.replace(/"[^"]*"|'[^']*'/g, "").includes("*");
    const isPlain = parts.every(({ words }) => words && !/^(cd|pushd|export|source|\.)$/.test(words[0] ?? ""));
    return isPlain && !hasGlob ? parts : [{ text }];
}
/** The lines of one shell's script. Those after a `cd` run in an unknown folder. */
function scriptLines(script) {
    const lines = script.replace(/\\\n/g, " ").split("\n").flatMap(shellLines);
    const moves = lines.findIndex(({ text }) => /^(cd|pushd) (?!.*(dirname|rev-parse))/.test(text));
    return lines.map((line, at) => (moves >= 0 && at > moves ? { text: line.text } : line));
}
/** The entries of a table whose values are literal text or numbers. */
function literalVariables(table) {
    const entries = Object.entries(table ?? {}).flatMap(([name, value]) => ["string", "number"].includes(typeof value) && !hasUnknown(String(value)) ? [[name, String(value)]] : []);
    return Object.fromEntries(entries);
}
/** What the arguments of `pip install` ask for. */
function parseInstall(args) {
    const packages = { requirements: [], requirementFiles: [], groups: [], extras: [] };
    const words = args.flatMap((word) => /^(-[re]|--[\w-]+(?==))[=\s]*(.+)/.exec(word)?.slice(1) ?? word);
    for (const [at, word] of words.entries()) {
        const option = words[at - 1] ?? "";
        if (word.startsWith("-") || hasUnknown(word))
            continue;
        const ownExtras = /^\.\/?\[(.*)\]$/.exec(word)?.[1];
        const requirement = (0,_base_requirement_js__WEBPACK_IMPORTED_MODULE_2__/* .parseRequirement */ .p)(word);
        if (/^(-r|--requirements?)$/.test(option))
            packages.requirementFiles.push(word.replace(/^\.\//, ""));
        else if (/^--(only-)?group$/.test(option))
            packages.groups.push((0,_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(word));
        else if (option === "--extra")
            packages.extras.push((0,_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(word));
        else if (option === "--resolution")
            packages.resolution = word;
        else if ((0,_base_installer_options_js__WEBPACK_IMPORTED_MODULE_0__/* .takesValueInInstall */ .K)(option))
            continue;
        else if (/^[\w+]+:\/\//.test(word))
            packages.unread = word;
        else if (ownExtras)
            packages.extras.push(...ownExtras.split(",").map(_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc));
        else if (requirement && !/\.(whl|gz|txt)$/.test(requirement.name))
            packages.requirements.push(requirement);
    }
    return packages;
}


/***/ }),

/***/ 32759:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JD: () => (/* binding */ expandNames),
/* harmony export */   be: () => (/* binding */ linesFor),
/* harmony export */   lI: () => (/* binding */ pythonOfFactor),
/* harmony export */   zj: () => (/* binding */ withoutPython)
/* harmony export */ });
/* harmony import */ var _task_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60276);
// tox's generative names, and the conditions that it puts before a line.

function withRanges(list) {
    return list.replace(/(?<![\w.])(\d{1,3})-(\d{1,3})(?![\w.])/g, (_, from, to) => Array.from({ length: Math.max(0, Number(to) - Number(from) + 1) }, (_, step) => Number(from) + step).join(","));
}
/** `py{310,311}-a, lint` as `py310-a`, `py311-a` and `lint`. */
function expandNames(list) {
    const names = (list.replace(/\s#.*/g, "").match(/(?:\{[^{}]*\}|[^,\n{}])+/g) ?? []).flatMap((pattern) => pattern
        .split(/\{([^{}]*)\}/)
        .map((part, at) => (at % 2 === 1 ? withRanges(part).split(",") : [part]))
        .reduce((heads, ends) => heads.flatMap((head) => ends.map((end) => head + end.trim())).slice(0, _task_js__WEBPACK_IMPORTED_MODULE_0__/* .MOST */ ._B.tasks), [""]));
    return names.filter(Boolean).slice(0, _task_js__WEBPACK_IMPORTED_MODULE_0__/* .MOST */ ._B.tasks);
}
/** The lines of a value that hold for an environment, without their conditions. */
function linesFor(environment, value) {
    const factors = new Set(environment.split("-"));
    const holds = (factor) => factors.has(factor.replace(/^!/, "")) !== factor.startsWith("!");
    return value.split("\n").flatMap((line) => {
        const [, condition, rest = ""] = /^((?:[\w!{}.-]|, ?)+):(?:\s+(.*))?$/.exec(line) ?? [];
        if (condition === undefined || /^\{(posargs|env|tty)$/.test(condition))
            return line;
        return expandNames(condition).some((name) => name.split("-").every(holds)) ? rest : [];
    });
}
/** The Python that a factor such as `py312`, `3.12` or `pypy3` names. */
function pythonOfFactor(factor) {
    const [, kind, minor, threads = ""] = /^(?:(py|pypy|python)3\.?|3\.)(\d{1,2})?(t)?$/.exec(factor) ?? [];
    if (kind === "pypy" || factor === "pypy")
        return minor ? `pypy3.${minor}` : "pypy";
    return minor && `3.${minor}${threads}`;
}
/** An environment's name without the factors that only choose a Python. */
function withoutPython(name) {
    return name
        .split("-")
        .filter((factor) => !/^(py3?|pypy3?|py2\d)$/.test(factor) && pythonOfFactor(factor) === undefined)
        .join("-");
}


/***/ }),

/***/ 82537:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ columns),
/* harmony export */   g: () => (/* binding */ indented)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

const WIDEST_ALIGNED = 48;
function widthOf(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).length;
}
/** Lines up rows of text. One very long entry pushes only its own row out of line. */
function columns(rows) {
    const widths = [];
    for (const row of rows) {
        for (const [index, width] of row.map(widthOf).entries()) {
            if (width <= WIDEST_ALIGNED)
                widths[index] = Math.max(widths[index] ?? 0, width);
        }
    }
    const pad = (text, index) => text + " ".repeat(Math.max(0, (widths[index] ?? 0) - widthOf(text)));
    return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
function indented(lines) {
    return lines.map((line) => (line === "" ? line : `  ${line}`));
}


/***/ }),

/***/ 69203:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ planText)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71112);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56038);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61724);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82537);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23717);





const CELL_COLUMNS = {
    cell: ({ id }) => id,
    python: ({ python }) => python,
    package: (cell) => cell.package ?? "",
    extras: ({ extras }) => extras.join(", "),
    groups: ({ groups }) => groups.join(", "),
    pins: ({ pins }) => pins.join(" "),
    resolution: ({ resolution }) => resolution,
    "also installs": ({ install }) => install.tools.join(" "),
    "may fail": ({ allowFailure }) => (allowFailure ? "yes" : ""),
};
const LONGEST_ENTRY = 2000;
function table(rows) {
    return (0,_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .Y)(rows.map((row) => row.map((text) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text, LONGEST_ENTRY))));
}
function cellRows({ cells }) {
    const used = Object.entries(CELL_COLUMNS).filter(([, read]) => cells.some((cell) => read(cell) !== ""));
    return [used.map(([name]) => name), ...cells.map((cell) => used.map(([, read]) => read(cell) || "-"))];
}
function stepRows({ steps }) {
    const rows = (0,_base_group_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(steps, ({ check, command, directory, variables }) => [check, command, directory, variables]).map((group) => {
        const [{ check, command, directory, variables = {} }] = group;
        const words = [...(0,_base_command_js__WEBPACK_IMPORTED_MODULE_3__/* .envPrefix */ .In)(variables), ...command];
        const cells = [...new Set(group.map(({ cell }) => cell))];
        const where = cells.length > 3 ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(cells.length, "cell") : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(cells);
        const shards = [...new Set(group.flatMap(({ shard }) => shard?.index ?? []))];
        const count = group[0].shard?.count;
        const split = shards.length === count ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(count, "shard") : `shard ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(shards.map(String))} of ${count}`;
        return [
            count ? `${check} (${split})` : check,
            where,
            `${(0,_base_command_js__WEBPACK_IMPORTED_MODULE_3__/* .quoteCommand */ .ch)(words)}${directory === "." ? "" : ` (in ${directory})`}`,
        ];
    });
    return [["check", "in", "command"], ...rows];
}
function reasonLines({ reasons }) {
    return table(reasons.flatMap(({ topic, choice, because }) => [
        [topic, choice],
        ["", `└ ${because}`],
    ]));
}
/** The plan and the reason for each choice, without a last line end. */
function planText(plan) {
    const sections = {
        Cells: plan.cells.length > 0 ? table(cellRows(plan)) : [],
        Steps: plan.steps.length > 0 ? table(stepRows(plan)) : [],
        Why: reasonLines(plan),
        "Not run": plan.notRun.flatMap(({ name, source, setting }) => [
            (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(`${name} (${source})`, LONGEST_ENTRY),
            (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(`└ ${setting}`, LONGEST_ENTRY),
        ]),
        Dropped: table(plan.dropped.map(({ id, reason }) => [id, reason])),
        Warnings: plan.warnings.map((warning) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(warning, LONGEST_ENTRY)),
    };
    const size = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(plan.steps.length, "step")} in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(plan.cells.length, "cell")}`;
    const body = Object.entries(sections).flatMap(([title, lines]) => lines.length > 0 ? ["", title, ...(0,_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .indented */ .g)(lines)] : []);
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .Df)([`Plan for ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(plan.directory)}: ${size}`, ...body].join("\n"));
}


/***/ }),

/***/ 36916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ configuredVenvOptions),
/* harmony export */   w: () => (/* binding */ withCellVenv)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53793);
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92590);
// By hand, `.venv` is the environment that `uv sync` made. A type checker that is pointed at it gets the cell's instead.



const IN_VENV = /(^|[/\\])\.venv([/\\]|$)/;
/** The keys of the checkers' configurations that say where packages lie, and the options that overrule them. */
const OPTION_OF_KEY = {
    python_executable: "--python-executable",
    python_interpreter: "--python-interpreter-path",
    python_interpreter_path: "--python-interpreter-path",
    site_package_path: "--site-package-path",
    site_packages_path: "--site-package-path",
    python: "--python",
    venv: "--venvpath",
};
const OPTIONS = [...new Set(Object.values(OPTION_OF_KEY)), "--site-packages-path", "--venv", "--pythonpath"];
/** The settings of a checker's configuration that name `.venv`, spelt as options. */
function configuredVenvOptions({ places = [] }, target) {
    return Object.entries((0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .findConfiguration */ .oN)(target, places)?.values ?? {}).flatMap(([key, value]) => {
        const option = OPTION_OF_KEY[key.replaceAll("-", "_")];
        const paths = [value].flat().filter((item) => typeof item === "string");
        return option && paths.some((path) => IN_VENV.test(path)) ? paths.map((path) => `${option}=${path}`) : [];
    });
}
function pathInCell(option, path, { venv, python, sitePackages }) {
    // pyright joins this option with the `venv` key of its configuration.
    if (option === "--venvpath")
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(venv);
    if (!IN_VENV.test(path))
        return path;
    if (/site-packages[/\\]?$/.test(path))
        return sitePackages;
    return /python[\d.]*(\.exe)?$/.test(path) ? python : venv;
}
/** The call with the cell's environment wherever it, or the checker's configuration, names `.venv`. */
function withCellVenv(call, { configuredArgs = [] }, context) {
    let { args } = call;
    for (const option of OPTIONS) {
        const paths = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .optionValues */ .ib)((0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(args, option) ? args : configuredArgs, option);
        if (!paths.some((path) => IN_VENV.test(path)) && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(configuredArgs, option))
            continue;
        const added = paths.flatMap((path) => [option, pathInCell(option, path, context)]);
        // pyright refuses the two together, and its configuration would win over --pythonpath.
        const rest = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutOption */ .Es)(args, option, ...(option === "--venvpath" ? ["--pythonpath"] : []));
        args = rest.toSpliced((0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfOptions */ .Vf)(rest), 0, ...added);
    }
    return { ...call, args };
}


/***/ }),

/***/ 53793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ withoutOption),
/* harmony export */   Kz: () => (/* binding */ hasOption),
/* harmony export */   Mf: () => (/* binding */ parseCall),
/* harmony export */   TN: () => (/* binding */ optionValue),
/* harmony export */   Vf: () => (/* binding */ endOfOptions),
/* harmony export */   ib: () => (/* binding */ optionValues),
/* harmony export */   r2: () => (/* binding */ isPython),
/* harmony export */   tq: () => (/* binding */ withOptions)
/* harmony export */ });
/* harmony import */ var _console_script_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32682);

const TAKES_VALUE = /^(-[WX]|--(source|rcfile|include|omit|context|concurrency|data-file))$/;
function isPython(program) {
    return /^(python|pypy)[\d.]*$/.test(program);
}
/** The index of the word that the launcher at `at` starts. */
function launched(command, at) {
    const isCoverage = command[at]?.replace(_console_script_js__WEBPACK_IMPORTED_MODULE_0__/* .BIN */ .A, "") === "coverage" && command[at + 1] === "run";
    if (!isCoverage && !isPython(command[at] ?? ""))
        return undefined;
    for (let next = at + (isCoverage ? 2 : 1); next < command.length; next++) {
        const word = command[next] ?? "";
        if (/^-[a-zA-VYZ]*m$/.test(word))
            return next + 1 < command.length ? next + 1 : undefined;
        if (word === "-c" || !word.startsWith("-"))
            return word.endsWith("manage.py") || word.startsWith(_console_script_js__WEBPACK_IMPORTED_MODULE_0__/* .BIN */ .A) ? next : undefined;
        if (TAKES_VALUE.test(word))
            next++;
    }
    return undefined;
}
function parseCall(command, at = 0) {
    const next = launched(command, at);
    if (next !== undefined)
        return parseCall(command, next);
    // uvx takes a version after the name, as in `ruff@0.14`.
    const program = (command[at] ?? "").replace(_console_script_js__WEBPACK_IMPORTED_MODULE_0__/* .BIN */ .A, "").replace(/^([\w.-]+)(@|[=<>~]=|\[).*/, "$1");
    return { head: command.slice(0, at + 1), program, args: command.slice(at + 1) };
}
/** Whether one of the options is there, alone or with `=VALUE`. */
function hasOption(args, ...names) {
    return args.some((word) => names.some((name) => word === name || word.startsWith(`${name}=`)));
}
/** Where `--` stands, else the end. */
function endOfOptions(args) {
    return args.includes("--") ? args.indexOf("--") : args.length;
}
/** Every value given to an option. */
function optionValues(args, ...names) {
    return args.flatMap((word, at) => hasOption([word], ...names) ? (/=(.*)/s.exec(word)?.[1] ?? args[at + 1] ?? []) : []);
}
/** The last value given to an option. */
function optionValue(args, ...names) {
    return optionValues(args, ...names).at(-1);
}
/** The arguments without an option that takes a value. */
function withoutOption(args, ...names) {
    return args.filter((word, at) => !hasOption([word], ...names) && !names.includes(args[at - 1] ?? ""));
}
/** The command with more options, which go before any `--`. */
function withOptions({ head, args }, ...options) {
    const end = endOfOptions(args);
    return [...head, ...args.slice(0, end), ...options, ...args.slice(end)];
}


/***/ }),

/***/ 32682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ BIN),
/* harmony export */   S: () => (/* binding */ withScriptPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
// A planned command names a script of its cell's environment as `{bin}/NAME`, for Python or coverage to run as a file.


const BIN = "{bin}/";
/** A script that does what Windows' NAME.exe does. Python runs that as an archive, so it comes first on `sys.path`. */
function makeScriptSource(name) {
    return `import os, sys
from importlib.metadata import distributions

folder = os.path.dirname(os.path.abspath(__file__))
sys.argv[0] = os.path.join(folder, "${name}")
if os.path.normcase(os.path.realpath(sys.path[0])) == os.path.normcase(os.path.realpath(folder)):
    sys.path[0] = sys.argv[0] + ".exe"
entries = (entry for found in distributions() for entry in found.entry_points)
if __name__ == "__main__":
    sys.exit(next(entry for entry in entries if (entry.group, entry.name) == ("console_scripts", "${name}")).load()())
`;
}
function ensureScript(folder, name) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.exe`)))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
    // NAME.py would hide the package of that name.
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}-uv-ci.py`);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, makeScriptSource(name));
    return file;
}
/** Fills in `{bin}`. `python` is the cell's interpreter, which lies beside the scripts. */
function withScriptPaths(command, python) {
    return command.map((word) => (word.startsWith(BIN) ? ensureScript((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(python), word.slice(BIN.length)) : word));
}


/***/ }),

/***/ 45322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ setsAskedFor),
/* harmony export */   o: () => (/* binding */ unwrap)
/* harmony export */ });
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44265);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7974);
/* harmony import */ var _uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17567);



function setsAskedFor(uv) {
    const named = (kind, ...options) => (0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .uvOptionValues */ .lI)(uv, ...options)
        .flatMap((value) => value.split(","))
        .map((name) => ({ kind, name: (0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(name) }));
    return {
        sets: [...named("group", "--group", "--only-group"), ...named("extra", "--extra")],
        allOf: ["extra", "group"].filter((kind) => (0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUvOption */ .h8)(uv, `--all-${kind}s`)),
    };
}
function parseUvCommand([program, ...args]) {
    if (program === "uvx")
        return (0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUvArguments */ .H1)(["tool", "run", ...args]);
    return program === "uv" ? (0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUvArguments */ .H1)(args) : undefined;
}
function unwrap(written) {
    const uv = parseUvCommand(written);
    const [first] = uv?.operands ?? [];
    if (!uv?.subcommand.endsWith("run") || first === undefined) {
        return { launcher: [], command: written, sets: [], allOf: [], requirements: [] };
    }
    const launcher = written.slice(0, -uv.operands.length);
    const tool = uv.subcommand === "tool run" && !(0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUvOption */ .h8)(uv, "--from") ? [first.replace(/@latest$/, "")] : [];
    const texts = [...(0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .uvOptionValues */ .lI)(uv, "-w", "--with", "--from"), ...tool.map((text) => text.replace("@", "=="))];
    const asked = { uv, ...setsAskedFor(uv), requirements: texts.flatMap((text) => (0,_base_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .p)(text) ?? []) };
    if (!(0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUvOption */ .h8)(uv, "-m", "--module"))
        return { ...asked, launcher, command: uv.operands };
    // `uv run -m NAME` is uv's short form of `uv run python -m NAME`.
    const withoutModule = launcher.filter((word) => word !== "-m" && word !== "--module");
    return { ...asked, launcher: withoutModule, command: ["python", "-m", ...uv.operands] };
}


/***/ }),

/***/ 17567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ parseUvArguments),
/* harmony export */   h8: () => (/* binding */ hasUvOption),
/* harmony export */   lI: () => (/* binding */ uvOptionValues)
/* harmony export */ });
/* harmony import */ var _base_installer_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50414);
// Reads the arguments of uv itself, as far as uv-ci needs to know what a call does.

/** An option and the value that is joined to it, as in `--group=docs` and `-p3.12`. */
function splitOption(word) {
    const short = word.slice(0, 2);
    if (word.length > 2 && (0,_base_installer_options_js__WEBPACK_IMPORTED_MODULE_0__/* .takesValueInUv */ .u)(short))
        return [short, word.slice(2).replace(/^=/, "")];
    const [name = "", value] = word.split(/=(.*)/s);
    return [name, value];
}
function parseUvArguments(args) {
    const parsed = { subcommand: "", optionsStart: 0, options: [], operands: [] };
    for (let at = 0; at < args.length; at++) {
        const word = args[at] ?? "";
        if (word === "--")
            return { ...parsed, operands: [...parsed.operands, ...args.slice(at + 1)] };
        if (/^-./.test(word)) {
            const [name, joined] = splitOption(word);
            parsed.options.push({ name, value: joined ?? ((0,_base_installer_options_js__WEBPACK_IMPORTED_MODULE_0__/* .takesValueInUv */ .u)(name) ? args[++at] : undefined) ?? "" });
        }
        else if (parsed.subcommand === "" || parsed.subcommand === "tool") {
            parsed.subcommand = `${parsed.subcommand} ${word}`.trim();
            parsed.optionsStart = at + 1;
        }
        else if (parsed.subcommand.endsWith("run")) {
            return { ...parsed, operands: args.slice(at) };
        }
        else {
            parsed.operands.push(word);
        }
    }
    return parsed;
}
function hasUvOption({ options }, ...names) {
    return options.some(({ name }) => names.includes(name));
}
function uvOptionValues({ options }, ...names) {
    return options.filter(({ name }) => names.includes(name)).map(({ value }) => value);
}


/***/ }),

/***/ 92590:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ codePaths),
/* harmony export */   Ef: () => (/* binding */ findHookEvidence),
/* harmony export */   G2: () => (/* binding */ RANKS),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   MC: () => (/* binding */ findDeclaration),
/* harmony export */   MX: () => (/* binding */ evidence),
/* harmony export */   OH: () => (/* binding */ HOOKS_FILE),
/* harmony export */   o8: () => (/* binding */ rankEvidence),
/* harmony export */   oN: () => (/* binding */ findConfiguration),
/* harmony export */   xm: () => (/* binding */ findHook)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85809);
/* harmony import */ var _project_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33235);
// The ways in which a project shows that it uses a tool. Each gives the file and key, or undefined.




const HOOKS_FILE = ".pre-commit-config.yaml";
/** A member's file, as seen from the folder that the user chose. */
function displayPath({ main }, member, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(main.directory, member.directory), file);
}
function evidence(because, more = {}) {
    return because === undefined ? undefined : { because, ...more };
}
/** From the highest rank down. */
const RANKS = ["stated", "declared", "configured"];
/** The strongest of the ways in which the project shows a tool. A hook counts as stated. */
function rankEvidence(signs, more = {}) {
    const rank = RANKS.find((one) => signs[one] !== undefined);
    return rank && evidence(signs.stated ?? signs.configured ?? signs.declared, { ...more, rank });
}
function findDeclaration({ project, around }, wanted) {
    const is = ({ name }) => typeof wanted === "string" ? name === wanted : wanted.test(name);
    for (const member of around) {
        const dependency = member.dependencies.find(is);
        if (dependency)
            return `${dependency.name} is a dependency in ${displayPath(project, member, member.file)}`;
        for (const kind of ["group", "extra"]) {
            for (const [name, { own, file = member.file }] of member[`${kind}s`]) {
                const found = own.find(is);
                if (found)
                    return `${found.name} is in the ${name} ${kind} in ${displayPath(project, member, file)}`;
            }
        }
    }
    return undefined;
}
function valuesAt({ tables, inis }, [file, section]) {
    const ini = inis[file];
    if (ini)
        return section === undefined ? (Object.values(ini)[0] ?? {}) : ini[section];
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(tables[file], ...(section?.split(".") ?? []));
}
/** The first of the places that exists, in the nearest member. */
function findConfiguration({ project, around }, places) {
    for (const member of around) {
        for (const [file, section] of places) {
            const values = valuesAt(member, [file, section]);
            const because = `${section ? `[${section}] in ` : ""}${displayPath(project, member, file)}`;
            if (values)
                return { because, own: member === around[0], values };
        }
    }
    return undefined;
}
/** One of a tool's published hooks. */
function findHook({ hooks }, ids) {
    return hooks.find(({ repo, id }) => repo !== "local" && ids.includes(id));
}
function findHookEvidence({ project }, ...ids) {
    const hook = findHook(project, ids);
    return hook && `the ${hook.id} hook in ${project.hooksFile}`;
}
/** The paths of the code that a checker is given: `src` or the import packages, and an application's own modules. */
function codePaths({ member, covered }) {
    const paths = covered.flatMap(({ directory, imports }) => imports.map(({ path }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(member.directory, directory), path.replace(/^src\/.*/, "src"))));
    return paths.length > 0 ? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...paths, ...(0,_project_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .looseModules */ .Ai)(member)]) : ["."];
}


/***/ }),

/***/ 78659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H5: () => (/* binding */ taskCalls),
/* harmony export */   LL: () => (/* binding */ listLinterHooks),
/* harmony export */   Us: () => (/* binding */ runsOnlyInHooks),
/* harmony export */   q2: () => (/* binding */ listHookCommands)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28805);
/* harmony import */ var _base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10783);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85809);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7974);
/* harmony import */ var _stated_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52960);
// The commands that a project's pre-commit hooks run, each with the files that it gets.






/** The calls that tox, make and their like state, unless a local hook comes before them. */
function taskCalls(target, program, subcommand) {
    const calls = (0,_stated_js__WEBPACK_IMPORTED_MODULE_4__/* .statedCalls */ .fA)({ ...target, project: { ...target.project, hooks: [] } }, program, subcommand);
    return calls[0]?.source === (0,_stated_js__WEBPACK_IMPORTED_MODULE_4__/* .statedCalls */ .fA)(target, program, subcommand)[0]?.source ? calls : [];
}
/** Reads a hook as if it were the project's only command. A published one is a local one with its defaults filled in. */
function readCall({ project, member }, hook, tool) {
    // A hook's stubs are those of its additional dependencies.
    const args = hook.args?.filter((word) => word !== "--install-types" && word !== "--non-interactive");
    const alone = { ...project, hooks: [{ ...hook, repo: "local", args }], hooksDirectory: member.directory };
    const bare = { ...member, stated: [] };
    return (0,_stated_js__WEBPACK_IMPORTED_MODULE_4__/* .statedCalls */ .fA)({ project: alone, member: bare, around: [bare], covered: [bare] }, tool.program, tool.subcommand)[0];
}
/** Whether a hook of the repository around the project is for this project too. */
function reachesInto(folder, { member }, { repo, passFilenames, filter }) {
    if (repo === "local" || !passFilenames)
        return false;
    const paths = [...member.paths].map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, path));
    return (0,_base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .findUnreadable */ .FY)(filter) !== undefined || (0,_base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .filterFiles */ .UI)(paths, filter).length > 0;
}
function addFiles(words, filter, fallback) {
    const unreadable = (0,_base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .findUnreadable */ .FY)(filter);
    if (unreadable === undefined)
        return { command: [...words, _base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .FILES_WORD */ .pW], files: filter };
    return { command: [...words, ...fallback.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(filter.folder ?? ".", path))], unreadable };
}
function listHookCommands(target, tool) {
    const { hooks, hooksDirectory: directory } = target.project;
    const folder = directory && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInside */ ._l)(directory, target.member.directory);
    if (directory === undefined || folder === undefined)
        return [];
    const commands = hooks.flatMap((hook) => {
        const call = readCall(target, hook, tool);
        if (call === undefined || (folder !== "" && !reachesInto(folder, target, hook)))
            return [];
        const words = [tool.program, ...(tool.keepArgs?.(call.args, target) ?? call.args)];
        const filter = { ...hook.filter, folder: folder || undefined };
        const fallback = tool.fallbackPaths?.(target) ?? ["."];
        const scoped = call.takesFiles ? addFiles(words, filter, fallback) : { command: words };
        return [{ ...scoped, directory, isolated: tool.isolate?.(hook, target) }];
    });
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .distinct */ .dM)(commands);
}
/** A published hook installs its own revision, whose findings and formatting may differ from those of the locked one. */
function listOwnPackages(hook, { project }, program) {
    const { repo, version, language = "python", additionalDependencies } = hook;
    const locked = project.lock?.get(program);
    const canRepeat = repo.includes(program) && language === "python" && additionalDependencies.every(_base_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRequirement */ .p);
    if (!canRepeat || !version || !locked || locked.includes(version))
        return undefined;
    return [`${program}==${version}`, ...additionalDependencies];
}
/** A linter's hooks. A task that runs it on everything leaves them nothing to add. */
function listLinterHooks(target, tool) {
    const hasTask = taskCalls(target, tool.program, tool.subcommand).length > 0;
    const isCovered = hasTask && (0,_stated_js__WEBPACK_IMPORTED_MODULE_4__/* .statedPaths */ .kw)(target, tool.program, tool.subcommand).length === 0;
    if (isCovered)
        return [];
    return listHookCommands(target, { ...tool, isolate: (hook) => listOwnPackages(hook, target, tool.program) });
}
/** Whether nothing but hooks says how to run the tool. */
function runsOnlyInHooks(target, tool) {
    return taskCalls(target, tool.program, tool.subcommand).length === 0 && listHookCommands(target, tool).length > 0;
}


/***/ }),

/***/ 52960:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K_: () => (/* binding */ callsOfHook),
/* harmony export */   RN: () => (/* binding */ everyStatedCall),
/* harmony export */   _Y: () => (/* binding */ findStatedEvidence),
/* harmony export */   fA: () => (/* binding */ statedCalls),
/* harmony export */   iy: () => (/* binding */ findPathArgs),
/* harmony export */   k1: () => (/* binding */ statedOptions),
/* harmony export */   kw: () => (/* binding */ statedPaths),
/* harmony export */   z_: () => (/* binding */ parseStated)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56038);
/* harmony import */ var _project_stated_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25079);
/* harmony import */ var _project_stated_task_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60276);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53793);
/* harmony import */ var _command_unwrap_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45322);
// What a project already says about running a tool: in one of its tasks, or in a local pre-commit hook.






/** A call with one of these options is not copied: it never ends, checks nothing, or writes. */
const UNFIT = [
    "--watch",
    "-w",
    "--version",
    "--add-ignore",
    "--writebaseline",
    "--createstub",
    "--suppress-errors",
    "--remove-unused-ignores",
    "--update-baseline",
];
/** A cell has its own environment, folders and coverage data. */
const RUNNERS_VARIABLE = /^((UV|PIP|TOX|NOX|PDM|POETRY|HATCH|VIRTUALENV|COVERAGE)_.*|PATH|HOME|PYTHONHOME|VIRTUAL_ENV|TMPDIR|.*_CACHE_DIR)$/;
function callsOfHook({ repo, entry = "", args = [], passFilenames }, project) {
    const source = `a local hook in ${project.hooksFile}`;
    return (repo === "local" ? (0,_project_stated_line_js__WEBPACK_IMPORTED_MODULE_4__/* .commandsOnLine */ .Q)(entry) : []).map(({ words, unsure }) => parseStated({ words: [...words, ...args], unsure, source }, passFilenames));
}
/** The words without `poetry run` or the path of a virtual environment. */
function withoutLauncher(words) {
    const [program = "", ...args] = /^(poetry|pdm|pipenv) run /.test(words.join(" ")) ? words.slice(2) : words;
    return [program.replace(/^(\.\/)?\.?venv\/bin\//, ""), ...args];
}
/** The words that name the project's files, folders and import packages. */
function findPathArgs({ member: { paths, imports } }, args) {
    return args
        .map((word) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(word).replace(/\/$/, ""))
        .filter((path) => path === "." || paths.has(path) || paths.has(`${path}/`) || imports.some(({ name }) => name === path));
}
function parseStated({ words, unsure = false, source, task }, takesFiles) {
    // Variables that are set for the command, or that stand for its launcher, come before the program.
    const start = words.findIndex((word) => !/^(\w+=|[${]|env$)/.test(word));
    const before = words.slice(0, Math.max(start, 0));
    const { command, requirements, sets } = (0,_command_unwrap_js__WEBPACK_IMPORTED_MODULE_3__/* .unwrap */ .o)(withoutLauncher(words.slice(start)));
    const assigned = before.flatMap((word) => (/^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []));
    const variables = [...Object.entries(task?.variables ?? {}), ...assigned].filter(([name = "", value = ""]) => !RUNNERS_VARIABLE.test(name) && !(0,_project_stated_task_js__WEBPACK_IMPORTED_MODULE_1__/* .hasUnknown */ .RT)(value) && !/\.[nt]ox\b|\0/.test(value));
    const named = (kind) => (task?.[`${kind}s`] ?? []).map((name) => ({ kind, name }));
    const hasDirectory = task?.directory !== undefined || (0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOption */ .Kz)(words, "--directory");
    return {
        ...(0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .parseCall */ .Mf)(command),
        source,
        task,
        takesFiles,
        words,
        unsure: unsure || start < 0 || before.some(_project_stated_task_js__WEBPACK_IMPORTED_MODULE_1__/* .hasUnknown */ .RT) || hasDirectory,
        // Where no word is unknown, the doubt is about what surrounds the command.
        mayBeElsewhere: hasDirectory || (unsure && !words.some(_project_stated_task_js__WEBPACK_IMPORTED_MODULE_1__/* .hasUnknown */ .RT)),
        requirements: [...requirements, ...(task?.requirements ?? [])],
        sets: [...sets, ...named("group"), ...named("extra")],
        variables: Object.fromEntries(variables),
    };
}
/** Nearly every tool asks for the calls of a member's tasks, so each list of commands is parsed once. */
const parsedCalls = new WeakMap();
/** Every command that a member states: tox's, then its local hooks', then the others. */
function everyStatedCall({ project, member }) {
    const own = parsedCalls.get(member.stated) ?? member.stated.map((command) => parseStated(command, false));
    parsedCalls.set(member.stated, own);
    const hooks = project.hooksDirectory === member.directory ? project.hooks.flatMap((hook) => callsOfHook(hook, project)) : [];
    const isTox = ({ task }) => task?.runner === "tox";
    return [...own.filter(isTox), ...hooks, ...own.filter((call) => !isTox(call))];
}
function asksAQuestion({ args }) {
    return args.includes("--install-types") && !args.includes("--non-interactive");
}
/** The calls of a program, or of one of its subcommands, in the first source that has any. */
function statedCalls(target, program, subcommand) {
    const calls = everyStatedCall(target)
        .filter(({ unsure }) => !unsure)
        .filter((call) => call.program === program && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOption */ .Kz)(call.args, ...UNFIT) && !asksAQuestion(call))
        .filter(({ args }) => subcommand === undefined || args[0] === subcommand);
    const first = calls.filter(({ source }) => source === calls[0]?.source);
    // Calls on the same code are variations, for a report or for another Python, and the first stands for them.
    return (0,_base_group_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)(first, ({ args }) => findPathArgs(target, args)).map(([call]) => call);
}
function findStatedEvidence(target, program, subcommand) {
    const [call] = statedCalls(target, program, subcommand);
    return call && `${call.source} runs it`;
}
/** The paths that the project gives a linter or a formatter. None where it runs on everything. */
function statedPaths(target, program, subcommand) {
    const { paths } = target.member;
    const lists = statedCalls(target, program, subcommand).map(({ args }) => args.filter((word, at) => {
        const isValue = /^--.*(exclude|config|ignore)$/.test(args[at - 1] ?? "") && args[at - 1] !== "--force-exclude";
        return at >= (subcommand ? 1 : 0) && !isValue && (paths.has(word) || paths.has(`${word}/`));
    }));
    return lists.some((list) => list.length === 0) ? [] : [...new Set(lists.flat())];
}
/** Of these options with a value, the ones that every stated call has. Without them the tool would find more. */
function statedOptions(target, names, program, subcommand) {
    const [first = [], ...others] = everyStatedCall(target)
        .filter((call) => call.program === program && (subcommand === undefined || call.args[0] === subcommand))
        .map(({ args, unsure }) => names.flatMap((name) => (unsure ? [] : (0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .optionValues */ .ib)(args, name)).map((value) => `${name}${name.startsWith("--") ? "=" : ""}${value}`)));
    return first.filter((option) => others.every((list) => list.includes(option)));
}


/***/ }),

/***/ 22501:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ inCommon),
/* harmony export */   An: () => (/* binding */ findOnlyTestCall),
/* harmony export */   Fz: () => (/* binding */ findTestCalls),
/* harmony export */   US: () => (/* binding */ findPythonOptions),
/* harmony export */   ce: () => (/* binding */ isForAPerson)
/* harmony export */ });
/* harmony import */ var _project_stated_tox_factors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32759);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53793);
/* harmony import */ var _stated_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52960);



/** A task with one of these words in its name is for a person at a terminal, or measures speed. */
const FOR_A_PERSON = /(^|[\W_])(watch|debug|pdb|update|record|profile|bench(marks?)?|codspeed)($|[\W_])/i;
const FOR_A_PERSON_OPTIONS = [
    ...["--pdb", "--trace", "--looponfail", "--lf", "--last-failed", "--sw", "--stepwise", "--testmon"],
    ...["--snapshot-update", "--force-regen", "--regen-all", "--benchmark-only", "--codspeed", "--collect-only", "--co"],
];
const WRITES_SNAPSHOTS = /--inline-snapshot[= ]\S*(fix|create|update|review|trim)|--record-mode[= ](?!none)/;
const PART_OF_THE_TESTS = /(^|[\W_])(live|integration|e2e|functional|acceptance|slow|stress|fuzz|docs?|doctests?)($|[\W_])/i;
const PLAIN_NAME = /^((default|tests?):)?(tests?|pytest)$|^(hatch-test|tests?):run$/;
const NEXT_BEST_NAME = /^(default:)?(tests?[-_:])?(unit|cov|coverage|ci)([-_]?tests?)?$/;
/** Whether a call is no way to judge the code: it waits for a person, rewrites what is expected, or only measures. */
function isForAPerson({ task, args }) {
    return (FOR_A_PERSON.test(task?.name ?? "") ||
        (0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(args, ...FOR_A_PERSON_OPTIONS) ||
        WRITES_SNAPSHOTS.test(args.join(" ")));
}
/** From the best sign of an ordinary test run to the least. */
const SIGNS = [
    ({ runner, name, isDefault }) => runner === "tox" && isDefault && /^(tests?)?$/.test((0,_project_stated_tox_factors_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPython */ .zj)(name)),
    ({ runner, name, isDefault }) => runner === "tox" && isDefault && (0,_project_stated_tox_factors_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPython */ .zj)(name) !== name,
    ({ name }) => PLAIN_NAME.test(name),
    ({ runner, name }, all) => all.some((one) => one.runner === runner && PLAIN_NAME.test(one.name) && one.calls.includes(name)),
    ({ runner, isDefault }) => isDefault && (runner === "tox" || runner === "nox"),
    ({ name }) => name === "py" || NEXT_BEST_NAME.test(name),
];
/** make hands a target's variables on to its prerequisites. */
function withCallersVariables(call, tasks) {
    const { words, source, task: own } = call;
    const task = tasks.find(({ runner, name, calls }) => runner === "make" && own?.runner === runner && PLAIN_NAME.test(name) && calls.includes(own.name));
    return task
        ? { ...call, variables: { ...(0,_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .parseStated */ .z_)({ words, source, task }, false).variables, ...call.variables } }
        : call;
}
/**
 * The calls of a test runner in the project's ordinary test run. There are several where tox has an environment for
 * each Python, or a task runs the tests in parts. Only what all of them have in common can be relied on.
 */
function findTestCalls(target, isRunner) {
    const calls = (0,_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .everyStatedCall */ .RN)(target).filter((call) => isRunner(call) && !isForAPerson(call) && !PART_OF_THE_TESTS.test(call.task?.name ?? ""));
    for (const sign of SIGNS) {
        const found = calls.filter(({ task }) => task && sign(task, target.member.tasks));
        if (found.length > 0)
            return found
                .filter(({ source }) => source === found[0]?.source)
                .map((call) => withCallersVariables(call, target.member.tasks));
    }
    return [];
}
/** The items that every list has. They are compared as JSON. */
function inCommon([first = [], ...others]) {
    const sets = others.map((list) => new Set(list.map((item) => JSON.stringify(item))));
    return first.filter((item) => sets.every((set) => set.has(JSON.stringify(item))));
}
/** The options that the calls give to Python itself, such as `-W error` and `-X dev`. */
function findPythonOptions(calls) {
    const lists = calls.map(({ head }) => head.flatMap((word, at) => {
        if (/^-[WX]$/.test(word))
            return [[word, head[at + 1] ?? ""]];
        return /^-([WX].+|bb?|OO?)$/.test(word) ? [[word]] : [];
    }));
    return inCommon(lists)
        .filter((option) => !/[{$"']/.test(option.join()))
        .flat();
}
/** The arguments of the project's ordinary test run, where it has just one form and every word is certain. */
function findOnlyTestCall(calls) {
    const [first] = calls;
    return calls.every(({ unsure, args }) => !unsure && args.join() === first?.args.join()) ? first : undefined;
}


/***/ }),

/***/ 96742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ findingsFrom),
/* harmony export */   Fd: () => (/* binding */ documentIn),
/* harmony export */   OL: () => (/* binding */ readSecondRun),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29445);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19463);




function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** The JSON document in a tool's output, which may have lines of other text before and after it. */
function documentIn(text) {
    const start = text.search(/^[[{]/m);
    const end = [...text.matchAll(/^(?:[\]}]|[[{].*[\]}])/gm)].at(-1);
    return start < 0 || end === undefined ? undefined : parseJson(text.slice(start, end.index + end[0].length));
}
function parseSeverity(level) {
    if (/^(warn|minor)/.test(level))
        return "warning";
    return /^(note|info)/.test(level) ? "notice" : "error";
}
function findingsFrom(entries, fields, directory, tool) {
    const { line: firstLine, column: firstColumn } = fields.base ?? { line: 1, column: 1 };
    return (Array.isArray(entries) ? entries : []).flatMap((entry) => {
        const at = (path) => path && (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(entry, ...path.split("."));
        const count = (path, first) => {
            const value = at(path);
            return typeof value === "number" && value >= first ? value - first + 1 : undefined;
        };
        const [message, file, title, level] = [fields.message, fields.file, fields.title, fields.severity].map(at);
        if (typeof message !== "string")
            return [];
        return [
            {
                severity: parseSeverity(`${level}`),
                title: typeof title === "string" ? title : tool,
                message,
                file: typeof file === "string" ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, file) : undefined,
                line: count(fields.line, firstLine),
                endLine: count(fields.endLine, firstLine),
                column: count(fields.column, firstColumn),
                endColumn: count(fields.endColumn, firstColumn),
            },
        ];
    });
}
/**
 * The log shows the tool's normal output. After a failure, the tool runs again to print its findings as JSON, which
 * cannot change the verdict. If the tool is too old to print JSON, the log is read as text.
 */
function readSecondRun({ tool, directory, command, entries, fields }) {
    return async (exit) => {
        if (exit.exitCode === 0)
            return (0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .makeReport */ .d)([]);
        const findings = findingsFrom(entries((0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .readOutput */ .o)(await exit.rerun(command))), fields, directory, tool);
        return findings.length > 0 ? (0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .makeReport */ .d)(findings) : (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFindings */ .eq)(exit, directory, tool);
    };
}


/***/ }),

/***/ 29445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ makeReport),
/* harmony export */   o: () => (/* binding */ readOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
// Reads what a tool printed, however much that was.


const HALF_BYTES = 4 * 1024 * 1024;
const MOST_FINDINGS = 300;
const LONGEST_MESSAGE = 4000;
/** A file's text without colours. Of a huge one, the start and the end. */
function readOutput(path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "r");
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file);
        const piece = (start, length) => {
            const bytes = Buffer.allocUnsafe(length);
            return bytes.toString("utf8", 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, length, start));
        };
        const text = size <= 2 * HALF_BYTES ? piece(0, size) : `${piece(0, HALF_BYTES)}\n${piece(size - HALF_BYTES, HALF_BYTES)}`;
        return (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(text).replaceAll("\r\n", "\n");
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** Reports show the title beside the message, where some tools repeat it. */
function trimMessage({ title, message }) {
    const starts = [`${title}: `, ...(/\d$/.test(title) ? [`${title} `] : [])];
    const head = starts.find((text) => message.startsWith(text)) ?? "";
    const tail = message.endsWith(` [${title}]`) ? -` [${title}]`.length : undefined;
    return (message.slice(head.length, tail).trim() || message).slice(0, LONGEST_MESSAGE);
}
/** Keeps a bounded number of findings, errors first, and counts the rest. */
function makeReport(all, alreadyOmitted = 0) {
    const sorted = all.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
    // A copy, since a slice of a string keeps the whole log in memory.
    const findings = structuredClone(sorted.slice(0, MOST_FINDINGS).map((found) => ({ ...found, message: trimMessage(found) })));
    const omittedFindings = all.length - findings.length + alreadyOmitted;
    return { findings, ...(omittedFindings > 0 && { omittedFindings }) };
}


/***/ }),

/***/ 19463:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ textFindings),
/* harmony export */   PV: () => (/* binding */ ownFile),
/* harmony export */   Wg: () => (/* binding */ lineIn),
/* harmony export */   eq: () => (/* binding */ readTextFindings),
/* harmony export */   vY: () => (/* binding */ parseMessage)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85809);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29445);
// Findings in the text of any tool. A line counts only when the file that it names exists.




const LONGEST_LINE = 2000;
const PLACE = String.raw `((?:[a-zA-Z]:)?[^\s:][^:]*\.\w+):(\d+)(?::(\d+))?`;
/** `file:line:column: message`, as flake8, mypy, Sphinx and most others print it. */
const PLAIN = new RegExp(String.raw `^\s*${PLACE}(?::\d+:\d+)?(?::| -) +(\S.*)$`);
/** ` --> file:line:column`, below its message. */
const ARROW = new RegExp(String.raw `^\s*--> ${PLACE}`);
/** Installed packages, and the standard libraries of CPython and PyPy. */
const LIBRARY = /[/\\]((site|dist)-packages|lib(64)?[/\\](python|pypy)[\d.]+t?|lib-python|lib_pypy)[/\\]/;
const UNFORMATTED = /^would reformat:? (.+)$/i;
/** The number of a file's first line that passes the test, else 1. */
function lineIn(file, test) {
    return Math.max(0, (0,_output_js__WEBPACK_IMPORTED_MODULE_3__/* .readOutput */ .o)(file).split("\n").findIndex(test)) + 1;
}
/** Windows has the standard library in `Lib`, as some projects have their code. Python knows its own by `os.py`. */
function isInLibrary(file) {
    const isStandard = (folder) => /^lib$/i.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "os.py"));
    return LIBRARY.test(file) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(file).some(isStandard);
}
/** The absolute path of a file of the project's own. */
function ownFile(directory, path) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path);
    try {
        return !isInLibrary(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).isFile() ? file : undefined;
    }
    catch {
        return undefined;
    }
}
function parseSeverity(level) {
    if (/^w/i.test(level))
        return "warning";
    return /^[ni]/i.test(level) ? "notice" : "error";
}
function parseMessage(text, tool) {
    const [, level = "", bracketed, rest = ""] = /^(?:(error|warning|note|info)(?:\[([\w-]+)\])?:? +)?(.*)$/i.exec(text) ?? [];
    const code = bracketed ?? /^[A-Z]+\d+\b/.exec(rest)?.[0] ?? /\[([\w.-]+)\]$/.exec(rest)?.[1];
    return { severity: parseSeverity(level), title: code ?? tool, message: rest };
}
function findingIn(line, above, tool) {
    const unformatted = UNFORMATTED.exec(line)?.[1];
    if (unformatted)
        return { ...parseMessage("This file is not formatted.", tool), file: unformatted, line: 1 };
    const [, file, row, column, text = above] = ARROW.exec(line) ?? PLAIN.exec(line) ?? [];
    // pytest's short tracebacks have a line of this shape for every frame.
    if (file === undefined || /^in \S+$/.test(text))
        return undefined;
    // Line 0 stands for the whole file, and some tools count columns from 0.
    const place = { file, line: Number(row) || 1, ...(Number(column) > 0 && { column: Number(column) }) };
    return { ...parseMessage(text.trim(), tool), ...place };
}
function textFindings(text, directory, tool) {
    const findings = [];
    let above = "";
    for (const [whole] of text.matchAll(/^.+$/gm)) {
        const line = whole.slice(0, LONGEST_LINE);
        const found = findingIn(line, above, tool);
        const file = found && ownFile(directory, found.file);
        if (found && file)
            findings.push({ ...found, file });
        above = line;
    }
    return findings;
}
function readTextFindings({ exitCode, logFile }, directory, tool) {
    return (0,_output_js__WEBPACK_IMPORTED_MODULE_3__/* .makeReport */ .d)(exitCode === 0 ? [] : textFindings((0,_output_js__WEBPACK_IMPORTED_MODULE_3__/* .readOutput */ .o)(logFile), directory, tool));
}


/***/ }),

/***/ 37284:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ placeOfFailure)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19463);

/** A frame as Python prints it, and as pytest does. */
const FRAME = /^(?:E?\s+File "([^"\n]+)", line (\d+)|((?:[a-zA-Z]:)?[^\s:][^:\n]{0,500}\.py):(\d+):(?: |$))/gm;
const MOST_FRAMES = 200;
/** Where a traceback points: its last frame in a file that `isTest` accepts, else its last in the project. */
function placeOfFailure(traceback, directory, isTest) {
    const frames = [...traceback.matchAll(FRAME)].slice(-MOST_FRAMES).flatMap(([, path, row, shortPath, shortRow]) => {
        const file = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .ownFile */ .PV)(directory, path ?? shortPath ?? "");
        return file ? [{ file, line: Number(row ?? shortRow) || 1 }] : [];
    });
    return frames.findLast(({ file }) => isTest(file)) ?? frames.at(-1);
}


/***/ }),

/***/ 87832:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ flake8),
/* harmony export */   i: () => (/* binding */ FLAKE8_PLUGIN)
/* harmony export */ });
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92590);
/* harmony import */ var _detect_hook_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78659);
/* harmony import */ var _detect_stated_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52960);



const PLACES = [
    [".flake8"],
    ["setup.cfg", "flake8"],
    ["tox.ini", "flake8"],
    ["pyproject.toml", "tool.flake8"],
];
const STATED_OPTIONS = [
    "--config",
    "--exclude",
    "--extend-exclude",
    "--ignore",
    "--extend-ignore",
    "--per-file-ignores",
    "--max-line-length",
];
const HOOKED = { program: "flake8" };
/** The packages that depend on flake8, and so install it. */
const FLAKE8_PLUGIN = /^(flake8-|(pep8-naming|wemake-python-styleguide|dlint|hacking|pandas-vet)$)/;
/** flake8 does not skip virtual environments. The project's own `extend-exclude` is left alone: this would replace it. */
function excludeEnvironments(target) {
    const found = [".venv", "venv", ".nox"].filter((name) => target.member.paths.has(`${name}/`));
    const own = Object.keys((0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findConfiguration */ .oN)(target, PLACES)?.values ?? {}).some((key) => /^extend.exclude$/.test(key));
    return found.length > 0 && !own ? [`--extend-exclude=${found.join(",")}`] : [];
}
const flake8 = {
    name: "flake8",
    package: "flake8",
    hooks: ["flake8"],
    firstReleases: { 12: "6.1.0" },
    uses: {
        lint: {
            // Its configuration alone is often a leftover.
            evidence: (target) => (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .rankEvidence */ .o8)({
                stated: (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findHookEvidence */ .Ef)(target, "flake8") ?? (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .findStatedEvidence */ ._Y)(target, "flake8"),
                declared: (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findDeclaration */ .MC)(target, "flake8") ??
                    ((0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findConfiguration */ .oN)(target, PLACES) && (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findDeclaration */ .MC)(target, FLAKE8_PLUGIN)),
            }),
            hookCommands: (target) => (0,_detect_hook_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .listLinterHooks */ .LL)(target, HOOKED),
            commands: (target) => {
                if ((0,_detect_hook_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .runsOnlyInHooks */ .Us)(target, HOOKED))
                    return [];
                const args = (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findHook */ .xm)(target.project, ["flake8"])?.args ?? (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .statedOptions */ .k1)(target, STATED_OPTIONS, "flake8");
                return [["flake8", ...excludeEnvironments(target), ...args, ...(0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .statedPaths */ .kw)(target, "flake8")]];
            },
        },
    },
};


/***/ }),

/***/ 69499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ verdictOptions),
/* harmony export */   Dj: () => (/* binding */ CHANGES_PATHS),
/* harmony export */   X2: () => (/* binding */ isAmbiguous),
/* harmony export */   ep: () => (/* binding */ operandsOf)
/* harmony export */ });
// pytest's arguments, split into options and operands.
const TAKES_VALUE = /^(-[lqsvx]*[ckmnoprW]|--(ignore(-glob)?|deselect|cov(-(report|config|fail-under|context))?|junit-?xml|basetemp|rootdir|confcutdir|config-file|override-ini|import-mode|maxfail|durations(-min)?|tb|color|capture|log-(cli-)?level|numprocesses|dist|timeout|reruns|ds|doctest-glob|pythonwarnings|html))$/;
const TAKES_NO_MORE = /^(-[lqsvx]+|-[lqsvx]*[ckmnoprW].+|--|--[\w-]+=.*|--(verbose|quiet|exitfirst|showlocals|strict(-markers|-config)?|no-(header|cov(-on-fail)?)|cov-(append|branch)|disable-warnings|doctest-modules|pyargs|lf|ff))$/s;
/** Options that change what is printed or measured, or how soon a failing run ends, and never the verdict. */
const ONLY_REPORTS = /^(-[lqsvx]*(r.*)?$|--($|cov|no-cov|junit|basetemp|maxfail|durations|tb\b|color|capture|log-|html|self-contained|verbos|quiet|exitfirst|showlocals|no-header|no-summary|disable-(pytest-)?warnings|ff$|failed-first|nf$|cache-clear|full-trace|report-log|alluredir))/;
/** With these, the paths are no test files: modules, or code whose docstrings are tested. */
const CHANGES_PATHS = /^--(pyargs|doctest)/;
/** The words that are neither options nor their values. One after an unknown option may be its value. */
function operandsOf(args) {
    return args.flatMap((word, at) => {
        const before = args[at - 1] ?? "";
        if (word.startsWith("-") || TAKES_VALUE.test(before))
            return [];
        return [{ word, isSure: !before.startsWith("-") || TAKES_NO_MORE.test(before) }];
    });
}
/** The options that bear on the verdict, each with the word after it if that is, or may be, its value. */
function verdictOptions(args) {
    return args.flatMap((word, at) => {
        if (!word.startsWith("-") || ONLY_REPORTS.test(word))
            return [];
        const [, letter, attached] = /^-[lqsvx]*([ckmnopW])=?(.*)/s.exec(word) ?? [];
        const [, long, assigned] = /^(--[\w-]+)=(.*)/s.exec(word) ?? [];
        if (attached)
            return [[`-${letter}`, attached]];
        if (long && TAKES_VALUE.test(long))
            return [[long, assigned ?? ""]];
        const next = args[at + 1];
        const hasValue = next !== undefined && !next.startsWith("-") && !TAKES_NO_MORE.test(word);
        return [[letter ? `-${letter}` : word, ...(hasValue ? [next] : [])]];
    });
}
/** Whether an option's second word may be a path to test, and not its value. */
function isAmbiguous([name = "", value]) {
    return value !== undefined && !TAKES_VALUE.test(name);
}


/***/ }),

/***/ 59667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ hasOwnTests),
/* harmony export */   O8: () => (/* binding */ chooseTestPaths),
/* harmony export */   Zt: () => (/* binding */ runsApart),
/* harmony export */   uy: () => (/* binding */ coversMembers),
/* harmony export */   ye: () => (/* binding */ collectionArgs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85809);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87681);
/* harmony import */ var _stated_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51675);
/* harmony import */ var _stated_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79793);
// Where inferred pytest runs in a workspace, and what it is told to collect there.





const TEST_FILE = /(^|\/)(test[^/]*\.\w+|[^/]*_test\.py)$/;
const NO_TEST = /\/$|\/(\.[^/]*|[^/]*\.md|(__init__|conftest|helpers?|utils?|fixtures|factories)\.py)$/;
function ownConfig(target, member = target.member) {
    return (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .findPytestConfig */ .N1)({ ...target, around: [member] });
}
function hasTestPaths(target) {
    return ownConfig(target)?.values.testpaths !== undefined;
}
function addoptsNamePaths(target) {
    return (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .namesPaths */ .$1)(target, (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readAddopts */ .sU)(ownConfig(target)));
}
/** Whether a member has a file that a runner would collect, and not only a conftest.py or helpers. */
function hasTestFile(target) {
    const { member, project } = target;
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .findPytestConfig */ .N1)({ ...target, around: [member, project.root] });
    const hasOwnPattern = config?.values.python_files !== undefined || /--doctest|--nbval|python_files/.test((0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readAddopts */ .sU)(config).join());
    // A file under `testpaths` that is no helper is meant as a test, and a plugin may collect it.
    const folders = (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readTestPaths */ .BZ)(target).map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, "."));
    const isMeant = (path) => !NO_TEST.test(path) && folders.some((folder) => (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(path, folder));
    return hasOwnPattern || [...member.paths].some((path) => TEST_FILE.test(path) || isMeant(path));
}
/** Whether a member of a workspace has tests of its own. */
function hasOwnTests(target) {
    const { member, project } = target;
    // Such paths may lead into other members, or name a file that matches no pattern.
    const leadsElsewhere = (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readTestPaths */ .BZ)(target).some((path) => member === project.root || /^\.\.|\.py$/.test(path));
    if (leadsElsewhere || addoptsNamePaths(target))
        return true;
    return (member.tests.length > 0 || hasTestPaths(target)) && hasTestFile(target);
}
/** Whether one run at a workspace's root stands for every member. */
function coversMembers(target) {
    const { member, covered } = target;
    if (hasTestPaths(target))
        return true;
    const isShared = member.paths.has("conftest.py") || addoptsNamePaths(target);
    return isShared && covered.length > 1 && covered.every((one) => one === member || !ownConfig(target, one));
}
/** Whether a member gets a step of its own where the root's does not stand for all. */
function runsApart(target, member) {
    const { root } = target.project;
    // It would inherit the root's addopts, whose paths lead nowhere from its folder.
    const needsRoot = member !== root && !ownConfig(target, member) && addoptsNamePaths({ ...target, member: root });
    return !needsRoot && hasOwnTests({ ...target, member });
}
/** The members inside this one's folder that are tested in other steps, or are not installed beside it. */
function membersLeftOut(target) {
    if (coversMembers(target))
        return [];
    const { project, member, covered } = target;
    return project.members.flatMap((one) => {
        const way = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInside */ ._l)(member.directory, one.directory);
        return way && (!covered.includes(one) || runsApart(target, one)) ? [way] : [];
    });
}
/** The paths that the project states, unless pytest has others or they would leave a member untested. */
function chooseTestPaths(target, checkOptions) {
    const isTold = (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .namesPaths */ .$1)(target, (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readConfiguredArgs */ .WA)(target, checkOptions)) || (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .namesPaths */ .$1)(target, checkOptions.testArgs);
    if (isTold || hasTestPaths(target) || membersLeftOut(target).length > 0)
        return [];
    const { member, covered } = target;
    const paths = (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statedTestPaths */ .kQ)(target);
    const reaches = (way) => paths.some((path) => (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(path, way) || (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(way, path));
    const tested = covered.filter((one) => one !== member && hasOwnTests({ ...target, member: one }));
    return tested.every(({ directory }) => reaches((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(member.directory, directory))) ? paths : [];
}
/** Without any configuration, pytest reads no conftest.py above the nearest pyproject.toml. */
function confcutdirOptions(target) {
    const { member, project } = target;
    const way = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(project.root.directory, member.directory);
    const isAbove = (path) => path === "conftest.py" || (path.endsWith("/conftest.py") && (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(way, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)));
    if (member === project.root || (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .findPytestConfig */ .N1)(target) || ![...project.root.paths].some(isAbove))
        return [];
    return [`--confcutdir=${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(member.directory, project.root.directory)}`];
}
function collectionArgs(target, checkOptions) {
    const ignored = membersLeftOut(target).map((way) => `--ignore=${way}`);
    const { options, paths } = (0,_stated_options_js__WEBPACK_IMPORTED_MODULE_3__/* .statedOptions */ .k)(target, ignored.length === 0 && !(0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .namesPaths */ .$1)(target, checkOptions.testArgs));
    // The paths come first, where no option can take one for its value.
    return [...confcutdirOptions(target), ...ignored, ...(paths ?? chooseTestPaths(target, checkOptions)), ...options];
}


/***/ }),

/***/ 87681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ readTestPaths),
/* harmony export */   N1: () => (/* binding */ findPytestConfig),
/* harmony export */   WA: () => (/* binding */ readConfiguredArgs),
/* harmony export */   sU: () => (/* binding */ readAddopts)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71112);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46157);
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92590);
// What pytest's configuration says.



const PLACES = [
    ["pytest.toml", "pytest"],
    [".pytest.toml", "pytest"],
    ["pytest.toml"],
    ["pytest.ini"],
    [".pytest.ini"],
    ["pyproject.toml", "tool.pytest.ini_options"],
    ["pyproject.toml", "tool.pytest"],
    ["tox.ini", "pytest"],
    ["setup.cfg", "tool:pytest"],
];
function wordsOf(value) {
    if (Array.isArray(value))
        return value.map(String);
    const text = String(value ?? "");
    // No shell reads these options, so a $ or a | in them is no reason to overlook the others.
    return (0,_base_command_js__WEBPACK_IMPORTED_MODULE_2__/* .tryCommands */ .IN)(text)?.flat() ?? text.replace(/["']/g, "").split(/\s+/);
}
function findPytestConfig(target) {
    return (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .findConfiguration */ .oN)(target, PLACES);
}
function readAddopts(config) {
    return wordsOf(config?.values.addopts ?? []);
}
function readTestPaths(target) {
    return wordsOf(findPytestConfig({ ...target, around: [target.member] })?.values.testpaths ?? []);
}
/** The options that pytest takes from its configuration and its variable. */
function readConfiguredArgs(target, { variables }) {
    const config = findPytestConfig(target);
    const { filterwarnings = [] } = config?.values ?? {};
    const filters = Array.isArray(filterwarnings) ? filterwarnings : (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .contentLines */ .$X)(String(filterwarnings));
    return [
        ...filters.map((filter) => `-W${filter}`),
        ...readAddopts(config),
        ...wordsOf(variables.PYTEST_ADDOPTS ?? []),
    ];
}


/***/ }),

/***/ 43596:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ NO_TESTS)
/* harmony export */ });
const NO_TESTS = "pytest ran no test. Add tests, point the test setting at them, or set it to false.";


/***/ }),

/***/ 3032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ pytest),
  X: () => (/* binding */ usesEveryCore)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/layout.js
var layout = __webpack_require__(33235);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(53793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/evidence.js
var evidence = __webpack_require__(92590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/test-task.js
var test_task = __webpack_require__(22501);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var coverage = __webpack_require__(70089);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage-minimum.js
var coverage_minimum = __webpack_require__(23952);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/collection.js
var collection = __webpack_require__(59667);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/config.js
var config = __webpack_require__(87681);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/output.js
var findings_output = __webpack_require__(29445);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/traceback.js
var traceback = __webpack_require__(37284);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/no-tests.js
var no_tests = __webpack_require__(43596);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var base_paths = __webpack_require__(85809);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/junit-seconds.js



/** A larger report would take more memory than the durations are worth. */
const MOST_BYTES = 16 * 1024 * 1024;
const TEST_CASE = /<testcase classname="([^"]+)"[^<]*? time="(\d+\.\d+)"/g;
/**
 * Classes follow the module in the dotted name, which starts at pytest's root. The report's `file` would not do, since
 * for an inherited test it is the base class's.
 */
function findModule(classname, { directory, plan }) {
    const parts = classname.split(".");
    const paths = parts.map((_, cut) => `${parts.slice(0, parts.length - cut).join("/")}.py`);
    return (0,base_paths/* ancestorsOf */.Gw)(directory)
        .filter((folder) => (0,base_paths/* pathInside */._l)(plan.root, folder) !== undefined)
        .flatMap((folder) => paths.map((path) => (0,external_node_path_.join)(folder, path)))
        .find((file) => (0,external_node_fs_.existsSync)(file));
}
/** The time of each test module in a run that was not split, so that a project has durations before it has shards. */
function readJunitSeconds(context) {
    const size = (0,external_node_fs_.statSync)(context.junitFile, { throwIfNoEntry: false })?.size;
    if (size === undefined || size > MOST_BYTES)
        return undefined;
    const byClass = new Map();
    for (const [, classname = "", time] of (0,external_node_fs_.readFileSync)(context.junitFile, "utf8").matchAll(TEST_CASE)) {
        byClass.set(classname, (byClass.get(classname) ?? 0) + Number(time));
    }
    const seconds = {};
    for (const [classname, time] of byClass) {
        const file = findModule(classname, context);
        if (file === undefined)
            continue;
        const name = (0,base_paths/* relativePath */.iZ)(context.plan.directory, file);
        seconds[name] = (seconds[name] ?? 0) + time;
    }
    return seconds;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/shard.js + 2 modules
var shards_shard = __webpack_require__(29153);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/invoke.js










const NO_TESTS_EXIT = 5;
/** Without a report, pytest failed before it collected anything: in a conftest.py, or on its options. */
function readWithoutReport({ exitCode, logFile }, directory) {
    const output = exitCode === 0 ? "" : (0,findings_output/* readOutput */.o)(logFile);
    const place = (0,traceback/* placeOfFailure */.X)(output, directory, () => false);
    const message = output.match(/(?<=^E {3}).*/gm)?.at(-1);
    return (0,findings_output/* makeReport */.d)(place && message ? [{ severity: "error", title: "pytest", message, ...place }] : []);
}
function invokePytest(call, context, step) {
    const { directory, junitFile, cacheDir, color, scratch } = context;
    const { shard } = step;
    const all = [...(step.configuredArgs ?? []), ...call.args];
    const lacks = (plugin) => all.some((word) => word.replace(/^-p/, "") === `no:${plugin}`);
    const theirs = (0,command_call/* optionValue */.TN)(all, "--junitxml", "--junit-xml");
    const options = [
        ...(lacks("cacheprovider") ? [] : ["-o", `cache_dir=${cacheDir}`]),
        // pytest empties that folder when it starts, which would take the files of the cells that run beside it.
        ...((0,command_call/* hasOption */.Kz)(all, "--basetemp") ? [`--basetemp=${(0,external_node_path_.join)(context.env.TMPDIR ?? scratch, "pytest")}`] : []),
        ...(color && !(0,command_call/* hasOption */.Kz)(all, "--color") ? ["--color=yes"] : []),
        // Only xunit1 names each test's file. A report that the user asked for keeps the user's format.
        ...(lacks("junitxml") ? [] : [`--junitxml=${junitFile}`, ...(theirs ? [] : ["-o", "junit_family=xunit1"])]),
        ...(shard ? (0,shards_shard/* prepareShard */.y2)(shard, context) : []),
    ];
    const readTests = async (exit) => {
        if (theirs)
            copyJunit(shard ? (0,shards_shard/* withShardSuffix */.G1)(theirs, shard) : theirs, context);
        const report = await (await __webpack_require__.e(/* import() */ 342).then(__webpack_require__.bind(__webpack_require__, 34342))).readJunit(junitFile, directory);
        const mustTest = exit.exitCode === 0 && step.check === "test" && !lacks("junitxml");
        if (!report && mustTest)
            return { findings: [], failure: "pytest ended before it had reported on its tests." };
        const isEmpty = mustTest && !shard && !Object.values(report?.tests ?? {}).some(Boolean);
        const ranNone = exit.exitCode === NO_TESTS_EXIT || isEmpty;
        return { ...(report ?? readWithoutReport(exit, directory)), ...(ranNone && { failure: no_tests/* NO_TESTS */.q }) };
    };
    const read = async (exit) => {
        const report = await readTests(exit);
        if (shard)
            return (0,shards_shard/* withShare */.kp)(report, shard, scratch, exit.exitCode);
        const isWhole = step.check === "test" && exit.exitCode === 0;
        return { ...report, fileSeconds: isWhole ? readJunitSeconds(context) : undefined };
    };
    return { command: (0,command_call/* withOptions */.tq)(call, ...options), read };
}
/**
 * Cells run side by side, so each writes a report of its own. This puts it where the user's `--junitxml` wanted it, with
 * `~` and variables expanded as pytest does.
 */
function copyJunit(wanted, { junitFile, directory, env }) {
    if (!(0,external_node_fs_.existsSync)(junitFile))
        return;
    const expanded = wanted.replace(/\$(\w+)|\$\{(\w+)\}/g, (written, bare, braced) => env[bare ?? braced] ?? written);
    const path = (0,external_node_path_.resolve)(directory, expanded.replace(/^~(?=[/\\])/, () => (0,external_node_os_.homedir)()));
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.copyFileSync)(junitFile, path);
    }
    catch (error) {
        throw new errors/* Failure */.HR(`The report of --junitxml could not be written: ${(0,errors/* messageOf */.bD)(error)}. Name another file.`);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/stated-options.js
var stated_options = __webpack_require__(51675);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/stated-paths.js
var stated_paths = __webpack_require__(79793);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/pytest.js












/** Whether pytest-xdist spreads the tests over the cores. */
function usesEveryCore({ command, configuredArgs = [] }) {
    const args = [...configuredArgs, ...command].map((word) => word.replace(/^-n(?=\w)/, "-n="));
    return !["0", undefined].includes((0,command_call/* optionValue */.TN)(args, "-n", "--numprocesses"));
}
/** `python -m` puts the current folder on `sys.path`, where the checkout would hide what an installed wheel lacks. */
function chooseProgram(target, { nonEditable }) {
    const testsWheel = nonEditable && target.covered.some(({ installable }) => installable);
    const options = (0,test_task/* findPythonOptions */.US)((0,stated_options/* findPytestCalls */.U)(target));
    const isScript = testsWheel || (options.length === 0 && (0,stated_paths/* statesPlainPytest */.yJ)(target));
    return isScript ? ["pytest"] : ["python", ...options, "-m", "pytest"];
}
const test = {
    evidence: (target) => {
        const { project, member } = target;
        const [call] = member.tests.length > 0 ? (0,stated_options/* findPytestCalls */.U)(target) : [];
        const named = (0,config/* findPytestConfig */.N1)(target)?.because ??
            (0,evidence/* findDeclaration */.MC)(target, /^pytest(-|$)/) ??
            (call && `${call.source} runs it`);
        const style = member.pytestStyle && `${(0,evidence/* displayPath */.Gt)(project, member, member.pytestStyle)} is written for pytest`;
        const reach = { coversMembers: (0,collection/* coversMembers */.uy)(target) };
        return (0,evidence/* evidence */.MX)(named, reach) ?? (0,evidence/* evidence */.MX)(style, { ...reach, weak: true });
    },
    commands: (target, checkOptions) => [
        [...chooseProgram(target, checkOptions), ...(0,collection/* collectionArgs */.ye)(target, checkOptions)],
    ],
    warnings: (target, checkOptions) => {
        const given = (0,collection/* chooseTestPaths */.O8)(target, checkOptions);
        if (given.length === 0)
            return [];
        const { project, member } = target;
        const missed = (0,layout/* packagedTests */.WL)(member).filter((path) => !given.some((own) => (0,stated_paths/* isWithin */.UO)(path, own)));
        if (missed.length === 0)
            return [];
        const places = (0,words/* listed */.KE)(missed.map((path) => (0,evidence/* displayPath */.Gt)(project, member, path)));
        return [`pytest runs ${(0,words/* listed */.KE)(given)}, and not ${places}. Set pytest's testpaths to say which tests there are.`];
    },
};
function adjust(call, checkOptions, target) {
    const configuredArgs = (0,config/* readConfiguredArgs */.WA)(target, checkOptions);
    const plain = { command: (0,command_call/* withOptions */.tq)(call), ...(configuredArgs.length > 0 && { configuredArgs }) };
    if ((0,coverage_minimum/* hasOwnMinimum */.fG)(target))
        plain.hasOwnMinimum = true;
    if (!checkOptions.coverage)
        return plain;
    const hasOwn = (0,command_call/* hasOption */.Kz)([...configuredArgs, ...call.args], "--cov");
    if (checkOptions.keepsOwnCoverage && (hasOwn || call.head.includes("coverage")))
        return plain;
    const needs = [{ name: "pytest-cov", otherwise: ["pytest-cov"] }];
    if (!hasOwn && !usesEveryCore(plain)) {
        const wrapped = { ...plain, ...(0,coverage/* wrapInCoverage */.At)(call, target) };
        // pytest knows the option for a minimum only through the plugin.
        return (0,command_call/* hasOption */.Kz)(call.args, "--cov-fail-under")
            ? { ...wrapped, needs: [...(wrapped.needs ?? []), ...needs] }
            : wrapped;
    }
    // Only pytest-cov follows xdist's workers. The project's fail_under is for the combined figure.
    const added = hasOwn ? [] : (0,coverage/* covOptions */.fq)(target);
    const minimum = hasOwn && (plain.hasOwnMinimum || !(0,coverage/* isJudgedCombined */.JZ)(target)) ? [] : [coverage/* NO_MINIMUM */.XB];
    return { ...plain, command: (0,command_call/* withOptions */.tq)(call, ...added, ...minimum), needs };
}
const pytest = { name: "pytest", package: "pytest", uses: { test }, adjust, invoke: invokePytest };


/***/ }),

/***/ 29153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y2: () => (/* binding */ prepareShard),
  G1: () => (/* binding */ withShardSuffix),
  kp: () => (/* binding */ withShare)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/share.js
var model_share = __webpack_require__(92778);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/no-tests.js
var no_tests = __webpack_require__(43596);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/split-script.js
/**
 * Python that deals files out to shards: the longest first, each to the shard with the least so far. The result depends
 * on nothing but the arguments, whatever their order, so that every shard arrives at the same one.
 */
const SPLIT = `
def weigh(sizes, seconds):
    timed = sorted(name for name in sizes if name in seconds)
    timed_seconds = sum(seconds[name] for name in timed)
    timed_bytes = sum(sizes[name] for name in timed)
    # A file without a duration is taken to be as slow, byte for byte, as the others.
    rate = timed_seconds / timed_bytes if timed_seconds and timed_bytes else 1
    # Files that weigh nothing would all land on one shard.
    return {name: max(seconds.get(name, size * rate), 0.001) for name, size in sizes.items()}


def split(sizes, seconds, count):
    weights = weigh(sizes, seconds)
    shares = [[] for _ in range(count)]
    loads = [0] * count
    for name in sorted(weights, key=lambda name: (-weights[name], name)):
        lightest = loads.index(min(loads))
        shares[lightest].append(name)
        loads[lightest] += weights[name]
    return shares
`;

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/plugin-script.js

const SHARD_OPTION = "--uv-ci-shard";
/** The pytest plugin that keeps one shard's tests. Its option names a JSON file that says which, and where to answer. */
const PLUGIN = `"""Runs one shard of a test suite for uv-ci. PYTEST_DONT_REWRITE"""
import json
import os

import pytest

${SPLIT}

def pytest_addoption(parser):
    parser.addoption("${SHARD_OPTION}", help="set by uv-ci")


def pytest_configure(config):
    with open(config.getoption("${SHARD_OPTION}"), encoding="utf-8") as file:
        config.pluginmanager.register(Shard(config, json.load(file)), "uv-ci-shard")


class Shard:
    def __init__(self, config, job):
        self.config = config
        self.job = job
        self.root = os.path.join(os.path.realpath(job["root"]), "")
        self.directory = os.path.realpath(job["directory"])
        # "collected" has each file of the suite once, and "tests" the file of each test that this shard keeps.
        self.selection = None
        self.positions = {}
        self.seconds = {}
        self.ended = set()
        self.skipped_files = 0

    def name_file(self, item, path):
        real = os.path.realpath(path)
        if os.path.normcase(real).startswith(os.path.normcase(self.root)):
            return os.path.relpath(real, self.directory).replace(os.sep, "/")
        # An installed test lies elsewhere on each runner.
        return item.nodeid.split("::")[0] or os.path.basename(path)

    # By now the project's own hooks have chosen among all the tests, as they do in a whole run.
    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_finish(self, session):
        names, sizes, named_items = {}, {}, []
        for item in session.items:
            path = str(getattr(item, "path", None) or item.fspath)
            if path not in names:
                names[path] = self.name_file(item, path)
                size = os.path.getsize(path) if os.path.isfile(path) else 0
                sizes[names[path]] = max(size, sizes.get(names[path], 0))
            named_items.append((names[path], item))
        own = set(split(sizes, self.job["seconds"], self.job["count"])[self.job["index"] - 1])
        session.items[:] = [item for name, item in named_items if name in own]
        self.positions = {id(item): position for position, item in enumerate(session.items)}
        self.selection = {"collected": list(sizes), "tests": [name for name, _ in named_items if name in own]}
        if hasattr(self.config, "workeroutput"):
            self.config.workeroutput["uv_ci_selection"] = self.selection
        others = [item for name, item in named_items if name not in own]
        if others:
            self.config.hook.pytest_deselected(items=others)

    # Under xdist only the workers collect. It makes sure that they agree.
    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node):
        self.selection = getattr(node, "workeroutput", {}).get("uv_ci_selection", self.selection)

    def pytest_collectreport(self, report):
        self.skipped_files += report.skipped

    # A test's id would not do: two tests can share one, and plugins rewrite it in reports.
    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_makereport(self, item):
        outcome = yield
        if outcome.excinfo is None:
            outcome.get_result().uv_ci_position = self.positions.get(id(item))

    def pytest_runtest_logreport(self, report):
        position = getattr(report, "uv_ci_position", None)
        # The time of a subtest, which has a context, is in its test's too.
        if not hasattr(report, "context"):
            self.seconds[position] = self.seconds.get(position, 0) + max(report.duration, 0)
        if report.when == "teardown":
            self.ended.add(position)

    # pytest fails a run that collected nothing, and an empty shard of a suite with tests is no such run.
    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtestloop(self, session):
        yield
        if self.selection and not self.selection["tests"]:
            session.testscollected = len(self.selection["collected"])

    def pytest_sessionfinish(self):
        if self.selection is None or hasattr(self.config, "workeroutput"):
            return
        seconds, unfinished = {}, set()
        for position, name in enumerate(self.selection["tests"]):
            seconds[name] = seconds.get(name, 0) + self.seconds.get(position, 0)
            if position not in self.ended:
                unfinished.add(name)
        answer = {
            "collected": self.selection["collected"],
            "given": sorted(seconds),
            "ran": {name: round(seconds[name], 3) for name in sorted(seconds) if name not in unfinished},
            "skippedFiles": self.skipped_files,
        }
        with open(self.job["answer"], "w", encoding="utf-8") as file:
            json.dump(answer, file)
`;

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/shard.js
// Makes pytest run one shard, and reads what it did.







const MODULE = "_uv_ci_shard";
const ANSWER_FILE = "shard-answer.json";
/**
 * Returns pytest's options for the shard. The plugin goes into the cell's environment, where xdist's workers find it
 * too. PYTHONPATH would change `sys.path`, and would reach the processes that the tests start.
 */
function prepareShard(shard, { sitePackages, scratch, plan }) {
    const plugin = (0,external_node_path_.join)(sitePackages, `${MODULE}.py`);
    if (!(0,external_node_fs_.existsSync)(plugin))
        (0,external_node_fs_.writeFileSync)(plugin, PLUGIN);
    const { root, directory, fileSeconds = {} } = plan;
    const job = { ...shard, root, directory, seconds: fileSeconds, answer: (0,external_node_path_.join)(scratch, ANSWER_FILE) };
    const jobFile = (0,external_node_path_.join)(scratch, "shard.json");
    (0,external_node_fs_.writeFileSync)(jobFile, JSON.stringify(job));
    return ["-p", MODULE, `${SHARD_OPTION}=${jobFile}`];
}
/** Undefined when pytest ended before it had written all of it. */
function readAnswer(scratch) {
    let answer;
    try {
        answer = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(scratch, ANSWER_FILE), "utf8"));
    }
    catch {
        return undefined;
    }
    const times = Object.entries((0,data/* tableAt */.af)(answer, "ran") ?? {});
    const share = {
        collected: (0,model_share/* summarizeFiles */.Ll)((0,data/* stringsAt */.kp)(answer, "collected")),
        given: (0,data/* stringsAt */.kp)(answer, "given"),
        ran: Object.fromEntries(times.filter((entry) => (0,model_share/* isSeconds */.Ik)(entry[1]))),
    };
    return { share, skippedFiles: Number((0,data/* valueAt */.fK)(answer, "skippedFiles")) };
}
function whyIncomplete(share) {
    if (share === undefined)
        return "pytest ended before it had said what this shard ran.";
    if (share.collected.count === 0)
        return no_tests/* NO_TESTS */.q;
    const unfinished = (0,model_share/* listUnfinished */.sj)(share);
    if (unfinished.length === 0)
        return undefined;
    return `pytest ended without running all the tests of ${(0,words/* listed */.KE)(unfinished)}. A shard must run its whole share: look for a pytest.exit(), or a plugin that drops tests after collection.`;
}
/** Adds the share to a shard's report. A shard that exits with 0 and has not run all of it fails. */
function withShare(report, shard, scratch, exitCode) {
    const answer = readAnswer(scratch);
    const repeated = shard.index > 1 ? (answer?.skippedFiles ?? 0) : 0;
    return {
        ...report,
        tests: report.tests && { ...report.tests, skipped: Math.max(report.tests.skipped - repeated, 0) },
        share: answer?.share,
        failure: report.failure ?? (exitCode === 0 ? whyIncomplete(answer?.share) : undefined),
    };
}
/** `report.xml` becomes `report-shard2.xml`. */
function withShardSuffix(path, { index }) {
    return path.replace(/(\.\w+)?$/, `-shard${index}$1`);
}


/***/ }),

/***/ 51675:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ findPytestCalls),
/* harmony export */   k: () => (/* binding */ statedOptions)
/* harmony export */ });
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53793);
/* harmony import */ var _detect_test_task_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22501);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69499);
// The options of the project's ordinary pytest run.



/** An unknown variable, a glob, or a piece of a quotation that only a shell could read. */
const NOT_LITERAL = /[{$`]|^["']|^[^"']*["']$/;
function findPytestCalls(target) {
    return (0,_detect_test_task_js__WEBPACK_IMPORTED_MODULE_1__/* .findTestCalls */ .Fz)(target, ({ program, args }) => program === "pytest" && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, "--version"));
}
/**
 * `paths` is set where an option only makes sense with the paths that stood beside it. Without `mayNamePaths`, such
 * options are left out.
 */
function statedOptions(target, mayNamePaths) {
    const calls = findPytestCalls(target);
    if (calls.some(({ mayBeElsewhere }) => mayBeElsewhere))
        return { options: [] };
    const isLiteral = (words) => !words.some((word) => NOT_LITERAL.test(word));
    const options = (0,_detect_test_task_js__WEBPACK_IMPORTED_MODULE_1__/* .inCommon */ .$S)(calls.map(({ args }) => (0,_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOptions */ .AD)(args))).filter(isLiteral);
    const needsPaths = (option) => (0,_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .isAmbiguous */ .X2)(option) || _arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .CHANGES_PATHS */ .Dj.test(option[0] ?? "");
    if (!options.some(needsPaths))
        return { options: options.flat() };
    const lists = calls.map(({ args }) => (0,_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .operandsOf */ .ep)(args));
    const [operands = []] = lists;
    const agree = lists.every((list) => JSON.stringify(list) === JSON.stringify(operands));
    if (!mayNamePaths || !agree || operands.some(({ word }) => !isLiteral([word]) || word.includes("*"))) {
        return { options: options.filter((option) => !needsPaths(option)).flat() };
    }
    return { options: options.flat(), paths: operands.flatMap(({ word, isSure }) => (isSure ? word : [])) };
}


/***/ }),

/***/ 79793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ namesPaths),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   kQ: () => (/* binding */ statedTestPaths),
/* harmony export */   yJ: () => (/* binding */ statesPlainPytest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85809);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53793);
/* harmony import */ var _detect_stated_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52960);
/* harmony import */ var _detect_test_task_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22501);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69499);
// The paths that a project gives pytest. Too few would pass a run that should fail, so any doubt means none.







const MENTION = /(?<![\w.])py\.?test(?![\w.-])/i;
/** The folder or Python file that a word names, if it is known to exist in any member. */
function findPath({ project, member }, word) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(word.replace(/::.*/s, ""), ".");
    const exists = project.members.some(({ directory, paths }) => {
        const way = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInside */ ._l)(directory, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(member.directory, path));
        return way === "" || (way !== undefined && paths.has(way.endsWith(".py") ? way : `${way}/`));
    });
    return exists ? path : undefined;
}
/** Whether the arguments already tell pytest where to look. */
function namesPaths(target, args) {
    return (0,_arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .operandsOf */ .ep)(args).some(({ word, isSure }) => isSure || findPath(target, word) !== undefined);
}
function isWithin(path, folder) {
    return `${path}/`.startsWith(`${folder}/`);
}
/** The commands that run pytest, or might. */
function pytestCalls(target) {
    return (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_3__/* .everyStatedCall */ .RN)(target).filter(({ program, args, words }) => {
        if (program === "pytest")
            return !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOption */ .Kz)(args, "--version");
        return program !== "echo" && !words.includes("install") && words.some((word) => MENTION.test(word));
    });
}
/** Undefined unless the call has paths, and every one is certain. */
function pathsOfCall(target, { program, args, unsure, takesFiles }) {
    if (program !== "pytest" || unsure || takesFiles || args.some((word) => _arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .CHANGES_PATHS */ .Dj.test(word)))
        return undefined;
    const paths = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .operandsOf */ .ep)(args).map(({ word, isSure }) => (isSure ? findPath(target, word) : undefined));
    return paths.length > 0 && paths.every((path) => path !== undefined) && !paths.includes(".") ? paths : undefined;
}
/** The paths of all stated calls together, but for benchmarks and the like. */
function statedTestPaths(target) {
    const calls = pytestCalls(target).filter((call) => !(0,_detect_test_task_js__WEBPACK_IMPORTED_MODULE_4__/* .isForAPerson */ .ce)(call));
    const lists = calls.map((call) => pathsOfCall(target, call));
    const paths = lists.every((list) => list !== undefined) ? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(lists.flat()) : [];
    // Given a folder and a path inside it, some versions of pytest collect only the latter.
    return paths.filter((path) => !paths.some((other) => other !== path && isWithin(path, other)));
}
/** Whether the nearest member that runs pytest starts its script, which leaves the current folder off `sys.path`. */
function statesPlainPytest(target) {
    const calls = target.around.map((member) => pytestCalls({ ...target, member })).find((own) => own.length > 0);
    return calls?.some(({ head }) => head.join(" ") === "pytest") ?? false;
}


/***/ }),

/***/ 96859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UE: () => (/* binding */ pytestArgsOf),
/* harmony export */   Y_: () => (/* binding */ isPytest),
/* harmony export */   cG: () => (/* binding */ usesPytestCov)
/* harmony export */ });
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53793);
/* harmony import */ var _command_unwrap_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45322);
// What a planned step tells pytest.


function isPytest({ tool }) {
    return tool === "pytest";
}
/** All that pytest is told, by its configuration and by the command. */
function pytestArgsOf({ command, configuredArgs = [] }) {
    return [...configuredArgs, ...(0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCall */ .Mf)((0,_command_unwrap_js__WEBPACK_IMPORTED_MODULE_1__/* .unwrap */ .o)(command).command).args];
}
function usesPytestCov(line) {
    const args = pytestArgsOf(line);
    return isPytest(line) && (0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, "--cov") && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, "--no-cov");
}


/***/ }),

/***/ 70500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  It: () => (/* binding */ TOOLS),
  SG: () => (/* binding */ findTool),
  P7: () => (/* binding */ runsAnything)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(53793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/evidence.js
var evidence = __webpack_require__(92590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/json.js
var json = __webpack_require__(96742);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var base_paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/layout.js
var layout = __webpack_require__(33235);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/mypy-namespaces.js
// Given a path, mypy names a module after the folders above it that have an __init__.py. In a namespace package that
// name is wrong, and the file is found a second time under the right one.




function packagesOf({ directory, imports, paths, installable }, from) {
    return imports.map(({ name, path }) => {
        const levels = name.split(".").map((_, up) => external_node_path_.posix.join(path, "../".repeat(up), "."));
        const folders = levels.filter((level) => !level.endsWith(".py"));
        const has = (folder, file) => paths.has(external_node_path_.posix.join(folder, file));
        // In an application, a lone folder without an __init__.py holds scripts, which import each other by their own names.
        const isPackage = installable || name.includes(".");
        return {
            name,
            path: external_node_path_.posix.join((0,base_paths/* relativePath */.iZ)(from, directory), path),
            base: external_node_path_.posix.join((0,base_paths/* relativePath */.iZ)(from, directory), external_node_path_.posix.dirname(levels.at(-1) ?? path)),
            isInNamespace: isPackage && folders.some((folder) => !has(folder, "__init__.py") && !has(folder, "__init__.pyi")),
            isInstalledWithTypes: installable && folders.some((folder) => has(folder, "py.typed")),
        };
    });
}
/** The arguments that name the code. Undefined without a namespace package. `mypyPath` is the configured `mypy_path`. */
function namespaceTargets({ member, covered }, mypyPath) {
    const packages = covered.flatMap((one) => packagesOf(one, member.directory));
    if (!packages.some(({ isInNamespace }) => isInNamespace))
        return undefined;
    const configured = String(mypyPath ?? "").split(/\s*[,:]\s*/);
    const searched = [
        ".",
        ...configured.map((path) => external_node_path_.posix.join(path.replace(/^\$\{?MYPY_CONFIG_FILE_DIR\}?/, "."), ".")),
    ];
    const loose = (0,layout/* looseModules */.Ai)(member);
    if (packages.every(({ base, isInstalledWithTypes }) => isInstalledWithTypes || searched.includes(base))) {
        return [...packages.flatMap(({ name }) => ["-p", name]), ...loose.flatMap((file) => ["-m", file.slice(0, -3)])];
    }
    // mypy would not find them by name. This option makes it take every folder below a base for a package.
    const roots = (0,data/* unique */.Am)(packages.map(({ base }) => `--package-root=${base}`));
    return [...roots, ...packages.map(({ path }) => path), ...loose];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/hook-commands.js
var hook_commands = __webpack_require__(78659);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/stated.js
var detect_stated = __webpack_require__(52960);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/file-filter.js + 1 modules
var file_filter = __webpack_require__(10783);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(44265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/checker-needs.js
// What a type checker needs of its cell: the Python that it is configured for, and what the files that it checks import.








const VERSION_KEYS = ["python_version", "pythonVersion", "python-version", "environment.python-version"];
const INCLUDE_KEYS = ["files", "packages", "modules", "include", "src.include", "project-includes", "project_includes"];
const EXCLUDE_KEYS = ["exclude", "ignore", "src.exclude", "project-excludes", "project_excludes"];
const IMPORT = /^[ \t]*(?:from (\w+)[\w.]* import|import (\w+))/gm;
const MOST_FILES_READ = 200;
function valuesAt(config, keys) {
    return keys
        .flatMap((key) => (0,data/* valueAt */.fK)(config, ...key.split(".")) ?? [])
        .flatMap((value) => String(value).split(/[,\n]/))
        .map((value) => value.trim())
        .filter(Boolean);
}
/** A glob or a regular expression stands for the plain path that it starts with. */
function liesIn(path, pattern) {
    const plain = pattern.replace(/^\^|\\/g, "").replace(/[^/]*[*?[(].*|\$$/, "");
    const start = external_node_path_.posix.join(plain, ".").replace(/\/$/, "");
    return start === "." || path === start || path.startsWith(`${start}/`);
}
function listCheckedFiles(target, config, { command, files }) {
    const all = [...target.member.paths].filter((path) => path.endsWith(".py"));
    if (files) {
        const fromHook = (path) => external_node_path_.posix.join(files.folder ?? ".", path);
        const taken = new Set((0,file_filter/* filterFiles */.UI)(all.map(fromHook), files));
        return all.filter((path) => taken.has(fromHook(path)));
    }
    const named = (0,detect_stated/* findPathArgs */.iy)(target, command.slice(1)).filter((path) => !/\.(toml|ini|cfg|json)$/.test(path));
    const included = named.length > 0 ? named : valuesAt(config, INCLUDE_KEYS);
    const excluded = valuesAt(config, EXCLUDE_KEYS).filter((pattern) => !liesIn("", pattern));
    return all
        .filter((path) => included.length === 0 || included.some((pattern) => liesIn(path, pattern)))
        .filter((path) => !excluded.some((pattern) => liesIn(path, pattern)));
}
/** The packages that the tests, the docs and the scripts import, going by the names of their modules. */
function listImported({ member }, files) {
    const outside = files
        .filter((file) => !member.imports.some(({ path }) => liesIn(file, path)))
        .toSorted((a, b) => a.split("/").length - b.split("/").length)
        .slice(0, MOST_FILES_READ);
    const modules = outside.flatMap((file) => [...readSource((0,external_node_path_.join)(member.directory, file)).matchAll(IMPORT)]);
    return (0,data/* unique */.Am)(modules.map(([, from, plain = ""]) => (0,names/* normalizeName */.Pc)(from ?? plain).replace(/^docutils$/, "sphinx")));
}
function readSource(path) {
    try {
        return (0,text_file/* readText */.yR)(path) ?? "";
    }
    catch {
        // The checker reports a file that cannot be read.
        return "";
    }
}
/** The extras that are features stay as the matrix chose them. nox is seldom declared, as it is what starts the checker. */
function requirePackage({ covered }, name) {
    if (name === "nox")
        return [{ name, otherwise: [name] }];
    const isFeature = covered
        .flatMap(({ extras }) => [...extras])
        .some(([extra, { own }]) => !/^doc/.test(extra) && own.some((requirement) => requirement.name === name));
    return isFeature ? [] : [{ name, otherwise: [] }];
}
function findCheckerNeeds(target, places, call) {
    const config = (0,evidence/* findConfiguration */.oN)(target, places)?.values;
    const version = (0,command_call/* optionValue */.TN)(call.command, "--python-version", "--pythonversion") ?? valuesAt(config, VERSION_KEYS)[0];
    const minor = /^3\.(\d+)/.exec(version ?? "")?.[1];
    const imported = listImported(target, listCheckedFiles(target, config, call));
    return {
        pythonMinor: minor === undefined ? undefined : Number(minor),
        packages: imported.flatMap((name) => requirePackage(target, name)),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/type-checker.js




function checksOnlyTests(target, call) {
    const targets = (0,detect_stated/* findPathArgs */.iy)(target, call.args);
    return targets.length > 0 && targets.every((path) => /^tests?(\/|$)/.test(path));
}
/** A task's call stands for the hooks, unless it is only for typing tests. Then it is a hook that checks the code. */
function hookCommands(target, checker) {
    const calls = (0,hook_commands/* taskCalls */.H5)(target, checker.name, checker.subcommand);
    const areNeeded = calls.every((call) => checksOnlyTests(target, call));
    return areNeeded ? (0,hook_commands/* listHookCommands */.q2)(target, { ...checker, program: checker.name }) : [];
}
function commands(target, checker) {
    const { name, subcommand, args } = checker;
    const calls = (0,hook_commands/* taskCalls */.H5)(target, name, subcommand);
    const own = calls.map((call) => [name, ...call.args]);
    const isHooked = (0,evidence/* findHookEvidence */.Ef)(target, name) !== undefined;
    const lacksCode = calls.length === 0 || (isHooked && calls.every((call) => checksOnlyTests(target, call)));
    if (!lacksCode || hookCommands(target, checker).length > 0)
        return own;
    return [[name, ...(subcommand ? [subcommand] : []), ...(args?.(target) ?? [])], ...own];
}
function findEvidence(target, checker) {
    const { name, subcommand, places } = checker;
    const stated = (0,detect_stated/* findStatedEvidence */._Y)(target, name, subcommand);
    const configured = (0,evidence/* findConfiguration */.oN)(target, places)?.because;
    const found = (0,evidence/* rankEvidence */.o8)({
        stated: stated ?? (0,evidence/* findHookEvidence */.Ef)(target, name, `${name}-check`),
        declared: (0,evidence/* findDeclaration */.MC)(target, name),
        configured,
    });
    const coversMembers = (stated ?? configured) !== undefined || hookCommands(target, checker).length > 0;
    return found && { ...found, coversMembers };
}
function typecheck(checker) {
    return {
        evidence: (target) => findEvidence(target, checker),
        commands: (target) => commands(target, checker),
        hookCommands: (target) => hookCommands(target, checker),
        needs: (target, step) => findCheckerNeeds(target, checker.places, step),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/mypy.js






const PLACES = [
    ["mypy.ini", "mypy"],
    [".mypy.ini", "mypy"],
    ["pyproject.toml", "tool.mypy"],
    ["setup.cfg", "mypy"],
    ["mypy.ini"],
];
const FIELDS = {
    title: "code",
    message: "message",
    severity: "severity",
    file: "file",
    line: "line",
    column: "column",
    base: { line: 1, column: 0 },
};
/** The published hook's environment holds only mypy and the hook's own dependencies, unless mypy is to add stubs to it. */
function isolate({ repo, language = "python", version, args = [], additionalDependencies, }) {
    if (repo === "local" || language !== "python" || args.includes("--install-types"))
        return undefined;
    return [version ? `mypy==${version}` : "mypy", ...additionalDependencies.filter(requirement/* parseRequirement */.p)];
}
function args(target) {
    const config = (0,evidence/* findConfiguration */.oN)(target, PLACES);
    const namesTargets = config?.own && ["files", "packages", "modules"].some((key) => key in config.values);
    return namesTargets ? [] : (namespaceTargets(target, config?.values.mypy_path) ?? (0,evidence/* codePaths */.EZ)(target));
}
/** A `--cache-dir`, which an `@FILE` may hold too, wins over the variable and would let in an earlier run's cache. */
function cacheOptions({ args }, cacheDir) {
    return args.some((word) => /^(--cache-d|@)/.test(word)) ? [`--cache-dir=${cacheDir}`] : [];
}
/** It does so with the pip of its environment. */
function installsStubs({ args }) {
    return args.includes("--install-types");
}
const mypy = {
    name: "mypy",
    package: "mypy",
    hooks: ["mypy"],
    firstReleases: { 11: "0.990", 12: "1.5.1", 13: "1.12.0", 14: "1.17.1", 15: "2.3.1" },
    places: PLACES,
    // It imports its plugins, and they import the project's packages.
    isStandalone: (target, args) => (0,evidence/* findConfiguration */.oN)(target, PLACES)?.values.plugins === undefined &&
        !args.some((word) => /^(--config-f|--install-types|@)/.test(word)),
    installs: installsStubs,
    adjust: (call) => ({
        command: (0,command_call/* withOptions */.tq)(call),
        ...(installsStubs(call) && { needs: [{ name: "pip", otherwise: ["pip"] }] }),
    }),
    uses: { typecheck: typecheck({ name: "mypy", places: PLACES, args, fallbackPaths: evidence/* codePaths */.EZ, isolate }) },
    invoke: (call, { directory, cacheDir, color }) => ({
        command: (0,command_call/* withOptions */.tq)(call, ...cacheOptions(call, cacheDir)),
        env: { MYPY_CACHE_DIR: cacheDir, ...(color && { MYPY_FORCE_COLOR: "1" }) },
        read: (0,json/* readSecondRun */.OL)({
            tool: "mypy",
            directory,
            fields: FIELDS,
            command: (0,command_call/* withOptions */.tq)(call, ...cacheOptions(call, cacheDir), "--output=json"),
            entries: (output) => output.match(/^\{.*/gm)?.map(json/* parseJson */.qF),
        }),
    }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/pyrefly.js




const pyrefly_PLACES = [["pyrefly.toml"], ["pyproject.toml", "tool.pyrefly"]];
const pyrefly_FIELDS = {
    title: "name",
    message: "description",
    severity: "severity",
    file: "path",
    line: "line",
    column: "column",
    endLine: "stop_line",
    endColumn: "stop_column",
};
const pyrefly = {
    name: "pyrefly",
    package: "pyrefly",
    hooks: ["pyrefly-check"],
    places: pyrefly_PLACES,
    isStandalone: () => true,
    uses: { typecheck: typecheck({ name: "pyrefly", subcommand: "check", places: pyrefly_PLACES }) },
    invoke: (call, { directory }) => ({
        read: (0,json/* readSecondRun */.OL)({
            tool: "pyrefly",
            directory,
            fields: pyrefly_FIELDS,
            command: (0,command_call/* withOptions */.tq)({ ...call, args: (0,command_call/* withoutOption */.Es)(call.args, "--output-format") }, "--output-format=json"),
            entries: (output) => (0,data/* arrayAt */.RD)((0,json/* documentIn */.Fd)(output), "errors"),
        }),
    }),
};

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/output.js
var findings_output = __webpack_require__(29445);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/text.js
var findings_text = __webpack_require__(19463);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/pyright.js
// pyright, and its fork basedpyright.










const SHARED = [["pyrightconfig.json"], ["pyproject.toml", "tool.pyright"]];
const BASED = ["pyproject.toml", "tool.basedpyright"];
const pyright_FIELDS = {
    title: "rule",
    message: "message",
    severity: "severity",
    file: "file",
    base: { line: 0, column: 0 },
    line: "range.start.line",
    column: "range.start.character",
    endLine: "range.end.line",
    endColumn: "range.end.character",
};
function isNamed(target, name) {
    return (((0,evidence/* findDeclaration */.MC)(target, name) ?? (0,evidence/* findHookEvidence */.Ef)(target, name) ?? (0,detect_stated/* findStatedEvidence */._Y)(target, name)) !== undefined);
}
function isBased(target) {
    return isNamed(target, "basedpyright") || (0,evidence/* findConfiguration */.oN)(target, [BASED]) !== undefined;
}
const plainRule = typecheck({ name: "pyright", places: SHARED });
const basedRule = typecheck({ name: "basedpyright", places: [BASED, ...SHARED] });
/** A configuration alone may be meant for an editor, so it is weak evidence, and none if it only names a venv. */
const plainEvidence = (target, asked) => {
    if (isNamed(target, "pyright"))
        return plainRule.evidence(target, asked);
    const config = isBased(target) ? undefined : (0,evidence/* findConfiguration */.oN)(target, SHARED);
    const keys = Object.keys(config?.values ?? {});
    const onlyPoints = keys.length > 0 && keys.every((key) => key.startsWith("venv"));
    return (0,evidence/* evidence */.MX)(onlyPoints ? undefined : config?.because, { rank: "configured", weak: true, coversMembers: true });
};
function formatFinding({ file, line, column, severity, message, title }, directory) {
    const place = [file && (0,base_paths/* relativePath */.iZ)(directory, file), line, column].filter(Boolean).join(":");
    return `${place} - ${severity}: ${message} (${title})\n`;
}
/** pyright keeps no cache, so a second run would take as long as the first. Its one run prints JSON, shown as text. */
function readJson(exit, directory, tool) {
    const output = (0,findings_output/* readOutput */.o)(exit.logFile);
    const report = (0,json/* documentIn */.Fd)(output);
    const files = (0,data/* valueAt */.fK)(report, "summary", "filesAnalyzed");
    if (files === undefined)
        return (0,findings_text/* readTextFindings */.eq)(exit, directory, tool);
    const findings = (0,json/* findingsFrom */.FF)((0,data/* arrayAt */.RD)(report, "generalDiagnostics"), pyright_FIELDS, directory, tool);
    const counts = ["error", "warning"].map((kind) => `${(0,data/* valueAt */.fK)(report, "summary", `${kind}Count`)} ${kind}s`);
    const lines = findings.map((finding) => formatFinding(finding, directory)).join("");
    (0,external_node_fs_.writeFileSync)(exit.logFile, `${output.slice(0, output.search(/^\{/m))}${lines}${counts.join(", ")} in ${files} files\n`);
    return (0,findings_output/* makeReport */.d)(exit.exitCode === 0 ? [] : findings);
}
function invoke(call, { directory, python, hasOverlay }) {
    const own = hasOverlay || (0,command_call/* hasOption */.Kz)(call.args, "--pythonpath", "--venvpath", "-v") ? [] : ["--pythonpath", python];
    // Otherwise the launcher asks the package index for a newer version.
    const env = { PYRIGHT_PYTHON_IGNORE_WARNINGS: "1" };
    if ((0,command_call/* hasOption */.Kz)(call.args, "--verifytypes", "--outputjson", "--stats", "--verbose", "--dependencies"))
        return { env };
    const read = async (exit) => readJson(exit, directory, call.program);
    return { command: (0,command_call/* withOptions */.tq)(call, ...own, "--outputjson"), env, read };
}
const pyright = {
    name: "pyright",
    package: "pyright[nodejs]",
    hooks: ["pyright"],
    places: SHARED,
    isStandalone: () => true,
    uses: { typecheck: { ...plainRule, evidence: plainEvidence } },
    invoke,
};
const basedpyright = {
    name: "basedpyright",
    package: "basedpyright",
    hooks: ["basedpyright"],
    places: [BASED, ...SHARED],
    isStandalone: () => true,
    uses: {
        typecheck: {
            ...basedRule,
            evidence: (target, asked) => (isBased(target) ? basedRule.evidence(target, asked) : undefined),
        },
    },
    invoke,
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/ty.js



const ty_FIELDS = {
    title: "check_name",
    message: "description",
    severity: "severity",
    file: "location.path",
    line: "location.positions.begin.line",
    column: "location.positions.begin.column",
    endLine: "location.positions.end.line",
    endColumn: "location.positions.end.column",
};
const ty = {
    name: "ty",
    package: "ty",
    hooks: ["ty", "ty-check"],
    places: [
        ["ty.toml", "environment"],
        ["pyproject.toml", "tool.ty.environment"],
    ],
    isStandalone: () => true,
    uses: {
        typecheck: typecheck({ name: "ty", subcommand: "check", places: [["ty.toml"], ["pyproject.toml", "tool.ty"]] }),
    },
    invoke: (call, { directory, python, color }) => {
        if (call.args[0] !== "check")
            return {};
        // The project's configuration may name its own `.venv`.
        const own = (0,command_call/* hasOption */.Kz)(call.args, "--python", "--venv") ? [] : [`--python=${python}`];
        const quiet = { ...call, args: (0,command_call/* withoutOption */.Es)(call.args, "--output-format") };
        const command = (0,command_call/* withOptions */.tq)(quiet, ...own, "--output-format=gitlab");
        return {
            command: (0,command_call/* withOptions */.tq)(call, ...own),
            // GitLab's variable would move the start of the report's paths.
            env: { CI_PROJECT_DIR: "", ...(color && { CLICOLOR_FORCE: "1" }) },
            read: (0,json/* readSecondRun */.OL)({ tool: "ty", directory, command, entries: json/* documentIn */.Fd, fields: ty_FIELDS }),
        };
    },
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/docs/findings.js
// The warnings of a docs build that do not name a file and a line.




/** `FILE:docstring of NAME:3: WARNING: ...`, whose line counts from the docstring's start, or `FILE: WARNING: ...`. */
const SPHINX = /^(?:(\S.{0,500}?\.\w+)(?::docstring of ([\w.]+):\d*)?: )?((?:WARNING|ERROR): .*)/gm;
const MKDOCS = /^(?:WARNING|ERROR) +- +(.*)/gm;
/** Finding a warning's line may mean reading a file, so their number is limited. */
const MOST_PLACED = 300;
function readWarnings(output, pattern, makeFinding) {
    return [...output.matchAll(pattern)].slice(0, MOST_PLACED).map(makeFinding);
}
function readSphinx({ exitCode, logFile }, directory) {
    // A warning can follow "checking consistency... " on its line.
    const output = exitCode === 0 ? "" : (0,findings_output/* readOutput */.o)(logFile).replace(/^[a-z ]+\.\.\. /gm, "");
    const others = readWarnings(output, SPHINX, ([, path, name = "", text = ""]) => {
        const file = path && (0,findings_text/* ownFile */.PV)(directory, path);
        const defines = (line) => /\b(?:def|class) (\w+)/.exec(line)?.[1] === name.split(".").at(-1);
        return { ...(0,findings_text/* parseMessage */.vY)(text, "sphinx"), ...(file && { file, line: (0,findings_text/* lineIn */.Wg)(file, defines) }) };
    });
    return (0,findings_output/* makeReport */.d)([...(0,findings_text/* textFindings */.CC)(output, directory, "sphinx"), ...others]);
}
function pagesFolder(directory, { program, args }) {
    const names = [(0,command_call/* optionValue */.TN)(args, "-f", "--config-file") ?? `${program}.toml`, "mkdocs.yml", "mkdocs.yaml"];
    const [config] = names.flatMap((name) => (0,findings_text/* ownFile */.PV)(directory, name) ?? []);
    const stated = config && /^docs_dir *[:=] *["']?([^"'#\n]+)/m.exec((0,findings_output/* readOutput */.o)(config))?.[1]?.trim();
    return (0,external_node_path_.resolve)(config ? (0,external_node_path_.dirname)(config) : directory, stated || "docs");
}
function readZensical({ exitCode, logFile }, directory, call) {
    // It draws a box where others write an arrow.
    const output = exitCode === 0 ? "" : (0,findings_output/* readOutput */.o)(logFile).replace(/╭─\[ (.*) \]$/gm, "--> $1");
    return (0,findings_output/* makeReport */.d)((0,findings_text/* textFindings */.CC)(output, pagesFolder(directory, call), "zensical"));
}
function readMkdocs({ exitCode, logFile }, directory, call) {
    if (exitCode === 0)
        return (0,findings_output/* makeReport */.d)([]);
    const pages = pagesFolder(directory, call);
    return (0,findings_output/* makeReport */.d)(readWarnings((0,findings_output/* readOutput */.o)(logFile), MKDOCS, ([, message = ""]) => {
        const [, page, link = ""] = /^Doc file '([^']+)'[^']*(?:'([^']+)')?/.exec(message) ?? [];
        const file = page && (0,findings_text/* ownFile */.PV)(pages, page);
        const place = file && { file, line: (0,findings_text/* lineIn */.Wg)(file, (line) => line.includes(link)) };
        return { severity: "warning", title: "mkdocs", message, ...place };
    }));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/docs/mkdocs.js
// MkDocs, and its successor Zensical, which reads MkDocs's configuration too.


function configFile({ project, member }, ...names) {
    const name = names.find((file) => member.paths.has(file));
    return name && (0,evidence/* displayPath */.Gt)(project, member, name);
}
const mkdocs = {
    name: "mkdocs",
    package: "mkdocs",
    uses: {
        docs: {
            evidence: (target) => (0,evidence/* evidence */.MX)(configFile(target, "mkdocs.yml", "mkdocs.yaml"), { weak: true }),
            commands: () => [["mkdocs", "build", "--strict", "--site-dir", "{scratch}/site"]],
        },
    },
    invoke: (call, { directory }) => ({ read: async (exit) => readMkdocs(exit, directory, call) }),
};
const zensical = {
    name: "zensical",
    package: "zensical",
    uses: {
        docs: {
            evidence: (target) => (0,evidence/* evidence */.MX)(configFile(target, "zensical.toml") ??
                (configFile(target, "mkdocs.yml", "mkdocs.yaml") && (0,evidence/* findDeclaration */.MC)(target, "zensical"))),
            // It has no option for where the site goes.
            commands: () => [["zensical", "build", "--strict"]],
        },
    },
    invoke: (call, { directory }) => ({ read: async (exit) => readZensical(exit, directory, call) }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/docs/sphinx.js


function sourceFolder({ member }) {
    return ["docs", "doc", "docs/source", "doc/source", "docs/src"].find((path) => member.paths.has(`${path}/conf.py`));
}
const sphinx = {
    name: "sphinx",
    package: "sphinx",
    matches: ({ program }) => program === "sphinx" || program === "sphinx-build",
    uses: {
        docs: {
            evidence: (target) => {
                const folder = sourceFolder(target);
                return (0,evidence/* evidence */.MX)(folder && (0,evidence/* displayPath */.Gt)(target.project, target.member, `${folder}/conf.py`));
            },
            commands: (target) => [
                ["sphinx-build", "-W", "--keep-going", "-b", "html", sourceFolder(target) ?? "docs", "{scratch}/html"],
            ],
        },
    },
    invoke: (_, { directory }) => ({ read: async (exit) => readSphinx(exit, directory) }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/black.js




const HOOKS = ["black", "black-jupyter"];
const STATED_OPTIONS = ["--config", "--exclude", "--extend-exclude", "--line-length", "-l"];
const HOOKED = { program: "black" };
const black = {
    name: "black",
    package: "black",
    hooks: HOOKS,
    firstReleases: { 14: "22.12.0" },
    isStandalone: () => true,
    uses: {
        format: {
            // A project that only declares black often no longer formats with it, or needs it for the docs.
            evidence: (target, asked) => {
                const configured = (0,evidence/* findConfiguration */.oN)(target, [["pyproject.toml", "tool.black"]])?.because;
                const declared = asked || configured ? (0,evidence/* findDeclaration */.MC)(target, "black") : undefined;
                return ((0,evidence/* evidence */.MX)((0,evidence/* findHookEvidence */.Ef)(target, ...HOOKS) ?? (0,detect_stated/* findStatedEvidence */._Y)(target, "black")) ??
                    (0,evidence/* rankEvidence */.o8)({ declared, configured }, { weak: true }));
            },
            hookCommands: (target) => (0,hook_commands/* listLinterHooks */.LL)(target, HOOKED),
            commands: (target) => {
                if ((0,hook_commands/* runsOnlyInHooks */.Us)(target, HOOKED))
                    return [];
                const paths = (0,detect_stated/* statedPaths */.kw)(target, "black");
                const args = (0,evidence/* findHook */.xm)(target.project, HOOKS)?.args ?? (0,detect_stated/* statedOptions */.k1)(target, STATED_OPTIONS, "black");
                return [["black", ...args, ...(paths.length > 0 ? paths : ["."])]];
            },
        },
    },
    adjust: (call, { fix }) => {
        const args = call.args.filter((word) => !fix || !["--check", "--diff"].includes(word));
        return { command: (0,command_call/* withOptions */.tq)({ ...call, args }, ...(fix || (0,command_call/* hasOption */.Kz)(args, "--check") ? [] : ["--check"])) };
    },
    invoke: (_, { cacheDir }) => ({ env: { BLACK_CACHE_DIR: cacheDir } }),
};

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/flake8.js
var flake8 = __webpack_require__(87832);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/hook-pins.js
var hook_pins = __webpack_require__(78051);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/pre-commit.js
// pre-commit, and prek, which runs the same hooks.




/** Any call counts, `prek install` too. */
function findUse(target, name) {
    const call = (0,detect_stated/* everyStatedCall */.RN)(target).find(({ program }) => program === name);
    return (0,evidence/* rankEvidence */.o8)({ stated: call && `${call.source} runs it`, declared: (0,evidence/* findDeclaration */.MC)(target, name) });
}
/** The hooks' pins that differ from the lock. A package that is locked at several versions is left alone. */
function findStalePins({ lock, hooksDirectory = "", hooksFile = "" }) {
    const file = (0,external_node_path_.join)(hooksDirectory, hooksFile);
    const stale = (0,hook_pins/* readHookPins */.o)(file).flatMap(({ name, version }) => {
        const [locked, ...others] = new Set(lock?.get(name));
        return locked !== undefined && others.length === 0 && locked !== version ? [[name, locked]] : [];
    });
    return stale.length > 0 ? { file, versions: Object.fromEntries(stale) } : undefined;
}
function hookRunner(name, findEvidence) {
    return {
        name,
        package: name,
        runsOtherCommands: true,
        isStandalone: () => true,
        uses: {
            "pre-commit": {
                evidence: (target) => (target.project.hooksFile ? findEvidence(target) : undefined),
                commands: () => [[name, "run", "--all-files", "--show-diff-on-failure"]],
                directory: ({ project }) => project.hooksDirectory,
            },
        },
        adjust: ({ head, args }, { fix }, { project }) => ({
            command: [...head, ...args],
            hookPins: fix ? findStalePins(project) : undefined,
        }),
    };
}
const prek = hookRunner("prek", (target) => target.project.hooksFile === evidence/* HOOKS_FILE */.OH ? findUse(target, "prek") : (0,evidence/* evidence */.MX)(target.project.hooksFile));
const preCommit = hookRunner("pre-commit", (target) => target.project.hooksFile === evidence/* HOOKS_FILE */.OH
    ? { because: evidence/* HOOKS_FILE */.OH, rank: findUse(target, "pre-commit")?.rank ?? "configured" }
    : undefined);

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/ruff.js





const ruff_PLACES = [[".ruff.toml"], ["ruff.toml"], ["pyproject.toml", "tool.ruff"]];
const FORMAT_PLACES = ruff_PLACES.map(([file, table]) => [file, table ? `${table}.format` : "format"]);
const RULE_OPTIONS = [
    "--config",
    "--line-length",
    "--target-version",
    "--extend-select",
    "--ignore",
    "--extend-ignore",
];
const ruff_STATED_OPTIONS = ["--config", "--exclude", "--extend-exclude", "--ignore", "--extend-ignore", "--line-length"];
/** A hook's options for fixing. Whether ruff writes is for `--fix` to say. */
const FIX_OPTION = /^--((no-)?fix(-only)?|unsafe-fixes|show-fixes|exit-non-zero-on-\w+|diff|check)$/;
const ruff_FIELDS = {
    title: "code",
    message: "message",
    file: "filename",
    line: "location.row",
    column: "location.column",
    endLine: "end_location.row",
    endColumn: "end_location.column",
};
function findLintEvidence(target) {
    return (0,evidence/* rankEvidence */.o8)({
        stated: (0,evidence/* findHookEvidence */.Ef)(target, "ruff", "ruff-check") ?? (0,detect_stated/* findStatedEvidence */._Y)(target, "ruff", "check"),
        declared: (0,evidence/* findDeclaration */.MC)(target, "ruff"),
        configured: (0,evidence/* findConfiguration */.oN)(target, ruff_PLACES)?.because,
    });
}
function findFormatEvidence(target, asked) {
    const stated = (0,evidence/* findHookEvidence */.Ef)(target, "ruff-format") ?? (0,detect_stated/* findStatedEvidence */._Y)(target, "ruff", "format");
    if (stated)
        return (0,evidence/* evidence */.MX)(stated);
    const used = findLintEvidence(target);
    const implied = asked && !(0,evidence/* findDeclaration */.MC)(target, "black") ? used?.because : undefined;
    // Where tasks say how ruff is run, and neither they nor a workflow format with it, the table is only an editor's.
    const isInWorkflow = target.project.workflowSteps.some(({ lines }) => lines.some(({ text }) => /\bruff\b/.test(text)));
    if (!asked && !isInWorkflow && (0,detect_stated/* findStatedEvidence */._Y)(target, "ruff", "check"))
        return undefined;
    const because = (0,evidence/* findConfiguration */.oN)(target, FORMAT_PLACES)?.because ?? implied;
    return (0,evidence/* evidence */.MX)(because, { weak: true, rank: used?.rank === "configured" ? "configured" : "declared" });
}
/** Beside a configuration, a hook's `--select` is left out where it only sorts imports: that is a part of formatting. */
function keepArgs(args, target) {
    const onlySorts = (0,command_call/* optionValues */.ib)(args, "--select").every((rules) => /^I\d*$/.test(rules));
    const select = onlySorts && (0,evidence/* findConfiguration */.oN)(target, ruff_PLACES) ? ["--select"] : [];
    return (0,command_call/* withoutOption */.Es)(args, "--output-format", ...select).filter((word) => !FIX_OPTION.test(word));
}
function hooked(subcommand) {
    return { program: "ruff", subcommand, keepArgs };
}
/** The hook's options that configure rules. `--select` is left out: it is mostly a second pass that sorts imports. */
function hookOptions({ project, member }, ...ids) {
    const args = (project.hooksDirectory === member.directory && (0,evidence/* findHook */.xm)(project, ids)?.args) || [];
    const valued = RULE_OPTIONS.flatMap((name) => (0,command_call/* optionValues */.ib)(args, name).map((value) => `${name}=${value}`));
    return [...valued, ...args.filter((word) => word === "--preview")];
}
function ruff_commands(target, subcommand, ...hookIds) {
    if ((0,hook_commands/* runsOnlyInHooks */.Us)(target, hooked(subcommand)))
        return [];
    const ofHook = hookOptions(target, ...hookIds);
    const options = ofHook.length > 0 ? ofHook : (0,detect_stated/* statedOptions */.k1)(target, ruff_STATED_OPTIONS, "ruff", subcommand);
    return [["ruff", subcommand, ...options, ...(0,detect_stated/* statedPaths */.kw)(target, "ruff", subcommand)]];
}
/** `check` or `format`, which may follow options that hold for both. */
function subcommandOf({ args }) {
    return (0,command_call/* withoutOption */.Es)(args, "--config", "--color").find((word) => !word.startsWith("-"));
}
/** A long list of files takes several runs, and each prints a list of its own. */
function readEntries(output) {
    return output.match(/\[\r?\n[\s\S]*?^\]/gm)?.flatMap(json/* parseJson */.qF) ?? [];
}
function ruff_invoke(call, { directory, color }) {
    const env = { ...(color && { CLICOLOR_FORCE: "1" }) };
    const lints = subcommandOf(call) === "check";
    if (!lints && !(subcommandOf(call) === "format" && (0,command_call/* hasOption */.Kz)(call.args, "--check", "--diff")))
        return { env };
    // `fix-only = true` in the configuration would exit with 0 although errors remain.
    const strict = lints && !(0,command_call/* hasOption */.Kz)(call.args, "--fix-only", "--no-fix-only", "--diff") ? ["--no-fix-only"] : [];
    const args = (0,command_call/* withoutOption */.Es)(call.args, "--output-format", "--output-file", "-o").filter((word) => !/^--(diff|check|(no-)?fix(-only)?)$/.test(word));
    const writesNothing = lints ? ["--no-fix", "--no-fix-only"] : ["--check"];
    const command = (0,command_call/* withOptions */.tq)({ ...call, args }, ...writesNothing, "--output-format=json");
    const read = (0,json/* readSecondRun */.OL)({ tool: "ruff", directory, command, entries: readEntries, fields: ruff_FIELDS });
    return { command: (0,command_call/* withOptions */.tq)(call, ...strict), env, read };
}
const ruff = {
    name: "ruff",
    package: "ruff",
    hooks: ["ruff", "ruff-check", "ruff-format"],
    isStandalone: () => true,
    uses: {
        lint: {
            evidence: findLintEvidence,
            hookCommands: (target) => (0,hook_commands/* listLinterHooks */.LL)(target, hooked("check")),
            commands: (target) => ruff_commands(target, "check", "ruff", "ruff-check"),
        },
        format: {
            evidence: findFormatEvidence,
            hookCommands: (target) => (0,hook_commands/* listLinterHooks */.LL)(target, hooked("format")),
            commands: (target) => ruff_commands(target, "format", "ruff-format"),
        },
    },
    // With `fix = true` in its configuration, or without `--check`, ruff would fix the files and pass.
    adjust: (call, { fix }) => {
        const args = call.args.filter((word) => !fix || !["--no-fix", "--check", "--diff"].includes(word));
        const isOpen = !(0,command_call/* hasOption */.Kz)(args, "--fix", "--no-fix", "--fix-only", "--check", "--diff");
        const mode = { check: [fix ? "--fix" : "--no-fix"], format: fix ? [] : ["--check"] }[subcommandOf(call) ?? ""];
        return { command: (0,command_call/* withOptions */.tq)({ ...call, args }, ...(isOpen && mode ? mode : [])) };
    },
    invoke: ruff_invoke,
};

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/pytest.js + 2 modules
var pytest = __webpack_require__(3032);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var runners_coverage = __webpack_require__(70089);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/test-task.js
var test_task = __webpack_require__(22501);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/traceback.js
var findings_traceback = __webpack_require__(37284);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/unittest-findings.js
// What unittest's runner prints, and so Django's.


const FAILURE = /^={70}\n(?:FAIL|ERROR|UNEXPECTED SUCCESS): (.*)\n([\s\S]*?)(?=^={70}$|^-{70}\nRan )/gm;
/** From `test_a (module.Class.test_a) (n=1)`. Before Python 3.11 the brackets lack the method. */
function namesIn(heading) {
    const [, method = "", where, subtest = ""] = /^(\S+) \((\S+)\)(.*)/.exec(heading) ?? [];
    if (where === undefined)
        return { test: heading, title: heading };
    const isImport = where.startsWith("unittest.loader.");
    const qualified = where.endsWith(`.${method}`) ? where : `${where}.${method}`;
    const test = isImport ? method : qualified;
    return { test, title: test + subtest };
}
function makeFinding(heading, traceback, directory) {
    const exception = /^\w[\w.]*(?::[\s\S]*)?$/m.exec(traceback.slice(traceback.lastIndexOf('  File "')))?.[0].trim();
    return {
        severity: "error",
        title: namesIn(heading).title,
        message: exception ?? (traceback.includes("Traceback") ? heading : "It passed, but is marked as an expected failure."),
        ...(0,findings_traceback/* placeOfFailure */.X)(traceback, directory, (file) => /test[^/\\]*\.py$/.test(file)),
    };
}
/** The verdict counts each failing subtest, while "Ran" counts tests. */
function countTests(ran, verdict, headings) {
    const count = (name) => Number(new RegExp(`(?:\\(|, )${name}=(\\d+)`).exec(verdict)?.[1] ?? 0);
    const repeats = headings.length - new Set(headings.map((heading) => namesIn(heading).test)).size;
    const problems = count("failures") + count("errors") + count("unexpected successes");
    const [failed, skipped] = [Math.max(Math.min(problems, 1), problems - repeats), count("skipped")];
    return { passed: Math.max(0, ran - failed - skipped), failed, skipped };
}
function readUnittest({ exitCode, logFile }, directory, tool) {
    const output = (0,findings_output/* readOutput */.o)(logFile);
    const failures = exitCode === 0 ? [] : [...output.matchAll(FAILURE)];
    const findings = failures.map(([, heading = "", traceback = ""]) => makeFinding(heading, traceback, directory));
    const [, ran, verdict = ""] = [...output.matchAll(/^Ran (\d+) tests? in .*\n+(.*)/gm)].at(-1) ?? [];
    const headings = failures.map(([, heading = ""]) => heading);
    const tests = ran === undefined ? undefined : countTests(Number(ran), verdict, headings);
    // Before Python 3.12 a run without tests exits with 0.
    const ranNone = tests ? !Object.values(tests).some(Boolean) : exitCode === 0 && /^Found 0 test/m.test(output);
    const failure = `${tool} ran no test. Add tests, point the test setting at them, or set it to false.`;
    return { ...(0,findings_output/* makeReport */.d)(findings), ...(tests && { tests }), ...(ranNone && { failure }) };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/unittest.js








const USUAL_NAME = /\/test[^/]*\.py$/;
const OTHER_NAME = /\/(?!test)[^/]*_test\.py$/;
function listFiles({ paths }, folder, name) {
    return [...paths].filter((path) => path.startsWith(`${folder}/`) && name.test(path));
}
/** Discovery takes one pattern. These are the files that its usual one passes over, where it finds others. */
function listPassedOver(member, folder) {
    return listFiles(member, folder, USUAL_NAME).length > 0 ? listFiles(member, folder, OTHER_NAME) : [];
}
/** Discovery starts at the folder above the outermost package, so that relative imports work. */
function discover(member, folder) {
    const isPackage = (path) => member.paths.has(`${path}/__init__.py`);
    let top = folder;
    while (isPackage(top))
        top = external_node_path_.posix.dirname(top);
    const has = (name) => listFiles(member, folder, name).length > 0;
    const pattern = has(OTHER_NAME) && !has(USUAL_NAME) ? ["-p", "*_test.py"] : [];
    return ["python", "-m", "unittest", "discover", "-s", folder, ...(top === folder ? [] : ["-t", top]), ...pattern];
}
/** The folders with test files that discovery does not enter, because they or one above them are no package. */
function undiscovered({ paths, tests }) {
    const isReached = (folder) => tests.includes(folder) || (paths.has(`${folder}/__init__.py`) && isReached(external_node_path_.posix.dirname(folder)));
    const files = [...paths].filter((path) => /\/test[^/]*\.py$/.test(path) && tests.some((folder) => path.startsWith(`${folder}/`)));
    return (0,data/* unique */.Am)(files.map((path) => external_node_path_.posix.dirname(path))).filter((folder) => !isReached(folder));
}
function statedCall(target) {
    return (0,test_task/* findOnlyTestCall */.An)((0,test_task/* findTestCalls */.Fz)(target, ({ program }) => program === "unittest"));
}
const unittest = {
    name: "unittest",
    uses: {
        test: {
            evidence: ({ project, member }) => {
                const place = member.tests[0] && (0,evidence/* displayPath */.Gt)(project, member, member.tests[0]);
                return (0,evidence/* evidence */.MX)(place && `${place} holds tests, and nothing names pytest`, { weak: true });
            },
            commands: (target) => {
                const { member } = target;
                const call = statedCall(target);
                if (call)
                    return [["python", ...(0,test_task/* findPythonOptions */.US)([call]), "-m", "unittest", ...call.args]];
                const files = member.tests.filter((path) => path.endsWith(".py"));
                const folders = member.tests.filter((path) => !files.includes(path)).map((path) => discover(member, path));
                const named = files.length > 0 ? [["python", "-m", "unittest", ...files]] : [];
                return member.tests.length > 0 ? [...folders, ...named] : [["python", "-m", "unittest"]];
            },
            warnings: (target) => {
                const { project, member } = target;
                const places = statedCall(target) ? [] : member.tests;
                const files = places
                    .flatMap((folder) => listPassedOver(member, folder))
                    .map((file) => (0,evidence/* displayPath */.Gt)(project, member, file));
                const folders = undiscovered(member).map((folder) => (0,evidence/* displayPath */.Gt)(project, member, folder));
                const warn = (paths, fix) => paths.length > 0 ? [`unittest does not run the tests in ${(0,words/* listed */.KE)(paths)}. ${fix}`] : [];
                return [
                    ...warn(folders, "Add an __init__.py to each folder on the way."),
                    ...warn(files, "Start each name with test_, or give test a command."),
                ];
            },
        },
    },
    adjust: (call, { coverage }, target) => (coverage ? (0,runners_coverage/* wrapInCoverage */.At)(call, target) : { command: (0,command_call/* withOptions */.tq)(call) }),
    invoke: (_, { directory }, { tool }) => ({ read: async (exit) => readUnittest(exit, directory, tool) }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/django.js





const TEST_SETTINGS = /^(tests?\/(\w+\/)?(test_)?|test_?)settings\.py$/;
function managePy({ member }) {
    const nested = /^(?!examples?|docs?|demo|sandbox)[^/]+\/manage\.py$/;
    return member.paths.has("manage.py") ? "manage.py" : [...member.paths].find((path) => nested.test(path));
}
function isSettings(text) {
    return /^(INSTALLED_APPS|DATABASES)\b/m.test(text) && /["']django\./.test(text);
}
/** A reusable app has no manage.py, and keeps settings for its tests. */
function testSettings(target) {
    const { paths, directory } = target.member;
    if (managePy(target))
        return undefined;
    if (paths.has("tests/settings.py") && (0,evidence/* findDeclaration */.MC)(target, "django"))
        return "tests/settings.py";
    const [file, ...others] = [...paths].filter((path) => TEST_SETTINGS.test(path) && isSettings((0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, path)) ?? ""));
    return others.length === 0 ? file : undefined;
}
function defaultCommand(target) {
    const module = testSettings(target)?.replace(/\.py$/, "").replaceAll("/", ".");
    return module
        ? ["python", "-m", "django", "test", "--noinput", `--settings=${module}`]
        : ["python", "manage.py", "test", "--noinput"];
}
function matches({ program, args }) {
    return /(^|\/)manage\.py$|^django(-admin)?$/.test(program) && args[0] === "test";
}
/** The project's own test command. `--keepdb` is left out, since a run must not start from an earlier one's database. */
function statedCommand(target) {
    const call = (0,test_task/* findOnlyTestCall */.An)((0,test_task/* findTestCalls */.Fz)(target, matches));
    if (call === undefined)
        return undefined;
    const program = call.program.endsWith(".py") ? [external_node_path_.posix.normalize(call.program)] : ["-m", "django"];
    const args = call.args.slice(1).filter((word) => !/^--(keepdb|no-?input)$/.test(word));
    return ["python", ...(0,test_task/* findPythonOptions */.US)([call]), ...program, "test", "--noinput", ...args];
}
/** Django's runner is unittest's, and prints the same. */
const django = {
    ...unittest,
    name: "django",
    matches,
    uses: {
        test: {
            evidence: (target) => {
                const file = managePy(target) ?? testSettings(target);
                if (!file && statedCommand(target))
                    return (0,evidence/* evidence */.MX)("the project's test task runs it");
                return (0,evidence/* evidence */.MX)(file && (0,evidence/* displayPath */.Gt)(target.project, target.member, file), { weak: !managePy(target) });
            },
            commands: (target) => [statedCommand(target) ?? defaultCommand(target)],
            warnings: ({ project, member }) => {
                const file = member.pytestStyle && (0,evidence/* displayPath */.Gt)(project, member, member.pytestStyle);
                return file
                    ? [`${file} is written for pytest, and Django's runner passes over such tests. Declare pytest-django.`]
                    : [];
            },
            // It looks for tests below the folder where it runs.
            directory: (target) => statedCommand(target) ? undefined : external_node_path_.posix.join(target.member.directory, external_node_path_.posix.dirname(managePy(target) ?? ".")),
        },
    },
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/nox.js

const PYTHON_OPTIONS = ["-p", "--python", "--pythons", "-P", "--force-python", "--force-pythons"];
const nox = {
    name: "nox",
    package: "nox",
    runsOtherCommands: true,
    // A session that lists its Pythons would run on all of them in every cell, and in the same `.nox`.
    invoke: (call, { cacheDir, pythonName }) => ({
        command: (0,command_call/* withOptions */.tq)(call, ...((0,command_call/* hasOption */.Kz)(call.args, "--envdir") ? [] : [`--envdir=${cacheDir}`]), ...((0,command_call/* hasOption */.Kz)(call.args, ...PYTHON_OPTIONS) ? [] : [`--force-python=${pythonName}`])),
    }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/tox.js
/** `tox -e py` takes the Python that tox runs on, which is the cell's. */
const tox = {
    name: "tox",
    package: "tox",
    runsOtherCommands: true,
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js

















/** Where a check takes only one tool, the first with evidence wins. */
const TOOLS = [
    ruff,
    flake8/* flake8 */.Q,
    black,
    mypy,
    ty,
    pyright,
    basedpyright,
    pyrefly,
    pytest/* pytest */.C,
    django,
    unittest,
    sphinx,
    zensical,
    mkdocs,
    prek,
    preCommit,
    tox,
    nox,
    runners_coverage/* coverage */.vk,
];
function findTool(call) {
    return TOOLS.find((tool) => tool.matches?.(call) ?? tool.name === call.program);
}
/**
 * Whether a step may do anything to its environment and the lock, as a script, make or uv may. A known tool only reads
 * them, and uv-ci's own `build` step installs only into environments that it makes.
 */
function runsAnything({ command, distributions }) {
    if (distributions)
        return false;
    const call = (0,command_call/* parseCall */.Mf)(command);
    const tool = findTool(call);
    if (tool === undefined || tool.runsOtherCommands || tool.installs?.(call))
        return true;
    return tool === runners_coverage/* coverage */.vk && call.args[0] === "run";
}


/***/ }),

/***/ 23952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EA: () => (/* binding */ findMinimum),
/* harmony export */   RQ: () => (/* binding */ minimumsOf),
/* harmony export */   cD: () => (/* binding */ declaresCoverage),
/* harmony export */   fG: () => (/* binding */ hasOwnMinimum),
/* harmony export */   py: () => (/* binding */ reportsWithPytestCov)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85809);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46157);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53793);
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92590);
/* harmony import */ var _detect_stated_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52960);
/* harmony import */ var _pytest_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87681);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70089);
/* harmony import */ var _stated_measure_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(59261);
// The least coverage that a project asks for.










const MEASURES = /^(coverage|pytest-cov|covdefaults)$/;
function minimumsOf(calls) {
    return calls.flatMap(({ program, args, source }) => {
        // A report of some files has a minimum for those alone.
        const isReport = program === "coverage" && _coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .REPORTS */ .Sk.test(args[0] ?? "") && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(args, "--include", "--omit");
        if (!isReport && program !== "pytest")
            return [];
        const option = isReport ? "--fail-under" : "--cov-fail-under";
        return [{ percent: Number((0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)(args, option)), because: `${option} in ${source}` }];
    });
}
function configuredMinimums(target) {
    const { main, root } = target.project;
    const pytest = (0,_pytest_config_js__WEBPACK_IMPORTED_MODULE_6__/* .findPytestConfig */ .N1)({ ...target, around: [main, root] });
    const inAddopts = Number((0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)((0,_pytest_config_js__WEBPACK_IMPORTED_MODULE_6__/* .readAddopts */ .sU)(pytest), "--cov-fail-under"));
    const fromPytest = { percent: inAddopts, because: `--cov-fail-under in the addopts of ${pytest?.because}` };
    const named = (0,_stated_measure_js__WEBPACK_IMPORTED_MODULE_8__/* .findStatedMeasure */ .X)(target).config;
    if (named) {
        const written = /^\s*fail_under\s*[=:]\s*([\d.]+)/im.exec((0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(target.member.directory, named)) ?? "");
        return [fromPytest, { percent: Number(written?.[1]), because: `fail_under in ${named}` }];
    }
    const config = (0,_coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .findCoverageConfig */ .Cr)(target);
    const file = config && (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_4__/* .displayPath */ .Gt)(target.project, config.member, config.name);
    return [
        fromPytest,
        { percent: Number((0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .valueAt */ .fK)(config?.report, "fail_under")), because: `fail_under in ${file}` },
        { percent: config?.plugins.includes("covdefaults") ? 100 : 0, because: `the covdefaults plugin in ${file}` },
    ];
}
/** A stated one outranks a configured one, as an option outranks a file. */
function findMinimum(target) {
    return [...minimumsOf((0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_5__/* .everyStatedCall */ .RN)(target)), ...configuredMinimums(target)].find(({ percent }) => percent > 0);
}
/** Whether a member's own pytest configuration has a minimum, or names a file of the member's that may have one. */
function hasOwnMinimum(target) {
    const { project, member } = target;
    if (member === project.main)
        return false;
    const addopts = (0,_pytest_config_js__WEBPACK_IMPORTED_MODULE_6__/* .readAddopts */ .sU)((0,_pytest_config_js__WEBPACK_IMPORTED_MODULE_6__/* .findPytestConfig */ .N1)({ ...target, around: [member] }));
    const config = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)(addopts, "--cov-config");
    const isOwnConfig = config !== undefined && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInside */ ._l)(member.directory, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(member.directory, config));
    return Boolean(isOwnConfig) || (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(addopts, "--cov-fail-under");
}
/** Whether coverage.py, or a package that brings it, is in a group or in the environment of a stated command. */
function declaresCoverage(target) {
    return ((0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_4__/* .findDeclaration */ .MC)(target, MEASURES) !== undefined ||
        (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_5__/* .everyStatedCall */ .RN)(target).some(({ requirements }) => requirements.some(({ name }) => MEASURES.test(name))));
}
/** Whether the project's reports are pytest-cov's alone. `testArgs` are those of its test commands. */
function reportsWithPytestCov(target, testArgs) {
    const calls = (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_5__/* .everyStatedCall */ .RN)(target);
    const pytestArgs = calls.flatMap(({ program, args }) => (program === "pytest" ? args : []));
    const callsReport = calls.some(({ program, args }) => program === "coverage" && _coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .REPORTS */ .Sk.test(args[0] ?? ""));
    return (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)([...testArgs, ...pytestArgs], "--cov") && !callsReport;
}


/***/ }),

/***/ 70089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ wrapInCoverage),
/* harmony export */   Cr: () => (/* binding */ findCoverageConfig),
/* harmony export */   JZ: () => (/* binding */ isJudgedCombined),
/* harmony export */   Sk: () => (/* binding */ REPORTS),
/* harmony export */   XB: () => (/* binding */ NO_MINIMUM),
/* harmony export */   eG: () => (/* binding */ requirePlugins),
/* harmony export */   fq: () => (/* binding */ covOptions),
/* harmony export */   vk: () => (/* binding */ coverage),
/* harmony export */   xj: () => (/* binding */ coverageOptions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44265);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85809);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53793);
/* harmony import */ var _command_console_script_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32682);
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(92590);
/* harmony import */ var _stated_measure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59261);








const PLACES = [
    [".coveragerc", "run"],
    [".coveragerc", "coverage:run"],
    [".coveragerc.toml", "run"],
    [".coveragerc.toml", "tool.coverage.run"],
    ["setup.cfg", "coverage:run"],
    ["tox.ini", "coverage:run"],
    ["pyproject.toml", "tool.coverage.run"],
];
/** The subcommands that apply a minimum. */
const REPORTS = /^(report|xml|html|json|lcov)$/;
/** Stops pytest-cov from applying `fail_under` to a single cell. */
const NO_MINIMUM = "--cov-fail-under=0";
const coverage = {
    name: "coverage",
    package: "coverage[toml]",
    adjust: (call, checkOptions, target) => {
        const judges = REPORTS.test(call.args[0] ?? "") && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(call.args, "--fail-under");
        const waits = checkOptions.coverage && !checkOptions.keepsOwnCoverage && judges && isJudgedCombined(target);
        return { command: (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .withOptions */ .tq)(call, ...(waits ? ["--fail-under=0"] : [])) };
    },
};
/** The nearest coverage configuration. */
function findCoverageConfig(target) {
    for (const member of target.around) {
        const valuesAt = (place) => (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .findConfiguration */ .oN)({ ...target, around: [member] }, [place])?.values;
        const place = PLACES.find(([file, run]) => valuesAt([file, run]) ?? valuesAt([file, run.replace("run", "report")]));
        if (place === undefined)
            continue;
        const [name, section] = place;
        const [run, report] = [valuesAt(place), valuesAt([name, section.replace("run", "report")])];
        const plugins = String((0,_base_data_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(run, "plugins") ?? "").match(/[\w.]+/g) ?? [];
        return { member, name, file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(member.directory, name), run, report, plugins };
    }
    return undefined;
}
/** coverage does not start without its plugins. Only covdefaults is known by name; others must be declared. */
function requirePlugins(target) {
    return (findCoverageConfig(target)?.plugins ?? []).map((plugin) => {
        const name = (0,_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(plugin.replace(/\..*/, ""));
        return { name, otherwise: name === "covdefaults" ? [name] : [] };
    });
}
/** Whether `fail_under` here applies to the combined coverage. One in a member's own configuration applies to it alone. */
function isJudgedCombined(target) {
    const file = findCoverageConfig(target)?.file;
    return file === undefined || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file) === target.project.main.directory;
}
/**
 * What to measure: no sources if the configuration names them. coverage looks for a configuration only in the folder
 * where it starts, so one in a folder above is passed to it. That file's sources are for another folder, and are ignored.
 */
function chooseMeasure(target, folder) {
    const stated = (0,_stated_measure_js__WEBPACK_IMPORTED_MODULE_6__/* .findStatedMeasure */ .X)(target);
    const { branch } = stated;
    const isInMember = folder === target.member.directory;
    if (isInMember && stated.config)
        return stated;
    const config = findCoverageConfig(target);
    const way = config && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, config.file);
    const above = way?.startsWith("../") ? way : undefined;
    const keys = ["source", "source_pkgs", "source_dirs", "include"];
    if (!above && keys.some((key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(config?.run, key) !== undefined))
        return { sources: [], branch };
    if (isInMember && stated.sources.length > 0)
        return { ...stated, config: above };
    // covdefaults measures the whole folder, the tests included.
    if (!above && config?.plugins.includes("covdefaults"))
        return { sources: [], branch };
    const names = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(target.covered.flatMap(({ imports }) => imports.map(({ name }) => name)));
    // Without any source, coverage overlooks files that nothing imports, and counts those in temporary folders.
    return { sources: names.length > 0 ? names : ["."], config: above, branch };
}
/** The options that make pytest-cov measure, and print nothing. */
function covOptions(target) {
    const { sources, config, branch } = chooseMeasure(target, target.member.directory);
    const measure = sources.length > 0 ? sources.map((name) => `--cov=${name}`) : ["--cov"];
    return [
        ...measure,
        ...(branch ? ["--cov-branch"] : []),
        ...(config ? [`--cov-config=${config}`] : []),
        "--cov-report=",
    ];
}
/**
 * The words before and after `run` and its options. coverage is started as the program would be, as a module or as a
 * script, because only then does it leave the program the `sys.path` that it has without coverage.
 */
function wordsAroundRun({ head, program }) {
    const python = head.slice(0, -1);
    if (program.endsWith(".py"))
        return [[...(python.length > 0 ? python : ["python"]), `${_command_console_script_js__WEBPACK_IMPORTED_MODULE_4__/* .BIN */ .A}coverage`], [program]];
    if (python.length === 0)
        return [["coverage"], [_command_console_script_js__WEBPACK_IMPORTED_MODULE_4__/* .BIN */ .A + program]];
    return [
        [...python, "coverage"],
        ["-m", program],
    ];
}
/** A test runner's command, started by coverage unless it already is. */
function wrapInCoverage(call, target) {
    const { head, program, args } = call;
    const needs = [{ name: "coverage", otherwise: ["coverage[toml]"] }];
    if (head.includes("coverage"))
        return { command: [...head, ...args], needs };
    // A manage.py that the member's own folder lacks is one level down, and runs there. The folder is only used to make
    // a relative path up to the configuration, so its depth matters and its name does not.
    const isNested = program === "manage.py" && !target.member.paths.has(program);
    const { sources, config, branch } = chooseMeasure(target, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(target.member.directory, isNested ? "any-subfolder" : ""));
    const options = [
        sources.length > 0 && `--source=${sources.join(",")}`,
        branch && "--branch",
        config && `--rcfile=${config}`,
    ];
    const [before, after] = wordsAroundRun(call);
    return { command: [...before, "run", ...options.flatMap((option) => option || []), ...after, ...args], needs };
}
/** What the test commands and the plan say about the combined report. It outranks coverage's configuration. */
function coverageOptions({ directory, steps, coverage }) {
    const options = steps
        .filter(({ check, hasOwnMinimum }) => check === "test" && !hasOwnMinimum)
        .map(({ command, configuredArgs = [], directory: folder }) => {
        const added = command.lastIndexOf(NO_MINIMUM);
        const words = [...configuredArgs, ...command.filter((_, at) => at !== added)];
        // To coverage.py this name means no choice: it looks in all its usual places, and the file need not exist.
        const config = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)(words, "--cov-config", "--rcfile")?.replace(/^\.coveragerc$/, "") || undefined;
        const least = Number((0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)(words, "--cov-fail-under"));
        return { config: config && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, folder, config), least };
    });
    const config = options.find((one) => one.config)?.config;
    // A configuration that a command names is not the one that the plan has read, unless the minimum was stated with it.
    const isOther = config !== undefined && config !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, coverage?.config ?? "");
    return {
        config,
        failUnder: options.find(({ least }) => least >= 0)?.least ?? (isOther ? undefined : coverage?.minimum),
    };
}


/***/ }),

/***/ 59261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ findStatedMeasure)
/* harmony export */ });
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53793);
/* harmony import */ var _detect_stated_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52960);
/* harmony import */ var _detect_test_task_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22501);
// How the project's own commands measure coverage, since its minimum is meant for that.



const FOUND_ANYWAY = /^(\.coveragerc|setup\.cfg|tox\.ini|pyproject\.toml)$/;
function listSources({ head, args }) {
    return [...(0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .optionValues */ .ib)(args, "--cov"), ...(head.includes("coverage") ? (0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .optionValues */ .ib)(head, "--source") : [])]
        .flatMap((value) => value.split(","))
        .filter((source) => /^[\w.][\w./-]*$/.test(source));
}
function measures({ head, args }) {
    return head.includes("coverage") || (0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, "--cov");
}
/** From the task that states a minimum, else from the test task. Any other does not give its configuration. */
function findStatedMeasure(target) {
    const calls = (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_1__/* .everyStatedCall */ .RN)(target);
    const measuring = calls.filter(measures);
    const judging = calls.find(({ args }) => Number((0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .optionValue */ .TN)(args, "--fail-under", "--cov-fail-under")) > 0);
    const main = measuring.find(({ task }) => judging && task === judging.task) ?? (0,_detect_test_task_js__WEBPACK_IMPORTED_MODULE_2__/* .findTestCalls */ .Fz)(target, measures)[0];
    const { head = [], args = [] } = main ?? measuring[0] ?? {};
    const named = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .optionValue */ .TN)([...head, ...args], "--cov-config", "--rcfile")?.replace(/^\.\//, "") ?? "";
    const isOwn = main && target.member.paths.has(named) && !FOUND_ANYWAY.test(named);
    const lists = (isOwn ? [main] : measuring).map(listSources);
    return {
        sources: lists.find((list) => list.length > 0) ?? [],
        ...(isOwn && { config: named }),
        branch: head.includes("--branch") || args.includes("--cov-branch"),
    };
}


/***/ })

};
