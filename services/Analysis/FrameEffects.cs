using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.LoadPaths;

namespace ReconstructionSuite.Services.Analysis;

/// <summary>Reads the effects on the columns, beams and braces, and on their footings.</summary>
internal sealed class FrameEffects
{
    /// <summary>Kept of each force, which is plenty and makes a large frame's document much smaller.</summary>
    private const int Decimals = 4;

    private readonly ElasticBuilding _elastic;
    private readonly SeismicActions _actions;
    private readonly double _sway;
    private readonly FrameResponse[] _modes;

    /// <summary>By case and then by pattern, with the lean that goes with a wind.</summary>
    private readonly (FrameResponse Response, FrameResponse? Lean, LoadPattern? Pattern)[] _cases;

    /// <param name="swayFactor">On the effects of the wind.</param>
    public FrameEffects(ElasticBuilding elastic, SeismicActions actions, Sway sway, double swayFactor)
    {
        (_elastic, _actions, _sway, _modes) = (elastic, actions, swayFactor, [.. elastic.Modes.Select(mode => mode.Shape)]);
        _cases =
        [
            .. elastic.Cases.Select((response, i) => (response, Leaning(i), (LoadPattern?)null)),
            .. elastic.Patterns.Select(pattern => (elastic.Under(pattern), (FrameResponse?)null, (LoadPattern?)pattern)),
        ];

        FrameResponse? Leaning(int i) => elastic.Loads.Cases[i].Kind switch
        {
            LoadKind.WindX => sway.Leaning(i, elastic.X),
            LoadKind.WindY => sway.Leaning(i, elastic.Y),
            LoadKind.WindCanopy => sway.Swaying(i, swayFactor),
            _ => null,
        };
    }

    /// <param name="seismicFactor">On the effects of the earthquake.</param>
    public Dictionary<string, IReadOnlyList<PieceEffects>> Members(Func<ModelMember, double> seismicFactor) =>
        _elastic.Frame.Skeleton.Members.AsParallel().AsOrdered()
            .Select(member => (member.Member.Id, Pieces: member.Pieces.Select(piece => Of(member.Member, piece, seismicFactor(member.Member))).ToArray()))
            .AsSequential().ToDictionary(member => member.Id, IReadOnlyList<PieceEffects> (member) => member.Pieces);

    public Dictionary<string, BaseEffects> Bases(double seismicFactor) =>
        _elastic.Loads.Model.Joints.Where(joint => joint.Storey < 0).ToDictionary(joint => joint.Id, joint =>
        {
            var node = _elastic.Frame.Skeleton.Nodes[joint.Id].Index;
            return AtFoot(0, seismicFactor, response =>
                response.Reaction(node) is var (force, moment) ? new(force.Z, -force.X, -force.Y, -moment.Y, moment.X, -moment.Z) : default);
        });

    /// <summary>Of the columns and braces of one storey that stand on walls, where they are pinned.</summary>
    public Dictionary<string, BaseEffects> Seats(int storey, double seismicFactor) => _elastic.Frame.Skeleton.Uprights[storey]
        .Where(upright => upright.Member.Start.Support == EndSupport.Wall).GroupBy(upright => upright.Member.Start.Joint).ToDictionary(
            joint => joint.Key,
            joint => AtFoot(storey, seismicFactor, response => joint.Select(upright => upright.OnFoot(response))
                .Aggregate(default(BaseForces), (sum, force) => sum + new BaseForces(-force.Z, force.X, force.Y, 0, 0, 0))));

    private BaseEffects AtFoot(int storey, double seismicFactor, Func<FrameResponse, BaseForces> read)
    {
        var (modal, (x, y)) = (_modes.Select(read).ToList(), _actions.DesignOf(storey));
        return new(
            [.. _cases.Where(load => load.Pattern is null)
                .Select((load, k) => load.Lean is null ? read(load.Response) : Swayed(k) * (read(load.Response) + read(load.Lean)))],
            seismicFactor * Peak(x), seismicFactor * Peak(y), Twist(x), Twist(y));

        BaseForces Twist(Earthquake earthquake) => seismicFactor * earthquake.TwistingShear * read(earthquake.Direction.Twist);

        BaseForces Peak(Earthquake earthquake)
        {
            var pushed = read(earthquake.Direction.Push);
            return new(Of(f => f.N), Of(f => f.Hx), Of(f => f.Hy), Of(f => f.Mx), Of(f => f.My), Of(f => f.Twist));

            double Of(Func<BaseForces, double> part) => earthquake.Effect(part(pushed), [.. modal.Select(part)]);
        }
    }

    private static StationForces Rounded(StationForces f) => new(
        Math.Round(f.N, Decimals), Math.Round(f.Vy, Decimals), Math.Round(f.Vz, Decimals),
        Math.Round(f.T, Decimals), Math.Round(f.My, Decimals), Math.Round(f.Mz, Decimals));

    /// <summary>The sway under a wind on a canopy is already in its lean.</summary>
    private double Swayed(int windCase) => _elastic.Loads.Cases[windCase].Kind == LoadKind.WindCanopy ? 1 : _sway;

    private PieceEffects Of(ModelMember member, FramePiece piece, double seismicFactor)
    {
        var loads = _elastic.Loads.MemberLoads[member.Id];
        var (cases, drops) = (new StationForces[_cases.Length], new double[_cases.Length]);
        foreach (var (k, (response, lean, pattern)) in _cases.Index())
        {
            var forces = lean is null ? piece.AtStart(response) : Swayed(k) * (piece.AtStart(response) + piece.AtStart(lean));
            var torque = pattern is null || SpanPatterns.IsLoaded(pattern, member) ? piece.HeldTorque(loads, pattern?.Case ?? k).AtStart : 0;
            (cases[k], drops[k]) = (Rounded(forces with { T = forces.T + torque }), Math.Round(piece.Drop(response), 8));
        }

        var (modal, values) = (Array.ConvertAll(_modes, piece.AtStart), new double[_modes.Length]);
        var design = _actions.DesignOf(member.Storey);
        var (x, y, twistX, twistY) = (Peaks(design.X), Peaks(design.Y), Twist(design.X), Twist(design.Y));
        return new(piece.Start, piece.End, cases, drops, Scaled(x.Start, y.Start, twistX, twistY), Scaled(x.End, y.End, AtEnd(twistX), AtEnd(twistY)));

        StationForces AtEnd(StationForces start) => SpanStatics.Along(member, start, piece.Start, piece.End, [], 0);

        StationForces Twist(Earthquake earthquake) => earthquake.TwistingShear * piece.AtStart(earthquake.Direction.Twist);

        SeismicForces Scaled(params StationForces[] parts) =>
            new(Rounded(seismicFactor * parts[0]), Rounded(seismicFactor * parts[1]), Rounded(seismicFactor * parts[2]), Rounded(seismicFactor * parts[3]));

        (StationForces Start, StationForces End) Peaks(Earthquake earthquake)
        {
            var (pushed, length) = (piece.AtStart(earthquake.Direction.Push), piece.End - piece.Start);
            var start = new StationForces(Peak(f => f.N), Peak(f => f.Vy), Peak(f => f.Vz), Peak(f => f.T), Peak(f => f.My), Peak(f => f.Mz));
            return (start, start with { My = Peak(f => f.My + f.Vz * length), Mz = Peak(f => f.Mz + f.Vy * length) });

            double Peak(Func<StationForces, double> part)
            {
                for (var i = 0; i < modal.Length; i++) values[i] = part(modal[i]);
                return earthquake.Effect(part(pushed), values);
            }
        }
    }
}
