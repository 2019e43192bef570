// Written by scripts/standard-names.jl with Julia 1.12. Do not edit.

/** What Julia's own modules export, by category. */
export const STANDARD_EXPORTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  Core: {
    module: `Core Main`,
    type: `AbstractArray AbstractChar AbstractFloat AbstractString Any ArgumentError Array AssertionError
      AtomicMemory AtomicMemoryRef Bool BoundsError Char ConcurrencyViolationError Cvoid DataType
      DenseArray DivideError DomainError ErrorException Exception Expr FieldError Float16 Float32 Float64
      Function GenericMemory GenericMemoryRef GlobalRef IO InexactError InitError Int Int128 Int16 Int32
      Int64 Int8 Integer InterruptException LineNumberNode LoadError Memory MemoryRef Method MethodError
      Module NTuple NamedTuple Nothing Number OutOfMemoryError OverflowError Pair Ptr QuoteNode
      ReadOnlyMemoryError Real Ref SegmentationFault Signed StackOverflowError String Symbol Task Tuple
      Type TypeError TypeVar UInt UInt128 UInt16 UInt32 UInt64 UInt8 UndefInitializer UndefKeywordError
      UndefRefError UndefVarError Union UnionAll Unsigned VecElement WeakRef`,
    function: `<: === applicable arrayref arrayset arraysize const_arrayref fieldtype getfield getglobal invoke
      isa isdefined isdefinedglobal modifyfield! modifyglobal! nfields replacefield! replaceglobal!
      setfield! setfieldonce! setglobal! setglobalonce! swapfield! swapglobal! throw tuple typeassert
      typeof`,
    constant: `Vararg nothing undef`,
  },
  Base: {
    module: `Base Broadcast Core Docs GC Iterators Libc Main MathConstants Meta StackTraces Sys Threads`,
    type: `=> AbstractArray AbstractChannel AbstractChar AbstractDict AbstractDisplay AbstractFloat
      AbstractIrrational AbstractMatch AbstractMatrix AbstractPattern AbstractRange AbstractSet
      AbstractSlices AbstractString AbstractUnitRange AbstractVecOrMat AbstractVector Any ArgumentError
      Array AssertionError AtomicMemory AtomicMemoryRef BigFloat BigInt BitArray BitMatrix BitSet
      BitVector Bool BoundsError CanonicalIndexError CapturedException CartesianIndex CartesianIndices
      Cchar Cdouble Cfloat Channel Char Cint Cintmax_t Clong Clonglong Cmd Colon ColumnSlices Complex
      ComplexF16 ComplexF32 ComplexF64 ComposedFunction CompositeException ConcurrencyViolationError
      Condition Cptrdiff_t Cshort Csize_t Cssize_t Cstring Cuchar Cuint Cuintmax_t Culong Culonglong
      Cushort Cvoid Cwchar_t Cwstring DataType DenseArray DenseMatrix DenseVecOrMat DenseVector Dict
      DimensionMismatch Dims DivideError DomainError EOFError Enum ErrorException Exception
      ExponentialBackOff Expr FieldError Float16 Float32 Float64 Function GenericMemory GenericMemoryRef
      GlobalRef HTML IO IOBuffer IOContext IOStream IdDict IdSet IndexCartesian IndexLinear IndexStyle
      InexactError InitError Int Int128 Int16 Int32 Int64 Int8 Integer InterruptException
      InvalidStateException Irrational KeyError LazyString LinRange LineNumberNode LinearIndices LoadError
      Lockable MIME Matrix Memory MemoryRef Method MethodError Missing MissingException Module NTuple
      NamedTuple Nothing Number OncePerProcess OncePerTask OncePerThread OrdinalRange OutOfMemoryError
      OverflowError Pair PartialQuickSort PermutedDimsArray Pipe ProcessFailedException Ptr QuoteNode
      Rational RawFD ReadOnlyMemoryError Real ReentrantLock Ref Regex RegexMatch Returns RoundingMode
      RowSlices SegmentationFault Set Signed Slices Some StackOverflowError StepRange StepRangeLen
      StridedArray StridedMatrix StridedVecOrMat StridedVector String StringIndexError SubArray SubString
      SubstitutionString Symbol SystemError Task TaskFailedException Text TextDisplay Timer Tuple Type
      TypeError TypeVar UInt UInt128 UInt16 UInt32 UInt64 UInt8 UndefInitializer UndefKeywordError
      UndefRefError UndefVarError Union UnionAll UnitRange Unsigned Val VecElement VecOrMat Vector
      VersionNumber WeakKeyDict WeakRef`,
    function: `! != !== % & ' * + - / // : < <: << <= == === > >: >= >> >>> @Kwargs @MIME_str @NamedTuple @__DIR__
      @__FILE__ @__LINE__ @__MODULE__ @__dot__ @allocated @allocations @assert @async @atomic @atomiconce
      @atomicreplace @atomicswap @b_str @big_str @boundscheck @ccall @cfunction @cmd @coalesce @debug
      @deprecate @doc @elapsed @enum @error @eval @evalpoly @fastmath @generated @gensym @goto @html_str
      @inbounds @info @inline @int128_str @invoke @invokelatest @isdefined @kwdef @label @lazy_str @lock
      @lock_conflicts @macroexpand @macroexpand1 @main @noinline @nospecialize @polly @r_str @raw_str
      @s_str @show @showtime @simd @something @specialize @static @sync @task @text_str @threadcall @time
      @timed @timev @uint128_str @v_str @view @views @warn @world PipeBuffer \\ ^ __has_internal_change
      __precompile__ abs abs2 abspath accumulate accumulate! acos acosd acosh acot acotd acoth acsc acscd
      acsch addenv adjoint all all! allequal allunique angle any any! append! applicable argmax argmin
      arrayref arrayset arraysize ascii asec asecd asech asin asind asinh asyncmap asyncmap! atan atand
      atanh atexit atreplinit axes backtrace basename big bind binomial bitreverse bitrotate bitstring
      broadcast broadcast! bswap bytes2hex bytesavailable cat catch_backtrace cbrt cd ceil cglobal
      checkbounds checkindex chmod chomp chop chopprefix chopsuffix chown circcopy! circshift circshift!
      cis cispi clamp clamp! cld close closewrite cmp coalesce code_lowered code_typed codepoint codeunit
      codeunits collect complex conj conj! const_arrayref contains contractuser convert copy copy!
      copyline copysign copyto! copyuntil cos cosc cosd cosh cospi cot cotd coth count count! count_ones
      count_zeros countlines cp csc cscd csch ctime ctruncate cumprod cumprod! cumsum cumsum!
      current_exceptions current_task deepcopy deg2rad delete! deleteat! denominator detach diff digits
      digits! dirname disable_sigint diskstat display displayable displaysize div divrem download dropdims
      dump eachcol eachindex eachline eachmatch eachrow eachrsplit eachslice eachsplit eltype empty empty!
      endswith enumerate eof eps error errormonitor esc escape_string evalfile evalpoly exit exp exp10
      exp2 expanduser expm1 exponent extrema extrema! factorial falses fd fdio fetch fieldcount fieldname
      fieldnames fieldoffset fieldtype fieldtypes filemode filesize fill fill! filter filter! finalize
      finalizer findall findfirst findlast findmax findmax! findmin findmin! findnext findprev first
      firstindex fld fld1 fldmod fldmod1 flipsign float floatmax floatmin floor flush fma foldl foldr
      foreach fourthroot frexp fullname functionloc gcd gcdx gensym get get! get_zero_subnormals getfield
      getglobal gethostname getindex getkey getpid getproperty gperm hardlink hasfield hash haskey
      hasmethod hasproperty hcat hex2bytes hex2bytes! homedir htol hton hvcat hvncat hypot identity ifelse
      ignorestatus imag in in! include_dependency include_string indexin insert! insertdims insorted
      instances intersect intersect! inv invmod invoke invokelatest invperm invpermute! isa isabspath
      isabstracttype isapprox isascii isassigned isbits isbitstype isblockdev ischardev iscntrl
      isconcretetype isconst isdefined isdefinedglobal isdigit isdir isdirpath isdisjoint isdispatchtuple
      isempty isequal iseven isexecutable isfifo isfile isfinite isfull isimmutable isinf isinteger
      isinteractive isless isletter islink islocked islowercase ismarked ismissing ismount ismutable
      ismutabletype isnan isnothing isnumeric isodd isone isopen ispath isperm ispow2 isprimitivetype
      isprint ispunct isqrt isreadable isreadonly isready isreal issetequal issetgid issetuid issocket
      issorted isspace issticky isstructtype issubnormal issubset istaskdone istaskfailed istaskstarted
      istextmime isunordered isuppercase isvalid iswritable isxdigit iszero iterate join joinpath keepat!
      keys keytype kill kron kron! last lastindex lcm ldexp leading_ones leading_zeros length lock log
      log10 log1p log2 logrange lowercase lowercasefirst lpad lstat lstrip ltoh ltruncate macroexpand map
      map! mapfoldl mapfoldr mapreduce mapslices mark match max maximum maximum! maxintfloat memoryref
      merge merge! mergewith mergewith! methods min minimum minimum! minmax mkdir mkpath mktemp mktempdir
      mod mod1 mod2pi modf modifyfield! modifyglobal! modifyproperty! mtime muladd mv nameof names nand
      ncodeunits ndigits ndims nextfloat nextind nextpow nextprod nfields nonmissingtype nor normpath
      notify ntoh ntuple numerator objectid occursin oftype one ones oneunit only open operm pairs parent
      parentindices parentmodule parse partialsort partialsort! partialsortperm partialsortperm! pathof
      peek permute! permutedims permutedims! pipeline pkgdir pkgversion pointer pointer_from_objref pop!
      popat! popdisplay popfirst! position powermod precision precompile prepend! prevfloat prevind
      prevpow print println printstyled process_exited process_running prod prod! promote promote_rule
      promote_shape promote_type propertynames push! pushdisplay pushfirst! put! pwd rad2deg rand randn
      range rationalize read read! readavailable readbytes! readchomp readdir readeach readline readlines
      readlink readuntil real realpath redirect_stderr redirect_stdin redirect_stdio redirect_stdout
      redisplay reduce reenable_sigint reim reinterpret relpath rem rem2pi repeat replace replace!
      replacefield! replaceglobal! replaceproperty! repr reset reshape resize! rethrow retry reverse
      reverse! reverseind rm rot180 rotl90 rotr90 round rounding rpad rsplit rstrip rtruncate run samefile
      schedule searchsorted searchsortedfirst searchsortedlast sec secd sech seek seekend seekstart
      selectdim set_zero_subnormals setcpuaffinity setdiff setdiff! setenv setfield! setfieldonce!
      setglobal! setglobalonce! setindex! setprecision setproperty! setpropertyonce! setrounding show
      showable showerror sign signbit signed significand similar sin sinc sincos sincosd sincospi sind
      sinh sinpi size sizehint! sizeof skip skipchars skipmissing sleep something sort sort! sortperm
      sortperm! sortslices splat splice! split splitdir splitdrive splitext splitpath sprint sqrt stack
      stacktrace startswith stat step stride strides string strip success sum sum! summary supertype
      swapfield! swapglobal! swapproperty! symdiff symdiff! symlink systemerror take! tan tand tanh tanpi
      task_local_storage tempdir tempname textwidth thisind throw time time_ns timedwait titlecase
      to_indices touch trailing_ones trailing_zeros transcode transpose trues trunc truncate trylock
      tryparse tuple typeassert typeintersect typejoin typemax typemin typeof unescape_string union union!
      unique unique! unlock unmark unsafe_copyto! unsafe_load unsafe_modify! unsafe_pointer_to_objref
      unsafe_read unsafe_replace! unsafe_store! unsafe_string unsafe_swap! unsafe_trunc unsafe_wrap
      unsafe_write unsigned uperm uppercase uppercasefirst valtype values vcat vec view wait waitall
      waitany walkdir which widemul widen withenv write xor yield yieldto zero zeros zip | |> ~ ÷ ∈ ∉ ∋ ∌
      ∘ √ ∛ ∜ ∩ ∪ ≈ ≉ ≠ ≡ ≢ ≤ ≥ ⊆ ⊇ ⊈ ⊉ ⊊ ⊋ ⊻ ⊼ ⊽`,
    constant: `ARGS C_NULL DEPOT_PATH ENDIAN_BOM ENV Inf Inf16 Inf32 Inf64 InsertionSort LOAD_PATH MergeSort NaN
      NaN16 NaN32 NaN64 PROGRAM_FILE QuickSort RoundDown RoundFromZero RoundNearest RoundNearestTiesAway
      RoundNearestTiesUp RoundToZero RoundUp VERSION Vararg devnull im missing nothing pi stderr stdin
      stdout undef π ℯ`,
  },
  "Base.Broadcast": {
    module: `Broadcast`,
    type: `BroadcastFunction BroadcastStyle`,
    function: `@__dot__ broadcast broadcast! broadcast_axes broadcastable dotview`,
  },
  "Base.Cartesian": {
    module: `Cartesian`,
    function: `@nall @nany @ncall @ncallkw @nexprs @nextract @nif @nloops @nref @ntuple`,
  },
  "Base.Iterators": {
    module: `Iterators`,
    function: `countfrom cycle drop dropwhile enumerate flatmap flatten partition product repeated rest take
      takewhile zip`,
  },
  "Base.MathConstants": {
    module: `MathConstants`,
    constant: `catalan e eulergamma golden pi γ π φ ℯ`,
  },
  "Base.Meta": {
    module: `Meta`,
    function: `@dump isbinaryoperator isexpr isidentifier isoperator ispostfixoperator isunaryoperator quot
      replace_sourceloc! show_sexpr`,
  },
  "Base.Threads": {
    module: `Threads`,
    type: `Atomic Event SpinLock`,
    function: `@spawn @threads atomic_add! atomic_and! atomic_cas! atomic_fence atomic_max! atomic_min!
      atomic_nand! atomic_or! atomic_sub! atomic_xchg! atomic_xor! nthreadpools nthreads threadid
      threadpool`,
  },
  Artifacts: {
    module: `Artifacts`,
    function: `@artifact_str artifact_exists artifact_hash artifact_meta artifact_path find_artifacts_toml
      select_downloadable_artifacts`,
  },
  Base64: {
    module: `Base64`,
    type: `Base64DecodePipe Base64EncodePipe`,
    function: `base64decode base64encode stringmime`,
  },
  CRC32c: {
    module: `CRC32c`,
    function: `crc32c`,
  },
  Dates: {
    module: `Dates`,
    type: `Date DateFormat DatePeriod DateTime Day Hour Microsecond Millisecond Minute Month Nanosecond Period
      Quarter Second Time TimePeriod TimeType TimeZone UTC Week Year`,
    function: `@dateformat_str canonicalize datetime2julian datetime2rata datetime2unix day dayabbr dayname
      dayofmonth dayofquarter dayofweek dayofweekofmonth dayofyear daysinmonth daysinyear
      daysofweekinmonth firstdayofmonth firstdayofquarter firstdayofweek firstdayofyear hour isleapyear
      julian2datetime lastdayofmonth lastdayofquarter lastdayofweek lastdayofyear microsecond millisecond
      minute month monthabbr monthday monthname nanosecond now quarterofyear rata2datetime second today
      tofirst tolast tonext toprev unix2datetime week year yearmonth yearmonthday`,
    constant: `Apr April Aug August Dec December Feb February Fri Friday ISODateFormat ISODateTimeFormat
      ISOTimeFormat Jan January Jul July Jun June Mar March May Mon Monday Nov November Oct October
      RFC1123Format Sat Saturday Sep September Sun Sunday Thu Thursday Tue Tuesday Wed Wednesday`,
  },
  DelimitedFiles: {
    module: `DelimitedFiles`,
    function: `readdlm writedlm`,
  },
  Distributed: {
    module: `Distributed`,
    type: `AbstractWorkerPool CachingPool ClusterManager Future ProcessExitedException RemoteChannel
      RemoteException WorkerConfig WorkerPool`,
    function: `@distributed @everywhere @fetch @fetchfrom @spawn @spawnat addprocs channel_from_id check_same_host
      clear! cluster_cookie default_worker_pool init_worker interrupt launch manage myid nprocs nworkers
      pmap process_messages procs remote remote_do remotecall remotecall_eval remotecall_fetch
      remotecall_wait remoteref_id rmprocs start_worker worker_id_from_socket workers`,
  },
  Downloads: {
    module: `Downloads`,
    type: `Downloader RequestError Response`,
    function: `default_downloader! download request`,
  },
  FileWatching: {
    module: `FileWatching`,
    type: `FDWatcher FileMonitor FolderMonitor PollingFileWatcher`,
    function: `mkpidlock poll_fd poll_file trymkpidlock unwatch_folder watch_file watch_folder`,
  },
  InteractiveUtils: {
    module: `InteractiveUtils`,
    function: `@activate @code_llvm @code_lowered @code_native @code_typed @code_warntype @edit @functionloc @less
      @time_imports @trace_compile @trace_dispatch @which apropos clipboard code_llvm code_native
      code_warntype edit less methodswith peakflops subtypes supertypes varinfo versioninfo`,
  },
  LibGit2: {
    module: `LibGit2`,
    type: `GitConfig GitRepo`,
    function: `with`,
  },
  Libdl: {
    module: `Libdl`,
    type: `LazyLibrary LazyLibraryPath`,
    function: `BundledLazyLibraryPath dlclose dllist dlopen dlopen_e dlpath dlsym dlsym_e find_library`,
    constant: `DL_LOAD_PATH RTLD_DEEPBIND RTLD_FIRST RTLD_GLOBAL RTLD_LAZY RTLD_LOCAL RTLD_NODELETE RTLD_NOLOAD
      RTLD_NOW dlext`,
  },
  LinearAlgebra: {
    module: `BLAS LAPACK LinearAlgebra`,
    type: `Adjoint Bidiagonal BunchKaufman Cholesky CholeskyPivoted ColumnNorm Diagonal Eigen Factorization
      GeneralizedEigen GeneralizedSVD GeneralizedSchur Hermitian Hessenberg LAPACKException LDLt LQ LU
      LowerTriangular NoPivot PosDefException QR QRPivoted RankDeficientException RowMaximum RowNonZero
      SVD Schur SingularException SymTridiagonal Symmetric Transpose Tridiagonal UniformScaling
      UnitLowerTriangular UnitUpperTriangular UpperHessenberg UpperTriangular ZeroPivotException`,
    function: `/ \\ adjoint adjoint! axpby! axpy! bunchkaufman bunchkaufman! cholesky cholesky! cond condskeel
      convert copy_adjoint! copy_transpose! copyto! copytrito! cross det diag diagind diagm diagview dot
      eigen eigen! eigmax eigmin eigvals eigvals! eigvecs factorize givens hermitianpart hermitianpart!
      hessenberg hessenberg! inertia isdiag ishermitian isposdef isposdef! issuccess issymmetric istril
      istriu kron kron! ldiv! ldlt ldlt! lmul! logabsdet logdet lowrankdowndate lowrankdowndate!
      lowrankupdate lowrankupdate! lq lq! lu lu! lyap mul! norm normalize normalize! nullspace opnorm
      ordschur ordschur! pinv qr qr! rank rdiv! reflect! rmul! rotate! schur schur! svd svd! svdvals
      svdvals! sylvester tr transpose transpose! tril tril! triu triu! × ⋅`,
    constant: `I`,
  },
  Logging: {
    module: `Logging`,
    type: `AbstractLogger ConsoleLogger LogLevel NullLogger SimpleLogger`,
    function: `@debug @error @info @logmsg @warn current_logger disable_logging global_logger with_logger`,
    constant: `AboveMaxLevel BelowMinLevel Debug Error Info Warn`,
  },
  Markdown: {
    module: `Markdown`,
    function: `@doc_str @md_str html latex`,
  },
  Mmap: {
    module: `Mmap`,
    function: `mmap`,
  },
  Pkg: {
    module: `Apps Pkg Registry`,
    type: `PackageMode PackageSpec PreserveLevel RegistrySpec UpgradeLevel`,
    function: `@pkg_str`,
    constant: `PKGMODE_MANIFEST PKGMODE_PROJECT PRESERVE_ALL PRESERVE_ALL_INSTALLED PRESERVE_DIRECT PRESERVE_NONE
      PRESERVE_SEMVER PRESERVE_TIERED PRESERVE_TIERED_INSTALLED UPLEVEL_MAJOR UPLEVEL_MINOR UPLEVEL_PATCH`,
  },
  Printf: {
    module: `Printf`,
    function: `@printf @sprintf`,
  },
  Profile: {
    module: `Profile`,
    function: `@profile @profile_walltime`,
  },
  REPL: {
    module: `REPL`,
    type: `AbstractREPL BasicREPL LineEditREPL StreamREPL`,
  },
  Random: {
    module: `Random`,
    type: `AbstractRNG MersenneTwister RandomDevice TaskLocalRNG Xoshiro`,
    function: `bitrand rand! randcycle randcycle! randexp randexp! randn! randperm randperm! randstring randsubseq
      randsubseq! shuffle shuffle!`,
  },
  SHA: {
    module: `SHA`,
    type: `HMAC_CTX SHA1_CTX SHA224_CTX SHA256_CTX SHA2_224_CTX SHA2_256_CTX SHA2_384_CTX SHA2_512_224_CTX
      SHA2_512_256_CTX SHA2_512_CTX SHA384_CTX SHA3_224_CTX SHA3_256_CTX SHA3_384_CTX SHA3_512_CTX
      SHA512_CTX SHAKE_128_CTX SHAKE_256_CTX`,
    function: `digest! hmac_sha1 hmac_sha224 hmac_sha256 hmac_sha2_224 hmac_sha2_256 hmac_sha2_384 hmac_sha2_512
      hmac_sha384 hmac_sha3_224 hmac_sha3_256 hmac_sha3_384 hmac_sha3_512 hmac_sha512 sha1 sha224 sha256
      sha2_224 sha2_256 sha2_384 sha2_512 sha2_512_224 sha2_512_256 sha384 sha3_224 sha3_256 sha3_384
      sha3_512 sha512 shake128 shake256 update!`,
  },
  Serialization: {
    module: `Serialization`,
    type: `AbstractSerializer Serializer`,
    function: `deserialize serialize`,
  },
  SharedArrays: {
    module: `SharedArrays`,
    type: `SharedArray SharedMatrix SharedVector`,
    function: `indexpids localindices sdata`,
  },
  Sockets: {
    module: `Sockets`,
    type: `IPAddr IPv4 IPv6 TCPSocket UDPSocket`,
    function: `@ip_str accept bind connect getaddrinfo getalladdrinfo getipaddr getipaddrs getnameinfo getpeername
      getsockname islinklocaladdr join_multicast_group leave_multicast_group listen listenany recv
      recvfrom send`,
  },
  SparseArrays: {
    module: `SparseArrays`,
    type: `AbstractSparseArray AbstractSparseMatrix AbstractSparseVector SparseMatrixCSC SparseVector`,
    function: `blockdiag droptol! dropzeros dropzeros! findnz fkeep! ftranspose! issparse nnz nonzeros nzrange
      permute rowvals sparse sparse_hcat sparse_hvcat sparse_vcat sparsevec spdiagm sprand sprandn spzeros`,
  },
  Statistics: {
    module: `Statistics`,
    function: `cor cov mean mean! median median! middle quantile quantile! std stdm var varm`,
  },
  TOML: {
    module: `TOML`,
  },
  Test: {
    module: `Test`,
    type: `GenericArray GenericDict GenericOrder GenericSet GenericString LogRecord TestLogger
      TestSetException`,
    function: `@inferred @test @test_broken @test_deprecated @test_logs @test_nowarn @test_skip @test_throws
      @test_warn @testset detect_ambiguities detect_unbound_args`,
  },
  UUIDs: {
    module: `UUIDs`,
    type: `UUID`,
    function: `uuid1 uuid4 uuid5 uuid7 uuid_version`,
  },
  Unicode: {
    module: `Unicode`,
    function: `graphemes isequal_normalized`,
  },
};

/** Each exported type, and those above it, as `Type<Supertype`. */
export const STANDARD_SUPERTYPES = `AbstractArray<Any AbstractCartesianIndex<Any AbstractChannel<Any AbstractChar<Any AbstractCmd<Any
      AbstractCompressedVector<AbstractSparseArray AbstractDateTime<TimeType AbstractDict<Any
      AbstractDisplay<Any AbstractFloat<Real AbstractGitObject<Any AbstractIrrational<Real
      AbstractLock<Any AbstractLogger<Any AbstractMatch<Any AbstractPattern<Any AbstractPipe<IO
      AbstractREPL<Any AbstractRNG<Any AbstractRange<AbstractArray AbstractRemoteRef<Any
      AbstractSerializer<Any AbstractSet<Any AbstractSlices<AbstractArray
      AbstractSparseArray<AbstractArray AbstractSparseMatrixCSC<AbstractSparseArray AbstractString<Any
      AbstractTime<Any AbstractTriangular<AbstractArray AbstractUnitRange<OrdinalRange
      AbstractWorkerPool<Any Adjoint<AbstractArray Algorithm<Any ArgumentError<Exception Array<DenseArray
      AssertionError<Exception Atomic<Any Base64DecodePipe<IO Base64EncodePipe<IO BasicREPL<AbstractREPL
      Bidiagonal<AbstractArray BigFloat<AbstractFloat BigInt<Signed BitArray<AbstractArray
      BitSet<AbstractSet Bool<Integer BoundsError<Exception BroadcastFunction<Function BroadcastStyle<Any
      BunchKaufman<Factorization CachingPool<AbstractWorkerPool CanonicalIndexError<Exception
      CapturedException<Exception CartesianIndex<AbstractCartesianIndex CartesianIndices<AbstractArray
      Channel<AbstractChannel Char<AbstractChar Cholesky<Factorization CholeskyPivoted<Factorization
      ClusterManager<Any Cmd<AbstractCmd Colon<Function ColumnNorm<PivotingStrategy Complex<Number
      ComposedFunction<Function CompositeException<Exception ConcurrencyViolationError<Exception
      ConsoleLogger<AbstractLogger Cstring<Any Cwstring<Any DataType<Type Date<TimeType DateFormat<Any
      DatePeriod<Period DateTime<AbstractDateTime Day<DatePeriod DenseArray<AbstractArray
      Diagonal<AbstractArray Dict<AbstractDict DimensionMismatch<Exception DivideError<Exception
      DomainError<Exception Downloader<Any EOFError<Exception Eigen<Factorization Enum<Any
      ErrorException<Exception Event<Any Exception<Any ExponentialBackOff<Any Expr<Any FDWatcher<Any
      Factorization<Any FieldError<Exception FileMonitor<Any Float16<AbstractFloat Float32<AbstractFloat
      Float64<AbstractFloat FolderMonitor<Any Function<Any Future<AbstractRemoteRef
      GeneralizedEigen<Factorization GeneralizedSVD<Factorization GeneralizedSchur<Factorization
      GenericArray<AbstractArray GenericCondition<Any GenericDict<AbstractDict GenericIOBuffer<IO
      GenericMemory<DenseArray GenericMemoryRef<Ref GenericOrder<Any GenericSet<AbstractSet
      GenericString<AbstractString GitConfig<AbstractGitObject GitRepo<AbstractGitObject GlobalRef<Any
      HMAC_CTX<Any HTML<Any Hermitian<AbstractArray Hessenberg<Factorization Hour<TimePeriod IO<Any
      IOContext<AbstractPipe IOStream<IO IPAddr<Any IPv4<IPAddr IPv6<IPAddr IdDict<AbstractDict
      IdSet<AbstractSet IndexCartesian<IndexStyle IndexLinear<IndexStyle IndexStyle<Any
      InexactError<Exception InitError<WrappedException Int128<Signed Int16<Signed Int32<Signed
      Int64<Signed Int8<Signed Integer<Real InterruptException<Exception InvalidStateException<Exception
      Irrational<AbstractIrrational KeyError<Exception LAPACKException<Exception LDLt<Factorization
      LQ<Factorization LU<Factorization LazyLibrary<Any LazyLibraryPath<Any LazyString<AbstractString
      LibuvStream<IO LinRange<AbstractRange LineEditREPL<AbstractREPL LineNumberNode<Any
      LinearIndices<AbstractArray LoadError<WrappedException Lockable<Any LogLevel<Any LogRecord<Any
      LowerTriangular<AbstractTriangular MIME<Any MersenneTwister<AbstractRNG Method<Any
      MethodError<Exception Microsecond<TimePeriod Millisecond<TimePeriod Minute<TimePeriod Missing<Any
      MissingException<Exception Module<Any Month<DatePeriod NamedTuple<Any Nanosecond<TimePeriod
      NoPivot<PivotingStrategy Nothing<Any NullLogger<AbstractLogger Number<Any OncePerProcess<Function
      OncePerTask<Function OncePerThread<Function OrdinalRange<AbstractRange OutOfMemoryError<Exception
      OverflowError<Exception PackageMode<Enum PackageSpec<Any Pair<Any PartialQuickSort<Algorithm
      Period<AbstractTime PermutedDimsArray<AbstractArray Pipe<AbstractPipe PivotingStrategy<Any
      PollingFileWatcher<Any PosDefException<Exception PreserveLevel<Enum ProcessExitedException<Exception
      ProcessFailedException<Exception Ptr<Ref QR<Factorization QRPivoted<Factorization Quarter<DatePeriod
      QuoteNode<Any RandomDevice<AbstractRNG RankDeficientException<Exception Rational<Real RawFD<Any
      ReadOnlyMemoryError<Exception Real<Number ReentrantLock<AbstractLock Ref<Any Regex<AbstractPattern
      RegexMatch<AbstractMatch RegistrySpec<Any RemoteChannel<AbstractRemoteRef RemoteException<Exception
      RequestError<Exception Response<Any Returns<Function RoundingMode<Any RowMaximum<PivotingStrategy
      RowNonZero<PivotingStrategy SHA1_CTX<SHA_CTX SHA2_224_CTX<SHA2_CTX SHA2_256_CTX<SHA2_CTX
      SHA2_384_CTX<SHA2_CTX SHA2_512_224_CTX<SHA2_CTX SHA2_512_256_CTX<SHA2_CTX SHA2_512_CTX<SHA2_CTX
      SHA2_CTX<SHA_CTX SHA3_224_CTX<SHA3_CTX SHA3_256_CTX<SHA3_CTX SHA3_384_CTX<SHA3_CTX
      SHA3_512_CTX<SHA3_CTX SHA3_CTX<SHA_CTX SHAKE<SHA3_CTX SHAKE_128_CTX<SHAKE SHAKE_256_CTX<SHAKE
      SHA_CTX<Any SVD<Factorization Schur<Factorization Second<TimePeriod SegmentationFault<Exception
      Serializer<AbstractSerializer Set<AbstractSet SharedArray<DenseArray Signed<Integer
      SimpleLogger<AbstractLogger SingularException<Exception Slices<AbstractSlices Some<Any
      SparseMatrixCSC<AbstractSparseMatrixCSC SparseVector<AbstractCompressedVector SpinLock<AbstractLock
      StackOverflowError<Exception StepRange<OrdinalRange StepRangeLen<AbstractRange
      StreamREPL<AbstractREPL String<AbstractString StringIndexError<Exception SubArray<AbstractArray
      SubString<AbstractString SubstitutionString<AbstractString SymTridiagonal<AbstractArray Symbol<Any
      Symmetric<AbstractArray SystemError<Exception TCPSocket<LibuvStream Task<Any
      TaskFailedException<Exception TaskLocalRNG<AbstractRNG TestLogger<AbstractLogger
      TestSetException<Exception Text<Any TextDisplay<AbstractDisplay Time<TimeType TimePeriod<Period
      TimeType<AbstractTime TimeZone<Any Timer<Any Transpose<AbstractArray Tridiagonal<AbstractArray
      Tuple<Any Type<Any TypeError<Exception TypeVar<Any UDPSocket<LibuvStream UInt128<Unsigned
      UInt16<Unsigned UInt32<Unsigned UInt64<Unsigned UInt8<Unsigned UTC<TimeZone UUID<Any
      UndefInitializer<Any UndefKeywordError<Exception UndefRefError<Exception UndefVarError<Exception
      UniformScaling<Any Union<Type UnionAll<Type UnitLowerTriangular<AbstractTriangular
      UnitRange<AbstractUnitRange UnitUpperTriangular<AbstractTriangular Unsigned<Integer
      UpgradeLevel<Enum UpperHessenberg<AbstractArray UpperTriangular<AbstractTriangular Val<Any
      VecElement<Any VersionNumber<Any WeakKeyDict<AbstractDict WeakRef<Any Week<DatePeriod
      WorkerConfig<Any WorkerPool<AbstractWorkerPool WrappedException<Exception Xoshiro<AbstractRNG
      Year<DatePeriod ZeroPivotException<Exception`;

/** Other names of those types, as `Alias=Type`. */
export const STANDARD_ALIASES = `=>=Pair AbstractMatrix=AbstractArray AbstractSparseMatrix=AbstractSparseArray
      AbstractSparseVector=AbstractSparseArray AbstractVector=AbstractArray AtomicMemory=GenericMemory
      AtomicMemoryRef=GenericMemoryRef BitMatrix=BitArray BitVector=BitArray Cchar=Int8 Cdouble=Float64
      Cfloat=Float32 Cint=Int32 Cintmax_t=Int64 Clong=Int64 Clonglong=Int64 ColumnSlices=Slices
      ComplexF16=Complex ComplexF32=Complex ComplexF64=Complex Condition=GenericCondition Cptrdiff_t=Int64
      Cshort=Int16 Csize_t=UInt64 Cssize_t=Int64 Cuchar=UInt8 Cuint=UInt32 Cuintmax_t=UInt64 Culong=UInt64
      Culonglong=UInt64 Cushort=UInt16 Cvoid=Nothing Cwchar_t=Int32 DenseMatrix=DenseArray
      DenseVector=DenseArray Dims=Tuple IOBuffer=GenericIOBuffer Int=Int64 Matrix=Array
      Memory=GenericMemory MemoryRef=GenericMemoryRef NTuple=Tuple RowSlices=Slices
      SHA224_CTX=SHA2_224_CTX SHA256_CTX=SHA2_256_CTX SHA384_CTX=SHA2_384_CTX SHA512_CTX=SHA2_512_CTX
      SharedMatrix=SharedArray SharedVector=SharedArray UInt=UInt64 Vector=Array`;
