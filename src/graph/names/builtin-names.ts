// Written by scripts/write-builtin-names.js, so that reports do not depend on the Node that runs the linter.
// From Node 12.20.0, 14.0.0, 16.0.0, 18.0.0, 18.20.8, 20.0.0, 20.20.2, 22.0.0, 22.24.0, 24.0.0, 24.24.0, 26.15.1.
export const builtinNames: Readonly<Record<string, string>> = {
  assert:
    'Assert AssertionError CallTracker deepEqual deepStrictEqual default doesNotMatch doesNotReject doesNotThrow equal fail ifError match notDeepEqual notDeepStrictEqual notEqual notStrictEqual ok partialDeepStrictEqual rejects strict strictEqual throws',
  'assert/strict':
    'Assert AssertionError CallTracker deepEqual deepStrictEqual default doesNotMatch doesNotReject doesNotThrow equal fail ifError match notDeepEqual notDeepStrictEqual notEqual notStrictEqual ok partialDeepStrictEqual rejects strict strictEqual throws',
  async_hooks:
    'AsyncLocalStorage AsyncResource asyncWrapProviders createHook default executionAsyncId executionAsyncResource triggerAsyncId',
  buffer:
    'Blob Buffer File INSPECT_MAX_BYTES SlowBuffer atob btoa constants default isAscii isLatin1 isUtf8 kMaxLength kStringMaxLength resolveObjectURL transcode',
  child_process: 'ChildProcess _forkChild default exec execFile execFileSync execSync fork spawn spawnSync',
  cluster:
    'SCHED_NONE SCHED_RR Worker _events _eventsCount _maxListeners default disconnect fork isMaster isPrimary isWorker schedulingPolicy settings setupMaster setupPrimary workers',
  console:
    'Console assert clear context count countReset createTask debug default dir dirxml error group groupCollapsed groupEnd info log profile profileEnd table time timeEnd timeLog timeStamp trace warn',
  crypto:
    'Certificate Cipheriv Decipheriv DiffieHellman DiffieHellmanGroup ECDH Hash Hmac KeyObject Sign Verify X509Certificate argon2 argon2Sync checkPrime checkPrimeSync constants createCipheriv createDecipheriv createDiffieHellman createDiffieHellmanGroup createECDH createHash createHmac createMac createPrivateKey createPublicKey createSecretKey createSign createVerify decapsulate default diffieHellman encapsulate generateKey generateKeyPair generateKeyPairSync generateKeySync generatePrime generatePrimeSync getCipherInfo getCiphers getCurves getDiffieHellman getFips getHashes getMacs getRandomValues hash hkdf hkdfSync parsePKCS12 pbkdf2 pbkdf2Sync privateDecrypt privateEncrypt publicDecrypt publicEncrypt randomBytes randomFill randomFillSync randomInt randomUUID randomUUIDv7 scrypt scryptSync secureHeapUsed setEngine setFips sign subtle timingSafeEqual verify webcrypto',
  dgram: 'Socket _createSocketHandle createSocket default',
  diagnostics_channel:
    'BoundedChannel Channel boundedChannel channel default hasSubscribers subscribe tracingChannel unsubscribe',
  dns: 'ADDRCONFIG ADDRGETNETWORKPARAMS ALL BADFAMILY BADFLAGS BADHINTS BADNAME BADQUERY BADRESP BADSTR CANCELLED CONNREFUSED DESTRUCTION EOF FILE FORMERR LOADIPHLPAPI NODATA NOMEM NONAME NOTFOUND NOTIMP NOTINITIALIZED REFUSED Resolver SERVFAIL TIMEOUT V4MAPPED default getDefaultResultOrder getServers lookup lookupService promises resolve resolve4 resolve6 resolveAny resolveCaa resolveCname resolveMx resolveNaptr resolveNs resolvePtr resolveSoa resolveSrv resolveTlsa resolveTxt reverse setDefaultResultOrder setServers',
  'dns/promises':
    'ADDRGETNETWORKPARAMS BADFAMILY BADFLAGS BADHINTS BADNAME BADQUERY BADRESP BADSTR CANCELLED CONNREFUSED DESTRUCTION EOF FILE FORMERR LOADIPHLPAPI NODATA NOMEM NONAME NOTFOUND NOTIMP NOTINITIALIZED REFUSED Resolver SERVFAIL TIMEOUT default getDefaultResultOrder getServers lookup lookupService resolve resolve4 resolve6 resolveAny resolveCaa resolveCname resolveMx resolveNaptr resolveNs resolvePtr resolveSoa resolveSrv resolveTlsa resolveTxt reverse setDefaultResultOrder setServers',
  domain: 'Domain _stack active create createDomain default',
  events:
    'EventEmitter EventEmitterAsyncResource addAbortListener captureRejectionSymbol captureRejections default defaultMaxListeners errorMonitor getEventListeners getMaxListeners init listenerCount on once setMaxListeners usingDomains',
  ffi: 'DynamicLibrary default dlclose dlopen dlsym exportArrayBuffer exportArrayBufferView exportBuffer exportString getCurrentEventLoop getFloat32 getFloat64 getInt16 getInt32 getInt64 getInt8 getRawPointer getUint16 getUint32 getUint64 getUint8 setFloat32 setFloat64 setInt16 setInt32 setInt64 setInt8 setUint16 setUint32 setUint64 setUint8 suffix toArrayBuffer toBuffer toString types',
  fs: 'Dir Dirent FileReadStream FileWriteStream ReadStream Stats Utf8Stream WriteStream _toUnixTimestamp access accessSync appendFile appendFileSync chmod chmodSync chown chownSync close closeSync constants copyFile copyFileSync cp cpSync createReadStream createWriteStream default exists existsSync fchmod fchmodSync fchown fchownSync fdatasync fdatasyncSync fstat fstatSync fsync fsyncSync ftruncate ftruncateSync futimes futimesSync glob globSync lchmod lchmodSync lchown lchownSync link linkSync lstat lstatSync lutimes lutimesSync mkdir mkdirSync mkdtemp mkdtempDisposableSync mkdtempSync mkstemp mkstempSync open openAsBlob openAsBlobSync openSync opendir opendirSync promises read readFile readFileSync readSync readdir readdirSync readlink readlinkSync readv readvSync realpath realpathSync rename renameSync rm rmSync rmdir rmdirSync stat statSync statfs statfsSync symlink symlinkSync truncate truncateSync unlink unlinkSync unwatchFile utimes utimesSync watch watchFile write writeFile writeFileSync writeSync writev writevSync',
  'fs/promises':
    'access appendFile chmod chown constants copyFile cp default glob lchmod lchown link lstat lutimes mkdir mkdtemp mkdtempDisposable mkstemp open opendir readFile readdir readlink realpath rename rm rmdir stat statfs symlink truncate unlink utimes watch writeFile',
  http: 'Agent ClientRequest CloseEvent IncomingMessage METHODS MessageEvent OutgoingMessage STATUS_CODES Server ServerResponse WebSocket _connectionListener createServer default get globalAgent isValidHeaderName isValidHeaderValue maxHeaderSize request setGlobalProxyFromEnv setMaxIdleHTTPParsers validateHeaderName validateHeaderValue websocketMask websocketUnmask',
  http2:
    'Http2ServerRequest Http2ServerResponse connect constants createSecureServer createServer default getDefaultSettings getPackedSettings getUnpackedSettings performServerHandshake sensitiveHeaders',
  https: 'Agent Server createServer default get globalAgent request',
  inspector: 'DOMStorage Network NetworkResources Session close console default open url waitForDebugger',
  'inspector/promises':
    'DOMStorage Network NetworkResources Session close console default open url waitForDebugger',
  module:
    'Module SourceMap _cache _debug _extensions _findPath _initPaths _load _nodeModulePaths _pathCache _preloadModules _resolveFilename _resolveLookupPaths builtinModules constants createRequire default enableCompileCache findPackageJSON findSourceMap flushCompileCache getCompileCacheDir getSourceMapsSupport globalPaths isBuiltin register registerHooks runMain setSourceMapsSupport stripTypeScriptTypes syncBuiltinESMExports',
  net: 'BlockList BoundSocket Server Socket SocketAddress Stream _TransferredBoundSocket _createServerHandle _normalizeArgs connect createConnection createServer default getDefaultAutoSelectFamily getDefaultAutoSelectFamilyAttemptTimeout isIP isIPv4 isIPv6 setDefaultAutoSelectFamily setDefaultAutoSelectFamilyAttemptTimeout',
  os: 'EOL arch availableParallelism constants cpus default devNull endianness freemem getPriority homedir hostname loadavg machine networkInterfaces platform release setPriority tmpdir totalmem type uptime userInfo version',
  path: '_makeLong basename default delimiter dirname extname format isAbsolute join matchesGlob normalize parse posix relative resolve sep toNamespacedPath win32',
  'path/posix':
    '_makeLong basename default delimiter dirname extname format isAbsolute join matchesGlob normalize parse posix relative resolve sep toNamespacedPath win32',
  'path/win32':
    '_makeLong basename default delimiter dirname extname format isAbsolute join matchesGlob normalize parse posix relative resolve sep toNamespacedPath win32',
  perf_hooks:
    'Performance PerformanceEntry PerformanceMark PerformanceMeasure PerformanceObserver PerformanceObserverEntryList PerformanceResourceTiming constants createHistogram createSlidingWindowHistogram default eventLoopUtilization importHistogram monitorEventLoopDelay performance timerify',
  punycode: 'decode default encode toASCII toUnicode ucs2 version',
  querystring: 'decode default encode escape parse stringify unescape unescapeBuffer',
  readline:
    'Interface clearLine clearScreenDown createInterface cursorTo default emitKeypressEvents moveCursor promises',
  'readline/promises': 'Interface Readline createInterface default',
  repl: 'REPLServer REPL_MODE_SLOPPY REPL_MODE_STRICT Recoverable default isValidSyntax start writer',
  sea: 'default getAsset getAssetAsBlob getAssetKeys getRawAsset isSea',
  sqlite: 'Database DatabaseSync Session Statement StatementSync backup constants default',
  stream:
    'Duplex PassThrough Readable Stream Transform Writable _isArrayBufferView _isUint8Array _uint8ArrayToBuffer addAbortSignal compose default destroy duplexPair finished getDefaultHighWaterMark isDestroyed isDisturbed isErrored isReadable isWritable pipeline promises setDefaultHighWaterMark',
  'stream/consumers': 'arrayBuffer blob buffer bytes default json text',
  'stream/promises': 'default finished pipeline',
  'stream/web':
    'ByteLengthQueuingStrategy CompressionStream CountQueuingStrategy DecompressionStream ReadableByteStreamController ReadableStream ReadableStreamBYOBReader ReadableStreamBYOBRequest ReadableStreamDefaultController ReadableStreamDefaultReader ReadableStreamTee TextDecoderStream TextEncoderStream TransformStream TransformStreamDefaultController WritableStream WritableStreamDefaultController WritableStreamDefaultWriter default',
  string_decoder: 'StringDecoder default',
  sys: 'MIMEParams MIMEType TextDecoder TextEncoder _errnoException _exceptionWithHostPort _extend aborted callbackify convertProcessSignalToExitCode debounce debug debuglog default deprecate diff format formatWithOptions getCallSites getSystemErrorMap getSystemErrorMessage getSystemErrorName inherits inspect isArray isDeepStrictEqual isPartialDeepStrictEqual markPromiseAsHandled parseArgs parseEnv promisify setTraceSigInt stripVTControlCharacters styleText throttle toUSVString transferableAbortController transferableAbortSignal types',
  test: 'after afterEach assert before beforeEach default describe expectFailure getTestContext it mock only run skip snapshot suite test todo',
  'test/reporters': 'default dot junit lcov spec tap',
  timers: 'clearImmediate clearInterval clearTimeout default promises setImmediate setInterval setTimeout',
  'timers/promises': 'default scheduler setImmediate setInterval setTimeout',
  tls: 'CLIENT_RENEG_LIMIT CLIENT_RENEG_WINDOW DEFAULT_CIPHERS DEFAULT_ECDH_CURVE DEFAULT_MAX_VERSION DEFAULT_MIN_VERSION SecureContext Server TLSSocket checkServerIdentity connect convertALPNProtocols createSecureContext createServer default getCACertificates getCertificateCompressionAlgorithms getCiphers rootCertificates setDefaultCACertificates',
  trace_events: 'createTracing default getEnabledCategories',
  tty: 'ReadStream WriteStream default isatty',
  url: 'URL URLPattern URLSearchParams Url default domainToASCII domainToUnicode fileURLToPath fileURLToPathBuffer format parse pathToFileURL resolve resolveObject urlToHttpOptions',
  util: 'MIMEParams MIMEType TextDecoder TextEncoder _errnoException _exceptionWithHostPort _extend aborted callbackify convertProcessSignalToExitCode debounce debug debuglog default deprecate diff format formatWithOptions getCallSites getSystemErrorMap getSystemErrorMessage getSystemErrorName inherits inspect isArray isDeepStrictEqual isPartialDeepStrictEqual markPromiseAsHandled parseArgs parseEnv promisify setTraceSigInt stripVTControlCharacters styleText throttle toUSVString transferableAbortController transferableAbortSignal types',
  'util/types':
    'default isAnyArrayBuffer isArgumentsObject isArrayBuffer isArrayBufferView isAsyncFunction isBigInt64Array isBigIntObject isBigUint64Array isBooleanObject isBoxedPrimitive isCryptoKey isDataView isDate isExternal isFloat16Array isFloat32Array isFloat64Array isGeneratorFunction isGeneratorObject isInt16Array isInt32Array isInt8Array isKeyObject isMap isMapIterator isModuleNamespaceObject isNativeError isNumberObject isPromise isProxy isRegExp isSet isSetIterator isSharedArrayBuffer isStringObject isSymbolObject isTypedArray isUint16Array isUint32Array isUint8Array isUint8ClampedArray isWeakMap isWeakSet',
  v8: 'DefaultDeserializer DefaultSerializer Deserializer GCProfiler Serializer cachedDataVersionTag default deserialize getCppHeapStatistics getHeapCodeStatistics getHeapSnapshot getHeapSpaceStatistics getHeapStatistics isStringOneByteRepresentation promiseHooks queryObjects serialize setFlagsFromString setHeapProfileNearHeapLimit setHeapSnapshotNearHeapLimit startCpuProfile startHeapProfile startupSnapshot stopCoverage takeCoverage writeHeapSnapshot',
  vm: 'Module Script SourceTextModule SyntheticModule compileFunction constants createContext createScript default isContext measureMemory runInContext runInNewContext runInThisContext',
  wasi: 'WASI default',
  worker_threads:
    'BroadcastChannel MessageChannel MessagePort SHARE_ENV Worker default getEnvironmentData isInternalThread isMainThread isMarkedAsUntransferable locks markAsUncloneable markAsUntransferable moveMessagePortToContext parentPort postMessageToThread receiveMessageOnPort resourceLimits setEnvironmentData threadId threadName workerData',
  zlib: 'BrotliCompress BrotliDecompress Deflate DeflateRaw Gunzip Gzip Inflate InflateRaw Unzip ZipBuffer ZipEntry ZipFile ZstdCompress ZstdDecompress brotliCompress brotliCompressSync brotliDecompress brotliDecompressSync codes constants crc32 crc32c createBrotliCompress createBrotliDecompress createDeflate createDeflateRaw createGunzip createGzip createInflate createInflateRaw createUnzip createZipArchive createZipArchiveSync createZstdCompress createZstdDecompress default deflate deflateRaw deflateRawSync deflateSync getMaxZipContentSize gunzip gunzipSync gzip gzipSync inflate inflateRaw inflateRawSync inflateSync setMaxZipContentSize unzip unzipSync zipFiles zstdCompress zstdCompressSync zstdDecompress zstdDecompressSync',
}

/** For each module, the names that some Node in a range may lack. */
export const lackingBuiltinNames: Readonly<Record<string, Record<string, string>>> = {
  assert: { '<16.0.0 || >=25': 'CallTracker', '<22.24.0': 'partialDeepStrictEqual', '<24.24.0': 'Assert' },
  'assert/strict': {
    '<16.0.0':
      'AssertionError deepEqual deepStrictEqual default doesNotMatch doesNotReject doesNotThrow equal fail ifError match notDeepEqual notDeepStrictEqual notEqual notStrictEqual ok rejects strict strictEqual throws',
    '<16.0.0 || >=25': 'CallTracker',
    '<22.24.0': 'partialDeepStrictEqual',
    '<24.24.0': 'Assert',
  },
  async_hooks: { '<18.0.0': 'asyncWrapProviders' },
  buffer: {
    '<16.0.0': 'Blob atob btoa',
    '<18.0.0': 'resolveObjectURL',
    '<18.20.8': 'File isAscii isUtf8',
    '<24.24.0 || >=25': 'SlowBuffer',
    '<26.15.1': 'isLatin1',
  },
  cluster: { '<16.0.0': 'isPrimary setupPrimary' },
  console: { '<20.0.0': 'createTask' },
  crypto: {
    '<16.0.0':
      'X509Certificate checkPrime checkPrimeSync generateKey generateKeySync generatePrime generatePrimeSync getCipherInfo hkdf hkdfSync randomInt randomUUID secureHeapUsed webcrypto',
    '<18.0.0': 'getRandomValues subtle',
    '<20.20.2': 'hash',
    '<24.24.0': 'argon2 argon2Sync createMac decapsulate encapsulate getMacs parsePKCS12 randomUUIDv7',
  },
  dgram: { '>=25': '_createSocketHandle' },
  diagnostics_channel: {
    '<16.0.0': 'Channel channel default hasSubscribers',
    '<18.20.8': 'subscribe tracingChannel unsubscribe',
    '<26.15.1': 'BoundedChannel boundedChannel',
  },
  dns: {
    '<16.0.0': 'resolveCaa',
    '<18.0.0': 'setDefaultResultOrder',
    '<20.20.2': 'getDefaultResultOrder',
    '<22.24.0': 'resolveTlsa',
  },
  'dns/promises': {
    '<16.0.0':
      'Resolver default getServers lookup lookupService resolve resolve4 resolve6 resolveAny resolveCaa resolveCname resolveMx resolveNaptr resolveNs resolvePtr resolveSoa resolveSrv resolveTxt reverse setServers',
    '<18.0.0': 'setDefaultResultOrder',
    '<18.20.8':
      'ADDRGETNETWORKPARAMS BADFAMILY BADFLAGS BADHINTS BADNAME BADQUERY BADRESP BADSTR CANCELLED CONNREFUSED DESTRUCTION EOF FILE FORMERR LOADIPHLPAPI NODATA NOMEM NONAME NOTFOUND NOTIMP NOTINITIALIZED REFUSED SERVFAIL TIMEOUT',
    '<20.20.2': 'getDefaultResultOrder',
    '<22.24.0': 'resolveTlsa',
  },
  events: {
    '<16.0.0': 'getEventListeners setMaxListeners',
    '<18.0.0': 'EventEmitterAsyncResource',
    '<18.20.8': 'getMaxListeners',
    '<20.20.2': 'addAbortListener',
  },
  ffi: {
    '<26.15.1':
      'DynamicLibrary default dlclose dlopen dlsym exportArrayBuffer exportArrayBufferView exportBuffer exportString getCurrentEventLoop getFloat32 getFloat64 getInt16 getInt32 getInt64 getInt8 getRawPointer getUint16 getUint32 getUint64 getUint8 setFloat32 setFloat64 setInt16 setInt32 setInt64 setInt8 setUint16 setUint32 setUint64 setUint8 suffix toArrayBuffer toBuffer toString types',
  },
  fs: {
    '<16.0.0': 'lutimes lutimesSync rm rmSync',
    '<18.0.0': 'cp cpSync',
    '<18.20.8': 'statfs statfsSync',
    '<20.0.0': 'openAsBlob',
    '<22.0.0': 'glob globSync',
    '<24.24.0': 'Utf8Stream mkdtempDisposableSync',
    '<26.15.1': 'mkstemp mkstempSync openAsBlobSync',
  },
  'fs/promises': {
    '<14.0.0':
      'access appendFile chmod chown copyFile default lchmod lchown link lstat mkdir mkdtemp open opendir readFile readdir readlink realpath rename rmdir stat symlink truncate unlink utimes writeFile',
    '<16.0.0': 'lutimes rm watch',
    '<18.0.0': 'cp',
    '<18.20.8': 'constants statfs',
    '<22.0.0': 'glob',
    '<24.24.0': 'mkdtempDisposable',
    '<26.15.1': 'mkstemp',
  },
  http: {
    '<16.0.0': 'validateHeaderName validateHeaderValue',
    '<18.20.8': 'setMaxIdleHTTPParsers',
    '<22.24.0': 'CloseEvent MessageEvent WebSocket',
    '<24.24.0': 'isValidHeaderName isValidHeaderValue setGlobalProxyFromEnv',
    '<26.15.1': 'websocketMask websocketUnmask',
  },
  http2: { '<16.0.0': 'sensitiveHeaders', '<20.20.2': 'performServerHandshake' },
  inspector: { '<22.24.0': 'Network', '<24.24.0': 'DOMStorage NetworkResources' },
  'inspector/promises': {
    '<20.0.0': 'Session close console default open url waitForDebugger',
    '<22.24.0': 'Network',
    '<24.24.0': 'DOMStorage NetworkResources',
  },
  module: {
    '<18.20.8': 'isBuiltin',
    '<20.20.2': 'register',
    '<22.24.0':
      'constants enableCompileCache findPackageJSON flushCompileCache getCompileCacheDir getSourceMapsSupport registerHooks setSourceMapsSupport stripTypeScriptTypes',
    '>=25': '_debug',
  },
  net: {
    '<16.0.0': 'BlockList SocketAddress',
    '<18.20.8':
      'getDefaultAutoSelectFamily getDefaultAutoSelectFamilyAttemptTimeout setDefaultAutoSelectFamily setDefaultAutoSelectFamilyAttemptTimeout',
    '<24.24.0': 'BoundSocket _TransferredBoundSocket',
  },
  os: { '<18.0.0': 'devNull', '<18.20.8': 'availableParallelism machine' },
  path: { '<22.24.0': 'matchesGlob' },
  'path/posix': {
    '<16.0.0':
      '_makeLong basename default delimiter dirname extname format isAbsolute join normalize parse posix relative resolve sep toNamespacedPath win32',
    '<22.24.0': 'matchesGlob',
  },
  'path/win32': {
    '<16.0.0':
      '_makeLong basename default delimiter dirname extname format isAbsolute join normalize parse posix relative resolve sep toNamespacedPath win32',
    '<22.24.0': 'matchesGlob',
  },
  perf_hooks: {
    '<16.0.0': 'PerformanceEntry PerformanceMark createHistogram',
    '<18.0.0': 'PerformanceMeasure PerformanceObserverEntryList',
    '<18.20.8': 'Performance PerformanceResourceTiming',
    '<24.24.0': 'createSlidingWindowHistogram eventLoopUtilization importHistogram timerify',
  },
  readline: { '<18.0.0': 'promises' },
  'readline/promises': { '<18.0.0': 'Interface Readline createInterface default' },
  repl: { '<24.24.0': 'isValidSyntax' },
  sea: { '<24.0.0': 'default getAsset getAssetAsBlob getRawAsset isSea', '<24.24.0': 'getAssetKeys' },
  sqlite: {
    '<24.0.0': 'DatabaseSync StatementSync backup constants default',
    '<24.24.0': 'Session',
    '<26.15.1': 'Database Statement',
  },
  stream: {
    '<16.0.0': 'addAbortSignal promises',
    '<18.0.0': 'compose destroy isDisturbed isErrored isReadable',
    '<18.20.8': 'getDefaultHighWaterMark isDestroyed isWritable setDefaultHighWaterMark',
    '<20.20.2': '_isArrayBufferView',
    '<22.24.0': 'duplexPair',
  },
  'stream/consumers': { '<18.0.0': 'arrayBuffer blob buffer default json text', '<24.24.0': 'bytes' },
  'stream/promises': { '<16.0.0': 'default finished pipeline' },
  'stream/web': {
    '<18.0.0':
      'ByteLengthQueuingStrategy CompressionStream CountQueuingStrategy DecompressionStream ReadableByteStreamController ReadableStream ReadableStreamBYOBReader ReadableStreamBYOBRequest ReadableStreamDefaultController ReadableStreamDefaultReader TextDecoderStream TextEncoderStream TransformStream TransformStreamDefaultController WritableStream WritableStreamDefaultController WritableStreamDefaultWriter default',
    '<24.24.0': 'ReadableStreamTee',
  },
  sys: {
    '<16.0.0': 'debug getSystemErrorMap',
    '<18.0.0': 'stripVTControlCharacters toUSVString',
    '<18.20.8': 'MIMEParams MIMEType aborted parseArgs transferableAbortController transferableAbortSignal',
    '<20.20.2': 'parseEnv styleText',
    '<22.24.0': 'diff getCallSites getSystemErrorMessage',
    '<24.24.0':
      'convertProcessSignalToExitCode debounce isPartialDeepStrictEqual markPromiseAsHandled setTraceSigInt throttle',
  },
  test: {
    '<24.0.0':
      'after afterEach assert before beforeEach default describe it mock only run skip snapshot suite test todo',
    '<24.24.0': 'expectFailure getTestContext',
  },
  'test/reporters': { '<24.0.0': 'default dot junit lcov spec tap' },
  timers: { '<20.20.2': 'promises' },
  'timers/promises': { '<16.0.0': 'default setImmediate setInterval setTimeout', '<18.0.0': 'scheduler' },
  tls: {
    '<22.24.0': 'getCACertificates',
    '<24.24.0': 'getCertificateCompressionAlgorithms setDefaultCACertificates',
  },
  url: { '<16.0.0': 'urlToHttpOptions', '<24.0.0': 'URLPattern', '<24.24.0': 'fileURLToPathBuffer' },
  util: {
    '<16.0.0': 'debug getSystemErrorMap',
    '<18.0.0': 'stripVTControlCharacters toUSVString',
    '<18.20.8': 'MIMEParams MIMEType aborted parseArgs transferableAbortController transferableAbortSignal',
    '<20.20.2': 'parseEnv styleText',
    '<22.24.0': 'diff getCallSites getSystemErrorMessage',
    '<24.24.0':
      'convertProcessSignalToExitCode debounce isPartialDeepStrictEqual markPromiseAsHandled setTraceSigInt throttle',
  },
  'util/types': {
    '<16.0.0':
      'default isAnyArrayBuffer isArgumentsObject isArrayBuffer isArrayBufferView isAsyncFunction isBigInt64Array isBigIntObject isBigUint64Array isBooleanObject isBoxedPrimitive isDataView isDate isExternal isFloat32Array isFloat64Array isGeneratorFunction isGeneratorObject isInt16Array isInt32Array isInt8Array isMap isMapIterator isModuleNamespaceObject isNativeError isNumberObject isPromise isProxy isRegExp isSet isSetIterator isSharedArrayBuffer isStringObject isSymbolObject isTypedArray isUint16Array isUint32Array isUint8Array isUint8ClampedArray isWeakMap isWeakSet',
    '<18.0.0': 'isCryptoKey isKeyObject',
    '<22.24.0': 'isFloat16Array',
  },
  v8: {
    '<16.0.0': 'stopCoverage takeCoverage',
    '<18.0.0': 'promiseHooks',
    '<18.20.8': 'GCProfiler setHeapSnapshotNearHeapLimit startupSnapshot',
    '<20.20.2': 'queryObjects',
    '<22.24.0': 'getCppHeapStatistics isStringOneByteRepresentation',
    '<24.24.0': 'startCpuProfile',
    '<26.15.1': 'setHeapProfileNearHeapLimit startHeapProfile',
  },
  vm: { '<14.0.0': 'measureMemory', '<20.20.2': 'constants' },
  wasi: { '<18.20.8': 'WASI default' },
  worker_threads: {
    '<16.0.0': 'BroadcastChannel getEnvironmentData markAsUntransferable setEnvironmentData',
    '<22.0.0': 'isMarkedAsUntransferable',
    '<22.24.0': 'isInternalThread markAsUncloneable postMessageToThread',
    '<24.24.0': 'locks threadName',
  },
  zlib: {
    '<22.24.0':
      'ZstdCompress ZstdDecompress crc32 createZstdCompress createZstdDecompress zstdCompress zstdCompressSync zstdDecompress zstdDecompressSync',
    '<26.15.1':
      'ZipBuffer ZipEntry ZipFile crc32c createZipArchive createZipArchiveSync getMaxZipContentSize setMaxZipContentSize zipFiles',
  },
}
