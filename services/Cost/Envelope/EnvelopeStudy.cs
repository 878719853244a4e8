using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Cost;
using ReconstructionSuite.Engine.Codes.Envelope;
using ReconstructionSuite.Engine.Text;
using ReconstructionSuite.Services.Cost.Measuring;

namespace ReconstructionSuite.Services.Cost.Envelope;

/// <summary>Heat and sound for each type of new wall. It makes warnings and never checks, so that it cannot change the verdict.</summary>
internal sealed class EnvelopeStudy
{
    private readonly Building _building;
    private readonly FindingsBuilder _findings;
    private readonly List<PartyStretch> _party;
    private readonly List<WallComfort> _walls;

    public EnvelopeStudy(Building building, BuildingModel model, FindingsBuilder findings)
    {
        (_building, _findings, _party) = (building, findings, PartyWalls.Of(building, model));
        var faces = model.Walls.Select(wall => new Face(wall.Type, WallRole.Outer, wall.OuterFaceLength * wall.Height))
            .Concat(model.Infills.Select(infill => new Face(infill.Type, WallRole.Outer, infill.OuterArea)))
            .Concat(_party.Select(stretch => new Face(stretch.Type, WallRole.Party, stretch.Length * stretch.Height)));
        _walls =
        [
            .. faces.Where(face => face.Area > 0 && !building.WallTypes[face.Type].Existing).GroupBy(face => (face.Type, face.Role))
                .Select(alike => Study(alike.Key.Type, alike.Key.Role, alike.Sum(face => face.Area))),
        ];
        if (_walls.Count > 0) findings.Assume(null, "envelope.assume.method");
        if (Options.PartyWalls.Count > 0 && _party.Count == 0) findings.Warn(null, "envelope.no-party-walls");
    }

    public Comfort? Comfort => _walls.Count == 0 ? null : new(Zone, _walls);

    private EnvelopeOptions Options => _building.Envelope;

    private ClimateZone? Zone => Options.DegreeDays is { } days ? Heat.Zone(days) : Options.ClimateZone;

    /// <summary>The thickness to price on the outer walls of a type, m.</summary>
    public double OuterInsulation(string type) => Priced(type, WallRole.Outer);

    public void MeasurePartyInsulation(MeasurementSheet sheet)
    {
        foreach (var stretch in _party)
        {
            var thickness = Priced(stretch.Type, WallRole.Party);
            var item = WorkItem.Sized(WorkKind.PartyInsulation, null, thickness);
            sheet.Add(CostGroup.Insulation, item, stretch.Element, null, stretch.Length, thickness, stretch.Height);
        }
    }

    private double Priced(string type, WallRole role) => _walls.Find(wall => wall.Type == type && wall.Role == role)?.PricedInsulation ?? 0;

    private WallComfort Study(string type, WallRole role, double area)
    {
        var wall = new WallBuildUp(_building, type, role, _findings);
        List<ThermalLayer> layers = [.. wall.Layers()];
        var (resistance, limit) = (layers.Sum(layer => layer.Resistance), role == WallRole.Outer ? OuterLimit() : PartyLimit());
        var (transmittance, extra, added, priced) = (Heat.Transmittance(resistance), 0.0, 0.0, resistance);
        if (limit is { } most && !Heat.Meets(transmittance, most))
        {
            var conductivity = wall.InsulationConductivity();
            extra = Heat.RoundedUpToBoards(Heat.ExtraInsulation(resistance, most, conductivity));
            added = Options.AddInsulation ? extra : 0;
            priced += Heat.Resistance(added, conductivity);

            var walls = Messages.Text(role == WallRole.Outer ? "envelope.walls.outer" : "envelope.walls.party", type);
            if (Options.AddInsulation) _findings.Assume("envelope.addInsulation", "envelope.assume.added", walls, transmittance, most, 1000 * extra);
            else _findings.Warn(null, "envelope.too-cold", walls, transmittance, most, 1000 * extra);
        }

        return new(type, role, area, layers, transmittance)
        {
            Limit = limit,
            ExtraInsulation = extra,
            PricedInsulation = Math.Round(wall.Insulation + added, 6),
            PricedTransmittance = Heat.Transmittance(priced),
            MeetsLimit = limit is null ? null : Heat.Meets(Heat.Transmittance(priced), limit.Value),
            Sound = SoundOf(type, role, wall.EstimatedSoundIndex(wall.Insulation + added)),
        };
    }

    private double? OuterLimit()
    {
        if (Options.OuterLimit is not null || Zone is not { } zone) return Options.OuterLimit;

        var table = Options.Limits ?? ThermalLimits.NewBuilding;
        var source = table switch
        {
            ThermalLimits.NewBuilding => Messages.Text("envelope.limits.new-building"),
            ThermalLimits.Refurbishment => Messages.Text("envelope.limits.refurbishment"),
            _ => Messages.Text("envelope.limits.older", table.ToString()[^4..]),
        };
        _findings.Assume("envelope.limits", "envelope.assume.outer-limit", Heat.OuterWallLimit(table, zone), zone.ToString(), source);
        return Heat.OuterWallLimit(table, zone);
    }

    private double PartyLimit()
    {
        if (Options.PartyLimit is null) _findings.Assume("envelope.partyLimit", "envelope.assume.party-limit", Heat.PartyLimit);
        return Options.PartyLimit ?? Heat.PartyLimit;
    }

    private SoundInsulation? SoundOf(string type, WallRole role, double? estimate)
    {
        var certified = _building.WallTypes[type].Envelope.SoundIndex;
        if ((certified ?? estimate) is not { } index)
        {
            if (role == WallRole.Party) _findings.Warn(null, "envelope.sound-unknown", type);
            return null;
        }

        if (certified is null) _findings.Assume("wallTypes.*.envelope.soundIndex", "envelope.assume.mass-law");
        if (Options.FlankingLoss is null) _findings.Assume("envelope.flankingLoss", "envelope.assume.flanking", Sound.FlankingLoss);
        var apparent = index - (Options.FlankingLoss ?? Sound.FlankingLoss);
        if (role == WallRole.Outer) return new(index, apparent, certified is null, null, null);

        var required = Options.PartySoundIndex ?? Sound.PartyIndex;
        if (Options.PartySoundIndex is null) _findings.Assume("envelope.partySoundIndex", "envelope.assume.party-sound", required);
        if (apparent < required) _findings.Warn(null, "envelope.too-loud", type, apparent, required);
        return new(index, apparent, certified is null, required, apparent >= required);
    }

    private sealed record Face(string Type, WallRole Role, double Area);
}
